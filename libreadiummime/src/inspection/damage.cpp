// Finds damage from the two ends of a file. Nothing is decoded, so damage in between goes unseen.

#include "inspection/damage_p.h"
#include "inspection/inspection_p.h"
#include "parsers/asfheader_p.h"
#include "parsers/kfxcontainer_p.h"
#include "parsers/mobiheader_p.h"
#include "parsers/mpegaudio_p.h"

namespace ReadiumMime {
namespace {

using Problem = Inspection::Problem;

Problem truncatedIf(bool isCut)
{
    return isCut ? Problem::Truncated : Problem::None;
}

/// A recorder that does not know the length yet writes the largest, and some writers count the
/// header twice.
bool isShorterThanChunk(Content &content, quint32 declared, qint64 slack)
{
    return declared < 0x7fff0000 && declared + 8 > content.size() + slack;
}

/// Within a scan, 0xFF is followed only by zero or by a marker that JPEG allows there. Other bytes
/// show that the tail is something that a camera appended, such as a video.
bool isCutJpeg(Content &content)
{
    const Bytes tail = content.tail();
    if (has(tail, "\xff\xd9"))
        return false;
    if (content.size() <= Limits::Block)
        return true;
    for (size_t at = tail.find('\xff'); at != npos; at = tail.find('\xff', at + 1)) {
        if (const quint8 next = byteAt(tail, at + 1); next != 0 && next < 0xc0)
            return false;
    }
    return !content.readLast(Limits::Window).contains("\xff\xd9") || has(tail, "\xff\0"sv);
}

bool isCutBmp(Content &content)
{
    const Bytes head = content.head();
    const bool isPlain =
            littleEndian<quint32>(head, 14) >= 40 && littleEndian<quint32>(head, 30) == 0;
    const qint64 rowSize =
            (qint64(littleEndian<quint32>(head, 18)) * littleEndian<quint16>(head, 28) + 31) / 32
            * 4;
    const qint64 rows = std::abs(qint64(littleEndian<qint32>(head, 22)));
    return isPlain && rowSize > 0
            && (content.size() - littleEndian<quint32>(head, 10) + 3) / rowSize < rows;
}

/// LIT and CHM have a table of the pieces of their header. The first piece has the file's size.
quint64 sizeInFirstPiece(Content &content, size_t table)
{
    const QByteArray piece = content.read(littleEndian<quint32>(content.head(), table), 16);
    return piece.startsWith("\xfe\x01") ? littleEndian<quint64>(view(piece), 8) : 0;
}

/// Where a format that is known by its magic alone says that it ends; else 0.
quint64 statedSize(Content &content, const MediaType &type)
{
    const Bytes head = content.head();
    if (is(type, "application/x-ms-reader"))
        return sizeInFirstPiece(content, littleEndian<quint32>(head, 0x0c));
    if (is(type, "application/vnd.ms-htmlhelp"))
        return sizeInFirstPiece(content, 0x38);
    if (is(type, "application/x-sony-bbeb")) {
        // The index of objects may come first or last, and the last object is the furthest.
        constexpr qint64 entrySize = 16;
        const qint64 indexEnd =
                littleEndian<quint32>(head, 0x18) + entrySize * littleEndian<quint32>(head, 0x10);
        const QByteArray last = content.read(std::max<qint64>(0, indexEnd - entrySize), entrySize);
        const qint64 objectEnd =
                qint64(littleEndian<quint32>(view(last), 4)) + littleEndian<quint32>(view(last), 8);
        return indexEnd > 0 ? quint64(std::max(indexEnd, objectEnd)) : 0;
    }
    if (is(type, "application/x-kfx-ebook"))
        return KfxContainer::read(content).statedSize;
    return is(type, "audio/x-pn-audibleaudio") ? bigEndian<quint32>(head, 0) : 0;
}

Problem binaryDamage(SnifferContextPrivate &context, const MediaType &type)
{
    Content &content = *context.content();
    const Bytes head = content.head();
    switch (context.signature()) {
    case Signature::Zip:
    case Signature::Rar:
        return Problem::Corrupt; // It did not open as an archive.
    case Signature::Plain:
        return truncatedIf(statedSize(content, type) > quint64(content.size()));
    case Signature::Mobi:
    case Signature::Palm: {
        const MobiHeader header = MobiHeader::read(content);
        return header.isBroken ? Problem::Corrupt : truncatedIf(header.isCut);
    }
    case Signature::Djvu:
        return truncatedIf(isShorterThanChunk(content, bigEndian<quint32>(head, 8), -3));
    case Signature::Png:
        return truncatedIf(!has(content.tail(), "IEND")
                           && !content.readLast(Limits::Window).contains("IEND"));
    case Signature::Jpeg:
        return truncatedIf(isCutJpeg(content));
    case Signature::Gif:
        return truncatedIf(!trimmed(content.tail()).ends_with(';')
                           && !has(content.tail(), "\0;"sv));
    case Signature::Bmp:
        return truncatedIf(isCutBmp(content));
    case Signature::WebP:
        return truncatedIf(isShorterThanChunk(content, littleEndian<quint32>(head, 4), 1));
    case Signature::Wav:
    case Signature::Avi:
        return truncatedIf(isShorterThanChunk(content, littleEndian<quint32>(head, 4), 44));
    case Signature::Aiff:
        return truncatedIf(isShorterThanChunk(content, bigEndian<quint32>(head, 4), 8));
    case Signature::Asf:
        return truncatedIf(AsfHeader::read(content).isCut);
    case Signature::Id3:
        return truncatedIf(endOfId3Tags(content) >= content.size());
    case Signature::IsoMedia: {
        const IsoMedia &media = *context.isoMedia();
        return truncatedIf(media.isCut || (type.isAudio() && !media.hasMovie));
    }
    default:
        return Problem::None;
    }
}

void examineXml(TextView &text, Finding &finding)
{
    const Markup &markup = text.markup();
    if (markup.name.empty()) {
        finding.problem = markup.needsMore ? Problem::Truncated : Problem::Corrupt;
        return;
    }
    if (markup.isEmptyElement)
        return;
    const std::string endTag = "</" + std::string(markup.qualifiedName);
    for (const qint64 length : { Limits::Block, Limits::Window }) {
        const QByteArray bytes = text.end(length);
        const Bytes end = view(bytes);
        for (size_t at = end.rfind(endTag); at != npos && at > 0; at = end.rfind(endTag, at - 1)) {
            const Bytes rest = mid(end, skipSpace(end, at + endTag.size()));
            if (!rest.starts_with('>'))
                continue;
            const Bytes after = trimmed(rest.substr(1));
            if (!after.empty() && !after.starts_with("<!--") && !after.starts_with("<?"))
                finding.quirks |= Quirk::TrailingBytes;
            return;
        }
    }
    finding.problem = Problem::Truncated;
}

void examineText(TextView &text, Finding &finding)
{
    const JsonText *json = finding.type.isJson() ? text.json() : nullptr;
    if (text.isTooLarge())
        finding.problem = Problem::TooLarge;
    else if (json && json->state() != JsonText::State::Whole)
        finding.problem =
                json->state() == JsonText::State::Cut ? Problem::Truncated : Problem::Corrupt;
    else if (text.firstCharacter() == '<'
             && !is(finding.type, "text/html")) // Its end tags are optional.
        examineXml(text, finding);
    finding.quirks |= text.quirks();
}

void examineArchive(SnifferContextPrivate &context, Finding &finding)
{
    const ArchiveReader &archive = *context.archive();
    const Package *package = context.package();
    Problem ofEntry = package ? package->problem() : Problem::None;
    if (package && package->isMimetypeDamaged() && !finding.quirks.testFlag(Quirk::MimetypeDamaged))
        ofEntry = Problem::Corrupt;
    if (archive.problem() != Problem::None)
        finding.problem = archive.problem();
    else if (ofEntry == Problem::Corrupt
             || (ofEntry == Problem::TooLarge && !finding.type.isPublication()))
        finding.problem = ofEntry;
    finding.quirks |=
            finding.type.isPublication() ? archive.quirks() : archive.quirks() & Quirk::PartlyRead;
}

void examinePdf(SnifferContextPrivate &context, Finding &finding)
{
    const PdfTrailer &trailer = context.pdfTrailer();
    finding.problem = truncatedIf(trailer.isCut);
    finding.quirks.setFlag(Quirk::WrongLength, trailer.isShort && !trailer.isCut);
}

/// `z01` and `r00` are what ZIP and RAR call their volumes, and `001` is what splitters append.
bool isVolumeExtension(const QString &extension)
{
    return extension.size() == 3 && QStringView(u"zr0").contains(extension[0])
            && extension[1].isDigit() && extension[2].isDigit();
}

} // namespace

bool isVolumeByName(SnifferContextPrivate &context, const Finding &finding)
{
    if (std::ranges::none_of(context.extensions(), isVolumeExtension)
        || context.content()->isPartial())
        return false;
    if (finding.problem == Problem::Truncated || finding.problem == Problem::Corrupt)
        return true;
    return !finding && has(context.content()->head(), "\0"sv);
}

Reason examine(SnifferContextPrivate &context, Finding &finding)
{
    if (isPdf(context, finding.type)) {
        examinePdf(context, finding);
    } else if (context.archive()
               && (context.signature() != Signature::None || finding.type.isZip()
                   || context.archive()->kind() == ArchiveReader::Kind::Folder)) {
        examineArchive(context, finding);
    } else if (context.signature() != Signature::None) {
        finding.problem = binaryDamage(context, finding.type);
    } else if (context.text() && finding.source == Inspection::DecidedBy::Content
               && (finding.type.isJson() || isBuiltOn(finding.type, MediaType::xml()))) {
        examineText(*context.text(), finding);
    }

    // The start of something longer has no end to judge.
    if (context.content()->isPartial()) {
        finding.problem = Problem::None;
        finding.quirks |= Quirk::PartlyRead;
    }
    if (finding.problem != Problem::None)
        return {};
    const Damage end = zeroFilledEnd(context, finding.type);
    finding.problem = end.problem;
    return end.place;
}

} // namespace ReadiumMime
