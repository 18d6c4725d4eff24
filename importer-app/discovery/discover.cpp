#include "discover.h"

#include "calibre.h"
#include "finders.h"
#include "trees/kinds.h"

#include <QtCore/QLoggingCategory>

using ReadiumMime::Inspection;

namespace Importer {
namespace {

Q_LOGGING_CATEGORY(discoveryLog, "readium.importer.discovery", QtWarningMsg)

QList<Candidate> decided(QList<Candidate> candidates, const DecisionOptions &options)
{
    for (Candidate &candidate : candidates) {
        candidate.decision = decide(candidate.facts, options);
        qCDebug(discoveryLog) << sourceOf(candidate) << entryOf(candidate) << "is"
                              << candidate.decision.key() << "by" << candidate.facts;
    }
    return candidates;
}

Item itemOf(const QString &path, const Inspection &verdict)
{
    return { .part = { .path = path,
                       .mediaType = verdict.mediaType(),
                       .size = std::max<qint64>(verdict.size(), 0) },
             .name = path,
             .inspection = verdict,
             .naming = BookFacts::Naming::Alone };
}

} // namespace

void discover(const QStringList &paths, const DiscoveryOptions &options,
              const CancelFlag *cancelled, const CandidateSink &sink)
{
    using Naming = BookFacts::Naming;
    const Naming naming = paths.size() == 1 ? Naming::Alone : Naming::AmongOthers;
    CalibreLibraries libraries(cancelled);
    const auto hand = [&](QList<Candidate> batch, const Place &reached) {
        for (Candidate &candidate : batch)
            libraries.describe(candidate);
        sink(decided(batch, options), reached);
    };
    Tree tree(paths);
    searchTree(tree,
               { .cancelled = cancelled,
                 .sink = hand,
                 .naming = options.areChosen ? naming : Naming::None });
}

QList<Candidate> discoverAll(const QStringList &paths, const DiscoveryOptions &options,
                             const CancelFlag *cancelled)
{
    std::multimap<Place, Candidate> found;
    discover(paths, options, cancelled, [&found](const QList<Candidate> &batch, const Place &) {
        for (const Candidate &candidate : batch)
            found.emplace(placeOf(candidate), candidate);
    });
    QList<Candidate> sorted;
    for (auto &[place, candidate] : found)
        sorted.append(std::move(candidate));
    return sorted;
}

QList<Candidate> discoverDownload(const QString &path, const Inspection &verdict, bool isOneBook,
                                  const DiscoveryOptions &options, const CancelFlag *cancelled)
{
    const Item item = itemOf(path, verdict);
    QList<Candidate> found;
    const auto keep = [&found](const QList<Candidate> &batch, const Place &) { found += batch; };
    const bool isSearched =
            mayHoldBooks(item) && !(isOneBook && verdict.mediaType().isPublication());
    if (const auto itself =
                isSearched ? findInArchive(item, { cancelled, keep }) : candidateOf(item))
        found.append(*itself);
    DecisionOptions wishes = options;
    wishes.takesDocuments |= isOneBook;
    return decided(found, wishes);
}

Candidate candidateOf(const Inspection &inspection, const DiscoveryOptions &options)
{
    return decided({ candidateOf(itemOf(inspection.path(), inspection)) }, options).first();
}

} // namespace Importer
