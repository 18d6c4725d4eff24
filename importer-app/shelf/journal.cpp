#include "journal.h"

#include "disk/files.h"
#include "works.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr auto placeAction = "place"_L1;
constexpr auto replaceAction = "replace"_L1;
constexpr auto coverAction = "place-cover"_L1;
constexpr auto renameAction = "rename"_L1;
constexpr auto removeAction = "remove"_L1;
constexpr auto takeBackAction = "take-back"_L1;
constexpr auto trashAction = "trash"_L1;
constexpr auto deleteAction = "delete"_L1; // Of format 1; it now means the same as trashAction.

} // namespace

struct Journal::Note
{
    QString action;
    qint64 bookId = 0;
    QString path;
    QString otherPath;
};

void Journal::place(const Book &book, const QString &stagedPath)
{
    note(placeAction, book.id, book.path, m_layout.stored(stagedPath));
}

void Journal::replace(const Book &book, const QString &stagedPath)
{
    note(replaceAction, book.id, book.path, m_layout.stored(stagedPath));
}

void Journal::placeCover(const Book &book, const QString &stagedPath)
{
    note(coverAction, book.id, book.coverPath, m_layout.stored(stagedPath));
}

void Journal::rename(const Book &book, const QString &oldPath)
{
    note(renameAction, book.id, book.path, oldPath);
}

void Journal::remove(const Book &book)
{
    note(removeAction, book.id, book.isInPlace ? QString() : book.path);
}

void Journal::takeBack(const Book &book)
{
    note(takeBackAction, book.id, book.isInPlace || book.isAdopted ? QString() : book.path);
}

void Journal::discard(const QString &path)
{
    if (!path.isEmpty())
        note(trashAction, 0, path);
}

void Journal::note(QLatin1StringView action, qint64 bookId, const QString &path,
                   const QString &otherPath)
{
    m_database.run(
            u"INSERT INTO pending (action, book_id, path, staged_path) VALUES (?, ?, ?, ?)"_s,
            { action, bookId, path.isNull() ? u""_s : path, otherPath });
}

bool Journal::isEmpty()
{
    return m_database.rows(u"SELECT 1 FROM pending LIMIT 1"_s).isEmpty();
}

bool Journal::isPlacing(qint64 id)
{
    return !m_database
                    .rows(u"SELECT 1 FROM pending WHERE book_id = ? AND action IN (?, ?)"_s,
                          { id, placeAction, replaceAction })
                    .isEmpty();
}

/// A book in place may name the file through a link, or by another spelling of the shelf's folder.
bool Journal::isNamedByAnother(const QString &path, qint64 bookId)
{
    if (!m_booksInPlace) {
        m_booksInPlace.emplace();
        for (const QVariantList &row :
             m_database.rows(u"SELECT id, path FROM books WHERE in_place"_s))
            m_booksInPlace->insert(factsOf(m_layout.absolute(row[1].toString())).identity,
                                   row[0].toLongLong());
        m_booksInPlace->remove({});
    }
    // An error counts as a yes.
    return m_booksInPlace->contains(factsOf(m_layout.absolute(path)).identity)
            || !m_database
                        .rows(u"SELECT 1 FROM books WHERE id != ? AND (path_key = ? AND path = ? "
                              "OR cover_path = ?) UNION ALL SELECT 1 FROM replaced WHERE "
                              "cover_path = ?"_s,
                              { bookId, path.toCaseFolded(), path, path, path })
                        .isEmpty()
            || !m_database.error().isEmpty();
}

Disposal Journal::takeAway(const QString &path, qint64 bookId, const SameContentCheck &check)
{
    if (!Layout::isInside(path) || isNamedByAnother(path, bookId))
        return {};
    m_changedFolders.insert(path.section(u'/', 0, -2));
    if (!Layout::isThumbnail(path))
        return dispose(m_layout.absolute(path), check, m_layout.absolute(Layout::removedFolder));
    eraseScratch(m_layout.absolute(path));
    return {};
}

Disposal Journal::applyPlace(const Note &note, bool isOwn)
{
    const QString staged = m_layout.absolute(note.otherPath);
    // Once the staged file is gone, the one in the way is the book itself.
    if (note.action == replaceAction && QFileInfo::exists(staged))
        takeAway(note.path, note.bookId);
    QString error = moveIntoPlace(staged, m_layout.absolute(note.path));
    if (error.isEmpty())
        return {};
    // Whoever made the note may have told a person that the book is safe.
    if (!isOwn) {
        const QString named = staged + u'.' + note.path.section(u'/', -1);
        const bool isNamed = moveIntoPlace(staged, named).isEmpty();
        takeAway(m_layout.stored(isNamed ? named : staged), note.bookId);
    }
    m_leaving.append({ note.bookId, true });
    return { .error = std::move(error) };
}

