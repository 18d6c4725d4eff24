#include "layout.h"

#include <ReadiumMime/Text>

#include <QtCore/QDirIterator>
#include <QtCore/QRegularExpression>
#include <QtCore/QStandardPaths>

using namespace Qt::StringLiterals;
using ReadiumMime::safeFileName;

namespace Importer {

Layout::Layout(const QString &root) : m_root(QDir::cleanPath(QDir(root).absolutePath())) { }

QString Layout::defaultRoot()
{
    return QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Bookshelf"_L1;
}

QString Layout::absolute(const QString &path) const
{
    return path.isEmpty() || QDir::isAbsolutePath(path) ? path : m_root + u'/' + path;
}

QString Layout::stored(const QString &path) const
{
    return path.startsWith(m_root + u'/') ? path.sliced(m_root.size() + 1) : path;
}

QString Layout::resolved(const QString &path) const
{
    const QFileInfo info(QDir::cleanPath(path));
    const QString root = QFileInfo(m_root).canonicalFilePath() + u'/';
    const QString real = info.dir().canonicalPath() + u'/' + info.fileName();
    return root.size() > 1 && real.startsWith(root) ? real.sliced(root.size())
                                                    : stored(info.filePath());
}

bool Layout::holds(const QString &path) const
{
    return QDir::isRelativePath(resolved(path));
}

bool Layout::isInside(const QString &path)
{
    return !path.isEmpty() && path != databaseName && path != correctionsName
            && QDir::isRelativePath(path) && !path.contains(u'\\')
            && !path.split(u'/').contains(".."_L1);
}

bool Layout::looksUsed() const
{
    if (QFileInfo::exists(absolute(correctionsName)))
        return true;
    for (const QString &folder : QDir(m_root).entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (folder != coversFolder && folder != folder.toUpper())
            continue;
        QDirIterator files(absolute(folder), QDir::Files);
        if (!files.hasNext())
            continue;
        const QFileInfo file = files.nextFileInfo();
        if (isCover(stored(file.filePath()))
            || folderFor(ReadiumMime::MediaType::of({ .fileExtensions = { file.suffix() } }))
                    == folder)
            return true;
    }
    return false;
}

QString Layout::folderFor(const ReadiumMime::MediaType &type)
{
    const QString folder = type.fileExtension().section(u'.', 0, 0).toUpper();
    if (type.isPublication() && type.isJson())
        return u"Manifests"_s;
    if (folder.isEmpty() || !(type.isPublication() || type.isAudio()))
        return u"Other"_s;
    return safeFileName(folder);
}

QString Layout::nameFor(const Book &book, const QString &originalName, int number)
{
    constexpr qsizetype longestAuthor = 30;
    QString extension = book.mediaType.fileExtensionFor(originalName);
    if (extension.isEmpty())
        extension = QFileInfo(originalName).suffix().toLower();

    const Description shown = book.description();
    const QString stem = shown.authors.isEmpty()
            ? shown.title
            : shown.authors.first().left(longestAuthor) + " - "_L1 + shown.title;
    return safeFileName(stem, extension, number);
}

QString Layout::pathFor(const Book &book, const QString &originalName, int number)
{
    return folderFor(book.mediaType) + u'/' + nameFor(book, originalName, number);
}

QString Layout::coverPathFor(const Book &book, bool isChosen, int number,
                             const QString &fullExtension)
{
    const QString stem = book.sha256.left(16) + (isChosen ? "-chosen"_L1 : ""_L1);
    return coversFolder + u'/'
            + (fullExtension.isEmpty() ? safeFileName(stem, u"jpg", number)
                                       : safeFileName(stem + "-full"_L1, fullExtension, number));
}

bool Layout::isCover(const QString &path)
{
    static const QRegularExpression name(
            uR"(^Covers/[0-9a-f]{16}(-chosen)?(( \(\d+\))?\.jpg|-full( \(\d+\))?\.\w+)$)"_s);
    return name.match(path).hasMatch();
}

bool Layout::isThumbnail(const QString &path)
{
    return isCover(path) && !path.contains(u'-');
}

} // namespace Importer
