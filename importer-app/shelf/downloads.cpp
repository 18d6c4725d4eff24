#include "downloads.h"

using namespace Qt::StringLiterals;

namespace Importer {

QString rememberDownloads(Shelf &shelf, const QList<PastDownload> &downloads)
{
    if (downloads.isEmpty())
        return {};
    return shelf.transact([&] {
        for (const PastDownload &one : downloads)
            shelf.database().run(
                    u"INSERT OR REPLACE INTO downloads (address, validator, sha256) VALUES (?, ?, ?)"_s,
                    { one.address, one.validator, one.sha256 });
    });
}

std::optional<PastDownload> pastDownloadOf(const QString &databasePath, const QString &address)
{
    Database database;
    if (databasePath.isEmpty() || !database.open(databasePath, Database::Access::Read)
        || !database.isCurrent())
        return std::nullopt;
    const QList<QVariantList> rows = database.rows(
            u"SELECT validator, sha256 FROM downloads WHERE address = ? AND EXISTS (SELECT 1 FROM "
            "books WHERE sha256 = downloads.sha256 OR source_sha256 = downloads.sha256)"_s,
            { address });
    if (rows.isEmpty())
        return std::nullopt;
    return PastDownload{ address, rows[0][0].toString(), rows[0][1].toString() };
}

} // namespace Importer
