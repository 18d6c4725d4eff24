#include "rebuild.h"

#include "disk/files.h"
#include "works.h"

using namespace Qt::StringLiterals;

namespace Importer {

QList<Book> salvageBooks(const Layout &layout)
{
    constexpr qint64 mostProbes = 1'000'000;
    const QString path = layout.absolute(Layout::databaseName);
    Database database;
    if (!QFileInfo::exists(path) || !database.openToSalvage(path))
        return {};
    QList<Book> books = database.books(u"1"_s);
    if (!database.error().isEmpty()) {
        // A scan ends at the first bad page, but the rows behind it can be reached by their ids.
        database.clearError();
        const qint64 first = books.isEmpty() ? 1 : books.last().id + 1;
        const qint64 last =
                database.value(u"SELECT seq FROM sqlite_sequence WHERE name = 'books'"_s)
                        .toLongLong();
        for (qint64 id = first; id <= last && id - first < mostProbes; ++id) {
            database.clearError();
            books += database.books(u"id = ?"_s, { id });
        }
    }
    QSet<QString> digests;
    QSet<qint64> ids;
    books.removeIf([&](const Book &book) {
        const bool isSound = book.id > 0 && book.sha256.size() == 64 && book.mediaType.isValid()
                && book.sourceSha256.size() == 64 && !digests.contains(book.sha256)
                && !ids.contains(book.id);
        digests.insert(book.sha256);
        ids.insert(book.id);
        return !isSound;
    });
    return books;
}

QString rebuildDatabase(Shelf &shelf, const QList<Book> &books, QString &asidePath)
{
    const QString path = shelf.layout().absolute(Layout::databaseName);
    shelf.database().close();
    for (int number = 1; asidePath.isEmpty() || QFileInfo::exists(asidePath); ++number)
        asidePath = path + ".damaged-"_L1 + QString::number(number);
    // A journal that stayed behind would be rolled into the new database.
    for (const QLatin1StringView ending : { "-journal"_L1, ""_L1 }) {
        if (!QFileInfo::exists(path + ending))
            continue;
        if (QString error = moveIntoPlace(path + ending, asidePath + ending); !error.isEmpty())
            return error;
    }
    if (!QFileInfo::exists(asidePath))
        asidePath.clear();
    if (!shelf.open(Shelf::Mode::Create))
        return shelf.error();

    return shelf.transact([&] {
        Database &database = shelf.database();
        for (Book book : books) {
            const QDateTime added =
                    book.added.isValid() ? book.added : QDateTime::currentDateTimeUtc();
            database.run(u"INSERT OR IGNORE INTO imports VALUES (?, ?)"_s,
                         { book.importId, added.toString(Qt::ISODate) });
            book.versionOf = 0;
            database.insert(book);
            Works(database).join(book);
        }
    });
}

} // namespace Importer
