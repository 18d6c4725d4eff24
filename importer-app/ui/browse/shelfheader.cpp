#include "shelfheader.h"

#include "ui/common/icons.h"
#include "ui/common/words.h"

#include <QtGui/QKeyEvent>
#include <QtWidgets/QComboBox>
#include <QtWidgets/QHBoxLayout>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QToolButton>

namespace Importer {

ShelfHeader::ShelfHeader(QWidget *parent)
    : QWidget(parent),
      m_search(makeSearchField()),
      m_order(new QComboBox),
      m_reverse(new QToolButton),
      m_view(new QComboBox)
{
    m_search->setObjectName("shelfSearch");
    m_search->installEventFilter(this);
    m_search->setMinimumWidth(5 * fontMetrics().height());
    m_order->setObjectName("shelfOrder");
    m_order->setAccessibleName(tr("Order"));
    m_order->addItems({ tr("By title"), tr("By author"), tr("By series"), tr("By format"),
                        tr("By size"), tr("By date added"), tr("By rating") });
    m_order->setCurrentIndex(int(Sorting().order));
    m_reverse->setObjectName("shelfReverse");
    m_reverse->setCheckable(true);
    m_reverse->setAccessibleName(tr("Reverse the order"));
    m_reverse->setToolTip(m_reverse->accessibleName());
    m_reverse->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    m_view->setObjectName("shelfView");
    m_view->setAccessibleName(tr("View"));
    m_view->addItems({ tr("Covers"), tr("List") });

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_search, 1);
    layout->addWidget(m_order);
    layout->addWidget(m_reverse);
    layout->addWidget(m_view);

    connect(m_order, &QComboBox::currentIndexChanged, this, [this](int row) {
        setSorting({ ShelfOrder(row) });
        Q_EMIT sortingChanged();
    });
    connect(m_reverse, &QToolButton::toggled, this, &ShelfHeader::sortingChanged);
    connect(m_view, &QComboBox::currentIndexChanged, this,
            [this](int row) { Q_EMIT viewChanged(row == 1); });
    connect(m_search, &QLineEdit::returnPressed, this, &ShelfHeader::resultsRequested);
    connect(m_order, &QComboBox::currentIndexChanged, this, &ShelfHeader::showDirection);
    connect(m_reverse, &QToolButton::toggled, this, &ShelfHeader::showDirection);
    showDirection();
}

bool ShelfHeader::eventFilter(QObject *, QEvent *event)
{
    const bool isDown = event->type() == QEvent::KeyPress
            && static_cast<QKeyEvent *>(event)->key() == Qt::Key_Down;
    if (isDown)
        Q_EMIT resultsRequested();
    return isDown;
}

void ShelfHeader::showDirection()
{
    const auto [order, isReversed] = sorting();
    const bool isDescending = (order >= ShelfOrder::Size) != isReversed;
    m_reverse->setIcon(iconOf(isDescending ? Icon::Descending : Icon::Ascending));
    m_reverse->setAccessibleDescription(isDescending ? tr("Descending") : tr("Ascending"));
}

ShelfHeader::Sorting ShelfHeader::sorting() const
{
    return { ShelfOrder(m_order->currentIndex()), m_reverse->isChecked() };
}

void ShelfHeader::setSorting(Sorting sorting)
{
    const QSignalBlocker quiet(this);
    m_order->setCurrentIndex(int(sorting.order));
    m_reverse->setChecked(sorting.isReversed);
}

void ShelfHeader::sortBy(ShelfOrder order)
{
    setSorting({ order, sorting().order == order && !sorting().isReversed });
    Q_EMIT sortingChanged();
}

void ShelfHeader::setShowsList(bool showsList)
{
    m_view->setCurrentIndex(showsList ? 1 : 0);
}

} // namespace Importer
