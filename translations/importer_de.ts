<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Committer</name>
    <message>
        <source>The temporary folder %1 cannot be written to.</source>
        <translation>In den temporären Ordner %1 kann nicht geschrieben werden.</translation>
    </message>
</context>
<context>
    <name>Connection</name>
    <message>
        <source>It holds no certificate.</source>
        <translation>Die Datei enthält kein Zertifikat.</translation>
    </message>
    <message>
        <source>%1 refused the user name or the password.</source>
        <translation>%1 hat den Benutzernamen oder das Passwort abgelehnt.</translation>
    </message>
    <message>
        <source>%1 asks for a user name and a password.</source>
        <translation>%1 verlangt einen Benutzernamen und ein Passwort.</translation>
    </message>
    <message>
        <source>There is no temporary folder: %1.</source>
        <translation>Es gibt keinen temporären Ordner: %1.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1.</source>
        <translation>Die Datei überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>%1 does not answer over https.</source>
        <translation>%1 antwortet nicht über https.</translation>
    </message>
    <message>
        <source>Its last answer was %1.</source>
        <translation>Die letzte Antwort war %1.</translation>
    </message>
    <message>
        <source>The download was cancelled.</source>
        <translation>Der Download wurde abgebrochen.</translation>
    </message>
    <message>
        <source>%1 stays busy, or limits downloads. Try again later.</source>
        <translation>%1 bleibt ausgelastet oder begrenzt Downloads. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>%1 does not answer over https. To send the password or the key unencrypted, begin the address with http://.</source>
        <translation>%1 antwortet nicht über https. Um das Passwort oder den Schlüssel unverschlüsselt zu senden, beginnen Sie die Adresse mit http://.</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>A newer version of this program made it. Update the program to open it.</source>
        <translation>Es stammt von einer neueren Version dieses Programms. Aktualisieren Sie das Programm, um es zu öffnen.</translation>
    </message>
    <message>
        <source>Its database belongs to another program.</source>
        <translation>Seine Datenbank gehört zu einem anderen Programm.</translation>
    </message>
    <message>
        <source>Its database is empty.</source>
        <translation>Seine Datenbank ist leer.</translation>
    </message>
</context>
<context>
    <name>Decision</name>
    <message>
        <source>Download or copy it again.</source>
        <translation>Laden oder kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>It is a document, which may or may not be a book.</source>
        <translation>Es ist ein Dokument, das ein Buch sein kann oder auch nicht.</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>It seems to be music or a recording, not an audiobook.</source>
        <translation>Es scheint Musik oder eine Aufnahme zu sein, kein Hörbuch.</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musik</translation>
    </message>
    <message>
        <source>It is too short for an audiobook, or for its chapters.</source>
        <translation>Das ist zu kurz für ein Hörbuch oder seine Kapitel.</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Klänge</translation>
    </message>
    <message>
        <source>It seems to be the sound of a program or a site, not an audiobook.</source>
        <translation>Das scheint der Ton eines Programms oder einer Website zu sein, kein Hörbuch.</translation>
    </message>
    <message>
        <source>These seem to be photos or screenshots, not the pages of a book.</source>
        <translation>Das scheinen Fotos oder Bildschirmfotos zu sein, nicht die Seiten eines Buchs.</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>Fotos</translation>
    </message>
    <message>
        <source>These pictures are too small for the pages of a book.</source>
        <translation>Diese Bilder sind zu klein für die Seiten eines Buchs.</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>These pictures seem to belong to something other than a book.</source>
        <translation>Diese Bilder scheinen zu etwas anderem als einem Buch zu gehören.</translation>
    </message>
    <message>
        <source>It seems to be a figure or an icon, not a book.</source>
        <translation>Das scheint eine Abbildung oder ein Symbol zu sein, kein Buch.</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Abbildungen</translation>
    </message>
    <message>
        <source>Its pages are separate files, so a copy of it would have none.</source>
        <translation>Die Seiten sind eigene Dateien, eine Kopie hätte also keine.</translation>
    </message>
    <message>
        <source>Add it in place, or save it as one bundled file in a DjVu viewer.</source>
        <translation>Belassen Sie die Datei beim Hinzufügen am Ort, oder speichern Sie sie in einem DjVu-Betrachter gebündelt.</translation>
    </message>
    <message>
        <source>It is a licence for a book, not the book.</source>
        <translation>Das ist eine Lizenz für ein Buch, nicht das Buch.</translation>
    </message>
    <message>
        <source>The book can be fetched with it.</source>
        <translation>Das Buch lässt sich damit abrufen.</translation>
    </message>
    <message>
        <source>It is a catalogue, not a book.</source>
        <translation>Das ist ein Katalog, kein Buch.</translation>
    </message>
    <message>
        <source>The books that it lists can be fetched.</source>
        <translation>Die aufgeführten Bücher lassen sich abrufen.</translation>
    </message>
    <message>
        <source>It is a web page under a book’s name, often a sign-in or error page.</source>
        <translation>Das ist eine Webseite unter dem Namen eines Buchs, oft eine Anmelde- oder Fehlerseite.</translation>
    </message>
    <message>
        <source>Sign in to the site and download the book again.</source>
        <translation>Melden Sie sich auf der Website an und laden Sie das Buch erneut herunter.</translation>
    </message>
    <message>
        <source>Its name promises a book, but its format is %1.</source>
        <translation>Der Name verspricht ein Buch, das Format ist aber %1.</translation>
    </message>
    <message>
        <source>Check where it came from.</source>
        <translation>Prüfen Sie, woher die Datei stammt.</translation>
    </message>
    <message>
        <source>It is an archive with a password.</source>
        <translation>Das ist ein Archiv mit Passwort.</translation>
    </message>
    <message>
        <source>Unpack it, then add what it holds.</source>
        <translation>Entpacken Sie es und fügen Sie dann den Inhalt hinzu.</translation>
    </message>
    <message>
        <source>It is one volume of a split archive.</source>
        <translation>Das ist ein Teil eines geteilten Archivs.</translation>
    </message>
    <message>
        <source>Unpack the whole set, then add what it holds.</source>
        <translation>Entpacken Sie alle Teile und fügen Sie dann den Inhalt hinzu.</translation>
    </message>
    <message>
        <source>If you trust it, unpack it, then add what it holds.</source>
        <translation>Wenn Sie dem Archiv trauen, entpacken Sie es und fügen Sie dann den Inhalt hinzu.</translation>
    </message>
    <message>
        <source>It is a ticket for a book, not the book.</source>
        <translation>Das ist ein Abholschein für ein Buch, nicht das Buch.</translation>
    </message>
    <message>
        <source>Open it in an app that supports Adobe DRM, which fetches the book.</source>
        <translation>Öffnen Sie ihn in einer App mit Adobe DRM, die das Buch abruft.</translation>
    </message>
    <message>
        <source>It only leads to a book, and cannot do so from inside an archive.</source>
        <translation>Die Datei führt nur zu einem Buch, und das geht nicht aus einem Archiv heraus.</translation>
    </message>
    <message>
        <source>Unpack the archive, then add what it holds.</source>
        <translation>Entpacken Sie das Archiv und fügen Sie dann den Inhalt hinzu.</translation>
    </message>
    <message>
        <source>The archive also holds an earlier file of this name, which is left out.</source>
        <translation>Das Archiv enthält auch eine frühere Datei dieses Namens, die ausgelassen wird.</translation>
    </message>
    <message>
        <source>To get at it, unpack the archive with a program that keeps both.</source>
        <translation>Um sie zu erhalten, entpacken Sie das Archiv mit einem Programm, das beide behält.</translation>
    </message>
    <message>
        <source>It is the database of a shelf.</source>
        <translation>Es ist die Datenbank eines Regals.</translation>
    </message>
    <message>
        <source>It is a hidden file.</source>
        <translation>Das ist eine versteckte Datei.</translation>
    </message>
    <message>
        <source>It is only a part of a document.</source>
        <translation>Es ist nur ein Teil eines Dokuments.</translation>
    </message>
    <message>
        <source>It is in no known format.</source>
        <translation>Das Format ist unbekannt.</translation>
    </message>
    <message>
        <source>It is not a publication: its format is %1.</source>
        <translation>Das ist keine Publikation: Das Format ist %1.</translation>
    </message>
    <message>
        <source>It is the database of a calibre library, and describes its books.</source>
        <translation>Es ist die Datenbank einer calibre-Bibliothek und beschreibt deren Bücher.</translation>
    </message>
    <message>
        <source>Keep the calibre library if you need more than the shelf takes.</source>
        <translation>Behalten Sie die calibre-Bibliothek, wenn Sie mehr brauchen, als das Regal übernimmt.</translation>
    </message>
