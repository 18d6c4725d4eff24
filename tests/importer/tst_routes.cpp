// A drop gives the same shelf, whether it is loose, in an archive or behind a URL.

#include "drops.h"
#include "pdfs.h"
#include "support/httpserver.h"

using namespace Drops;

class RoutesTest : public QObject
{
    Q_OBJECT

private:
    /// One kind of thing that people drop, with the titles that it gives, and the names of its
    /// would-be books that stay out.
    struct Kind
    {
        const char *name;
        Parts files;
        QStringList titles = {};
        QStringList leftOut = {};
    };

    static Parts manifestPackage(const QByteArray &name, QByteArray manifest, const Parts &files)
    {
        return prefixed(Parts{ { name, manifest.replace('\'', '"') } } + files, "Tides/");
    }

    static QList<Kind> kinds()
    {
        const auto album = [](const QByteArray &title, const Parts &more = {}) {
            return Parts{ { title + "/a.mp3", albumTrack(title, 1, more) },
                          { title + "/b.mp3", albumTrack(title, 2, more) } };
        };
        const auto pages = [](const QString &folder) {
            return series(folder + "/%1.png", { 1, 2, 3, 4, 5 });
        };
        Parts chapters = epubParts({ "Long Shore" });
        Parts notes;
        Parts photos;
        for (int number = 1; number <= 13; ++number) {
            const QByteArray digits = QByteArray::number(number);
            chapters.append({ "META-INF/c" + digits + ".xhtml", "<html/>" });
            notes.append({ "Noted/" + digits + ".nfo", digits });
            if (number <= 6)
                photos.append({ "Scans/" + digits + ".jpg", jpegBy("Example Camera") + digits });
        }
        return {
            { "an e-book and a text",
              { { "a.epub", epub({ "Plain" }) }, { "Story.txt", "Once." } },
              { "Plain" },
              { "Story.txt" } },
            { "odd names",
              { { "...And the Tide.epub", epub({ "Dots" }) },
                { "b.bin", epub({ "Bin" }) },
                { "book.txt", pdf({ "Tarred" }) } },
              { "Dots", "Bin", "Tarred" } },
            { "tracks beside an unzipped EPUB",
              prefixed(chapters, "Shore/") + series("Bees/%1.mp3", { 1, 2 }),
              { "Long Shore", "Bees" } },
            { "tracks beside a film and a program",
              series("Wasps/%1.mp3", { 3, 4 })
                      + Parts{ { "film.mp4", mp4({ "vide" }) + zeros(400'000) },
                               { "setup.exe", "MZ" } },
              { "Wasps" } },
            { "pages among notes",
              notes + series("Noted/%1.png", { 11, 12, 13, 14, 15 }),
              { "Noted" } },
            { "an unzipped EPUB and a PDF",
              prefixed(epubParts({ "Dune Grass" })
                               + Parts{ { "Tax Return.pdf", pdf({ "Taxes" }) } },
                       "Mixed/"),
              { "Dune Grass", "Taxes" } },
            { "two albums", album("Ebb") + album("Flood"), { "Ebb", "Flood" } },
            { "two folders of pages",
              pages("Dunes") + series("Night Ferry/%1.png", { 6, 7, 8, 9, 10 }),
              { "Dunes", "Night Ferry" } },
            { "two folders of untagged tracks",
              series("Reeds/%1.mp3", { 1, 2 }) + series("Rushes/%1.mp3", { 1, 2 }),
              { "Reeds", "Rushes" } },
            { "one folder of pages", series("Kelp/%1.png", { 21, 22, 23, 24, 25 }), { "Kelp" } },
            { "tracks with a sidecar",
              series("x1/%1.mp3", { 1, 2 })
                      + Parts{ { "x1/metadata.opf", opf("<dc:title>Catalogued</dc:title>") } },
              { "Catalogued" } },
            { "an empty track",
              series("Gaps/%1.mp3", { 1, 2 }) + Parts{ { "Gaps/3.mp3", "" } },
              {},
              { "Gaps" } },
            { "music", album("Drive", { { "TCON", "Rock" } }), {}, { "Drive" } },
            { "photos", photos, {}, { "Scans" } },
            { "four pages and a book",
              series("Leaflet/p%1.png", { 1, 2, 3, 4 }) + Parts{ { "c.epub", epub({ "Fourth" }) } },
              { "Fourth" },
              { "p1.png", "p4.png" } },
            { "a game",
              { { "game/main.py", "print(1)\n" },
                { "game/audio/theme.mp3", track() },
                { "game/manual.pdf", pdfSized("595 842", "/Title (Rowing Well)", 4) } },
              { "Rowing Well" },
              { "theme.mp3" } },
            { "a cut book",
              { { "cut.epub", epub().chopped(90) }, { "d.pdf", pdf({ "Whole" }) } },
              { "Whole" },
              { "cut.epub" } },
            { "a compressed book", { { "e.fb2.gz", gzip(fb2({ "Beacon" })) } }, { "Beacon" } },
        };
    }

    /// The titles on the shelf, and what the lines that keep something out are about.
    static std::pair<QStringList, QString> outcomeOf(const Desk &desk, const QString &input)
    {
        QStringList leftOut;
        for (const QJsonObject &line : desk.shelf({ "add", input }).json()) {
            if (line["outcome"] == "skipped" && !line["reason"].toString().isEmpty())
                leftOut.append(line["path"].toString() + '/' + line["entry"].toString());
        }
        QStringList titles = desk.listed("title");
        titles.sort();
        return { titles, leftOut.join('\n') };
    }

    static QString typeAndTitleOf(const Parts &files, QByteArray (*pack)(const Parts &))
    {
        const Desk desk;
        desk.add({ pack ? desk.write("a.bin", pack(files)) : desk.unpack("drop", files) });
        return (desk.listed("mediaType") + desk.listed("title")).join(' ');
    }

private Q_SLOTS:
    void givesTheSameBooksByEveryRoute_data()
    {
        QTest::addColumn<Parts>("files");
        QTest::addColumn<QStringList>("titles");
        QTest::addColumn<QStringList>("leftOut");
        QList<Kind> all = kinds();
        for (const Kind &kind : std::as_const(all))
            QTest::newRow(kind.name) << kind.files << kind.titles << kind.leftOut;
        for (quint32 seed = 1; seed <= 4; ++seed) {
            QRandomGenerator random(seed);
            std::ranges::shuffle(all, random);
            Kind mix = { "", {} };
            for (const Kind &kind : all.first(5)) {
                mix.files += prefixed(kind.files, QByteArray(kind.name) + '/');
                mix.titles += kind.titles;
                mix.leftOut += kind.leftOut;
            }
            std::ranges::shuffle(mix.files, random);
            QTest::addRow("seed %u", seed) << mix.files << mix.titles << mix.leftOut;
        }
    }

    void givesTheSameBooksByEveryRoute()
    {
        QFETCH(Parts, files);
        QFETCH(QStringList, titles);
        QFETCH(QStringList, leftOut);
        titles.sort();
        HttpServer server;
        const Scratch inputs;
        const QStringList routes = { inputs.unpack("drop", files),
                                     inputs.write("drop.zip", zip(files)),
                                     inputs.write("drop.tar.gz", gzip(tar(files))),
                                     inputs.write("drop.7z", sevenZip(files)),
                                     server.serve("/drop.zip", { zip(files) }).toString() };
        for (const QString &route : routes) {
            const auto [found, lines] = outcomeOf(Desk(), route);
            QVERIFY2(found == titles, qPrintable(route + ": " + found.join(", ")));
            // An archive that is only one would-be book has the line itself.
            const bool isWhole =
                    titles.isEmpty() && route != routes.first() && lines == route + '/';
            for (const QString &name : std::as_const(leftOut))
                QVERIFY2(isWhole || lines.contains(name),
                         qPrintable(route + " lacks " + name + " in\n" + lines));
        }
    }

    void typesAPackageInAnArchiveAsAFolder_data()
    {
        QTest::addColumn<Parts>("files");
        QTest::addColumn<QString>("type");
        const Parts pages = series("%1.png", { 1, 2, 3, 4, 5 });
        const QByteArray list =
                "'readingOrder':[{'href':'1.png','url':'1.png','type':'image/png'},{'href':'2.png','url':'2.png','type':'image/png'}]}";
        const QByteArray sound =
                "{'metadata':{'title':'Tides'},'readingOrder':[{'href':'1.mp3','type':'audio/mpeg'}]}";
        QTest::newRow("Divina") << manifestPackage(
                "manifest.json", "{'metadata':{'title':'Tides'}," + list, pages.first(2))
                                << MediaType::divina().toString();
        QTest::newRow("W3C") << manifestPackage(
                "publication.json",
                "{'@context':['https://schema.org','https://www.w3.org/ns/pub-context'],'name':'Tides',"
                        + list,
                pages.first(2))
                             << MediaType::lpf().toString();
        QTest::newRow("no context")
                << manifestPackage("manifest.json", sound, series("%1.mp3", { 1 }))
                << MediaType::readiumAudiobook().toString();
        QTest::newRow("LCP") << manifestPackage("manifest.json", sound,
                                                series("%1.mp3", { 1 })
                                                        + Parts{ { "license.lcpl", lcpLicense() } })
                             << MediaType::lcpProtectedAudiobook().toString();
    }

    void typesAPackageInAnArchiveAsAFolder()
    {
        QFETCH(Parts, files);
        QFETCH(QString, type);
        QCOMPARE(typeAndTitleOf(files, nullptr), type + " Tides");
        QCOMPARE(typeAndTitleOf(files, tar), type + " Tides");
        QCOMPARE(typeAndTitleOf(files, sevenZip), type + " Tides");
    }

    void keepsTheBytesOfAnArchiveThatIsOneBook()
    {
        const Parts pages = series("Kelp/%1.png", { 1, 2, 3, 4, 5 });
        for (const auto &[name, bytes] : { std::pair{ "a.zip", zip(pages + Parts{ { "a.nfo" } }) },
                                           { "b.zip", zip(series("%1.mp3", { 1, 2 })) },
                                           { "c.cbz", zip(pages + Parts{ { "viewer.exe" } }) } }) {
            const Desk desk;
            QCOMPARE(desk.add({ desk.write(name, bytes) }), "imported");
            QCOMPARE(readFile(desk.listed("path").value(0)), bytes);
        }
    }
};

REGISTER_TEST(RoutesTest)
#include "tst_routes.moc"
