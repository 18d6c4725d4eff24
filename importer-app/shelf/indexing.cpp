// Works out the works, groups and orders of a ShelfIndex.

#include "metadata/textkeys.h"
#include "work.h"

#include <ReadiumMime/FormatGroup>

#include <QtCore/QLocale>

#include <numeric>

using ReadiumMime::FormatGroup;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// Keeps one copy of each string that many rows have. A row that is as it was in \a earlier shares
/// all its strings with that.
QList<ListedBook> readListedBooks(Shelf &shelf, const QList<ListedBook> &earlier)
{
    QList<ListedBook> books;
    books.reserve(shelf.database().value(QStringLiteral("SELECT count(*) FROM books")).toInt());
    QSet<QString> strings;
    const auto share = [&strings](QString &text) { text = *strings.insert(text); };
    shelf.database().forEachBook([&](const Book &row) {
        const auto at = std::ranges::lower_bound(earlier, row.id, {}, &ListedBook::id);
        const ListedBook *old = at == earlier.end() ? nullptr : &*at;
        ListedBook &book = books.emplace_back(row, old);
        if (old && *old == book) {
            book = *old;
            return;
        }
        std::ranges::for_each(book.authors, share);
        std::ranges::for_each(book.tags, share);
        share(book.series);
    });
    return books;
}

