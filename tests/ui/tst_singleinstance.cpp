#include "support/testing.h"
#include "ui/desktop/singleinstance.h"

#include <ReadiumMime/Path>

#include <QtConcurrent/QtConcurrentRun>

using namespace Importer;
using namespace Testing;

class SingleInstanceTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Scratch> m_scratch;

    [[nodiscard]] QString shelf() const { return m_scratch->path("shelf"); }
    [[nodiscard]] QStringList runtimeFiles() const
    {
        return QDir(m_scratch->path("run")).entryList(QDir::Files | QDir::System);
    }
    void startImporter(QProcess &process) const
    {
        process.start(programPath("readium-importer"), { "--shelf", shelf() });
    }

private Q_SLOTS:
    void init()
    {
        m_scratch = std::make_unique<Scratch>();
        QVERIFY(QDir().mkdir(m_scratch->path("run"),
                             QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner));
        qputenv("XDG_RUNTIME_DIR", m_scratch->path("run").toLocal8Bit());
    }

    void aLaterStartGoesToTheWindowOfItsShelf()
    {
        SingleInstance first;
        const QSignalSpy launched(&first, &SingleInstance::launched);
        QVERIFY(!first.handOver(shelf(), {}));
        QVERIFY(!SingleInstance().handOver(m_scratch->path("other"), {}));

        QVERIFY(QFile::link(m_scratch->path(), m_scratch->path("link")));
        const Launch many = { QStringList(20'000, "/books/a book.epub"), "token" };
        QVERIFY(SingleInstance().handOver(m_scratch->path("link/shelf/"), many));
        QTRY_COMPARE(launched.size(), 1);
        QCOMPARE(launched[0][0].value<Launch>().inputs, many.inputs);
        QCOMPARE(launched[0][0].value<Launch>().activationToken, "token");
    }

    void followsTheWindowToAnotherShelf()
    {
        SingleInstance first;
        QVERIFY(!first.handOver(shelf(), {}));
        const QStringList before = runtimeFiles();
        first.listenForShelf(m_scratch->path("other"));
        QTRY_VERIFY(runtimeFiles().size() == 2 && !runtimeFiles().contains(before[1]));
        QVERIFY(SingleInstance().handOver(m_scratch->path("other"), {}));
        QVERIFY(!SingleInstance().handOver(shelf(), {}));
        first.listenForShelf({});
        QTRY_COMPARE(runtimeFiles(), QStringList());
    }

    void oneOfSeveralStartsAtOnceIsFirst()
    {
        std::array<SingleInstance, 6> starts;
        int received = 0;
        QThreadPool pool;
        pool.setMaxThreadCount(starts.size());
        QList<QFuture<bool>> handedOver;
        for (SingleInstance &start : starts) {
            connect(&start, &SingleInstance::launched, this, [&received] { ++received; });
            handedOver.append(
                    QtConcurrent::run(&pool, [&] { return start.handOver(shelf(), {}); }));
        }
        QCOMPARE(std::ranges::count_if(handedOver, [](auto &each) { return each.result(); }), 5);
        QTRY_COMPARE(received, 5);
    }

    void takesOverFromAWindowThatWasKilled()
    {
        QProcess window;
        startImporter(window);
        QTRY_COMPARE(runtimeFiles().size(), 2);
        QVERIFY(SingleInstance().handOver(shelf(), {}));
        window.kill();
        QVERIFY(window.waitForFinished());
        QCOMPARE(runtimeFiles().size(), 2);

        SingleInstance next;
        QVERIFY(!next.handOver(shelf(), {}));
        QVERIFY(SingleInstance().handOver(shelf(), {}));
    }

    void opensItsOwnWindowIfTheOtherNeverAnswers()
    {
        SingleInstance first;
        QVERIFY(!first.handOver(shelf(), {}));
        QVERIFY(QFile::remove(m_scratch->path("run/" + runtimeFiles().first())));
        QVERIFY(!SingleInstance().handOver(shelf(), {}, std::chrono::milliseconds(100)));
    }

#ifdef Q_OS_LINUX
    void relativePathsAndOddNamesSurvive()
    {
        SingleInstance first;
        const QSignalSpy launched(&first, &SingleInstance::launched);
        QVERIFY(!first.handOver(shelf(), {}));

        QProcess second;
        second.setWorkingDirectory(m_scratch->path());
        second.start("sh",
                     { "-c", R"sh(exec "$0" "$@" "$(printf 'caf\351.epub')")sh",
                       programPath("readium-importer"), "--shelf", "shelf", "a #1.pdf",
                       "file:///books/caf%E9%20%231.epub", "https://example.org/a.epub" });
        QVERIFY(second.waitForFinished());
        QCOMPARE(second.exitCode(), 0);
        QTRY_COMPARE(launched.size(), 1);
        const QString here = QDir(m_scratch->path()).canonicalPath();
        const QString odd = ReadiumMime::decodePath("/books/caf\xe9 #1.epub");
        QCOMPARE(launched[0][0].value<Launch>().inputs,
                 QStringList({ here + "/a #1.pdf", odd, "https://example.org/a.epub",
                               here + ReadiumMime::decodePath("/caf\xe9.epub") }));
    }
#endif
};

REGISTER_TEST(SingleInstanceTest)
#include "tst_singleinstance.moc"
