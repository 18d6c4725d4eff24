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
    arrange(shelf->select(query, missing));
    endResetModel();
}

void ShelfModel::arrange(const QList<int> &works)
{
    const bool stacks =
            m_stacksSeries && m_query.search.isEmpty() && !m_query.has(ShelfFilter::Kind::Series);
    m_works = works;
    m_rows.clear();
    m_stacks.clear();
    m_rowOfWork.fill(-1, m_shelf->works.size());
    QHash<QString, int> rowOfSeries;
    for (const int work : works) {
        int row = int(m_rows.size());
        if (const Work &one = m_shelf->works[work];
            stacks && !m_shelf->bookAt(one.described).series.isEmpty()) {
            row = rowOfSeries.value(one.seriesKey, row);
            rowOfSeries.insert(one.seriesKey, row);
            m_stacks[row].append(work);
        }
        if (row == m_rows.size())
            m_rows.append(work);
        m_rowOfWork[work] = row;
    }
    for (auto [row, stack] : m_stacks.asKeyValueRange()) {
        std::ranges::stable_sort(stack, {},
                                 [this](int work) { return m_shelf->works[work].number; });
        m_rows[row] = stack.first();
    }
}

QList<int> ShelfModel::heldOrderIn(const ShelfSnapshot &shelf, const QSet<qint64> &missing) const
{
    using Kind = ShelfFilter::Kind;
    const QList<int> wanted = shelf.select(m_query, missing);
    // A work that has lost its last file of a format has nothing left to act on.
    const bool isAboutFiles =
            m_query.has(Kind::Format) || m_query.has(Kind::Import) || m_query.has(Kind::Missing);
    QList<bool> mayStay(shelf.works.size(), !isAboutFiles);
    for (const int work : wanted)
        mayStay[work] = true;
    QList<int> held;
    QList<bool> isHeld(shelf.works.size(), false);
    for (const int earlier : m_works) {
        for (const int file : m_shelf->works[earlier].files) {
            const int work = shelf.workOfBook.value(m_shelf->bookAt(file).id, -1);
            if (work >= 0 && mayStay[work] && !std::exchange(isHeld[work], true))
                held.append(work);
        }
    }

    // What is new comes after the work that it follows in the true order.
    QHash<int, QList<int>> followers;
    int last = -1;
    for (const int work : wanted) {
        if (isHeld[work])
            last = work;
        else
            followers[last].append(work);
    }
    QList<int> works = followers.value(-1);
    for (const int work : std::as_const(held))
        works << work << followers.value(work);
    return works;
}

void ShelfModel::update(const SnapshotPtr &shelf, const QSet<qint64> &missing,
                        const QList<qint64> &touched)
{
    const auto isSameWork = [&](qint64 id) {
        const int work = m_shelf->workOfBook.value(id, -1);
        return work >= 0 && shelf->workOfBook.value(id, -1) == work
                && shelf->works[work].files == m_shelf->works[work].files;
    };
    const bool isSameRows = !m_stacksSeries && missing == m_missing
            && shelf->works.size() == m_shelf->works.size()
            && std::ranges::all_of(touched, isSameWork);
    // A work that is shown keeps its row, so only one that is not can change the order.
    const bool isShown = std::ranges::all_of(touched, [this](qint64 id) { return rowOf(id) >= 0; });
    const QList<int> works = isSameRows && isShown ? m_works : heldOrderIn(*shelf, missing);
    if (isSameRows && works == m_works) {
        m_shelf = shelf;
        for (const qint64 id : touched) {
            if (const int row = rowOf(id); row >= 0)
                Q_EMIT dataChanged(index(row, 0), index(row, shelfOrderCount - 1));
        }
        Q_EMIT rowsCorrected();
        return;
    }

    Q_EMIT layoutAboutToBeChanged();
    const QModelIndexList before = persistentIndexList();
    QList<qint64> ids;
    for (const QModelIndex &cell : before)
        ids.append(bookAt(cell.row()).id);
    m_shelf = shelf;
    m_missing = missing;
    arrange(works);
    for (qsizetype place = 0; place < before.size(); ++place)
        changePersistentIndex(before[place], index(rowOf(ids[place]), before[place].column()));
    Q_EMIT layoutChanged();
}

QList<const Work *> ShelfModel::worksAt(const QList<int> &rows) const
{
    QList<const Work *> works;
    for (const int row : rows) {
        if (!m_stacks.contains(row))
            works.append(&workAt(row));
        for (const int work : m_stacks.value(row))
            works.append(&m_shelf->works[work]);
    }
    return works;
}

QList<const ListedBook *> ShelfModel::filesOf(const Work &work) const
{
    const QList<const ListedBook *> files = m_shelf->filesOf(work, m_query, m_missing);
    // Two spellings of a media type may be one format.
    return files.isEmpty() ? QList{ &m_shelf->bookAt(work.described) } : files;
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
        const ListedBook &book = m_shelf->bookAt(file);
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
        if (state.text.isEmpty() || isMissing(m_shelf->bookAt(file)))
            state = stateOf(m_shelf->bookAt(file));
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
        return countAt(row) > 1 ? book.series : book.title;
    case ShelfOrder::Author:
        return book.authors.join(", "_L1);
    case ShelfOrder::Series:
        if (const int count = countAt(row); count > 1)
            return booksText(count, count);
        if (m_query.has(ShelfFilter::Kind::Series))
            return numberOf(book);
        return book.seriesIndex ? book.series + ", "_L1 + numberOf(book) : book.series;
    case ShelfOrder::Format: {
        QStringList formats;
        for (const int file : workAt(row).files)
            formats.append(ReadiumMime::FormatGroup::titleOf(m_shelf->bookAt(file).mediaType));
        formats.removeDuplicates();
        return joinWithDots({ formats.join(", "_L1), stateAt(row).text });
    }
    case ShelfOrder::Size:
        return sizeText(workAt(row).size);
    case ShelfOrder::Rating:
        return starsOf(workAt(row).rating);
    case ShelfOrder::Added:
        break;
    }
    return QLocale().toString(m_shelf->bookAt(workAt(row).newest).added.toLocalTime().date(),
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
    for (const auto column : { ShelfOrder::Title, ShelfOrder::Author, ShelfOrder::Series,
                               ShelfOrder::Format, ShelfOrder::Rating })
        lines.append(textAt(index.row(), column));
    if (role == Qt::AccessibleDescriptionRole)
        return joinWithDots(lines.sliced(1));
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
    return QStringList{ tr("Title"), tr("Author"), tr("Series"), tr("Format"),
                        tr("Size"),  tr("Added"),  tr("Rating") }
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
        for (const Work *work : worksAt(index.column() == 0 ? QList{ index.row() } : QList<int>()))
            urls.append(urlOf(*filesOf(*work).first()));
    }
    auto *data = new QMimeData;
    data->setUrls(urls);
    return data;
}

} // namespace Importer
