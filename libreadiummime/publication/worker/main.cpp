// readium-import-worker: reads books for the Publication library and the importer, so that a crash
// or an endless page costs them nothing. metadata/protocol.h says how they talk.

#include "confinement.h"
#include "metadata/protocol.h"
#include "readers/binaryfile.h"
#include "readers/cover.h"
#include "readers/damage.h"
#include "readers/readers.h"
#include "readers/sidecars.h"
#include "writers/writers.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QSemaphore>
#include <QtCore/QThreadPool>
#include <QtGui/QImageReader>

#include <cstdlib>
#include <thread>

using namespace ReadiumMime::Internal;

namespace {

/// The input ends when the parent does, however that happens, and so does this process.
QByteArray readOrExit(qsizetype size)
{
    QByteArray bytes(size, Qt::Uninitialized);
    if (std::fread(bytes.data(), 1, size_t(size), stdin) != size_t(size))
        std::_Exit(0);
    return bytes;
}

void reply(const QByteArray &message, std::FILE *output)
{
    const QByteArray frame = framed(message);
    if (std::fwrite(frame.constData(), 1, size_t(frame.size()), output) != size_t(frame.size())
        || std::fflush(output) != 0)
        std::_Exit(0);
}

Reading readingFor(const WorkerJob &job)
{
    if (job.kind == WorkerJob::Kind::PdfOutline)
        return readPdfStructure(job.path);
    if (job.kind == WorkerJob::Kind::Sidecar)
        return { { { descriptionOfSidecar(job.sidecar, job.bytes) } } };
    if (job.kind == WorkerJob::Kind::Playlist)
        return { { .playlist = playlistOf(job.bytes) } };
    if (job.kind != WorkerJob::Kind::Picture)
        return readBook({ job.path, ReadiumMime::MediaType(job.mediaType) });
    return { {}, [&job] {
                return decodeCover(job.path.isEmpty() ? job.bytes : startOfFile(job.path));
            } };
}

void work(const WorkerJob &job, std::FILE *output)
{
    limitTime(job.milliseconds);
    hasMetDamage = false;
    largestCover = job.options.largestCover;
#ifdef READIUMMIME_HAS_WRITERS
    if (job.kind == WorkerJob::Kind::Write) {
        reply(toMessage(Findings()), output);
        reply(toMessage(TitlePage()), output);
        return reply(QByteArray(1, char(writeBook(writeRequestOf(job)))) + '\0', output);
    }
#endif
    Reading reading = readingFor(job);
    const bool isTrack = job.kind == WorkerJob::Kind::Track;
    if (reading.findings.track && !(isTrack && job.wantsCover))
        reading.findings.track->picture.clear();
    reply(toMessage(reading.findings), output);
    reply(toMessage(reading.readTitlePage ? reading.readTitlePage() : TitlePage()), output);
    const bool draws = job.wantsCover && !isTrack && reading.drawCover;
    const QByteArray jpeg = draws ? encodeCover(reading.drawCover()) : QByteArray();
    reply(jpeg + char(hasMetDamage), output);
}

} // namespace

int main(int argc, char *argv[])
{
    confine();
    if (argc != 2 || qstrcmp(argv[1], protocolVersion) != 0) {
        std::fputs("This program is part of Readium MIME, which starts it.\n", stderr);
        return WrongVersion;
    }
    std::FILE *output = takeStandardOutput();
    const QCoreApplication application(argc, argv);
    // Qt scales pictures on this pool, and each thread's stack counts against the memory.
    QThreadPool::globalInstance()->setMaxThreadCount(1);
    QImageReader::setAllocationLimit(0); // decodeCover() has its own, and tells when it is hit.

    // The parent sends no job before the last is answered. The listener is a thread of its own so
    // that it sees the parent go while a job is stuck.
    QByteArray message;
    QSemaphore hasJob;
    std::thread([&] {
        for (;; hasJob.release())
            message = readOrExit(messageSizeOf(readOrExit(frameHeaderSize)));
    }).detach();

    try {
        for (;;) {
            hasJob.acquire();
            work(jobFromMessage(std::exchange(message, {})), output);
        }
    } catch (const std::bad_alloc &) {
        std::_Exit(OutOfMemory);
    }
}