</context>
<context>
    <name>Discovery</name>
    <message>
        <source>Not all of this archive could be read, so it may hold more books.</source>
        <translation>Dieses Archiv ließ sich nicht ganz lesen; es enthält vielleicht weitere Bücher.</translation>
    </message>
    <message>
        <source>Pages seem to be missing: %1.</source>
        <translation>Es scheinen Seiten zu fehlen: %1.</translation>
    </message>
    <message>
        <source>It is not a picture.</source>
        <translation>Es ist kein Bild.</translation>
    </message>
    <message>
        <source>It needs %1 to be unpacked, and “%2” has no room for that.</source>
        <translation>Zum Entpacken braucht es %1, und in „%2“ ist dafür kein Platz.</translation>
    </message>
    <message>
        <source>Its archive could not be opened.</source>
        <translation>Sein Archiv ließ sich nicht öffnen.</translation>
    </message>
    <message>
        <source>It needs “%1”, which is a link that leaves its folder, or cannot be read. Put the file itself there.</source>
        <translation>Es braucht „%1“, doch das ist eine Verknüpfung aus seinem Ordner hinaus oder nicht lesbar. Legen Sie die Datei selbst dorthin.</translation>
    </message>
    <message>
        <source>“%1” is left out: it is a link that leaves the folder, or cannot be read.</source>
        <translation>„%1“ wird ausgelassen: Es ist eine Verknüpfung aus dem Ordner hinaus oder nicht lesbar.</translation>
    </message>
    <message>
        <source>The name of its file “%1” is not UTF-8, so readers would not find it. Rename the file.</source>
        <translation>Der Name seiner Datei „%1“ ist kein UTF-8, Lese-Apps würden sie also nicht finden. Benennen Sie die Datei um.</translation>
    </message>
    <message>
        <source>It lists “%1”, which is not there.</source>
        <translation>Es führt „%1“ auf, doch diese Datei fehlt.</translation>
    </message>
    <message>
        <source>Discs seem to be missing: %1.</source>
        <translation>Es scheinen CDs zu fehlen: %1.</translation>
    </message>
    <message>
        <source>Tracks seem to be missing: %1.</source>
        <translation>Es scheinen Titel zu fehlen: %1.</translation>
    </message>
    <message>
        <source>Its part “%1” could not be read.</source>
        <translation>Der Teil „%1“ konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <extracomment>%1 is the name of a track or a page, and %2 a sentence on it.</extracomment>
        <translation>„%1“: %2</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>Die Datei hat sich beim Lesen verändert. Fügen Sie sie erneut hinzu, sobald sie vollständig ist.</translation>
    </message>
    <message>
        <source>It holds more than %L1 files.</source>
        <translation>Es enthält mehr als %L1 Dateien.</translation>
    </message>
    <message>
        <source>Its folders are more than %L1 deep.</source>
        <translation>Die Ordner sind mehr als %L1 Ebenen tief.</translation>
    </message>
    <message numerus="yes">
        <source>It holds %Ln more file(s) that are no books.</source>
        <translation>
            <numerusform>Es enthält %Ln weitere Datei, die kein Buch ist.</numerusform>
            <numerusform>Es enthält %Ln weitere Dateien, die keine Bücher sind.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is an archive within an archive within an archive.</source>
        <translation>Das ist ein Archiv in einem Archiv in einem Archiv.</translation>
    </message>
    <message>
        <source>It is not audio.</source>
        <translation>Das ist kein Audio.</translation>
    </message>
    <message>
        <source>It would unpack to more than the limit for an archive of its size.</source>
        <translation>Entpackt wäre es größer, als für ein Archiv dieser Größe erlaubt ist.</translation>
    </message>
    <message>
        <source>calibre’s metadata.db cannot be read (%1), so its OPF files are used, which may be out of date.</source>
        <extracomment>%1 is a cause, such as &quot;database is locked&quot;.</extracomment>
        <translation>Die metadata.db von calibre ist nicht lesbar (%1), daher werden die OPF-Dateien verwendet, die veraltet sein können.</translation>
    </message>
    <message>
        <source>it is in no known format</source>
        <translation>ihr Format ist unbekannt</translation>
    </message>
    <message>
        <source>it is damaged</source>
        <translation>sie ist beschädigt</translation>
    </message>
    <message>
        <source>Custom columns are not kept: %1.</source>
        <translation>Benutzerdefinierte Spalten werden nicht übernommen: %1.</translation>
    </message>
    <message>
        <source>Books with no file are left out: %1.</source>
        <translation>Bücher ohne Datei werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Long comments are cut: %1.</source>
        <translation>Lange Kommentare werden gekürzt: %1.</translation>
    </message>
    <message>
        <source>Only the first language is kept: %1.</source>
        <translation>Nur die erste Sprache wird übernommen: %1.</translation>
    </message>
    <message>
        <source>Highlights and bookmarks are not kept: %1.</source>
        <translation>Markierungen und Lesezeichen werden nicht übernommen: %1.</translation>
    </message>
</context>
<context>
    <name>Duration</name>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>%L1 min</source>
        <translation>%L1 Min.</translation>
    </message>
    <message>
        <source>%L1 h %L2 min</source>
        <translation>%L1 Std. %L2 Min.</translation>
    </message>
</context>
<context>
    <name>EntryAction</name>
    <message>
        <source>Fetch the book</source>
        <translation>Buch abrufen</translation>
    </message>
    <message>
        <source>Show its books</source>
        <translation>Seine Bücher zeigen</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Im Browser öffnen</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Import anyway</source>
        <translation>Trotzdem importieren</translation>
    </message>
    <message>
        <source>Join into one book</source>
        <translation>Zu einem Buch verbinden</translation>
    </message>
    <message>
        <source>Split into its files</source>
        <translation>In Dateien aufteilen</translation>
    </message>
    <message>
        <source>Choose the new file…</source>
        <translation>Neue Datei wählen …</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open with…</source>
        <translation>Öffnen mit …</translation>
    </message>
    <message>
        <source>Show the first page</source>
        <translation>Erste Seite anzeigen</translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation>Im Ordner anzeigen</translation>
    </message>
</context>
<context>
    <name>EntryWords</name>
    <message>
        <source>Offered</source>
        <translation>Zur Wahl</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Zu prüfen</translation>
    </message>
    <message>
        <source>Other files</source>
        <translation>Andere Dateien</translation>
    </message>
    <message>
        <source>Not imported</source>
        <translation>Nicht importiert</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Nicht lesbar</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Listed in place</source>
        <translation>Am Ort verzeichnet</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>Schon im Regal</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplikat</translation>
    </message>
    <message>
        <source>Another version on the shelf</source>
        <translation>Andere Fassung im Regal</translation>
    </message>
    <message>
        <source>Several versions</source>
        <translation>Mehrere Fassungen</translation>
    </message>
    <message>
        <source>Protected</source>
        <translation>Geschützt</translation>
    </message>
    <message>
        <source>Wrong extension</source>
        <translation>Falsche Endung</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message numerus="yes">
        <source>%Ln track(s)</source>
        <translation>
            <numerusform>%Ln Titel</numerusform>
            <numerusform>%Ln Titel</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln picture(s)</source>
        <translation>
            <numerusform>%Ln Bild</numerusform>
            <numerusform>%Ln Bilder</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln page(s)</source>
        <translation>
            <numerusform>%Ln Seite</numerusform>
            <numerusform>%Ln Seiten</numerusform>
        </translation>
    </message>
    <message>
        <source>From %1</source>
        <extracomment>%1 is an archive or a server.</extracomment>
        <translation>Aus %1</translation>
    </message>
    <message>
        <source>The shelf lists this book where it lies, and has no copy of it.</source>
        <translation>Das Regal verzeichnet dieses Buch an seinem Ort und hat keine Kopie davon.</translation>
    </message>
    <message>
        <source>The shelf already has this very file.</source>
        <translation>Genau diese Datei steht schon im Regal.</translation>
    </message>
    <message>
        <source>It is an exact copy of %1.</source>
        <translation>Das ist eine genaue Kopie von %1.</translation>
    </message>
    <message>
        <source>The shelf has another version: “%1” (%2).</source>
        <translation>Im Regal steht eine andere Fassung: „%1“ (%2).</translation>
    </message>
    <message>
        <source>The list has another version: “%1” (%2).</source>
        <translation>In der Liste steht eine andere Fassung: „%1“ (%2).</translation>
    </message>
    <message>
        <source>Its name says %1. The copy on the shelf gets the right extension.</source>
        <translation>Dem Namen nach ist das %1. Die Kopie im Regal bekommt die richtige Endung.</translation>
    </message>
    <message>
        <source>The copy on the shelf is packed as reading apps expect.</source>
        <translation>Die Kopie im Regal wird so gepackt, wie Lese-Apps es erwarten.</translation>
    </message>
    <message>
        <source>Nothing has changed. %1</source>
        <translation>Es hat sich nichts geändert. %1</translation>
    </message>
    <message>
        <source>Just added</source>
        <translation>Gerade hinzugefügt</translation>
    </message>
    <message>
        <source>No author</source>
        <translation>Ohne Autor</translation>
    </message>
    <message>
        <source>Title from the name</source>
        <translation>Titel aus dem Namen</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importiert</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>The folder to export to could not be written to: %1</source>
        <translation>In den Zielordner des Exports konnte nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>It is protected, so it was copied without the corrections.</source>
        <translation>Das Buch ist geschützt und wurde daher ohne die Korrekturen kopiert.</translation>
    </message>
    <message>
        <source>It is damaged, so it was copied without the corrections.</source>
        <translation>Das Buch ist beschädigt und wurde daher ohne die Korrekturen kopiert.</translation>
    </message>
    <message>
        <source>Corrections cannot be written into this format, so it was copied without them.</source>
        <translation>In dieses Format lassen sich keine Korrekturen schreiben, das Buch wurde daher ohne sie kopiert.</translation>
    </message>
    <message>
        <source>A PDF has no place for the chosen cover.</source>
        <translation>Ein PDF hat keinen Platz für das gewählte Cover.</translation>
    </message>
    <message>
        <source>The shelf has the chosen cover only as a thumbnail, so it was left out.</source>
        <translation>Das Regal hat das gewählte Cover nur als Miniatur, es wurde daher ausgelassen.</translation>
    </message>
    <message>
        <source>Its file has changed since it was imported. Check the shelf.</source>
        <translation>Die Datei hat sich seit dem Import geändert. Prüfen Sie das Regal.</translation>
    </message>
    <message>
        <source>It is signed, so it was copied without the corrections.</source>
        <translation>Das Buch ist signiert und wurde daher ohne die Korrekturen kopiert.</translation>
    </message>
    <message>
        <source>It was copied without the corrections, because the corrected copy did not verify.</source>
        <translation>Das Buch wurde ohne die Korrekturen kopiert, weil die korrigierte Kopie die Prüfung nicht bestand.</translation>
    </message>
    <message>
        <source>It was copied without the corrections, because they could not be written into it.</source>
        <translation>Das Buch wurde ohne die Korrekturen kopiert, weil sie sich nicht hineinschreiben ließen.</translation>
    </message>
    <message>
        <source>Its tracks are not all in its package. Export it as it is.</source>
        <translation>Nicht alle Titel liegen in seinem Paket. Exportieren Sie das Buch unverändert.</translation>
    </message>
    <message>
        <source>Books cannot be exported into the shelf itself.</source>
        <translation>Bücher lassen sich nicht in das Regal selbst exportieren.</translation>
    </message>
    <message>
        <source>Another export to this folder is running.</source>
        <translation>Ein anderer Export in diesen Ordner läuft gerade.</translation>
    </message>
    <message>
        <source>The export was interrupted.</source>
        <translation>Der Export wurde unterbrochen.</translation>
    </message>
    <message>
        <source>The record of earlier exports, %1, could not be used: %2</source>
        <translation>Das Verzeichnis früherer Exporte, %1, konnte nicht verwendet werden: %2</translation>
    </message>
    <message>
        <source>It lies on a server, and the shelf has only its address.</source>
        <translation>Das Buch liegt auf einem Server, das Regal hat nur seine Adresse.</translation>
    </message>
    <message>
        <source>It is only an index, whose pages are files of their own.</source>
        <translation>Es ist nur ein Index, dessen Seiten eigene Dateien sind.</translation>
    </message>
    <message>
        <source>Its copy has changed since it was exported, so it was left alone.</source>
        <translation>Die Kopie hat sich seit dem Export geändert und blieb daher unangetastet.</translation>
    </message>
    <message>
        <source>The pattern has {%1}, which is none of {%2}.</source>
        <translation>Das Muster enthält {%1}; möglich sind nur {%2}.</translation>
    </message>
    <message>
        <source>The pattern has a brace without its partner.</source>
        <translation>Im Muster fehlt einer geschweiften Klammer ihr Gegenstück.</translation>
    </message>
    <message>
        <source>The pattern must name a file inside the folder.</source>
        <translation>Das Muster muss eine Datei innerhalb des Ordners benennen.</translation>
    </message>
