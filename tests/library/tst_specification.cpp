// Each light and heavy rule of the specification, and a near miss for it.

#include "common.h"

class SpecificationTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void lightRules_data()
    {
        QTest::addColumn<MediaType>("type");
        QTest::addColumn<QString>("hints");
        const auto rule = [](const MediaType &type, const QString &hints) {
            QTest::newRow(qPrintable(type.toString()))
                    << type << (type.toString() + ' ' + hints).trimmed();
        };
        rule(MediaType::readiumAudiobook(), "audiobook");
        rule(MediaType::readiumAudiobookManifest(), "");
        rule(MediaType::avif(), "avif");
        rule(MediaType::bmp(), "bmp dib image/x-bmp");
        rule(MediaType::cbz(), "cbz application/x-cbz application/x-cbr");
        rule(MediaType::divina(), "divina");
        rule(MediaType::divinaManifest(), "");
        rule(MediaType::epub(), "epub");
        rule(MediaType::gif(), "gif");
        rule(MediaType::html(), "htm html xht xhtml application/xhtml+xml");
        rule(MediaType::jpeg(), "jpg jpeg jpe jif jfif jfi");
        rule(MediaType::jxl(), "jxl");
        rule(MediaType::opds1(), "");
        rule(MediaType::opds1Entry(), "application/atom+xml;type=entry;profile=opds-catalog");
        rule(MediaType::opds2(), "");
        rule(MediaType::opds2Publication(), "");
        rule(MediaType::opdsAuthentication(), "application/vnd.opds.authentication.v1.0+json");
        rule(MediaType::lcpProtectedAudiobook(), "lcpa");
        rule(MediaType::lcpProtectedPdf(), "lcpdf");
        rule(MediaType::lcpLicenseDocument(), "lcpl");
        rule(MediaType::lpf(), "lpf");
        rule(MediaType::pdf(), "pdf");
        rule(MediaType::png(), "png");
        rule(MediaType::readiumWebPub(), "webpub");
        rule(MediaType::readiumWebPubManifest(), "");
        rule(MediaType::tiff(), "tiff tif image/tiff-fx");
        rule(MediaType::webp(), "webp");
        rule(MediaType::zab(), "zab");
    }

    void lightRules()
    {
        QFETCH(MediaType, type);
        QFETCH(QString, hints);
        for (const QString &hint : hints.split(' ')) {
            const bool isType = hint.contains('/');
            const auto make = isType ? typeHint : extensionHint;
            int reads = 0;
            const auto content = [&reads] { return ++reads, fb2(); };
            QCOMPARE(MediaType::ofBytes(content, make(hint)), type);
            QCOMPARE(MediaType::ofBytes(content, make(isType ? hint + ";extra=1" : hint.toUpper())),
                     type);
            QCOMPARE(reads, 0);
            QVERIFY2(MediaType::of(make(hint + "q")) != type, qPrintable(hint));
        }
    }

    void heavyRules_data()
    {
        QTest::addColumn<MediaType>("type");
        QTest::addColumn<QByteArray>("hit");
        QTest::addColumn<QByteArray>("miss");
        const auto rule = [](const char *name, const MediaType &type, const QByteArray &hit,
                             const QByteArray &miss) {
            QTest::newRow(name) << type << hit << miss;
        };
        const auto packed = [](const QByteArray &json, const QByteArray &more = "other") {
            return zip({ { "manifest.json", json }, { more } });
        };
        const QByteArray audioType = "\"@type\": \"http://schema.org/Audiobook\"";
        const QByteArray bookType = "\"@type\": \"http://schema.org/Book\"";
        const QByteArray audio = manifest({ "audio/mpeg", "audio/ogg" });
        const QByteArray mixed = manifest({ "audio/mpeg", "image/png", "application/pdf" });
        const QByteArray pictures = manifest({ "image/png", "image/jpeg" });
        const QByteArray pdfs = manifest({ "application/pdf" });
        const QByteArray atom = " xmlns='http://www.w3.org/2005/Atom'/>";

        rule("audiobook by @type", MediaType::readiumAudiobook(), packed(manifest({}, audioType)),
             packed(manifest({}, bookType)));
        rule("audiobook by reading order", MediaType::readiumAudiobook(), packed(audio),
             packed(mixed));
        rule("audiobook manifest by @type", MediaType::readiumAudiobookManifest(),
             manifest({}, audioType), manifest({}, bookType));
        rule("audiobook manifest by reading order", MediaType::readiumAudiobookManifest(), audio,
             mixed);
        rule("an empty reading order holds no audio", MediaType::readiumAudiobookManifest(), audio,
             manifest({}));
        rule("spine", MediaType::readiumAudiobookManifest(),
             QByteArray(audio).replace("readingOrder", "spine"),
             QByteArray(audio).replace("readingOrder", "resources"));
        rule("a manifest needs a title", MediaType::readiumAudiobookManifest(), audio,
             QByteArray(audio).replace("title", "name"));
        rule("cbz", MediaType::cbz(),
             zip({ { "a.acbf" },
                   { "a.gif" },
                   { "a.jpeg" },
                   { "a.JPG" },
                   { "a.png" },
                   { "a.tiff" },
                   { "a.tif" },
                   { "a.webp" },
                   { "a.xml" } }),
             zip({ { "a.png" }, { "a.exe" } }));
        rule("cbz ignores", MediaType::cbz(),
             zip({ { "a/", "" },
                   { "a/.x.exe" },
                   { "Thumbs.db" },
                   { "__MACOSX/b.exe" },
                   { "a/1.png" } }),
             zip({ { ".hidden.png" }, { "Thumbs.db" } }));
        rule("an empty archive holds no pictures", MediaType::cbz(), zip(pages()), zip({}));
        rule("divina", MediaType::divina(), packed(pictures),
             packed(manifest({ "image/png", "image/svg+xml" })));
        rule("divina manifest", MediaType::divinaManifest(), pictures, mixed);
        rule("epub", MediaType::epub(), zip({ { "mimetype", "application/epub+zip" } }),
             zip({ { "mimetype", "application/epub+zipper" } }));
        rule("html", MediaType::html(), "<?xml version='1.0'?><html></html>",
             "<?xml version='1.0'?><page><html/></page>");
        rule("opds 1 feed", MediaType::opds1(), "<feed" + atom, "<feed xmlns='urn:other'/>");
        rule("opds 1 entry", MediaType::opds1Entry(), "<entry" + atom, "<entry/>");
        rule("opds 2 feed", MediaType::opds2(), named("feed.json"),
             named("feed.json").replace("self", "next"));
        rule("opds 2 publication", MediaType::opds2Publication(), named("offer.json"),
             named("offer.json").replace("acquisition", "image"));
        rule("opds authentication", MediaType::opdsAuthentication(), named("login.json"),
             named("login.json").replace("title", "name"));
        rule("lcp audiobook", MediaType::lcpProtectedAudiobook(), packed(audio, "license.lcpl"),
             packed(audio, "a/license.lcpl"));
        rule("lcp audiobook by @type", MediaType::lcpProtectedAudiobook(),
             packed(manifest({}, audioType), "license.lcpl"), packed(mixed, "license.lcpl"));
        rule("lcp pdf", MediaType::lcpProtectedPdf(), packed(pdfs, "license.lcpl"), packed(pdfs));
        rule("lcp pdf alone", MediaType::lcpProtectedPdf(), packed(pdfs, "license.lcpl"),
             packed(mixed, "license.lcpl"));
        rule("lcp license", MediaType::lcpLicenseDocument(), lcpLicense(),
             lcpLicense().replace("provider", "shop"));
        rule("lpf by entry page", MediaType::lpf(), zip({ { "index.html" } }),
             zip({ { "site/index.html" } }));
        rule("lpf by manifest", MediaType::lpf(), zip({ { "publication.json", w3cManifest() } }),
             zip({ { "publication.json", w3cManifest("other") } }));
        rule("pdf", MediaType::pdf(), pdf(), "%PDX-1.4\n");
        rule("webpub", MediaType::readiumWebPub(), packed(mixed), packed("{}"));
        rule("webpub manifest", MediaType::readiumWebPubManifest(), named("webpub.json"),
             named("webpub.json").replace("self", "next"));
        rule("w3c manifest", MediaType::w3cWpubManifest(), w3cManifest("wp-context"),
             w3cManifest("other"));
        Parts tracks;
        for (const QByteArray &extension :
             QByteArray(
                     "aac aiff alac flac m4a m4b mp3 ogg oga mogg opus wav webm asx bio m3u m3u8 pla pls smil vlc wpl xspf zpl")
                     .split(' '))
            tracks.append({ "a." + extension });
        rule("zab", MediaType::zab(), zip(tracks), zip(with(tracks, { "a.exe" })));
    }

    void heavyRules()
    {
        QFETCH(MediaType, type);
        QFETCH(QByteArray, hit);
        QFETCH(QByteArray, miss);
        QCOMPARE(MediaType::ofBytes(hit), type);
        QVERIFY(MediaType::ofBytes(miss) != type);
    }

    void inspectionOverrulesOnlyWhereDocumented_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<MediaType>("specified");
        QTest::addColumn<MediaType>("real");
        QTest::newRow("xhtml") << named("page.xhtml") << MediaType::html() << MediaType::xhtml();
        QTest::newRow("blog") << named("blog.atom") << MediaType::opds1() << MediaType::atom();
        QTest::newRow("hybrid") << zip(
                with(epubParts(), { "manifest.json", manifest({ "text/html" }) }))
                                << MediaType::readiumWebPub() << MediaType::epub();
        QTest::newRow("xml alone") << zip({ { "a.xml" } }) << MediaType::cbz() << MediaType::zip();
        QTest::newRow("playlists alone")
                << zip({ { "a.m3u" } }) << MediaType::zab() << MediaType::zip();
        QTest::newRow("jar") << named("tool.jar") << MediaType::lpf()
                             << MediaType("application/java-archive");
    }

    void inspectionOverrulesOnlyWhereDocumented()
    {
        QFETCH(QByteArray, bytes);
        QTEST(MediaType::ofBytes(bytes), "specified");
        QTEST(inspectBytes(bytes).mediaType(), "real");
    }

    void theOrderOfSniffersDecidesBetweenHints()
    {
        QCOMPARE(MediaType::of({ { "application/pdf" }, { "epub", "html" } }), MediaType::html());
        QCOMPARE(MediaType::of({ { "application/pdf", "application/epub+zip" } }),
                 MediaType::epub());
    }

    void fallsBackInTurn()
    {
        QCOMPARE(MediaType::ofBytes(mobi(), extensionHint("css")), MediaType::mobi());
        QCOMPARE(MediaType::ofBytes(named("data.xml"), extensionHint("css")), MediaType::css());
        QCOMPARE(MediaType::of(extensionHint("otf")), MediaType::otf());
        QCOMPARE(MediaType::of(typeHint("application/javascript")), MediaType::javaScript());
        QCOMPARE(MediaType::of(extensionHint("csv")).toString(), "text/csv");
        QCOMPARE(MediaType::ofBytes(QByteArray("%!PS-Adobe-3.0\n")).toString(),
                 "application/postscript");
        QCOMPARE(MediaType::of({ { "nonsense", "made/up" } }).toString(), "made/up");
        QVERIFY(!MediaType::ofBytes(QByteArray("Some words.")).isValid());
        QVERIFY(!MediaType::of(extensionHint("no-such-thing")).isValid());
        QVERIFY(!MediaType::of({}).isValid());
    }
};

REGISTER_TEST(SpecificationTest)
#include "tst_specification.moc"
