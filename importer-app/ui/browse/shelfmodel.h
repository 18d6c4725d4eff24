#pragma once

#include "metadata/textkeys.h"
#include "ui/services/shelfservice.h"

#include <QtCore/QAbstractTableModel>

namespace Importer {

/// The books of a snapshot, filtered and sorted.
class ShelfModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { Title, Author, Format, Size, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setShelf(const SnapshotPtr &shelf);
    /// An invalid \a format stands for all.
    void setFilter(const QString &query, const ReadiumMime::MediaType &format);
    /// A negative \a column puts the latest import first.
    void sort(int column, Qt::SortOrder order) override;

    [[nodiscard]] const ShelfSnapshot &shelf() const { return *m_shelf; }
    [[nodiscard]] const Book &bookAt(int row) const { return m_shelf->books[m_rows[row]]; }
    /// The book's file, or the address of a remote manifest.
    [[nodiscard]] QUrl urlAt(int row) const;

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    [[nodiscard]] QStringList mimeTypes() const override;
    [[nodiscard]] QMimeData *mimeData(const QModelIndexList &indexes) const override;
    /// Never a move, which would take the file from the shelf.
    [[nodiscard]] Qt::DropActions supportedDragActions() const override { return Qt::CopyAction; }

private:
    void rebuild(const SnapshotPtr &shelf);
    void sortRows();

    SnapshotPtr m_shelf = std::make_shared<ShelfSnapshot>();
    QList<int> m_rows;
    Search m_search;
    ReadiumMime::MediaType m_format;
    int m_column = -1;
    Qt::SortOrder m_order = Qt::AscendingOrder;
};

} // namespace Importer
