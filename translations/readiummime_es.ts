<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>Archive</name>
    <message>
        <source>The entry “%1” is protected by a password.</source>
        <translation>La entrada «%1» está protegida con contraseña.</translation>
    </message>
    <message>
        <source>The entry “%1” is compressed with %2, which cannot be unpacked here.</source>
        <translation>La entrada «%1» está comprimida con %2, que no se puede descomprimir aquí.</translation>
    </message>
    <message>
        <source>The entry “%1” is compressed in a way that cannot be unpacked here.</source>
        <translation>La entrada «%1» está comprimida de un modo que no se puede descomprimir aquí.</translation>
    </message>
    <message>
        <source>The entry “%1” needs another volume of this split archive.</source>
        <translation>La entrada «%1» necesita otro volumen de este archivo dividido.</translation>
    </message>
    <message>
        <source>Too much would have to be unpacked to reach the entry “%1”.</source>
        <translation>Habría que descomprimir demasiado para llegar a la entrada «%1».</translation>
    </message>
    <message>
        <source>The entry “%1” could not be read.</source>
        <translation>No se pudo leer la entrada «%1».</translation>
    </message>
    <message>
        <source>The end of the entry “%1” is missing.</source>
        <translation>Falta el final de la entrada «%1».</translation>
    </message>
    <message>
        <source>The entry “%1” is damaged.</source>
        <translation>La entrada «%1» está dañada.</translation>
    </message>
    <message>
        <source>There is no entry “%1”.</source>
        <translation>No hay ninguna entrada «%1».</translation>
    </message>
    <message>
        <source>The end of the compressed data is missing.</source>
        <translation>Falta el final de los datos comprimidos.</translation>
    </message>
    <message>
        <source>The compressed data could not be unpacked.</source>
        <translation>No se han podido descomprimir los datos.</translation>
    </message>
    <message>
        <source>It is no archive that can be opened here.</source>
        <translation>No es un archivo comprimido que se pueda abrir aquí.</translation>
    </message>
</context>
<context>
    <name>Catalogue</name>
    <message>
        <source>It is a web page, not an OPDS catalogue.</source>
        <translation>Es una página web, no un catálogo OPDS.</translation>
    </message>
    <message>
        <source>It is not an OPDS catalogue.</source>
        <translation>No es un catálogo OPDS.</translation>
    </message>
    <message>
        <source>The catalogue is not a whole JSON object.</source>
        <translation>El catálogo no es un objeto JSON completo.</translation>
    </message>
</context>
<context>
    <name>DeviceContent</name>
    <message>
        <source>The device is not open for reading.</source>
        <translation>El dispositivo no está abierto para lectura.</translation>
    </message>
</context>
<context>
    <name>DownloadSink</name>
    <message>
        <source>It could not be saved in %1: %2.</source>
        <translation>No se pudo guardar en %1: %2.</translation>
    </message>
</context>
<context>
    <name>File</name>
    <message>
        <source>It could not be moved to %1: %2.</source>
        <translation>No se pudo mover a %1: %2.</translation>
    </message>
