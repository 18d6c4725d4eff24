#include "common.h"

#include <csignal>

class PublicationWorkersTest : public QObject
{
    Q_OBJECT

    static QList<pid_t> workers()
    {
        QList<pid_t> found;
        for (const QString &name : QDir("/proc").entryList({ "[1-9]*" }, QDir::Dirs)) {
            const QByteArray line = readFile("/proc/" + name + "/stat");
            const QByteArrayList fields = line.mid(line.lastIndexOf(')') + 2).split(' ');
            if (line.contains("(readium-import-") && fields.first() != "Z"
                && fields.value(1).toLongLong() == QCoreApplication::applicationPid())
                found.append(name.toInt());
        }
        return found;
    }

    /// A reader whose worker is a script of these \a commands.
    PublicationReader readerWith(const QString &name, const QByteArray &commands) const
    {
        const QString path = m_scratch.write(name, "#!/bin/sh\n" + commands + '\n');
        QFile::setPermissions(path, QFile::ReadOwner | QFile::ExeOwner);
        PublicationReader reader;
        reader.setWorkerPath(path);
        return reader;
    }

    Scratch m_scratch;
    QString m_book = m_scratch.write("Knots.epub", epub());

private Q_SLOTS:
    void init()
    {
        if (!QFile::exists("/proc/self/stat"))
            QSKIP("The workers are found through /proc.");
        qunsetenv("READIUM_WORKER_MILLISECONDS");
    }

    void anEpubLoadsNoHeavyDecoder()
    {
        QVERIFY(PublicationReader().read(m_book).hasCover());
        const QByteArray libraries = readFile(QString("/proc/%1/maps").arg(workers().value(0)));
        QVERIFY(libraries.contains("libQt6Gui"));
        for (const char *name : { "libqpdf.so.", "libarchive", "libqtiff", "libqsvg" })
            QVERIFY2(!libraries.contains(name), name);
    }

    void eachBookGetsItsAnswerWhenTheWorkersAreKilled()
    {
        constexpr int count = 200;
        QStringList paths;
        for (int number = 0; number < count; ++number) {
            paths.append(m_scratch.write(QString("many/%1.epub").arg(number),
                                         epub({ "Tide " + QByteArray::number(number) })));
        }
        // Stopped workers take books and keep them, so the kill is sure to come in mid-read.
        QVERIFY(PublicationReader().readAsync(paths.first(20)).results().last().isValid());
        const QList<pid_t> victims = workers();
        QVERIFY(!victims.isEmpty());
        for (const pid_t worker : victims)
            kill(worker, SIGSTOP);
        const QFuture<Publication> books = PublicationReader().readAsync(paths);
        QTest::qWait(200);
        const bool wasRunning = books.isRunning();
        for (const pid_t worker : victims)
            kill(worker, SIGKILL);
        QVERIFY(wasRunning);

        QTRY_VERIFY_WITH_TIMEOUT(books.isFinished(), 60'000);
        QCOMPARE(books.resultCount(), count);
        QCOMPARE(books.progressValue(), count);
        QCOMPARE(books.progressMaximum(), count);
        for (int number = 0; number < count; ++number) {
            QCOMPARE(books.resultAt(number).title(), QString("Tide %1").arg(number));
            QVERIFY(books.resultAt(number).hasCover());
        }
    }

    void noBooksAreDoneAtOnce()
    {
        const QFuture<Publication> books = PublicationReader().readAsync(QStringList());
        QVERIFY(books.isFinished());
        QVERIFY(!books.isCanceled());
    }

    void cancellingEndsBooksThatAreStuck()
    {
        const QString mark = m_scratch.path("started");
        const PublicationReader reader =
                readerWith("stuck", ": >'" + mark.toUtf8() + "'; exec sleep 600");
        QFuture<Publication> books = reader.readAsync(QStringList(500, m_book));
        QTRY_VERIFY(QFile::exists(mark));
        books.cancel();
        QTRY_VERIFY_WITH_TIMEOUT(books.isFinished(), 20'000);
        QCOMPARE(books.resultCount(), 0);
        QCOMPARE(PublicationReader().read(m_book).title(), "Salt Marsh");
    }

    void anAppCanNameItsWorker()
    {
        const QString copy = m_scratch.path("helper");
        QVERIFY(QFile::copy(PublicationReader().workerPath(), copy));
        PublicationReader reader;
        reader.setWorkerPath(copy);
        QCOMPARE(reader.workerPath(), copy);
        QCOMPARE(reader.read(m_book).title(), "Salt Marsh");
    }

    void aMissingWorkerSaysSo()
    {
        PublicationReader reader;
        reader.setWorkerPath(m_scratch.path("none"));
        const Publication book = reader.read(m_book);
        QVERIFY(!book.isValid());
        QCOMPARE(book.error(), Error::NoWorker);
        QVERIFY(book.errorString().contains(m_scratch.path("none")));
        QCOMPARE(book.inspection().mediaType(), MediaType::epub());
    }

    void aCrashSaysSo()
    {
        const Publication book = readerWith("dying", "kill -KILL $$").read(m_book);
        QVERIFY(!book.isValid());
        QCOMPARE(book.error(), Error::Crash);
        QVERIFY(book.errorString().contains("crashed"));
        QCOMPARE(book.title(), "Knots");
    }

    void theTimeLimitSaysSo()
    {
        if (!has(Feature::QtPdf))
            QSKIP("The endless page is drawn by Qt PDF.");
        qputenv("READIUM_WORKER_MILLISECONDS", "1500");
        const Publication book = PublicationReader().read(m_scratch.write("a.pdf", endlessPdf()));
        QCOMPARE(book.error(), Error::TimeLimit);
        QVERIFY(!book.errorString().isEmpty());
        QVERIFY(!book.hasCover());
    }
};

REGISTER_TEST(PublicationWorkersTest)
#include "tst_workers.moc"
