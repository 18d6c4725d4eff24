#include "common.h"
#include "metadata/metadata.h"
#include "pdfs.h"
#include "support/described.h"

#include <QtCore/QStandardPaths>

using namespace Importer;

class ReadersTest : public QObject
{
    Q_OBJECT

    static BookMetadata read(const QByteArray &bytes, const MediaType &type)
    {
        const Scratch scratch;
        return readMetadata(scratch.write("book", bytes), type, "From the name.bin");
    }

    /// What the program \a name makes of \a input, from a file `in` to a file `out`.
    static QByteArray converted(const QByteArray &input, const QString &name,
                                const QStringList &arguments)
    {
        const Scratch scratch;
        scratch.write("in", input);
        QProcess process;
        process.setWorkingDirectory(scratch.path());
        process.start(name, arguments);
        process.waitForFinished();
        return readFile(scratch.path("out"));
    }

private Q_SLOTS:
    void readsEachFormat_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("type");
        for (const Sample &sample : described())
            QTest::newRow(sample.name) << sample.bytes << sample.type;
    }

    void readsEachFormat()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, type);
        const BookMetadata book = read(bytes, MediaType(type));
        QCOMPARE(book.title, "Marais salé");
        QCOMPARE(book.titleSource, TitleSource::Embedded);
        const bool hasAuthor =
                MediaType(type) != MediaType::palmDoc() && MediaType(type) != MediaType::chm();
        QCOMPARE(book.authors.join('|'), hasAuthor ? "Zoé Marélle" : "");
    }

    void survivesMutations()
    {
        for (const Sample &sample : described()) {
            for (quint32 seed = 0; seed < 60; ++seed) {
                const BookMetadata book = read(mutated(sample.bytes, seed), MediaType(sample.type));
                QVERIFY2(!book.title.isEmpty() && book.note.isEmpty(),
                         sample.name + QByteArray::number(seed));
            }
        }
    }

    void readsXmpWhereTheInformationFails()
    {
        const QByteArray xmp = pdfStream(
                "<x:xmpmeta><rdf:RDF><rdf:Description><xmpMM:Pantry><rdf:Description><dc:title>A photo</dc:title>"
                "</rdf:Description></xmpMM:Pantry></rdf:Description><rdf:Description prism:isbn='1999999908'>"
                "<dc:title><rdf:Alt><rdf:li xml:lang='de'>Knoten</rdf:li><rdf:li xml:lang='x-default'>Knots</rdf:li></rdf:Alt></dc:title>"
                "<dc:creator><rdf:Seq><rdf:li>Ilse Varnow</rdf:li><rdf:li>Odo Pellam</rdf:li></rdf:Seq></dc:creator>"
                "</rdf:Description></rdf:RDF></x:xmpmeta>");
        const BookMetadata book = read(pdfOf("/Title (ch01.indd) /Author (Ilse Varnow)", "",
                                             "/Lang (en-GB) /Metadata 6 0 R", { xmp }),
                                       MediaType::pdf());
        QCOMPARE(book.title, "Knots");
        QCOMPARE(book.authors.join('|'), "Ilse Varnow|Odo Pellam");
        QCOMPARE(book.isbn, "9781999999902");
        QCOMPARE(book.language, "en-GB");
        QCOMPARE(book.pageCount, 1);
    }

    void readsPdfsThatAreLinearizedOrEncrypted()
    {
        if (QStandardPaths::findExecutable("qpdf").isEmpty())
            QSKIP("The samples are written by qpdf.");
        const auto written = [](const QString &options) {
            return read(converted(pdf(), "qpdf", QString(options + " in out").split(' ')),
                        MediaType::pdf());
        };
        for (const char *options :
             { "--linearize", "--object-streams=generate --encrypt  owner 256 --" }) {
            const BookMetadata book = written(options);
            QCOMPARE(book.title, "Salt Marsh");
            QVERIFY(!book.needsPassword);
            QVERIFY(!book.cover.isNull());
        }
        const BookMetadata locked = written("--encrypt user owner 256 --");
        QVERIFY(locked.needsPassword);
        QCOMPARE(locked.title, "From the name");
        QCOMPARE(locked.note, "");
        QVERIFY(!read("%PDF-1.4\nnothing", MediaType::pdf()).needsPassword);
    }

    void readsDjvu()
    {
        if (QStandardPaths::findExecutable("djvused").isEmpty())
            QSKIP("DjVuLibre is not installed.");
        const Scratch scratch;
        const QString path = scratch.write(
                "a.djvu",
                converted("P6 60 90 255\n" + QByteArray(60 * 90 * 3, 'x'), "c44", { "in", "out" }));
        const QString meta =
                scratch.write("meta", "Title \"Marais \\\"salé\\\"\"\nauthor \"Marélle, Zoé\"\n");
        QCOMPARE(QProcess::execute("djvused", { "-s", "-e", "select 1; set-meta " + meta, path }),
                 0);
        const BookMetadata book = readMetadata(path, MediaType::djvu(), "a.djvu");
        QCOMPARE(book.title, "Marais \"salé\"");
        QCOMPARE(book.authors, QStringList("Zoé Marélle"));
        QCOMPARE(book.pageCount, 1);
        QCOMPARE(book.cover.toImage().size(), coverSize);
    }

    void readsWhatAPackageDocumentAdds()
    {
        const QByteArray metadata =
                "<dc:title>Knots</dc:title><dc:identifier id='id'>a</dc:identifier><dc:identifier>1999999908</dc:identifier>"
                "<dc:publisher>Reed</dc:publisher><dc:description>&lt;p&gt;Rope.&lt;/p&gt;</dc:description>"
                "<dc:date opf:event='modification'>2020</dc:date><dc:date>1999-03-04T00:00:00Z</dc:date>"
                "<dc:contributor opf:role='nrt'>Tam Reader</dc:contributor><meta property='media:duration'>1:00:01.5</meta>"
                "<meta id='a' property='belongs-to-collection'>Pocket</meta><meta refines='#a' property='collection-type'>set</meta>"
                "<meta id='b' property='belongs-to-collection'>Shores</meta><meta refines='#b' property='collection-type'>series</meta>";
        const BookMetadata book = read(
                zip(with(epubParts(), { "book/package.opf", opf(metadata) })), MediaType::epub());
        QCOMPARE(QStringList({ book.isbn, book.publisher, book.summary, book.date, book.series })
                         .join('|'),
                 "9781999999902|Reed|Rope.|1999-03-04|Shores");
        QCOMPARE(book.narrators, QStringList("Tam Reader"));
        QCOMPARE(book.duration, 3601.5);
    }

    void sidecarsComeFirst()
    {
        const Scratch scratch;
        const BookMetadata book = describeBook(
                { scratch.write("a.epub", epub()),
                  MediaType::epub(),
                  "a.epub",
                  { readSidecar(SidecarFormat::Opf, opf("<dc:title>Mine</dc:title>")) },
                  scratch.write("cover.png", png(4, 4)) });
        QCOMPARE(book.title, "Mine");
        QCOMPARE(book.titleSource, TitleSource::Sidecar);
        QCOMPARE(book.authors, QStringList("Example Author"));
        QCOMPARE(book.cover.toImage().size(), QSize(4, 4));
    }

    void readsAComicsVolumeAndNamedCover()
    {
        const auto comic = [](const QByteArray &fields) {
            return read(zip({ { "1.png", png(3, 3) },
                              { "2.png", png(4, 4) },
                              { "ComicInfo.xml",
                                "<ComicInfo><Series>Kelp</Series>" + fields + "</ComicInfo>" } }),
                        MediaType::cbz());
        };
        const BookMetadata book =
                comic("<Volume>3</Volume><Pages><Page Image='1' Type='FrontCover'/></Pages>");
        QCOMPARE(book.title, "Kelp 3");
        QCOMPARE(book.seriesIndex, 3);
        QCOMPARE(book.pageCount, 2);
        QCOMPARE(book.cover.toImage().size(), QSize(4, 4));
        QVERIFY(!comic("<Volume>2016</Volume>").seriesIndex);
    }

    void readsTheLocaleOfAMobi()
    {
        QByteArray bytes = mobi().replace(be<4>(524), be<4>(999));
        bytes.replace(bytes.indexOf("MOBI", 68) + 76, 4, be<4>(0x0407));
        QCOMPARE(read(bytes, MediaType::mobi()).language, "de");
    }

    void readsTheTagsOfATrack()
    {
        const QByteArray tag = id3({ { "TIT2", "One" },
                                     { "TALB", "Knots" },
                                     { "TPE1", "Varnow, Ilse" },
                                     { "TPE2", "Various Artists" },
                                     { "TCOM", "Tam Reader" },
                                     { "TCON", "183" },
                                     { "TRCK", "3/12" },
                                     { "TPOS", "2/4" },
                                     { "TXXX", "SERIES" + zeros(1) + "Shores" },
                                     { "TXXX", "SERIES-PART" + zeros(1) + "2" } },
                                   png());
        const Scratch scratch;
        const QString path = scratch.write("a.mp3", tag + mp3Frames());
        const Track track = readTrack(path, MediaType::mp3(), nullptr, Cover::Read);
        QCOMPARE(QStringList({ track.title, track.album, track.genre, track.series }).join('|'),
                 "One|Knots|Audiobook|Shores");
        QCOMPARE(track.authors() + track.narrators, QStringList({ "Ilse Varnow", "Tam Reader" }));
        QCOMPARE(QList({ track.number, track.count, track.disc, track.discCount }),
                 QList({ 3, 12, 2, 4 }));
        QCOMPARE(track.seriesIndex, 2);
        QVERIFY(track.duration > 0);
        QCOMPARE(track.picture, png());
        QCOMPARE(readTrack(path, MediaType::mp3()).picture, "");
    }

    void readsTheKindAndChaptersOfAnMp4()
    {
        const Scratch scratch;
        const Track track =
                readTrack(scratch.write("a", taggedMp4()), MediaType(QString("audio/mp4")));
        QVERIFY(track.isAudiobook);
        QCOMPARE(track.narrators, QStringList("Tam Reader"));
        QCOMPARE(track.chapters, QList<Chapter>({ { "Ebb", 0 }, { "Flood", 90 } }));
    }

    void knowsTheEntitiesThatCataloguesKnow()
    {
        QCOMPARE(read(epub({ "Nets &euro;5 &trade; &deg; &frac12;" }), MediaType::epub()).title,
                 "Nets €5 ™ ° ½");
    }

    void aBareLessThanSignIsText()
    {
        for (const QByteArray title :
             { "Salt <2> Marsh", "Salt < Marsh", "a<b", "Salt <Маяк> Marsh" }) {
            const QByteArray bytes = fb2({ title }).replace(
                    "<title-info>", "<title-info><sequence name=\"x<y\" number=\"2\"/>");
            const BookMetadata book = read(bytes, MediaType::fb2());
            QCOMPARE(book.title, QString(title));
            QCOMPARE(book.series, "x<y");
            QVERIFY(!book.cover.isNull());
        }
    }

    void readsTagsFarAheadOfTheFirstFrame()
    {
        const Scratch scratch;
        const Track track = readTrack(
                scratch.write("a", id3({ { "TIT2", "One" } }) + zeros(5000) + mp3Frames()),
                MediaType::mp3());
        QCOMPARE(track.title, "One");
        QVERIFY(track.duration > 0);
    }

    void countsTheFramesOfAac()
    {
        const Scratch scratch;
        const QByteArray bytes = id3({ { "TIT2", "One" } }) + zeros(2000) + aacFrames().repeated(50)
                + "\xff junk" + aacFrames().repeated(50) + "TAG" + zeros(125);
        const Track track = readTrack(scratch.write("a", bytes), MediaType::aac());
        QCOMPARE(track.title, "One");
        QCOMPARE(track.duration, 600 * 1024.0 / 44100);
    }

    void readsQuickTimeTags()
    {
        const auto box = [](const QByteArray &type, const QByteArray &content) {
            return be<4>(content.size() + 8) + type + content;
        };
        const Parts tags = { { "com.apple.quicktime.title", "Tides" },
                             { "album_artist", "Ilse Varnow" },
                             { "series", "Shores" },
                             { "series-part", "2" } };
        QByteArray keys = zeros(4) + be<4>(tags.size());
        QByteArray items;
        for (int number = 0; const Part &tag : tags) {
            keys += box("mdta", tag.name);
            items += box(be<4>(++number), box("data", be<4>(1) + zeros(4) + tag.data));
        }
        const QByteArray meta =
                box("hdlr", zeros(8) + "mdta" + zeros(13)) + box("keys", keys) + box("ilst", items);
        for (const QByteArray &movie :
             { box("meta", meta), box("udta", box("meta", zeros(4) + meta)) }) {
            const BookMetadata book = read(box("ftyp", "M4B " + zeros(4)) + box("moov", movie),
                                           MediaType(QString("audio/mp4")));
            QCOMPARE(book.authors + QStringList({ book.title, book.series }),
                     QStringList({ "Ilse Varnow", "Tides", "Shores" }));
            QCOMPARE(book.seriesIndex, 2);
        }
    }

    void readsAcbfAndComet()
    {
        const Parts documents = {
            { "book.acbf",
              "<ACBF><meta-data><book-info><author activity='Colorist'><nickname>Odo</nickname></author>"
              "<author activity='Writer'><first-name>Ilse</first-name><last-name>Varnow</last-name></author>"
              "<book-title>Low Water</book-title><coverpage><image href='2.png'/></coverpage>"
              "<sequence title='Salt Beacon'>2</sequence></book-info></meta-data></ACBF>" },
            { "info.xml",
              "<comet><title>Low Water</title><series>Salt Beacon</series><issue>2</issue>"
              "<writer>Ilse Varnow</writer><coverImage>2.png</coverImage></comet>" },
        };
        for (const Part &document : documents) {
            const BookMetadata book =
                    read(zip({ { "1.png", png(3, 3) }, { "2.png", png(4, 4) }, document }),
                         MediaType::cbz());
            QCOMPARE(book.authors + QStringList({ book.title, book.series }),
                     QStringList({ "Ilse Varnow", "Low Water", "Salt Beacon" }));
            QCOMPARE(book.seriesIndex, 2);
            QCOMPARE(book.pageCount, 2);
            QCOMPARE(book.cover.toImage().size(), QSize(4, 4));
        }
    }

    void theNewerOfAPdfsTwoDescriptionsWins()
    {
        const auto of = [](const QByteArray &modified) {
            const QByteArray xmp = pdfStream(
                    "<rdf:RDF><rdf:Description xmp:MetadataDate='2019-03-04T12:00:00+02:00' dc:title='New Knots'>"
                    "<calibre:series><rdf:value>Estuary</rdf:value><calibreSI:series_index>2.00</calibreSI:series_index>"
                    "</calibre:series></rdf:Description></rdf:RDF>");
            return read(pdfOf("/Title (Old Knots) " + modified, "", "/Metadata 6 0 R", { xmp }),
                        MediaType::pdf());
        };
        QCOMPARE(of("/ModDate (D:2010)").title, "New Knots");
        QCOMPARE(of("/ModDate (D:20190304120000+05'30')").title, "New Knots");
        QCOMPARE(of("/ModDate (D:20190304050000-05'00')").title, "Old Knots");
        QCOMPARE(of("/ModDate (D:20200101000000Z)").title, "Old Knots");
        QCOMPARE(of("").title, "Old Knots");
        QCOMPARE(of("").series, "Estuary");
        QCOMPARE(of("").seriesIndex, 2);
    }

    void calibresSeriesWinsInEpub2()
    {
        const auto seriesIn = [](const QByteArray &version) {
            const QByteArray package = "<package version='" + version
                    + "'><metadata><meta name='calibre:series' content='Estuary'/>"
                      "<meta id='a' property='belongs-to-collection'>Shores</meta>"
                      "<meta refines='#a' property='collection-type'>series</meta></metadata></package>";
            return read(zip(with(epubParts(), { "book/package.opf", package })), MediaType::epub())
                    .series;
        };
        QCOMPARE(seriesIn("2.0"), "Estuary");
        QCOMPARE(seriesIn("3.0"), "Shores");
    }
};

REGISTER_TEST(ReadersTest)
#include "tst_readers.moc"
