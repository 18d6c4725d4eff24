// What an ordinary application does with the library's values.

#include "common.h"

#include <QtCore/QSettings>

class InAnAppTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aTypeConvertsInAVariant()
    {
        QCOMPARE(QVariant::fromValue(MediaType::epub()).toString(), "application/epub+zip");
        for (const MediaType &type : MediaType::knownTypes()) {
            const auto back = QVariant(type.toString()).value<MediaType>();
            QCOMPARE(back, type);
            QCOMPARE(back.name(), type.name());
        }
        QCOMPARE(QVariant("text/html;charset=utf-8").value<MediaType>().charset(), "UTF-8");
        QVERIFY(!QVariant("nonsense").value<MediaType>().isValid());
    }

    void settingsKeepAType()
    {
        const Scratch scratch;
        const QList<MediaType> types = { MediaType::xhtml(), MediaType("a/b", "Mine", "b"), {} };
        for (const MediaType &type : types) {
            QSettings(scratch.path("a"), QSettings::IniFormat)
                    .setValue("type", QVariant::fromValue(type));
            // A copy, since QSettings remembers a file that it has written.
            const QString copy = scratch.write(type.name() + ".ini", readFile(scratch.path("a")));
            const auto back =
                    QSettings(copy, QSettings::IniFormat).value("type").value<MediaType>();
            QCOMPARE(back, type);
            QCOMPARE(back.name(), type.name());
            QCOMPARE(back.fileExtensions(), type.fileExtensions());
        }
    }

    void nameFiltersHaveEveryBook()
    {
        const QStringList filters = MediaType::nameFilters();
        const QStringList all = filters[0].section('(', 1).chopped(1).split(' ');
        for (const MediaType &type : MediaType::knownTypes()) {
            for (const QString &extension :
                 type.isPublication() ? type.fileExtensions() : QStringList())
                QCOMPARE(all.contains("*." + extension), extension != "json");
        }
        QVERIFY(!all.contains("*.zip") && !filters.join(' ').contains("json"));
        QVERIFY(filters.contains("Comic Book Archive, RAR (*.cbr)"));
        QCOMPARE(MediaType::nameFilters({ MediaType("application/x-cbz"), MediaType::opds2(), {} }),
                 QStringList("Comic Book Archive (*.cbz)"));
        QCOMPARE(MediaType::nameFilters({ MediaType::pdf(), MediaType::divinaManifest() }),
                 (QStringList{ "All supported files (*.pdf)", "PDF (*.pdf)",
                               "Digital Visual Narratives, manifest (*.json)" }));
    }

    void everyTypeHasAMimeType()
    {
        for (const MediaType &type : MediaType::knownTypes())
            QVERIFY2(type.toMimeType().isValid(), qPrintable(type.toString()));
        QCOMPARE(MediaType::epub().toMimeType().name(), "application/epub+zip");
        QCOMPARE(MediaType::opds1().toMimeType().name(), "application/atom+xml");
        QCOMPARE(MediaType("application/x-pdf").toMimeType().name(), "application/pdf");
        QVERIFY(MediaType::wav().toMimeType().suffixes().contains("wav"));
        QVERIFY(MediaType::lcpProtectedPdf().toMimeType().inherits("application/zip"));
        QVERIFY(MediaType::divinaManifest().toMimeType().inherits("application/json"));
        QVERIFY(MediaType("a/b").toMimeType().isDefault());
        QVERIFY(!MediaType().toMimeType().isValid());
    }

    void readsQtResources()
    {
        QVERIFY(registerResources(prefixed(epubParts(), "books/unpacked/")
                                  << Part{ "books/a.epub", epub() }));
        for (const QString path : { ":/books/a.epub", ":/books/unpacked" }) {
            const Inspection verdict = verifyFile(path);
            QCOMPARE(verdict.mediaType(), MediaType::epub());
            QCOMPARE(verdict.problem(), Problem::None);
            QCOMPARE(Archive::open(path).read("book/art.png").value_or(""), png());
        }
        QCOMPARE(inspectFile(":/books/absent").problem(), Problem::Unreadable);

        FileScanner scanner;
        QStringList paths;
        connect(&scanner, &FileScanner::inspected, this, [&paths](const QList<Inspection> &batch) {
            for (const Inspection &inspection : batch)
                paths.append(inspection.path());
        });
        scanner.scan({ ":/books" });
        QTRY_VERIFY(!scanner.isBusy());
        paths.sort();
        QCOMPARE(paths, (QStringList{ ":/books/a.epub", ":/books/unpacked" }));
    }

    void anArchiveSaysWhyItDidNotOpen()
    {
        const Scratch scratch;
        const Archive absent = Archive::open(scratch.path("absent"));
        QVERIFY(!absent.isValid() && absent.entryNames().isEmpty());
        QVERIFY(Archive(absent).errorString().contains(qt_error_string(ENOENT)));
        QVERIFY(Archive::open(scratch.write("a", pdf())).errorString().contains("no archive"));
        QCOMPARE(Archive::open(scratch.write("b", epub())).errorString(), QString());
        QCOMPARE(Archive().errorString(), QString());
    }

    void valuesCompareAndPrint()
    {
        const Inspection book = inspectBytes(epub());
        QVERIFY(book.hasSameVerdict(inspectBytes(epub({ "Low Water" }))));
        QVERIFY(!book.hasSameVerdict(inspectBytes(epub().chopped(30))));
        QVERIFY(!book.hasSameVerdict(inspectBytes(epub(), extensionHint("pdf"))));
        QVERIFY(!book.hasSameVerdict({}));

        const FormatGroup group = FormatGroup::group({ book, book }).value(0);
        QCOMPARE(group.count(), 2);
        QCOMPARE(group.totalBytes(), 2 * epub().size());

        const Manifest parsed = Manifest::fromJson(named("webpub.json"));
        QCOMPARE(parsed.metadata(), Manifest::fromJson(named("webpub.json")).metadata());
        QVERIFY(parsed.metadata() != Metadata());
        QVERIFY(QDebug::toString(parsed.metadata()).contains(parsed.metadata().title().toString()));
        QVERIFY(parsed.linkWithRel("self").isValid());
    }

    void aScannerHasProperties()
    {
        const Scratch scratch;
        FileScanner scanner;
        scanner.scan({ scratch.write("a", pdf()) });
        QVERIFY(scanner.property("busy").toBool());
        QTRY_COMPARE(scanner.property("done").toInt(), 1);
        QCOMPARE(scanner.property("found").toInt(), 1);
    }
};

REGISTER_TEST(InAnAppTest)
#include "tst_inanapp.moc"
