#include "describe.h"

#include "metadata/fields.h"
#include "metadata/junktitles.h"
#include "metadata/tidy.h"
#include "trees/parts.h"

namespace Importer {
namespace {

constexpr qint64 largestPicture = 32 << 20;

/// Tracks and pages are described by what discovery read, and show the picture of the first.
void askAboutGroup(BookRequest &request, const Candidate &group, const CancelFlag *cancelled)
{
    request.catalogue = group.description;
    if (group.description.titleSource == TitleSource::FileName)
        request.catalogue.title.clear();
    if (request.cover == Cover::Skip)
        return;
    const BookPart &first = group.parts.first();
    request.catalogueCover = group.kind == Candidate::Kind::Comic
            ? startOfPart(first, largestPicture, cancelled)
            : readTrack(localCopyOf(first, cancelled).path, first.mediaType, cancelled, Cover::Read)
                      .picture;
}

/// calibre filled these fields from the book when it took it in, so its owner has cleared those
/// that are empty now.
void believeCalibre(Description &book, const Description &entry)
{
    if (!entry.identifiers.contains(QStringLiteral("calibre")))
        return;
    Description tidy = tidied(entry, {}, false);
    if (junkIn(tidy.title, false) == JunkTitle::None)
        book.titleSource = TitleSource::Sidecar;
    else
        tidy.title = tidy.titleSort = QString();
    for (const FieldInfo &info : descriptionFields) {
        if (const QVariant value = valueOf(tidy, info.field); value.isValid())
            setValue(book, info.field, value);
    }
    for (const Field field : { Field::Authors, Field::AuthorSort, Field::Series, Field::SeriesIndex,
                               Field::Tags, Field::Rating, Field::Publisher, Field::Summary }) {
        if (!valueOf(tidy, field).isValid())
            setValue(book, field, {});
    }
}

} // namespace

BookMetadata describe(const Candidate &candidate, Cover cover, const CancelFlag *cancelled,
                      const QString &storedPath)
{
    using Kind = Candidate::Kind;
    if (candidate.parts.isEmpty()) {
        BookMetadata known;
        static_cast<Description &>(known) = candidate.description;
        return known;
    }
    const BookPart &first = candidate.parts.first();
    const bool isGroup = candidate.kind == Kind::Audiobook || candidate.kind == Kind::Comic;
    BookRequest request = {
        .path = storedPath, .type = candidate.mediaType, .fileName = candidate.name, .cover = cover
    };
    if (isGroup)
        request.fileName += u'.' + candidate.mediaType.fileExtension();
    else if (!candidate.innerName.isEmpty())
        request.fileName = candidate.innerName;

    QList<LocalCopy> copies;
    const auto pathOf = [&](const BookPart &part) {
        return copies.emplace_back(localCopyOf(part, cancelled)).path;
    };
    if (const auto opf = sidecarOf(candidate, Sidecar::Role::Opf))
        request.sidecars.opf = pathOf(*opf);
    if (const auto picture = sidecarOf(candidate, Sidecar::Role::Cover))
        request.sidecars.cover = pathOf(*picture);
    // The manifest of an audiobook has the correction in it already.
    if (candidate.kind == Kind::Audiobook || (isGroup && storedPath.isEmpty())) {
        request.path.clear();
        askAboutGroup(request, candidate, cancelled);
    } else if (storedPath.isEmpty() && candidate.parts.size() == 1) {
        request.path = pathOf(first);
    } else if (storedPath.isEmpty() && first.entries.isEmpty()) {
        request.path = sourceOf(candidate);
    }

    BookMetadata book = describeBook(request, cancelled);
    if (book.titleSource == TitleSource::Catalogue)
        book.titleSource = candidate.description.titleSource;
    believeCalibre(book, candidate.sources.value(0));
    if (candidate.kind == Kind::Comic)
        book.pageCount = int(candidate.parts.size());
    if (candidate.kind == Kind::Audiobook) {
        book.duration = 0;
        for (const BookPart &track : candidate.parts)
            book.duration += track.duration;
    }
    return book;
}

} // namespace Importer
