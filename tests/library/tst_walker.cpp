// What a walk takes for one item, and what it finds beside an unpacked book.

#include "common.h"

#include <ReadiumMime/Path>

#include <fstream>

class WalkerTest : public QObject
{
    Q_OBJECT

    static QStringList itemsOf(const QString &folder)
    {
        QStringList items;
        walkFiles(folder, [&](const QString &path) {
            items.append(path == folder ? "." : path.mid(folder.size() + 1));
            return true;
        });
        return items;
    }

    static Parts flatEpub()
    {
        return { { "mimetype", "application/epub+zip" },
                 { "META-INF/container.xml",
                   "<container><rootfile full-path='a.opf'/></container>" },
                 { "a.opf", "<package><item href='Text/one%20two.xhtml'/></package>" },
                 { "Text/one two.xhtml", "<html><audio src='../unlisted.mp3'/></html>" },
                 { "unlisted.mp3", mp3Frames() } };
    }

private Q_SLOTS:
    void aBookDoesNotSwallowItsNeighbours_data()
    {
        QTest::addColumn<Parts>("book");
        QTest::newRow("epub") << epubParts();
        QTest::newRow("epub with no folder") << flatEpub();
        QTest::newRow("daisy 2") << daisyParts(2);
        QTest::newRow("daisy 3") << daisyParts(3);
        QTest::newRow("readium") << Parts{ { "manifest.json", manifest({ "audio/mpeg" }) },
                                           { "part0", mp3Frames() } };
    }

    void aBookDoesNotSwallowItsNeighbours()
    {
        QFETCH(Parts, book);
        const Scratch scratch;
        const QString folder = scratch.unpack("Downloads", book);
        const Inspection alone = inspectFile(folder);
        QVERIFY(alone.mediaType().isPublication());
        QCOMPARE(itemsOf(folder), QStringList("."));

        scratch.unpack("Downloads",
                       { { "Books/other.epub", epub() },
                         { "Tax/2025.csv" },
                         { "photo.jpg" },
                         { ".keys/secret" } });
        QVERIFY(isUnpackedPublication(folder));
        QCOMPARE(strayItemsOf(folder), (QStringList{ ".keys", "Books", "Tax", "photo.jpg" }));
        QCOMPARE(itemsOf(folder),
                 (QStringList{ ".", "Books/other.epub", "Tax/2025.csv", "photo.jpg" }));
        QCOMPARE(inspectFile(folder).mediaType(), alone.mediaType());
        QCOMPARE(inspectFile(folder).size(), alone.size());
    }

    void whatTravelsWithABookStaysInIt()
    {
        const Scratch scratch;
        const Parts extras = {
            { "README.md" }, { "iTunesMetadata.plist" }, { "fonts/a.otf" }, { ".DS_Store" }
        };
        QCOMPARE(itemsOf(scratch.unpack("a", epubParts() + extras)), QStringList("."));
        QCOMPARE(strayItemsOf(scratch.unpack("b", flatEpub() + extras)), QStringList());
        QCOMPARE(strayItemsOf(scratch.unpack("c", epubParts() + Parts{ { "diary.txt" } })),
                 QStringList("diary.txt"));
        QCOMPARE(strayItemsOf(scratch.unpack("d", pages())), QStringList());
    }

    void aBookAtTheTopHasOnlyWhatItRefersTo()
    {
        const Scratch scratch;
        const Parts book =
                with(flatEpub(),
                     { "a.opf",
                       "<package><item href='one.xhtml'/><!-- <item href='old.jpg'/> --></package>" })
                        .first(3)
                + Parts{
                      { "one.xhtml",
                        "<link href='a.css?2'/><video poster='still.png'/><a href='https://example.org/diary.txt'/>" },
                      { "a.css",
                        "@import 'b.css'; /* url(old.jpg) */ p { background: url( paper.png ) }" },
                      { "b.css", "@font-face { src: url(\"type/a.otf\") }" },
                      { "type/a.otf" },
                      { "paper.png" },
                      { "still.png" }
                  };
        QCOMPARE(strayItemsOf(scratch.unpack("book", book)), QStringList());
        for (const char *name : { "passport.jpg", "diary.txt", ".notes", "old.jpg", "saved.html" })
            QCOMPARE(strayItemsOf(scratch.unpack(name, book + Parts{ { name } })),
                     QStringList(name));
        QCOMPARE(strayItemsOf(scratch.unpack(
                         "shared", book + Parts{ { "Trip/cover.jpg" }, { "fonts/mine.ttf" } })),
                 (QStringList{ "Trip", "fonts" }));
    }

    void everyMutationOfABooksListsIsWalked()
    {
        for (const Parts &book : { flatEpub(), daisyParts(2), daisyParts(3) }) {
            const Scratch scratch;
            const QString folder = scratch.unpack("a", book + Parts{ { "other.pdf", pdf() } });
            for (quint32 seed = 0; seed < 60; ++seed) {
                const Part &part = book[seed % book.size()];
                scratch.write("a/" + part.name, mutated(part.data, seed));
                QVERIFY2(itemsOf(folder).contains("other.pdf"), QByteArray::number(seed));
                scratch.write("a/" + part.name, part.data);
            }
        }
    }

    void findsNamesThatAreNotUtf8()
    {
        NEEDS_POSIX_FILES();
        const Scratch scratch;
        for (const char *name : { "caf\xe9", "caf\xe8" }) {
            const std::filesystem::path folder = encodePath(scratch.path()) / name;
            std::error_code error;
            if (!std::filesystem::create_directory(folder, error))
                QSKIP("This file system takes only UTF-8.");
            std::ofstream(folder / "\xe9t\xe9.pdf") << pdf().toStdString();
        }
        FileScanner scanner;
        QList<Inspection> found;
        connect(&scanner, &FileScanner::inspected, this,
                [&](const QList<Inspection> &batch) { found += batch; });
        scanner.scan({ scratch.path(), decodePath(encodePath(scratch.path()) / "." / "caf\xe9") });
        QTRY_VERIFY(!scanner.isBusy());
        QCOMPARE(found.size(), 2);
        for (const Inspection &inspection : std::as_const(found)) {
            QCOMPARE(inspection.mediaType(), MediaType::pdf());
            QVERIFY(std::filesystem::exists(encodePath(inspection.path())));
        }
    }
};

REGISTER_TEST(WalkerTest)
#include "tst_walker.moc"
