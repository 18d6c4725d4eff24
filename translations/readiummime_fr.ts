<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name>Archive</name>
    <message>
        <source>The entry “%1” is protected by a password.</source>
        <translation>L’entrée « %1 » est protégée par un mot de passe.</translation>
    </message>
    <message>
        <source>The entry “%1” is compressed with %2, which cannot be unpacked here.</source>
        <translation>L’entrée « %1 » est compressée avec %2, qui ne peut pas être décompressé ici.</translation>
    </message>
    <message>
        <source>The entry “%1” is compressed in a way that cannot be unpacked here.</source>
        <translation>L’entrée « %1 » est compressée selon une méthode qui n’est pas prise en charge ici.</translation>
    </message>
    <message>
        <source>The entry “%1” needs another volume of this split archive.</source>
        <translation>L’entrée « %1 » nécessite un autre volume de cette archive fractionnée.</translation>
    </message>
    <message>
        <source>Too much would have to be unpacked to reach the entry “%1”.</source>
        <translation>Il faudrait décompresser trop de données pour atteindre l’entrée « %1 ».</translation>
    </message>
    <message>
        <source>The entry “%1” could not be read.</source>
        <translation>L’entrée « %1 » n’a pas pu être lue.</translation>
    </message>
    <message>
        <source>The end of the entry “%1” is missing.</source>
        <translation>Il manque la fin de l’entrée « %1 ».</translation>
    </message>
    <message>
        <source>The entry “%1” is damaged.</source>
        <translation>L’entrée « %1 » est endommagée.</translation>
    </message>
    <message>
        <source>There is no entry “%1”.</source>
        <translation>Il n’y a pas d’entrée « %1 ».</translation>
    </message>
    <message>
        <source>The end of the compressed data is missing.</source>
        <translation>La fin des données compressées manque.</translation>
    </message>
    <message>
        <source>The compressed data could not be unpacked.</source>
        <translation>Les données compressées n’ont pas pu être extraites.</translation>
    </message>
    <message>
        <source>It is no archive that can be opened here.</source>
        <translation>Ce n’est pas une archive qui puisse être ouverte ici.</translation>
    </message>
</context>
<context>
    <name>Catalogue</name>
    <message>
        <source>It is a web page, not an OPDS catalogue.</source>
        <translation>C’est une page web, pas un catalogue OPDS.</translation>
    </message>
    <message>
        <source>It is not an OPDS catalogue.</source>
        <translation>Ce n’est pas un catalogue OPDS.</translation>
    </message>
    <message>
        <source>The catalogue is not a whole JSON object.</source>
        <translation>Le catalogue n’est pas un objet JSON complet.</translation>
    </message>
</context>
<context>
    <name>DeviceContent</name>
    <message>
        <source>The device is not open for reading.</source>
        <translation>Le périphérique n’est pas ouvert en lecture.</translation>
    </message>
