#include "drops.h"

#include "discovery/discoverer.h"
#include "discovery/regroup.h"

#include <ReadiumMime/Path>

using namespace Drops;

class DiscoveryTest : public QObject
{
    Q_OBJECT

private:
    static void row(const char *name, const Parts &files, const QString &expected)
    {
        QTest::newRow(name) << files << expected;
    }

    static Parts alike(const QString &pattern, int count, const QByteArray &bytes)
    {
        Parts parts;
        for (int number = 1; number <= count; ++number)
            parts.append({ pattern.arg(number).toUtf8(), bytes });
        return parts;
    }

    static void audiobookRows()
    {
        const Parts rock = { { "TCON", "Hard Rock" } };
        const Parts two = { { "b.mp3", albumTrack("Ebb", 1) }, { "a.mp3", albumTrack("Ebb", 2) } };
        row("an album", two, "Ebb×2");
        row("two albums",
            two + Parts{ { "c.mp3", albumTrack("Flood", 1) }, { "d.mp3", albumTrack("Flood", 2) } },
            "Ebb×2, Flood×2");
        row("numbered files of different albums",
            { { "1.mp3", albumTrack("Ebb", 1) }, { "2.mp3", albumTrack("Flood", 2) } },
            "1.mp3, 2.mp3");
        row("one track in two formats",
            { { "a.mp3", albumTrack("Ebb", 1) },
              { "a.aac", id3({ { "TALB", "Ebb" } }) + aacFrames() } },
            "?a.aac, a.mp3");
        row("a track that was downloaded twice", { two.first(), { "b (1).mp3", two.first().data } },
            "b (1).mp3, b.mp3");
        row("two copies of an album", prefixed(two, "x/") + prefixed(two, "y/"), "Ebb×2, Ebb×2");
        row("an album that goes on in the next folder",
            prefixed(two, "Start/") + Parts{ { "The End/a.mp3", albumTrack("Ebb", 3) } }, "Ebb×3");
        row("a disc in the album's name",
            { { "a.mp3", albumTrack("Ebb (Disc 1)", 1) },
              { "b.mp3", albumTrack("Ebb (Disc 2)", 1) } },
            "Ebb×2");
        row("a track that lost its tags",
            { { "1.mp3", albumTrack("Ebb", 1) },
              { "2.mp3", track() },
              { "3.mp3", albumTrack("Ebb", 3) } },
            "Ebb×3");
        row("untagged tracks", series("Ebb/Chapter %1.mp3", { 1, 2, 3 }), "Ebb×3");
        row("untagged discs",
            series("Ebb/CD1/%1.mp3", { 1, 2 }) + series("Ebb/CD 2/%1.mp3", { 1, 2 }), "Ebb×4");
        row("discs of one file", { { "Ebb/CD1/all.mp3", track() }, { "Ebb/CD2/all.mp3", track() } },
            "Ebb×2");
        row("titled discs",
            series("Ebb (Disc 1)/%1.mp3", { 1, 2 }) + series("Ebb (Disc 2)/%1.mp3", { 1, 2 }),
            "Ebb×4");
        row("volumes are no discs",
            series("Ebb 1/%1.mp3", { 1, 2 }) + series("Ebb 2/%1.mp3", { 1, 2 }),
            "Ebb 1×2, Ebb 2×2");
        row("two untagged books",
            series("Ebb - Part %1.mp3", { 1, 2 }) + series("Flood_0%1.mp3", { 1, 2 }),
            "Ebb×2, Flood×2");
        row("numbers that are titles", series("%1.mp3", { 1984, 2001 }), "1984.mp3, 2001.mp3");
        row("whole books", { { "1 Ebb.m4b", mp4({ "soun" }) }, { "2 Flood.m4b", mp4({ "soun" }) } },
            "1 Ebb.m4b, 2 Flood.m4b");
        row("parts of a book", alike("Ebb Part %1.m4b", 2, mp4({ "soun" })), "Ebb×2");
        row("music",
            { { "1.mp3", albumTrack("Ebb", 1, rock) }, { "2.mp3", albumTrack("Ebb", 2, rock) } },
            "?Ebb×2");
        row("a song", { { "a.mp3", albumTrack("Ebb", 1, rock) } }, "?a.mp3");
        row("a literary genre", { { "a.mp3", albumTrack("Ebb", 1, { { "TCON", "Classics" } }) } },
            "a.mp3");
        row("chapters with a tagger's default genre",
            { { "Chapter 1.mp3", albumTrack("Ebb", 1, { { "TCON", "Blues" } }) } },
            "Chapter 1.mp3");
        row("a track that never came",
            series("Ebb/%1.mp3", { 1, 2 }) + Parts{ { "Ebb/3.mp3", "" } }, "!Ebb×2, !3.mp3");
    }

