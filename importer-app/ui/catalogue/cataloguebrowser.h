#pragma once

#include "remote/listing.h"

#include <QtCore/QThreadPool>

namespace Importer {

class CatalogueBar;
class ImportTab;

/// Shows a catalogue in the review as if it were a folder, and keeps the way back. Books that are
/// ticked stay in the list while the person moves on.
class CatalogueBrowser : public QObject
{
    Q_OBJECT

public:
    explicit CatalogueBrowser(ImportTab *tab);
    ~CatalogueBrowser() override;

    void open(const QUrl &url);

Q_SIGNALS:
    /// Tells that a catalogue has answered at the \a url that the person gave, without credentials.
    void opened(const QString &title, const QUrl &url);

private:
    struct Visit
    {
        Listing listing;
        QString label = {}; ///< What it is called if it has no title.
        QUrl address = {}; ///< Empty for a file, a sub-catalogue or a search.
        QList<Candidate> rows = {};
        QString error = {};
    };

    [[nodiscard]] bool isLoading() const { return m_cancelled != nullptr; }
    void openListing(const QUrl &url, const Listing &listing);
    void openCandidate(const Candidate &catalogue);
    void search(const QString &keywords);
    void enter(const Visit &visit);
    void goBack();
    void close();
    void loadMore();
    void stopLoading();
    void take(const Listing &listing, const CataloguePage &page);
    void showRows();
    void showState();

    ImportTab *m_tab;
    CatalogueBar *m_bar;
    QList<Visit> m_history;
    std::shared_ptr<CancelFlag> m_cancelled; ///< Of the page that is loading.
    QThreadPool m_pool;
};

} // namespace Importer
