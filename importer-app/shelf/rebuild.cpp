#include "rebuild.h"

#include "correctionsfile.h"
#include "disk/files.h"
#include "versions.h"

#include <ReadiumMime/Path>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QList<Book> readableRows(const Layout &layout)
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
    return books;
}

/// Gives the file at \a path a second name, so that it needs no room where the system has links.
QString keepAside(const QString &path, const QString &asidePath)
{
    std::error_code error;
    std::filesystem::create_hard_link(ReadiumMime::encodePath(path),
                                      ReadiumMime::encodePath(asidePath), error);
    QString cause = error ? copyDurably(path, asidePath, nullptr).error : QString();
    if (!cause.isEmpty())
        eraseScratch(asidePath);
    return cause;
}

} // namespace

Salvage salvageBooks(const Layout &layout)
{
    Salvage salvage;
    QSet<QString> digests;
    QSet<QString> paths;
    QSet<qint64> ids;
    const auto isSound = [&digests](const Book &book) {
        return book.id > 0 && book.sha256.size() == 64 && book.mediaType.isValid()
                && book.sourceSha256.size() == 64 && !digests.contains(book.sha256);
    };
    const auto take = [&](const Book &book) {
        salvage.books.append(book);
        digests.insert(book.sha256);
        paths.insert(book.path + book.url);
        ids.insert(book.id);
    };
    for (const Book &book : readableRows(layout)) {
        if (isSound(book) && !ids.contains(book.id))
            take(book);
    }
    const QList<Book> recorded = readCorrectionsFile(layout);
    qint64 lastId = std::max(recorded.value(recorded.size() - 1).id,
                             ids.isEmpty() ? 0 : std::ranges::max(std::as_const(ids)));
    for (Book book : recorded) {
        if (!isSound(book) || (ids.contains(book.id) && paths.contains(book.path + book.url)))
            continue;
        // A database that was put back from a copy gives some ids out again.
        if (ids.contains(book.id))
            book.id = ++lastId;
        take(book);
        salvage.fromCorrections.insert(book.id);
    }
    return salvage;
}

QString draftDatabase(const QString &draftPath, const QList<Book> &books)
{
    Database database;
    database.beginDraft(draftPath);
    QList<qint64> ids;
    for (Book book : books) {
        const QDateTime started =
                book.imported.isValid() ? book.imported : QDateTime::currentDateTimeUtc();
        database.run(u"INSERT OR IGNORE INTO imports (id, started) VALUES (?, ?)"_s,
                     { book.importId, started.toString(Qt::ISODate) });
        book.versionOf = 0;
        ids.append(database.insert(book));
    }
    regroupWorks(database, ids);
    database.commit();
    return database.error();
}

QString rebuildDatabase(Shelf &shelf, const QList<Book> &books, QString &asidePath)
{
    const QString path = shelf.layout().absolute(Layout::databaseName);
    const QString draft = Stage::draftPath(shelf.layout());
    shelf.database().close();
    QString error = draftDatabase(draft, books);
    if (error.isEmpty() && QFileInfo::exists(path)) {
        for (int number = 1; asidePath.isEmpty() || QFileInfo::exists(asidePath); ++number)
            asidePath = path + ".damaged-"_L1 + QString::number(number);
        error = keepAside(path, asidePath);
    }
    // A journal that stayed behind would be rolled into the new database.
    if (const QString journal = path + "-journal"_L1; error.isEmpty() && QFileInfo::exists(journal))
        error = replaceDurably(
                journal, (asidePath.isEmpty() ? path + ".damaged"_L1 : asidePath) + "-journal"_L1);
    if (error.isEmpty())
        error = replaceDurably(draft, path);
    eraseScratch(draft);
    return !error.isEmpty() || shelf.open(Shelf::Mode::Existing) ? error : shelf.error();
}

} // namespace Importer
