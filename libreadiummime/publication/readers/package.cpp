#include "package.h"

#include "content/limits_p.h"
#include "cover.h"
#include "damage.h"
#include "metadata/textkeys.h"
#include "xmltree.h"

#include <ReadiumMime/MediaType>
#include <ReadiumMime/Text>

#include <QtCore/QDir>
#include <QtCore/QUrl>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

QByteArray readEntry(const Archive &archive, const QString &name)
{
    const std::optional<QByteArray> bytes = archive.read(name);
    hasMetDamage |= !bytes && archive.entrySize(name) <= Limits::Document;
    return bytes.value_or(QByteArray());
}

} // namespace

Package::Package(const QString &path)
    : m_archive(Archive::open(path)), m_root(m_archive.packageRoot())
{
}

QByteArray Package::read(const QString &name) const
{
    if (name.isEmpty())
        return {};
    if (m_archive.contains(m_root + name))
        return readEntry(m_archive, m_root + name);
    const QString wanted = fileNameKey(m_root + name);
    for (const QString &entry : m_archive.entryNames()) {
        if (fileNameKey(entry) == wanted)
            return readEntry(m_archive, entry);
    }
    return {};
}

QString Package::readXml(const QString &name) const
{
    return xmlOf(read(name));
}

QImage Package::readPicture(const QString &name, int depth) const
{
    const QByteArray bytes = read(name);
    if (QImage image = decodeCover(bytes); !image.isNull() || depth > 1)
        return image;
    const XmlTree page(decodeXml(bytes));
    const QString image = page.first(u"image")[u"href"];
    const QString href = image.isEmpty() ? page.first(u"img")[u"src"] : image;
    if (href.startsWith("data:"_L1))
        return decodeCover(QByteArray::fromBase64(href.section(u',', 1).toLatin1()));
    return href.isEmpty() ? QImage() : readPicture(resolve(name, href), depth + 1);
}

std::unique_ptr<QIODevice> Package::open(const QString &name) const
{
    return m_archive.openEntry(m_root + name);
}

QStringList Package::namesInNaturalOrder() const
{
    QList<std::pair<QString, QString>> keyed;
    for (const QString &name : m_archive.entryNames()) {
        if (name.startsWith(m_root) && !Archive::isIgnored(name))
            keyed.emplace_back(sortKey(name), name.sliced(m_root.size()));
    }
    std::sort(keyed.begin(), keyed.end());
    QStringList names;
    for (const auto &[key, name] : std::as_const(keyed))
        names.append(name);
    return names;
}

QString Package::nameEndingIn(QStringView ending) const
{
    QString found;
    for (const QString &name : m_archive.entryNames()) {
        if (name.endsWith(ending, Qt::CaseInsensitive) && name.startsWith(m_root)
            && !Archive::isIgnored(name)
            && (found.isEmpty() || name.count(u'/') < found.count(u'/')))
            found = name;
    }
    return found.mid(m_root.size());
}

QString Package::resolve(const QString &base, const QString &href) const
{
    if (href.isEmpty())
        return {};
    const auto below = [&](QString path) {
        path.replace(u'\\', u'/');
        return QDir::cleanPath(path.startsWith(u'/')
                                       ? path.sliced(1)
                                       : base.left(base.lastIndexOf(u'/') + 1) + path);
    };
    // Some books write a name as it is, with its % or #, where a URL belongs.
    const QString decoded = below(QUrl::fromPercentEncoding(href.section(u'#', 0, 0).toUtf8()));
    return m_archive.contains(m_root + decoded) || !m_archive.contains(m_root + below(href))
            ? decoded
            : below(href);
}

MediaType typeOfName(const QString &name)
{
    return MediaType::of({ .fileExtensions = { name.section(u'.', -1) } });
}

} // namespace ReadiumMime::Internal
