#pragma once

#include "destination.h"
#include "export.h"
#include "ledger.h"

namespace Importer {

/// A book whose outcome awaits the end of its batch.
struct PendingExport
{
    ExportResult result;
    std::optional<Ledger::Record> record = {};
    QString staged = {}; ///< Empty if the copy is there already.
    /// Its earlier copies, with the stamps that they had when they were as we wrote them.
    QMap<QString, QByteArray> outdated = {};
};

/// Copies that are noted in the ledger, flushed, and then renamed into place together, so that each
/// appears whole and is known as ours.
class ExportBatch
{
public:
    ExportBatch(Destination &destination, Ledger &ledger)
        : m_destination(destination), m_ledger(ledger)
    {
    }

    void add(const PendingExport &pending) { m_books.append(pending); }
    /// Returns the sentence for a failure that ends the export, or nothing.
    [[nodiscard]] QString commit();
    /// The books with their outcomes. The next batch then begins.
    [[nodiscard]] QList<PendingExport> take() { return std::exchange(m_books, {}); }
    /// Whether any commit has changed the destination.
    [[nodiscard]] bool hasPlaced() const { return m_hasPlaced; }

private:
    [[nodiscard]] QString record();

    Destination &m_destination;
    Ledger &m_ledger;
    QList<PendingExport> m_books;
    bool m_hasPlaced = false;
    QString m_error;
};

} // namespace Importer
