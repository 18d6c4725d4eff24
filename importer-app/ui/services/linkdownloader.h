#pragma once

#include "remote/listing.h"

#include <QtCore/QMutex>
#include <QtCore/QTemporaryDir>
#include <QtCore/QThreadPool>

namespace Importer {

/// Downloads links, a few at a time and on other threads, into a folder that it deletes when it is
/// destroyed.
class LinkDownloader : public QObject
{
    Q_OBJECT

public:
    explicit LinkDownloader(std::shared_ptr<Session> session, QObject *parent = nullptr);
    ~LinkDownloader() override;

    void download(const QUrl &url);
    void cancel();

    [[nodiscard]] int pending() const { return int(m_downloads.size()); }
    [[nodiscard]] qint64 received() const;
    /// The bytes of the downloads under way; -1 if a server has not said.
    [[nodiscard]] qint64 total() const;

Q_SIGNALS:
    void finished(const QUrl &url, const Importer::FetchedBook &fetched);
    /// Comes instead of finished() for a link that leads to a catalogue.
    void catalogueFound(const QUrl &url, const Importer::Listing &listing);
    void progressChanged();

private:
    struct Progress
    {
        qint64 received = 0;
        qint64 total = 0;
    };

    QString folder();

    std::shared_ptr<Session> m_session;
    QHash<int, Progress> m_downloads; ///< By their numbers, which are never used again.
    int m_lastNumber = 0;
    std::shared_ptr<CancelFlag> m_cancelled = std::make_shared<CancelFlag>(false);
    QMutex m_folderMutex;
    std::optional<QTemporaryDir> m_folder;
    QThreadPool m_pool;
};

} // namespace Importer
