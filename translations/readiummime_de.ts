<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Archive</name>
    <message>
        <source>The entry “%1” is protected by a password.</source>
        <translation>Der Eintrag „%1“ ist mit einem Passwort geschützt.</translation>
    </message>
    <message>
        <source>The entry “%1” is compressed with %2, which cannot be unpacked here.</source>
        <translation>Der Eintrag „%1“ ist mit %2 komprimiert, was sich hier nicht entpacken lässt.</translation>
    </message>
    <message>
        <source>The entry “%1” is compressed in a way that cannot be unpacked here.</source>
        <translation>Der Eintrag „%1“ ist auf eine Weise komprimiert, die sich hier nicht entpacken lässt.</translation>
    </message>
    <message>
        <source>The entry “%1” needs another volume of this split archive.</source>
        <translation>Der Eintrag „%1“ braucht einen anderen Teil dieses geteilten Archivs.</translation>
    </message>
    <message>
        <source>Too much would have to be unpacked to reach the entry “%1”.</source>
        <translation>Um den Eintrag „%1“ zu erreichen, müsste zu viel entpackt werden.</translation>
    </message>
    <message>
        <source>The entry “%1” could not be read.</source>
        <translation>Der Eintrag „%1“ konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>The end of the entry “%1” is missing.</source>
        <translation>Das Ende des Eintrags „%1“ fehlt.</translation>
    </message>
    <message>
        <source>The entry “%1” is damaged.</source>
        <translation>Der Eintrag „%1“ ist beschädigt.</translation>
    </message>
    <message>
        <source>There is no entry “%1”.</source>
        <translation>Es gibt keinen Eintrag „%1“.</translation>
    </message>
    <message>
        <source>The end of the compressed data is missing.</source>
        <translation>Das Ende der komprimierten Daten fehlt.</translation>
    </message>
    <message>
        <source>The compressed data could not be unpacked.</source>
        <translation>Die komprimierten Daten konnten nicht entpackt werden.</translation>
    </message>
    <message>
        <source>It is no archive that can be opened here.</source>
        <translation>Das ist kein Archiv, das sich hier öffnen lässt.</translation>
    </message>
</context>
<context>
    <name>Catalogue</name>
    <message>
        <source>It is a web page, not an OPDS catalogue.</source>
        <translation>Das ist eine Webseite, kein OPDS-Katalog.</translation>
    </message>
    <message>
        <source>It is not an OPDS catalogue.</source>
        <translation>Das ist kein OPDS-Katalog.</translation>
    </message>
    <message>
        <source>The catalogue is not a whole JSON object.</source>
        <translation>Der Katalog ist kein vollständiges JSON-Objekt.</translation>
    </message>
</context>
<context>
    <name>DeviceContent</name>
    <message>
        <source>The device is not open for reading.</source>
        <translation>Das Gerät ist nicht zum Lesen geöffnet.</translation>
    </message>
</context>
<context>
    <name>DownloadSink</name>
    <message>
        <source>It could not be saved in %1: %2.</source>
        <translation>Die Datei konnte nicht in %1 gespeichert werden: %2.</translation>
    </message>
</context>
<context>
    <name>File</name>
    <message>
        <source>It could not be moved to %1: %2.</source>
        <translation>Die Datei konnte nicht nach %1 verschoben werden: %2.</translation>
    </message>
