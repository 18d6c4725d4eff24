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

Description readSidecar(const QString &path, const CancelFlag *cancelled)
{
    if (path.isEmpty())
        return {};
    const WorkerJob job = { .path = path,
                            .mediaType = u"application/oebps-package+xml"_s,
                            .wantsCover = false };
    return runInWorker(job, cancelled).findings.value_or(Findings()).descriptions.value(0);
}

} // namespace

BookMetadata describeBook(const BookRequest &request, const CancelFlag *cancelled)
{
    const bool wantsCover = request.cover == Cover::Read;
    Thumbnail cover = wantsCover ? decodePicture(request.sidecars.cover, cancelled) : Thumbnail();
    const WorkerAnswer answer = request.path.isEmpty()
            ? WorkerAnswer()
            : runInWorker({ .path = request.path,
                            .mediaType = request.type.toString(),
                            .wantsCover = wantsCover && cover.isNull(),
                            .options = request.worker },
                          cancelled);
    if (cover.isNull())
        cover.jpeg = answer.jpeg;
    if (cover.isNull() && wantsCover)
        cover = decodePicture(request.catalogueCover, cancelled);

    const Findings findings = answer.findings.value_or(Findings());
    const bool lostNothing = answer.findings && !cover.isNull();
    return { chooseDescription({ readSidecar(request.sidecars.opf, cancelled), findings,
                                 request.catalogue, request.fileName }),
             cover,
             lostNothing ? QString() : FailureText::of(answer),
             findings.needsPassword,
             lostNothing ? WorkerFailure::None : answer.failure,
             findings.track || !findings.descriptions.isEmpty(),
             answer.hasMetDamage };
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
