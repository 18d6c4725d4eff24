#include "common.h"
#include "metadata/metadata.h"
#include "pdfs.h"

#include <QtConcurrent/QtConcurrentRun>

#include <csignal>

using namespace Importer;

class WorkersTest : public QObject
{
    Q_OBJECT

    /// The fields of /proc/ID/stat from the state on; none once the process is gone.
    static QByteArrayList statusOf(qint64 id)
    {
        const QByteArray line = readFile(QString("/proc/%1/stat").arg(id));
        const QByteArrayList fields = line.mid(line.lastIndexOf(')') + 2).split(' ');
        return line.contains("(readium-import-") && fields.first() != "Z" ? fields
                                                                          : QByteArrayList();
    }

    static QList<pid_t> workersOf(qint64 parent)
    {
        QList<pid_t> workers;
        for (const QString &name : QDir("/proc").entryList({ "[1-9]*" }, QDir::Dirs)) {
            if (statusOf(name.toInt()).value(1).toLongLong() == parent)
                workers.append(name.toInt());
        }
        return workers;
    }

    /// Waits for a worker of \a parent to be well into a long job. 0 if none ever is.
    static pid_t busyWorkerOf(qint64 parent)
    {
        // A second of its own time, which is more than a start takes under a sanitizer.
        constexpr int ticks = 100;
        QHash<pid_t, int> first;
        pid_t busy = 0;
        const auto find = [&] {
            for (const pid_t worker : workersOf(parent)) {
                const int used = statusOf(worker).value(11).toInt();
                first.insert(worker, first.value(worker, used));
                if (used - first[worker] >= ticks)
                    busy = worker;
            }
            return busy != 0;
        };
        return QTest::qWaitFor(find, 60'000) ? busy : 0;
    }

    static void startAdding(QProcess &process, const Desk &desk, const QString &path)
    {
        process.start(programPath("readium-shelf"),
                      { "add", "--json", "--shelf", desk.root, path });
        process.waitForStarted();
    }

    static QByteArray hugeProgressiveJpeg()
    {
        QByteArray bytes = jpeg();
        const qsizetype frame = bytes.indexOf("\xff\xc0");
        return bytes.replace(frame + 1, 1, "\xc2")
                .replace(frame + 5, 4, be<2>(12'000) + be<2>(8'000));
    }

    Scratch m_scratch;
    QString m_endless = m_scratch.write("endless.pdf", endlessPdf());

private Q_SLOTS:
    void init()
    {
        if (!QFile::exists("/proc/self/stat"))
            QSKIP("The workers are found through /proc.");
        qputenv("READIUM_WORKER_MILLISECONDS", "600000");
    }

    void oneWorkerServesBookAfterBook()
    {
        for (int round = 0; round < 20; ++round)
            QVERIFY(!decodePicture(png()).isNull());
        QCOMPARE(workersOf(QCoreApplication::applicationPid()).size(), 1);
    }

    void anEndlessPageCostsOnlyItsCover()
    {
        qputenv("READIUM_WORKER_MILLISECONDS", "1500");
        const BookMetadata book = readMetadata(m_endless, MediaType::pdf(), "a.pdf");
        QCOMPARE(book.title, "Endless Curves");
        QVERIFY(book.cover.isNull());
        QVERIFY(book.note.contains("took too long"));
        QVERIFY(!decodePicture(png()).isNull());
    }

    void aHugePictureCostsOnlyItsCover()
    {
        const QString path = m_scratch.write(
                "huge.cbz", zip(with(comicParts(), { "0.jpg", hugeProgressiveJpeg() })));
        const BookMetadata book = readMetadata(path, MediaType::cbz(), "a.cbz");
        QCOMPARE(book.title, "Salt Marsh");
        QVERIFY(book.cover.isNull());
        QVERIFY(book.note.contains("too large"));
    }

    void memoryIsLimited()
    {
        if (!canMeasureMemory())
            QSKIP("A sanitizer needs more than the limit.");
        // XMP that unpacks to 1 GiB, from runs of runs.
        const QByteArray runs = QByteArray("\x81\x81").repeated(1 << 17);
        const QByteArray xmp =
                pdfStream(runs).replace(0, 2, "<< /Filter [/RunLengthDecode /RunLengthDecode]");
        const QString path = m_scratch.write(
                "bomb.pdf", pdfOf("/Title (Small)", "", "/Metadata 6 0 R", { xmp }));
        QVERIFY(!readMetadata(path, MediaType::pdf(), "a.pdf").title.isEmpty());
        QVERIFY(!decodePicture(png()).isNull());
        for (const pid_t worker : workersOf(QCoreApplication::applicationPid())) {
            QVERIFY(readFile(QString("/proc/%1/limits").arg(worker)).contains(" 536870912 "));
            QVERIFY(peakBytesOf(worker) < qint64(600) << 20);
        }
    }

    void cancellingEndsTheWorker()
    {
        CancelFlag cancelled = false;
        const auto book = QtConcurrent::run([&] {
            return describeBook({ m_endless, MediaType::pdf(), "a.pdf" }, &cancelled);
        });
        const pid_t worker = busyWorkerOf(QCoreApplication::applicationPid());
        cancelled = true;
        QVERIFY(worker != 0);
        QCOMPARE(await(book).title, "a");
        QTRY_VERIFY(statusOf(worker).isEmpty());
    }

    void everyBookArrivesWhenWorkersAreKilled()
    {
        const Desk desk;
        desk.write("in/0.pdf", endlessPdf());
        QStringList titles = { "Endless Curves" };
        for (int number = 1; number <= 12; ++number) {
            titles.append(QString("Tide %1").arg(number));
            desk.write(QString("in/%1.pdf").arg(number), pdf({ titles.last().toUtf8() }));
        }
        QProcess import;
        startAdding(import, desk, desk.path("in"));
        // The endless book gets a second worker, and no third.
        QVERIFY(busyWorkerOf(import.processId()) != 0);
        for (const pid_t worker : workersOf(import.processId()))
            kill(worker, SIGKILL);
        // Only once the others are done is a busy worker sure to be that book's.
        QTRY_COMPARE(desk.listed("id").size(), 12);
        const pid_t second = busyWorkerOf(import.processId());
        QVERIFY(second != 0);
        kill(second, SIGKILL);
        QVERIFY(import.waitForFinished(60'000));
        QCOMPARE(import.exitCode(), 0);
        QCOMPARE(import.readAllStandardError(), "");

        QStringList listed = desk.listed("title");
        listed.sort();
        titles.sort();
        QCOMPARE(listed, titles);
        QCOMPARE(desk.listed("coverPath").count(QString()), 1);
    }

    void aWorkerIgnoresCtrlCAndDiesWithItsParent()
    {
        const Desk desk;
        QProcess import;
        startAdding(import, desk, m_endless);
        const pid_t worker = busyWorkerOf(import.processId());
        QVERIFY(worker != 0);
        kill(worker, SIGINT);
        QCOMPARE(busyWorkerOf(import.processId()), worker);
        import.kill();
        import.waitForFinished();
        QTRY_VERIFY(statusOf(worker).isEmpty());
    }

    void readyBooksDoNotWaitForASlowOneAndCtrlCKeepsThem()
    {
        const Desk desk;
        desk.write("in/A.pdf", endlessPdf());
        for (const char *title : { "B", "C", "D" })
            desk.write(QString("in/") + title + ".epub", epub({ title }));
        QProcess import;
        startAdding(import, desk, desk.path("in"));
        QTRY_COMPARE_WITH_TIMEOUT(desk.listed("id").size(), 3, 60'000);
        QCOMPARE(import.state(), QProcess::Running);
        kill(pid_t(import.processId()), SIGINT);
        QVERIFY(import.waitForFinished());
        QCOMPARE(import.exitCode(), 1);
        QCOMPARE(import.readAllStandardOutput().count("\"imported\""), 3);
        QVERIFY(desk.isSound());
    }

    void aMissingWorkerIsNamed()
    {
        const Desk desk;
        QVERIFY(QFile::copy(programPath("readium-shelf"), desk.path("readium-shelf")));
        const Run added = run(desk.path("readium-shelf"),
                              { "add", "--shelf", desk.root, desk.write("Knots.epub", epub()) });
        QCOMPARE(added.status, 0);
        QCOMPARE(desk.listed("title"), QStringList("Knots"));
        QVERIFY(added.output.contains("readium-import-worker"));
    }
};

REGISTER_TEST(WorkersTest)
#include "tst_workers.moc"