</context>
<context>
    <name>FileContent</name>
    <message>
        <source>It could not be read: %1.</source>
        <translation>Die Datei konnte nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The link leads back to a folder that holds it.</source>
        <translation>Die Verknüpfung führt zu einem Ordner zurück, der sie enthält.</translation>
    </message>
    <message>
        <source>It is a pipe, socket or device, not a file.</source>
        <translation>Das ist eine Pipe, ein Socket oder ein Gerät, keine Datei.</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>Das Lesen wurde abgebrochen.</translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message>
        <source>Unrecognised</source>
        <translation>Nicht erkannt</translation>
    </message>
    <message>
        <source>%1 (manifest)</source>
        <translation>%1 (Manifest)</translation>
    </message>
    <message>
        <source>Binary data</source>
        <translation>Binärdaten</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Reiner Text</translation>
    </message>
    <message>
        <source>ZIP archive</source>
        <translation>ZIP-Archiv</translation>
    </message>
    <message>
        <source>RAR archive</source>
        <translation>RAR-Archiv</translation>
    </message>
    <message>
        <source>7z archive</source>
        <translation>7z-Archiv</translation>
    </message>
    <message>
        <source>Tar archive</source>
        <translation>Tar-Archiv</translation>
    </message>
    <message>
        <source>Gzip archive</source>
        <translation>Gzip-Archiv</translation>
    </message>
    <message>
        <source>Bzip2 archive</source>
        <translation>Bzip2-Archiv</translation>
    </message>
    <message>
        <source>XZ archive</source>
        <translation>XZ-Archiv</translation>
    </message>
    <message>
        <source>Zstandard archive</source>
        <translation>Zstandard-Archiv</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Zipped FictionBook</source>
        <translation>Gezipptes FictionBook</translation>
    </message>
    <message>
        <source>Comic Book Archive</source>
        <translation>Comic-Archiv</translation>
    </message>
    <message>
        <source>Comic Book Archive (RAR)</source>
        <translation>Comic-Archiv (RAR)</translation>
    </message>
    <message>
        <source>Comic Book Archive (7z)</source>
        <translation>Comic-Archiv (7z)</translation>
    </message>
    <message>
        <source>Comic Book Archive (tar)</source>
        <translation>Comic-Archiv (tar)</translation>
    </message>
    <message>
        <source>Zipped Audio Book</source>
        <translation>Gezipptes Hörbuch</translation>
    </message>
    <message>
        <source>Readium Web Publication</source>
        <translation>Readium-Webpublikation</translation>
    </message>
    <message>
        <source>Readium Audiobook</source>
        <translation>Readium-Hörbuch</translation>
    </message>
    <message>
        <source>Digital Visual Narratives</source>
        <translation>Digitale Bilderzählung</translation>
    </message>
    <message>
        <source>LCP Protected Audiobook</source>
        <translation>LCP-geschütztes Hörbuch</translation>
    </message>
    <message>
        <source>LCP Protected PDF</source>
        <translation>LCP-geschütztes PDF</translation>
    </message>
    <message>
        <source>Web Publication</source>
        <translation>Webpublikation</translation>
    </message>
    <message>
        <source>OPDS 1 entry</source>
        <translation>OPDS-1-Eintrag</translation>
    </message>
    <message>
        <source>OPDS 1 catalogue</source>
        <translation>OPDS-1-Katalog</translation>
    </message>
    <message>
        <source>Atom feed</source>
        <translation>Atom-Feed</translation>
    </message>
    <message>
        <source>OPDS 2 catalogue</source>
        <translation>OPDS-2-Katalog</translation>
    </message>
    <message>
        <source>OPDS 2 publication</source>
        <translation>OPDS-2-Publikation</translation>
    </message>
    <message>
        <source>OPDS authentication</source>
        <translation>OPDS-Anmeldung</translation>
    </message>
    <message>
        <source>LCP License</source>
        <translation>LCP-Lizenz</translation>
    </message>
    <message>
        <source>LCP status document</source>
        <translation>LCP-Statusdokument</translation>
    </message>
    <message>
        <source>EPUB package document</source>
        <translation>EPUB-Paketdokument</translation>
    </message>
    <message>
        <source>RSS feed</source>
        <translation>RSS-Feed</translation>
    </message>
    <message>
        <source>MPEG video</source>
        <translation>MPEG-Video</translation>
    </message>
    <message>
        <source>Ogg video</source>
        <translation>Ogg-Video</translation>
    </message>
    <message>
        <source>WebM video</source>
        <translation>WebM-Video</translation>
    </message>
    <message>
        <source>MP4 video</source>
        <translation>MP4-Video</translation>
    </message>
    <message>
        <source>Matroska video</source>
        <translation>Matroska-Video</translation>
    </message>
    <message>
        <source>MP4 audio</source>
        <translation>MP4-Audio</translation>
    </message>
    <message>
        <source>Ogg audio</source>
        <translation>Ogg-Audio</translation>
    </message>
    <message>
        <source>WebM audio</source>
        <translation>WebM-Audio</translation>
    </message>
    <message>
        <source>Matroska audio</source>
        <translation>Matroska-Audio</translation>
    </message>
    <message>
        <source>OpenType font</source>
        <translation>OpenType-Schrift</translation>
    </message>
    <message>
        <source>TrueType font</source>
        <translation>TrueType-Schrift</translation>
    </message>
    <message>
        <source>Java archive</source>
        <translation>Java-Archiv</translation>
    </message>
    <message>
        <source>Word document</source>
        <translation>Word-Dokument</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>PowerPoint presentation</source>
        <translation>PowerPoint-Präsentation</translation>
    </message>
    <message>
        <source>Palm database</source>
        <translation>Palm-Datenbank</translation>
    </message>
    <message>
        <source>Windows Media video</source>
        <translation>Windows-Media-Video</translation>
    </message>
    <message>
        <source>All publications</source>
        <translation>Alle Publikationen</translation>
    </message>
    <message>
        <source>All supported files</source>
        <translation>Alle unterstützten Dateien</translation>
    </message>
