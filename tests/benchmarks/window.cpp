// bench-window drop LIST     drops the listed files on the importer, then sorts and searches them
// bench-window shelf COUNT   opens a shelf of that many books, then browses and corrects it

#include "support/dragging.h"
#include "support/testing.h"
#include "ui/mainwindow.h"

#include <QtCore/QMimeData>
#include <QtCore/QUuid>
#include <QtGui/QDropEvent>
#include <QtWidgets/QApplication>
#include <QtWidgets/QComboBox>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QListView>
#include <QtWidgets/QScrollBar>
#include <QtWidgets/QTextEdit>
#include <QtWidgets/QTreeView>
#include <QtWidgets/QTreeWidget>

using namespace Importer;

namespace {

/// Notes the longest time for which the event loop did not turn.
class Pulse
{
public:
    Pulse()
    {
        m_timer.callOnTimeout([this] { m_longest = std::max(m_longest, m_sinceBeat.restart()); });
        m_timer.start(1);
        m_sinceStart.start();
        m_sinceBeat.start();
    }

    /// Returns the milliseconds since the start.
    qint64 until(const std::function<bool()> &isDone)
    {
        while (!isDone())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        return m_sinceStart.elapsed();
    }

    void settle(int milliseconds = 700)
    {
        const QDeadlineTimer deadline(milliseconds);
        until([&] { return deadline.hasExpired(); });
    }