Disposal Journal::applyRemoval(const Note &note, const SameContentCheck &check)
{
    Disposal disposal = takeAway(note.path, note.bookId, check);
    if (disposal.error.isEmpty())
        m_leaving.append({ note.bookId, note.action == takeBackAction });
    return disposal;
}

Disposal Journal::apply(const Note &note, const OwnNotes &own)
{
    if (note.action == removeAction || note.action == takeBackAction)
        return applyRemoval(note, own.value(note.bookId));
    if (note.action == trashAction || note.action == deleteAction) {
        takeAway(note.path, 0);
        return {};
    }
    // A database may come from anywhere.
    if (!Layout::isInside(note.path) || !Layout::isInside(note.otherPath))
        return {};
    m_changedFolders.insert(note.path.section(u'/', 0, -2));
    if (note.action == placeAction || note.action == replaceAction)
        return applyPlace(note, own.contains(note.bookId));

    const QString error =
            moveIntoPlace(m_layout.absolute(note.otherPath), m_layout.absolute(note.path));
    if (error.isEmpty())
        return {};
    if (note.action == coverAction) {
        m_database.run(u"UPDATE books SET cover_path = NULL WHERE id = ?"_s, { note.bookId });
        return {};
    }
    m_database.run(u"UPDATE books SET path = ?, path_key = ? WHERE id = ?"_s,
                   { note.otherPath, note.otherPath.toCaseFolded(), note.bookId });
    return { .error = error };
}

void Journal::dropRows()
{
    QList<qint64> ids;
    for (const auto &[id, bringsBack] : std::as_const(m_leaving))
        ids.append(id);
    Works works(m_database);
    works.leave(ids);

    QStringList covers;
    for (const auto &[id, bringsBack] : std::as_const(m_leaving)) {
        covers +=
                m_database.value(u"SELECT cover_path FROM books WHERE id = ?"_s, { id }).toString();
        m_database.run(u"DELETE FROM books WHERE id = ?"_s, { id });
        QList<Book> replaced = m_database.replacedBy(id);
        m_database.run(u"DELETE FROM replaced WHERE replaced_by = ?"_s, { id });
        while (!replaced.isEmpty()) {
            Book book = replaced.takeLast();
            book.versionOf = 0;
            if (bringsBack && m_database.books(u"sha256 = ?"_s, { book.sha256 }).isEmpty()) {
                m_database.insert(book);
                works.join(book);
                continue;
            }
            covers += book.coverPath;
            replaced += m_database.replacedBy(book.id);
            m_database.run(u"DELETE FROM replaced WHERE replaced_by = ?"_s, { book.id });
        }
    }
    for (const QString &cover : std::as_const(covers))
        takeAway(cover, 0);
}

Journal::Outcomes Journal::applyPending(const OwnNotes &own)
{
    Outcomes outcomes;
    const auto rows = m_database.rows(
            u"SELECT action, book_id, path, staged_path FROM pending ORDER BY id"_s);
    m_leaving.clear();
    m_changedFolders.clear();
    m_booksInPlace.reset();
    if (rows.isEmpty())
        return outcomes;
    for (const QVariantList &row : rows) {
        const Note note = { row[0].toString(), row[1].toLongLong(), row[2].toString(),
                            row[3].toString() };
        if (const Disposal done = apply(note, own);
            !done.error.isEmpty() || !done.trashedAt.isEmpty())
            outcomes.insert(note.bookId, done);
    }
    dropRows();
    m_booksInPlace.reset();

    // The notes go only once the disk has the new names. A folder that is now empty goes too.
    bool isDurable = true;
    m_changedFolders.remove({});
    for (const QString &name : std::as_const(m_changedFolders)) {
        const QFileInfo folder(m_layout.absolute(name));
        if (folder.isDir() && folder.isReadable() && !QDir().rmdir(folder.filePath()))
            isDurable = syncFolder(folder.filePath()).isEmpty() && isDurable;
    }
    if (syncFolder(m_layout.root()).isEmpty() && isDurable)
        m_database.run(u"DELETE FROM pending"_s);
    else
        m_database.fail(qt_error_string(EIO));
    return outcomes;
}

} // namespace Importer