</context>
<context>
    <name>DownloadSink</name>
    <message>
        <source>It could not be saved in %1: %2.</source>
        <translation>Impossible de l’enregistrer dans %1&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>File</name>
    <message>
        <source>It could not be moved to %1: %2.</source>
        <translation>Impossible de le déplacer vers %1&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>FileContent</name>
    <message>
        <source>It could not be read: %1.</source>
        <translation>Impossible de le lire&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The link leads back to a folder that holds it.</source>
        <translation>Le lien ramène à un dossier qui le contient.</translation>
    </message>
    <message>
        <source>It is a pipe, socket or device, not a file.</source>
        <translation>C’est un tube, un socket ou un périphérique, pas un fichier.</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>La lecture a été annulée.</translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message>
        <source>Unrecognised</source>
        <translation>Non reconnu</translation>
    </message>
    <message>
        <source>%1 (manifest)</source>
        <translation>%1 (manifeste)</translation>
    </message>
    <message>
        <source>Binary data</source>
        <translation>Données binaires</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texte brut</translation>
    </message>
    <message>
        <source>ZIP archive</source>
        <translation>Archive ZIP</translation>
    </message>
    <message>
        <source>RAR archive</source>
        <translation>Archive RAR</translation>
    </message>
    <message>
        <source>7z archive</source>
        <translation>Archive 7z</translation>
    </message>
    <message>
        <source>Tar archive</source>
        <translation>Archive tar</translation>
    </message>
    <message>
        <source>Gzip archive</source>
        <translation>Archive gzip</translation>
    </message>
    <message>
        <source>Bzip2 archive</source>
        <translation>Archive bzip2</translation>
    </message>
    <message>
        <source>XZ archive</source>
        <translation>Archive XZ</translation>
    </message>
    <message>
        <source>Zstandard archive</source>
        <translation>Archive Zstandard</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Zipped FictionBook</source>
        <translation>FictionBook compressé</translation>
    </message>
    <message>
        <source>Comic Book Archive</source>
        <translation>Archive de bande dessinée</translation>
    </message>
    <message>
        <source>Comic Book Archive (RAR)</source>
        <translation>Archive de bande dessinée (RAR)</translation>
    </message>
    <message>
        <source>Comic Book Archive (7z)</source>
        <translation>Archive de bande dessinée (7z)</translation>
    </message>
    <message>
        <source>Comic Book Archive (tar)</source>
        <translation>Archive de bande dessinée (tar)</translation>
    </message>
    <message>
        <source>Zipped Audio Book</source>
        <translation>Livre audio compressé</translation>
    </message>
    <message>
        <source>Readium Web Publication</source>
        <translation>Publication web Readium</translation>
    </message>
    <message>
        <source>Readium Audiobook</source>
        <translation>Livre audio Readium</translation>
    </message>
    <message>
        <source>Digital Visual Narratives</source>
        <translation>Récit visuel numérique</translation>
    </message>
    <message>
        <source>LCP Protected Audiobook</source>
        <translation>Livre audio protégé par LCP</translation>
    </message>
    <message>
        <source>LCP Protected PDF</source>
        <translation>PDF protégé par LCP</translation>
    </message>
    <message>
        <source>Web Publication</source>
        <translation>Publication web</translation>
    </message>
    <message>
        <source>OPDS 1 entry</source>
        <translation>Entrée OPDS 1</translation>
    </message>
    <message>
        <source>OPDS 1 catalogue</source>
        <translation>Catalogue OPDS 1</translation>
    </message>
    <message>
        <source>Atom feed</source>
        <translation>Flux Atom</translation>
    </message>
    <message>
        <source>OPDS 2 catalogue</source>
        <translation>Catalogue OPDS 2</translation>
    </message>
    <message>
        <source>OPDS 2 publication</source>
        <translation>Publication OPDS 2</translation>
    </message>
    <message>
        <source>OPDS authentication</source>
        <translation>Authentification OPDS</translation>
    </message>
    <message>
        <source>LCP License</source>
        <translation>Licence LCP</translation>
    </message>
    <message>
        <source>LCP status document</source>
        <translation>Document d’état LCP</translation>
    </message>
    <message>
        <source>EPUB package document</source>
        <translation>Document de paquet EPUB</translation>
    </message>
    <message>
        <source>RSS feed</source>
        <translation>Flux RSS</translation>
    </message>
    <message>
        <source>MPEG video</source>
        <translation>Vidéo MPEG</translation>
    </message>
    <message>
        <source>Ogg video</source>
        <translation>Vidéo Ogg</translation>
    </message>
    <message>
        <source>WebM video</source>
        <translation>Vidéo WebM</translation>
    </message>
    <message>
        <source>MP4 video</source>
        <translation>Vidéo MP4</translation>
    </message>
    <message>
        <source>Matroska video</source>
        <translation>Vidéo Matroska</translation>
    </message>
    <message>
        <source>MP4 audio</source>
        <translation>Audio MP4</translation>
    </message>
    <message>
        <source>Ogg audio</source>
        <translation>Audio Ogg</translation>
    </message>
    <message>
        <source>WebM audio</source>
        <translation>Audio WebM</translation>
    </message>
    <message>
        <source>Matroska audio</source>
        <translation>Audio Matroska</translation>
    </message>
    <message>
        <source>OpenType font</source>
        <translation>Police OpenType</translation>
    </message>
    <message>
        <source>TrueType font</source>
        <translation>Police TrueType</translation>
    </message>
    <message>
        <source>Java archive</source>
        <translation>Archive Java</translation>
    </message>
    <message>
        <source>Word document</source>
        <translation>Document Word</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Classeur Excel</translation>
    </message>
    <message>
        <source>PowerPoint presentation</source>
        <translation>Présentation PowerPoint</translation>
    </message>
    <message>
        <source>Palm database</source>
        <translation>Base de données Palm</translation>
    </message>
    <message>
        <source>Windows Media video</source>
        <translation>Vidéo Windows Media</translation>
    </message>
    <message>
        <source>All publications</source>
        <translation>Toutes les publications</translation>
    </message>
    <message>
        <source>All supported files</source>
        <translation>Tous les fichiers pris en charge</translation>
    </message>
