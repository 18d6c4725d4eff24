#include "check.h"

#include <ReadiumMime/Archive>
#include <ReadiumMime/FileWalker>

#include <QtConcurrent/QtConcurrentMap>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QList<Difference> differencesOf(const Book &book, const Layout &layout, const CancelFlag *cancelled)
{
    QList<Difference> found;
    const QString path = layout.absolute(book.path);
    const Digest digest = path.isEmpty() ? Digest{ book.sha256 } : digestOf(path, cancelled);
    if (!digest.error.isEmpty())
        found.append({ u"missing"_s, path, book.id, digest.error });
    else if (digest.sha256 != book.sha256)
        found.append({ u"changed"_s, path, book.id,
                       Shelf::tr("It has changed since it was imported."), digest });
    for (QString Book::*file : coverFiles) {
        const QString cover = layout.absolute(book.*file);
        if (!cover.isEmpty() && !QFileInfo::exists(cover))
            found.append(
                    { u"missing-cover"_s, cover, book.id, Shelf::tr("This cover is missing.") });
    }
    return found;
}

/// A sync tool that meets two databases keeps one under a name such as "shelf (conflicted copy)".
QList<Difference> conflictingDatabases(const Layout &layout)
{
    QList<Difference> found;
    for (const QString &name :
         QDir(layout.root())
                 .entryList({ u"shelf?*.sqlite"_s, u"shelf.sqlite*conflict*"_s }, QDir::Files))
        found.append(
                { u"database"_s, layout.absolute(name), 0,
                  Shelf::tr("It is a second database, which may have corrections that %1 lacks. "
                            "To use it, give it that name and repair; otherwise move it away.")
                          .arg(Layout::databaseName) });
    return found;
}

} // namespace

QStringList filesIn(const Layout &layout)
{
    QStringList paths;
    ReadiumMime::walkFiles(layout.root(), [&](const QString &file) {
        const QString path = layout.stored(file);
        if (Layout::isInside(path) && !path.startsWith(Layout::databaseName)
            && !path.startsWith(Layout::removedFolder + u'/')
            && !ReadiumMime::Archive::isIgnored(path) && !path.endsWith("/desktop.ini"_L1))
            paths.append(path);
        return true;
    });
    return paths;
}

QList<Difference> compareWithFiles(const QList<Book> &books, const QStringList &files,
                                   const Layout &layout, const CancelFlag *cancelled,
                                   const ShelfProgress &progress)
{
    QList<Difference> found;
    std::atomic<int> done = 0;
    const auto ofEach = QtConcurrent::blockingMapped(books, [&](const Book &book) {
        if (cancelled && *cancelled)
            return QList<Difference>();
        QList<Difference> ofBook = differencesOf(book, layout, cancelled);
        if (progress)
            progress(++done, int(books.size()));
        return ofBook;
    });
    if (cancelled && *cancelled)
        return {};
    for (const QList<Difference> &ofBook : ofEach)
        found += ofBook;

    QSet<QString> known;
    for (const Book &book : books)
        known << (book.isInPlace ? layout.resolved(layout.absolute(book.path)) : book.path)
              << book.coverPath << book.chosenCover << book.sidecarCover;
    for (const QString &file : files) {
        // macOS finds a file by either spelling of its accents, and Linux by one alone.
        const QString composed = file.normalized(QString::NormalizationForm_C);
        const bool isOneFile = composed == file
                || factsOf(layout.absolute(composed)).identity
                        == factsOf(layout.absolute(file)).identity;
        // A book in place may be a folder.
        QString path = isOneFile ? composed : file;
        while (!path.isEmpty() && !known.contains(path))
            path = path.section(u'/', 0, -2);
        if (path.isEmpty() && !known.contains(file) && file.contains(u'/'))
            found.append({ u"stray"_s, layout.absolute(file), 0,
                           Shelf::tr("The database does not list it.") });
    }
    return found + conflictingDatabases(layout);
}

QList<Difference> checkShelf(Shelf &shelf, const CancelFlag *cancelled,
                             const ShelfProgress &progress)
{
    const Layout &layout = shelf.layout();
    const QString database = layout.absolute(Layout::databaseName);
    if (!shelf.exists())
        return {
            { u"database"_s, database, 0,
              shelf.error().isEmpty() ? Shelf::tr(
                      "There is no shelf here. If its database was lost, “readium-shelf repair” rebuilds it from the files.")
                                      : shelf.error() }
        };

    QList<Book> books;
    QStringList files;
    QString error;
    shelf.whileLocked([&] {
        if (const QString damage = shelf.database().integrityError(); !damage.isEmpty())
            shelf.database().fail(damage);
        books = shelf.books();
        files = filesIn(layout);
        error = shelf.error();
    });
    if (!error.isEmpty())
        return { { u"database"_s, database, 0, error } };
    return compareWithFiles(books, files, layout, cancelled, progress);
}

} // namespace Importer
