<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name>Committer</name>
    <message>
        <source>The temporary folder %1 cannot be written to.</source>
        <translation>Impossible d’écrire dans le dossier temporaire %1.</translation>
    </message>
</context>
<context>
    <name>Connection</name>
    <message>
        <source>It holds no certificate.</source>
        <translation>Il ne contient aucun certificat.</translation>
    </message>
    <message>
        <source>%1 refused the user name or the password.</source>
        <translation>%1 a refusé le nom d’utilisateur ou le mot de passe.</translation>
    </message>
    <message>
        <source>%1 asks for a user name and a password.</source>
        <translation>%1 demande un nom d’utilisateur et un mot de passe.</translation>
    </message>
    <message>
        <source>There is no temporary folder: %1.</source>
        <translation>Il n’y a pas de dossier temporaire : %1.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1.</source>
        <translation>Il dépasse la limite de %1.</translation>
    </message>
    <message>
        <source>%1 does not answer over https.</source>
        <translation>%1 ne répond pas en https.</translation>
    </message>
    <message>
        <source>Its last answer was %1.</source>
        <translation>Sa dernière réponse était %1.</translation>
    </message>
    <message>
        <source>The download was cancelled.</source>
        <translation>Le téléchargement a été annulé.</translation>
    </message>
    <message>
        <source>%1 stays busy, or limits downloads. Try again later.</source>
        <translation>%1 reste occupé ou limite les téléchargements. Réessayez plus tard.</translation>
    </message>
    <message>
        <source>%1 does not answer over https. To send the password or the key unencrypted, begin the address with http://.</source>
        <translation>%1 ne répond pas en https. Pour envoyer le mot de passe ou la clé sans chiffrement, commencez l’adresse par http://.</translation>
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
    <message>
        <source>Its database is empty.</source>
        <translation>Sa base de données est vide.</translation>
    </message>
</context>
<context>
    <name>Decision</name>
    <message>
        <source>Download or copy it again.</source>
        <translation>Téléchargez-le ou copiez-le à nouveau.</translation>
    </message>
    <message>
        <source>It is a document, which may or may not be a book.</source>
        <translation>C’est un document, qui n’est pas forcément un livre.</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>It seems to be music or a recording, not an audiobook.</source>
        <translation>Il semble s’agir de musique ou d’un enregistrement, pas d’un livre audio.</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musique</translation>
    </message>
    <message>
        <source>It is too short for an audiobook, or for its chapters.</source>
        <translation>C’est trop court pour un livre audio ou pour ses chapitres.</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>It seems to be the sound of a program or a site, not an audiobook.</source>
        <translation>Cela semble être le son d’un programme ou d’un site, pas un livre audio.</translation>
    </message>
    <message>
        <source>These seem to be photos or screenshots, not the pages of a book.</source>
        <translation>Ce sont apparemment des photos ou des captures d’écran, pas les pages d’un livre.</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>Photos</translation>
    </message>
    <message>
        <source>These pictures are too small for the pages of a book.</source>
        <translation>Ces images sont trop petites pour être les pages d’un livre.</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>These pictures seem to belong to something other than a book.</source>
        <translation>Ces images semblent appartenir à autre chose qu’un livre.</translation>
    </message>
    <message>
        <source>It seems to be a figure or an icon, not a book.</source>
        <translation>Cela semble être une figure ou une icône, pas un livre.</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Figures</translation>
    </message>
    <message>
        <source>Its pages are separate files, so a copy of it would have none.</source>
        <translation>Ses pages sont des fichiers séparés&#xa0;: une copie n’en aurait aucune.</translation>
    </message>
    <message>
        <source>Add it in place, or save it as one bundled file in a DjVu viewer.</source>
        <translation>Ajoutez-le sur place, ou enregistrez-le en un seul fichier dans une visionneuse DjVu.</translation>
    </message>
    <message>
        <source>It is a licence for a book, not the book.</source>
        <translation>C’est la licence d’un livre, pas le livre.</translation>
    </message>
    <message>
        <source>The book can be fetched with it.</source>
        <translation>Elle permet de récupérer le livre.</translation>
    </message>
    <message>
        <source>It is a catalogue, not a book.</source>
        <translation>C’est un catalogue, pas un livre.</translation>
    </message>
    <message>
        <source>The books that it lists can be fetched.</source>
        <translation>Les livres qu’il répertorie peuvent être récupérés.</translation>
    </message>
    <message>
        <source>It is a web page under a book’s name, often a sign-in or error page.</source>
        <translation>C’est une page web sous le nom d’un livre, souvent une page de connexion ou d’erreur.</translation>
    </message>
    <message>
        <source>Sign in to the site and download the book again.</source>
        <translation>Connectez-vous au site et téléchargez à nouveau le livre.</translation>
    </message>
    <message>
        <source>Its name promises a book, but its format is %1.</source>
        <translation>Son nom annonce un livre, mais son format est %1.</translation>
    </message>
    <message>
        <source>Check where it came from.</source>
        <translation>Vérifiez sa provenance.</translation>
    </message>
    <message>
        <source>It is an archive with a password.</source>
        <translation>C’est une archive protégée par un mot de passe.</translation>
    </message>
    <message>
        <source>Unpack it, then add what it holds.</source>
        <translation>Extrayez-la, puis ajoutez son contenu.</translation>
    </message>
    <message>
        <source>It is one volume of a split archive.</source>
        <translation>C’est un volume d’une archive fractionnée.</translation>
    </message>
    <message>
        <source>Unpack the whole set, then add what it holds.</source>
        <translation>Extrayez l’ensemble, puis ajoutez son contenu.</translation>
    </message>
    <message>
        <source>If you trust it, unpack it, then add what it holds.</source>
        <translation>Si vous lui faites confiance, extrayez-la, puis ajoutez son contenu.</translation>
    </message>
    <message>
        <source>It is a ticket for a book, not the book.</source>
        <translation>C’est un bon pour un livre, pas le livre.</translation>
    </message>
    <message>
        <source>Open it in an app that supports Adobe DRM, which fetches the book.</source>
        <translation>Ouvrez-le dans une application compatible Adobe DRM, qui récupérera le livre.</translation>
    </message>
    <message>
        <source>It only leads to a book, and cannot do so from inside an archive.</source>
        <translation>Il ne fait que mener à un livre, ce qu’il ne peut pas faire depuis une archive.</translation>
    </message>
    <message>
        <source>Unpack the archive, then add what it holds.</source>
        <translation>Extrayez l’archive, puis ajoutez son contenu.</translation>
    </message>
    <message>
        <source>The archive also holds an earlier file of this name, which is left out.</source>
        <translation>L’archive contient aussi un fichier antérieur de ce nom, qui est laissé de côté.</translation>
    </message>
    <message>
        <source>To get at it, unpack the archive with a program that keeps both.</source>
        <translation>Pour l’obtenir, extrayez l’archive avec un programme qui garde les deux.</translation>
    </message>
    <message>
        <source>It is the database of a shelf.</source>
        <translation>C’est la base de données d’une étagère.</translation>
    </message>
    <message>
        <source>It is a hidden file.</source>
        <translation>C’est un fichier caché.</translation>
    </message>
    <message>
        <source>It is only a part of a document.</source>
        <translation>Ce n’est qu’une partie d’un document.</translation>
    </message>
    <message>
        <source>It is in no known format.</source>
        <translation>Son format est inconnu.</translation>
    </message>
    <message>
        <source>It is not a publication: its format is %1.</source>
        <translation>Ce n’est pas une publication&#xa0;: son format est %1.</translation>
    </message>
    <message>
        <source>It is the database of a calibre library, and describes its books.</source>
        <translation>C’est la base de données d’une bibliothèque calibre, qui en décrit les livres.</translation>
    </message>
    <message>
        <source>Keep the calibre library if you need more than the shelf takes.</source>
        <translation>Gardez la bibliothèque calibre s’il vous faut plus que ce que reprend l’étagère.</translation>
    </message>
