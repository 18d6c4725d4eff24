#include "driver.h"
#include "ui/desktop/launcher.h"

#include <QtCore/QStandardPaths>
#include <QtGui/QDesktopServices>
#include <QtWidgets/QInputDialog>
#include <QtWidgets/QMessageBox>

using ReadiumMime::MediaType;

class LauncherTest : public QObject
{
    Q_OBJECT

    QString m_opened;

    /// Makes \a exec the command of an app that opens \a type.
    static void install(const QString &entry, const QByteArray &type, const QByteArray &exec)
    {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::ApplicationsLocation));
        QVERIFY(folder.mkpath("."));
        QFile file(folder.filePath(entry));
        QFile cache(folder.filePath("mimeinfo.cache"));
        QVERIFY(file.open(QIODevice::WriteOnly) && cache.open(QIODevice::WriteOnly));
        file.write("[Desktop Entry]\nType=Application\nName=Reader\nExec=" + exec + '\n');
        cache.write("[MIME Cache]\n" + type + '=' + entry.toUtf8() + ";\n");
    }

public Q_SLOTS:
    void noteOpened(const QUrl &url) { m_opened = url.toLocalFile(); }

private Q_SLOTS:
    void init()
    {
        m_opened.clear();
        QDesktopServices::setUrlHandler("file", this, "noteOpened");
    }

    void cleanup() { QDesktopServices::unsetUrlHandler("file"); }

    void aPlayerGetsTheTracksOfAPackedAudiobook()
    {
        const Scratch scratch;
        QWidget parent;
        const QByteArray manifest = R"({"metadata": {"title": "Ebb"}, "readingOrder": [
            {"href": "z%20first.mp3", "type": "audio/mpeg"}, {"href": "a.mp3", "type": "audio/mpeg"}]})";
        const QString book = scratch.write("Ebb.audiobook",
                                           zip({ { "manifest.json", manifest },
                                                 { "a.mp3", "second" },
                                                 { "z first.mp3", "first" },
                                                 { "cover.png", png() } }));
#ifdef Q_OS_LINUX
        m_opened = scratch.path("played.m3u");
        install("player.desktop", "audio/x-mpegurl", "cp %U " + m_opened.toUtf8());
#endif
        openBook(&parent, QUrl::fromLocalFile(book), MediaType::readiumAudiobook());
        QTRY_VERIFY(m_opened.endsWith(".m3u") && QFileInfo(m_opened).size() > 0);
#ifdef Q_OS_LINUX
        QCOMPARE(m_opened, scratch.path("played.m3u"));
#endif
        const QByteArrayList lines = readFile(m_opened).trimmed().split('\n');
        QCOMPARE(lines.size(), 3);
        QCOMPARE(readFile(lines[1]) + ' ' + readFile(lines[2]), "first second");
    }

    void aMisnamedBookIsOpenedUnderItsRealExtension()
    {
        const Scratch scratch;
        QWidget parent;
        openBook(&parent, QUrl::fromLocalFile(scratch.write("a.desktop", pdf())), MediaType::pdf());
        QTRY_VERIFY(m_opened.endsWith("/a.pdf"));
        QCOMPARE(readFile(m_opened), pdf());

        openBook(&parent, QUrl::fromLocalFile(scratch.path("gone.pdf")), MediaType::pdf());
        QTRY_VERIFY(parent.findChild<QMessageBox *>());
        QVERIFY(parent.findChild<QMessageBox *>()->text().contains("moved or deleted"));
    }

    void aDoubtfulFileIsOpenedFromTheReview()
    {
        Driver app;
        QVERIFY(app.drop(
                { app.write("in.zip", zip({ { "a.pdf", pdf() }, { "b.mobi", mobi() } })) }));
        app.select({ app.entry(0, 0) });
        QTest::keyClick(app.find("review"), Qt::Key_Return);
        QTRY_VERIFY(m_opened.endsWith("/a.pdf"));
        QCOMPARE(readFile(m_opened), pdf());

        app.find<QAction>("firstPage")->trigger();
        QTRY_VERIFY(app.find<QLabel>("largePage")->pixmap().height() > coverSize.height());
    }

#ifdef Q_OS_LINUX
    void theChosenAppGetsTheBook()
    {
        const Scratch scratch;
        QWidget parent;
        install("reader.desktop", "application/pdf", "cp %U " + scratch.path("read").toUtf8());
        openBook(&parent, QUrl::fromLocalFile(scratch.write("a b.pdf", pdf())), MediaType::pdf(),
                 Opening::Ask);
        QTRY_VERIFY(parent.findChild<QInputDialog *>());
        QCOMPARE(parent.findChild<QInputDialog *>()->comboBoxItems().first(), "Reader");
        parent.findChild<QInputDialog *>()->accept();
        QTRY_VERIFY(QFileInfo(scratch.path("read")).size() == pdf().size());
    }

    void aBookIsNeverOpenedWithTheImporter()
    {
        const Scratch scratch;
        QWidget parent;
        install("org.readium.Importer.desktop", "application/x-mobipocket-ebook", "true");
        openBook(&parent, QUrl::fromLocalFile(scratch.write("a.mobi", mobi())), MediaType::mobi());
        QTRY_VERIFY(parent.findChild<QInputDialog *>());
        QVERIFY(!parent.findChild<QInputDialog *>()->comboBoxItems().contains("Reader"));
        QVERIFY(m_opened.isEmpty());
    }
#endif
};

REGISTER_TEST(LauncherTest)
#include "tst_launcher.moc"
