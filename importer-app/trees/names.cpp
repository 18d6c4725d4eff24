#include "names.h"

#include <ReadiumMime/Path>
#include <ReadiumMime/Text>

namespace Importer {
namespace {

/// Takes the digits at the start of \a text, and returns them without their leading zeros.
QStringView takeNumber(QStringView &text)
{
    qsizetype start = 0;
    while (start < text.size() && text[start].digitValue() == 0 && text[start].isDigit())
        ++start;
    qsizetype end = start;
    while (end < text.size() && text[end].isDigit())
        ++end;
    const QStringView number = text.sliced(start, end - start);
    text = text.sliced(end);
    return number;
}

/// The end of a name sorts first and its extension next, so "1.jpg" is ahead of "1 b.jpg".
int rankOf(QChar c)
{
    if (c == u'/' || c == u'.')
        return c == u'/' ? -2 : -1;
    return c.toCaseFolded().unicode();
}

int compareNaturally(QStringView left, QStringView right)
{
    while (!left.isEmpty() && !right.isEmpty()) {
        if (left.front().isDigit() && right.front().isDigit()) {
            const QStringView one = takeNumber(left);
            const QStringView other = takeNumber(right);
            if (one.size() != other.size())
                return one.size() < other.size() ? -1 : 1;
            if (const int order = one.compare(other); order != 0)
                return order;
        } else if (const int order = rankOf(left.front()) - rankOf(right.front()); order != 0) {
            return order;
        } else {
            left = left.sliced(1);
            right = right.sliced(1);
        }
    }
    return int(!left.isEmpty()) - int(!right.isEmpty());
}

} // namespace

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

QSet<QString> setOfWords(QStringView words)
{
    QSet<QString> set;
    for (const QStringView word : words.tokenize(u' '))
        set.insert(word.toString());
    return set;
}

QRegularExpression namePattern(const QString &pattern)
{
    return QRegularExpression(pattern,
                              QRegularExpression::CaseInsensitiveOption
                                      | QRegularExpression::UseUnicodePropertiesOption);
}

bool isFound(const QRegularExpression &pattern, const QString &name)
{
    return pattern.match(readableName(name)).hasMatch();
}

bool isNaturallyBefore(QStringView left, QStringView right)
{
    const int order = compareNaturally(left, right);
    return order != 0 ? order < 0 : left < right;
}

} // namespace Importer
