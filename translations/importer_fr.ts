<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name>Admission</name>
    <message>
        <source>%1 Download or copy it again.</source>
        <extracomment>%1 is a sentence on the damage.</extracomment>
        <translation>%1 Téléchargez-le ou copiez-le de nouveau.</translation>
    </message>
    <message>
        <source>It is a web page under a book’s name, often a sign-in or error page. Sign in to the site and download the book again.</source>
        <translation>C’est une page web sous un nom de livre, souvent une page de connexion ou d’erreur. Connectez-vous au site et téléchargez de nouveau le livre.</translation>
    </message>
    <message>
        <source>Its name promises a book, but its format is %1. Check where it came from.</source>
        <translation>Son nom annonce un livre, mais son format est %1. Vérifiez sa provenance.</translation>
    </message>
    <message>
        <source>It is an archive with a password. Unpack it, then add what it holds.</source>
        <translation>C’est une archive protégée par un mot de passe. Décompressez-la, puis ajoutez son contenu.</translation>
    </message>
    <message>
        <source>It is a ticket for a book, not the book. Open it in an app that supports Adobe DRM, which fetches the book.</source>
        <translation>C’est un ticket pour un livre, pas le livre. Ouvrez-le dans une application compatible avec le DRM d’Adobe, qui récupérera le livre.</translation>
    </message>
    <message>
        <source>It is a licence for a book, not the book. Open it in an app that supports LCP, which fetches the book.</source>
        <translation>C’est une licence pour un livre, pas le livre. Ouvrez-la dans une application compatible LCP, qui récupérera le livre.</translation>
    </message>
    <message>
        <source>It belongs to a catalogue of books. Add the catalogue’s address to a reading app.</source>
        <translation>Il fait partie d’un catalogue de livres. Ajoutez l’adresse du catalogue à une application de lecture.</translation>
    </message>
    <message>
        <source>It is not a publication: its format is %1.</source>
        <translation>Ce n’est pas une publication&#xa0;: son format est %1.</translation>
    </message>
    <message>
        <source>It is in no known format.</source>
        <translation>Son format est inconnu.</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>A newer version of this program made it. Update the program to open it.</source>
        <translation>Elle a été créée par une version plus récente de ce programme. Mettez-le à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>Its database belongs to another program.</source>
        <translation>Sa base de données appartient à un autre programme.</translation>
    </message>
</context>
<context>
    <name>Entry</name>
    <message>
        <source>Unreadable</source>
        <translation>Illisible</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Endommagé</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>Déjà sur l’étagère</translation>
    </message>
    <message>
        <source>Protected</source>
        <translation>Protégé</translation>
    </message>
    <message>
        <source>Wrong extension</source>
        <translation>Mauvaise extension</translation>
    </message>
</context>
<context>
    <name>ImportRun</name>
    <message>
        <source>It is another version of “%1”.</source>
        <translation>C’est une autre version de «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>Importer::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s) taken off the shelf</source>
        <translation>
            <numerusform>%Ln livre retiré de l’étagère</numerusform>
            <numerusform>%Ln livres retirés de l’étagère</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln moved to the trash</source>
        <translation>
            <numerusform>%Ln mis à la corbeille</numerusform>
            <numerusform>%Ln mis à la corbeille</numerusform>
        </translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>Surveillance de %1</translation>
    </message>
    <message>
        <source>Importing: %L1 of %L2</source>
        <translation>Importation&#xa0;: %L1 sur %L2</translation>
    </message>
</context>
<context>
    <name>Importer::BookActions</name>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Ouvrir</translation>
    </message>
    <message>
        <source>Show in &amp;folder</source>
        <translation>Afficher dans le &amp;dossier</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>&amp;Retirer…</translation>
    </message>
    <message>
        <source>%1 has been moved or deleted.</source>
        <translation>%1 a été déplacé ou supprimé.</translation>
    </message>
    <message>
        <source>No app could open %1.</source>
        <translation>Aucune application n’a pu ouvrir %1.</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln book(s) from the shelf?</source>
        <translation>
            <numerusform>Retirer %Ln livre de l’étagère&#xa0;?</numerusform>
            <numerusform>Retirer %Ln livres de l’étagère&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>Originals stay where they are. A copy whose original is gone goes to the trash.</source>
        <translation>Les originaux restent à leur place. Une copie dont l’original a disparu va à la corbeille.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
</context>
<context>
    <name>Importer::DetailsPane</name>
    <message>
        <source>Import &amp;anyway</source>
        <translation>Importer &amp;quand même</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Select a file to see what it is, and why.</source>
        <translation>Sélectionnez un fichier pour savoir ce qu’il est, et pourquoi.</translation>
    </message>
    <message>
        <source>Why it stays out</source>
        <translation>Pourquoi il est écarté</translation>
    </message>
    <message>
        <source>The shelf already has this very file.</source>
        <translation>Ce même fichier est déjà sur l’étagère.</translation>
    </message>
    <message>
        <source>Its name says %1. The copy on the shelf gets the right extension.</source>
        <translation>Son nom indique %1. La copie sur l’étagère recevra la bonne extension.</translation>
    </message>
    <message>
        <source>The copy on the shelf is packed as reading apps expect.</source>
        <translation>La copie sur l’étagère sera empaquetée comme l’attendent les applications de lecture.</translation>
    </message>
    <message>
        <source>Good to know</source>
        <translation>Bon à savoir</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Indices</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