</context>
<context>
    <name>Http</name>
    <message>
        <source>It is larger than the limit of %1.</source>
        <translation>Il dépasse la limite de %1.</translation>
    </message>
    <message>
        <source>The connection ended before the file did.</source>
        <translation>La connexion s’est terminée avant la fin du fichier.</translation>
    </message>
    <message>
        <source>Only a valid http or https address can be fetched.</source>
        <translation>Seule une adresse http ou https valide peut être récupérée.</translation>
    </message>
    <message>
        <source>The server answered %1.</source>
        <translation>Le serveur a répondu %1.</translation>
    </message>
    <message>
        <source>The connection failed: %1.</source>
        <translation>La connexion a échoué&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The server stopped sending.</source>
        <translation>Le serveur n’envoie plus rien.</translation>
    </message>
    <message>
        <source>The request was cancelled.</source>
        <translation>La requête a été annulée.</translation>
    </message>
    <message>
        <source>The body of the reply was not fetched, or was read before.</source>
        <translation>Le corps de la réponse n’a pas été récupéré, ou a déjà été lu.</translation>
    </message>
    <message>
        <source>The compressed body is damaged, or grows beyond reason.</source>
        <translation>Le contenu compressé est endommagé ou grossit démesurément.</translation>
    </message>
    <message>
        <source>The request timed out, or was cancelled.</source>
        <translation>La requête a expiré ou a été annulée.</translation>
    </message>
    <message>
        <source>The server sent only a part of the file.</source>
        <translation>Le serveur n’a envoyé qu’une partie du fichier.</translation>
    </message>
    <message>
        <source>The server sent an empty file.</source>
        <translation>Le serveur a envoyé un fichier vide.</translation>
    </message>
