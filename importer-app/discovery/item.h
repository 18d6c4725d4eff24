#pragma once

#include "discover.h"
#include "trees/tree.h"

namespace Importer {

/// What the names in and above a folder say of it.
struct FolderFacts
{
    Surroundings surroundings = {};
    qsizetype files = 0;
    qsizetype books = 0; ///< The files that are named as publications.
    bool isWhole = false; ///< Whether all its files are met, and not only those that were named.
    bool isBelowText = false; ///< Whether the folder above holds pages, sources or tracks.
    std::shared_ptr<const BookFolder> neighbours = {};
};

/// A file or an entry that discovery has met.
struct Item
{
    BookPart part = {};
    /// Its absolute path. An archive counts as a folder of the archive's name, less the extension.
    QString name = {};
    ReadiumMime::Inspection inspection = {}; ///< Invalid until it is examined, or if it is foreign.
    std::shared_ptr<const Track> tags = {}; ///< Of a track.
    std::shared_ptr<const FolderFacts> folder = std::make_shared<FolderFacts>();
    PdfFacts pdf = {};
    QString error = {}; ///< Why it could not be examined.
    BookFacts::Naming naming = BookFacts::Naming::None;
    bool isForeign = false; ///< Whether its start showed it to be nothing that matters.
    bool isEncrypted = false;
    bool isSettled = false; ///< Whether a candidate accounts for it.

    [[nodiscard]] bool isEntry() const { return !part.entries.isEmpty(); }
};
using Items = QList<Item *>;

/// The \a file of \a folder, not yet examined.
[[nodiscard]] Item itemOf(const Tree &tree, const Tree::Folder &folder, const Tree::File &file,
                          const std::shared_ptr<const FolderFacts> &facts);
/// Fills in the inspection, the type and the tags of \a item.
void examine(Item &item, const CancelFlag *cancelled);
/// The candidate of the examined \a item by itself, with its facts but no decision yet.
[[nodiscard]] Candidate candidateOf(const Item &item);
/// A candidate that is made of \a items, in that order, which are then settled.
[[nodiscard]] Candidate groupOf(const Items &items, Candidate::Kind kind,
                                const ReadiumMime::MediaType &type, const QString &name);

[[nodiscard]] QStringList namesOf(const Items &items);
void sortByName(Items &items);

/// \a items in lists that share a key, in the order in which each key first comes.
template<typename KeyOf>
[[nodiscard]] QList<Items> groupedBy(const Items &items, KeyOf keyOf)
{
    QList<Items> groups;
    QHash<QString, qsizetype> places;
    for (Item *item : items) {
        const QString key = keyOf(*item);
        if (!places.contains(key)) {
            places.insert(key, groups.size());
            groups.emplace_back();
        }
        groups[places[key]].append(item);
    }
    return groups;
}

/// Those of \a items that are not settled, and that \a isWanted.
template<typename Predicate>
[[nodiscard]] Items unsettled(Items items, Predicate isWanted)
{
    items.removeIf([&isWanted](const Item *item) { return item->isSettled || !isWanted(*item); });
    return items;
}

} // namespace Importer