</context>
<context>
    <name>Http</name>
    <message>
        <source>It is larger than the limit of %1.</source>
        <translation>Die Datei überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>The connection ended before the file did.</source>
        <translation>Die Verbindung endete vor dem Ende der Datei.</translation>
    </message>
    <message>
        <source>Only a valid http or https address can be fetched.</source>
        <translation>Nur eine gültige http- oder https-Adresse kann abgerufen werden.</translation>
    </message>
    <message>
        <source>The server answered %1.</source>
        <translation>Der Server antwortete mit %1.</translation>
    </message>
    <message>
        <source>The connection failed: %1.</source>
        <translation>Die Verbindung ist fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>The server stopped sending.</source>
        <translation>Der Server sendet nichts mehr.</translation>
    </message>
    <message>
        <source>The request was cancelled.</source>
        <translation>Die Anfrage wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The body of the reply was not fetched, or was read before.</source>
        <translation>Der Inhalt der Antwort wurde nicht abgerufen oder schon gelesen.</translation>
    </message>
    <message>
        <source>The compressed body is damaged, or grows beyond reason.</source>
        <translation>Der komprimierte Inhalt ist beschädigt oder wächst übermäßig an.</translation>
    </message>
    <message>
        <source>The request timed out, or was cancelled.</source>
        <translation>Die Anfrage hat das Zeitlimit überschritten oder wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The server sent only a part of the file.</source>
        <translation>Der Server hat nur einen Teil der Datei gesendet.</translation>
    </message>
    <message>
        <source>The server sent an empty file.</source>
        <translation>Der Server hat eine leere Datei gesendet.</translation>
    </message>
