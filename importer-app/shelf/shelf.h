#pragma once

#include "journal.h"
#include "stage.h"

#include <QtCore/QTemporaryDir>

namespace Importer {

/// What became of a book that was to be added, corrected or removed.
struct Change
{
    Book book; ///< For a duplicate, the book that was there.
    bool isDuplicate = false;
    bool isRelinked = false; ///< Of a duplicate that is the book's own file under a new name.
    bool isAccepted = false; ///< Of a duplicate that is the book's own file, which has changed.
    bool isTrashed = false;
    QString error = {};
    QString note = {}; ///< What fell short, of a change that was made.

    // What restoreBooks() needs.
    std::optional<Book> before = {}; ///< The row before a correction.
    QByteArray coverBefore = {};
    QString trashedAt = {};
    QHash<QString, QString> trashedCovers = {}; ///< Where they went, by their stored paths.
};

/// A bookshelf: a folder of books, covers and one database. Use it on the thread that opened it.
/// Any number of threads and processes may each open the same folder.
///
/// This class opens, reads and locks. The functions of adding.h, removing.h, editing.h and
/// restoring.h change it.
class Shelf
{
    Q_DECLARE_TR_FUNCTIONS(Shelf)

public:
    enum class Mode {
        Create, ///< One that has lost its database starts with the books of its corrections file.
        Existing, ///< A shelf that is not there stays so, and reads as empty.
        Untouched, ///< The same, and nothing is written, not even what a kill left undone.
    };

    explicit Shelf(const QString &root) : m_layout(root) { }

    /// Opens the shelf, and finishes or clears what an interrupted import left.
    bool open(Mode mode);
    /// Whether the folder has a database that opened.
    [[nodiscard]] bool exists() const { return m_database.isOpen(); }
    /// Why the last call failed; empty if it did not.
    [[nodiscard]] QString error() const;
    /// Whether the database is lost or damaged, which repairShelf() mends.
    [[nodiscard]] bool needsRepair() const { return m_hasLostDatabase || m_database.isDamaged(); }
    [[nodiscard]] const Layout &layout() const { return m_layout; }

    [[nodiscard]] QList<Book> books();
    [[nodiscard]] QList<Book> booksWithIds(const QList<qint64> &ids);
    /// The books of one import; for 0, those of the last one that still has any.
    [[nodiscard]] QList<Book> booksOfImport(qint64 importId = 0);
    /// The newest first.
    [[nodiscard]] QList<PastImport> imports();

    [[nodiscard]] std::unique_ptr<Stage> makeStage();
    /// Finishes what was noted, and clears the stages of imports that have ended.
    Journal::Outcomes tidy(const Journal::OwnNotes &own = {});
    /// Runs \a read while no other process changes the shelf, if it can be locked.
    void whileLocked(const std::function<void()> &read);
    /// Runs \a write in one transaction. Call tidy() afterwards to do what it noted.
    /// Returns the cause of a failure, or nothing.
    [[nodiscard]] QString transact(const std::function<void()> &write);

    // For use within those two.
    [[nodiscard]] Database &database() { return m_database; }
    [[nodiscard]] Journal &journal() { return m_journal; }
    /// The first of the paths that \a pathFor gives for 1, 2, 3… that is free, or is \a ownPath.
    [[nodiscard]] QString freePath(const std::function<QString(int)> &pathFor,
                                   const QString &ownPath = {});

private:
    bool refuse(const QString &cause);
    bool create();
    bool openUntouched(const QString &path);
    bool begin();

    Layout m_layout;
    std::optional<QTemporaryDir> m_replica; ///< Outlives the database that lies in it.
    Database m_database;
    Journal m_journal{ m_database, m_layout };
    QHash<QString, int> m_lastNumbers; ///< Spares a thousand "Untitled" a thousand tries each.
    QString m_error;
    bool m_hasLostDatabase = false;
    bool m_isUntouched = false;
};

} // namespace Importer
