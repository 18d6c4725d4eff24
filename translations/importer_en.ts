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
        <source>%Ln moved to the trash</source>
        <translation>
            <numerusform>%Ln moved to the trash</numerusform>
            <numerusform>%Ln moved to the trash</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) taken off the shelf</source>
        <translation>
            <numerusform>%Ln file taken off the shelf</numerusform>
            <numerusform>%Ln files taken off the shelf</numerusform>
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
        <source>Remove %Ln file(s) from the shelf? The other versions stay.</source>
        <translation>
            <numerusform>Remove %Ln file from the shelf? The other versions stay.</numerusform>
            <numerusform>Remove %Ln files from the shelf? The other versions stay.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Join %Ln book(s) as versions of one?</source>
        <translation>
            <numerusform>Join %Ln book as a version of one?</numerusform>
            <numerusform>Join %Ln books as versions of one?</numerusform>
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
    <name>Importer::DecisionCards</name>
    <message numerus="yes">
        <source>Show %Ln more in the list</source>
        <translation>
            <numerusform>Show %Ln more in the list</numerusform>
            <numerusform>Show %Ln more in the list</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>and %Ln more</numerusform>
            <numerusform>and %Ln more</numerusform>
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
    <name>Importer::ExportDialog</name>
    <message numerus="yes">
        <source>Export %Ln book(s)</source>
        <translation>
            <numerusform>Export %Ln book</numerusform>
            <numerusform>Export %Ln books</numerusform>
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
        <source>%Ln file(s) not reached.</source>
        <translation>
            <numerusform>%Ln file was not reached.</numerusform>
            <numerusform>%Ln files were not reached.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ImportTab</name>
    <message numerus="yes">
        <source>Make %Ln book(s) versions of one?</source>
        <translation>
            <numerusform>Make %Ln book a version of another?</numerusform>
            <numerusform>Make %Ln books versions of one?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln original(s) to the trash?</source>
        <translation>
            <numerusform>Move %Ln original to the trash?</numerusform>
            <numerusform>Move %Ln originals to the trash?</numerusform>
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
        <source>%Ln more file(s) found there</source>
        <translation>
            <numerusform>%Ln more file found there</numerusform>
            <numerusform>%Ln more files found there</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Take the tag “%1” off %Ln book(s)?</source>
        <translation>
            <numerusform>Take the tag “%1” off %Ln book?</numerusform>
            <numerusform>Take the tag “%1” off %Ln books?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This corrects %Ln book(s).</source>
        <translation>
            <numerusform>This corrects %Ln book.</numerusform>
            <numerusform>This corrects %Ln books.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::StarField</name>
    <message numerus="yes">
        <source>%Ln star(s)</source>
        <translation>
            <numerusform>%Ln star</numerusform>
            <numerusform>%Ln stars</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::SummaryPage</name>
    <message numerus="yes">
        <source>%Ln with a warning</source>
        <translation>
            <numerusform>%Ln with a warning</numerusform>
            <numerusform>%Ln with a warning</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln original(s) in the trash</source>
        <translation>
            <numerusform>%Ln original in the trash</numerusform>
            <numerusform>%Ln originals in the trash</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln kept</source>
        <translation>
            <numerusform>%Ln kept</numerusform>
            <numerusform>%Ln kept</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::WorkDetails</name>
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
<context>
    <name>Words</name>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln book</numerusform>
            <numerusform>%Ln books</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln file(s)</source>
        <extracomment>%1 is a number of books, such as &quot;2 books&quot;.</extracomment>
        <translation>
            <numerusform>%1 in %Ln file</numerusform>
            <numerusform>%1 in %Ln files</numerusform>
        </translation>
    </message>
</context>
</TS>