</context>
<context>
    <name>FirstPage</name>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen …</translation>
    </message>
    <message>
        <source>It has no page to show.</source>
        <translation>Es gibt keine Seite zum Anzeigen.</translation>
    </message>
</context>
<context>
    <name>Follower</name>
    <message>
        <source>The catalogue lists no books on its own pages.</source>
        <translation>Der Katalog führt auf seinen eigenen Seiten keine Bücher auf.</translation>
    </message>
    <message>
        <source>Its download was skipped.</source>
        <translation>Der Download wurde übersprungen.</translation>
    </message>
    <message>
        <source>The server sent a web page in place of the book. It may want you to sign in.</source>
        <translation>Der Server hat statt des Buchs eine Webseite gesendet. Vielleicht müssen Sie sich anmelden.</translation>
    </message>
    <message>
        <source>The server sent plain text in place of the book.</source>
        <translation>Der Server hat statt des Buchs reinen Text gesendet.</translation>
    </message>
</context>
<context>
    <name>HelpPage</name>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>While correcting</source>
        <translation>Beim Korrigieren</translation>
    </message>
    <message>
        <source>Store the text</source>
        <translation>Text speichern</translation>
    </message>
    <message>
        <source>Store it, and go to the next field</source>
        <translation>Speichern und zum nächsten Feld</translation>
    </message>
    <message>
        <source>Store it, and go to the next book</source>
        <translation>Speichern und zum nächsten Buch</translation>
    </message>
    <message>
        <source>Store it, and go to the book before</source>
        <translation>Speichern und zum vorigen Buch</translation>
    </message>
    <message>
        <source>Drop the text; then go back to the books</source>
        <translation>Text verwerfen; dann zurück zu den Büchern</translation>
    </message>
    <message>
        <source>In the shelf’s sidebar</source>
        <translation>In der Seitenleiste des Regals</translation>
    </message>
    <message>
        <source>Rename or merge</source>
        <translation>Umbenennen oder zusammenführen</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
</context>
<context>
    <name>ImportNote</name>
    <message>
        <source>It is already on the shelf, as “%1”.</source>
        <translation>Das Buch steht schon im Regal, als „%1“.</translation>
    </message>
    <message>
        <source>It is the very file that the shelf has of “%1”. Keep it.</source>
        <translation>Das ist genau die Datei, die das Regal von „%1“ hat. Behalten Sie sie.</translation>
    </message>
    <message>
        <source>It is “%1”, renamed or moved. The shelf knows where it is now.</source>
        <translation>Das ist „%1“, umbenannt oder verschoben. Das Regal kennt jetzt den neuen Ort.</translation>
    </message>
    <message>
        <source>It is the file of “%1”, which has changed and is still whole. The shelf has accepted that.</source>
        <translation>Das ist die Datei von „%1“, die sich geändert hat und noch intakt ist. Das Regal hat das übernommen.</translation>
    </message>
    <message>
        <source>It is only listed where it lies, and the shelf has no copy. Keep the index and its pages.</source>
        <translation>Die Datei wird nur an ihrem Ort geführt, das Regal hat keine Kopie. Behalten Sie den Index und seine Seiten.</translation>
    </message>
    <message>
        <source>None of its pages came with it.</source>
        <translation>Keine seiner Seiten lag bei.</translation>
    </message>
    <message>
        <source>Its cover could not be stored. %1</source>
        <translation>Das Cover konnte nicht gespeichert werden. %1</translation>
    </message>
    <message>
        <source>It cannot be used where it lies, so the shelf has a copy.</source>
        <translation>Das Buch lässt sich an seinem Ort nicht nutzen, daher hat das Regal eine Kopie.</translation>
    </message>
    <message>
        <source>It is another version of “%1”.</source>
        <translation>Das ist eine andere Fassung von „%1“.</translation>
    </message>
    <message>
        <source>The shelf’s database was missing. Check and Repair in the window, or “readium-shelf repair”, brings back its other books.</source>
        <translation>Die Datenbank des Regals fehlte. „Prüfen und reparieren“ im Fenster oder „readium-shelf repair“ holt die übrigen Bücher zurück.</translation>
    </message>
    <message>
        <source>It only served to describe “%1”, and the shelf has no copy of it.</source>
        <translation>Die Datei diente nur zur Beschreibung von „%1“, das Regal hat keine Kopie davon.</translation>
    </message>
    <message>
        <source>It was taken for a cover of “%1”, and the shelf has no copy of it.</source>
        <translation>Die Datei galt als ein Cover von „%1“, das Regal hat keine Kopie davon.</translation>
    </message>
    <message>
        <source>It was not used, since the shelf had “%1” already, and the shelf has no copy of it.</source>
        <translation>Die Datei wurde nicht verwendet, da „%1“ schon im Regal stand. Das Regal hat keine Kopie davon.</translation>
    </message>
</context>
<context>
    <name>Importer::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln moved to the trash</source>
        <translation>
            <numerusform>%Ln in den Papierkorb verschoben</numerusform>
            <numerusform>%Ln in den Papierkorb verschoben</numerusform>
        </translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>%1 wird beobachtet</translation>
    </message>
    <message>
        <source>Importing: %L1 of %L2</source>
        <translation>Import: %L1 von %L2</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) taken off the shelf</source>
        <translation>
            <numerusform>%Ln Datei aus dem Regal genommen</numerusform>
            <numerusform>%Ln Dateien aus dem Regal genommen</numerusform>
        </translation>
    </message>
    <message>
        <source>Comparing the originals with the shelf</source>
        <translation>Die Originale werden mit dem Regal verglichen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>Both are sizes.</extracomment>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>Importer::AutoImport</name>
    <message numerus="yes">
        <source>%Ln book(s) imported from the watched folder</source>
        <translation>
            <numerusform>%Ln Buch aus dem beobachteten Ordner importiert</numerusform>
            <numerusform>%Ln Bücher aus dem beobachteten Ordner importiert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln added to the list for you to look at</source>
        <translation>
            <numerusform>%Ln zur Durchsicht in die Liste gesetzt</numerusform>
            <numerusform>%Ln zur Durchsicht in die Liste gesetzt</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::BookActions</name>
    <message>
        <source>&amp;Open</source>
        <translation>Ö&amp;ffnen</translation>
    </message>
    <message>
        <source>Show in &amp;folder</source>
        <translation>Im &amp;Ordner anzeigen</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>&amp;Entfernen …</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Correct</source>
        <translation>&amp;Korrigieren</translation>
    </message>
    <message>
        <source>&amp;Locate the file…</source>
        <translation>Datei &amp;suchen …</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <extracomment>%1 is the name of a file that is missing.</extracomment>
        <translation>%1 suchen</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln file(s) from the shelf? The other versions stay.</source>
        <translation>
            <numerusform>%Ln Datei aus dem Regal entfernen? Die anderen Fassungen bleiben.</numerusform>
            <numerusform>%Ln Dateien aus dem Regal entfernen? Die anderen Fassungen bleiben.</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove %1 from the shelf?</source>
        <translation>%1 aus dem Regal entfernen?</translation>
    </message>
    <message>
        <source>Copies go to the trash, and originals stay where they are.</source>
        <translation>Kopien kommen in den Papierkorb, Originale bleiben, wo sie sind.</translation>
    </message>
    <message>
        <source>Open &amp;with…</source>
        <translation>Öffnen &amp;mit …</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xportieren …</translation>
    </message>
    <message>
        <source>&amp;Drop the corrections</source>
        <translation>Korrekturen &amp;verwerfen</translation>
    </message>
    <message>
        <source>Drop the corrections</source>
        <translation>Korrekturen verwerfen</translation>
    </message>
    <message>
        <source>&amp;Join as versions…</source>
        <translation>Als &amp;Fassungen verbinden …</translation>
    </message>
    <message>
        <source>&amp;Part the versions</source>
        <translation>Fassungen &amp;trennen</translation>
    </message>
    <message numerus="yes">
        <source>Join %Ln book(s) as versions of one?</source>
        <translation>
            <numerusform>%Ln Buch als Fassung eines Buchs verbinden?</numerusform>
            <numerusform>%Ln Bücher als Fassungen eines Buchs verbinden?</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf then shows one book with all their files. They can be parted again.</source>
        <translation>Das Regal zeigt dann ein Buch mit all ihren Dateien. Sie lassen sich wieder trennen.</translation>
    </message>
    <message>
        <source>&amp;Join</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message>
        <source>Join as versions</source>
        <translation>Als Fassungen verbinden</translation>
    </message>
    <message>
        <source>Are these versions of one book?</source>
        <translation>Sind das Fassungen desselben Buchs?</translation>
    </message>
    <message>
        <source>After this correction, books on the shelf have the same title and authors, or the same ISBN. Joined, they are shown as one book with several files.</source>
        <translation>Nach dieser Korrektur haben Bücher im Regal denselben Titel und dieselben Autoren oder dieselbe ISBN. Verbunden erscheinen sie als ein Buch mit mehreren Dateien.</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Keep apart</source>
        <translation>Getrennt lassen</translation>
    </message>
    <message>
        <source>Part the versions</source>
        <translation>Fassungen trennen</translation>
    </message>
