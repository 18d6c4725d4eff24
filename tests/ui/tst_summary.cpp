#include "driver.h"

class SummaryTest : public QObject
{
    Q_OBJECT

    /// The cards, from the top, as "name: sentence".
    static QStringList cards(const Driver &app, const char *kind = "decision")
    {
        QStringList texts;
        for (const QWidget *card : app.find("summary")->findChildren<QWidget *>(kind))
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
        app.write("a.epub", epub());
        app.click("tryAgain");
        QTRY_COMPARE(app.outline(), "EPUB: Salt Marsh | PDF: Dunes");
        QVERIFY(app.find("review")->isVisible());
        QCOMPARE(app.review->tickedCount(), 1);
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
