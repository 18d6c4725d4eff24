// The groups and their order. reviewrows.cpp presents them to a view.

#include "reviewmodel.h"

#include "entrywords.h"
#include "trees/kinds.h"

#include <ReadiumMime/FormatGroup>

#include <bit>

namespace Importer {
namespace {

ReviewModel::Family familyOf(const ReadiumMime::MediaType &type)
{
    using ReadiumMime::MediaType;
    if (isComicArchive(type) || type == MediaType::divina() || type == MediaType::divinaManifest())
        return ReviewModel::Family::Comics;
    const bool isAudio = type.isAudio() || type.toString().contains(u"audio")
            || type == MediaType::zab() || type == MediaType::lpf() || type == MediaType::daisy();
    return isAudio ? ReviewModel::Family::Audio : ReviewModel::Family::Books;
}

} // namespace

bool ReviewModel::Filter::takes(const Group &group) const
{
    return (!section || *section == group.section) && (!family || *family == group.family)
            && (!type || *type == group.type) && (!heading || *heading == group.heading)
            && (!number || *number == group.number);
}

ReviewModel::Tally &ReviewModel::Tally::operator+=(const Tally &more)
{
    *this = { entries + more.entries, books + more.books, ticked + more.ticked, size + more.size };
    return *this;
}

QVariant ReviewModel::Tally::checkState() const
{
    if (books == 0)
        return {};
    if (ticked == 0)
        return Qt::Unchecked;
    return ticked == books ? Qt::Checked : Qt::PartiallyChecked;
}

ReviewModel::ReviewModel(QObject *parent) : QAbstractItemModel(parent)
{
    // A view lays out all its rows for each batch, so batches that follow closely are joined, and
    // the more so the longer the list is.
    m_arrivalTimer.setSingleShot(true);
    m_arrivalTimer.callOnTimeout(this, &ReviewModel::takeArrivals);
    m_rearrangeTimer.setSingleShot(true);
    m_rearrangeTimer.setInterval(400);
    m_rearrangeTimer.callOnTimeout(this, &ReviewModel::rearrange);

    connect(&m_store, &EntryStore::added, this, [this] {
        if (!m_arrivalTimer.isActive())
            takeArrivals();
    });
    connect(&m_store, &EntryStore::regrouped, this, &ReviewModel::rearrange);
    connect(&m_store, &EntryStore::changed, this, &ReviewModel::announceChanges);
    connect(&m_store, &EntryStore::wordsChanged, this, [this] {
        const bool dependsOnWords = !m_search.isEmpty() || m_filter.trait || m_order == Order::Title
                || m_order == Order::Author;
        if (dependsOnWords && !m_rearrangeTimer.isActive())
            m_rearrangeTimer.start();
    });
}

bool ReviewModel::isDescribed() const
{
    return m_store.isDescribed() && isFullyGrouped();
}

void ReviewModel::clear()
{
    beginResetModel();
    m_arrivalTimer.stop();
    m_rows.clear();
    m_sorted.clear();
    m_groups.clear();
    m_positions.clear();
    m_store.clear();
    m_filter = {};
    recount();
    endResetModel();
    Q_EMIT contentChanged();
}

void ReviewModel::setSearch(const QString &query)
{
    m_search = Search(query);
    rearrange();
}

void ReviewModel::setFilter(const Filter &filter)
{
    if (filter != m_filter)
        changeLayout([&] { m_filter = filter; });
}

void ReviewModel::setOrder(Order order)
{
    m_order = order;
    rearrange();
}

ReviewModel::Group &ReviewModel::groupFor(const Entry &entry)
{
    const Section section = entry.section();
    const Candidate &candidate = *entry.candidate;
    const QString heading = candidate.decision.heading();
    const QString project = heading.isEmpty() ? QString() : candidate.facts.surroundings.root;
    const bool hasType = section != Section::Attention && heading.isEmpty();
    const ReadiumMime::MediaType type = hasType ? candidate.mediaType : ReadiumMime::MediaType();
    const auto found = std::ranges::find_if(m_groups, [&](const Group &group) {
        return group.section == section && group.type == type && group.heading == heading
                && group.project == project;
    });
    if (found != m_groups.end())
        return *found;
    const Family family = section == Section::Books ? familyOf(type) : Family::Books;
    return m_groups.emplace_back(
            Group{ section, family, type, heading, project, int(m_groups.size()) });
}

void ReviewModel::takeArrivals()
{
    if (isFullyGrouped())
        return;
    changeLayout([this] { groupNewcomers(); });
    m_arrivalTimer.start(std::clamp(m_store.size() / 20, 100, 500));
}

void ReviewModel::groupNewcomers()
{
    QHash<Group *, QList<int>> added;
    for (auto id = int(m_positions.size()); id < m_store.size(); ++id) {
        const Entry &entry = m_store.at(id);
        const RowPosition &position =
                m_positions.emplace_back(RowPosition{ entry.isGone ? nullptr : &groupFor(entry) });
        if (position.group)
            added[position.group].append(id);
    }
    for (const auto &[group, ids] : added.asKeyValueRange())
        show(*group, ids);
}

void ReviewModel::rearrange()
{
    m_rearrangeTimer.stop();
    changeLayout([this] {
        std::vector<QList<int>> members;
        for (int id = 0; id < std::ssize(m_positions); ++id) {
            const Entry &entry = m_store.at(id);
            RowPosition &position = m_positions[size_t(id)];
            position = { position.group };
            if (entry.isGone)
                continue;
            if (!position.group || position.group->section != entry.section())
                position.group = &groupFor(entry);
            members.resize(m_groups.size());
            members[size_t(position.group->number)].append(id);
        }
        members.resize(m_groups.size());
        for (Group &group : m_groups) {
            group.entries = 0;
            group.found.clear();
            show(group, members[size_t(group.number)]);
        }
        groupNewcomers();
    });
}

ReviewModel::Place ReviewModel::placeOf(int id) const
{
    const auto letters = [](const QString &key) {
        return std::u16string_view(QStringView(key).utf16(), size_t(key.size()));
    };
    const Entry &entry = m_store.at(id);
    Place place = { .id = id };
    if (m_order == Order::Size)
        place.smallness = -entry.size;
    if (m_order == Order::Author) {
        place.lacksAuthor = entry.authorKey.isEmpty();
        place.author = letters(entry.authorKey);
    }
    if (m_order == Order::Title || m_order == Order::Author)
        place.name = letters(entry.titleKey);
    else if (entry.candidate->remote.catalogueUrl.isEmpty()) // A catalogue has an order of its own.
        place.name = letters(entry.nameKey);
    return place;
}

bool ReviewModel::matchesSearch(const Entry &entry)
{
    if (m_search.matches(entry.wordsKey))
        return true;
    const Traits traits = entry.traits();
    if (!m_badgeKeys.contains(traits.to_ulong())) {
        QString words;
        for (const Trait badge : { Trait::Duplicate, Trait::Protected, Trait::WrongExtension }) {
            if (traits[size_t(badge)])
                words += u' ' + folded(EntryWords::titleOf(badge));
        }
        m_badgeKeys.insert(traits.to_ulong(), words);
    }
    const QString badges = m_badgeKeys.value(traits.to_ulong());
    return !badges.isEmpty() && m_search.matches(entry.wordsKey + badges);
}

void ReviewModel::show(Group &group, const QList<int> &ids)
{
    group.entries += int(ids.size());
    std::vector<Place> places;
    for (const int id : ids) {
        m_positions[size_t(id)].isFound = matchesSearch(m_store.at(id));
        if (m_positions[size_t(id)].isFound)
            places.push_back(placeOf(id));
    }
    std::sort(places.begin(), places.end());

    // A batch is small beside the group, so each newcomer searches for its row.
    QList<int> merged;
    merged.reserve(group.found.size() + qsizetype(places.size()));
    auto rest = group.found.cbegin();
    for (const Place &place : places) {
        const auto next = std::partition_point(rest, group.found.cend(),
                                               [&](int id) { return placeOf(id) < place; });
        std::copy(std::exchange(rest, next), next, std::back_inserter(merged));
        merged.append(place.id);
    }
    std::copy(rest, group.found.cend(), std::back_inserter(merged));
    group.found = std::move(merged);
}

void ReviewModel::applyFilter()
{
    if (std::ranges::none_of(m_sorted, [this](const Group *one) { return m_filter.takes(*one); }))
        m_filter = {};
    m_rows.clear();
    for (Group &group : m_groups) {
        group.shown.clear();
        for (const int id : std::as_const(group.found)) {
            const bool isShown = !m_filter.trait || m_store.at(id).has(*m_filter.trait);
            m_positions[size_t(id)].row = isShown ? int(group.shown.size()) : -1;
            if (isShown)
                group.shown.append(id);
        }
    }
    for (Group *group : std::as_const(m_sorted)) {
        if (!group->shown.isEmpty() && m_filter.takes(*group)) {
            group->row = int(m_rows.size());
            m_rows.append(group);
        }
    }
}

void ReviewModel::changeLayout(const std::function<void()> &change)
{
    Q_EMIT layoutAboutToBeChanged();
    const QModelIndexList before = persistentIndexList();
    QList<std::pair<const Group *, int>> subjects;
    for (const QModelIndex &index : before)
        subjects.emplace_back(groupAt(index), idAt(index));

    change();
    m_sorted.clear();
    for (Group &group : m_groups) {
        group.row = -1;
        if (group.entries > 0)
            m_sorted.append(&group);
    }
    std::sort(m_sorted.begin(), m_sorted.end(), [](const Group *a, const Group *b) {
        const auto rank = [](const Group *of) {
            return std::tie(of->section, of->family, of->project, of->heading);
        };
        return rank(a) != rank(b) ? rank(a) < rank(b)
                                  : ReadiumMime::FormatGroup::comesBefore(a->type, b->type);
    });
    applyFilter();
    recount();

    QModelIndexList after;
    for (const auto &[group, id] : std::as_const(subjects)) {
        const QModelIndex &old = before.at(after.size());
        const QModelIndex moved = group ? index(group->row, 0) : indexOf(id);
        after.append(partAt(old) && moved.isValid() ? old : moved);
    }
    changePersistentIndexList(before, after);
    Q_EMIT layoutChanged();
    Q_EMIT contentChanged();
}

void ReviewModel::recount()
{
    for (Group &group : m_groups)
        group.ofFound = group.ofShown = {};
    m_traitTallies = {};
    m_tickedWorks = 0;
    std::vector<bool> isCounted(m_store.workLimit());
    for (int id = 0; const RowPosition &position : m_positions) {
        const Entry &entry = m_store.at(id++);
        if (!position.isFound)
            continue;
        const Tally one = { 1, entry.isBook(), entry.isTicked, std::max<qint64>(0, entry.size) };
        position.group->ofFound += one;
        if (position.row >= 0)
            position.group->ofShown += one;
        for (ulong traits = entry.traits().to_ulong(); traits != 0; traits &= traits - 1)
            m_traitTallies.at(size_t(std::countr_zero(traits))) += one;
        if (entry.isTicked && (entry.work < 0 || !isCounted[size_t(entry.work)])) {
            ++m_tickedWorks;
            if (entry.work >= 0)
                isCounted[size_t(entry.work)] = true;
        }
    }
}

void ReviewModel::setTicked(const Filter &filter, bool isTicked)
{
    QList<int> ids;
    for (const Group *group : std::as_const(m_sorted)) {
        if (filter.takes(*group)
            && (!isTicked || filter.section || group->section == Section::Books))
            ids += filter.number ? group->shown : group->found;
    }
    if (filter.trait)
        ids.removeIf([&](int id) { return !m_store.at(id).has(*filter.trait); });
    QList<int> fresh = ids;
    fresh.removeIf([this](int id) {
        const Entry &entry = m_store.at(id);
        return !entry.isBook() || entry.isTicked || entry.isRedundant();
    });
    m_store.setTicked(isTicked && !fresh.isEmpty() ? fresh : ids, isTicked);
}

QList<const ReviewModel::Group *> ReviewModel::groups() const
{
    return { m_sorted.cbegin(), m_sorted.cend() };
}

ReviewModel::Tally ReviewModel::tally(const Filter &filter) const
{
    if (filter.trait)
        return m_traitTallies.at(size_t(*filter.trait));
    Tally sum;
    for (const Group *group : m_sorted) {
        if (filter.takes(*group))
            sum += group->ofFound;
    }
    return sum;
}

int ReviewModel::firstWith(Trait trait) const
{
    for (const Group *group : m_sorted) {
        for (const int id : group->found) {
            if (m_store.at(id).has(trait))
                return id;
        }
    }
    return -1;
}

QList<int> ReviewModel::tickedIds() const
{
    QList<int> ids;
    for (const Group *group : m_sorted) {
        std::ranges::copy_if(group->found, std::back_inserter(ids),
                             [this](int id) { return m_store.at(id).isTicked; });
    }
    return ids;
}

} // namespace Importer
