// Audio that is no book.

#include "tracks.h"
#include "trees/words.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// An audiobook's genre may be any kind of literature, so it is music that must be named.
bool isMusicGenre(const QString &genre)
{
    static const QRegularExpression spoken = namePattern(
            uR"(book|spoken|speech|fiction|novel|stor(y|ies)|tales?\b|drama|h[öo]e?r(buch|spiel))"
            uR"(|livre|libro|книг|histor|biogra|poetry|literat|lecture|朗読|有声)"_s);
    static const QRegularExpression music = namePattern(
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
    return isFound(music, genre) && !isFound(spoken, genre);
}

bool isMusic(const Item &track)
{
    static const QRegularExpression chapter = namePattern(
            uR"((?<!\p{L})(chapter|kapitel|chapitre|cap[ií]tulo|глава)[\s_]*\d|unabridged)"_s);
    static const QRegularExpression memo = namePattern(
            uR"(^((new |voice )?(recording|memo)|voice|rec|zoom|(aud|ptt)-\d{8}-wa)[\s_-]*\d+$)"
            uR"(|^whatsapp (audio|ptt))"_s);
    const Track &tags = *track.tags;
    // Genre 0 of ID3v1 is "Blues", and many a tagger leaves it at that.
    if (tags.isAudiobook || suffixOf(track.name) == "m4b"_L1 || isFound(chapter, tags.title)
        || isFound(chapter, tags.album) || isFound(chapter, lastNameOf(track.name)))
        return false;
    return isMusicGenre(tags.genre) || (tags.album.isEmpty() && isFound(memo, stemOf(track.name)));
}

} // namespace

SoundFacts soundFactsOf(const Items &tracks)
{
    const auto songs =
            std::ranges::count_if(tracks, [](const Item *track) { return isMusic(*track); });
    return { .isMusic = songs > 0 && songs * 2 >= tracks.size() };
}

} // namespace Importer