</context>
<context>
    <name>Importer::BookEditor</name>
    <message>
        <source>Use file name</source>
        <translation>Aus Dateinamen</translation>
    </message>
    <message>
        <source>Put a semicolon between the names.</source>
        <translation>Trennen Sie die Namen mit einem Semikolon.</translation>
    </message>
    <message>
        <source>Number in the series</source>
        <translation>Nummer in der Reihe</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>Autoren</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Reihe</translation>
    </message>
    <message>
        <source>Various</source>
        <translation>Verschiedene</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Short for the number of a book in its series.</extracomment>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>From the file name</source>
        <translation>Laut Dateiname</translation>
    </message>
    <message>
        <source>From the book</source>
        <translation>Laut Buch</translation>
    </message>
    <message>
        <source>From a file beside it</source>
        <translation>Laut Begleitdatei</translation>
    </message>
    <message>
        <source>From the catalogue</source>
        <translation>Laut Katalog</translation>
    </message>
    <message>
        <source>Corrected by you</source>
        <translation>Von Ihnen korrigiert</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture.</source>
        <translation>%1 lässt sich nicht als Bild lesen.</translation>
    </message>
    <message>
        <source>From the title page</source>
        <translation>Von der Titelseite</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>Unfolds more fields.</extracomment>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Language, publisher, date, ISBN and description</source>
        <translation>Sprache, Verlag, Datum, ISBN und Beschreibung</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Publisher</source>
        <translation>Verlag</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Erschienen</translation>
    </message>
    <message>
        <source>ISBN</source>
        <translation>ISBN</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Shift+Return starts a new line.</source>
        <translation>Umschalt+Eingabe beginnt eine neue Zeile.</translation>
    </message>
    <message>
        <source>The number of the first book. The others count up from it.</source>
        <translation>Die Nummer des ersten Buchs. Die übrigen werden fortlaufend nummeriert.</translation>
    </message>
    <message>
        <source>“%1” is not a language code, such as de or pt-BR.</source>
        <translation>„%1“ ist kein Sprachcode wie de oder pt-BR.</translation>
    </message>
    <message>
        <source>“%1” is not a date, such as 2019, 2019-03 or 2019-03-04.</source>
        <translation>„%1“ ist kein Datum wie 2019, 2019-03 oder 2019-03-04.</translation>
    </message>
    <message>
        <source>“%1” is not a valid ISBN.</source>
        <translation>„%1“ ist keine gültige ISBN.</translation>
    </message>
</context>
<context>
    <name>Importer::CatalogueBar</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Search the whole catalogue</source>
        <translation>Den ganzen Katalog durchsuchen</translation>
    </message>
    <message>
        <source>Load more</source>
        <translation>Mehr laden</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Wird geladen…</translation>
    </message>
    <message>
        <source>This page lists nothing.</source>
        <translation>Diese Seite führt nichts auf.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Es wurde nichts gefunden.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln Buch</numerusform>
            <numerusform>%Ln Bücher</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sub-catalogue(s)</source>
        <translation>
            <numerusform>%Ln Unterkatalog</numerusform>
            <numerusform>%Ln Unterkataloge</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 in all</source>
        <translation>%L1 insgesamt</translation>
    </message>
    <message>
        <source>Results for “%1”</source>
        <translation>Ergebnisse für „%1“</translation>
    </message>
</context>
<context>
    <name>Importer::CoverWell</name>
    <message>
        <source>Change cover…</source>
        <translation>Cover ändern …</translation>
    </message>
    <message>
        <source>Click to choose a picture, or drop one here.</source>
        <translation>Klicken Sie, um ein Bild zu wählen, oder ziehen Sie eines hierher.</translation>
    </message>
    <message>
        <source>Use as cover</source>
        <translation>Als Cover verwenden</translation>
    </message>
    <message>
        <source>Choose a cover</source>
        <translation>Cover wählen</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
</context>
<context>
    <name>Importer::DecisionCards</name>
    <message numerus="yes">
        <source>Show %Ln more in the list</source>
        <translation>
            <numerusform>%Ln weitere in der Liste zeigen</numerusform>
            <numerusform>%Ln weitere in der Liste zeigen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>und %Ln weitere</numerusform>
            <numerusform>und %Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Show in the list</source>
        <translation>In der Liste zeigen</translation>
    </message>
</context>
<context>
    <name>Importer::DetailsPane</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Select a file to see what it is, and why.</source>
        <translation>Wählen Sie eine Datei, um zu sehen, was sie ist und warum.</translation>
    </message>
    <message>
        <source>Why it stays out</source>
        <translation>Warum die Datei nicht importiert wird</translation>
    </message>
    <message>
        <source>Good to know</source>
        <translation>Gut zu wissen</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Anhaltspunkte</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Why it was not imported</source>
        <translation>Warum der Import fehlschlug</translation>
    </message>
    <message>
        <source>Why it is only offered</source>
        <translation>Warum es nur zur Wahl steht</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>In the archive</source>
        <translation>Im Archiv</translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln ausgewählt</numerusform>
            <numerusform>%Ln ausgewählt</numerusform>
        </translation>
    </message>
    <message>
        <source>A correction applies to each selected book.</source>
        <translation>Eine Korrektur gilt für jedes ausgewählte Buch.</translation>
    </message>
</context>
<context>
    <name>Importer::DropOverlay</name>
    <message>
        <source>Drop to see what they are</source>
        <translation>Loslassen, um zu sehen, was es ist</translation>
    </message>
</context>
<context>
    <name>Importer::EntryStore</name>
    <message>
        <source>Correction</source>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>New order</source>
        <translation>Neue Reihenfolge</translation>
    </message>
</context>
<context>
    <name>Importer::ExportDialog</name>
    <message>
        <source>&amp;Write the shelf’s details into the copies</source>
        <translation>&amp;Angaben des Regals in die Kopien schreiben</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>Show the &amp;folder</source>
        <translation>&amp;Ordner anzeigen</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln book(s)</source>
        <translation>
            <numerusform>%Ln Buch exportieren</numerusform>
            <numerusform>%Ln Bücher exportieren</numerusform>
        </translation>
    </message>
    <message>
        <source>Copies go to a folder or an e-reader. What is there already is not overwritten, unless it is an earlier export.</source>
        <translation>Kopien kommen in einen Ordner oder auf einen E-Reader. Was dort schon liegt, wird nur überschrieben, wenn es aus einem früheren Export stammt.</translation>
    </message>
    <message>
        <source>Folder or device</source>
        <translation>Ordner oder Gerät</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>&amp;Wählen …</translation>
    </message>
    <message>
        <source>The best version of each book</source>
        <translation>Die beste Fassung jedes Buchs</translation>
    </message>
    <message>
        <source>All versions</source>
        <translation>Alle Fassungen</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Nur %1</translation>
    </message>
    <message>
        <source>Author / Series / 02 - Title</source>
        <translation>Autor / Reihe / 02 - Titel</translation>
    </message>
    <message>
        <source>Author / Title</source>
        <translation>Autor / Titel</translation>
    </message>
    <message>
        <source>Author - Title</source>
        <translation>Autor - Titel</translation>
    </message>
    <message>
        <source>To</source>
        <extracomment>Ahead of the folder or device that books are exported to.</extracomment>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Names</source>
        <extracomment>Ahead of the pattern for the names of files.</extracomment>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Export to a folder</source>
        <translation>In einen Ordner exportieren</translation>
    </message>
    <message>
        <source>It has no file of that format.</source>
        <translation>Es hat keine Datei in diesem Format.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export läuft …</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <extracomment>A book&apos;s title, and what went wrong with it.</extracomment>
        <translation>„%1“: %2</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Und %Ln mehr.</numerusform>
            <numerusform>Und %Ln weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>Fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>Ausgelassen: %1</translation>
    </message>
    <message>
        <source>Exported: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>Exportiert: %1</translation>
    </message>
    <message>
        <source>Already there: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>Schon vorhanden: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) not reached.</source>
        <translation>
            <numerusform>%Ln Datei kam nicht mehr an die Reihe.</numerusform>
            <numerusform>%Ln Dateien kamen nicht mehr an die Reihe.</numerusform>
        </translation>
    </message>
    <message>
        <source>If they went to a device, eject it before you unplug it.</source>
        <translation>Werfen Sie ein Gerät aus, bevor Sie es abziehen.</translation>
    </message>
    <message>
        <source>Nothing was copied</source>
        <translation>Es wurde nichts kopiert</translation>
    </message>
    <message>
        <source>The export was cancelled</source>
        <translation>Der Export wurde abgebrochen</translation>
    </message>
    <message>
        <source>The export could not be finished</source>
        <translation>Der Export konnte nicht abgeschlossen werden</translation>
    </message>
