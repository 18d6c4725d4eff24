#pragma once

#include "shelfviews.h"
#include "ui/services/shelfservice.h"

#include <QtGui/QAction>

namespace Importer {

/// What can be done with the selected works, or with one of their files.
class BookActions : public QObject
{
    Q_OBJECT

public:
    /// The actions are enabled only while \a views is shown.
    BookActions(ShelfService *shelf, ShelfModel *model, ShelfViews *views);

    [[nodiscard]] QList<QAction *> all() const
    {
        return { m_open, m_showInFolder, m_correct, m_locate, m_remove };
    }
    /// Opens \a book, or asks where it is if its file is missing.
    void open(const ListedBook &book);
    void showFolderOf(const ListedBook &book);
    /// Asks first.
    void removeFile(const ListedBook &book);

Q_SIGNALS:
    void correctionRequested();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QAction *makeAction(const char *name, const QString &text, const std::function<void()> &run);
    [[nodiscard]] const ListedBook *missingFileAt(int row) const;
    void locate(const ListedBook &book);
    void removeSelected();
    void remove(const QString &question, const QList<qint64> &ids);
    void updateEnabled();

    ShelfService *m_shelf;
    ShelfModel *m_model;
    ShelfViews *m_views;
    int m_row = -1; ///< Of the selected work, if there is only one.
    QAction *m_open;
    QAction *m_showInFolder;
    QAction *m_correct;
    QAction *m_locate;
    QAction *m_remove;
};

} // namespace Importer
