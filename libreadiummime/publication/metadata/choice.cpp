#include "choice.h"

#include "fields.h"
#include "junktitles.h"
#include "metadata.h"
#include "tidy.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// A book as its tags describe it. Its album is its title if the track is one of its chapters.
Description descriptionOfTrack(const Track &track, int trackCount)
{
    Description book = { .title = track.title,
                         .authors = track.authors(),
                         .language = track.language,
                         .identifier = track.identifier,
                         .series = track.series,
                         .seriesIndex = track.seriesIndex,
                         .summary = track.summary,
                         .publisher = track.publisher,
                         .date = track.date,
                         .narrators = track.narrators,
                         .duration = track.duration };
    const bool isUnnamed = namesAPart(track.title) || junkIn(track.title, false) != JunkTitle::None;
    const bool isAlone = track.number <= 1 && track.count <= 1 && track.disc <= 1;
    // One of the two may add a subtitle, or "(Unabridged)".
    const bool isAlbumItself = track.title == track.album
            || (isAlone
                && (track.title.startsWith(track.album.section(u" ("_s, 0, 0))
                    || track.album.startsWith(track.title)));
    if (trackCount > 1 || (isUnnamed && isAlone)) {
        book.title = track.album;
    } else if (book.series.isEmpty() && !isAlbumItself) {
        book.series = track.album;
        if (track.number > 0)
            book.seriesIndex = track.number;
    }
    return book;
}

/// Tidy, marked with their source, and the best first.
QList<Description> offersOf(const Evidence &evidence)
{
    const Findings &embedded = evidence.embedded;
    QList<Description> offers;
    const auto add = [&](const Description &offer, TitleSource source, bool isAutomatic) {
        if (offer == Description())
            return;
        offers.append(tidied(offer, evidence.fileName, isAutomatic));
        offers.last().titleSource = source;
    };
    add(evidence.sidecar, TitleSource::Sidecar, false);
    for (const Description &description : embedded.descriptions)
        add(description, TitleSource::Embedded, embedded.isAutomatic);
    if (embedded.track)
        add(descriptionOfTrack(tidied(*embedded.track, evidence.fileName), embedded.trackCount),
            TitleSource::Embedded, false);
    add(evidence.catalogue, TitleSource::Catalogue, false);
    return offers;
}

/// Whether a person chose this name, and not a scanner or a web server.
bool isTellingName(QString name)
{
    static const QRegularExpression joint(uR"(_|(?<=\p{L}{2})[-.](?=\p{L}{2}))"_s);
    name.replace(joint, u" "_s);
    return junkIn(name, true) == JunkTitle::None && !looksLikeJobName(name)
            && std::ranges::any_of(name, [](QChar c) { return c.isLetter(); });
}

void chooseTitle(Description &book, const QList<Description> &offers, const Evidence &evidence)
{
    const QString name = titleFromFileName(evidence.fileName);
    // calibre copies a PDF's title into the sidecar, whatever it is.
    const auto isAutomatic = [&](const Description &offer) {
        return evidence.embedded.isAutomatic
                && std::ranges::any_of(offers, [&offer](const Description &other) {
                       return other.titleSource == TitleSource::Embedded
                               && other.title == offer.title;
                   });
    };
    const auto take = [&book](const QString &title, TitleSource source) {
        book.title = title;
        book.titleSource = source;
    };

    for (const Description &offer : offers) {
        const QString title = withoutSiteMark(offer.title);
        const bool isDoubtful =
                isAutomatic(offer) && looksLikeJobName(title) && isTellingName(name);
        if (!isDoubtful && junkIn(title, isAutomatic(offer)) == JunkTitle::None)
            return take(title, offer.titleSource);
    }
    if (!isTellingName(name)) {
        for (const Description &offer : offers) {
            if (const QString title = titleInside(offer.title); !title.isEmpty())
                return take(title, offer.titleSource);
        }
    }
    take(name, TitleSource::FileName);
}

/// Acrobat keeps only the first author in a PDF's information, and all of them in its XMP.
void chooseAuthors(Description &book, const QList<Description> &offers)
{
    TitleSource source = TitleSource::Unknown;
    for (const Description &offer : offers) {
        const bool extends = offer.titleSource == source
                && offer.authors.mid(0, book.authors.size()) == book.authors;
        if (book.authors.isEmpty() || extends) {
            book.authors = offer.authors;
            source = offer.titleSource;
        }
    }
}

} // namespace

Description chooseDescription(const Evidence &evidence)
{
    const QList<Description> offers = offersOf(evidence);
    Description book;
    chooseTitle(book, offers, evidence);
    chooseAuthors(book, offers);
    for (Description offer : offers) {
        // A number and a sort name are true only of what they came with.
        if (!book.series.isEmpty()) {
            offer.seriesIndex.reset();
            offer.seriesRun = 0;
        }
        if (std::exchange(offer.title, {}) != book.title)
            offer.titleSort.clear();
        if (offer.authors != book.authors)
            offer.authorSort.clear();
        offer.identifiers.insert(book.identifiers);
        book.identifiers = offer.identifiers;
        for (const FieldInfo &info : descriptionFields) {
            if (!valueOf(book, info.field).isValid())
                setValue(book, info.field, valueOf(offer, info.field));
        }
    }
    return book;
}

} // namespace ReadiumMime::Internal
