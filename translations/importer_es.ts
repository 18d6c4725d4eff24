<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>Committer</name>
    <message>
        <source>The temporary folder %1 cannot be written to.</source>
        <translation>No se puede escribir en la carpeta temporal %1.</translation>
    </message>
</context>
<context>
    <name>Connection</name>
    <message>
        <source>It holds no certificate.</source>
        <translation>No contiene ningún certificado.</translation>
    </message>
    <message>
        <source>%1 refused the user name or the password.</source>
        <translation>%1 rechazó el nombre de usuario o la contraseña.</translation>
    </message>
    <message>
        <source>%1 asks for a user name and a password.</source>
        <translation>%1 pide un nombre de usuario y una contraseña.</translation>
    </message>
    <message>
        <source>There is no temporary folder: %1.</source>
        <translation>No hay carpeta temporal: %1.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1.</source>
        <translation>Supera el límite de %1.</translation>
    </message>
    <message>
        <source>%1 does not answer over https.</source>
        <translation>%1 no responde por https.</translation>
    </message>
    <message>
        <source>Its last answer was %1.</source>
        <translation>Su última respuesta fue %1.</translation>
    </message>
    <message>
        <source>The download was cancelled.</source>
        <translation>La descarga se canceló.</translation>
    </message>
    <message>
        <source>%1 stays busy, or limits downloads. Try again later.</source>
        <translation>%1 sigue ocupado o limita las descargas. Inténtelo más tarde.</translation>
    </message>
    <message>
        <source>%1 does not answer over https. To send the password or the key unencrypted, begin the address with http://.</source>
        <translation>%1 no responde por https. Para enviar la contraseña o la clave sin cifrar, empiece la dirección por http://.</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>A newer version of this program made it. Update the program to open it.</source>
        <translation>La creó una versión más reciente de este programa. Actualícelo para abrirla.</translation>
    </message>
    <message>
        <source>Its database belongs to another program.</source>
        <translation>Su base de datos pertenece a otro programa.</translation>
    </message>
    <message>
        <source>Its database is empty.</source>
        <translation>Su base de datos está vacía.</translation>
    </message>
</context>
<context>
    <name>Decision</name>
    <message>
        <source>Download or copy it again.</source>
        <translation>Vuelva a descargarlo o a copiarlo.</translation>
    </message>
    <message>
        <source>It is a document, which may or may not be a book.</source>
        <translation>Es un documento, que puede ser un libro o no.</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>It seems to be music or a recording, not an audiobook.</source>
        <translation>Parece música o una grabación, no un audiolibro.</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Música</translation>
    </message>
    <message>
        <source>It is too short for an audiobook, or for its chapters.</source>
        <translation>Es demasiado corto para ser un audiolibro o sus capítulos.</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sonidos</translation>
    </message>
    <message>
        <source>It seems to be the sound of a program or a site, not an audiobook.</source>
        <translation>Parece el sonido de un programa o de un sitio web, no un audiolibro.</translation>
    </message>
    <message>
        <source>These seem to be photos or screenshots, not the pages of a book.</source>
        <translation>Parecen fotos o capturas de pantalla, no las páginas de un libro.</translation>
    </message>
    <message>
        <source>Photos</source>
        <translation>Fotos</translation>
    </message>
    <message>
        <source>These pictures are too small for the pages of a book.</source>
        <translation>Estas imágenes son demasiado pequeñas para ser las páginas de un libro.</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>These pictures seem to belong to something other than a book.</source>
        <translation>Estas imágenes parecen pertenecer a algo que no es un libro.</translation>
    </message>
    <message>
        <source>It seems to be a figure or an icon, not a book.</source>
        <translation>Parece una figura o un icono, no un libro.</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Figuras</translation>
    </message>
    <message>
        <source>Its pages are separate files, so a copy of it would have none.</source>
        <translation>Sus páginas son archivos aparte, así que una copia no tendría ninguna.</translation>
    </message>
    <message>
        <source>Add it in place, or save it as one bundled file in a DjVu viewer.</source>
        <translation>Añádalo sin copiarlo, o guárdelo como un solo archivo en un visor de DjVu.</translation>
    </message>
    <message>
        <source>It is a licence for a book, not the book.</source>
        <translation>Es la licencia de un libro, no el libro.</translation>
    </message>
    <message>
        <source>The book can be fetched with it.</source>
        <translation>Con ella se puede descargar el libro.</translation>
    </message>
    <message>
        <source>It is a catalogue, not a book.</source>
        <translation>Es un catálogo, no un libro.</translation>
    </message>
    <message>
        <source>The books that it lists can be fetched.</source>
        <translation>Se pueden descargar los libros que enumera.</translation>
    </message>
    <message>
        <source>It is a web page under a book’s name, often a sign-in or error page.</source>
        <translation>Es una página web con nombre de libro, a menudo de inicio de sesión o de error.</translation>
    </message>
    <message>
        <source>Sign in to the site and download the book again.</source>
        <translation>Inicie sesión en el sitio y vuelva a descargar el libro.</translation>
    </message>
    <message>
        <source>Its name promises a book, but its format is %1.</source>
        <translation>Su nombre promete un libro, pero su formato es %1.</translation>
    </message>
    <message>
        <source>Check where it came from.</source>
        <translation>Compruebe de dónde procede.</translation>
    </message>
    <message>
        <source>It is an archive with a password.</source>
        <translation>Es un archivo comprimido con contraseña.</translation>
    </message>
    <message>
        <source>Unpack it, then add what it holds.</source>
        <translation>Descomprímalo y añada lo que contiene.</translation>
    </message>
    <message>
        <source>It is one volume of a split archive.</source>
        <translation>Es un volumen de un archivo comprimido dividido.</translation>
    </message>
    <message>
        <source>Unpack the whole set, then add what it holds.</source>
        <translation>Descomprima el conjunto y añada lo que contiene.</translation>
    </message>
    <message>
        <source>If you trust it, unpack it, then add what it holds.</source>
        <translation>Si es de confianza, descomprímalo y añada lo que contiene.</translation>
    </message>
    <message>
        <source>It is a ticket for a book, not the book.</source>
        <translation>Es un resguardo para un libro, no el libro.</translation>
    </message>
    <message>
        <source>Open it in an app that supports Adobe DRM, which fetches the book.</source>
        <translation>Ábralo en una aplicación compatible con Adobe DRM, que descargará el libro.</translation>
    </message>
    <message>
        <source>It only leads to a book, and cannot do so from inside an archive.</source>
        <translation>Solo lleva a un libro, y no puede hacerlo desde un archivo comprimido.</translation>
    </message>
    <message>
        <source>Unpack the archive, then add what it holds.</source>
        <translation>Descomprima el archivo y añada lo que contiene.</translation>
    </message>
    <message>
        <source>The archive also holds an earlier file of this name, which is left out.</source>
        <translation>El archivo comprimido contiene también un archivo anterior con este nombre, que se omite.</translation>
    </message>
    <message>
        <source>To get at it, unpack the archive with a program that keeps both.</source>
        <translation>Para obtenerlo, descomprima el archivo con un programa que conserve ambos.</translation>
    </message>
    <message>
        <source>It is the database of a shelf.</source>
        <translation>Es la base de datos de una estantería.</translation>
    </message>
    <message>
        <source>It is a hidden file.</source>
        <translation>Es un archivo oculto.</translation>
    </message>
    <message>
        <source>It is only a part of a document.</source>
        <translation>Es solo una parte de un documento.</translation>
    </message>
    <message>
        <source>It is in no known format.</source>
        <translation>Su formato es desconocido.</translation>
    </message>
    <message>
        <source>It is not a publication: its format is %1.</source>
        <translation>No es una publicación: su formato es %1.</translation>
    </message>
    <message>
        <source>It is the database of a calibre library, and describes its books.</source>
        <translation>Es la base de datos de una biblioteca de calibre y describe sus libros.</translation>
    </message>
    <message>
        <source>Keep the calibre library if you need more than the shelf takes.</source>
        <translation>Conserve la biblioteca de calibre si necesita más de lo que guarda la estantería.</translation>
    </message>
