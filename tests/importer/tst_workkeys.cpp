#include "books/works.h"
#include "common.h"
#include "metadata/textkeys.h"

using namespace Importer;

class WorkKeysTest : public QObject
{
    Q_OBJECT

    static bool areOneWork(const Description &one, const Description &other)
    {
        const QStringList keys = workKeysOf(other);
        const auto isShared = [&keys](const QString &key) { return keys.contains(key); };
        return std::ranges::any_of(workKeysOf(one), isShared) && !areOtherVolumes(one, other);
    }

private Q_SLOTS:
    void anIsbnIsTheSameInAnySpelling()
    {
        for (const char *spelling :
             { "urn:isbn:9781999999902", "ISBN 978-1-9999999-0-2", "1999999908",
               "isbn-10: 1 9999999 0 8 (pbk.)", "978–1–9999999–0–2" })
            QCOMPARE(isbnOf(spelling), "9781999999902");
        for (const char *other :
             { "9781999999903", "0000000000", "123456789X", "urn:uuid:1999999908" })
            QCOMPARE(isbnOf(other), "");
    }

    void titleAndAuthorsAreFolded()
    {
        const Description book = { "A Sailor’s Knots — Rope & Tar",
                                   { "Zoé Marélle", "O.P. Pellam" } };
        QVERIFY(areOneWork(
                book, { "a sailor's knots: rope and tar", { "O. P. Pellam", "Zoe Marelle" } }));
        QVERIFY(!areOneWork(book, { book.title, { "Ilse Varnow" } }));
        QVERIFY(!areOneWork({ "Week 1" }, { "Week 1" }));
        QVERIFY(!areOneWork({ "C++", { "A" } }, { "C#", { "A" } }));
    }

    void anotherIdentifierNeedsTheTitleToo()
    {
        const Description book = { .title = "Knots", .identifier = "urn:uuid:1" };
        QVERIFY(areOneWork(book,
                           { .title = "KNOTS", .authors = { "A" }, .identifier = "urn:uuid:1" }));
        QVERIFY(!areOneWork(book, { .title = "Sails", .identifier = "urn:uuid:1" }));
    }

    void volumesAreDifferentWorks()
    {
        const auto volume = [](const QString &title, const QString &series, double index) {
            return Description{
                .title = title, .authors = { "A" }, .series = series, .seriesIndex = index
            };
        };
        QVERIFY(!areOneWork(volume("Kelp", "Kelp", 1), volume("Kelp", "Kelp", 2)));
        QVERIFY(!areOneWork(volume("Letters", "Papers", 1), volume("Letters", "Papers", 2)));
        QVERIFY(areOneWork(volume("Knots", "Shores", 2), { "Knots", { "A" } }));
        QVERIFY(areOneWork(volume("Knots", "Shores", 2), volume("Knots", "Pocket Classics", 41)));

        const auto ofSet = [](const QString &title) {
            return Description{ .title = title, .isbn = "9781999999902" };
        };
        QVERIFY(!areOneWork(ofSet("Tides, Vol. I"), ofSet("Tides, Vol. II")));
        QVERIFY(!areOneWork(ofSet("潮汐（上）"), ofSet("潮汐（下）")));
        QVERIFY(areOneWork(ofSet("Tides 01"), ofSet("Tides 1")));
    }

    void searchFoldsQuotesDashesAndLetters()
    {
        const QString key = searchKey({ "A Sailor’s “Straße” 1914–1918", { "Søren Łęcki" } });
        QVERIFY(Search("sailor's \"strasse\" 1914-1918 soren lecki").matches(key));
        QVERIFY(Search("Sailor’s").matches(searchKey({ "A Sailor's Knots" })));
    }
};

REGISTER_TEST(WorkKeysTest)
#include "tst_workkeys.moc"