</context>
<context>
    <name>Inspection</name>
    <message>
        <source>The mimetype entry is missing.</source>
        <translation>L’entrée mimetype est absente.</translation>
    </message>
    <message>
        <source>The mimetype entry is not exactly as it should be.</source>
        <translation>L’entrée mimetype n’est pas tout à fait conforme.</translation>
    </message>
    <message>
        <source>The mimetype entry is compressed.</source>
        <translation>L’entrée mimetype est compressée.</translation>
    </message>
    <message>
        <source>The mimetype entry is not the first.</source>
        <translation>L’entrée mimetype n’est pas la première.</translation>
    </message>
    <message>
        <source>Entry names have backslashes or a leading ./ or /.</source>
        <translation>Des noms d’entrées ont des barres obliques inverses ou commencent par ./ ou /.</translation>
    </message>
    <message>
        <source>Entry names are not in UTF-8.</source>
        <translation>Des noms d’entrées ne sont pas en UTF-8.</translation>
    </message>
    <message>
        <source>Entry names are very long.</source>
        <translation>Des noms d’entrées sont très longs.</translation>
    </message>
    <message>
        <source>The archive uses ZIP64.</source>
        <translation>L’archive utilise ZIP64.</translation>
    </message>
    <message>
        <source>Entries give their sizes after their data.</source>
        <translation>Les entrées donnent leur taille après leurs données.</translation>
    </message>
    <message>
        <source>The archive has a comment.</source>
        <translation>L’archive a un commentaire.</translation>
    </message>
    <message>
        <source>Other files travel with the pages or tracks.</source>
        <translation>D’autres fichiers accompagnent les pages ou les pistes.</translation>
    </message>
    <message>
        <source>There are stray bytes before the start.</source>
        <translation>Des octets parasites précèdent le début.</translation>
    </message>
    <message>
        <source>There are stray bytes after the end.</source>
        <translation>Des octets parasites suivent la fin.</translation>
    </message>
    <message>
        <source>The text starts with a byte-order mark.</source>
        <translation>Le texte commence par un indicateur d’ordre des octets.</translation>
    </message>
    <message>
        <source>The text is in UTF-16 or UTF-32.</source>
        <translation>Le texte est en UTF-16 ou en UTF-32.</translation>
    </message>
    <message>
        <source>The text is in a legacy encoding.</source>
        <translation>Le texte est dans un encodage ancien.</translation>
    </message>
    <message>
        <source>The text is not in the encoding that it declares.</source>
        <translation>Le texte n’est pas dans l’encodage qu’il déclare.</translation>
    </message>
    <message>
        <source>The root element has a namespace prefix.</source>
        <translation>L’élément racine a un préfixe d’espace de noms.</translation>
    </message>
    <message>
        <source>The JSON has a trailing comma.</source>
        <translation>Le JSON a une virgule finale en trop.</translation>
    </message>
    <message>
        <source>Only the first part was looked at.</source>
        <translation>Seul le début a été examiné.</translation>
    </message>
    <message>
        <source>It is protected by Readium LCP, and opens in a reading app that supports LCP.</source>
        <translation>Il est protégé par Readium LCP et s’ouvre dans une application de lecture compatible LCP.</translation>
    </message>
    <message>
        <source>It is protected by Adobe DRM, and opens in an app that is authorised with the buyer’s Adobe ID.</source>
        <translation>Il est protégé par le DRM d’Adobe et s’ouvre dans une application autorisée avec l’Adobe ID de l’acheteur.</translation>
    </message>
    <message>
        <source>It is protected by Apple FairPlay, and opens only in Apple’s apps.</source>
        <translation>Il est protégé par Apple FairPlay et ne s’ouvre que dans les applications d’Apple.</translation>
    </message>
    <message>
        <source>It is protected by Kobo’s DRM, and opens only in Kobo’s apps and readers.</source>
        <translation>Il est protégé par le DRM de Kobo et ne s’ouvre que dans les applications et liseuses Kobo.</translation>
    </message>
    <message>
        <source>It is protected by Kindle DRM, and opens only on the device that it was bought for.</source>
        <translation>Il est protégé par le DRM Kindle et ne s’ouvre que sur l’appareil pour lequel il a été acheté.</translation>
    </message>
    <message>
        <source>It is protected by a password.</source>
        <translation>Il est protégé par un mot de passe.</translation>
    </message>
    <message>
        <source>It is encrypted in a way that is not known here.</source>
        <translation>Il est chiffré par un procédé inconnu.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Il est vide.</translation>
    </message>
    <message>
        <source>Its end is missing, as after an unfinished download.</source>
        <translation>Sa fin manque, comme après un téléchargement inachevé.</translation>
    </message>
    <message>
        <source>Its structure is damaged.</source>
        <translation>Sa structure est endommagée.</translation>
    </message>
    <message>
        <source>It was zipped inside its folder, where reading apps do not look.</source>
        <translation>Il a été compressé avec son dossier, où les applications de lecture ne regardent pas.</translation>
    </message>
    <message>
        <source>It is too large or too intricate to look into.</source>
        <translation>Il est trop grand ou trop complexe pour être examiné.</translation>
    </message>
    <message>
        <source>A length that it declares is wrong, but nothing seems to be missing.</source>
        <translation>Une longueur déclarée est fausse, mais rien ne semble manquer.</translation>
    </message>
    <message>
        <source>Some of it could not be checked for damage.</source>
        <translation>L’intégrité d’une partie n’a pas pu être vérifiée.</translation>
    </message>
    <message>
        <source>A part of it may be damaged or missing.</source>
        <translation>Une partie est peut-être endommagée ou manquante.</translation>
    </message>
    <message>
        <source>It is one volume of a split archive. Unpack the whole set with an archiver first.</source>
        <translation>C’est un volume d’une archive fractionnée. Décompressez d’abord l’ensemble avec un gestionnaire d’archives.</translation>
    </message>
    <message>
        <source>The mimetype entry is damaged.</source>
        <translation>L’entrée mimetype est endommagée.</translation>
    </message>
</context>
<context>
    <name>Manifest</name>
    <message>
        <source>The manifest has no title in its metadata.</source>
        <translation>Le manifeste n’a pas de titre dans ses métadonnées.</translation>
    </message>
    <message>
        <source>The manifest is not a whole JSON object.</source>
        <translation>Le manifeste n’est pas un objet JSON complet.</translation>
    </message>
