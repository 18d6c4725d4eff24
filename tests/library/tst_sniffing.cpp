// The sources of content, the context, custom sniffers and futures.

#include "common.h"

#include <QtConcurrent/QtConcurrentRun>
#include <QtCore/QBuffer>
#include <QtCore/QSemaphore>

class SniffingTest : public QObject
{
    Q_OBJECT

    struct Pipe : QIODevice
    {
        qint64 writeData(const char *, qint64) override { return -1; }
        [[nodiscard]] bool isSequential() const override { return true; }
        qint64 readData(char *data, qint64 most) override
        {
            const QByteArray bytes = rest.left(most);
            std::copy(bytes.begin(), bytes.end(), data);
            rest.remove(0, bytes.size());
            return bytes.size();
        }
        QByteArray rest;
    };

    static MediaType notes(SnifferContext &context)
    {
        const bool isMine = context.hasFileExtension("notes") || context.xmlRootName() == "notes";
        return isMine ? MediaType("application/x.notes+xml", "Notes", "notes") : MediaType();
    }

private Q_SLOTS:
    void cleanup() { MediaType::setSniffers(Sniffers::defaults()); }

    void asksForBytesOnce()
    {
        int calls = 0;
        QCOMPARE(MediaType::ofBytes([&calls] { return ++calls, pdf(); }), MediaType::pdf());
        QCOMPARE(calls, 1);
    }

    void readsFilesAndFolders()
    {
        const Scratch scratch;
        QCOMPARE(MediaType::ofFile(scratch.write("book", epub())), MediaType::epub());
        QCOMPARE(MediaType::ofFile(scratch.write("book.pdf", epub())), MediaType::pdf());
        QCOMPARE(MediaType::ofFile(scratch.path("absent.cbz")), MediaType::cbz());
        QVERIFY(!MediaType::ofFile(scratch.path("absent")).isValid());
        scratch.unpack("unpacked", epubParts());
        QCOMPARE(MediaType::ofFile(scratch.path("unpacked")), MediaType::epub());
    }

    void leavesADeviceWhereItWas()
    {
        QBuffer buffer;
        buffer.setData(epub());
        QCOMPARE(MediaType::ofDevice(&buffer), MediaType::epub());
        QVERIFY(!buffer.isOpen());
        buffer.open(QIODevice::ReadOnly);
        buffer.seek(7);
        QCOMPARE(MediaType::ofDevice(&buffer), MediaType::epub());
        QCOMPARE(buffer.pos(), 7);
        QCOMPARE(inspectDevice(nullptr).problem(), Problem::Unreadable);
    }

    void takesNothingFromASequentialDevice()
    {
        Pipe pipe;
        pipe.rest = zip(pages());
        pipe.open(QIODevice::ReadOnly);
        QCOMPARE(MediaType::ofDevice(&pipe), MediaType::cbz());
        QCOMPARE(pipe.readAll(), zip(pages()));
    }

    void contextHoldsTheHints()
    {
        SnifferContext context(
                { { "nonsense", "text/html", "text/plain; charset=utf-16" }, { ".EPUB" } });
        QVERIFY(context.hasMediaType("TEXT/plain"));
        QVERIFY(!context.hasMediaType("text/html;charset=utf-8"));
        QVERIFY(context.hasFileExtension({ "pdf", "Epub" }));
        QVERIFY(!context.hasFileExtension("pub"));
        QVERIFY(context.encoding() == QStringConverter::Utf16);
        QVERIFY(!context.hasContent());
        QVERIFY(context.contentAsString().isNull());
        QVERIFY(!context.stream());
    }

