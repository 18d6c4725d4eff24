<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>Admission</name>
    <message>
        <source>%1 Download or copy it again.</source>
        <extracomment>%1 is a sentence on the damage.</extracomment>
        <translation>%1 Vuelva a descargarlo o copiarlo.</translation>
    </message>
    <message>
        <source>It is a web page under a book’s name, often a sign-in or error page. Sign in to the site and download the book again.</source>
        <translation>Es una página web con nombre de libro, a menudo de inicio de sesión o de error. Inicie sesión en el sitio y vuelva a descargar el libro.</translation>
    </message>
    <message>
        <source>Its name promises a book, but its format is %1. Check where it came from.</source>
        <translation>Su nombre promete un libro, pero su formato es %1. Compruebe de dónde procede.</translation>
    </message>
    <message>
        <source>It is an archive with a password. Unpack it, then add what it holds.</source>
        <translation>Es un archivo comprimido con contraseña. Descomprímalo y añada su contenido.</translation>
    </message>
    <message>
        <source>It is a ticket for a book, not the book. Open it in an app that supports Adobe DRM, which fetches the book.</source>
        <translation>Es un vale para un libro, no el libro. Ábralo en una aplicación compatible con el DRM de Adobe, que obtendrá el libro.</translation>
    </message>
    <message>
        <source>It is a licence for a book, not the book. Open it in an app that supports LCP, which fetches the book.</source>
        <translation>Es una licencia para un libro, no el libro. Ábrala en una aplicación compatible con LCP, que obtendrá el libro.</translation>
    </message>
    <message>
        <source>It belongs to a catalogue of books. Add the catalogue’s address to a reading app.</source>
        <translation>Pertenece a un catálogo de libros. Añada la dirección del catálogo a una aplicación de lectura.</translation>
    </message>
    <message>
        <source>It is not a publication: its format is %1.</source>
        <translation>No es una publicación: su formato es %1.</translation>
    </message>
    <message>
        <source>It is in no known format.</source>
        <translation>Su formato es desconocido.</translation>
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
</context>
<context>
    <name>Entry</name>
    <message>
        <source>Unreadable</source>
        <translation>Ilegible</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Dañado</translation>
    </message>
    <message>
        <source>Already on the shelf</source>
        <translation>Ya en la estantería</translation>
    </message>
    <message>
        <source>Protected</source>
        <translation>Protegido</translation>
    </message>
    <message>
        <source>Wrong extension</source>
        <translation>Extensión incorrecta</translation>
    </message>
</context>
<context>
    <name>ImportRun</name>
    <message>
        <source>It is another version of “%1”.</source>
        <translation>Es otra versión de «%1».</translation>
    </message>
</context>
<context>
    <name>Importer::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s) taken off the shelf</source>
        <translation>
            <numerusform>%Ln libro retirado de la estantería</numerusform>
            <numerusform>%Ln libros retirados de la estantería</numerusform>
        </translation>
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
        <source>%1 has been moved or deleted.</source>
        <translation>%1 se ha movido o eliminado.</translation>
    </message>
    <message>
        <source>No app could open %1.</source>
        <translation>Ninguna aplicación pudo abrir %1.</translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln book(s) from the shelf?</source>
        <translation>
            <numerusform>¿Quitar %Ln libro de la estantería?</numerusform>
            <numerusform>¿Quitar %Ln libros de la estantería?</numerusform>
        </translation>
    </message>
    <message>
        <source>Originals stay where they are. A copy whose original is gone goes to the trash.</source>
        <translation>Los originales se quedan donde están. Una copia cuyo original ya no existe va a la papelera.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
</context>
<context>
    <name>Importer::DetailsPane</name>
    <message>
        <source>Import &amp;anyway</source>
        <translation>Importar de &amp;todos modos</translation>
    </message>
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
        <source>The shelf already has this very file.</source>
        <translation>Este mismo archivo ya está en la estantería.</translation>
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
</context>
<context>
    <name>Importer::DropOverlay</name>
    <message>
        <source>Drop to see what they are</source>
        <translation>Suelte para ver qué son</translation>
    </message>
