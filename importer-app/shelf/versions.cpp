#include "versions.h"

#include "origin.h"

#include <QtCore/QSet>

#include <map>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Thousands of books may share a key or a work. A new one is compared with a few of them.
constexpr qsizetype holdersAtEachEnd = 4;
constexpr qsizetype mostSamples = 16;

qint64 firstOfWork(Database &database, qint64 id)
{
    // Format 1 let a book name one that was itself a version, or was gone.
    constexpr int longestChain = 100;
    for (int step = 0; step < longestChain; ++step) {
        const QVariant earlier = database.value(
                u"SELECT id FROM books WHERE id = (SELECT version_of FROM books WHERE id = ?)"_s,
                { id });
        if (earlier.isNull())
            break;
        id = earlier.toLongLong();
    }
    return id;
}

QStringList keysFor(const WorkFacts &facts, const QString &joinKey)
{
    return joinKey.isEmpty() ? facts.keys() : QStringList("join:"_L1 + joinKey) + facts.keys();
}

void storeKeys(Database &database, qint64 id, const QStringList &keys)
{
    for (const QString &key : keys)
        database.run(u"INSERT OR IGNORE INTO work_keys VALUES (?, ?)"_s, { key, id });
}

/// Groups some books anew, in memory, among themselves and with the works that stay as they are.
class Regrouping
{
public:
    Regrouping(Database &database, const QList<qint64> &changed, const QList<qint64> &leaving)
        : m_database(database), m_changed(changed.begin(), changed.end())
    {
        for (const qint64 id : changed + leaving) {
            m_database.run(u"DELETE FROM work_keys WHERE book_id = ?"_s, { id });
            if (m_loose.contains(id))
                continue;
            for (const Book &book : versionsOf(m_database, id)) {
                m_loose.insert(book.id);
                remember(book, book.id);
            }
        }
        for (const qint64 id : leaving)
            m_members.erase(id);
    }

    void run()
    {
        QList<qint64> ids;
        for (const auto &[id, member] : m_members)
            ids.append(id);
        for (const qint64 id : std::as_const(ids))
            place(id);
        for (const auto &[id, member] : m_members) {
            const qint64 first = firstOf(id);
            if (m_changed.contains(id))
                storeKeys(m_database, id, keysFor(member.facts, member.joinKey));
            if (m_loose.contains(id) && member.versionOf != (first == id ? 0 : first))
                m_database.run(u"UPDATE books SET version_of = ? WHERE id = ?"_s,
                               { first == id ? QVariant() : first, id });
            else if (m_standing.contains(id) && first != id)
                m_database.run(u"UPDATE books SET version_of = ? WHERE id = ? OR version_of = ?"_s,
                               { first, id, id });
        }
    }

private:
    struct Member
    {
        WorkFacts facts;
        QString joinKey;
        bool isSeparate = false;
        qint64 versionOf = 0; ///< As it is stored.
        qint64 earlier = 0; ///< Leads to the first book of its work, which names itself.
        QList<qint64> samples = {}; ///< Of a first book: some books of its work.
    };

    void remember(const Book &book, qint64 first)
    {
        const bool isNew = m_members
                                   .try_emplace(book.id,
                                                Member{ workFactsOf(book), book.joinKey,
                                                        book.isSeparate, book.versionOf, first })
                                   .second;
        if (isNew && book.id == first)
            m_members.at(first).samples.append(first);
    }

    qint64 firstOf(qint64 id)
    {
        qint64 &earlier = m_members.at(id).earlier;
        while (m_members.at(earlier).earlier != earlier)
            earlier = m_members.at(earlier).earlier;
        return earlier;
    }

    /// Reads the book \a id, and some of its work, which stays together. False if it has no row.
    bool load(qint64 id)
    {
        if (m_members.contains(id) || m_loose.contains(id))
            return m_members.contains(id);
        const qint64 first = firstOfWork(m_database, id);
        if (!m_members.contains(first)) {
            const QList<Book> some = m_database.books(
                    u"id = ? OR id IN (SELECT id FROM books WHERE version_of = ? LIMIT ?)"_s,
                    { first, first, mostSamples });
            if (std::ranges::count(some, first, &Book::id) == 0)
                return false;
            for (const Book &book : some)
                remember(book, first);
            for (const Book &book : some)
                m_members.at(first).samples.append(book.id);
            m_standing.insert(first);
        }
        for (const Book &book : m_database.books(u"id = ?"_s, { id }))
            remember(book, first);
        return m_members.contains(id);
    }