</context>
<context>
    <name>Discovery</name>
    <message>
        <source>Not all of this archive could be read, so it may hold more books.</source>
        <translation>Cette archive n’a pas pu être lue en entier&#xa0;; elle contient peut-être d’autres livres.</translation>
    </message>
    <message>
        <source>Pages seem to be missing: %1.</source>
        <translation>Des pages semblent manquer&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It is not a picture.</source>
        <translation>Ce n’est pas une image.</translation>
    </message>
    <message>
        <source>It needs %1 to be unpacked, and “%2” has no room for that.</source>
        <translation>Sa décompression demande %1, et «&#xa0;%2&#xa0;» n’a pas assez de place.</translation>
    </message>
    <message>
        <source>Its archive could not be opened.</source>
        <translation>Son archive n’a pas pu être ouverte.</translation>
    </message>
    <message>
        <source>It needs “%1”, which is a link that leaves its folder, or cannot be read. Put the file itself there.</source>
        <translation>Il a besoin de «&#xa0;%1&#xa0;», qui est un lien sortant de son dossier ou ne peut pas être lu. Placez-y le fichier lui-même.</translation>
    </message>
    <message>
        <source>“%1” is left out: it is a link that leaves the folder, or cannot be read.</source>
        <translation>«&#xa0;%1&#xa0;» est omis&#xa0;: c’est un lien qui sort du dossier, ou il ne peut pas être lu.</translation>
    </message>
    <message>
        <source>The name of its file “%1” is not UTF-8, so readers would not find it. Rename the file.</source>
        <translation>Le nom de son fichier «&#xa0;%1&#xa0;» n’est pas en UTF-8&#xa0;: les applications de lecture ne le trouveraient pas. Renommez le fichier.</translation>
    </message>
    <message>
        <source>It lists “%1”, which is not there.</source>
        <translation>Il mentionne «&#xa0;%1&#xa0;», qui est absent.</translation>
    </message>
    <message>
        <source>Discs seem to be missing: %1.</source>
        <translation>Des disques semblent manquer&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Tracks seem to be missing: %1.</source>
        <translation>Des pistes semblent manquer&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Its part “%1” could not be read.</source>
        <translation>Sa partie «&#xa0;%1&#xa0;» n’a pas pu être lue.</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <extracomment>%1 is the name of a track or a page, and %2 a sentence on it.</extracomment>
        <translation>«&#xa0;%1&#xa0;»&#xa0;: %2</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>Il a changé pendant sa lecture. Ajoutez-le de nouveau une fois complet.</translation>
    </message>
    <message>
        <source>It holds more than %L1 files.</source>
        <translation>Il contient plus de %L1 fichiers.</translation>
    </message>
    <message>
        <source>Its folders are more than %L1 deep.</source>
        <translation>Ses dossiers ont plus de %L1 niveaux.</translation>
    </message>
    <message numerus="yes">
        <source>It holds %Ln more file(s) that are no books.</source>
        <translation>
            <numerusform>Il contient %Ln autre fichier qui n’est pas un livre.</numerusform>
            <numerusform>Il contient %Ln autres fichiers qui ne sont pas des livres.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is an archive within an archive within an archive.</source>
        <translation>C’est une archive dans une archive dans une archive.</translation>
    </message>
    <message>
        <source>It is not audio.</source>
        <translation>Ce n’est pas de l’audio.</translation>
    </message>
    <message>
        <source>It would unpack to more than the limit for an archive of its size.</source>
        <translation>Une fois extraite, elle dépasserait la limite pour une archive de sa taille.</translation>
    </message>
    <message>
        <source>calibre’s metadata.db cannot be read (%1), so its OPF files are used, which may be out of date.</source>
        <extracomment>%1 is a cause, such as &quot;database is locked&quot;.</extracomment>
        <translation>Le fichier metadata.db de calibre est illisible (%1)&#xa0;: ses fichiers OPF, peut-être périmés, sont utilisés.</translation>
    </message>
    <message>
        <source>it is in no known format</source>
        <translation>son format est inconnu</translation>
    </message>
    <message>
        <source>it is damaged</source>
        <translation>il est endommagé</translation>
    </message>
    <message>
        <source>Custom columns are not kept: %1.</source>
        <translation>Les colonnes personnalisées ne sont pas conservées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Books with no file are left out: %1.</source>
        <translation>Les livres sans fichier sont laissés de côté&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Long comments are cut: %1.</source>
        <translation>Les longs commentaires sont tronqués&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Only the first language is kept: %1.</source>
        <translation>Seule la première langue est conservée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Highlights and bookmarks are not kept: %1.</source>
        <translation>Les surlignages et les signets ne sont pas conservés&#xa0;: %1.</translation>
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
        <translation>%L1 min</translation>
    </message>
    <message>
        <source>%L1 h %L2 min</source>
        <translation>%L1 h %L2 min</translation>
    </message>
</context>
<context>
    <name>EntryAction</name>
    <message>
        <source>Fetch the book</source>
        <translation>Récupérer le livre</translation>
    </message>
    <message>
        <source>Show its books</source>
        <translation>Afficher ses livres</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Ouvrir dans le navigateur</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Import anyway</source>
        <translation>Importer quand même</translation>
    </message>
    <message>
        <source>Join into one book</source>
        <translation>Réunir en un seul livre</translation>
    </message>
    <message>
        <source>Split into its files</source>
        <translation>Séparer en fichiers</translation>
    </message>
    <message>
        <source>Choose the new file…</source>
        <translation>Choisir le nouveau fichier…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Open with…</source>
        <translation>Ouvrir avec…</translation>
    </message>
    <message>
        <source>Show the first page</source>
        <translation>Afficher la première page</translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation>Afficher dans le dossier</translation>
    </message>
</context>
<context>
    <name>EntryWords</name>
    <message>
        <source>Offered</source>
        <translation>Proposés</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>À vérifier</translation>
    </message>
    <message>
        <source>Other files</source>
        <translation>Autres fichiers</translation>
    </message>
    <message>
        <source>Not imported</source>
        <translation>Non importé</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Illisible</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Endommagé</translation>
    </message>
    <message>
        <source>Listed in place</source>
        <translation>Répertorié sur place</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>Déjà sur l’étagère</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Doublon</translation>
    </message>
    <message>
        <source>Another version on the shelf</source>
        <translation>Autre version sur l’étagère</translation>
    </message>
    <message>
        <source>Several versions</source>
        <translation>Plusieurs versions</translation>
    </message>
    <message>
        <source>Protected</source>
        <translation>Protégé</translation>
    </message>
    <message>
        <source>Wrong extension</source>
        <translation>Mauvaise extension</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message numerus="yes">
        <source>%Ln track(s)</source>
        <translation>
            <numerusform>%Ln piste</numerusform>
            <numerusform>%Ln pistes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln picture(s)</source>
        <translation>
            <numerusform>%Ln image</numerusform>
            <numerusform>%Ln images</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln page(s)</source>
        <translation>
            <numerusform>%Ln page</numerusform>
            <numerusform>%Ln pages</numerusform>
        </translation>
    </message>
    <message>
        <source>From %1</source>
        <extracomment>%1 is an archive or a server.</extracomment>
        <translation>Provient de %1</translation>
    </message>
    <message>
        <source>The shelf lists this book where it lies, and has no copy of it.</source>
        <translation>L’étagère répertorie ce livre là où il se trouve et n’en a pas de copie.</translation>
    </message>
    <message>
        <source>The shelf already has this very file.</source>
        <translation>Ce même fichier est déjà sur l’étagère.</translation>
    </message>
    <message>
        <source>It is an exact copy of %1.</source>
        <translation>C’est une copie exacte de %1.</translation>
    </message>
    <message>
        <source>The shelf has another version: “%1” (%2).</source>
        <translation>L’étagère en a une autre version : « %1 » (%2).</translation>
    </message>
    <message>
        <source>The list has another version: “%1” (%2).</source>
        <translation>La liste en a une autre version : « %1 » (%2).</translation>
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
        <source>Nothing has changed. %1</source>
        <translation>Rien n’a changé. %1</translation>
    </message>
    <message>
        <source>Just added</source>
        <translation>Derniers ajouts</translation>
    </message>
    <message>
        <source>No author</source>
        <translation>Sans auteur</translation>
    </message>
    <message>
        <source>Title from the name</source>
        <translation>Titre tiré du nom</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importé</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>The folder to export to could not be written to: %1</source>
        <translation>Impossible d’écrire dans le dossier d’exportation&#xa0;: %1</translation>
    </message>
    <message>
        <source>It is protected, so it was copied without the corrections.</source>
        <translation>Il est protégé&#xa0;: il a été copié sans les corrections.</translation>
    </message>
    <message>
        <source>It is damaged, so it was copied without the corrections.</source>
        <translation>Il est endommagé&#xa0;: il a été copié sans les corrections.</translation>
    </message>
    <message>
        <source>Corrections cannot be written into this format, so it was copied without them.</source>
        <translation>Les corrections ne peuvent pas être écrites dans ce format&#xa0;: il a été copié sans elles.</translation>
    </message>
    <message>
        <source>A PDF has no place for the chosen cover.</source>
        <translation>Un PDF n’a pas de place pour la couverture choisie.</translation>
    </message>
    <message>
        <source>The shelf has the chosen cover only as a thumbnail, so it was left out.</source>
        <translation>L’étagère n’a la couverture choisie qu’en vignette&#xa0;: elle a été laissée de côté.</translation>
    </message>
    <message>
        <source>Its file has changed since it was imported. Check the shelf.</source>
        <translation>Son fichier a changé depuis l’importation. Vérifiez l’étagère.</translation>
    </message>
    <message>
        <source>It is signed, so it was copied without the corrections.</source>
        <translation>Il est signé&#xa0;: il a été copié sans les corrections.</translation>
    </message>
    <message>
        <source>It was copied without the corrections, because the corrected copy did not verify.</source>
        <translation>Il a été copié sans les corrections, car la copie corrigée a échoué à la vérification.</translation>
    </message>
    <message>
        <source>It was copied without the corrections, because they could not be written into it.</source>
        <translation>Il a été copié sans les corrections, car elles n’ont pas pu y être écrites.</translation>
    </message>
    <message>
        <source>Its tracks are not all in its package. Export it as it is.</source>
        <translation>Ses pistes ne sont pas toutes dans son paquet. Exportez-le tel quel.</translation>
    </message>
    <message>
        <source>Books cannot be exported into the shelf itself.</source>
        <translation>Les livres ne peuvent pas être exportés dans l’étagère elle-même.</translation>
    </message>
    <message>
        <source>Another export to this folder is running.</source>
        <translation>Une autre exportation vers ce dossier est en cours.</translation>
    </message>
    <message>
        <source>The export was interrupted.</source>
        <translation>L’exportation a été interrompue.</translation>
    </message>
    <message>
        <source>The record of earlier exports, %1, could not be used: %2</source>
        <translation>Le registre des exportations précédentes, %1, est inutilisable&#xa0;: %2</translation>
    </message>
    <message>
        <source>It lies on a server, and the shelf has only its address.</source>
        <translation>Il se trouve sur un serveur, et l’étagère n’a que son adresse.</translation>
    </message>
    <message>
        <source>It is only an index, whose pages are files of their own.</source>
        <translation>Ce n’est qu’un index, dont les pages sont des fichiers distincts.</translation>
    </message>
    <message>
        <source>Its copy has changed since it was exported, so it was left alone.</source>
        <translation>Sa copie a changé depuis l’exportation&#xa0;: elle a été laissée telle quelle.</translation>
    </message>
    <message>
        <source>The pattern has {%1}, which is none of {%2}.</source>
        <translation>Le modèle contient {%1}, qui n’est pas parmi {%2}.</translation>
    </message>
    <message>
        <source>The pattern has a brace without its partner.</source>
        <translation>Le modèle contient une accolade isolée.</translation>
    </message>
    <message>
        <source>The pattern must name a file inside the folder.</source>
        <translation>Le modèle doit désigner un fichier à l’intérieur du dossier.</translation>
    </message>
