#include "driver.h"
#include "ui/desktop/fileopenfilter.h"

class FileOpenTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void whatTheFinderOpensComesAsOneDrop()
    {
        Driver app;
        const FileOpenFilter filter;
        const QSignalSpy drops(&filter, &FileOpenFilter::opened);
        connect(&filter, &FileOpenFilter::opened, &app.window, &MainWindow::add);
        const QStringList paths = { app.write("Tide #1.epub", epub()),
                                    app.write("100%.pdf", pdf()) };
        for (const QString &path : paths) {
            QFileOpenEvent event(path);
            QVERIFY(QApplication::sendEvent(QApplication::instance(), &event));
        }
        QTRY_COMPARE(drops.size(), 1);
        QCOMPARE(drops[0][0].toStringList(), paths);
        QTRY_VERIFY(app.review->rowCount() > 0);
    }

    void aLinkStaysALink()
    {
        const FileOpenFilter filter;
        const QSignalSpy drops(&filter, &FileOpenFilter::opened);
        QFileOpenEvent event(QUrl("opds://example.org/a%20b"));
        QApplication::sendEvent(QApplication::instance(), &event);
        QTRY_COMPARE(drops.size(), 1);
        QCOMPARE(drops[0][0].toStringList(), QStringList("opds://example.org/a%20b"));
    }
};

REGISTER_TEST(FileOpenTest)
#include "tst_fileopen.moc"
