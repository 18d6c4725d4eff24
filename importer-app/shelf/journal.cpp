#include "journal.h"

#include "content/errnotext_p.h"
#include "correctionsfile.h"
#include "disk/files.h"
#include "log.h"
#include "versions.h"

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
constexpr auto recordAction = "record"_L1; // The triggers of schema.cpp make these.
constexpr auto deleteAction = "delete"_L1; // Of format 1; it now means the same as trashAction.

} // namespace

struct Journal::Note
{
    QString action;
    qint64 bookId = 0;
    QString path;
    QString otherPath = {};
    QString formerPath = {};
};

void Journal::place(const Book &book, const QString &stagedPath)
{
    note({ placeAction, book.id, book.path, m_layout.stored(stagedPath) });
}

void Journal::replace(const Book &book, const QString &stagedPath)
{
    note({ replaceAction, book.id, book.path, m_layout.stored(stagedPath) });
}

void Journal::placeCover(qint64 bookId, const QString &path, const QString &stagedPath,
                         const QString &formerPath)
{
    note({ coverAction, bookId, path, m_layout.stored(stagedPath), formerPath });
}

void Journal::rename(const Book &book, const QString &oldPath)
{
    note({ renameAction, book.id, book.path, oldPath });
}

void Journal::remove(const Book &book)
{
    note({ removeAction, book.id, book.isInPlace ? QString() : book.path });
}

void Journal::takeBack(const Book &book)
{
    note({ takeBackAction, book.id, book.isInPlace || book.isAdopted ? QString() : book.path });
}

void Journal::discard(const QString &path, qint64 coverOf)
{
    if (!path.isEmpty())
        note({ trashAction, coverOf, path });
}