QList<int> numbersBelow(qsizetype count)
{
    QList<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

class ShelfIndexer
{
public:
    explicit ShelfIndexer(ShelfIndex &shelf) : m_shelf(shelf), m_books(shelf.books) { }

    void run()
    {
        using Kind = ShelfFilter::Kind;
        rankFormats();
        gatherWorks();
        groupByFile();
        groupByName(Kind::Tag, [this](int work) {
            QStringList tags;
            for (const int file : workAt(work).files)
                tags += m_books[file].tags;
            return tags;
        });
        sortWorks(groupByName(Kind::Author, [this](int work) { return shownOf(work).authors; }),
                  groupByName(Kind::Series,
                              [this](int work) { return QStringList(shownOf(work).series); }));
    }

private:
    [[nodiscard]] const Work &workAt(int work) const { return m_shelf.works.at(work); }
    [[nodiscard]] const ListedBook &shownOf(int work) const
    {
        return m_books[workAt(work).described];
    }
    [[nodiscard]] int formatRankOf(int book) const { return m_formatRanks[book]; }

    void rankFormats()
    {
        QSet<MediaType> unique;
        for (const ListedBook &book : m_books)
            unique.insert(book.mediaType);
        QList<MediaType> formats = unique.values();
        std::ranges::sort(formats, FormatGroup::comesBefore);
        QHash<MediaType, int> ranks;
        for (const MediaType &format : std::as_const(formats)) {
            ranks.insert(format, int(ranks.size()));
            m_shelf.groups[ShelfFilter::Kind::Format].append(
                    { format.toString(), FormatGroup::titleOf(format), {} });
        }
        for (const ListedBook &book : m_books)
            m_formatRanks.append(ranks.value(book.mediaType));
    }

    /// Format 1 let a book name one that was itself a version, or was gone.
    void gatherWorks()
    {
        constexpr int longestChain = 100;
        QHash<qint64, qint64> earlier;
        for (const ListedBook &book : m_books) {
            if (book.versionOf != 0)
                earlier.insert(book.id, book.versionOf);
        }
        QHash<qint64, int> places;
        for (int file = 0; file < m_books.size(); ++file) {
            qint64 first = m_books[file].id;
            for (int step = 0; step < longestChain && earlier.contains(first); ++step)
                first = earlier.value(first);
            const int work = places.value(first, int(m_shelf.works.size()));
            if (work == m_shelf.works.size()) {
                places.insert(first, work);
                m_shelf.works.emplace_back();
            }
            m_shelf.works[work].files.append(file);
            m_shelf.workOfBook.insert(m_books[file].id, work);
        }
        for (Work &work : m_shelf.works)
            summarise(work);
    }

    void summarise(Work &work) const
    {
        std::ranges::stable_sort(work.files, {}, [this](int file) {
            return std::pair(m_books[file].isDamaged, formatRankOf(file));
        });
        const auto best = [&](const auto &merit) {
            return std::ranges::max(std::as_const(work.files), {},
                                    [&](int file) { return merit(m_books[file]); });
        };
        work.described = best([](const ListedBook &book) {
            return std::tuple(book.titleSource == TitleSource::Correction, !book.series.isEmpty(),
                              book.titleSource != TitleSource::FileName, !book.authors.isEmpty());
        });
        work.covered = best([](const ListedBook &book) { return !book.coverPath.isEmpty(); });
        work.newest = best([](const ListedBook &book) { return arrivalOf(book); });
        for (const int file : std::as_const(work.files))
            work.size += m_books[file].size;
    }

    /// Two imports may begin within one second.
    static std::pair<qint64, qint64> arrivalOf(const ListedBook &book)
    {
        return { book.added.toSecsSinceEpoch(), book.importId };
    }

    static void addOnce(ShelfGroup &group, int work)
    {
        if (group.works.isEmpty() || group.works.last() != work)
            group.works.append(work);
    }

    void groupByFile()
    {
        QList<ShelfGroup> imports;
        QHash<qint64, qsizetype> places;
        for (const PastImport &import : std::as_const(m_shelf.imports)) {
            places.insert(import.id, imports.size());
            imports.append({ QString::number(import.id),
                             QLocale().toString(import.started.toLocalTime(), QLocale::ShortFormat),
                             {} });
        }
        QList<ShelfGroup> &formats = m_shelf.groups[ShelfFilter::Kind::Format];
        for (int work = 0; work < m_shelf.works.size(); ++work) {
            for (const int file : workAt(work).files) {
                addOnce(formats[formatRankOf(file)], work);
                // Another program may have imported between the two readings.
                if (const qsizetype place = places.value(m_books[file].importId, -1); place >= 0)
                    addOnce(imports[place], work);
            }
        }
        m_shelf.groups.insert(ShelfFilter::Kind::Import, imports);
    }

    /// Returns, for each work, the place of its first name; a work without one comes last.
    QList<int> groupByName(ShelfFilter::Kind kind, const std::function<QStringList(int)> &namesOf)
    {
        QHash<QString, QString> keys;
        QMap<QString, ShelfGroup> groups;
        for (int work = 0; work < m_shelf.works.size(); ++work) {
            for (const QString &name : namesOf(work)) {
                if (name.isEmpty())
                    continue;
                QString &key = keys[name];
                if (key.isEmpty())
                    key = sortKey(name);
                ShelfGroup &group = groups[key];
                if (group.works.isEmpty())
                    group = { key, name, {} };
                addOnce(group, work);
            }
        }
        m_shelf.groups.insert(kind, groups.values());

        QHash<QString, int> places;
        for (const ShelfGroup &group : std::as_const(groups))
            places.insert(group.key, int(places.size()));
        QList<int> ranks;
        for (int work = 0; work < m_shelf.works.size(); ++work)
            ranks.append(places.value(keys.value(namesOf(work).value(0)), INT_MAX));
        return ranks;
    }

    void sortWorks(const QList<int> &authors, const QList<int> &series)
    {
        QStringList titles;
        QList<std::pair<qint64, qint64>> arrivals;
        for (int work = 0; work < m_shelf.works.size(); ++work) {
            titles.append(sortKey(shownOf(work).title));
            const auto [time, importId] = arrivalOf(m_books[workAt(work).newest]);
            arrivals.append({ -time, -importId });
        }
        const auto sort = [this](ShelfOrder order, QList<int> works, const auto &keyOf) {
            std::ranges::stable_sort(works, {}, keyOf);
            return m_shelf.orders.at(size_t(order)) = works;
        };
        const QList<int> byTitle = sort(ShelfOrder::Title, numbersBelow(titles.size()),
                                        [&](int work) { return QStringView(titles.at(work)); });
        const QList<int> bySeries = sort(ShelfOrder::Series, byTitle, [&](int work) {
            const double number = shownOf(work).seriesIndex.value_or(qInf());
            return std::pair(series[work], qIsNaN(number) ? qInf() : number);
        });
        sort(ShelfOrder::Author, bySeries, [&](int work) { return authors[work]; });
        sort(ShelfOrder::Format, byTitle,
             [this](int work) { return formatRankOf(workAt(work).files.first()); });
        sort(ShelfOrder::Size, byTitle, [this](int work) { return -workAt(work).size; });
        sort(ShelfOrder::Added, byTitle, [&](int work) { return arrivals[work]; });
    }

    ShelfIndex &m_shelf;
    const QList<ListedBook> &m_books;
    QList<int> m_formatRanks; ///< One for each book.
};

} // namespace

void ShelfIndex::read(Shelf &shelf, const QList<ListedBook> &earlier)
{
    books = readListedBooks(shelf, earlier);
    imports = shelf.imports();
    ShelfIndexer(*this).run();
}

} // namespace Importer