</context>
<context>
    <name>FileContent</name>
    <message>
        <source>It could not be read: %1.</source>
        <translation>No se pudo leer: %1.</translation>
    </message>
    <message>
        <source>The link leads back to a folder that holds it.</source>
        <translation>El enlace vuelve a una carpeta que lo contiene.</translation>
    </message>
    <message>
        <source>It is a pipe, socket or device, not a file.</source>
        <translation>Es una tubería, un socket o un dispositivo, no un archivo.</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>Se canceló la lectura.</translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message>
        <source>Unrecognised</source>
        <translation>No reconocido</translation>
    </message>
    <message>
        <source>%1 (manifest)</source>
        <translation>%1 (manifiesto)</translation>
    </message>
    <message>
        <source>Binary data</source>
        <translation>Datos binarios</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texto sin formato</translation>
    </message>
    <message>
        <source>ZIP archive</source>
        <translation>Archivo ZIP</translation>
    </message>
    <message>
        <source>RAR archive</source>
        <translation>Archivo RAR</translation>
    </message>
    <message>
        <source>7z archive</source>
        <translation>Archivo 7z</translation>
    </message>
    <message>
        <source>Tar archive</source>
        <translation>Archivo tar</translation>
    </message>
    <message>
        <source>Gzip archive</source>
        <translation>Archivo gzip</translation>
    </message>
    <message>
        <source>Bzip2 archive</source>
        <translation>Archivo bzip2</translation>
    </message>
    <message>
        <source>XZ archive</source>
        <translation>Archivo XZ</translation>
    </message>
    <message>
        <source>Zstandard archive</source>
        <translation>Archivo Zstandard</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message>
        <source>Zipped FictionBook</source>
        <translation>FictionBook comprimido</translation>
    </message>
    <message>
        <source>Comic Book Archive</source>
        <translation>Archivo de cómic</translation>
    </message>
    <message>
        <source>Comic Book Archive (RAR)</source>
        <translation>Archivo de cómic (RAR)</translation>
    </message>
    <message>
        <source>Comic Book Archive (7z)</source>
        <translation>Archivo de cómic (7z)</translation>
    </message>
    <message>
        <source>Comic Book Archive (tar)</source>
        <translation>Archivo de cómic (tar)</translation>
    </message>
    <message>
        <source>Zipped Audio Book</source>
        <translation>Audiolibro comprimido</translation>
    </message>
    <message>
        <source>Readium Web Publication</source>
        <translation>Publicación web de Readium</translation>
    </message>
    <message>
        <source>Readium Audiobook</source>
        <translation>Audiolibro de Readium</translation>
    </message>
    <message>
        <source>Digital Visual Narratives</source>
        <translation>Narrativa visual digital</translation>
    </message>
    <message>
        <source>LCP Protected Audiobook</source>
        <translation>Audiolibro protegido con LCP</translation>
    </message>
    <message>
        <source>LCP Protected PDF</source>
        <translation>PDF protegido con LCP</translation>
    </message>
    <message>
        <source>Web Publication</source>
        <translation>Publicación web</translation>
    </message>
    <message>
        <source>OPDS 1 entry</source>
        <translation>Entrada OPDS 1</translation>
    </message>
    <message>
        <source>OPDS 1 catalogue</source>
        <translation>Catálogo OPDS 1</translation>
    </message>
    <message>
        <source>Atom feed</source>
        <translation>Canal Atom</translation>
    </message>
    <message>
        <source>OPDS 2 catalogue</source>
        <translation>Catálogo OPDS 2</translation>
    </message>
    <message>
        <source>OPDS 2 publication</source>
        <translation>Publicación OPDS 2</translation>
    </message>
    <message>
        <source>OPDS authentication</source>
        <translation>Autenticación OPDS</translation>
    </message>
    <message>
        <source>LCP License</source>
        <translation>Licencia LCP</translation>
    </message>
    <message>
        <source>LCP status document</source>
        <translation>Documento de estado LCP</translation>
    </message>
    <message>
        <source>EPUB package document</source>
        <translation>Documento de paquete EPUB</translation>
    </message>
    <message>
        <source>RSS feed</source>
        <translation>Canal RSS</translation>
    </message>
    <message>
        <source>MPEG video</source>
        <translation>Vídeo MPEG</translation>
    </message>
    <message>
        <source>Ogg video</source>
        <translation>Vídeo Ogg</translation>
    </message>
    <message>
        <source>WebM video</source>
        <translation>Vídeo WebM</translation>
    </message>
    <message>
        <source>MP4 video</source>
        <translation>Vídeo MP4</translation>
    </message>
    <message>
        <source>Matroska video</source>
        <translation>Vídeo Matroska</translation>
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
        <translation>Fuente OpenType</translation>
    </message>
    <message>
        <source>TrueType font</source>
        <translation>Fuente TrueType</translation>
    </message>
    <message>
        <source>Java archive</source>
        <translation>Archivo Java</translation>
    </message>
    <message>
        <source>Word document</source>
        <translation>Documento de Word</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>PowerPoint presentation</source>
        <translation>Presentación de PowerPoint</translation>
    </message>
    <message>
        <source>Palm database</source>
        <translation>Base de datos de Palm</translation>
    </message>
    <message>
        <source>Windows Media video</source>
        <translation>Vídeo de Windows Media</translation>
    </message>
    <message>
        <source>All publications</source>
        <translation>Todas las publicaciones</translation>
    </message>
    <message>
        <source>All supported files</source>
        <translation>Todos los archivos admitidos</translation>
    </message>
