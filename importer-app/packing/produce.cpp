#include "produce.h"

#include "assemble.h"
#include "content/errnotext_p.h"
#include "disk/disposal.h"
#include "trees/parts.h"
#include "trees/words.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QByteArrayList stampsOf(const Candidate &candidate)
{
    QByteArrayList stamps;
    QString previous;
    for (const BookPart &part : candidate.parts) {
        if (std::exchange(previous, part.path) != part.path)
            stamps.append(stampOf(part.path));
    }
    return stamps;
}

Digest extract(const BookPart &part, const QString &path, const CancelFlag *cancelled)
{
    QFile copy(path);
    if (!copy.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered))
        return { .error = cannotWrite(copy.errorString()) };
    Digest digest;
    const QString error = readPart(part, cancelled, [&](QIODevice &entry, qint64) {
        digest = pump(entry, &copy, cancelled);
        return digest.error;
    });
    digest.error = error.isEmpty() ? syncFile(copy) : error;
    return digest;
}

Produced produceOne(const Candidate &candidate, const QString &path, const CancelFlag *cancelled)
{
    const BookPart &part = candidate.parts.first();
    if (!candidate.inspection.isFolder()
        && candidate.inspection.problem() != ReadiumMime::Inspection::Problem::Wrapped) {
        const Digest digest = part.entries.isEmpty() ? copyDurably(part.path, path, cancelled)
                                                     : extract(part, path, cancelled);
        return { digest, digest, digest.error };
    }
    const LocalCopy copy = localCopyOf(part, cancelled);
    const Digest source =
            copy.error.isEmpty() ? digestOf(copy.path, cancelled) : Digest{ .error = copy.error };
    const Digest stored = source.error.isEmpty()
            ? repack(copy.path, candidate.mediaType, path, cancelled)
            : source;
    return { stored, source, stored.error };
}

} // namespace

QStringList doubtsIn(const ReadiumMime::Inspection &verdict)
{
    static const QStringList doubts = { u"wrong-length"_s, u"not-checked"_s, u"maybe-damaged"_s };
    const QStringList keys = verdict.warningKeys();
    QStringList sentences;
    for (qsizetype index = 0; index < keys.size(); ++index) {
        if (doubts.contains(keys[index]))
            sentences.append(verdict.warnings().at(index));
    }
    return sentences;
}

Produced produce(const Candidate &candidate, const QString &stagedPath, const CancelFlag *cancelled)
{
    using Kind = Candidate::Kind;
    if (candidate.parts.isEmpty())
        return { .error = decide({ .foreignType = ReadiumMime::MediaType() }).text() };
    if (candidate.decision.reason() == Reason::Unpackable)
        return { .error = candidate.decision.text() };
    if (isIndex(candidate))
        return { .error = decide({ .verdict = candidate.inspection }).text() };
    if (factsOf(stagedPath).kind != FileFacts::Kind::Missing)
        return { .error = cannotWrite(errnoText(EEXIST)) };

    const QByteArrayList stamps = stampsOf(candidate);
    const bool isGroup = candidate.kind == Kind::Audiobook || candidate.kind == Kind::Comic
            || candidate.kind == Kind::Package;
    Produced made = isGroup ? assemble(candidate, stagedPath, cancelled)
                            : produceOne(candidate, stagedPath, cancelled);
    if (stampsOf(candidate) != stamps)
        made = { .error = Discovery::tr(
                         "It changed while it was being read. Add it again once it is complete.") };
    if (!made.error.isEmpty())
        eraseScratch(stagedPath);
    return made;
}

Digest digestOfSource(const QList<BookPart> &parts, const CancelFlag *cancelled)
{
    if (parts.size() == 1 && parts.first().entries.isEmpty())
        return digestOf(parts.first().path, cancelled);
    QList<Digest> digests;
    for (const BookPart &part : parts) {
        const QString error = readPart(part, cancelled, [&](QIODevice &device, qint64) {
            return digests.emplace_back(pump(device, nullptr, cancelled)).error;
        });
        if (!error.isEmpty())
            return { .error = error };
    }
    return parts.isEmpty() ? Digest() : combined(digests);
}

Digest digestOfSource(const Candidate &candidate, const CancelFlag *cancelled)
{
    return digestOfSource(candidate.parts, cancelled);
}

} // namespace Importer
