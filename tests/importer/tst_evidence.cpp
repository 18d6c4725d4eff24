// What is a book and what is only offered, among sounds, pictures and PDFs.

#include "drops.h"
#include "pdfs.h"

using namespace Drops;

class EvidenceTest : public QObject
{
    Q_OBJECT

private:
    static void row(const char *name, const Parts &files, const QString &expected)
    {
        QTest::newRow(name) << files << expected;
    }

    static Parts sounds(const QString &pattern, int count, int seconds, const Parts &tags = {})
    {
        Parts parts;
        for (int number = 1; number <= count; ++number)
            parts.append({ pattern.arg(number).toUtf8(),
                           track(tags, QByteArray::number(number), seconds) });
        return parts;
    }

    static Parts pictures(const QString &pattern, int width, int height)
    {
        Parts parts;
        for (int number = 1; number <= 6; ++number)
            parts.append({ pattern.arg(number).toUtf8(), png(width, height, number) });
        return parts;
    }

    /// "imported", or the key of the reason, for each run of lines that are about a would-be book.
    static QString outcomesOf(const Run &added)
    {
        QStringList outcomes;
        for (const QJsonObject &line : added.json()) {
            const QString key =
                    line["outcome"] == "imported" ? "imported" : line["reasonKey"].toString("none");
            if (key != "not-a-book" && key != "unknown-format" && !outcomes.endsWith(key))
                outcomes.append(key);
        }
        return outcomes.join(' ');
    }

