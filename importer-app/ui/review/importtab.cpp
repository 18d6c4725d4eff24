#include "importtab.h"

namespace Importer {

ImportTab::ImportTab(ShelfService *shelf, const QList<QAction *> &addActions, QWidget *parent)
    : QStackedWidget(parent),
      m_shelf(shelf),
      m_intake(new Intake(this)),
      m_model(new ReviewModel(this)),
      m_welcome(new WelcomePage(addActions)),
      m_review(new ReviewPage(m_model)),
      m_summary(new SummaryPage)
{
    addWidget(m_welcome);
    addWidget(m_review);
    addWidget(m_summary);

    connect(m_intake, &Intake::entriesReady, m_model, &ReviewModel::add);
    connect(m_intake, &Intake::progressChanged, this, [this] {
        if (currentWidget() != m_summary)
            showList();
        if (!m_intake->isBusy())
            m_review->view()->selectFirst();
    });
    connect(shelf, &ShelfService::changed, m_model, &ReviewModel::setShelf);
    connect(shelf, &ShelfService::removed, this, &ImportTab::showList);
    connect(shelf, &ShelfService::importingChanged, this,
            [this] { m_review->setImporting(m_shelf->isImporting()); });
    connect(m_review, &ReviewPage::importRequested, this, &ImportTab::import);
    connect(m_review, &ReviewPage::clearRequested, this, &ImportTab::clear);
    connect(m_summary, &SummaryPage::undoRequested, shelf, &ShelfService::undo);
    connect(m_summary, &SummaryPage::backRequested, this, &ImportTab::showList);
    connect(m_summary, &SummaryPage::shelfRequested, this, [this] {
        Q_EMIT shelfRequested();
        showList();
    });
}

void ImportTab::add(const QList<ImportItem> &items)
{
    m_intake->add(items);
    showList();
}

void ImportTab::clear()
{
    m_intake->forget();
    m_model->clear();
    showList();
}

void ImportTab::showList()
{
    showPage(m_model->isEmpty() && !m_intake->isBusy() ? static_cast<QWidget *>(m_welcome)
                                                       : m_review);
}

void ImportTab::showPage(QWidget *page)
{
    if (currentWidget() == page)
        return;
    setCurrentWidget(page);
    if (!isHidden())
        page->setFocus();
}

void ImportTab::import(const QList<ImportItem> &items)
{
    m_shelf->import(items, { .inPlace = m_review->isInPlace() },
                    [this, asked = items.size()](const QList<ImportResult> &results) {
                        m_model->noteResults(results);
                        m_summary->showResults(results, asked);
                        showPage(m_summary);
                    });
}

} // namespace Importer
