#pragma once

#include <ReadiumMime/inspection.h>

namespace ReadiumMime {

class FileScannerPrivate;

/// Walks files and folders in the background and hands over their inspections in small batches.
///
/// It does no I/O on its own thread. Use it on one thread, which needs an event loop.
class READIUMMIME_EXPORT FileScanner : public QObject
{
    Q_OBJECT
    /// \cond
    Q_PROPERTY(bool busy READ isBusy NOTIFY busyChanged)
    Q_PROPERTY(int found READ found NOTIFY progressChanged)
    Q_PROPERTY(int done READ done NOTIFY progressChanged)
    /// \endcond

public:
    /// An idle scanner, owned by \a parent.
    explicit FileScanner(QObject *parent = nullptr);
    /// Cancels the scan, and waits for the files that are being read.
    ~FileScanner() override;

    /// Adds \a paths to the scan, as walkFiles() lists them. An item is delivered once, however
    /// often it is named, until forget().
    void scan(const QStringList &paths);
    /// The same, but items that were delivered before are inspected and delivered again.
    void rescan(const QStringList &paths);
    /// Stops the scan. No further batch arrives, and what was not delivered can be scanned again.
    void cancel();
    /// Cancels, and lets the items that were delivered be scanned again.
    void forget();

    [[nodiscard]] bool isBusy() const; ///< Whether a scan is under way.
    [[nodiscard]] int found() const; ///< How many items the current scan has found so far.
    [[nodiscard]] int done() const; ///< How many of those were delivered.

Q_SIGNALS:
    /// Delivers a \a batch, small enough to handle without stalling an interface.
    void inspected(const QList<ReadiumMime::Inspection> &batch);
    /// Tells that found() or done() changed.
    void progressChanged();
    /// Tells that isBusy() changed.
    void busyChanged();

private:
    std::unique_ptr<FileScannerPrivate> d;
};

} // namespace ReadiumMime
