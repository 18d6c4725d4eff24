// ZIP, RAR and 7z have a checksum for each entry, and gzip one for all. A tar has them for its
// headers alone.

#include "archives/zipentry_p.h"
#include "content/cursor_p.h"
#include "verification/checks_p.h"

namespace ReadiumMime {
namespace {

using Kind = ArchiveReader::Kind;

/// Unpacks up to \a budget bytes and drops them. Returns how many there were.
qint64 drain(Content &content, EntryStream &stream, qint64 budget)
{
    qint64 size = 0;
    for (qint64 count = Limits::MiB; count == Limits::MiB && size < budget && content.mayGoOn();
         size += count) {
        count = stream.skip(Limits::MiB);
    }
    return size;
}

class ArchiveCheck
{
public:
    ArchiveCheck(Content &content, ArchiveReader &archive, std::optional<ArchiveEntry> skipped)
        : m_content(content),
          m_archive(archive),
          m_skipped(skipped),
          m_budget(Limits::unpackedFrom(content.size()))
    {
    }

    Damage run()
    {
        Damage damage;
        for (size_t index = 0; const auto entry = m_archive.at(index); ++index) {
            if (m_skipped && m_skipped->ordinal == entry->ordinal)
                continue;
            if (!m_content.mayGoOn()
                || damage.add(m_archive.kind() == Kind::Tar ? checkTarEntry(*entry)
                                                            : checkEntry(*entry))) {
                return damage;
            }
            m_last = entry;
        }
        damage.add(checkEnd());
        return damage;
    }

private:
    const ZeroMap &zeros()
    {
        if (!m_zeros)
            m_zeros.emplace(m_content);
        return *m_zeros;
    }

    Damage problemIn(const ArchiveEntry &entry, EntryFault fault)
    {
        // What a publication ignores is no loss.
        if (fault != EntryFault::Cut && isIgnoredEntry(entry.name))
            return doubtIn(entry);
        return { fault == EntryFault::Cut ? Inspection::Problem::Truncated
                                          : Inspection::Problem::Corrupt,
                 { nullptr, faultText(m_archive, entry, fault) } };
    }

    Damage doubtIn(const ArchiveEntry &entry)
    {
        return { .place = { QT_TRANSLATE_NOOP("Reason", "The entry “%1” may be damaged."),
                            m_archive.decodedName(entry.name) },
                 .quirks = Quirk::MaybeDamaged };
    }

    Damage inEntry(const ArchiveEntry &entry, const Damage &damage)
    {
        if (damage)
            return problemIn(entry, EntryFault::Damaged);
        return damage.quirks.testFlag(Quirk::MaybeDamaged) ? doubtIn(entry) : damage;
    }

    Damage checkEntry(const ArchiveEntry &entry)
    {
        if (m_budget <= 0)
            return checkPacked(entry);
        const EntryStreamPtr stream = m_archive.stream(entry);
        const qint64 size = drain(m_content, *stream, m_budget);
        m_budget -= size;
        switch (stream->fault()) {
        case EntryFault::None:
            if (m_budget <= 0)
                return Damage::warning(Quirk::NotChecked);
            return entry.isSizeKnown && size != entry.size && m_archive.kind() == Kind::Zip
                    ? Damage::warning(Quirk::WrongLength)
                    : Damage();
        case EntryFault::Damaged:
            // Some writers leave the checksum out.
            if (m_archive.kind() == Kind::Zip && entry.crc == 0 && size == entry.size && size > 0)
                return checkPacked(entry);
            [[fallthrough]];
        case EntryFault::Cut:
            return problemIn(entry, stream->fault());
        default:
            // After a failure, libarchive would start from the first entry for each later one.
            if (m_archive.kind() != Kind::Zip && !entry.isEncrypted)
                m_budget = 0;
            return checkPacked(entry);
        }
    }

    /// For an entry that cannot be unpacked. Ciphertext never has a run of zeros.
    Damage checkPacked(const ArchiveEntry &entry)
    {
        Damage damage = Damage::warning(Quirk::NotChecked);
        const qint64 start =
                m_archive.kind() == Kind::Zip ? zipDataOffset(m_content, entry) : entry.offset;
        const ByteSpan data = { start, start + entry.storedSize };
        if (start < 0 || (entry.isEncrypted && zeros().firstIn(data)))
            damage.add(problemIn(entry, EntryFault::Damaged));
        else if (entry.method != 0)
            damage.add(inEntry(entry, checkCompressed(m_content, zeros(), data)));
        return damage;
    }

