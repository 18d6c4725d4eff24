#include "workerprocess.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QStandardPaths>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {

WorkerProcess::~WorkerProcess()
{
    stop();
}

QString WorkerProcess::programName()
{
    return QStringLiteral(WORKER_NAME);
}

const QStringList &WorkerProcess::folders()
{
    static const QString own = QCoreApplication::applicationDirPath();
    static const QStringList all = { own,
                                     own + u'/' + QStringLiteral(WORKER_FOLDER_FROM_PROGRAMS) };
    return all;
}

WorkerAnswer WorkerProcess::run(const WorkerJob &job, const CancelFlag &cancelled)
{
    // A death need not be this book's doing: an earlier book's, or the system's. Try a new worker.
    WorkerAnswer first = attempt(job, cancelled);
    if (first.mishap != WorkerAnswer::Mishap::Crash)
        return first;
    WorkerAnswer second = attempt(job, cancelled);
    return second.findings || !first.findings ? second : first;
}

bool WorkerProcess::start()
{
    if (m_process.state() == QProcess::Running)
        return true;
    const QString program = QStandardPaths::findExecutable(programName(), folders());
    if (program.isEmpty())
        return false;
    m_process.setStandardErrorFile(QProcess::nullDevice());
    m_process.start(program, { QLatin1StringView(protocolVersion) });
    return m_process.waitForStarted();
}

void WorkerProcess::stop()
{
    m_process.close(); // Kills it, waits for that, and drops what it wrote.
}

WorkerAnswer WorkerProcess::attempt(const WorkerJob &job, const CancelFlag &cancelled)
{
    // The worker limits its own processor time. This is for one that is stopped or waits for a
    // disk.
    constexpr int slowestMachine = 4;
    constexpr int slowestDisk = 30'000;

    if (!start())
        return { .mishap = WorkerAnswer::Mishap::NoWorker };
    m_patience = slowestDisk + slowestMachine * job.milliseconds;
    m_process.write(framed(toMessage(job)));

    WorkerAnswer answer;
    QByteArray message;
    answer.mishap = receive(message, cancelled);
    if (answer.mishap == WorkerAnswer::Mishap::None) {
        answer.findings = findingsFromMessage(message);
        answer.mishap = receive(answer.jpeg, cancelled);
    }
    if (answer.mishap != WorkerAnswer::Mishap::None)
        stop();
    return answer;
}

WorkerAnswer::Mishap WorkerProcess::receive(QByteArray &message, const CancelFlag &cancelled)
{
    constexpr int tick = 25;
    for (;;) {
        if (m_process.bytesAvailable() >= frameHeaderSize) {
            const qsizetype size = messageSizeOf(m_process.peek(frameHeaderSize));
            if (size > largestFrame)
                return WorkerAnswer::Mishap::Memory;
            if (m_process.bytesAvailable() >= frameHeaderSize + size) {
                m_process.skip(frameHeaderSize);
                message = m_process.read(size);
                return WorkerAnswer::Mishap::None;
            }
        }
        if (cancelled)
            return WorkerAnswer::Mishap::Cancelled;
        if (m_process.state() == QProcess::NotRunning)
            return causeOfEnd();
        if (m_patience <= 0)
            return WorkerAnswer::Mishap::Time;
        // Ticks, not the clock, which runs on while the whole program is suspended.
        if (!m_process.waitForReadyRead(tick))
            m_patience -= tick;
    }
}

WorkerAnswer::Mishap WorkerProcess::causeOfEnd() const
{
    constexpr int lacksLibrary = 127;
    switch (m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : 0) {
    case OutOfTime:
        return WorkerAnswer::Mishap::Time;
    case OutOfMemory:
        return WorkerAnswer::Mishap::Memory;
    case WrongVersion:
    case lacksLibrary:
        return WorkerAnswer::Mishap::NoWorker;
    default:
        return WorkerAnswer::Mishap::Crash;
    }
}

} // namespace ReadiumMime::Internal
