#include "importtab.h"

#include "discovery/regroup.h"
#include "ui/desktop/launcher.h"

namespace Importer {

ImportTab::ImportTab(ShelfService *shelf, const QList<QAction *> &addActions, QWidget *parent)
    : QStackedWidget(parent),
      m_shelf(shelf),
      m_intake(new Intake(m_session, this)),
      m_model(new ReviewModel(this)),
      m_welcome(new WelcomePage(addActions)),
      m_review(new ReviewPage(m_model)),
      m_summary(new SummaryPage(&m_model->store()))
{
    m_model->store().setSession(m_session);
    addWidget(m_welcome);
    addWidget(m_review);
    addWidget(m_summary);

    connect(m_intake, &Intake::found, &m_model->store(), &EntryStore::add);
    connect(m_intake, &Intake::progressChanged, this, &ImportTab::followIntake);
    connect(m_model, &ReviewModel::layoutChanged, this, &ImportTab::followIntake,
            Qt::QueuedConnection);
    connect(shelf, &ShelfService::changed, &m_model->store(), &EntryStore::setShelf);
    connect(shelf, &ShelfService::removed, this, &ImportTab::showList);
    connect(shelf, &ShelfService::importingChanged, this, [this] {
        m_review->setImporting(m_shelf->isImporting());
        m_summary->setImporting(m_shelf->isImporting());
    });
    connect(m_review, &ReviewPage::importRequested, this, &ImportTab::import);
    connect(m_review, &ReviewPage::clearRequested, this, &ImportTab::clear);
    connect(m_review->entryActions(), &ReviewActions::remedyChosen, this, &ImportTab::apply);
    connect(m_summary, &SummaryPage::remedyChosen, this, &ImportTab::apply);
    connect(m_summary, &SummaryPage::undoRequested, shelf, &ShelfService::undo);
    connect(m_summary, &SummaryPage::backRequested, this, [this](const QList<int> &ids) {
        showList();
        m_review->reveal(ids);
    });
    connect(m_summary, &SummaryPage::shelfRequested, this, [this] {
        Q_EMIT shelfRequested();
        showList();
    });
}

/// The pages use the model to their end, and would outlive it as later children.
ImportTab::~ImportTab()
{
    m_model->store().stopReading();
    delete m_review;
}

void ImportTab::add(const QStringList &inputs)
{
    m_model->setFilter({});
    m_intake->add(inputs);
    showList();
}

void ImportTab::list(const QList<Candidate> &candidates)
{
    m_model->store().add(candidates);
}

void ImportTab::clear()
{
    m_intake->forget();
    m_model->clear();
    Q_EMIT cleared();
    showList();
}

void ImportTab::followIntake()
{
    if (currentWidget() != m_summary)
        showList();
    if (!m_intake->isBusy() && m_model->isSeated())
        m_review->view()->selectFirst();
}

void ImportTab::showList()
{
    const bool isIdle =
            !m_isBrowsing && m_model->isEmpty() && m_model->isSeated() && !m_intake->isBusy();
    showPage(isIdle ? static_cast<QWidget *>(m_welcome) : m_review);
}

void ImportTab::setBrowsing(bool isBrowsing)
{
    m_isBrowsing = isBrowsing;
    showList();
}

void ImportTab::showPage(QWidget *page)
{
    if (currentWidget() == page)
        return;
    setCurrentWidget(page);
    if (!isHidden())
        page->setFocus();
}

QList<Candidate> ImportTab::candidatesOf(const QList<int> &ids) const
{
    QList<Candidate> candidates;
    for (const int id : ids)
        candidates.append(*m_model->store().at(id).candidate);
    return candidates;
}

void ImportTab::import(const QList<int> &ids)
{
    EntryStore &store = m_model->store();
    QList<Candidate> candidates;
    candidates.reserve(ids.size());
    for (const int id : ids)
        candidates.append(store.at(id).chosen());

    // A decision that is made in the summary adds to it.
    const bool isSequel = currentWidget() == m_summary;
    const bool isInPlace = m_review->isInPlace();
    const auto done = [this, &store, ids, isSequel, isInPlace](const QList<ImportResult> &results) {
        store.noteResults(ids, results, isInPlace);
        if (!isSequel)
            m_summary->reset();
        m_summary->addResults(ids, results);
        showPage(m_summary);
    };
    m_session->startAfresh();
    m_shelf->import(candidates, { .inPlace = isInPlace, .session = m_session }, done);
}

void ImportTab::apply(Remedy::Kind remedy, const QList<int> &ids)
{
    EntryStore &store = m_model->store();
    const Entry &first = store.at(ids.first());
    switch (remedy) {
    case Remedy::Kind::Fetch:
    case Remedy::Kind::ImportAnyway:
        import(ids);
        break;
    case Remedy::Kind::TryAgain:
        tryAgain(ids);
        break;
    case Remedy::Kind::OpenCatalogue:
        Q_EMIT catalogueRequested(Candidate(*first.candidate));
        break;
    case Remedy::Kind::OpenInBrowser:
        openInDesktop(this, first.webPage());
        break;
    case Remedy::Kind::ShowInFolder:
        showInFolder(this, sourceOf(*first.candidate));
        break;
    case Remedy::Kind::Join:
        if (const std::optional<Candidate> book = join(candidatesOf(ids)))
            m_review->reveal(store.replace(ids, { *book }));
        m_review->setFocus();
        break;
    case Remedy::Kind::Split: {
        QList<Candidate> pieces;
        for (const int id : ids)
            pieces += split(*store.at(id).candidate);
        m_review->reveal(store.replace(ids, pieces));
        m_review->setFocus();
        break;
    }
    }
}

/// What failed is imported again. What was refused is read again, as it may have been replaced.
void ImportTab::tryAgain(const QList<int> &ids)
{
    QList<int> toImport;
    QList<int> toRead;
    for (const int id : ids)
        (m_model->store().at(id).failure.isEmpty() ? toRead : toImport).append(id);
    if (!toImport.isEmpty())
        import(toImport);
    if (!toRead.isEmpty()) {
        m_intake->addAgain(candidatesOf(toRead));
        m_model->store().replace(toRead);
        showList();
    }
}

} // namespace Importer
