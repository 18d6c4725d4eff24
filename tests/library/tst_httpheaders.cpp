#include "common.h"

#include <ReadiumMime/Network>

class HttpHeadersTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsContentDisposition_data()
    {
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<QString>("name");
        const auto row = [](const char *tag, const QByteArray &header, const char *name) {
            QTest::newRow(tag) << header << name;
        };
        row("token", "attachment; filename=a.epub", "a.epub");
        row("quoted", "ATTACHMENT; size=1; FileName = \"a; \\\"b\\\".epub\"", "a; \"b\".epub");
        row("extended first", "attachment; filename*=UTF-8'fr'%C3%A9.epub; filename=e.epub",
            "é.epub");
        row("extended last", "attachment; filename=e.epub; filename*=iso-8859-1''%E9.epub",
            "é.epub");
        row("raw utf-8", "attachment; filename=\"本.epub\"", "本.epub");
        row("latin-1", "attachment; filename=\"\xe9.epub\"", "é.epub");
        row("percent", "attachment; filename=%E6%9C%AC%20a.epub", "本 a.epub");
        row("plain percent", "attachment; filename=\"100%.epub\"", "100%.epub");
        row("base64 word", "attachment; filename=\"=?UTF-8?B?w6kuZXB1Yg==?=\"", "é.epub");
        row("quoted word", "attachment; filename=\"=?iso-8859-1?Q?=E9_a.epub?=\"", "é a.epub");
        row("spaces", "attachment; filename=Salt Marsh.epub", "Salt Marsh.epub");
        row("no type", "filename=a.epub", "a.epub");
        row("path", "attachment; filename=\"../../etc/a.epub\"", "a.epub");
        row("windows path", "attachment; filename=C:\\x\\a.epub", "a.epub");
        row("encoded path", "attachment; filename*=UTF-8''..%2F..%2Fa.epub", "a.epub");
        row("parent", "attachment; filename=..", "");
        row("other parameter", "attachment; xfilename=a.epub; note=\"filename=b\"", "");
        row("none", "inline", "");
    }

    void readsContentDisposition()
    {
        QFETCH(QByteArray, header);
        QTEST(fileNameFromContentDisposition(header), "name");
    }

    void resolvesRepeatedContentTypesAsFetchDoes()
    {
        const auto type = [](const char *header) {
            return mediaTypeFromContentType(header).toString();
        };
        QCOMPARE(type("text/plain;charset=gbk, text/html"), "text/html");
        QCOMPARE(type("text/html;charset=gbk;a=b, text/html;x=y"), "text/html;charset=GBK;x=y");
        QCOMPARE(type("text/html;charset=gbk, x/x, text/html;x=y"), "text/html;x=y");
        QCOMPARE(type("text/html, cannot-parse, */*, "), "text/html");
        QCOMPARE(type("a/b;c=\"d, e/f\""), "a/b;c=\"d, e/f\"");
        QCOMPARE(type(""), "");
    }
};

REGISTER_TEST(HttpHeadersTest)
#include "tst_httpheaders.moc"
