#include "common.h"
#include "support/httpserver.h"

#include <sys/stat.h>

class AddTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void filesABookByFormatAuthorAndTitle()
    {
        const Desk desk;
        const QString original = desk.write("wrong.pdf", epub());
        QCOMPARE(desk.add({ original }), "imported");
        QCOMPARE(desk.books(), QStringList("EPUB/Example Author - Salt Marsh.epub"));
        const QJsonObject book = desk.shelf({ "list" }).json().value(0);
        QCOMPARE(book["mediaType"], "application/epub+zip");
        QCOMPARE(book["source"], original);
        QCOMPARE(book["sha256"].toString(),
                 QCryptographicHash::hash(epub(), QCryptographicHash::Sha256).toHex());
        QCOMPARE(readFile(book["path"].toString()), epub());
        QCOMPARE(inspectFile(book["coverPath"].toString()).mediaType(), MediaType::jpeg());
        QCOMPARE(readFile(original), epub());
    }

    void usesTheDocumentsFolderByDefault()
    {
        const Desk desk;
        QCOMPARE(run("readium-shelf", { "add", desk.write("a", epub()) }).status, 0);
        QVERIFY(QFileInfo::exists(QDir::homePath() + "/Documents/Bookshelf/shelf.sqlite"));
    }

    void keepsOutWhatIsNoBook_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("advice");
        QTest::newRow("cut") << "a.epub" << epub().chopped(200) << "again";
        QTest::newRow("empty") << "a.epub" << QByteArray() << "again";
        QTest::newRow("web page") << "a.epub" << webPage() << "Sign in";
        QTest::newRow("catalogue") << "a.xml" << opdsFeed() << "catalogue";
        QTest::newRow("acsm") << "a.acsm" << acsm() << "not the book";
        QTest::newRow("lcp") << "a.lcpl" << lcpLicense() << "not the book";
        QTest::newRow("picture") << "a.png" << png() << "not a publication";
    }

    void keepsOutWhatIsNoBook()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, advice);
        const Desk desk;
        const Run result = desk.shelf({ "add", desk.write(name, bytes), desk.write("b", pdf()) });
        QCOMPARE(result.column("outcome").join(' '), "skipped imported");
        QVERIFY(result.column("reason")[0].contains(advice));
        QCOMPARE(result.status, 0);
        QCOMPARE(desk.add({ "--force", desk.path(name) }), "imported");
        QVERIFY(desk.isSound());
    }

    void verifiesWhatItStores_data()
    {
        QTest::addColumn<QStringList>("options");
        QTest::newRow("copy") << QStringList();
        QTest::newRow("in place") << QStringList("--in-place");
        QTest::newRow("dry run") << QStringList("--dry-run");
    }

    void verifiesWhatItStores()
    {
        QFETCH(QStringList, options);
        const Desk desk;
        QByteArray noise(300'000, 0);
        std::ranges::generate(noise, QRandomGenerator(1));
        QByteArray bytes = zip(with(comicParts(), { "03.png", png() + noise }));
        bytes.replace(100'000, 4096, zeros(4096));
        options << desk.write("hole.cbz", bytes);
        QCOMPARE(inspectFile(options.last()).problem(), Inspection::Problem::None);
        const Run result = desk.shelf(QStringList("add") + options);
        QCOMPARE(result.column("outcome"), QStringList("skipped"));
        QVERIFY2(result.column("reason")[0].contains("03.png"), result.output);
        QCOMPARE(desk.books(), QStringList());
        QCOMPARE(desk.add(options << "--force"), "imported");
    }

    void oneBadFileStopsNothing()
    {
        const Desk desk;
        QCOMPARE(mkfifo(qPrintable(desk.path("pipe")), 0600), 0);
        const Run result = desk.shelf(
                { "add", desk.path("gone"), desk.path("pipe"), desk.write("a", epub()) });
        QCOMPARE(result.column("outcome").join(' '), "failed failed imported");
        QCOMPARE(result.status, 1);
    }

    void marksProtectedBooks()
    {
        const Desk desk;
        QCOMPARE(desk.add({ desk.write("a", mobi({}, 6, 2)) }), "imported");
        QCOMPARE(desk.listed("protection"), QStringList("kindle"));
    }

    void skipsTheSameBytesAndNotesOtherVersions()
    {
        const Desk desk;
        QCOMPARE(desk.add({ desk.write("a", epub()), desk.write("b", epub()),
                            desk.write("c", mobi()) }),
                 "imported duplicate imported");
        QCOMPARE(desk.shelf({ "add", desk.path("b") }).column("id"), QStringList("1"));
        // A program that gives all its books one identifier does not make them one work.
        const QByteArray identifier = "urn:example:" + QByteArray("Salt Marsh").toHex();
        desk.add({ desk.write("d", epub({ "Dunes", "Other", png(), identifier })),
                   desk.write("e", epub({ "Tides", "A", png(), "urn:isbn:9780306406157" })),
                   desk.write("f", epub({ "Tides and Ebb", "B", png(), "ISBN 0-306-40615-2" })) });
        QCOMPARE(desk.listed("versionOf"), QStringList({ "", "1", "", "", "4" }));
    }

    void namesAreSafeAndNeverCollide()
    {
        const Desk desk;
        const QByteArrayList titles = { "../../out",
                                        "CON",
                                        "con",
                                        "a:b*c?|\"",
                                        "end. ",
                                        "'); DROP TABLE books; --",
                                        QByteArray("海").repeated(400),
                                        QByteArray("海").repeated(401) };
        for (int number = 0; const QByteArray &title : titles)
            desk.write(QString("in/%1").arg(++number), epub({ title, "" }));
        desk.add({ desk.path("in") });
        QSet<QString> folded;
        const QRegularExpression safe("^EPUB/(?![.]|con[.])[^/:*?|\"<>]+[.]epub$",
                                      QRegularExpression::CaseInsensitiveOption);
        for (const QString &name : desk.books()) {
            QVERIFY2(safe.match(name).hasMatch() && name.toUtf8().size() < 160, qPrintable(name));
            folded.insert(name.toCaseFolded());
        }
        QCOMPARE(folded.size(), titles.size());
        QVERIFY(desk.listed("title").contains(titles[5]));
    }

    void packsAnUnpackedOrWrappedEpub()
    {
        const Desk desk;
        const QString folder = desk.unpack("unpacked", epubParts());
        QVERIFY(QFile::link(desk.write("private", "secret"), folder + "/book/outside.txt"));
        const QString wrapped =
                desk.write("wrapped.zip", zip(prefixed(epubParts({ "Dunes" }), "Dunes/")));
        QCOMPARE(desk.add({ folder, wrapped }), "imported imported");
        for (const QString &path : desk.listed("path")) {
            QCOMPARE(readFile(path).mid(30, 28), "mimetypeapplication/epub+zip");
            QCOMPARE(inspectFile(path).problem(), Inspection::Problem::None);
            QCOMPARE(Archive::open(path).entryNames().size(), epubParts().size());
        }
        QCOMPARE(desk.add({ folder, wrapped }), "duplicate duplicate");
    }

    void keepsWhatAWrappedEpubHasBesideItsManifestsFiles()
    {
        const Desk desk;
        const Parts parts = epubParts() + Parts{ { "book/unlisted.png", png() } };
        QCOMPARE(desk.add({ desk.write("a.zip", zip(prefixed(parts, "Dunes/"))) }), "imported");
        QVERIFY(Archive::open(desk.listed("path").value(0)).contains("book/unlisted.png"));
    }

    void downloadsBooksAndKeepsOnlyTheUrlOfAManifest()
    {
        const Desk desk;
        HttpServer server;
        QUrl book = server.serve("/get", { epub() });
        book.setUserInfo("reader:secret");
        const QString remote = server.serve("/manifest.json", { named("webpub.json") }).toString();
        QCOMPARE(desk.add({ book.toString(), remote, server.url("/gone").toString() }),
                 "imported imported failed");
        QCOMPARE(desk.books().size(), 1);
        // The download that ends first gets the first id.
        QStringList urls = desk.listed("url");
        urls.sort();
        QCOMPARE(urls, QStringList({ "", remote }));
        QVERIFY(!readFile(desk.root + "/shelf.sqlite").contains("secret"));
    }

    void trustsAnAuthorityOnRequest()
    {
        const Desk desk;
        HttpServer server(HttpServer::Scheme::Https);
        const QString url = server.serve("/a", { epub() }).toString();
        QCOMPARE(desk.add({ url }), "failed");
        QCOMPARE(desk.shelf({ "add", "--cacert", desk.write("c", "prose"), url }).status, 1);
        QCOMPARE(desk.add({ "--cacert", server.certificatePath(), url }), "imported");
    }

    void recordsInPlace()
    {
        const Desk desk;
        QCOMPARE(desk.add({ "--in-place", desk.write("a", epub()) }), "imported");
        QCOMPARE(desk.listed("path"), QStringList(desk.path("a")));
        QCOMPARE(desk.books(), QStringList());
    }

    void aDryRunWritesNothing()
    {
        const Desk desk;
        QCOMPARE(desk.add({ "--dry-run", desk.write("a", epub()), desk.write("b", epub()) }),
                 "imported duplicate");
        QVERIFY(!QFileInfo::exists(desk.root));
    }

    void anInputThatIsNamedTwiceGetsTwoLines()
    {
        const Desk desk;
        HttpServer server;
        const QString file = desk.write("a", epub());
        const QString link = server.serve("/b", { mobi() }).toString();
        QCOMPARE(desk.add({ file, file }), "imported duplicate");
        const QString outcomes = desk.add({ link, link });
        QVERIFY2(outcomes == "imported duplicate" || outcomes == "duplicate imported",
                 qPrintable(outcomes));
    }

    void wrongUsageIsStatus2()
    {
        const Desk desk;
        for (const QStringList &arguments : QList<QStringList>{
                     {}, { "add" }, { "juggle" }, { "undo", "x" }, { "list", "--what" } })
            QCOMPARE(desk.shelf(arguments).status, 2);
    }

    void aHugeBookTakesLittleMemory()
    {
        if (!canMeasureMemory())
            QSKIP("Memory cannot be measured in this build.");
        const Desk desk;
        constexpr qint64 size = qint64(2) << 30;
        const auto [head, tail] = pdfEnds({}, {}, size);
        const Run result = desk.shelf({ "add", desk.writeSparse("a", head, size, tail) });
        QCOMPARE(result.column("outcome"), QStringList("imported"));
        qInfo("Peak: %lld bytes", result.peakBytes);
        QCOMPARE_LT(result.peakBytes, 150'000'000);
    }
};

REGISTER_TEST(AddTest)
#include "tst_add.moc"
