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
    using OwnNotes = QHash<qint64, QList<SameContentCheck>>;
    struct Outcome
    {
        Disposal file = {}; ///< Where the book's file went, or why its note failed.
        QString coverError = {};
        QHash<QString, QString> trashedCovers = {}; ///< Where they went, by their stored paths.
    };
    /// By book.
    using Outcomes = QHash<qint64, Outcome>;

    Journal(Database &database, const Layout &layout) : m_database(database), m_layout(layout) { }

    /// If the file cannot be placed, the book's row goes.
    void place(const Book &book, const QString &stagedPath);
    /// The same, and the file that is in the way goes to the trash.
    void replace(const Book &book, const QString &stagedPath);
    /// If the file cannot be placed at \a path, the book's row gets \a formerPath back.
    void placeCover(qint64 bookId, const QString &path, const QString &stagedPath,
                    const QString &formerPath);
    /// If the file cannot be renamed, the book's row gets \a oldPath back.
    void rename(const Book &book, const QString &oldPath);
    /// Takes away the book's copy and then its row. If the copy cannot go, the row stays.
    void remove(const Book &book);
    /// The same, but the rows that the book replaced come back, and a file that it adopted stays.
    void takeBack(const Book &book);
    /// Takes a file away, unless a row names it by then.
    void discard(const QString &path, qint64 coverOf = 0);

    [[nodiscard]] bool isEmpty();
    /// Whether the file of the book \a id is yet to be placed.
    [[nodiscard]] bool isPlacing(qint64 id);
    /// Whether a row other than that of \a bookId names the file at the stored \a path.
    [[nodiscard]] bool isNamedByAnother(const QString &path, qint64 bookId);
    /// Does what was noted. The caller holds the write lock.
    Outcomes applyPending(const OwnNotes &own = {});

private:
    struct Note;
    void note(const Note &note);
    Disposal apply(const Note &note, const OwnNotes &own);
    Disposal applyPlace(const Note &note, bool isOwn);
    void applyCover(const Note &note);
    Disposal applyRemoval(const Note &note, const QList<SameContentCheck> &checks);
    Disposal takeAway(const QString &path, qint64 bookId,
                      const QList<SameContentCheck> &checks = {});
    void takeCoverAway(const QString &path, qint64 coverOf, const OwnNotes &own);
    void dropRows(const OwnNotes &own);
    [[nodiscard]] bool recordCorrections();

    Database &m_database;
    const Layout &m_layout;
    QList<std::pair<qint64, bool>> m_leaving; ///< Ids, and whether what each replaced comes back.
    QSet<QString> m_changedFolders;
    Outcomes m_outcomes;
};

} // namespace Importer
