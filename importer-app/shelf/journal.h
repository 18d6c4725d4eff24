#pragma once

#include "database.h"
#include "disk/disposal.h"
#include "layout.h"

namespace Importer {

/// Keeps files and database in step.
///
/// A transaction changes rows and notes what must then happen to files. Whoever next holds the
/// write lock does that, and may do it twice without harm. So a kill at any point is rolled
/// forward.
class Journal
{
public:
    /// The books whose notes the caller has just made, and will report on. A note that is replayed
    /// has no check, so it deletes nothing for good.
    using OwnNotes = QHash<qint64, SameContentCheck>;
    /// By book: where its file went, or why its note failed.
    using Outcomes = QHash<qint64, Disposal>;

    Journal(Database &database, const Layout &layout) : m_database(database), m_layout(layout) { }

    /// If the file cannot be placed, the book's row goes.
    void place(const Book &book, const QString &stagedPath);
    /// The same, and the file that is in the way goes to the trash.
    void replace(const Book &book, const QString &stagedPath);
    void placeCover(const Book &book, const QString &stagedPath);
    /// If the file cannot be renamed, the book's row gets \a oldPath back.
    void rename(const Book &book, const QString &oldPath);
    /// Takes away the book's copy and then its row. If the copy cannot go, the row stays.
    void remove(const Book &book);
    /// The same, but the rows that the book replaced come back, and a file that it adopted stays.
    void takeBack(const Book &book);
    /// Takes a file away, unless a row names it by then.
    void discard(const QString &path);

    [[nodiscard]] bool isEmpty();
    /// Whether the file of the book \a id is yet to be placed.
    [[nodiscard]] bool isPlacing(qint64 id);
    /// Whether a row other than that of \a bookId names the file at the stored \a path.
    [[nodiscard]] bool isNamedByAnother(const QString &path, qint64 bookId);
    /// Does what was noted. The caller holds the write lock.
    Outcomes applyPending(const OwnNotes &own = {});

private:
    struct Note;
    void note(QLatin1StringView action, qint64 bookId, const QString &path,
              const QString &otherPath = {});
    Disposal apply(const Note &note, const OwnNotes &own);
    Disposal applyPlace(const Note &note, bool isOwn);
    Disposal applyRemoval(const Note &note, const SameContentCheck &check);
    Disposal takeAway(const QString &path, qint64 bookId, const SameContentCheck &check = {});
    void dropRows();

    Database &m_database;
    const Layout &m_layout;
    QList<std::pair<qint64, bool>> m_leaving; ///< Ids, and whether what each replaced comes back.
    QSet<QString> m_changedFolders;
    std::optional<QMultiHash<QByteArray, qint64>> m_booksInPlace; ///< By their files' identity.
};

} // namespace Importer
