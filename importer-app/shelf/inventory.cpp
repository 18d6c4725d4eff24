#include "inventory.h"

#include <ReadiumMime/Inspection>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// \a path is empty for a remote manifest, which has no file.
bool hasBytes(const QString &path, qint64 size, const QString &sha256, const CancelFlag *cancelled)
{
    if (path.isEmpty())
        return true;
    const FileFacts facts = factsOf(path);
    return (facts.kind == FileFacts::Kind::Folder || facts.size == size)
            && digestOf(path, cancelled).sha256 == sha256;
}

} // namespace

bool hasItsBytes(const Book &book, const Layout &layout, const CancelFlag *cancelled)
{
    return hasBytes(layout.absolute(book.path), book.size, book.sha256, cancelled);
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
    if (book.originalSha256.isEmpty())
        book.originalSha256 = book.sourceSha256;
    // It is its own original now: no other file is known to have these bytes.
    book.sha256 = book.sourceSha256 = digest.sha256;
    book.size = book.sourceSize = digest.size;
    book.damage.clear();
    if (book.coverless == Book::Coverless::HasNone)
        book.coverless = Book::Coverless::Unknown;
    return true;
}

bool mayHaveSize(Shelf &shelf, qint64 size)
{
    // An earlier format has no index of sizes.
    return shelf.exists()
            && (!shelf.database().isCurrent()
                || shelf.database()
                           .value(u"SELECT 1 FROM books WHERE size = ? OR source_size = ? LIMIT 1"_s,
                                  { size, size })
                           .isValid());
}

QList<Book> booksWithDigest(const QString &databasePath, const QString &sha256)
{
    Database database;
    if (databasePath.isEmpty() || !database.open(databasePath, Database::Access::Read))
        return {};
    return database.books(u"sha256 = ? OR source_sha256 = ?"_s, { sha256, sha256 });
}

Inventory::Inventory(const Layout &layout, ListedBooks books)
    : m_layout(layout), m_books(std::move(books))
{
    // From the last, so that the first book of a work stands for it.
    for (qsizetype index = m_books.size(); index-- > 0;) {
        const ListedBook &book = *m_books.at(index);
        m_sizes << book.size << book.sourceSize;
        m_byDigest.insert(book.sha256, index);
        m_byDigest.insert(book.sourceSha256, index);
        for (const QString &key : WorkFacts(book).keys())
            m_byWorkKey.insert(qHash(key), index);
    }
}

void Inventory::update(const ListedBooks &books, const QList<int> &places)
{
    m_books = books;
    for (const int place : places) {
        for (const QString &key : WorkFacts(*books[place]).keys()) {
            if (!m_byCorrectedKey.contains(qHash(key), place))
                m_byCorrectedKey.insert(qHash(key), place);
        }
    }
}

const ListedBook *Inventory::find(const QString &sha256, const CancelFlag *cancelled) const
{
    const qsizetype index = m_byDigest.value(sha256, -1);
    if (index < 0)
        return nullptr;
    const ListedBook &book = *m_books[index];
    return hasBytes(m_layout.absolute(book.path), book.size, book.sha256, cancelled) ? &book
                                                                                     : nullptr;
}

const ListedBook *Inventory::otherVersionOf(const Description &description) const
{
    constexpr int mostLooks = 20;
    const WorkFacts facts(description);
    for (const QString &key : facts.keys()) {
        for (const auto *byKey : { &m_byCorrectedKey, &m_byWorkKey }) {
            auto [at, end] = byKey->equal_range(qHash(key));
            for (int looks = 0; at != end && looks < mostLooks; ++at, ++looks) {
                if (facts.isVersionOf(WorkFacts(*m_books[*at])))
                    return m_books[*at].get();
            }
        }
    }
    return nullptr;
}

} // namespace Importer
