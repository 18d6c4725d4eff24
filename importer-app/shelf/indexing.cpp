// Works out the works, groups and orders of a ShelfIndex.

#include "books/sortnames.h"
#include "metadata/textkeys.h"
#include "versions.h"
#include "work.h"

#include <ReadiumMime/FormatGroup>

#include <QtCore/QLocale>
#include <QtCore/QSet>

#include <map>
#include <numeric>

using namespace Qt::StringLiterals;
using ReadiumMime::FormatGroup;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// Shortens \a folder to the part that \a source lies in too.
void narrowFolder(QString &folder, const QString &source)
{
    if (folder.isNull())
        folder = source.left(source.lastIndexOf(u'/')) + u'/';
    while (folder.size() > 1 && !source.startsWith(folder))
        folder.truncate(std::max<qsizetype>(1, folder.lastIndexOf(u'/', -2) + 1));
}

/// Where the book \a id is in \a books, or would be.
qsizetype placeFor(qint64 id, const ListedBooks &books)
{
    return std::ranges::lower_bound(books, id, {}, &ListedBook::id) - books.begin();
}

/// Keeps one copy of each string that many rows have, and shares the rows that are as they were in
/// \a earlier.
ListedBooks readListedBooks(Shelf &shelf, const ListedBooks &earlier,
                            QHash<qint64, QString> &folders)
{
    ListedBooks books;
    QSet<QString> strings;
    const auto share = [&strings](QString &text) { text = *strings.insert(text); };
    shelf.database().forEachBook([&](const Book &row) {
        narrowFolder(folders[row.importId], row.source);
        const std::shared_ptr<const ListedBook> old = earlier.value(placeFor(row.id, earlier));
        ListedBook book(row, old.get());
        if (old && *old == book) {
            books.append(old);
            return;
        }
        std::ranges::for_each(book.authors, share);
        std::ranges::for_each(book.tags, share);
        share(book.series);
        share(book.language);
        books.append(std::make_shared<const ListedBook>(std::move(book)));
    });
    return books;
}