</context>
<context>
    <name>Inspection</name>
    <message>
        <source>The mimetype entry is missing.</source>
        <translation>Der Eintrag mimetype fehlt.</translation>
    </message>
    <message>
        <source>The mimetype entry is not exactly as it should be.</source>
        <translation>Der Eintrag mimetype ist nicht ganz korrekt.</translation>
    </message>
    <message>
        <source>The mimetype entry is compressed.</source>
        <translation>Der Eintrag mimetype ist komprimiert.</translation>
    </message>
    <message>
        <source>The mimetype entry is not the first.</source>
        <translation>Der Eintrag mimetype steht nicht an erster Stelle.</translation>
    </message>
    <message>
        <source>Entry names have backslashes or a leading ./ or /.</source>
        <translation>Namen von Einträgen enthalten umgekehrte Schrägstriche oder beginnen mit ./ oder /.</translation>
    </message>
    <message>
        <source>Entry names are not in UTF-8.</source>
        <translation>Namen von Einträgen sind nicht in UTF-8.</translation>
    </message>
    <message>
        <source>Entry names are very long.</source>
        <translation>Namen von Einträgen sind sehr lang.</translation>
    </message>
    <message>
        <source>The archive uses ZIP64.</source>
        <translation>Das Archiv verwendet ZIP64.</translation>
    </message>
    <message>
        <source>Entries give their sizes after their data.</source>
        <translation>Einträge nennen ihre Größe erst nach den Daten.</translation>
    </message>
    <message>
        <source>The archive has a comment.</source>
        <translation>Das Archiv hat einen Kommentar.</translation>
    </message>
    <message>
        <source>Other files travel with the pages or tracks.</source>
        <translation>Den Seiten oder Titeln liegen weitere Dateien bei.</translation>
    </message>
    <message>
        <source>There are stray bytes before the start.</source>
        <translation>Vor dem Anfang stehen fremde Bytes.</translation>
    </message>
    <message>
        <source>There are stray bytes after the end.</source>
        <translation>Nach dem Ende stehen fremde Bytes.</translation>
    </message>
    <message>
        <source>The text starts with a byte-order mark.</source>
        <translation>Der Text beginnt mit einer Byte-Order-Markierung.</translation>
    </message>
    <message>
        <source>The text is in UTF-16 or UTF-32.</source>
        <translation>Der Text ist in UTF-16 oder UTF-32.</translation>
    </message>
    <message>
        <source>The text is in a legacy encoding.</source>
        <translation>Der Text hat eine veraltete Kodierung.</translation>
    </message>
    <message>
        <source>The text is not in the encoding that it declares.</source>
        <translation>Der Text hat nicht die Kodierung, die er angibt.</translation>
    </message>
    <message>
        <source>The root element has a namespace prefix.</source>
        <translation>Das Wurzelelement hat ein Namensraumpräfix.</translation>
    </message>
    <message>
        <source>The JSON has a trailing comma.</source>
        <translation>Das JSON hat ein überzähliges Komma.</translation>
    </message>
    <message>
        <source>Only the first part was looked at.</source>
        <translation>Nur der erste Teil wurde untersucht.</translation>
    </message>
    <message>
        <source>It is protected by Readium LCP, and opens in a reading app that supports LCP.</source>
        <translation>Die Datei ist mit Readium LCP geschützt und lässt sich in einer Lese-App mit LCP öffnen.</translation>
    </message>
    <message>
        <source>It is protected by Adobe DRM, and opens in an app that is authorised with the buyer’s Adobe ID.</source>
        <translation>Die Datei ist mit Adobe-DRM geschützt und lässt sich in einer App öffnen, die mit der beim Kauf verwendeten Adobe-ID autorisiert ist.</translation>
    </message>
    <message>
        <source>It is protected by Apple FairPlay, and opens only in Apple’s apps.</source>
        <translation>Die Datei ist mit Apple FairPlay geschützt und lässt sich nur in Apps von Apple öffnen.</translation>
    </message>
    <message>
        <source>It is protected by Kobo’s DRM, and opens only in Kobo’s apps and readers.</source>
        <translation>Die Datei ist mit Kobo-DRM geschützt und lässt sich nur in Apps und Readern von Kobo öffnen.</translation>
    </message>
    <message>
        <source>It is protected by Kindle DRM, and opens only on the device that it was bought for.</source>
        <translation>Die Datei ist mit Kindle-DRM geschützt und lässt sich nur auf dem Gerät öffnen, für das sie gekauft wurde.</translation>
    </message>
    <message>
        <source>It is protected by a password.</source>
        <translation>Die Datei ist durch ein Passwort geschützt.</translation>
    </message>
    <message>
        <source>It is encrypted in a way that is not known here.</source>
        <translation>Die Datei ist auf unbekannte Weise verschlüsselt.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Its end is missing, as after an unfinished download.</source>
        <translation>Das Ende fehlt, wie nach einem abgebrochenen Download.</translation>
    </message>
    <message>
        <source>Its structure is damaged.</source>
        <translation>Der Aufbau der Datei ist beschädigt.</translation>
    </message>
    <message>
        <source>It was zipped inside its folder, where reading apps do not look.</source>
        <translation>Das Buch wurde samt seinem Ordner gezippt, in dem Lese-Apps nicht suchen.</translation>
    </message>
    <message>
        <source>It is too large or too intricate to look into.</source>
        <translation>Die Datei ist zu groß oder zu verschachtelt, um sie zu untersuchen.</translation>
    </message>
    <message>
        <source>A length that it declares is wrong, but nothing seems to be missing.</source>
        <translation>Eine Längenangabe ist falsch, aber es scheint nichts zu fehlen.</translation>
    </message>
    <message>
        <source>Some of it could not be checked for damage.</source>
        <translation>Ein Teil konnte nicht auf Schäden geprüft werden.</translation>
    </message>
    <message>
        <source>A part of it may be damaged or missing.</source>
        <translation>Ein Teil ist möglicherweise beschädigt oder fehlt.</translation>
    </message>
    <message>
        <source>It is one volume of a split archive. Unpack the whole set with an archiver first.</source>
        <translation>Es ist ein Teil eines geteilten Archivs. Entpacken Sie zuerst alle Teile mit einem Archivprogramm.</translation>
    </message>
    <message>
        <source>The mimetype entry is damaged.</source>
        <translation>Der Eintrag mimetype ist beschädigt.</translation>
    </message>
