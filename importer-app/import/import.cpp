#include "import.h"

#include "importrun.h"

namespace Importer {

Candidate candidateOfLink(const QUrl &url)
{
    return { { .kind = Candidate::Kind::Link, .name = url.fileName() }, { .url = url } };
}

void importCandidates(const QString &root, const QList<Candidate> &candidates,
                      const ImportOptions &options, const CancelFlag &cancelled,
                      const ImportReport &report)
{
    ImportRun run(root, options, cancelled, report);
    run.add(candidates);
    run.finish();
}

} // namespace Importer
