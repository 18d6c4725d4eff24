#include "common.h"
#include "support/described.h"

#include <QtCore/QBuffer>

class ReaderTest : public QObject
{
    Q_OBJECT

    static Publication read(const QByteArray &bytes, const QString &name = "From the name.bin")
    {
        const Scratch scratch;
        return PublicationReader().read(scratch.write(name, bytes));
    }

private Q_SLOTS:
    void readsTitleAuthorsAndCover_data()
    {
        QStringList lacking;
        if (!has(Feature::QtPdf))
            lacking << "pdf";
        if (!has(Feature::TagLib))
            lacking << "mp3"
                    << "zipped tracks";
        if (inspectBytes(sevenZip(comicParts())).mediaType() != MediaType::cb7())
            lacking << "cb7"
                    << "cbt"
                    << "cbr 4"
                    << "cbr 5";
        QTest::addColumn<QByteArray>("bytes");
        for (const Sample &sample : illustrated()) {
            if (!lacking.contains(sample.name))
                QTest::newRow(sample.name) << sample.bytes;
        }
    }

    void readsTitleAuthorsAndCover()
    {
        QFETCH(QByteArray, bytes);
        const Publication book = read(bytes);
        QVERIFY(book.isValid());
        QCOMPARE(book.errorString(), "");
        QCOMPARE(book.title(), "Salt Marsh");
        QCOMPARE(book.titleSource(), Publication::TitleSource::Embedded);
        QCOMPARE(book.authors(), QStringList("Example Author"));
        QVERIFY(book.hasCover());
        QVERIFY(!book.cover().isNull());
    }

    void aMissingFeatureCostsFieldsAndIsNamed()
    {
        const Publication document = read(pdf());
        QVERIFY(document.isValid());
        QCOMPARE(document.title(),
                 has(Feature::QtPdf) || has(Feature::Qpdf) ? "Salt Marsh" : "From the name");
        QCOMPARE(document.hasCover(), has(Feature::QtPdf));
        QCOMPARE(document.errorString().contains("Qt PDF"), !has(Feature::QtPdf));

        const Publication sound = read(named("tagged.mp3"));
        QVERIFY(sound.isValid());
        QCOMPARE(sound.title(), has(Feature::TagLib) ? "Salt Marsh" : "From the name");
        QCOMPARE(sound.error(), has(Feature::TagLib) ? Error::None : Error::MissingFeature);
    }

    void givesAllThatIsKnownAsMetadata()
    {
        const auto published = [](const QByteArray &date) {
            return read(zip(with(
                    epubParts(),
                    { "book/package.opf",
                      opf("<dc:title>Knots</dc:title><dc:creator>Varnow, Ilse</dc:creator>"
                          "<dc:identifier>1999999908</dc:identifier><dc:language>deu</dc:language>"
                          "<meta name='calibre:series' content='Shores'/><meta name='calibre:series_index' content='2'/>"
                          "<dc:date>"
                          + date + "</dc:date>") })));
        };
        const Publication book = published("1999-03-04");
        QCOMPARE(book.isbn(), "9781999999902");
        const Metadata metadata = book.metadata();
        QCOMPARE(metadata.title().toString(), "Knots");
        QCOMPARE(metadata.authors().value(0).name().toString(), "Ilse Varnow");
        QCOMPARE(metadata.languages(), QStringList("de"));
        QCOMPARE(metadata.series().value(0).position(), 2);
        QCOMPARE(metadata.published().date(), QDate(1999, 3, 4));
        QVERIFY(!published("1999").metadata().published().isValid());
        QCOMPARE(published("1999").publishedText(), "1999");
    }

    void theTitleFallsBackOnTheName()
    {
        const Publication book = read(epub({ "" }), "Mending Nets.epub");
        QVERIFY(book.isValid());
        QCOMPARE(book.title(), "Mending Nets");
        QCOMPARE(book.titleSource(), Publication::TitleSource::FileName);
    }

    void theCoverFitsTheReadersSize()
    {
        const Scratch scratch;
        const QString path = scratch.write("a.epub", epub({ .cover = png(1000, 1500) }));
        PublicationReader reader;
        const PublicationReader copy = reader;
        reader.setCoverSize({ 900, 900 });
        QCOMPARE(reader.read(path).cover().size(), QSize(600, 900));
        QCOMPARE(copy.read(path).cover().size(), QSize(320, 480));
        reader.setCoverSize({});
        QCOMPARE(reader.read(path).title(), "Salt Marsh");
        QVERIFY(!reader.read(path).hasCover());
    }

