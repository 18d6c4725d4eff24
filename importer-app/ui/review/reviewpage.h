#pragma once

#include "detailspane.h"
#include "notices.h"
#include "reviewactions.h"

QT_FORWARD_DECLARE_CLASS(QComboBox)
QT_FORWARD_DECLARE_CLASS(QLineEdit)
QT_FORWARD_DECLARE_CLASS(QSplitter)

namespace Importer {

/// Where people look over what they dropped, and import it.
class ReviewPage : public QWidget
{
    Q_OBJECT

public:
    explicit ReviewPage(ReviewModel *model, QWidget *parent = nullptr);

    void setImporting(bool isImporting);
    /// Names the shelf's folder beside the button. Nothing is imported while it \a isMissing.
    void setShelf(const QString &root, bool isMissing);
    /// Puts \a banner above the list.
    void setBanner(QWidget *banner);
    [[nodiscard]] DetailsPane *details() const { return m_details; }
    [[nodiscard]] BookEditor *editor() const { return m_details->editor(); }
    void focusSearch();
    /// Selects the entries \a ids, whatever hid them.
    void reveal(const QList<int> &ids);
    /// Drops the filter and the search, and goes to the top.
    void showAll();
    [[nodiscard]] bool isInPlace() const;
    void setInPlace(bool isInPlace);
    [[nodiscard]] ReviewView *view() const { return m_view; }
    [[nodiscard]] ReviewActions *entryActions() const { return m_actions; }
    [[nodiscard]] QSplitter *splitter() const { return m_splitter; }

Q_SIGNALS:
    void importRequested(const QList<int> &ids);
    void clearRequested();

private:
    QLayout *makeHeader();
    QLayout *makeFooter();
    void updateImportButton();
    void showLosses();

    ReviewModel *m_model;
    CoverCache *m_covers;
    ReviewView *m_view;
    ReviewActions *m_actions;
    DetailsPane *m_details;
    QSplitter *m_splitter;
    QLineEdit *m_search;
    NoticeBar *m_losses;
    ElidedLabel *m_place;
    QComboBox *m_mode;
    QPushButton *m_clear;
    QPushButton *m_import;
    bool m_isImporting = false;
    bool m_isShelfMissing = false;
};

} // namespace Importer