    void contextGivesEachView()
    {
        QCOMPARE(SnifferContext::fromBytes("\xe9t\xe9", typeHint("a/b;charset=iso-8859-1"))
                         .contentAsString(),
                 "été");
        auto feed = SnifferContext::fromBytes("\n\n" + opdsFeed());
        QCOMPARE(feed.contentAsXml().documentElement().localName(), "feed");
        QCOMPARE(feed.xmlRootNamespace(), "http://www.w3.org/2005/Atom");
        QVERIFY(feed.contentAsJson().isNull());
        QVERIFY(!feed.contentAsArchive().isValid());
        QCOMPARE(SnifferContext::fromBytes("{\"a\": [1,],} junk").contentAsJson()["a"][0].toInt(),
                 1);
        QCOMPARE(SnifferContext::fromBytes(named("divina.json"))
                         .contentAsManifest()
                         .readingOrder()
                         .size(),
                 1);

        const Scratch scratch;
        auto book = SnifferContext::fromFile(scratch.write("book", epub()));
        QCOMPARE(book.readFileSignature(2), "PK");
        QCOMPARE(book.read(30, 8), "mimetype");
        QCOMPARE(book.read(epub().size() + 1, 8), "");
        QCOMPARE(book.stream()->readAll(), epub());
        book.close();
        QCOMPARE(book.contentAsArchive().read("mimetype").value_or(""), "application/epub+zip");
    }

    void theDomExpandsNoEntityAndLoadsNothing()
    {
        const Scratch scratch;
        const QByteArray secret =
                QUrl::fromLocalFile(scratch.write("secret", "hidden")).toEncoded();
        auto context =
                SnifferContext::fromBytes("<!DOCTYPE a [<!ENTITY b 'grown'><!ENTITY c SYSTEM '"
                                          + secret + "'>]><a>&b;&c;</a>");
        QCOMPARE(context.xmlRootName(), "a");
        const QString text = context.contentAsXml().toString();
        QVERIFY(!text.contains("grown") && !text.contains("hidden"));
    }

    void customSniffersBeatGenericAnswers()
    {
        const QByteArray bytes = named("data.xml");
        QCOMPARE(MediaType::ofBytes(bytes, {}, MediaType::sniffers() << notes).name(), "Notes");
        QCOMPARE(MediaType::ofBytes(bytes), MediaType::xml());
        MediaType::addSniffer(notes);
        QCOMPARE(MediaType::ofBytes(bytes).name(), "Notes");
        QCOMPARE(MediaType::of(extensionHint("notes")).name(), "Notes");
        QCOMPARE(inspectBytes(bytes).mediaType().name(), "Notes");
        QCOMPARE(inspectBytes(pdf(), extensionHint("notes")).mediaType(), MediaType::pdf());
    }

    void removingASnifferRemovesItsRule()
    {
        QCOMPARE(MediaType::ofBytes(epub(), {},
                                    Sniffers::without(Sniffers::defaults(), Sniffers::epub)),
                 MediaType::zip());
        QVERIFY(!MediaType::ofBytes(pdf(), {}, {}).isValid());
    }

    void sniffsWhileSniffersAreRegistered()
    {
        std::atomic<bool> isDone = false;
        QThreadPool pool;
        pool.setMaxThreadCount(4);
        QList<QFuture<bool>> readers;
        for (int thread = 0; thread < 4; ++thread) {
            readers.append(QtConcurrent::run(&pool, [&isDone] {
                bool isRight = true;
                for (int round = 0; round < 5 || !isDone; ++round) {
                    for (const Sample &sample : all().first(25))
                        isRight = isRight
                                && inspectBytes(sample.bytes).mediaType().toString() == sample.type;
                }
                return isRight;
            }));
        }
        for (int round = 0; round < 5000; ++round) {
            MediaType::addSniffer([owned = QString::number(round)](SnifferContext &context) {
                return context.hasFileExtension(owned) ? MediaType::text() : MediaType();
            });
            if (round % 20 == 0)
                MediaType::setSniffers(Sniffers::defaults());
        }
        isDone = true;
        for (const QFuture<bool> &reader : std::as_const(readers))
            QVERIFY(reader.result());
    }

    void futuresRunOnTheChosenPool()
    {
        QThreadPool pool;
        std::atomic<bool> isOnPool = false;
        const SnifferList spy = { [&](SnifferContext &) {
            isOnPool = pool.contains(QThread::currentThread());
            return MediaType::text();
        } };
        QCOMPARE(await(MediaType::ofBytesAsync("a", {}, spy, &pool)), MediaType::text());
        QVERIFY(isOnPool);
        const Scratch scratch;
        QCOMPARE(await(MediaType::ofFileAsync(scratch.write("a", pdf()))), MediaType::pdf());
        QCOMPARE(await(inspectFileAsync(scratch.path("a"))).mediaType(), MediaType::pdf());
        QCOMPARE(await(inspectBytesAsync(fb2())).mediaType(), MediaType::fb2());
    }