</context>
<context>
    <name>Discovery</name>
    <message>
        <source>Not all of this archive could be read, so it may hold more books.</source>
        <translation>No se pudo leer todo este archivo comprimido, así que puede contener más libros.</translation>
    </message>
    <message>
        <source>Pages seem to be missing: %1.</source>
        <translation>Parece que faltan páginas: %1.</translation>
    </message>
    <message>
        <source>It is not a picture.</source>
        <translation>No es una imagen.</translation>
    </message>
    <message>
        <source>It needs %1 to be unpacked, and “%2” has no room for that.</source>
        <translation>Necesita %1 para descomprimirse y en «%2» no hay espacio suficiente.</translation>
    </message>
    <message>
        <source>Its archive could not be opened.</source>
        <translation>No se pudo abrir su archivo comprimido.</translation>
    </message>
    <message>
        <source>It needs “%1”, which is a link that leaves its folder, or cannot be read. Put the file itself there.</source>
        <translation>Necesita «%1», que es un enlace que sale de su carpeta o no se puede leer. Ponga allí el propio archivo.</translation>
    </message>
    <message>
        <source>“%1” is left out: it is a link that leaves the folder, or cannot be read.</source>
        <translation>Se omite «%1»: es un enlace que sale de la carpeta o no se puede leer.</translation>
    </message>
    <message>
        <source>The name of its file “%1” is not UTF-8, so readers would not find it. Rename the file.</source>
        <translation>El nombre de su archivo «%1» no es UTF-8, así que los lectores no lo encontrarían. Cámbiele el nombre.</translation>
    </message>
    <message>
        <source>It lists “%1”, which is not there.</source>
        <translation>Menciona «%1», que no está.</translation>
    </message>
    <message>
        <source>Discs seem to be missing: %1.</source>
        <translation>Parece que faltan discos: %1.</translation>
    </message>
    <message>
        <source>Tracks seem to be missing: %1.</source>
        <translation>Parece que faltan pistas: %1.</translation>
    </message>
    <message>
        <source>Its part “%1” could not be read.</source>
        <translation>No se pudo leer su parte «%1».</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <extracomment>%1 is the name of a track or a page, and %2 a sentence on it.</extracomment>
        <translation>«%1»: %2</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>Cambió mientras se leía. Vuelva a añadirlo cuando esté completo.</translation>
    </message>
    <message>
        <source>It holds more than %L1 files.</source>
        <translation>Contiene más de %L1 archivos.</translation>
    </message>
    <message>
        <source>Its folders are more than %L1 deep.</source>
        <translation>Sus carpetas tienen más de %L1 niveles.</translation>
    </message>
    <message numerus="yes">
        <source>It holds %Ln more file(s) that are no books.</source>
        <translation>
            <numerusform>Contiene %Ln archivo más que no es un libro.</numerusform>
            <numerusform>Contiene %Ln archivos más que no son libros.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is an archive within an archive within an archive.</source>
        <translation>Es un archivo comprimido dentro de otro, que a su vez está dentro de otro.</translation>
    </message>
    <message>
        <source>It is not audio.</source>
        <translation>No es audio.</translation>
    </message>
    <message>
        <source>It would unpack to more than the limit for an archive of its size.</source>
        <translation>Descomprimido superaría el límite para un archivo de su tamaño.</translation>
    </message>
    <message>
        <source>calibre’s metadata.db cannot be read (%1), so its OPF files are used, which may be out of date.</source>
        <extracomment>%1 is a cause, such as &quot;database is locked&quot;.</extracomment>
        <translation>No se puede leer el archivo metadata.db de calibre (%1), así que se usan sus archivos OPF, que pueden estar desactualizados.</translation>
    </message>
    <message>
        <source>it is in no known format</source>
        <translation>su formato es desconocido</translation>
    </message>
    <message>
        <source>it is damaged</source>
        <translation>está dañado</translation>
    </message>
    <message>
        <source>Custom columns are not kept: %1.</source>
        <translation>No se conservan las columnas personalizadas: %1.</translation>
    </message>
    <message>
        <source>Books with no file are left out: %1.</source>
        <translation>Se omiten los libros sin archivo: %1.</translation>
    </message>
    <message>
        <source>Long comments are cut: %1.</source>
        <translation>Se acortan los comentarios largos: %1.</translation>
    </message>
    <message>
        <source>Only the first language is kept: %1.</source>
        <translation>Solo se conserva el primer idioma: %1.</translation>
    </message>
    <message>
        <source>Highlights and bookmarks are not kept: %1.</source>
        <translation>No se conservan los resaltados ni los marcadores: %1.</translation>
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
        <translation>Obtener el libro</translation>
    </message>
    <message>
        <source>Show its books</source>
        <translation>Mostrar sus libros</translation>
    </message>
    <message>
        <source>Open in the browser</source>
        <translation>Abrir en el navegador</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Import anyway</source>
        <translation>Importar de todos modos</translation>
    </message>
    <message>
        <source>Join into one book</source>
        <translation>Unir en un solo libro</translation>
    </message>
    <message>
        <source>Split into its files</source>
        <translation>Separar en sus archivos</translation>
    </message>
    <message>
        <source>Choose the new file…</source>
        <translation>Elegir el archivo nuevo…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open with…</source>
        <translation>Abrir con…</translation>
    </message>
    <message>
        <source>Show the first page</source>
        <translation>Mostrar la primera página</translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation>Mostrar en la carpeta</translation>
    </message>
</context>
<context>
    <name>EntryWords</name>
    <message>
        <source>Offered</source>
        <translation>Opcionales</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Requieren atención</translation>
    </message>
    <message>
        <source>Other files</source>
        <translation>Otros archivos</translation>
    </message>
    <message>
        <source>Not imported</source>
        <translation>No importado</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Ilegible</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Dañado</translation>
    </message>
    <message>
        <source>Listed in place</source>
        <translation>Registrado en su sitio</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>Ya en la estantería</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplicado</translation>
    </message>
    <message>
        <source>Another version on the shelf</source>
        <translation>Otra versión en la estantería</translation>
    </message>
    <message>
        <source>Several versions</source>
        <translation>Varias versiones</translation>
    </message>
    <message>
        <source>Protected</source>
        <translation>Protegido</translation>
    </message>
    <message>
        <source>Wrong extension</source>
        <translation>Extensión incorrecta</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Advertencia</translation>
    </message>
    <message numerus="yes">
        <source>%Ln track(s)</source>
        <translation>
            <numerusform>%Ln pista</numerusform>
            <numerusform>%Ln pistas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln picture(s)</source>
        <translation>
            <numerusform>%Ln imagen</numerusform>
            <numerusform>%Ln imágenes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln page(s)</source>
        <translation>
            <numerusform>%Ln página</numerusform>
            <numerusform>%Ln páginas</numerusform>
        </translation>
    </message>
    <message>
        <source>From %1</source>
        <extracomment>%1 is an archive or a server.</extracomment>
        <translation>De %1</translation>
    </message>
    <message>
        <source>The shelf lists this book where it lies, and has no copy of it.</source>
        <translation>La estantería registra este libro donde está y no tiene ninguna copia.</translation>
    </message>
    <message>
        <source>The shelf already has this very file.</source>
        <translation>Este mismo archivo ya está en la estantería.</translation>
    </message>
    <message>
        <source>It is an exact copy of %1.</source>
        <translation>Es una copia exacta de %1.</translation>
    </message>
    <message>
        <source>The shelf has another version: “%1” (%2).</source>
        <translation>La estantería tiene otra versión: «%1» (%2).</translation>
    </message>
    <message>
        <source>The list has another version: “%1” (%2).</source>
        <translation>La lista tiene otra versión: «%1» (%2).</translation>
    </message>
    <message>
        <source>Its name says %1. The copy on the shelf gets the right extension.</source>
        <translation>Su nombre indica %1. La copia de la estantería tendrá la extensión correcta.</translation>
    </message>
    <message>
        <source>The copy on the shelf is packed as reading apps expect.</source>
        <translation>La copia de la estantería se empaqueta como esperan las aplicaciones de lectura.</translation>
    </message>
    <message>
        <source>Nothing has changed. %1</source>
        <translation>Nada ha cambiado. %1</translation>
    </message>
    <message>
        <source>Just added</source>
        <translation>Recién añadidos</translation>
    </message>
    <message>
        <source>No author</source>
        <translation>Sin autor</translation>
    </message>
    <message>
        <source>Title from the name</source>
        <translation>Título según el nombre</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importado</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>The folder to export to could not be written to: %1</source>
        <translation>No se pudo escribir en la carpeta de exportación: %1</translation>
    </message>
    <message>
        <source>It is protected, so it was copied without the corrections.</source>
        <translation>Está protegido, así que se copió sin las correcciones.</translation>
    </message>
    <message>
        <source>It is damaged, so it was copied without the corrections.</source>
        <translation>Está dañado, así que se copió sin las correcciones.</translation>
    </message>
    <message>
        <source>Corrections cannot be written into this format, so it was copied without them.</source>
        <translation>No se pueden escribir correcciones en este formato, así que se copió sin ellas.</translation>
    </message>
    <message>
        <source>A PDF has no place for the chosen cover.</source>
        <translation>Un PDF no tiene sitio para la portada elegida.</translation>
    </message>
    <message>
        <source>The shelf has the chosen cover only as a thumbnail, so it was left out.</source>
        <translation>La estantería solo tiene la portada elegida como miniatura, así que se omitió.</translation>
    </message>
    <message>
        <source>Its file has changed since it was imported. Check the shelf.</source>
        <translation>Su archivo ha cambiado desde que se importó. Compruebe la estantería.</translation>
    </message>
    <message>
        <source>It is signed, so it was copied without the corrections.</source>
        <translation>Está firmado, así que se copió sin las correcciones.</translation>
    </message>
    <message>
        <source>It was copied without the corrections, because the corrected copy did not verify.</source>
        <translation>Se copió sin las correcciones porque la copia corregida no superó la verificación.</translation>
    </message>
    <message>
        <source>It was copied without the corrections, because they could not be written into it.</source>
        <translation>Se copió sin las correcciones porque no se pudieron escribir en él.</translation>
    </message>
    <message>
        <source>Its tracks are not all in its package. Export it as it is.</source>
        <translation>No todas sus pistas están en su paquete. Expórtelo tal cual.</translation>
    </message>
    <message>
        <source>Books cannot be exported into the shelf itself.</source>
        <translation>No se pueden exportar libros a la propia estantería.</translation>
    </message>
    <message>
        <source>Another export to this folder is running.</source>
        <translation>Hay otra exportación en curso a esta carpeta.</translation>
    </message>
    <message>
        <source>The export was interrupted.</source>
        <translation>Se interrumpió la exportación.</translation>
    </message>
    <message>
        <source>The record of earlier exports, %1, could not be used: %2</source>
        <translation>No se pudo usar el registro de exportaciones anteriores, %1: %2</translation>
    </message>
    <message>
        <source>It lies on a server, and the shelf has only its address.</source>
        <translation>Está en un servidor y la estantería solo tiene su dirección.</translation>
    </message>
    <message>
        <source>It is only an index, whose pages are files of their own.</source>
        <translation>Es solo un índice, cuyas páginas son archivos aparte.</translation>
    </message>
    <message>
        <source>Its copy has changed since it was exported, so it was left alone.</source>
        <translation>Su copia ha cambiado desde que se exportó, así que no se tocó.</translation>
    </message>
    <message>
        <source>The pattern has {%1}, which is none of {%2}.</source>
        <translation>El patrón contiene {%1}, que no es ninguno de {%2}.</translation>
    </message>
    <message>
        <source>The pattern has a brace without its partner.</source>
        <translation>El patrón tiene una llave sin pareja.</translation>
    </message>
    <message>
        <source>The pattern must name a file inside the folder.</source>
        <translation>El patrón debe nombrar un archivo dentro de la carpeta.</translation>
    </message>
