#pragma once

#include "intake.h"
#include "reviewpage.h"
#include "summarypage.h"
#include "ui/desktop/launcher.h"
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
    /// Asks first if corrections would be lost by what \a verb does.
    [[nodiscard]] bool mayDiscard(const QString &question, const QString &verb);
    /// Nothing is imported while the shelf at \a root \a isMissing.
    void setShelf(const QString &root, bool isMissing);
    [[nodiscard]] QUndoStack *undoStack() const { return m_model->store().undoStack(); }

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
    /// Entries that are being read again.
    struct Retry
    {
        int firstId = 0; ///< Of those that take their place.
        QSet<QString> verdicts = {}; ///< That they had.
    };

    [[nodiscard]] QList<Candidate> candidatesOf(const QList<int> &ids) const;
    void connectSummary();
    void clear();
    void followIntake();
    void import(const QList<int> &ids);
    void trashOriginals();
    void apply(EntryAction::Kind action, const QList<int> &ids);
    void open(const Entry &entry, Opening opening);
    void tryAgain(const QList<int> &ids);
    /// Reads the files of \a ids again, or in their place those of \a others.
    void readAgain(const QList<int> &ids, const QStringList &others = {});
    void finishReadingAgain();
    void showPage(QWidget *page);

    ShelfService *m_shelf;
    std::shared_ptr<Session> m_session = std::make_shared<Session>();
    Intake *m_intake;
    ReviewModel *m_model;
    WelcomePage *m_welcome;
    ReviewPage *m_review;
    SummaryPage *m_summary;
    QStringList m_dropped;
    QList<Candidate> m_splitGroups; ///< As they were before a split, the latest last.
    std::optional<Retry> m_retry;
    bool m_isBrowsing = false;
    bool m_isShelfMissing = false;
    bool m_awaitsNew = false; ///< Whether the first row of a later drop is yet to be shown.
};

} // namespace Importer
