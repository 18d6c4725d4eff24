// The groups and their order. reviewrows.cpp presents them to a view.

#include "reviewmodel.h"

#include <ReadiumMime/FormatGroup>

namespace Importer {

bool ReviewModel::Filter::takes(const Group &group) const
{
    return (!section || *section == group.section) && (!type || *type == group.type)
            && (!number || *number == group.number);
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
    // A view lays out all its rows for each batch, so batches that follow closely are joined.
    m_arrivalTimer.setSingleShot(true);
    m_arrivalTimer.setInterval(100);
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
        const bool dependsOnWords =
                !m_search.isEmpty() || m_order == Order::Title || m_order == Order::Author;
        if (dependsOnWords && !m_rearrangeTimer.isActive())
            m_rearrangeTimer.start();
    });
}

bool ReviewModel::isDescribed() const
{
    return m_store.isDescribed() && isSeated();
}

void ReviewModel::clear()
{
    beginResetModel();
    m_arrivalTimer.stop();
    m_rows.clear();
    m_sorted.clear();
    m_groups.clear();
    m_seats.clear();
    m_store.clear();
    m_filter = {};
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
    return found != m_groups.end()
            ? *found
            : m_groups.emplace_back(Group{ section, type, heading, project, int(m_groups.size()) });
}

void ReviewModel::takeArrivals()
{
    if (isSeated())
        return;
    changeLayout([this] { seatNewcomers(); });
    m_arrivalTimer.start();
}

void ReviewModel::seatNewcomers()
{
    QHash<Group *, QList<int>> added;
    for (auto id = int(m_seats.size()); id < m_store.size(); ++id) {
        const Entry &entry = m_store.at(id);
        const Seat &seat = m_seats.emplace_back(Seat{ entry.isGone ? nullptr : &groupFor(entry) });
        if (seat.group)
            added[seat.group].append(id);
    }
    for (const auto &[group, ids] : added.asKeyValueRange())
        show(*group, ids);
}

void ReviewModel::rearrange()
{
    m_rearrangeTimer.stop();
    changeLayout([this] {
        std::vector<QList<int>> members;
        for (int id = 0; id < std::ssize(m_seats); ++id) {
            const Entry &entry = m_store.at(id);
            Seat &seat = m_seats[size_t(id)];
            seat.row = -1;
            if (entry.isGone)
                continue;
            if (seat.group->section != entry.section())
                seat.group = &groupFor(entry);
            members.resize(m_groups.size());
            members[size_t(seat.group->number)].append(id);
        }
        members.resize(m_groups.size());
        for (Group &group : m_groups) {
            group = { group.section, group.type, group.heading, group.project, group.number };
            show(group, members[size_t(group.number)]);
        }
        seatNewcomers();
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

void ReviewModel::show(Group &group, const QList<int> &ids)
{
    group.entries += int(ids.size());
    std::vector<Place> places;
    for (const int id : ids) {
        const Entry &entry = m_store.at(id);
        if (!m_search.matches(entry.wordsKey))
            continue;
        places.push_back(placeOf(id));
        group.size += std::max<qint64>(0, entry.size);
        group.books += entry.isBook() ? 1 : 0;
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
    for (int row = 0; const int id : std::as_const(group.shown))
        m_seats[size_t(id)].row = row++;
}

void ReviewModel::changeLayout(const std::function<void()> &change)
{
    Q_EMIT layoutAboutToBeChanged();
    const QModelIndexList before = persistentIndexList();
    QList<std::pair<const Group *, int>> subjects;
    for (const QModelIndex &index : before)
        subjects.emplace_back(groupAt(index), idAt(index));

    change();
    countTicks();
    m_sorted.clear();
    for (Group &group : m_groups) {
        group.row = -1;
        if (group.entries > 0)
            m_sorted.append(&group);
    }
    std::sort(m_sorted.begin(), m_sorted.end(), [](const Group *a, const Group *b) {
        if (a->section != b->section || a->heading != b->heading || a->project != b->project)
            return std::tie(a->section, a->project, a->heading)
                    < std::tie(b->section, b->project, b->heading);
        return ReadiumMime::FormatGroup::comesBefore(a->type, b->type);
    });
    if (std::ranges::none_of(m_sorted, [this](const Group *one) { return m_filter.takes(*one); }))
        m_filter = {};
    m_rows.clear();
    for (Group *group : std::as_const(m_sorted)) {
        if (!group->shown.isEmpty() && m_filter.takes(*group)) {
            group->row = int(m_rows.size());
            m_rows.append(group);
        }
    }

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

void ReviewModel::countTicks()
{
    for (Group &group : m_groups)
        group.ticked = 0;
    for (int id = 0; const Seat &seat : m_seats) {
        if (m_store.at(id++).isTicked && seat.row >= 0)
            ++seat.group->ticked;
    }
}

void ReviewModel::setTicked(const Filter &filter, bool isTicked)
{
    QList<int> ids;
    QList<int> fresh;
    for (const Group *group : std::as_const(m_sorted)) {
        if (!filter.takes(*group)
            || (isTicked && !filter.section && group->section != Section::Books))
            continue;
        ids += group->shown;
        std::ranges::copy_if(group->shown, std::back_inserter(fresh), [this](int id) {
            const Entry &entry = m_store.at(id);
            return entry.isBook() && !entry.isTicked && !entry.isRedundant();
        });
    }
    m_store.setTicked(isTicked && !fresh.isEmpty() ? fresh : ids, isTicked);
}

QList<const ReviewModel::Group *> ReviewModel::groups() const
{
    return { m_sorted.cbegin(), m_sorted.cend() };
}

ReviewModel::Tally ReviewModel::tally(const Filter &filter) const
{
    Tally sum;
    for (const Group *group : m_sorted) {
        if (filter.takes(*group)) {
            sum.entries += int(group->shown.size());
            sum.books += group->books;
            sum.ticked += group->ticked;
        }
    }
    return sum;
}

QList<int> ReviewModel::tickedIds() const
{
    QList<int> ids;
    for (const Group *group : m_sorted) {
        std::ranges::copy_if(group->shown, std::back_inserter(ids),
                             [this](int id) { return m_store.at(id).isTicked; });
    }
    return ids;
}

} // namespace Importer
