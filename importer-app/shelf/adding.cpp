#include "adding.h"

#include "content/errnotext_p.h"
#include "inventory.h"
#include "origin.h"
#include "versions.h"

#include <numeric>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QList<Book> rowsWithBytesOf(Shelf &shelf, const Book &book)
{
    return shelf.database().books(u"sha256 IN (?, ?) OR source_sha256 = ? OR url = ?"_s,
                                  { book.sha256, book.sourceSha256, book.sourceSha256,
                                    book.url.isEmpty() ? QVariant() : book.url });
}

/// The book on \a shelf that makes \a book needless.
std::optional<Book> findDuplicate(Shelf &shelf, const Book &book)
{
    for (const Book &known : rowsWithBytesOf(shelf, book)) {
        if (shelf.journal().isPlacing(known.id)
            || (standsFor(known, book.isInPlace) && hasItsBytes(known, shelf.layout())))
            return known;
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
    void joinWorks() { regroupWorks(m_database, m_inserted); }

    Change add(const StagedBook &staged)
    {
        if (const auto duplicate = findDuplicate(m_shelf, staged.book))
            return { .book = *duplicate, .isDuplicate = true };
        QList<Book> replaced = rowsWithBytesOf(m_shelf, staged.book);
        if (const auto moved = relink(replaced, staged.book))
            return { .book = *moved, .isDuplicate = true, .isRelinked = true };
        if (const auto changed = replaced.isEmpty() ? acceptOwnFile(staged.book) : std::nullopt)
            return { .book = *changed, .isDuplicate = true, .isAccepted = true };

        QList<Book> renewed;
        for (const auto &[lent, loan] : booksOfLoan(staged)) {
            if (staged.loan.isRenewedBy(loan) || m_inserted.contains(lent.id))
                return { .book = lent, .isDuplicate = true };
            renewed.append(lent);
        }

        Book book = staged.book;
        const QList<Book> outgrown = outgrownBy(staged);
        // Its copy may have been annotated since, and be a book of its own now.
        for (const Book &known :
             m_database.books(u"original_sha256 = ?"_s, { book.sourceSha256 }) + replaced + renewed)
            inherit(book, known, staged.book);
        for (const Book &start : outgrown) {
            book.correction = start.correction;
            book.correction.merge(staged.book.correction);
            if (start.hasChosenCover()) {
                book.coverPath = start.coverPath;
                book.chosenCover = start.chosenCover;
            }
        }
        replaced.removeIf([&](const Book &known) { return keepAsVersion(known, book); });
        replaced += outgrown + renewed;
        if (book.isAdopted) {
            // The file's earlier row, if it was written over.
            replaced += m_database.books(u"path_key = ? AND path = ? AND sha256 != ?"_s,
                                         { book.path.toCaseFolded(), book.path, book.sha256 });
        }
        for (const Book &old : std::as_const(replaced)) {
            regroupWorks(m_database, {}, { old.id });
            m_database.setAside(old.id);
            // The new copy takes the name of the one that was lost or spoilt.
            if (!old.isInPlace && !staged.file.isEmpty() && book.path.isEmpty()
                && Layout::isInside(old.path)
                && factsOf(m_layout.absolute(old.path)).kind != FileFacts::Kind::Folder
                && !m_shelf.journal().isNamedByAnother(old.path, old.id))
                book.path = old.path;
            else if (!old.isInPlace && old.path != book.path)
                m_shelf.journal().discard(old.path);
        }
        // Their files go to the trash now, so undo has nothing to bring back.
        for (const Book &start : outgrown) {
            m_database.run(u"DELETE FROM replaced WHERE replaced_by = 0 AND id = ?"_s,
                           { start.id });
            for (QString Book::*file : coverFiles)
                m_shelf.journal().discard(start.*file);
        }
        insert(book, staged);
        // Its file is in the trash and its licence is void, so undo does not bring it back.
        for (const Book &old : std::as_const(renewed))
            m_database.run(u"DELETE FROM replaced WHERE id = ?"_s, { old.id });
        if (!staged.loan.id.isEmpty())
            m_loans.insert(book.id, staged.loan);
        m_database.run(u"UPDATE replaced SET replaced_by = ? WHERE replaced_by = 0"_s, { book.id });
        return { .book = book };
    }

private:
    /// A file in the shelf with the bytes of a row whose own file is gone was renamed or moved: by
    /// a person, or by a sync tool that spells its accents as macOS does.
    std::optional<Book> relink(const QList<Book> &rows, const Book &book)
    {
        const QString own = book.isAdopted ? book.path : m_layout.resolved(book.source);
        const bool liesInShelf = book.sourceParts.isEmpty() && QDir::isAbsolutePath(book.source)
                && Layout::isInside(own) && !own.startsWith(Layout::removedFolder + u'/');
        for (Book known : rows) {
            if (!Layout::isInside(known.path)
                || factsOf(m_layout.absolute(known.path)).kind != FileFacts::Kind::Missing)
                continue;
            const bool isOwn = liesInShelf && known.sha256 == book.sourceSha256;
            known.path = isOwn ? own : known.path.normalized(QString::NormalizationForm_D);
            if (!isOwn && !hasItsBytes(known, m_layout))
                continue;
            m_database.update(known);
            return known;
        }
        return std::nullopt;
    }

    /// The row whose file \a book is, if that has changed and is still sound.
    std::optional<Book> acceptOwnFile(const Book &book)
    {
        if (!book.isAdopted)
            return std::nullopt;
        for (Book row : m_database.books(u"path_key = ? AND path = ?"_s,
                                         { book.path.toCaseFolded(), book.path })) {
            if (!acceptChange(row, m_layout, { book.sha256, book.size }))
                continue;
            m_database.update(row);
            return row;
        }
        return std::nullopt;
    }

    /// The books that were imported while the source of \a staged was not yet complete.
    QList<Book> outgrownBy(const StagedBook &staged)
    {
        if (!staged.replacesShorter || staged.file.isEmpty())
            return {};
        const Book &book = staged.book;
        QList<Book> books = m_database.books(
                u"source = ? AND media_type = ? AND source_size < ? AND NOT in_place"_s,
                { book.source, book.mediaType.toString(), book.sourceSize });
        books.removeIf([&](const Book &old) { return !isStartOf(old, book, m_layout); });
        return books;
    }

    /// The copies that have another licence of the loan of \a staged. Only that differs.
    QList<std::pair<Book, Loan>> booksOfLoan(const StagedBook &staged)
    {
        QList<std::pair<Book, Loan>> found;
        if (staged.loan.id.isEmpty())
            return found;
        for (const Book &book : m_database.books(
                     u"size BETWEEN ? - 65536 AND ? + 65536 AND protection = ? AND sha256 != ? AND NOT in_place"_s,
                     { staged.book.size, staged.book.size, staged.book.protection,
                       staged.book.sha256 })) {
            const Loan loan = m_loans.contains(book.id)
                    ? m_loans[book.id]
                    : Loan::ofBook(m_layout.absolute(book.path));
            if (loan.id == staged.loan.id)
                found.append({ book, loan });
        }
        return found;
    }

    /// It is the same book, so what its owner made of it stays, beneath what \a fresh corrects.
    void inherit(Book &book, const Book &known, const Book &fresh)
    {
        book.takeChoicesOf(known);
        book.correction.merge(fresh.correction);
        book.companions = known.companions;
        // An earlier format had fewer fields.
        for (const FieldInfo &info : descriptionFields) {
            if (!known.isFoundKnown && !wasCorrectableInFormat2(info.field)
                && !valueOf(book.found, info.field).isValid())
                setValue(book.found, info.field, valueOf(fresh.found, info.field));
        }
        for (QString Book::*file : coverFiles) {
            if (!QFileInfo::exists(m_layout.absolute(book.*file)))
                (book.*file).clear();
        }
    }

    /// A copy that has changed and is still sound may hold its owner's notes: it keeps its row.
    bool keepAsVersion(Book known, const Book &book)
    {
        const QString path = m_layout.absolute(known.path);
        if (known.isInPlace || factsOf(path).kind != FileFacts::Kind::File)
            return false;
        const Digest digest = digestOf(path);
        if (!digest.error.isEmpty() || digest.sha256 == book.sha256
            || !m_database.books(u"sha256 = ?"_s, { digest.sha256 }).isEmpty()
            || !acceptChange(known, m_layout, digest))
            return false;
        m_database.update(known);
        return true;
    }

    /// A shelf that lost its database still has its covers. Choosing again alternates their names.
    void findLostCover(Book &book)
    {
        for (const bool isChosen : { true, false }) {
            for (const int number : { 1, 2 }) {
                const QString cover = Layout::coverPathFor(book, isChosen, number);
                if (book.coverPath.isEmpty() && QFileInfo::exists(m_layout.absolute(cover)))
                    book.coverPath = cover;
            }
        }
    }

    void insert(Book &book, const StagedBook &staged)
    {
        if (m_importId == 0)
            m_importId = m_database.run(u"INSERT INTO imports DEFAULT VALUES"_s);
        book.importId = m_importId;
        const bool hasName = !book.path.isEmpty();
        if (!staged.file.isEmpty() && !hasName)
            book.path = m_shelf.freePath(
                    [&](int n) { return Layout::pathFor(book, book.sourceName, n); });
        const bool isCleared = book.coverless == Book::Coverless::Cleared;
        if (book.isAdopted && !isCleared)
            findLostCover(book);
        book.id = m_inserted.emplace_back(m_database.insert(book));
        if (!staged.file.isEmpty() && hasName)
            m_shelf.journal().replace(book, staged.file);
        else if (!staged.file.isEmpty())
            m_shelf.journal().place(book, staged.file);
        if (!staged.cover.thumbnail.isEmpty()
            && (staged.cover.isChosen || (book.coverPath.isEmpty() && !isCleared))) {
            placeCover(m_shelf, book, staged.cover);
            book.coverless = Book::Coverless::Unknown;
            m_database.update(book);
        }
    }

    Shelf &m_shelf;
    Database &m_database;
    const Layout &m_layout;
    qint64 m_importId;
    QList<qint64> m_inserted;
    QHash<qint64, Loan> m_loans; ///< Of the inserted books, whose files are not in place yet.
};

} // namespace

