// Lists a folder through std::filesystem, since Qt's classes lose names that are not UTF-8.

#include "archives/archivereader_p.h"

#include <ReadiumMime/path.h>

#include <QtCore/QDir>

namespace ReadiumMime {
namespace {

namespace fs = std::filesystem;

bool isWithin(const fs::path &path, const fs::path &folder)
{
    return std::ranges::mismatch(folder, path).in1 == folder.end();
}

fs::path pathFromName(Bytes name)
{
#ifdef Q_OS_WIN
    return encodePath(QString::fromUtf8(qtView(name)));
#else
    return name;
#endif
}

class FolderReader final : public ArchiveReader
{
public:
    explicit FolderReader(const QString &path) : ArchiveReader(Kind::Folder)
    {
        std::error_code error;
        m_root = fs::canonical(encodePath(path), error);
        if (error)
            m_root = encodePath(path);
        m_unlisted.push_back({ {}, { m_root } });
    }

    /// Asks the file system, so that a large folder need not be listed.
    std::optional<ArchiveEntry> find(Bytes name) override
    {
        std::error_code error;
        const fs::path path = m_root / pathFromName(name);
        const auto size = qint64(fs::file_size(path, error));
        if (error || has(name, "\0"sv) || name.starts_with('/')
            || !isWithin(fs::canonical(path, error), m_root)) {
            return std::nullopt;
        }
        return ArchiveEntry{ .name = keep(qtView(name).toByteArray()), .size = size };
    }

    std::unique_ptr<QIODevice> openDirectly(const ArchiveEntry &entry) override
    {
        const ContentPtr file = fileOf(entry);
        const qint64 size = file->size();
        return file->error().isEmpty() ? openDevice(file, 0, size) : nullptr;
    }

    QString systemError(const ArchiveEntry &entry) override
    {
        const ContentPtr file = fileOf(entry);
        file->head();
        return file->error();
    }

private:
    struct Folder
    {
        QByteArray name; ///< With its final `/`; empty for the root.
        std::vector<fs::path> way; ///< The real folders that lead here, this one last.
    };

    EntryStreamPtr unpack(const ArchiveEntry &entry, qint64 /*wanted*/) override
    {
        const ContentPtr file = fileOf(entry);
        const qint64 size = file->size();
        return file->error().isEmpty() ? storedStream(file, 0, size)
                                       : failedStream(EntryFault::Unreadable);
    }

    ContentPtr fileOf(const ArchiveEntry &entry) const
    {
        return fileContent(decodePath(m_root / pathFromName(entry.name)));
    }

    bool listMore() override
    {
        std::error_code error;
        if (m_iterator != fs::directory_iterator()) {
            list(*m_iterator);
            m_iterator.increment(error);
        } else if (m_unlisted.empty()) {
            return false;
        } else {
            m_current = std::move(m_unlisted.front());
            m_unlisted.pop_front();
            m_iterator = fs::directory_iterator(m_current.way.back(), error);
        }
        if (error) {
            m_iterator = {};
            leaveOut(keep(m_current.name));
            stop(Inspection::Problem::Corrupt);
        }
        return true;
    }

    void list(const fs::directory_entry &item)
    {
        const std::u8string own = item.path().filename().u8string();
        const QByteArray name = m_current.name
                + QByteArray(reinterpret_cast<const char *>(own.data()), qsizetype(own.size()));
        std::error_code error;
        const fs::path real =
                item.is_symlink(error) ? fs::canonical(item.path(), error) : item.path();
        const bool isInside = isWithin(real, m_root);
        const bool isLoop = std::ranges::find(m_current.way, real) != m_current.way.end();
        if (isInside && !isLoop && item.is_directory(error)) {
            m_unlisted.push_back({ name + '/', m_current.way });
            m_unlisted.back().way.push_back(real);
            add({});
        } else if (const auto size = item.file_size(error); isInside && !error) {
            add({ .name = keep(name), .size = qint64(size) });
        } else {
            leaveOut(keep(name));
            add({});
        }
    }

    fs::path m_root;
    std::deque<Folder> m_unlisted;
    Folder m_current;
    fs::directory_iterator m_iterator;
};

/// A folder among Qt's resources, which have no links and no odd names.
class ResourceReader final : public ArchiveReader
{
public:
    explicit ResourceReader(const QString &path)
        : ArchiveReader(Kind::Folder), m_root(path), m_unlisted{ path }
    {
    }

private:
    EntryStreamPtr unpack(const ArchiveEntry &entry, qint64 /*wanted*/) override
    {
        return storedStream(fileContent(m_root.filePath(decodedName(entry.name))), 0, entry.size);
    }

    bool listMore() override
    {
        if (m_unlisted.isEmpty())
            return false;
        for (const QFileInfo &item :
             QDir(m_unlisted.takeFirst())
                     .entryInfoList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot)) {
            if (item.isDir())
                m_unlisted.append(item.filePath());
            else
                add({ .name = keep(m_root.relativeFilePath(item.filePath()).toUtf8()),
                      .size = item.size() });
        }
        return true;
    }

    QDir m_root;
    QStringList m_unlisted;
};

} // namespace

ArchiveReaderPtr openFolder(const QString &path)
{
    if (isVirtualPath(path))
        return std::make_shared<ResourceReader>(path);
    return std::make_shared<FolderReader>(path);
}

} // namespace ReadiumMime
