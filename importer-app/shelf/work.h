#pragma once

// A shelf as people see it: works, each with its files. The window, `list` and `export` all choose
// books through a ShelfQuery.

#include "books/works.h"
#include "shelf.h"

#include <array>

namespace Importer {

/// What a list shows of a book. 50,000 of them fit in memory, so its description has only what is
/// shown, sorted by or compared. Shelf::booksWithIds() has the rest.
struct ListedBook : Description
{
    /// It shares the search key of \a earlier, if that is still right.
    explicit ListedBook(const Book &book, const ListedBook *earlier = nullptr);

    qint64 id = 0;
    qint64 importId = 0;
    qint64 versionOf = 0;
    ReadiumMime::MediaType mediaType;
    QString path;
    QString url;
    QString coverPath;
    QString originalName;
    QString sha256;
    QString sourceSha256;
    qint64 size = 0;
    qint64 sourceSize = 0;
    bool isInPlace = false;
    bool isProtected = false;
    bool isDamaged = false;
    QByteArray searchKey; ///< All its words, folded. UTF-8 halves the room that summaries take.
    size_t searchedText = 0; ///< The hash of what searchKey was made of.

    bool operator==(const ListedBook &) const = default;
};

/// Shared, so that a correction makes one row anew and does not copy the others.
using ListedBooks = QList<std::shared_ptr<const ListedBook>>;

/// A book with its other versions. Its numbers are places in ShelfIndex::books.
struct Work
{
    QList<int> files; ///< The whole ones first, and then in the order of their formats.
    int described = 0; ///< The one whose title, authors and series are shown.
    int covered = 0; ///< The one whose cover is shown.
    int newest = 0;
    qint64 size = 0;
    double rating = 0; ///< The best that a version has.

    // What it is sorted by.
    int formatRank = 0;
    std::pair<qint64, qint64> arrival = {};
    double number = 0;
    QString titleKey;
    QString authorKey;
    QString seriesKey;
};

/// A part of a shelf. It means the same in every index.
struct ShelfFilter
{
    enum class Kind { All, Missing, Format, Author, Series, Tag, Import, Rating };

    Kind kind = Kind::All;
    QString key = {}; ///< A media type, the sortKey() of a name or of stars, or the id of an
                      ///< import.

    bool operator==(const ShelfFilter &) const = default;
};

/// The works of one format, author, series, tag, import or rating.
struct ShelfGroup
{
    QString key;
    QString title;
    QList<int> works;
    QString filedUnder = {}; ///< The key that gives it its place among the groups.
};

enum class ShelfOrder { Title, Author, Series, Format, Size, Added, Rating };
inline constexpr int shelfOrderCount = int(ShelfOrder::Rating) + 1;

struct ShelfQuery
{
    QList<ShelfFilter> filters = {}; ///< A book must pass them all.
    QString search = {}; ///< And have all these words.
    ShelfOrder order = ShelfOrder::Added;
    bool isReversed = false;

    /// Whether there is a filter of \a kind.
    [[nodiscard]] bool has(ShelfFilter::Kind kind) const;

    bool operator==(const ShelfQuery &) const = default;
};

/// The works, groups and orders of a shelf at one moment.
struct ShelfIndex
{
    ListedBooks books; ///< The oldest first.
    QList<PastImport> imports; ///< The newest first.
    QHash<qint64, QString> importFolders; ///< What all sources of an import begin with, by its id.
    QList<Work> works;
    QHash<qint64, int> workOfBook; ///< By the book's id.
    QMap<ShelfFilter::Kind, QList<ShelfGroup>> groups;
    /// All works in each order: text from A, and sizes, dates and ratings from the greatest.
    std::array<QList<int>, shelfOrderCount> orders;

    /// Reads \a shelf. What has not changed since \a earlier is shared with it.
    void read(Shelf &shelf, const ListedBooks &earlier = {});
    /// Reads again the books \a ids and their versions, when nothing else has changed. Returns
    /// the places of the rows that it read; nothing if books came or went, so that places moved.
    std::optional<QList<int>> patch(Shelf &shelf, const QList<qint64> &ids);

    [[nodiscard]] const ListedBook &bookAt(qsizetype place) const { return *books[place]; }
    /// The tags of all versions of \a work.
    [[nodiscard]] QStringList tagsOf(const Work &work) const;
    /// The place of \a filter among the groups of its kind, or -1.
    [[nodiscard]] int placeOf(const ShelfFilter &filter) const;
    /// The works that \a query asks for, in its order. \a missing has the ids of the books whose
    /// file is gone.
    [[nodiscard]] QList<int> select(const ShelfQuery &query,
                                    const QSet<qint64> &missing = {}) const;
    /// The files of \a work that the filters let through, such as those of one format. The best one
    /// to open or to copy comes first.
    [[nodiscard]] QList<const ListedBook *> filesOf(const Work &work, const ShelfQuery &query,
                                                    const QSet<qint64> &missing = {}) const;
};

/// As "★★★"; empty for no rating.
[[nodiscard]] QString starsOf(double rating);

/// The books that each, by itself, are what \a query asks for; the oldest first.
[[nodiscard]] QList<Book> booksMatching(Shelf &shelf, const ShelfQuery &query);

} // namespace Importer