</context>
<context>
    <name>FirstPage</name>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>It has no page to show.</source>
        <translation>No hay ninguna página que mostrar.</translation>
    </message>
</context>
<context>
    <name>Follower</name>
    <message>
        <source>The catalogue lists no books on its own pages.</source>
        <translation>El catálogo no incluye libros en sus propias páginas.</translation>
    </message>
    <message>
        <source>Its download was skipped.</source>
        <translation>Se omitió su descarga.</translation>
    </message>
    <message>
        <source>The server sent a web page in place of the book. It may want you to sign in.</source>
        <translation>El servidor envió una página web en lugar del libro. Puede que deba iniciar sesión.</translation>
    </message>
    <message>
        <source>The server sent plain text in place of the book.</source>
        <translation>El servidor envió texto sin formato en lugar del libro.</translation>
    </message>
</context>
<context>
    <name>HelpPage</name>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>While correcting</source>
        <translation>Al corregir</translation>
    </message>
    <message>
        <source>Store the text</source>
        <translation>Guardar el texto</translation>
    </message>
    <message>
        <source>Store it, and go to the next field</source>
        <translation>Guardarlo e ir al campo siguiente</translation>
    </message>
    <message>
        <source>Store it, and go to the next book</source>
        <translation>Guardarlo e ir al libro siguiente</translation>
    </message>
    <message>
        <source>Store it, and go to the book before</source>
        <translation>Guardarlo e ir al libro anterior</translation>
    </message>
    <message>
        <source>Drop the text; then go back to the books</source>
        <translation>Descartar el texto; luego volver a los libros</translation>
    </message>
    <message>
        <source>In the shelf’s sidebar</source>
        <translation>En la barra lateral de la estantería</translation>
    </message>
    <message>
        <source>Rename or merge</source>
        <translation>Renombrar o fusionar</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
</context>
<context>
    <name>ImportNote</name>
    <message>
        <source>It is already on the shelf, as “%1”.</source>
        <translation>Ya está en la estantería, como «%1».</translation>
    </message>
    <message>
        <source>It is the very file that the shelf has of “%1”. Keep it.</source>
        <translation>Es el mismo archivo que la estantería tiene de «%1». Consérvelo.</translation>
    </message>
    <message>
        <source>It is “%1”, renamed or moved. The shelf knows where it is now.</source>
        <translation>Es «%1», con otro nombre o en otro lugar. La estantería ya sabe dónde está.</translation>
    </message>
    <message>
        <source>It is the file of “%1”, which has changed and is still whole. The shelf has accepted that.</source>
        <translation>Es el archivo de «%1», que ha cambiado y sigue íntegro. La estantería lo ha aceptado.</translation>
    </message>
    <message>
        <source>It is only listed where it lies, and the shelf has no copy. Keep the index and its pages.</source>
        <translation>Solo se registra donde está, y la estantería no tiene copia. Conserve el índice y sus páginas.</translation>
    </message>
    <message>
        <source>None of its pages came with it.</source>
        <translation>No venía ninguna de sus páginas.</translation>
    </message>
    <message>
        <source>Its cover could not be stored. %1</source>
        <translation>No se ha podido guardar su portada. %1</translation>
    </message>
    <message>
        <source>It cannot be used where it lies, so the shelf has a copy.</source>
        <translation>No se puede usar donde está, así que la estantería guarda una copia.</translation>
    </message>
    <message>
        <source>It is another version of “%1”.</source>
        <translation>Es otra versión de «%1».</translation>
    </message>
    <message>
        <source>The shelf’s database was missing. Check and Repair in the window, or “readium-shelf repair”, brings back its other books.</source>
        <translation>Faltaba la base de datos de la estantería. «Comprobar y reparar» en la ventana, o «readium-shelf repair», recupera los demás libros.</translation>
    </message>
    <message>
        <source>It only served to describe “%1”, and the shelf has no copy of it.</source>
        <translation>Solo sirvió para describir «%1», y la estantería no tiene copia.</translation>
    </message>
    <message>
        <source>It was taken for a cover of “%1”, and the shelf has no copy of it.</source>
        <translation>Se tomó por una portada de «%1», y la estantería no tiene copia.</translation>
    </message>
    <message>
        <source>It was not used, since the shelf had “%1” already, and the shelf has no copy of it.</source>
        <translation>No se usó, porque la estantería ya tenía «%1», y no se ha guardado copia.</translation>
    </message>
</context>
<context>
    <name>Importer::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message numerus="yes">
        <source>%Ln moved to the trash</source>
        <translation>
            <numerusform>%Ln movido a la papelera</numerusform>
            <numerusform>%Ln movidos a la papelera</numerusform>
        </translation>
    </message>
    <message>
        <source>Watching %1</source>
        <translation>Vigilando %1</translation>
    </message>
    <message>
        <source>Importing: %L1 of %L2</source>
        <translation>Importando: %L1 de %L2</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Omitir</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) taken off the shelf</source>
        <translation>
            <numerusform>%Ln archivo quitado de la estantería</numerusform>
            <numerusform>%Ln archivos quitados de la estantería</numerusform>
        </translation>
    </message>
    <message>
        <source>Comparing the originals with the shelf</source>
        <translation>Comparando los originales con la estantería</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <extracomment>Both are sizes.</extracomment>
        <translation>%1 de %2</translation>
    </message>
</context>
<context>
    <name>Importer::AutoImport</name>
    <message numerus="yes">
        <source>%Ln book(s) imported from the watched folder</source>
        <translation>
            <numerusform>%Ln libro importado de la carpeta vigilada</numerusform>
            <numerusform>%Ln libros importados de la carpeta vigilada</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln added to the list for you to look at</source>
        <translation>
            <numerusform>%Ln añadido a la lista para que lo revise</numerusform>
            <numerusform>%Ln añadidos a la lista para que los revise</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::BookActions</name>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Abrir</translation>
    </message>
    <message>
        <source>Show in &amp;folder</source>
        <translation>Mostrar en la &amp;carpeta</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>&amp;Quitar…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>&amp;Correct</source>
        <translation>Corre&amp;gir</translation>
    </message>
    <message>
        <source>&amp;Locate the file…</source>
        <translation>&amp;Localizar el archivo…</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <extracomment>%1 is the name of a file that is missing.</extracomment>
        <translation>Localizar %1</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln file(s) from the shelf? The other versions stay.</source>
        <translation>
            <numerusform>¿Quitar %Ln archivo de la estantería? Las demás versiones se quedan.</numerusform>
            <numerusform>¿Quitar %Ln archivos de la estantería? Las demás versiones se quedan.</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove %1 from the shelf?</source>
        <translation>¿Quitar %1 de la estantería?</translation>
    </message>
    <message>
        <source>Copies go to the trash, and originals stay where they are.</source>
        <translation>Las copias van a la papelera y los originales se quedan donde están.</translation>
    </message>
    <message>
        <source>Open &amp;with…</source>
        <translation>Abrir &amp;con…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>&amp;Drop the corrections</source>
        <translation>&amp;Descartar las correcciones</translation>
    </message>
    <message>
        <source>Drop the corrections</source>
        <translation>Descartar las correcciones</translation>
    </message>
    <message>
        <source>&amp;Join as versions…</source>
        <translation>&amp;Unir como versiones…</translation>
    </message>
    <message>
        <source>&amp;Part the versions</source>
        <translation>&amp;Separar las versiones</translation>
    </message>
    <message numerus="yes">
        <source>Join %Ln book(s) as versions of one?</source>
        <translation>
            <numerusform>¿Unir %Ln libro como versión de uno solo?</numerusform>
            <numerusform>¿Unir %Ln libros como versiones de uno solo?</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf then shows one book with all their files. They can be parted again.</source>
        <translation>La estantería mostrará un solo libro con todos sus archivos. Se pueden volver a separar.</translation>
    </message>
    <message>
        <source>&amp;Join</source>
        <translation>&amp;Unir</translation>
    </message>
    <message>
        <source>Join as versions</source>
        <translation>Unir como versiones</translation>
    </message>
    <message>
        <source>Are these versions of one book?</source>
        <translation>¿Son versiones de un mismo libro?</translation>
    </message>
    <message>
        <source>After this correction, books on the shelf have the same title and authors, or the same ISBN. Joined, they are shown as one book with several files.</source>
        <translation>Tras esta corrección, hay libros en la estantería con el mismo título y los mismos autores, o con el mismo ISBN. Unidos, se muestran como un libro con varios archivos.</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Unión</translation>
    </message>
    <message>
        <source>Keep apart</source>
        <translation>Mantener separados</translation>
    </message>
    <message>
        <source>Part the versions</source>
        <translation>Separar las versiones</translation>
    </message>
