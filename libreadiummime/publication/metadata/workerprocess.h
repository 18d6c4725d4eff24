#pragma once

#include "cancelflag.h"
#include "protocol.h"

#include <QtCore/QProcess>

namespace ReadiumMime::Internal {

/// What a worker made of a job.
struct WorkerAnswer
{
    std::optional<Findings> findings = {}; ///< None if the failure came before them.
    QByteArray jpeg = {};
    bool hasMetDamage = false;
    WorkerFailure failure = WorkerFailure::None;
};

/// One worker, which is started on demand and again after a failure. Use it on one thread.
class WorkerProcess
{
public:
    WorkerProcess() = default;
    Q_DISABLE_COPY_MOVE(WorkerProcess)
    ~WorkerProcess();

    /// Starts it ahead of a job, unless it runs. Returns whether it does.
    bool start(const QString &program);
    [[nodiscard]] WorkerAnswer run(const WorkerJob &job, const CancelFlag &cancelled);

    [[nodiscard]] static QString programName();

private:
    void stop();
    WorkerAnswer attempt(const WorkerJob &job, const CancelFlag &cancelled);
    WorkerFailure receive(QByteArray &message, const CancelFlag &cancelled);
    [[nodiscard]] WorkerFailure causeOfEnd() const;

    QProcess m_process;
    QString m_chosenProgram;
    int m_blankPdfCount = 0;
    int m_patience = 0; ///< How many more milliseconds the job may stay silent.
};

} // namespace ReadiumMime::Internal
