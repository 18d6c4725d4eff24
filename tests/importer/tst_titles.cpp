#include "common.h"
#include "metadata/choice.h"
#include "metadata/metadata.h"
#include "metadata/wordlist.h"

using namespace Importer;

class TitlesTest : public QObject
{
    Q_OBJECT

    static Description ofPdf(const QString &title, const QString &fileName)
    {
        return chooseDescription(
                { .embedded = { .descriptions = { { title } }, .isAutomatic = true },
                  .fileName = fileName });
    }

    static QString ofEpub(const QString &title)
    {
        return chooseDescription({ .embedded = { { { title } } }, .fileName = "The Name.epub" })
                .title;
    }

    static void addRows(const QString &titles)
    {
        QTest::addColumn<QString>("title");
        for (const QString &title : titles.split('|'))
            QTest::newRow(qUtf8Printable(title)) << title;
    }

private Q_SLOTS:
    void junkLosesToTheFileName_data()
    {
        addRows("Untitled-1|(untitled)|Sans titre 2|Unbenannt|Без названия|未命名|無題|-|"
                "Microsoft Word - notes|(Microsoft Word - Thèse finale)|Microsoft PowerPoint - a.ppt [Read-Only]|"
                "Présentation PowerPoint|PowerPoint-Präsentation|Презентация PowerPoint|PowerPoint 演示文稿|"
                "New Microsoft Word Document|Adobe Photoshop PDF|CamScanner 03-04-2021 10.15|"
                "[Type the document title]|SKM_C224e19|No Job Name|"
                "thesis.dvi|Tides final.indd|Tides.qxd (Page 1)|0471.fm|D:\\books\\tides|/home/odo/tides|"
                "d41d8cd98f00b204e9800998ecf8427e|3f2504e0-4f89-11d3-9a0c-0305e82c3301|<D1CED5D3B5C6>|"
                "www.books.example.com|http://example.com/a|Downloaded from a site|"
                "Document1|Slide 1|Folie 1|Layout 1|Maquetación 1|幻灯片 1|Документ1|Cover|Chapter 1|Table of Contents|"
                "9781999999902|978-1-9999999-0-2 Text|BK_TIDES_FM|doi:10.1000/182|PII: S0000-1(99)|"
                "acs nn 1..12|00234|2019-03-04 10:15|hydro|tides2e|main|HB 2041-02|job 81-a|Front Cover");
    }

    void junkLosesToTheFileName()
    {
        QFETCH(QString, title);
        const Description book = ofPdf(title, "Mending Nets.pdf");
        QCOMPARE(book.title, "Mending Nets");
        QCOMPARE(book.titleSource, TitleSource::FileName);
    }

    void anOddButRealTitleStays_data()
    {
        addRows("1984|2666|300|11/22/63|1914-1918|1Q84|Catch-22|R.U.R.|V.|S|It|We|C++|C#|SPQR|COVID-19|"
                "Fahrenheit 451|Learning Node.js|Vue.js|ASP.NET|Pro ASP.NET Core|Amazon.com and Its Rivals|"
                "Microsoft Word for Sailors|Microsoft Word 2019 Step by Step|PowerPoint for Teachers|"
                "The Unknown Shore|Untitled Tides: Poems|The Book|The Final Chapter|Document Engineering|"
                "Either/Or|TCP/IP Illustrated|20,000 Leagues|Deadbeef|Z for Zoe|Page Turner|"
                "Inside Word|Proof|Matter|Article 5|Web 2.0|Microsoft Word 2010|QuarkXPress 8|The PDF Book|Job: A Comedy|三体|Мы|milk and salt");
    }

    void anOddButRealTitleStays()
    {
        QFETCH(QString, title);
        const Description book = ofPdf(title, "Mending Nets.pdf");
        QCOMPARE(book.title, title);
        QCOMPARE(book.titleSource, TitleSource::Embedded);
    }

    void whatAPersonTypedIsTrustedFurther()
    {
        for (const char *title : { "Cover", "hydro", "Book 1", "Character.ai", "snake_case" })
            QCOMPARE(ofEpub(title), title);
        for (const char *title : { "Unknown", "tides.doc", "Microsoft Word - tides" })
            QCOMPARE(ofEpub(title), "The Name");
    }

    void aPoorFileNameLosesToWhatJunkHolds()
    {
        QCOMPARE(ofPdf("Microsoft Word - Mending_Nets.docx", "scan0001.pdf").title, "Mending Nets");
        QCOMPARE(ofPdf("Microsoft Word - draft7.docx", "scan0001.pdf").title, "scan0001");
        QCOMPARE(ofPdf("(Microsoft Word - Caf\\351 Tessel.rtf)", "scan0001.pdf").title,
                 "Café Tessel");
        QCOMPARE(ofPdf("hydro", "download (2).pdf").title, "hydro");
        QCOMPARE(ofPdf("hydro", "mending-nets.pdf").title, "Mending nets");
    }