</context>
<context>
    <name>Importer::BookEditor</name>
    <message>
        <source>Use file name</source>
        <translation>Usar el nombre</translation>
    </message>
    <message>
        <source>Put a semicolon between the names.</source>
        <translation>Separe los nombres con punto y coma.</translation>
    </message>
    <message>
        <source>Number in the series</source>
        <translation>Número en la serie</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>Autores</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Various</source>
        <translation>Varios</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>Short for the number of a book in its series.</extracomment>
        <translation>N.º</translation>
    </message>
    <message>
        <source>From the file name</source>
        <translation>Del nombre del archivo</translation>
    </message>
    <message>
        <source>From the book</source>
        <translation>Del libro</translation>
    </message>
    <message>
        <source>From a file beside it</source>
        <translation>De un archivo adjunto</translation>
    </message>
    <message>
        <source>From the catalogue</source>
        <translation>Del catálogo</translation>
    </message>
    <message>
        <source>Corrected by you</source>
        <translation>Corregido por usted</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture.</source>
        <translation>%1 no se puede leer como imagen.</translation>
    </message>
    <message>
        <source>From the title page</source>
        <translation>De la portada interior</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Valoración</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>Unfolds more fields.</extracomment>
        <translation>Más</translation>
    </message>
    <message>
        <source>Language, publisher, date, ISBN and description</source>
        <translation>Idioma, editorial, fecha, ISBN y descripción</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Publisher</source>
        <translation>Editorial</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publicación</translation>
    </message>
    <message>
        <source>ISBN</source>
        <translation>ISBN</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Shift+Return starts a new line.</source>
        <translation>Mayús+Intro empieza una línea nueva.</translation>
    </message>
    <message>
        <source>The number of the first book. The others count up from it.</source>
        <translation>El número del primer libro. Los demás se numeran a partir de él.</translation>
    </message>
    <message>
        <source>“%1” is not a language code, such as de or pt-BR.</source>
        <translation>«%1» no es un código de idioma, como de o pt-BR.</translation>
    </message>
    <message>
        <source>“%1” is not a date, such as 2019, 2019-03 or 2019-03-04.</source>
        <translation>«%1» no es una fecha como 2019, 2019-03 o 2019-03-04.</translation>
    </message>
    <message>
        <source>“%1” is not a valid ISBN.</source>
        <translation>«%1» no es un ISBN válido.</translation>
    </message>
</context>
<context>
    <name>Importer::CatalogueBar</name>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Search the whole catalogue</source>
        <translation>Buscar en todo el catálogo</translation>
    </message>
    <message>
        <source>Load more</source>
        <translation>Cargar más</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Cargando…</translation>
    </message>
    <message>
        <source>This page lists nothing.</source>
        <translation>Esta página no contiene nada.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>No se encontró nada.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln libro</numerusform>
            <numerusform>%Ln libros</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sub-catalogue(s)</source>
        <translation>
            <numerusform>%Ln subcatálogo</numerusform>
            <numerusform>%Ln subcatálogos</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 in all</source>
        <translation>%L1 en total</translation>
    </message>
    <message>
        <source>Results for “%1”</source>
        <translation>Resultados de «%1»</translation>
    </message>
</context>
<context>
    <name>Importer::CoverWell</name>
    <message>
        <source>Change cover…</source>
        <translation>Cambiar la portada…</translation>
    </message>
    <message>
        <source>Click to choose a picture, or drop one here.</source>
        <translation>Haga clic para elegir una imagen o suelte una aquí.</translation>
    </message>
    <message>
        <source>Use as cover</source>
        <translation>Usar como portada</translation>
    </message>
    <message>
        <source>Choose a cover</source>
        <translation>Elegir una portada</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
</context>
<context>
    <name>Importer::DecisionCards</name>
    <message numerus="yes">
        <source>Show %Ln more in the list</source>
        <translation>
            <numerusform>Mostrar %Ln más en la lista</numerusform>
            <numerusform>Mostrar %Ln más en la lista</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>y %Ln más</numerusform>
            <numerusform>y %Ln más</numerusform>
        </translation>
    </message>
    <message>
        <source>Show in the list</source>
        <translation>Mostrar en la lista</translation>
    </message>
</context>
<context>
    <name>Importer::DetailsPane</name>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Select a file to see what it is, and why.</source>
        <translation>Seleccione un archivo para ver qué es y por qué.</translation>
    </message>
    <message>
        <source>Why it stays out</source>
        <translation>Por qué se queda fuera</translation>
    </message>
    <message>
        <source>Good to know</source>
        <translation>Conviene saber</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Indicios</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Why it was not imported</source>
        <translation>Por qué no se importó</translation>
    </message>
    <message>
        <source>Why it is only offered</source>
        <translation>Por qué es opcional</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Advertencias</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>In the archive</source>
        <translation>En el archivo comprimido</translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln seleccionado</numerusform>
            <numerusform>%Ln seleccionados</numerusform>
        </translation>
    </message>
    <message>
        <source>A correction applies to each selected book.</source>
        <translation>Una corrección se aplica a cada libro seleccionado.</translation>
    </message>
</context>
<context>
    <name>Importer::DropOverlay</name>
    <message>
        <source>Drop to see what they are</source>
        <translation>Suelte para ver qué son</translation>
    </message>
</context>
<context>
    <name>Importer::EntryStore</name>
    <message>
        <source>Correction</source>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>New order</source>
        <translation>Nuevo orden</translation>
    </message>
</context>
<context>
    <name>Importer::ExportDialog</name>
    <message>
        <source>&amp;Write the shelf’s details into the copies</source>
        <translation>Escribir los &amp;datos de la estantería en las copias</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>Show the &amp;folder</source>
        <translation>Mostrar la &amp;carpeta</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 de %L2</translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln book(s)</source>
        <translation>
            <numerusform>Exportar %Ln libro</numerusform>
            <numerusform>Exportar %Ln libros</numerusform>
        </translation>
    </message>
    <message>
        <source>Copies go to a folder or an e-reader. What is there already is not overwritten, unless it is an earlier export.</source>
        <translation>Las copias van a una carpeta o a un lector electrónico. Lo que ya esté allí no se sobrescribe, salvo que sea de una exportación anterior.</translation>
    </message>
    <message>
        <source>Folder or device</source>
        <translation>Carpeta o dispositivo</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>E&amp;legir…</translation>
    </message>
    <message>
        <source>The best version of each book</source>
        <translation>La mejor versión de cada libro</translation>
    </message>
    <message>
        <source>All versions</source>
        <translation>Todas las versiones</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Solo %1</translation>
    </message>
    <message>
        <source>Author / Series / 02 - Title</source>
        <translation>Autor / Serie / 02 - Título</translation>
    </message>
    <message>
        <source>Author / Title</source>
        <translation>Autor / Título</translation>
    </message>
    <message>
        <source>Author - Title</source>
        <translation>Autor - Título</translation>
    </message>
    <message>
        <source>To</source>
        <extracomment>Ahead of the folder or device that books are exported to.</extracomment>
        <translation>Destino</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Names</source>
        <extracomment>Ahead of the pattern for the names of files.</extracomment>
        <translation>Nombres</translation>
    </message>
    <message>
        <source>Export to a folder</source>
        <translation>Exportar a una carpeta</translation>
    </message>
    <message>
        <source>It has no file of that format.</source>
        <translation>No tiene ningún archivo de ese formato.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <extracomment>A book&apos;s title, and what went wrong with it.</extracomment>
        <translation>«%1»: %2</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Y %Ln más.</numerusform>
            <numerusform>Y %Ln más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>Con error: %1</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>Omitido: %1</translation>
    </message>
    <message>
        <source>Exported: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>Exportado: %1</translation>
    </message>
    <message>
        <source>Already there: %1</source>
        <extracomment>%1 is as &quot;2 books&quot;.</extracomment>
        <translation>Ya estaba: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) not reached.</source>
        <translation>
            <numerusform>Quedó %Ln archivo sin procesar.</numerusform>
            <numerusform>Quedaron %Ln archivos sin procesar.</numerusform>
        </translation>
    </message>
    <message>
        <source>If they went to a device, eject it before you unplug it.</source>
        <translation>Si fueron a un dispositivo, expúlselo antes de desconectarlo.</translation>
    </message>
    <message>
        <source>Nothing was copied</source>
        <translation>No se ha copiado nada</translation>
    </message>
    <message>
        <source>The export was cancelled</source>
        <translation>Se ha cancelado la exportación</translation>
    </message>
    <message>
        <source>The export could not be finished</source>
        <translation>No se ha podido terminar la exportación</translation>
    </message>