</context>
<context>
    <name>Importer::FileRow</name>
    <message>
        <source>In place</source>
        <translation>Am Ort belassen</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Suchen …</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>More for this file</source>
        <translation>Mehr zu dieser Datei</translation>
    </message>
    <message>
        <source>Show in &amp;folder</source>
        <translation>Im &amp;Ordner anzeigen</translation>
    </message>
    <message>
        <source>&amp;Remove this file…</source>
        <translation>Diese Datei &amp;entfernen …</translation>
    </message>
    <message>
        <source>Imported as %1</source>
        <translation>Importiert als %1</translation>
    </message>
    <message>
        <source>Open &amp;with…</source>
        <translation>Öffnen &amp;mit …</translation>
    </message>
    <message>
        <source>&amp;Make it a book of its own</source>
        <translation>Als eigenes &amp;Buch führen</translation>
    </message>
</context>
<context>
    <name>Importer::FormatChooser</name>
    <message>
        <source>Download as</source>
        <translation>Herunterladen als</translation>
    </message>
</context>
<context>
    <name>Importer::ImportTab</name>
    <message>
        <source>Clear the list?</source>
        <translation>Liste leeren?</translation>
    </message>
    <message>
        <source>&amp;Clear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message numerus="yes">
        <source>Make %Ln book(s) versions of one?</source>
        <translation>
            <numerusform>%Ln Buch zur Fassung eines anderen machen?</numerusform>
            <numerusform>%Ln Bücher zu Fassungen eines Buchs machen?</numerusform>
        </translation>
    </message>
    <message>
        <source>With the same title and authors, they are one book on the shelf. Each file is kept.</source>
        <translation>Mit gleichem Titel und gleichen Autoren sind sie im Regal ein Buch. Jede Datei bleibt erhalten.</translation>
    </message>
    <message>
        <source>The corrections in the list have not been imported, and would be lost.</source>
        <translation>Die Korrekturen in der Liste sind noch nicht importiert und gingen verloren.</translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln original(s) to the trash?</source>
        <translation>
            <numerusform>%Ln Original in den Papierkorb verschieben?</numerusform>
            <numerusform>%Ln Originale in den Papierkorb verschieben?</numerusform>
        </translation>
    </message>
    <message>
        <source>Each is read again, and goes only if the shelf has all of it. What was left out stays, and so does a calibre library.</source>
        <translation>Jedes wird erneut gelesen und nur verschoben, wenn das Regal es vollständig hat. Ausgelassenes bleibt, ebenso eine calibre-Bibliothek.</translation>
    </message>
    <message>
        <source>&amp;Move to the trash</source>
        <translation>In den &amp;Papierkorb</translation>
    </message>
    <message>
        <source>Choose the new file</source>
        <translation>Neue Datei wählen</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Aufteilen</translation>
    </message>
</context>
<context>
    <name>Importer::Intake</name>
    <message numerus="yes">
        <source>Downloading %Ln link(s)</source>
        <translation>
            <numerusform>%Ln Link wird geladen</numerusform>
            <numerusform>%Ln Links werden geladen</numerusform>
        </translation>
    </message>
    <message>
        <source>Looking at files: %L1 found</source>
        <translation>Dateien werden untersucht: %L1 gefunden</translation>
    </message>
</context>
<context>
    <name>Importer::MainWindow</name>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Shelf</source>
        <translation>Regal</translation>
    </message>
    <message>
        <source>&amp;Book</source>
        <translation>B&amp;uch</translation>
    </message>
    <message>
        <source>Stop the import and quit?</source>
        <translation>Import abbrechen und beenden?</translation>
    </message>
    <message>
        <source>The books that are already on the shelf stay there.</source>
        <translation>Bücher, die schon im Regal stehen, bleiben dort.</translation>
    </message>
    <message>
        <source>&amp;Stop and quit</source>
        <translation>Abbrechen und &amp;beenden</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Add files…</source>
        <translation>Dateien h&amp;inzufügen …</translation>
    </message>
    <message>
        <source>Add a &amp;folder…</source>
        <translation>&amp;Ordner hinzufügen …</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Add a &amp;link…</source>
        <translation>&amp;Link hinzufügen …</translation>
    </message>
    <message>
        <source>Choose another &amp;shelf…</source>
        <translation>Anderes &amp;Regal wählen …</translation>
    </message>
    <message>
        <source>Choose a shelf</source>
        <translation>Regal wählen</translation>
    </message>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>Ordner b&amp;eobachten …</translation>
    </message>
    <message>
        <source>Watch a folder</source>
        <translation>Ordner beobachten</translation>
    </message>
    <message>
        <source>S&amp;top watching</source>
        <translation>&amp;Nicht mehr beobachten</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Paste files or links</source>
        <translation>Dateien oder Links &amp;einfügen</translation>
    </message>
    <message>
        <source>The clipboard holds no file and no link.</source>
        <translation>Die Zwischenablage enthält weder Datei noch Link.</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Tick &amp;all</source>
        <translation>&amp;Alle auswählen</translation>
    </message>
    <message>
        <source>Tick &amp;none</source>
        <translation>&amp;Keine auswählen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Collapse all groups</source>
        <translation>Alle Gruppen &amp;zuklappen</translation>
    </message>
    <message>
        <source>&amp;Expand all groups</source>
        <translation>Alle Gruppen &amp;aufklappen</translation>
    </message>
    <message>
        <source>S&amp;ystem colours</source>
        <translation>&amp;Systemfarben</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>Ü&amp;ber</translation>
    </message>
    <message>
        <source>Tells what your files really are, and puts the books on a shelf.</source>
        <translation>Erkennt, was Ihre Dateien wirklich sind, und stellt die Bücher ins Regal.</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>Link hinzufügen</translation>
    </message>
    <message>
        <source>%1 is not an http or https address.</source>
        <translation>%1 ist keine http- oder https-Adresse.</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Reiter</translation>
    </message>
    <message>
        <source>The address of a book or a catalogue on the web:</source>
        <translation>Adresse eines Buchs oder Katalogs im Web:</translation>
    </message>
    <message>
        <source>The watched folder %1 is missing.</source>
        <translation>Der beobachtete Ordner %1 fehlt.</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Suchen …</translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation>Nicht mehr beobachten</translation>
    </message>
    <message>
        <source>Quit?</source>
        <translation>Beenden?</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tasten</translation>
    </message>
    <message>
        <source>%1 does not answer over https. Try http?</source>
        <translation>%1 antwortet nicht über https. Mit http versuchen?</translation>
    </message>
    <message>
        <source>Others on the network can then read all that is sent, passwords too.</source>
        <translation>Andere im Netzwerk können dann alles Gesendete mitlesen, auch Passwörter.</translation>
    </message>
    <message>
        <source>&amp;Try http</source>
        <translation>Mit &amp;http versuchen</translation>
    </message>
</context>
<context>
    <name>Importer::OutcomeModel</name>
    <message>
        <source>The import was cancelled.</source>
        <translation>Der Import wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The search hid it, or it came later.</source>
        <translation>Die Suche hat es ausgeblendet, oder es kam später.</translation>
    </message>
    <message>
        <source>It was not ticked.</source>
        <translation>Es war nicht ausgewählt.</translation>
    </message>
    <message>
        <source>It is an exact copy of %1.</source>
        <translation>Das ist eine genaue Kopie von %1.</translation>
    </message>
    <message>
        <source>The original is in the trash.</source>
        <translation>Das Original ist im Papierkorb.</translation>
    </message>
    <message>
        <source>The original stays.</source>
        <translation>Das Original bleibt.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
</context>
<context>
    <name>Importer::RecentCatalogues</name>
    <message>
        <source>&amp;Recent catalogues</source>
        <translation>Letzte &amp;Kataloge</translation>
    </message>
    <message>
        <source>&amp;Forget them</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>Keep this catalogue among the recent ones?</source>
        <translation>Diesen Katalog unter den letzten Katalogen behalten?</translation>
    </message>
    <message>
        <source>Its address holds a key, which would be saved in the settings as plain text.</source>
        <translation>Seine Adresse enthält einen Schlüssel, der im Klartext in den Einstellungen gespeichert würde.</translation>
    </message>
    <message>
        <source>&amp;Keep it</source>
        <translation>&amp;Behalten</translation>
    </message>
