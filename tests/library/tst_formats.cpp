// What content alone says: each format, its ordinary quirks, and what only looks like a book.

#include "common.h"

class FormatsTest : public QObject
{
    Q_OBJECT

    static QByteArray encoded(const QByteArray &utf8, QStringConverter::Encoding encoding,
                              bool hasMark)
    {
        return QStringEncoder(encoding,
                              hasMark ? QStringConverter::Flag::WriteBom
                                      : QStringConverter::Flag::Default)(QString::fromUtf8(utf8));
    }

private Q_SLOTS:
    void recognisesEachSample_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("type");
        for (const Sample &sample : all())
            QTest::newRow(sample.name) << sample.bytes << sample.type;
    }

    void recognisesEachSample()
    {
        QFETCH(QByteArray, bytes);
        const Inspection verdict = inspectBytes(bytes);
        QTEST(verdict.mediaType().toString(), "type");
        QCOMPARE(verdict.decidedBy(), Inspection::DecidedBy::Content);
        QCOMPARE(verdict.problem(), Problem::None);
        QVERIFY(verdict.reason().endsWith('.'));

        const Scratch scratch;
        const Inspection onDisk = inspectFile(scratch.write(QTest::currentDataTag(), bytes));
        QCOMPARE(onDisk.mediaType(), verdict.mediaType());
        QVERIFY(!onDisk.isMismatch());
    }

    void everyFormatHasASample()
    {
        const QStringList byHintAlone = {
            "application/octet-stream", "text/plain", "text/css",
            "text/javascript",          "video/mpeg", "inode/directory",
            "application/vnd.palm"
        };
        for (const MediaType &type : MediaType::knownTypes())
            QVERIFY2(byHintAlone.contains(type.toString())
                             || std::ranges::count(all(), type.toString(), &Sample::type) > 0,
                     qPrintable(type.toString()));
    }

    void quirksGiveTheCleanAnswerAndAWarning_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<MediaType>("type");
        QTest::addColumn<QString>("warning");
        const auto book = [](const char *name, const QByteArray &bytes, const char *warning) {
            QTest::newRow(name) << bytes << MediaType::epub() << warning;
        };
        const Parts parts = epubParts();
        Parts backslashes = parts;
        for (Part &part : backslashes)
            part.name.replace('/', '\\');
        book("padded", zip(with(parts, { "mimetype", "application/epub+zip\r\n" })),
             "mimetype-inexact");
        book("capitals", zip(with(parts, { "mimetype", "Application/EPUB+zip" })),
             "mimetype-inexact");
        book("compressed", zip(with(parts, { "mimetype", "application/epub+zip", true })),
             "mimetype-compressed");
        book("last", zip(parts.mid(1) << parts[0]), "mimetype-not-first");
        book("missing", zip(parts.mid(1)), "mimetype-missing");
        book("backslashes", zip(backslashes), "odd-paths");
        book("dot", zip(prefixed(parts, "./")), "odd-paths");
        book("zip64", zip(parts, { .zip64 = true }), "zip64");
        book("descriptors", zip(parts, { .descriptors = true }), "data-descriptors");
        book("comment", zip(parts, { .comment = "PK\5\6 in a comment" }), "archive-comment");
        book("padding", epub() + zeros(3000), "trailing-bytes");
        book("blank line", "\r\n" + zip(parts, { .zip64 = true }), "leading-bytes");

        QTest::newRow("legacy names")
                << zip({ { "\x95\x5c\x8e\x86.jpg" } }) << MediaType::cbz() << "legacy-names";
        QTest::newRow("long names")
                << zip({ { QByteArray(600, 'p') + ".jpg" } }) << MediaType::cbz() << "long-names";
        QTest::newRow("notes") << zip(pages()
                                      + Parts{ { "info.nfo" }, { "sums.sfv" }, { "desktop.ini" } })
                               << MediaType::cbz() << "extra-files";
        QTest::newRow("booklet") << zip(
                { { "1.mp3" }, { "cover.jpg" }, { "booklet.pdf" }, { "a.cue" } })
                                 << MediaType::zab() << "extra-files";
        QTest::newRow("late pdf") << QByteArray(1000, ' ') + pdf() << MediaType::pdf()
                                  << "leading-bytes";
        QTest::newRow("bom") << "\xef\xbb\xbf" + opdsFeed() << MediaType::opds1()
                             << "byte-order-mark";
        QTest::newRow("utf-16") << encoded(named("divina.json"), QStringConverter::Utf16LE, true)
                                << MediaType::divinaManifest() << "wide-encoding";
        QTest::newRow("wrongly declared")
                << fb2({ "\xc9t\xe9" }) << MediaType::fb2() << "wrong-encoding";
        QTest::newRow("legacy") << fb2({ "\xc9t\xe9" }).replace("UTF-8", "windows-1252")
                                << MediaType::fb2() << "legacy-encoding";
        QTest::newRow("blank lines") << "\n\n" + fb2() << MediaType::fb2() << "leading-bytes";
        QTest::newRow("prefix") << QByteArray(
                "<a:feed xmlns:a='http://www.w3.org/2005/Atom' xmlns:o='http://opds-spec.org/2010/catalog'></a:feed>")
                                << MediaType::opds1() << "namespace-prefix";
        QTest::newRow("comma") << named("divina.json").replace("}]", "},]")
                               << MediaType::divinaManifest() << "trailing-comma";
        QTest::newRow("junk after json")
                << named("divina.json") + "<br>" << MediaType::divinaManifest() << "trailing-bytes";
        QTest::newRow("junk after xml")
                << opdsFeed() + "0.2 s" << MediaType::opds1() << "trailing-bytes";
    }

    void quirksGiveTheCleanAnswerAndAWarning()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, warning);
        const Inspection verdict = inspectBytes(bytes);
        QTEST(verdict.mediaType(), "type");
        QCOMPARE(verdict.problem(), Problem::None);
        QVERIFY2(verdict.warningKeys().contains(warning),
                 qPrintable(verdict.warningKeys().join(' ')));
        QCOMPARE(verdict.warnings().size(), verdict.warningKeys().size());
    }

    void textKeepsItsTypeHoweverItIsSaved()
    {
        for (const char *name : { "feed.xml", "webpub.json", "book.fb2", "page.html" }) {
            const QByteArray clean = named(name)
                                             .replace("Salt", "Sél")
                                             .replace("Shores", "Côtes")
                                             .replace("Sign", "Sïgn");
            QByteArrayList variants = { "\xef\xbb\xbf" + clean,
                                        "\r\n \t" + clean,
                                        clean.trimmed(),
                                        clean + "\x1a",
                                        clean + zeros(9),
                                        QByteArray(clean).replace('\n', "\r\n"),
                                        QByteArray(clean).replace('\n', '\r'),
                                        QString::fromUtf8(clean).toLatin1() };
            for (const auto encoding : { QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                                         QStringConverter::Utf32LE })
                variants << encoded(clean, encoding, true) << encoded(clean, encoding, false);
            for (const QByteArray &variant : std::as_const(variants)) {
                const Inspection verdict = inspectBytes(variant);
                QVERIFY2(verdict.mediaType() == inspectBytes(clean).mediaType()
                                 && verdict.problem() == Problem::None,
                         variant.left(40).toPercentEncoding());
            }
        }
    }

    void recognisesHtmlThatIsNotXml()
    {
        for (const char *page : { "<HTML><BODY>", "<!-- saved -->\n<head><title>a", " <p>Sign in",
                                  "<script>go()</script>", "<!DOCTYPE HTML PUBLIC 'a'><x>" })
            QCOMPARE(inspectBytes(page).mediaType(), MediaType::html());
        QVERIFY(!inspectBytes("<paragraph> of a letter").mediaType().isHtml());
    }

    void findsNoFalseBooks_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("office") << zip({ { "mimetype", "application/vnd.oasis.opendocument.text" },
                                         { "content.xml" },
                                         { "a.png" } });
        QTest::newRow("office with pictures") << zip(
                { { "[Content_Types].xml" }, { "word/document.xml" }, { "word/media/1.png" } });
        QTest::newRow("extension")
                << zip({ { "manifest.json", R"({"manifest_version": 3, "name": "a"})" },
                         { "index.html" } });
        QTest::newRow("web app") << named("data.json");
        QTest::newRow("blog") << named("blog.atom");
        QTest::newRow("mixed") << zip(pages() + Parts{ { "a.docx" } });
        QTest::newRow("books in an archive") << zip({ { "a.epub", epub() }, { "b.pdf", pdf() } });
        QTest::newRow("pdf in a tar") << tar({ { "a.pdf", pdf() } });
        QTest::newRow("pdf too late") << QByteArray(1100, ' ') + pdf();
        QTest::newRow("pdf mentioned") << QByteArray("Such files start with %PDF-1.4 and go on.\n");
        QTest::newRow("picture that ends in a comic") << png() + zip(pages());
        QTest::newRow("video") << named("film.mp4");
    }

    void findsNoFalseBooks()
    {
        QFETCH(QByteArray, bytes);
        const MediaType type = inspectBytes(bytes, extensionHint("epub")).mediaType();
        QVERIFY2(!type.isPublication() && !type.isAudio() && !type.isOpds(),
                 qPrintable(type.toString()));
    }
};

REGISTER_TEST(FormatsTest)
#include "tst_formats.moc"