void Journal::note(const Note &note)
{
    m_database.run(u"INSERT INTO pending (action, book_id, path, staged_path, former_path) "
                   "VALUES (?, ?, ?, ?, ?)"_s,
                   { note.action, note.bookId, note.path.isNull() ? u""_s : note.path,
                     note.otherPath, note.formerPath.isEmpty() ? QVariant() : note.formerPath });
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
/// Its size spares a look at each of them.
bool Journal::isNamedByAnother(const QString &path, qint64 bookId)
{
    const FileFacts facts = factsOf(m_layout.absolute(path));
    const auto isThisFile = [&](const QVariantList &row) {
        return factsOf(m_layout.absolute(row[0].toString())).identity == facts.identity;
    };
    if (!facts.identity.isEmpty()
        && std::ranges::any_of(
                m_database.rows(
                        u"SELECT path FROM books INDEXED BY books_in_place WHERE size = ? AND in_place"_s,
                        { facts.size }),
                isThisFile))
        return true;
    // An error counts as a yes.
    return !m_database
                    .rows(u"SELECT 1 FROM books WHERE id != ? AND (path_key = ? AND path = ? OR "
                          "cover_path = ? OR chosen_cover = ? OR sidecar_cover = ?) UNION ALL "
                          "SELECT 1 FROM replaced WHERE cover_path = ? OR chosen_cover = ? OR "
                          "sidecar_cover = ?"_s,
                          { bookId, path.toCaseFolded(), path, path, path, path, path, path, path })
                    .isEmpty()
            || !m_database.error().isEmpty();
}

Disposal Journal::takeAway(const QString &path, qint64 bookId,
                           const QList<SameContentCheck> &checks)
{
    if (!Layout::isInside(path) || isNamedByAnother(path, bookId))
        return {};
    m_changedFolders.insert(path.section(u'/', 0, -2));
    const QString file = m_layout.absolute(path);
    if (Layout::isThumbnail(path)) {
        eraseScratch(file);
        return {};
    }
    const auto check = std::ranges::find_if(
            checks, [&file](const SameContentCheck &one) { return one.holdsFor(file); });
    return dispose(file, check == checks.end() ? SameContentCheck() : *check,
                   m_layout.absolute(Layout::removedFolder));
}

void Journal::takeCoverAway(const QString &path, qint64 coverOf, const OwnNotes &own)
{
    if (const Disposal done = takeAway(path, 0, own.value(coverOf)); !done.trashedAt.isEmpty())
        m_outcomes[coverOf].trashedCovers.insert(path, done.trashedAt);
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

void Journal::applyCover(const Note &note)
{
    const QString error =
            moveIntoPlace(m_layout.absolute(note.otherPath), m_layout.absolute(note.path));
    if (error.isEmpty())
        return;
    m_outcomes[note.bookId].coverError = error;
    for (Book &book : m_database.books(u"id = ?"_s, { note.bookId })) {
        for (QString Book::*file : coverFiles) {
            if (book.*file == note.path)
                book.*file = note.formerPath;
        }
        m_database.update(book);
    }
}

Disposal Journal::applyRemoval(const Note &note, const QList<SameContentCheck> &checks)
{
    Disposal disposal = takeAway(note.path, note.bookId, checks);
    if (disposal.error.isEmpty())
        m_leaving.append({ note.bookId, note.action == takeBackAction });
    return disposal;
}

Disposal Journal::apply(const Note &note, const OwnNotes &own)
{
    if (note.action == removeAction || note.action == takeBackAction)
        return applyRemoval(note, own.value(note.bookId));
    if (note.action == trashAction || note.action == deleteAction) {
        // A cover stays if the one that was to take its place could not.
        if (m_outcomes.value(note.bookId).coverError.isEmpty())
            takeCoverAway(note.path, note.bookId, {});
        return {};
    }
    // A database may come from anywhere.
    if (!Layout::isInside(note.path) || !Layout::isInside(note.otherPath))
        return {};
    m_changedFolders.insert(note.path.section(u'/', 0, -2));
    if (note.action == placeAction || note.action == replaceAction)
        return applyPlace(note, own.contains(note.bookId));
    if (note.action == coverAction) {
        applyCover(note);
        return {};
    }

    const QString error =
            moveIntoPlace(m_layout.absolute(note.otherPath), m_layout.absolute(note.path));
    if (error.isEmpty())
        return {};
    m_database.run(u"UPDATE books SET path = ?, path_key = ? WHERE id = ?"_s,
                   { note.otherPath, note.otherPath.toCaseFolded(), note.bookId });
    return { .error = error };
}

void Journal::dropRows(const OwnNotes &own)
{
    QList<qint64> ids;
    for (const auto &[id, bringsBack] : std::as_const(m_leaving))
        ids.append(id);
    regroupWorks(m_database, {}, ids);

    QList<qint64> returned;
    QList<std::pair<QString, qint64>> covers;
    const auto noteCovers = [&covers](const Book &book) {
        for (QString Book::*file : coverFiles)
            covers.append({ book.*file, book.id });
    };
    for (const auto &[id, bringsBack] : std::as_const(m_leaving)) {
        const Book leaving = m_database.books(u"id = ?"_s, { id }).value(0);
        noteCovers(leaving);
        m_database.run(u"DELETE FROM books WHERE id = ?"_s, { id });
        QList<Book> replaced = m_database.replacedBy(id);
        m_database.run(u"DELETE FROM replaced WHERE replaced_by = ?"_s, { id });
        while (!replaced.isEmpty()) {
            Book book = replaced.takeLast();
            noteCovers(book);
            book.versionOf = 0;
            if (bringsBack && m_database.books(u"sha256 = ?"_s, { book.sha256 }).isEmpty()) {
                // Undo takes back the import, and not what was corrected since.
                if (book.sourceSha256 == leaving.sourceSha256)
                    book.takeChoicesOf(leaving);
                returned.append(m_database.insert(book));
                continue;
            }
            replaced += m_database.replacedBy(book.id);
            m_database.run(u"DELETE FROM replaced WHERE replaced_by = ?"_s, { book.id });
        }
    }
    regroupWorks(m_database, returned);
    for (const auto &[path, id] : std::as_const(covers))
        takeCoverAway(path, id, own);
}

/// If the corrections file cannot be written now, its notes wait, and hold up nothing else.
bool Journal::recordCorrections()
{
    QStringList digests;
    for (const QVariantList &row :
         m_database.rows(u"SELECT path FROM pending WHERE action = ? GROUP BY 1 ORDER BY min(id)"_s,
                         { recordAction }))
        digests.append(row[0].toString());
    const QString error =
            digests.isEmpty() ? QString() : appendToCorrectionsFile(m_database, m_layout, digests);
    if (!error.isEmpty())
        qCDebug(shelfLog) << "The corrections file waits:" << error;
    return error.isEmpty();
}

Journal::Outcomes Journal::applyPending(const OwnNotes &own)
{
    m_leaving.clear();
    m_changedFolders.clear();
    m_outcomes.clear();
    if (isEmpty())
        return {};
    // A commit must be on disk before the files that it announces are moved.
    if (const QString error = syncFolder(m_layout.root()); !error.isEmpty())
        m_database.fail(error);
    for (const QVariantList &row :
         m_database.rows(u"SELECT action, book_id, path, staged_path, former_path FROM pending "
                         "WHERE action != ? ORDER BY id"_s,
                         { recordAction })) {
        const Note note = { row[0].toString(), row[1].toLongLong(), row[2].toString(),
                            row[3].toString(), row[4].toString() };
        const Disposal done = apply(note, own);
        qCDebug(shelfLog) << "Applied" << note.action << note.path << done.trashedAt << done.error;
        if (!done.error.isEmpty() || !done.trashedAt.isEmpty())
            m_outcomes[note.bookId].file = done;
    }
    dropRows(own);
    const bool isRecorded = recordCorrections();

    // The notes go only once the disk has the new names. A folder that is now empty goes too.
    bool isDurable = true;
    m_changedFolders.remove({});
    for (const QString &name : std::as_const(m_changedFolders)) {
        const QFileInfo folder(m_layout.absolute(name));
        if (folder.isDir() && folder.isReadable() && !QDir().rmdir(folder.filePath()))
            isDurable = syncFolder(folder.filePath()).isEmpty() && isDurable;
    }
    if (syncFolder(m_layout.root()).isEmpty() && isDurable)
        m_database.run(u"DELETE FROM pending WHERE action != ? OR ?"_s,
                       { recordAction, isRecorded });
    else
        m_database.fail(errnoText(EIO));
    return std::exchange(m_outcomes, {});
}

} // namespace Importer
