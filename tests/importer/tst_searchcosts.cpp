// What a search reads and holds grows no faster than the drop.

#include "discovery/finders.h"
#include "drops.h"
#include "trees/parts.h"

using namespace Drops;

class SearchCostsTest : public QObject
{
    Q_OBJECT

private:
    static qint64 bytesReadBy(const QString &task)
    {
        return readFile("/proc/" + task + "/io").split('\n').value(0).mid(7).toLongLong();
    }

    /// By the programs that this one has waited for. It reads their status all the while itself.
    static qint64 bytesRead() { return bytesReadBy("self") - bytesReadBy("thread-self"); }

    /// Bytes that do not compress.
    static QByteArray noise(quint32 seed, qsizetype size)
    {
        QList<quint32> numbers(size / 4);
        QRandomGenerator(seed).fillRange(numbers.data(), numbers.size());
        return { reinterpret_cast<const char *>(numbers.constData()), size };
    }

    /// How many times the size of a tar.gz of \a files is read to add its \a books.
    static double passesOver(const Parts &files, int books, qint64 scratchRoom = 0)
    {
        const Desk desk;
        const QByteArray archive = gzip(tar(files));
        QStringList environment = { "TMPDIR=" + desk.unpack("tmp", { { "a" } }) };
        if (scratchRoom > 0)
            environment << fault("small") << "FAULT_FILE=" + desk.path("tmp")
                        << "FAULT_ROOM=" + QString::number(scratchRoom);
        const qint64 before = bytesRead();
        const Run added = desk.shelf({ "add", desk.write("a.tar.gz", archive) }, environment);
        const qint64 read = bytesRead() - before;
        return added.column("outcome").count("imported") == books
                ? double(read) / double(archive.size())
                : qInf();
    }

private Q_SLOTS:
    void initTestCase()
    {
        if (bytesReadBy("self") == 0)
            QSKIP("This system does not count the bytes that a process reads.");
    }

    void readsAnArchiveOfUnzippedBooksAFewTimes()
    {
        constexpr int books = 80;
        Parts files;
        for (int number = 0; number < books; ++number) {
            const QByteArray title = "Book " + QByteArray::number(number);
            files += prefixed(epubParts({ title })
                                      + Parts{ { "META-INF/a.bin", noise(number, 40'000) } },
                              title + '/');
        }
        const double passes = passesOver(files, books);
        QVERIFY2(passes < 20, qPrintable(QString::number(passes)));
    }

    void keepsAnArchiveOpenWhileOthersComeAndGo()
    {
        const Desk desk;
        const QByteArray archive =
                gzip(tar({ { "a.bin", noise(1, 2'000'000) }, { "b.txt", "Low water" } }));
        const BookPart large = { .path = desk.write("large.tar.gz", archive) };
        const ArchiveListing listing = listArchive(large, nullptr);
        for (int number = 0; number < 40; ++number) {
            const QString path = desk.write(QString("%1.zip").arg(number), zip({ { "a", "b" } }));
            QCOMPARE(listArchive({ .path = path }, nullptr).entries.size(), 1);
        }
        const qint64 before = bytesReadBy("self");
        QCOMPARE(listArchive(large, nullptr).entries.size(), listing.entries.size());
        QCOMPARE_LT(bytesReadBy("self") - before, archive.size() / 2);
    }

    void readsALibraryAFewTimesWithLittleScratchRoom_data()
    {
        QTest::addColumn<qint64>("room");
        QTest::newRow("room for all") << qint64(200'000'000);
        QTest::newRow("room for a part") << qint64(3'000'000);
    }

    void readsALibraryAFewTimesWithLittleScratchRoom()
    {
        QFETCH(qint64, room);
        constexpr int books = 60;
        Parts files;
        for (int number = 0; number < books; ++number) {
            const QByteArray title = "Book " + QByteArray::number(number);
            files += prefixed(
                    { { "metadata.opf", opf("<dc:title>" + title + "</dc:title>") },
                      { "a.epub", zip(epubParts() + Parts{ { "a.bin", noise(number, 60'000) } }) },
                      { "cover.png", png() } },
                    title + '/');
        }
        const double passes = passesOver(files, books, room);
        QVERIFY2(passes < 20, qPrintable(QString::number(passes)));
    }

    void holdsLittleOfFilesThatAreNoBooks()
    {
        if (!canMeasureMemory())
            QSKIP("AddressSanitizer holds on to freed memory.");
        const Desk desk;
        const QStringList add = { "add", "--dry-run", desk.unpack("in", { { "a.epub", epub() } }) };
        // The peak of so short a run can be missed.
        qint64 alone = 0;
        for (int round = 0; round < 3; ++round)
            alone = std::max(alone, desk.shelf(add).peakBytes);
        // A picture may be a page, so the lines after it wait until its folder is through.
        desk.write("in/0/0.png", png());
        constexpr int scripts = 10'000;
        for (int number = 0; number < scripts; ++number)
            desk.write(QString("in/%1/%2.sh").arg(number % 10 / 9).arg(number), "#!/bin/sh\n");
        const Run added = desk.shelf(add);
        QCOMPARE(added.output.count('\n'), scripts + 2);
        QVERIFY2(added.peakBytes - alone < scripts * 1000,
                 qPrintable(QString::number(added.peakBytes - alone)));
    }

    void refusesAStreamPastTheLimitByItsHeader()
    {
        // 4 GiB of zeros, in a gzip file of many members.
        QByteArray bytes = tar({ { "a.pdf", "a" } }).first(512);
        bytes.replace(124, 11, QByteArray::number(qint64(4) << 30, 8))
                .replace(148, 8, QByteArray(8, ' '));
        const int sum = std::accumulate(bytes.begin(), bytes.begin() + 512, 0,
                                        [](int sum, char c) { return sum + quint8(c); });
        bytes.replace(148, 7, QByteArray::number(sum, 8).rightJustified(6, '0') + '\0');
        const Desk desk;
        bytes = gzip(bytes) + gzip(QByteArray(4 << 20, 0)).repeated(1025);
        const QString archive = desk.write("a.tar.gz", bytes);
        const qint64 before = bytesRead();
        const Run added = desk.shelf({ "add", archive });
        const qint64 read = bytesRead() - before;
        QVERIFY2(read < bytes.size() / 2, qPrintable(QString::number(read)));
        QVERIFY2(added.column("reason").value(0).contains("limit"), added.output);
    }

    void looksOnlyAtTheNewTracksOfAnAlbumThatGoesOn()
    {
        Importer::AlbumRun album;
        // Each track is gone before the next comes.
        const auto goesOnWith = [&album](const QString &title, int number) {
            Importer::Item item = { .name = QString("/%1/a.mp3").arg(number),
                                    .tags = std::make_shared<Importer::Track>(
                                            Importer::Track{ .album = title, .number = number }) };
            return album.goesOnWith({ &item });
        };
        QVERIFY(goesOnWith("Ebb", 1) && goesOnWith("Ebb", 2));
        QVERIFY(!goesOnWith("Ebb", 1) && !goesOnWith("Flood", 3));
        QVERIFY(goesOnWith("Ebb", 3));
    }
};

REGISTER_TEST(SearchCostsTest)
#include "tst_searchcosts.moc"
