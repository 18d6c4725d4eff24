#pragma once

#include <QtCore/QHash>
#include <QtCore/QSet>
#include <QtCore/QStringList>

namespace Importer {

/// What exports have written to a folder, as one JSON object on each line of a file in it. A record
/// is added before its copy appears, so it proves nothing until the copy's hash agrees.
class Ledger
{
public:
    struct Record
    {
        QString book = {}; ///< The SHA-256 of its file on the shelf.
        QString recipe = {}; ///< The hash of what was asked for; empty if the copy fell short of
                             ///< it.
        QString pattern = {};
        QString name = {}; ///< The path that was wanted, before it got a number.
        QString path = {}; ///< Below the folder.
        QString sha256 = {}; ///< Of the copy.

        /// Copies by another pattern lie beside it, and stay.
        [[nodiscard]] bool replaces(const Record &other) const
        {
            return pattern == other.pattern || name == other.name;
        }
    };

    static constexpr QLatin1StringView fileName{ ".readium-export.jsonl" };

    /// Each of these returns the cause of a failure, or nothing.
    [[nodiscard]] QString read(const QString &folder);
    [[nodiscard]] QString add(const QList<Record> &records);
    /// Writes the file anew as \a temporary, if records were dropped.
    [[nodiscard]] QString compact(const QString &temporary);

    /// The newest first.
    [[nodiscard]] QList<Record> recordsOf(const QString &book) const
    {
        return m_records.values(book);
    }
    /// Whether a copy of any book had this hash.
    [[nodiscard]] bool knows(const QString &sha256) const { return m_hashes.contains(sha256); }
    /// Forgets the records that \a record replaces.
    void keepOnly(const Record &record);

private:
    QString m_path;
    QMultiHash<QString, Record> m_records;
    QSet<QString> m_hashes; ///< Of the records that were read.
    bool m_hasDropped = false;
};

} // namespace Importer
