#include "names.h"

#include <ReadiumMime/Path>
#include <ReadiumMime/Text>

namespace Importer {

QString lastNameOf(const QString &path)
{
    QStringView rest = path;
    while (rest.endsWith(u'/'))
        rest.chop(1);
    return rest.sliced(rest.lastIndexOf(u'/') + 1).toString();
}

QString parentOf(const QString &path)
{
    const qsizetype slash = path.lastIndexOf(u'/');
    return path.first(slash == 0 ? 1 : std::max<qsizetype>(slash, 0));
}

QString stemOf(const QString &path)
{
    const QString name = lastNameOf(path);
    const qsizetype dot = name.lastIndexOf(u'.');
    return dot > 0 ? name.first(dot) : name;
}

QString suffixOf(const QString &path)
{
    const qsizetype dot = path.lastIndexOf(u'.');
    return dot > path.lastIndexOf(u'/') + 1 ? path.sliced(dot + 1).toLower() : QString();
}

QString commonFolderOf(const QStringList &paths)
{
    QString folder = parentOf(paths.value(0));
    for (const QString &path : paths) {
        while (!folder.isEmpty() && folder != u"/" && !path.startsWith(folder + u'/'))
            folder = parentOf(folder);
    }
    return folder;
}

QString below(const QString &folder, const QString &name)
{
    return folder.isEmpty() || folder.endsWith(u'/') ? folder + name : folder + u'/' + name;
}

QString readableName(const QString &name)
{
    if (name.isValidUtf16())
        return name;
    return ReadiumMime::decodeText(ReadiumMime::encodePath(name).string());
}

bool isFound(const QRegularExpression &pattern, const QString &name)
{
    return pattern.match(readableName(name)).hasMatch();
}

} // namespace Importer
