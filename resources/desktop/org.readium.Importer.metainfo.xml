<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.readium.Importer</id>
  <name>Readium Importer</name>
  <summary>See what files really are, and put the books on a shelf</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>BSD-3-Clause</project_license>
  <description>
    <p>
      Drop a downloads folder on the window to see which files are books, which are broken, and
      why. Formats are told by content, so a wrong or missing extension does not matter.
    </p>
    <p>
      One click copies the e-books, comics and audiobooks to a tidy folder, with titles and covers
      and without duplicates. The originals are never changed.
    </p>
    <p>
      It also takes in a calibre library, fetches books from OPDS catalogues, corrects titles,
      authors and covers, and exports books to an e-reader.
    </p>
  </description>
  <launchable type="desktop-id">org.readium.Importer.desktop</launchable>
  <provides>
    <binary>readium-importer</binary>
    <binary>readium-shelf</binary>
    <binary>readium-sniff</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-25"/>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