    static void soundRows()
    {
        const Parts game = { { "game/main.py", "print(1)\n" } };
        row("a sound effect", sounds("sounds/jump%1.mp3", 1, 1), "too-short");
        row("short sounds that count up", sounds("x/step%1.mp3", 4, 1), "too-short");
        row("many clips, long in sum", sounds("clips/0_odo_%1.mp3", 40, 3), "too-short");
        row("tagged effects", sounds("x/%1.mp3", 3, 2, { { "TALB", "Clicks" }, { "TPE1", "Odo" } }),
            "too-short");
        row("a game's tune", game + sounds("game/audio/theme%1.mp3", 1, 120), "sounds");
        row("a game's long tunes", game + sounds("game/data/music/level%1.mp3", 2, 300), "sounds");
        row("a tune beside the code", game + sounds("game/theme%1.mp3", 1, 120), "sounds");
        row("an installed program's tune", sounds("usr/share/oars/theme%1.mp3", 1, 300), "sounds");
        row("a tracker's module", { { "a.it", "IMPM" + zeros(600'000) } }, "music");
        row("text with the extension of a module", { { "lesson.it", "Buongiorno a tutti.\n" } },
            "");
        row("a short story", sounds("Fog %1.mp3", 1, 100), "imported");
        row("a tagged poem", sounds("%1.mp3", 1, 40, { { "TIT2", "Fog" }, { "TPE1", "Odo" } }),
            "imported");
        row("a book below a stray script", game + sounds("game/Winter Bees/%1.mp3", 2, 200),
            "imported");
        row("a book beside a setup program",
            Parts{ { "setup.exe", "MZ" } } + sounds("Audio/Bees/%1.mp3", 2, 70), "imported");
        row("a reading on a site",
            Parts{ { "index.html", webPage() } }
                    + sounds("audio/%1.mp3", 2, 70, { { "TCON", "Speech" } }),
            "imported");
        row("a reading with a genre of music",
            sounds("%1.mp3", 1, 43,
                   { { "TCON", "Christian & Gospel" }, { "TIT1", "Audio Books" } }),
            "imported");
    }

    static void pictureRows()
    {
        const Parts site = { { "site/index.html", webPage() } };
        row("the frames of a sprite", pictures("gull/%1.png", 64, 64), "too-small");
        row("a tall sprite", pictures("gull/%1.png", 240, 360), "too-small");
        row("a sprite in a program's ZIP",
            { { "a.zip", zip(pictures("gull/%1.png", 64, 64) + Parts{ { "a.exe" } }) } },
            "too-small");
        row("a ZIP of sprites", { { "a.zip", zip(pictures("gull/%1.png", 64, 64)) } }, "too-small");
        row("a data set",
            pictures("set/images/shell_0000%1.png", 640, 480)
                    + Parts{ { "set/labels/shell_00001.xml", "<a/>" } },
            "pictures");
        row("a site's pictures", site + pictures("site/assets/img/boats/%1.png", 600, 450),
            "pictures");
        row("pages on a site", site + pictures("site/assets/kelp/%1.png", 800, 1200), "imported");
        row("strips", pictures("Kelp/%1.png", 900, 280), "imported");
        row("small pages", pictures("Kelp/%1.png", 320, 480), "imported");
        row("sprites under a comic's name", { { "a.cbz", zip(pictures("%1.png", 64, 64)) } },
            "imported");
    }

    static void pdfRows()
    {
        const Parts report = { { "report/report.tex", "\\documentclass{article}\n" } };
        row("a figure", report + Parts{ { "report/figs/tides.pdf", pdfSized("300 200") } },
            "figure");
        row("a figure on paper", report + Parts{ { "report/figs/tides.pdf", pdfSized("612 792") } },
            "figure");
        row("a wide drawing with its source",
            report + Parts{ { "report/report.pdf", pdfSized("608 413") } }, "figure");
        row("a plot by itself",
            { { "tides.pdf", pdfSized("504 504", "/Title (R Graphics Output)") } }, "figure");
        row("an icon", { { "Assets.xcassets/oar.imageset/oar.pdf", pdfSized("24 24") } }, "figure");
        row("a one-page paper", { { "note.pdf", pdfSized("595 842") } }, "imported");
        row("a one-page paper with its source",
            report + Parts{ { "report/report.pdf", pdfSized("612 792") } }, "imported");
        row("a small book among a site's assets",
            Parts{ { "index.html", webPage() }, { "assets/a.pdf", pdfSized("200 300", {}, 8) } },
            "imported");
    }

private Q_SLOTS:
    void weighsWhatAWalkComesUpon_data()
    {
        QTest::addColumn<Parts>("files");
        QTest::addColumn<QString>("expected");
        soundRows();
        pictureRows();
        pdfRows();
    }

    void weighsWhatAWalkComesUpon()
    {
        QFETCH(Parts, files);
        QFETCH(QString, expected);
        const Desk desk;
        QCOMPARE(outcomesOf(desk.shelf({ "add", "--dry-run", desk.unpack("drop", files) })),
                 expected);
    }

    void takesWhatAPersonNames()
    {
        const Desk desk;
        const QString song = desk.write("song.mp3", track({ { "TCON", "Rock" } }));
        QCOMPARE(desk.add({ desk.write("oar.pdf", pdfSized("24 24")), desk.write("jump.wav", wav()),
                            song }),
                 "imported imported skipped");
        QCOMPARE(desk.add({ song }), "imported");
    }

    void weighsWhatArrivesInTheWatchedFolder()
    {
        const Scratch scratch;
        QCOMPARE(
                outline(Importer::discoverAll({ scratch.write("jump.wav", wav()) }, { {}, false })),
                "?jump.wav");
    }

    void takesOffersWhenAskedButNothingDamaged()
    {
        const Desk desk;
        const QString drop = desk.unpack("drop",
                                         { { "a/jump.wav", wav() },
                                           { "b/1.mp3", track({}, {}, 1) },
                                           { "b/2.mp3", track({}, "2", 1) },
                                           { "b/3.mp3", "" },
                                           { "c.epub", epub().chopped(90) },
                                           { "d.txt", "Once." },
                                           { "e.lcpl", lcpLicense() },
                                           { "f.pdf", pdf() } });
        const Run added = desk.shelf({ "add", "--offered", drop });
        QCOMPARE(outcomesOf(added), "imported empty truncated imported licence imported");
        for (const QJsonObject &line : added.json())
            QCOMPARE(line["reasonKey"].isNull(), line["reason"].isNull());
    }

    void logsTheFactsOfADecision()
    {
        const Desk desk;
        const Run added = desk.shelf({ "add", desk.unpack("drop", sounds("step%1.mp3", 4, 1)) },
                                     { "QT_LOGGING_RULES=readium.importer.discovery.debug=true",
                                       "QT_FORCE_STDERR_LOGGING=1" });
        QVERIFY2(added.errors.contains("too-short") && added.errors.contains("tracks: 4"),
                 added.errors);
    }
};

REGISTER_TEST(EvidenceTest)
#include "tst_evidence.moc"
