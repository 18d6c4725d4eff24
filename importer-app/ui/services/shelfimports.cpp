// What ShelfService brings to the shelf.

#include "shelfservice.h"

#include <QtCore/QDir>

namespace Importer {

void ShelfService::import(const QList<Candidate> &candidates, ImportOptions options,
                          const ImportReport &done, const ImportReport &step)
{
    const auto total = int(candidates.size());
    options.downloads = m_downloads;
    ++m_imports;
    Q_EMIT importingChanged();
    Q_EMIT importProgress(0, total, {});
    m_worker.start([=, this, root = m_root, stop = m_cancelled, existed = m_snapshot->exists] {
        QList<ImportResult> results;
        std::vector<bool> isDone(size_t(total) + 1);
        int ready = 0;
        qsizetype firstOpen = 0;
        const auto report = [&](const QList<ImportResult> &batch) {
            for (const ImportResult &result : batch) {
                isDone[size_t(result.index)] = result.isLast;
                ready += result.isLast ? 1 : 0;
            }
            while (isDone[size_t(firstOpen)])
                ++firstOpen;
            results += batch;
            post([=, this, name = candidates.value(firstOpen).name] {
                if (step)
                    step(batch);
                Q_EMIT importProgress(ready, total, name);
            });
        };
        // Its drive may be away, and a second shelf must not start in its place.
        if (existed && !Layout(root).looksUsed()
            && !QFileInfo::exists(Layout(root).absolute(Layout::databaseName))) {
            const QString cause =
                    tr("The shelf is no longer in %1.").arg(QDir::toNativeSeparators(root));
            QList<ImportResult> failures;
            for (qsizetype index = 0; index < total; ++index)
                failures.append({ .index = index, .reason = cause });
            report(failures);
        } else {
            importCandidates(root, candidates, options, *stop, report);
        }
        post([this, done, results] {
            --m_imports;
            done(results);
            Q_EMIT importingChanged();
        });
        load(root, false);
    });
}

void ShelfService::moveOriginals(const QStringList &dropped, const QList<Original> &originals,
                                 const MoveDone &done)
{
    ++m_imports;
    Q_EMIT importingChanged();
    Q_EMIT importProgress(0, 0, {});
    m_worker.start([this, dropped, originals, done, root = m_root, stop = m_cancelled] {
        OriginalsMover mover(dropped);
        QList<Candidate> twins;
        for (const Original &original : originals) {
            if (original.isThereAlready)
                twins.append(accepted(*original.candidate));
            else
                mover.note(inputsOf(*original.candidate), original.results);
        }
        // A dry run tells which book of the shelf each of those is.
        QList<QList<ImportResult>> results(twins.size());
        importCandidates(root, twins, { .dryRun = true }, *stop,
                         [&results](const QList<ImportResult> &batch) {
                             for (const ImportResult &result : batch) {
                                 if (result.outcome != ImportResult::Outcome::Imported)
                                     results[result.index].append(result);
                             }
                         });
        for (qsizetype index = 0; index < twins.size(); ++index)
            mover.note(inputsOf(twins.at(index)), results.at(index));
        post([this, done, outcomes = mover.move(root, {}, *stop)] {
            --m_imports;
            done(outcomes);
            Q_EMIT importingChanged();
        });
        load(root, true);
    });
}

void ShelfService::cancelImports()
{
    *std::exchange(m_cancelled, std::make_shared<CancelFlag>()) = true;
    std::exchange(m_downloads, std::make_shared<DownloadMonitor>())->stopAll();
}

} // namespace Importer
