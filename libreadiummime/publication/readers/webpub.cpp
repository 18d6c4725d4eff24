// Readium's manifest, in a package or on its own.

#include "bytes.h"
#include "metadata/encodings.h"
#include "package.h"
#include "readers.h"

#include <ReadiumMime/Manifest>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

Description descriptionOfManifest(const ReadiumMime::Manifest &manifest)
{
    using Role = ReadiumMime::Metadata::Role;
    const ReadiumMime::Metadata metadata = manifest.metadata();
    Description book;
    book.language = metadata.languages().value(0);
    const auto namesOf = [&](Role role) {
        QStringList names;
        for (const ReadiumMime::Contributor &contributor : metadata.contributors(role))
            names.append(contributor.name().toString(book.language));
        return names;
    };
    book.title = metadata.title().toString(book.language);
    book.identifier = metadata.identifier();
    book.authors = namesOf(Role::Author);
    book.narrators = namesOf(Role::Narrator);
    book.publisher = namesOf(Role::Publisher).value(0);
    book.summary = metadata.description();
    book.date = metadata.toJson().value("published"_L1).toString();
    book.duration = metadata.duration().value_or(0);
    book.pageCount = metadata.numberOfPages().value_or(0);
    const ReadiumMime::Contributor series = metadata.series().value(0);
    book.series = series.name().toString(book.language);
    book.seriesIndex = series.position();
    return book;
}

} // namespace

Reading readWebPub(const Source &source)
{
    const Package package(source.path);
    const auto manifest = ReadiumMime::Manifest::fromJson(inUnicode(
            source.type.isJson() ? startOfFile(source.path) : package.read(u"manifest.json"_s)));
    const auto drawCover = [package, manifest] {
        QImage cover = package.readPicture(package.resolve({}, manifest.cover().href()));
        const ReadiumMime::Link firstPage = manifest.readingOrder().value(0);
        if (cover.isNull() && firstPage.mediaType().isBitmap())
            cover = package.readPicture(package.resolve({}, firstPage.href()));
        return cover;
    };
    return { { { descriptionOfManifest(manifest) } }, drawCover };
}

} // namespace Importer
