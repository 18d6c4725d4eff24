#pragma once

#include "intake.h"
#include "reviewpage.h"
#include "summarypage.h"
#include "welcomepage.h"

#include <QtWidgets/QStackedWidget>

namespace Importer {

/// Leads from the drop through the review to the summary.
class ImportTab : public QStackedWidget
{
    Q_OBJECT

public:
    ImportTab(ShelfService *shelf, const QList<QAction *> &addActions, QWidget *parent = nullptr);

    /// Adds \a items to the review, and shows that.
    void add(const QList<ImportItem> &items);
    void clear();

    [[nodiscard]] Intake *intake() const { return m_intake; }
    [[nodiscard]] ReviewModel *model() const { return m_model; }
    [[nodiscard]] ReviewPage *review() const { return m_review; }
    /// Leaves the summary, which is out of date once the shelf has lost books or is another one.
    void showList();

Q_SIGNALS:
    void shelfRequested();

private:
    void import(const QList<ImportItem> &items);
    void showPage(QWidget *page);

    ShelfService *m_shelf;
    Intake *m_intake;
    ReviewModel *m_model;
    WelcomePage *m_welcome;
    ReviewPage *m_review;
    SummaryPage *m_summary;
};

} // namespace Importer