</context>
<context>
    <name>Importer::DropOverlay</name>
    <message>
        <source>Drop to see what they are</source>
        <translation>Déposez pour savoir ce que c’est</translation>
    </message>
</context>
<context>
    <name>Importer::Intake</name>
    <message>
        <source>Looking at files: %L1 of %L2</source>
        <translation>Examen des fichiers&#xa0;: %L1 sur %L2</translation>
    </message>
    <message numerus="yes">
        <source>Downloading %Ln link(s)</source>
        <translation>
            <numerusform>Téléchargement de %Ln lien</numerusform>
            <numerusform>Téléchargement de %Ln liens</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::MainWindow</name>
    <message>
        <source>Import</source>
        <translation>Importation</translation>
    </message>
    <message>
        <source>Shelf</source>
        <translation>Étagère</translation>
    </message>
    <message>
        <source>&amp;Book</source>
        <translation>&amp;Livre</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s) imported from the watched folder</source>
        <translation>
            <numerusform>%Ln livre importé du dossier surveillé</numerusform>
            <numerusform>%Ln livres importés du dossier surveillé</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop the import and quit?</source>
        <translation>Arrêter l’importation et quitter&#xa0;?</translation>
    </message>
    <message>
        <source>The books that are already on the shelf stay there.</source>
        <translation>Les livres déjà sur l’étagère y restent.</translation>
    </message>
    <message>
        <source>&amp;Stop and quit</source>
        <translation>&amp;Arrêter et quitter</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Add files…</source>
        <translation>Ajouter des f&amp;ichiers…</translation>
    </message>
    <message>
        <source>Add a &amp;folder…</source>
        <translation>Ajouter un &amp;dossier…</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>Ajouter un dossier</translation>
    </message>
    <message>
        <source>Add a &amp;link…</source>
        <translation>Ajouter &amp;un lien…</translation>
    </message>
    <message>
        <source>Choose another &amp;shelf…</source>
        <translation>&amp;Choisir une autre étagère…</translation>
    </message>
    <message>
        <source>Choose a shelf</source>
        <translation>Choisir une étagère</translation>
    </message>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>&amp;Surveiller un dossier…</translation>
    </message>
    <message>
        <source>Watch a folder</source>
        <translation>Surveiller un dossier</translation>
    </message>
    <message>
        <source>S&amp;top watching</source>
        <translation>&amp;Arrêter la surveillance</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Édition</translation>
    </message>
    <message>
        <source>&amp;Undo the last import…</source>
        <translation>&amp;Annuler la dernière importation…</translation>
    </message>
    <message>
        <source>&amp;Paste files or links</source>
        <translation>C&amp;oller des fichiers ou des liens</translation>
    </message>
    <message>
        <source>The clipboard holds no file and no link.</source>
        <translation>Le presse-papiers ne contient ni fichier ni lien.</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Rechercher</translation>
    </message>
    <message>
        <source>Tick &amp;all</source>
        <translation>Tout &amp;cocher</translation>
    </message>
    <message>
        <source>Tick &amp;none</source>
        <translation>Tout &amp;décocher</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Collapse all groups</source>
        <translation>&amp;Replier tous les groupes</translation>
    </message>
    <message>
        <source>&amp;Expand all groups</source>
        <translation>&amp;Déplier tous les groupes</translation>
    </message>
    <message>
        <source>S&amp;ystem colours</source>
        <translation>Couleurs du s&amp;ystème</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clair</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Sombre</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>À &amp;propos</translation>
    </message>
    <message>
        <source>Tells what your files really are, and puts the books on a shelf.</source>
        <translation>Révèle ce que sont vraiment vos fichiers et range les livres sur une étagère.</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>Ajouter des fichiers</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>Ajouter un lien</translation>
    </message>
    <message>
        <source>The address of a book on the web:</source>
        <translation>Adresse d’un livre sur le web&#xa0;:</translation>
    </message>
    <message>
        <source>%1 is not an http or https address.</source>
        <translation>%1 n’est pas une adresse http ou https.</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewModel</name>
    <message>
        <source>Needs attention</source>
        <translation>À vérifier</translation>
    </message>
    <message>
        <source>Not publications</source>
        <translation>Autres fichiers</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln fichier</numerusform>
            <numerusform>%Ln fichiers</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ReviewPage</name>
    <message>
        <source>Go to these files</source>
        <translation>Aller à ces fichiers</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Tri</translation>
    </message>
    <message>
        <source>By file name</source>
        <translation>Par nom de fichier</translation>
    </message>
    <message>
        <source>By title</source>
        <translation>Par titre</translation>
    </message>
    <message>
        <source>By author</source>
        <translation>Par auteur</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>Par taille</translation>
    </message>
    <message>
        <source>&amp;Clear list</source>
        <translation>&amp;Vider la liste</translation>
    </message>
    <message>
        <source>Where the books go</source>
        <translation>Destination des livres</translation>
    </message>
    <message>
        <source>Copy to the shelf</source>
        <translation>Copier sur l’étagère</translation>
    </message>
    <message>
        <source>Leave in place</source>
        <translation>Laisser sur place</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln livre</numerusform>
            <numerusform>%Ln livres</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln need(s) attention</source>
        <translation>
            <numerusform>%Ln à vérifier</numerusform>
            <numerusform>%Ln à vérifier</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other file(s)</source>
        <translation>
            <numerusform>%Ln autre fichier</numerusform>
            <numerusform>%Ln autres fichiers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %Ln book(s)</source>
        <translation>
            <numerusform>Importer %Ln livre</numerusform>
            <numerusform>Importer %Ln livres</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>Rien à importer</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewView</name>
    <message>
        <source>Files, by format</source>
        <translation>Fichiers, par format</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfModel</name>
    <message>
        <source>Protected</source>
        <translation>Protégé</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Auteur</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfTab</name>
    <message>
        <source>Books on the shelf</source>
        <translation>Livres sur l’étagère</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Affichage</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>Couvertures</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>All formats</source>
        <translation>Tous les formats</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln livre</numerusform>
            <numerusform>%Ln livres</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is empty. Drop books on this window to add them.</source>
        <translation>L’étagère est vide. Déposez des livres sur cette fenêtre pour les ajouter.</translation>
    </message>
    <message>
        <source>No book matches.</source>
        <translation>Aucun livre ne correspond.</translation>
    </message>
