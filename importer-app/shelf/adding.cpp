#include "adding.h"

#include "inventory.h"
#include "works.h"

#include <ReadiumMime/Inspection>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QList<Book> twinsOf(Shelf &shelf, const Book &book)
{
    return shelf.database().books(u"sha256 IN (?, ?) OR source_sha256 = ? OR url = ?"_s,
                                  { book.sha256, book.sourceSha256, book.sourceSha256,
                                    book.url.isEmpty() ? QVariant() : book.url });
}

/// The book on \a shelf that makes \a book needless.
std::optional<Book> findDuplicate(Shelf &shelf, const Book &book)
{
    for (const Book &twin : twinsOf(shelf, book)) {
        if (shelf.journal().isPlacing(twin.id)
            || (standsFor(twin, book.isInPlace) && hasItsBytes(twin, shelf.layout())))
            return twin;
    }
    return std::nullopt;
}

/// Turns staged books into rows and notes, within a transaction.
class Addition
{
public:
    Addition(Shelf &shelf, qint64 importId)
        : m_shelf(shelf),
          m_database(shelf.database()),
          m_layout(shelf.layout()),
          m_importId(importId)
    {
    }

    [[nodiscard]] qint64 importId() const { return m_importId; }

    Change add(const StagedBook &staged)
    {
        if (const auto duplicate = findDuplicate(m_shelf, staged.book))
            return { .book = *duplicate, .isDuplicate = true };
        QList<Book> replaced = twinsOf(m_shelf, staged.book);
        if (const auto moved = relink(replaced, staged.book))
            return { .book = *moved, .isDuplicate = true, .isRelinked = true };

        Book book = staged.book;
        for (const Book &twin : std::as_const(replaced))
            inherit(book, twin, staged);
        replaced.removeIf([&](const Book &twin) { return keepAsVersion(twin, book); });
        if (book.isAdopted) {
            // The file's earlier row, if it was written over.
            replaced += m_database.books(u"path_key = ? AND path = ? AND sha256 != ?"_s,
                                         { book.path.toCaseFolded(), book.path, book.sha256 });
        }
        for (const Book &old : std::as_const(replaced)) {
            setAside(old);
            // The new copy takes the name of the one that was lost or spoilt.
            if (!old.isInPlace && !staged.file.isEmpty() && book.path.isEmpty()
                && Layout::isInside(old.path)
                && factsOf(m_layout.absolute(old.path)).kind != FileFacts::Kind::Folder
                && !m_shelf.journal().isNamedByAnother(old.path, old.id))
                book.path = old.path;
            else if (!old.isInPlace && old.path != book.path)
                m_shelf.journal().discard(old.path);
        }
        insert(book, staged);
        m_database.run(u"UPDATE replaced SET replaced_by = ? WHERE replaced_by = 0"_s, { book.id });
        return { .book = book };
    }

private:
    /// A file in the shelf with the bytes of a row whose own file is gone was renamed or moved.
    std::optional<Book> relink(const QList<Book> &twins, const Book &book)
    {
        const QString path = book.isAdopted ? book.path : m_layout.resolved(book.source);
        if (!book.sourceParts.isEmpty() || !QDir::isAbsolutePath(book.source)
            || !Layout::isInside(path) || path.startsWith(Layout::removedFolder + u'/'))
            return std::nullopt;
        for (Book twin : twins) {
            if (twin.sha256 != book.sourceSha256
                || factsOf(m_layout.absolute(twin.path)).kind != FileFacts::Kind::Missing
                || QDir::isAbsolutePath(twin.path))
                continue;
            twin.path = path;
            m_database.update(twin);
            return twin;
        }
        return std::nullopt;
    }

    /// It is the same book, so what its owner made of it stays.
    void inherit(Book &book, const Book &twin, const StagedBook &staged)
    {
        if (twin.titleSource != TitleSource::Unknown)
            static_cast<Description &>(book) = corrected(twin, staged.correction);
        if (staged.correction.coverFile.isEmpty() && !twin.coverPath.isEmpty()
            && QFileInfo::exists(m_layout.absolute(twin.coverPath)))
            book.coverPath = twin.coverPath;
    }

