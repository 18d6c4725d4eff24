#include "common.h"
#include "pdfs.h"

using namespace Importer;

class TitlePagesTest : public QObject
{
    Q_OBJECT

    /// Draws lines such as "24 Mending Nets", each in its size, down the page. "-" leaves a gap.
    static QByteArray drawingOf(const QString &lines)
    {
        QByteArray drawing;
        double y = 850;
        for (const QString &line : lines.split('|')) {
            const int size = line.section(' ', 0, 0).toInt();
            y -= size > 0 ? size * 1.25 : 40;
            if (size > 0)
                drawing += "BT /F " + QByteArray::number(size) + " Tf 40 " + QByteArray::number(y)
                        + " Td <" + line.section(' ', 1).toLatin1().toHex() + "> Tj ET\n";
        }
        return drawing;
    }

    static QString prose()
    {
        return QString("|10 The tide goes out twice a day, and leaves the nets lying on the mud."
                       "|10 They are mended there by hand, in the hours before the water comes back.")
                .repeated(6);
    }

    static BookMetadata read(const QByteArrayList &pages, const QByteArray &info = {},
                             const QString &name = "nets-intro.pdf")
    {
        const Scratch scratch;
        return readMetadata(scratch.write("a.pdf", printedPdf(info, pages)), MediaType::pdf(), name,
                            Cover::Skip);
    }

    static QString credit(const Description &book)
    {
        return book.title + " / " + book.authors.join("; ");
    }

    static QString ofEpub(const QByteArray &metadata, const QByteArray &body)
    {
        const Scratch scratch;
        const QByteArray package = "<package><metadata>" + metadata
                + "</metadata><manifest><item id='a' href='a.xhtml'/></manifest><spine><itemref idref='a'/></spine></package>";
        const QByteArray book =
                zip({ { "mimetype", "application/epub+zip" },
                      { "a.opf", package },
                      { "a.xhtml",
                        "<html><head><title>x</title></head><body>" + body + "</body></html>" } });
        return credit(readMetadata(scratch.write("a.epub", book), MediaType::epub(),
                                   "nets-intro.epub", Cover::Skip));
    }

private Q_SLOTS:
    void findsTheTitleAndItsAuthors_data()
    {
        QTest::addColumn<QString>("lines");
        QTest::addColumn<QString>("expected");
        const auto add = [](const QString &authors, const QStringList &pages) {
            for (const QString &page : pages)
                QTest::newRow(qUtf8Printable(page.left(110)))
                        << page << "Mending Nets at Low Water / " + authors;
        };
        const QString title = "24 Mending Nets at Low Water|-|";
        add("Ilse Varnow",
            { title + "14 Ilse Varnow",
              title + "14 by|14 Ilse Varnow",
              title + "24 Ilse Varnow",
              title + "16 A Guide for Beginners|-|14 Ilse Varnow|12 University of Orra|12 4 March 2019",
              title + "14 Ilse Varnow|-|14 Translated by Mira Tessel",
              title + "14 Ilse Varnow|-|14 Translated by|14 Mira Tessel",
              title + "12 Dr. Ilse Varnow*|10 ilse@example.com|12 Abstract" + prose(),
              title + "12 Ilse Varnow|12 Orra Marine" + prose(),
              "24 Mending Nets|24 at Low Water|-|14 Ilse Varnow",
              "24 Mending Nets at Low Water|24 Ilse Varnow",
              "14 Ilse Varnow|-|" + title + "10 2019",
              "24 Mending Nets at Low Water|" + title + "14 Ilse Varnow",
              "20 Please cite this paper as:|" + title + "14 Ilse Varnow",
              title + "12 Ilse Varnow, University of Orra, Port Keel" + prose(),
              "26 Orra Business School of Tides|-|" + title + "14 Ilse Varnow",
              "26 University of Orra|-|" + title + "14 Ilse Varnow",
              "24 Journal of Tides, Vol. 3, No. 2|-|" + title + "14 Ilse Varnow" + prose(),
              "26 Tide Research|8 Tide Research 2019, 2:2|" + title + "12 Ilse Varnow" + prose(),
              "10 Mending Nets at Low Water|10 Ilse Varnow|10 University of Orra" + prose(),
              title + "12 Ilse Varnow, Orra Marine, <ilse@example.com>" + prose(),
              title + "14 Covering XML Nets|-|14 Ilse Varnow",
              "24 Mending Nets at Low Water|24 ver. 1.3|-|14 Ilse Varnow",
              title + "14 Ilse Varnow, Orra Consortium",
              "28 PART II|-|" + title + "14 Ilse Varnow" });
        add("Ilse Varnow; Odo Pellam",
            { title + "14 Ilse Varnow and Odo Pellam", title + "14 Ilse Varnow|14 Odo Pellam",
              title + "12 Ilse Varnow1, Odo Pellam2" + prose(),
              title + "12 Ilse Varnowa, Odo Pellamb|10 aUniversity of Orra" + prose(),
              title + "12 by Ilse Varnow (Orra Marine),|12 and Odo Pellam" + prose(),
              title + "12 Ilse Varnow|10 ilse@example.com|12 Odo Pellam|10 odo@example.com"
                      + prose() });
        add("René Müller", { title + "14 Ren´e M¨uller", title + "14 Rene´ Mu¨ller" });
        add("I. M. Varnow",
            { title + "10 Copyright (c) 2019, I. M. Varnow",
              title + "14 why|14 how|14 when|14 where|-|14 I. M. Varnow" });
        add("",
            { title + "14 Second Edition", title + "14 Orra University Press",
              title + "24 March 2019", title + "14 Practical Notes" + prose(),
              "10 Mending Nets at Low Water|10 Abstract" + prose(),
              title + "10 Copyright (c) 2019 Orra Marine" });
    }

