// Readium's manifest, in a package or on its own.

#include "package.h"
#include "readers.h"

#include <ReadiumMime/Manifest>

using namespace Qt::StringLiterals;

namespace Importer {

Reading readWebPub(const Source &source)
{
    const Package package(source.path);
    const auto manifest = ReadiumMime::Manifest::fromJson(
            source.type.isJson() ? readDocument(source.path) : package.read(u"manifest.json"_s));
    const ReadiumMime::Metadata metadata = manifest.metadata();

    Reading book;
    book.language = metadata.languages().value(0);
    book.title = metadata.title().toString(book.language);
    book.identifier = metadata.identifier();
    for (const ReadiumMime::Contributor &author : metadata.authors())
        book.authors.append(author.name().toString(book.language));
    const ReadiumMime::Contributor series = metadata.series().value(0);
    book.series = series.name().toString(book.language);
    book.seriesIndex = series.position();
    if (!source.wantsCover)
        return book;

    book.cover = package.readPicture(package.resolve({}, manifest.cover().href()));
    const ReadiumMime::Link firstPage = manifest.readingOrder().value(0);
    if (book.cover.isNull() && firstPage.mediaType().isBitmap())
        book.cover = package.readPicture(package.resolve({}, firstPage.href()));
    return book;
}

} // namespace Importer
