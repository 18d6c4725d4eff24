#pragma once

#include "journal.h"
#include "stage.h"

namespace Importer {

/// A book that is ready to go on the shelf.
struct StagedBook
{
    Book book;
    QString originalName;
    QString file; ///< The copy in the stage; empty if there is none to place.
    QString cover;
};

/// What became of a book that was to be added or removed.
struct Change
{
    Book book; ///< For a duplicate, the book that was there.
    bool isDuplicate = false;
    bool isTrashed = false;
    QString error = {};
};

/// A bookshelf: a folder of books, covers and one database. Use it on the thread that opened it.
/// Any number of threads and processes may each open the same folder.
class Shelf
{
    Q_DECLARE_TR_FUNCTIONS(Shelf)

public:
    enum class Mode {
        Create,
        Existing, ///< A shelf that is not there stays so, and reads as empty.
    };

    explicit Shelf(const QString &root) : m_layout(root) { }

    /// Opens the shelf, and finishes or clears what an interrupted import left.
    bool open(Mode mode);
    /// Why the last call failed; empty if it did not.
    [[nodiscard]] QString error() const;
    [[nodiscard]] const Layout &layout() const { return m_layout; }

    [[nodiscard]] QList<Book> books();
    [[nodiscard]] QList<Book> booksWithIds(const QList<qint64> &ids);
    /// The books of one import; for 0, those of the last one that still has any.
    [[nodiscard]] QList<Book> booksOfImport(qint64 importId = 0);
    /// The book with these bytes, if its file is still there.
    [[nodiscard]] std::optional<Book> findDuplicate(const Book &book);

    [[nodiscard]] std::unique_ptr<Stage> makeStage();
    /// Adds \a books in one transaction, under \a importId. If that is 0, it gets a new import's.
    QList<Change> add(const QList<StagedBook> &books, qint64 &importId);
    /// Takes \a books off. A copy is deleted if it and its original both still have the bytes that
    /// were imported, and goes to the trash otherwise. A book in place is not touched.
    QList<Change> remove(const QList<Book> &books);
    /// Finishes what was noted, and clears the stages of imports that have ended.
    QHash<qint64, QString> tidy();

    /// Runs \a read while no other process changes the shelf, if it can be locked.
    void whileLocked(const std::function<void(Database &)> &read);

private:
    bool begin();
    QList<Book> twinsOf(const Book &book);
    QString freePath(const std::function<QString(int)> &pathFor);
    Change insert(const StagedBook &staged, qint64 &importId);
    void forget(const Book &book);

    Layout m_layout;
    Database m_database;
    Journal m_journal{ m_database, m_layout };
    QHash<QString, int> m_lastNumbers; ///< Spares a thousand "Untitled" a thousand tries each.
    QString m_error;
};

} // namespace Importer
