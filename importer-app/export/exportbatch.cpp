#include "exportbatch.h"

#include "content/errnotext_p.h"
#include "copying.h"
#include "disk/disposal.h"

namespace Importer {
namespace {

ExportResult failed(const ExportResult &result, const QString &reason)
{
    return { result.id, result.title, {}, ExportResult::Outcome::Failed, reason };
}

} // namespace

/// Notes the batch in the ledger, and waits for the device. Returns the cause of a failure.
QString ExportBatch::record()
{
    for (;;) {
        QList<Ledger::Record> records;
        QStringList staged;
        for (const PendingExport &pending : std::as_const(m_books)) {
            if (pending.record)
                records.append(*pending.record);
            if (!pending.staged.isEmpty())
                staged.append(pending.staged);
        }
        if (records.isEmpty())
            return {};
        QString failure = m_ledger.add(records);
        if (failure.isEmpty())
            return m_destination.sync(staged);
        if (failure != errnoText(ENOSPC) || staged.size() < 2)
            return failure;
        // The last copy makes room for the records of the others.
        PendingExport &last = *std::ranges::find(m_books, staged.last(), &PendingExport::staged);
        eraseScratch(last.staged);
        m_error = Copier::cannotExport(failure);
        last = { failed(last.result, m_error) };
    }
}

QString ExportBatch::commit()
{
    const QString failure = record();
    for (PendingExport &pending : m_books) {
        if (!pending.record || (!failure.isEmpty() && pending.staged.isEmpty()))
            continue;
        pending.outdated.removeIf([this](const auto &old) {
            return stampOf(m_destination.absolute(old.key())) != old.value();
        });
        const QString &path = pending.record->path;
        const bool replaces = pending.outdated.remove(path) > 0;
        const QString cause = failure.isEmpty() && !pending.staged.isEmpty()
                ? m_destination.place(pending.staged, path, replaces)
                : failure;
        if (!cause.isEmpty()) {
            pending.result = failed(pending.result, Copier::cannotExport(cause));
            if (cause == errnoText(ENOSPC) || cause == errnoText(ENODEV))
                m_error = pending.result.reason;
            continue;
        }
        m_hasPlaced = true;
        for (const QString &old : pending.outdated.keys())
            m_destination.remove(old);
        m_ledger.keepOnly(*pending.record);
    }
    return failure.isEmpty() ? m_error : Copier::cannotExport(failure);
}

} // namespace Importer