</context>
<context>
    <name>Importer::FileRow</name>
    <message>
        <source>In place</source>
        <translation>En su sitio</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Localizar…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>More for this file</source>
        <translation>Más opciones de este archivo</translation>
    </message>
    <message>
        <source>Show in &amp;folder</source>
        <translation>Mostrar en la &amp;carpeta</translation>
    </message>
    <message>
        <source>&amp;Remove this file…</source>
        <translation>&amp;Quitar este archivo…</translation>
    </message>
    <message>
        <source>Imported as %1</source>
        <translation>Importado como %1</translation>
    </message>
    <message>
        <source>Open &amp;with…</source>
        <translation>Abrir &amp;con…</translation>
    </message>
    <message>
        <source>&amp;Make it a book of its own</source>
        <translation>Convertir en &amp;libro aparte</translation>
    </message>
</context>
<context>
    <name>Importer::FormatChooser</name>
    <message>
        <source>Download as</source>
        <translation>Descargar como</translation>
    </message>
</context>
<context>
    <name>Importer::ImportTab</name>
    <message>
        <source>Clear the list?</source>
        <translation>¿Vaciar la lista?</translation>
    </message>
    <message>
        <source>&amp;Clear</source>
        <translation>&amp;Vaciar</translation>
    </message>
    <message numerus="yes">
        <source>Make %Ln book(s) versions of one?</source>
        <translation>
            <numerusform>¿Convertir %Ln libro en versión de otro?</numerusform>
            <numerusform>¿Convertir %Ln libros en versiones de uno?</numerusform>
        </translation>
    </message>
    <message>
        <source>With the same title and authors, they are one book on the shelf. Each file is kept.</source>
        <translation>Con el mismo título y los mismos autores, son un solo libro en la estantería. Se conservan todos los archivos.</translation>
    </message>
    <message>
        <source>The corrections in the list have not been imported, and would be lost.</source>
        <translation>Las correcciones de la lista no se han importado y se perderían.</translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln original(s) to the trash?</source>
        <translation>
            <numerusform>¿Mover %Ln original a la papelera?</numerusform>
            <numerusform>¿Mover %Ln originales a la papelera?</numerusform>
        </translation>
    </message>
    <message>
        <source>Each is read again, and goes only if the shelf has all of it. What was left out stays, and so does a calibre library.</source>
        <translation>Cada uno se vuelve a leer y solo se mueve si la estantería lo tiene entero. Lo omitido se conserva, al igual que una biblioteca de calibre.</translation>
    </message>
    <message>
        <source>&amp;Move to the trash</source>
        <translation>&amp;Mover a la papelera</translation>
    </message>
    <message>
        <source>Choose the new file</source>
        <translation>Elegir el archivo nuevo</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Unión</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Separación</translation>
    </message>
</context>
<context>
    <name>Importer::Intake</name>
    <message numerus="yes">
        <source>Downloading %Ln link(s)</source>
        <translation>
            <numerusform>Descargando %Ln enlace</numerusform>
            <numerusform>Descargando %Ln enlaces</numerusform>
        </translation>
    </message>
    <message>
        <source>Looking at files: %L1 found</source>
        <translation>Examinando archivos: %L1 encontrados</translation>
    </message>
</context>
<context>
    <name>Importer::MainWindow</name>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Shelf</source>
        <translation>Estantería</translation>
    </message>
    <message>
        <source>&amp;Book</source>
        <translation>&amp;Libro</translation>
    </message>
    <message>
        <source>Stop the import and quit?</source>
        <translation>¿Detener la importación y salir?</translation>
    </message>
    <message>
        <source>The books that are already on the shelf stay there.</source>
        <translation>Los libros que ya están en la estantería se quedan en ella.</translation>
    </message>
    <message>
        <source>&amp;Stop and quit</source>
        <translation>&amp;Detener y salir</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Add files…</source>
        <translation>Añadir a&amp;rchivos…</translation>
    </message>
    <message>
        <source>Add a &amp;folder…</source>
        <translation>Añadir una &amp;carpeta…</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>Añadir una carpeta</translation>
    </message>
    <message>
        <source>Add a &amp;link…</source>
        <translation>Añadir un e&amp;nlace…</translation>
    </message>
    <message>
        <source>Choose another &amp;shelf…</source>
        <translation>Elegir &amp;otra estantería…</translation>
    </message>
    <message>
        <source>Choose a shelf</source>
        <translation>Elegir una estantería</translation>
    </message>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>&amp;Vigilar una carpeta…</translation>
    </message>
    <message>
        <source>Watch a folder</source>
        <translation>Vigilar una carpeta</translation>
    </message>
    <message>
        <source>S&amp;top watching</source>
        <translation>&amp;Dejar de vigilar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Paste files or links</source>
        <translation>&amp;Pegar archivos o enlaces</translation>
    </message>
    <message>
        <source>The clipboard holds no file and no link.</source>
        <translation>El portapapeles no contiene archivos ni enlaces.</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Buscar</translation>
    </message>
    <message>
        <source>Tick &amp;all</source>
        <translation>Marcar &amp;todo</translation>
    </message>
    <message>
        <source>Tick &amp;none</source>
        <translation>Des&amp;marcar todo</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Collapse all groups</source>
        <translation>&amp;Contraer todos los grupos</translation>
    </message>
    <message>
        <source>&amp;Expand all groups</source>
        <translation>&amp;Expandir todos los grupos</translation>
    </message>
    <message>
        <source>S&amp;ystem colours</source>
        <translation>Colores del &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>C&amp;laro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>&amp;Acerca de</translation>
    </message>
    <message>
        <source>Tells what your files really are, and puts the books on a shelf.</source>
        <translation>Averigua qué son realmente sus archivos y pone los libros en una estantería.</translation>
    </message>
    <message>
        <source>Add files</source>
        <translation>Añadir archivos</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>Añadir un enlace</translation>
    </message>
    <message>
        <source>%1 is not an http or https address.</source>
        <translation>%1 no es una dirección http o https.</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>Pestañas</translation>
    </message>
    <message>
        <source>The address of a book or a catalogue on the web:</source>
        <translation>Dirección de un libro o un catálogo en la web:</translation>
    </message>
    <message>
        <source>The watched folder %1 is missing.</source>
        <translation>Falta la carpeta vigilada %1.</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Localizar…</translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation>Dejar de vigilar</translation>
    </message>
    <message>
        <source>Quit?</source>
        <translation>¿Salir?</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Teclas</translation>
    </message>
    <message>
        <source>%1 does not answer over https. Try http?</source>
        <translation>%1 no responde por https. ¿Probar con http?</translation>
    </message>
    <message>
        <source>Others on the network can then read all that is sent, passwords too.</source>
        <translation>Otras personas en la red podrán leer todo lo que se envíe, incluidas las contraseñas.</translation>
    </message>
    <message>
        <source>&amp;Try http</source>
        <translation>&amp;Probar con http</translation>
    </message>
</context>
<context>
    <name>Importer::OutcomeModel</name>
    <message>
        <source>The import was cancelled.</source>
        <translation>Se canceló la importación.</translation>
    </message>
    <message>
        <source>The search hid it, or it came later.</source>
        <translation>La búsqueda lo ocultó, o llegó más tarde.</translation>
    </message>
    <message>
        <source>It was not ticked.</source>
        <translation>No estaba marcado.</translation>
    </message>
    <message>
        <source>It is an exact copy of %1.</source>
        <translation>Es una copia exacta de %1.</translation>
    </message>
    <message>
        <source>The original is in the trash.</source>
        <translation>El original está en la papelera.</translation>
    </message>
    <message>
        <source>The original stays.</source>
        <translation>El original se conserva.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
</context>
<context>
    <name>Importer::RecentCatalogues</name>
    <message>
        <source>&amp;Recent catalogues</source>
        <translation>Catálogos &amp;recientes</translation>
    </message>
    <message>
        <source>&amp;Forget them</source>
        <translation>&amp;Olvidarlos</translation>
    </message>
    <message>
        <source>Keep this catalogue among the recent ones?</source>
        <translation>¿Guardar este catálogo entre los recientes?</translation>
    </message>
    <message>
        <source>Its address holds a key, which would be saved in the settings as plain text.</source>
        <translation>Su dirección contiene una clave, que se guardaría sin cifrar en los ajustes.</translation>
    </message>
    <message>
        <source>&amp;Keep it</source>
        <translation>&amp;Guardarlo</translation>
    </message>
