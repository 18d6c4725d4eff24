#pragma once

#include "preparer.h"
#include "trees/scratch.h"

namespace Importer {

/// The shelf's side of one import: it owns the database and the stage, and turns prepared jobs
/// into results. Use it on one thread.
class Committer
{
    Q_DECLARE_TR_FUNCTIONS(Committer)

public:
    Committer(const QString &root, const ImportOptions &options);
    ~Committer();
    Q_DISABLE_COPY_MOVE(Committer)

    /// Returns the cause of a failure, or nothing.
    [[nodiscard]] QString start();
    [[nodiscard]] Preparer preparer(const CancelFlag &cancelled);
    /// One result for each of \a batch.
    [[nodiscard]] QList<ImportResult> commit(const QList<Prepared> &batch);

private:
    [[nodiscard]] QString folder() const;
    [[nodiscard]] QList<Change> add(const QList<StagedBook> &books);
    [[nodiscard]] QList<Change> rehearse(const QList<StagedBook> &books);
    void noteDownloads(const QList<Prepared> &batch, const QList<ImportResult> &results);
    void tell(const Change &change, const Prepared &prepared, ImportResult &result);

    Shelf m_shelf;
    ImportOptions m_options;
    std::unique_ptr<Stage> m_stage;
    ScratchPath m_scratch;
    QSet<QString> m_rehearsed;
    qint64 m_importId = 0;
    bool m_owesNotice = false; ///< Of a database that was lost.
};

} // namespace Importer