</context>
<context>
    <name>Importer::SummaryPage</name>
    <message>
        <source>&amp;Undo</source>
        <translation>A&amp;nnuler l’importation</translation>
    </message>
    <message>
        <source>&amp;Back to the list</source>
        <translation>&amp;Retour à la liste</translation>
    </message>
    <message>
        <source>Show the &amp;shelf</source>
        <translation>&amp;Voir l’étagère</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s) imported</source>
        <translation>
            <numerusform>%Ln livre importé</numerusform>
            <numerusform>%Ln livres importés</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was imported</source>
        <translation>Rien n’a été importé</translation>
    </message>
    <message numerus="yes">
        <source>%Ln could not be imported</source>
        <translation>
            <numerusform>%Ln n’a pas pu être importé</numerusform>
            <numerusform>%Ln n’ont pas pu être importés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln already on the shelf</source>
        <translation>
            <numerusform>%Ln déjà sur l’étagère</numerusform>
            <numerusform>%Ln déjà sur l’étagère</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cancelled</source>
        <translation>
            <numerusform>%Ln annulé</numerusform>
            <numerusform>%Ln annulés</numerusform>
        </translation>
    </message>
    <message>
        <source>Good to know</source>
        <translation>Bon à savoir</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>et %Ln autre</numerusform>
            <numerusform>et %Ln autres</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::WelcomePage</name>
    <message>
        <source>Drop books, folders or links here</source>
        <translation>Déposez ici des livres, des dossiers ou des liens</translation>
    </message>
    <message>
        <source>See what each file really is, whatever its name.
Your originals are never changed.</source>
        <translation>Découvrez ce qu’est vraiment chaque fichier, quel que soit son nom.
Vos originaux ne sont jamais modifiés.</translation>
    </message>
</context>
<context>
    <name>Preparer</name>
    <message>
        <source>It is already on the shelf, as “%1”.</source>
        <translation>Il est déjà sur l’étagère, sous le titre «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>It is this shelf’s own database.</source>
        <translation>C’est la base de données de cette étagère.</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>Il a changé pendant sa lecture. Ajoutez-le de nouveau une fois complet.</translation>
    </message>
</context>
<context>
    <name>Shelf</name>
    <message>
        <source>It has changed since it was imported.</source>
        <translation>Il a changé depuis son importation.</translation>
    </message>
    <message>
        <source>This cover is missing.</source>
        <translation>Cette couverture est absente.</translation>
    </message>
    <message>
        <source>The database does not list it.</source>
        <translation>Il ne figure pas dans la base de données.</translation>
    </message>
    <message>
        <source>It could not be read: %1</source>
        <translation>Impossible de le lire&#xa0;: %1</translation>
    </message>
    <message>
        <source>The shelf could not be written to: %1</source>
        <translation>Impossible d’écrire sur l’étagère&#xa0;: %1</translation>
    </message>
    <message>
        <source>The import was cancelled.</source>
        <translation>L’importation a été annulée.</translation>
    </message>
    <message>
        <source>Its part “%1” could not be read.</source>
        <translation>Sa partie «&#xa0;%1&#xa0;» n’a pas pu être lue.</translation>
    </message>
    <message>
        <source>The shelf at %1 cannot be opened: %2</source>
        <extracomment>%1 is a folder, and %2 the cause.</extracomment>
        <translation>Impossible d’ouvrir l’étagère %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The shelf’s database reported an error: %1</source>
        <translation>La base de données de l’étagère a signalé une erreur&#xa0;: %1</translation>
    </message>
</context>
</TS>