    static void comicRows()
    {
        const Parts five = series("p%1.png", { 1, 2, 3, 4, 5 });
        row("pages", prefixed(five, "Kelp/"), "Kelp×5");
        row("a folder that is only a number", prefixed(five, "Kelp/Vol 2/"), "Kelp Vol 2×5");
        row("the covers of a series", five + alike("p%1.pdf", 5, pdf()),
            "p1.pdf, p2.pdf, p3.pdf, p4.pdf, p5.pdf");
        row("four pictures", prefixed(five.first(4), "Kelp/"),
            "!p1.png, !p2.png, !p3.png, !p4.png");
        row("pictures that do not count up", series("%1.png", { 17, 350, 4000, 5100, 9000 }),
            "!17.png, !350.png, !4000.png, !5100.png, !9000.png");
        row("a camera's pictures", alike("Trip/%1.jpg", 5, jpegBy("Example Camera")), "?Trip×5");
        row("a scanner's pages", alike("Kelp/%1.jpg", 5, jpegBy("Example Scanner")), "Kelp×5");
        row("a camera's names", series("Trip/IMG_400%1.png", { 1, 2, 3, 4, 5 }), "?Trip×5");
        row("a saved page's pictures", prefixed(five, "News_files/"), "?News_files×5");
        row("an album's scans", prefixed(five, "Ebb/Scans/") + Parts{ { "Ebb/a.mp3", track() } },
            "?Ebb×5, a.mp3");
        row("pictures among downloads",
            series("image (%1).png", { 1, 2, 3, 4, 5 })
                    + Parts{ { "a.epub", epub() }, { "b.pdf", pdf() } },
            "a.epub, b.pdf, ?Downloads×5");
    }