</context>
<context>
    <name>Metadata</name>
    <message>
        <source>Its title and cover could not be read, because %1 did not start. Restart this program, or install it again.</source>
        <translation>Le titre et la couverture n’ont pas pu être lus, car %1 n’a pas démarré. Relancez ce programme ou réinstallez-le.</translation>
    </message>
    <message>
        <source>It has no cover, because the reader crashed while drawing one.</source>
        <translation>Il n’a pas de couverture, car le lecteur a planté en la dessinant.</translation>
    </message>
    <message>
        <source>Its title and cover could not be read, because the reader crashed.</source>
        <translation>Son titre et sa couverture n’ont pas pu être lus, car le lecteur a planté.</translation>
    </message>
    <message>
        <source>It has no cover, because drawing one took too long.</source>
        <translation>Il n’a pas de couverture, car sa création a pris trop de temps.</translation>
    </message>
    <message>
        <source>Its title and cover could not be read in time.</source>
        <translation>Le titre et la couverture n’ont pas pu être lus à temps.</translation>
    </message>
    <message>
        <source>It has no cover, because the picture is too large.</source>
        <translation>Il n’a pas de couverture, car l’image est trop grande.</translation>
    </message>
    <message>
        <source>Its title and cover could not be read with the memory allowed.</source>
        <translation>Le titre et la couverture n’ont pas pu être lus avec la mémoire autorisée.</translation>
    </message>
</context>
<context>
    <name>Publication</name>
    <message>
        <source>It could not be read, because the worker %1 is missing or did not start.</source>
        <translation>Il n’a pas pu être lu, car le programme auxiliaire %1 manque ou n’a pas démarré.</translation>
    </message>
    <message>
        <source>It does not open without a password.</source>
        <translation>Il ne s’ouvre pas sans mot de passe.</translation>
    </message>
    <message>
        <source>It is no publication. Its format is %1.</source>
        <translation>Ce n’est pas une publication. Son format est %1.</translation>
    </message>
    <message>
        <source>It is no publication. Its format is unknown.</source>
        <translation>Ce n’est pas une publication. Son format est inconnu.</translation>
    </message>
    <message>
        <source>Not all of it was read, because the library was built without %1.</source>
        <translation>Tout n’a pas été lu, car la bibliothèque a été compilée sans %1.</translation>
    </message>
    <message>
        <source>Its metadata or its cover is damaged.</source>
        <translation>Ses métadonnées ou sa couverture sont endommagées.</translation>
    </message>
    <message>
        <source>Its cover is damaged.</source>
        <translation>Sa couverture est endommagée.</translation>
    </message>
    <message>
        <source>No temporary copy of it could be made: %1.</source>
        <translation>Aucune copie temporaire n’a pu être faite&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It could not be read: %1.</source>
        <translation>Impossible de le lire&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The stream is longer than 2 GiB. Save it, and read the file.</source>
        <translation>Le flux dépasse 2 Gio. Enregistrez-le, puis lisez le fichier.</translation>
    </message>
    <message>
        <source>The device is not open for reading.</source>
        <translation>Le périphérique n’est pas ouvert en lecture.</translation>
    </message>
