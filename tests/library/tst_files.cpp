// File, the walker, the scanner, groups and safe names.

#include "common.h"

#include <sys/stat.h>

class FilesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void fileKeepsItsTypeAcrossAMove()
    {
        const Scratch scratch;
        const File file(scratch.write("a", epub()), QUrl("https://name:secret@example.org/a"));
        QCOMPARE(file.sourceUrl(), QUrl("https://example.org/a"));
        QCOMPARE(file.mediaType(), MediaType::epub());
        const File moved = file.move(scratch.path("b.pdf"));
        QCOMPARE(moved.mediaType(), MediaType::epub());
        QCOMPARE(moved.sourceUrl(), file.sourceUrl());
        QCOMPARE(filesBelow(scratch.path()), QStringList("b.pdf"));
    }

    void aMoveNeverOverwrites()
    {
        const Scratch scratch;
        QString error;
        QVERIFY(!File(scratch.write("a", "one")).move(scratch.write("b", "two"), &error).isValid());
        QVERIFY(!error.isEmpty());
        QCOMPARE(readFile(scratch.path("a")) + readFile(scratch.path("b")), "onetwo");
    }

    void movesAcrossFileSystems()
    {
        const QTemporaryDir other("/dev/shm/readium-XXXXXX");
        if (!other.isValid())
            QSKIP("There is no second file system.");
        const Scratch scratch;
        scratch.write("folder/inner/a", "one");
        QVERIFY(File(scratch.write("b", "two")).move(other.filePath("b")).isValid());
        QVERIFY(File(scratch.path("folder")).move(other.filePath("folder")).isValid());
        QCOMPARE(readFile(other.filePath("folder/inner/a")) + readFile(other.filePath("b")),
                 "onetwo");
        QCOMPARE(filesBelow(scratch.path()), QStringList());
    }

    void scanStopsAtNothing()
    {
        NEEDS_POSIX_FILES();
        const Scratch scratch;
        scratch.unpack("unpacked", epubParts());
        scratch.write("deep/er/book", pdf());
        scratch.write(".hidden", pdf());
        QVERIFY(QFile::link(scratch.path(), scratch.path("deep/loop")));
        QVERIFY(QFile::link(scratch.path("gone"), scratch.path("dangling")));
#ifdef Q_OS_UNIX
        QCOMPARE(mkfifo(qPrintable(scratch.path("pipe")), 0600), 0);
#endif

        FileScanner scanner;
        QMap<QString, Inspection> found;
        connect(&scanner, &FileScanner::inspected, this, [&](const QList<Inspection> &batch) {
            for (const Inspection &inspection : batch) {
                QVERIFY(!found.contains(QFileInfo(inspection.path()).fileName()));
                found.insert(QFileInfo(inspection.path()).fileName(), inspection);
            }
        });
        scanner.scan({ scratch.path(), scratch.path("deep/er/book"), scratch.path("vanished") });
        QTRY_VERIFY(!scanner.isBusy());
        QCOMPARE(found.keys(),
                 (QStringList{ "book", "dangling", "loop", "pipe", "unpacked", "vanished" }));
        QCOMPARE(found["unpacked"].mediaType(), MediaType::epub());
        QCOMPARE(found["book"].mediaType(), MediaType::pdf());
        for (const char *name : { "dangling", "loop", "pipe", "vanished" }) {
            QCOMPARE(found[name].problem(), Problem::Unreadable);
            QVERIFY(!found[name].reason().isEmpty());
        }
    }

    void aCancelledScanDeliversNothingMore()
    {
        const Scratch scratch;
        scratch.write("a", pdf());
        FileScanner scanner;
        const QSignalSpy batches(&scanner, &FileScanner::inspected);
        scanner.scan({ scratch.path() });
        scanner.cancel();
        QVERIFY(!scanner.isBusy());
        scanner.scan({ scratch.path() });
        QTRY_VERIFY(!scanner.isBusy());
        QCOMPARE(batches.size(), 1);
    }

    void groupsPutBooksFirstAndTheUnrecognisedLast()
    {
        QStringList titles;
        const auto groups = FormatGroup::group({ inspectBytes("\1\2\3"), inspectBytes(png()),
                                                 inspectBytes(pdf()), inspectBytes(wav()),
                                                 inspectBytes(epub()), inspectBytes(epub()) });
        for (const FormatGroup &group : groups)
            titles.append(group.title());
        QCOMPARE(titles, (QStringList{ "EPUB", "PDF", "WAV", "PNG", "Unrecognised" }));
        QCOMPARE(groups[0].size(), 2 * epub().size());
    }

    void namesAreSafeEverywhere()
    {
        QCOMPARE(safeFileName(u"../a\\b:c?", u"epub"), "_a_b_c_.epub");
        QCOMPARE(safeFileName(u"CON", u"pdf", 2), "_CON (2).pdf");
        QCOMPARE(safeFileName(u" .. "), "_");
        QCOMPARE(safeFileName(u"a\nb\u202e."), "a b");
        const QString name = safeFileName(QString("本").repeated(300), u"epub", 10);
        QVERIFY(name.toUtf8().size() <= 150 && name.endsWith("本 (10).epub"));
        QCOMPARE(escapeControlCharacters("a\x1b[2J\u202e"), "a\\x1b[2J\\u202e");
        QCOMPARE(toJsonLine({ { "a", "\n\x7f\u009b\u202e📚" } }),
                 "{\"a\":\"\\n\\u007f\\u009b\\u202e📚\"}");
    }
};

REGISTER_TEST(FilesTest)
#include "tst_files.moc"
