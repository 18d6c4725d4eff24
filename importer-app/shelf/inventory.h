#pragma once

// Whether a book is on the shelf already. That is said only of bytes that are there.

#include "disk/files.h"
#include "work.h"

#include <QtCore/QSet>

namespace Importer {

/// Whether the file of \a book has the bytes that its row gives. It reads the file.
[[nodiscard]] bool hasItsBytes(const Book &book, const Layout &layout,
                               const CancelFlag *cancelled = nullptr);
/// Whether \a book makes another import of its bytes needless. A row that only points to an
/// original does not, unless that import is in place too.
[[nodiscard]] bool standsFor(const Book &book, bool isImportInPlace);
/// Gives \a book the new \a digest of its file, if that is still a sound file of its format.
[[nodiscard]] bool acceptChange(Book &book, const Layout &layout, const Digest &digest);

/// Whether a book or its original may have this size. If not, no digest is worth computing.
[[nodiscard]] bool mayHaveSize(Shelf &shelf, qint64 size);
/// The books whose file or original has this digest, in the database at \a databasePath. It opens
/// a connection of its own, so any thread may ask.
[[nodiscard]] QList<Book> booksWithDigest(const QString &databasePath, const QString &sha256);

/// The same questions, answered from a list in memory, as the GUI thread must. Thread-safe.
class Inventory
{
public:
    Inventory() = default;
    Inventory(const Layout &layout, ListedBooks books);
    /// Takes \a books, which differ from those before only by corrections at \a places.
    void update(const ListedBooks &books, const QList<int> &places);

    [[nodiscard]] bool hasSize(qint64 size) const { return m_sizes.contains(size); }
    /// Whether a row gives this digest for its file or its original. It reads nothing.
    [[nodiscard]] bool hasDigest(const QString &sha256) const
    {
        return m_byDigest.contains(sha256);
    }
    /// The book with this digest, if its file has its bytes; else null. It reads that file.
    [[nodiscard]] const ListedBook *find(const QString &sha256,
                                         const CancelFlag *cancelled = nullptr) const;
    /// A book of the work that \a description belongs to, or null. It reads nothing.
    [[nodiscard]] const ListedBook *otherVersionOf(const Description &description) const;

private:
    Layout m_layout{ {} };
    ListedBooks m_books;
    QSet<qint64> m_sizes;
    QHash<QString, qsizetype> m_byDigest;
    QMultiHash<size_t, qsizetype> m_byWorkKey; ///< By hash: the keys would outweigh the books.
    QMultiHash<size_t, qsizetype> m_byCorrectedKey; ///< Apart, so that a copy shares the others.
};

} // namespace Importer
