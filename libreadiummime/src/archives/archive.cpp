#include "archives/archivereader_p.h"
#include "archives/zipentry_p.h"

#include <ReadiumMime/path.h>
#include <ReadiumMime/text.h>

#include <QtCore/QBuffer>
#include <QtCore/QCoreApplication>

namespace ReadiumMime {
namespace {

/// Gives exactly the declared size. The read that would give the last byte fails instead if the
/// checksum is wrong, so a caller that counts bytes cannot miss it.
class EntryDevice final : public QIODevice
{
public:
    EntryDevice(ArchiveReaderPtr reader, const ArchiveEntry &entry, EntryStreamPtr stream)
        : m_reader(std::move(reader)),
          m_entry(entry),
          m_stream(std::move(stream)),
          m_left(entry.size)
    {
        QIODevice::open(ReadOnly | Unbuffered);
    }

    bool isSequential() const override { return true; }
    qint64 bytesAvailable() const override { return m_left + QIODevice::bytesAvailable(); }

private:
    qint64 readData(char *data, qint64 maxSize) override
    {
        const qint64 wanted = std::min(maxSize, m_left);
        qint64 done = 0;
        while (done < wanted && !m_hasFailed) {
            const qint64 count = m_stream->read(data + done, wanted - done);
            m_hasFailed = count == 0;
            done += count;
        }
        if (char beyond = 0; done == m_left && m_stream->read(&beyond, 1) > 0)
            m_hasFailed = true;
        const EntryFault fault = m_stream->fault();
        if (m_hasFailed || fault != EntryFault::None) {
            setErrorString(faultText(*m_reader, m_entry,
                                     fault == EntryFault::None ? EntryFault::Damaged : fault));
            return -1;
        }
        m_left -= done;
        return done;
    }

    qint64 writeData(const char * /*data*/, qint64 /*size*/) override { return -1; }

    ArchiveReaderPtr m_reader;
    ArchiveEntry m_entry;
    EntryStreamPtr m_stream;
    qint64 m_left;
    bool m_hasFailed = false;
};

/// An Archive is one pointer, which released programs compare with null to tell whether it is
/// valid. So an invalid one keeps its cause in the deleter of that null pointer.
struct OpenFailure
{
    void operator()(ArchivePrivate * /*none*/) const { }
    QString cause;
};

class StreamDevice final : public QIODevice
{
public:
    explicit StreamDevice(EntryStreamPtr stream) : m_stream(std::move(stream))
    {
        QIODevice::open(ReadOnly | Unbuffered);
    }

    bool isSequential() const override { return true; }
    bool atEnd() const override { return m_isAtEnd; }

private:
    qint64 readData(char *data, qint64 maxSize) override
    {
        qint64 done = 0;
        while (done < maxSize && !m_isAtEnd) {
            const qint64 count = m_stream->read(data + done, maxSize - done);
            m_isAtEnd = count == 0;
            done += count;
        }
        if (m_stream->fault() == EntryFault::None)
            return done;
        setErrorString(m_stream->fault() == EntryFault::Cut
                               ? QCoreApplication::translate(
                                       "Archive", "The end of the compressed data is missing.")
                               : QCoreApplication::translate(
                                       "Archive", "The compressed data could not be unpacked."));
        return -1;
    }

    qint64 writeData(const char * /*data*/, qint64 /*size*/) override { return -1; }

