#include "common.h"
#include "metadata/metadata.h"
#include "metadata/textkeys.h"
#include "support/described.h"

#include <QtCore/QStringEncoder>

using namespace Importer;

class MetadataTest : public QObject
{
    Q_OBJECT

    static BookMetadata read(const QByteArray &bytes, const QString &name = "From the name.bin")
    {
        const Scratch scratch;
        const QString path = scratch.write("book", bytes);
        return readMetadata(path, inspectFile(path).mediaType(), name);
    }

    static QByteArray withPackage(const QByteArray &metadata, const QByteArray &rest = {},
                                  Parts parts = epubParts())
    {
        return zip(with(std::move(parts), { "book/package.opf", opf(metadata, rest) }));
    }

private Q_SLOTS:
    void readsTitleAuthorAndCover_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        for (const Sample &sample : illustrated())
            QTest::newRow(sample.name) << sample.bytes;
    }

    void readsTitleAuthorAndCover()
    {
        QFETCH(QByteArray, bytes);
        const BookMetadata book = read(bytes);
        QCOMPARE(book.title, "Salt Marsh");
        QCOMPARE(book.authors, QStringList("Example Author"));
        QVERIFY(!book.cover.isNull());
        const QImage cover = book.cover.toImage();
        QVERIFY(qAbs(qBlue(cover.pixel(cover.rect().center())) - 0xcc) < 8);
    }

    void readsSubjectsIdentifiersAndSortNames()
    {
        const QByteArray metadata =
                "<dc:title>The Dunes</dc:title><dc:creator file-as='Varnow, Ilse'>Ilse Varnow</dc:creator>"
                "<dc:subject>Sea</dc:subject><dc:subject> sea </dc:subject><dc:subject>Sand</dc:subject>"
                "<dc:identifier scheme='DOI'>10.1/a</dc:identifier><dc:identifier>amazon:B01</dc:identifier>"
                "<dc:identifier scheme='calibre'>7</dc:identifier><dc:identifier scheme='uuid'>5d1c</dc:identifier>"
                "<meta name='calibre:title_sort' content='Dunes, The'/><meta name='calibre:rating' content='7'/>"
                "<meta name='calibre:timestamp' content='2019-03-04T05:06:07+00:00'/>";
        const BookMetadata book = read(withPackage(metadata));
        QCOMPARE(book.tags, QStringList({ "Sea", "Sand" }));
        QCOMPARE(book.identifiers.keys(), QStringList({ "amazon", "doi" }));
        QCOMPARE(book.identifiers.values(), QStringList({ "B01", "10.1/a" }));
        QCOMPARE(book.titleSort + '|' + book.authorSort, "Dunes, The|Varnow, Ilse");
        QVERIFY(book.rating == 0 && !book.added.isValid());

        const BookMetadata owned =
                describeBook({ .sources = { readSidecar(SidecarFormat::Opf, opf(metadata)) } });
        QCOMPARE(owned.identifiers["calibre"], "5d1c");
        QCOMPARE(owned.rating, 3.5);
        QCOMPARE(owned.added.toUTC().toString(Qt::ISODate), "2019-03-04T05:06:07Z");

        QCOMPARE(read(fb2().replace("<title-info>", "<title-info><genre>sea</genre>")).tags,
                 QStringList("sea"));
    }

    void readsEpub3Refinements()
    {
        const BookMetadata book = read(withPackage(
                "<dc:title id='s'>A Guide</dc:title><dc:title id='m'>Dunes</dc:title>"
                "<meta refines='#s' property='title-type'>subtitle</meta><meta refines='#m' property='title-type'>main</meta>"
                "<dc:creator id='i'>Illustrator</dc:creator><meta refines='#i' property='role'>ill</meta>"
                "<dc:creator>Writer</dc:creator><dc:language>fr</dc:language>"
                "<dc:identifier>other</dc:identifier><dc:identifier id='id'>mine</dc:identifier>"
                "<meta id='c' property='belongs-to-collection'>Shores</meta><meta refines='#c' property='group-position'>2.5</meta>"));
        QCOMPARE(book.title, "Dunes: A Guide");
        QCOMPARE(book.authors, QStringList("Writer"));
        QCOMPARE(book.language, "fr");
        QCOMPARE(book.identifier, "mine");
        QCOMPARE(book.series, "Shores");
        QCOMPARE(book.seriesIndex, 2.5);
    }

    void readsEpub2Conventions()
    {
        const BookMetadata book = read(withPackage(
                "<dc:title>Dunes</dc:title><meta name='cover' content='c'/><meta name='calibre:series' content='Shores'/>",
                "<manifest><item id='c' href='../my%20art.png' media-type='image/png'/></manifest>",
                with(epubParts(), { "my art.png", png(4, 4) })));
        QCOMPARE(book.series, "Shores");
        QCOMPARE(book.cover.toImage().size(), QSize(4, 4));
    }

    void readsAnyEncoding()
    {
        const QString title = "Солончак";
        for (const char *encoding : { "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1251", "KOI8-R" }) {
            const QString text =
                    QString::fromUtf8(fb2({ title.toUtf8() })).replace("UTF-8", encoding);
            QCOMPARE(read(QStringEncoder(encoding)(text)).title, title);
        }
    }

    void takesTheFirstPageInNaturalOrder()
    {
        const QByteArray comic = zip(
                { { "p10.png", png(3, 3) }, { "._p1.png", png(4, 4) }, { "P2.png", png(5, 5) } });
        QCOMPARE(read(comic).cover.toImage().size(), QSize(5, 5));
    }

    void fallsBackToTheFileName()
    {
        QCOMPARE(read(zip(with(epubParts(), { "book/package.opf", "<package><" }))).title,
                 "From the name");
        QCOMPARE(read(epub({ "Unknown" }), "Vol. 2.kepub.epub").title, "Vol. 2");
        QCOMPARE(read(named("book.djvu"), "Version 1.5").title, "Version 1.5");
    }

    void titlesAreOneShortLine()
    {
        QCOMPARE(read(epub({ " One\n\ttwo \xe2\x80\xae three " })).title, "One two three");
        QCOMPARE(titleFromFileName("\x1b[32mGreen\x1b[0m.pdf"), "Green");
        QCOMPARE(read(epub({ QByteArray(9000, 'a'), "A", png(), "id" })).title.size(), 500);
    }

    void coversHaveLimits()
    {
        QCOMPARE(decodePicture(png(1000, 1500)).toImage().size(), coverSize);
        QVERIFY(decodePicture(png().replace(16, 8, be<4>(7000) + be<4>(7000))).isNull());
        QVERIFY(decodePicture(named("art.svg")).isNull());
    }

    void sortsAndSearchesAsPeopleDo()
    {
        QVERIFY(sortKey("Tome 2") < sortKey("tome 10"));
        QVERIFY(sortKey("école") < sortKey("Fable"));
        const QString key = searchKey(read(epub({ "Marais salé" })));
        QVERIFY(Search("author SALE").matches(key));
        QVERIFY(!Search("author sucre").matches(key));
    }

    void survivesMutations()
    {
        const Scratch scratch;
        for (const Sample &sample : all()) {
            const MediaType type(sample.type);
            for (quint32 seed = 0; seed < 30 && (type.isPublication() || type.isAudio()); ++seed) {
                const QString path = scratch.write("book", mutated(sample.bytes, seed));
                const BookMetadata book = readMetadata(path, type, sample.name);
                // A changed byte can make a picture too large, which costs the cover alone.
                QVERIFY2(book.failure == WorkerFailure::None
                                 || (book.failure == WorkerFailure::Memory && book.wasRead),
                         sample.name + QByteArray::number(seed) + ": " + book.note.toUtf8());
            }
        }
    }
};

REGISTER_TEST(MetadataTest)
#include "tst_metadata.moc"
