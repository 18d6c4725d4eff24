#include "common.h"
#include "support/httpserver.h"

class SniffProgramTest : public QObject
{
    Q_OBJECT

    static Run sniff(const QStringList &arguments, const QByteArray &input = {})
    {
        return run("readium-sniff", arguments, input);
    }

private Q_SLOTS:
    void printsEveryKey()
    {
        const Scratch scratch;
        const QString path = scratch.write("comic.cbr", zip(pages()));
        QJsonObject answer = sniff({ "--json", path }).json().value(0);
        QVERIFY(!answer.take("reason").toString().isEmpty());
        QVERIFY(answer.take("bytesRead").toInt() > 0);
        QCOMPARE(answer,
                 (QJsonObject{ { "path", path },
                               { "mediaType", "application/vnd.comicbook+zip" },
                               { "name", "Comic Book Archive" },
                               { "fileExtension", "cbz" },
                               { "decidedBy", "content" },
                               { "claimedType", "application/vnd.comicbook-rar" },
                               { "mismatch", true },
                               { "protection", QJsonValue() },
                               { "problem", QJsonValue() },
                               { "warnings", QJsonArray() } }));
        QVERIFY(sniff({ path }).output.startsWith(
                path.toUtf8() + ": application/vnd.comicbook+zip (Comic Book Archive)"));
    }

    void answersInInputOrderOnAnyNumberOfThreads()
    {
        const Scratch scratch;
        QByteArray list;
        QByteArray expected;
        for (const Sample &sample : all()) {
            list += scratch.write(sample.name, sample.bytes).toUtf8() + '\n';
            expected += sample.type.toUtf8() + '\n';
        }
        QCOMPARE(sniff({ "-b", "-j1", "--files-from", scratch.write("list", list) }).output,
                 expected);
        QCOMPARE(sniff({ "-b", "-j", "4", "-0", "--files-from", "-" },
                       list.repeated(9).replace('\n', '\0'))
                         .output,
                 expected.repeated(9));
    }

    void takesHints()
    {
        QCOMPARE(sniff({ "-b", "--hints-first", "--extension", "cbz" }).output,
                 "application/vnd.comicbook+zip\n");
        QCOMPARE(sniff({ "-b", "--hints-first", "--type", "application/pdf", "-" }, epub()).output,
                 "application/pdf\n");
        QCOMPARE(sniff({ "-b", "--type", "application/pdf", "-" }, epub()).output,
                 "application/epub+zip\n");
    }

    void probesUrls()
    {
        HttpServer server;
        const QString url =
                server.serve("/a", { epub(), { "Content-Type: application/pdf" } }).toString();
        QCOMPARE(sniff({ "-b", url }).output, "application/epub+zip\n");
        QCOMPARE(sniff({ "-b", "--hints-first", url }).output, "application/pdf\n");
        const Run absent = sniff({ server.url("/b").toString().replace("//", "//name:secret@") });
        QCOMPARE(absent.status, 1);
        QVERIFY(!(absent.output + absent.errors).contains("secret"));
    }

    void probesUrlsInAList()
    {
        HttpServer server;
        const Scratch scratch;
        const QByteArray list = scratch.write("a", pdf()).toUtf8() + '\n'
                + server.serve("/a", { epub() }).toEncoded() + '\n';
        const QByteArray expected = "application/pdf\napplication/epub+zip\n";
        QCOMPARE(sniff({ "-b", "--files-from", scratch.write("list", list) }).output, expected);
        QCOMPARE(sniff({ "-b", "--files-from", "-" }, list).output, expected);
    }

    void trustsAnAuthorityOnRequest()
    {
        NEEDS_HTTPS_SERVER();
        HttpServer server(HttpServer::Scheme::Https);
        const QString url = server.serve("/a", { epub() }).toString();
        QCOMPARE(sniff({ "-b", url }).status, 1);
        QCOMPARE(sniff({ "-b", "--cacert", server.certificatePath(), url }).output,
                 "application/epub+zip\n");

        const Scratch scratch;
        const Run wrong = sniff({ "--cacert", scratch.write("a", "prose"), url });
        QCOMPARE(wrong.status, 1);
        QVERIFY(wrong.errors.contains("no certificate") && wrong.output.isEmpty());
        QVERIFY(sniff({ "--cacert", scratch.path("absent"), url }).errors.contains("No such file"));
    }

    void readsANameThatIsNotUtf8()
    {
        NEEDS_POSIX_FILES();
        const Scratch scratch;
        const std::filesystem::path path = encodePath(scratch.path()) / "caf\xe9";
        std::filesystem::rename(encodePath(scratch.write("a", pdf())), path);
        QCOMPARE(sniff({ "-b", "--files-from", "-" }, path.string().c_str()).output,
                 "application/pdf\n");
        std::filesystem::remove(path); // Qt cannot.
    }

    void groupsAFolder()
    {
        const Scratch scratch;
        scratch.write("noise", "\1\2\3");
        scratch.write("deep/a", pdf());
        const QByteArray output = sniff({ "-r", "--group", scratch.path() }).output;
        QVERIFY2(output.startsWith("PDF") && output.contains("deep/a")
                         && output.contains("Unrecognised"),
                 output);
    }

    void escapesControlCharacters()
    {
        const Scratch scratch;
#ifdef Q_OS_WIN
        const QString path = scratch.write("a\u009b", pdf()); // It allows no others in a name.
#else
        const QString path = scratch.write("a\x1b[2J\nb\u009b", pdf());
#endif
        for (const QStringList &options :
             { QStringList(), QStringList("--json"), QStringList("--group") }) {
            const QByteArray output = sniff(options + QStringList(path)).output;
            QVERIFY(!output.contains('\x1b') && !output.contains("\nb")
                    && !output.contains("\u009b"));
        }
        QCOMPARE(sniff({ "--json", path }).column("path"), QStringList(path));
    }

    void exitStatusTellsWhatWentWrong()
    {
        const Scratch scratch;
        const Run partly = sniff({ "--json", scratch.path("absent"), scratch.write("a", pdf()) });
        QCOMPARE(partly.status, 1);
        QCOMPARE(partly.column("mediaType"), (QStringList{ "", "application/pdf" }));
        QCOMPARE(sniff({ scratch.write("empty", "") }).status, 0);
        for (const QStringList &wrong :
             { QStringList(), QStringList("--nonsense"), QStringList{ "-j0", "a" } })
            QCOMPARE(sniff(wrong).status, 2);
    }
};

REGISTER_TEST(SniffProgramTest)
#include "tst_sniffprogram.moc"