    EntryStreamPtr m_stream;
    bool m_isAtEnd = false;
};

/// An entry that is held in memory, where it can be sought in.
bool isSmall(const ArchiveEntry &entry)
{
    return entry.size <= Limits::MiB;
}

} // namespace

std::unique_ptr<QIODevice> deviceOf(EntryStreamPtr stream)
{
    return std::make_unique<StreamDevice>(std::move(stream));
}

QString faultText(ArchiveReader &reader, const ArchiveEntry &entry, EntryFault fault)
{
    const QString name = reader.decodedName(entry.name);
    const auto say = [&name](const char *sentence) {
        return QCoreApplication::translate("Archive", sentence).arg(name);
    };
    switch (fault) {
    case EntryFault::None:
        return {};
    case EntryFault::Encrypted:
        return say(QT_TRANSLATE_NOOP("Archive", "The entry “%1” is protected by a password."));
    case EntryFault::Unsupported:
        if (reader.kind() == ArchiveReader::Kind::Zip) {
            return QCoreApplication::translate(
                           "Archive",
                           "The entry “%1” is compressed with %2, which cannot be unpacked here.")
                    .arg(name, zipMethodName(entry.method));
        }
        return say(QT_TRANSLATE_NOOP(
                "Archive", "The entry “%1” is compressed in a way that cannot be unpacked here."));
    case EntryFault::Split:
        return say(QT_TRANSLATE_NOOP("Archive",
                                     "The entry “%1” needs another volume of this split archive."));
    case EntryFault::TooLarge:
        return say(QT_TRANSLATE_NOOP(
                "Archive", "Too much would have to be unpacked to reach the entry “%1”."));
    case EntryFault::Unreadable:
        return QString(say(QT_TRANSLATE_NOOP("Archive", "The entry “%1” could not be read.")) + u' '
                       + reader.systemError(entry))
                .trimmed();
    case EntryFault::Cut:
        return say(QT_TRANSLATE_NOOP("Archive", "The end of the entry “%1” is missing."));
    case EntryFault::Damaged:
        break;
    }
    return say(QT_TRANSLATE_NOOP("Archive", "The entry “%1” is damaged."));
}

QString ArchiveReader::decodedName(Bytes name) const
{
    if (qtView(name).isValidUtf8())
        return QString::fromUtf8(qtView(name));
    // The ZIP format's default for a name that is not UTF-8 is code page 437.
    const std::u8string_view utf8(reinterpret_cast<const char8_t *>(name.data()), name.size());
    return m_kind == Kind::Folder ? decodePath(utf8) : decodeText(qtView(name), u"IBM437");
}

Archive ArchivePrivate::wrap(ArchiveReaderPtr reader, Repeated listed)
{
    Archive archive;
    if (reader) {
        archive.d = std::make_shared<ArchivePrivate>();
        archive.d->reader = std::move(reader);
        archive.d->m_listed = listed;
    }
    return archive;
}

Archive ArchivePrivate::failed(const QString &cause)
{
    Archive archive;
    archive.d.reset(static_cast<ArchivePrivate *>(nullptr), OpenFailure{ cause });
    return archive;
}

const QStringList &ArchivePrivate::names()
{
    if (m_names)
        return *m_names;
    m_names.emplace();
    for (size_t index = 0; const auto entry = reader->at(index); ++index) {
        const QString name = m_names->emplace_back(reader->decodedName(entry->name));
        const bool isRepeated = m_indexes.contains(name);
        if (isRepeated)
            repeatedNames.append(name);
        if (!isRepeated || m_listed == Repeated::Last)
            m_indexes.insert(name, index);
    }
    if (!repeatedNames.isEmpty()) {
        repeatedNames.removeDuplicates();
        const QStringList all = std::exchange(*m_names, {});
        for (size_t index = 0; const QString &name : all) {
            if (m_indexes.value(name) == index++)
                m_names->append(name);
        }
    }
    return *m_names;
}

std::optional<ArchiveEntry> ArchivePrivate::find(const QString &name)
{
    if (reader->kind() == ArchiveReader::Kind::Folder) {
        const std::u8string bytes = encodePath(name).u8string();
        return reader->find({ reinterpret_cast<const char *>(bytes.data()), bytes.size() });
    }
    names();
    const auto found = m_indexes.constFind(name);
    return found == m_indexes.cend() ? std::nullopt : reader->at(*found);
}

bool Archive::isIgnored(QStringView name)
{
    return isIgnoredEntry(view(name.toUtf8()));
}

QString Archive::errorString() const
{
    const auto *failure = std::get_deleter<OpenFailure>(d);
    return failure ? failure->cause : QString();
}

QStringList Archive::entryNames() const
{
    return d ? d->names() : QStringList();
}

QStringList Archive::leftOutNames() const
{
    QStringList names;
    if (d) {
        d->names();
        for (const Bytes name : d->reader->leftOut())
            names.append(d->reader->decodedName(name));
    }
    return names;
}

bool Archive::isComplete() const
{
    if (!d)
        return false;
    d->names();
    return d->reader->problem() == Inspection::Problem::None
            && !d->reader->quirks().testFlag(Quirk::PartlyRead)
            && !d->reader->mayHaveAnotherAppended();
}

bool Archive::isOverLimit() const
{
    if (!d)
        return false;
    d->names();
    return d->reader->problem() == Inspection::Problem::TooLarge;
}

QStringList Archive::repeatedNames() const
{
    if (!d)
        return {};
    d->names();
    return d->repeatedNames;
}

bool Archive::contains(const QString &name) const
{
    return d && d->find(name);
}

qint64 Archive::entrySize(const QString &name) const
{
    const auto entry = d ? d->find(name) : std::nullopt;
    return entry && entry->isSizeKnown ? entry->size : -1;
}

bool Archive::isEncrypted(const QString &name) const
{
    const auto entry = d ? d->find(name) : std::nullopt;
    return entry && entry->isEncrypted;
}

QString Archive::packageRoot() const
{
    return d ? d->reader->decodedName(d->reader->packageRoot()) : QString();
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
    if (!entry)
        return nullptr;
    if (auto device = d->reader->openDirectly(*entry))
        return device;
    if (!isSmall(*entry)) {
        EntryStreamPtr stream = d->reader->stream(*entry);
        if (stream->fault() != EntryFault::None)
            return nullptr;
        return std::make_unique<EntryDevice>(d->reader, *entry, std::move(stream));
    }
    const auto bytes = read(name, Limits::Document);
    if (!bytes)
        return nullptr;
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(*bytes);
    buffer->open(QIODevice::ReadOnly);
    return buffer;
}

QString Archive::whyUnreadable(const QString &name) const
{
    const auto entry = d ? d->find(name) : std::nullopt;
    if (!entry)
        return QCoreApplication::translate("Archive", "There is no entry “%1”.").arg(name);
    const EntryStreamPtr stream = d->reader->stream(*entry);
    const qint64 most = isSmall(*entry) ? Limits::Document : entry->size;
    const qint64 size = stream->skip(most + 1);
    const bool isOtherSize = size > most || (size < most && !isSmall(*entry));
    return faultText(*d->reader, *entry,
                     stream->fault() == EntryFault::None && isOtherSize ? EntryFault::Damaged
                                                                        : stream->fault());
}

} // namespace ReadiumMime
