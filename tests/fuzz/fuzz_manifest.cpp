#include "fuzz.h"

void fuzz(const QByteArray &input)
{
    QString error;
    const auto manifest = ReadiumMime::Manifest::fromJson(input, &error);
    require(manifest.isValid() == error.isEmpty());
    for (const ReadiumMime::Link &link :
         manifest.readingOrder() + manifest.links() + manifest.tableOfContents())
        require(!link.href().isEmpty() && link.mediaType().isValid());
    require(ReadiumMime::Manifest::fromJson(manifest.toJson()).isValid() == manifest.isValid());
}
