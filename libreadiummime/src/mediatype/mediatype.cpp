#include "mediatype/knowntypes_p.h"
#include "mediatype/mediatype_p.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QDebug>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

bool coversEssence(const MediaTypePrivate &wide, const MediaTypePrivate &narrow)
{
    return (wide.type == "*"_L1 || wide.type == narrow.type)
            && (wide.subtype == "*"_L1 || wide.subtype == narrow.subtype);
}

} // namespace

MediaType MediaTypePrivate::wrap(MediaTypePrivate data)
{
    MediaType type;
    type.d = std::make_shared<const MediaTypePrivate>(std::move(data));
    return type;
}

bool MediaTypePrivate::contains(const MediaTypePrivate &other) const
{
    if (!coversEssence(*this, other))
        return false;
    for (auto it = parameters.cbegin(); it != parameters.cend(); ++it) {
        const auto found = other.parameters.constFind(it.key());
        if (found == other.parameters.cend() || *found != *it)
            return false;
    }
    return true;
}

MediaType::MediaType(QAnyStringView string, const QString &name, const QString &fileExtension)
{
    if (auto parsed = MediaTypePrivate::parse(string.toString())) {
        parsed->name = name;
        parsed->fileExtension = fileExtension;
        parsed->row = rowContaining(*parsed);
        d = std::make_shared<const MediaTypePrivate>(std::move(*parsed));
    }
}

QString MediaType::toString() const
{
    return d ? d->string : QString();
}

QString MediaType::name() const
{
    if (d && d->isConstant)
        return QCoreApplication::translate("Format", d->row->name);
    return d ? d->name : QString();
}

QString MediaType::fileExtension() const
{
    return d ? d->fileExtension : QString();
}

QStringList MediaType::fileExtensions() const
{
    if (d && d->isConstant)
        return QString::fromUtf8(d->row->extensions.data(), qsizetype(d->row->extensions.size()))
                .split(u' ', Qt::SkipEmptyParts);
    return fileExtension().isEmpty() ? QStringList() : QStringList(fileExtension());
}

QString MediaType::fileExtensionFor(const QString &fileName) const
{
    QString longest;
    for (const QString &extension : fileExtensions()) {
        if (extension.size() > longest.size()
            && fileName.endsWith(u'.' + extension, Qt::CaseInsensitive)) {
            longest = extension;
        }
    }
    return longest.isEmpty() ? fileExtension() : longest;
}

QString MediaType::type() const
{
    return d ? d->type : QString();
}

QString MediaType::subtype() const
{
    return d ? d->subtype : QString();
}

QMap<QString, QString> MediaType::parameters() const
{
    return d ? d->parameters : QMap<QString, QString>();
}

QString MediaType::structuredSyntaxSuffix() const
{
    const qsizetype plus = d ? d->subtype.lastIndexOf(u'+') : -1;
    return plus < 0 ? QString() : d->subtype.sliced(plus);
}

QString MediaType::charset() const
{
    return d ? d->parameters.value(u"charset"_s) : QString();
}

std::optional<QStringConverter::Encoding> MediaType::encoding() const
{
    const QByteArray name = charset().toLatin1();
    return name.isEmpty() ? std::nullopt : QStringConverter::encodingForName(name.constData());
}

bool MediaType::contains(const MediaType &other) const
{
    return d && other.d && d->contains(*other.d);
}

bool MediaType::contains(QAnyStringView other) const
{
    return contains(MediaType(other));
}

bool MediaType::matches(const MediaType &other) const
{
    if (!d || !other.d || !(coversEssence(*d, *other.d) || coversEssence(*other.d, *d)))
        return false;
    for (auto it = d->parameters.cbegin(); it != d->parameters.cend(); ++it) {
        if (other.d->parameters.value(it.key(), *it) != *it)
            return false;
    }
    return true;
}

bool MediaType::matches(QAnyStringView other) const
{
    return matches(MediaType(other));
}

bool MediaType::isZip() const
{
    return d && (hasTrait(*this, Trait::Zip) || d->subtype.endsWith("+zip"_L1));
}

bool MediaType::isJson() const
{
    return d && (is(*this, "application/json") || d->subtype.endsWith("+json"_L1));
}

bool MediaType::isOpds() const
{
    return hasTrait(*this, Trait::Opds);
}

bool MediaType::isHtml() const
{
    return is(*this, "text/html") || is(*this, "application/xhtml+xml");
}

bool MediaType::isBitmap() const
{
    return hasTrait(*this, Trait::Bitmap);
}

bool MediaType::isAudio() const
{
    return d && d->type == "audio"_L1;
}

bool MediaType::isPublication() const
{
    return hasTrait(*this, Trait::Publication);
}

bool MediaType::isManifest() const
{
    return hasTrait(*this, Trait::Manifest);
}

bool MediaType::operator==(const MediaType &other) const noexcept
{
    return d == other.d || (d && other.d && d->string == other.d->string);
}

size_t qHash(const MediaType &type, size_t seed)
{
    return qHash(type.toString(), seed);
}

QDebug operator<<(QDebug debug, const MediaType &type)
{
    const QDebugStateSaver saver(debug);
    return debug.nospace() << "MediaType(" << type.toString() << ')';
}

} // namespace ReadiumMime