</context>
<context>
    <name>Manifest</name>
    <message>
        <source>The manifest has no title in its metadata.</source>
        <translation>Das Manifest hat keinen Titel in seinen Metadaten.</translation>
    </message>
    <message>
        <source>The manifest is not a whole JSON object.</source>
        <translation>Das Manifest ist kein vollständiges JSON-Objekt.</translation>
    </message>
</context>
<context>
    <name>Metadata</name>
    <message>
        <source>Its title and cover could not be read, because %1 did not start. Restart this program, or install it again.</source>
        <translation>Titel und Cover konnten nicht gelesen werden, weil %1 nicht gestartet ist. Starten Sie dieses Programm neu oder installieren Sie es erneut.</translation>
    </message>
    <message>
        <source>It has no cover, because the reader crashed while drawing one.</source>
        <translation>Das Cover fehlt, weil der Leseprozess beim Zeichnen abgestürzt ist.</translation>
    </message>
    <message>
        <source>Its title and cover could not be read, because the reader crashed.</source>
        <translation>Titel und Cover konnten nicht gelesen werden, weil der Leseprozess abgestürzt ist.</translation>
    </message>
    <message>
        <source>It has no cover, because drawing one took too long.</source>
        <translation>Das Cover fehlt, weil das Erstellen zu lange gedauert hat.</translation>
    </message>
    <message>
        <source>Its title and cover could not be read in time.</source>
        <translation>Titel und Cover konnten nicht rechtzeitig gelesen werden.</translation>
    </message>
    <message>
        <source>It has no cover, because the picture is too large.</source>
        <translation>Das Cover fehlt, weil das Bild zu groß ist.</translation>
    </message>
    <message>
        <source>Its title and cover could not be read with the memory allowed.</source>
        <translation>Titel und Cover konnten mit dem erlaubten Arbeitsspeicher nicht gelesen werden.</translation>
    </message>
