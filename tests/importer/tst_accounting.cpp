// Every file is part of a book, a sidecar, or left out with a reason; and what is packed is valid.

#include "drops.h"

using namespace Drops;

class AccountingTest : public QObject
{
    Q_OBJECT

private:
    /// An EPUB whose package document lies at its top level, and has these \a items.
    static Parts flatBook(const QByteArray &items)
    {
        return {
            { "mimetype", "application/epub+zip" },
            { "META-INF/container.xml",
              "<container><rootfiles><rootfile full-path='a.opf' media-type='application/oebps-package+xml'/></rootfiles></container>" },
            { "a.opf", opf("<dc:title>Dunes</dc:title>", "<manifest>" + items + "</manifest>") }
        };
    }

    static Archive shelved(const Desk &desk) { return Archive::open(desk.listed("path").value(0)); }

private Q_SLOTS:
    void packsOnlyWhatABookRefersTo()
    {
        const Desk desk;
        const Parts files = flatBook("<item id='c' href='c.xhtml'/>")
                + Parts{ { "c.xhtml", "<html/>" },
                         { "passport.jpg", jpeg() },
                         { "diary.txt", "Dear diary" },
                         { ".notes" } };
        const Run added = desk.shelf({ "add", desk.unpack("drop", files) });
        QCOMPARE(shelved(desk).entryNames().join(' '),
                 "mimetype META-INF/container.xml a.opf c.xhtml");
        QCOMPARE(added.column("outcome").count("skipped"), 2);
    }

    void doesNotMissAFileThatIsInAComment()
    {
        const Desk desk;
        const Parts files =
                flatBook("<item id='c' href='c.xhtml'/><!-- <item id='d' href='d.xhtml'/> -->")
                + Parts{ { "c.xhtml", "<html/>" } };
        QCOMPARE(desk.shelf({ "add", desk.unpack("drop", files) }).column("reason"),
                 QStringList(""));
    }

    void refusesTheBooksOfAStreamWithAWrongChecksum()
    {
        const Desk desk;
        QByteArray bytes = gzip(tar({ { "a.pdf", pdf() } }));
        bytes[bytes.size() - 6] = char(bytes[bytes.size() - 6] ^ 1);
        const Run added = desk.shelf({ "add", desk.write("a.tar.gz", bytes) });
        QCOMPARE(added.column("outcome"), QStringList("skipped"));
        QCOMPARE(added.column("reasonKey"), QStringList("corrupt"));
    }

    void takesTheLaterOfTwoEntriesAndSaysSo()
    {
        const Parts twice = { { "a.epub", epub({ "Older" }) }, { "a.epub", epub({ "Newer" }) } };
        for (const QByteArray &bytes : { tar(twice), zip(twice) }) {
            const Desk desk;
            const Run added = desk.shelf({ "add", "--force", desk.write("a", bytes) });
            QCOMPARE(desk.listed("title"), QStringList("Newer"));
            QCOMPARE(added.column("reasonKey").last(), "replaced");
        }
    }

    void countsTheFilesOfAnArchiveThatItDoesNotList()
    {
        Parts files = { { "a.epub", epub() }, { ".b.epub", epub({ "Hidden" }) }, { ".DS_Store" } };
        for (int number = 0; number < 30; ++number)
            files.append({ QByteArray::number(number) + ".log" });
        const Desk desk;
        const Run added = desk.shelf({ "add", desk.write("a.zip", zip(files)) });
        QCOMPARE(added.json().size(), 22);
        QVERIFY(added.column("reasonKey").contains("hidden"));
        QVERIFY(added.column("reason").last().contains("11 more"));
    }

    void shelvesTheBookInACompressedFile()
    {
        const Desk desk;
        const QStringList files = { desk.write("a.fb2.gz", gzip(fb2())),
                                    desk.write("b.epub", gzip(epub())),
                                    desk.write("c.log.gz", gzip("Started")),
                                    desk.write("d.pdf.gz", gzip(pdf()).chopped(20)) };
        const Run added = desk.shelf(QStringList("add") + files);
        QCOMPARE(added.column("outcome").join(' '), "imported imported skipped skipped");
        QCOMPARE(added.column("reasonKey").mid(2).join(' '), "not-a-book truncated");
        QCOMPARE(readFile(desk.listed("path").value(1)), epub());
        QCOMPARE(desk.add(files.first(2)), "duplicate duplicate");
    }

    void keepsAllOfAComicAndOfAZippedNovel()
    {
        const Parts pages = series("%1.png", { 1, 2, 3, 4, 5 });
        for (const auto &[name, bytes] :
             { std::pair{ "a.cbz",
                          zip(pages + Parts{ { "a.acbf", "<ACBF/>" }, { "Fonts/a.ttf" } }) },
               { "b.cbt", tar(pages + Parts{ { "index.html", webPage() } }) },
               { "c.pmlz",
                 zip(prefixed(pages, "index_img/") + Parts{ { "index.pml", "\\xOne\\x" } }) } }) {
            const Desk desk;
            QCOMPARE(desk.add({ desk.write(name, bytes) }), "imported");
            QCOMPARE(readFile(desk.listed("path").value(0)), bytes);
        }
    }

    void packsAFileUnderTheNameThatTheBookUses()
    {
        const QByteArray decomposed =
                QString("été.xhtml").normalized(QString::NormalizationForm_D).toUtf8();
        const Parts files = flatBook("<item id='c' href='été.xhtml'/><item id='d' href='f.xhtml'/>")
                + Parts{ { decomposed, "<html/>" }, { "f.xhtml", "<html></html>" } };
        const Desk desk;
        desk.add({ desk.unpack("drop", files) });
        QVERIFY(shelved(desk).contains("été.xhtml"));

        // The parts keep the order of their names on the disk, by which a shelf knows them.
        const Candidate among = Dropped(files + Parts{ { "z.pdf", pdf() } }).found().value(0);
        QCOMPARE(partNames(among), "container.xml a.opf " + decomposed + " f.xhtml mimetype");
    }

    void renumbersTheMarksOfPagesThatMove()
    {
        const Desk desk;
        const QByteArray info =
                "<ComicInfo><Pages><Page Image=\"%1\"/><Page Type='FrontCover' Image='%2'/></Pages></ComicInfo>";
        const Parts files = series("00%1.png", { 1, 2, 3, 4, 5, 6 })
                + Parts{ { "cover.png", page() },
                         { "ComicInfo.xml", QString(info).arg(0).arg(6).toUtf8() } };
        desk.add({ desk.unpack("Kelp", files) });
        QCOMPARE(shelved(desk).read("001.png"), page());
        QCOMPARE(shelved(desk).read("ComicInfo.xml").value_or(""),
                 QString(info).arg(1).arg(0).toUtf8());
    }

    void printsLinesInTheOrderOfTheInputs()
    {
        const Desk desk;
        const QString drop = desk.unpack("d",
                                         series("a%1.mp3", { 1, 2 })
                                                 + Parts{ { "b/c.epub", epub({ "C" }) },
                                                          { "b.log" },
                                                          { "e.epub", epub({ "E" }) } });
        const Run added = desk.shelf(
                { "add", desk.write("z/z.epub", epub()), drop, desk.write("y.pdf", pdf()) });
        QCOMPARE(added.column("path").join(' ').remove(desk.path()).remove('/'),
                 "zz.epub da1.mp3 da2.mp3 dbc.epub db.log de.epub y.pdf");
        QCOMPARE(added.column("id").join(' '), "1 2 2 3  4 5");
    }
};

REGISTER_TEST(AccountingTest)
#include "tst_accounting.moc"
