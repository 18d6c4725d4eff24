#pragma once

#include <QtCore/QString>

#include <atomic>
#include <memory>

namespace Importer {

/// Shares out the free room of a stage's disk among the books on their way, and keeps enough of it
/// for the database to commit them. Thread-safe.
class Room
{
public:
    /// The room goes back with the last pointer. Hold it until the book is committed.
    using Claim = std::shared_ptr<const qint64>;

    explicit Room(QString folder) : m_folder(std::move(folder)) { }

    /// Room for \a size bytes, with a thumbnail and a row; null if there is none now.
    [[nodiscard]] Claim claim(qint64 size) const;
    /// The sentence for a claim that failed.
    [[nodiscard]] QString lackFor(qint64 size) const;
    /// How many claims have succeeded.
    [[nodiscard]] qint64 grants() const { return m_counts->grants; }

private:
    struct Counts
    {
        std::atomic<qint64> claimed = 0;
        std::atomic<qint64> grants = 0;
    };

    [[nodiscard]] qint64 available() const;

    QString m_folder;
    std::shared_ptr<Counts> m_counts = std::make_shared<Counts>();
};

} // namespace Importer
