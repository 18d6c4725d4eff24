// Cuts and flips bytes in each sample. CI runs this under AddressSanitizer and UBSan too.

#include "verifying.h"

class MutationsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyMutationGetsAVerdict_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        for (const Sample &sample : all())
            QTest::newRow(sample.name) << sample.bytes;
        for (const Sample &sample : longSamples(600))
            QTest::newRow("long " + sample.name) << sample.bytes;
        QTest::newRow("zip64") << zip(epubParts(), { .zip64 = true });
        QTest::newRow("descriptors") << zip(epubParts(), { .descriptors = true });
    }

    void everyMutationGetsAVerdict()
    {
        QFETCH(QByteArray, bytes);
        for (quint32 seed = 0; seed < 300; ++seed) {
            const QByteArray changed = mutated(bytes, seed);
            const Inspection verdict =
                    inspectBytes(changed, seed % 2 == 0 ? extensionHint("epub") : Hints());
            QVERIFY2(!verdict.reason().isEmpty() && verdict.problem() != Problem::Unreadable,
                     QByteArray::number(seed));
            QCOMPARE(MediaType::ofBytes(changed), MediaType::ofBytes(changed));

            const Archive archive = SnifferContext::fromBytes(changed).contentAsArchive();
            for (const QString &name : archive.entryNames())
                QVERIFY(archive.read(name, 4096).value_or("").size() <= 4096);
        }
        for (quint32 seed = 0; seed < 120; ++seed) {
            const Inspection verdict = verifyBytes(mutated(bytes, seed) + zeros(seed % 3 * 300));
            QVERIFY2(!verdict.reason().isEmpty() && verdict.problem() != Problem::Unreadable,
                     QByteArray::number(seed));
        }
    }
};

REGISTER_TEST(MutationsTest)
#include "tst_mutations.moc"
