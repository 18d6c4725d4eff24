// An application's own formats. A declaration is for good, so these have a process to themselves.

#include "network.h"

class DeclaredTypesTest : public QObject
{
    Q_OBJECT

    static QByteArray tide(const Parts &more = {})
    {
        return zip(Parts{ { "tide.json", "{}" }, { "index.html", "sound" } } + more);
    }

    MediaType m_tide;

private Q_SLOTS:
    void initTestCase()
    {
        m_tide = declareType({ .mediaType = "application/x-tide",
                               .name = "Tide book",
                               .fileExtensions = { ".TIDE", "tidé", "xml" },
                               .isPublication = true,
                               .container = MediaType::zip(),
                               .contentRule = [](SnifferContext &context) {
                                   return context.contentAsArchive().contains("tide.json");
                               } });
        QVERIFY(m_tide.isValid());
    }

    void isListedAndGrouped()
    {
        QVERIFY(MediaType::knownTypes().contains(m_tide));
        QVERIFY(MediaType("application/x-tide;v=2").isPublication() && m_tide.isZip());
        QCOMPARE(MediaType("application/x-tide").canonicalized().name(), "Tide book");
        QCOMPARE(MediaType::of(extensionHint("tidé")), m_tide);
        QCOMPARE(MediaType::of(extensionHint("xml")), MediaType::xml());
        QVERIFY(MediaType::nameFilters().contains("Tide book (*.tide *.tidé *.xml)"));
        QCOMPARE(m_tide.toMimeType().name(), "application/zip");
        QVERIFY(FormatGroup::comesBefore(MediaType::cbz(), m_tide));
        QVERIFY(FormatGroup::comesBefore(m_tide, MediaType::mp3()));
    }

    void isCheckedLikeOurs()
    {
        QCOMPARE(inspectBytes(tide()).mediaType(), m_tide);
        QVERIFY(!inspectBytes(tide(), extensionHint("zip")).isMismatch());
        QVERIFY(inspectBytes(zip(pages()), extensionHint("tide")).isMismatch());
        const Inspection text = inspectBytes("High water at six.", extensionHint("tide"));
        QVERIFY(!text.mediaType().isValid());
        QCOMPARE(text.problem(), Problem::Corrupt);
        QCOMPARE(inspectBytes(tide().chopped(30)).problem(), Problem::Truncated);
        QCOMPARE(inspectBytes(tide({ { "META-INF/license.lcpl" } })).protection(), Protection::Lcp);
        const Scratch scratch;
        QCOMPARE(verifyFile(scratch.write("a", tide().replace("sound", "found"))).problem(),
                 Problem::Corrupt);
        QVERIFY(!inspectBytes(tide(), extensionHint("tide"), { Sniffers::container }).isMismatch());
    }

    void isDownloadedUnderItsExtension()
    {
        const Scratch scratch;
        HttpServer server;
        QNetworkAccessManager manager;
        Download download(&manager, QNetworkRequest(server.serve("/a.tide", { tide() })),
                          scratch.path());
        QCOMPARE(complete(download), Download::Error::None);
        QCOMPARE(filesBelow(scratch.path()), QStringList("a.tide"));
    }

    void withoutARuleItsNameDecides()
    {
        const MediaType log = declareType({ .mediaType = "text/x-logbook",
                                            .fileExtensions = { "logbook" },
                                            .isPublication = true });
        const Inspection verdict = inspectBytes("High water at six.", extensionHint("logbook"));
        QCOMPARE(verdict.mediaType(), log);
        QCOMPARE(verdict.problem(), Problem::None);
        QCOMPARE(inspectBytes(pdf(), extensionHint("logbook")).mediaType(), MediaType::pdf());
    }

    void aKnownTypeCannotBeDeclared()
    {
        for (const char *type :
             { "application/x-tide", "application/pdf", "application/x-cbz", "nonsense" })
            QVERIFY2(!declareType({ .mediaType = type }).isValid(), type);
    }

    void aPlainSniffersTypeKeepsTheChecks()
    {
        const MediaType mine("application/x-mine+zip", "Mine", "mine");
        const SnifferList greedy = { [&mine](SnifferContext &) { return mine; } };
        QCOMPARE(inspectBytes(zip(epubParts() << Part{ "META-INF/license.lcpl" }), {}, greedy)
                         .protection(),
                 Protection::Lcp);
        QCOMPARE(inspectBytes(named("book.lcpa"), {}, greedy).protection(), Protection::Lcp);
        QCOMPARE(inspectBytes(pdf({}, "/Encrypt << /Filter /Standard >>"), {}, greedy).protection(),
                 Protection::Password);
        const SnifferList byName = { [&mine](SnifferContext &context) {
            return context.hasFileExtension("mine") ? mine : MediaType();
        } };
        QVERIFY(!inspectBytes("Text.", extensionHint("mine"), byName).mediaType().isValid());
    }
};

REGISTER_TEST(DeclaredTypesTest)
#include "tst_declaredtypes.moc"
