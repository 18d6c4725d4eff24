#include "shelfhistory.h"

namespace Importer {

ShelfHistory::RecordPtr ShelfHistory::add(UndoStep::Kind kind)
{
    constexpr qsizetype mostRecords = 100;
    if (m_records.size() == mostRecords)
        m_records.removeFirst();
    m_records.append(std::make_shared<Record>());
    m_records.last()->kind = kind;
    return m_records.last();
}

ShelfHistory::RecordPtr ShelfHistory::takeLast()
{
    return m_records.isEmpty() ? nullptr : m_records.takeLast();
}

UndoStep ShelfHistory::next(const PastImport &latestImport) const
{
    if (!m_records.isEmpty() && m_records.last()->afterImport >= latestImport.id)
        return { m_records.last()->kind };
    return { latestImport.id == 0 ? UndoStep::Kind::None : UndoStep::Kind::Import, latestImport };
}

} // namespace Importer
