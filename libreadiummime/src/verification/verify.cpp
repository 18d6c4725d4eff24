// Inspects first, and then reads every byte.

#include "inspection/inspection_p.h"
#include "verification/checks_p.h"

#include <QtConcurrent/QtConcurrentRun>

namespace ReadiumMime {
namespace {

Damage checkByFormat(SnifferContextPrivate &context, const Finding &finding)
{
    const MediaType &type = finding.type;
    const ContentPtr &content = context.content();
    if (isPdf(context, type))
        return checkPdf(content, context.pdfTrailer().isEncrypted);
    if (context.archive() && (context.signature() != Signature::None || type.isZip()))
        return checkArchive(context, finding.quirks);
    if (is(type, "audio/flac"))
        return checkFlac(*content);
    if (is(type, "audio/ogg") || is(type, "audio/opus") || is(type, "video/ogg")
        || context.signature() == Signature::Ogg)
        return checkOgg(*content);
    const bool mayHaveFrames =
            context.signature() == Signature::None || context.signature() == Signature::Id3;
    if (mayHaveFrames && (is(type, "audio/mpeg") || is(type, "audio/aac")))
        return checkAudioFrames(*content, is(type, "audio/aac"));

    switch (context.signature()) {
    case Signature::Gzip:
    case Signature::Bzip2:
    case Signature::Xz:
    case Signature::Zstd:
        return checkCompressedStream(context);
    case Signature::Mobi:
    case Signature::Palm:
        return checkPalmDatabase(*content);
    case Signature::Djvu:
        return checkDjvu(*content);
    case Signature::IsoMedia:
        return type.type() == u"image" ? checkZeros(context, type) : checkMovie(*content);
    case Signature::Jpeg:
    case Signature::Png:
    case Signature::Gif:
        return checkPicture(*content, ZeroMap(*content), { 0, content->size() });
    default:
        return checkZeros(context, type);
    }
}

bool isWorthChecking(const InspectionPrivate &data)
{
    using enum Inspection::Problem;
    return data.finding && !data.isFolder
            && std::ranges::count(std::array{ None, Wrapped, Truncated, Corrupt },
                                  data.finding.problem);
}

/// What the two ends have shown stands, and gains a place.
void addDamage(Content &content, Damage damage, InspectionPrivate &data)
{
    using enum Inspection::Problem;
    Finding &finding = data.finding;
    if (finding.problem == Truncated && !damage) {
        const qint64 end = startOfLastZeros(content);
        damage = content.size() - end < ZeroMap::shortest
                ? Damage::cutAt(content.size())
                : Damage::zeros(content, { end, content.size() });
    }
    if (damage && finding.problem != Truncated && finding.problem != Corrupt)
        finding.problem = damage.problem;
    if (damage || finding.problem != Corrupt)
        data.placeOfDamage = damage.place;
    if (finding.problem == None || finding.problem == Wrapped)
        finding.quirks |= damage.quirks;
}

Inspection verified(const ContentPtr &content, const QString &path, const Hints &hints,
                    const SnifferList &sniffers, const Progress &progress)
{
    content->watch(progress);
    SnifferContext context = SnifferContextPrivate::create(content, hints, path);
    InspectionPrivate data = inspectContext(context, sniffers);
    if (isWorthChecking(data) && !content->isPartial()) {
        data.finding.quirks.setFlag(Quirk::PartlyRead, false);
        addDamage(*content, checkByFormat(SnifferContextPrivate::of(context), data.finding), data);
    }
    data.path = path;
    data.bytesRead = content->bytesRead();
    if (!content->mayGoOn())
        return {};
    return content->error().isEmpty() || data.finding.problem == Inspection::Problem::Unreadable
            ? InspectionPrivate::wrap(std::move(data))
            : InspectionPrivate::unreadable(path, content->error());
}

} // namespace

Inspection verifyFile(const QString &path, const Hints &hints, const SnifferList &sniffers,
                      const Progress &progress)
{
    return verified(fileContent(path), path, hints, sniffers, progress);
}

Inspection verifyDevice(QIODevice *device, const Hints &hints, const SnifferList &sniffers,
                        const Progress &progress)
{
    return verified(deviceContent(device), {}, hints, sniffers, progress);
}

QFuture<Inspection> verifyFileAsync(const QString &path, const Hints &hints,
                                    const SnifferList &sniffers, QThreadPool *pool)
{
    const auto work = [=](QPromise<Inspection> &promise) {
        constexpr int steps = 1000;
        promise.setProgressRange(0, steps);
        const Inspection inspection =
                verifyFile(path, hints, sniffers, [&promise](qint64 done, qint64 total) {
                    promise.setProgressValue(int(done * steps / std::max<qint64>(total, 1)));
                    return !promise.isCanceled();
                });
        if (inspection.isValid()) {
            promise.setProgressValue(steps);
            promise.addResult(inspection);
        }
    };
    return QtConcurrent::run(pool ? pool : QThreadPool::globalInstance(), work);
}

} // namespace ReadiumMime
