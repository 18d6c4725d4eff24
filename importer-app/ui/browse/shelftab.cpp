#include "shelftab.h"

#include "exportdialog.h"
#include "metadata/textkeys.h"
#include "repairdialog.h"
#include "shelfsidebar.h"
#include "ui/common/covercache.h"
#include "ui/common/dialogs.h"
#include "ui/common/focus.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"
#include "ui/details/bookeditor.h"
#include "workdetails.h"
#include "workedits.h"

#include <QtCore/QDataStream>
#include <QtCore/QDir>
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
      m_locateButton(new QPushButton(tr("&Locate the shelf…"))),
      m_viewActions(new QActionGroup(this)),
      m_undoImport(new QAction(tr("Undo the last &import…"), this)),
      m_repair(new QAction(tr("Check and &Repair…"), this))
{
    addWidget(makeNotice());
    addWidget(makeBrowser());
    makeViewActions();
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
        refresh(QList<qint64>());
    });
    connect(shelf, &ShelfService::revisited, this, &ShelfTab::showRevisited);
    connect(shelf, &ShelfService::located, this, [this](const QString &title, int others) {
        Q_EMIT news(joinWithDots(
                { tr("“%1” is back").arg(title),
                  others > 0 ? tr("%Ln more file(s) found there", nullptr, others) : QString() }));
    });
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
    m_splitter->setSizes({ 15 * unit, 30 * unit, 22 * unit });
    m_splitter->handle(1)->setAccessibleName(tr("Width of the sidebar"));
    m_splitter->handle(2)->setAccessibleName(tr("Width of the details"));
    auto *page = new QWidget;
    (new QVBoxLayout(page))->addWidget(m_splitter);
    m_views->setBookActions(m_actions->all());

    connect(m_sidebar, &ShelfSidebar::chosen, this, &ShelfTab::applyQuery);
    connect(m_sidebar, &ShelfSidebar::undoRequested, this, &ShelfTab::undoImport);
    connect(m_header->search(), &QLineEdit::textChanged, this, &ShelfTab::applyQuery);
    connect(m_header, &ShelfHeader::resultsRequested, m_views, &ShelfViews::enter);
    connect(m_sidebar, &ShelfSidebar::renameRequested, this, &ShelfTab::rename);
    connect(m_sidebar, &ShelfSidebar::exportRequested, this, [this](const ShelfFilter &part) {
        const ShelfQuery query = { .filters = { part }, .order = ShelfOrder::Author };
        QList<const Work *> works;
        for (const int work : m_snapshot->select(query, m_missing))
            works.append(&m_snapshot->works[work]);
        exportWorks(works, query);
    });
    connect(m_actions, &BookActions::exportRequested, this, [this] {
        commit();
        exportWorks(m_views->selectedWorks(), m_model->query());
    });
    connect(m_actions, &BookActions::seriesRequested, this, [this](const QString &series) {
        m_sidebar->choose({ ShelfFilter::Kind::Series, sortKey(series) });
    });
    connect(m_views, &ShelfViews::wholeShelfRequested, this, [this] {
        m_sidebar->choose({});
        m_views->enter();
    });
    connect(m_details->editor(), &BookEditor::stepRequested, m_views, &ShelfViews::step);
    connect(m_header, &ShelfHeader::sortingChanged, this, &ShelfTab::applyQuery);
    connect(m_header, &ShelfHeader::viewChanged, m_views, &ShelfViews::setShowsList);
    connect(m_views, &ShelfViews::headerClicked, m_header, &ShelfHeader::sortBy);
    connect(m_views, &ShelfViews::selectionChanged, this,
            [this] { m_details->showWorks(m_views->selectedWorks()); });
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
    m_locateButton->setObjectName("locateShelf");
    m_locateButton->hide();
    connect(m_locateButton, &QPushButton::clicked, this, &ShelfTab::otherShelfRequested);

    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    const int line = fontMetrics().height();
    layout->setContentsMargins(8 * line, line, 8 * line, line);
    layout->setSpacing(line);
    layout->addStretch();
    layout->addWidget(m_message);
    layout->addWidget(m_repairButton, 0, Qt::AlignHCenter);
    layout->addWidget(m_locateButton, 0, Qt::AlignHCenter);
    layout->addStretch();
    return page;
}

void ShelfTab::makeViewActions()
{
    const auto add = [this](const char *name, const QString &text, const QKeySequence &keys,
                            const std::function<void()> &run) {
        QAction *action = m_viewActions->addAction(text);
        action->setObjectName(name);
        action->setShortcut(keys);
        connect(action, &QAction::triggered, this, run);
        return action;
    };
    m_viewActions->setExclusive(false);
    m_viewActions->setVisible(false);
    add("largerCovers", tr("La&rger covers"), Qt::CTRL | Qt::Key_Plus,
        [this] { m_views->setCoverStep(m_views->coverStep() + 1); });
    add("smallerCovers", tr("S&maller covers"), Qt::CTRL | Qt::Key_Minus,
        [this] { m_views->setCoverStep(m_views->coverStep() - 1); });
    m_stack = add("stackSeries", tr("&Stack each series"), {}, [this] { applyQuery(); });
    m_stack->setCheckable(true);
    add("sortAgain", tr("Sort &again"), Qt::Key_F5, [this] { applyQuery(); });
}

void ShelfTab::showEvent(QShowEvent *)
{
    m_viewActions->setVisible(true);
}

void ShelfTab::hideEvent(QHideEvent *)
{
    m_viewActions->setVisible(false);
}