</context>
<context>
    <name>Importer::RepairDialog</name>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Reparieren</translation>
    </message>
    <message>
        <source>Check and Repair</source>
        <translation>Prüfen und reparieren</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Repairing the shelf…</source>
        <translation>Das Regal wird repariert …</translation>
    </message>
    <message>
        <source>No book is deleted.</source>
        <translation>Kein Buch wird gelöscht.</translation>
    </message>
    <message>
        <source>Checking the shelf…</source>
        <translation>Das Regal wird geprüft …</translation>
    </message>
    <message>
        <source>Each book is read and compared with its record.</source>
        <translation>Jedes Buch wird gelesen und mit seinem Eintrag verglichen.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Und %Ln mehr.</numerusform>
            <numerusform>Und %Ln weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is in order</source>
        <translation>Das Regal ist in Ordnung</translation>
    </message>
    <message>
        <source>Every book is there, and unchanged.</source>
        <translation>Jedes Buch ist da und unverändert.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s) found</source>
        <translation>
            <numerusform>%Ln Problem gefunden</numerusform>
            <numerusform>%Ln Probleme gefunden</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair finds books that were renamed or moved, takes in those that are not listed, draws lost covers and rebuilds a damaged database. It deletes no book.</source>
        <translation>Die Reparatur findet umbenannte oder verschobene Bücher, nimmt nicht verzeichnete auf, erzeugt verlorene Cover neu und baut eine beschädigte Datenbank wieder auf. Sie löscht kein Buch.</translation>
    </message>
    <message>
        <source>Left to you</source>
        <translation>Von Ihnen zu erledigen</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Repariert</translation>
    </message>
    <message>
        <source>The shelf could not be repaired</source>
        <translation>Das Regal konnte nicht repariert werden</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s) left</source>
        <translation>
            <numerusform>%Ln Problem bleibt</numerusform>
            <numerusform>%Ln Probleme bleiben</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is repaired</source>
        <translation>Das Regal ist repariert</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewActions</name>
    <message>
        <source>Correct</source>
        <translation>Korrigieren</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewModel</name>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln Datei</numerusform>
            <numerusform>%Ln Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is Offered or Other files, and %2 is a format.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln Buch</numerusform>
            <numerusform>%Ln Bücher</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln Eintrag</numerusform>
            <numerusform>%Ln Einträge</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in “%2”</source>
        <extracomment>%1 is a word such as Sounds or Figures, and %2 the name of a folder.</extracomment>
        <translation>%1 in „%2“</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewPage</name>
    <message>
        <source>Order</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>By file name</source>
        <translation>Nach Dateiname</translation>
    </message>
    <message>
        <source>By title</source>
        <translation>Nach Titel</translation>
    </message>
    <message>
        <source>By author</source>
        <translation>Nach Autor</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>Nach Größe</translation>
    </message>
    <message>
        <source>&amp;Clear list</source>
        <translation>&amp;Liste leeren</translation>
    </message>
    <message>
        <source>Where the books go</source>
        <translation>Wohin die Bücher kommen</translation>
    </message>
    <message>
        <source>Copy to the shelf</source>
        <translation>Ins Regal kopieren</translation>
    </message>
    <message>
        <source>Leave in place</source>
        <translation>Am Ort belassen</translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>Nichts zu importieren</translation>
    </message>
    <message>
        <source>Width of the sidebar</source>
        <translation>Breite der Seitenleiste</translation>
    </message>
    <message>
        <source>Width of the details</source>
        <translation>Breite der Details</translation>
    </message>
    <message>
        <source>List %1 in place</source>
        <extracomment>%1 is as &quot;2 books&quot;, or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>%1 am Ort verzeichnen</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>The shelf is missing: %1</source>
        <translation>Das Regal fehlt: %1</translation>
    </message>
    <message>
        <source>Shelf: %1</source>
        <translation>Regal: %1</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewSidebar</name>
    <message>
        <source>Formats</source>
        <translation>Formate</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Bücher</translation>
    </message>
    <message>
        <source>Comics</source>
        <translation>Comics</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Show only</source>
        <translation>Nur anzeigen</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewView</name>
    <message>
        <source>Files, by format</source>
        <translation>Dateien nach Format</translation>
    </message>
    <message>
        <source>Nothing here matches the search.</source>
        <translation>Hier passt nichts zur Suche.</translation>
    </message>
</context>
<context>
    <name>Importer::Session</name>
    <message>
        <source>%1 is busy. Waiting %L2 s to try again.</source>
        <translation>%1 ist ausgelastet. Neuer Versuch in %L2 s.</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfHeader</name>
    <message>
        <source>Order</source>
        <translation>Reihenfolge</translation>
    </message>
    <message>
        <source>By title</source>
        <translation>Nach Titel</translation>
    </message>
    <message>
        <source>By author</source>
        <translation>Nach Autor</translation>
    </message>
    <message>
        <source>By series</source>
        <translation>Nach Reihe</translation>
    </message>
    <message>
        <source>By format</source>
        <translation>Nach Format</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>Nach Größe</translation>
    </message>
    <message>
        <source>By date added</source>
        <translation>Nach Importdatum</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>Reihenfolge umkehren</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>Cover</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>By rating</source>
        <translation>Nach Bewertung</translation>
    </message>
    <message>
        <source>Descending</source>
        <translation>Absteigend</translation>
    </message>
    <message>
        <source>Ascending</source>
        <translation>Aufsteigend</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfModel</name>
    <message>
        <source>Protected</source>
        <translation>Geschützt</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>No. %1</source>
        <extracomment>The number of a book in its series.</extracomment>
        <translation>Nr. %1</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Reihe</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Importiert</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Bewertung</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfService</name>
    <message>
        <source>“%1”: %2</source>
        <extracomment>A book&apos;s title, and what went wrong with it.</extracomment>
        <translation>„%1“: %2</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Und %Ln mehr.</numerusform>
            <numerusform>Und %Ln weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>Removal</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Wiederholt: %1</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>Zurückgenommen: %1</translation>
    </message>
    <message>
        <source>The shelf is no longer in %1.</source>
        <translation>Das Regal ist nicht mehr in %1.</translation>
    </message>
    <message>
        <source>The folder %1 is not there. Is the device connected?</source>
        <translation>Der Ordner %1 ist nicht da. Ist das Gerät angeschlossen?</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfSidebar</name>
    <message>
        <source>Parts of the shelf</source>
        <translation>Bereiche des Regals</translation>
    </message>
    <message>
        <source>&amp;Undo this import…</source>
        <translation>Diesen Import &amp;rückgängig machen …</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Neuer Name</translation>
    </message>
    <message>
        <source>&amp;Rename or merge</source>
        <translation>&amp;Umbenennen oder zusammenführen</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>E&amp;xportieren …</translation>
    </message>
    <message>
        <source>Re&amp;move this tag…</source>
        <translation>Diesen Tag &amp;entfernen …</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfSidebarModel</name>
    <message>
        <source>All books</source>
        <translation>Alle Bücher</translation>
    </message>
    <message>
        <source>Missing files</source>
        <translation>Fehlende Dateien</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>Formate</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>Autoren</translation>
    </message>
    <message>
        <source>Book series</source>
        <translation>Reihen</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Importe</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln Buch</numerusform>
            <numerusform>%Ln Bücher</numerusform>
        </translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>Bewertungen</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfTab</name>
    <message>
        <source>The shelf is empty. Drop books on this window to add them.</source>
        <translation>Das Regal ist leer. Ziehen Sie Bücher in dieses Fenster, um sie hinzuzufügen.</translation>
    </message>
    <message>
        <source>Check and &amp;Repair…</source>
        <translation>&amp;Prüfen und reparieren …</translation>
    </message>
    <message>
        <source>“%1” is back</source>
        <translation>„%1“ ist wieder da</translation>
    </message>
    <message>
        <source>Width of the sidebar</source>
        <translation>Breite der Seitenleiste</translation>
    </message>
    <message>
        <source>Width of the details</source>
        <translation>Breite der Details</translation>
    </message>
    <message>
        <source>&amp;Locate the shelf…</source>
        <translation>Regal &amp;suchen …</translation>
    </message>
    <message>
        <source>Undo the last &amp;import…</source>
        <translation>Letzten &amp;Import rückgängig machen …</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more file(s) found there</source>
        <translation>
            <numerusform>%Ln weitere Datei dort gefunden</numerusform>
            <numerusform>%Ln weitere Dateien dort gefunden</numerusform>
        </translation>
    </message>
    <message>
        <source>La&amp;rger covers</source>
        <translation>&amp;Größere Cover</translation>
    </message>
    <message>
        <source>S&amp;maller covers</source>
        <translation>&amp;Kleinere Cover</translation>
    </message>
    <message>
        <source>&amp;Stack each series</source>
        <translation>&amp;Reihen stapeln</translation>
    </message>
    <message>
        <source>Sort &amp;again</source>
        <translation>&amp;Neu sortieren</translation>
    </message>
    <message numerus="yes">
        <source>Take the tag “%1” off %Ln book(s)?</source>
        <translation>
            <numerusform>Den Tag „%1“ von %Ln Buch entfernen?</numerusform>
            <numerusform>Den Tag „%1“ von %Ln Büchern entfernen?</numerusform>
        </translation>
    </message>
    <message>
        <source>The books stay on the shelf.</source>
        <translation>Die Bücher bleiben im Regal.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Merge “%1” into “%2”?</source>
        <translation>„%1“ mit „%2“ zusammenführen?</translation>
    </message>
    <message numerus="yes">
        <source>This corrects %Ln book(s).</source>
        <translation>
            <numerusform>Das korrigiert %Ln Buch.</numerusform>
            <numerusform>Das korrigiert %Ln Bücher.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>&amp;Zusammenführen</translation>
    </message>
    <message>
        <source>Remove the tag</source>
        <translation>Tag entfernen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>The shelf is no longer at %1.</source>
        <translation>Das Regal liegt nicht mehr unter %1.</translation>
    </message>
    <message>
        <source>It may have been moved, or be on a drive that is not connected.</source>
        <translation>Vielleicht wurde es verschoben oder liegt auf einem Laufwerk, das nicht angeschlossen ist.</translation>
    </message>
    <message>
        <source>Its folder is %1.</source>
        <translation>Sein Ordner ist %1.</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfViews</name>
    <message>
        <source>No book matches.</source>
        <translation>Kein Buch passt.</translation>
    </message>
    <message>
        <source>Books on the shelf</source>
        <translation>Bücher im Regal</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Search all books</source>
        <translation>Alle Bücher durchsuchen</translation>
    </message>
