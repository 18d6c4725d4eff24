#pragma once

#include <QtCore/QThreadPool>
#include <QtCore/QTimer>

#include <memory>

namespace Importer {

/// Reports the files that arrive in a folder, each once it has stopped growing.
///
/// It polls, on a thread of its own: change notices do not come from network drives, and say
/// nothing of when a file is complete.
class FolderWatcher : public QObject
{
    Q_OBJECT

public:
    explicit FolderWatcher(QObject *parent = nullptr);

    /// Watches \a folder, or nothing if it is empty. What is there already is not reported.
    void watch(const QString &folder);
    /// A file is complete when it is the same at three looks in a row.
    void setInterval(std::chrono::milliseconds interval) { m_timer.setInterval(interval); }

Q_SIGNALS:
    /// Tells that the files that were there have been noted.
    void started();
    void arrived(const QStringList &paths);

private:
    struct State;
    void look();

    std::shared_ptr<State> m_state;
    QTimer m_timer;
    QThreadPool m_worker;
};

} // namespace Importer