    Damage checkTarEntry(const ArchiveEntry &entry)
    {
        const ByteSpan data = { entry.offset, entry.offset + entry.storedSize };
        if (data.end > m_content.size())
            return problemIn(entry, EntryFault::Cut);
        if (data.size() == 0 || data.offset < std::exchange(m_checkedUpTo, data.end))
            return {};
        // The picture may have been like that before it was packed, unless it has a hole.
        const Damage damage = checkPicture(m_content, zeros(), data);
        return damage && !zeros().firstIn(data) ? doubtIn(entry) : inEntry(entry, damage);
    }

    Damage checkEnd()
    {
        const qint64 position = m_archive.position();
        switch (m_archive.problem()) {
        case Inspection::Problem::None:
            if (m_archive.kind() == Kind::Tar && position >= 0)
                return checkEndOfTar(position);
            return m_archive.hasPassword() || m_budget <= 0 ? checkUnlisted() : Damage();
        case Inspection::Problem::Truncated:
            return m_archive.kind() == Kind::Zip ? Damage() : Damage::cutAt(m_content.size());
        case Inspection::Problem::Corrupt:
            if (position >= 0)
                return Damage::brokenAt(position);
            if (m_last && m_archive.kind() == Kind::Tar)
                return problemIn(*m_last, EntryFault::Damaged);
            return { Inspection::Problem::Corrupt,
                     { QT_TRANSLATE_NOOP("Reason", "The list of its entries is damaged.") } };
        default:
            return Damage::warning(Quirk::NotChecked);
        }
    }

    /// libarchive does not tell where the entries of a 7z lie, and a password can hide any list.
    Damage checkUnlisted()
    {
        Damage damage = Damage::warning(Quirk::NotChecked);
        if (m_archive.kind() == Kind::SevenZip || !m_last)
            damage.add(checkCompressed(m_content, zeros(), { 0, m_content.size() }));
        return damage;
    }

    /// Zeros end a tar, so a hole over a header hides all that follows it.
    Damage checkEndOfTar(qint64 end)
    {
        constexpr qint64 block = 512;
        const qint64 size = m_content.size();
        const auto padding = zeros().at(end);
        if (!padding)
            return Damage::doubtAt(end);
        if (padding->end < size) {
            const bool hasMoreHeaders = Cursor(m_content).find("ustar", padding->end, size) < size;
            const bool isAnotherTar = padding->end % block == 0 && padding->end - end >= 2 * block
                    && m_content.read(padding->end + 257, 5) == "ustar";
            if (isAnotherTar)
                return Damage::doubtAt(end);
            return hasMoreHeaders || size - padding->end > 20 * block
                    ? Damage::zeros(m_content, { end, padding->end })
                    : Damage::warning(Quirk::TrailingBytes);
        }
        // A record has twenty blocks, or else a power of two.
        const qint64 record = std::max(20 * block, std::min(size & -size, Limits::MiB));
        return size - end > record + 2 * block ? Damage::doubtAt(end) : Damage();
    }

    Content &m_content;
    ArchiveReader &m_archive;
    std::optional<ArchiveEntry> m_skipped; ///< Known to be damaged, and no loss.
    qint64 m_budget;
    qint64 m_checkedUpTo = 0; ///< Hard links lead back to bytes that have been checked.
    std::optional<ZeroMap> m_zeros;
    std::optional<ArchiveEntry> m_last;
};

} // namespace

Damage checkArchive(SnifferContextPrivate &context, Quirks quirks)
{
    const ContentPtr &content = context.content();
    ArchiveReaderPtr archive = context.archive();
    // The inspection may have settled for the first few entries of these.
    if (archive->kind() == Kind::Tar || archive->kind() == Kind::SevenZip) {
        archive = openArchive(content, context.signature());
        if (!archive)
            return {};
        archive->listWithoutBudget();
    }
    const auto skipped = quirks.testFlag(Quirk::MimetypeDamaged)
            ? context.package()->find("mimetype")
            : std::nullopt;
    Damage damage = ArchiveCheck(*content, *archive, skipped).run();
    // libarchive does not look at gzip's checksum.
    if (!damage && context.signature() == Signature::Gzip)
        damage.add(checkCompressedStream(context));
    return damage;
}

Damage checkCompressedStream(SnifferContextPrivate &context)
{
    const ContentPtr &content = context.content();
    const EntryStreamPtr stream = openCompressedStream(content, context.signature());
    const qint64 budget = Limits::unpackedFrom(content->size());
    const bool isRead = drain(*content, *stream, budget) < budget;
    if (stream->fault() == EntryFault::Cut)
        return Damage::cutAt(content->size());
    if (stream->fault() == EntryFault::Damaged)
        return Damage::checksumAt(0);
    return isRead && stream->fault() == EntryFault::None ? Damage()
                                                         : Damage::warning(Quirk::NotChecked);
}

} // namespace ReadiumMime