</context>
<context>
    <name>Importer::RepairDialog</name>
    <message>
        <source>&amp;Repair</source>
        <translation>&amp;Reparar</translation>
    </message>
    <message>
        <source>Check and Repair</source>
        <translation>Comprobar y reparar</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Repairing the shelf…</source>
        <translation>Reparando la estantería…</translation>
    </message>
    <message>
        <source>No book is deleted.</source>
        <translation>No se elimina ningún libro.</translation>
    </message>
    <message>
        <source>Checking the shelf…</source>
        <translation>Comprobando la estantería…</translation>
    </message>
    <message>
        <source>Each book is read and compared with its record.</source>
        <translation>Se lee cada libro y se compara con su registro.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Y %Ln más.</numerusform>
            <numerusform>Y %Ln más.</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is in order</source>
        <translation>La estantería está en orden</translation>
    </message>
    <message>
        <source>Every book is there, and unchanged.</source>
        <translation>Todos los libros están en su sitio y sin cambios.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s) found</source>
        <translation>
            <numerusform>%Ln problema encontrado</numerusform>
            <numerusform>%Ln problemas encontrados</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair finds books that were renamed or moved, takes in those that are not listed, draws lost covers and rebuilds a damaged database. It deletes no book.</source>
        <translation>La reparación encuentra los libros renombrados o movidos, incorpora los que no figuran, regenera las portadas perdidas y reconstruye una base de datos dañada. No elimina ningún libro.</translation>
    </message>
    <message>
        <source>Left to you</source>
        <translation>Queda en sus manos</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Reparado</translation>
    </message>
    <message>
        <source>The shelf could not be repaired</source>
        <translation>No se pudo reparar la estantería</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s) left</source>
        <translation>
            <numerusform>Queda %Ln problema</numerusform>
            <numerusform>Quedan %Ln problemas</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is repaired</source>
        <translation>La estantería está reparada</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewActions</name>
    <message>
        <source>Correct</source>
        <translation>Corregir</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Bajar</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewModel</name>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln archivo</numerusform>
            <numerusform>%Ln archivos</numerusform>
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
            <numerusform>%Ln libro</numerusform>
            <numerusform>%Ln libros</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln elemento</numerusform>
            <numerusform>%Ln elementos</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in “%2”</source>
        <extracomment>%1 is a word such as Sounds or Figures, and %2 the name of a folder.</extracomment>
        <translation>%1 en «%2»</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewPage</name>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>By file name</source>
        <translation>Por nombre de archivo</translation>
    </message>
    <message>
        <source>By title</source>
        <translation>Por título</translation>
    </message>
    <message>
        <source>By author</source>
        <translation>Por autor</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>Por tamaño</translation>
    </message>
    <message>
        <source>&amp;Clear list</source>
        <translation>Va&amp;ciar la lista</translation>
    </message>
    <message>
        <source>Where the books go</source>
        <translation>Destino de los libros</translation>
    </message>
    <message>
        <source>Copy to the shelf</source>
        <translation>Copiar a la estantería</translation>
    </message>
    <message>
        <source>Leave in place</source>
        <translation>Dejar en su sitio</translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>Nada que importar</translation>
    </message>
    <message>
        <source>Width of the sidebar</source>
        <translation>Ancho de la barra lateral</translation>
    </message>
    <message>
        <source>Width of the details</source>
        <translation>Ancho de los detalles</translation>
    </message>
    <message>
        <source>List %1 in place</source>
        <extracomment>%1 is as &quot;2 books&quot;, or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>Registrar %1 en su sitio</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>The shelf is missing: %1</source>
        <translation>Falta la estantería: %1</translation>
    </message>
    <message>
        <source>Shelf: %1</source>
        <translation>Estantería: %1</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewSidebar</name>
    <message>
        <source>Formats</source>
        <translation>Formatos</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Libros</translation>
    </message>
    <message>
        <source>Comics</source>
        <translation>Cómics</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Show only</source>
        <translation>Mostrar solo</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewView</name>
    <message>
        <source>Files, by format</source>
        <translation>Archivos por formato</translation>
    </message>
    <message>
        <source>Nothing here matches the search.</source>
        <translation>Aquí nada coincide con la búsqueda.</translation>
    </message>
</context>
<context>
    <name>Importer::Session</name>
    <message>
        <source>%1 is busy. Waiting %L2 s to try again.</source>
        <translation>%1 está ocupado. Nuevo intento en %L2 s.</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfHeader</name>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>By title</source>
        <translation>Por título</translation>
    </message>
    <message>
        <source>By author</source>
        <translation>Por autor</translation>
    </message>
    <message>
        <source>By series</source>
        <translation>Por serie</translation>
    </message>
    <message>
        <source>By format</source>
        <translation>Por formato</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>Por tamaño</translation>
    </message>
    <message>
        <source>By date added</source>
        <translation>Por fecha de alta</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>Invertir el orden</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Covers</source>
        <translation>Portadas</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>By rating</source>
        <translation>Por valoración</translation>
    </message>
    <message>
        <source>Descending</source>
        <translation>Descendente</translation>
    </message>
    <message>
        <source>Ascending</source>
        <translation>Ascendente</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfModel</name>
    <message>
        <source>Protected</source>
        <translation>Protegido</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Falta</translation>
    </message>
    <message>
        <source>No. %1</source>
        <extracomment>The number of a book in its series.</extracomment>
        <translation>N.º %1</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Añadido</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Dañado</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Valoración</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfService</name>
    <message>
        <source>“%1”: %2</source>
        <extracomment>A book&apos;s title, and what went wrong with it.</extracomment>
        <translation>«%1»: %2</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Y %Ln más.</numerusform>
            <numerusform>Y %Ln más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>Removal</source>
        <translation>Retirada</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Rehecho: %1</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <extracomment>%1 is the name of a step, such as &quot;Correction&quot;.</extracomment>
        <translation>Deshecho: %1</translation>
    </message>
    <message>
        <source>The shelf is no longer in %1.</source>
        <translation>La estantería ya no está en %1.</translation>
    </message>
    <message>
        <source>The folder %1 is not there. Is the device connected?</source>
        <translation>La carpeta %1 no existe. ¿Está conectado el dispositivo?</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfSidebar</name>
    <message>
        <source>Parts of the shelf</source>
        <translation>Secciones de la estantería</translation>
    </message>
    <message>
        <source>&amp;Undo this import…</source>
        <translation>&amp;Deshacer esta importación…</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Nombre nuevo</translation>
    </message>
    <message>
        <source>&amp;Rename or merge</source>
        <translation>&amp;Renombrar o fusionar</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Re&amp;move this tag…</source>
        <translation>&amp;Quitar esta etiqueta…</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfSidebarModel</name>
    <message>
        <source>All books</source>
        <translation>Todos los libros</translation>
    </message>
    <message>
        <source>Missing files</source>
        <translation>Archivos que faltan</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>Formatos</translation>
    </message>
    <message>
        <source>Authors</source>
        <translation>Autores</translation>
    </message>
    <message>
        <source>Book series</source>
        <translation>Series</translation>
    </message>
    <message>
        <source>Imports</source>
        <translation>Importaciones</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln libro</numerusform>
            <numerusform>%Ln libros</numerusform>
        </translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>Valoraciones</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfTab</name>
    <message>
        <source>The shelf is empty. Drop books on this window to add them.</source>
        <translation>La estantería está vacía. Suelte libros en esta ventana para añadirlos.</translation>
    </message>
    <message>
        <source>Check and &amp;Repair…</source>
        <translation>Comprobar y re&amp;parar…</translation>
    </message>
    <message>
        <source>“%1” is back</source>
        <translation>«%1» ha vuelto</translation>
    </message>
    <message>
        <source>Width of the sidebar</source>
        <translation>Ancho de la barra lateral</translation>
    </message>
    <message>
        <source>Width of the details</source>
        <translation>Ancho de los detalles</translation>
    </message>
    <message>
        <source>&amp;Locate the shelf…</source>
        <translation>&amp;Localizar la estantería…</translation>
    </message>
    <message>
        <source>Undo the last &amp;import…</source>
        <translation>Deshacer la última &amp;importación…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more file(s) found there</source>
        <translation>
            <numerusform>%Ln archivo más encontrado allí</numerusform>
            <numerusform>%Ln archivos más encontrados allí</numerusform>
        </translation>
    </message>
    <message>
        <source>La&amp;rger covers</source>
        <translation>Portadas más &amp;grandes</translation>
    </message>
    <message>
        <source>S&amp;maller covers</source>
        <translation>Portadas más &amp;pequeñas</translation>
    </message>
    <message>
        <source>&amp;Stack each series</source>
        <translation>Ap&amp;ilar cada serie</translation>
    </message>
    <message>
        <source>Sort &amp;again</source>
        <translation>&amp;Volver a ordenar</translation>
    </message>
    <message numerus="yes">
        <source>Take the tag “%1” off %Ln book(s)?</source>
        <translation>
            <numerusform>¿Quitar la etiqueta «%1» de %Ln libro?</numerusform>
            <numerusform>¿Quitar la etiqueta «%1» de %Ln libros?</numerusform>
        </translation>
    </message>
    <message>
        <source>The books stay on the shelf.</source>
        <translation>Los libros se quedan en la estantería.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Merge “%1” into “%2”?</source>
        <translation>¿Fusionar «%1» con «%2»?</translation>
    </message>
    <message numerus="yes">
        <source>This corrects %Ln book(s).</source>
        <translation>
            <numerusform>Esto corrige %Ln libro.</numerusform>
            <numerusform>Esto corrige %Ln libros.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Merge</source>
        <translation>&amp;Combinar</translation>
    </message>
    <message>
        <source>Remove the tag</source>
        <translation>Quitar la etiqueta</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>The shelf is no longer at %1.</source>
        <translation>La estantería ya no está en %1.</translation>
    </message>
    <message>
        <source>It may have been moved, or be on a drive that is not connected.</source>
        <translation>Puede que se haya movido o que esté en una unidad no conectada.</translation>
    </message>
    <message>
        <source>Its folder is %1.</source>
        <translation>Su carpeta es %1.</translation>
    </message>
</context>
<context>
    <name>Importer::ShelfViews</name>
    <message>
        <source>No book matches.</source>
        <translation>Ningún libro coincide.</translation>
    </message>
    <message>
        <source>Books on the shelf</source>
        <translation>Libros de la estantería</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Search all books</source>
        <translation>Buscar en todos los libros</translation>
    </message>
