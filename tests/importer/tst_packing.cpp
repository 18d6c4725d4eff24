#include "drops.h"

#include <ReadiumMime/Path>

#include <QtConcurrent/QtConcurrentMap>

using namespace Drops;
using Importer::digestOfSource;
using Importer::Produced;

class PackingTest : public QObject
{
    Q_OBJECT

private:
    /// An EPUB whose package document lies in \a folder, and lists the chapter \a href.
    static Parts bookWith(const QByteArray &href, const QByteArray &folder = "text/")
    {
        return {
            { "mimetype", "application/epub+zip" },
            { "META-INF/container.xml",
              "<container><rootfiles><rootfile full-path='" + folder
                      + "a.opf' media-type='application/oebps-package+xml'/></rootfiles></container>" },
            { folder + "a.opf",
              opf("<dc:title>Dunes</dc:title>",
                  "<manifest><item id='c' href='" + href + "'/></manifest>") }
        };
    }

    static QString packedNames(const Dropped &drop, const Candidate &candidate)
    {
        const Produced made = drop.make(candidate);
        return made.error + Archive::open(drop.path("made")).entryNames().join(' ');
    }

private Q_SLOTS:
    void assemblesAReadiumAudiobook()
    {
        const QByteArray first = albumTrack("Ebb", 1, { { "TIT2", "Low water" } });
        const Dropped drop(
                { { "z #1.mp3", first }, { "a.mp3", albumTrack("Ebb", 2) }, { "art.png", png() } });
        QCOMPARE(packedNames(drop, drop.found().value(0)),
                 "manifest.json cover.png 001.mp3 002.mp3");
        QCOMPARE(MediaType::ofFile(drop.path("made")), MediaType::readiumAudiobook());
        QCOMPARE(verifyFile(drop.path("made")).problem(), Inspection::Problem::None);
        QVERIFY(readFile(drop.path("made")).contains(first));

        const QByteArray json = Archive::open(drop.path("made")).read("manifest.json").value_or("");
        const Manifest manifest = Manifest::fromJson(json);
        QCOMPARE(manifest.toJson(), QJsonDocument::fromJson(json).object());
        QCOMPARE(manifest.metadata().title().toString(), "Ebb");
        QCOMPARE(manifest.metadata().authors().value(0).name().toString(), "Example Author");
        QCOMPARE(manifest.cover().href(), "cover.png");
        QCOMPARE(manifest.readingOrder().size(), 2);
        QCOMPARE(manifest.readingOrder().first().href(), "001.mp3");
        QCOMPARE(manifest.tableOfContents().first().title(), "Low water");
        QVERIFY(manifest.readingOrder().first().duration() > 0);
        QVERIFY(manifest.metadata().duration() > manifest.readingOrder().first().duration());
    }

    void assemblesAComicWhoseNamesSort()
    {
        const Dropped drop(series("page %1.png", { 8, 9, 10, 11, 12 })
                           + Parts{ { "comicinfo.xml", "<ComicInfo/>" } });
        QCOMPARE(packedNames(drop, drop.found().value(0)),
                 "001.png 002.png 003.png 004.png 005.png ComicInfo.xml");
        QCOMPARE(inspectFile(drop.path("made")).mediaType(), MediaType::cbz());
        QCOMPARE(Archive::open(drop.path("made")).read("003.png"), page(10));
    }

    void makesTheSameOfTheSameInputs()
    {
        const Dropped drop(
                series("Ebb/%1.mp3", { 1, 2 }) + series("Kelp/%1.png", { 1, 2, 3, 4, 5 })
                + prefixed(epubParts(), "Alone/")
                + prefixed(epubParts() + Parts{ { "a.pdf", pdf() } }, "Among/")
                + Parts{ { "s.zip",
                           zip({ { "t.7z", sevenZip(series("%1.mp3", { 1, 2 })) },
                                 { "w.zip", zip(prefixed(epubParts(), "Dunes/")) } }) } });
        const QList<Candidate> found = drop.found();
        QCOMPARE(found.size(), 7);
        for (const Candidate &book : found) {
            const Produced once = drop.make(book, book.name + "1");
            QCOMPARE(once.error, "");
            QCOMPARE(inspectFile(drop.path(book.name + "1")).mediaType(), book.mediaType);
            QCOMPARE(inspectFile(drop.path(book.name + "1")).problem(), Inspection::Problem::None);
            QCOMPARE(drop.make(book, book.name + "2").stored.sha256, once.stored.sha256);
            QCOMPARE(digestOfSource(book, nullptr).sha256, once.source.sha256);
            QCOMPARE(digestOfSource(book, nullptr).size, once.source.size);
        }
    }

    void extractsASolidArchiveInAnyOrderOnManyThreads()
    {
        Parts books;
        for (int number = 0; number < 30; ++number)
            books.append({ "../" + QByteArray::number(number) + ".pdf",
                           pdf({ QByteArray::number(number) }) });
        const Dropped drop({ { "s.7z", sevenZip(books) } });
        QList<Candidate> found = drop.found();
        QCOMPARE(found.size(), books.size());
        // Under another name, it has not been read yet.
        QVERIFY(QFile::rename(drop.folder + "/s.7z", drop.folder + "/t.7z"));
        std::ranges::reverse(found);
        QtConcurrent::blockingMap(found, [&drop](Candidate &book) {
            book.parts.first().path = drop.folder + "/t.7z";
            book.warnings = QStringList(drop.make(book, "made-" + book.name).error);
        });
        for (const Part &book : std::as_const(books))
            QCOMPARE(readFile(drop.path("made-" + book.name.mid(3))), book.data);
        QCOMPARE(filesBelow(drop.path()).size(), books.size() + 1);
    }

