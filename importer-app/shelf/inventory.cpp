#include "inventory.h"

namespace Importer {

Inventory::Inventory(const Layout &layout, QList<Book> books)
    : m_layout(layout), m_books(std::move(books))
{
    for (qsizetype index = 0; const Book &book : std::as_const(m_books)) {
        m_sizes << book.size << book.sourceSize;
        m_byDigest.insert(book.sha256, index);
        m_byDigest.insert(book.sourceSha256, index++);
    }
}

std::optional<Book> Inventory::find(const QString &path, qint64 size,
                                    const CancelFlag *cancelled) const
{
    const qsizetype index =
            hasSize(size) ? m_byDigest.value(digestOf(path, cancelled).sha256, -1) : -1;
    if (index < 0)
        return std::nullopt;
    const Book &book = m_books[index];
    if (!book.path.isEmpty() && !QFileInfo::exists(m_layout.absolute(book.path)))
        return std::nullopt;
    return book;
}

} // namespace Importer
