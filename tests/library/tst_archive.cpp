#include "verifying.h"

#include <filesystem>
#if HAS_QUAZIP
#include <quazip/quazip.h>
#include <quazip/quazipfile.h>
#endif

class ArchiveTest : public QObject
{
    Q_OBJECT

    static Archive open(const QByteArray &bytes)
    {
        return SnifferContext::fromBytes(bytes).contentAsArchive();
    }

    /// A wrapped EPUB whose chapter is \a packed with \a method.
    static QByteArray wrappedIn(int method, const QByteArray &packed, const QByteArray &plain)
    {
        const Part chapter = { "book/one.xhtml", packed, false, false, plain.size() };
        const QByteArray time = le<4>(0x50210000);
        return zip(prefixed(with(epubParts(), chapter), "Book/"))
                .replace(le<2>(0) + time + le<4>(crc(packed)),
                         le<2>(method) + time + le<4>(crc(plain)));
    }

private Q_SLOTS:
    void readsADirectoryOfSeveralPieces()
    {
        Parts parts;
        for (int number = 0; number < 300; ++number)
            parts.append({ QByteArray::number(number).leftJustified(40'000 + number, 'n'),
                           QByteArray::number(number) });
        const Scratch scratch;
        const Archive archive = Archive::open(scratch.write("a", zip(parts)));
        QVERIFY(archive.isComplete());
        QCOMPARE(archive.entryNames().size(), parts.size());
        for (const Part &part : parts)
            QCOMPARE(archive.read(part.name), part.data);
    }

    void agreesWithQuaZip()
    {
#if !HAS_QUAZIP
        QSKIP("QuaZip was not found.");
#else
        const Scratch scratch;
        QRandomGenerator random(3);
        for (int round = 0; round < 40; ++round) {
            QuaZip writer(scratch.path(QString::number(round)));
            writer.setZip64Enabled(round % 2 == 0);
            writer.setDataDescriptorWritingEnabled(round % 3 == 0);
            writer.setUtf8Enabled(true);
            QVERIFY(writer.open(QuaZip::mdCreate));
            writer.setComment(QString(round * 7, 'c'));
            QMap<QString, QByteArray> written;
            for (int count = 1 + random.bounded(30); count > 0; --count) {
                const QString name = QString("é/%1.bin").arg(count);
                written[name] =
                        QByteArray::number(random.generate64()).repeated(random.bounded(3000));
                QuaZipFile entry(&writer);
                QVERIFY(entry.open(QIODevice::WriteOnly, QuaZipNewInfo(name), nullptr, 0,
                                   count % 2 == 0 ? Z_DEFLATED : 0));
                entry.write(written[name]);
            }
            writer.close();
            QVERIFY(writer.open(QuaZip::mdUnzip));

            const Archive archive = Archive::open(writer.getZipName());
            QCOMPARE(archive.entryNames(), writer.getFileNameList());
            QVERIFY(archive.isComplete());
            for (const auto &[name, bytes] : written.asKeyValueRange()) {
                QCOMPARE(archive.read(name).value_or("none"), bytes);
                QCOMPARE(archive.openEntry(name)->readAll(), bytes);
            }
        }
#endif
    }

    void opensWhatQuaZipDoesNot()
    {
        QVERIFY(open(zip({})).isValid());
        QCOMPARE(open(zip(pages(), { .comment = QByteArray(65535, 'c') })).entryNames().size(), 2);
        QCOMPARE(open(zip(pages()).chopped(5)).entryNames().size(), 2);
        QCOMPARE(open(zip({ { QByteArray(400, 'n') } })).entryNames().value(0), QString(400, 'n'));
        QCOMPARE(open(zip({ { "caf\x82" } })).entryNames().value(0), "café");
        Parts many;
        while (many.size() < 65535)
            many.append({ QByteArray::number(many.size()) });
        QCOMPARE(open(zip(many)).entryNames().size(), 65535);
    }

    void readsEntriesOfEachKind()
    {
        for (const char *name :
             { "comic.cbz", "four.cbr", "five.cbr", "comic.cb7", "comic.cbt", "packed.cbt" }) {
            const Archive archive = open(named(name));
            QCOMPARE(archive.entryNames().size(), 3);
            QCOMPARE(archive.read("02.jpg").value_or(name), jpeg());
            QVERIFY(!archive.read("03.jpg"));
            QVERIFY(!archive.read("02.jpg", 10));
        }
    }

    void givesNoBytesThatItCannotVouchFor()
    {
        QVERIFY(!open(zip({ { "a", "secret", false, true } })).read("a"));
        QVERIFY(!open(zip({ { "a", "sound" } }).replace("sound", "found")).read("a"));
        QVERIFY(!open(zip({ { "a", zeros(1 << 20), true, false, 10 } })).read("a", 1000));
    }

    void staysInsideAFolder()
    {
        NEEDS_POSIX_FILES();
        const Scratch scratch;
        scratch.write("book/a", "inside");
        QVERIFY(QFile::link(scratch.write("outside", "secret"), scratch.path("book/link")));
        const Archive archive = Archive::open(scratch.path("book"));
        QCOMPARE(archive.entryNames(), QStringList("a"));
        QVERIFY(!archive.read("link") && !archive.read("../outside"));
        QCOMPARE(archive.leftOutNames(), QStringList("link"));
    }

    void listsAllOfAFolderOrSaysWhatItLeftOut()
    {
        NEEDS_POSIX_FILES();
        const Scratch scratch;
        scratch.write("book/text/a", "inside");
        const std::filesystem::path book = encodePath(scratch.path("book"));
        std::filesystem::copy_file(book / "text/a", book / "caf\xe9");
        std::filesystem::create_directory_symlink("text", book / "linked");
        std::filesystem::create_directory_symlink("..", book / "text/loop");
        std::filesystem::create_symlink("absent", book / "dangling");

        const Archive archive = Archive::open(scratch.path("book"));
        QStringList names = archive.entryNames();
        names.sort();
        QCOMPARE(names, (QStringList{ decodePath("caf\xe9"), "linked/a", "text/a" }));
        for (const QString &name : std::as_const(names))
            QCOMPARE(archive.openEntry(name)->readAll(), "inside");
        QStringList leftOut = archive.leftOutNames();
        leftOut.sort();
        QCOMPARE(leftOut, (QStringList{ "dangling", "linked/loop", "text/loop" }));
        std::filesystem::remove_all(book); // Qt cannot.
    }

    void takesANameFromTheUnicodePathField()
    {
        const auto field = [](const QByteArray &madeFor) {
            return le<2>(0x7075) + le<2>(15) + '\1' + le<4>(crc(madeFor)) + "глава";
        };
        const QByteArray bytes = zip({ { .name = "_____", .extraField = field("_____") },
                                       { .name = "renamed", .extraField = field("other") } });
        QCOMPARE(open(bytes).entryNames(), (QStringList{ "глава", "renamed" }));
        QCOMPARE(open(bytes.chopped(30)).entryNames(), (QStringList{ "глава", "renamed" }));
    }

    void readsLzmaAndSaysWhyItCannotReadTheRest()
    {
        const QString name = "Book/book/one.xhtml";
        const QByteArray plain = "The tide went out.";
        const QByteArray lzma = wrappedIn(
                14,
                QByteArray::fromHex(
                        "090405005d00008000002a1a08a2033de9e6feed549f3cf51472a72e6c2076a9fffcaed000"),
                plain);
        QCOMPARE(open(lzma).read(name), plain);
        QCOMPARE(verifyBytes(lzma).problem(), Problem::Wrapped);

        const QByteArray deflate64 = wrappedIn(9, "packed", plain);
        QVERIFY(!open(deflate64).openEntry(name));
        QVERIFY(open(deflate64).whyUnreadable(name).contains("Deflate64"));
        QCOMPARE(verifyBytes(deflate64).problem(), Problem::Wrapped);
        QCOMPARE(verifyBytes(deflate64).warningKeys(), QStringList("not-checked"));

        Parts locked = prefixed(epubParts(), "Book/");
        for (Part &part : locked)
            part.isEncrypted = true;
        QVERIFY(open(zip(locked)).whyUnreadable(name).contains("password"));
        QCOMPARE(verifyBytes(zip(locked)).protection(), Protection::Password);
    }

    void opensToUnpack()
    {
        const Scratch scratch;
        const Parts parts = { { "a", "old" }, { "b", zeros(100'000) }, { "a", "new" } };
        const QString path = scratch.write("a.tgz", gzip(tar(parts)));
        const Archive whole = Archive::openToUnpack(path, 1'000'000);
        QCOMPARE(whole.entryNames(), QStringList({ "b", "a" }));
        QCOMPARE(whole.repeatedNames(), QStringList("a"));
        QCOMPARE(whole.read("a").value_or(""), "new");
        QVERIFY(!whole.isOverLimit());
        QVERIFY(Archive::openToUnpack(path, 50'000).isOverLimit());
        QCOMPARE(Archive::open(path).read("a").value_or(""), "old");
    }

    void isNotCompleteWithAnotherAppended()
    {
        const auto isComplete = [](const QByteArray &bytes) { return open(bytes).isComplete(); };
        const auto tarInGzip = +[](const Parts &parts) { return gzip(tar(parts)); };
        for (const auto pack : { tar, tarInGzip, sevenZip, rar4, rar5 }) {
            const QByteArray first = pack({ { "a", noise(100'000) } });
            QVERIFY(isComplete(first));
            QVERIFY(isComplete(first + zeros(700)));
            QVERIFY(isComplete(first + QByteArray(700, 'x')));
            QVERIFY(!isComplete(first + pack({ { "b", "more" } })));
        }
        const QByteArray padded = tar(pages()) + zeros(512 * 300);
        QVERIFY(isComplete(gzip(padded + "stray")));
        QVERIFY(!isComplete(gzip(padded + tar(pages()))));
    }

    void streamsACompressedFile()
    {
        const Scratch scratch;
        QCOMPARE(Archive::openCompressed(scratch.write("a", gzip("Tides")))->readAll(), "Tides");
        QVERIFY(!Archive::openCompressed(scratch.write("b", "Tides")));
        const auto cut = Archive::openCompressed(scratch.write("c", gzip("Tides").chopped(3)));
        QVERIFY(cut->readAll().isEmpty());
        QVERIFY(cut->errorString().contains("missing"));
    }

    void streamsLargeEntriesOfEachKind()
    {
        const Parts parts = { { "a", noise(1'100'000, 1), true }, { "b", noise(1'100'000, 2) } };
        for (const QByteArray &bytes : { zip(parts), rar5(parts), tar(parts), gzip(tar(parts)) }) {
            QBuffer buffer;
            buffer.setData(bytes);
            buffer.open(QIODevice::ReadOnly);
            const Archive archive = Archive::open(&buffer);
            for (const Part &part : parts) {
                QCOMPARE(archive.entrySize(part.name), part.data.size());
                QVERIFY(archive.openEntry(part.name)->readAll() == part.data);
            }
        }
        const auto entry = open(flipped(zip(parts), 2'000'000)).openEntry("b");
        QVERIFY(entry->readAll().size() < parts[1].data.size());
        QCOMPARE(entry->errorString(), "The entry “b” is damaged.");
    }
};

REGISTER_TEST(ArchiveTest)
#include "tst_archive.moc"