    /// A copy that has changed and is still sound may hold its owner's notes: it keeps its row.
    bool keepAsVersion(Book twin, const Book &book)
    {
        const QString path = m_layout.absolute(twin.path);
        if (twin.isInPlace || factsOf(path).kind != FileFacts::Kind::File)
            return false;
        const Digest digest = digestOf(path);
        if (!digest.error.isEmpty() || digest.sha256 == book.sha256
            || !m_database.books(u"sha256 = ?"_s, { digest.sha256 }).isEmpty()
            || !acceptChange(twin, m_layout, digest))
            return false;
        m_database.update(twin);
        return true;
    }

    void setAside(const Book &book)
    {
        Works(m_database).leave({ book.id });
        m_database.run(u"INSERT INTO replaced SELECT *, 0 FROM books WHERE id = ?"_s, { book.id });
        m_database.run(u"DELETE FROM books WHERE id = ?"_s, { book.id });
    }

    void insert(Book &book, const StagedBook &staged)
    {
        if (m_importId == 0)
            m_importId = m_database.run(u"INSERT INTO imports DEFAULT VALUES"_s);
        book.importId = m_importId;
        const bool hasName = !book.path.isEmpty();
        if (!staged.file.isEmpty() && !hasName)
            book.path = m_shelf.freePath(
                    [&](int n) { return Layout::pathFor(book, staged.originalName, n); });
        // A shelf that lost its database still has its covers.
        for (const bool isChosen : { true, false }) {
            const QString cover = Layout::coverPathFor(book, isChosen, 1);
            if (book.isAdopted && book.coverPath.isEmpty() && staged.correction.coverFile.isEmpty()
                && QFileInfo::exists(m_layout.absolute(cover)))
                book.coverPath = cover;
        }
        const bool placesCover = book.coverPath.isEmpty() && !staged.cover.isEmpty();
        if (placesCover)
            book.coverPath = m_shelf.freePath([&](int n) {
                return Layout::coverPathFor(book, !staged.correction.coverFile.isEmpty(), n);
            });
        book.id = m_database.insert(book);
        book.versionOf = Works(m_database).join(book);
        if (!staged.file.isEmpty() && hasName)
            m_shelf.journal().replace(book, staged.file);
        else if (!staged.file.isEmpty())
            m_shelf.journal().place(book, staged.file);
        if (placesCover)
            m_shelf.journal().placeCover(book, staged.cover);
    }

    Shelf &m_shelf;
    Database &m_database;
    const Layout &m_layout;
    qint64 m_importId;
};

} // namespace

QList<Change> rehearseAdding(Shelf &shelf, const QList<StagedBook> &books)
{
    QList<Change> changes;
    for (const StagedBook &staged : books) {
        const auto twin = findDuplicate(shelf, staged.book);
        changes.append({ .book = twin.value_or(staged.book), .isDuplicate = twin.has_value() });
    }
    return changes;
}

QList<Change> addBooks(Shelf &shelf, const QList<StagedBook> &books, qint64 &importId)
{
    if (books.isEmpty())
        return {};
    QList<Change> changes;
    Journal::OwnNotes own;
    Addition addition(shelf, importId);
    const QString error = shelf.transact([&] {
        for (const StagedBook &staged : books)
            own.insert(changes.emplace_back(addition.add(staged)).book.id, {});
    });
    if (!error.isEmpty())
        return QList<Change>(books.size(), { .book = {}, .error = error });
    importId = addition.importId();

    const Journal::Outcomes outcomes = shelf.tidy(own);
    for (Change &change : changes) {
        change.error = outcomes.value(change.book.id).error;
        // Another process may have come first, and met the failure.
        if (change.error.isEmpty() && shelf.booksWithIds({ change.book.id }).isEmpty()
            && shelf.database()
                       .rows(u"SELECT 1 FROM replaced WHERE id = ?"_s, { change.book.id })
                       .isEmpty())
            change.error = cannotWrite(qt_error_string(EIO));
    }
    return changes;
}

} // namespace Importer
