#include "audiomanifest.h"

#include "metadata/manifestmetadata.h"
#include "trees/names.h"

#include <QtCore/QJsonArray>
#include <QtCore/QJsonDocument>
#include <QtCore/QJsonObject>
#include <QtCore/QUrl>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

double roundedToMilliseconds(double seconds)
{
    return std::round(seconds * 1000) / 1000;
}

QJsonObject metadataOf(Description book, double duration)
{
    book.duration = roundedToMilliseconds(duration);
    QJsonObject metadata = manifestMetadataOf(book);
    metadata.insert(u"@type", u"http://schema.org/Audiobook"_s);
    metadata.insert(u"conformsTo", u"https://readium.org/webpub-manifest/profiles/audiobook"_s);
    return metadata;
}

QJsonObject linkTo(const BookPart &part)
{
    return { { u"href"_s, part.packedName }, { u"type"_s, part.mediaType.toString() } };
}

QJsonObject tocEntryOf(const BookPart &track, const QString &title)
{
    QJsonObject entry = { { u"href"_s, track.packedName }, { u"title"_s, title } };
    QJsonArray chapters;
    for (const Chapter &chapter : track.chapters) {
        chapters.append(QJsonObject{
                { u"href"_s,
                  QString(track.packedName + "#t="_L1
                          + QString::number(roundedToMilliseconds(chapter.start), 'g', 12)) },
                { u"title"_s,
                  chapter.title.isEmpty() ? QString::number(chapters.size() + 1)
                                          : chapter.title } });
    }
    if (chapters.size() > 1)
        entry.insert(u"children", chapters);
    return entry;
}

} // namespace

QByteArray audiobookManifest(const Description &book, const QList<BookPart> &tracks,
                             const std::optional<BookPart> &cover)
{
    // A title that every track has is the book's, and names no chapter.
    const bool areTitlesAlike = std::ranges::all_of(tracks, [&tracks](const BookPart &track) {
        return track.title == tracks.first().title;
    });
    QJsonArray readingOrder;
    QJsonArray toc;
    double duration = 0;
    for (const BookPart &track : tracks) {
        const QString title = track.title.isEmpty() || areTitlesAlike
                ? readableName(stemOf(wholeNameOf(track)))
                : track.title;
        QJsonObject link = linkTo(track);
        link.insert(u"title", title);
        if (track.duration > 0)
            link.insert(u"duration", roundedToMilliseconds(track.duration));
        readingOrder.append(link);
        toc.append(tocEntryOf(track, title));
        duration += track.duration;
    }
    QJsonObject manifest = {
        { u"@context"_s, u"https://readium.org/webpub-manifest/context.jsonld"_s },
        { u"metadata"_s, metadataOf(book, duration) },
        { u"links"_s,
          QJsonArray{ QJsonObject{
                  { u"rel"_s, u"self"_s },
                  { u"href"_s, u"manifest.json"_s },
                  { u"type"_s,
                    ReadiumMime::MediaType::readiumAudiobookManifest().toString() } } } },
        { u"readingOrder"_s, readingOrder },
        { u"toc"_s, toc },
    };
    if (cover) {
        QJsonObject link = linkTo(*cover);
        link.insert(u"rel", u"cover"_s);
        manifest.insert(u"resources", QJsonArray{ link });
    }
    return QJsonDocument(manifest).toJson();
}

} // namespace Importer
