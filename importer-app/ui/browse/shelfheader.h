#pragma once

#include "shelfmodel.h"

#include <QtWidgets/QWidget>

QT_FORWARD_DECLARE_CLASS(QComboBox)
QT_FORWARD_DECLARE_CLASS(QLineEdit)
QT_FORWARD_DECLARE_CLASS(QToolButton)

namespace Importer {

/// The row above the books: the search, the order and the kind of view.
class ShelfHeader : public QWidget
{
    Q_OBJECT

public:
    struct Sorting
    {
        ShelfOrder order = ShelfOrder::Added;
        bool isReversed = false;
    };

    explicit ShelfHeader(QWidget *parent = nullptr);

    [[nodiscard]] QLineEdit *search() const { return m_search; }
    [[nodiscard]] Sorting sorting() const;
    /// It does not emit sortingChanged().
    void setSorting(Sorting sorting);
    /// As a click on a column's heading does: a second one turns the order round.
    void sortBy(ShelfOrder order);
    void setShowsList(bool showsList);

Q_SIGNALS:
    void sortingChanged();
    void viewChanged(bool showsList);
    /// Return or Down in the search.
    void resultsRequested();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void showDirection();

    QLineEdit *m_search;
    QComboBox *m_order;
    QToolButton *m_reverse;
    QComboBox *m_view;
};

} // namespace Importer