    void sitesAndShopsAreTakenOffTheName()
    {
        QCOMPARE(ofEpub("Knots (books.example.com)"), "Knots");
        QCOMPARE(ofEpub("Knots (Second Edition)"), "Knots (Second Edition)");
        QCOMPARE(titleFromFileName("Knots - www.example.com.pdf"), "Knots");
        QCOMPARE(titleFromFileName("Slack Tide_B012345678_EBOK.kfx"), "Slack Tide");
        QCOMPARE(titleFromFileName("Slack%20Tide.pdf"), "Slack Tide");
    }

    void eachFieldComesFromTheFirstSourceThatHasIt()
    {
        const Description book = chooseDescription(
                { .sources = { { .title = "Listed",
                                 .series = "Shores",
                                 .summary = "<p>One &amp; <i>two</i>.</p><p>Three.</p>",
                                 .date = "1999-03-00",
                                 .titleSource = TitleSource::Catalogue },
                               { .title = "Mine",
                                 .authors = { "Unknown" },
                                 .seriesIndex = 1,
                                 .date = "0101-01-01",
                                 .titleSource = TitleSource::Sidecar } },
                  .embedded = { { { .title = "Its own",
                                    .authors = { "Ilse Varnow" },
                                    .language = "deu",
                                    .series = "Its own",
                                    .seriesIndex = 2 } } },
                  .fileName = "a.epub" });
        QCOMPARE(book.title, "Mine");
        QCOMPARE(book.titleSource, TitleSource::Sidecar);
        QCOMPARE(book.authors, QStringList("Ilse Varnow"));
        QCOMPARE(book.language, "de");
        QCOMPARE(book.series, "Shores");
        QVERIFY(!book.seriesIndex);
        QCOMPARE(book.summary, "One & two.\n\nThree.");
        QCOMPARE(book.date, "1999-03");
    }

    void junkThatCalibreCopiedIsStillJunk()
    {
        const Description book = chooseDescription(
                { .sources = { { .title = "Layout 1", .titleSource = TitleSource::Sidecar } },
                  .embedded = { .descriptions = { { "Layout 1" }, { "Knots" } },
                                .isAutomatic = true } });
        QCOMPARE(book.title, "Knots");
    }

    void whoReadsABookIsNotItsAuthor()
    {
        for (const char *artist :
             { "Ilse Varnow, read by Odo Pellam", "Ilse Varnow (gelesen von Odo Pellam)",
               "Ilse Varnow; Odo Pellam (Narrator)", "Ilse Varnow / Читает: Odo Pellam" }) {
            const Description book =
                    chooseDescription({ .embedded = { .track = Track{ .artists = { artist } } } });
            QCOMPARE(book.authors.join(';') + '|' + book.narrators.join(';'),
                     "Ilse Varnow|Odo Pellam");
        }
    }

    void aTrackIsABookOrAChapter()
    {
        const auto of = [](const Track &track) {
            const Description book =
                    chooseDescription({ .embedded = { .track = track }, .fileName = "a.mp3" });
            return book.title + '|' + book.series;
        };
        QCOMPARE(of({ .title = "Chapter 1", .album = "Knots" }), "Knots|");
        QCOMPARE(of({ .title = "Knots", .album = "Knots (Unabridged)" }), "Knots|");
        QCOMPARE(of({ .title = "Knots: Book 2", .album = "Knots (Unabridged)" }), "Knots: Book 2|");
        QCOMPARE(of({ .title = "Chapter 2", .album = "Knots", .number = 2 }), "Chapter 2|Knots");
        QCOMPARE(of({ .title = "Knots01-12_final", .album = "Knots and Bends" }),
                 "Knots and Bends|");
        QCOMPARE(of({ .title = "1984", .album = "Unknown Album" }), "1984|");
        QCOMPARE(of({ .title = "Knots", .album = "Other", .series = "Shores" }), "Knots|Shores");
    }

    void patternAnswersAlikeHoweverOftenItIsUsed()
    {
        const CaselessPattern pattern(uR"(^том (\d+)\b)");
        for (int use = 0; use < CaselessPattern::interpretedUses; ++use) {
            QCOMPARE(pattern.match("ТОМ 12").captured(1), "12");
            QVERIFY(!QString("том 12а").contains(pattern));
        }
    }
};

REGISTER_TEST(TitlesTest)
#include "tst_titles.moc"