    /// The first and the last few books that have \a key.
    QList<qint64> holdersOf(const QString &key, bool looksOutward)
    {
        QList<qint64> &placed = m_holders[key];
        if (looksOutward && !m_askedKeys.contains(key)) {
            m_askedKeys.insert(key);
            const QString some =
                    u"SELECT * FROM (SELECT book_id FROM work_keys WHERE key = ? ORDER BY 1 %1 LIMIT ?)"_s;
            for (const QVariantList &row :
                 m_database.rows(some.arg("DESC"_L1) + " UNION "_L1 + some.arg("ASC"_L1),
                                 { key, holdersAtEachEnd, key, holdersAtEachEnd })) {
                if (const qint64 id = row[0].toLongLong(); !m_loose.contains(id) && load(id))
                    placed.append(id);
            }
        }
        return placed.size() <= 2 * holdersAtEachEnd
                ? placed
                : placed.first(holdersAtEachEnd) + placed.last(holdersAtEachEnd);
    }

    /// A book with no number must not join two volumes either.
    bool mayJoin(qint64 id, qint64 otherId)
    {
        const Member &one = m_members.at(id);
        const Member &other = m_members.at(otherId);
        if (!one.joinKey.isEmpty() && one.joinKey == other.joinKey)
            return true;
        if (one.isSeparate || other.isSeparate || !one.facts.isVersionOf(other.facts))
            return false;
        for (const qint64 ours : std::as_const(m_members.at(firstOf(id)).samples)) {
            for (const qint64 theirs : std::as_const(m_members.at(firstOf(otherId)).samples)) {
                const Member &left = m_members.at(ours);
                const Member &right = m_members.at(theirs);
                // What its owner has put into a work says nothing against the others there.
                const bool isChosen = (ours != id && !left.joinKey.isEmpty())
                        || (theirs != otherId && !right.joinKey.isEmpty());
                if (!isChosen && left.facts.isApartFrom(right.facts))
                    return false;
            }
        }
        return true;
    }

    void place(qint64 id)
    {
        const Member &member = m_members.at(id);
        for (const QString &key : keysFor(member.facts, member.joinKey)) {
            for (const qint64 holder : holdersOf(key, m_changed.contains(id))) {
                const auto [first, second] = std::minmax({ firstOf(id), firstOf(holder) });
                if (first == second || !mayJoin(id, holder))
                    continue;
                QList<qint64> &samples = m_members.at(first).samples;
                samples += std::exchange(m_members.at(second).samples, {});
                samples.resize(std::min(samples.size(), mostSamples));
                m_members.at(second).earlier = first;
            }
            m_holders[key].append(id);
        }
    }

    Database &m_database;
    QSet<qint64> m_changed;
    QSet<qint64> m_loose; ///< The books whose works are made anew, and those that leave them.
    QSet<qint64> m_standing; ///< The first books of the other works that were read.
    std::map<qint64, Member> m_members;
    QHash<QString, QList<qint64>> m_holders;
    QSet<QString> m_askedKeys;
};

} // namespace

WorkFacts workFactsOf(const Book &book)
{
    return WorkFacts(
            book.description(),
            { .mediaType = book.mediaType,
              .path = originalPathOf(book),
              .name = originalNameOf(book),
              .sha256 = book.originalSha256.isEmpty() ? book.sourceSha256 : book.originalSha256,
              .importId = book.importId,
              .foundTitle = book.found.title,
              .foundLanguage = book.found.language.section(u'-', 0, 0).toLower() });
}

void indexWorkKeys(Database &database, const Book &book)
{
    storeKeys(database, book.id, keysFor(workFactsOf(book), book.joinKey));
}

void regroupWorks(Database &database, const QList<qint64> &changed, const QList<qint64> &leaving)
{
    Regrouping(database, changed, leaving).run();
}

QList<Book> versionsOf(Database &database, qint64 id)
{
    return database.books(u"id IN (WITH RECURSIVE work (member) AS (VALUES (?) UNION SELECT id "
                          "FROM books, work WHERE version_of = member) SELECT member FROM work)"_s,
                          { firstOfWork(database, id) });
}

} // namespace Importer