</context>
<context>
    <name>FirstPage</name>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>It has no page to show.</source>
        <translation>Il n’y a aucune page à afficher.</translation>
    </message>
</context>
<context>
    <name>Follower</name>
    <message>
        <source>The catalogue lists no books on its own pages.</source>
        <translation>Le catalogue ne présente aucun livre sur ses propres pages.</translation>
    </message>
    <message>
        <source>Its download was skipped.</source>
        <translation>Son téléchargement a été ignoré.</translation>
    </message>
    <message>
        <source>The server sent a web page in place of the book. It may want you to sign in.</source>
        <translation>Le serveur a envoyé une page web à la place du livre. Il faut peut-être vous connecter.</translation>
    </message>
    <message>
        <source>The server sent plain text in place of the book.</source>
        <translation>Le serveur a envoyé du texte brut à la place du livre.</translation>
    </message>
</context>
<context>
    <name>HelpPage</name>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Retour</translation>
    </message>
    <message>
        <source>While correcting</source>
        <translation>Pendant une correction</translation>
    </message>
    <message>
        <source>Store the text</source>
        <translation>Enregistrer le texte</translation>
    </message>
    <message>
        <source>Store it, and go to the next field</source>
        <translation>L’enregistrer et passer au champ suivant</translation>
    </message>
    <message>
        <source>Store it, and go to the next book</source>
        <translation>L’enregistrer et passer au livre suivant</translation>
    </message>
    <message>
        <source>Store it, and go to the book before</source>
        <translation>L’enregistrer et passer au livre précédent</translation>
    </message>
    <message>
        <source>Drop the text; then go back to the books</source>
        <translation>Abandonner le texte, puis revenir aux livres</translation>
    </message>
    <message>
        <source>In the shelf’s sidebar</source>
        <translation>Dans la barre latérale de l’étagère</translation>
    </message>
    <message>
        <source>Rename or merge</source>
        <translation>Renommer ou fusionner</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Touches</translation>
    </message>
</context>
<context>
    <name>ImportNote</name>
    <message>
        <source>It is already on the shelf, as “%1”.</source>
        <translation>Il est déjà sur l’étagère, sous le titre «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>It is the very file that the shelf has of “%1”. Keep it.</source>
        <translation>C’est le fichier même que l’étagère a de «&#xa0;%1&#xa0;». Gardez-le.</translation>
    </message>
    <message>
        <source>It is “%1”, renamed or moved. The shelf knows where it is now.</source>
        <translation>C’est «&#xa0;%1&#xa0;», renommé ou déplacé. L’étagère sait maintenant où il se trouve.</translation>
    </message>
    <message>
        <source>It is the file of “%1”, which has changed and is still whole. The shelf has accepted that.</source>
        <translation>C’est le fichier de «&#xa0;%1&#xa0;», qui a changé et reste intact. L’étagère l’a accepté.</translation>
    </message>
    <message>
        <source>It is only listed where it lies, and the shelf has no copy. Keep the index and its pages.</source>
        <translation>Il est seulement répertorié sur place, et l’étagère n’en a pas de copie. Gardez l’index et ses pages.</translation>
    </message>
    <message>
        <source>None of its pages came with it.</source>
        <translation>Aucune de ses pages ne l’accompagne.</translation>
    </message>
    <message>
        <source>Its cover could not be stored. %1</source>
        <translation>Sa couverture n’a pas pu être enregistrée. %1</translation>
    </message>
    <message>
        <source>It cannot be used where it lies, so the shelf has a copy.</source>
        <translation>Il ne peut pas être utilisé sur place&#xa0;: l’étagère en garde une copie.</translation>
    </message>
    <message>
        <source>It is another version of “%1”.</source>
        <translation>C’est une autre version de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The shelf’s database was missing. Check and Repair in the window, or “readium-shelf repair”, brings back its other books.</source>
        <translation>La base de données de l’étagère manquait. «&#xa0;Vérifier et réparer&#xa0;» dans la fenêtre, ou «&#xa0;readium-shelf repair&#xa0;», retrouve les autres livres.</translation>
    </message>
    <message>
        <source>It only served to describe “%1”, and the shelf has no copy of it.</source>
        <translation>Il n’a servi qu’à décrire «&#xa0;%1&#xa0;», et l’étagère n’en a pas de copie.</translation>
    </message>
    <message>
        <source>It was taken for a cover of “%1”, and the shelf has no copy of it.</source>
        <translation>Il a été pris pour une couverture de «&#xa0;%1&#xa0;», et l’étagère n’en a pas de copie.</translation>
    </message>
    <message>
        <source>It was not used, since the shelf had “%1” already, and the shelf has no copy of it.</source>
        <translation>Il n’a pas servi, car l’étagère avait déjà «&#xa0;%1&#xa0;», et elle n’en a pas de copie.</translation>
    </message>
</context>
<context>
    <name>Importer::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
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
    <message>
        <source>Skip</source>
        <translation>Ignorer</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) taken off the shelf</source>
        <translation>
            <numerusform>%Ln fichier retiré de l’étagère</numerusform>
            <numerusform>%Ln fichiers retirés de l’étagère</numerusform>
        </translation>
    </message>
    <message>
        <source>Comparing the originals with the shelf</source>
        <translation>Comparaison des originaux avec l’étagère</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>Both are sizes.</extracomment>
        <translation>%1 sur %2</translation>
    </message>
