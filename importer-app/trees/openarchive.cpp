#include "openarchive.h"

#include "archivelimits.h"
#include "kinds.h"
#include "names.h"
#include "words.h"

#include <ReadiumMime/Inspection>

#include <QtCore/QDir>
#include <QtCore/QLocale>

using namespace Qt::StringLiterals;
using ReadiumMime::Archive;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

constexpr qint64 startSize = 64 << 10;

bool startsAsZip(const QString &path)
{
    QFile file;
    return openForReading(file, path).isEmpty() && file.read(4) == "PK\x03\x04";
}

/// The type of the file \a name, unless its name or its \a start leave open that it matters.
std::optional<MediaType> foreignTypeByStart(const QString &name, const QByteArray &start)
{
    if (mayMatter(typeClaimedBy(name)))
        return std::nullopt;
    const MediaType type = ReadiumMime::inspectBytes(start).mediaType();
    // What a ZIP is stands at its end, and so may what an MP4 is.
    const bool isOpen = start.size() == startSize
            && (start.startsWith("PK") || (start.mid(4, 4) == "ftyp" && !start.contains("moov")));
    // Text that is not named so is no document.
    const bool matters = mayMatter(type) && type != MediaType::text();
    return isOpen || matters ? std::nullopt : std::optional(type);
}

/// "Title.pdf" for "Title.pdf.gz". A server may also compress a file and leave its name.
QString decompressedNameOf(const QString &path)
{
    return isPlainArchive(typeClaimedBy(path)) ? stemOf(path) : lastNameOf(path);
}

/// A small file takes a whole block of the disk.
qint64 roomFor(qint64 size)
{
    return size + 4096;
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
    if (!listing.error.isEmpty() || m_compressedFile)
        return m_compressedFile.value_or(listing);
    listing.repeatedNames = m_archive.repeatedNames();
    listing.isComplete = m_archive.isComplete();
    listing.isOverLimit = m_archive.isOverLimit();
    double size = 0;
    for (const QString &name : std::as_const(m_names)) {
        listing.entries.append({ name, sizeOf(name), m_archive.isEncrypted(name) });
        size += double(roomFor(sizeOf(name)));
    }
    const qint64 room = scratchRoom();
    listing.needsOrder = !m_isZip && room >= 0 && 2 * size > double(room + m_keptSize);
    return listing;
}

std::optional<MediaType> OpenArchive::foreignTypeOf(const QString &name,
                                                    const CancelFlag *cancelled)
{
    const QMutexLocker lock(&m_mutex);
    if (mayMatter(typeClaimedBy(name)) || !ensureOpen(cancelled).isEmpty() || m_compressedFile)
        return std::nullopt;
    if (!m_foreignTypes.contains(name)) {
        passOnTo(name);
        pass(name);
    }
    return m_foreignTypes.value(name);
}

LocalCopy OpenArchive::copyOf(const QString &name, const CancelFlag *cancelled)
{
    const QMutexLocker lock(&m_mutex);
    if (const QString error = ensureOpen(cancelled); !error.isEmpty())
        return { .error = error };
    const ScratchPath copy = kept(name);
    return copy ? LocalCopy{ *copy, {}, copy } : unpack(name);
}

QString OpenArchive::read(const QString &name, const CancelFlag *cancelled,
                          const PartReader &reader)
{
    QMutexLocker lock(&m_mutex);
    if (QString error = ensureOpen(cancelled); !error.isEmpty())
        return error;
    const ScratchPath copy = kept(name);
    if (!copy)
        return stream(name, reader);
    lock.unlock();
    return readPart({ .path = *copy }, cancelled, reader);
}

QString OpenArchive::ensureOpen(const CancelFlag *cancelled)
{
    m_cancelled = cancelled;
    if (m_isOpen && !m_wasInterrupted)
        return {};
    m_archive = {};
    m_compressedFile.reset();
    m_isOpen = m_wasInterrupted = false;
    m_passed = 0;
    m_file = localCopyOf(m_part, cancelled);
    if (!m_file.error.isEmpty())
        return m_file.error;
    m_mostUnpacked = ArchiveLimits::unpackedFrom(factsOf(m_file.path).size);
    m_archive = Archive::openToUnpack(m_file.path, m_mostUnpacked, [this](qint64, qint64) {
        m_wasInterrupted = m_wasInterrupted || (m_cancelled && *m_cancelled);
        return !m_wasInterrupted;
    });
    if (!m_archive.isValid())
        m_compressedFile = listCompressedFile();
    m_isZip = startsAsZip(m_file.path);
    m_names = m_archive.entryNames();
    m_places.clear();
    for (qsizetype place = 0; place < m_names.size(); ++place)
        m_places.insert(m_names[place], place);
    m_isOpen = !m_wasInterrupted && (!m_compressedFile || m_compressedFile->isOneFile);
    return m_isOpen ? QString() : Discovery::tr("Its archive could not be opened.");
}

