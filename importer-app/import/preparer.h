#pragma once

#include "job.h"
#include "shelf/inventory.h"

namespace Importer {

/// All the work on a job that needs no transaction: download, copy or pack, hash, verify, describe.
class Preparer
{
    Q_DECLARE_TR_FUNCTIONS(Preparer)

public:
    Preparer(Shelf &shelf, QString stageFolder, ImportOptions options, const CancelFlag &cancelled);

    /// What Job::mayBeOnShelf is now. Call it on the shelf's thread.
    [[nodiscard]] bool mayBeOnShelf(const Job &job) const;
    /// \a number tells the job's files in the stage from those of the others. Thread-safe.
    [[nodiscard]] Prepared prepare(const Job &job, qsizetype number) const;
    [[nodiscard]] const Room &room() const { return m_room; }

private:
    /// Where the bytes of a book are to be.
    enum class StorageMode { Copy, InPlace, Adopted, Remote };

    [[nodiscard]] std::optional<Prepared> handleShelfFiles(const Job &job) const;
    [[nodiscard]] bool isFiled(const BookPart &part) const;
    [[nodiscard]] StorageMode storageOf(const Job &job) const;
    [[nodiscard]] bool makesFile(const Job &job, StorageMode mode) const;
    [[nodiscard]] std::optional<Book> duplicateOf(const Job &job, StorageMode mode) const;
    [[nodiscard]] StagedBook draft(const Job &job, StorageMode mode) const;
    [[nodiscard]] Prepared stage(const Job &job, StorageMode mode, const QString &stagedPath) const;
    [[nodiscard]] QList<ImportNote> describeInto(StagedBook &staged, const Job &job,
                                                 const QString &path,
                                                 const ReadiumMime::Inspection &verdict,
                                                 const QString &stagedPath) const;

    Shelf &m_shelf;
    Layout m_layout;
    QString m_databasePath;
    QString m_folder;
    ImportOptions m_options;
    Room m_room;
    const CancelFlag &m_cancelled;
};

} // namespace Importer