</context>
<context>
    <name>Importer::AutoImport</name>
    <message numerus="yes">
        <source>%Ln book(s) imported from the watched folder</source>
        <translation>
            <numerusform>%Ln livre importé du dossier surveillé</numerusform>
            <numerusform>%Ln livres importés du dossier surveillé</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln added to the list for you to look at</source>
        <translation>
            <numerusform>%Ln ajouté à la liste pour examen</numerusform>
            <numerusform>%Ln ajoutés à la liste pour examen</numerusform>
        </translation>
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
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>&amp;Correct</source>
        <translation>&amp;Corriger</translation>
    </message>
    <message>
        <source>&amp;Locate the file…</source>
        <translation>&amp;Localiser le fichier…</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <extracomment>%1 is the name of a file that is missing.</extracomment>
        <translation>Localiser %1</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln file(s) from the shelf? The other versions stay.</source>
        <translation>
            <numerusform>Retirer %Ln fichier de l’étagère&#xa0;? Les autres versions restent.</numerusform>
            <numerusform>Retirer %Ln fichiers de l’étagère&#xa0;? Les autres versions restent.</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove %1 from the shelf?</source>
        <translation>Retirer %1 de l’étagère&#xa0;?</translation>
    </message>
    <message>
        <source>Copies go to the trash, and originals stay where they are.</source>
        <translation>Les copies vont à la corbeille et les originaux restent à leur place.</translation>
    </message>
    <message>
        <source>Open &amp;with…</source>
        <translation>Ouvrir &amp;avec…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>&amp;Drop the corrections</source>
        <translation>A&amp;bandonner les corrections</translation>
    </message>
    <message>
        <source>Drop the corrections</source>
        <translation>Abandonner les corrections</translation>
    </message>
    <message>
        <source>&amp;Join as versions…</source>
        <translation>Ré&amp;unir comme versions…</translation>
    </message>
    <message>
        <source>&amp;Part the versions</source>
        <translation>&amp;Séparer les versions</translation>
    </message>
    <message numerus="yes">
        <source>Join %Ln book(s) as versions of one?</source>
        <translation>
            <numerusform>Réunir %Ln livre comme version d’un seul&#xa0;?</numerusform>
            <numerusform>Réunir %Ln livres comme versions d’un seul&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf then shows one book with all their files. They can be parted again.</source>
        <translation>L’étagère montrera un seul livre avec tous leurs fichiers. Ils peuvent être séparés de nouveau.</translation>
    </message>
    <message>
        <source>&amp;Join</source>
        <translation>&amp;Réunir</translation>
    </message>
    <message>
        <source>Join as versions</source>
        <translation>Réunir comme versions</translation>
    </message>
    <message>
        <source>Are these versions of one book?</source>
        <translation>S’agit-il de versions d’un même livre&#xa0;?</translation>
    </message>
    <message>
        <source>After this correction, books on the shelf have the same title and authors, or the same ISBN. Joined, they are shown as one book with several files.</source>
        <translation>Après cette correction, des livres de l’étagère ont le même titre et les mêmes auteurs, ou le même ISBN. Réunis, ils forment un seul livre à plusieurs fichiers.</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Réunion</translation>
    </message>
    <message>
        <source>Keep apart</source>
        <translation>Garder séparés</translation>
    </message>
    <message>
        <source>Part the versions</source>
        <translation>Séparer les versions</translation>
    </message>
</context>
<context>
    <name>Importer::BookEditor</name>
    <message>
        <source>Use file name</source>
        <translation>Nom du fichier</translation>
    </message>
    <message>
        <source>Put a semicolon between the names.</source>
        <translation>Séparez les noms par un point-virgule.</translation>
    </message>
    <message>
        <source>Number in the series</source>
        <translation>Numéro dans la série</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>Auteurs</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Série</translation>
    </message>
    <message>
        <source>Various</source>
        <translation>Divers</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Short for the number of a book in its series.</extracomment>
        <translation>Nº</translation>
    </message>
    <message>
        <source>From the file name</source>
        <translation>D’après le nom du fichier</translation>
    </message>
    <message>
        <source>From the book</source>
        <translation>D’après le livre</translation>
    </message>
    <message>
        <source>From a file beside it</source>
        <translation>D’après un fichier voisin</translation>
    </message>
    <message>
        <source>From the catalogue</source>
        <translation>D’après le catalogue</translation>
    </message>
    <message>
        <source>Corrected by you</source>
        <translation>Corrigé par vous</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture.</source>
        <translation>%1 n’est pas une image lisible.</translation>
    </message>
    <message>
        <source>From the title page</source>
        <translation>D’après la page de titre</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>Unfolds more fields.</extracomment>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Language, publisher, date, ISBN and description</source>
        <translation>Langue, éditeur, date, ISBN et description</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Publisher</source>
        <translation>Éditeur</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Parution</translation>
    </message>
    <message>
        <source>ISBN</source>
        <translation>ISBN</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>Shift+Return starts a new line.</source>
        <translation>Maj+Entrée commence une nouvelle ligne.</translation>
    </message>
    <message>
        <source>The number of the first book. The others count up from it.</source>
        <translation>Le numéro du premier livre. Les autres sont numérotés à sa suite.</translation>
    </message>
    <message>
        <source>“%1” is not a language code, such as de or pt-BR.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un code de langue, tel que de ou pt-BR.</translation>
    </message>
    <message>
        <source>“%1” is not a date, such as 2019, 2019-03 or 2019-03-04.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date telle que 2019, 2019-03 ou 2019-03-04.</translation>
    </message>
    <message>
        <source>“%1” is not a valid ISBN.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un ISBN valide.</translation>
    </message>
</context>
<context>
    <name>Importer::CatalogueBar</name>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Search the whole catalogue</source>
        <translation>Rechercher dans tout le catalogue</translation>
    </message>
    <message>
        <source>Load more</source>
        <translation>Charger la suite</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Chargement…</translation>
    </message>
    <message>
        <source>This page lists nothing.</source>
        <translation>Cette page ne contient rien.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Rien n’a été trouvé.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln livre</numerusform>
            <numerusform>%Ln livres</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sub-catalogue(s)</source>
        <translation>
            <numerusform>%Ln sous-catalogue</numerusform>
            <numerusform>%Ln sous-catalogues</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 in all</source>
        <translation>%L1 en tout</translation>
    </message>
    <message>
        <source>Results for “%1”</source>
        <translation>Résultats pour « %1 »</translation>
    </message>
</context>
<context>
    <name>Importer::CoverWell</name>
    <message>
        <source>Change cover…</source>
        <translation>Changer de couverture…</translation>
    </message>
    <message>
        <source>Click to choose a picture, or drop one here.</source>
        <translation>Cliquez pour choisir une image, ou déposez-en une ici.</translation>
    </message>
    <message>
        <source>Use as cover</source>
        <translation>Utiliser comme couverture</translation>
    </message>
    <message>
        <source>Choose a cover</source>
        <translation>Choisir une couverture</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
</context>
<context>
    <name>Importer::DecisionCards</name>
    <message numerus="yes">
        <source>Show %Ln more in the list</source>
        <translation>
            <numerusform>Afficher %Ln autre dans la liste</numerusform>
            <numerusform>Afficher %Ln autres dans la liste</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>et %Ln autre</numerusform>
            <numerusform>et %Ln autres</numerusform>
        </translation>
    </message>
    <message>
        <source>Show in the list</source>
        <translation>Afficher dans la liste</translation>
    </message>
</context>
<context>
    <name>Importer::DetailsPane</name>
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
    <message>
        <source>Why it was not imported</source>
        <translation>Pourquoi il n’a pas été importé</translation>
    </message>
    <message>
        <source>Why it is only offered</source>
        <translation>Pourquoi il est seulement proposé</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avertissements</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>In the archive</source>
        <translation>Dans l’archive</translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln sélectionné</numerusform>
            <numerusform>%Ln sélectionnés</numerusform>
        </translation>
    </message>
    <message>
        <source>A correction applies to each selected book.</source>
        <translation>Une correction s’applique à chaque livre sélectionné.</translation>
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
    <name>Importer::EntryStore</name>
    <message>
        <source>Correction</source>
        <translation>Correction</translation>
    </message>
    <message>
        <source>New order</source>
        <translation>Nouvel ordre</translation>
    </message>
