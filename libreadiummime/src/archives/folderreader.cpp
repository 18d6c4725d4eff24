#include "archives/archivereader_p.h"

#include <QtCore/QDirIterator>
#include <QtCore/QFile>

namespace ReadiumMime {
namespace {

class FolderReader final : public ArchiveReader
{
public:
    explicit FolderReader(const QString &path)
        : ArchiveReader(Kind::Folder), m_root(QFileInfo(path).canonicalFilePath())
    {
        if (!m_root.endsWith(u'/'))
            m_root += u'/';
        m_unlisted.append(m_root);
    }

    /// Asks the file system, so that a large folder need not be listed.
    std::optional<ArchiveEntry> find(Bytes name) override
    {
        const QFileInfo info(pathOf(name));
        if (!info.isFile() || !isInside(info))
            return std::nullopt;
        return ArchiveEntry{ .name = keep(qtView(name).toByteArray()), .size = info.size() };
    }

    EntryData read(const ArchiveEntry &entry, qint64 maxSize) override
    {
        const ContentPtr file = fileContent(pathOf(entry.name));
        const QByteArray bytes = file->read(0, maxSize);
        if (!file->error().isEmpty())
            return { EntryData::Status::Damaged };
        return { file->size() > maxSize ? EntryData::Status::Cut : EntryData::Status::Whole,
                 bytes };
    }

    std::unique_ptr<QIODevice> open(const ArchiveEntry &entry) override
    {
        auto file = std::make_unique<QFile>(pathOf(entry.name));
        if (!file->open(QIODevice::ReadOnly))
            return nullptr;
        return file;
    }

private:
    QString pathOf(Bytes name) const { return m_root + QString::fromUtf8(qtView(name)); }
    bool isInside(const QFileInfo &info) const
    {
        return info.canonicalFilePath().startsWith(m_root);
    }

    bool listMore() override
    {
        while (!m_iterator || !m_iterator->hasNext()) {
            if (m_unlisted.isEmpty())
                return false;
            const QString folder = m_unlisted.takeFirst();
            if (!QFileInfo(folder).isReadable())
                stop(Inspection::Problem::Corrupt);
            m_iterator.emplace(folder,
                               QDir::Files | QDir::Dirs | QDir::Hidden | QDir::NoDotAndDotDot);
        }
        const QFileInfo info = m_iterator->nextFileInfo();
        if (info.isDir()) {
            if (!info.isSymLink())
                m_unlisted.append(info.filePath());
            add({});
        } else if (!info.isSymLink() || isInside(info)) {
            add({ .name = keep(info.filePath().sliced(m_root.size()).toUtf8()),
                  .size = info.size() });
        }
        return true;
    }

    QString m_root;
    QStringList m_unlisted;
    std::optional<QDirIterator> m_iterator;
};

} // namespace

ArchiveReaderPtr openFolder(const QString &path)
{
    return std::make_shared<FolderReader>(path);
}

} // namespace ReadiumMime