    void report(const char *phase)
    {
        settle();
        std::printf("  longest stall %s: %lld ms\n", phase, std::exchange(m_longest, 0));
    }

private:
    QTimer m_timer;
    QElapsedTimer m_sinceStart;
    QElapsedTimer m_sinceBeat;
    qint64 m_longest = 0;
};

void search(Pulse &pulse, QLineEdit *field)
{
    for (const char *words : { "a", "" }) {
        field->setText(words);
        pulse.settle();
    }
    pulse.report("while searching");
}

void measureDrop(const QString &root, const QString &list)
{
    MainWindow window({ .shelf = root });
    window.show();
    QMimeData files;
    QList<QUrl> urls;
    for (const QString &path : QString(Testing::readFile(list)).split('\n', Qt::SkipEmptyParts))
        urls.append(QUrl::fromLocalFile(path));
    files.setUrls(std::exchange(urls, {}));
    const auto *model = window.findChild<ReviewModel *>();
    const auto *intake = window.findChild<Intake *>();
    Pulse().settle();

    Pulse pulse;
    QDragEnterEvent enter(Testing::DragPoint(), Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent drop({}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &enter);
    QApplication::sendEvent(&window, &drop);
    std::printf("  first rows: %lld ms\n", pulse.until([&] { return !model->isEmpty(); }));
    std::printf("  all rows: %lld ms\n", pulse.until([&] { return !intake->isBusy(); }));
    std::printf("  all titles: %lld ms\n", pulse.until([&] { return model->isDescribed(); }));
    pulse.report("while scanning");
    window.findChild<QComboBox *>("reviewOrder")->setCurrentIndex(int(ReviewModel::Order::Author));
    pulse.report("while sorting");
    search(pulse, window.findChild<QLineEdit *>("reviewSearch"));

    auto *view = window.findChild<ReviewView *>();
    view->selectAll();
    pulse.settle();
    for (const char *name : { "tickNone", "tickAll" }) {
        window.findChild<QAction *>(name)->trigger();
        pulse.settle();
    }
    pulse.report("while selecting and ticking all");
    auto *sidebar = window.findChild<QTreeWidget *>("reviewSidebar");
    for (const int row : { 1, 0 }) {
        sidebar->setCurrentItem(sidebar->topLevelItem(row));
        pulse.settle();
    }
    pulse.report("while filtering");
}

/// JPEG files of a thumbnail's size, each different.
QStringList writeCovers(const QString &folder, int count)
{
    QRandomGenerator random(7);
    QStringList paths;
    for (int number = 0; number < count; ++number) {
        QImage noise(40, 60, QImage::Format_RGB32);
        random.fillRange(reinterpret_cast<quint32 *>(noise.bits()), noise.sizeInBytes() / 4);
        paths.append(QString("%1/%2.jpg").arg(folder).arg(number));
        noise.scaled(coverSize, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).save(paths.last());
    }
    return paths;
}

/// Each book has a description, a file and a cover file. The files are hard links to 250 pictures,
/// which spares the disk gigabytes. One book in a hundred is missing.
void fillShelf(const QString &root, int count)
{
    Shelf shelf(root);
    if (!shelf.open(Shelf::Mode::Create))
        qFatal("%s", qPrintable(shelf.error()));
    for (const char *folder : { "Covers", "EPUB", "PDF", "Pictures" })
        QDir(root).mkpath(folder);
    const QStringList covers = writeCovers(root + "/Pictures", 250);
    const auto link = [&](int number, const QString &path) {
        std::filesystem::create_hard_link(covers[number % covers.size()].toStdString(),
                                          shelf.layout().absolute(path).toStdString());
    };
    QRandomGenerator random(6);
    const QString error = shelf.transact([&] {
        for (int number = 0; number < count; ++number) {
            Book book;
            book.found.title = QString("The Marsh at Milestone %1").arg(random.generate64());
            book.found.authors =
                    QStringList(QString("Example Author %1").arg(random.bounded(20'000)));
            book.found.identifier = QUuid::createUuid().toString();
            book.found.summary =
                    QString("The tide went out, and the reeds stood still. ").repeated(20);
            if (number % 4 == 0) {
                book.found.series = QString("Tides %1").arg(random.bounded(3000));
                book.found.seriesIndex = random.bounded(20);
            }
            book.found.tags = QStringList(QString("Subject %1").arg(number % 300));
            book.found.rating = number % 6;
            if (number % 100 == 0)
                shelf.database().run("INSERT INTO imports DEFAULT VALUES");
            book.importId = 1 + number / 100;
            book.mediaType = number % 3 == 0 ? ReadiumMime::MediaType::pdf()
                                             : ReadiumMime::MediaType::epub();
            book.sha256 = book.sourceSha256 = QString::number(number).rightJustified(64, '0');
            book.size = book.sourceSize = random.bounded(9'000'000);
            book.path = Layout::pathFor(book, {}, 1);
            book.source = "/home/example/Downloads/" + book.path;
            book.coverPath = QString("Covers/%1.jpg").arg(number, 16, 16, QChar('0'));
            link(number, book.coverPath);
            if (number % 100 != 99)
                link(number, book.path);
            shelf.database().insert(book);
        }
    });
    if (!error.isEmpty())
        qFatal("%s", qPrintable(error));
}

void browse(Pulse &pulse, const MainWindow &window)
{
    auto *grid = window.findChild<QListView *>("grid");
    QScrollBar *bar = grid->verticalScrollBar();
    for (int step = 0; step <= 100; ++step) {
        bar->setValue(bar->maximum() / 100 * step);
        pulse.settle(40);
    }
    pulse.report("while scrolling");

    auto *sidebar = window.findChild<QTreeView *>("shelfSidebar");
    const QAbstractItemModel *parts = sidebar->model();
    for (int row = parts->rowCount(); row-- > 0;) {
        const QModelIndex top = parts->index(row, 0);
        sidebar->setCurrentIndex(parts->hasChildren(top) ? parts->index(0, 0, top) : top);
        pulse.settle(200);
    }
    pulse.report("in the sidebar");

    for (const int view : { 0, 1 }) {
        window.findChild<QComboBox *>("shelfView")->setCurrentIndex(view);
        for (int order = 0; order < shelfOrderCount; ++order) {
            pulse.settle(150);
            window.findChild<QComboBox *>("shelfOrder")->setCurrentIndex(order);
        }
        pulse.report(view == 0 ? "while sorting covers" : "while sorting the list");
        window.findChild<QAbstractItemView *>(view == 0 ? "grid" : "list")->selectAll();
        pulse.report("while selecting all");
        grid->clearSelection();
    }
    window.findChild<QComboBox *>("shelfView")->setCurrentIndex(0);
    pulse.settle(150);
}

void measureShelf(const QString &root, int count)
{
    fillShelf(root, count);
    Pulse pulse;
    MainWindow window({ .shelf = root });
    window.findChild<QTabWidget *>()->setCurrentIndex(1);
    window.show();
    const auto *model = window.findChild<ShelfModel *>();
    pulse.until([&] { return model->rowCount() == count; });
    QApplication::processEvents();
    window.repaint();
    std::printf("  open and painted: %lld ms\n", pulse.until([] { return true; }));
    pulse.report("while starting");
    search(pulse, window.findChild<QLineEdit *>("shelfSearch"));
    browse(pulse, window);

    // Two snapshots are in memory during each.
    auto *grid = window.findChild<QListView *>("grid");
    auto *field = window.findChild<ShelfTab *>()->findChild<QTextEdit *>("editTitle");
    qint64 longest = 0;
    for (int row = 0; row < 10; ++row) {
        const QString title = QString("Corrected %1").arg(row);
        grid->setCurrentIndex(model->index(row, 0));
        field->selectAll();
        QTest::keyClicks(field, title);
        pulse.settle();
        const qint64 start = pulse.until([] { return true; });
        QTest::keyClick(field, Qt::Key_Return);
        pulse.until([&] { return model->bookAt(row).title == title; });
        window.repaint();
        longest = std::max(longest, pulse.until([] { return true; }) - start);
    }
    std::printf("  a correction is shown: %lld ms\n", longest);
    pulse.report("while correcting");
}

} // namespace

int main(int argc, char *argv[])
{
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    const Testing::Scratch scratch;
    if (arguments.value(1) == "drop")
        measureDrop(scratch.path(), arguments.value(2));
    else
        measureShelf(scratch.path(), arguments.value(2).toInt());
    std::printf("  peak memory: %lld MB\n",
                Testing::peakBytesOf(QApplication::applicationPid()) / 1'000'000);
    return 0;
}
