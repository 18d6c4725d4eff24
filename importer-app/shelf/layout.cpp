#include "layout.h"

#include <ReadiumMime/Text>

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

bool Layout::isInside(const QString &path)
{
    return path.contains(u'/') && QDir::isRelativePath(path) && !path.contains(u'\\')
            && !path.split(u'/').contains(".."_L1);
}

QString Layout::pathFor(const Book &book, const QString &originalName, int number)
{
    constexpr qsizetype longestAuthor = 30;
    const ReadiumMime::MediaType &type = book.mediaType;
    const QString original = QFileInfo(originalName).suffix().toLower();
    QString extension = type.fileExtension();
    QString folder = extension.section(u'.', 0, 0).toUpper();
    if (type.isPublication() && type.isJson())
        folder = u"Manifests"_s;
    else if (folder.isEmpty() || !(type.isPublication() || type.isAudio()))
        folder = u"Other"_s;
    // Players tell an audiobook from music by .m4b.
    if (extension.isEmpty() || (type.isAudio() && type.fileExtensions().contains(original)))
        extension = original;

    const QString stem = book.authors.isEmpty()
            ? book.title
            : book.authors.first().left(longestAuthor) + " - "_L1 + book.title;
    return safeFileName(folder) + u'/' + safeFileName(stem, extension, number);
}

QString Layout::coverPathFor(const Book &book, int number)
{
    return "Covers/"_L1 + safeFileName(book.sha256.left(16), u"jpg", number);
}

} // namespace Importer
