#pragma once

#include "job.h"
#include "shelf/inventory.h"

namespace Importer {

/// All the work on a job that needs no database: download, copy or pack, hash, verify, describe.
/// Thread-safe.
class Preparer
{
    Q_DECLARE_TR_FUNCTIONS(Preparer)

public:
    Preparer(Layout layout, QString stageFolder, ImportOptions options, Inventory inventory,
             const CancelFlag &cancelled);

    /// \a number tells the job's files in the stage from those of the others.
    [[nodiscard]] Prepared prepare(const Job &job, qsizetype number) const;
    [[nodiscard]] static QString duplicateReason(const QString &title);

private:
    /// Where the bytes of a book are to be.
    enum class Home { Copy, InPlace, Adopted, Remote };

    [[nodiscard]] std::optional<Prepared> spareTheShelf(const Job &job) const;
    [[nodiscard]] bool isFiled(const BookPart &part) const;
    [[nodiscard]] Home homeOf(const Job &job) const;
    [[nodiscard]] std::optional<Book> twinOf(const Candidate &candidate, Home home) const;
    [[nodiscard]] StagedBook draft(const Job &job, Home home) const;
    [[nodiscard]] Prepared stage(const Job &job, Home home, const QString &stagedPath) const;

    Layout m_layout;
    QString m_folder;
    ImportOptions m_options;
    Inventory m_inventory;
    const CancelFlag &m_cancelled;
};

} // namespace Importer
