<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Admission</name>
    <message>
        <source>%1 Download or copy it again.</source>
        <extracomment>%1 is a sentence on the damage.</extracomment>
        <translation>%1 Laden oder kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>It is a web page under a book’s name, often a sign-in or error page. Sign in to the site and download the book again.</source>
        <translation>Das ist eine Webseite unter dem Namen eines Buchs, oft eine Anmelde- oder Fehlerseite. Melden Sie sich auf der Website an und laden Sie das Buch erneut herunter.</translation>
    </message>
    <message>
        <source>Its name promises a book, but its format is %1. Check where it came from.</source>
        <translation>Der Name verspricht ein Buch, aber das Format ist %1. Prüfen Sie die Herkunft der Datei.</translation>
    </message>
    <message>
        <source>It is an archive with a password. Unpack it, then add what it holds.</source>
        <translation>Das ist ein Archiv mit Passwort. Entpacken Sie es und fügen Sie dann den Inhalt hinzu.</translation>
    </message>
    <message>
        <source>It is a ticket for a book, not the book. Open it in an app that supports Adobe DRM, which fetches the book.</source>
        <translation>Das ist ein Abholschein für ein Buch, nicht das Buch. Öffnen Sie ihn in einer App mit Adobe-DRM, die das Buch dann lädt.</translation>
    </message>
    <message>
        <source>It is a licence for a book, not the book. Open it in an app that supports LCP, which fetches the book.</source>
        <translation>Das ist eine Lizenz für ein Buch, nicht das Buch. Öffnen Sie sie in einer App mit LCP, die das Buch dann lädt.</translation>
    </message>
    <message>
        <source>It belongs to a catalogue of books. Add the catalogue’s address to a reading app.</source>
        <translation>Die Datei gehört zu einem Buchkatalog. Tragen Sie dessen Adresse in eine Lese-App ein.</translation>
    </message>
    <message>
        <source>It is not a publication: its format is %1.</source>
        <translation>Das ist keine Publikation: Das Format ist %1.</translation>
    </message>
    <message>
        <source>It is in no known format.</source>
        <translation>Das Format ist unbekannt.</translation>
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
</context>
<context>
    <name>Entry</name>
    <message>
        <source>Unreadable</source>
        <translation>Nicht lesbar</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>Schon im Regal</translation>
    </message>
    <message>
        <source>Protected</source>
        <translation>Geschützt</translation>
    </message>
    <message>
        <source>Wrong extension</source>
        <translation>Falsche Endung</translation>
    </message>
</context>
<context>
    <name>ImportRun</name>
    <message>
        <source>It is another version of “%1”.</source>
        <translation>Das ist eine andere Fassung von „%1“.</translation>
    </message>
</context>
<context>
    <name>Importer::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s) taken off the shelf</source>
        <translation>
            <numerusform>%Ln Buch aus dem Regal genommen</numerusform>
            <numerusform>%Ln Bücher aus dem Regal genommen</numerusform>
        </translation>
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
        <source>%1 has been moved or deleted.</source>
        <translation>%1 wurde verschoben oder gelöscht.</translation>
    </message>
    <message>
        <source>No app could open %1.</source>
        <translation>Keine App konnte %1 öffnen.</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln book(s) from the shelf?</source>
        <translation>
            <numerusform>%Ln Buch aus dem Regal entfernen?</numerusform>
            <numerusform>%Ln Bücher aus dem Regal entfernen?</numerusform>
        </translation>
    </message>
    <message>
        <source>Originals stay where they are. A copy whose original is gone goes to the trash.</source>
        <translation>Originale bleiben, wo sie sind. Eine Kopie, deren Original fehlt, kommt in den Papierkorb.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
</context>
<context>
    <name>Importer::DetailsPane</name>
    <message>
        <source>Import &amp;anyway</source>
        <translation>&amp;Trotzdem importieren</translation>
    </message>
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
        <source>The shelf already has this very file.</source>
        <translation>Genau diese Datei steht schon im Regal.</translation>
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
</context>
<context>
    <name>Importer::DropOverlay</name>
    <message>
        <source>Drop to see what they are</source>
        <translation>Loslassen, um zu sehen, was es ist</translation>
    </message>