</context>
<context>
    <name>Importer::ExportDialog</name>
    <message>
        <source>&amp;Write the shelf’s details into the copies</source>
        <translation>É&amp;crire les détails de l’étagère dans les copies</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exporter</translation>
    </message>
    <message>
        <source>Show the &amp;folder</source>
        <translation>Afficher le &amp;dossier</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 sur %L2</translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln book(s)</source>
        <translation>
            <numerusform>Exporter %Ln livre</numerusform>
            <numerusform>Exporter %Ln livres</numerusform>
        </translation>
    </message>
    <message>
        <source>Copies go to a folder or an e-reader. What is there already is not overwritten, unless it is an earlier export.</source>
        <translation>Les copies vont dans un dossier ou sur une liseuse. Ce qui s’y trouve déjà n’est pas écrasé, sauf s’il vient d’une exportation antérieure.</translation>
    </message>
    <message>
        <source>Folder or device</source>
        <translation>Dossier ou appareil</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>C&amp;hoisir…</translation>
    </message>
    <message>
        <source>The best version of each book</source>
        <translation>La meilleure version de chaque livre</translation>
    </message>
    <message>
        <source>All versions</source>
        <translation>Toutes les versions</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Seulement %1</translation>
    </message>
    <message>
        <source>Author / Series / 02 - Title</source>
        <translation>Auteur / Série / 02 - Titre</translation>
    </message>
    <message>
        <source>Author / Title</source>
        <translation>Auteur / Titre</translation>
    </message>
    <message>
        <source>Author - Title</source>
        <translation>Auteur - Titre</translation>
    </message>
    <message>
        <source>To</source>
        <extracomment>Ahead of the folder or device that books are exported to.</extracomment>
        <translation>Destination</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Names</source>
        <extracomment>Ahead of the pattern for the names of files.</extracomment>
        <translation>Noms</translation>
    </message>
    <message>
        <source>Export to a folder</source>
        <translation>Exporter vers un dossier</translation>
    </message>
    <message>
        <source>It has no file of that format.</source>
        <translation>Il n’a aucun fichier de ce format.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportation…</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <extracomment>A book&apos;s title, and what went wrong with it.</extracomment>
        <translation>«&#xa0;%1&#xa0;»&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Et %Ln autre.</numerusform>
            <numerusform>Et %Ln autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>En échec&#xa0;: %1</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>Laissé de côté&#xa0;: %1</translation>
    </message>
    <message>
        <source>Exported: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>Exporté&#xa0;: %1</translation>
    </message>
    <message>
        <source>Already there: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>Déjà présent&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) not reached.</source>
        <translation>
            <numerusform>%Ln fichier n’a pas été traité.</numerusform>
            <numerusform>%Ln fichiers n’ont pas été traités.</numerusform>
        </translation>
    </message>
    <message>
        <source>If they went to a device, eject it before you unplug it.</source>
        <translation>S’il s’agit d’un appareil, éjectez-le avant de le débrancher.</translation>
    </message>
    <message>
        <source>Nothing was copied</source>
        <translation>Rien n’a été copié</translation>
    </message>
    <message>
        <source>The export was cancelled</source>
        <translation>L’exportation a été annulée</translation>
    </message>
    <message>
        <source>The export could not be finished</source>
        <translation>L’exportation n’a pas pu être terminée</translation>
    </message>
</context>
<context>
    <name>Importer::FileRow</name>
    <message>
        <source>In place</source>
        <translation>Sur place</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Localiser…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>More for this file</source>
        <translation>Autres actions pour ce fichier</translation>
    </message>
    <message>
        <source>Show in &amp;folder</source>
        <translation>Afficher dans le &amp;dossier</translation>
    </message>
    <message>
        <source>&amp;Remove this file…</source>
        <translation>&amp;Retirer ce fichier…</translation>
    </message>
    <message>
        <source>Imported as %1</source>
        <translation>Importé sous le nom %1</translation>
    </message>
    <message>
        <source>Open &amp;with…</source>
        <translation>Ouvrir &amp;avec…</translation>
    </message>
    <message>
        <source>&amp;Make it a book of its own</source>
        <translation>En faire un &amp;livre à part</translation>
    </message>
</context>
<context>
    <name>Importer::FormatChooser</name>
    <message>
        <source>Download as</source>
        <translation>Télécharger en</translation>
    </message>
</context>
<context>
    <name>Importer::ImportTab</name>
    <message>
        <source>Clear the list?</source>
        <translation>Vider la liste ?</translation>
    </message>
    <message>
        <source>&amp;Clear</source>
        <translation>&amp;Vider</translation>
    </message>
    <message numerus="yes">
        <source>Make %Ln book(s) versions of one?</source>
        <translation>
            <numerusform>Faire de %Ln livre la version d’un autre ?</numerusform>
            <numerusform>Faire de %Ln livres les versions d’un seul ?</numerusform>
        </translation>
    </message>
    <message>
        <source>With the same title and authors, they are one book on the shelf. Each file is kept.</source>
        <translation>Avec le même titre et les mêmes auteurs, ils forment un seul livre sur l’étagère. Chaque fichier est conservé.</translation>
    </message>
    <message>
        <source>The corrections in the list have not been imported, and would be lost.</source>
        <translation>Les corrections de la liste n’ont pas été importées et seraient perdues.</translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln original(s) to the trash?</source>
        <translation>
            <numerusform>Mettre %Ln original à la corbeille ?</numerusform>
            <numerusform>Mettre %Ln originaux à la corbeille ?</numerusform>
        </translation>
    </message>
    <message>
        <source>Each is read again, and goes only if the shelf has all of it. What was left out stays, and so does a calibre library.</source>
        <translation>Chacun est relu, et n’est déplacé que si l’étagère l’a en entier. Ce qui a été laissé de côté reste, tout comme une bibliothèque calibre.</translation>
    </message>
    <message>
        <source>&amp;Move to the trash</source>
        <translation>&amp;Mettre à la corbeille</translation>
    </message>
    <message>
        <source>Choose the new file</source>
        <translation>Choisir le nouveau fichier</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Réunion</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Séparation</translation>
    </message>
</context>
<context>
    <name>Importer::Intake</name>
    <message numerus="yes">
        <source>Downloading %Ln link(s)</source>
        <translation>
            <numerusform>Téléchargement de %Ln lien</numerusform>
            <numerusform>Téléchargement de %Ln liens</numerusform>
        </translation>
    </message>
    <message>
        <source>Looking at files: %L1 found</source>
        <translation>Examen des fichiers : %L1 trouvés</translation>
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
        <source>%1 is not an http or https address.</source>
        <translation>%1 n’est pas une adresse http ou https.</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Onglets</translation>
    </message>
    <message>
        <source>The address of a book or a catalogue on the web:</source>
        <translation>Adresse d’un livre ou d’un catalogue sur le web :</translation>
    </message>
    <message>
        <source>The watched folder %1 is missing.</source>
        <translation>Le dossier surveillé %1 est introuvable.</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Localiser…</translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation>Arrêter la surveillance</translation>
    </message>
    <message>
        <source>Quit?</source>
        <translation>Quitter ?</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>&amp;Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>&amp;Rétablir&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Touches</translation>
    </message>
    <message>
        <source>%1 does not answer over https. Try http?</source>
        <translation>%1 ne répond pas en https. Essayer en http ?</translation>
    </message>
    <message>
        <source>Others on the network can then read all that is sent, passwords too.</source>
        <translation>D’autres personnes sur le réseau pourront alors lire tout ce qui est envoyé, y compris les mots de passe.</translation>
    </message>
    <message>
        <source>&amp;Try http</source>
        <translation>&amp;Essayer en http</translation>
    </message>
</context>
<context>
    <name>Importer::OutcomeModel</name>
    <message>
        <source>The import was cancelled.</source>
        <translation>L’importation a été annulée.</translation>
    </message>
    <message>
        <source>The search hid it, or it came later.</source>
        <translation>La recherche l’a masqué, ou il est arrivé plus tard.</translation>
    </message>
    <message>
        <source>It was not ticked.</source>
        <translation>Il n’était pas coché.</translation>
    </message>
    <message>
        <source>It is an exact copy of %1.</source>
        <translation>C’est une copie exacte de %1.</translation>
    </message>
    <message>
        <source>The original is in the trash.</source>
        <translation>L’original est dans la corbeille.</translation>
    </message>
    <message>
        <source>The original stays.</source>
        <translation>L’original reste.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Raison</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
</context>
<context>
    <name>Importer::RecentCatalogues</name>
    <message>
        <source>&amp;Recent catalogues</source>
        <translation>Catalogues &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Forget them</source>
        <translation>Les &amp;oublier</translation>
    </message>
    <message>
        <source>Keep this catalogue among the recent ones?</source>
        <translation>Garder ce catalogue parmi les catalogues récents ?</translation>
    </message>
    <message>
        <source>Its address holds a key, which would be saved in the settings as plain text.</source>
        <translation>Son adresse contient une clé, qui serait enregistrée en clair dans les réglages.</translation>
    </message>
    <message>
        <source>&amp;Keep it</source>
        <translation>Le &amp;garder</translation>
    </message>
