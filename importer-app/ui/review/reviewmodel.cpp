// The entries, their groups and their order. reviewrows.cpp presents them to a view.

#include "reviewmodel.h"

#include <ReadiumMime/FormatGroup>

namespace Importer {

ReviewModel::ReviewModel(QObject *parent) : QAbstractItemModel(parent)
{
    connect(&m_describer, &Describer::found, this, &ReviewModel::takeFindings);
    m_rearrangeTimer.setSingleShot(true);
    m_rearrangeTimer.setInterval(400);
    m_rearrangeTimer.callOnTimeout(this, &ReviewModel::rearrange);
}

ReviewModel::Group &ReviewModel::groupFor(const Entry &entry)
{
    const Section section = entry.admission.isBook() ? Section::Books
            : entry.admission.needsAttention()       ? Section::Attention
                                                     : Section::Other;
    const auto type =
            section == Section::Books ? entry.inspection.mediaType() : ReadiumMime::MediaType();
    const auto found = std::ranges::find_if(m_groups, [&](const Group &group) {
        return group.section == section && group.type == type;
    });
    return found != m_groups.end() ? *found : m_groups.emplace_back(Group{ section, type });
}

void ReviewModel::add(const QList<Entry> &entries)
{
    QHash<Group *, QList<int>> added;
    for (const Entry &entry : entries) {
        const int id = int(m_entries.size());
        m_entries.push_back(entry);
        Group &group = groupFor(entry);
        group.entries.append(id);
        added[&group].append(id);
        if (entry.admission.isBook())
            m_describer.describe(id, entry);
        compareWithShelf(id);
    }
    changeLayout([&] {
        for (const auto &[group, ids] : added.asKeyValueRange())
            show(*group, ids);
    });
}

void ReviewModel::clear()
{
    beginResetModel();
    m_describer.reset();
    m_rows.clear();
    m_groups.clear();
    m_entries.clear();
    endResetModel();
    Q_EMIT contentChanged();
}

void ReviewModel::setSearch(const QString &query)
{
    m_search = Search(query);
    rearrange();
}

void ReviewModel::setOrder(Order order)
{
    m_order = order;
    rearrange();
}

ReviewModel::Place ReviewModel::placeOf(int id) const
{
    const auto letters = [](const QString &key) {
        return std::u16string_view(QStringView(key).utf16(), size_t(key.size()));
    };
    const Entry &entry = m_entries[size_t(id)];
    Place place = { .isUnknown = !entry.inspection.mediaType().isValid(), .id = id };
    if (m_order == Order::Size)
        place.smallness = -entry.inspection.size();
    if (m_order == Order::Author) {
        place.lacksAuthor = entry.authorKey.isEmpty();
        place.author = letters(entry.authorKey);
    }
    place.name = letters(m_order == Order::Title || m_order == Order::Author ? entry.titleKey
                                                                             : entry.nameKey);
    return place;
}

void ReviewModel::show(Group &group, const QList<int> &ids)
{
    std::vector<Place> places;
    for (const int id : ids) {
        const Entry &entry = m_entries[size_t(id)];
        if (!m_search.matches(entry.wordsKey))
            continue;
        places.push_back(placeOf(id));
        group.size += std::max<qint64>(0, entry.inspection.size());
        group.ticked += entry.isTicked ? 1 : 0;
    }
    std::sort(places.begin(), places.end());

    // A batch is small beside the group, so each newcomer searches for its row.
    QList<int> merged;
    merged.reserve(group.shown.size() + qsizetype(places.size()));
    auto rest = group.shown.cbegin();
    for (const Place &place : places) {
        const auto next = std::partition_point(rest, group.shown.cend(),
                                               [&](int id) { return placeOf(id) < place; });
        std::copy(std::exchange(rest, next), next, std::back_inserter(merged));
        merged.append(place.id);
    }
    std::copy(rest, group.shown.cend(), std::back_inserter(merged));
    group.shown = std::move(merged);
}

void ReviewModel::rearrange()
{
    m_rearrangeTimer.stop();
    changeLayout([this] {
        for (Group &group : m_groups) {
            group = { group.section, group.type, group.entries };
            show(group, group.entries);
        }
    });
}

void ReviewModel::changeLayout(const std::function<void()> &change)
{
    Q_EMIT layoutAboutToBeChanged();
    const QModelIndexList before = persistentIndexList();
    QList<std::pair<Group *, int>> subjects;
    for (const QModelIndex &index : before)
        subjects.emplace_back(m_rows[index.internalPointer() ? index.parent().row() : index.row()],
                              idAt(index));

    change();
    m_rows.clear();
    for (Group &group : m_groups) {
        if (!group.shown.isEmpty())
            m_rows.append(&group);
    }
    std::sort(m_rows.begin(), m_rows.end(), [](const Group *a, const Group *b) {
        return a->section != b->section ? a->section < b->section
                                        : ReadiumMime::FormatGroup::comesBefore(a->type, b->type);
    });

    QModelIndexList after;
    for (const auto &[group, id] : std::as_const(subjects)) {
        const auto row = int(id < 0 ? m_rows.indexOf(group) : group->shown.indexOf(id));
        after.append(row < 0 ? QModelIndex() : createIndex(row, 0, id < 0 ? nullptr : group));
    }
    changePersistentIndexList(before, after);
    Q_EMIT layoutChanged();
    Q_EMIT contentChanged();
}

void ReviewModel::compareWithShelf(int id)
{
    Entry &entry = m_entries[size_t(id)];
    const bool isOnShelf = m_shelf->inventory.hasDigest(entry.sha256);
    if (std::exchange(entry.isOnShelf, isOnShelf) != isOnShelf)
        entry.isTicked = !isOnShelf && entry.admission.isBook();
    if (entry.sha256.isEmpty() && !entry.item.path.isEmpty()
        && m_shelf->inventory.hasSize(entry.inspection.size())
        && !std::exchange(entry.isHashAsked, true))
        m_describer.hash(id, entry);
}

void ReviewModel::setShelf(const SnapshotPtr &shelf)
{
    m_shelf = shelf;
    for (int id = 0; id < std::ssize(m_entries); ++id)
        compareWithShelf(id);
    announceChanges();
}

void ReviewModel::noteResults(const QList<ImportResult> &results)
{
    QHash<QString, QString> digests;
    for (const ImportResult &result : results)
        digests.insert(result.item.path, result.sha256);
    for (Entry &entry : m_entries) {
        if (const QString sha256 = digests.value(entry.item.path); !sha256.isEmpty())
            entry.sha256 = sha256;
    }
}

void ReviewModel::takeFindings(const QList<Describer::Finding> &findings)
{
    if (findings.isEmpty())
        return;
    for (const Describer::Finding &finding : findings) {
        Entry &entry = m_entries[size_t(finding.entry)];
        if (finding.description && !entry.isDescribed)
            entry.describe(*finding.description);
        if (!finding.sha256.isEmpty()) {
            entry.sha256 = finding.sha256;
            compareWithShelf(finding.entry);
        }
    }
    announceChanges();
    const bool dependsOnWords =
            !m_search.isEmpty() || m_order == Order::Title || m_order == Order::Author;
    if (dependsOnWords && !m_rearrangeTimer.isActive())
        m_rearrangeTimer.start();
}

void ReviewModel::setAllTicked(bool isTicked)
{
    for (const Group *group : std::as_const(m_rows)) {
        for (const int id : group->shown)
            m_entries[size_t(id)].isTicked = isTicked && group->section == Section::Books;
    }
    announceChanges();
}

int ReviewModel::count(Section section) const
{
    int sum = 0;
    for (const Group *group : m_rows)
        sum += group->section == section ? int(group->shown.size()) : 0;
    return sum;
}

int ReviewModel::tickedCount() const
{
    int sum = 0;
    for (const Group *group : m_rows)
        sum += group->ticked;
    return sum;
}

QList<ImportItem> ReviewModel::tickedItems() const
{
    QList<ImportItem> items;
    for (const Group *group : m_rows) {
        for (const int id : group->shown) {
            if (m_entries[size_t(id)].isTicked)
                items.append(m_entries[size_t(id)].item);
        }
    }
    return items;
}

} // namespace Importer