</context>
<context>
    <name>Publication</name>
    <message>
        <source>It could not be read, because the worker %1 is missing or did not start.</source>
        <translation>Die Datei konnte nicht gelesen werden, weil das Hilfsprogramm %1 fehlt oder nicht gestartet ist.</translation>
    </message>
    <message>
        <source>It does not open without a password.</source>
        <translation>Die Datei lässt sich ohne Passwort nicht öffnen.</translation>
    </message>
    <message>
        <source>It is no publication. Its format is %1.</source>
        <translation>Das ist keine Publikation. Das Format ist %1.</translation>
    </message>
    <message>
        <source>It is no publication. Its format is unknown.</source>
        <translation>Das ist keine Publikation. Das Format ist unbekannt.</translation>
    </message>
    <message>
        <source>Not all of it was read, because the library was built without %1.</source>
        <translation>Nicht alles wurde gelesen, weil die Bibliothek ohne %1 gebaut wurde.</translation>
    </message>
    <message>
        <source>Its metadata or its cover is damaged.</source>
        <translation>Die Metadaten oder das Cover sind beschädigt.</translation>
    </message>
    <message>
        <source>Its cover is damaged.</source>
        <translation>Das Cover ist beschädigt.</translation>
    </message>
    <message>
        <source>No temporary copy of it could be made: %1.</source>
        <translation>Es konnte keine temporäre Kopie angelegt werden: %1.</translation>
    </message>
    <message>
        <source>It could not be read: %1.</source>
        <translation>Die Datei konnte nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The stream is longer than 2 GiB. Save it, and read the file.</source>
        <translation>Der Datenstrom ist länger als 2 GiB. Speichern Sie ihn und lesen Sie die Datei.</translation>
    </message>
    <message>
        <source>The device is not open for reading.</source>
        <translation>Das Gerät ist nicht zum Lesen geöffnet.</translation>
    </message>
