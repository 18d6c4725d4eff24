#include "bookactions.h"

#include "ui/common/dialogs.h"
#include "ui/desktop/launcher.h"

#include <QtCore/QEvent>
#include <QtWidgets/QFileDialog>

namespace Importer {

BookActions::BookActions(ShelfService *shelf, ShelfModel *model, ShelfViews *views)
    : QObject(views),
      m_shelf(shelf),
      m_model(model),
      m_views(views),
      m_open(makeAction("openBook", tr("&Open"), [this] { open(m_model->bestFileAt(m_row)); })),
      m_showInFolder(makeAction("showBookInFolder", tr("Show in &folder"),
                                [this] { showFolderOf(m_model->bestFileAt(m_row)); })),
      m_correct(
              makeAction("correctBooks", tr("&Correct"), [this] { Q_EMIT correctionRequested(); })),
      m_locate(makeAction("locateBook", tr("&Locate the file…"),
                          [this] { locate(*missingFileAt(m_row)); })),
      m_remove(makeAction("removeBooks", tr("&Remove…"), [this] { removeSelected(); }))
{
    m_correct->setShortcut(Qt::Key_F2);
    m_remove->setShortcut(QKeySequence::Delete);
    connect(views, &ShelfViews::selectionChanged, this, &BookActions::updateEnabled);
    connect(views, &ShelfViews::activated, this,
            [this](int row) { open(m_model->bestFileAt(row)); });
    views->installEventFilter(this);
    updateEnabled();
}

QAction *BookActions::makeAction(const char *name, const QString &text,
                                 const std::function<void()> &run)
{
    auto *action = new QAction(text, this);
    action->setObjectName(name);
    connect(action, &QAction::triggered, this, run);
    return action;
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

const ListedBook *BookActions::missingFileAt(int row) const
{
    for (const ListedBook *book : m_model->filesAt(row)) {
        if (m_model->isMissing(*book))
            return book;
    }
    return nullptr;
}

void BookActions::updateEnabled()
{
    const QList<int> rows = m_views->isVisible() ? m_views->selectedRows() : QList<int>();
    m_row = rows.size() == 1 ? rows.first() : -1;
    const bool isThere = m_row >= 0 && !m_model->isMissing(m_model->bestFileAt(m_row));
    m_open->setEnabled(isThere);
    m_showInFolder->setEnabled(isThere && m_model->urlAt(m_row).isLocalFile());
    m_correct->setEnabled(!rows.isEmpty());
    m_locate->setEnabled(m_row >= 0 && missingFileAt(m_row));
    m_remove->setEnabled(!rows.isEmpty());
}

void BookActions::open(const ListedBook &book)
{
    if (m_model->isMissing(book))
        locate(book);
    else
        openInDesktop(m_views, m_model->urlOf(book));
}

void BookActions::showFolderOf(const ListedBook &book)
{
    showInFolder(m_views, m_model->shelf().layout.absolute(book.path));
}

void BookActions::locate(const ListedBook &book)
{
    //: %1 is the name of a file that is missing.
    auto *dialog = new QFileDialog(m_views, tr("Locate %1").arg(book.path.section(u'/', -1)),
                                   m_model->shelf().layout.root());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this,
            [this, id = book.id](const QString &path) { m_shelf->locate(id, path); });
    dialog->open();
}

void BookActions::removeSelected()
{
    const QList<int> rows = m_views->selectedRows();
    QList<qint64> ids;
    qsizetype versions = 0;
    for (const int row : rows) {
        versions += m_model->workAt(row).files.size();
        for (const ListedBook *book : m_model->filesAt(row))
            ids.append(book->id);
    }
    QString question = tr("Remove %Ln book(s) from the shelf?", nullptr, int(rows.size()));
    if (ids.size() < versions)
        question = tr("Remove %Ln file(s) from the shelf? The other versions stay.", nullptr,
                      int(ids.size()));
    else if (ids.size() > rows.size())
        question += u' ' + tr("This removes %Ln file(s).", nullptr, int(ids.size()));
    remove(question, ids);
}

void BookActions::removeFile(const ListedBook &book)
{
    remove(tr("Remove %1 from the shelf?")
                   .arg(book.path.isEmpty() ? book.url : book.path.section(u'/', -1)),
           { book.id });
}

void BookActions::remove(const QString &question, const QList<qint64> &ids)
{
    if (confirm(m_views, question, tr("Copies go to the trash, and originals stay where they are."),
                tr("&Remove")))
        m_shelf->remove(ids);
}

} // namespace Importer