</context>
<context>
    <name>Http</name>
    <message>
        <source>It is larger than the limit of %1.</source>
        <translation>Supera el límite de %1.</translation>
    </message>
    <message>
        <source>The connection ended before the file did.</source>
        <translation>La conexión terminó antes que el archivo.</translation>
    </message>
    <message>
        <source>Only a valid http or https address can be fetched.</source>
        <translation>Solo se puede obtener una dirección http o https válida.</translation>
    </message>
    <message>
        <source>The server answered %1.</source>
        <translation>El servidor respondió %1.</translation>
    </message>
    <message>
        <source>The connection failed: %1.</source>
        <translation>La conexión falló: %1.</translation>
    </message>
    <message>
        <source>The server stopped sending.</source>
        <translation>El servidor dejó de enviar datos.</translation>
    </message>
    <message>
        <source>The request was cancelled.</source>
        <translation>Se canceló la solicitud.</translation>
    </message>
    <message>
        <source>The body of the reply was not fetched, or was read before.</source>
        <translation>El cuerpo de la respuesta no se obtuvo o ya se había leído.</translation>
    </message>
    <message>
        <source>The compressed body is damaged, or grows beyond reason.</source>
        <translation>El contenido comprimido está dañado o crece de forma desmesurada.</translation>
    </message>
    <message>
        <source>The request timed out, or was cancelled.</source>
        <translation>La solicitud agotó el tiempo de espera o se canceló.</translation>
    </message>
    <message>
        <source>The server sent only a part of the file.</source>
        <translation>El servidor envió solo una parte del archivo.</translation>
    </message>
    <message>
        <source>The server sent an empty file.</source>
        <translation>El servidor ha enviado un archivo vacío.</translation>
    </message>
