#include "common.h"

class MediaTypeTest : public QObject
{
    Q_OBJECT

    static QString randomType(QRandomGenerator &random)
    {
        const auto pick = [&](const QStringList &words) {
            return words[random.bounded(int(words.size()))];
        };
        QString text = pick({ "text", "TEXT", "image" }) + '/' + pick({ "html", "x+zip", "HTML" });
        for (int count = random.bounded(4); count > 0; --count)
            text += pick({ ";", " ; " }) + pick({ "a", "A", "b", "charset" }) + '='
                    + pick({ "1", "utf-8", "\"x y\"", "\"q\\\"\\\\\"", "\"\"", "é" });
        return text;
    }

private Q_SLOTS:
    void printsAsReadiumDoes_data()
    {
        QTest::addColumn<QString>("input");
        QTest::addColumn<QString>("printed");
        QTest::newRow("case") << "APPLICATION/Atom+XML;PROFILE=OPDS-Catalog"
                              << "application/atom+xml;profile=OPDS-Catalog";
        QTest::newRow("charset") << "text/html; charset=utf-8"
                                 << "text/html;charset=UTF-8";
        QTest::newRow("order") << " a/b ; z=1;  a=2 "
                               << "a/b;a=2;z=1";
        QTest::newRow("needless quotes") << "a/b;c=\"d\""
                                         << "a/b;c=d";
        QTest::newRow("needed quotes") << "a/b;c=\"d;\\\"e\""
                                       << "a/b;c=\"d;\\\"e\"";
        QTest::newRow("first parameter wins") << "a/b;c=1;C=2"
                                              << "a/b;c=1";
        QTest::newRow("broken parameter") << "a/b;c;=1;d="
                                          << "a/b";
        for (const char *invalid : { "", "text", "text/", "/html", "a/b/c", "a b/c", "é/a" })
            QTest::addRow("invalid '%s'", invalid) << invalid << "";
    }

    void printsAsReadiumDoes()
    {
        QFETCH(QString, input);
        QTEST(MediaType(input).toString(), "printed");
        QCOMPARE(MediaType(input).isValid(), !MediaType(input).toString().isEmpty());
    }

    void givesItsParts()
    {
        const MediaType type("application/epub+zip;charset=utf-16;v=A", "A name", "ext");
        QCOMPARE(type.type(), "application");
        QCOMPARE(type.subtype(), "epub+zip");
        QCOMPARE(type.structuredSyntaxSuffix(), "+zip");
        QCOMPARE(type.parameters(),
                 (QMap<QString, QString>{ { "charset", "UTF-16" }, { "v", "A" } }));
        QVERIFY(type.encoding() == QStringConverter::Utf16);
        QCOMPARE(type.name(), "A name");
        QCOMPARE(type.fileExtension(), "ext");
        QCOMPARE(MediaType("a/b+c+json").structuredSyntaxSuffix(), "+json");
        QCOMPARE(MediaType("application/zip").structuredSyntaxSuffix(), "");
        QVERIFY(!MediaType("text/html").encoding());
    }

    void canonicalizes()
    {
        QCOMPARE(MediaType("text/plain").canonicalized().fileExtension(), "txt");
        QCOMPARE(MediaType("application/x-cbz").canonicalized(), MediaType::cbz());
        QCOMPARE(MediaType("application/vnd.zab+zip").canonicalized(), MediaType::zab());
        QCOMPARE(MediaType("text/html;charset=utf-8").canonicalized(), MediaType::html());
        QCOMPARE(MediaType("application/atom+xml;kind=x;profile=opds-catalog").canonicalized(),
                 MediaType::opds1());
        QCOMPARE(MediaType("made/up;a=1").canonicalized(), MediaType("made/up;a=1"));
    }

    void containsAndMatches_data()
    {
        QTest::addColumn<QString>("left");
        QTest::addColumn<QString>("right");
        QTest::addColumn<bool>("contains");
        QTest::addColumn<bool>("matches");
        QTest::newRow("extra parameter") << "text/html"
                                         << "text/html;charset=utf-8" << true << true;
        QTest::newRow("missing parameter") << "text/html;charset=utf-8"
                                           << "text/html" << false << true;
        QTest::newRow("other value") << "text/html;charset=ascii"
                                     << "text/html;charset=utf-8" << false << false;
        QTest::newRow("order") << "a/b;c=1;d=2"
                               << "a/b;d=2;c=1" << true << true;
        QTest::newRow("apart") << "a/b;c=1"
                               << "a/b;d=2" << false << true;
        QTest::newRow("any subtype") << "image/*"
                                     << "image/png" << true << true;
        QTest::newRow("other type") << "image/*"
                                    << "text/png" << false << false;
        QTest::newRow("anything") << "*/*"
                                  << "a/b" << true << true;
        QTest::newRow("wildcard inside") << "image/png"
                                         << "image/*" << false << true;
        QTest::newRow("invalid") << "*/*"
                                 << "nothing" << false << false;
    }