    void manyFilesKeepTheirOrderAndReportProgress()
    {
        const Scratch scratch;
        QStringList paths;
        for (const Sample &sample : all())
            paths.append(scratch.write(QString::number(paths.size()), sample.bytes));
        QFuture<Inspection> future = inspectFiles(paths);
        future.waitForFinished();
        for (int index = 0; index < paths.size(); ++index)
            QCOMPARE(future.resultAt(index).mediaType().toString(), all()[index].type);
        QCOMPARE(future.progressValue(), paths.size());
        QCOMPARE(MediaType::ofFilesAsync(paths).resultAt(0), MediaType::epub());
    }

    void manyFilesCanBeCancelled()
    {
        QSemaphore started;
        QSemaphore gate;
        std::atomic<int> calls = 0;
        const SnifferList slow = { [&](SnifferContext &) {
            if (calls++ == 0) {
                started.release();
                gate.acquire();
            }
            return MediaType::text();
        } };
        QThreadPool pool;
        pool.setMaxThreadCount(1);
        QFuture<MediaType> future =
                MediaType::ofFilesAsync(QStringList(5000, "a"), {}, slow, &pool);
        started.acquire();
        future.cancel();
        gate.release();
        future.waitForFinished();
        QVERIFY(calls < 5000);
    }

    void aConsoleProgramGetsNoWarning()
    {
        QTest::failOnWarning(QRegularExpression("."));
        QCOMPARE(MediaType::ofBytes(pdf()), MediaType::pdf());
    }

    void aSnifferThatThrowsFailsThatCall()
    {
        const SnifferList onContent = SnifferList{ [](SnifferContext &context) -> MediaType {
                                          if (context.read(0, 4) == "%PDF")
                                              throw std::runtime_error("out of ink");
                                          return {};
                                      } }
                + Sniffers::defaults();
        const SnifferList always = { [](SnifferContext &) -> MediaType { throw 1; } };
        const Scratch scratch;
        const QStringList paths = { scratch.write("a", pdf()), scratch.write("b", epub()) };
        const QList<Inspection> verdicts = inspectFiles(paths, {}, onContent).results();
        QCOMPARE(verdicts.value(0).problem(), Problem::Unreadable);
        QVERIFY(verdicts.value(0).problemText().endsWith("out of ink"));
        QCOMPARE(verdicts.value(1).mediaType(), MediaType::epub());
        QVERIFY(!MediaType::ofFile(paths[0], extensionHint("mobi"), onContent).isValid());
        QVERIFY(!MediaType::of(extensionHint("pdf"), always).isValid());
        QCOMPARE(explainHints(extensionHint("pdf"), always).problem(), Problem::Unreadable);
        QCOMPARE(verifyFile(paths[1], {}, always).problem(), Problem::Unreadable);

        MediaType::setSniffers(onContent);
        FileScanner scanner;
        scanner.scan(paths);
        QTRY_VERIFY(!scanner.isBusy());
        QCOMPARE(scanner.done(), 2);
    }

    void aRuleThatWasNotAskedFindsNoFault()
    {
        for (const SnifferList &sniffers :
             { SnifferList{ Sniffers::pdf },
               Sniffers::without(Sniffers::defaults(), Sniffers::epub) }) {
            const Inspection verdict = inspectBytes(epub(), extensionHint("EPUB"), sniffers);
            QCOMPARE(verdict.problem(), Problem::None);
            QVERIFY(!verdict.isMismatch());
        }
        QCOMPARE(inspectBytes(mobi(), extensionHint("mobi"), { Sniffers::pdf }).problem(),
                 Problem::None);
        QCOMPARE(inspectBytes(mobi(), extensionHint("pdf"), { Sniffers::pdf }).problem(),
                 Problem::Corrupt);
        QCOMPARE(inspectBytes("\1\2", extensionHint("mobi")).problem(), Problem::Corrupt);
    }
};

REGISTER_TEST(SniffingTest)
#include "tst_sniffing.moc"