</context>
<context>
    <name>Inspection</name>
    <message>
        <source>The mimetype entry is missing.</source>
        <translation>Falta la entrada mimetype.</translation>
    </message>
    <message>
        <source>The mimetype entry is not exactly as it should be.</source>
        <translation>La entrada mimetype no es del todo correcta.</translation>
    </message>
    <message>
        <source>The mimetype entry is compressed.</source>
        <translation>La entrada mimetype está comprimida.</translation>
    </message>
    <message>
        <source>The mimetype entry is not the first.</source>
        <translation>La entrada mimetype no es la primera.</translation>
    </message>
    <message>
        <source>Entry names have backslashes or a leading ./ or /.</source>
        <translation>Hay nombres de entradas con barras invertidas o que empiezan por ./ o /.</translation>
    </message>
    <message>
        <source>Entry names are not in UTF-8.</source>
        <translation>Hay nombres de entradas que no están en UTF-8.</translation>
    </message>
    <message>
        <source>Entry names are very long.</source>
        <translation>Hay nombres de entradas muy largos.</translation>
    </message>
    <message>
        <source>The archive uses ZIP64.</source>
        <translation>El archivo usa ZIP64.</translation>
    </message>
    <message>
        <source>Entries give their sizes after their data.</source>
        <translation>Las entradas indican su tamaño después de sus datos.</translation>
    </message>
    <message>
        <source>The archive has a comment.</source>
        <translation>El archivo tiene un comentario.</translation>
    </message>
    <message>
        <source>Other files travel with the pages or tracks.</source>
        <translation>Otros archivos acompañan a las páginas o pistas.</translation>
    </message>
    <message>
        <source>There are stray bytes before the start.</source>
        <translation>Hay bytes sobrantes antes del inicio.</translation>
    </message>
    <message>
        <source>There are stray bytes after the end.</source>
        <translation>Hay bytes sobrantes después del final.</translation>
    </message>
    <message>
        <source>The text starts with a byte-order mark.</source>
        <translation>El texto empieza por una marca de orden de bytes.</translation>
    </message>
    <message>
        <source>The text is in UTF-16 or UTF-32.</source>
        <translation>El texto está en UTF-16 o UTF-32.</translation>
    </message>
    <message>
        <source>The text is in a legacy encoding.</source>
        <translation>El texto usa una codificación antigua.</translation>
    </message>
    <message>
        <source>The text is not in the encoding that it declares.</source>
        <translation>El texto no usa la codificación que declara.</translation>
    </message>
    <message>
        <source>The root element has a namespace prefix.</source>
        <translation>El elemento raíz tiene un prefijo de espacio de nombres.</translation>
    </message>
    <message>
        <source>The JSON has a trailing comma.</source>
        <translation>El JSON tiene una coma final de más.</translation>
    </message>
    <message>
        <source>Only the first part was looked at.</source>
        <translation>Solo se examinó la primera parte.</translation>
    </message>
    <message>
        <source>It is protected by Readium LCP, and opens in a reading app that supports LCP.</source>
        <translation>Está protegido con Readium LCP y se abre en una aplicación de lectura compatible con LCP.</translation>
    </message>
    <message>
        <source>It is protected by Adobe DRM, and opens in an app that is authorised with the buyer’s Adobe ID.</source>
        <translation>Está protegido con DRM de Adobe y se abre en una aplicación autorizada con el Adobe ID del comprador.</translation>
    </message>
    <message>
        <source>It is protected by Apple FairPlay, and opens only in Apple’s apps.</source>
        <translation>Está protegido con Apple FairPlay y solo se abre en las aplicaciones de Apple.</translation>
    </message>
    <message>
        <source>It is protected by Kobo’s DRM, and opens only in Kobo’s apps and readers.</source>
        <translation>Está protegido con DRM de Kobo y solo se abre en las aplicaciones y los lectores de Kobo.</translation>
    </message>
    <message>
        <source>It is protected by Kindle DRM, and opens only on the device that it was bought for.</source>
        <translation>Está protegido con DRM de Kindle y solo se abre en el dispositivo para el que se compró.</translation>
    </message>
    <message>
        <source>It is protected by a password.</source>
        <translation>Está protegido con contraseña.</translation>
    </message>
    <message>
        <source>It is encrypted in a way that is not known here.</source>
        <translation>Está cifrado con un método desconocido.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Está vacío.</translation>
    </message>
    <message>
        <source>Its end is missing, as after an unfinished download.</source>
        <translation>Le falta el final, como tras una descarga incompleta.</translation>
    </message>
    <message>
        <source>Its structure is damaged.</source>
        <translation>Su estructura está dañada.</translation>
    </message>
    <message>
        <source>It was zipped inside its folder, where reading apps do not look.</source>
        <translation>Se comprimió dentro de su carpeta, donde las aplicaciones de lectura no buscan.</translation>
    </message>
    <message>
        <source>It is too large or too intricate to look into.</source>
        <translation>Es demasiado grande o complejo para examinarlo.</translation>
    </message>
    <message>
        <source>A length that it declares is wrong, but nothing seems to be missing.</source>
        <translation>Una longitud que declara es incorrecta, pero no parece faltar nada.</translation>
    </message>
    <message>
        <source>Some of it could not be checked for damage.</source>
        <translation>No se pudo comprobar si una parte está dañada.</translation>
    </message>
    <message>
        <source>A part of it may be damaged or missing.</source>
        <translation>Puede que una parte esté dañada o falte.</translation>
    </message>
    <message>
        <source>It is one volume of a split archive. Unpack the whole set with an archiver first.</source>
        <translation>Es un volumen de un archivo dividido. Descomprima antes el conjunto completo con un gestor de archivos comprimidos.</translation>
    </message>
    <message>
        <source>The mimetype entry is damaged.</source>
        <translation>La entrada mimetype está dañada.</translation>
    </message>
</context>
<context>
    <name>Manifest</name>
    <message>
        <source>The manifest has no title in its metadata.</source>
        <translation>El manifiesto no tiene título en sus metadatos.</translation>
    </message>
    <message>
        <source>The manifest is not a whole JSON object.</source>
        <translation>El manifiesto no es un objeto JSON completo.</translation>
    </message>
</context>
<context>
    <name>Metadata</name>
    <message>
        <source>Its title and cover could not be read, because %1 did not start. Restart this program, or install it again.</source>
        <translation>No se pudieron leer el título ni la portada porque %1 no se inició. Reinicie este programa o vuelva a instalarlo.</translation>
    </message>
    <message>
        <source>It has no cover, because the reader crashed while drawing one.</source>
        <translation>No tiene portada, porque el lector falló al dibujarla.</translation>
    </message>
    <message>
        <source>Its title and cover could not be read, because the reader crashed.</source>
        <translation>No se han podido leer el título ni la portada, porque el lector falló.</translation>
    </message>
    <message>
        <source>It has no cover, because drawing one took too long.</source>
        <translation>No tiene portada porque generarla tardó demasiado.</translation>
    </message>
    <message>
        <source>Its title and cover could not be read in time.</source>
        <translation>No se pudieron leer a tiempo el título ni la portada.</translation>
    </message>
    <message>
        <source>It has no cover, because the picture is too large.</source>
        <translation>No tiene portada porque la imagen es demasiado grande.</translation>
    </message>
    <message>
        <source>Its title and cover could not be read with the memory allowed.</source>
        <translation>No se pudieron leer el título ni la portada con la memoria permitida.</translation>
    </message>