QList<int> numbersBelow(qsizetype count)
{
    QList<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

/// Puts \a fresh into \a list. Both are sorted, and a few cost only a few comparisons.
template<typename Item, typename Less>
void mergeInto(QList<Item> &list, const QList<Item> &fresh, const Less &less)
{
    list.resize(list.size() + fresh.size());
    auto to = list.end();
    auto end = to - fresh.size();
    for (auto item = fresh.crbegin(); item != fresh.crend(); ++item) {
        const auto from = std::upper_bound(list.begin(), end, *item, less);
        to = std::move_backward(from, std::exchange(end, from), to);
        *--to = *item;
    }
}

class ShelfIndexer
{
public:
    explicit ShelfIndexer(ShelfIndex &shelf) : m_shelf(shelf) { }

    void indexAll()
    {
        m_shelf.works.clear();
        m_shelf.workOfBook.clear();
        m_shelf.groups.clear();
        m_shelf.orders = {};
        rankFormats();
        gatherWorks();
        groupByFile();
        index(numbersBelow(m_shelf.works.size()));
    }

    /// Gives \a works, which have the files that they had, their places in the groups and orders.
    void index(const QList<int> &works)
    {
        using Kind = ShelfFilter::Kind;
        m_isTouched.fill(false, m_shelf.works.size());
        for (const int work : works) {
            m_isTouched[work] = true;
            summarise(m_shelf.works[work]);
        }
        groupByName(Kind::Tag, works, [this](int work) { return m_shelf.tagsOf(workAt(work)); });
        groupByName(Kind::Rating, works,
                    [this](int work) { return QStringList(starsOf(workAt(work).rating)); });
        groupByName(
                Kind::Author, works, [this](int work) { return shownOf(work).authors; },
                &Work::authorKey);
        groupByName(
                Kind::Series, works, [this](int work) { return QStringList(shownOf(work).series); },
                &Work::seriesKey);
        sortWorks(works);
    }

private:
    [[nodiscard]] const ListedBook &bookAt(int file) const { return m_shelf.bookAt(file); }
    [[nodiscard]] const Work &workAt(int work) const { return m_shelf.works.at(work); }
    [[nodiscard]] const ListedBook &shownOf(int work) const
    {
        return bookAt(workAt(work).described);
    }
    [[nodiscard]] int formatRankOf(int book) const { return m_formatRanks[book]; }

    void rankFormats()
    {
        QSet<MediaType> unique;
        for (const auto &book : std::as_const(m_shelf.books))
            unique.insert(book->mediaType);
        QList<MediaType> formats = unique.values();
        std::ranges::sort(formats, FormatGroup::comesBefore);
        QHash<MediaType, int> ranks;
        for (const MediaType &format : std::as_const(formats)) {
            ranks.insert(format, int(ranks.size()));
            m_shelf.groups[ShelfFilter::Kind::Format].append(
                    { format.toString(), FormatGroup::titleOf(format), {} });
        }
        for (const auto &book : std::as_const(m_shelf.books))
            m_formatRanks.append(ranks.value(book->mediaType));
    }

    /// Format 1 let a book name one that was itself a version, or was gone.
    void gatherWorks()
    {
        constexpr int longestChain = 100;
        QHash<qint64, qint64> earlier;
        for (const auto &book : std::as_const(m_shelf.books)) {
            if (book->versionOf != 0)
                earlier.insert(book->id, book->versionOf);
        }
        QHash<qint64, int> places;
        for (int file = 0; file < m_shelf.books.size(); ++file) {
            qint64 first = bookAt(file).id;
            for (int step = 0; step < longestChain && earlier.contains(first); ++step)
                first = earlier.value(first);
            const int work = places.value(first, int(m_shelf.works.size()));
            if (work == m_shelf.works.size()) {
                places.insert(first, work);
                m_shelf.works.emplace_back();
            }
            m_shelf.works[work].files.append(file);
            m_shelf.workOfBook.insert(bookAt(file).id, work);
        }
        for (Work &work : m_shelf.works) {
            std::ranges::stable_sort(work.files, {}, [this](int file) {
                return std::pair(bookAt(file).isDamaged, formatRankOf(file));
            });
            work.formatRank = formatRankOf(work.files.first());
        }
    }

    void summarise(Work &work) const
    {
        const auto best = [&](const auto &merit) {
            return std::ranges::max(std::as_const(work.files), {},
                                    [&](int file) { return merit(bookAt(file)); });
        };
        work.described = best([](const ListedBook &book) {
            return std::tuple(book.titleSource == TitleSource::Correction, !book.series.isEmpty(),
                              book.titleSource != TitleSource::FileName, !book.authors.isEmpty());
        });
        work.covered = best([](const ListedBook &book) { return !book.coverPath.isEmpty(); });
        work.newest = best([](const ListedBook &book) { return arrivalOf(book); });
        work.rating = bookAt(best([](const ListedBook &book) { return book.rating; })).rating;
        work.size = 0;
        for (const int file : std::as_const(work.files))
            work.size += bookAt(file).size;

        const ListedBook &shown = bookAt(work.described);
        work.arrival = arrivalOf(bookAt(work.newest));
        work.number =
                qIsNaN(shown.seriesIndex.value_or(0)) ? qInf() : shown.seriesIndex.value_or(qInf());
        work.titleKey =
                sortKey(shown.titleSort.isEmpty() ? withoutArticle(shown.title, shown.language)
                                                  : shown.titleSort);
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
            const QString folder = m_shelf.importFolders.value(import.id).section(u'/', -2, -2);
            const QString day =
                    QLocale().toString(import.started.toLocalTime().date(), QLocale::ShortFormat);
            imports.append({ QString::number(import.id),
                             folder.isEmpty() ? day : folder + ", "_L1 + day,
                             {} });
        }
        QList<ShelfGroup> &formats = m_shelf.groups[ShelfFilter::Kind::Format];
        for (int work = 0; work < m_shelf.works.size(); ++work) {
            for (const int file : workAt(work).files) {
                addOnce(formats[formatRankOf(file)], work);
                // Another program may have imported between the two readings.
                if (const qsizetype place = places.value(bookAt(file).importId, -1); place >= 0)
                    addOnce(imports[place], work);
            }
        }
        m_shelf.groups.insert(ShelfFilter::Kind::Import, imports);
    }

    /// What the group \a name is sorted by; \a book is the first that has it.
    static QString filingOf(ShelfFilter::Kind kind, const QString &name, const ListedBook &book)
    {
        switch (kind) {
        case ShelfFilter::Kind::Author:
            return book.authors.size() == 1 && !book.authorSort.isEmpty() ? book.authorSort
                                                                          : familyNameFirst(name);
        case ShelfFilter::Kind::Series:
            return withoutArticle(name, book.language);
        case ShelfFilter::Kind::Rating:
            return QString::number(5 - name.size());
        default:
            return name;
        }
    }

    /// A work's \a sortedBy becomes the place of its first name. One without a name comes last.
    void groupByName(ShelfFilter::Kind kind, const QList<int> &works,
                     const std::function<QStringList(int)> &namesOf,
                     QString Work::*sortedBy = nullptr)
    {
        const auto isTouched = [this](int work) { return m_isTouched.at(work); };
        QList<ShelfGroup> &groups = m_shelf.groups[kind];
        for (ShelfGroup &group : groups)
            group.works.removeIf(isTouched);
        groups.removeIf([](const ShelfGroup &group) { return group.works.isEmpty(); });
        const qsizetype known = groups.size();
        QHash<QString, qsizetype> places;
        places.reserve(known);
        for (const ShelfGroup &group : std::as_const(groups))
            places.insert(group.key, places.size());

        QHash<QString, QString> keys;
        const QString nameless(QChar(0xffff));
        for (const int work : works) {
            QString first;
            for (const QString &name : namesOf(work)) {
                if (name.isEmpty())
                    continue;
                QString &key = keys[name];
                if (key.isEmpty())
                    key = sortKey(name);
                if (!places.contains(key)) {
                    places.insert(key, groups.size());
                    // With the key, so that no two groups have one place.
                    groups.append({ key,
                                    name,
                                    {},
                                    sortKey(filingOf(kind, name, shownOf(work))) + QChar() + key });
                }
                ShelfGroup &group = groups[places.value(key)];
                addOnce(group, work);
                if (first.isEmpty())
                    first = group.filedUnder;
            }
            if (sortedBy)
                m_shelf.works[work].*sortedBy = first.isEmpty() ? nameless : first;
        }

        const auto isBefore = [](const ShelfGroup &one, const ShelfGroup &other) {
            return one.filedUnder < other.filedUnder;
        };
        QList<ShelfGroup> fresh = groups.sliced(known);
        groups.resize(known);
        std::sort(fresh.begin(), fresh.end(), isBefore);
        if (!fresh.isEmpty())
            mergeInto(groups, fresh, isBefore);
    }

    /// Within each order, works that are alike go by their titles.
    void sortWorks(QList<int> works)
    {
        const auto titleOf = [this](int work) {
            return std::pair(QStringView(workAt(work).titleKey), work);
        };
        std::ranges::sort(works, {}, titleOf);
        const auto sort = [&](ShelfOrder order, const auto &keyOf) {
            const auto keyAt = [&](int work) { return keyOf(workAt(work)); };
            QList<int> fresh = works;
            std::ranges::stable_sort(fresh, {}, keyAt);
            QList<int> &all = m_shelf.orders.at(size_t(order));
            all.removeIf([this](int work) { return m_isTouched.at(work); });
            mergeInto(all, fresh, [&](int one, int other) {
                return std::pair(keyAt(one), titleOf(one))
                        < std::pair(keyAt(other), titleOf(other));
            });
        };
        sort(ShelfOrder::Title, [](const Work &) { return 0; });
        sort(ShelfOrder::Author, [](const Work &work) {
            return std::tuple(QStringView(work.authorKey), QStringView(work.seriesKey),
                              work.number);
        });
        sort(ShelfOrder::Series,
             [](const Work &work) { return std::pair(QStringView(work.seriesKey), work.number); });
        sort(ShelfOrder::Format, [](const Work &work) { return work.formatRank; });
        sort(ShelfOrder::Size, [](const Work &work) { return -work.size; });
        sort(ShelfOrder::Added,
             [](const Work &work) { return std::pair(-work.arrival.first, -work.arrival.second); });
        sort(ShelfOrder::Rating, [](const Work &work) { return -work.rating; });
    }

    ShelfIndex &m_shelf;
    QList<int> m_formatRanks; ///< One for each book.
    QList<bool> m_isTouched; ///< One for each work.
};

