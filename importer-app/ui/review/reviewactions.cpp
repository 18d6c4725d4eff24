#include "reviewactions.h"

#include <QtCore/QEvent>
#include <QtGui/QAction>

namespace Importer {

ReviewActions::ReviewActions(ReviewModel *model, ReviewView *view)
    : QObject(view), m_model(model), m_view(view), m_correct(new QAction(tr("Correct"), this))
{
    m_correct->setObjectName("correctEntry");
    m_correct->setShortcut(Qt::Key_F2);
    connect(m_correct, &QAction::triggered, this, &ReviewActions::correctionRequested);
    for (int number = 0; number < EntryAction::kindCount; ++number) {
        const auto kind = EntryAction::Kind(number);
        QAction *action = m_actions.emplace_back(new QAction(EntryAction::text(kind), this));
        action->setObjectName(EntryAction::name(kind));
        // A copy, as the action may change the selection.
        connect(action, &QAction::triggered, this,
                [this, kind] { Q_EMIT actionChosen(kind, QList(m_ids)); });
    }
    m_actions.at(int(EntryAction::Kind::Join))->setShortcut(Qt::CTRL | Qt::Key_J);
    m_actions.at(int(EntryAction::Kind::Split))->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_J);
    m_actions.at(int(EntryAction::Kind::FirstPage))->setShortcut(Qt::Key_F3);
    for (const int step : { -1, 1 }) {
        QAction *move =
                m_moves.emplace_back(new QAction(step < 0 ? tr("Move up") : tr("Move down"), this));
        move->setObjectName(step < 0 ? "moveUp" : "moveDown");
        move->setShortcut(Qt::ALT | (step < 0 ? Qt::Key_Up : Qt::Key_Down));
        connect(move, &QAction::triggered, view, [view, step] { view->moveParts(step); });
    }

    view->addActions(all());
    view->setContextMenuPolicy(Qt::ActionsContextMenu);
    view->installEventFilter(this);
    connect(view, &QAbstractItemView::activated, this, [this] {
        for (const auto kind : { EntryAction::Kind::OpenCatalogue, EntryAction::Kind::Open }) {
            if (QAction *open = m_actions.at(int(kind)); open->isVisible())
                return open->trigger();
        }
    });
    connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ReviewActions::readSelection);
    connect(model, &ReviewModel::layoutChanged, this, &ReviewActions::readSelection);
    connect(model, &ReviewModel::modelAboutToBeReset, view, &QAbstractItemView::clearSelection);
    connect(&model->store(), &EntryStore::changed, this, &ReviewActions::update);
    update();
}

void ReviewActions::showOnlyInReview(QAction *action)
{
    m_others.append(action);
    update();
}

void ReviewActions::setImporting(bool isImporting)
{
    m_isImporting = isImporting;
    update();
}

void ReviewActions::readSelection()
{
    if (QList<int> ids = m_view->selectedIds(); ids != m_ids) {
        m_ids = std::move(ids);
        update();
        Q_EMIT selectionChanged(m_ids);
    } else if (m_ids.size() == 1) {
        update();
    }
}

void ReviewActions::update()
{
    const EntryStore &store = m_model->store();
    const QList<EntryAction::Kind> available = EntryAction::availableFor(store, m_ids);
    for (int number = 0; number < EntryAction::kindCount; ++number) {
        const auto kind = EntryAction::Kind(number);
        // An import reports to the entries that it was given, so they must stay.
        const bool mustWait = m_isImporting && EntryAction::changesEntries(kind);
        m_actions.at(number)->setVisible(available.contains(kind));
        m_actions.at(number)->setEnabled(m_view->isVisible() && !mustWait);
    }
    const bool isGroup = m_ids.size() == 1 && store.at(m_ids.first()).hasParts();
    for (QAction *move : std::as_const(m_moves)) {
        move->setVisible(isGroup);
        move->setEnabled(isGroup && m_view->isVisible() && !m_isImporting
                         && store.at(m_ids.first()).isCorrectable()
                         && !m_view->selectedParts().isEmpty());
    }
    for (QAction *action : std::as_const(m_others))
        action->setVisible(m_view->isVisible());
    m_correct->setEnabled(m_view->isVisible() && std::ranges::any_of(m_ids, [&store](int id) {
                              return store.at(id).isCorrectable();
                          }));
}

bool ReviewActions::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        QMetaObject::invokeMethod(this, &ReviewActions::update, Qt::QueuedConnection);
    return false;
}

} // namespace Importer