</context>
<context>
    <name>Publication</name>
    <message>
        <source>It could not be read, because the worker %1 is missing or did not start.</source>
        <translation>No se ha podido leer, porque el programa auxiliar %1 falta o no se ha iniciado.</translation>
    </message>
    <message>
        <source>It does not open without a password.</source>
        <translation>No se abre sin contraseña.</translation>
    </message>
    <message>
        <source>It is no publication. Its format is %1.</source>
        <translation>No es una publicación. Su formato es %1.</translation>
    </message>
    <message>
        <source>It is no publication. Its format is unknown.</source>
        <translation>No es una publicación. Su formato es desconocido.</translation>
    </message>
    <message>
        <source>Not all of it was read, because the library was built without %1.</source>
        <translation>No se ha leído todo, porque la biblioteca se compiló sin %1.</translation>
    </message>
    <message>
        <source>Its metadata or its cover is damaged.</source>
        <translation>Sus metadatos o su portada están dañados.</translation>
    </message>
    <message>
        <source>Its cover is damaged.</source>
        <translation>Su portada está dañada.</translation>
    </message>
    <message>
        <source>No temporary copy of it could be made: %1.</source>
        <translation>No se ha podido hacer una copia temporal: %1.</translation>
    </message>
    <message>
        <source>It could not be read: %1.</source>
        <translation>No se pudo leer: %1.</translation>
    </message>
    <message>
        <source>The stream is longer than 2 GiB. Save it, and read the file.</source>
        <translation>El flujo supera los 2 GiB. Guárdelo y lea el archivo.</translation>
    </message>
    <message>
        <source>The device is not open for reading.</source>
        <translation>El dispositivo no está abierto para lectura.</translation>
    </message>