QList<Change> rehearseAdding(Shelf &shelf, const QList<StagedBook> &books)
{
    QList<Change> changes;
    for (const StagedBook &staged : books) {
        const auto known = findDuplicate(shelf, staged.book);
        changes.append({ .book = known.value_or(staged.book), .isDuplicate = known.has_value() });
    }
    return changes;
}

QList<Change> addBooks(Shelf &shelf, const QList<StagedBook> &books, qint64 &importId)
{
    if (books.isEmpty())
        return {};
    // Of one loan, the latest licence goes first, and makes duplicates of the others.
    QList<qsizetype> order(books.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_partition(order.begin(), order.end(), [&books](qsizetype at) {
        const auto isLater = [&](const StagedBook &other) {
            return books[at].loan.isRenewedBy(other.loan);
        };
        return std::ranges::none_of(books, isLater);
    });
    QList<Change> changes(books.size());
    Journal::OwnNotes own;
    Addition addition(shelf, importId);
    const QString error = shelf.transact([&] {
        for (const qsizetype at : std::as_const(order)) {
            changes[at] = addition.add(books[at]);
            own.insert(changes[at].book.id, {});
        }
        addition.joinWorks();
    });
    if (!error.isEmpty())
        return QList<Change>(books.size(), { .book = {}, .error = error });
    importId = addition.importId();

    const Journal::Outcomes outcomes = shelf.tidy(own);
    for (Change &change : changes) {
        const Journal::Outcome outcome = outcomes.value(change.book.id);
        const QList<Book> rows = shelf.booksWithIds({ change.book.id });
        change.book = rows.value(0, change.book);
        change.error = outcome.file.error;
        change.note = outcome.coverError;
        // Another process may have come first, and met the failure.
        if (change.error.isEmpty() && rows.isEmpty()
            && shelf.database()
                       .rows(u"SELECT 1 FROM replaced WHERE id = ?"_s, { change.book.id })
                       .isEmpty())
            change.error = cannotWrite(errnoText(EIO));
    }
    return changes;
}

} // namespace Importer
