#pragma once

#include "entryaction.h"
#include "reviewview.h"

namespace Importer {

/// What the menus and the details pane offer for the selected entries.
class ReviewActions : public QObject
{
    Q_OBJECT

public:
    /// The actions are enabled only while \a view is shown.
    ReviewActions(ReviewModel *model, ReviewView *view);

    /// One for each kind of EntryAction, in their order, and visible if it suits the selection.
    [[nodiscard]] QList<QAction *> ofKinds() const { return m_actions; }
    [[nodiscard]] QList<QAction *> all() const { return QList{ m_correct } + m_moves + m_actions; }
    /// Hides \a action unless the review is shown.
    void showOnlyInReview(QAction *action);
    void setImporting(bool isImporting);

Q_SIGNALS:
    void selectionChanged(const QList<int> &ids);
    void correctionRequested();
    void actionChosen(Importer::EntryAction::Kind chosen, const QList<int> &ids);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void readSelection();
    void update();

    ReviewModel *m_model;
    ReviewView *m_view;
    QAction *m_correct;
    QList<QAction *> m_moves; ///< Of tracks and pages.
    QList<QAction *> m_actions;
    QList<QAction *> m_others;
    QList<int> m_ids;
    bool m_isImporting = false;
};

} // namespace Importer
