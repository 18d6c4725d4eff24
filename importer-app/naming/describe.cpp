#include "describe.h"

#include "candidates/bookfolder.h"
#include "metadata/fields.h"
#include "metadata/junktitles.h"
#include "metadata/tidy.h"
#include "neighbours.h"
#include "trees/names.h"
#include "trees/parts.h"

namespace Importer {
namespace {

constexpr qint64 largestPicture = 32 << 20;

/// Tracks and pages are described by what discovery read, and show the first picture.
void addGroupTo(BookRequest &request, const Candidate &group, const CancelFlag *cancelled)
{
    constexpr qsizetype mostTracks = 3;
    Description &tags = request.sources.emplace_back(group.description);
    if (tags.titleSource == TitleSource::FileName)
        tags.title.clear();
    if (tags.titleSource != TitleSource::Catalogue)
        tags.titleSource = TitleSource::Embedded;
    if (request.cover == Cover::Skip)
        return;
    if (group.kind == Candidate::Kind::Comic) {
        request.fallbackCover = startOfPart(group.parts.first(), largestPicture, cancelled);
        return;
    }
    // Opening credits often come from elsewhere, and have no picture.
    for (const BookPart &track : group.parts.mid(0, mostTracks)) {
        if (request.fallbackCover.isEmpty())
            request.fallbackCover = readTrack(localCopyOf(track, cancelled).path, track.mediaType,
                                              cancelled, Cover::Read)
                                            .picture;
    }
}

QList<Description> readSidecars(const QList<Sidecar> &sidecars, const CancelFlag *cancelled)
{
    QList<Description> descriptions;
    for (const Sidecar &sidecar : sidecars) {
        if (sidecar.role != Sidecar::Role::Cover)
            descriptions.append(readSidecar(sidecar.format,
                                            startOfPart(sidecar.part, largestSidecar, cancelled),
                                            cancelled));
    }
    return descriptions;
}

/// calibre filled these fields from the book when it took it in, so its owner has cleared those
/// that are empty now.
void applyCalibreEntry(Description &book, const Description &entry)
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
                      const QString &storedPath, const std::optional<Findings> &known)
{
    using Kind = Candidate::Kind;
    if (candidate.parts.isEmpty()) {
        BookMetadata listed;
        static_cast<Description &>(listed) = candidate.description;
        return listed;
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
    request.sources = candidate.sources + readSidecars(candidate.sidecars, cancelled);
    if (candidate.folder)
        request.folder = readableName(candidate.folder->path.section(u'/', -2));
    if (const auto picture = sidecarOf(candidate, Sidecar::Role::Cover))
        request.sidecarCover = pathOf(*picture);
    // The manifest of an audiobook has the correction in it already.
    if (candidate.kind == Kind::Audiobook || (isGroup && storedPath.isEmpty())) {
        request.path.clear();
        addGroupTo(request, candidate, cancelled);
    } else if (known) {
        request.known = known;
    } else if (storedPath.isEmpty() && candidate.parts.size() == 1) {
        request.path = pathOf(first);
    } else if (storedPath.isEmpty() && first.entries.isEmpty()) {
        request.path = sourceOf(candidate);
    }

    BookMetadata book = describeBook(request, cancelled);
    static_cast<Description &>(book) = withNeighbours(candidate, book, cancelled);
    applyCalibreEntry(book, candidate.sources.value(0));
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
