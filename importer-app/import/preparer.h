#pragma once

#include "import.h"
#include "shelf/inventory.h"
#include "shelf/shelf.h"

namespace Importer {

/// An item with its result, or else with a book whose result the database decides.
struct Prepared
{
    ImportResult result;
    std::optional<StagedBook> staged = {};
};

/// All the work on an item that needs no database: download, inspect, copy, hash, describe.
/// Thread-safe.
class Preparer
{
    Q_DECLARE_TR_FUNCTIONS(Preparer)

public:
    Preparer(Layout layout, QString stageFolder, ImportOptions options, Inventory inventory,
             const CancelFlag &cancelled);

    /// \a number tells the item's files in the stage from those of the others.
    [[nodiscard]] Prepared prepare(const ImportItem &item, qsizetype number) const;
    [[nodiscard]] static QString duplicateReason(const QString &title);

private:
    [[nodiscard]] Prepared prepareFile(const ImportItem &item, const QString &path,
                                       const QString &stagedPath) const;
    [[nodiscard]] Prepared prepareUrl(const ImportItem &item, const QString &stagedPath) const;
    QString takeBytes(const ReadiumMime::Inspection &inspection, const ImportItem &item,
                      const QString &stagedPath, StagedBook &staged) const;

    Layout m_layout;
    QString m_folder;
    ImportOptions m_options;
    Inventory m_inventory;
    const CancelFlag &m_cancelled;
};

} // namespace Importer
