#include "import.h"

using namespace Qt::StringLiterals;

namespace Importer {

ImportItem ImportItem::fromArgument(const QString &argument)
{
    const bool isUrl = argument.startsWith("http://"_L1, Qt::CaseInsensitive)
            || argument.startsWith("https://"_L1, Qt::CaseInsensitive);
    return isUrl ? ImportItem{ .url = QUrl(argument) } : ImportItem{ .path = argument };
}

QString ImportItem::label() const
{
    return url.isEmpty() ? path : url.toString(QUrl::RemoveUserInfo);
}

void importItems(const QString &root, const QList<ImportItem> &items, const ImportOptions &options,
                 const CancelFlag &cancelled, const ImportReport &report)
{
    QList<Candidate> candidates;
    for (const ImportItem &item : items) {
        Candidate candidate = candidateOfLink(item.url);
        if (item.url.isEmpty())
            candidate = candidateOf(ReadiumMime::inspectFile(item.path));
        else if (!item.path.isEmpty())
            candidate.parts = { { .path = item.path } };
        candidate.isForced = item.isForced;
        candidates.append(candidate);
    }
    importCandidates(root, candidates, options, cancelled, [&](QList<ImportResult> results) {
        for (ImportResult &result : results)
            result.item = items[result.index];
        report(results);
    });
}

} // namespace Importer
