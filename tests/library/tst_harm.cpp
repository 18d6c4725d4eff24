// Harms each format at seeded places. The table of docs/detection.md states the same results.

#include "verifying.h"

class HarmTest : public QObject
{
    Q_OBJECT

    static constexpr int rounds = 12;

    /// The worst outcome of some rounds: a problem, a warning, or nothing.
    static QByteArray outcome(const QByteArray &whole,
                              const std::function<QByteArray(qsizetype)> &harm)
    {
        static const QRegularExpression place("offset \\d+|entry “.+”|list of its entries");
        QRandomGenerator random(11);
        QByteArray worst = "problem";
        for (int round = 0; round < rounds; ++round) {
            const int size = int(whole.size());
            const Inspection verdict = verifyBytes(harm(random.bounded(size / 5, size * 4 / 5)));
            if (verdict.problem() == Problem::None) {
                if (!verdict.warningKeys().contains("maybe-damaged"))
                    return "nothing";
                worst = "warning";
            }
            if (!verdict.reason().contains(place))
                return "no place in: " + verdict.reason().toUtf8();
        }
        return worst;
    }

private Q_SLOTS:
    void wholeSamplesRaiseNoAlarm()
    {
        for (const Sample &sample : all() + longSamples(120'000)) {
            const Inspection verdict = verifyBytes(sample.bytes);
            const QByteArray message = sample.name + ": " + verdict.reason().toUtf8();
            QVERIFY2(verdict.mediaType() == MediaType(sample.type), message);
            QVERIFY2(verdict.problem() == inspectBytes(sample.bytes).problem(), message);
            QVERIFY2(!verdict.warningKeys().contains("maybe-damaged"), message);
        }
    }

    void showsWhatIsCaught_data()
    {
        QTest::addColumn<QByteArray>("zeroedEnd");
        QTest::addColumn<QByteArray>("hole");
        QTest::addColumn<QByteArray>("cut");
        QTest::addColumn<QByteArray>("flip");
        const auto row = [](const char *name, const char *cut, const char *flip) {
            QTest::newRow(name) << QByteArray("problem") << QByteArray("problem") << QByteArray(cut)
                                << QByteArray(flip);
        };
        for (const char *name :
             { "epub", "cbz", "rar4", "rar5", "7z", "tar.gz", "flac", "ogg", "png" })
            row(name, "problem", "problem");
        row("pdf", "problem", "warning");
        for (const char *name :
             { "tar", "mobi", "djvu", "fb2", "counted mp3", "aac", "m4b", "jpeg" })
            row(name, "problem", "nothing");
        row("bare mp3", "warning", "nothing");
    }

    void showsWhatIsCaught()
    {
        const QByteArray whole = longSample(QTest::currentDataTag());
        QTEST(outcome(whole, [&](qsizetype at) { return zeroed(whole, at); }), "zeroedEnd");
        QTEST(outcome(whole, [&](qsizetype at) { return zeroed(whole, at, 4096); }), "hole");
        QTEST(outcome(whole, [&](qsizetype at) { return whole.left(at); }), "cut");
        QTEST(outcome(whole, [&](qsizetype at) { return flipped(whole, at, at % 8); }), "flip");
    }

    void inspectionNoticesAZeroFilledEnd_data()
    {
        QTest::addColumn<QByteArray>("whole");
        for (const char *name : { "mobi", "djvu", "m4b", "counted mp3", "tar" })
            QTest::newRow(name) << longSample(name);
    }

    void inspectionNoticesAZeroFilledEnd()
    {
        QFETCH(QByteArray, whole);
        const Inspection verdict = inspectBytes(zeroed(whole, whole.size() * 6 / 10));
        QCOMPARE(verdict.problem(), Problem::Truncated);
        QCOMPARE(verdict.mediaType(), inspectBytes(whole).mediaType());
        QVERIFY(verdict.problemText().contains("zeros"));
        QVERIFY(verdict.bytesRead() <= inspectBytes(whole).bytesRead() + 8192);
    }

    void paddingIsNoDamage()
    {
        for (const Sample &sample : longSamples(120'000)) {
            for (const int size : { 700, 30'000 }) {
                const Inspection verdict = verifyBytes(sample.bytes + zeros(size));
                QVERIFY2(verdict.problem() == Problem::None,
                         sample.name + ": " + verdict.reason().toUtf8());
            }
        }
    }
};

REGISTER_TEST(HarmTest)
#include "tst_harm.moc"
