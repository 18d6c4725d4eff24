#include "works.h"

#include "books/works.h"

#include <QtCore/QSet>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Format 1 let a book name one that was itself a version, or was gone.
constexpr int longestChain = 100;

} // namespace

void Works::index(const Book &book)
{
    for (const QString &key : workKeysOf(book))
        m_database.run(u"INSERT OR IGNORE INTO work_keys VALUES (?, ?)"_s, { key, book.id });
}

qint64 Works::firstOf(qint64 id)
{
    for (int step = 0; step < longestChain; ++step) {
        const QVariant earlier = m_database.value(
                u"SELECT id FROM books WHERE id = (SELECT version_of FROM books WHERE id = ?)"_s,
                { id });
        if (earlier.isNull())
            break;
        id = earlier.toLongLong();
    }
    return id;
}

/// A few of the books that have \a key, and first those that are most like \a book.
QList<qint64> Works::holdersOf(const QString &key, const Book &book)
{
    QList<qint64> ids;
    for (const QVariantList &row :
         m_database.rows(u"SELECT id FROM work_keys JOIN books ON id = book_id WHERE key = ? "
                         "ORDER BY series_index IS ? DESC, title = ? DESC, id LIMIT 4"_s,
                         { key, book.seriesIndex ? *book.seriesIndex : QVariant(), book.title }))
        ids.append(row[0].toLongLong());
    return ids;
}

qint64 Works::join(const Book &book)
{
    QList<qint64> firsts = { book.id };
    QList<Book> members = { book };
    for (const QString &key : workKeysOf(book)) {
        for (const qint64 holder : holdersOf(key, book)) {
            const qint64 first = firstOf(holder);
            if (firsts.contains(first))
                continue;
            // A book with no number must not join two volumes either.
            const QList<Book> work = m_database.books(
                    u"id = ? OR id IN (SELECT id FROM books WHERE version_of = ? LIMIT 16)"_s,
                    { first, first });
            const auto isApart = [&members](const Book &other) {
                return std::ranges::any_of(
                        members, [&other](const Book &one) { return areOtherVolumes(one, other); });
            };
            if (std::ranges::any_of(work, isApart))
                continue;
            firsts.append(first);
            members += work;
        }
    }
    index(book);
    const qint64 first = std::ranges::min(firsts);
    for (const qint64 id : std::as_const(firsts)) {
        if (id != first)
            m_database.run(u"UPDATE books SET version_of = ? WHERE id = ? OR version_of = ?"_s,
                           { first, id, id });
    }
    return first == book.id ? 0 : first;
}

/// Appends \a first and all books that lead to it, and unlinks them.
void Works::collect(qint64 first, QList<qint64> &members)
{
    qsizetype next = members.size();
    for (members.append(first); next < members.size(); ++next) {
        const qint64 id = members[next];
        m_database.run(u"UPDATE books SET version_of = NULL WHERE id = ?"_s, { id });
        m_database.run(u"DELETE FROM work_keys WHERE book_id = ?"_s, { id });
        for (const QVariantList &row :
             m_database.rows(u"SELECT id FROM books WHERE version_of = ?"_s, { id }))
            members.append(row[0].toLongLong());
    }
}

void Works::leave(const QList<qint64> &ids)
{
    QList<qint64> members;
    for (const qint64 id : ids)
        collect(firstOf(id), members);
    std::ranges::sort(members);
    members.erase(std::unique(members.begin(), members.end()), members.end());
    const QSet<qint64> leaving(ids.begin(), ids.end());
    members.removeIf([&leaving](qint64 id) { return leaving.contains(id); });
    for (const qint64 id : std::as_const(members)) {
        for (const Book &book : m_database.books(u"id = ?"_s, { id }))
            join(book);
    }
}

bool Works::mend()
{
    QList<qint64> gone;
    for (const QVariantList &row :
         m_database.rows(u"SELECT DISTINCT version_of FROM books WHERE version_of IS NOT NULL "
                         "AND version_of NOT IN (SELECT id FROM books)"_s))
        gone.append(row[0].toLongLong());
    leave(gone);
    return !gone.isEmpty();
}

void Works::number(QList<Book> &books)
{
    QHash<qint64, qint64> earlier;
    for (const Book &book : std::as_const(books)) {
        if (book.versionOf != 0)
            earlier.insert(book.id, book.versionOf);
    }
    for (Book &book : books) {
        book.workId = book.id;
        for (int step = 0; step < longestChain && earlier.contains(book.workId); ++step)
            book.workId = earlier.value(book.workId);
    }
}

} // namespace Importer
