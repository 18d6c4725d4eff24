#pragma once

#include "shelf/shelf.h"

namespace Importer {

/// Something that can be taken back.
struct UndoStep
{
    enum class Kind { None, Import, Correction, Removal };

    Kind kind = Kind::None;
    PastImport import = {};
};

/// The latest corrections and removals in this window. Imports are in the database, and last.
class ShelfHistory
{
public:
    /// It is recorded when it is asked for, so that it can be taken back at once. The worker fills
    /// it in, before any job that takes it back.
    struct Record
    {
        UndoStep::Kind kind = UndoStep::Kind::None;
        /// The shelf's latest import at the time.
        std::atomic<qint64> afterImport = std::numeric_limits<qint64>::max();
        QList<Change> changes; ///< The worker's alone.
    };
    using RecordPtr = std::shared_ptr<Record>;

    RecordPtr add(UndoStep::Kind kind);
    void drop(const RecordPtr &record) { m_records.removeOne(record); }
    /// Null if there is none.
    RecordPtr takeLast();
    void clear() { m_records.clear(); }
    [[nodiscard]] QList<RecordPtr> records() const { return m_records; }

    /// The last record or \a latestImport, whichever came later.
    [[nodiscard]] UndoStep next(const PastImport &latestImport) const;

private:
    QList<RecordPtr> m_records;
};

} // namespace Importer
