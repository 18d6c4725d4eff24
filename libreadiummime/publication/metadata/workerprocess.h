#pragma once

#include "cancelflag.h"
#include "protocol.h"

#include <QtCore/QProcess>

namespace ReadiumMime::Internal {

/// What a worker made of a job.
struct WorkerAnswer
{
    enum class Mishap { None, Cancelled, NoWorker, Crash, Time, Memory };

    std::optional<Findings> findings = {}; ///< None if the mishap came before them.
    QByteArray jpeg = {};
    Mishap mishap = Mishap::None;
};

/// One worker, which is started on demand and again after a mishap. Use it on one thread.
class WorkerProcess
{
public:
    WorkerProcess() = default;
    Q_DISABLE_COPY_MOVE(WorkerProcess)
    ~WorkerProcess();

    /// Starts it ahead of a job, unless it runs. Returns whether it does.
    bool start();
    [[nodiscard]] WorkerAnswer run(const WorkerJob &job, const CancelFlag &cancelled);

    [[nodiscard]] static QString programName();
    /// Beside this program, as in a build folder, or else where it is installed. The first call
    /// needs the application object.
    [[nodiscard]] static const QStringList &folders();

private:
    void stop();
    WorkerAnswer attempt(const WorkerJob &job, const CancelFlag &cancelled);
    WorkerAnswer::Mishap receive(QByteArray &message, const CancelFlag &cancelled);
    [[nodiscard]] WorkerAnswer::Mishap causeOfEnd() const;

    QProcess m_process;
    int m_patience = 0; ///< How many more milliseconds the job may stay silent.
};

} // namespace ReadiumMime::Internal
