#include "verifying.h"

class VerificationTest : public QObject
{
    Q_OBJECT

    static QByteArray linearized(int missing)
    {
        const auto stating = [](qsizetype length) {
            return pdfWithStreams({},
                                  "<< /Linearized 1 /L "
                                          + QByteArray::number(length).leftJustified(9) + " >>");
        };
        return stating(stating(0).size() + missing);
    }

private Q_SLOTS:
    void doubtsAPdfStreamOfAnySizeByItsChecksum()
    {
        const auto warningsOn = [](const QByteArray &stream) {
            const QByteArray book = pdfWithStreams({ { "/Filter /FlateDecode", stream } });
            return verifyBytes(book).warningKeys();
        };
        for (const int size : { 1000, 8 << 20, (8 << 20) + 1 }) {
            QByteArray stream = qCompress(noise(1000).repeated(size / 1000 + 1).left(size)).mid(4);
            QVERIFY(!warningsOn(stream).contains("maybe-damaged"));
            stream.back() = char(stream.back() ^ 1);
            QVERIFY(warningsOn(stream).contains("maybe-damaged"));
        }
    }

    void namesTheEntryOrTheOffset()
    {
        const QByteArray comic = longSample("cbz");
        const Inspection entry = verifyBytes(flipped(comic, comic.size() * 6 / 10));
        QCOMPARE(entry.problem(), Problem::Corrupt);
        QCOMPARE(entry.problemText(), "The entry “3.jpg” is damaged.");
        QCOMPARE(inspectBytes(flipped(comic, comic.size() * 6 / 10)).problem(), Problem::None);

        for (const char *name : { "mobi", "djvu", "m4b", "counted mp3", "aac", "fb2", "pdf" }) {
            const Inspection hole = verifyBytes(zeroed(longSample(name), 20'000, 5000));
            QVERIFY2(hole.problemText().contains("offset 20000 "), qPrintable(hole.reason()));
        }
    }

    void warnsWhereNothingIsCertainlyLost_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QStringList>("warnings");
        const auto row = [](const char *name, const QByteArray &bytes,
                            const QString &warning = {}) {
            QTest::newRow(name) << bytes << warning.split(' ', Qt::SkipEmptyParts);
        };
        const QByteArray id3v1 = "TAG" + zeros(125);
        const QByteArray blankPage = jpegWithScan(zeros(20'000) + 'x', true);
        row("short of /L", linearized(300), "wrong-length");
        row("as long as /L", linearized(0));
        row("padded PDF", pdf() + zeros(200'000));
        row("black picture in a PDF", pdfWithStreams({ { "/Subtype /Image", zeros(20'000) } }));
        row("deflated zeros in a PDF",
            pdfWithStreams({ { "/Filter [/FlateDecode]", qCompress(zeros(9000), 0).mid(4) } }));
        row("blank scan in a PDF", pdfWithStreams({ { "/Filter /DCTDecode", blankPage } }));
        const QByteArray blackBmp = "BM" + le<4>(30'054) + zeros(4) + le<4>(54) + le<4>(40)
                + le<4>(100) + le<4>(100) + le<2>(1) + le<2>(24) + zeros(30'024);
        row("ZIP in a PDF",
            pdfWithStreams({ { "", zip({ { "a.bmp", blackBmp }, { "a.pdf", pdf() } }) } }));
        row("blank page in a tar", tar({ { "1.jpg", blankPage }, { "2.jpg", jpeg() } }));
        row("tar in large records", tar(pages()).leftJustified(65'536, '\0'));
        row("black last page in large records",
            tar(pages() << Part{ "3.bmp", blackBmp }).leftJustified(65'536, '\0'));
        row("tar that ends between files", tar(pages()).chopped(1024), "maybe-damaged");
        const QByteArray movie = longSample("m4b");
        row("MP4 that an editor emptied", movie.left(movie.indexOf("mdat") - 4) + be<4>(8) + "mdat",
            "maybe-damaged");
        row("MP3 that an editor cut", longMp3(50, 100) + id3v1, "maybe-damaged");
        row("MP3s joined",
            longMp3(20, 20) + id3v1 + id3({ { "TIT2" } }) + zeros(5000) + longMp3(20, 20));
        row("count a little off", longMp3(97, 100), "wrong-length");
        row("short LIT", named("book.lit") + zeros(7500) + noise(9000));
        row("tag after FLAC", longSample("flac") + id3v1);
        const QByteArray piece =
                longSample("flac").left(longSample("flac").indexOf("\xff\xf8", 60'000));
        row("FLAC that ffmpeg split", piece, "maybe-damaged");
        row("the same with a tag", piece + id3v1, "maybe-damaged");
        row("tag after Ogg", longSample("ogg") + id3v1);
        row("password", zip({ { "1.jpg", noise(500), false, true } }), "not-checked");
        row("no checksum", zip(pages()).replace(le<4>(crc(jpeg())), zeros(4)), "not-checked");
        row("wrong size", zip({ { "1.jpg", jpeg(), true, false, 9000 } }), "wrong-length");
        row("spoiled first signature", flipped(epub(), 3, 1), "mimetype-damaged");
        row("spoiled mimetype", flipped(epub(), 40), "mimetype-damaged");
        row("damaged litter",
            zip(with(pages(), { ".DS_Store", "sound" })).replace("sound", "found"),
            "maybe-damaged");
    }

    void warnsWhereNothingIsCertainlyLost()
    {
        QFETCH(QByteArray, bytes);
        const Inspection verdict = verifyBytes(bytes);
        QVERIFY2(verdict.problem() == Problem::None, qPrintable(verdict.reason()));
        QCOMPARE(inspectBytes(bytes).problem(), Problem::None);
        QTEST(verdict.warningKeys(), "warnings");
    }

    void findsWhatIsLost_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<Problem>("problem");
        const QByteArray scan = pdfWithStreams({ { "/Filter /DCTDecode", longSample("jpeg") } });
        const QByteArray raw = pdfWithStreams({ { "", noise(3000) }, { "", noise(3000) } });
        const QByteArray blank = tar({ { "1.jpg", jpegWithScan(noise(30'000), true) } });
        QTest::newRow("half the declared frames") << longMp3(50, 100) << Problem::Truncated;
        QTest::newRow("first page of a linearized PDF") << linearized(9000).chopped(10)
                        + "0\n%%EOF\n" << Problem::Truncated;
        QTest::newRow("hole in a scan") << zeroed(scan, 9000, 1000) << Problem::Corrupt;
        QTest::newRow("hole over an object") << zeroed(raw, 2000, 2000) << Problem::Corrupt;
        QTest::newRow("hole of whole blocks") << zeroed(blank, 8192, 8192) << Problem::Corrupt;
        QTest::newRow("hole over a tar's header")
                << zeroed(longSample("tar"), 512 * 60, 1024) << Problem::Corrupt;
        QTest::newRow("tar's header") << flipped(longSample("tar"), 512 * 60) << Problem::Corrupt;
        QTest::newRow("hole in ciphertext")
                << zeroed(zip({ { "1.jpg", noise(9000), false, true } }), 500, 500)
                << Problem::Corrupt;
        const QByteArray spoiled = flipped(epub(), 3, 1);
        QTest::newRow("first and last signature")
                << flipped(spoiled, spoiled.lastIndexOf("PK\3\4")) << Problem::Corrupt;
        QTest::newRow("first two signatures")
                << flipped(spoiled, spoiled.indexOf("PK\3\4")) << Problem::Corrupt;
        QTest::newRow("cut XZ") << named("notes.xz").chopped(5) << Problem::Truncated;
        const QByteArray wrapped = zip(prefixed(with(epubParts(), { "a", "sound" }), "Book/"));
        QTest::newRow("wrapped") << wrapped << Problem::Wrapped;
        QTest::newRow("wrapped and damaged")
                << QByteArray(wrapped).replace("sound", "found") << Problem::Corrupt;
    }

    void findsWhatIsLost()
    {
        QFETCH(QByteArray, bytes);
        QTEST(verifyBytes(bytes).problem(), "problem");
    }

    void walksFramesThatStateNoBitRate()
    {
        const QByteArray free = longMp3(60, 60).replace(mp3Frames().left(3), "\xff\xfb" + zeros(1));
        for (const QByteArray &bytes : { free, id3({ { "TIT2" } }) + free }) {
            const Inspection verdict = verifyBytes(bytes, extensionHint("mp3"));
            QCOMPARE(verdict.mediaType(), MediaType::mp3());
            QCOMPARE(verdict.problem(), Problem::None);
            QCOMPARE(verdict.warningKeys(), QStringList());
            QCOMPARE(verifyBytes(bytes.left(12'000)).problem(), Problem::Truncated);
        }
        const QByteArray yellowPixels = ("\xff\xfb" + zeros(1)).repeated(4000);
        QVERIFY(!inspectBytes(yellowPixels).mediaType().isAudio());
    }

    void checksOggBehindATag()
    {
        const QByteArray tag = id3({ { "TIT2" } });
        QCOMPARE(inspectBytes(tag + named("track.ogg")).mediaType(), MediaType::ogg());
        const Inspection verdict = verifyBytes(tag + longSample("ogg"));
        QCOMPARE(verdict.mediaType(), MediaType::opus());
        QCOMPARE(verdict.problem(), Problem::None);
        QCOMPARE(verdict.warningKeys(), QStringList());
        QCOMPARE(verifyBytes(tag + longSample("ogg").left(60'000)).problem(), Problem::Truncated);
    }

    void reportsProgressAndCanBeCancelled()
    {
        const Scratch scratch;
        const QString path = scratch.write("a", zip({ { "1.jpg", jpegWithScan(noise(900'000)) } }));
        QList<qint64> steps;
        const auto record = [&steps](qint64 done, qint64 /*total*/) {
            steps.append(done);
            return true;
        };
        QCOMPARE(verifyFile(path, {}, MediaType::sniffers(), record).problem(), Problem::None);
        QVERIFY(steps.size() > 5 && std::ranges::is_sorted(steps));
        QCOMPARE(steps.last(), QFileInfo(path).size());
        const auto stopHalfWay = [](qint64 done, qint64 total) { return done < total / 2; };
        QVERIFY(!verifyFile(path, {}, MediaType::sniffers(), stopHalfWay).isValid());

        const QFuture<Inspection> future = verifyFileAsync(path);
        QCOMPARE(await(future).toJson(), verifyFile(path).toJson());
        QCOMPARE(future.progressValue(), 1000);
        QCOMPARE(verifyFile(scratch.path("absent")).problem(), Problem::Unreadable);
    }

    void readsALargeFileInLittleMemory()
    {
        const Scratch scratch;
        constexpr qint64 gap = 150'000'000;
        const auto [zipHead, zipTail] = hugeZip(pages(), "3.jpg", gap);
        const auto [pdfHead, pdfTail] = pdfEnds({}, {}, gap);
        const Run result =
                run("readium-sniff",
                    { "--verify", "--json", scratch.writeSparse("a", zipHead, gap, zipTail),
                      scratch.writeSparse("b", pdfHead, gap, pdfTail) });
        QCOMPARE(result.column("problem"), (QStringList{ "", "" }));
        for (const QJsonObject &answer : result.json())
            QVERIFY(answer["bytesRead"].toInteger() > gap);
        QVERIFY(!canMeasureMemory() || result.peakBytes < 60'000'000);
    }

    void theProgramVerifiesOnRequest()
    {
        const QByteArray harmed = zeroed(longSample("cbz"), 40'000, 100);
        QCOMPARE(run("readium-sniff", { "--json", "-" }, harmed).column("problem"),
                 QStringList(""));
        QVERIFY(run("readium-sniff", { "--verify", "-" }, harmed).output.contains("2.jpg"));
        QCOMPARE(run("readium-sniff", { "--verify", "--hints-first", "a" }).status, 2);
        QCOMPARE(run("readium-sniff", { "--verify", "http://127.0.0.1/a" }).status, 2);
    }

    void raisesNoAlarmOnTheCorpus()
    {
        if (sharedFolder().isEmpty())
            QSKIP("The public corpus is not there.");
        const QString corpus = sharedFolder() + "/corpus/";
        const QStringList names = filesBelow(corpus);
        QVERIFY(!names.isEmpty());
        for (const QString &name : names) {
            const Inspection verdict = verifyFile(corpus + name);
            QVERIFY2(verdict.problem() == inspectFile(corpus + name).problem(),
                     qPrintable(name + ": " + verdict.reason()));
        }
    }
};

REGISTER_TEST(VerificationTest)
#include "tst_verification.moc"
