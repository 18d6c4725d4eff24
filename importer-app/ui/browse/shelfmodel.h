#pragma once

#include "ui/common/artwork.h"
#include "ui/services/shelfsnapshot.h"

#include <QtCore/QAbstractTableModel>
#include <QtCore/QUrl>

namespace Importer {

/// The works of a snapshot, filtered and sorted. Each ShelfOrder has a column.
class ShelfModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Resets the model. \a missing has the ids of the books whose file is gone.
    void show(const SnapshotPtr &shelf, const QSet<qint64> &missing, const ShelfQuery &query);
    /// Shows a later state of the shelf, in which the books \a touched differ. A corrected work
    /// keeps its row, so that nobody loses their place.
    void update(const SnapshotPtr &shelf, const QSet<qint64> &missing,
                const QList<qint64> &touched);
    /// From the next show() on, a series is one row, unless one is chosen or there is a search.
    void setStacksSeries(bool stacks) { m_stacksSeries = stacks; }

    [[nodiscard]] const ShelfSnapshot &shelf() const { return *m_shelf; }
    [[nodiscard]] const ShelfQuery &query() const { return m_query; }
    [[nodiscard]] const Work &workAt(int row) const { return m_shelf->works[m_rows[row]]; }
    /// The version that gives the row its title.
    [[nodiscard]] const ListedBook &bookAt(int row) const
    {
        return m_shelf->bookAt(workAt(row).described);
    }
    /// How many works the row stands for: more than one for a stack.
    [[nodiscard]] int countAt(int row) const { return int(worksAt({ row }).size()); }
    /// The works of \a rows, with all those of a stack. They last until the model changes.
    [[nodiscard]] QList<const Work *> worksAt(const QList<int> &rows) const;
    /// The versions that the filter lets through: those of its format, for one. Never empty. The
    /// one to open comes first.
    [[nodiscard]] QList<const ListedBook *> filesOf(const Work &work) const;
    [[nodiscard]] const ListedBook &bestFileAt(int row) const
    {
        return *filesOf(workAt(row)).first();
    }
    [[nodiscard]] QUrl urlAt(int row) const { return urlOf(bestFileAt(row)); }
    /// The row of the work that has the book \a id, or -1.
    [[nodiscard]] int rowOf(qint64 id) const;

    /// The file of \a book, or the address of a remote manifest.
    [[nodiscard]] QUrl urlOf(const ListedBook &book) const;
    [[nodiscard]] bool isMissing(const ListedBook &book) const
    {
        return m_missing.contains(book.id);
    }
    /// One for each format.
    [[nodiscard]] QList<Badge> chipsAt(int row) const;
    /// "Missing", "Damaged" or "Protected", if that holds for any version; else without text.
    [[nodiscard]] Badge stateAt(int row) const;
    [[nodiscard]] Badge stateOf(const ListedBook &book) const;
    /// As "No. 2"; empty if \a book has no number in its series.
    [[nodiscard]] static QString numberOf(const ListedBook &book);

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

Q_SIGNALS:
    /// update() has changed rows where they are.
    void rowsCorrected();

private:
    [[nodiscard]] QList<int> heldOrderIn(const ShelfSnapshot &shelf,
                                         const QSet<qint64> &missing) const;
    void arrange(const QList<int> &works);
    [[nodiscard]] QString textAt(int row, ShelfOrder column) const;

    SnapshotPtr m_shelf = std::make_shared<ShelfSnapshot>();
    QSet<qint64> m_missing;
    ShelfQuery m_query;
    bool m_stacksSeries = false;
    QList<int> m_works; ///< All that are shown, in their order.
    QList<int> m_rows; ///< The same, with only the first work of each stack.
    QHash<int, QList<int>> m_stacks; ///< By row.
    QList<int> m_rowOfWork;
};

} // namespace Importer
