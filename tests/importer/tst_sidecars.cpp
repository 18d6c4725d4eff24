#include "drops.h"

using namespace Drops;
using namespace Importer;

class SidecarsTest : public QObject
{
    Q_OBJECT

    /// \a text as editors and systems save it.
    static QByteArrayList savedForms(const QString &text)
    {
        const QString dos = QString(text).replace('\n', "\r\n");
        return { text.toUtf8(), "\xef\xbb\xbf" + dos.toUtf8(), dos.toLatin1(),
                 QString(text).replace('\n', '\r').toUtf8(),
                 QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(dos) };
    }

    static QString tracksBeside(const Part &sidecar)
    {
        return Dropped(prefixed(series("%1.mp3", { 1, 2, 3 }) + Parts{ sidecar }, "Rip/")).named();
    }

    static bool hasTallCover(const Parts &files)
    {
        const Dropped drop(files);
        const QByteArray jpeg = describe(drop.found().value(0), Cover::Read, nullptr).cover.jpeg;
        const QByteArray size = jpeg.mid(jpeg.indexOf("\xff\xc0") + 5, 4);
        return size.first(2) > size.last(2);
    }

private Q_SLOTS:
    void describeAnAudiobookHoweverTheyAreSaved_data()
    {
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *name, const QString &text, const QString &expected) {
            QTest::newRow(name) << QByteArray(name) << text << expected;
        };
        const QString all = "Les Écluses|Ilse Varnow|Estuary|2|Odo Pellam";
        row("metadata.json",
            "// Corrected by hand\n"
            R"({"title": "Les Écluses", "authors": ["Ilse Varnow"],)"
            "\n"
            R"("narrators": [{"name": "Odo Pellam"}], "series": ["Estuary #2"],})",
            all);
        row("info.NFO",
            "General\n=====\n Title....: Les Écluses\n Author: Ilse Varnow\n Read By:  Odo Pellam\n"
            "| Series: Estuary |\nPosition in Series: 2\n",
            all);
        row("disc.cue",
            "PERFORMER \"Ilse Varnow\"\ntitle \"Les Écluses\"\nFILE \"a.wav\" WAVE\n"
            "  TRACK 01 AUDIO\n    TITLE \"One\"\n",
            "Les Écluses|Ilse Varnow");
        row("reader.txt", "René Pellam\nMira Tessel\n", "Rip||||René Pellam;Mira Tessel");
    }

    void describeAnAudiobookHoweverTheyAreSaved()
    {
        QFETCH(QByteArray, name);
        QFETCH(QString, text);
        QFETCH(QString, expected);
        for (const QByteArray &bytes : savedForms(text))
            QCOMPARE(tracksBeside({ name, bytes }), expected);
    }

    void descTxtIsTheSummary()
    {
        const Dropped drop(series("%1.mp3", { 1, 2, 3 }) + Parts{ { "desc.txt", "A ferry.\r\n" } });
        QCOMPARE(outline(drop.found()).count(','), 0);
        QCOMPARE(describe(drop.found().value(0), Cover::Skip, nullptr).summary, "A ferry.");
    }

    void lookAlikesDescribeNothing()
    {
        for (const Part &file :
             Parts{ { "metadata.json", R"({"title": "Build 7", "version": 2})" },
                    { "metadata.json", QByteArray("[").repeated(100'000) },
                    { "site.nfo", "Title: Join us\nAuthor: www.example.com" },
                    { "a.cue", zeros(5000) },
                    { "reader.txt", QByteArray("How to use this reader. ").repeated(20) } })
            QCOMPARE(tracksBeside(file), "Rip");
    }

    void aComicIsDescribedBesideItsArchiveOrInItsComment()
    {
        const QByteArray info = "<ComicInfo><Title>Low Water</Title><Series>Night Ferry</Series>"
                                "<Number>4</Number><Writer>Odo Pellam</Writer></ComicInfo>";
        const QByteArray comment =
                R"({"ComicBookInfo/1.0": {"title": "Low Water", "series": "Night Ferry", "issue": 4,)"
                R"("credits": [{"role": "Inker", "person": "Mira Tessel"},)"
                R"({"role": "Writer", "person": "Odo Pellam"}]}})";
        const Part comic = { "nf.cbz", zip(pages()) };
        for (const Parts &files :
             { Parts{ comic, { "nf.xml", info } }, Parts{ comic, { "ComicInfo.xml", info } },
               Parts{ { "nf.cbz", zip(pages(), { .comment = comment }) } } })
            QCOMPARE(Dropped(files).named(), "Low Water|Odo Pellam|Night Ferry|4");
        QCOMPARE(Dropped({ comic, { "ot.cbz", zip(pages()) }, { "ComicInfo.xml", info } }).named(),
                 "nf, ot");
    }

    void theCoverIsThePictureThatIsNamedSo()
    {
        const QByteArray wide = png(90, 60);
        const QByteArray tall = png(60, 90);
        QVERIFY(hasTallCover(series("%1.mp3", { 1, 2, 3 })
                             + Parts{ { "Back Cover.png", wide }, { "Ebb - Front.png", tall } }));
        QVERIFY(hasTallCover({ { "a.cbz", zip({ { "1.png", wide }, { "cover.png", tall } }) } }));
        QVERIFY(!hasTallCover(
                { { "a.cbz", zip({ { "1.png", wide }, { "back cover.png", tall } }) } }));
        QVERIFY(hasTallCover({ { "a.epub",
                                 zip({ { "mimetype", "application/epub+zip" },
                                       { "a.opf", opf("<dc:title>Ebb</dc:title>") },
                                       { "a.png", wide },
                                       { "couverture.png", tall } }) } }));
    }
};

REGISTER_TEST(SidecarsTest)
#include "tst_sidecars.moc"
