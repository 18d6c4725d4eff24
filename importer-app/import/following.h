#pragma once

#include "job.h"
#include "remote/listing.h"

namespace Importer {

/// Whether the person has asked for what \a job leads to on the web.
[[nodiscard]] bool leadsToTheWeb(const Job &job, const ImportOptions &options);

/// Turns a job that only leads to books into the jobs of those books. Blocking and thread-safe.
class Follower
{
    Q_DECLARE_TR_FUNCTIONS(Follower)

public:
    Follower(const ImportOptions &options, const Layout &layout, const QString &databasePath,
             const CancelFlag &cancelled);

    /// Downloads into \a folder what a link or a licence leads to, or reads a page of a catalogue.
    [[nodiscard]] Prepared follow(const Job &job, const QString &folder) const;

private:
    [[nodiscard]] Prepared readPage(const Job &job, const std::shared_ptr<Listing> &listing) const;
    [[nodiscard]] Prepared download(const Job &job, const QString &folder) const;
    [[nodiscard]] Prepared jobsOf(const FetchedBook &fetched, Job next) const;
    /// The validator of the last download from \a url, and its book, if that is still whole.
    [[nodiscard]] std::pair<QString, Book> lastDownloadFrom(const QUrl &url) const;

    const ImportOptions &m_options;
    const Layout &m_layout;
    const QString &m_databasePath;
    Connection m_connection;
};

} // namespace Importer