</context>
<context>
    <name>Importer::RepairDialog</name>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Réparer</translation>
    </message>
    <message>
        <source>Check and Repair</source>
        <translation>Vérifier et réparer</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Repairing the shelf…</source>
        <translation>Réparation de l’étagère…</translation>
    </message>
    <message>
        <source>No book is deleted.</source>
        <translation>Aucun livre n’est supprimé.</translation>
    </message>
    <message>
        <source>Checking the shelf…</source>
        <translation>Vérification de l’étagère…</translation>
    </message>
    <message>
        <source>Each book is read and compared with its record.</source>
        <translation>Chaque livre est lu et comparé à sa fiche.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Et %Ln autre.</numerusform>
            <numerusform>Et %Ln autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is in order</source>
        <translation>L’étagère est en ordre</translation>
    </message>
    <message>
        <source>Every book is there, and unchanged.</source>
        <translation>Tous les livres sont là, inchangés.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s) found</source>
        <translation>
            <numerusform>%Ln problème trouvé</numerusform>
            <numerusform>%Ln problèmes trouvés</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair finds books that were renamed or moved, takes in those that are not listed, draws lost covers and rebuilds a damaged database. It deletes no book.</source>
        <translation>La réparation retrouve les livres renommés ou déplacés, ajoute ceux qui ne sont pas répertoriés, recrée les couvertures perdues et reconstruit une base de données endommagée. Elle ne supprime aucun livre.</translation>
    </message>
    <message>
        <source>Left to you</source>
        <translation>À régler vous-même</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Réparé</translation>
    </message>
    <message>
        <source>The shelf could not be repaired</source>
        <translation>L’étagère n’a pas pu être réparée</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s) left</source>
        <translation>
            <numerusform>Il reste %Ln problème</numerusform>
            <numerusform>Il reste %Ln problèmes</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is repaired</source>
        <translation>L’étagère est réparée</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewActions</name>
    <message>
        <source>Correct</source>
        <translation>Corriger</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descendre</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewModel</name>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln fichier</numerusform>
            <numerusform>%Ln fichiers</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>%1 is Offered or Other files, and %2 is a format.</extracomment>
        <translation>%1 : %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln livre</numerusform>
            <numerusform>%Ln livres</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln élément</numerusform>
            <numerusform>%Ln éléments</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in “%2”</source>
        <extracomment>%1 is a word such as Sounds or Figures, and %2 the name of a folder.</extracomment>
        <translation>%1 dans «&#xa0;%2&#xa0;»</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewPage</name>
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
    <message>
        <source>Nothing to import</source>
        <translation>Rien à importer</translation>
    </message>
    <message>
        <source>Width of the sidebar</source>
        <translation>Largeur de la barre latérale</translation>
    </message>
    <message>
        <source>Width of the details</source>
        <translation>Largeur des détails</translation>
    </message>
    <message>
        <source>List %1 in place</source>
        <extracomment>%1 is as &quot;2 books&quot;, or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>Répertorier %1 sur place</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>The shelf is missing: %1</source>
        <translation>L’étagère est introuvable : %1</translation>
    </message>
    <message>
        <source>Shelf: %1</source>
        <translation>Étagère : %1</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewSidebar</name>
    <message>
        <source>Formats</source>
        <translation>Formats</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Livres</translation>
    </message>
    <message>
        <source>Comics</source>
        <translation>BD</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Show only</source>
        <translation>N’afficher que</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewView</name>
    <message>
        <source>Files, by format</source>
        <translation>Fichiers, par format</translation>
    </message>
    <message>
        <source>Nothing here matches the search.</source>
        <translation>Rien ici ne correspond à la recherche.</translation>
    </message>
</context>
<context>
    <name>Importer::Session</name>
    <message>
        <source>%1 is busy. Waiting %L2 s to try again.</source>
        <translation>%1 est occupé. Nouvel essai dans %L2 s.</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfHeader</name>
    <message>
        <source>Order</source>
        <translation>Tri</translation>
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
        <source>By series</source>
        <translation>Par série</translation>
    </message>
    <message>
        <source>By format</source>
        <translation>Par format</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>Par taille</translation>
    </message>
    <message>
        <source>By date added</source>
        <translation>Par date d’ajout</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>Inverser l’ordre</translation>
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
        <source>By rating</source>
        <translation>Par note</translation>
    </message>
    <message>
        <source>Descending</source>
        <translation>Décroissant</translation>
    </message>
    <message>
        <source>Ascending</source>
        <translation>Croissant</translation>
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
    <message>
        <source>Missing</source>
        <translation>Introuvable</translation>
    </message>
    <message>
        <source>No. %1</source>
        <extracomment>The number of a book in its series.</extracomment>
        <translation>Nº&#xa0;%1</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Série</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajouté</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Endommagé</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Note</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfService</name>
    <message>
        <source>“%1”: %2</source>
        <extracomment>A book&apos;s title, and what went wrong with it.</extracomment>
        <translation>«&#xa0;%1&#xa0;»&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Et %Ln autre.</numerusform>
            <numerusform>Et %Ln autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Correction</translation>
    </message>
    <message>
        <source>Removal</source>
        <translation>Retrait</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Rétabli&#xa0;: %1</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>Annulé&#xa0;: %1</translation>
    </message>
    <message>
        <source>The shelf is no longer in %1.</source>
        <translation>L’étagère n’est plus dans %1.</translation>
    </message>
    <message>
        <source>The folder %1 is not there. Is the device connected?</source>
        <translation>Le dossier %1 est introuvable. L’appareil est-il branché&#xa0;?</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfSidebar</name>
    <message>
        <source>Parts of the shelf</source>
        <translation>Sections de l’étagère</translation>
    </message>
    <message>
        <source>&amp;Undo this import…</source>
        <translation>&amp;Annuler cette importation…</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Nouveau nom</translation>
    </message>
    <message>
        <source>&amp;Rename or merge</source>
        <translation>&amp;Renommer ou fusionner</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>Re&amp;move this tag…</source>
        <translation>Re&amp;tirer cette étiquette…</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfSidebarModel</name>
    <message>
        <source>All books</source>
        <translation>Tous les livres</translation>
    </message>
    <message>
        <source>Missing files</source>
        <translation>Fichiers introuvables</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>Formats</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>Auteurs</translation>
    </message>
    <message>
        <source>Book series</source>
        <translation>Séries</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Importations</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln livre</numerusform>
            <numerusform>%Ln livres</numerusform>
        </translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>Notes</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfTab</name>
    <message>
        <source>The shelf is empty. Drop books on this window to add them.</source>
        <translation>L’étagère est vide. Déposez des livres sur cette fenêtre pour les ajouter.</translation>
    </message>
    <message>
        <source>Check and &amp;Repair…</source>
        <translation>&amp;Vérifier et réparer…</translation>
    </message>
    <message>
        <source>“%1” is back</source>
        <translation>«&#xa0;%1&#xa0;» est de retour</translation>
    </message>
    <message>
        <source>Width of the sidebar</source>
        <translation>Largeur de la barre latérale</translation>
    </message>
    <message>
        <source>Width of the details</source>
        <translation>Largeur des détails</translation>
    </message>
    <message>
        <source>&amp;Locate the shelf…</source>
        <translation>&amp;Localiser l’étagère…</translation>
    </message>
    <message>
        <source>Undo the last &amp;import…</source>
        <translation>Annuler la dernière &amp;importation…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more file(s) found there</source>
        <translation>
            <numerusform>%Ln autre fichier trouvé au même endroit</numerusform>
            <numerusform>%Ln autres fichiers trouvés au même endroit</numerusform>
        </translation>
    </message>
    <message>
        <source>La&amp;rger covers</source>
        <translation>Couvertures plus &amp;grandes</translation>
    </message>
    <message>
        <source>S&amp;maller covers</source>
        <translation>Couvertures plus &amp;petites</translation>
    </message>
    <message>
        <source>&amp;Stack each series</source>
        <translation>E&amp;mpiler chaque série</translation>
    </message>
    <message>
        <source>Sort &amp;again</source>
        <translation>&amp;Trier de nouveau</translation>
    </message>
    <message numerus="yes">
        <source>Take the tag “%1” off %Ln book(s)?</source>
        <translation>
            <numerusform>Retirer l’étiquette «&#xa0;%1&#xa0;» de %Ln livre&#xa0;?</numerusform>
            <numerusform>Retirer l’étiquette «&#xa0;%1&#xa0;» de %Ln livres&#xa0;?</numerusform>
        </translation>
    </message>
    <message>
        <source>The books stay on the shelf.</source>
        <translation>Les livres restent sur l’étagère.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>Merge “%1” into “%2”?</source>
        <translation>Fusionner «&#xa0;%1&#xa0;» avec «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>This corrects %Ln book(s).</source>
        <translation>
            <numerusform>Cela corrige %Ln livre.</numerusform>
            <numerusform>Cela corrige %Ln livres.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>&amp;Fusionner</translation>
    </message>
    <message>
        <source>Remove the tag</source>
        <translation>Retirer l’étiquette</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>The shelf is no longer at %1.</source>
        <translation>L’étagère n’est plus dans %1.</translation>
    </message>
    <message>
        <source>It may have been moved, or be on a drive that is not connected.</source>
        <translation>Elle a peut-être été déplacée, ou se trouve sur un disque qui n’est pas branché.</translation>
    </message>
    <message>
        <source>Its folder is %1.</source>
        <translation>Son dossier est %1.</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfViews</name>
    <message>
        <source>No book matches.</source>
        <translation>Aucun livre ne correspond.</translation>
    </message>
    <message>
        <source>Books on the shelf</source>
        <translation>Livres sur l’étagère</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Search all books</source>
        <translation>Chercher dans tous les livres</translation>
    </message>
