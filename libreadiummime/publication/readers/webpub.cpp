// Readium's manifest, in a package or on its own.

#include "binaryfile.h"
#include "metadata/encodings.h"
#include "package.h"
#include "readers.h"
#include "values.h"

#include <ReadiumMime/Manifest>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

Description descriptionOfManifest(const Manifest &manifest)
{
    using Role = Metadata::Role;
    const Metadata metadata = manifest.metadata();
    Description book;
    book.language = metadata.languages().value(0);
    const auto namesOf = [&](Role role) {
        QStringList names;
        for (const Contributor &contributor : metadata.contributors(role))
            names.append(contributor.name().toString(book.language));
        return names;
    };
    book.title = metadata.title().toString(book.language);
    book.identifier = metadata.identifier();
    book.authors = namesOf(Role::Author);
    book.narrators = namesOf(Role::Narrator);
    book.publisher = namesOf(Role::Publisher).value(0);
    for (const ReadiumMime::Contributor &subject : metadata.subjects())
        book.tags.append(subject.name().toString(book.language));
    book.summary = metadata.description();
    book.date = metadata.toJson().value("published"_L1).toString();
    book.duration = metadata.duration().value_or(0);
    book.pageCount = metadata.numberOfPages().value_or(0);
    const Contributor series = metadata.series().value(0);
    book.series = series.name().toString(book.language);
    book.seriesIndex = series.position()
            ? series.position()
            : toNumber(series.toJson().value("position"_L1).toString());
    return book;
}

} // namespace

Reading readWebPub(const Source &source)
{
    const Package package(source.path);
    const auto manifest = Manifest::fromJson(inUnicode(
            source.type.isJson() ? startOfFile(source.path) : package.read(u"manifest.json"_s)));
    const auto drawCover = [package, manifest] {
        QImage cover = package.readPicture(package.resolve({}, manifest.cover().href()));
        const Link firstPage = manifest.readingOrder().value(0);
        if (cover.isNull() && firstPage.mediaType().isBitmap())
            cover = package.readPicture(package.resolve({}, firstPage.href()));
        return cover;
    };
    return { { { descriptionOfManifest(manifest) } }, drawCover };
}

} // namespace ReadiumMime::Internal
