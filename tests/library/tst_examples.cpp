#include "network.h"

class ExamplesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        if (!QFileInfo::exists(programPath("example-tour")))
            QSKIP("The examples were not built.");
    }

    void acsm()
    {
        const Scratch scratch;
        QCOMPARE(run("example-acsm", { scratch.write("a", Samples::acsm()) }).output,
                 "Adobe ticket\nAdobe ticket\n");
    }

    void tour()
    {
        const Scratch scratch;
        const Run result = run("example-tour", { scratch.write("a.pdf", epub()) });
        QCOMPARE(result.status, 0);
        for (const char *text :
             { "text/html;charset=UTF-8", "Comic Book Archive", "It claims to be \"PDF\"",
               "Salt Marsh", "a.pdf", "Tide book (*.tide)" })
            QVERIFY2(result.errors.contains(text), text);
    }

    void book()
    {
        if (!QFileInfo::exists(programPath("example-book")))
            QSKIP("The Publication library was not built.");
        const Scratch scratch;
        const Run result =
                run("example-book",
                    { scratch.write("a", epub()), scratch.write("b", mobi({ "Knots" })) });
        QCOMPARE(result.status, 0);
        QVERIFY2(result.errors.contains("Salt Marsh") && result.errors.contains("Knots"),
                 result.errors);
    }

    void download()
    {
        const Scratch scratch;
        HttpServer server;
        QCOMPARE(run("example-download",
                     { server.serve("/login", { webPage() }).toString(), scratch.path() })
                         .status,
                 1);
        QCOMPARE(run("example-download",
                     { server.serve("/book", { epub() }).toString(), scratch.path() })
                         .status,
                 0);
        QCOMPARE(filesBelow(scratch.path()), QStringList("book.epub"));
    }

    void handler()
    {
        const Scratch scratch;
        HttpServer server;
        const auto borrow = [&](const HttpResponse &response) {
            return run("example-handler",
                       { server.serve("/a", response).toString(), scratch.path() });
        };
        QCOMPARE(borrow({ R"({"id": "a", "title": "b", "authentication": []})", {}, 401 }).output,
                 "application/opds-authentication+json\n");
        QCOMPARE(borrow({ epub() }).output, "");
        QCOMPARE(filesBelow(scratch.path()), QStringList("Loan.epub"));
    }

    void replies()
    {
        HttpServer server;
        const QUrl url = server.serve("/a", { epub(), { "Content-Type: text/html" } });
        QCOMPARE(run("example-replies", { url.toString() }).output,
                 QString("EPUB, %1 bytes\nEPUB, not HTML, %1 bytes\n").arg(epub().size()));
    }

    void theManualQuotesThem()
    {
        QString examples;
        for (const QString &name : filesBelow(SOURCE_DIR "/libreadiummime/examples"))
            examples += readFile(SOURCE_DIR "/libreadiummime/examples/" + name).simplified();
        const QRegularExpression block("```cpp\n(.*?)```",
                                       QRegularExpression::DotMatchesEverythingOption);
        for (const QString page :
             { "README.md", "docs/library.md", "docs/network.md", "docs/publication.md" }) {
            const QString text = readFile(SOURCE_DIR "/" + page);
            QVERIFY2(text.contains(block), qPrintable(page));
            for (const auto &match : block.globalMatch(text))
                QVERIFY2(examples.contains(match.captured(1).simplified()),
                         qPrintable(match.captured(1)));
        }
    }
};

REGISTER_TEST(ExamplesTest)
#include "tst_examples.moc"
