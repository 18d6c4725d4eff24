#include "archives/archivereader_p.h"

#include <ReadiumMime/text.h>

namespace ReadiumMime {
namespace {

/// The ZIP format's default for a name that is not UTF-8 is code page 437.
QString decodeEntryName(Bytes name)
{
    return qtView(name).isValidUtf8() ? QString::fromUtf8(qtView(name))
                                      : decodeText(qtView(name), u"IBM437");
}

} // namespace

Archive ArchivePrivate::wrap(ArchiveReaderPtr reader)
{
    Archive archive;
    if (reader) {
        archive.d = std::make_shared<ArchivePrivate>();
        archive.d->reader = std::move(reader);
    }
    return archive;
}

const QStringList &ArchivePrivate::names()
{
    if (!m_names) {
        m_names.emplace();
        for (size_t index = 0; const auto entry = reader->at(index); ++index) {
            const QString name = decodeEntryName(entry->name);
            if (!m_indexes.contains(name)) {
                m_indexes.insert(name, index);
                m_names->append(name);
            }
        }
    }
    return *m_names;
}

std::optional<ArchiveEntry> ArchivePrivate::find(const QString &name)
{
    if (reader->kind() == ArchiveReader::Kind::Folder)
        return reader->find(view(name.toUtf8()));
    names();
    const auto found = m_indexes.constFind(name);
    return found == m_indexes.cend() ? std::nullopt : reader->at(*found);
}

bool Archive::isIgnored(QStringView name)
{
    return isIgnoredEntry(view(name.toUtf8()));
}

QStringList Archive::entryNames() const
{
    return d ? d->names() : QStringList();
}

bool Archive::isComplete() const
{
    if (!d)
        return false;
    d->names();
    return d->reader->problem() == Inspection::Problem::None
            && !d->reader->quirks().testFlag(Quirk::PartlyRead);
}

bool Archive::contains(const QString &name) const
{
    return d && d->find(name);
}

QString Archive::packageRoot() const
{
    return d ? decodeEntryName(d->reader->packageRoot()) : QString();
}

std::optional<QByteArray> Archive::read(const QString &name, qint64 maxSize) const
{
    const auto entry = d ? d->find(name) : std::nullopt;
    if (!entry || maxSize < 0)
        return std::nullopt;
    EntryData data = d->reader->read(*entry, std::min(maxSize, qint64(1) << 40));
    if (data.status != EntryData::Status::Whole)
        return std::nullopt;
    return std::move(data.bytes);
}

std::unique_ptr<QIODevice> Archive::openEntry(const QString &name) const
{
    const auto entry = d ? d->find(name) : std::nullopt;
    return entry ? d->reader->open(*entry) : nullptr;
}

} // namespace ReadiumMime
