#pragma once

#include "entry.h"
#include "metadata/metadata.h"
#include "ui/services/shelfservice.h"

#include <QtCore/QDeadlineTimer>
#include <QtCore/QThreadPool>
#include <QtCore/QTimer>

namespace Importer {

/// Reads titles, authors and digests of entries in the background, and hands them over in batches.
class Describer : public QObject
{
    Q_OBJECT

public:
    struct Finding
    {
        int entry = 0;
        std::optional<BookMetadata> book = {}; ///< Without its cover and its summary.
        QStringList workKeys = {};
        QString sha256 = {};
        std::optional<Shelved> shelved = {};
    };

    explicit Describer(QObject *parent = nullptr);
    ~Describer() override;

    /// For the covers of catalogues.
    void setSession(const std::shared_ptr<Session> &session) { m_session = session; }
    /// An exact copy is not read again for what its \a original, which is an id, has lately said.
    void describe(int id, const Entry &entry, int original);
    /// It waits for the titles.
    void hash(int id, const Entry &entry);
    void lookOnShelf(int id, const Entry &entry, const SnapshotPtr &shelf);
    /// A function for any thread that reads the cover. What else it finds is handed over too, so
    /// the rows in view need not wait for their turn.
    [[nodiscard]] std::function<QImage()> coverReader(int id, const Entry &entry);
    /// Tells that a scan has brought more entries, so that there are \a count.
    void noteScan(int count);
    /// Drops all that was asked for.
    void reset();
    [[nodiscard]] bool isIdle() const;

Q_SIGNALS:
    void found(const QList<Importer::Describer::Finding> &findings);

private:
    struct Round;
    void start(const std::function<void(Round &)> &job, int priority);
    void startWaitingJobs();
    void deliver();

    std::shared_ptr<Round> m_round;
    std::shared_ptr<Session> m_session = std::make_shared<Session>();
    QList<std::pair<std::function<void(Round &)>, int>> m_waiting; ///< With their priorities.
    QDeadlineTimer m_scanning; ///< It has expired unless a scan keeps bringing entries.
    QTimer m_timer;
    QThreadPool m_pool;
};

} // namespace Importer
