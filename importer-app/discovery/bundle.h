#pragma once

#include "item.h"
#include "trees/parts.h"

#include <deque>

namespace Importer {

/// The entries of an archive, and what their names and sizes alone say of it.
class Bundle
{
public:
    Bundle(const Item &archive, const ArchiveListing &listing, const DiscoveryOptions &options);
    Q_DISABLE_COPY_MOVE(Bundle)
    ~Bundle() = default;

    /// All but hidden files, bins and indexes, in the archive's order.
    [[nodiscard]] Items items() const { return m_all; }
    [[nodiscard]] Items books() const { return m_books; }
    [[nodiscard]] Items tracks() const { return m_tracks; }
    [[nodiscard]] Items pictures() const { return m_pictures; }

    /// Whether \a item is worth unpacking, to see what it is.
    [[nodiscard]] bool isWanted(const Item &item) const;
    /// Whether it holds a book in a format that is never a resource of another book.
    [[nodiscard]] bool holdsEbooks() const;
    [[nodiscard]] bool hasComicInfo() const;
    [[nodiscard]] bool hasNumberedPictures() const;

private:
    std::deque<Item> m_items;
    Items m_all;
    Items m_books;
    Items m_tracks;
    Items m_pictures;
    bool m_hasPrograms = false;
    bool m_wantsMedia = false;
    bool m_wantsPictures = false;
    bool m_wantsDocuments = false;
    QSet<QString> m_cataloguedFolders;
};

/// The bytes of all \a items together.
[[nodiscard]] qint64 sizeOf(const Items &items);

} // namespace Importer
