#pragma once

#include "shelfviews.h"
#include "ui/desktop/launcher.h"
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

    /// With the separators of a menu.
    [[nodiscard]] QList<QAction *> all() const { return m_actions; }
    /// Opens \a book, or asks where it is if its file is missing.
    void open(const ListedBook &book, Opening opening = Opening::Usual);
    void showFolderOf(const ListedBook &book);
    /// Makes \a book a work of its own.
    void partFile(const ListedBook &book);
    /// Asks first.
    void removeFile(const ListedBook &book);

Q_SIGNALS:
    void correctionRequested();
    void exportRequested();
    /// A stack was opened.
    void seriesRequested(const QString &series);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    /// What the selection allows.
    enum Need {
        AnyWork,
        FileThere,
        LocalFile,
        MissingFile,
        SeveralWorks,
        SeveralVersions,
        NeedCount
    };

    void add(const char *name, const QString &text, const QKeySequence &keys, Need need,
             const std::function<void()> &run);
    void addSeparator();
    [[nodiscard]] const ListedBook &bestFile() const;
    [[nodiscard]] const ListedBook *missingFileOf(const Work &work) const;
    /// An edit like \a pattern for each file of \a works.
    [[nodiscard]] QList<Edit> editsOf(const QList<const Work *> &works, Edit pattern) const;
    void activate(int row);
    void locate(const ListedBook &book);
    void joinSelected();
    void offerToJoin(const QList<QList<qint64>> &lookalikes);
    void partSelected();
    void removeSelected();
    void remove(const QString &question, const QList<qint64> &ids);
    void updateEnabled();

    ShelfService *m_shelf;
    ShelfModel *m_model;
    ShelfViews *m_views;
    QList<QAction *> m_actions;
};

} // namespace Importer
