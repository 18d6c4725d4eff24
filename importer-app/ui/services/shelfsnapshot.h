#pragma once

#include "shelf/inventory.h"
#include "shelf/shelf.h"

#include <array>

namespace Importer {

/// A book with its other versions. Its numbers are places in ShelfSnapshot::books.
struct ShelfWork
{
    QList<int> files; ///< In the order of their formats.
    int described = 0; ///< The one whose title, authors and series are shown.
    int covered = 0; ///< The one whose cover is shown.
    int newest = 0;
    qint64 size = 0;
    QString searchKey;
};

/// A part of a shelf. It means the same in every snapshot.
struct ShelfFilter
{
    enum class Kind { All, Missing, Format, Author, Series, Import };

    Kind kind = Kind::All;
    QString key = {}; ///< A media type, a folded name, or the id of an import.

    bool operator==(const ShelfFilter &) const = default;
};

/// The works of one format, author, series or import.
struct ShelfGroup
{
    QString key;
    QString title;
    QList<int> works;
};

enum class ShelfOrder { Title, Author, Series, Format, Size, Added };
inline constexpr int shelfOrderCount = int(ShelfOrder::Added) + 1;

/// A shelf at one moment, with what the interface needs worked out off its thread.
struct ShelfSnapshot
{
    Layout layout{ {} };
    /// Without summary, publisher and date, which ShelfService::read() gives. The source is
    /// the original's name alone.
    QList<Book> books;
    Inventory inventory;
    QList<PastImport> imports; ///< The newest first.
    QList<ShelfWork> works;
    QHash<qint64, int> workOfBook; ///< By the book's id.
    QMap<ShelfFilter::Kind, QList<ShelfGroup>> groups;
    /// All works in each order: text from A, and sizes and dates from the greatest.
    std::array<QList<int>, shelfOrderCount> orders;
    QString error;
    bool needsRepair = false;
    bool exists = false; ///< Whether there is a database that opened.

    /// The place of \a filter among the groups of its kind, or -1.
    [[nodiscard]] int placeOf(const ShelfFilter &filter) const;
};
using SnapshotPtr = std::shared_ptr<const ShelfSnapshot>;

/// Reads the shelf at \a root, and does not make one. What has not changed since \a earlier is
/// shared with it, as both are in memory for a while.
[[nodiscard]] SnapshotPtr takeSnapshot(const QString &root, const ShelfSnapshot &earlier);

} // namespace Importer
