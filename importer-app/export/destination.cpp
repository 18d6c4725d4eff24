#include "destination.h"

#include "content/errnotext_p.h"
#include "disk/disposal.h"
#include "disk/files.h"
#include "exportnames.h"

#include <ReadiumMime/Path>

#include <QtCore/QDirIterator>

#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <unistd.h>
#endif

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QString asFatCompares(const QString &name)
{
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

} // namespace

bool Destination::has(const QString &path) const
{
    return asFatCompares(QFileInfo(absolute(path)).canonicalFilePath())
            == asFatCompares(absolute(path));
}

QHash<QString, QString> &Destination::namesIn(const QString &folder)
{
    if (m_names.contains(folder))
        return m_names[folder];
    QHash<QString, QString> &names = m_names[folder];
    std::error_code error;
    std::filesystem::directory_iterator items(ReadiumMime::encodePath(absolute(folder)), error);
    for (; !error && items != end(items); items.increment(error)) {
        const QString name = ReadiumMime::decodePath(items->path().filename());
        names.insert(asFatCompares(name), name);
    }
    return names;
}

QString Destination::folderFor(const QStringList &folders)
{
    QString path;
    for (const QString &folder : folders) {
        for (int number = 1;; ++number) {
            const QString name = deviceFileName(folder, {}, number);
            const QString holder = holderOf(path, name);
            if (holder.isEmpty()) {
                reserve(path, name);
                m_names.insert(path += name + u'/', {});
                break;
            }
            // A link could lead out of the folder.
            if (const QFileInfo info(absolute(holder));
                m_names.contains(holder + u'/') || (!info.isSymLink() && info.isDir())) {
                path = holder + u'/';
                break;
            }
        }
    }
    return path;
}

QString Destination::holderOf(const QString &folder, const QString &name)
{
    const QString holder = namesIn(folder).value(asFatCompares(name));
    return holder.isEmpty() ? holder : folder + holder;
}

void Destination::reserve(const QString &folder, const QString &name)
{
    namesIn(folder).insert(asFatCompares(name), name);
}

QString Destination::place(const QString &from, const QString &path, bool replaces) const
{
    namespace fs = std::filesystem;
    const fs::path source = ReadiumMime::encodePath(from);
    const fs::path target = ReadiumMime::encodePath(absolute(path));
    std::error_code error;
    // Were the device gone, its folders would be made on the disk beneath.
    if (!fs::exists(source, error))
        return errnoText(ENODEV);
    const fs::file_status there = fs::symlink_status(target, error);
    if (fs::exists(there) && !replaces)
        return errnoText(EEXIST);
    error.clear();
    if (fs::is_directory(there))
        fs::rename(target, ReadiumMime::encodePath(from + ".old"_L1), error);
    else
        fs::create_directories(target.parent_path(), error);
    if (!error)
        fs::rename(source, target, error);
    return error ? QString::fromStdString(error.message()) : QString();
}

void Destination::remove(const QString &path)
{
    eraseScratch(absolute(path));
    for (QString folder = path.section(u'/', 0, -2);
         !folder.isEmpty() && QDir().rmdir(absolute(folder));)
        folder = folder.section(u'/', 0, -2);
}

QString Destination::sync([[maybe_unused]] const QStringList &written) const
{
#ifdef Q_OS_LINUX
    // One call for all: one for each file would take longer than the copying.
    const int handle = open(ReadiumMime::encodePath(m_root).c_str(), O_RDONLY | O_CLOEXEC);
    const int error = handle >= 0 && syncfs(handle) == 0 ? 0 : errno;
    if (handle >= 0)
        close(handle);
    return error == 0 ? QString() : errnoText(error);
#else
    QStringList files = written;
    for (const QString &path : written) {
        for (QDirIterator inside(path, QDir::Files); inside.hasNext();)
            files.append(inside.next());
    }
    for (const QString &path : std::as_const(files)) {
        if (QFile file(path); file.open(QIODevice::Append) && !syncFile(file).isEmpty())
            return errnoText(EIO);
    }
    return {};
#endif
}

} // namespace Importer
