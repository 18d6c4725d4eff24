#include "archives/archivereader_p.h"

namespace ReadiumMime {
namespace {

/// In Shift-JIS, GBK and Big5 the second byte of a character can be that of a backslash.
QByteArray withForwardSlashes(Bytes name, bool mayBeDoubleByte)
{
    QByteArray result = qtView(name).toByteArray();
    for (qsizetype i = 0; i < result.size(); ++i) {
        if (mayBeDoubleByte && quint8(result[i]) >= 0x81)
            ++i;
        else if (result[i] == '\\')
            result[i] = '/';
    }
    return result;
}

} // namespace

Bytes baseName(Bytes name)
{
    return name.substr(name.rfind('/') + 1);
}

bool isIgnoredEntry(Bytes name)
{
    const Bytes base = baseName(name);
    return base.starts_with('.') || equalsIgnoringCase(base, "thumbs.db") || has(name, "__MACOSX/");
}

std::optional<ArchiveEntry> ArchiveReader::at(size_t index)
{
    while (index >= m_entries.size() && !m_isListed) {
        if (m_records > Limits::Entries || m_nameBytes > Limits::Directory)
            m_isListed = !stop(Inspection::Problem::TooLarge);
        else
            m_isListed = !listMore();
    }
    return index < m_entries.size() ? std::optional(m_entries[index]) : std::nullopt;
}

std::optional<ArchiveEntry> ArchiveReader::find(Bytes name)
{
    at(npos);
    const auto found =
            std::find_if(m_entries.begin(), m_entries.end(),
                         [name](const ArchiveEntry &entry) { return entry.name == name; });
    return found == m_entries.end() ? std::nullopt : std::optional(*found);
}

EntryData ArchiveReader::read(const ArchiveEntry &entry, qint64 maxSize)
{
    using Status = EntryData::Status;
    const EntryStreamPtr source = stream(entry, maxSize);
    QByteArray bytes;
    qint64 size = 0;
    for (qint64 count = 1; count > 0 && size <= maxSize; size += count) {
        if (size == bytes.size()) {
            const qint64 guess = std::clamp(entry.size, Limits::KiB, Limits::MiB) + 1;
            bytes.resize(std::min(size + std::clamp(size, guess, Limits::Document), maxSize + 1));
        }
        count = source->read(bytes.data() + size, bytes.size() - size);
    }
    bytes.truncate(std::min(size, maxSize));
    switch (source->fault()) {
    case EntryFault::None:
        return { size > maxSize ? Status::TooLong : Status::Whole, bytes };
    case EntryFault::Unreadable:
    case EntryFault::Cut:
    case EntryFault::Damaged:
        return { Status::Damaged, bytes };
    default:
        return {};
    }
}

EntryStreamPtr ArchiveReader::stream(const ArchiveEntry &entry, qint64 wanted)
{
    return entry.isEncrypted ? failedStream(EntryFault::Encrypted) : unpack(entry, wanted);
}

Bytes ArchiveReader::packageRoot()
{
    if (m_packageRoot)
        return *m_packageRoot;
    m_packageRoot.emplace();
    if (m_kind != Kind::Zip)
        return {};

    at(npos);
    std::optional<Bytes> shared;
    for (const ArchiveEntry &entry : m_entries) {
        if (isIgnoredEntry(entry.name))
            continue;
        const Bytes folder = shared.value_or(entry.name);
        const auto common = std::ranges::mismatch(folder, entry.name).in1 - folder.begin();
        shared = folder.substr(0, folder.substr(0, size_t(common)).rfind('/') + 1);
        if (shared->empty())
            return {};
    }
    if (!shared)
        return {};
    for (const char *mark :
         { "mimetype", "META-INF/container.xml", "manifest.json", "publication.json" }) {
        if (find(std::string(*shared) + mark))
            return *(m_packageRoot = shared);
    }
    return {};
}

void ArchiveReader::add(ArchiveEntry entry)
{
    entry.ordinal = m_records++;
    if (m_kind != Kind::Folder)
        entry.name = normalised(entry.name);
    if (entry.name.empty() || entry.name.ends_with('/'))
        return;
    m_hasPassword = m_hasPassword || entry.isEncrypted;
    m_entries.push_back(entry);
}

Bytes ArchiveReader::normalised(Bytes name)
{
    unsigned allBits = 0;
    for (const char c : name)
        allBits |= quint8(c);
    const bool isLegacy = allBits >= 0x80 && !qtView(name).isValidUtf8();
    if (isLegacy)
        note(Quirk::LegacyNames);
    if (name.size() > 255)
        note(Quirk::LongNames);

    if (name.find('\\') != npos) {
        const Bytes original = std::exchange(name, keep(withForwardSlashes(name, isLegacy)));
        if (name != original && m_kind == Kind::Zip)
            note(Quirk::OddPaths);
    }
    while (name.starts_with('/') || name.starts_with("./")) {
        name.remove_prefix(name.find('/') + 1);
        if (m_kind == Kind::Zip)
            note(Quirk::OddPaths);
    }
    return name;
}

Bytes ArchiveReader::keep(QByteArray name)
{
    m_nameBytes += name.size();
    return view(m_names.emplace_back(std::move(name)));
}

bool ArchiveReader::stop(Inspection::Problem problem)
{
    if (m_problem == Inspection::Problem::None)
        m_problem = problem;
    return false;
}

bool ArchiveReader::stopAtSample()
{
    note(Quirk::PartlyRead);
    return false;
}

void ArchiveReader::reset(size_t expectedEntries)
{
    m_entries.clear();
    m_entries.reserve(expectedEntries);
    m_records = 0;
}

} // namespace ReadiumMime
