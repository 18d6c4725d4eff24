// Huge and hostile input.

#include "common.h"

class LimitsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void typesHugeFilesFromTheirEnds()
    {
        const Scratch scratch;
        const qint64 gigabyte = 1LL << 30;
        const auto comic = hugeZip(pages(), "03.png", 5 * gigabyte);
        const auto document = pdfEnds({}, {}, 2 * gigabyte);
        const Inspection first =
                inspectFile(scratch.writeSparse("a", comic.first, 5 * gigabyte, comic.second));
        const Inspection second = inspectFile(
                scratch.writeSparse("b", document.first, 2 * gigabyte, document.second));
        QCOMPARE(first.mediaType(), MediaType::cbz());
        QCOMPARE(second.mediaType(), MediaType::pdf());
        for (const Inspection &verdict : { first, second }) {
            QCOMPARE(verdict.problem(), Problem::None);
            QVERIFY(verdict.bytesRead() < 256 << 10);
            qInfo("%lld bytes read of %lld", verdict.bytesRead(), verdict.size());
        }
    }

    void givesTheContainerPastALimit_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("type");
        const QByteArray blanks(40 << 20, ' ');
        Parts many;
        while (many.size() <= 500'000)
            many.append({ QByteArray::number(many.size()) + ".png", {} });
        QTest::newRow("document") << named("divina.json").insert(1, blanks) << "application/json";
        QTest::newRow("entry that lies") << zip(
                { { "manifest.json", named("divina.json").insert(1, blanks), true, false, 100 } })
                                         << "application/zip";
        QTest::newRow("entries") << zip(many, { .zip64 = true }) << "application/zip";
        QTest::newRow("solid") << gzip(
                tar({ { "notes.txt", zeros(140 << 20) }, { "1.png", png() } }))
                               << "application/gzip";
    }

    void givesTheContainerPastALimit()
    {
        QFETCH(QByteArray, bytes);
        const Scratch scratch;
        const Run sniff = run("readium-sniff", { "--json", scratch.write("a", bytes) });
        QTEST(sniff.column("mediaType").value(0), "type");
        QCOMPARE(sniff.column("problem").value(0), "too-large");
        QVERIFY(!canMeasureMemory() || sniff.peakBytes < 200'000'000);
    }

    void entitiesAndNestingCannotBlowUp()
    {
        QByteArray entities = "<!ENTITY e0 'ha'>";
        for (int level = 1; level < 30; ++level)
            entities += "<!ENTITY e" + QByteArray::number(level) + " '"
                    + ("&e" + QByteArray::number(level - 1) + ';').repeated(10) + "'>";
        QCOMPARE(inspectBytes("<!DOCTYPE FictionBook [" + entities
                              + "]><FictionBook a='&e29;'>&e29;</FictionBook>")
                         .mediaType(),
                 MediaType::fb2());
        const QByteArray nested =
                "{\"a\":" + QByteArray(500'000, '[') + QByteArray(500'000, ']') + '}';
        QVERIFY(!inspectBytes(nested).mediaType().isPublication());
        QVERIFY(!Manifest::fromJson(nested).isValid());
    }
};

REGISTER_TEST(LimitsTest)
#include "tst_limits.moc"