    void tellsDuplicatesAndUndoesAssembledAndExtractedBooks()
    {
        const Desk desk;
        const QString drop = desk.unpack(
                "drop",
                series("Ebb/%1.mp3", { 1, 2 })
                        + Parts{ { "s.7z",
                                   sevenZip({ { "a.epub", epub() },
                                              { "t.zip", zip({ { "b.pdf", pdf() } }) } }) } });
        const Run added = desk.shelf({ "add", drop });
        QCOMPARE(added.column("outcome").join(' '), "imported imported imported imported");
        QCOMPARE(added.column("entry"), QStringList({ "", "", "a.epub", "t.zip/b.pdf" }));
        QCOMPARE(desk.books().size(), 3);
        QCOMPARE(desk.add({ drop }), "duplicate duplicate duplicate duplicate");
        QCOMPARE(desk.shelf({ "undo" }).status, 0);
        QCOMPARE(desk.books(), QStringList());
        QCOMPARE(filesBelow(drop).size(), 3);
    }

    void leavesNoFileWhenAPartIsGoneOrCut()
    {
        const Dropped drop(Parts{ { "Ebb/1.wav", wav() }, { "Ebb/2.wav", wav() } });
        Candidate book = drop.found().value(0);
        drop.write("Downloads/Ebb/2.wav", wav().chopped(200));
        QVERIFY(drop.make(book).damage.sentence.contains("2.wav"));
        QVERIFY(!QFile::exists(drop.path("made")));
        book.isForced = true;
        QCOMPARE(drop.make(book, "forced").error, "");
        QVERIFY(QFile::remove(drop.folder + "/Ebb/1.wav"));
        QVERIFY(drop.make(book).error.contains("1.wav"));
        QVERIFY(!QFile::exists(drop.path("made")));
    }

    void packsOnlyWhatBelongsToThePackage()
    {
        const Dropped drop(bookWith("a%20b.xhtml", "")
                           + Parts{ { "a b.xhtml", "<html><link href='.style/s.css'/></html>" },
                                    { ".style/s.css", "p { background: url(../images/used.png) }" },
                                    { "images/used.png", png() },
                                    { "images/private.png", png() },
                                    { "Books/other.pdf", pdf() } });
        const QList<Candidate> found = drop.found();
        QCOMPARE(outline(found), "other.pdf, Downloads×6, !private.png");
        QCOMPARE(packedNames(drop, found[1]),
                 "mimetype .style/s.css META-INF/container.xml a b.xhtml a.opf images/used.png");
    }

    void packsAFolderThatIsLinkedInside()
    {
        const Dropped drop(bookWith("linked/c.xhtml") + Parts{ { "text/real/c.xhtml" } });
        QVERIFY(QFile::link("real", drop.folder + "/text/linked"));
        const QList<Candidate> found = drop.found();
        QCOMPARE(outline(found), "Downloads");
        QVERIFY(packedNames(drop, found.first()).contains("text/linked/c.xhtml"));
    }

    void namesANeededLinkThatLeaves()
    {
        const Dropped drop(bookWith("c.xhtml"));
        QVERIFY(QFile::link(drop.write("outside", "private"), drop.folder + "/text/c.xhtml"));
        const QList<Candidate> found = drop.found();
        QCOMPARE(outline(found), "!Downloads");
        QVERIFY(found.first().decision.text().contains("text/c.xhtml"));
        QVERIFY(drop.make(Importer::candidateOf(inspectFile(drop.folder)))
                        .error.contains("text/c.xhtml"));
    }

    void theToolLeavesNoChapterOutInSilence()
    {
        const Desk desk;
        const QString linked =
                desk.unpack("a", bookWith("linked/c.xhtml") + Parts{ { "text/real/c.xhtml" } });
        QVERIFY(QFile::link("real", linked + "/text/linked"));
        const QString leaving = desk.unpack("b", bookWith("c.xhtml"));
        QVERIFY(QFile::link(desk.write("outside", "private"), leaving + "/text/c.xhtml"));
        const Run result = desk.shelf({ "add", linked, leaving });
        QCOMPARE(result.column("outcome").join(' '), "imported skipped");
        QVERIFY(result.column("reason")[1].contains("text/c.xhtml"));
        QVERIFY(Archive::open(desk.listed("path")[0]).contains("text/linked/c.xhtml"));
    }

    void warnsOfAListedFileThatIsNotThere()
    {
        QVERIFY(Dropped(bookWith("c.xhtml"))
                        .found()
                        .value(0)
                        .warnings.join(' ')
                        .contains("text/c.xhtml"));
    }

    void keepsOrNamesANameThatIsNotUtf8()
    {
#ifndef Q_OS_LINUX
        QSKIP("Other systems have no such names.");
#endif
        const auto rename = [](const Dropped &drop) {
            const auto folder = encodePath(drop.folder + "/text");
            std::filesystem::rename(folder / "c", folder / "\xe3\xeb\xe0\xe2\xe0.xhtml");
        };
        const Dropped known(bookWith("глава.xhtml") + Parts{ { "text/c" } });
        rename(known);
        QVERIFY(packedNames(known, known.found().value(0)).endsWith("text/глава.xhtml"));

        const Dropped unknown(bookWith("другая.xhtml") + Parts{ { "text/c" } });
        rename(unknown);
        QCOMPARE(outline(unknown.found()), "!Downloads");
        QVERIFY(unknown.found().first().decision.text().contains("not UTF-8"));
    }
};

REGISTER_TEST(PackingTest)
#include "tst_packing.moc"