    void containsAndMatches()
    {
        QFETCH(QString, left);
        QFETCH(QString, right);
        QTEST(MediaType(left).contains(right), "contains");
        QTEST(MediaType(left).matches(right), "matches");
    }

    void equalityIgnoresNameAndExtension()
    {
        QCOMPARE(MediaType("a/b;c=1;d=2", "One", "x"), MediaType("A/B;d=2;c=1", "Two", "y"));
        QCOMPARE(qHash(MediaType("application/epub+zip")), qHash(MediaType::epub()));
        QVERIFY(MediaType("a/b;c=1") != MediaType("a/b"));
        QVERIFY(MediaType() != MediaType("a/b"));
    }

    void helpersHoldForTheirTypesAlone()
    {
        const auto check = [](bool (MediaType::*helper)() const, const QString &yes,
                              const QString &no) {
            for (const QString &type : yes.split(' '))
                QVERIFY2((MediaType(type).*helper)(), qPrintable(type));
            for (const QString &type : no.split(' '))
                QVERIFY2(!(MediaType(type).*helper)(), qPrintable(type));
        };
        check(&MediaType::isZip,
              "application/zip a/b+zip application/pdf+lcp application/audiobook+lcp",
              "application/gzip application/pdf");
        check(&MediaType::isJson, "application/json;charset=utf-8 a/b+json", "text/plain a/json5");
        check(&MediaType::isOpds,
              "application/atom+xml;profile=opds-catalog application/atom+xml;type=entry;profile=opds-catalog "
              "application/opds+json application/opds-publication+json application/opds-authentication+json",
              "application/atom+xml application/json");
        check(&MediaType::isHtml, "text/html;charset=utf-8 application/xhtml+xml",
              "application/xml");
        check(&MediaType::isBitmap,
              "image/bmp image/gif image/jpeg image/png image/tiff image/webp image/avif image/jxl",
              "image/svg+xml");
        check(&MediaType::isAudio, "audio/mpeg audio/unheard-of",
              "video/mpeg application/audiobook+zip");
        check(&MediaType::isPublication,
              "application/epub+zip application/pdf application/x-cb7 application/divina+json",
              "application/zip text/html application/opds+json");
        check(&MediaType::isManifest,
              "application/webpub+json application/audiobook+json application/divina+json",
              "application/webpub+zip application/json");
    }

    void constantsAreThoseOfTheSpecification()
    {
        using M = MediaType;
        const QList<std::pair<MediaType, QString>> constants = {
            { M::aac(), "audio/aac aac" },
            { M::acsm(), "application/vnd.adobe.adept+xml acsm Adobe Content Server Message" },
            { M::aiff(), "audio/aiff aiff" },
            { M::avi(), "video/x-msvideo avi" },
            { M::avif(), "image/avif avif" },
            { M::binary(), "application/octet-stream" },
            { M::bmp(), "image/bmp bmp" },
            { M::cbz(), "application/vnd.comicbook+zip cbz Comic Book Archive" },
            { M::css(), "text/css css" },
            { M::divina(), "application/divina+zip divina Digital Visual Narratives" },
            { M::divinaManifest(), "application/divina+json json Digital Visual Narratives" },
            { M::epub(), "application/epub+zip epub EPUB" },
            { M::gif(), "image/gif gif" },
            { M::gz(), "application/gzip gz" },
            { M::javaScript(), "text/javascript js" },
            { M::jpeg(), "image/jpeg jpeg" },
            { M::jxl(), "image/jxl jxl" },
            { M::html(), "text/html html" },
            { M::json(), "application/json json" },
            { M::lcpProtectedAudiobook(),
              "application/audiobook+lcp lcpa LCP Protected Audiobook" },
            { M::lcpProtectedPdf(), "application/pdf+lcp lcpdf LCP Protected PDF" },
            { M::lcpLicenseDocument(),
              "application/vnd.readium.lcp.license.v1.0+json lcpl LCP License" },
            { M::lcpStatusDocument(), "application/vnd.readium.license.status.v1.0+json" },
            { M::lpf(), "application/lpf+zip lpf" },
            { M::mp3(), "audio/mpeg mp3" },
            { M::mpeg(), "video/mpeg mpeg" },
            { M::ncx(), "application/x-dtbncx+xml ncx" },
            { M::ogg(), "audio/ogg oga" },
            { M::ogv(), "video/ogg ogv" },
            { M::opus(), "audio/opus opus" },
            { M::opds1(), "application/atom+xml;profile=opds-catalog" },
            { M::opds1Entry(), "application/atom+xml;profile=opds-catalog;type=entry" },
            { M::opds2(), "application/opds+json" },
            { M::opds2Publication(), "application/opds-publication+json" },
            { M::opdsAuthentication(), "application/opds-authentication+json" },
            { M::otf(), "font/otf otf" },
            { M::pdf(), "application/pdf pdf PDF" },
            { M::png(), "image/png png" },
            { M::readiumAudiobook(), "application/audiobook+zip audiobook Readium Audiobook" },
            { M::readiumAudiobookManifest(), "application/audiobook+json json Readium Audiobook" },
            { M::readiumWebPub(), "application/webpub+zip webpub Readium Web Publication" },
            { M::readiumWebPubManifest(), "application/webpub+json json Readium Web Publication" },
            { M::smil(), "application/smil+xml smil" },
            { M::svg(), "image/svg+xml svg" },
            { M::text(), "text/plain txt" },
            { M::tiff(), "image/tiff tiff" },
            { M::ttf(), "font/ttf ttf" },
            { M::w3cWpubManifest(), "application/x.readium.w3c.wpub+json json Web Publication" },
            { M::wav(), "audio/wav wav" },
            { M::webmAudio(), "audio/webm webm" },
            { M::webmVideo(), "video/webm webm" },
            { M::webp(), "image/webp webp" },
            { M::woff(), "font/woff woff" },
            { M::woff2(), "font/woff2 woff2" },
            { M::xhtml(), "application/xhtml+xml xhtml" },
            { M::xml(), "application/xml xml" },
            { M::zab(), "application/x.readium.zab+zip zab Zipped Audio Book" },
            { M::zip(), "application/zip zip" },
        };
        for (const auto &[type, row] : constants) {
            QCOMPARE(type.toString(), row.section(' ', 0, 0));
            QCOMPARE(type.fileExtension(), row.section(' ', 1, 1));
            if (row.count(' ') > 1)
                QCOMPARE(type.name(), row.section(' ', 2));
        }
    }