</context>
<context>
    <name>Importer::StarField</name>
    <message>
        <source>Click a star, or type a number from 0 to 5.</source>
        <translation>Haga clic en una estrella o escriba un número del 0 al 5.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln star(s)</source>
        <translation>
            <numerusform>%Ln estrella</numerusform>
            <numerusform>%Ln estrellas</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::SummaryPage</name>
    <message>
        <source>&amp;Back to the list</source>
        <translation>V&amp;olver a la lista</translation>
    </message>
    <message>
        <source>Show the &amp;shelf</source>
        <translation>&amp;Mostrar la estantería</translation>
    </message>
    <message>
        <source>Nothing was imported</source>
        <translation>No se importó nada</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>&amp;Undo…</source>
        <translation>&amp;Deshacer…</translation>
    </message>
    <message>
        <source>Move the originals to the &amp;trash…</source>
        <translation>Mover los originales a la &amp;papelera…</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>Copiados</translation>
    </message>
    <message>
        <source>Listed in place</source>
        <translation>Registrado en su sitio</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>Ya en la estantería</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitidos</translation>
    </message>
    <message>
        <source>To decide</source>
        <translation>Por decidir</translation>
    </message>
    <message>
        <source>Keep the originals</source>
        <translation>Conserve los originales</translation>
    </message>
    <message numerus="yes">
        <source>%Ln with a warning</source>
        <translation>
            <numerusform>%Ln con advertencia</numerusform>
            <numerusform>%Ln con advertencia</numerusform>
        </translation>
    </message>
    <message>
        <source>Books</source>
        <translation>Libros</translation>
    </message>
    <message>
        <source>%1 listed in place</source>
        <extracomment>%1 is as &quot;2 books&quot;, or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>Registrado en su sitio: %1</translation>
    </message>
    <message>
        <source>%1 imported</source>
        <translation>Importado: %1</translation>
    </message>
    <message>
        <source>Shelf: %1</source>
        <translation>Estantería: %1</translation>
    </message>
    <message>
        <source>It has no copies of them, so keep the originals.</source>
        <translation>No tiene copias de ellos; conserve los originales.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln original(s) in the trash</source>
        <translation>
            <numerusform>%Ln original en la papelera</numerusform>
            <numerusform>%Ln originales en la papelera</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln kept</source>
        <translation>
            <numerusform>%Ln conservado</numerusform>
            <numerusform>%Ln conservados</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::WelcomePage</name>
    <message>
        <source>Drop books, folders or links here</source>
        <translation>Suelte aquí libros, carpetas o enlaces</translation>
    </message>
    <message>
        <source>See what each file really is, whatever its name.
Your originals are never changed.</source>
        <translation>Descubra qué es realmente cada archivo, se llame como se llame.
Sus originales nunca se modifican.</translation>
    </message>
    <message>
        <source>The books go to %1</source>
        <translation>Los libros van a %1</translation>
    </message>
</context>
<context>
    <name>Importer::WorkDetails</name>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Select a book to see or correct its details.</source>
        <translation>Seleccione un libro para ver o corregir sus datos.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Carpeta</translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln seleccionado</numerusform>
            <numerusform>%Ln seleccionados</numerusform>
        </translation>
    </message>
    <message>
        <source>A correction applies to each selected book.</source>
        <translation>Una corrección se aplica a cada libro seleccionado.</translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Y %Ln más.</numerusform>
            <numerusform>Y %Ln más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Edition</source>
        <translation>Edición</translation>
    </message>
    <message numerus="yes">
        <source>%Ln page(s)</source>
        <translation>
            <numerusform>%Ln página</numerusform>
            <numerusform>%Ln páginas</numerusform>
        </translation>
    </message>
    <message>
        <source>Read by %1</source>
        <translation>Narrado por %1</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Añadido</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Extensión</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>%1 has been moved or deleted.</source>
        <translation>%1 se ha movido o eliminado.</translation>
    </message>
    <message>
        <source>No app could open %1.</source>
        <translation>Ninguna aplicación pudo abrir %1.</translation>
    </message>
    <message>
        <source>No track was found in it.</source>
        <translation>No se encontró ninguna pista en él.</translation>
    </message>
    <message>
        <source>It has been moved or deleted.</source>
        <translation>Se ha movido o eliminado.</translation>
    </message>
    <message>
        <source>Open with</source>
        <translation>Abrir con</translation>
    </message>
    <message>
        <source>No app says that it opens this format.</source>
        <translation>Ninguna aplicación indica que abra este formato.</translation>
    </message>
    <message>
        <source>These apps open this format:</source>
        <translation>Estas aplicaciones abren este formato:</translation>
    </message>
    <message>
        <source>Another program…</source>
        <translation>Otro programa…</translation>
    </message>
    <message>
        <source>%1 could not be started.</source>
        <translation>No se pudo iniciar %1.</translation>
    </message>
    <message>
        <source>%1 cannot be opened. %2</source>
        <translation>No se puede abrir %1. %2</translation>
    </message>
</context>
<context>
    <name>Licence</name>
    <message>
        <source>The licence is damaged. Download it again.</source>
        <translation>La licencia está dañada. Vuelva a descargarla.</translation>
    </message>
    <message>
        <source>The licence has no http or https link to its book.</source>
        <translation>La licencia no tiene ningún enlace http o https a su libro.</translation>
    </message>
    <message>
        <source>The licence expired on %1. Get a new one from the shop or the library.</source>
        <translation>La licencia caducó el %1. Obtenga una nueva en la tienda o la biblioteca.</translation>
    </message>
    <message>
        <source>The licence’s book could not be downloaded. %1</source>
        <extracomment>%1 is a sentence on the cause.</extracomment>
        <translation>No se pudo descargar el libro de la licencia. %1</translation>
    </message>
    <message>
        <source>The licence leads to a web page, not to its book.</source>
        <translation>La licencia lleva a una página web, no a su libro.</translation>
    </message>
    <message>
        <source>The book’s length in bytes is %1, but its licence states %2.</source>
        <translation>La longitud del libro en bytes es %1, pero su licencia indica %2.</translation>
    </message>
    <message>
        <source>The licence leads to a file that is no EPUB and no Readium package.</source>
        <translation>La licencia lleva a un archivo que no es un EPUB ni un paquete Readium.</translation>
    </message>
    <message>
        <source>The book does not have the hash that its licence states.</source>
        <translation>El libro no tiene el hash que indica su licencia.</translation>
    </message>
    <message>
        <source>The book’s package could not be read.</source>
        <translation>No se pudo leer el paquete del libro.</translation>
    </message>
</context>
<context>
    <name>Listing</name>
    <message>
        <source>It is not the catalogue, but a note on how to sign in to it.</source>
        <translation>No es el catálogo, sino una nota sobre cómo iniciar sesión en él.</translation>
    </message>
    <message>
        <source>The catalogue breaks off, so books may be missing.</source>
        <translation>El catálogo se interrumpe, así que pueden faltar libros.</translation>
    </message>
    <message>
        <source>The catalogue offers no search.</source>
        <translation>El catálogo no ofrece búsqueda.</translation>
    </message>
    <message>
        <source>The link to the next page is no http or https address.</source>
        <translation>El enlace a la página siguiente no es una dirección http o https.</translation>
    </message>
    <message>
        <source>The catalogue is too long to read to its end. Search it, or open a part of it.</source>
        <translation>El catálogo es demasiado largo para leerlo entero. Busque en él o abra una parte.</translation>
    </message>
    <message>
        <source>It is a web page for signing in, not an OPDS catalogue. Try the catalogue’s address with a user name and a password in it.</source>
        <translation>Es una página de inicio de sesión, no un catálogo OPDS. Pruebe la dirección del catálogo con un nombre de usuario y una contraseña en ella.</translation>
    </message>
    <message>
        <source>It is a web page, not an OPDS catalogue.</source>
        <translation>Es una página web, no un catálogo OPDS.</translation>
    </message>
</context>
<context>
    <name>Offer</name>
    <message>
        <source>The catalogue gives no http or https link to it.</source>
        <translation>El catálogo no da ningún enlace http o https a él.</translation>
    </message>
    <message>
        <source>It has to be borrowed, in a browser.</source>
        <translation>Hay que tomarlo prestado en un navegador.</translation>
    </message>
    <message>
        <source>It needs a subscription.</source>
        <translation>Requiere una suscripción.</translation>
    </message>
    <message>
        <source>The catalogue has only a sample of it.</source>
        <translation>El catálogo solo tiene una muestra.</translation>
    </message>
    <message>
        <source>It comes through a web page or another app, not as a file.</source>
        <translation>Se obtiene mediante una página web u otra aplicación, no como archivo.</translation>
    </message>
    <message>
        <source>It has to be bought, for %1 %2.</source>
        <extracomment>%1 is an amount, and %2 a code such as EUR.</extracomment>
        <translation>Hay que comprarlo por %1 %2.</translation>
    </message>
    <message>
        <source>It has to be bought, in a browser.</source>
        <translation>Hay que comprarlo en un navegador.</translation>
    </message>
</context>
<context>
    <name>Preparer</name>
    <message>
        <source>It is this shelf’s own database.</source>
        <translation>Es la base de datos de esta estantería.</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>Cambió mientras se leía. Vuelva a añadirlo cuando esté completo.</translation>
    </message>
    <message>
        <source>It is a cover of this shelf’s.</source>
        <translation>Es una portada de esta estantería.</translation>
    </message>
