#pragma once

#include "ui/services/shelfsnapshot.h"

#include <QtCore/QAbstractItemModel>

namespace Importer {

/// The rows of the shelf's sidebar: all books, the missing files, and a heading over each kind of
/// group that the shelf has.
class ShelfSidebarModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    using QAbstractItemModel::QAbstractItemModel;

    /// Each row that is still there stays selected or open.
    void show(const SnapshotPtr &shelf, const QSet<qint64> &missing);
    /// Of a heading, the kind alone.
    [[nodiscard]] ShelfFilter filterAt(const QModelIndex &index) const;
    /// Invalid if the shelf has no such part.
    [[nodiscard]] QModelIndex indexOf(const ShelfFilter &filter) const;

    [[nodiscard]] QModelIndex index(int row, int column,
                                    const QModelIndex &parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex &index) const override;
    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex & = {}) const override { return 1; }
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    /// It changes nothing, and only asks.
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    void renameRequested(const Importer::ShelfFilter &part, const QString &name);

private:
    struct TopRow
    {
        ShelfFilter::Kind kind = ShelfFilter::Kind::All;
        QString title;
        QList<ShelfGroup> groups = {};
        qsizetype count = -1; ///< A heading has none.
    };

    /// An index carries the number of its parent's row, from 1; a top row carries 0.
    [[nodiscard]] const TopRow &topOf(const QModelIndex &index) const;

    SnapshotPtr m_shelf = std::make_shared<ShelfSnapshot>();
    QList<TopRow> m_top;
};

} // namespace Importer
