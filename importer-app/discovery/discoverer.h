#pragma once

#include "discover.h"

#include <QtCore/QObject>
#include <QtCore/QThreadPool>
#include <QtCore/QTimer>

#include <memory>

namespace Importer {

/// Runs discover() in the background, and hands over candidates in batches that are small enough
/// not to stall a window. It does no I/O on its own thread.
class Discoverer : public QObject
{
    Q_OBJECT

public:
    explicit Discoverer(QObject *parent = nullptr);
    /// Cancels, and waits for the files that are being read.
    ~Discoverer() override;

    /// Adds \a paths to the scan. A candidate is delivered once, however often its files are named,
    /// until forget().
    void scan(const QStringList &paths, const DiscoveryOptions &options = {});
    /// Adds what discoverDownload() finds.
    void scanDownload(const QString &path, const ReadiumMime::Inspection &verdict);
    /// Stops the scan. No further batch arrives, and what was not delivered can be scanned again.
    void cancel();
    /// Cancels, and lets what was delivered be scanned again.
    void forget();
    /// Lets the files of \a candidate alone be scanned again.
    void forget(const Candidate &candidate);

    [[nodiscard]] bool isBusy() const { return m_scan != nullptr; }
    /// How many candidates the current scan has found so far.
    [[nodiscard]] int found() const { return m_found; }
    /// How many of those were handled.
    [[nodiscard]] int done() const { return m_done; }

Q_SIGNALS:
    void discovered(const QList<Importer::Candidate> &batch);
    void progressChanged();
    void busyChanged();

private:
    struct Scan;
    void start(const std::function<void(const CancelFlag *, const CandidateSink &)> &search);
    void deliver();

    std::shared_ptr<Scan> m_scan;
    QSet<QString> m_delivered;
    int m_found = 0;
    int m_done = 0;
    QTimer m_timer;
    QThreadPool m_worker;
};

} // namespace Importer
