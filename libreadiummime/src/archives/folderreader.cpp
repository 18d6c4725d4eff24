// Lists a folder through std::filesystem, since Qt's classes lose names that are not UTF-8.

#include "archives/archivereader_p.h"
#include "content/qtfolders_p.h"

#include <ReadiumMime/path.h>

#include <QtCore/QDir>

#include <deque>

namespace ReadiumMime {
namespace {

namespace fs = std::filesystem;

bool isWithin(const fs::path &path, const fs::path &folder)
{
    return std::ranges::mismatch(folder, path).in1 == folder.end();
}

/// Entries that are files of their own.
class LooseFilesReader : public ArchiveReader
{
public:
    LooseFilesReader() : ArchiveReader(Kind::Folder) { }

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

protected:
    [[nodiscard]] virtual ContentPtr fileOf(const ArchiveEntry &entry) const = 0;

    EntryStreamPtr unpack(const ArchiveEntry &entry, qint64 /*wanted*/) override
    {
        const ContentPtr file = fileOf(entry);
        const qint64 size = file->size();
        return file->error().isEmpty() ? storedStream(file, 0, size)
                                       : failedStream(EntryFault::Unreadable);
    }
};

class FolderReader final : public LooseFilesReader
{
public:
    explicit FolderReader(const QString &path)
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
        const fs::path path = m_root / name;
        const auto size = qint64(fs::file_size(path, error));
        if (error || has(name, "\0"sv) || name.starts_with('/')
            || !isWithin(fs::canonical(path, error), m_root)) {
            return std::nullopt;
        }
        return ArchiveEntry{ .name = keep(qtView(name).toByteArray()), .size = size };
    }

private:
    struct Folder
    {
        QByteArray name; ///< With its final `/`; empty for the root.
        std::vector<fs::path> way; ///< The real folders that lead here, this one last.
    };

    ContentPtr fileOf(const ArchiveEntry &entry) const override
    {
        return fileContent(decodePath(m_root / entry.name));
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

/// It follows no link.
class QtFolderReader final : public LooseFilesReader
{
public:
    explicit QtFolderReader(const QString &path) : m_root(path), m_unlisted{ QString() } { }

private:
    ContentPtr fileOf(const ArchiveEntry &entry) const override
    {
        return fileContent(m_root.filePath(QString::fromUtf8(qtView(entry.name))));
    }

    bool listMore() override
    {
        if (m_unlisted.isEmpty())
            return false;
        const QString folder = m_unlisted.takeFirst();
        const std::optional<QFileInfoList> items = listWithQt(m_root.filePath(folder));
        if (!items) {
            leaveOut(keep(folder.toUtf8()));
            stop(Inspection::Problem::Corrupt);
        }
        for (const QFileInfo &item : items.value_or(QFileInfoList())) {
            const QString name = folder + item.fileName();
            if (isLinkItem(item))
                leaveOut(keep(name.toUtf8()));
            else if (isFolderItem(item))
                m_unlisted.append(name + u'/');
            else
                add({ .name = keep(name.toUtf8()), .size = item.size() });
        }
        return true;
    }

    QDir m_root;
    QStringList m_unlisted;
};

} // namespace

ArchiveReaderPtr openFolder(const QString &path)
{
    if (isListedByQt(path))
        return std::make_shared<QtFolderReader>(path);
    return std::make_shared<FolderReader>(path);
}

} // namespace ReadiumMime
