#include "parts.h"

#include "openarchive.h"

#include <condition_variable>
#include <list>
#include <thread>

namespace Importer {
namespace {

/// The archives that were read last. Each is closed, and its scratch files go, soon after its use.
class ArchiveCache
{
public:
    ArchiveCache() = default;
    ~ArchiveCache()
    {
        {
            const std::lock_guard lock(m_mutex);
            m_isClosing = true;
        }
        m_closing.notify_one();
        m_janitor.join();
    }
    Q_DISABLE_COPY_MOVE(ArchiveCache)

    std::shared_ptr<OpenArchive> find(const BookPart &archive)
    {
        // A file that has changed is another archive.
        const FileFacts facts = factsOf(archive.path);
        const QStringList key =
                QStringList{ archive.path, QString::fromUtf8(facts.identity + facts.stamp) }
                + archive.entries;

        std::list<Slot> evicted;
        const std::lock_guard lock(m_mutex);
        if (const auto slot = std::ranges::find(m_slots, key, &Slot::key); slot != m_slots.end()) {
            m_slots.splice(m_slots.begin(), m_slots, slot);
        } else {
            m_slots.push_front({ key, std::make_shared<OpenArchive>(archive) });
        }
        m_slots.front().isRecent = true;
        std::shared_ptr<OpenArchive> found = m_slots.front().archive;
        // One that is in use would have to be unpacked again from its start.
        for (auto slot = m_slots.end(); m_slots.size() > mostOpen && slot != m_slots.begin();) {
            if (std::prev(slot)->archive.use_count() > 1)
                --slot;
            else
                evicted.splice(evicted.end(), m_slots, std::prev(slot));
        }
        return found;
    }

private:
    static constexpr size_t mostOpen = 16;
    static constexpr std::chrono::seconds round{ 20 };

    struct Slot
    {
        QStringList key;
        std::shared_ptr<OpenArchive> archive;
        bool isRecent = true;
    };

    void closeIdleArchives()
    {
        std::unique_lock lock(m_mutex);
        while (!m_closing.wait_for(lock, round, [this] { return m_isClosing; })) {
            for (auto slot = m_slots.begin(); slot != m_slots.end();) {
                const bool isInUse = slot->archive.use_count() > 1;
                slot = std::exchange(slot->isRecent, isInUse) || isInUse ? std::next(slot)
                                                                         : m_slots.erase(slot);
            }
        }
    }

    std::mutex m_mutex;
    std::condition_variable m_closing;
    bool m_isClosing = false;
    std::list<Slot> m_slots;
    std::thread m_janitor{ [this] { closeIdleArchives(); } };
};

std::shared_ptr<OpenArchive> openArchiveAt(const QString &path, const QStringList &entries)
{
    static ArchiveCache cache;
    return cache.find({ path, entries });
}

std::shared_ptr<OpenArchive> archiveAround(const BookPart &part)
{
    return openArchiveAt(part.path, part.entries.first(part.entries.size() - 1));
}

} // namespace

QString readPart(const BookPart &part, const CancelFlag *cancelled, const PartReader &reader)
{
    if (!part.entries.isEmpty())
        return archiveAround(part)->read(part.entries.last(), cancelled, reader);
    QFile file;
    const QString error = openForReading(file, part.path);
    return error.isEmpty() ? reader(file, file.size()) : error;
}

QByteArray startOfPart(const BookPart &part, qint64 most, const CancelFlag *cancelled)
{
    QByteArray bytes;
    std::ignore = readPart(part, cancelled, [&bytes, most](QIODevice &device, qint64 size) {
        bytes = device.read(std::clamp<qint64>(size, 0, most));
        return QString();
    });
    return bytes;
}

LocalCopy localCopyOf(const BookPart &part, const CancelFlag *cancelled)
{
    return part.entries.isEmpty() ? LocalCopy{ part.path }
                                  : archiveAround(part)->copyOf(part.entries.last(), cancelled);
}

std::optional<ReadiumMime::MediaType> foreignTypeOf(const BookPart &part,
                                                    const CancelFlag *cancelled)
{
    return archiveAround(part)->foreignTypeOf(part.entries.last(), cancelled);
}

ArchiveListing listArchive(const BookPart &part, const CancelFlag *cancelled)
{
    const std::shared_ptr<OpenArchive> archive = openArchiveAt(part.path, part.entries);
    ArchiveListing listing = archive->list(cancelled);
    listing.keeper = archive;
    return listing;
}

} // namespace Importer
