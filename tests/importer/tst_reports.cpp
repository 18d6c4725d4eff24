// People and scripts delete what is called imported or duplicate. That must never cost the only
// copy.

#include "drops.h"
#include "import/import.h"
#include "support/longsamples.h"
#include "watch/arrivals.h"

using namespace Drops;

class ReportsTest : public QObject
{
    Q_OBJECT

    static QJsonObject lineOn(const Run &run, const QString &name)
    {
        for (const QJsonObject &line : run.json()) {
            if (line["path"].toString().endsWith('/' + name))
                return line;
        }
        return {};
    }

    static QString verdictOn(const Run &run, const QString &name)
    {
        const QJsonObject line = lineOn(run, name);
        return (line["outcome"].toString() + ' ' + line["reasonKey"].toString()).trimmed();
    }

    /// Runs \a arguments while the shelf's \a folder cannot be written to.
    static Run withLocked(const Desk &desk, const QString &folder, const QStringList &arguments)
    {
        const QString path = desk.root + '/' + folder;
        const QFile::Permissions usual = QFile::permissions(path);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::ExeOwner);
        Run result = desk.shelf(arguments, fault("user"));
        QFile::setPermissions(path, usual);
        return result;
    }

private Q_SLOTS:
    void aBooksOwnFileIsNoDuplicate()
    {
        const Desk desk;
        desk.add({ desk.write("in/a.epub", epub()), desk.write("b.mobi", mobi({ "Tides" })) });
        QVERIFY(QFile::remove(desk.path("b.mobi")));
        QVERIFY(QFile::rename(desk.listed("path")[1], desk.root + "/MOBI/mine.mobi"));
        const Run result = desk.shelf({ "add", desk.path() });
        QCOMPARE(lineOn(result, "mine.mobi")["outcome"], "skipped");
        QCOMPARE(verdictOn(result, "a.epub"), "duplicate duplicate");
        QCOMPARE(verdictOn(result, "Example Author - Salt Marsh.epub"), "skipped own-file");

        const QString kept = desk.write("kept.pdf", pdf());
        QCOMPARE(desk.add({ "--in-place", kept, kept }), "imported skipped");
        QCOMPARE(desk.add({ "--in-place", kept }), "skipped");
        QCOMPARE(desk.add({ "--in-place", desk.write("copy.pdf", pdf()) }), "duplicate");
    }

    void aTrackThatGoesOnReplacesItsStart()
    {
        const Desk desk;
        desk.write("watched/old.txt", "x");
        Importer::Arrivals arrivals(desk.path("watched"));
        const auto watch = [&] {
            QStringList paths;
            for (int look = 0; look <= Importer::Arrivals::looksForSet; ++look)
                paths += arrivals.look();
            QList<Candidate> candidates = Importer::discoverAll(paths);
            for (Candidate &candidate : candidates)
                candidate = accepted(candidate);
            const Importer::CancelFlag never = false;
            Importer::importCandidates(desk.root, candidates, { .replacesShorter = true }, never,
                                       [](const auto &) {});
        };
        watch();
        const QByteArray whole = longMp3(400, 0);
        desk.write("watched/talk.mp3", whole.left(whole.size() / 2));
        watch();
        QCOMPARE(desk.shelf({ "edit", "1", "--title", "Mine" }).status, 0);
        desk.write("watched/talk.mp3", whole);
        watch();
        QCOMPARE(desk.listed("title"), QStringList("Mine"));
        QCOMPARE(readFile(desk.listed("path")[0]), whole);
        QCOMPARE(desk.books().size(), 1);
        QVERIFY(desk.isSound());
        desk.shelf({ "undo" });
        QCOMPARE(desk.listed("id"), QStringList());
    }

    void anIndexIsOnlyListed()
    {
        const auto djvu = [](const QByteArray &form) {
            return "AT&TFORM" + be<4>(form.size()) + form;
        };
        const QByteArray index = djvu("DJVMDIRM" + be<4>(4) + '\1' + be<2>(2) + '\1');
        const Desk desk;
        desk.write("in/index.djvu", index);
        for (const char page : { '1', '2' })
            desk.write(QString("in/p%1.djvu").arg(page),
                       djvu("DJVUINFO" + be<4>(10) + QByteArray(10, page)));
        const Run result = desk.shelf({ "add", "--force", desk.path("in") });
        QCOMPARE(result.column("reason").filter("no copy").size(), 3);

        const Desk other;
        QVERIFY(other.shelf({ "add", "--force", other.write("index.djvu", index) })
                        .column("reason")
                        .value(0)
                        .contains("None of its pages"));
    }

    void aCoverBesideABookIsKeptWhole()
    {
        const Desk desk;
        const QByteArray scan = png(900, 1400);
        desk.write("in/Deed.epub", epub());
        desk.write("in/cover.png", scan);
        desk.write("in/metadata.opf", opf("<dc:title>Deed</dc:title>"));
        const Run rehearsal = desk.shelf({ "add", "--dry-run", desk.path("in") });
        const Run result = desk.shelf({ "add", desk.path("in") });
        QCOMPARE(readFile(desk.listed("fullCoverPath").value(0)), scan);
        QCOMPARE(verdictOn(result, "cover.png"), "imported");
        QCOMPARE(verdictOn(result, "metadata.opf"), "imported sidecar-read");
        QCOMPARE(rehearsal.column("reasonKey"), result.column("reasonKey"));
        QCOMPARE(desk.add({ desk.path("in") }), "duplicate duplicate duplicate");
        QVERIFY(desk.isSound());

        // Its original is still there, so it is deleted as the book's copy is.
        const QStringList trashed = filesBelow(QDir::homePath());
        QCOMPARE(desk.shelf({ "undo" }).status, 0);
        QCOMPARE(filesBelow(desk.root), QStringList("shelf.sqlite"));
        QCOMPARE(filesBelow(QDir::homePath()), trashed);
    }

    void aSidecarThatCameLaterIsNoDuplicate_data()
    {
        QTest::addColumn<Parts>("book");
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        const Parts one = { { "a.epub", epub() } };
        QTest::newRow("cover") << one << "cover.png" << png(60, 90);
        QTest::newRow("opf") << one << "metadata.opf" << opf("<dc:title>Deed</dc:title>");
        QTest::newRow("ComicInfo") << series("%1.png", { 1, 2, 3, 4, 5, 6 }) << "ComicInfo.xml"
                                   << QByteArray("<ComicInfo><Title>Deed</Title></ComicInfo>");
    }

    void aSidecarThatCameLaterIsNoDuplicate()
    {
        QFETCH(Parts, book);
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        const Desk desk;
        desk.add({ "--force", desk.unpack("in", book) });
        desk.write("in/" + name, bytes);
        const Run result = desk.shelf({ "add", "--force", desk.path("in") });
        QCOMPARE(verdictOn(result, name), "skipped sidecar-unused");
        QCOMPARE(result.column("outcome").count("duplicate"), book.size());
    }

    void aDoubtfulTrackIsNamed()
    {
        const Desk desk;
        for (const char *number : { "1", "2", "3" }) {
            const QByteArray bytes =
                    id3({ { "TALB", "Told" }, { "TRCK", number } }) + longMp3(200, 0);
            desk.write(QString("in/%1.mp3").arg(number),
                       number[0] == '2' ? bytes.chopped(200) : bytes);
        }
        const Run result = desk.shelf({ "add", "--force", desk.path("in") });
        QVERIFY2(result.column("reason")[0].contains("2.mp3"), result.output);
        QCOMPARE(verdictOn(result, "2.mp3"), "imported maybe-damaged");
    }

    void aCoverThatCannotBeStoredFailsItsEdit()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        const QByteArray before = desk.shelf({ "list" }).output;
        const Run result = withLocked(
                desk, "Covers",
                { "edit", "1", "--title", "New", "--cover", desk.write("c", png(8, 4)) });
        QCOMPARE(result.column("outcome"), QStringList("failed"));
        QCOMPARE(desk.shelf({ "list" }).output, before);
        QVERIFY(desk.isSound());
    }

    void anEditSaysWhatItDid()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        const Run renamed = withLocked(desk, "EPUB", { "edit", "1", "--title", "New" });
        QCOMPARE(renamed.column("outcome"), QStringList("edited"));
        QVERIFY(renamed.column("reason")[0].contains("keeps its name"));
        QCOMPARE(desk.listed("title"), QStringList("New"));
        QVERIFY(desk.isSound());

        const Run numbered = desk.shelf({ "edit", "1", "--series-index", "3" });
        QCOMPARE(numbered.column("outcome"), QStringList("failed"));
        QVERIFY(numbered.column("reason")[0].contains("no series"));
    }

    void aRemovalSaysThatTheFileWasNotFound()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub()) });
        QVERIFY(QFile::rename(desk.listed("path")[0], desk.root + "/EPUB/mine.epub"));
        QVERIFY(desk.shelf({ "remove", "1" }).column("reason").value(0).contains("not found"));
        QCOMPARE(desk.books(), QStringList("EPUB/mine.epub"));
    }

    void whatAKilledDryRunLeftIsSwept()
    {
        const Desk desk;
        const QString book = desk.unpack("in", epubParts());
        QVERIFY(QDir().mkpath(desk.path("tmp")));
        const QStringList temporary("TMPDIR=" + desk.path("tmp"));
        const int calls =
                changesIn(desk.shelf({ "add", "--dry-run", book }, fault("kill", 0) + temporary));
        QCOMPARE(desk.shelf({ "add", "--dry-run", book },
                            fault("kill", std::max(calls - 1, 1)) + temporary)
                         .status,
                 -1);
        QVERIFY(!filesBelow(desk.path("tmp")).isEmpty());
        desk.shelf({ "add", desk.write("b", mobi()) }, temporary);
        QCOMPARE(filesBelow(desk.path("tmp")), QStringList());
    }

    void theTrashKnowsWhereABookWas()
    {
        const Desk desk;
        desk.add({ desk.write("a", epub({ "100%41 Wöol" })) });
        const QString path = desk.listed("path").value(0);
        QVERIFY(QFile::remove(desk.path("a")));
        QCOMPARE(desk.shelf({ "remove", "1" }).column("outcome"), QStringList("trashed"));
        const QByteArray record = readFile(QDir::homePath() + "/.local/share/Trash/info/"
                                           + path.section('/', -1) + ".trashinfo");
        QVERIFY2(record.contains("\nPath=" + QUrl::toPercentEncoding(path, "/") + '\n'), record);
    }

    void aForcedBookKeepsItsDamage()
    {
        const Desk desk;
        const QByteArray whole = zip(with(epubParts(), { "book/long.txt", noise(9000) }));
        desk.add({ "--force", desk.write("cut.epub", whole.chopped(3000)) });
        desk.add({ desk.write("whole.epub", whole) });
        QCOMPARE(desk.listed("damage"), QStringList({ "truncated", "" }));
    }

    void aSummaryCountsWorksAndFiles()
    {
        const Desk desk;
        const QStringList paths = { desk.write("a.epub", epub()), desk.write("b.mobi", mobi()),
                                    desk.write("c.epub", epub()), desk.write("d.bin", "none") };
        Importer::ImportSummary summary;
        const Importer::CancelFlag never = false;
        Importer::importCandidates(desk.root, Importer::discoverAll(paths), {}, never,
                                   [&](const QList<Importer::ImportResult> &results) {
                                       for (const Importer::ImportResult &result : results)
                                           summary.add(result);
                                   });
        QCOMPARE(QList<int>({ int(summary.works.size()), summary.imported, summary.alreadyThere,
                              summary.leftOut, summary.failed }),
                 QList<int>({ 1, 2, 1, 1, 0 }));
    }
};

REGISTER_TEST(ReportsTest)
#include "tst_reports.moc"
