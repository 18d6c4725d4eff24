#include "inventory.h"

#include "books/works.h"

#include <ReadiumMime/Inspection>

namespace Importer {

bool hasItsBytes(const Book &book, const Layout &layout, const CancelFlag *cancelled)
{
    if (book.path.isEmpty())
        return true;
    const QString path = layout.absolute(book.path);
    const FileFacts facts = factsOf(path);
    return (facts.kind == FileFacts::Kind::Folder || facts.size == book.size)
            && digestOf(path, cancelled).sha256 == book.sha256;
}

bool standsFor(const Book &book, bool isImportInPlace)
{
    return !book.isInPlace || isImportInPlace || book.isAdopted;
}

bool acceptChange(Book &book, const Layout &layout, const Digest &digest)
{
    const ReadiumMime::Inspection now = ReadiumMime::verifyFile(layout.absolute(book.path));
    if (now.problem() != ReadiumMime::Inspection::Problem::None
        || now.mediaType() != book.mediaType)
        return false;
    // It is its own original now: no other file is known to have these bytes.
    book.sha256 = book.sourceSha256 = digest.sha256;
    book.size = book.sourceSize = digest.size;
    return true;
}

Inventory::Inventory(const Layout &layout, QList<Book> books)
    : m_layout(layout), m_books(std::move(books))
{
    // From the last, so that the first book of a work stands for it.
    for (qsizetype index = m_books.size(); index-- > 0;) {
        const Book &book = m_books.at(index);
        m_sizes << book.size << book.sourceSize;
        m_byDigest.insert(book.sha256, index);
        m_byDigest.insert(book.sourceSha256, index);
        for (const QString &key : workKeysOf(book))
            m_byWorkKey.insert(qHash(key), index);
    }
}

std::optional<Book> Inventory::find(const QString &sha256, const CancelFlag *cancelled) const
{
    const qsizetype index = m_byDigest.value(sha256, -1);
    if (index < 0 || !hasItsBytes(m_books[index], m_layout, cancelled))
        return std::nullopt;
    return m_books[index];
}

const Book *Inventory::otherVersionOf(const Description &description) const
{
    for (const QString &key : workKeysOf(description)) {
        for (auto [at, end] = m_byWorkKey.equal_range(qHash(key)); at != end; ++at) {
            if (!areOtherVolumes(description, m_books[*at]))
                return &m_books[*at];
        }
    }
    return nullptr;
}

} // namespace Importer
