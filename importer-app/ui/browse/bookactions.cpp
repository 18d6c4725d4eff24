#include "bookactions.h"

#include "ui/common/dialogs.h"

#include <QtConcurrent/QtConcurrentRun>
#include <QtCore/QEvent>
#include <QtGui/QDesktopServices>
#include <QtWidgets/QWidget>

namespace Importer {

BookActions::BookActions(ShelfService *shelf, ShelfModel *model, QItemSelectionModel *selection,
                         QWidget *tab)
    : QObject(tab),
      m_shelf(shelf),
      m_model(model),
      m_selection(selection),
      m_tab(tab),
      m_open(new QAction(tr("&Open"), this)),
      m_showInFolder(new QAction(tr("Show in &folder"), this)),
      m_remove(new QAction(tr("&Remove…"), this))
{
    m_open->setObjectName("openBook");
    m_showInFolder->setObjectName("showInFolder");
    m_remove->setObjectName("removeBooks");
    m_remove->setShortcut(QKeySequence::Delete);

    connect(m_open, &QAction::triggered, this,
            [this] { open(m_model->index(selectedRows().value(0, -1), 0)); });
    connect(m_showInFolder, &QAction::triggered, this, [this] {
        launch(m_model->urlAt(selectedRows().first()).adjusted(QUrl::RemoveFilename));
    });
    connect(m_remove, &QAction::triggered, this, &BookActions::remove);
    connect(selection, &QItemSelectionModel::selectionChanged, this, &BookActions::updateEnabled);
    connect(model, &ShelfModel::modelReset, this, &BookActions::updateEnabled);
    tab->installEventFilter(this);
    updateEnabled();
}

bool BookActions::eventFilter(QObject *, QEvent *event)
{
    if (event->type() == QEvent::Show) {
        updateEnabled();
    } else if (event->type() == QEvent::Hide) {
        for (QAction *action : all())
            action->setEnabled(false);
    }
    return false;
}

QList<int> BookActions::selectedRows() const
{
    QList<int> rows;
    for (const QItemSelectionRange &range : m_selection->selection()) {
        for (int row = range.top(); range.left() == 0 && row <= range.bottom(); ++row)
            rows.append(row);
    }
    return rows;
}

void BookActions::updateEnabled()
{
    const QList<int> rows = m_tab->isVisible() ? selectedRows() : QList<int>();
    m_open->setEnabled(rows.size() == 1);
    m_showInFolder->setEnabled(rows.size() == 1 && m_model->urlAt(rows.first()).isLocalFile());
    m_remove->setEnabled(!rows.isEmpty());
}

void BookActions::open(const QModelIndex &index)
{
    if (index.isValid())
        launch(m_model->urlAt(index.row()));
}

void BookActions::launch(const QUrl &url)
{
    // The desktop says nothing when a file is gone.
    QtConcurrent::run([url] {
        return !url.isLocalFile() || QFileInfo::exists(url.toLocalFile());
    }).then(this, [this, url](bool exists) {
        const QString name = url.toDisplayString(QUrl::PreferLocalFile);
        if (!exists)
            showWarning(m_tab, tr("%1 has been moved or deleted.").arg(name));
        else if (!QDesktopServices::openUrl(url))
            showWarning(m_tab, tr("No app could open %1.").arg(name));
    });
}

void BookActions::remove()
{
    QList<qint64> ids;
    for (const int row : selectedRows())
        ids.append(m_model->bookAt(row).id);
    if (confirmRemoval(m_tab, int(ids.size())))
        m_shelf->remove(ids);
}

bool BookActions::confirmRemoval(QWidget *parent, int count)
{
    return confirm(
            parent, tr("Remove %Ln book(s) from the shelf?", nullptr, count),
            tr("Originals stay where they are. A copy whose original is gone goes to the trash."),
            tr("&Remove"));
}

} // namespace Importer