</context>
<context>
    <name>Referral</name>
    <message>
        <source>The server names no address for the book.</source>
        <translation>El servidor no indica ninguna dirección para el libro.</translation>
    </message>
    <message>
        <source>The server points to an address that is not encrypted.</source>
        <translation>El servidor remite a una dirección sin cifrar.</translation>
    </message>
</context>
<context>
    <name>RepairRun</name>
    <message>
        <source>The database is made anew from the files.</source>
        <translation>La base de datos se crea de nuevo a partir de los archivos.</translation>
    </message>
    <message>
        <source>The database is made anew. The damaged one is kept as %1.</source>
        <translation>La base de datos se crea de nuevo. La dañada se conserva como %1.</translation>
    </message>
    <message>
        <source>There is no shelf at %1.</source>
        <translation>No hay ninguna estantería en %1.</translation>
    </message>
    <message>
        <source>“%1” was renamed or moved here.</source>
        <translation>«%1» cambió de nombre o se movió aquí.</translation>
    </message>
    <message>
        <source>It has changed, and is still whole.</source>
        <translation>Ha cambiado y sigue completo.</translation>
    </message>
    <message>
        <source>Add “%1” again, or remove it.</source>
        <translation>Vuelva a añadir «%1» o quítelo.</translation>
    </message>
    <message>
        <source>Its name is not UTF-8. Rename it, and repair again.</source>
        <translation>Su nombre no está en UTF-8. Cámbielo y vuelva a reparar.</translation>
    </message>
    <message>
        <source>It is a second copy of “%1”.</source>
        <translation>Es una segunda copia de «%1».</translation>
    </message>
    <message>
        <source>It is on the shelf now, as “%1”.</source>
        <translation>Ahora está en la estantería, como «%1».</translation>
    </message>
    <message>
        <source>Its cover was lost, and it has none of its own.</source>
        <translation>Su portada se perdió y no tiene una propia.</translation>
    </message>
    <message>
        <source>Its cover is drawn again.</source>
        <translation>Su portada se genera de nuevo.</translation>
    </message>
    <message>
        <source>It lies among the covers, and is none of them.</source>
        <translation>Está entre las portadas, pero no es ninguna de ellas.</translation>
    </message>
    <message>
        <source>It is the cover of no book.</source>
        <translation>No es la portada de ningún libro.</translation>
    </message>
    <message>
        <source>It is on the shelf again as “%1”, with its corrections.</source>
        <translation>Vuelve a estar en la estantería como «%1», con sus correcciones.</translation>
    </message>
    <message>
        <source>This picture is lost, so the book has only a thumbnail.</source>
        <translation>Esta imagen se ha perdido, así que el libro solo tiene una miniatura.</translation>
    </message>
    <message>
        <source>Its cover was lost, and drawing it again failed.</source>
        <translation>Se perdió su portada y no se pudo volver a generar.</translation>
    </message>
</context>
<context>
    <name>Shelf</name>
    <message>
        <source>It has changed since it was imported.</source>
        <translation>Ha cambiado desde que se importó.</translation>
    </message>
    <message>
        <source>This cover is missing.</source>
        <translation>Falta esta portada.</translation>
    </message>
    <message>
        <source>The database does not list it.</source>
        <translation>No figura en la base de datos.</translation>
    </message>
    <message>
        <source>It could not be read: %1</source>
        <translation>No se pudo leer: %1</translation>
    </message>
    <message>
        <source>The shelf could not be written to: %1</source>
        <translation>No se pudo escribir en la estantería: %1</translation>
    </message>
    <message>
        <source>The import was cancelled.</source>
        <translation>Se canceló la importación.</translation>
    </message>
    <message>
        <source>The shelf at %1 cannot be opened: %2</source>
        <extracomment>%1 is a folder, and %2 the cause.</extracomment>
        <translation>No se puede abrir la estantería de %1: %2</translation>
    </message>
    <message>
        <source>The shelf’s database reported an error: %1</source>
        <translation>La base de datos de la estantería notificó un error: %1</translation>
    </message>
    <message>
        <source>There is no shelf here. If its database was lost, “readium-shelf repair” rebuilds it from the files.</source>
        <translation>Aquí no hay ninguna estantería. Si se perdió su base de datos, «readium-shelf repair» la reconstruye a partir de los archivos.</translation>
    </message>
    <message>
        <source>%1 is no picture that can be read.</source>
        <translation>%1 no es una imagen que se pueda leer.</translation>
    </message>
    <message>
        <source>It is no longer in the trash.</source>
        <translation>Ya no está en la papelera.</translation>
    </message>
    <message>
        <source>It is no longer on the shelf.</source>
        <translation>Ya no está en la estantería.</translation>
    </message>
    <message>
        <source>That file is not this book: its bytes differ. Import it instead.</source>
        <translation>Ese archivo no es este libro: su contenido es distinto. Impórtelo en su lugar.</translation>
    </message>
    <message>
        <source>It has books, but its database is missing.</source>
        <translation>Tiene libros, pero falta su base de datos.</translation>
    </message>
    <message>
        <source>Check and Repair in the window, or “readium-shelf repair”, rebuilds it from the files.</source>
        <translation>«Comprobar y reparar» en la ventana, o «readium-shelf repair», la reconstruye a partir de los archivos.</translation>
    </message>
    <message>
        <source>It needs %1, and the shelf’s disk has only %2 free.</source>
        <translation>Necesita %1 y el disco de la estantería solo tiene %2 libres.</translation>
    </message>
    <message>
        <source>It is a second database, which may have corrections that %1 lacks. To use it, give it that name and repair; otherwise move it away.</source>
        <translation>Es una segunda base de datos, que puede tener correcciones que faltan en %1. Para usarla, dele ese nombre y repare; si no, llévela a otro lugar.</translation>
    </message>
    <message>
        <source>Its file keeps its name. %1</source>
        <extracomment>%1 is a sentence on the cause.</extracomment>
        <translation>Su archivo conserva el nombre. %1</translation>
    </message>
    <message>
        <source>It was added before the shelf kept what lies beneath a correction, and it has no file to read again.</source>
        <translation>Se añadió antes de que la estantería guardara los valores anteriores a una corrección, y no tiene archivo que releer.</translation>
    </message>
    <message>
        <source>It was added before the shelf kept what lies beneath a correction, so it was read again. What a sidecar or a catalogue said of it cannot be recovered.</source>
        <translation>Se añadió antes de que la estantería guardara los valores anteriores a una corrección, así que se ha releído. No se puede recuperar lo que decía un archivo adjunto o un catálogo.</translation>
    </message>
    <message>
        <source>It is in no series, so it cannot have a number in one.</source>
        <translation>No pertenece a ninguna serie, así que no puede tener número.</translation>
    </message>
    <message>
        <source>The book that it is to be a version of is not on the shelf.</source>
        <translation>El libro del que debe ser una versión no está en la estantería.</translation>
    </message>
    <message>
        <source>Its file was not found at %1. If it was renamed or moved, it is still there.</source>
        <translation>No se ha encontrado su archivo en %1. Si se renombró o se movió, sigue existiendo.</translation>
    </message>
    <message>
        <source>Its file stays at %1, where it was found.</source>
        <translation>Su archivo permanece en %1, donde se encontró.</translation>
    </message>
</context>
<context>
    <name>SignInDialog</name>
    <message>
        <source>Sign in</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source>The password is kept until you quit.</source>
        <translation>La contraseña se conserva hasta que salga.</translation>
    </message>
    <message>
        <source>The connection is not encrypted. The password is kept until you quit.</source>
        <translation>La conexión no está cifrada. La contraseña se conserva hasta que salga.</translation>
    </message>
    <message>
        <source>&amp;User name</source>
        <translation>Nombre de &amp;usuario</translation>
    </message>
    <message>
        <source>&amp;Password</source>
        <translation>Contra&amp;seña</translation>
    </message>
    <message>
        <source>%1 refused the user name or the password.</source>
        <translation>%1 rechazó el nombre de usuario o la contraseña.</translation>
    </message>
    <message>
        <source>%1 asks for a user name and a password.</source>
        <translation>%1 pide un nombre de usuario y una contraseña.</translation>
    </message>
    <message>
        <source>The server says: “%1”</source>
        <translation>El servidor dice: «%1»</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>Undo the import of %1?</source>
        <extracomment>%1 is as &quot;2 books&quot; or &quot;2 books in 5 files&quot;.</extracomment>
        <translation>¿Deshacer la importación de %1?</translation>
    </message>
    <message>
        <source>Originals stay where they are. A copy whose original is gone goes to the trash.</source>
        <translation>Los originales se quedan donde están. Una copia cuyo original ya no existe va a la papelera.</translation>
    </message>
    <message>
        <source>&amp;Undo the import</source>
        <translation>&amp;Deshacer la importación</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln libro</numerusform>
            <numerusform>%Ln libros</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln file(s)</source>
        <extracomment>%1 is a number of books, such as &quot;2 books&quot;.</extracomment>
        <translation>
            <numerusform>%1 en %Ln archivo</numerusform>
            <numerusform>%1 en %Ln archivos</numerusform>
        </translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Clear the search</source>
        <translation>Borrar la búsqueda</translation>
    </message>
</context>
</TS>
