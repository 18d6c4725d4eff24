#include "common.h"
#include "zip/zipwriter.h"

using Importer::ZipWriter;

class ZipWriterTest : public QObject
{
    Q_OBJECT

    /// The version that each header with \a mark says is needed, which lies \a offset into it.
    static QList<int> versionsIn(const QByteArray &bytes, const QByteArray &mark, int offset)
    {
        QList<int> versions;
        for (qsizetype at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1))
            versions.append(qFromLittleEndian<quint16>(bytes.constData() + at + offset));
        return versions;
    }

private Q_SLOTS:
    void needsOnlyTheVersionsThatOcfAllows()
    {
        const Scratch scratch;
        ZipWriter writer(scratch.path("a.zip"));
        QVERIFY(writer.add("first", "stored", ZipWriter::Method::Stored));
        QVERIFY(writer.add("été.xhtml", "<html/>"));
        QVERIFY(writer.copyEntries(scratch.write("b.zip", zip({ { "b" }, { "c", "c", true } })),
                                   [](const QString &) { return true; }));
        QVERIFY(writer.finish());

        const QByteArray bytes = readFile(scratch.path("a.zip"));
        QCOMPARE(versionsIn(bytes, "PK\3\4", 4), QList({ 10, 20, 10, 20 }));
        QCOMPARE(versionsIn(bytes, "PK\1\2", 6), QList({ 10, 20, 10, 20 }));
        QCOMPARE(Archive::open(scratch.path("a.zip")).read("été.xhtml"), "<html/>");
        QCOMPARE(verifyFile(scratch.path("a.zip")).problem(), Inspection::Problem::None);
    }

    void replacesAnEntryInItsPlaceAndKeepsTheRest()
    {
        const Scratch scratch;
        const QByteArray oldName = "\x8a\x43.png"; // Shift-JIS
        const QString source = scratch.write(
                "old.zip",
                zip({ { "a", "one", true }, { "b", "two" }, { oldName, "three" }, { "é", "four" } },
                    { .comment = "Marée" }));
        ZipWriter writer(scratch.path("new.zip"));
        QVERIFY(writer.copyEntries(source, [&](const QString &name) {
            return name != "b" || !writer.add(name, "other");
        }));
        QVERIFY(writer.finish());

        const Archive copy = Archive::open(scratch.path("new.zip"));
        QCOMPARE(copy.entryNames(), Archive::open(source).entryNames());
        QCOMPARE(copy.read("a"), "one");
        QCOMPARE(copy.read("b"), "other");
        QCOMPARE(readFile(scratch.path("new.zip")).count(oldName), 2);
        QVERIFY(readFile(scratch.path("new.zip")).endsWith("Marée"));
    }

    void tellsWhatFailed()
    {
        const Scratch scratch;
        const auto all = [](const QString &) { return true; };
        ZipWriter overwriting(scratch.write("there", "mine"));
        QVERIFY(!overwriting.add("a", "b"));
        QCOMPARE(overwriting.error(), ZipWriter::Error::Write);
        QCOMPARE(readFile(scratch.path("there")), "mine");

        ZipWriter fromCut(scratch.path("a.zip"));
        QVERIFY(!fromCut.copyEntries(scratch.write("cut.zip", epub().chopped(30)), all));
        QCOMPARE(fromCut.error(), ZipWriter::Error::Read);
        QVERIFY(!fromCut.finish());

        const Importer::CancelFlag cancelled = true;
        ZipWriter stopped(scratch.path("b.zip"), &cancelled);
        QVERIFY(!stopped.copyEntries(scratch.write("whole.zip", epub()), all));
        QCOMPARE(stopped.error(), ZipWriter::Error::Cancelled);
    }
};

REGISTER_TEST(ZipWriterTest)
#include "tst_zipwriter.moc"