    void findsTheTitleAndItsAuthors()
    {
        QFETCH(QString, lines);
        QFETCH(QString, expected);
        const BookMetadata book = read({ drawingOf(lines) });
        QCOMPARE(credit(book), expected);
        QCOMPARE(book.titleSource, TitleSource::TitlePage);
    }

    void aPageOfTextHasNoTitle()
    {
        for (const char *start : { "24 Chapter 1|-|18 The Weir", "24 Contents", "10 Low water" })
            QCOMPARE(credit(read({ drawingOf(start + prose()) })), "Nets intro / ");
    }

    void looksPastACoverAHalfTitleAndAStampInTheMargin()
    {
        const QByteArray stamp =
                "BT /F 30 Tf 0 1 -1 0 30 300 Tm (Preprint of the tide office) Tj ET\n";
        QCOMPARE(credit(read({ "", drawingOf("18 Mending Nets"), "",
                               drawingOf("18 Praise for Mending Nets"),
                               stamp + drawingOf("24 Mending Nets|-|14 Ilse Varnow") })),
                 "Mending Nets / Ilse Varnow");
    }

    void readsAPageThatViewersTurn_data()
    {
        QTest::addColumn<int>("rotation");
        QTest::addColumn<QByteArray>("matrix");
        QTest::newRow("clockwise") << 90 << QByteArray("0 1 -1 0 900 0");
        QTest::newRow("the other way") << 270 << QByteArray("0 -1 1 0 -300 900");
    }

    void readsAPageThatViewersTurn()
    {
        QFETCH(int, rotation);
        QFETCH(QByteArray, matrix);
        const Scratch scratch;
        const QByteArray slide =
                matrix + " cm\n" + drawingOf("24 Mending Nets|24 at Low Water|-|14 Ilse Varnow");
        const QString path = scratch.write("a.pdf", printedPdf({}, { slide }, rotation));
        QCOMPARE(credit(readMetadata(path, MediaType::pdf(), "slides.pdf", Cover::Skip)),
                 "Mending Nets at Low Water / Ilse Varnow");
    }

    void aDropCapIsNoLargeType()
    {
        const QByteArray initial =
                "BT /F 50 Tf 40 500 Td (T) Tj /F 10 Tf (he tide goes out twice a day) Tj ET\n";
        QCOMPARE(read({ drawingOf("24 Mending Nets|-" + prose()) + initial }).title,
                 "Mending Nets");
    }

    void checksWhatTheMetadataClaims()
    {
        const QByteArray page = drawingOf(
                "9 JTID|24 Mending Nets|-|14 Ilse Maria Varnow|-|12 Translated by Mira Tessel");
        for (const char *info :
             { "/Title (PART II)", "/Title (Ilse Maria Varnow)", "/Title (JTID)",
               "/Title (nets-intro)", "/Title (Net Paper v03)", "/Title (Tide Office Letterhead)",
               "/Title (IlseMariaVarnow WP 2)", "/Title (Mending&#x20;Nets)",
               "/Title (Mending Nets - PDF | tidebooks.dev)",
               "/Title ([tide-00412345, v1] Mending Nets)",
               "/Title (Mending Nets - Harbour Studies, 1990. Proceedings., 3rd Symposium on)",
               "/Author (Odo)", "/Author (OdoPellam)", "/Author (Ilse Maria)",
               "/Author (Mira Tessel)", "/Author (AdobePS5.dll Version 5.2)",
               "/Author (TESSEL Mira (JTID))", "/Author (A Guide for Beginners)" })
            QCOMPARE(credit(read({ page }, info)) + info,
                     QString("Mending Nets / Ilse Maria Varnow") + info);
    }

    void aPlausibleTitleStays()
    {
        const BookMetadata book = read({ drawingOf("24 Tide Books Presents|-|14 Mira Tessel") },
                                       "/Title (Winter Bees)");
        QCOMPARE(credit(book), "Winter Bees / ");
        QCOMPARE(book.titleSource, TitleSource::Embedded);
        QCOMPARE(read({ drawingOf("24 Summer Catalogue") }, {}, "Winter Bees.pdf").title,
                 "Winter Bees");
        QCOMPARE(read({ drawingOf("24 Mending Nets") }, {}, "Varnow et al., 2019.pdf").title,
                 "Mending Nets");
    }

    void anAuthorStaysWherePagesSayNothing()
    {
        QCOMPARE(read({ "" }, "/Author (Odo Pellam)").authors, QStringList("Odo Pellam"));
        QCOMPARE(read({ drawingOf(prose()) }, "/Author (Odo Pellam)").authors, QStringList());
    }

    void anEpubThatAConverterNamedHasItsTitleInItsText()
    {
        const QByteArray junk = "<title>nets-intro</title><creator>opellam</creator>";
        QCOMPARE(ofEpub(junk, "<h1>Mending<br/>Nets</h1><p>Ilse Varnow</p>"),
                 "Mending Nets / Ilse Varnow");
        QCOMPARE(ofEpub(junk, "<p><b>Mending Nets</b></p><p>by Ilse Varnow</p>"),
                 "Mending Nets / Ilse Varnow");
        QCOMPARE(ofEpub("<title>Unknown</title>", "<h1>Chapter 1</h1><p>It rained.</p>"),
                 "Nets intro / ");
        QCOMPARE(ofEpub("<title>milk</title>", "<h1>For My Mother</h1>"), "milk / ");
        QCOMPARE(ofEpub("<title>Winter Bees</title>", "<h1>Mending Nets</h1>"), "Winter Bees / ");
    }
};

REGISTER_TEST(TitlePagesTest)
#include "tst_titlepages.moc"
