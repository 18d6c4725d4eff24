#include "shelfmodel.h"

#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>

#include <QtCore/QMimeData>

using namespace Qt::StringLiterals;
using ReadiumMime::FormatGroup;

namespace Importer {

void ShelfModel::setShelf(const SnapshotPtr &shelf)
{
    rebuild(shelf);
}

void ShelfModel::setFilter(const QString &query, const ReadiumMime::MediaType &format)
{
    m_search = Search(query);
    m_format = format;
    rebuild(m_shelf);
}

void ShelfModel::sort(int column, Qt::SortOrder order)
{
    m_column = column;
    m_order = order;
    rebuild(m_shelf);
}

void ShelfModel::rebuild(const SnapshotPtr &shelf)
{
    beginResetModel();
    m_shelf = shelf;
    m_rows.clear();
    for (int book = 0; book < m_shelf->books.size(); ++book) {
        if ((!m_format.isValid() || m_shelf->books[book].mediaType == m_format)
            && m_search.matches(m_shelf->keys[book].search))
            m_rows.append(book);
    }
    sortRows();
    endResetModel();
}

void ShelfModel::sortRows()
{
    const QList<Book> &books = m_shelf->books;
    const QList<ShelfSnapshot::Keys> &keys = m_shelf->keys;
    QHash<ReadiumMime::MediaType, QString> titles;
    QStringList formats;
    for (qsizetype book = 0; m_column == Format && book < books.size(); ++book) {
        QString &title = titles[books[book].mediaType];
        if (title.isEmpty())
            title = folded(FormatGroup::titleOf(books[book].mediaType));
        formats.append(title);
    }
    const auto isBefore = [&](int a, int b) {
        if (m_column < 0)
            return books[a].importId > books[b].importId;
        if (m_column == Size)
            return books[a].size < books[b].size;
        int order = m_column == Format ? formats[a].compare(formats[b]) : 0;
        if (m_column == Author)
            order = keys[a].author.isEmpty() != keys[b].author.isEmpty()
                    ? keys[b].author.compare(keys[a].author)
                    : keys[a].author.compare(keys[b].author);
        return (order != 0 ? order : keys[a].title.compare(keys[b].title)) < 0;
    };
    std::stable_sort(m_rows.begin(), m_rows.end(), isBefore);
    if (m_column >= 0 && m_order == Qt::DescendingOrder)
        std::reverse(m_rows.begin(), m_rows.end());
}

QUrl ShelfModel::urlAt(int row) const
{
    const Book &book = bookAt(row);
    return book.path.isEmpty() ? ImportItem::fromArgument(book.url).url
                               : QUrl::fromLocalFile(m_shelf->layout.absolute(book.path));
}

int ShelfModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int ShelfModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant ShelfModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    if (role == Qt::TextAlignmentRole && index.column() == Size)
        return int(Qt::AlignRight | Qt::AlignVCenter);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != Qt::AccessibleDescriptionRole)
        return {};

    const Book &book = bookAt(index.row());
    const QStringList cells = { book.title, book.authors.join(", "_L1),
                                dotted({ FormatGroup::titleOf(book.mediaType),
                                         book.protection.isEmpty() ? QString() : tr("Protected") }),
                                sizeText(book.size) };
    if (role == Qt::DisplayRole)
        return cells.at(index.column());
    const QString rest = dotted(cells.sliced(1));
    return role == Qt::ToolTipRole ? plainToolTip(book.title + u'\n' + rest) : rest;
}

QVariant ShelfModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role == Qt::TextAlignmentRole && section == Size)
        return int(Qt::AlignRight | Qt::AlignVCenter);
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{ tr("Title"), tr("Author"), tr("Format"), tr("Size") }.value(section);
}

Qt::ItemFlags ShelfModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsDragEnabled, index.isValid());
}

QStringList ShelfModel::mimeTypes() const
{
    return { u"text/uri-list"_s };
}

QMimeData *ShelfModel::mimeData(const QModelIndexList &indexes) const
{
    QList<QUrl> urls;
    for (const QModelIndex &index : indexes) {
        if (index.column() == Title)
            urls.append(urlAt(index.row()));
    }
    auto *data = new QMimeData;
    data->setUrls(urls);
    return data;
}

} // namespace Importer
