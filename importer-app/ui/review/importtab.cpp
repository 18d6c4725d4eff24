#include "importtab.h"

#include "discovery/regroup.h"
#include "firstpage.h"
#include "trees/names.h"
#include "ui/common/dialogs.h"

#include <QtWidgets/QFileDialog>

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
        m_summary->setBusy(m_shelf->isImporting() || m_retry);
    });
    connect(m_review, &ReviewPage::importRequested, this, &ImportTab::import);
    connect(m_review, &ReviewPage::clearRequested, this, [this] {
        if (mayDiscard(tr("Clear the list?"), tr("&Clear")))
            clear();
    });
    connect(shelf, &ShelfService::changed, m_review,
            [this](const SnapshotPtr &snapshot) { m_review->editor()->setShelf(snapshot); });
    // Not within the editor's own call, which may come from a change of focus.
    const auto askToMerge = [this](int count) {
        if (!confirm(
                    this, tr("Make %Ln book(s) versions of one?", nullptr, count),
                    tr("With the same title and authors, they are one book on the shelf. Each file is kept."),
                    tr("Join")))
            undoStack()->undo();
    };
    connect(&m_model->store(), &EntryStore::merged, this, askToMerge, Qt::QueuedConnection);
    connect(m_review->entryActions(), &ReviewActions::actionChosen, this, &ImportTab::apply);
    connectSummary();
}

void ImportTab::connectSummary()
{
    connect(m_summary, &SummaryPage::actionChosen, this, &ImportTab::apply);
    connect(m_summary, &SummaryPage::trashRequested, this, &ImportTab::trashOriginals);
    connect(m_summary, &SummaryPage::undoRequested, this, [this] {
        const ImportSummary summary = m_summary->outcomes()->summary();
        if (!confirmUndoOfImport(this, int(summary.works.size()), summary.imported))
            return;
        for (const qint64 importId : summary.importIds)
            m_shelf->undo(importId);
        showList();
    });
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
    delete m_summary;
}

void ImportTab::add(const QStringList &inputs)
{
    // What has gone to the shelf makes way for what is new.
    EntryStore &store = m_model->store();
    QList<int> done;
    for (int id = 0; id < store.size() && !m_shelf->isImporting(); ++id) {
        const Entry &entry = store.at(id);
        if (!entry.isGone && entry.isOnShelf() && entry.candidate->remote.catalogueUrl.isEmpty())
            done.append(id);
    }
    if (!done.isEmpty()) {
        m_intake->release(candidatesOf(done));
        store.replace(done);
    }
    if (!m_intake->isBusy())
        store.beginDrop();
    m_review->showAll();
    m_awaitsNew = true;
    m_dropped += inputs;
    m_intake->add(inputs);
    showList();
}

void ImportTab::clear()
{
    m_retry.reset();
    m_dropped.clear();
    m_splitGroups.clear();
    m_intake->forget();
    m_summary->outcomes()->reset();
    m_model->clear();
    Q_EMIT cleared();
    showList();
}

bool ImportTab::mayDiscard(const QString &question, const QString &verb)
{
    m_review->editor()->commit();
    return !m_model->store().hasUnsavedChanges()
            || confirm(this, question,
                       tr("The corrections in the list have not been imported, and would be lost."),
                       verb);
}

void ImportTab::setShelf(const QString &root, bool isMissing)
{
    m_isShelfMissing = isMissing;
    m_welcome->setShelf(root);
    m_review->setShelf(root, isMissing);
    m_summary->setShelf(root);
}

void ImportTab::followIntake()
{
    if (currentWidget() != m_summary)
        showList();
    if (m_intake->isBusy() || !m_model->isFullyGrouped())
        return;
    if (m_retry)
        finishReadingAgain();
    if (const int id = std::exchange(m_awaitsNew, false) ? m_model->firstWith(Trait::New) : -1;
        id >= 0) {
        m_review->reveal({ id });
        m_review->view()->scrollTo(m_model->indexOf(id), QAbstractItemView::PositionAtCenter);
    }
    m_review->view()->selectFirst();
}

void ImportTab::showList()
{
    const bool isIdle =
            !m_isBrowsing && m_model->isEmpty() && m_model->isFullyGrouped() && !m_intake->isBusy();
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
    for (const int id : ids) {
        const Entry &entry = m_model->store().at(id);
        candidates.emplace_back(*entry.candidate).correction = entry.correction;
    }
    return candidates;
}

