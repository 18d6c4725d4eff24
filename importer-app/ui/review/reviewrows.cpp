// ReviewModel as a view sees it. An entry's index points to its group, and a group's to nothing.

#include "reviewmodel.h"
#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>

using namespace Qt::StringLiterals;

namespace Importer {

int ReviewModel::idAt(const QModelIndex &index) const
{
    const auto *group = static_cast<const Group *>(index.internalPointer());
    return group && index.model() == this ? group->shown.value(index.row(), -1) : -1;
}

const ReviewModel::Group *ReviewModel::groupAt(const QModelIndex &index) const
{
    return index.isValid() && !index.internalPointer() ? m_rows.value(index.row()) : nullptr;
}

const Entry *ReviewModel::entryAt(const QModelIndex &index) const
{
    const int id = idAt(index);
    return id < 0 ? nullptr : &m_entries[size_t(id)];
}

QModelIndex ReviewModel::firstGroupOf(Section section) const
{
    const auto found = std::ranges::find(m_rows, section, &Group::section);
    return index(int(found - m_rows.begin()), 0);
}

std::function<QImage()> ReviewModel::coverReader(const QModelIndex &index)
{
    return m_describer.coverReader(idAt(index), *entryAt(index));
}

QModelIndex ReviewModel::index(int row, int column, const QModelIndex &parent) const
{
    if (row < 0 || row >= rowCount(parent) || column != 0)
        return {};
    return createIndex(row, 0, groupAt(parent));
}

QModelIndex ReviewModel::parent(const QModelIndex &child) const
{
    auto *group = static_cast<Group *>(child.internalPointer());
    return group ? createIndex(int(m_rows.indexOf(group)), 0) : QModelIndex();
}

int ReviewModel::rowCount(const QModelIndex &parent) const
{
    const Group *group = groupAt(parent);
    return int(group ? group->shown.size() : parent.isValid() ? 0 : m_rows.size());
}

bool ReviewModel::hasChildren(const QModelIndex &parent) const
{
    return rowCount(parent) > 0;
}

Qt::ItemFlags ReviewModel::flags(const QModelIndex &index) const
{
    if (!index.isValid())
        return {};
    const auto *parent = static_cast<const Group *>(index.internalPointer());
    const Group *group = parent ? parent : groupAt(index);
    Qt::ItemFlags result = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    result.setFlag(Qt::ItemIsUserCheckable, group && group->section == Section::Books);
    result.setFlag(Qt::ItemNeverHasChildren, parent != nullptr);
    return result;
}

QVariant ReviewModel::groupData(const Group &group, int role) const
{
    switch (role) {
    case Qt::DisplayRole:
        if (group.section == Section::Books)
            return ReadiumMime::FormatGroup::titleOf(group.type);
        return group.section == Section::Attention ? tr("Needs attention") : tr("Not publications");
    case SubtitleRole:
        return dotted(
                { tr("%Ln file(s)", nullptr, int(group.shown.size())), sizeText(group.size) });
    case Qt::AccessibleTextRole:
        return dotted({ groupData(group, Qt::DisplayRole).toString(),
                        groupData(group, SubtitleRole).toString() });
    case Qt::CheckStateRole:
        if (group.section != Section::Books)
            return {};
        if (group.ticked == 0)
            return Qt::Unchecked;
        return group.ticked == group.shown.size() ? Qt::Checked : Qt::PartiallyChecked;
    default:
        return {};
    }
}

QVariant ReviewModel::data(const QModelIndex &index, int role) const
{
    if (const Group *group = groupAt(index))
        return groupData(*group, role);
    const Entry *entry = entryAt(index);
    if (!entry)
        return {};
    switch (role) {
    case Qt::DisplayRole:
        return entry->description.title;
    case SubtitleRole:
        return entry->subtitle();
    case Qt::ToolTipRole:
        return plainToolTip(entry->description.title + u'\n' + entry->subtitle());
    case Qt::AccessibleTextRole: {
        QStringList parts = { entry->description.title, entry->subtitle() };
        for (const Badge &badge : entry->badges())
            parts.append(badge.text);
        return parts.join(", "_L1);
    }
    case Qt::CheckStateRole:
        if (!entry->admission.isBook())
            return {};
        return entry->isTicked ? Qt::Checked : Qt::Unchecked;
    default:
        return {};
    }
}

bool ReviewModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    const Group *group = groupAt(index);
    for (const int id : group ? group->shown : QList{ idAt(index) })
        m_entries[size_t(id)].isTicked = value.toInt() != Qt::Unchecked;
    announceChanges();
    return true;
}

void ReviewModel::announceChanges()
{
    for (Group *group : std::as_const(m_rows)) {
        group->ticked = int(std::ranges::count_if(std::as_const(group->shown), [this](int id) {
            return m_entries[size_t(id)].isTicked;
        }));
    }
    for (int row = 0; row < rowCount(); ++row) {
        const QModelIndex group = index(row, 0);
        Q_EMIT dataChanged(group, group);
        Q_EMIT dataChanged(index(0, 0, group), index(rowCount(group) - 1, 0, group));
    }
    Q_EMIT contentChanged();
}

} // namespace Importer