</context>
<context>
    <name>Reason</name>
    <message>
        <source>No known format matches it.</source>
        <translation>No coincide con ningún formato conocido.</translation>
    </message>
    <message>
        <source>It has no bytes.</source>
        <translation>No contiene ningún byte.</translation>
    </message>
    <message>
        <source>It has a video track.</source>
        <translation>Tiene una pista de vídeo.</translation>
    </message>
    <message>
        <source>It has an audio track and no video.</source>
        <translation>Tiene una pista de audio y ninguna de vídeo.</translation>
    </message>
    <message>
        <source>It has a run of %1 audio frames.</source>
        <translation>Contiene una serie de tramas de audio %1.</translation>
    </message>
    <message>
        <source>It is %1, of no kind that is known here.</source>
        <translation>Es %1 de un tipo desconocido.</translation>
    </message>
    <message>
        <source>What it holds is no publication.</source>
        <translation>Su contenido no es una publicación.</translation>
    </message>
    <message>
        <source>It is a package with the entry %1.</source>
        <translation>Es un paquete con la entrada %1.</translation>
    </message>
    <message>
        <source>Its mimetype entry says %1.</source>
        <translation>Su entrada mimetype indica %1.</translation>
    </message>
    <message>
        <source>It is a ZIP archive of one FictionBook file.</source>
        <translation>Es un ZIP con un único archivo FictionBook.</translation>
    </message>
    <message>
        <source>It holds pictures, and nothing that is foreign to a comic.</source>
        <translation>Contiene imágenes y nada ajeno a un cómic.</translation>
    </message>
    <message>
        <source>It holds audio, and nothing that is foreign to an audiobook.</source>
        <translation>Contiene audio y nada ajeno a un audiolibro.</translation>
    </message>
    <message>
        <source>It starts as a web page does.</source>
        <translation>Empieza como una página web.</translation>
    </message>
    <message>
        <source>It is Atom with an OPDS namespace, relation or link type.</source>
        <translation>Es Atom con un espacio de nombres, una relación o un tipo de enlace de OPDS.</translation>
    </message>
    <message>
        <source>It is Atom with no sign of OPDS near its start.</source>
        <translation>Es Atom sin indicios de OPDS al principio.</translation>
    </message>
    <message>
        <source>It describes a publication and links to where to get it.</source>
        <translation>Describe una publicación y enlaza a donde obtenerla.</translation>
    </message>
    <message>
        <source>It has a PDF header within its first 1,024 bytes.</source>
        <translation>Tiene una cabecera PDF en sus primeros 1024 bytes.</translation>
    </message>
    <message>
        <source>Its manifest names the W3C’s context for publications.</source>
        <translation>Su manifiesto cita el contexto del W3C para publicaciones.</translation>
    </message>
    <message>
        <source>It has a Readium manifest.</source>
        <translation>Tiene un manifiesto de Readium.</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only audio.</source>
        <translation>Su manifiesto de Readium solo enumera audio.</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only pictures.</source>
        <translation>Su manifiesto de Readium solo enumera imágenes.</translation>
    </message>
    <message>
        <source>Its Readium manifest lists only PDF files.</source>
        <translation>Su manifiesto de Readium solo enumera archivos PDF.</translation>
    </message>
    <message>
        <source>Its Readium manifest declares this kind of publication.</source>
        <translation>Su manifiesto de Readium declara este tipo de publicación.</translation>
    </message>
    <message>
        <source>It starts with the %1 signature.</source>
        <translation>Empieza por la firma de %1.</translation>
    </message>
    <message>
        <source>It is markup whose first element is “%1”.</source>
        <translation>Es un texto con marcado cuyo primer elemento es «%1».</translation>
    </message>
    <message>
        <source>It is a JSON object with the keys %1.</source>
        <translation>Es un objeto JSON con las claves %1.</translation>
    </message>
    <message>
        <source>Its link to itself has the type %1.</source>
        <translation>Su enlace a sí mismo tiene el tipo %1.</translation>
    </message>
    <message>
        <source>It is declared as %1.</source>
        <translation>Está declarado como %1.</translation>
    </message>
    <message>
        <source>Its name ends in .%1.</source>
        <translation>Su nombre termina en .%1.</translation>
    </message>
    <message>
        <source>The system’s database of file types recognised its first bytes.</source>
        <translation>La base de datos de tipos de archivo del sistema reconoció sus primeros bytes.</translation>
    </message>
    <message>
        <source>A rule of the application recognised it.</source>
        <translation>Lo reconoció una regla de la aplicación.</translation>
    </message>
    <message>
        <source>It is one of the several files of a %1 document.</source>
        <translation>Es uno de los varios archivos de un documento %1.</translation>
    </message>
    <message>
        <source>At offset %1 it has zeros in place of content.</source>
        <translation>En la posición %1 hay ceros en lugar de contenido.</translation>
    </message>
    <message>
        <source>It breaks off at offset %1.</source>
        <translation>Se interrumpe en la posición %1.</translation>
    </message>
    <message>
        <source>Its structure is damaged at offset %1.</source>
        <translation>Su estructura está dañada en la posición %1.</translation>
    </message>
    <message>
        <source>The part at offset %1 fails its checksum.</source>
        <translation>La suma de comprobación de la parte en la posición %1 no coincide.</translation>
    </message>
    <message>
        <source>The bytes at offset %1 are unexpected.</source>
        <translation>Los bytes en la posición %1 no son los esperados.</translation>
    </message>
    <message>
        <source>It is the index of a DjVu document whose pages are separate files.</source>
        <translation>Es el índice de un documento DjVu cuyas páginas son archivos aparte.</translation>
    </message>
    <message>
        <source>The entry “%1” may be damaged.</source>
        <translation>Puede que la entrada «%1» esté dañada.</translation>
    </message>
    <message>
        <source>The list of its entries is damaged.</source>
        <translation>La lista de sus entradas está dañada.</translation>
    </message>
    <message>
        <source>A rule failed with an exception: %1</source>
        <translation>Una regla ha fallado con una excepción: %1</translation>
    </message>
    <message>
        <source>A rule failed with an exception.</source>
        <translation>Una regla ha fallado con una excepción.</translation>
    </message>
</context>
<context>
    <name>Route</name>
    <message>
        <source>The server redirects too many times.</source>
        <translation>El servidor redirige demasiadas veces.</translation>
    </message>
    <message>
        <source>The server redirects to an address that is not allowed.</source>
        <translation>El servidor redirige a una dirección no permitida.</translation>
    </message>
</context>
</TS>