void ImportTab::import(const QList<int> &ids)
{
    if (m_isShelfMissing) {
        Q_EMIT shelfRequested();
        return;
    }
    EntryStore &store = m_model->store();
    QList<Candidate> candidates;
    candidates.reserve(ids.size());
    for (const int id : ids)
        candidates.append(store.at(id).chosen());

    // A decision that is made in the summary adds to it.
    const bool addsToSummary = currentWidget() == m_summary;
    const bool isInPlace = m_review->isInPlace();
    const auto step = [&store, ids, isInPlace](const QList<ImportResult> &batch) {
        store.noteResults(ids, batch, isInPlace);
    };
    const auto done = [this, ids, addsToSummary](const QList<ImportResult> &results) {
        if (!addsToSummary)
            m_summary->outcomes()->reset();
        m_summary->outcomes()->addResults(ids, results);
        m_summary->write(addsToSummary);
        showPage(m_summary);
    };
    undoStack()->clear();
    m_session->startAfresh();
    m_shelf->import(candidates, { .inPlace = isInPlace, .session = m_session }, done, step);
}

void ImportTab::trashOriginals()
{
    OutcomeModel *outcomes = m_summary->outcomes();
    if (!confirm(
                this,
                tr("Move %Ln original(s) to the trash?", nullptr, outcomes->countMoves().second),
                tr("Each is read again, and goes only if the shelf has all of it. What was left out stays, and so does a calibre library."),
                tr("&Move to the trash")))
        return;
    m_shelf->moveOriginals(m_dropped, outcomes->originals(),
                           [this, outcomes](const OriginalsMover::Outcomes &moves) {
                               outcomes->addMoves(moves);
                               m_summary->write(true);
                           });
}

void ImportTab::apply(EntryAction::Kind action, const QList<int> &ids)
{
    m_review->editor()->commit();
    EntryStore &store = m_model->store();
    const Entry &first = store.at(ids.first());
    switch (action) {
    case EntryAction::Kind::Fetch:
    case EntryAction::Kind::ImportAnyway:
        import(ids);
        break;
    case EntryAction::Kind::TryAgain:
        tryAgain(ids);
        break;
    case EntryAction::Kind::ChooseFile:
        if (const QString path = QFileDialog::getOpenFileName(
                    this, tr("Choose the new file"),
                    first.isRemote() ? QString() : parentOf(first.source()));
            !path.isEmpty())
            readAgain(ids, { path });
        break;
    case EntryAction::Kind::Open:
    case EntryAction::Kind::OpenWith:
        open(first, action == EntryAction::Kind::Open ? Opening::Usual : Opening::Ask);
        break;
    case EntryAction::Kind::FirstPage:
        showFirstPage(this, *first.candidate);
        break;
    case EntryAction::Kind::OpenCatalogue:
        Q_EMIT catalogueRequested(Candidate(*first.candidate));
        break;
    case EntryAction::Kind::OpenInBrowser:
        openInDesktop(this, first.webPage());
        break;
    case EntryAction::Kind::ShowInFolder:
        showInFolder(this, sourceOf(*first.candidate));
        break;
    case EntryAction::Kind::Join:
        if (const std::optional<Candidate> book = join(candidatesOf(ids), m_splitGroups))
            m_review->reveal(store.regroup(tr("Join"), ids, { *book }));
        m_review->setFocus();
        break;
    case EntryAction::Kind::Split: {
        QList<Candidate> pieces;
        for (const Candidate &group : candidatesOf(ids))
            pieces += split(m_splitGroups.emplace_back(group));
        m_review->reveal(store.regroup(tr("Split"), ids, pieces));
        m_review->setFocus();
        break;
    }
    }
}

/// A selected track or page is opened by itself, and of a comic its first page.
void ImportTab::open(const Entry &entry, Opening opening)
{
    QList<BookPart> parts = entry.candidate->parts;
    const QList<int> selected = m_review->view()->selectedParts();
    if (!selected.isEmpty() || entry.candidate->kind == Candidate::Kind::Comic)
        parts = { parts.at(selected.value(0)) };
    openParts(this, parts, opening);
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
    if (!toRead.isEmpty())
        readAgain(toRead);
}

void ImportTab::readAgain(const QList<int> &ids, const QStringList &others)
{
    EntryStore &store = m_model->store();
    Retry retry = { store.size() };
    for (const int id : ids)
        retry.verdicts.insert(store.at(id).candidate->decision.text());
    const QStringList own = m_intake->release(candidatesOf(ids));
    m_intake->add(others.isEmpty() ? own : others);
    m_dropped += others;
    m_retry = retry;
    m_summary->setBusy(true);
    store.replace(ids);
}

void ImportTab::finishReadingAgain()
{
    const Retry retry = std::exchange(m_retry, {}).value_or(Retry());
    EntryStore &store = m_model->store();
    QList<int> ids;
    QList<int> books;
    for (int id = retry.firstId; id < store.size(); ++id) {
        const Entry &entry = store.at(id);
        ids.append(id);
        if (entry.isTicked)
            books.append(id);
        else if (!entry.isBook() && retry.verdicts.contains(entry.candidate->decision.text()))
            store.markUnchanged(id);
    }
    m_summary->setBusy(m_shelf->isImporting());
    if (currentWidget() != m_summary) {
        m_review->reveal(ids);
    } else if (!books.isEmpty()) {
        import(books);
    } else {
        m_summary->outcomes()->refresh();
        m_summary->write(true);
    }
}

} // namespace Importer
