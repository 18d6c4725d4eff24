#include "shelfsnapshot.h"

#include "metadata/textkeys.h"
#include "shelf/origin.h"

#include <ReadiumMime/FormatGroup>

#include <QtConcurrent/QtConcurrentRun>
#include <QtCore/QLocale>

#include <numeric>

#ifdef __GLIBC__
#include <malloc.h>
#endif

using ReadiumMime::FormatGroup;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// Keeps of each row what the lists need, and one copy of each string that many rows have. A row
/// that is as it was in \a earlier shares all its strings with that.
QList<Book> readSlimBooks(Shelf &shelf, const QList<Book> &earlier)
{
    QSet<QString> strings;
    const auto share = [&strings](QString &text) { text = *strings.insert(text); };
    return shelf.books([&](Book &book) {
        book.source = originalNameOf(book);
        book.summary = book.publisher = book.sourceParts = book.date = QString();
        const auto old = std::ranges::lower_bound(earlier, book.id, {}, &Book::id);
        // Works are numbered once all rows are read.
        book.workId = old == earlier.end() ? 0 : old->workId;
        if (old != earlier.end() && *old == book) {
            book = *old;
            return;
        }
        for (QString &author : book.authors)
            share(author);
        share(book.series);
        share(book.language);
    });
}

QList<int> numbersBelow(qsizetype count)
{
    QList<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

/// Works out the works, orders and groups of a snapshot that has its books and imports.
class ShelfIndexer
{
public:
    ShelfIndexer(ShelfSnapshot &shelf, const ShelfSnapshot &earlier)
        : m_shelf(shelf), m_books(shelf.books), m_earlier(earlier)
    {
    }

    void run()
    {
        rankFormats();
        gatherWorks();
        groupByFile();
        const QList<int> authors = groupByName(ShelfFilter::Kind::Author,
                                               [](const Book &book) { return book.authors; });
        const QList<int> series = groupByName(ShelfFilter::Kind::Series, [](const Book &book) {
            return QStringList(book.series);
        });
        sortWorks(authors, series);
    }

private:
    [[nodiscard]] const ShelfWork &workAt(int work) const { return m_shelf.works.at(work); }
    [[nodiscard]] const Book &shownOf(int work) const { return m_books[workAt(work).described]; }
    [[nodiscard]] int formatRankOf(int book) const { return m_formatRanks[book]; }

    void rankFormats()
    {
        QSet<MediaType> unique;
        for (const Book &book : m_books)
            unique.insert(book.mediaType);
        QList<MediaType> formats = unique.values();
        std::ranges::sort(formats, FormatGroup::comesBefore);
        QHash<MediaType, int> ranks;
        for (const MediaType &format : std::as_const(formats)) {
            ranks.insert(format, int(ranks.size()));
            m_shelf.groups[ShelfFilter::Kind::Format].append(
                    { format.toString(), FormatGroup::titleOf(format), {} });
        }
        for (const Book &book : m_books)
            m_formatRanks.append(ranks.value(book.mediaType));
    }

    void gatherWorks()
    {
        QHash<qint64, int> places;
        for (int file = 0; file < m_books.size(); ++file) {
            const int work = places.value(m_books[file].workId, int(m_shelf.works.size()));
            if (work == m_shelf.works.size()) {
                places.insert(m_books[file].workId, work);
                m_shelf.works.emplace_back();
            }
            m_shelf.works[work].files.append(file);
            m_shelf.workOfBook.insert(m_books[file].id, work);
        }
        for (ShelfWork &work : m_shelf.works)
            summarise(work);
    }

    void summarise(ShelfWork &work) const
    {
        std::ranges::stable_sort(work.files, {}, [this](int file) { return formatRankOf(file); });
        const auto best = [&](const auto &merit) {
            return std::ranges::max(std::as_const(work.files), {},
                                    [&](int file) { return merit(m_books[file]); });
        };
        work.described = best([](const Book &book) {
            return std::tuple(book.titleSource == TitleSource::Correction, !book.series.isEmpty(),
                              book.titleSource != TitleSource::FileName, !book.authors.isEmpty());
        });
        work.covered = best([](const Book &book) { return !book.coverPath.isEmpty(); });
        work.newest = best([](const Book &book) { return book.importId; });
        for (const int file : std::as_const(work.files))
            work.size += m_books[file].size;
        work.searchKey = searchKeyOf(work);
    }

    [[nodiscard]] QString searchKeyOf(const ShelfWork &work) const
    {
        const ShelfWork old =
                m_earlier.works.value(m_earlier.workOfBook.value(m_books[work.described].id, -1));
        if (std::ranges::equal(work.files, old.files, [this](int now, int then) {
                return m_books[now] == m_earlier.books[then];
            }))
            return old.searchKey;
        QString all;
        for (const int file : work.files) {
            if (const QString key = searchKey(m_books[file]); !all.contains(key))
                all += u' ' + key;
        }
        all.squeeze();
        return all;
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
    QList<int> groupByName(ShelfFilter::Kind kind, QStringList (*namesOf)(const Book &))
    {
        QHash<QString, QString> keys;
        QMap<QString, ShelfGroup> groups;
        for (int work = 0; work < m_shelf.works.size(); ++work) {
            for (const QString &name : namesOf(shownOf(work))) {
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
            ranks.append(places.value(keys.value(namesOf(shownOf(work)).value(0)), INT_MAX));
        return ranks;
    }

    void sortWorks(const QList<int> &authors, const QList<int> &series)
    {
        QStringList titles;
        for (int work = 0; work < m_shelf.works.size(); ++work)
            titles.append(sortKey(shownOf(work).title));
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
        sort(ShelfOrder::Added, byTitle,
             [this](int work) { return -m_books[workAt(work).newest].importId; });
    }

    ShelfSnapshot &m_shelf;
    const QList<Book> &m_books;
    const ShelfSnapshot &m_earlier;
    QList<int> m_formatRanks; ///< One for each book.
};

/// The next snapshot may be made in another of glibc's arenas, which cannot use this one's room.
void release(const ShelfSnapshot *snapshot)
{
    delete snapshot;
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

/// Freeing a large shelf would stall the GUI thread, which is usually the last to hold it.
void deleteElsewhere(const ShelfSnapshot *snapshot)
{
    if (QThreadPool *pool = QCoreApplication::instance() ? QThreadPool::globalInstance() : nullptr)
        pool->start([snapshot] { release(snapshot); });
    else
        delete snapshot;
}

} // namespace

int ShelfSnapshot::placeOf(const ShelfFilter &filter) const
{
    const QList<ShelfGroup> ofKind = groups.value(filter.kind);
    const auto found = std::ranges::find(ofKind, filter.key, &ShelfGroup::key);
    return found == ofKind.end() ? -1 : int(found - ofKind.begin());
}

SnapshotPtr takeSnapshot(const QString &root, const ShelfSnapshot &earlier)
{
    const std::shared_ptr<ShelfSnapshot> snapshot(new ShelfSnapshot, deleteElsewhere);
    Shelf shelf(root);
    snapshot->layout = shelf.layout();
    if (shelf.open(Shelf::Mode::Existing)) {
        snapshot->books = readSlimBooks(shelf, earlier.books);
        snapshot->imports = shelf.imports();
    }
    snapshot->error = shelf.error();
    snapshot->needsRepair = shelf.needsRepair();
    snapshot->exists = shelf.exists();

    QFuture<Inventory> inventory =
            QtConcurrent::run([layout = shelf.layout(), books = snapshot->books] {
                return Inventory(layout, books);
            });
    ShelfIndexer(*snapshot, earlier).run();
    snapshot->inventory = inventory.takeResult();
    return snapshot;
}

} // namespace Importer
