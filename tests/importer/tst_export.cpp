// Where `export` puts copies, what it does the second time, and what a bad device does to it.

#include "drops.h"

#include "export/export.h"

using namespace Drops;

class ExportTest : public QObject
{
    Q_OBJECT

    struct Reader : Desk
    {
        QString device = path("device");

        Run send(const QStringList &options = {}, const QStringList &environment = {}) const
        {
            return shelf(QStringList{ "export", "--to", device } + options, environment);
        }
        QString outcomes(const QStringList &options = {}) const
        {
            return send(options).column("outcome").join(' ');
        }
        [[nodiscard]] QStringList copies() const
        {
            return filesBelow(device).filter(QRegularExpression("^(?![.]readium-export)"));
        }
        void shelve(const QByteArrayList &books) const
        {
            for (int number = 10; const QByteArray &book : books)
                write("in/" + QString::number(++number), book);
            add({ path("in") });
        }
    };

private Q_SLOTS:
    void namesCopiesByAuthorAndSeries()
    {
        const Reader desk;
        desk.shelve({ epub({ "Dunes" }), fb2(), mobi({ "Reeds" }) });
        const Run rehearsal = desk.send({ "--dry-run" });
        QVERIFY(!QFileInfo::exists(desk.device));
        const Run result = desk.send();
        QCOMPARE(result.status, 0);
        QCOMPARE(result.output, rehearsal.output);
        QCOMPARE(result.json().first().keys(), QStringList({ "id", "outcome", "path", "reason" }));
        QCOMPARE(desk.copies(),
                 QStringList({ "Example Author/Dunes.epub", "Example Author/Reeds.mobi",
                               "Example Author/Shores/02 - Salt Marsh.fb2" }));
        for (int index = 0; const QString &original : desk.listed("path"))
            QCOMPARE(readFile(result.column("path")[index++]), readFile(original));
    }

    void choosesBooks()
    {
        const Reader desk;
        desk.shelve({ epub({ "Dunes" }), pdf({ "Dunes" }), mobi({ "Reeds" }) });
        desk.shelf({ "edit", "3", "--tag", "Trip" });
        const auto ids = [&](const QStringList &options) {
            return desk.send(options).column("id").join(' ');
        };
        QCOMPARE(ids({ "--format", "pdf" }), "2");
        QCOMPARE(ids({ "--search", "dunes" }), "1 2");
        QCOMPARE(ids({ "--tag", "trip" }), "3");
        QCOMPARE(ids({ "3", "1", "01" }), "3 1");
        QCOMPARE(ids({ "--search", "dunes", "1", "3" }), "1");
        QCOMPARE(desk.send({ "9" }).status, 1);
    }

    void namesAreValidOnFat()
    {
        const Reader desk;
        const QByteArray longTitle = QByteArray("Über ").repeated(60);
        desk.shelve({ epub({ "Salt" }), epub({ "SALT" }), epub({ "Why?" }), epub({ "Why*" }),
                      epub({ longTitle + "One" }), epub({ longTitle + "Two" }),
                      epub({ "Ahoy!", "Sam Reed Jr." }), epub({ "AUX", "NUL" }),
                      epub({ "../../Up", "Ann Lee" }), epub({ "Tide", "ANN LEE" }) });
        desk.shelf({ "edit", "9", "--series", ".." });
        desk.shelf({ "edit", "10", "--author", "ANN LEE" });
        QCOMPARE(desk.send().status, 0);
        QSet<QString> folded;
        const QRegularExpression invalid(R"([!?*]|[. ](/|$)|(^|/)(AUX|NUL)[./]|^ANN)");
        for (const QString &path : desk.copies()) {
            folded.insert(path.toCaseFolded());
            QVERIFY2(!path.contains(invalid), qPrintable(path));
            QVERIFY(path.section('/', -1).toUtf8().size() <= 255 && path.endsWith(".epub"));
        }
        QCOMPARE(folded.size(), 10);
        QCOMPARE(desk.outcomes().count("unchanged"), 10);
    }