</context>
<context>
    <name>Importer::Intake</name>
    <message>
        <source>Looking at files: %L1 of %L2</source>
        <translation>Dateien werden untersucht: %L1 von %L2</translation>
    </message>
    <message numerus="yes">
        <source>Downloading %Ln link(s)</source>
        <translation>
            <numerusform>%Ln Link wird geladen</numerusform>
            <numerusform>%Ln Links werden geladen</numerusform>
        </translation>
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
    <message numerus="yes">
        <source>%Ln book(s) imported from the watched folder</source>
        <translation>
            <numerusform>%Ln Buch aus dem beobachteten Ordner importiert</numerusform>
            <numerusform>%Ln Bücher aus dem beobachteten Ordner importiert</numerusform>
        </translation>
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
        <source>&amp;Undo the last import…</source>
        <translation>Letzten Import &amp;rückgängig machen …</translation>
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
        <source>The address of a book on the web:</source>
        <translation>Adresse eines Buchs im Web:</translation>
    </message>
    <message>
        <source>%1 is not an http or https address.</source>
        <translation>%1 ist keine http- oder https-Adresse.</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewModel</name>
    <message>
        <source>Needs attention</source>
        <translation>Zu prüfen</translation>
    </message>
    <message>
        <source>Not publications</source>
        <translation>Keine Publikationen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln Datei</numerusform>
            <numerusform>%Ln Dateien</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ReviewPage</name>
    <message>
        <source>Go to these files</source>
        <translation>Zu diesen Dateien springen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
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
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln Buch</numerusform>
            <numerusform>%Ln Bücher</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln need(s) attention</source>
        <translation>
            <numerusform>%Ln zu prüfen</numerusform>
            <numerusform>%Ln zu prüfen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other file(s)</source>
        <translation>
            <numerusform>%Ln andere Datei</numerusform>
            <numerusform>%Ln andere Dateien</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %Ln book(s)</source>
        <translation>
            <numerusform>%Ln Buch importieren</numerusform>
            <numerusform>%Ln Bücher importieren</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>Nichts zu importieren</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewView</name>
    <message>
        <source>Files, by format</source>
        <translation>Dateien nach Format</translation>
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
</context>
<context>
    <name>Importer::ShelfTab</name>
    <message>
        <source>Books on the shelf</source>
        <translation>Bücher im Regal</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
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
        <source>All formats</source>
        <translation>Alle Formate</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln Buch</numerusform>
            <numerusform>%Ln Bücher</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is empty. Drop books on this window to add them.</source>
        <translation>Das Regal ist leer. Ziehen Sie Bücher in dieses Fenster, um sie hinzuzufügen.</translation>
    </message>
    <message>
        <source>No book matches.</source>
        <translation>Kein Buch passt.</translation>
    </message>
</context>
<context>
    <name>Importer::SummaryPage</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Back to the list</source>
        <translation>&amp;Zurück zur Liste</translation>
    </message>
    <message>
        <source>Show the &amp;shelf</source>
        <translation>Regal an&amp;sehen</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s) imported</source>
        <translation>
            <numerusform>%Ln Buch importiert</numerusform>
            <numerusform>%Ln Bücher importiert</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was imported</source>
        <translation>Es wurde nichts importiert</translation>
    </message>
    <message numerus="yes">
        <source>%Ln could not be imported</source>
        <translation>
            <numerusform>%Ln konnte nicht importiert werden</numerusform>
            <numerusform>%Ln konnten nicht importiert werden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln already on the shelf</source>
        <translation>
            <numerusform>%Ln schon im Regal</numerusform>
            <numerusform>%Ln schon im Regal</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cancelled</source>
        <translation>
            <numerusform>%Ln abgebrochen</numerusform>
            <numerusform>%Ln abgebrochen</numerusform>
        </translation>
    </message>
    <message>
        <source>Good to know</source>
        <translation>Gut zu wissen</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>und %Ln weitere</numerusform>
            <numerusform>und %Ln weitere</numerusform>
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
</context>
<context>
    <name>Preparer</name>
    <message>
        <source>It is already on the shelf, as “%1”.</source>
        <translation>Das Buch steht schon im Regal, als „%1“.</translation>
    </message>
    <message>
        <source>It is this shelf’s own database.</source>
        <translation>Das ist die Datenbank dieses Regals.</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>Die Datei hat sich beim Lesen verändert. Fügen Sie sie erneut hinzu, sobald sie vollständig ist.</translation>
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
        <source>Its part “%1” could not be read.</source>
        <translation>Der Teil „%1“ konnte nicht gelesen werden.</translation>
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
</context>
</TS>
