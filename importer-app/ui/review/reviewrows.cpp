// ReviewModel as a view sees it. The internal id of an index names its parent: 0 for a group's
// row, an odd number for an entry's, and an even one for a part's.

#include "entrywords.h"
#include "reviewmodel.h"
#include "trees/names.h"
#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>
#include <ReadiumMime/Text>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

quintptr inGroup(int number)
{
    return 2 * quintptr(number) + 1;
}

quintptr inEntry(int id)
{
    return 2 * quintptr(id) + 2;
}

bool isEntryRow(const QModelIndex &index)
{
    return index.internalId() % 2 == 1;
}

bool isPartRow(const QModelIndex &index)
{
    return index.internalId() != 0 && !isEntryRow(index);
}

QVariant partData(const BookPart &part, int role)
{
    const QString extent = part.duration > 0 ? durationText(part.duration) : sizeText(part.size);
    switch (role) {
    case Qt::DisplayRole:
        return EntryWords::titleOf(part);
    case ReviewModel::SubtitleRole:
        return QStringList(extent);
    case Qt::AccessibleTextRole:
        return QString(EntryWords::titleOf(part) + ", "_L1 + extent);
    case Qt::ToolTipRole:
        return plainToolTip((QStringList(part.path) + part.entries).join(u'/'));
    default:
        return {};
    }
}

} // namespace

const ReviewModel::Group *ReviewModel::groupAt(const QModelIndex &index) const
{
    return index.isValid() && index.internalId() == 0 ? m_rows.value(index.row()) : nullptr;
}

int ReviewModel::idAt(const QModelIndex &index) const
{
    if (isEntryRow(index))
        return m_groups[index.internalId() / 2].shown.value(index.row(), -1);
    return int(index.internalId() / 2) - 1;
}

const BookPart *ReviewModel::partAt(const QModelIndex &index) const
{
    return isPartRow(index) ? &m_store.at(idAt(index)).candidate->parts.at(index.row()) : nullptr;
}

QModelIndex ReviewModel::indexOf(int id) const
{
    const RowPosition position =
            id >= 0 && id < std::ssize(m_positions) ? m_positions[size_t(id)] : RowPosition();
    if (position.row < 0 || position.group->row < 0)
        return {};
    return createIndex(position.row, 0, inGroup(position.group->number));
}

QModelIndex ReviewModel::index(int row, int column, const QModelIndex &parent) const
{
    if (row < 0 || row >= rowCount(parent) || column != 0)
        return {};
    if (!parent.isValid())
        return createIndex(row, 0, quintptr(0));
    const Group *group = groupAt(parent);
    return createIndex(row, 0, group ? inGroup(group->number) : inEntry(idAt(parent)));
}

QModelIndex ReviewModel::parent(const QModelIndex &child) const
{
    if (isEntryRow(child))
        return index(m_groups[child.internalId() / 2].row, 0);
    return indexOf(idAt(child));
}

int ReviewModel::rowCount(const QModelIndex &parent) const
{
    if (!parent.isValid())
        return int(m_rows.size());
    if (const Group *group = groupAt(parent))
        return int(group->shown.size());
    const int id = isEntryRow(parent) ? idAt(parent) : -1;
    return id >= 0 && m_store.at(id).hasParts() ? int(m_store.at(id).candidate->parts.size()) : 0;
}

bool ReviewModel::hasChildren(const QModelIndex &parent) const
{
    return rowCount(parent) > 0;
}

Qt::ItemFlags ReviewModel::flags(const QModelIndex &index) const
{
    if (!index.isValid())
        return {};
    Qt::ItemFlags result = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    if (const Group *group = groupAt(index))
        return result.setFlag(Qt::ItemIsUserCheckable, group->ofShown.books > 0);
    const int id = isEntryRow(index) ? idAt(index) : -1;
    result.setFlag(Qt::ItemIsUserCheckable, id >= 0 && m_store.at(id).isBook());
    return result.setFlag(Qt::ItemNeverHasChildren, id < 0 || !m_store.at(id).hasParts());
}

QVariant ReviewModel::groupData(const Group &group, int role) const
{
    const auto count = int(group.shown.size());
    switch (role) {
    case Qt::DisplayRole: {
        QString format = group.heading;
        if (!group.project.isEmpty()) {
            //: %1 is a word such as Sounds or Figures, and %2 the name of a folder.
            format = tr("%1 in “%2”")
                             .arg(format,
                                  ReadiumMime::escapeControlCharacters(
                                          readableName(lastNameOf(group.project))));
        } else if (format.isEmpty() && group.section != Section::Attention) {
            format = ReadiumMime::FormatGroup::titleOf(group.type);
        }
        const QString section = EntryWords::titleOf(group.section);
        if (format.isEmpty() || section.isEmpty())
            return QString(section + format);
        //: %1 is Offered or Other files, and %2 is a format.
        return tr("%1: %2").arg(section, format);
    }
    case SubtitleRole: {
        QStringList phrases(group.section == Section::Books ? tr("%Ln book(s)", nullptr, count)
                                    : group.section == Section::Offered
                                    ? tr("%Ln item(s)", nullptr, count)
                                    : tr("%Ln file(s)", nullptr, count));
        if (group.ofShown.size > 0)
            phrases.append(sizeText(group.ofShown.size));
        return phrases;
    }
    case Qt::AccessibleTextRole:
        return (QStringList(groupData(group, Qt::DisplayRole).toString())
                + groupData(group, SubtitleRole).toStringList())
                .join(", "_L1);
    case Qt::CheckStateRole:
        return group.ofShown.checkState();
    default:
        return {};
    }
}

QVariant ReviewModel::entryData(int id, int role) const
{
    const Entry &entry = m_store.at(id);
    const EntryWords words(m_store, id);
    switch (role) {
    case Qt::DisplayRole:
        return entry.description.title;
    case SubtitleRole:
        return words.subtitle();
    case Qt::ToolTipRole:
        return plainToolTip(entry.description.title + u'\n' + joinWithDots(words.subtitle()));
    case Qt::AccessibleTextRole: {
        QStringList phrases = QStringList(entry.description.title) + words.subtitle();
        for (const Badge &badge : words.badges())
            phrases.append(badge.text);
        return phrases.join(", "_L1);
    }
    case Qt::CheckStateRole:
        return Tally{ 1, entry.isBook() ? 1 : 0, entry.isTicked ? 1 : 0 }.checkState();
    default:
        return {};
    }
}

QVariant ReviewModel::data(const QModelIndex &index, int role) const
{
    if (const Group *group = groupAt(index))
        return groupData(*group, role);
    if (const BookPart *part = partAt(index))
        return partData(*part, role);
    const int id = idAt(index);
    return id < 0 ? QVariant() : entryData(id, role);
}

bool ReviewModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    const bool isTicked = value.toInt() != Qt::Unchecked;
    if (const Group *group = groupAt(index))
        setTicked({ .section = group->section, .number = group->number }, isTicked);
    else
        m_store.setTicked({ idAt(index) }, isTicked);
    return true;
}

void ReviewModel::announceChanges()
{
    recount();
    for (int row = 0; row < rowCount(); ++row) {
        const QModelIndex group = index(row, 0);
        Q_EMIT dataChanged(group, group);
        Q_EMIT dataChanged(index(0, 0, group), index(rowCount(group) - 1, 0, group));
    }
    Q_EMIT contentChanged();
}

} // namespace Importer
