// Audio, and the video that shares its containers and must not pass for it.

#include "parsers/asfheader_p.h"
#include "parsers/mpegaudio_p.h"
#include "rules/rules_p.h"

namespace ReadiumMime {
namespace {

bool isKnownByMagic(Signature signature)
{
    return signature == Signature::Wav || signature == Signature::Aiff
            || signature == Signature::Flac || signature == Signature::Adif
            || signature == Signature::Avi;
}

Finding byTracks(bool hasVideo, TypeId audio, TypeId video)
{
    if (hasVideo)
        return wider(video, { QT_TRANSLATE_NOOP("Reason", "It has a video track.") });
    return wider(audio, { QT_TRANSLATE_NOOP("Reason", "It has an audio track and no video.") });
}

Finding byFrames(AudioFrames frames, Rank rank)
{
    if (frames == AudioFrames::None)
        return {};
    const bool isAac = frames == AudioFrames::Aac;
    return { isAac ? MediaType::aac() : MediaType::mp3(),
             rank,
             { QT_TRANSLATE_NOOP("Reason", "It has a run of %1 audio frames."),
               isAac ? u"AAC"_s : u"MPEG"_s } };
}

Finding mp4(SnifferContextPrivate &context)
{
    const Bytes head = context.content()->head();
    if (IsoMedia::hasBrand(head, "avif avis heic heix mif1 msf1 crx"))
        return {};
    const IsoMedia &media = *context.isoMedia();
    // A book that was unlocked may keep the brand, and is ordinary MP4 audio.
    if (media.hasAudibleTrack || (!media.hasAudio && IsoMedia::hasBrand(head, "aax aaxc")))
        return wider("audio/vnd.audible.aax", Reasons::signature(u"AAX"_s));
    if (media.hasAudio || media.hasVideo)
        return byTracks(media.hasVideo, "audio/mp4", "video/mp4");
    if (IsoMedia::hasBrand(head, "m4a m4b m4p"))
        return generic("audio/mp4", Reasons::signature(u"M4A"_s));
    return generic("video/mp4", Reasons::signature(u"MP4"_s));
}

/// Each stream has a first page of its own, and these pages come first (RFC 3533, section 4).
Finding ogg(Bytes rest)
{
    constexpr size_t pageHeaderSize = 27;
    Finding audio;
    while (rest.starts_with("OggS") && (byteAt(rest, 5) & 2) != 0) {
        const Bytes sizes = mid(rest, pageHeaderSize, byteAt(rest, 26));
        rest = mid(rest, pageHeaderSize + sizes.size());
        if (rest.starts_with("\x80theora") || rest.starts_with("\x01video")
            || rest.starts_with("OVP80"))
            return byTracks(true, "audio/ogg", "video/ogg");
        if (rest.starts_with("OpusHead"))
            audio = wider("audio/opus", Reasons::signature(u"Ogg Opus"_s));
        else if (rest.starts_with("\x01vorbis") || hasAt(rest, 1, "FLAC")
                 || rest.starts_with("Speex"))
            audio = byTracks(false, "audio/ogg", "video/ogg");
        for (const char size : sizes)
            rest = mid(rest, quint8(size));
    }
    return audio ? audio : generic("audio/ogg", Reasons::signature(u"Ogg"_s));
}

/// A CodecID element: its ID, a one-byte size, and a name such as A_OPUS or V_VP9.
bool hasMatroskaCodec(Bytes bytes, Bytes prefix)
{
    for (size_t at = bytes.find(prefix, 2); at != npos; at = bytes.find(prefix, at + 1)) {
        if (byteAt(bytes, at - 2) == 0x86 && byteAt(bytes, at - 1) > 0x80)
            return true;
    }
    return false;
}

Finding matroska(Content &content)
{
    const QByteArray start = content.read(0, 4 * Limits::Block);
    const bool isWebM = has(mid(view(start), 0, 64), "webm");
    const bool hasVideo = hasMatroskaCodec(view(start), "V_");
    if (!hasVideo && !hasMatroskaCodec(view(start), "A_")) {
        return isWebM ? generic("video/webm", Reasons::signature(u"WebM"_s))
                      : generic("video/x-matroska", Reasons::signature(u"Matroska"_s));
    }
    return isWebM ? byTracks(hasVideo, "audio/webm", "video/webm")
                  : byTracks(hasVideo, "audio/x-matroska", "video/x-matroska");
}

Finding asf(SnifferContextPrivate &context)
{
    const AsfHeader header = AsfHeader::read(*context.content());
    if (!header.hasAudio && !header.hasVideo)
        return byMagic(context, Rank::Generic);
    return byTracks(header.hasVideo, "audio/x-ms-wma", "application/vnd.ms-asf");
}

Finding behindId3(Content &content)
{
    const qint64 offset = endOfId3Tags(content);
    for (const qint64 length : { Limits::Block, Limits::Window }) {
        const QByteArray bytes = content.read(offset, length);
        const Bytes audio = mid(view(bytes), view(bytes).find_first_not_of('\0'));
        if (signatureOf(audio) == Signature::Ogg)
            return ogg(audio);
        if (const TypeRow *row = rowByMagic(audio); row && isKnownByMagic(row->magic.signature))
            return { known(*row), Rank::Wider,
                     Reasons::signature("ID3 + "_L1 + latin1(row->magic.label)) };
        if (Finding finding = byFrames(audioFramesAt(audio, 2), Rank::Wider))
            return finding;
        if (Finding finding = byFrames(findAudioFrames(audio), Rank::Wider))
            return finding;
    }
    return generic("audio/mpeg", Reasons::signature(u"ID3"_s));
}

Finding untaggedAudio(SnifferContextPrivate &context)
{
    const Bytes head = context.content()->head();
    if (!(has(head, "\xff") || startsWithSyncWord(head)) || context.archive())
        return {};
    if (startsWithSyncWord(head)) {
        const QByteArray start = context.content()->read(0, 2 * Limits::Block);
        if (Finding finding = byFrames(audioFramesAt(view(start), 3), Rank::Wider))
            return finding;
    }
    // Other containers hold such frames too, so the system's magic may overrule this.
    return byFrames(findAudioFrames(head), Rank::Generic);
}

Finding audioVideoByContent(SnifferContextPrivate &context)
{
    switch (context.signature()) {
    case Signature::IsoMedia:
        return mp4(context);
    case Signature::Ogg:
        return ogg(context.content()->head());
    case Signature::Matroska:
        return matroska(*context.content());
    case Signature::Asf:
        return asf(context);
    case Signature::Id3:
        return behindId3(*context.content());
    case Signature::None:
        return untaggedAudio(context);
    default:
        return isKnownByMagic(context.signature()) ? byMagic(context, Rank::Wider) : Finding();
    }
}

} // namespace

MediaType Sniffers::audioVideo(SnifferContext &context)
{
    return SnifferContextPrivate::sniff(context, {}, audioVideoByContent);
}

} // namespace ReadiumMime