    void followsAPattern()
    {
        const Reader desk;
        desk.shelve({ fb2() });
        for (const char *pattern : { "", "{name}", "{title", "../{title}", "/{title}" })
            QCOMPARE(desk.send({ "--pattern", pattern }).status, 2);
        desk.send({ "--pattern", "{language}/{year} - {title} - {author}" });
        desk.send({ "--pattern", "{series} {index}" });
        QCOMPARE(desk.copies(),
                 QStringList({ "Shores 02.fb2", "en/Salt Marsh - Example Author.fb2" }));
    }

    void staysInsideItsFolderAndOutOfTheShelf()
    {
        Reader desk;
        desk.shelve({ epub() });
        QVERIFY(QDir().mkpath(desk.device) && QDir().mkpath(desk.path("elsewhere")));
        QVERIFY(QFile::link(desk.path("elsewhere"), desk.device + "/Example Author"));
        QCOMPARE(desk.outcomes(), "exported");
        QCOMPARE(filesBelow(desk.path("elsewhere")), QStringList());
        desk.device = desk.root + "/out";
        QCOMPARE(desk.send().status, 1);
        desk.device = desk.path();
        QCOMPARE(desk.outcomes({ "--pattern", "shelf/EPUB/{author} - {title}" }), "failed");
        QVERIFY(desk.isSound());
    }

