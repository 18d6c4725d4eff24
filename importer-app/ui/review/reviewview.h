#pragma once

#include "reviewmodel.h"
#include "ui/common/covercache.h"

#include <QtWidgets/QTreeView>

namespace Importer {

/// The groups and their entries. A group is open until the person closes it.
class ReviewView : public QTreeView
{
    Q_OBJECT

public:
    ReviewView(ReviewModel *model, CoverCache *covers, QWidget *parent = nullptr);

    /// Scrolls to the first group of \a section, and selects its first entry.
    void goTo(ReviewModel::Section section);
    /// Selects the entry at the top of the view, unless one is selected.
    void selectFirst();
    void setAllOpen(bool isOpen);
    void dataChanged(const QModelIndex &topLeft, const QModelIndex &bottomRight,
                     const QList<int> &roles) override;

protected:
    void drawRow(QPainter *painter, const QStyleOptionViewItem &option,
                 const QModelIndex &index) const override;

private:
    void openGroups();

    ReviewModel *m_model;
    QSet<const ReviewModel::Group *> m_closed;
};

} // namespace Importer
