// Prints the title and the authors of a book, and saves its cover; or the titles of many.

#include <ReadiumMime/PublicationReader>

#include <QtCore/QCoreApplication>
#include <QtCore/QDebug>
#include <QtCore/QFutureWatcher>

using namespace ReadiumMime;

namespace {

void readOne(const QString &path, const QString &coverPath)
{
    const PublicationReader reader;
    const Publication book = reader.read(path); // EPUB, PDF, Kindle, FB2, a comic, an audiobook…
    qInfo() << book.title() << book.authors();
    book.cover().save(coverPath);
    qInfo() << book.errorString(); // empty, or why something is missing
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const QStringList paths = QCoreApplication::arguments().mid(1);
    if (paths.size() == 1) {
        readOne(paths.first(), QStringLiteral("cover.jpg"));
        return 0;
    }

    PublicationReader reader;
    reader.setCoverSize({ 160, 240 });
    QFutureWatcher<Publication> books;
    QObject::connect(&books, &QFutureWatcherBase::resultReadyAt, &books,
                     [&](int index) { qInfo() << paths[index] << books.resultAt(index).title(); });
    books.setFuture(reader.readAsync(paths));
    QObject::connect(&books, &QFutureWatcherBase::finished, &application, &QCoreApplication::quit);
    return QCoreApplication::exec();
}
