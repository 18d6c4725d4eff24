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
    for (int number = 0; number < Remedy::kindCount; ++number) {
        const auto kind = Remedy::Kind(number);
        QAction *action = m_remedies.emplace_back(new QAction(Remedy::text(kind), this));
        action->setObjectName(Remedy::name(kind));
        // A copy, as the remedy may change the selection.
        connect(action, &QAction::triggered, this,
                [this, kind] { Q_EMIT remedyChosen(kind, QList(m_ids)); });
    }
    m_remedies.at(int(Remedy::Kind::Join))->setShortcut(Qt::CTRL | Qt::Key_J);
    m_remedies.at(int(Remedy::Kind::Split))->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_J);

    view->addActions(all());
    view->setContextMenuPolicy(Qt::ActionsContextMenu);
    view->installEventFilter(this);
    connect(view, &QAbstractItemView::activated, this, [this] {
        if (QAction *open = m_remedies.at(int(Remedy::Kind::OpenCatalogue)); open->isVisible())
            open->trigger();
    });
    connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ReviewActions::readSelection);
    connect(model, &ReviewModel::layoutChanged, this, &ReviewActions::readSelection);
    connect(model, &ReviewModel::modelAboutToBeReset, view, &QAbstractItemView::clearSelection);
    connect(&model->store(), &EntryStore::changed, this, &ReviewActions::update);
    update();
}

void ReviewActions::keepToReview(QAction *action)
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
    }
}

void ReviewActions::update()
{
    const EntryStore &store = m_model->store();
    const QList<Remedy::Kind> suiting = Remedy::suiting(store, m_ids);
    for (int number = 0; number < Remedy::kindCount; ++number) {
        const auto kind = Remedy::Kind(number);
        // An import reports to the entries that it was given, so they must stay.
        const bool mustWait = m_isImporting
                && (Remedy::startsImport(kind) || kind == Remedy::Kind::Join
                    || kind == Remedy::Kind::Split);
        m_remedies.at(number)->setVisible(suiting.contains(kind));
        m_remedies.at(number)->setEnabled(m_view->isVisible() && !mustWait);
    }
    for (QAction *action : std::as_const(m_others))
        action->setEnabled(m_view->isVisible());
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
