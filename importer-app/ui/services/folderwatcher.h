#pragma once

#include <QtCore/QThreadPool>
#include <QtCore/QTimer>

#include <memory>

namespace Importer {

/// Reports the files that arrive in a folder or below it, as Arrivals tells them.
///
/// It polls, on a thread of its own: change notices do not come from network drives, and say
/// nothing of when a file is complete.
class FolderWatcher : public QObject
{
    Q_OBJECT

public:
    explicit FolderWatcher(QObject *parent = nullptr);
    ~FolderWatcher() override;

    /// Watches \a folder, or nothing if it is empty. What is there already is not reported.
    void watch(const QString &folder);
    /// Sets the least time between two looks.
    void setInterval(std::chrono::milliseconds interval) { m_interval = interval; }

Q_SIGNALS:
    /// Tells that the files that were there have been noted.
    void started();
    void arrived(const QStringList &paths);

private:
    struct State;
    void look();

    std::shared_ptr<State> m_state;
    std::chrono::milliseconds m_interval{ 1500 };
    QTimer m_timer;
    QThreadPool m_worker;
};

} // namespace Importer