    void whatIsPrintedParsesToTheSame()
    {
        QRandomGenerator random(1);
        const QString alphabet = "ab/;=\" \\\t,é+*";
        for (int round = 0; round < 5000; ++round) {
            QString text = randomType(random);
            text.insert(random.bounded(int(text.size())),
                        alphabet[random.bounded(int(alphabet.size()))]);
            const MediaType type(text);
            QCOMPARE(MediaType(type.toString()), type);
            QCOMPARE(MediaType(type.toString()).parameters(), type.parameters());
        }
    }

    void containsIsAnOrderAndMatchesIsSymmetric()
    {
        QRandomGenerator random(2);
        for (int round = 0; round < 5000; ++round) {
            const MediaType a(randomType(random));
            const MediaType b(randomType(random));
            const MediaType c(randomType(random));
            QVERIFY(a.contains(a));
            QCOMPARE(a.contains(b) && b.contains(a), a == b);
            QVERIFY(!a.contains(b) || !b.contains(c) || a.contains(c));
            QCOMPARE(a.matches(b), b.matches(a));
            QVERIFY(!a.contains(b) || a.matches(b));
        }
    }

    void passesTheWebPlatformVectors()
    {
        if (sharedFolder().isEmpty())
            QSKIP("The vectors are not beside the project.");
        int count = 0;
        for (const char *name :
             { "/vectors/mime-types.json", "/vectors/generated-mime-types.json" }) {
            for (const QJsonValue vector :
                 QJsonDocument::fromJson(readFile(sharedFolder() + name)).array()) {
                if (!vector.isObject())
                    continue;
                QCOMPARE(MediaType(vector["input"].toString()).toString(),
                         inReadiumsForm(vector["output"].toString()));
                ++count;
            }
        }
        QCOMPARE(count, 955);
    }

private:
    /// Sorts the parameters of a printed type and raises its charset, without the parser under
    /// test.
    static QString inReadiumsForm(const QString &printed)
    {
        static const QRegularExpression parameter(";([^=]+)=(\"(?:\\\\.|[^\"\\\\])*\"|[^;]*)");
        QMap<QString, QString> parameters;
        for (const QRegularExpressionMatch &match : parameter.globalMatch(printed))
            parameters.insert(match.captured(1), match.captured(2));
        for (QChar &c : parameters["charset"])
            c = c.unicode() < 0x80 ? c.toUpper() : c;
        QString result = printed.section(';', 0, 0);
        for (const auto &[name, value] : parameters.asKeyValueRange())
            result += value.isEmpty() ? QString() : ';' + name + '=' + value;
        return result;
    }
};

REGISTER_TEST(MediaTypeTest)
#include "tst_mediatype.moc"