</context>
<context>
    <name>Importer::Intake</name>
    <message>
        <source>Looking at files: %L1 of %L2</source>
        <translation>Examinando archivos: %L1 de %L2</translation>
    </message>
    <message numerus="yes">
        <source>Downloading %Ln link(s)</source>
        <translation>
            <numerusform>Descargando %Ln enlace</numerusform>
            <numerusform>Descargando %Ln enlaces</numerusform>
        </translation>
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
    <message numerus="yes">
        <source>%Ln book(s) imported from the watched folder</source>
        <translation>
            <numerusform>%Ln libro importado de la carpeta vigilada</numerusform>
            <numerusform>%Ln libros importados de la carpeta vigilada</numerusform>
        </translation>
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
        <source>&amp;Undo the last import…</source>
        <translation>&amp;Deshacer la última importación…</translation>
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
        <source>The address of a book on the web:</source>
        <translation>Dirección de un libro en la web:</translation>
    </message>
    <message>
        <source>%1 is not an http or https address.</source>
        <translation>%1 no es una dirección http o https.</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewModel</name>
    <message>
        <source>Needs attention</source>
        <translation>Requieren atención</translation>
    </message>
    <message>
        <source>Not publications</source>
        <translation>No son publicaciones</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln archivo</numerusform>
            <numerusform>%Ln archivos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ReviewPage</name>
    <message>
        <source>Go to these files</source>
        <translation>Ir a estos archivos</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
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
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln libro</numerusform>
            <numerusform>%Ln libros</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln need(s) attention</source>
        <translation>
            <numerusform>%Ln requiere atención</numerusform>
            <numerusform>%Ln requieren atención</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other file(s)</source>
        <translation>
            <numerusform>%Ln archivo más</numerusform>
            <numerusform>%Ln archivos más</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %Ln book(s)</source>
        <translation>
            <numerusform>Importar %Ln libro</numerusform>
            <numerusform>Importar %Ln libros</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>Nada que importar</translation>
    </message>
</context>
<context>
    <name>Importer::ReviewView</name>
    <message>
        <source>Files, by format</source>
        <translation>Archivos por formato</translation>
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
</context>
<context>
    <name>Importer::ShelfTab</name>
    <message>
        <source>Books on the shelf</source>
        <translation>Libros de la estantería</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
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
        <source>All formats</source>
        <translation>Todos los formatos</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln libro</numerusform>
            <numerusform>%Ln libros</numerusform>
        </translation>
    </message>
    <message>
        <source>The shelf is empty. Drop books on this window to add them.</source>
        <translation>La estantería está vacía. Suelte libros en esta ventana para añadirlos.</translation>
    </message>
    <message>
        <source>No book matches.</source>
        <translation>Ningún libro coincide.</translation>
    </message>
</context>
<context>
    <name>Importer::SummaryPage</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Back to the list</source>
        <translation>V&amp;olver a la lista</translation>
    </message>
    <message>
        <source>Show the &amp;shelf</source>
        <translation>&amp;Mostrar la estantería</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s) imported</source>
        <translation>
            <numerusform>%Ln libro importado</numerusform>
            <numerusform>%Ln libros importados</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was imported</source>
        <translation>No se importó nada</translation>
    </message>
    <message numerus="yes">
        <source>%Ln could not be imported</source>
        <translation>
            <numerusform>%Ln no se pudo importar</numerusform>
            <numerusform>%Ln no se pudieron importar</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln already on the shelf</source>
        <translation>
            <numerusform>%Ln ya en la estantería</numerusform>
            <numerusform>%Ln ya en la estantería</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cancelled</source>
        <translation>
            <numerusform>%Ln cancelado</numerusform>
            <numerusform>%Ln cancelados</numerusform>
        </translation>
    </message>
    <message>
        <source>Good to know</source>
        <translation>Conviene saber</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>y %Ln más</numerusform>
            <numerusform>y %Ln más</numerusform>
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
</context>
<context>
    <name>Preparer</name>
    <message>
        <source>It is already on the shelf, as “%1”.</source>
        <translation>Ya está en la estantería, como «%1».</translation>
    </message>
    <message>
        <source>It is this shelf’s own database.</source>
        <translation>Es la base de datos de esta estantería.</translation>
    </message>
    <message>
        <source>It changed while it was being read. Add it again once it is complete.</source>
        <translation>Cambió mientras se leía. Vuelva a añadirlo cuando esté completo.</translation>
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
        <source>Its part “%1” could not be read.</source>
        <translation>No se pudo leer su parte «%1».</translation>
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
</context>
</TS>
