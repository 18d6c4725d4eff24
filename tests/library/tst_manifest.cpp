#include "common.h"

class ManifestTest : public QObject
{
    Q_OBJECT

    /// JSON with single quotes, since moc loses its way in raw strings that hold URLs.
    static Manifest fromQuoted(QByteArray json, QString *error = nullptr)
    {
        return Manifest::fromJson(json.replace('\'', '"'), error);
    }

    static Manifest parse(const QByteArray &members)
    {
        return fromQuoted("{'metadata': {'title': 'T'}," + members + "}");
    }

    static Metadata metadataOf(const QByteArray &members)
    {
        return fromQuoted(manifest({}, members)).metadata();
    }

private Q_SLOTS:
    void needsATitle()
    {
        for (const QByteArray json :
             { "", "[]", "{}", "{'metadata': {'title': 3}}", "{'metadata':" }) {
            QString error;
            QVERIFY(!fromQuoted(json, &error).isValid());
            QVERIFY(!error.isEmpty());
        }
    }

    void readsLanguageMaps()
    {
        const LocalizedString title =
                fromQuoted(
                        "{'metadata': {'title': {'fr': 'Marais', 'en': 'Marsh', 'de-AT': 'Sumpf'}}}")
                        .metadata()
                        .title();
        QCOMPARE(title.toString(u"fr-CA"), "Marais");
        QCOMPARE(title.toString(u"de"), "Sumpf");
        QCOMPARE(title.toString(u"ja"), "Marsh");
        QCOMPARE(title.translations().size(), 3);
    }

    void readsContributorsInEachForm()
    {
        const Metadata metadata = metadataOf(
                "'author': ['A', {'name': {'en': 'B'}, 'sortAs': 'b', 'identifier': 'urn:b', "
                "'role': 'aut', 'links': [{'href': 'b'}]}, {'sortAs': 'nameless'}, 4], 'narrator': 'N', 'publisher': {'name': 'P'}");
        QCOMPARE(metadata.authors().size(), 2);
        const Contributor second = metadata.authors()[1];
        QCOMPARE(second.name().toString(), "B");
        QCOMPARE(second.sortAs().toString(), "b");
        QCOMPARE(second.identifier(), "urn:b");
        QCOMPARE(second.roles(), QStringList("aut"));
        QCOMPARE(second.links().size(), 1);
        QCOMPARE(metadata.contributors(Metadata::Role::Narrator).value(0).name().toString(), "N");
        QCOMPARE(metadata.contributors(Metadata::Role::Publisher).value(0).name().toString(), "P");
        QVERIFY(metadata.contributors(Metadata::Role::Editor).isEmpty());
    }

    void readsTheOtherMetadata()
    {
        const Metadata metadata = metadataOf(
                "'@type': 'http://schema.org/Book', 'conformsTo': 'urn:p', 'identifier': 'urn:i', "
                "'subtitle': 'S', 'language': ['en', 'fr'], 'published': '2016-09-02', 'modified': '2015-09-29T17:00:00Z', "
                "'readingProgression': 'rtl', 'duration': 1.5, 'numberOfPages': 12, 'description': 'D', "
                "'subject': {'name': 'Sea', 'code': '1', 'scheme': 'urn:s'}, "
                "'belongsTo': {'series': {'name': 'Shores', 'position': 2}, 'collection': 'C'}");
        QCOMPARE((QStringList{ metadata.type(), metadata.conformsTo().value(0),
                               metadata.identifier(), metadata.subtitle().toString(),
                               metadata.languages().value(1), metadata.readingProgression(),
                               metadata.description(), metadata.subjects().value(0).code(),
                               metadata.collections().value(0).name().toString() }),
                 (QStringList{ "http://schema.org/Book", "urn:p", "urn:i", "S", "fr", "rtl", "D",
                               "1", "C" }));
        QCOMPARE(metadata.published().date(), QDate(2016, 9, 2));
        QCOMPARE(metadata.modified().toUTC().time(), QTime(17, 0));
        QVERIFY(metadata.duration() == 1.5 && metadata.numberOfPages() == 12);
        QVERIFY(metadata.series().value(0).position() == 2.0);
    }

    void readsEveryKeyOfALink()
    {
        const Link link =
                parse("'links': [{'type': 'a/b'}, {'href': 's{?q}', 'templated': true, 'type': 'application/x-cbz', "
                      "'title': 'L', 'rel': ['a', 'b'], 'properties': {'p': 1}, 'height': 2, 'width': 3, 'duration': 4.5, 'bitrate': 64, "
                      "'language': 'en', 'alternate': [{'href': 'x'}], 'children': [{'href': 'y'}, {}]}]")
                        .links()
                        .value(0);
        QCOMPARE(link.href(), "s{?q}");
        QVERIFY(link.isTemplated());
        QCOMPARE(link.mediaType(), MediaType::cbz());
        QCOMPARE(link.title(), "L");
        QCOMPARE(link.rels(), (QStringList{ "a", "b" }));
        QCOMPARE(link.properties()["p"].toInt(), 1);
        QVERIFY(link.height() == 2 && link.width() == 3 && link.duration() == 4.5
                && link.bitrate() == 64.0);
        QCOMPARE(link.languages(), QStringList("en"));
        QCOMPARE(link.alternates().value(0).href(), "x");
        QCOMPARE(link.children().size(), 1);
        QCOMPARE(link.children().value(0).mediaType(), MediaType::binary());
    }

    void findsTheTableOfContents()
    {
        const QByteArray order = "'spine': [{'href': '1', 'title': 'One'}, {'href': '2'}]";
        QCOMPARE(parse(order + ", 'toc': [{'href': 't'}]").tableOfContents().value(0).href(), "t");
        QCOMPARE(parse(order).tableOfContents().size(), 1);
        QCOMPARE(parse(order).readingOrder().size(), 2);
        QCOMPARE(parse("'resources': [{'href': 'c', 'rel': 'contents', 'type': 'text/html'}]")
                         .tableOfContentsResource()
                         .href(),
                 "c");
    }

    void findsTheCover()
    {
        QCOMPARE(parse("'readingOrder': [{'href': 'page', 'rel': 'cover', 'type': 'text/html'}], "
                       "'resources': [{'href': 'art', 'rel': 'cover', 'type': 'image/png'}]")
                         .cover()
                         .href(),
                 "art");
        QVERIFY(!parse("'links': [{'href': 'art', 'type': 'image/png'}]").cover().isValid());
    }

    void readsSubcollections()
    {
        const Manifest read = parse(
                "'@context': 'urn:c', 'pageList': [{'href': '1'}], "
                "'groups': [{'metadata': {'title': 'G'}, 'links': [{'href': '2'}], 'inner': [{'href': '3'}]}]");
        QCOMPARE(read.context(), QStringList("urn:c"));
        QCOMPARE(read.subcollectionRoles(), (QStringList{ "groups", "pageList" }));
        QCOMPARE(read.subcollections(u"pageList").value(0).links().value(0).href(), "1");
        const Collection group = read.subcollections(u"groups").value(0);
        QCOMPARE(group.metadata().title().toString(), "G");
        QCOMPARE(group.subcollections(u"inner").value(0).links().value(0).href(), "3");
    }
};

REGISTER_TEST(ManifestTest)
#include "tst_manifest.moc"