    void everySourceGivesTheSameBook()
    {
        const PublicationReader reader;
        const Scratch scratch;
        QByteArray bytes = readFile(":/books/salt-marsh.epub");
        const Publication book = reader.read(scratch.write("a.epub", bytes));
        QVERIFY(book.hasCover());
        QCOMPARE(reader.read(":/books/salt-marsh.epub"), book);
        QCOMPARE(reader.readAsync("qrc:/books/salt-marsh.epub").result(), book);
        QCOMPARE(reader.read(scratch.unpack("folder", epubParts())), read(epub()));

        QBuffer buffer(&bytes);
        QCOMPARE(reader.read(&buffer), book);
        QVERIFY(!buffer.isOpen());
        QVERIFY(buffer.open(QIODevice::ReadOnly | QIODevice::Text) && buffer.seek(9));
        QCOMPARE(reader.read(&buffer, "a.epub"), book);
        QVERIFY(buffer.pos() == 9 && buffer.isTextModeEnabled());

        QProcess stream;
        stream.start("cat", { scratch.path("a.epub") });
        QCOMPARE(reader.read(&stream, "a.epub"), book);
    }

    void badInputNamesItsCause_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<Error>("error");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << QByteArray() << Error::NotAPublication << "empty";
        QTest::newRow("picture") << png() << Error::NotAPublication << "PNG";
        QTest::newRow("web page") << webPage() << Error::NotAPublication << "HTML";
        QTest::newRow("cut") << epub().left(100) << Error::Damaged << "";
        QTest::newRow("broken package document")
                << zip(with(epubParts(), { "book/package.opf", "\1\2" })) << Error::Damaged
                << "metadata";
    }

    void badInputNamesItsCause()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, cause);
        const Publication book = read(bytes, "a.epub");
        QVERIFY(!book.isValid());
        QTEST(book.error(), "error");
        QVERIFY(!book.errorString().isEmpty());
        QVERIFY2(book.errorString().contains(cause), qPrintable(book.errorString()));
    }

    void whatCannotBeReadSaysSo()
    {
        const PublicationReader reader;
        const Scratch scratch;
        QBuffer writeOnly;
        writeOnly.open(QIODevice::WriteOnly);
        for (const Publication &book :
             { reader.read(scratch.path("none.epub")), reader.read(QString()),
               reader.read(":/none.epub"), reader.read(nullptr, "a.epub"),
               reader.read(&writeOnly) }) {
            QVERIFY(!book.isValid());
            QCOMPARE(book.error(), Error::Unreadable);
            QVERIFY(!book.errorString().isEmpty());
        }
        QVERIFY(!Publication().isValid());
        QVERIFY(Publication().cover().isNull());
    }

    void aCoverOverTheLimitCostsOnlyItself()
    {
        QByteArray huge = jpeg();
        const qsizetype frame = huge.indexOf("\xff\xc0");
        huge.replace(frame + 5, 4, be<2>(30'000) + be<2>(30'000));
        const Publication book = read(epub({ .cover = huge }));
        QVERIFY(book.isValid());
        QCOMPARE(book.title(), "Salt Marsh");
        QCOMPARE(book.error(), Error::MemoryLimit);
        QVERIFY(book.errorString().contains("too large"));
    }

    void aBrokenCoverCostsOnlyItself()
    {
        const Publication book = read(epub({ .cover = png(60, 90).left(50) }));
        QVERIFY(book.isValid());
        QCOMPARE(book.title(), "Salt Marsh");
        QCOMPARE(book.error(), Error::Damaged);
        QCOMPARE(book.errorString(), "Its cover is damaged.");
    }

    void agreesWithTheLabelsOfPublicFiles()
    {
        const QString shared =
                qEnvironmentVariable("READIUMMIME_SHARED_DIR", SOURCE_DIR "/../shared");
        if (!QFile::exists(shared + "/corpus") || !has(Feature::QtPdf) || !has(Feature::Qpdf)
            || !has(Feature::TagLib) || !has(Feature::Uchardet))
            QSKIP("This needs the public files, and every feature.");
        int count = 0;
        for (const QString &folder : QStringList{ shared + "/corpus/", shared + "/cases/" }) {
            for (const QByteArray &line : readFile(folder + "expected.jsonl").split('\n')) {
                const QJsonObject row = QJsonDocument::fromJson(line).object();
                const QJsonObject expected = row["book"].toObject();
                if (expected.isEmpty())
                    continue;
                const Publication book = PublicationReader().read(folder + row["path"].toString());
                const QJsonObject found = { { "title", book.title() },
                                            { "authors",
                                              QJsonArray::fromStringList(book.authors()) },
                                            { "cover", book.hasCover() } };
                for (const QString &key : expected.keys())
                    QVERIFY2(found[key] == expected[key], line + QJsonDocument(found).toJson());
                ++count;
            }
        }
        QVERIFY(count > 40);
    }
};

REGISTER_TEST(ReaderTest)
#include "tst_reader.moc"
