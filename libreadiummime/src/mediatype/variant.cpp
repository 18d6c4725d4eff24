// What keeps a MediaType whole in a QVariant and in a stream.

#include "mediatype/knowntypes_p.h"

#include <QtCore/QDataStream>

namespace ReadiumMime {
namespace {

/// The constant, with its name and extensions, if \a type is exactly that.
MediaType restored(const MediaType &type)
{
    const MediaType constant = knownTypeFor(type);
    return constant == type ? constant : type;
}

// QSettings finds a type by its name, maybe before the program has used it.
void registerMediaType()
{
    qRegisterMetaType<MediaType>();
    QMetaType::registerConverter<MediaType, QString>(&MediaType::toString);
    QMetaType::registerConverter<QString, MediaType>(
            [](const QString &string) { return restored(MediaType(string)); });
}
Q_CONSTRUCTOR_FUNCTION(registerMediaType)

} // namespace

QDataStream &operator<<(QDataStream &stream, const MediaType &type)
{
    return stream << type.toString() << type.name() << type.fileExtension();
}

QDataStream &operator>>(QDataStream &stream, MediaType &type)
{
    QString string;
    QString name;
    QString extension;
    stream >> string >> name >> extension;
    type = restored(MediaType(string, name, extension));
    return stream;
}

} // namespace ReadiumMime
