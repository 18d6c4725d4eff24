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
    enum class Start {
        Afresh, ///< What is there already is not reported, and the record starts anew.
        CatchingUp, ///< What the record lacks is.
    };

    /// The file at \a recordPath, if one is named, keeps which files have been dealt with.
    explicit FolderWatcher(QString recordPath, QObject *parent = nullptr);
    ~FolderWatcher() override;

    /// Watches \a folder, or nothing if it is empty.
    void watch(const QString &folder, Start start = Start::Afresh);
    /// Goes on after arrived(). Only now do those files go into the record, so that a quit in the
    /// middle of their import loses none.
    void resume();
    /// Sets the least time between two looks.
    void setInterval(std::chrono::milliseconds interval) { m_interval = interval; }

Q_SIGNALS:
    /// Tells that the files that were there have been noted.
    void started();
    void arrived(const QStringList &paths);
    void missingChanged(bool isMissing);

private:
    struct State;
    void look();

    QString m_recordPath;
    std::shared_ptr<State> m_state;
    std::chrono::milliseconds m_interval{ 1500 };
    bool m_isMissing = false;
    bool m_awaitsImport = false;
    QTimer m_timer;
    QThreadPool m_worker;
};

} // namespace Importer
