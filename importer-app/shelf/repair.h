#pragma once

#include "check.h"

namespace Importer {

/// One thing that a repair did, or had to leave.
struct Repair
{
    /// `rebuilt`, `relinked`, `accepted`, `adopted`, `redrawn`, `trashed` or `left`.
    QString action;
    QString path;
    qint64 bookId = 0;
    QString reason;

    [[nodiscard]] bool isMended() const { return action != QLatin1StringView("left"); }
};

struct RepairReport
{
    QList<Repair> repairs = {};
    QString error = {}; ///< Why it could not start or go on.
};

/// Makes the database of the shelf at \a root agree with its files. It deletes no book and no row.
/// With \a dryRun it only says what it would do.
[[nodiscard]] RepairReport repairShelf(const QString &root, bool dryRun,
                                       const CancelFlag *cancelled = nullptr,
                                       const ShelfProgress &progress = {});

} // namespace Importer