    static void archiveRows()
    {
        const Parts books = { { "x/a.epub", epub() },
                              { "b.pdf", pdf() },
                              { "readme.txt", "Thanks" },
                              { "__MACOSX/x/._a.epub" } };
        const QString found = "b.pdf, a.epub, !readme.txt";
        const Parts five = series("%1.png", { 1, 2, 3, 4, 5 });
        const Parts rock = { { "TCON", "Pop" } };
        const Parts album = { { "1.mp3", albumTrack("Ebb", 1) },
                              { "2.mp3", albumTrack("Ebb", 2) } };
        row("books in a ZIP", { { "s.zip", zip(books) } }, found);
        row("books in a RAR 4", { { "s.rar", rar4(books) } }, found);
        row("books in a RAR 5", { { "s.rar", rar5(books) } }, found);
        row("books in a 7z", { { "s.7z", sevenZip(books) } }, found);
        row("books in a compressed tar", { { "s.tgz", gzip(tar(books)) } }, found);
        row("a book without an extension", { { "s.zip", zip({ { "book", epub() } }) } }, "book");
        row("two levels", { { "s.zip", zip({ { "t.7z", sevenZip(books) } }) } }, found);
        row("three levels", { { "s.zip", zip({ { "t.zip", zip({ { "u.zip", zip(books) } }) } }) } },
            "!u.zip");
        row("a comic at the second level",
            { { "s.zip", zip({ { "t.zip", zip({ { "u.cbz", zip(five) } }) } }) } }, "u.cbz");
        row("a bomb", { { "s.zip", zip({ { "a.pdf", pdf(), true, false, 3'000'000'000 } }) } },
            "!s.zip");
        row("a cut book inside",
            { { "s.zip", zip({ { "a.epub", epub().chopped(90) }, { "b.pdf", pdf() } }) } },
            "!a.epub, b.pdf");
        row("a password", { { "s.zip", zip({ { "a.epub", epub(), false, true } }) } }, "!s.zip");
        row("no books inside",
            { { "s.zip", zip({ { "main.c" }, { "icon.png", png() }, { "a.dll" } }) } }, "!s.zip");
        row("a program's manual",
            { { "s.zip", zip({ { "setup.exe" }, { "manual.pdf", pdf() } }) } },
            "manual.pdf, !setup.exe");
        row("a book with its covers",
            { { "s.zip",
                zip({ { "a.pdf", pdf() }, { "front.png", png() }, { "back.png", png() } }) } },
            "a.pdf, !back.png");
        row("a zipped comic", { { "s.zip", zip(five) } }, "s.zip");
        row("zipped photos", { { "s.zip", zip(alike("%1.jpg", 5, jpegBy("Example Camera"))) } },
            "?s.zip");
        row("photos under a comic's name",
            { { "s.cbz", zip(alike("%1.jpg", 5, jpegBy("Example Camera"))) } }, "s.cbz");
        row("a zipped audiobook", { { "s.zip", zip(album) } }, "s.zip");
        row("zipped music", { { "s.zip", zip({ { "1.mp3", albumTrack("Ebb", 1, rock) } }) } },
            "?s.zip");
        row("two zipped audiobooks",
            { { "s.zip", zip(album + Parts{ { "3.mp3", albumTrack("Flood", 1) } }) } },
            "Ebb×2, 3.mp3");
        row("tracks in a RAR", { { "Flood.rar", rar5(series("%1.mp3", { 1, 2, 3 })) } }, "Flood×3");
        row("an unpacked EPUB in a tar", { { "s.tar", tar(prefixed(epubParts(), "Dunes/")) } },
            "Dunes×" + QString::number(epubParts().size()));
    }

    static void otherRows()
    {
        const QByteArray calibre = opf("<dc:title>Corrected</dc:title>");
        row("bins and indexes",
            { { "$RECYCLE.BIN/a.epub", epub() },
              { "@eaDir/a.pdf", pdf() },
              { "a.sdr/b.pdf", pdf() },
              { "recycle/c.pdf", pdf() } },
            "c.pdf");
        const auto djvu = [](const QByteArray &form) {
            return "AT&TFORM" + be<4>(form.size()) + form;
        };
        const Parts djvuPages =
                alike("p%1.djvu", 2, djvu("DJVUINFO" + be<4>(10) + QByteArray(10, 1)));
        row("an indirect DjVu",
            djvuPages
                    + Parts{ { "index.djvu",
                               djvu("DJVMDIRM" + be<4>(4) + '\1' + be<2>(2) + '\1') } },
            "?index.djvu");
        row("DjVu documents of one page", djvuPages, "p1.djvu, p2.djvu");
        const Parts daisy = series("%1.mp3", { 1, 2 })
                + Parts{
                      { "ncc.html",
                        "<html><head><meta name='dc:format' content='Daisy 2.02'/></head><body><a href='a.smil#t'/></body></html>" },
                      { "a.smil",
                        "<smil><body><audio src='1.mp3'/><audio src='2.mp3'/></body></smil>" }
                  };
        row("a talking book", prefixed(daisy, "Almanac/"), "Almanac");
        row("a talking book in a 7z", { { "Almanac.7z", sevenZip(daisy) } }, "Almanac×4");
        row("documents",
            { { "a.txt", "Once upon a time." },
              { "b.rtf", "{\\rtf1 Once}" },
              { "c.log", "Once." } },
            "?a.txt, ?b.rtf, !c.log");
        row("a catalogued document",
            { { "a.txt", "Once upon a time." }, { "metadata.opf", calibre } }, "a.txt");
        row("sidecars of one book",
            { { "a.epub", epub() },
              { "a.pdf", pdf() },
              { "cover.png", png() },
              { "metadata.opf", calibre } },
            "a.epub, a.pdf");
        row("sidecars of no book",
            { { "a.epub", epub() },
              { "b.pdf", pdf() },
              { "cover.png", png() },
              { "metadata.opf", calibre } },
            "a.epub, b.pdf, !cover.png, !metadata.opf");
        row("sidecars by name",
            { { "a.epub", epub() }, { "a.png", png() }, { "b.pdf", pdf() }, { "c.png", png() } },
            "a.epub, b.pdf, !c.png");
    }

private Q_SLOTS:
    void findsTheBooks_data()
    {
        QTest::addColumn<Parts>("files");
        QTest::addColumn<QString>("expected");
        audiobookRows();
        comicRows();
        archiveRows();
        otherRows();
    }

    void findsTheBooks()
    {
        QFETCH(Parts, files);
        QFETCH(QString, expected);
        const QList<Candidate> found = Dropped(files).found();
        QCOMPARE(outline(found), expected);
        for (const Candidate &candidate : found)
            QCOMPARE(candidate.decision.text().isEmpty(), candidate.decision.isTaken());
    }

    void ordersTracksByDiscAndNumber()
    {
        const Dropped drop({ { "a.mp3", albumTrack("Ebb", 1, { { "TPOS", "2" } }) },
                             { "b.mp3", albumTrack("Ebb", 2, { { "TPOS", "1" } }) },
                             { "c.mp3", albumTrack("Ebb", 1, { { "TPOS", "1" } }) } });
        const Candidate book = drop.found().value(0);
        QCOMPARE(partNames(book), "c.mp3 b.mp3 a.mp3");
        QCOMPARE(book.warnings, QStringList());
        QCOMPARE(book.description.authors, QStringList("Example Author"));
    }

    void ordersUntaggedTracksNaturallyAndWarnsOfAGap()
    {
        const Dropped drop(series("Chapter %1.mp3", { 8, 10, 11 })
                           + Parts{ { "Prologue.mp3", track() },
                                    { "Afterword.mp3", track() },
                                    { "Other.mp3", track() } });
        const Candidate book = drop.found().value(0);
        QCOMPARE(partNames(book),
                 "Prologue.mp3 Chapter 8.mp3 Chapter 10.mp3 Chapter 11.mp3 Afterword.mp3");
        QCOMPARE(book.warnings, QStringList("Tracks seem to be missing: 9."));
    }

    void warnsOfMissingTracksAndDiscsByTags()
    {
        const Dropped drop({ { "CD1/a.mp3", albumTrack("Ebb", 1) },
                             { "CD1/b.mp3", albumTrack("Ebb", 4) },
                             { "CD3/a.mp3", albumTrack("Ebb", 1) } });
        QCOMPARE(drop.found().value(0).warnings,
                 QStringList(
                         { "Discs seem to be missing: 2.", "Tracks seem to be missing: 1.2–3." }));
    }

    void putsACoverAheadOfThePages()
    {
        const Dropped drop(series("%1.png", { 1, 2, 3, 4, 10 })
                           + Parts{ { "cover.png", png() }, { "credits.png", png() } });
        QCOMPARE(partNames(drop.found().value(0)),
                 "cover.png 1.png 2.png 3.png 4.png 10.png credits.png");
    }

    void joinsTracksThatAreNamedOneByOne()
    {
        const Dropped drop(series("Ebb/%1.mp3", { 1, 2, 3 }) + Parts{ { "Ebb/cover.png", png() } });
        const QStringList paths = { drop.folder + "/Ebb/2.mp3", drop.folder + "/Ebb/1.mp3" };
        const QList<Candidate> found = Importer::discoverAll(paths + paths);
        QCOMPARE(outline(found), "Ebb×2");
        QCOMPARE(inputsOf(found.first()), QStringList({ paths[1], paths[0] }));
    }

    void entersABinThatIsNamed()
    {
        const Dropped drop({ { "#recycle/a.epub", epub() } });
        QCOMPARE(outline(Importer::discoverAll({ drop.folder + "/#recycle" })), "a.epub");
    }

    void takesDocumentsWhenAsked()
    {
        const Dropped drop(
                { { "a.txt", "Once." },
                  { "s.zip", zip({ { "b.txt", "Twice." }, { "README.txt", "Hello." } }) } });
        QCOMPARE(outline(drop.found({ { .takesDocuments = true } })), "a.txt, b.txt, !README.txt");
    }

    void putsSidecarsAheadOfTheBooksOwnData()
    {
        const Parts files = { { "a.epub", epub() },
                              { "metadata.opf", opf("<dc:title>Corrected</dc:title>") } };
        const Dropped drop(prefixed(files, "loose/") + Parts{ { "zipped.zip", zip(files) } });
        const QList<Candidate> found =
                drop.found() + Importer::discoverAll({ drop.folder + "/loose/a.epub" });
        QCOMPARE(found.size(), 3);
        for (const Candidate &book : found)
            QCOMPARE(describe(book, Importer::Cover::Skip, nullptr).title, "Corrected");
    }

    void findsAndCopiesAFileWhoseNameIsNotUtf8()
    {
#ifndef Q_OS_LINUX
        QSKIP("Other systems have no such names.");
#endif
        const Dropped drop({ { "a.pdf", pdf() } });
        std::filesystem::rename(encodePath(drop.folder + "/a.pdf"),
                                encodePath(drop.folder) / "caf\xe9.pdf");
        const QList<Candidate> found = drop.found();
        QCOMPARE(outline(found), "café.pdf");
        QCOMPARE(drop.make(found.first()).error, "");
        QCOMPARE(readFile(drop.path("made")), pdf());
    }

    void splitsAndJoinsAgain()
    {
        const Dropped drop(series("Ebb/%1.mp3", { 9, 10 })
                           + series("Kelp/%1.png", { 1, 2, 3, 4, 5 }));
        const QList<Candidate> found = drop.found();
        QCOMPARE(outline(found), "Ebb×2, Kelp×5");
        QCOMPARE(outline(split(found.first())), "9.mp3, 10.mp3");
        QVERIFY(!canJoin(found));
        for (const Candidate &group : found) {
            QList<Candidate> singles = split(group);
            std::ranges::reverse(singles);
            const Candidate joined = Importer::join(singles).value_or(Candidate());
            QCOMPARE(joined.name, group.name);
            QCOMPARE(partNames(joined), partNames(group));
        }
    }

    void deliversEachCandidateOnce()
    {
        const Dropped drop(
                series("Ebb/%1.mp3", { 1, 2 })
                + Parts{ { "s.zip", zip({ { "a.epub", epub() }, { "b.pdf", pdf() } }) } });
        Importer::Discoverer discoverer;
        QList<Candidate> delivered;
        connect(&discoverer, &Importer::Discoverer::discovered, this,
                [&](const QList<Candidate> &batch) { delivered += batch; });
        discoverer.scan({ drop.folder });
        discoverer.scan({ drop.folder + "/s.zip", drop.folder + "/Ebb" });
        QTRY_VERIFY_WITH_TIMEOUT(!discoverer.isBusy(), 60'000);
        QCOMPARE(delivered.size(), 3);
    }
};

REGISTER_TEST(DiscoveryTest)
#include "tst_discovery.moc"
