#pragma once

#include "shelf/editing.h"

namespace Importer {

/// Keeps a correction from making one work of several, which only their owner may decide.
class WorkGuard
{
public:
    /// Notes the works of the books that \a edits are about to change.
    WorkGuard(Shelf &shelf, const QList<Edit> &edits);

    /// Parts again what has come together since. Returns the books of each such work.
    QList<QList<qint64>> keepApart();

private:
    Shelf &m_shelf;
    QHash<qint64, qint64> m_firstOf; ///< For each book of those works, the first of its own.
};

} // namespace Importer
