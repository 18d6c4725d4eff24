#include "check.h"

#include "disk/files.h"

#include <ReadiumMime/Archive>

#include <QtConcurrent/QtConcurrentMap>
#include <QtCore/QDirIterator>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// The files that look like the shelf's own: not hidden, and in one of its folders.
QStringList filesInFolders(const Layout &layout)
{
    QStringList paths;
    QDirIterator files(layout.root(), QDir::Files | QDir::System, QDirIterator::Subdirectories);
    while (files.hasNext()) {
        const QString path = layout.stored(files.next());
        if (path.contains(u'/') && !path.startsWith(Layout::removedFolder + u'/')
            && !ReadiumMime::Archive::isIgnored(path) && !path.endsWith("/desktop.ini"_L1))
            paths.append(path);
    }
    paths.sort();
    return paths;
}

QList<Difference> differencesOf(const Book &book, const Layout &layout)
{
    QList<Difference> found;
    const QString path = layout.absolute(book.path);
    const Digest digest = path.isEmpty() ? Digest{ book.sha256 } : digestOf(path);
    if (!digest.error.isEmpty())
        found.append({ u"missing"_s, path, book.id, digest.error });
    else if (digest.sha256 != book.sha256)
        found.append(
                { u"changed"_s, path, book.id,
                  QCoreApplication::translate("Shelf", "It has changed since it was imported.") });
    const QString cover = layout.absolute(book.coverPath);
    if (!cover.isEmpty() && !QFileInfo::exists(cover))
        found.append({ u"missing-cover"_s, cover, book.id,
                       QCoreApplication::translate("Shelf", "This cover is missing.") });
    return found;
}

} // namespace

QList<Difference> checkShelf(Shelf &shelf)
{
    const Layout &layout = shelf.layout();
    QList<Book> books;
    QStringList files;
    QString integrity;
    shelf.whileLocked([&](Database &database) {
        integrity =
                database.rows(u"PRAGMA integrity_check(1)"_s).value(0).value(0, u"ok"_s).toString();
        books = shelf.books();
        files = filesInFolders(layout);
    });

    QList<Difference> found;
    if (!shelf.error().isEmpty() || integrity != "ok"_L1)
        return { { u"database"_s, layout.absolute(Layout::databaseName), 0,
                   shelf.error().isEmpty() ? integrity : shelf.error() } };
    for (const QList<Difference> &ofBook : QtConcurrent::blockingMapped(
                 books, [&layout](const Book &book) { return differencesOf(book, layout); }))
        found += ofBook;

    QSet<QString> known;
    for (const Book &book : std::as_const(books))
        known << book.path << book.coverPath;
    for (const QString &file : std::as_const(files)) {
        // A book in place may be a folder.
        QString path = file.normalized(QString::NormalizationForm_C);
        while (!path.isEmpty() && !known.contains(path))
            path = path.section(u'/', 0, -2);
        if (path.isEmpty() && !known.contains(file))
            found.append(
                    { u"stray"_s, layout.absolute(file), 0,
                      QCoreApplication::translate("Shelf", "The database does not list it.") });
    }
    return found;
}

} // namespace Importer
