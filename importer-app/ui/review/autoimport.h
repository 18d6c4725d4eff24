#pragma once

#include "discovery/discoverer.h"
#include "ui/services/shelfservice.h"

namespace Importer {

/// Imports the books among files that arrive by themselves, as in the watched folder. It always
/// makes copies, as people empty their downloads folder, and never makes a request.
class AutoImport : public QObject
{
    Q_OBJECT

public:
    explicit AutoImport(ShelfService *shelf, QObject *parent = nullptr);

    void add(const QStringList &paths);

Q_SIGNALS:
    /// Gives what a person should look at: what is only offered, needs attention, or failed.
    void leftOver(const QList<Importer::Candidate> &candidates);
    /// Tells that all that was added has been dealt with.
    void finished();
    void news(const QString &text);

private:
    void importFound();
    void report(const QList<Candidate> &books, const QList<ImportResult> &results,
                QList<Candidate> rest);

    ShelfService *m_shelf;
    Discoverer m_discoverer;
    QList<Candidate> m_found;
};

} // namespace Importer
