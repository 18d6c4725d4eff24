#include "shelfmodel.h"

#include "ui/common/inputs.h"
#include "ui/common/words.h"

#include <ReadiumMime/FormatGroup>

#include <QtCore/QLocale>
#include <QtCore/QMimeData>

using namespace Qt::StringLiterals;

namespace Importer {

void ShelfModel::show(const SnapshotPtr &shelf, const QSet<qint64> &missing,
                      const ShelfQuery &query)
{
    beginResetModel();
    m_shelf = shelf;
    m_missing = missing;
    m_query = query;
    m_rows = shelf->select(query, missing);
    m_rowOfWork.fill(-1, shelf->works.size());
    for (int row = 0; row < m_rows.size(); ++row)
        m_rowOfWork[m_rows.at(row)] = row;
    endResetModel();
}

QList<const ListedBook *> ShelfModel::filesAt(int row) const
{
    const QList<const ListedBook *> files = m_shelf->filesOf(workAt(row), m_query, m_missing);
    // Two spellings of a media type may be one format.
    return files.isEmpty() ? QList{ &bookAt(row) } : files;
}

const ListedBook &ShelfModel::bestFileAt(int row) const
{
    return *filesAt(row).first();
}

int ShelfModel::rowOf(qint64 id) const
{
    return m_rowOfWork.value(m_shelf->workOfBook.value(id, -1), -1);
}

QUrl ShelfModel::urlOf(const ListedBook &book) const
{
    if (!book.path.isEmpty())
        return urlOfPath(m_shelf->layout.absolute(book.path));
    // A database may come from anywhere.
    return isLink(book.url) ? QUrl(book.url) : QUrl();
}

QList<Badge> ShelfModel::chipsAt(int row) const
{
    QList<Badge> chips;
    for (const int file : workAt(row).files) {
        const ListedBook &book = m_shelf->books[file];
        QString text = book.mediaType.fileExtension().section(u'.', 0, 0).toUpper();
        if (text.isEmpty())
            text = formatMark(book.mediaType);
        if (chips.isEmpty() || chips.last().text != text)
            chips.append({ text });
        if (isMissing(book) || book.isDamaged)
            chips.last().tone = Badge::Tone::Bad;
    }
    return chips;
}

Badge ShelfModel::stateOf(const ListedBook &book) const
{
    if (isMissing(book))
        return { tr("Missing"), Badge::Tone::Bad };
    if (book.isDamaged)
        return { tr("Damaged"), Badge::Tone::Bad };
    return { book.isProtected ? tr("Protected") : QString() };
}

Badge ShelfModel::stateAt(int row) const
{
    Badge state;
    for (const int file : workAt(row).files) {
        if (state.text.isEmpty() || isMissing(m_shelf->books[file]))
            state = stateOf(m_shelf->books[file]);
    }
    return state;
}

QString ShelfModel::numberOf(const ListedBook &book)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    //: The number of a book in its series.
    return book.seriesIndex ? tr("No. %1").arg(locale.toString(*book.seriesIndex, 'g', 10))
                            : QString();
}

int ShelfModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

int ShelfModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : shelfOrderCount;
}

QString ShelfModel::textAt(int row, ShelfOrder column) const
{
    const ListedBook &book = bookAt(row);
    switch (column) {
    case ShelfOrder::Title:
        return book.title;
    case ShelfOrder::Author:
        return book.authors.join(", "_L1);
    case ShelfOrder::Series:
        if (m_query.has(ShelfFilter::Kind::Series))
            return numberOf(book);
        return book.seriesIndex ? book.series + ", "_L1 + numberOf(book) : book.series;
    case ShelfOrder::Format: {
        QStringList formats;
        for (const int file : workAt(row).files)
            formats.append(ReadiumMime::FormatGroup::titleOf(m_shelf->books[file].mediaType));
        formats.removeDuplicates();
        return dotted({ formats.join(", "_L1), stateAt(row).text });
    }
    case ShelfOrder::Size:
        return sizeText(workAt(row).size);
    case ShelfOrder::Rating:
        return starsOf(workAt(row).rating);
    case ShelfOrder::Added:
        break;
    }
    return QLocale().toString(m_shelf->books[workAt(row).newest].added.toLocalTime().date(),
                              QLocale::ShortFormat);
}

QVariant ShelfModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    if (role == Qt::TextAlignmentRole)
        return headerData(index.column(), Qt::Horizontal, role);
    if (role == Qt::DisplayRole)
        return textAt(index.row(), ShelfOrder(index.column()));
    if (role != Qt::ToolTipRole && role != Qt::AccessibleDescriptionRole)
        return {};

    QStringList lines;
    for (const auto column :
         { ShelfOrder::Title, ShelfOrder::Author, ShelfOrder::Series, ShelfOrder::Format })
        lines.append(textAt(index.row(), column));
    if (role == Qt::AccessibleDescriptionRole)
        return dotted(lines.sliced(1));
    lines.removeAll(QString());
    return plainToolTip(lines.join(u'\n'));
}

QVariant ShelfModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole && section >= int(ShelfOrder::Size))
        return int(Qt::AlignRight | Qt::AlignVCenter);
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{ tr("Title"),  tr("Author"), tr("Series"),
                        tr("Format"), tr("Size"),   tr("Added") }
            .value(section);
}

Qt::ItemFlags ShelfModel::flags(const QModelIndex &index) const
{
    return index.isValid() ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled
                    | Qt::ItemNeverHasChildren
                           : Qt::NoItemFlags;
}

QStringList ShelfModel::mimeTypes() const
{
    return { u"text/uri-list"_s };
}

QMimeData *ShelfModel::mimeData(const QModelIndexList &indexes) const
{
    QList<QUrl> urls;
    for (const QModelIndex &index : indexes) {
        if (index.column() == 0)
            urls.append(urlAt(index.row()));
    }
    auto *data = new QMimeData;
    data->setUrls(urls);
    return data;
}

} // namespace Importer
