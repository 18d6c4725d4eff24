// What tells an audiobook from music and other sounds.

#include "naming/numbering.h"
#include "tracks.h"
#include "trees/names.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

bool isSpokenGenre(const QString &genre)
{
    static const CaselessPattern spoken(
            uR"(book|spoken|speech|fiction|novel|stor(y|ies)|tales?\b|drama|h[öo]e?r(buch|spiel))"
            uR"(|livre|libro|книг|histor|biogra|poetry|literat|lecture|朗読|有声)"_s);
    return isFound(spoken, genre);
}

/// An audiobook's genre may be any kind of literature, so it is music that must be named.
bool isMusicGenre(const QString &genre)
{
    static const CaselessPattern music(
            uR"(rock|pop\b|metal|jazz|blues|(?<!steam|cyber)punk|funk\b|hop\b|wave\b|core\b|step\b)"
            uR"(|m[uú]si[ckq]|музык|electroni[ck]|électro|\b(rap|r ?[&n'] ?b|soul|country|folk|reggae\w*)"
            uR"(|ska|dub|disco|(euro)?dance|house|techno|trance|ambient|electro|edm|idm|indie|alternative)"
            uR"(|alternativ|grunge|industrial|classical|klassik|classique|clásica|baroque|opera|symphon\w+)"
            uR"(|sonata|choral|chorus|orchestral|instrumental|acoustic|piano|soundtracks?|ost|score)"
            uR"(|new age|gospel|latin[oa]?|salsa|samba|tango|bossa|flamenco|swing|big band|bluegrass)"
            uR"(|bebop|fusion|celtic|world|oldies|easy listening|lounge|chill\w*|downtempo|lo-?fi)"
            uR"(|bass|jungle|garage|rave|club|trap|emo|psychedelic|ballad|chanson|schlager|showtunes)"
            uR"(|songwriter|songs?|a ?cappella|americana|afrobeats?|bollywood|chiptune|top 40|polka)"
            uR"(|podcasts?|sound (clip|effects?)|ringtones?|рок|поп|шансон|джаз)\b|ロック|ポップ|流行)"_s);
    return isFound(music, genre) && !isSpokenGenre(genre);
}

bool isMarkedAsBook(const Item *track)
{
    static const CaselessPattern audiobook(
            uR"(audio.?(books?|libros?|livros?|knih)|h[öo]e?r(buch|bücher)|livres? audio|luisterboek|ljudbok|аудиокниг|有声书|オーディオブック)"_s);
    static const QSet<QString> suffixes = setOfWords(u"m4b aa aax aaxc");
    const Track &tags = *track->tags;
    return tags.isAudiobook || suffixes.contains(suffixOf(track->name))
            || suffixes.contains(track->part.mediaType.fileExtension())
            || isFound(audiobook, tags.genre) || isFound(audiobook, tags.grouping)
            || (tags.chapters.size() > 1 && !isMusicGenre(tags.genre));
}

/// Taggers copy the unset genre of ID3v1, "Blues", into newer tags. So names count for more.
bool isSpoken(const Item *track)
{
    static const CaselessPattern chapter(
            uR"((?<!\p{L})(chapter|kapitel|chapitre|cap[ií]tulo|глава)[\s_]*\d|unabridged)"_s);
    const Track &tags = *track->tags;
    return isSpokenGenre(tags.genre) || isFound(chapter, tags.title) || isFound(chapter, tags.album)
            || isFound(chapter, lastNameOf(track->name));
}

bool isMusic(const Item *track)
{
    static const CaselessPattern memo(
            uR"(^((new |voice )?(recording|memo)|voice|rec|zoom|(aud|ptt)-\d{8}-wa)[\s_-]*\d+$)"
            uR"(|^whatsapp (audio|ptt))"_s);
    // These hold notes and instruments, and no recording.
    static const QRegularExpression score(
            uR"(midi|xmf|\bsid$|^x-(mod|it|xm|s3m|stm|mo3|\w*psf\w*)$)"_s);
    const Track &tags = *track->tags;
    return isFound(score, track->part.mediaType.subtype())
            || (!isSpoken(track)
                && (isMusicGenre(tags.genre)
                    || (tags.album.isEmpty() && isFound(memo, stemOf(track->name)))));
}

} // namespace

SoundFacts soundFactsOf(const Items &tracks)
{
    // Where the length is not told, the size stands for it, at a common bit rate.
    constexpr double bytesPerSecond = 8000;
    const auto most = [&tracks](auto isSo) {
        return std::ranges::count_if(tracks, isSo) * 2 >= tracks.size();
    };
    SoundFacts facts = { .tracks = int(tracks.size()),
                         .isMarkedAsBook = most(isMarkedAsBook),
                         .isSpoken = most(isSpoken),
                         .isMusic = most(isMusic) };
    for (const Item *track : tracks)
        facts.duration += track->tags->duration > 0 ? track->tags->duration
                                                    : double(track->part.size) / bytesPerSecond;
    facts.isNumbered =
            tracks.size() > 1 && (haveDistinctPositions(tracks) || countsUp(namesOf(tracks)));
    facts.hasTitleAndAuthor = most([](const Item *track) {
        const Track &tags = *track->tags;
        return !(tags.title + tags.album).isEmpty() && !tags.authors().isEmpty();
    });
    return facts;
}

} // namespace Importer