</context>
<context>
    <name>Reason</name>
    <message>
        <source>No known format matches it.</source>
        <translation>Aucun format connu ne lui correspond.</translation>
    </message>
    <message>
        <source>It has no bytes.</source>
        <translation>Il ne contient aucun octet.</translation>
    </message>
    <message>
        <source>It has a video track.</source>
        <translation>Il a une piste vidéo.</translation>
    </message>
    <message>
        <source>It has an audio track and no video.</source>
        <translation>Il a une piste audio et pas de vidéo.</translation>
    </message>
    <message>
        <source>It has a run of %1 audio frames.</source>
        <translation>Il contient une suite de trames audio %1.</translation>
    </message>
    <message>
        <source>It is %1, of no kind that is known here.</source>
        <translation>C’est du %1, d’un genre inconnu.</translation>
    </message>
    <message>
        <source>What it holds is no publication.</source>
        <translation>Son contenu n’est pas une publication.</translation>
    </message>
    <message>
        <source>It is a package with the entry %1.</source>
        <translation>C’est un paquet qui contient l’entrée %1.</translation>
    </message>
    <message>
        <source>Its mimetype entry says %1.</source>
        <translation>Son entrée mimetype indique %1.</translation>
    </message>
    <message>
        <source>It is a ZIP archive of one FictionBook file.</source>
        <translation>C’est une archive ZIP d’un seul fichier FictionBook.</translation>
    </message>
    <message>
        <source>It holds pictures, and nothing that is foreign to a comic.</source>
        <translation>Il contient des images, et rien d’étranger à une bande dessinée.</translation>
    </message>
    <message>
        <source>It holds audio, and nothing that is foreign to an audiobook.</source>
        <translation>Il contient de l’audio, et rien d’étranger à un livre audio.</translation>
    </message>
    <message>
        <source>It starts as a web page does.</source>
        <translation>Il commence comme une page web.</translation>
    </message>
    <message>
        <source>It is Atom with an OPDS namespace, relation or link type.</source>
        <translation>C’est de l’Atom avec un espace de noms, une relation ou un type de lien OPDS.</translation>
    </message>
    <message>
        <source>It is Atom with no sign of OPDS near its start.</source>
        <translation>C’est de l’Atom sans trace d’OPDS au début.</translation>
    </message>
    <message>
        <source>It describes a publication and links to where to get it.</source>
        <translation>Il décrit une publication et indique où l’obtenir.</translation>
    </message>
    <message>
        <source>It has a PDF header within its first 1,024 bytes.</source>
        <translation>Il a un en-tête PDF dans ses 1 024 premiers octets.</translation>
    </message>
    <message>
        <source>Its manifest names the W3C’s context for publications.</source>
        <translation>Son manifeste cite le contexte du W3C pour les publications.</translation>
    </message>
    <message>
        <source>It has a Readium manifest.</source>
        <translation>Il a un manifeste Readium.</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only audio.</source>
        <translation>Son manifeste Readium ne liste que de l’audio.</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only pictures.</source>
        <translation>Son manifeste Readium ne liste que des images.</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only PDF files.</source>
        <translation>Son manifeste Readium ne liste que des fichiers PDF.</translation>
    </message>
    <message>
        <source>Its Readium manifest declares this kind of publication.</source>
        <translation>Son manifeste Readium déclare ce type de publication.</translation>
    </message>
    <message>
        <source>It starts with the %1 signature.</source>
        <translation>Il commence par la signature %1.</translation>
    </message>
    <message>
        <source>It is markup whose first element is “%1”.</source>
        <translation>C’est du balisage dont le premier élément est «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>It is a JSON object with the keys %1.</source>
        <translation>C’est un objet JSON avec les clés %1.</translation>
    </message>
    <message>
        <source>Its link to itself has the type %1.</source>
        <translation>Son lien vers lui-même a le type %1.</translation>
    </message>
    <message>
        <source>It is declared as %1.</source>
        <translation>Il est déclaré comme %1.</translation>
    </message>
    <message>
        <source>Its name ends in .%1.</source>
        <translation>Son nom se termine par .%1.</translation>
    </message>
    <message>
        <source>The system’s database of file types recognised its first bytes.</source>
        <translation>La base des types de fichiers du système a reconnu ses premiers octets.</translation>
    </message>
    <message>
        <source>A rule of the application recognised it.</source>
        <translation>Une règle de l’application l’a reconnu.</translation>
    </message>
    <message>
        <source>It is one of the several files of a %1 document.</source>
        <translation>C’est l’un des fichiers qui composent un document %1.</translation>
    </message>
    <message>
        <source>At offset %1 it has zeros in place of content.</source>
        <translation>À la position %1, des zéros remplacent le contenu.</translation>
    </message>
    <message>
        <source>It breaks off at offset %1.</source>
        <translation>Le contenu s’interrompt à la position %1.</translation>
    </message>
    <message>
        <source>Its structure is damaged at offset %1.</source>
        <translation>Sa structure est endommagée à la position %1.</translation>
    </message>
    <message>
        <source>The part at offset %1 fails its checksum.</source>
        <translation>La somme de contrôle de la partie située à la position %1 est fausse.</translation>
    </message>
    <message>
        <source>The bytes at offset %1 are unexpected.</source>
        <translation>Les octets à la position %1 sont inattendus.</translation>
    </message>
    <message>
        <source>It is the index of a DjVu document whose pages are separate files.</source>
        <translation>C’est l’index d’un document DjVu dont les pages sont des fichiers séparés.</translation>
    </message>
    <message>
        <source>The entry “%1” may be damaged.</source>
        <translation>L’entrée « %1 » est peut-être endommagée.</translation>
    </message>
    <message>
        <source>The list of its entries is damaged.</source>
        <translation>La liste de ses entrées est endommagée.</translation>
    </message>
    <message>
        <source>A rule failed with an exception: %1</source>
        <translation>Une règle a échoué sur une exception&#xa0;: %1</translation>
    </message>
    <message>
        <source>A rule failed with an exception.</source>
        <translation>Une règle a échoué sur une exception.</translation>
    </message>
</context>
<context>
    <name>Route</name>
    <message>
        <source>The server redirects too many times.</source>
        <translation>Le serveur redirige trop de fois.</translation>
    </message>
    <message>
        <source>The server redirects to an address that is not allowed.</source>
        <translation>Le serveur redirige vers une adresse non autorisée.</translation>
    </message>
</context>
</TS>
