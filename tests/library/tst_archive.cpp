#include "common.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

class ArchiveTest : public QObject
{
    Q_OBJECT

    static Archive open(const QByteArray &bytes)
    {
        return SnifferContext::fromBytes(bytes).contentAsArchive();
    }

private Q_SLOTS:
    void readsADirectoryOfSeveralPieces()
    {
        Parts parts;
        for (int number = 0; number < 300; ++number)
            parts.append({ QByteArray::number(number).leftJustified(40'000 + number, 'n'),
                           QByteArray::number(number) });
        const Scratch scratch;
        const Archive archive = Archive::open(scratch.write("a", zip(parts)));
        QVERIFY(archive.isComplete());
        QCOMPARE(archive.entryNames().size(), parts.size());
        for (const Part &part : parts)
            QCOMPARE(archive.read(part.name), part.data);
    }
    void agreesWithQuaZip()
    {
        const Scratch scratch;
        QRandomGenerator random(3);
        for (int round = 0; round < 40; ++round) {
            QuaZip writer(scratch.path(QString::number(round)));
            writer.setZip64Enabled(round % 2 == 0);
            writer.setDataDescriptorWritingEnabled(round % 3 == 0);
            writer.setUtf8Enabled(true);
            QVERIFY(writer.open(QuaZip::mdCreate));
            writer.setComment(QString(round * 7, 'c'));
            QMap<QString, QByteArray> written;
            for (int count = 1 + random.bounded(30); count > 0; --count) {
                const QString name = QString("é/%1.bin").arg(count);
                written[name] =
                        QByteArray::number(random.generate64()).repeated(random.bounded(3000));
                QuaZipFile entry(&writer);
                QVERIFY(entry.open(QIODevice::WriteOnly, QuaZipNewInfo(name), nullptr, 0,
                                   count % 2 == 0 ? Z_DEFLATED : 0));
                entry.write(written[name]);
            }
            writer.close();
            QVERIFY(writer.open(QuaZip::mdUnzip));

            const Archive archive = Archive::open(writer.getZipName());
            QCOMPARE(archive.entryNames(), writer.getFileNameList());
            QVERIFY(archive.isComplete());
            for (const auto &[name, bytes] : written.asKeyValueRange()) {
                QCOMPARE(archive.read(name).value_or("none"), bytes);
                QCOMPARE(archive.openEntry(name)->readAll(), bytes);
            }
        }
    }

    void opensWhatQuaZipDoesNot()
    {
        QVERIFY(open(zip({})).isValid());
        QCOMPARE(open(zip(pages(), { .comment = QByteArray(65535, 'c') })).entryNames().size(), 2);
        QCOMPARE(open(zip(pages()).chopped(5)).entryNames().size(), 2);
        QCOMPARE(open(zip({ { QByteArray(400, 'n') } })).entryNames().value(0), QString(400, 'n'));
        QCOMPARE(open(zip({ { "caf\x82" } })).entryNames().value(0), "café");
        Parts many;
        while (many.size() < 65535)
            many.append({ QByteArray::number(many.size()) });
        QCOMPARE(open(zip(many)).entryNames().size(), 65535);
    }

    void readsEntriesOfEachKind()
    {
        for (const char *name :
             { "comic.cbz", "four.cbr", "five.cbr", "comic.cb7", "comic.cbt", "packed.cbt" }) {
            const Archive archive = open(named(name));
            QCOMPARE(archive.entryNames().size(), 3);
            QCOMPARE(archive.read("02.jpg").value_or(name), jpeg());
            QVERIFY(!archive.read("03.jpg"));
            QVERIFY(!archive.read("02.jpg", 10));
        }
    }

    void givesNoBytesThatItCannotVouchFor()
    {
        QVERIFY(!open(zip({ { "a", "secret", false, true } })).read("a"));
        QVERIFY(!open(zip({ { "a", "sound" } }).replace("sound", "found")).read("a"));
        QVERIFY(!open(zip({ { "a", zeros(1 << 20), true, false, 10 } })).read("a", 1000));
    }

    void staysInsideAFolder()
    {
        const Scratch scratch;
        scratch.write("book/a", "inside");
        QVERIFY(QFile::link(scratch.write("outside", "secret"), scratch.path("book/link")));
        const Archive archive = Archive::open(scratch.path("book"));
        QCOMPARE(archive.entryNames(), QStringList("a"));
        QVERIFY(!archive.read("link") && !archive.read("../outside"));
    }
};

REGISTER_TEST(ArchiveTest)
#include "tst_archive.moc"
