#include "metadata.h"

#include "choice.h"
#include "tidy.h"
#include "workerpool.h"

#include <QtCore/QCoreApplication>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

class FailureText
{
    Q_DECLARE_TR_FUNCTIONS(Metadata)

public:
    /// What the failure has cost, and why; empty if there was none.
    static QString of(const WorkerAnswer &answer)
    {
        const bool isCover = answer.findings.has_value();
        switch (answer.failure) {
        case WorkerFailure::None:
        case WorkerFailure::Cancelled:
            break;
        case WorkerFailure::NoWorker:
            return tr("Its title and cover could not be read, because %1 did not start. Restart "
                      "this program, or install it again.")
                    .arg(WorkerProcess::programName());
        case WorkerFailure::Crash:
            return isCover
                    ? tr("It has no cover, because the reader crashed while drawing one.")
                    : tr("Its title and cover could not be read, because the reader crashed.");
        case WorkerFailure::Time:
            return isCover ? tr("It has no cover, because drawing one took too long.")
                           : tr("Its title and cover could not be read in time.");
        case WorkerFailure::Memory:
            return isCover ? tr("It has no cover, because the picture is too large.")
                           : tr("Its title and cover could not be read with the memory allowed.");
        }
        return {};
    }
};

bool isComicType(const MediaType &type)
{
    return QList{ MediaType::cbz(), MediaType::cbr(), MediaType::cb7(), MediaType::cbt() }.contains(
            type);
}

} // namespace

BookMetadata describeBook(const BookRequest &request, const CancelFlag *cancelled)
{
    const bool wantsCover = request.cover == Cover::Read;
    Thumbnail cover = wantsCover ? decodePicture(request.sidecarCover, cancelled) : Thumbnail();
    const WorkerAnswer answer = request.path.isEmpty() || request.known
            ? WorkerAnswer{ .findings = request.known }
            : runInWorker({ .path = request.path,
                            .mediaType = request.type.toString(),
                            .wantsCover = wantsCover && cover.isNull(),
                            .options = request.worker },
                          cancelled);
    if (cover.isNull())
        cover.jpeg = answer.jpeg;
    if (cover.isNull() && wantsCover)
        cover = decodePicture(request.fallbackCover, cancelled);

    const Findings findings = answer.findings.value_or(Findings());
    const bool lostNothing = answer.findings && !cover.isNull();
    const Evidence evidence = { request.sources, findings, request.fileName,
                                isComicType(request.type), request.folder };
    return { chooseDescription(evidence),
             cover,
             lostNothing ? QString() : FailureText::of(answer),
             findings.needsPassword,
             lostNothing ? WorkerFailure::None : answer.failure,
             findings.track || !findings.descriptions.isEmpty(),
             answer.hasMetDamage,
             evidence };
}

Description readSidecar(SidecarFormat format, const QByteArray &bytes, const CancelFlag *cancelled)
{
    const WorkerJob job = {
        .kind = WorkerJob::Kind::Sidecar, .bytes = bytes, .wantsCover = false, .sidecar = format
    };
    Description book =
            runInWorker(job, cancelled).findings.value_or(Findings()).descriptions.value(0);
    book.titleSource = TitleSource::Sidecar;
    return book;
}

QStringList readPlaylist(const QByteArray &bytes, const CancelFlag *cancelled)
{
    const WorkerJob job = { .kind = WorkerJob::Kind::Playlist,
                            .bytes = bytes,
                            .wantsCover = false };
    return runInWorker(job, cancelled).findings.value_or(Findings()).playlist;
}

Track readTrack(const QString &path, const MediaType &type, const CancelFlag *cancelled,
                Cover cover)
{
    const WorkerAnswer answer = runInWorker({ .kind = WorkerJob::Kind::Track,
                                              .path = path,
                                              .mediaType = type.toString(),
                                              .wantsCover = cover == Cover::Read },
                                            cancelled);
    Track track = tidied(answer.findings.value_or(Findings()).track.value_or(Track()),
                         path.section(u'/', -2));
    if (!answer.findings)
        track.note = FailureText::of(answer);
    return track;
}

Thumbnail decodePicture(const QString &path, const CancelFlag *cancelled)
{
    if (path.isEmpty())
        return {};
    return { runInWorker({ .kind = WorkerJob::Kind::Picture, .path = path }, cancelled).jpeg };
}

Thumbnail decodePicture(const QByteArray &bytes, const CancelFlag *cancelled)
{
    if (bytes.isEmpty() || bytes.size() > largestFrame)
        return {};
    return { runInWorker({ .kind = WorkerJob::Kind::Picture, .bytes = bytes }, cancelled).jpeg };
}

} // namespace ReadiumMime::Internal
