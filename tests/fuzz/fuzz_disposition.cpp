#include "fuzz.h"

#include <ReadiumMime/Network>

void fuzz(const QByteArray &input)
{
    const QString name = ReadiumMime::fileNameFromContentDisposition(input);
    require(!name.contains('/') && !name.contains('\\') && !name.contains(QChar::Null)
            && name != "." && name != "..");
    const auto type = ReadiumMime::mediaTypeFromContentType(input);
    require(ReadiumMime::MediaType(type.toString()) == type);
}
