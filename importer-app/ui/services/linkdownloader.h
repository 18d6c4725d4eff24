#pragma once

#include <ReadiumMime/Inspection>

#include <QtCore/QThread>
#include <QtCore/QUrl>

namespace Importer {

/// Downloads links, a few at a time and on a thread of its own, into a folder that it deletes when
/// it is destroyed.
class LinkDownloader : public QObject
{
    Q_OBJECT

public:
    explicit LinkDownloader(QObject *parent = nullptr);
    ~LinkDownloader() override;

    void download(const QUrl &url);
    void cancel();

    [[nodiscard]] int pending() const { return m_pending; }
    [[nodiscard]] qint64 received() const { return m_received; }
    /// The bytes of the downloads under way; -1 if a server has not said.
    [[nodiscard]] qint64 total() const { return m_total; }

Q_SIGNALS:
    /// \a path is empty after a failure, whose cause is in \a inspection.
    void finished(const QUrl &url, const QString &path, const ReadiumMime::Inspection &inspection);
    void progressChanged();

private:
    class Worker;

    Worker *m_worker;
    QThread m_thread;
    int m_round = 0; ///< Tells the news of cancelled downloads from that of current ones.
    int m_pending = 0;
    qint64 m_received = 0;
    qint64 m_total = -1;
};

} // namespace Importer
