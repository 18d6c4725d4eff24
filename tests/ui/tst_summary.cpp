#include "driver.h"

class SummaryTest : public QObject
{
    Q_OBJECT

    /// The cards, from the top, as "name: sentence".
    static QStringList cards(const Driver &app)
    {
        QStringList texts;
        for (const QWidget *card : app.find("summary")->findChildren<QWidget *>("decision"))
            texts.append(card->accessibleName() + ": " + card->accessibleDescription());
        return texts;
    }

private Q_SLOTS:
    void aFailureComesFirstAndCanBeTriedAgain()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", webPage()), app.write("b.epub", epub()),
                           app.write("c.pdf", pdf({ "Dunes" })) }));
        QVERIFY(QFile::remove(app.path("c.pdf")));
        app.importTicked();
        QCOMPARE(cards(app).size(), 2);
        QVERIFY2(cards(app)[0].contains(QRegularExpression("^c.pdf: .*No such file")),
                 qPrintable(cards(app)[0]));
        QVERIFY(cards(app)[1].startsWith("a.epub: It is a web page"));

        app.write("c.pdf", pdf({ "Dunes" }));
        QTest::mouseClick(app.find("decision")->findChild<QWidget *>("tryAgain"), Qt::LeftButton);
        QTRY_COMPARE(cards(app).size(), 1);
        QVERIFY(app.find<QLabel>("headline")->text().startsWith("2 book"));
        bool asked = false;
        app.agree(asked);
        app.click("undo");
        QTRY_COMPARE(app.stored().size(), 0);
    }

    void damageThatOnlyTheImportFindsCanBeOverruled()
    {
        Driver app;
        QByteArray bytes =
                zip(with(epubParts(), { "late.xhtml", QByteArray("text ").repeated(99) }));
        bytes[bytes.indexOf("text text") + 50] = '!';
        QVERIFY(app.drop({ app.write("a.epub", bytes) }));
        app.importTicked();
        QCOMPARE(app.find<QLabel>("headline")->text(), "Nothing was imported");
        QVERIFY2(cards(app).value(0).contains("late.xhtml"), qPrintable(cards(app).value(0)));

        app.click("importAnyway");
        QTRY_VERIFY(cards(app).isEmpty());
        QCOMPARE(app.stored().size(), 1);
    }

    void aFileThatWasDownloadedAgainIsReadAgain()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", webPage()), app.write("b.pdf", pdf({ "Dunes" })) }));
        app.importTicked();
        app.click("tryAgain");
        QTRY_VERIFY(cards(app).value(0).startsWith("a.epub: Nothing has changed."));
        QVERIFY(app.find("chooseFile")->isVisible());

        app.write("a.epub", epub());
        app.click("tryAgain");
        QTRY_VERIFY(app.find<QLabel>("headline")->text().startsWith("2 book"));
        QVERIFY(app.find("summary")->isVisible() && cards(app).isEmpty());
    }

    void versionsAreCountedAsOneBookThroughout()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("a.epub", epub()), app.write("b.mobi", mobi()),
                           app.write("c.pdf", pdf({ "Dunes" })) }));
        const QRegularExpression counts("2 book.* in 3 file");
        QVERIFY(app.find<QAbstractButton>("import")->text().contains(counts));
        app.importTicked();
        QVERIFY(app.find<QLabel>("headline")->text().contains(counts));
        QTRY_COMPARE(app.shelf->rowCount(), 2);
    }

    /// From the drop to an emptied folder.
    void aDownloadsFolderIsCleared()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("earlier.pdf", pdf({ "Dunes" })) }));
        app.importTicked();
        QTRY_COMPARE(app.shelf->rowCount(), 1);
        app.unpack(
                "in",
                { { "a.epub", epub() },
                  { "a (1).epub", epub() },
                  { "again.pdf", pdf({ "Dunes" }) },
                  { "cut.epub", epub({ "Cut" }).left(400) },
                  { "notes.txt", "Buy rope.\n" },
                  { "unwanted.mobi", mobi({ "Unwanted" }) },
                  { "mixed.zip", zip({ { "d.epub", epub({ "Deep" }) }, { "tax.csv", "1,2" } }) } });
        app.writeTracks("in/tracks");
        QVERIFY(app.drop({ app.path("in") }));
        QVERIFY(app.find("shelfPlace")->accessibleName().contains(app.path("shelf")));
        app.review->setTicked({ .type = ReadiumMime::MediaType::mobi() }, false);
        app.importTicked();
        QVERIFY(app.find<QLabel>("summaryPlace")->text().contains(app.path("shelf")));
        QCOMPARE(app.outcomes("copied").size(), 3);
        QCOMPARE(app.outcomes("alreadyThere").size(), 2);
        QCOMPARE(app.outcomes("leftOut").first(), "Unwanted | unwanted.mobi | It was not ticked.");
        QVERIFY(app.find("leftOut")->accessibleDescription().contains("Documents"));
        QCOMPARE(cards(app).size(), 1);

        QString asked;
        app.answerNextQuestion(true, asked);
        app.click("trashOriginals");
        QVERIFY2(asked.startsWith("Move 5 original"), qPrintable(asked));
        QTRY_VERIFY(app.find<QLabel>("summaryPlace")->text().contains("in the trash"));
        QCOMPARE(filesBelow(app.path("in")),
                 QStringList({ "cut.epub", "mixed.zip", "notes.txt", "unwanted.mobi" }));
        QCOMPARE(app.outcomes("copied").filter("The original stays.").size(), 1);

        app.answerNextQuestion(true, asked);
        app.click("undo");
        QTRY_VERIFY(QFile::exists(app.path("in/a.epub"))
                    && QFile::exists(app.path("in/tracks/3.mp3")));
    }

    void oneCauseIsOneCard()
    {
        Driver app;
        for (int number = 0; number < 5; ++number)
            app.write(QString("in/%1.epub").arg(number), webPage());
        QVERIFY(app.drop({ app.path("in"), app.write("b.pdf", pdf()) }));
        app.importTicked();
        QCOMPARE(cards(app).size(), 1);
        QVERIFY(cards(app)[0].contains("and 2 more"));
        app.click("showInList");
        QCOMPARE(app.find<ReviewView>("review")->selectedIds().size(), 5);
    }
};

REGISTER_TEST(SummaryTest)
#include "tst_summary.moc"
