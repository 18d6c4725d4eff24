#include "discover.h"

#include "metadata/metadata.h"
#include "names.h"

#include <ReadiumMime/FileWalker>

namespace Importer {

void discover(const QStringList &paths, const DiscoveryOptions &options,
              const CancelFlag *cancelled, const CandidateSink &sink)
{
    for (const QString &path : paths) {
        ReadiumMime::walkFiles(path, [&](const QString &file) {
            if (cancelled && *cancelled)
                return false;
            sink({ candidateOf(ReadiumMime::inspectFile(file), options) });
            return true;
        });
    }
}

QList<Candidate> discoverAll(const QStringList &paths, const DiscoveryOptions &options,
                             const CancelFlag *cancelled, QStringList *files)
{
    QList<Candidate> all;
    discover(paths, options, cancelled, [&all](const QList<Candidate> &batch) { all += batch; });
    for (const Candidate &candidate : std::as_const(all)) {
        if (files)
            *files += inputsOf(candidate);
    }
    return all;
}

Candidate candidateOf(const ReadiumMime::Inspection &inspection, const DiscoveryOptions &)
{
    const Admission admission(inspection);
    Candidate candidate;
    candidate.admission = admission.kind();
    candidate.reason = admission.advice();
    if (admission.kind() == Admission::Kind::LcpTicket)
        candidate.kind = Candidate::Kind::Licence;
    if (candidate.kind == Candidate::Kind::Licence
        || admission.kind() == Admission::Kind::Catalogue)
        candidate.status = Candidate::Status::Offered;
    else if (!admission.isBook())
        candidate.status = Candidate::Status::Refused;
    candidate.name = readableName(lastNameOf(inspection.path()));
    candidate.mediaType = inspection.mediaType();
    candidate.inspection = inspection;
    candidate.parts = { { .path = inspection.path(),
                          .mediaType = inspection.mediaType(),
                          .size = std::max<qint64>(inspection.size(), 0) } };
    candidate.description.title = titleFromFileName(candidate.name);
    candidate.description.titleSource = TitleSource::FileName;
    return candidate;
}

} // namespace Importer