</context>
<context>
    <name>Importer::StarField</name>
    <message>
        <source>Click a star, or type a number from 0 to 5.</source>
        <translation>Klicken Sie auf einen Stern oder tippen Sie eine Zahl von 0 bis 5.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln star(s)</source>
        <translation>
            <numerusform>%Ln Stern</numerusform>
            <numerusform>%Ln Sterne</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::SummaryPage</name>
    <message>
        <source>&amp;Back to the list</source>
        <translation>&amp;Zurück zur Liste</translation>
    </message>
    <message>
        <source>Show the &amp;shelf</source>
        <translation>Regal an&amp;sehen</translation>
    </message>
    <message>
        <source>Nothing was imported</source>
        <translation>Es wurde nichts importiert</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>&amp;Undo…</source>
        <translation>&amp;Rückgängig …</translation>
    </message>
    <message>
        <source>Move the originals to the &amp;trash…</source>
        <translation>Originale in den &amp;Papierkorb …</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Kopiert</translation>
    </message>
    <message>
        <source>Listed in place</source>
        <translation>Am Ort verzeichnet</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>Schon im Regal</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>To decide</source>
        <translation>Zu entscheiden</translation>
    </message>
    <message>
        <source>Keep the originals</source>
        <translation>Originale behalten</translation>
    </message>
    <message numerus="yes">
        <source>%Ln with a warning</source>
        <translation>
            <numerusform>%Ln mit Warnung</numerusform>
            <numerusform>%Ln mit Warnung</numerusform>
        </translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Bücher</translation>
    </message>
    <message>
        <source>%1 listed in place</source>
        <extracomment>%1 is as &quot;2 books&quot;, or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>%1 am Ort verzeichnet</translation>
    </message>
    <message>
        <source>%1 imported</source>
        <translation>%1 importiert</translation>
    </message>
    <message>
        <source>Shelf: %1</source>
        <translation>Regal: %1</translation>
    </message>
    <message>
        <source>It has no copies of them, so keep the originals.</source>
        <translation>Es hat keine Kopien davon. Behalten Sie die Originale.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln original(s) in the trash</source>
        <translation>
            <numerusform>%Ln Original im Papierkorb</numerusform>
            <numerusform>%Ln Originale im Papierkorb</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln kept</source>
        <translation>
            <numerusform>%Ln behalten</numerusform>
            <numerusform>%Ln behalten</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::WelcomePage</name>
    <message>
        <source>Drop books, folders or links here</source>
        <translation>Bücher, Ordner oder Links hier ablegen</translation>
    </message>
    <message>
        <source>See what each file really is, whatever its name.
Your originals are never changed.</source>
        <translation>Sehen Sie, was jede Datei wirklich ist, egal wie sie heißt.
Ihre Originale werden nie verändert.</translation>
    </message>
    <message>
        <source>The books go to %1</source>
        <translation>Die Bücher kommen nach %1</translation>
    </message>
</context>
<context>
    <name>Importer::WorkDetails</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Select a book to see or correct its details.</source>
        <translation>Wählen Sie ein Buch, um seine Angaben zu sehen oder zu korrigieren.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln ausgewählt</numerusform>
            <numerusform>%Ln ausgewählt</numerusform>
        </translation>
    </message>
    <message>
        <source>A correction applies to each selected book.</source>
        <translation>Eine Korrektur gilt für jedes ausgewählte Buch.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Und %Ln mehr.</numerusform>
            <numerusform>Und %Ln weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Ausgabe</translation>
    </message>
    <message numerus="yes">
        <source>%Ln page(s)</source>
        <translation>
            <numerusform>%Ln Seite</numerusform>
            <numerusform>%Ln Seiten</numerusform>
        </translation>
    </message>
    <message>
        <source>Read by %1</source>
        <translation>Gelesen von %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Importiert</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Umfang</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>%1 has been moved or deleted.</source>
        <translation>%1 wurde verschoben oder gelöscht.</translation>
    </message>
    <message>
        <source>No app could open %1.</source>
        <translation>Keine App konnte %1 öffnen.</translation>
    </message>
    <message>
        <source>No track was found in it.</source>
        <translation>Es wurde kein Titel darin gefunden.</translation>
    </message>
    <message>
        <source>It has been moved or deleted.</source>
        <translation>Die Datei wurde verschoben oder gelöscht.</translation>
    </message>
    <message>
        <source>Open with</source>
        <translation>Öffnen mit</translation>
    </message>
    <message>
        <source>No app says that it opens this format.</source>
        <translation>Keine App gibt an, dieses Format zu öffnen.</translation>
    </message>
    <message>
        <source>These apps open this format:</source>
        <translation>Diese Apps öffnen dieses Format:</translation>
    </message>
    <message>
        <source>Another program…</source>
        <translation>Ein anderes Programm …</translation>
    </message>
    <message>
        <source>%1 could not be started.</source>
        <translation>%1 konnte nicht gestartet werden.</translation>
    </message>
    <message>
        <source>%1 cannot be opened. %2</source>
        <translation>%1 lässt sich nicht öffnen. %2</translation>
    </message>
</context>
<context>
    <name>Licence</name>
    <message>
        <source>The licence is damaged. Download it again.</source>
        <translation>Die Lizenz ist beschädigt. Laden Sie sie erneut herunter.</translation>
    </message>
    <message>
        <source>The licence has no http or https link to its book.</source>
        <translation>Die Lizenz enthält keinen http- oder https-Link zu ihrem Buch.</translation>
    </message>
    <message>
        <source>The licence expired on %1. Get a new one from the shop or the library.</source>
        <translation>Die Lizenz ist am %1 abgelaufen. Holen Sie im Shop oder in der Bibliothek eine neue.</translation>
    </message>
    <message>
        <source>The licence’s book could not be downloaded. %1</source>
        <extracomment>%1 is a sentence on the cause.</extracomment>
        <translation>Das Buch zur Lizenz konnte nicht heruntergeladen werden. %1</translation>
    </message>
    <message>
        <source>The licence leads to a web page, not to its book.</source>
        <translation>Die Lizenz führt zu einer Webseite, nicht zu ihrem Buch.</translation>
    </message>
    <message>
        <source>The book’s length in bytes is %1, but its licence states %2.</source>
        <translation>Die Länge des Buchs in Bytes ist %1, seine Lizenz nennt aber %2.</translation>
    </message>
    <message>
        <source>The licence leads to a file that is no EPUB and no Readium package.</source>
        <translation>Die Lizenz führt zu einer Datei, die weder ein EPUB noch ein Readium-Paket ist.</translation>
    </message>
    <message>
        <source>The book does not have the hash that its licence states.</source>
        <translation>Das Buch hat nicht den Hashwert, den seine Lizenz nennt.</translation>
    </message>
    <message>
        <source>The book’s package could not be read.</source>
        <translation>Das Paket des Buchs konnte nicht gelesen werden.</translation>
    </message>
</context>
<context>
    <name>Listing</name>
    <message>
        <source>It is not the catalogue, but a note on how to sign in to it.</source>
        <translation>Das ist nicht der Katalog, sondern ein Hinweis zur Anmeldung.</translation>
    </message>
    <message>
        <source>The catalogue breaks off, so books may be missing.</source>
        <translation>Der Katalog bricht ab, daher können Bücher fehlen.</translation>
    </message>
    <message>
        <source>The catalogue offers no search.</source>
        <translation>Der Katalog bietet keine Suche an.</translation>
    </message>
    <message>
        <source>The link to the next page is no http or https address.</source>
        <translation>Der Link zur nächsten Seite ist keine http- oder https-Adresse.</translation>
    </message>
    <message>
        <source>The catalogue is too long to read to its end. Search it, or open a part of it.</source>
        <translation>Der Katalog ist zu lang, um ihn ganz zu lesen. Durchsuchen Sie ihn, oder öffnen Sie einen Teil.</translation>
    </message>
    <message>
        <source>It is a web page for signing in, not an OPDS catalogue. Try the catalogue’s address with a user name and a password in it.</source>
        <translation>Das ist eine Anmeldeseite, kein OPDS-Katalog. Versuchen Sie die Adresse des Katalogs mit Benutzername und Passwort darin.</translation>
    </message>
    <message>
        <source>It is a web page, not an OPDS catalogue.</source>
        <translation>Das ist eine Webseite, kein OPDS-Katalog.</translation>
    </message>
</context>
<context>
    <name>Offer</name>
    <message>
        <source>The catalogue gives no http or https link to it.</source>
        <translation>Der Katalog nennt keinen http- oder https-Link dazu.</translation>
    </message>
    <message>
        <source>It has to be borrowed, in a browser.</source>
        <translation>Es muss im Browser ausgeliehen werden.</translation>
    </message>
    <message>
        <source>It needs a subscription.</source>
        <translation>Es erfordert ein Abonnement.</translation>
    </message>
    <message>
        <source>The catalogue has only a sample of it.</source>
        <translation>Der Katalog hat nur eine Leseprobe davon.</translation>
    </message>
    <message>
        <source>It comes through a web page or another app, not as a file.</source>
        <translation>Es kommt über eine Webseite oder eine andere App, nicht als Datei.</translation>
    </message>
    <message>
        <source>It has to be bought, for %1 %2.</source>
        <extracomment>%1 is an amount, and %2 a code such as EUR.</extracomment>
        <translation>Es muss für %1 %2 gekauft werden.</translation>
    </message>
    <message>
        <source>It has to be bought, in a browser.</source>
        <translation>Es muss im Browser gekauft werden.</translation>
    </message>
</context>
<context>
    <name>Preparer</name>
    <message>
        <source>It is this shelf’s own database.</source>
        <translation>Das ist die Datenbank dieses Regals.</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>Die Datei hat sich beim Lesen verändert. Fügen Sie sie erneut hinzu, sobald sie vollständig ist.</translation>
    </message>
    <message>
        <source>It is a cover of this shelf’s.</source>
        <translation>Das ist ein Cover aus diesem Regal.</translation>
    </message>
