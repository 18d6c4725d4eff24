#pragma once

#include "entryaction.h"
#include "ui/common/covercache.h"

#include <QtWidgets/QWidget>

QT_FORWARD_DECLARE_CLASS(QPushButton)
QT_FORWARD_DECLARE_CLASS(QTextEdit)

namespace Importer {

/// The selected entries: their corrections, what they are and why, and what can be done with them.
class DetailsPane : public QWidget
{
    Q_OBJECT

public:
    /// Each of \a actions gets a button while it is visible. They are in the order of their kinds.
    DetailsPane(EntryStore *store, CoverCache *covers, const QList<QAction *> &actions,
                QWidget *parent = nullptr);

    /// Puts \a widget between the text and the buttons.
    void addWidget(QWidget *widget);
    void showEntries(const QList<int> &ids);
    [[nodiscard]] BookEditor *editor() const { return m_editor; }

protected:
    void changeEvent(QEvent *event) override;

private:
    void refresh();
    void rewrite();
    void showCover();
    void showButtons();
    void writeSection(const QString &heading, QStringList lines);
    void writeOne(int id);
    void writeSeveral();

    EntryStore *m_store;
    CoverCache *m_covers;
    BookEditor *m_editor;
    QTextEdit *m_text;
    QList<QAction *> m_actions;
    QList<QPushButton *> m_buttons; ///< One for each action.
    QList<int> m_ids;
    int m_firstBook = -1; ///< The first entry that the editor shows.
    qint64 m_written = -1; ///< The sum of the entries' revisions.
};

} // namespace Importer