</context>
<context>
    <name>Importer::StarField</name>
    <message>
        <source>Click a star, or type a number from 0 to 5.</source>
        <translation>Cliquez sur une étoile, ou tapez un chiffre de 0 à 5.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln star(s)</source>
        <translation>
            <numerusform>%Ln étoile</numerusform>
            <numerusform>%Ln étoiles</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::SummaryPage</name>
    <message>
        <source>&amp;Back to the list</source>
        <translation>&amp;Retour à la liste</translation>
    </message>
    <message>
        <source>Show the &amp;shelf</source>
        <translation>&amp;Voir l’étagère</translation>
    </message>
    <message>
        <source>Nothing was imported</source>
        <translation>Rien n’a été importé</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>&amp;Undo…</source>
        <translation>A&amp;nnuler l’importation…</translation>
    </message>
    <message>
        <source>Move the originals to the &amp;trash…</source>
        <translation>Mettre les originaux à la &amp;corbeille…</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Copiés</translation>
    </message>
    <message>
        <source>Listed in place</source>
        <translation>Répertorié sur place</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>Déjà sur l’étagère</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Laissés de côté</translation>
    </message>
    <message>
        <source>To decide</source>
        <translation>À décider</translation>
    </message>
    <message>
        <source>Keep the originals</source>
        <translation>Gardez les originaux</translation>
    </message>
    <message numerus="yes">
        <source>%Ln with a warning</source>
        <translation>
            <numerusform>%Ln avec avertissement</numerusform>
            <numerusform>%Ln avec avertissement</numerusform>
        </translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Livres</translation>
    </message>
    <message>
        <source>%1 listed in place</source>
        <extracomment>%1 is as &quot;2 books&quot;, or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>Répertorié sur place : %1</translation>
    </message>
    <message>
        <source>%1 imported</source>
        <translation>Importé : %1</translation>
    </message>
    <message>
        <source>Shelf: %1</source>
        <translation>Étagère : %1</translation>
    </message>
    <message>
        <source>It has no copies of them, so keep the originals.</source>
        <translation>Elle n’en a pas de copie : gardez les originaux.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln original(s) in the trash</source>
        <translation>
            <numerusform>%Ln original dans la corbeille</numerusform>
            <numerusform>%Ln originaux dans la corbeille</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln kept</source>
        <translation>
            <numerusform>%Ln conservé</numerusform>
            <numerusform>%Ln conservés</numerusform>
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
    <message>
        <source>The books go to %1</source>
        <translation>Les livres vont dans %1</translation>
    </message>
</context>
<context>
    <name>Importer::WorkDetails</name>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Description</translation>
    </message>
    <message>
        <source>Select a book to see or correct its details.</source>
        <translation>Sélectionnez un livre pour voir ou corriger ses détails.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln sélectionné</numerusform>
            <numerusform>%Ln sélectionnés</numerusform>
        </translation>
    </message>
    <message>
        <source>A correction applies to each selected book.</source>
        <translation>Une correction s’applique à chaque livre sélectionné.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Et %Ln autre.</numerusform>
            <numerusform>Et %Ln autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Édition</translation>
    </message>
    <message numerus="yes">
        <source>%Ln page(s)</source>
        <translation>
            <numerusform>%Ln page</numerusform>
            <numerusform>%Ln pages</numerusform>
        </translation>
    </message>
    <message>
        <source>Read by %1</source>
        <translation>Lu par %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajouté</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>%1 has been moved or deleted.</source>
        <translation>%1 a été déplacé ou supprimé.</translation>
    </message>
    <message>
        <source>No app could open %1.</source>
        <translation>Aucune application n’a pu ouvrir %1.</translation>
    </message>
    <message>
        <source>No track was found in it.</source>
        <translation>Aucune piste n’y a été trouvée.</translation>
    </message>
    <message>
        <source>It has been moved or deleted.</source>
        <translation>Le fichier a été déplacé ou supprimé.</translation>
    </message>
    <message>
        <source>Open with</source>
        <translation>Ouvrir avec</translation>
    </message>
    <message>
        <source>No app says that it opens this format.</source>
        <translation>Aucune application ne déclare ouvrir ce format.</translation>
    </message>
    <message>
        <source>These apps open this format:</source>
        <translation>Ces applications ouvrent ce format :</translation>
    </message>
    <message>
        <source>Another program…</source>
        <translation>Un autre programme…</translation>
    </message>
    <message>
        <source>%1 could not be started.</source>
        <translation>Impossible de lancer %1.</translation>
    </message>
    <message>
        <source>%1 cannot be opened. %2</source>
        <translation>Impossible d’ouvrir %1. %2</translation>
    </message>
</context>
<context>
    <name>Licence</name>
    <message>
        <source>The licence is damaged. Download it again.</source>
        <translation>La licence est endommagée. Téléchargez-la de nouveau.</translation>
    </message>
    <message>
        <source>The licence has no http or https link to its book.</source>
        <translation>La licence n’a aucun lien http ou https vers son livre.</translation>
    </message>
    <message>
        <source>The licence expired on %1. Get a new one from the shop or the library.</source>
        <translation>La licence a expiré le %1. Obtenez-en une nouvelle auprès de la boutique ou de la bibliothèque.</translation>
    </message>
    <message>
        <source>The licence’s book could not be downloaded. %1</source>
        <extracomment>%1 is a sentence on the cause.</extracomment>
        <translation>Le livre de la licence n’a pas pu être téléchargé. %1</translation>
    </message>
    <message>
        <source>The licence leads to a web page, not to its book.</source>
        <translation>La licence mène à une page web, pas à son livre.</translation>
    </message>
    <message>
        <source>The book’s length in bytes is %1, but its licence states %2.</source>
        <translation>La taille du livre en octets est de %1, mais sa licence indique %2.</translation>
    </message>
    <message>
        <source>The licence leads to a file that is no EPUB and no Readium package.</source>
        <translation>La licence mène à un fichier qui n’est ni un EPUB ni un paquet Readium.</translation>
    </message>
    <message>
        <source>The book does not have the hash that its licence states.</source>
        <translation>Le livre n’a pas l’empreinte qu’indique sa licence.</translation>
    </message>
    <message>
        <source>The book’s package could not be read.</source>
        <translation>Le paquet du livre n’a pas pu être lu.</translation>
    </message>
</context>
<context>
    <name>Listing</name>
    <message>
        <source>It is not the catalogue, but a note on how to sign in to it.</source>
        <translation>Ce n’est pas le catalogue, mais une note sur la façon de s’y connecter.</translation>
    </message>
    <message>
        <source>The catalogue breaks off, so books may be missing.</source>
        <translation>Le catalogue s’interrompt, des livres peuvent donc manquer.</translation>
    </message>
    <message>
        <source>The catalogue offers no search.</source>
        <translation>Le catalogue ne propose pas de recherche.</translation>
    </message>
    <message>
        <source>The link to the next page is no http or https address.</source>
        <translation>Le lien vers la page suivante n’est pas une adresse http ou https.</translation>
    </message>
    <message>
        <source>The catalogue is too long to read to its end. Search it, or open a part of it.</source>
        <translation>Le catalogue est trop long pour être lu en entier. Faites-y une recherche, ou ouvrez-en une partie.</translation>
    </message>
    <message>
        <source>It is a web page for signing in, not an OPDS catalogue. Try the catalogue’s address with a user name and a password in it.</source>
        <translation>C’est une page de connexion, pas un catalogue OPDS. Essayez l’adresse du catalogue en y mettant un nom d’utilisateur et un mot de passe.</translation>
    </message>
    <message>
        <source>It is a web page, not an OPDS catalogue.</source>
        <translation>C’est une page web, pas un catalogue OPDS.</translation>
    </message>
</context>
<context>
    <name>Offer</name>
    <message>
        <source>The catalogue gives no http or https link to it.</source>
        <translation>Le catalogue ne donne aucun lien http ou https vers lui.</translation>
    </message>
    <message>
        <source>It has to be borrowed, in a browser.</source>
        <translation>Il faut l’emprunter dans un navigateur.</translation>
    </message>
    <message>
        <source>It needs a subscription.</source>
        <translation>Il nécessite un abonnement.</translation>
    </message>
    <message>
        <source>The catalogue has only a sample of it.</source>
        <translation>Le catalogue n’en a qu’un extrait.</translation>
    </message>
    <message>
        <source>It comes through a web page or another app, not as a file.</source>
        <translation>Il s’obtient par une page web ou une autre application, pas sous forme de fichier.</translation>
    </message>
    <message>
        <source>It has to be bought, for %1 %2.</source>
        <extracomment>%1 is an amount, and %2 a code such as EUR.</extracomment>
        <translation>Il faut l’acheter, pour %1 %2.</translation>
    </message>
    <message>
        <source>It has to be bought, in a browser.</source>
        <translation>Il faut l’acheter dans un navigateur.</translation>
    </message>
