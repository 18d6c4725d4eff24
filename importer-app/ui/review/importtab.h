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
    ~ImportTab() override;

    /// Adds the paths and links \a inputs to the review, and shows that.
    void add(const QStringList &inputs);
    /// Lists \a candidates in the review, without leaving a summary.
    void list(const QList<Candidate> &candidates);
    void clear();

    /// Of all that the window asks of the web.
    [[nodiscard]] std::shared_ptr<Session> session() const { return m_session; }
    [[nodiscard]] Intake *intake() const { return m_intake; }
    [[nodiscard]] ReviewModel *model() const { return m_model; }
    [[nodiscard]] ReviewPage *review() const { return m_review; }
    /// Leaves the summary, which is out of date once the shelf has lost books or is another one.
    void showList();
    /// Keeps the review in view while it shows a catalogue, whose page may be empty.
    void setBrowsing(bool isBrowsing);

Q_SIGNALS:
    void shelfRequested();
    /// The person wants to see the books of \a catalogue.
    void catalogueRequested(const Importer::Candidate &catalogue);
    /// Tells that the ids of all entries are void.
    void cleared();

private:
    [[nodiscard]] QList<Candidate> candidatesOf(const QList<int> &ids) const;
    void followIntake();
    void import(const QList<int> &ids);
    void apply(Remedy::Kind remedy, const QList<int> &ids);
    void tryAgain(const QList<int> &ids);
    void showPage(QWidget *page);

    ShelfService *m_shelf;
    std::shared_ptr<Session> m_session = std::make_shared<Session>();
    Intake *m_intake;
    ReviewModel *m_model;
    WelcomePage *m_welcome;
    ReviewPage *m_review;
    SummaryPage *m_summary;
    bool m_isBrowsing = false;
};

} // namespace Importer
