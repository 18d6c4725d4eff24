<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>Discovery</name>
    <message numerus="yes">
        <source>It holds %Ln more file(s) that are no books.</source>
        <translation>
            <numerusform>It holds %Ln more file that is no book.</numerusform>
            <numerusform>It holds %Ln more files that are no books.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>EntryWords</name>
    <message numerus="yes">
        <source>%Ln track(s)</source>
        <translation>
            <numerusform>%Ln track</numerusform>
            <numerusform>%Ln tracks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln picture(s)</source>
        <translation>
            <numerusform>%Ln picture</numerusform>
            <numerusform>%Ln pictures</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln page(s)</source>
        <translation>
            <numerusform>%Ln page</numerusform>
            <numerusform>%Ln pages</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ActivityBar</name>
    <message numerus="yes">
        <source>%Ln book(s) taken off the shelf</source>
        <translation>
            <numerusform>%Ln book taken off the shelf</numerusform>
            <numerusform>%Ln books taken off the shelf</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln moved to the trash</source>
        <translation>
            <numerusform>%Ln moved to the trash</numerusform>
            <numerusform>%Ln moved to the trash</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::AutoImport</name>
    <message numerus="yes">
        <source>%Ln book(s) imported from the watched folder</source>
        <translation>
            <numerusform>%Ln book imported from the watched folder</numerusform>
            <numerusform>%Ln books imported from the watched folder</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln added to the list for you to look at</source>
        <translation>
            <numerusform>%Ln added to the list for you to look at</numerusform>
            <numerusform>%Ln added to the list for you to look at</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::BookActions</name>
    <message numerus="yes">
        <source>Remove %Ln book(s) from the shelf?</source>
        <translation>
            <numerusform>Remove %Ln book from the shelf?</numerusform>
            <numerusform>Remove %Ln books from the shelf?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln file(s) from the shelf? The other versions stay.</source>
        <translation>
            <numerusform>Remove %Ln file from the shelf? The other versions stay.</numerusform>
            <numerusform>Remove %Ln files from the shelf? The other versions stay.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This removes %Ln file(s).</source>
        <translation>
            <numerusform>This removes %Ln file.</numerusform>
            <numerusform>This removes %Ln files.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::CatalogueBar</name>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln book</numerusform>
            <numerusform>%Ln books</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sub-catalogue(s)</source>
        <translation>
            <numerusform>%Ln sub-catalogue</numerusform>
            <numerusform>%Ln sub-catalogues</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::DetailsPane</name>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln selected</numerusform>
            <numerusform>%Ln selected</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::Intake</name>
    <message numerus="yes">
        <source>Downloading %Ln link(s)</source>
        <translation>
            <numerusform>Downloading %Ln link</numerusform>
            <numerusform>Downloading %Ln links</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::RepairDialog</name>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>And %Ln more.</numerusform>
            <numerusform>And %Ln more.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s) found</source>
        <translation>
            <numerusform>%Ln problem found</numerusform>
            <numerusform>%Ln problems found</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s) left</source>
        <translation>
            <numerusform>%Ln problem left</numerusform>
            <numerusform>%Ln problems left</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ReviewModel</name>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln file</numerusform>
            <numerusform>%Ln files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln book</numerusform>
            <numerusform>%Ln books</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln item(s)</source>
        <translation>
            <numerusform>%Ln item</numerusform>
            <numerusform>%Ln items</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ReviewPage</name>
    <message numerus="yes">
        <source>Import %Ln book(s)</source>
        <translation>
            <numerusform>Import %Ln book</numerusform>
            <numerusform>Import %Ln books</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ShelfService</name>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>And %Ln more.</numerusform>
            <numerusform>And %Ln more.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ShelfSidebarModel</name>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln book</numerusform>
            <numerusform>%Ln books</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ShelfTab</name>
    <message numerus="yes">
        <source>Undo the import of %Ln book(s)?</source>
        <translation>
            <numerusform>Undo the import of %Ln book?</numerusform>
            <numerusform>Undo the import of %Ln books?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln book(s) back on the shelf</source>
        <translation>
            <numerusform>%Ln book back on the shelf</numerusform>
            <numerusform>%Ln books back on the shelf</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::SummaryPage</name>
    <message numerus="yes">
        <source>%Ln book(s) imported</source>
        <translation>
            <numerusform>%Ln book imported</numerusform>
            <numerusform>%Ln books imported</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln already on the shelf</source>
        <translation>
            <numerusform>%Ln already on the shelf</numerusform>
            <numerusform>%Ln already on the shelf</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cancelled</source>
        <translation>
            <numerusform>%Ln cancelled</numerusform>
            <numerusform>%Ln cancelled</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>and %Ln more</numerusform>
            <numerusform>and %Ln more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln need(s) a decision</source>
        <translation>
            <numerusform>%Ln needs a decision</numerusform>
            <numerusform>%Ln need a decision</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Show %Ln more in the list</source>
        <translation>
            <numerusform>Show %Ln more in the list</numerusform>
            <numerusform>Show %Ln more in the list</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::WorkDetails</name>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln book</numerusform>
            <numerusform>%Ln books</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln file</numerusform>
            <numerusform>%Ln files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln selected</numerusform>
            <numerusform>%Ln selected</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>And %Ln more.</numerusform>
            <numerusform>And %Ln more.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln page(s)</source>
        <translation>
            <numerusform>%Ln page</numerusform>
            <numerusform>%Ln pages</numerusform>
        </translation>
    </message>
</context>
</TS>
