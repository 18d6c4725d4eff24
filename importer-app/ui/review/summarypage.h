#pragma once

#include "decisioncards.h"
#include "outcomemodel.h"

QT_FORWARD_DECLARE_CLASS(QButtonGroup)
QT_FORWARD_DECLARE_CLASS(QLabel)
QT_FORWARD_DECLARE_CLASS(QPushButton)
QT_FORWARD_DECLARE_CLASS(QTreeView)

namespace Importer {

/// What an import did: a count for each outcome, and the list of the one that is chosen.
class SummaryPage : public QWidget
{
    Q_OBJECT

public:
    explicit SummaryPage(const EntryStore *store, QWidget *parent = nullptr);

    [[nodiscard]] OutcomeModel *outcomes() const { return m_outcomes; }
    /// Shows the outcomes as they are now. With \a keepsChoice, the same list stays open.
    void write(bool keepsChoice);
    void setShelf(const QString &root) { m_root = root; }
    void setBusy(bool isBusy);

Q_SIGNALS:
    void actionChosen(Importer::EntryAction::Kind action, const QList<int> &ids);
    void undoRequested();
    void trashRequested();
    /// \a ids are the entries to select, if any.
    void backRequested(const QList<int> &ids);
    void shelfRequested();

private:
    using Kind = OutcomeModel::Kind;

    QLayout *makeTiles();
    QLayout *makeButtons();
    [[nodiscard]] QString remarkOn(Kind kind) const;
    void showKind(int kind);

    const EntryStore *m_store;
    OutcomeModel *m_outcomes;
    QLabel *m_headline;
    QLabel *m_place;
    QButtonGroup *m_tiles;
    QTreeView *m_list;
    DecisionCards *m_cards;
    QPushButton *m_undo;
    QPushButton *m_trash;
    QPushButton *m_showShelf;
    QString m_root;
    bool m_isBusy = false;
};

} // namespace Importer
