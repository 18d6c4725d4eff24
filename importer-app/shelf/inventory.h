#pragma once

#include "disk/files.h"
#include "layout.h"

namespace Importer {

/// What a shelf held at one moment, to tell a duplicate without copying it. Thread-safe.
class Inventory
{
public:
    Inventory() = default;
    Inventory(const Layout &layout, QList<Book> books);

    /// The book with the bytes of \a path, if its file is still there. \a path is read only if a
    /// book has its \a size.
    [[nodiscard]] std::optional<Book> find(const QString &path, qint64 size,
                                           const CancelFlag *cancelled = nullptr) const;
    [[nodiscard]] bool hasSize(qint64 size) const { return m_sizes.contains(size); }
    [[nodiscard]] bool hasDigest(const QString &sha256) const
    {
        return m_byDigest.contains(sha256);
    }

private:
    Layout m_layout{ {} };
    QList<Book> m_books;
    QSet<qint64> m_sizes;
    QHash<QString, qsizetype> m_byDigest;
};

} // namespace Importer