void ShelfTab::rename(const ShelfFilter &part, QString name)
{
    const SnapshotPtr shelf = m_snapshot;
    const auto groupOf = [&shelf](const ShelfFilter &filter) {
        return shelf->groups.value(filter.kind).value(shelf->placeOf(filter));
    };
    const ShelfFilter renamed = { part.kind, sortKey(name) };
    const ShelfGroup from = groupOf(part);
    const auto count = int(from.works.size());
    if (name.isEmpty()) {
        if (!confirm(this, tr("Take the tag “%1” off %Ln book(s)?", nullptr, count).arg(from.title),
                     tr("The books stay on the shelf."), tr("&Remove")))
            return;
    } else if (const ShelfGroup into = groupOf(renamed); renamed != part && !into.works.isEmpty()) {
        name = into.title;
        if (!confirm(this, tr("Merge “%1” into “%2”?").arg(from.title, name),
                     tr("This corrects %Ln book(s).", nullptr, count), tr("&Merge")))
            return;
    }
    m_sidebar->setSuccessor(name.isEmpty() ? ShelfFilter() : renamed);
    m_shelf->correct(editsToRename(*m_snapshot, part, name),
                     name.isEmpty() ? tr("Remove the tag") : tr("Rename"));
}

void ShelfTab::exportWorks(const QList<const Work *> &works, const ShelfQuery &query)
{
    QList<ExportDialog::Choice> choices;
    for (const Work *work : works) {
        ExportDialog::Choice &choice = choices.emplace_back();
        choice.title = m_snapshot->bookAt(work->described).title;
        for (const ListedBook *book : m_snapshot->filesOf(*work, query, m_missing))
            choice.files.append({ book->id, book->mediaType });
    }
    auto *dialog = new ExportDialog(m_shelf, choices, m_export, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &ExportDialog::started, this,
            [this](const ExportOptions &options) { m_export = options; });
    dialog->open();
}

void ShelfTab::undoImport(qint64 id)
{
    const auto import = std::ranges::find(m_snapshot->imports, id, &PastImport::id);
    const ShelfQuery ofImport = { { { ShelfFilter::Kind::Import, QString::number(id) } } };
    if (import != m_snapshot->imports.end()
        && confirmUndoOfImport(this, int(m_snapshot->select(ofImport).size()), import->bookCount))
        m_shelf->undo(id);
}

void ShelfTab::showShelf(const SnapshotPtr &snapshot, const std::optional<QList<qint64>> &touched)
{
    const bool isOther = snapshot->layout.root() != m_snapshot->layout.root();
    const bool isNewDamage = snapshot->needsRepair && (isOther || !m_snapshot->needsRepair);
    // Its ids mean other books.
    if (isOther)
        m_model->show(std::make_shared<ShelfSnapshot>(), {}, m_model->query());
    m_snapshot = snapshot;
    m_covers->expire();
    m_details->editor()->setShelf(snapshot);
    refresh(isOther ? std::nullopt : touched);
    showNotice();
    if (isNewDamage)
        Q_EMIT wantsToBeSeen();
}

void ShelfTab::setMissing(bool isMissing)
{
    if (std::exchange(m_isMissing, isMissing) != isMissing)
        showNotice();
}

void ShelfTab::showNotice()
{
    const ShelfSnapshot &shelf = *m_snapshot;
    const bool hasBooks = !shelf.books.isEmpty() && shelf.error.isEmpty();
    const bool hadFocus = hasFocus() || isAncestorOf(window()->focusWidget());
    const QString folder = inOwnDirection(QDir::toNativeSeparators(shelf.layout.root()));
    if (m_isMissing)
        m_message->setText(tr("The shelf is no longer at %1.").arg(folder) + u'\n'
                           + tr("It may have been moved, or be on a drive that is not connected."));
    else if (shelf.error.isEmpty())
        m_message->setText(tr("The shelf is empty. Drop books on this window to add them.") + u'\n'
                           + tr("Its folder is %1.").arg(folder));
    else
        m_message->setText(shelf.error);
    m_repairButton->setVisible(shelf.needsRepair);
    m_repairButton->setAccessibleDescription(shelf.error);
    m_locateButton->setVisible(m_isMissing);
    m_undoImport->setEnabled(!shelf.imports.isEmpty());
    m_repair->setEnabled(shelf.exists || shelf.needsRepair);
    const bool isTurned = currentIndex() != int(hasBooks);
    setCurrentIndex(int(hasBooks));
    QWidget *offer = shelf.needsRepair ? m_repairButton : m_isMissing ? m_locateButton : nullptr;
    passFocus(this, hasBooks ? m_views : offer);
    if (hadFocus && isTurned)
        setFocus();
}

void ShelfTab::refresh(const std::optional<QList<qint64>> &touched)
{
    m_sidebar->showShelf(m_snapshot, m_missing);
    if (touched && m_model->query().filters == QList{ m_sidebar->filter() })
        m_model->update(m_snapshot, m_missing, *touched);
    else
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
    m_model->setStacksSeries(m_stack->isChecked());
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
            << qint32(order) << isReversed << m_splitter->saveState()
            << qint32(m_views->coverStep()) << m_stack->isChecked() << m_views->columnWidths()
            << m_export.folder << m_export.pattern << m_export.isAsIs;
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

    // An earlier release stored no more than that.
    qint32 coverStep = 0;
    bool stacks = false;
    QMap<int, int> columns;
    ExportOptions options;
    stream >> coverStep >> stacks >> columns >> options.folder >> options.pattern >> options.isAsIs;
    if (stream.status() != QDataStream::Ok)
        return;
    m_views->setCoverStep(coverStep);
    m_stack->setChecked(stacks);
    m_views->setColumnWidths(columns);
    m_export = options;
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
