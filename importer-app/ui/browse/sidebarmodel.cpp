#include "sidebarmodel.h"

#include "ui/common/sidebardelegate.h"
#include "ui/common/words.h"

#include <QtGui/QFont>

namespace Importer {

void ShelfSidebarModel::show(const SnapshotPtr &shelf, const QSet<qint64> &missing)
{
    using Kind = ShelfFilter::Kind;
    QList<bool> isMissing(shelf->works.size(), false);
    for (const qint64 id : missing) {
        if (const int work = shelf->workOfBook.value(id, -1); work >= 0)
            isMissing[work] = true;
    }
    Q_EMIT layoutAboutToBeChanged();
    const QModelIndexList before = persistentIndexList();
    QList<ShelfFilter> parts;
    for (const QModelIndex &row : before)
        parts.append(filterAt(row));
    m_shelf = shelf;
    m_top = { { Kind::All, tr("All books"), {}, shelf->works.size() } };
    if (const qsizetype count = isMissing.count(true); count > 0)
        m_top.append({ Kind::Missing, tr("Missing files"), {}, count });
    for (const auto &[kind, title] :
         { std::pair(Kind::Format, tr("Formats")), std::pair(Kind::Author, tr("Authors")),
           std::pair(Kind::Series, tr("Book series")), std::pair(Kind::Tag, tr("Tags")),
           std::pair(Kind::Rating, tr("Ratings")), std::pair(Kind::Import, tr("Imports")) }) {
        if (const QList<ShelfGroup> groups = shelf->groups.value(kind); !groups.isEmpty())
            m_top.append({ kind, title, groups });
    }
    for (qsizetype place = 0; place < before.size(); ++place)
        changePersistentIndex(before[place], indexOf(parts[place]));
    Q_EMIT layoutChanged();
}

const ShelfSidebarModel::TopRow &ShelfSidebarModel::topOf(const QModelIndex &index) const
{
    return m_top[index.internalId() == 0 ? index.row() : qsizetype(index.internalId() - 1)];
}

ShelfFilter ShelfSidebarModel::filterAt(const QModelIndex &index) const
{
    if (!index.isValid())
        return {};
    const TopRow &top = topOf(index);
    return { top.kind, index.internalId() == 0 ? QString() : top.groups[index.row()].key };
}

QModelIndex ShelfSidebarModel::indexOf(const ShelfFilter &filter) const
{
    const auto top = std::ranges::find(m_top, filter.kind, &TopRow::kind);
    if (top == m_top.end())
        return {};
    const QModelIndex row = index(int(top - m_top.begin()), 0);
    return filter.key.isEmpty() ? row : index(m_shelf->placeOf(filter), 0, row);
}

QModelIndex ShelfSidebarModel::index(int row, int column, const QModelIndex &parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, quintptr(parent.row()) + 1)
                                         : QModelIndex();
}

QModelIndex ShelfSidebarModel::parent(const QModelIndex &index) const
{
    return index.internalId() == 0 ? QModelIndex()
                                   : createIndex(int(index.internalId() - 1), 0, quintptr(0));
}

int ShelfSidebarModel::rowCount(const QModelIndex &parent) const
{
    if (!parent.isValid())
        return int(m_top.size());
    return parent.internalId() == 0 ? int(topOf(parent).groups.size()) : 0;
}

QVariant ShelfSidebarModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const TopRow &top = topOf(index);
    const bool isTop = index.internalId() == 0;
    const QString &title = isTop ? top.title : top.groups[index.row()].title;
    const int count = int(isTop ? top.count : top.groups[index.row()].works.size());
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return title;
    case Qt::ToolTipRole:
        return isTop ? QVariant() : plainToolTip(title);
    case Qt::AccessibleDescriptionRole:
        return count < 0 ? QVariant() : tr("%Ln book(s)", nullptr, count);
    case SidebarDelegate::CountRole:
        return count < 0 ? QVariant() : count;
    case Qt::FontRole: {
        QFont font;
        font.setBold(isTop);
        return font;
    }
    default:
        return {};
    }
}

Qt::ItemFlags ShelfSidebarModel::flags(const QModelIndex &index) const
{
    if (!index.isValid())
        return {};
    if (index.internalId() == 0)
        return topOf(index).groups.isEmpty()
                ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemNeverHasChildren
                : Qt::ItemIsEnabled;
    using Kind = ShelfFilter::Kind;
    const Kind kind = topOf(index).kind;
    const bool isName = kind == Kind::Author || kind == Kind::Series || kind == Kind::Tag;
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemNeverHasChildren
            | (isName ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool ShelfSidebarModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    const QString name = value.toString().simplified();
    if (role == Qt::EditRole && flags(index).testFlag(Qt::ItemIsEditable) && !name.isEmpty()
        && name != index.data().toString())
        Q_EMIT renameRequested(filterAt(index), name);
    return false;
}

} // namespace Importer
