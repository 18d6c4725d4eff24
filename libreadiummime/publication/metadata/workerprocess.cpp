#include "workerprocess.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QLoggingCategory>
#include <QtCore/QStandardPaths>

#include <array>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {

Q_LOGGING_CATEGORY(workersLog, "readium.mime.workers", QtWarningMsg)

WorkerProcess::~WorkerProcess()
{
    stop();
}

QString WorkerProcess::programName()
{
    return QStringLiteral(WORKER_NAME);
}

QString findWorker(const QStringList &moreFolders)
{
    static const QString own = QCoreApplication::applicationDirPath();
    const QString installed = own + u'/' + QStringLiteral(WORKER_FOLDER_FROM_PROGRAMS);
    const QStringList folders =
            (own.isEmpty() ? QStringList() : QStringList{ own, installed }) + moreFolders;
    // With no folders, it would search the PATH.
    return folders.isEmpty()
            ? QString()
            : QStandardPaths::findExecutable(WorkerProcess::programName(), folders);
}

WorkerAnswer WorkerProcess::run(const WorkerJob &job, const CancelFlag &cancelled)
{
    // A death need not be this book's doing: an earlier book's, or the system's. Try a new worker.
    WorkerAnswer first = attempt(job, cancelled);
    if (first.failure != WorkerFailure::Crash)
        return first;
    WorkerAnswer second = attempt(job, cancelled);
    return second.findings || !first.findings ? second : first;
}

bool WorkerProcess::start(const QString &program)
{
    if (m_process.state() == QProcess::Running && program == m_chosenProgram)
        return true;
    stop();
    m_chosenProgram = program;
    m_process.setStandardErrorFile(QProcess::nullDevice());
    m_process.start(program.isEmpty() ? findWorker() : program,
                    { QLatin1StringView(protocolVersion) });
    const bool isStarted = m_process.waitForStarted();
    if (isStarted)
        qCDebug(workersLog) << "Started" << m_process.program() << "as" << m_process.processId();
    else
        qCInfo(workersLog) << programName() << "did not start:" << m_process.program()
                           << m_process.errorString();
    return isStarted;
}

void WorkerProcess::stop()
{
    m_blankPdfCount = 0;
    m_process.close(); // Kills it, waits for that, and drops what it wrote.
}

WorkerAnswer WorkerProcess::attempt(const WorkerJob &job, const CancelFlag &cancelled)
{
    // The worker limits its own processor time. This is for one that is stopped or waits for a
    // disk.
    constexpr int slowestMachine = 4;
    constexpr int slowestDisk = 30'000;

    if (!start(job.options.program))
        return { .failure = WorkerFailure::NoWorker };
    m_patience = slowestDisk + slowestMachine * job.milliseconds;
    m_process.write(framed(toMessage(job)));

    WorkerAnswer answer;
    QByteArray message;
    answer.failure = receive(message, cancelled);
    if (answer.failure == WorkerFailure::None) {
        answer.findings = findingsFromMessage(message);
        answer.failure = receive(message, cancelled);
    }
    if (answer.findings && answer.failure == WorkerFailure::None) {
        answer.findings->titlePage = titlePageFromMessage(message);
        answer.failure = receive(answer.jpeg, cancelled);
        answer.hasMetDamage = answer.jpeg.endsWith('\1');
        answer.jpeg.chop(1);
    }
    if (answer.failure != WorkerFailure::None) {
        constexpr std::array causes = { "",        "was cancelled",   "is unfit",
                                        "crashed", "ran out of time", "ran out of memory" };
        qCInfo(workersLog) << "The worker" << causes.at(size_t(answer.failure)) << "at" << job.path
                           << "with status" << m_process.exitCode();
        stop();
    }
    // Qt PDF never frees a page that it found no text on, which is about 1 MB for a scan.
    constexpr int mostBlankPdfs = 40;
    if (answer.findings && answer.findings->titlePage.hasBlankPage
        && ++m_blankPdfCount == mostBlankPdfs)
        stop();
    return answer;
}

WorkerFailure WorkerProcess::receive(QByteArray &message, const CancelFlag &cancelled)
{
    constexpr int tick = 25;
    for (;;) {
        if (m_process.bytesAvailable() >= frameHeaderSize) {
            const qsizetype size = messageSizeOf(m_process.peek(frameHeaderSize));
            if (size > largestFrame)
                return WorkerFailure::Memory;
            if (m_process.bytesAvailable() >= frameHeaderSize + size) {
                m_process.skip(frameHeaderSize);
                message = m_process.read(size);
                return WorkerFailure::None;
            }
        }
        if (cancelled)
            return WorkerFailure::Cancelled;
        if (m_process.state() == QProcess::NotRunning)
            return causeOfEnd();
        if (m_patience <= 0)
            return WorkerFailure::Time;
        // Ticks, not the clock, which runs on while the whole program is suspended.
        if (!m_process.waitForReadyRead(tick))
            m_patience -= tick;
    }
}

WorkerFailure WorkerProcess::causeOfEnd() const
{
    constexpr int lacksLibrary = 127;
    switch (m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : 0) {
    case OutOfTime:
        return WorkerFailure::Time;
    case OutOfMemory:
        return WorkerFailure::Memory;
    case WrongVersion:
    case lacksLibrary:
        return WorkerFailure::NoWorker;
    default:
        return WorkerFailure::Crash;
    }
}

} // namespace ReadiumMime::Internal