    void writesOnlyWhatChanged()
    {
        const Reader desk;
        desk.shelve({ pdf({ "Dunes" }), pdf({ "Reeds" }), epub({ "Tides" }) });
        desk.shelf({ "edit", "1", "--author", "Ilse Varnow" });
        const QString kept = desk.send().column("path").value(0);
        desk.write("device/Example Author/Reeds.sdr/metadata.pdf.lua", "return {}");
        // FAT's times shift with the season.
        QFile file(kept);
        const QDateTime summer = QDateTime::fromSecsSinceEpoch(1'600'000'000);
        QVERIFY(file.open(QIODevice::Append)
                && file.setFileTime(summer, QFile::FileModificationTime));
        desk.shelf({ "edit", "2", "--title", "Rushes" });
        desk.shelf({ "edit", "3", "--rating", "4" });
        QCOMPARE(desk.outcomes({ "--dry-run" }), "unchanged exported unchanged");
        QCOMPARE(desk.outcomes(), "unchanged exported unchanged");
        QCOMPARE(QFileInfo(kept).lastModified(), summer);
        QCOMPARE(desk.copies(),
                 QStringList({ "Example Author/Reeds.sdr/metadata.pdf.lua",
                               "Example Author/Rushes.pdf", "Example Author/Tides.epub",
                               "Ilse Varnow/Dunes.pdf" }));

        QVERIFY(QFile::remove(kept));
        QCOMPARE(desk.outcomes(), "exported unchanged unchanged");
        QVERIFY(QFile::remove(desk.device + "/.readium-export.jsonl"));
        QCOMPARE(desk.outcomes(), "unchanged unchanged unchanged");
    }

    void leavesWhatIsNotAsItWroteIt()
    {
        const Reader desk;
        desk.shelve({ pdf({ "Dunes" }), pdf({ "Reeds" }), pdf({ "Tides" }) });
        const QString foreign = desk.write("device/Example Author/dunes.pdf", "Mine.");
        const QStringList paths = desk.send().column("path");
        QVERIFY(paths[0].endsWith("Dunes (2).pdf"));
        const QString annotated = desk.write("device/Example Author/Reeds.pdf", "Annotated.");
        desk.add({ "--in-place", desk.write("device/Example Author/Tides.pdf", pdf({ "Notes" })) });
        desk.shelf({ "edit", "1", "2", "3", "--language", "de" });
        QCOMPARE(desk.outcomes({ "1", "2", "3" }), "exported skipped skipped");
        desk.shelf({ "edit", "1", "2", "3", "--series", "Shores" });
        QCOMPARE(desk.outcomes({ "1", "2", "3" }), "exported exported exported");
        QCOMPARE(readFile(foreign), "Mine.");
        QCOMPARE(readFile(annotated), "Annotated.");
        QVERIFY(!QFileInfo::exists(paths[0]) && desk.isSound());
    }

    void leavesACopyThatHasBecomeABookInPlace()
    {
        const Reader desk;
        desk.shelve({ epub() });
        desk.shelf({ "edit", "1", "--title", "First" });
        QCOMPARE(desk.add({ "--in-place", desk.send().column("path").value(0) }), "imported");
        desk.shelf({ "edit", "1", "--title", "Second" });
        QCOMPARE(desk.outcomes({ "1" }), "exported");
        QVERIFY(desk.isSound());
    }

    void aChangedOrMissingBookFailsAlone()
    {
        const Reader desk;
        desk.shelve({ pdf({ "Dunes" }), pdf({ "Reeds" }), pdf({ "Tides" }) });
        QCOMPARE(desk.outcomes({ "1" }), "exported");
        desk.shelf({ "edit", "1", "--title", "Sands" });
        desk.write("shelf/PDF/Example Author - Sands.pdf", pdf({ "Other" }));
        QVERIFY(QFile::remove(desk.listed("path")[1]));
        QCOMPARE(desk.outcomes({ "--dry-run" }), "failed failed exported");
        QCOMPARE(desk.outcomes(), "failed failed exported");
        QCOMPARE(readFile(desk.device + "/Example Author/Dunes.pdf"), pdf({ "Dunes" }));
    }

    void anAudiobookBecomesAFolder_data()
    {
        QTest::addColumn<bool>("isZipped");
        QTest::newRow("packed") << false;
        QTest::newRow("zipped") << true;
    }

    void anAudiobookBecomesAFolder()
    {
        QFETCH(bool, isZipped);
        const Reader desk;
        Parts parts = { { "cover.png", png(60, 90) } };
        for (const int number : { 1, 2, 10 })
            parts.append({ QByteArray::number(number) + ".mp3",
                           albumTrack("Told", number, { { "TCON", "Audiobook" } }) });
        desk.add({ isZipped ? desk.write("Told.zab", zip(parts)) : desk.unpack("Told", parts) });
        desk.shelf({ "edit", "1", "--title", "Erzählt", "--author", "Ilse Varnow" });
        const Run result = desk.send();
        QCOMPARE(result.column("reason"), QStringList(""));
        const QString folder = desk.device + "/Ilse Varnow/Erzählt";
        const QStringList tracks = filesBelow(folder).filter(".mp3");
        QCOMPARE(filesBelow(folder), tracks + QStringList({ "Erzählt.m3u", "cover.png" }));
        QVERIFY(readFile(folder + '/' + tracks.value(2)).endsWith(parts[3].data.right(9000)));
        QCOMPARE(QString(readFile(folder + "/Erzählt.m3u")).split('\n').filter(".mp3"), tracks);

        const Desk other;
        other.add({ folder });
        QCOMPARE(other.listed("title"), QStringList("Erzählt"));
        QCOMPARE(other.shelf({ "list" }).json()[0]["authors"], QJsonArray({ "Ilse Varnow" }));

        desk.shelf({ "edit", "1", "--language", "de" });
        QCOMPARE(desk.outcomes(), "exported");
        QCOMPARE(desk.outcomes(), "unchanged");
        const QString marks = desk.write("device/Ilse Varnow/Erzählt/.bookmarks", "1:02");
        desk.shelf({ "edit", "1", "--language", "fr" });
        QCOMPARE(desk.outcomes(), "skipped");
        QCOMPARE(readFile(marks), "1:02");
        QCOMPARE(readFile(desk.send({ "--as-is" }).column("path").value(0)),
                 readFile(desk.listed("path")[0]));
    }

    void aSmallDeviceTakesWhatFits()
    {
        const Reader desk;
        desk.shelve({ epub({ "Dunes" }),
                      zip(with(comicParts(), { "03.png", png() + zeros(90'000) })),
                      epub({ "Tides" }) });
        const Run result =
                desk.send({}, fault("small") << "FAULT_FILE=" + desk.device << "FAULT_ROOM=50000");
        QCOMPARE(result.column("outcome").join(' '), "exported failed exported");
        QVERIFY(result.status == 1 && result.errors.contains("No space"));
        QCOMPARE(desk.outcomes(), "unchanged exported unchanged");
    }

    void aBookTooLargeForTheDeviceFailsAlone()
    {
        const Reader desk;
        desk.shelve({ zip(with(comicParts(), { "03.png", png() + zeros(90'000) })), epub() });
        QProcess limited;
        limited.start("sh",
                      { "-c", R"(ulimit -f 40; exec "$0" export --shelf "$1" --to "$2")",
                        programPath("readium-shelf"), desk.root, desk.device });
        QVERIFY(limited.waitForFinished());
        const QByteArray lines = limited.readAll();
        QVERIFY2(lines.contains("export to could not be written to: File too large"), lines);
        QCOMPARE(desk.copies(), QStringList("Example Author/Salt Marsh.epub"));
    }

    void aCopyIsWholeOrAbsent_data()
    {
        QTest::addColumn<QString>("kind");
        for (const char *kind : { "kill", "full", "once" })
            QTest::newRow(kind) << kind;
    }

    void aCopyIsWholeOrAbsent()
    {
        QFETCH(QString, kind);
        const Reader desk;
        desk.shelve({ epub({ "Dunes" }), mobi({ "Reeds" }), pdf({ "Tides" }) });
        desk.shelf({ "edit", "1", "--title", "Sands" });
        const int calls = changesIn(desk.send({}, fault("kill", 0)));
        QMap<QString, QByteArray> whole;
        for (const QString &name : desk.copies())
            whole.insert(name, readFile(desk.device + '/' + name));
        QVERIFY(calls > 8 && whole.size() == 3);
        for (int call = 1; call <= calls; ++call) {
            QVERIFY(QDir(desk.device).removeRecursively());
            const Run harmed = desk.send({}, fault(kind, call));
            for (const QString &name : desk.copies())
                QCOMPARE(readFile(desk.device + '/' + name), whole.value(name, "none"));
            if (kind != "kill") {
                QCOMPARE(harmed.column("outcome").count("exported"), desk.copies().size());
                QCOMPARE(harmed.status == 0, desk.copies().size() == 3);
            }
            QCOMPARE(desk.send().status, 0);
            QCOMPARE(filesBelow(desk.device), QStringList(".readium-export.jsonl") + whole.keys());
        }
    }

    void oneExportWritesToAFolderAtATime()
    {
        const Reader desk;
        desk.shelve({ epub() });
        Importer::Shelf shelf(desk.root);
        QVERIFY(shelf.open(Importer::Shelf::Mode::Existing));
        Run second;
        QCOMPARE(Importer::exportBooks(
                         shelf, shelf.books(), { desk.device }, [](const auto &) {},
                         [&](int) { second = desk.send(); }, nullptr),
                 "");
        QVERIFY2(second.status == 1 && second.errors.contains("Another export"), second.errors);
    }

    void anUnpluggedDeviceIsNotMadeAgain()
    {
        const Reader desk;
        desk.shelve({ epub({ "Dunes" }), epub({ "Reeds" }), epub({ "Tides" }) });
        Importer::Shelf shelf(desk.root);
        QVERIFY(shelf.open(Importer::Shelf::Mode::Existing));
        const QString error = Importer::exportBooks(
                shelf, shelf.books(), { desk.device },
                [](const Importer::ExportResult &result) {
                    QVERIFY(result.outcome == Importer::ExportResult::Outcome::Failed);
                },
                [&](int) { QDir(desk.device).removeRecursively(); }, nullptr);
        QVERIFY2(error.contains("could not be written to"), qPrintable(error));
        QVERIFY(!QFileInfo::exists(desk.device));
        QCOMPARE(desk.outcomes(), "exported exported exported");
    }
};

REGISTER_TEST(ExportTest)
#include "tst_export.moc"
