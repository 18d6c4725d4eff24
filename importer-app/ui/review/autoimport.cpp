#include "autoimport.h"

#include "entry.h"
#include "ui/common/words.h"

namespace Importer {

AutoImport::AutoImport(ShelfService *shelf, QObject *parent) : QObject(parent), m_shelf(shelf)
{
    connect(&m_discoverer, &Discoverer::discovered, this,
            [this](const QList<Candidate> &batch) { m_found += batch; });
    connect(&m_discoverer, &Discoverer::busyChanged, this, [this] {
        if (!m_discoverer.isBusy())
            importFound();
    });
}

void AutoImport::add(const QStringList &paths)
{
    m_discoverer.scan(paths, { {}, false });
}

void AutoImport::importFound()
{
    QList<Candidate> books;
    QList<Candidate> rest;
    for (const Candidate &candidate : std::exchange(m_found, {})) {
        // Another file may arrive under the same name.
        m_discoverer.forget(candidate);
        if (candidate.decision.isTaken())
            books.append(candidate);
        else if (candidate.decision.status() == Status::Offered
                 || candidate.decision.needsAttention())
            rest.append(candidate);
    }
    if (books.isEmpty()) {
        report({}, {}, rest);
        return;
    }
    m_shelf->import(books, { .replacesShorter = true },
                    [this, books, rest](const QList<ImportResult> &results) {
                        report(books, results, rest);
                    });
}

void AutoImport::report(const QList<Candidate> &books, const QList<ImportResult> &results,
                        QList<Candidate> rest)
{
    using Outcome = ImportResult::Outcome;
    ImportSummary summary;
    // What has no result was cancelled, and is left for the review too.
    std::vector<bool> isSettled(size_t(books.size()));
    QString failure;
    for (const ImportResult &result : results) {
        summary.add(result);
        isSettled[size_t(result.index)] = result.outcome != Outcome::Failed;
        if (result.outcome == Outcome::Failed)
            failure = result.reason;
        if (result.outcome == Outcome::Skipped && !result.isOnShelf())
            rest.append(refused(books.at(result.index), result));
    }
    for (qsizetype index = 0; index < books.size(); ++index) {
        if (!isSettled[size_t(index)])
            rest.append(books.at(index));
    }

    const auto imported = int(summary.works.size());
    const auto left = int(rest.size());
    const QString text = joinWithDots(
            { imported > 0 ? tr("%Ln book(s) imported from the watched folder", nullptr, imported)
                           : QString(),
              left > 0 ? tr("%Ln added to the list for you to look at", nullptr, left) : QString(),
              failure });
    if (left > 0)
        Q_EMIT leftOver(rest);
    if (!text.isEmpty())
        Q_EMIT news(text);
    Q_EMIT finished();
}

} // namespace Importer
