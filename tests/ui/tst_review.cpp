#include "driver.h"
#include "support/httpserver.h"
#include "ui/common/artwork.h"

#include <QtCore/QStandardPaths>
#include <QtGui/QClipboard>

#include <sys/stat.h>

class ReviewTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aDropIsGroupedByRealFormat()
    {
        Driver app;
        app.write("in/a.pdf", epub());
        app.write("in/deeper/b", pdf({ "Dunes" }));
        app.write("in/c.epub", webPage());
        app.write("in/0", "\1\2\3");
        app.write("in/d.png", png());
        app.unpack("in/e", epubParts({ "Unpacked" }));
        QVERIFY(app.drop({ app.path("in") }));
        const QString groups = app.outline();
        QVERIFY2(
                groups.startsWith(
                        "EPUB: Salt Marsh, Unpacked | PDF: Dunes | Needs attention: c.epub | Other files: PNG"),
                qPrintable(groups));
        QCOMPARE(app.review->rowCount(), 5);
        QVERIFY(app.find<QAbstractButton>("import")->text().contains("3 book"));
        QVERIFY(app.drop({ app.path("in/a.pdf") }));
        QCOMPARE(app.outline(), groups);
        app.click("clear");
        QCOMPARE(app.outline(), "");
    }

    void whatCannotBeReadGetsARow()
    {
        Driver app;
        app.write("in/book", epub());
        QCOMPARE(mkfifo(qPrintable(app.path("in/pipe")), 0600), 0);
        QVERIFY(QFile::link(app.path("in/loop"), app.path("in/loop")));
        QVERIFY(app.drop({ app.path("in"), app.path("vanished") }));
        QCOMPARE(app.outline(), "EPUB: Salt Marsh | Needs attention: loop, pipe, vanished");
        QVERIFY(app.spoken(1, 2).contains("No such file"));
    }

    void noTileNamesAnotherFormat()
    {
        using ReadiumMime::MediaType;
        QCOMPARE(Importer::formatMark(MediaType::readiumWebPub()), "WEB");
        for (const MediaType &type : MediaType::knownTypes()) {
            const QString mark = Importer::formatMark(type).toLower();
            const MediaType named = MediaType::of({ .fileExtensions = { mark } });
            QVERIFY2(mark == type.fileExtension().section('.', 0, 0)
                             || !MediaType::knownTypes().contains(named),
                     qPrintable(mark));
        }
    }

    void badgesAreWords()
    {
        Driver app;
        QVERIFY(app.drop(
                { app.write("a.pdf", mobi({}, 6, 2)), app.write("b.epub", epub().chopped(99)) }));
        QVERIFY(app.spoken(0, 0).endsWith("Protected, Wrong extension"));
        QVERIFY(app.spoken(1, 0).endsWith("Damaged"));
    }

    void aPdfIsProtectedOnlyIfItNeedsAPassword()
    {
        if (QStandardPaths::findExecutable("qpdf").isEmpty())
            QSKIP("The samples are written by qpdf.");
        Driver app;
        const auto encrypted = [&app](const QString &name, const QString &password) {
            QProcess::execute("qpdf",
                              { "--encrypt", password, "owner", "256", "--",
                                app.write("plain", pdf()), app.path(name) });
            return app.path(name);
        };
        QVERIFY(app.drop({ encrypted("a.pdf", ""), encrypted("b.pdf", "user") }));
        QCOMPARE(app.outline(), "PDF: Salt Marsh, b");
        QVERIFY(!app.spoken(0, 0).contains("Protected"));
        QVERIFY(app.spoken(0, 1).endsWith("Protected"));
    }

    void linksAreDownloadedAndOtherSchemesRefused()
    {
        Driver app;
        HttpServer server;
        QVERIFY(!app.drop({ "mailto:reader@example.org" }));
        QVERIFY(app.drop(
                { server.serve("/get", { epub() }).toString(), server.url("/gone").toString() }));
        QVERIFY(app.outline().startsWith("EPUB: Salt Marsh | Needs attention"));
        QVERIFY(app.spoken(1, 0).contains("404"));
        app.click("import");
        QTRY_COMPARE(app.shelf->rowCount(), 1);
        QCOMPARE(app.stored().value(0).source, server.url("/get").toString());
    }

    void pathsCanBePasted()
    {
        Driver app;
        QApplication::clipboard()->setText(app.write("a b", epub()) + '\n');
        QTest::keySequence(&app.window, QKeySequence::Paste);
        QTRY_COMPARE(app.outline(), "EPUB: Salt Marsh");
    }

    void searchesSortsAndTicks()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("10", epub({ "Bay" })), app.write("9", epub({ "Cove" })) }));
        QCOMPARE(app.outline(), "EPUB: Cove, Bay");
        app.find<QComboBox>("reviewOrder")->setCurrentIndex(int(ReviewModel::Order::Title));
        QCOMPARE(app.outline(), "EPUB: Bay, Cove");

        auto *view = app.find<QTreeView>("review");
        app.select({ app.entry(0, 0) });
        QTest::keyClick(view, Qt::Key_Space);
        QCOMPARE(app.review->tickedCount(), 1);
        QCOMPARE(app.review->index(0, 0).data(Qt::CheckStateRole).toInt(), Qt::PartiallyChecked);

        QTest::keyClicks(app.find("reviewSearch"), "bay");
        QTRY_COMPARE(app.outline(), "EPUB: Bay");
        QVERIFY(!app.find("import")->isEnabled());
    }

    void textFromAFileStaysText()
    {
        Driver app;
        QVERIFY(app.drop({ app.write("<i>a.epub", epub({ "&lt;b>Bold" })) }));
        QTRY_VERIFY(app.details().contains("<i>a.epub"));
        QCOMPARE(app.find<QTextEdit>("editTitle")->toPlainText(), "<b>Bold");
        QVERIFY(app.entry(0, 0).data(Qt::ToolTipRole).toString().contains("&lt;b&gt;Bold"));
    }

    void aScanCanBeCancelled()
    {
        Driver app;
        HttpServer server;
        app.window.add({ server.serve("/slow", { .body = epub(), .stallAfter = 9 }).toString() });
        QTRY_VERIFY(app.find("progress")->isVisible());
        app.click("cancel");
        QTRY_VERIFY(!app.find("progress")->isVisible());
    }

    void sniffingOnTheGuiThreadWarns()
    {
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("GUI thread"));
        QCOMPARE(ReadiumMime::MediaType::ofBytes(epub()), ReadiumMime::MediaType::epub());
    }
};

REGISTER_TEST(ReviewTest)
#include "tst_review.moc"
