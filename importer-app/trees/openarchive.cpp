#include "openarchive.h"

#include "archivelimits.h"
#include "kinds.h"
#include "names.h"
#include "words.h"

#include <QtCore/QDir>
#include <QtCore/QLocale>

using ReadiumMime::Archive;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

bool startsAsZip(const QString &path)
{
    QFile file;
    return openForReading(file, path).isEmpty() && file.read(4) == "PK\x03\x04";
}

/// Whether a book may be made of it. The small files of a package have names of every kind.
bool mayBeAskedFor(const QString &name, qint64 size)
{
    constexpr qint64 small = 4 << 20;
    const MediaType type = typeClaimedBy(name);
    return isBookOrAudio(type) || type.isBitmap() || isPlainArchive(type) || isDocument(type)
            || (size < small ? type.isValid() : suffixOf(name).isEmpty());
}

QString noScratchRoom(qint64 size)
{
    return Discovery::tr("It needs %1 to be unpacked, and “%2” has no room for that.")
            .arg(QLocale().formattedDataSize(size), QDir::toNativeSeparators(QDir::tempPath()));
}

} // namespace

ArchiveListing OpenArchive::list(const CancelFlag *cancelled)
{
    const QMutexLocker lock(&m_mutex);
    ArchiveListing listing = { .error = ensureOpen(cancelled) };
    if (!listing.error.isEmpty())
        return listing;
    listing.isComplete = m_archive.isComplete();
    for (const QString &name : std::as_const(m_names))
        listing.entries.append({ name, std::max<qint64>(m_archive.entrySize(name), 0),
                                 m_archive.isEncrypted(name) });
    return listing;
}

LocalCopy OpenArchive::copyOf(const QString &name, const CancelFlag *cancelled)
{
    const QMutexLocker lock(&m_mutex);
    if (const QString error = ensureOpen(cancelled); !error.isEmpty())
        return { .error = error };
    const ScratchPath kept = passOnTo(name);
    return kept ? LocalCopy{ *kept, {}, kept } : unpack(name);
}

QString OpenArchive::read(const QString &name, const CancelFlag *cancelled,
                          const PartReader &reader)
{
    QMutexLocker lock(&m_mutex);
    if (QString error = ensureOpen(cancelled); !error.isEmpty())
        return error;
    const ScratchPath kept = passOnTo(name);
    if (!kept)
        return stream(name, reader);
    lock.unlock();
    return readPart({ .path = *kept }, cancelled, reader);
}

QString OpenArchive::ensureOpen(const CancelFlag *cancelled)
{
    m_cancelled = cancelled;
    if (m_archive.isValid() && !m_wasInterrupted)
        return {};
    m_archive = {};
    m_wasInterrupted = false;
    m_passed = 0;
    m_file = m_source(cancelled);
    if (!m_file.error.isEmpty())
        return m_file.error;
    m_archive = Archive::open(m_file.path, [this](qint64, qint64) {
        m_wasInterrupted = m_wasInterrupted || (m_cancelled && *m_cancelled);
        return !m_wasInterrupted;
    });
    m_isZip = startsAsZip(m_file.path);
    m_mostKept = ArchiveLimits::unpackedFrom(factsOf(m_file.path).size);
    m_names = m_archive.entryNames();
    m_places.clear();
    for (qsizetype place = 0; place < m_names.size(); ++place)
        m_places.insert(m_names[place], place);
    return m_archive.isValid() && !m_wasInterrupted
            ? QString()
            : Discovery::tr("Its archive could not be opened.");
}

ScratchPath OpenArchive::passOnTo(const QString &name)
{
    if (m_isZip || m_kept.contains(name))
        return m_kept.value(name);
    const qsizetype place = m_places.value(name, -1);
    for (; m_passed < place && !m_wasInterrupted; ++m_passed) {
        const QString &passed = m_names[m_passed];
        if (!m_kept.contains(passed) && mayBeAskedFor(passed, m_archive.entrySize(passed)))
            keep(passed);
    }
    m_passed = std::max(m_passed, place + 1);
    return keep(name);
}

/// Keeps nothing that would leave less room than is used. That costs time, and no book.
ScratchPath OpenArchive::keep(const QString &name)
{
    constexpr qint64 reserve = 256 << 20;
    const qint64 size = m_archive.entrySize(name);
    if (size < 0 || size > m_mostKept - m_keptSize
        || scratchRoom() - size < m_keptSize + size + reserve)
        return nullptr;
    const ScratchPath copy = unpack(name).scratch;
    if (copy) {
        m_kept.insert(name, copy);
        m_keptSize += size;
    }
    return copy;
}

LocalCopy OpenArchive::unpack(const QString &name)
{
    const qint64 size = std::max<qint64>(m_archive.entrySize(name), 0);
    const qint64 room = scratchRoom();
    const ScratchPath path = room < 0 || size < room ? newScratchPath() : nullptr;
    QFile copy(path ? *path : QString());
    if (!path || !copy.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered))
        return { .error = noScratchRoom(size) };
    const QString error = stream(
            name, [&](QIODevice &entry, qint64) { return pump(entry, &copy, m_cancelled).error; });
    if (!error.isEmpty())
        return { .error = copy.error() == QFile::NoError ? error : noScratchRoom(size) };
    return { *path, {}, path };
}

QString OpenArchive::stream(const QString &name, const PartReader &reader)
{
    if (const auto entry = m_archive.openEntry(name))
        return reader(*entry, m_archive.entrySize(name));
    const QString cause = m_archive.whyUnreadable(name);
    return cause.isEmpty() ? Discovery::unreadablePart(name) : cause;
}

} // namespace Importer