/// The rows of \a ids and of the books that were or are their versions; empty for one that is gone.
std::map<qint64, std::optional<Book>> rowsAround(const ShelfIndex &index, Shelf &shelf,
                                                 QList<qint64> ids)
{
    QSet<int> works;
    for (const qint64 id : std::as_const(ids))
        works.insert(index.workOfBook.value(id, -1));
    works.remove(-1);
    for (const int work : std::as_const(works)) {
        for (const int file : index.works[work].files)
            ids.append(index.bookAt(file).id);
    }
    std::map<qint64, std::optional<Book>> rows;
    for (const qint64 id : std::as_const(ids)) {
        if (!rows.try_emplace(id).second)
            continue;
        for (const Book &book : versionsOf(shelf.database(), id))
            rows[book.id] = book;
    }
    return rows;
}

} // namespace

void ShelfIndex::read(Shelf &shelf, const ListedBooks &earlier)
{
    importFolders.clear();
    books = readListedBooks(shelf, earlier, importFolders);
    imports = shelf.imports();
    ShelfIndexer(*this).indexAll();
}

std::optional<QList<int>> ShelfIndex::patch(Shelf &shelf, const QList<qint64> &ids)
{
    QList<int> places;
    QSet<int> touched;
    bool isRegrouped = false;
    bool isMoved = false;
    for (const auto &[id, row] : rowsAround(*this, shelf, ids)) {
        const qsizetype place = placeFor(id, books);
        const bool wasThere = place < books.size() && bookAt(place).id == id;
        isMoved = isMoved || wasThere != row.has_value();
        if (wasThere && row) {
            isRegrouped = isRegrouped || bookAt(place).versionOf != row->versionOf;
            books[place] = std::make_shared<const ListedBook>(*row);
            places.append(int(place));
            touched.insert(workOfBook.value(id));
        } else if (row) {
            narrowFolder(importFolders[row->importId], row->source);
            books.insert(place, std::make_shared<const ListedBook>(*row));
        } else if (wasThere) {
            books.removeAt(place);
        }
    }
    if (isMoved)
        imports = shelf.imports();
    if (isMoved || isRegrouped)
        ShelfIndexer(*this).indexAll();
    else
        ShelfIndexer(*this).index(touched.values());
    return isMoved ? std::nullopt : std::optional(places);
}

} // namespace Importer
