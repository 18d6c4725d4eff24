#include "cataloguebrowser.h"

#include "cataloguebar.h"
#include "formatchooser.h"
#include "ui/review/importtab.h"

namespace Importer {
namespace {

/// The same for a book in each of its formats.
QUrl bestLinkOf(const Candidate &book)
{
    return book.remote.formats.value(0).url;
}

/// The entries that came from a catalogue, and are or are not ticked.
QList<int> listedEntries(const EntryStore &store, bool areTicked)
{
    QList<int> ids;
    for (int id = 0; id < store.size(); ++id) {
        const Entry &entry = store.at(id);
        if (!entry.isGone && entry.isTicked == areTicked
            && !entry.candidate->remote.catalogueUrl.isEmpty())
            ids.append(id);
    }
    return ids;
}

QList<Candidate> withoutTickedBooks(QList<Candidate> rows, const EntryStore &store)
{
    QSet<QUrl> ticked;
    for (const int id : listedEntries(store, true))
        ticked.insert(bestLinkOf(*store.at(id).candidate));
    rows.removeIf([&ticked](const Candidate &row) { return ticked.contains(bestLinkOf(row)); });
    return rows;
}

} // namespace

CatalogueBrowser::CatalogueBrowser(ImportTab *tab)
    : QObject(tab), m_tab(tab), m_bar(new CatalogueBar)
{
    tab->review()->setBanner(m_bar);
    tab->review()->details()->addWidget(new FormatChooser(&tab->model()->store(), tab->review()));
    m_bar->hide();
    connect(tab, &ImportTab::catalogueRequested, this, &CatalogueBrowser::openCandidate);
    connect(tab->intake(), &Intake::catalogueFound, this, &CatalogueBrowser::openListing);
    connect(tab, &ImportTab::cleared, this, &CatalogueBrowser::close);
    connect(m_bar, &CatalogueBar::backRequested, this, &CatalogueBrowser::goBack);
    connect(m_bar, &CatalogueBar::moreRequested, this, &CatalogueBrowser::loadMore);
    connect(m_bar, &CatalogueBar::searchRequested, this, &CatalogueBrowser::search);
}

CatalogueBrowser::~CatalogueBrowser()
{
    stopLoading();
}

void CatalogueBrowser::open(const QUrl &url)
{
    openListing(url, Listing(url));
}

void CatalogueBrowser::openListing(const QUrl &url, const Listing &listing)
{
    enter({ .listing = listing,
            .label = url.host(),
            .address = url.adjusted(QUrl::RemoveUserInfo) });
}

void CatalogueBrowser::openCandidate(const Candidate &catalogue)
{
    if (catalogue.parts.isEmpty()) {
        Listing listing(catalogue.remote.url);
        if (!m_history.isEmpty())
            listing.searchLike(m_history.last().listing);
        enter({ .listing = listing, .label = catalogue.name });
    } else {
        enter({ .listing = Listing::ofFile(sourceOf(catalogue)), .label = catalogue.name });
    }
}

void CatalogueBrowser::search(const QString &keywords)
{
    const bool showsResults = !m_history.last().listing.keywords().isEmpty();
    if (!keywords.isEmpty())
        enter({ (showsResults ? m_history.takeLast() : m_history.last())
                        .listing.search(keywords) });
    else if (showsResults)
        goBack();
}

void CatalogueBrowser::enter(const Visit &visit)
{
    stopLoading();
    m_history.append(visit);
    m_tab->setBrowsing(true);
    showRows();
    loadMore();
}

void CatalogueBrowser::goBack()
{
    stopLoading();
    m_history.removeLast();
    showRows();
    showState();
    if (m_history.last().listing.pagesRead() == 0)
        loadMore();
}

void CatalogueBrowser::close()
{
    stopLoading();
    m_history.clear();
    m_bar->hide();
    m_tab->setBrowsing(false);
}

void CatalogueBrowser::loadMore()
{
    if (isLoading())
        return;
    m_tab->session()->startAfresh();
    m_cancelled = std::make_shared<CancelFlag>(false);
    m_pool.start([this, session = m_tab->session(), cancelled = m_cancelled,
                  listing = m_history.last().listing]() mutable {
        const CataloguePage page = listing.readPage({ *session, cancelled.get() });
        QMetaObject::invokeMethod(this, [this, cancelled, listing, page] {
            if (!*cancelled)
                take(listing, page);
        });
    });
    showState();
}

void CatalogueBrowser::stopLoading()
{
    if (m_cancelled)
        *std::exchange(m_cancelled, {}) = true;
}

void CatalogueBrowser::take(const Listing &listing, const CataloguePage &page)
{
    m_cancelled.reset();
    Visit &visit = m_history.last();
    const bool isFirst = visit.listing.pagesRead() == 0 && listing.pagesRead() > 0;
    const QList<Candidate> rows = page.catalogues + page.books;
    visit.listing = listing;
    visit.rows += rows;
    visit.error = page.error;
    EntryStore &store = m_tab->model()->store();
    store.replace({}, withoutTickedBooks(rows, store));
    m_tab->review()->view()->selectFirst();
    showState();
    if (isFirst && !visit.address.isEmpty())
        Q_EMIT opened(listing.title(), visit.address);
}

void CatalogueBrowser::showRows()
{
    EntryStore &store = m_tab->model()->store();
    store.replace(listedEntries(store, false), withoutTickedBooks(m_history.last().rows, store));
    m_tab->review()->showAll();
}

void CatalogueBrowser::showState()
{
    const Visit &visit = m_history.last();
    const Listing &listing = visit.listing;
    const auto catalogues =
            int(std::ranges::count_if(visit.rows, &Decision::isCatalogue, &Candidate::decision));
    m_bar->setState({ .title = listing.title().isEmpty() ? visit.label : listing.title(),
                      .keywords = listing.keywords(),
                      .error = visit.error,
                      .books = int(visit.rows.size()) - catalogues,
                      .catalogues = catalogues,
                      .total = listing.total().value_or(0),
                      .isLoading = isLoading(),
                      .hasMore = listing.hasMore(),
                      .canGoBack = m_history.size() > 1,
                      .canSearch = listing.canSearch() });
    m_bar->show();
}

} // namespace Importer