</context>
<context>
    <name>Preparer</name>
    <message>
        <source>It is this shelf’s own database.</source>
        <translation>C’est la base de données de cette étagère.</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>Il a changé pendant sa lecture. Ajoutez-le de nouveau une fois complet.</translation>
    </message>
    <message>
        <source>It is a cover of this shelf’s.</source>
        <translation>C’est une couverture de cette étagère.</translation>
    </message>
</context>
<context>
    <name>Referral</name>
    <message>
        <source>The server names no address for the book.</source>
        <translation>Le serveur n’indique aucune adresse pour le livre.</translation>
    </message>
    <message>
        <source>The server points to an address that is not encrypted.</source>
        <translation>Le serveur renvoie vers une adresse non chiffrée.</translation>
    </message>
</context>
<context>
    <name>RepairRun</name>
    <message>
        <source>The database is made anew from the files.</source>
        <translation>La base de données est recréée à partir des fichiers.</translation>
    </message>
    <message>
        <source>The database is made anew. The damaged one is kept as %1.</source>
        <translation>La base de données est recréée. Celle qui est endommagée est conservée sous le nom %1.</translation>
    </message>
    <message>
        <source>There is no shelf at %1.</source>
        <translation>Il n’y a pas d’étagère dans %1.</translation>
    </message>
    <message>
        <source>“%1” was renamed or moved here.</source>
        <translation>«&#xa0;%1&#xa0;» a été renommé ou déplacé ici.</translation>
    </message>
    <message>
        <source>It has changed, and is still whole.</source>
        <translation>Il a changé et reste entier.</translation>
    </message>
    <message>
        <source>Add “%1” again, or remove it.</source>
        <translation>Ajoutez de nouveau «&#xa0;%1&#xa0;», ou retirez-le.</translation>
    </message>
    <message>
        <source>Its name is not UTF-8. Rename it, and repair again.</source>
        <translation>Son nom n’est pas en UTF-8. Renommez-le, puis relancez la réparation.</translation>
    </message>
    <message>
        <source>It is a second copy of “%1”.</source>
        <translation>C’est une seconde copie de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>It is on the shelf now, as “%1”.</source>
        <translation>Il est maintenant sur l’étagère, sous le titre «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Its cover was lost, and it has none of its own.</source>
        <translation>Sa couverture a été perdue, et il n’en contient pas.</translation>
    </message>
    <message>
        <source>Its cover is drawn again.</source>
        <translation>Sa couverture est recréée.</translation>
    </message>
    <message>
        <source>It lies among the covers, and is none of them.</source>
        <translation>Il se trouve parmi les couvertures, sans en être une.</translation>
    </message>
    <message>
        <source>It is the cover of no book.</source>
        <translation>Ce n’est la couverture d’aucun livre.</translation>
    </message>
    <message>
        <source>It is on the shelf again as “%1”, with its corrections.</source>
        <translation>Il est de nouveau sur l’étagère sous le titre «&#xa0;%1&#xa0;», avec ses corrections.</translation>
    </message>
    <message>
        <source>This picture is lost, so the book has only a thumbnail.</source>
        <translation>Cette image est perdue&#xa0;: le livre n’a plus qu’une vignette.</translation>
    </message>
    <message>
        <source>Its cover was lost, and drawing it again failed.</source>
        <translation>Sa couverture a été perdue et n’a pas pu être recréée.</translation>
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
        <source>The shelf at %1 cannot be opened: %2</source>
        <extracomment>%1 is a folder, and %2 the cause.</extracomment>
        <translation>Impossible d’ouvrir l’étagère %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The shelf’s database reported an error: %1</source>
        <translation>La base de données de l’étagère a signalé une erreur&#xa0;: %1</translation>
    </message>
    <message>
        <source>There is no shelf here. If its database was lost, “readium-shelf repair” rebuilds it from the files.</source>
        <translation>Il n’y a pas d’étagère ici. Si sa base de données a été perdue, «&#xa0;readium-shelf repair&#xa0;» la reconstruit à partir des fichiers.</translation>
    </message>
    <message>
        <source>%1 is no picture that can be read.</source>
        <translation>%1 n’est pas une image lisible.</translation>
    </message>
    <message>
        <source>It is no longer in the trash.</source>
        <translation>Il n’est plus dans la corbeille.</translation>
    </message>
    <message>
        <source>It is no longer on the shelf.</source>
        <translation>Il n’est plus sur l’étagère.</translation>
    </message>
    <message>
        <source>That file is not this book: its bytes differ. Import it instead.</source>
        <translation>Ce fichier n’est pas ce livre&#xa0;: son contenu diffère. Importez-le plutôt.</translation>
    </message>
    <message>
        <source>It has books, but its database is missing.</source>
        <translation>Elle contient des livres, mais sa base de données manque.</translation>
    </message>
    <message>
        <source>Check and Repair in the window, or “readium-shelf repair”, rebuilds it from the files.</source>
        <translation>«&#xa0;Vérifier et réparer&#xa0;» dans la fenêtre, ou «&#xa0;readium-shelf repair&#xa0;», la reconstruit à partir des fichiers.</translation>
    </message>
    <message>
        <source>It needs %1, and the shelf’s disk has only %2 free.</source>
        <translation>Il faut %1, et le disque de l’étagère n’a que %2 de libre.</translation>
    </message>
    <message>
        <source>It is a second database, which may have corrections that %1 lacks. To use it, give it that name and repair; otherwise move it away.</source>
        <translation>C’est une seconde base de données, qui peut contenir des corrections absentes de %1. Pour l’utiliser, donnez-lui ce nom et réparez&#xa0;; sinon, déplacez-la.</translation>
    </message>
    <message>
        <source>Its file keeps its name. %1</source>
        <extracomment>%1 is a sentence on the cause.</extracomment>
        <translation>Son fichier garde son nom. %1</translation>
    </message>
    <message>
        <source>It was added before the shelf kept what lies beneath a correction, and it has no file to read again.</source>
        <translation>Il a été ajouté avant que l’étagère ne garde les valeurs d’avant une correction, et n’a pas de fichier à relire.</translation>
    </message>
    <message>
        <source>It was added before the shelf kept what lies beneath a correction, so it was read again. What a sidecar or a catalogue said of it cannot be recovered.</source>
        <translation>Il a été ajouté avant que l’étagère ne garde les valeurs d’avant une correction, et a donc été relu. Ce qu’en disait un fichier annexe ou un catalogue est irrécupérable.</translation>
    </message>
    <message>
        <source>It is in no series, so it cannot have a number in one.</source>
        <translation>Il n’appartient à aucune série, et ne peut donc pas y avoir de numéro.</translation>
    </message>
    <message>
        <source>The book that it is to be a version of is not on the shelf.</source>
        <translation>Le livre dont il doit être une version n’est pas sur l’étagère.</translation>
    </message>
    <message>
        <source>Its file was not found at %1. If it was renamed or moved, it is still there.</source>
        <translation>Son fichier est introuvable à %1. S’il a été renommé ou déplacé, il existe toujours.</translation>
    </message>
    <message>
        <source>Its file stays at %1, where it was found.</source>
        <translation>Son fichier reste à %1, où il a été trouvé.</translation>
    </message>
</context>
<context>
    <name>SignInDialog</name>
    <message>
        <source>Sign in</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>The password is kept until you quit.</source>
        <translation>Le mot de passe est conservé jusqu’à la fermeture.</translation>
    </message>
    <message>
        <source>The connection is not encrypted. The password is kept until you quit.</source>
        <translation>La connexion n’est pas chiffrée. Le mot de passe est conservé jusqu’à la fermeture.</translation>
    </message>
    <message>
        <source>&amp;User name</source>
        <translation>Nom d’&amp;utilisateur</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>&amp;Mot de passe</translation>
    </message>
    <message>
        <source>%1 refused the user name or the password.</source>
        <translation>%1 a refusé le nom d’utilisateur ou le mot de passe.</translation>
    </message>
    <message>
        <source>%1 asks for a user name and a password.</source>
        <translation>%1 demande un nom d’utilisateur et un mot de passe.</translation>
    </message>
    <message>
        <source>The server says: “%1”</source>
        <translation>Le serveur indique : « %1 »</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Undo the import of %1?</source>
        <extracomment>%1 is as &quot;2 books&quot; or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>Annuler l’importation de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Originals stay where they are. A copy whose original is gone goes to the trash.</source>
        <translation>Les originaux restent à leur place. Une copie dont l’original a disparu va à la corbeille.</translation>
    </message>
    <message>
        <source>&amp;Undo the import</source>
        <translation>A&amp;nnuler l’importation</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln livre</numerusform>
            <numerusform>%Ln livres</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln file(s)</source>
        <extracomment>%1 is a number of books, such as &quot;2 books&quot;.</extracomment>
        <translation>
            <numerusform>%1 en %Ln fichier</numerusform>
            <numerusform>%1 en %Ln fichiers</numerusform>
        </translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>Effacer la recherche</translation>
    </message>
</context>
</TS>