</context>
<context>
    <name>Referral</name>
    <message>
        <source>The server names no address for the book.</source>
        <translation>Der Server nennt keine Adresse für das Buch.</translation>
    </message>
    <message>
        <source>The server points to an address that is not encrypted.</source>
        <translation>Der Server verweist auf eine unverschlüsselte Adresse.</translation>
    </message>
</context>
<context>
    <name>RepairRun</name>
    <message>
        <source>The database is made anew from the files.</source>
        <translation>Die Datenbank wird aus den Dateien neu erstellt.</translation>
    </message>
    <message>
        <source>The database is made anew. The damaged one is kept as %1.</source>
        <translation>Die Datenbank wird neu erstellt. Die beschädigte bleibt als %1 erhalten.</translation>
    </message>
    <message>
        <source>There is no shelf at %1.</source>
        <translation>Unter %1 gibt es kein Regal.</translation>
    </message>
    <message>
        <source>“%1” was renamed or moved here.</source>
        <translation>„%1“ wurde umbenannt oder hierher verschoben.</translation>
    </message>
    <message>
        <source>It has changed, and is still whole.</source>
        <translation>Die Datei wurde geändert und ist weiterhin vollständig.</translation>
    </message>
    <message>
        <source>Add “%1” again, or remove it.</source>
        <translation>Fügen Sie „%1“ erneut hinzu oder entfernen Sie das Buch.</translation>
    </message>
    <message>
        <source>Its name is not UTF-8. Rename it, and repair again.</source>
        <translation>Der Name ist kein UTF-8. Benennen Sie die Datei um und reparieren Sie erneut.</translation>
    </message>
    <message>
        <source>It is a second copy of “%1”.</source>
        <translation>Das ist eine zweite Kopie von „%1“.</translation>
    </message>
    <message>
        <source>It is on the shelf now, as “%1”.</source>
        <translation>Das Buch steht jetzt im Regal, als „%1“.</translation>
    </message>
    <message>
        <source>Its cover was lost, and it has none of its own.</source>
        <translation>Das Cover ging verloren, und das Buch hat kein eigenes.</translation>
    </message>
    <message>
        <source>Its cover is drawn again.</source>
        <translation>Das Cover wird neu erstellt.</translation>
    </message>
    <message>
        <source>It lies among the covers, and is none of them.</source>
        <translation>Die Datei liegt bei den Covern, ist aber keines davon.</translation>
    </message>
    <message>
        <source>It is the cover of no book.</source>
        <translation>Das Cover gehört zu keinem Buch.</translation>
    </message>
    <message>
        <source>It is on the shelf again as “%1”, with its corrections.</source>
        <translation>Das Buch steht wieder als „%1“ im Regal, mit seinen Korrekturen.</translation>
    </message>
    <message>
        <source>This picture is lost, so the book has only a thumbnail.</source>
        <translation>Dieses Bild ist verloren, das Buch hat daher nur eine Miniatur.</translation>
    </message>
    <message>
        <source>Its cover was lost, and drawing it again failed.</source>
        <translation>Das Cover ging verloren und ließ sich nicht neu erzeugen.</translation>
    </message>
</context>
<context>
    <name>Shelf</name>
    <message>
        <source>It has changed since it was imported.</source>
        <translation>Die Datei hat sich seit dem Import verändert.</translation>
    </message>
    <message>
        <source>This cover is missing.</source>
        <translation>Dieses Cover fehlt.</translation>
    </message>
    <message>
        <source>The database does not list it.</source>
        <translation>Die Datenbank führt diese Datei nicht.</translation>
    </message>
    <message>
        <source>It could not be read: %1</source>
        <translation>Die Datei konnte nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>The shelf could not be written to: %1</source>
        <translation>In das Regal konnte nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>The import was cancelled.</source>
        <translation>Der Import wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The shelf at %1 cannot be opened: %2</source>
        <extracomment>%1 is a folder, and %2 the cause.</extracomment>
        <translation>Das Regal in %1 kann nicht geöffnet werden: %2</translation>
    </message>
    <message>
        <source>The shelf’s database reported an error: %1</source>
        <translation>Die Datenbank des Regals meldete einen Fehler: %1</translation>
    </message>
    <message>
        <source>There is no shelf here. If its database was lost, “readium-shelf repair” rebuilds it from the files.</source>
        <translation>Hier gibt es kein Regal. Falls seine Datenbank verloren ging, stellt „readium-shelf repair“ sie aus den Dateien wieder her.</translation>
    </message>
    <message>
        <source>%1 is no picture that can be read.</source>
        <translation>%1 ist kein lesbares Bild.</translation>
    </message>
    <message>
        <source>It is no longer in the trash.</source>
        <translation>Die Datei ist nicht mehr im Papierkorb.</translation>
    </message>
    <message>
        <source>It is no longer on the shelf.</source>
        <translation>Das Buch steht nicht mehr im Regal.</translation>
    </message>
    <message>
        <source>That file is not this book: its bytes differ. Import it instead.</source>
        <translation>Diese Datei ist nicht dieses Buch: Ihr Inhalt weicht ab. Importieren Sie sie stattdessen.</translation>
    </message>
    <message>
        <source>It has books, but its database is missing.</source>
        <translation>Es enthält Bücher, aber seine Datenbank fehlt.</translation>
    </message>
    <message>
        <source>Check and Repair in the window, or “readium-shelf repair”, rebuilds it from the files.</source>
        <translation>„Prüfen und reparieren“ im Fenster oder „readium-shelf repair“ stellt sie aus den Dateien wieder her.</translation>
    </message>
    <message>
        <source>It needs %1, and the shelf’s disk has only %2 free.</source>
        <translation>Es braucht %1, und auf dem Laufwerk des Regals sind nur %2 frei.</translation>
    </message>
    <message>
        <source>It is a second database, which may have corrections that %1 lacks. To use it, give it that name and repair; otherwise move it away.</source>
        <translation>Das ist eine zweite Datenbank, die Korrekturen enthalten kann, die in %1 fehlen. Um sie zu verwenden, geben Sie ihr diesen Namen und reparieren Sie; sonst verschieben Sie sie.</translation>
    </message>
    <message>
        <source>Its file keeps its name. %1</source>
        <extracomment>%1 is a sentence on the cause.</extracomment>
        <translation>Die Datei behält ihren Namen. %1</translation>
    </message>
    <message>
        <source>It was added before the shelf kept what lies beneath a correction, and it has no file to read again.</source>
        <translation>Das Buch kam hinzu, bevor das Regal die Werte unter einer Korrektur aufbewahrte, und hat keine Datei, die sich neu lesen ließe.</translation>
    </message>
    <message>
        <source>It was added before the shelf kept what lies beneath a correction, so it was read again. What a sidecar or a catalogue said of it cannot be recovered.</source>
        <translation>Das Buch kam hinzu, bevor das Regal die Werte unter einer Korrektur aufbewahrte, und wurde daher neu gelesen. Angaben aus einer Begleitdatei oder einem Katalog lassen sich nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>It is in no series, so it cannot have a number in one.</source>
        <translation>Das Buch gehört zu keiner Reihe und kann daher keine Nummer darin haben.</translation>
    </message>
    <message>
        <source>The book that it is to be a version of is not on the shelf.</source>
        <translation>Das Buch, dessen Fassung es sein soll, steht nicht im Regal.</translation>
    </message>
    <message>
        <source>Its file was not found at %1. If it was renamed or moved, it is still there.</source>
        <translation>Die Datei wurde unter %1 nicht gefunden. Falls sie umbenannt oder verschoben wurde, ist sie noch vorhanden.</translation>
    </message>
    <message>
        <source>Its file stays at %1, where it was found.</source>
        <translation>Die Datei bleibt unter %1, wo sie gefunden wurde.</translation>
    </message>
</context>
<context>
    <name>SignInDialog</name>
    <message>
        <source>Sign in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>The password is kept until you quit.</source>
        <translation>Das Passwort wird bis zum Beenden behalten.</translation>
    </message>
    <message>
        <source>The connection is not encrypted. The password is kept until you quit.</source>
        <translation>Die Verbindung ist nicht verschlüsselt. Das Passwort wird bis zum Beenden behalten.</translation>
    </message>
    <message>
        <source>&amp;User name</source>
        <translation>&amp;Benutzername</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>&amp;Passwort</translation>
    </message>
    <message>
        <source>%1 refused the user name or the password.</source>
        <translation>%1 hat den Benutzernamen oder das Passwort abgelehnt.</translation>
    </message>
    <message>
        <source>%1 asks for a user name and a password.</source>
        <translation>%1 verlangt einen Benutzernamen und ein Passwort.</translation>
    </message>
    <message>
        <source>The server says: “%1”</source>
        <translation>Der Server meldet: „%1“</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Undo the import of %1?</source>
        <extracomment>%1 is as &quot;2 books&quot; or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>Den Import rückgängig machen (%1)?</translation>
    </message>
    <message>
        <source>Originals stay where they are. A copy whose original is gone goes to the trash.</source>
        <translation>Originale bleiben, wo sie sind. Eine Kopie, deren Original fehlt, kommt in den Papierkorb.</translation>
    </message>
    <message>
        <source>&amp;Undo the import</source>
        <translation>Import &amp;rückgängig machen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln Buch</numerusform>
            <numerusform>%Ln Bücher</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln file(s)</source>
        <extracomment>%1 is a number of books, such as &quot;2 books&quot;.</extracomment>
        <translation>
            <numerusform>%1 in %Ln Datei</numerusform>
            <numerusform>%1 in %Ln Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>Suche leeren</translation>
    </message>
</context>
</TS>