/// Only unpacking tells its size, so it lists nothing that cannot matter.
ArchiveListing OpenArchive::listCompressedFile()
{
    const auto device = Archive::openCompressed(m_file.path);
    if (!device)
        return {};
    ArchiveListing listing = { .isComplete = true, .isOneFile = true };
    const QString name = decompressedNameOf(wholeNameOf(m_part));
    QByteArray block = device->read(startSize);
    if (foreignTypeByStart(name, block))
        return listing;
    qint64 size = block.size();
    qint64 count = size;
    for (block.resize(16 * startSize); count > 0 && size <= m_mostUnpacked; size += count) {
        m_wasInterrupted = m_cancelled && *m_cancelled;
        count = m_wasInterrupted ? 0 : device->read(block.data(), block.size());
    }
    listing.isOverLimit = size > m_mostUnpacked;
    listing.isComplete = count == 0 && size > 0;
    if (listing.isComplete)
        listing.entries.append({ name, size });
    return listing;
}

qint64 OpenArchive::sizeOf(const QString &name) const
{
    return m_compressedFile ? m_compressedFile->entries.value(0).size
                            : std::clamp<qint64>(m_archive.entrySize(name), 0, qint64(1) << 60);
}

/// Going back starts a new pass.
void OpenArchive::passOnTo(const QString &name)
{
    const qsizetype place = m_places.value(name, -1);
    if (m_isZip || place < 0)
        return;
    for (; m_passed < place && !m_wasInterrupted; ++m_passed) {
        if (!m_kept.contains(m_names[m_passed]))
            pass(m_names[m_passed]);
    }
    m_passed = place + 1;
}

/// Notes what the entry is, and keeps it if a book may be made of it.
void OpenArchive::pass(const QString &name)
{
    // The small files of a package, and sidecars, have names of every kind.
    constexpr qint64 small = 4 << 20;
    std::ignore = stream(name, [&](QIODevice &entry, qint64 size) {
        const QByteArray start = entry.read(startSize);
        const std::optional<MediaType> type = foreignTypeByStart(name, start);
        if (!m_wasInterrupted)
            m_foreignTypes.insert(name, type);
        const bool isSupport = size < small && (!isSourceCode(name) || suffixOf(name) == "js"_L1);
        if (!m_isZip && (!type || isSupport) && start.size() == std::min(size, startSize)
            && makeRoom(size))
            keep(name, unpack(start, entry, size).scratch);
        return QString();
    });
}

ScratchPath OpenArchive::kept(const QString &name)
{
    if (!m_isZip && !m_kept.contains(name)) {
        passOnTo(name);
        if (makeRoom(sizeOf(name)))
            keep(name, unpack(name).scratch);
    }
    return m_kept.value(name);
}

/// What is kept takes at most half of the free room. The oldest gives way, which costs time and no
/// book.
bool OpenArchive::makeRoom(qint64 size)
{
    const qint64 room = scratchRoom();
    const qint64 most =
            room < 0 ? m_mostUnpacked : std::min(m_mostUnpacked, (room + m_keptSize) / 2);
    if (roomFor(size) > most)
        return false;
    for (; m_keptSize + roomFor(size) > most; m_keptNames.pop_front()) {
        m_kept.remove(m_keptNames.front());
        m_keptSize -= roomFor(sizeOf(m_keptNames.front()));
    }
    return true;
}

void OpenArchive::keep(const QString &name, const ScratchPath &copy)
{
    if (!copy || m_kept.contains(name))
        return;
    m_kept.insert(name, copy);
    m_keptNames.push_back(name);
    m_keptSize += roomFor(sizeOf(name));
}

LocalCopy OpenArchive::unpack(const QString &name)
{
    LocalCopy copy;
    copy.error = stream(name, [&](QIODevice &entry, qint64 size) {
        copy = unpack({}, entry, size);
        return copy.error;
    });
    return copy;
}

LocalCopy OpenArchive::unpack(const QByteArray &start, QIODevice &rest, qint64 size)
{
    const qint64 room = scratchRoom();
    const ScratchPath path = room < 0 || size < room ? newScratchPath() : nullptr;
    QFile copy(path ? *path : QString());
    if (!path || !copy.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered)
        || copy.write(start) != start.size())
        return { .error = noScratchRoom(size) };
    const QString error = pump(rest, &copy, m_cancelled).error;
    if (!error.isEmpty())
        return { .error = copy.error() == QFile::NoError ? error : noScratchRoom(size) };
    return { *path, {}, path };
}

QString OpenArchive::stream(const QString &name, const PartReader &reader)
{
    if (sizeOf(name) > m_mostUnpacked)
        return Discovery::overUnpackingLimit();
    const bool isWhole = m_compressedFile && m_compressedFile->isComplete;
    if (const auto entry =
                isWhole ? Archive::openCompressed(m_file.path) : m_archive.openEntry(name))
        return reader(*entry, sizeOf(name));
    const QString cause = m_archive.whyUnreadable(name);
    return cause.isEmpty() ? Discovery::unreadablePart(name) : cause;
}

} // namespace Importer
