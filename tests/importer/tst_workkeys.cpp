#include "books/works.h"
#include "common.h"
#include "metadata/isbn.h"
#include "metadata/textkeys.h"

using namespace Importer;

class WorkKeysTest : public QObject
{
    Q_OBJECT

    static bool areOneWork(const Description &one, const Description &other)
    {
        return areVersions(WorkFacts(one), WorkFacts(other));
    }

    static bool areVersions(const WorkFacts &one, const WorkFacts &other)
    {
        const QStringList keys = other.keys();
        const auto isShared = [&keys](const QString &key) { return keys.contains(key); };
        return std::ranges::any_of(one.keys(), isShared) && one.isVersionOf(other);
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

    void labelsMakeNoOtherWork()
    {
        const auto isSlackTide = [](const QString &title) {
            return areOneWork({ "Slack Tide", { "A" } }, { title, { "A" } });
        };
        for (const char *same :
             { "Slack Tide: A Novel", "Slack Tide (Unabridged)", "Slack Tide. Roman",
               "Slack Tide (Estuary Book 3)", "Slack Tide: Roman (German Edition)" })
            QVERIFY2(isSlackTide(same), same);
        for (const char *other :
             { "Slack Tide: The Return", "Slack Tide (Book 2)", "Slack Tide (Slack Tide Book 2)" })
            QVERIFY2(!isSlackTide(other), other);
    }

    void whatTellsBooksOfOneTitleApart()
    {
        const auto file = [](const QString &name, int pages = 0, const QString &uuid = {}) {
            return WorkFacts(
                    { .title = "Harbour News",
                      .authors = { "A" },
                      .pageCount = pages,
                      .identifiers = { { "calibre", uuid } } },
                    { .mediaType = MediaType::of({ .fileExtensions = { name.section('.', -1) } }),
                      .name = name });
        };
        QVERIFY(!areVersions(file("hn-2024-01.pdf"), file("hn-2024-02.pdf")));
        QVERIFY(!areVersions(file("Harbour News 7.epub"), file("Harbour News 8.pdf")));
        QVERIFY(!areVersions(file("a.pdf", 12), file("b.pdf", 35)));
        QVERIFY(!areVersions(file("a.epub", 0, "1"), file("b.pdf", 0, "2")));
        QVERIFY(areVersions(file("Harbour News (1).epub"), file("Harbour News (2).epub")));
        QVERIFY(areVersions(file("scan 1.pdf"), file("scan 2.pdf")));
        QVERIFY(areVersions(file("a.pdf", 12), file("b.cbz", 35)));

        const Description guide = { "Packaging Guide", { "A" } };
        QVERIFY(!areVersions(WorkFacts(guide, { .foundLanguage = "de" }),
                             WorkFacts(guide, { .foundLanguage = "ru" })));

        const auto chapter = [](const QString &series) {
            return Description{ .title = "Chapter 1", .authors = { "A" }, .series = series };
        };
        QVERIFY(!areOneWork(chapter("Kelp Knight"), chapter("Night Ferry")));
        const auto issue = [](int run) {
            return Description{ .title = "Kelp 1",
                                .authors = { "A" },
                                .series = "Kelp",
                                .seriesIndex = 1,
                                .seriesRun = run };
        };
        QVERIFY(!areOneWork(issue(2011), issue(2016)));
        QVERIFY(!areOneWork({ .title = "The First Sluice", .isbn = "9781999999902" },
                            { .title = "The Ferry Ledger", .isbn = "9781999999902" }));
    }

    void twinsOfOneNameAreOneWork()
    {
        const auto twin = [](const QString &path, const Description &book, qint64 importId = 1) {
            return WorkFacts(
                    book,
                    { .mediaType = MediaType::of({ .fileExtensions = { path.section('.', -1) } }),
                      .path = path,
                      .importId = importId });
        };
        const WorkFacts known = twin("/in/nets.epub", { "Mending Nets", { "Ilse Varnow" } });
        const Description silent = { .title = "nets", .titleSource = TitleSource::FileName };
        QVERIFY(areVersions(known, twin("/in/nets.pdf", { "Mending Nets" }, 2)));
        QVERIFY(areVersions(known, twin("/in/nets.pdf", silent)));
        QVERIFY(!areVersions(known, twin("/in/nets.pdf", silent, 2)));
        QVERIFY(!areVersions(known, twin("/other/nets.pdf", { "Mending Nets" })));
        QVERIFY(!areVersions(known, twin("/in/nets.pdf", { "Glass Roads" })));
        QVERIFY(!areVersions(known, twin("/in/nets.pdf", { "Mending Nets", { "Odo Pellam" } })));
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
