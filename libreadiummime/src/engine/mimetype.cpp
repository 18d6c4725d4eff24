// A type of ours as the QMimeType that other code goes by.

#include "content/bytes_p.h"
#include "mediatype/knowntypes_p.h"

#include <QtCore/QMimeDatabase>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

QStringList containersOf(const MediaType &type)
{
    QStringList names;
    if (type.isZip())
        names.append(u"application/zip"_s);
    else if (type.isJson())
        names.append(u"application/json"_s);
    else if (type.structuredSyntaxSuffix() == "+xml"_L1)
        names.append(u"application/xml"_s);
    else if (type.type() == "text"_L1)
        names.append(u"text/plain"_s);
    for (Bytes claims = rowOf(type) ? rowOf(type)->fairClaims : Bytes(); !claims.empty();) {
        const MediaType claim(latin1(takeWord(claims)));
        if (hasTrait(claim, Trait::Generic) || is(claim, "audio/mp4"))
            names += QStringList(claim.toString()) + latin1(rowOf(claim)->aliases).split(u' ');
    }
    return names;
}

} // namespace

QMimeType MediaType::toMimeType() const
{
    if (!d)
        return {};
    const MediaType constant = knownTypeFor(*this);
    QStringList names = { d->essence().toString() };
    if (const TypeRow *row = rowOf(constant))
        names += QStringList(constant.toString()) + latin1(row->aliases).split(u' ');
    names += containersOf(constant.isValid() ? constant : *this);

    const QMimeDatabase database;
    for (const QString &name : std::as_const(names)) {
        if (QMimeType type = database.mimeTypeForName(name); type.isValid())
            return type;
    }
    return database.mimeTypeForName(u"application/octet-stream"_s);
}

} // namespace ReadiumMime
