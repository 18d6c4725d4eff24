#include "content/content_p.h"
#include "content/qtfolders_p.h"

#include <ReadiumMime/path.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QFile>
#include <QtCore/QFileInfo>

#ifdef Q_OS_UNIX
#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace ReadiumMime {
namespace {

/// On Unix it uses the system's calls: QFile would block on opening a FIFO, and needs a seek for
/// each read.
class FileContent final : public Content
{
    Q_DECLARE_TR_FUNCTIONS(FileContent)

public:
    explicit FileContent(QString path) : m_path(std::move(path)) { }
    ~FileContent() override { close(); }
    Q_DISABLE_COPY_MOVE(FileContent)

    QString folderPath() override { return ensureOpen() && m_isFolder ? m_path : QString(); }
    void close() override;

private:
    qint64 measure() override { return ensureOpen() ? m_fileSize : 0; }

    QByteArray fetch(qint64 offset, qint64 length) override
    {
        if (!ensureOpen() || offset >= m_fileSize)
            return {};
        QByteArray bytes(std::min(length, m_fileSize - offset), Qt::Uninitialized);
        qint64 done = 0;
        while (done < bytes.size()) {
            const qint64 count = readAt(bytes.data() + done, bytes.size() - done, offset + done);
            if (count <= 0)
                break;
            done += count;
        }
        bytes.truncate(done);
        return bytes;
    }

    bool ensureOpen()
    {
        if (!m_isOpen && error().isEmpty()) {
            m_isOpen = true;
            open();
            if (m_isFolder && error().isEmpty())
                refuseLinkLoop();
        }
        return error().isEmpty();
    }

    void refuseLinkLoop()
    {
        namespace fs = std::filesystem;
        std::error_code error;
        const fs::path link = fs::absolute(encodePath(m_path), error);
        if (!fs::is_symlink(link, error))
            return;
        const fs::path target = fs::canonical(link, error);
        const fs::path holder = fs::canonical(link.parent_path(), error);
        if (!target.empty() && std::ranges::mismatch(target, holder).in1 == target.end())
            fail(tr("The link leads back to a folder that holds it."));
    }

    void failAsSpecialFile() { fail(tr("It is a pipe, socket or device, not a file.")); }
    void failWith(const QString &cause) { fail(tr("It could not be read: %1.").arg(cause)); }
    void open();
    qint64 readAt(char *data, qint64 length, qint64 offset);

    QString m_path;
    qint64 m_fileSize = 0;
    bool m_isOpen = false;
    bool m_isFolder = false;
    std::unique_ptr<QFile> m_file;
#ifdef Q_OS_UNIX
    void openNatively();
    qint64 readNatively(char *data, qint64 length, qint64 offset);
    int m_descriptor = -1;
#endif
};

#ifdef Q_OS_UNIX

/// Splitting a path into its parts takes longer than opening it, so most paths go without.
std::string nativeName(const QString &path)
{
    return path.isValidUtf16() ? QFile::encodeName(path).toStdString() : encodePath(path).native();
}

void FileContent::openNatively()
{
    const std::string path = nativeName(m_path);
    if (has(path, "\0"sv)) {
        failWith(qt_error_string(ENOENT));
        return;
    }
    m_descriptor = ::open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY);
    struct stat status = {};
    if (m_descriptor < 0 || ::fstat(m_descriptor, &status) != 0) {
        if (errno == ENXIO)
            failAsSpecialFile();
        else
            failWith(qt_error_string(errno));
    } else if (S_ISDIR(status.st_mode)) {
        m_isFolder = true;
        if (::access(path.c_str(), X_OK) != 0)
            failWith(qt_error_string(errno));
    } else if (S_ISREG(status.st_mode)) {
        m_fileSize = status.st_size;
    } else {
        failAsSpecialFile();
    }
}

qint64 FileContent::readNatively(char *data, qint64 length, qint64 offset)
{
    qint64 count = 0;
    do {
        count = ::pread(m_descriptor, data, size_t(length), offset);
    } while (count < 0 && errno == EINTR);
    if (count < 0)
        failWith(qt_error_string(errno));
    return count;
}

#endif

void FileContent::open()
{
#ifdef Q_OS_UNIX
    if (!isVirtualPath(m_path)) {
        openNatively();
        return;
    }
#endif
    m_isFolder = isFolderItem(QFileInfo(m_path));
    if (m_isFolder)
        return;
    m_file = std::make_unique<QFile>(m_path);
    if (!m_file->open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        failWith(m_file->errorString());
    else if (m_file->isSequential())
        failAsSpecialFile();
    else
        m_fileSize = m_file->size();
}

qint64 FileContent::readAt(char *data, qint64 length, qint64 offset)
{
#ifdef Q_OS_UNIX
    if (!m_file)
        return readNatively(data, length, offset);
#endif
    const qint64 count = m_file->seek(offset) ? m_file->read(data, length) : -1;
    if (count < 0)
        failWith(m_file->errorString());
    return count;
}

void FileContent::close()
{
#ifdef Q_OS_UNIX
    if (m_descriptor >= 0)
        ::close(std::exchange(m_descriptor, -1));
#endif
    m_file.reset();
    m_isOpen = false;
}

} // namespace

bool isVirtualPath(const QString &path)
{
#ifdef Q_OS_ANDROID
    if (path.startsWith(u"content://") || path.startsWith(u"assets:/"))
        return true;
#endif
    return path.startsWith(u':') && QFileInfo::exists(path);
}

ContentPtr fileContent(const QString &path)
{
    return std::make_shared<FileContent>(path);
}

} // namespace ReadiumMime
