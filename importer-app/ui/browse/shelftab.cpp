#include "shelftab.h"

#include "repairdialog.h"
#include "shelfsidebar.h"
#include "ui/common/covercache.h"
#include "ui/common/dialogs.h"
#include "ui/common/focus.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"
#include "ui/details/bookeditor.h"
#include "workdetails.h"

#include <QtCore/QDataStream>
#include <QtWidgets/QLabel>
#include <QtWidgets/QLineEdit>
#include <QtWidgets/QPushButton>
#include <QtWidgets/QSplitter>
#include <QtWidgets/QVBoxLayout>

namespace Importer {

ShelfTab::ShelfTab(ShelfService *shelf, QWidget *parent)
    : QStackedWidget(parent),
      m_shelf(shelf),
      m_model(new ShelfModel(this)),
      m_covers(new CoverCache(this)),
      m_sidebar(new ShelfSidebar),
      m_header(new ShelfHeader),
      m_views(new ShelfViews(m_model, m_covers)),
      m_actions(new BookActions(shelf, m_model, m_views)),
      m_details(new WorkDetails(shelf, m_model, m_covers, m_actions)),
      m_splitter(new QSplitter),
      m_message(plainLabel()),
      m_repairButton(new QPushButton),
      m_undoImport(new QAction(tr("Undo the last &import…"), this)),
      m_repair(new QAction(tr("Check and &Repair…"), this))
{
    addWidget(makeNotice());
    addWidget(makeBrowser());
    m_undoImport->setObjectName("undoLastImport");
    m_undoImport->setEnabled(false);
    connect(m_undoImport, &QAction::triggered, this,
            [this] { undoImport(m_snapshot->imports.value(0).id); });
    m_repair->setObjectName("checkAndRepair");
    m_repair->setEnabled(false);
    connect(m_repair, &QAction::triggered, this, [this] {
        auto *dialog = new RepairDialog(m_shelf, m_snapshot->layout, this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });

    connect(shelf, &ShelfService::changed, this, &ShelfTab::showShelf);
    connect(shelf, &ShelfService::missingChanged, this, [this](const QSet<qint64> &ids) {
        m_missing = ids;
        refresh();
    });
    connect(shelf, &ShelfService::revisited, this, &ShelfTab::showRevisited);
    connect(shelf, &ShelfService::located, this,
            [this](const QString &title) { Q_EMIT news(tr("“%1” is back").arg(title)); });
}

/// The panes use the model to their end, and would outlive it as later children.
ShelfTab::~ShelfTab()
{
    m_views->blockSignals(true);
    delete m_splitter;
}

QWidget *ShelfTab::makeBrowser()
{
    auto *middle = new QWidget;
    auto *column = new QVBoxLayout(middle);
    column->setContentsMargins({});
    column->addWidget(m_header);
    column->addWidget(m_views, 1);

    const int unit = unitOf(font());
    m_splitter->addWidget(m_sidebar);
    m_splitter->addWidget(middle);
    m_splitter->addWidget(m_details);
    m_splitter->setStretchFactor(1, 1);
    m_splitter->setChildrenCollapsible(false);
    m_splitter->setHandleWidth(9);
    m_splitter->setSizes({ 15 * unit, 30 * unit, 20 * unit });
    m_splitter->handle(1)->setAccessibleName(tr("Width of the sidebar"));
    m_splitter->handle(2)->setAccessibleName(tr("Width of the details"));
    auto *page = new QWidget;
    (new QVBoxLayout(page))->addWidget(m_splitter);
    m_views->setBookActions(m_actions->all());

    connect(m_sidebar, &ShelfSidebar::chosen, this, &ShelfTab::applyQuery);
    connect(m_sidebar, &ShelfSidebar::undoRequested, this, &ShelfTab::undoImport);
    connect(m_header->search(), &QLineEdit::textChanged, this, &ShelfTab::applyQuery);
    connect(m_header->search(), &QLineEdit::returnPressed, m_views, &ShelfViews::enter);
    connect(m_header, &ShelfHeader::sortingChanged, this, &ShelfTab::applyQuery);
    connect(m_header, &ShelfHeader::viewChanged, m_views, &ShelfViews::setShowsList);
    connect(m_views, &ShelfViews::headerClicked, m_header, &ShelfHeader::sortBy);
    connect(m_views, &ShelfViews::selectionChanged, this,
            [this] { m_details->showRows(m_views->selectedRows()); });
    connect(m_details, &WorkDetails::dismissed, m_views, &ShelfViews::enter);
    connect(m_actions, &BookActions::correctionRequested, this, [this] {
        m_details->ensureVisible(0, 0);
        m_details->editor()->focusTitle();
    });
    return page;
}

QWidget *ShelfTab::makeNotice()
{
    m_message->setObjectName("shelfMessage");
    m_message->setAlignment(Qt::AlignCenter);
    m_message->setWordWrap(true);
    m_repairButton->setObjectName("offerRepair");
    m_repairButton->setText(m_repair->text());
    m_repairButton->hide();
    connect(m_repairButton, &QPushButton::clicked, m_repair, &QAction::trigger);

    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    const int line = fontMetrics().height();
    layout->setContentsMargins(8 * line, line, 8 * line, line);
    layout->setSpacing(line);
    layout->addStretch();
    layout->addWidget(m_message);
    layout->addWidget(m_repairButton, 0, Qt::AlignHCenter);
    layout->addStretch();
    return page;
}

void ShelfTab::undoImport(qint64 id)
{
    const auto import = std::ranges::find(m_snapshot->imports, id, &PastImport::id);
    const ShelfQuery ofImport = { { { ShelfFilter::Kind::Import, QString::number(id) } } };
    if (import != m_snapshot->imports.end()
        && confirmUndoOfImport(this, int(m_snapshot->select(ofImport).size()), import->bookCount))
        m_shelf->undo(id);
}

void ShelfTab::showShelf(const SnapshotPtr &snapshot)
{
    const bool isOther = snapshot->layout.root() != m_snapshot->layout.root();
    const bool isNewDamage = snapshot->needsRepair && (isOther || !m_snapshot->needsRepair);
    // Its ids mean other books.
    if (isOther)
        m_model->show(std::make_shared<ShelfSnapshot>(), {}, m_model->query());
    m_snapshot = snapshot;
    m_covers->expire();
    refresh();

    const bool hasBooks = !snapshot->books.isEmpty() && snapshot->error.isEmpty();
    const bool hadFocus = hasFocus() || isAncestorOf(window()->focusWidget());
    m_message->setText(snapshot->error.isEmpty()
                               ? tr("The shelf is empty. Drop books on this window to add them.")
                               : snapshot->error);
    m_repairButton->setVisible(snapshot->needsRepair);
    m_repairButton->setAccessibleDescription(snapshot->error);
    m_undoImport->setEnabled(!snapshot->imports.isEmpty());
    m_repair->setEnabled(snapshot->exists || snapshot->needsRepair);
    const bool isTurned = currentIndex() != int(hasBooks);
    setCurrentIndex(int(hasBooks));
    passFocus(this,
              hasBooks                        ? static_cast<QWidget *>(m_views)
                      : snapshot->needsRepair ? m_repairButton
                                              : nullptr);
    if (hadFocus && isTurned)
        setFocus();
    if (isNewDamage)
        Q_EMIT wantsToBeSeen();
}

void ShelfTab::refresh()
{
    m_sidebar->showShelf(m_snapshot, m_missing);
    applyQuery();
}

void ShelfTab::applyQuery()
{
    const ShelfFilter filter = m_sidebar->filter();
    if (filter.kind == ShelfFilter::Kind::Series && !m_usualSorting) {
        m_usualSorting = m_header->sorting();
        m_header->setSorting({ ShelfOrder::Series });
    } else if (filter.kind != ShelfFilter::Kind::Series && m_usualSorting) {
        m_header->setSorting(*m_usualSorting);
        m_usualSorting.reset();
    }
    const auto [order, isReversed] = m_header->sorting();
    m_model->show(m_snapshot, m_missing,
                  { { filter }, m_header->search()->text(), order, isReversed });
}

void ShelfTab::showRevisited(const QList<qint64> &ids, const QString &text)
{
    if (m_model->rowOf(ids.first()) < 0) {
        m_header->search()->clear();
        m_sidebar->choose({});
    }
    m_views->select(ids);
    Q_EMIT news(text);
}

QByteArray ShelfTab::saveState() const
{
    const auto [order, isReversed] = m_usualSorting.value_or(m_header->sorting());
    QByteArray state;
    QDataStream(&state, QIODevice::WriteOnly)
            << qint32(order) << isReversed << m_splitter->saveState();
    return state;
}

void ShelfTab::restoreState(const QByteArray &state)
{
    qint32 order = 0;
    bool isReversed = false;
    QByteArray widths;
    QDataStream stream(state);
    stream >> order >> isReversed >> widths;
    if (stream.status() != QDataStream::Ok || order < 0 || order >= shelfOrderCount)
        return;
    m_header->setSorting({ ShelfOrder(order), isReversed });
    m_splitter->restoreState(widths);
}

void ShelfTab::focusSearch()
{
    m_header->search()->setFocus();
    m_header->search()->selectAll();
}

void ShelfTab::commit()
{
    m_details->editor()->commit();
}

} // namespace Importer
