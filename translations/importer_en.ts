<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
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
    <name>Importer::BookActions</name>
    <message numerus="yes">
        <source>Remove %Ln book(s) from the shelf?</source>
        <translation>
            <numerusform>Remove %Ln book from the shelf?</numerusform>
            <numerusform>Remove %Ln books from the shelf?</numerusform>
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
    <name>Importer::MainWindow</name>
    <message numerus="yes">
        <source>%Ln book(s) imported from the watched folder</source>
        <translation>
            <numerusform>%Ln book imported from the watched folder</numerusform>
            <numerusform>%Ln books imported from the watched folder</numerusform>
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
</context>
<context>
    <name>Importer::ReviewPage</name>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln book</numerusform>
            <numerusform>%Ln books</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln need(s) attention</source>
        <translation>
            <numerusform>%Ln needs attention</numerusform>
            <numerusform>%Ln need attention</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other file(s)</source>
        <translation>
            <numerusform>%Ln other file</numerusform>
            <numerusform>%Ln other files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %Ln book(s)</source>
        <translation>
            <numerusform>Import %Ln book</numerusform>
            <numerusform>Import %Ln books</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Importer::ShelfTab</name>
    <message numerus="yes">
        <source>%Ln book(s)</source>
        <translation>
            <numerusform>%Ln book</numerusform>
            <numerusform>%Ln books</numerusform>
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
        <source>%Ln could not be imported</source>
        <translation>
            <numerusform>%Ln could not be imported</numerusform>
            <numerusform>%Ln could not be imported</numerusform>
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
</context>
</TS>
