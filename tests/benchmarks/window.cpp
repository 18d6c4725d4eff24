// bench-window drop LIST     drops the listed files on the importer, then sorts and searches them
// bench-window shelf COUNT   opens a shelf of that many books, then searches it

#include "support/testing.h"
#include "ui/mainwindow.h"

#include <QtCore/QMimeData>
#include <QtGui/QDropEvent>
#include <QtWidgets/QApplication>
#include <QtWidgets/QComboBox>
#include <QtWidgets/QLineEdit>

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

    void settle()
    {
        const QDeadlineTimer deadline(700);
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
    QDragEnterEvent enter({}, Qt::CopyAction, &files, Qt::LeftButton, {});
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
}

void fillShelf(const QString &root, int count)
{
    Database database;
    database.open(root + '/' + Layout::databaseName);
    database.begin();
    QRandomGenerator random(6);
    for (int number = 0; number < count; ++number) {
        Book book;
        book.title = QString("The Marsh at Milestone %1").arg(random.generate());
        book.authors = QStringList(QString("Example Author %1").arg(random.bounded(5000)));
        book.importId = 1 + number / 100;
        book.mediaType =
                number % 3 == 0 ? ReadiumMime::MediaType::pdf() : ReadiumMime::MediaType::epub();
        book.sha256 = book.sourceSha256 = QString::number(number).rightJustified(64, '0');
        book.size = book.sourceSize = random.bounded(9'000'000);
        book.path = book.source = Layout::pathFor(book, {}, 1);
        database.insert(book);
    }
    if (!database.commit())
        qFatal("%s", qPrintable(database.error()));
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