</context>
<context>
    <name>Reason</name>
    <message>
        <source>No known format matches it.</source>
        <translation>Kein bekanntes Format passt.</translation>
    </message>
    <message>
        <source>It has no bytes.</source>
        <translation>Die Datei enthält kein einziges Byte.</translation>
    </message>
    <message>
        <source>It has a video track.</source>
        <translation>Die Datei hat eine Videospur.</translation>
    </message>
    <message>
        <source>It has an audio track and no video.</source>
        <translation>Die Datei hat eine Tonspur und kein Video.</translation>
    </message>
    <message>
        <source>It has a run of %1 audio frames.</source>
        <translation>Die Datei enthält eine Folge von %1-Audioframes.</translation>
    </message>
    <message>
        <source>It is %1, of no kind that is known here.</source>
        <translation>Das ist %1 unbekannter Art.</translation>
    </message>
    <message>
        <source>What it holds is no publication.</source>
        <translation>Der Inhalt ist keine Publikation.</translation>
    </message>
    <message>
        <source>It is a package with the entry %1.</source>
        <translation>Das ist ein Paket mit dem Eintrag %1.</translation>
    </message>
    <message>
        <source>Its mimetype entry says %1.</source>
        <translation>Der Eintrag mimetype lautet %1.</translation>
    </message>
    <message>
        <source>It is a ZIP archive of one FictionBook file.</source>
        <translation>Das ist ein ZIP-Archiv mit genau einer FictionBook-Datei.</translation>
    </message>
    <message>
        <source>It holds pictures, and nothing that is foreign to a comic.</source>
        <translation>Das Archiv enthält Bilder und nichts, was nicht zu einem Comic gehört.</translation>
    </message>
    <message>
        <source>It holds audio, and nothing that is foreign to an audiobook.</source>
        <translation>Das Archiv enthält Audio und nichts, was nicht zu einem Hörbuch gehört.</translation>
    </message>
    <message>
        <source>It starts as a web page does.</source>
        <translation>Die Datei beginnt wie eine Webseite.</translation>
    </message>
    <message>
        <source>It is Atom with an OPDS namespace, relation or link type.</source>
        <translation>Das ist Atom mit einem Namensraum, einer Relation oder einem Linktyp von OPDS.</translation>
    </message>
    <message>
        <source>It is Atom with no sign of OPDS near its start.</source>
        <translation>Das ist Atom ohne Anzeichen von OPDS am Anfang.</translation>
    </message>
    <message>
        <source>It describes a publication and links to where to get it.</source>
        <translation>Die Datei beschreibt eine Publikation und verweist auf ihre Bezugsquelle.</translation>
    </message>
    <message>
        <source>It has a PDF header within its first 1,024 bytes.</source>
        <translation>In den ersten 1.024 Bytes steht eine PDF-Kennung.</translation>
    </message>
    <message>
        <source>Its manifest names the W3C’s context for publications.</source>
        <translation>Das Manifest nennt den W3C-Kontext für Publikationen.</translation>
    </message>
    <message>
        <source>It has a Readium manifest.</source>
        <translation>Die Datei hat ein Readium-Manifest.</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only audio.</source>
        <translation>Das Readium-Manifest führt nur Audio auf.</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only pictures.</source>
        <translation>Das Readium-Manifest führt nur Bilder auf.</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only PDF files.</source>
        <translation>Das Readium-Manifest führt nur PDF-Dateien auf.</translation>
    </message>
    <message>
        <source>Its Readium manifest declares this kind of publication.</source>
        <translation>Das Readium-Manifest gibt diese Art von Publikation an.</translation>
    </message>
    <message>
        <source>It starts with the %1 signature.</source>
        <translation>Die Datei beginnt mit der Signatur von %1.</translation>
    </message>
    <message>
        <source>It is markup whose first element is “%1”.</source>
        <translation>Das ist Markup mit dem ersten Element „%1“.</translation>
    </message>
    <message>
        <source>It is a JSON object with the keys %1.</source>
        <translation>Das ist ein JSON-Objekt mit den Schlüsseln %1.</translation>
    </message>
    <message>
        <source>Its link to itself has the type %1.</source>
        <translation>Der Link auf die Datei selbst hat den Typ %1.</translation>
    </message>
    <message>
        <source>It is declared as %1.</source>
        <translation>Die Datei ist als %1 ausgewiesen.</translation>
    </message>
    <message>
        <source>Its name ends in .%1.</source>
        <translation>Der Name endet auf .%1.</translation>
    </message>
    <message>
        <source>The system’s database of file types recognised its first bytes.</source>
        <translation>Die Dateityp-Datenbank des Systems hat die ersten Bytes erkannt.</translation>
    </message>
    <message>
        <source>A rule of the application recognised it.</source>
        <translation>Eine Regel der Anwendung hat die Datei erkannt.</translation>
    </message>
    <message>
        <source>It is one of the several files of a %1 document.</source>
        <translation>Das ist eine von mehreren Dateien eines %1-Dokuments.</translation>
    </message>
    <message>
        <source>At offset %1 it has zeros in place of content.</source>
        <translation>An Position %1 stehen Nullen statt des Inhalts.</translation>
    </message>
    <message>
        <source>It breaks off at offset %1.</source>
        <translation>Der Inhalt bricht an Position %1 ab.</translation>
    </message>
    <message>
        <source>Its structure is damaged at offset %1.</source>
        <translation>Die Struktur ist an Position %1 beschädigt.</translation>
    </message>
    <message>
        <source>The part at offset %1 fails its checksum.</source>
        <translation>Die Prüfsumme des Teils an Position %1 stimmt nicht.</translation>
    </message>
    <message>
        <source>The bytes at offset %1 are unexpected.</source>
        <translation>Die Bytes an Position %1 sind unerwartet.</translation>
    </message>
    <message>
        <source>It is the index of a DjVu document whose pages are separate files.</source>
        <translation>Das ist der Index eines DjVu-Dokuments, dessen Seiten eigene Dateien sind.</translation>
    </message>
    <message>
        <source>The entry “%1” may be damaged.</source>
        <translation>Der Eintrag „%1“ ist möglicherweise beschädigt.</translation>
    </message>
    <message>
        <source>The list of its entries is damaged.</source>
        <translation>Die Liste der Einträge ist beschädigt.</translation>
    </message>
    <message>
        <source>A rule failed with an exception: %1</source>
        <translation>Eine Regel ist mit einer Ausnahme fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>A rule failed with an exception.</source>
        <translation>Eine Regel ist mit einer Ausnahme fehlgeschlagen.</translation>
    </message>
</context>
<context>
    <name>Route</name>
    <message>
        <source>The server redirects too many times.</source>
        <translation>Der Server leitet zu oft weiter.</translation>
    </message>
    <message>
        <source>The server redirects to an address that is not allowed.</source>
        <translation>Der Server leitet an eine unzulässige Adresse weiter.</translation>
    </message>
</context>
</TS>
