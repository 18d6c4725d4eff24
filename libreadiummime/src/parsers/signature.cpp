#include "parsers/signature_p.h"

#include <numeric>

namespace ReadiumMime {
namespace {

struct Magic
{
    Signature signature;
    Bytes start;
    /// For a start so short that other content may have it by chance.
    bool (*confirm)(Bytes head) = nullptr;
};

bool hasBmpHeader(Bytes head)
{
    const auto size = littleEndian<quint32>(head, 14);
    return std::ranges::count(std::array{ 12U, 16U, 40U, 52U, 56U, 64U, 108U, 124U }, size) > 0;
}

bool hasFontTables(Bytes head)
{
    const auto count = bigEndian<quint16>(head, 4);
    const Bytes firstTag = mid(head, 12, 4);
    return count > 0 && count < 128 && firstTag.size() == 4
            && std::ranges::all_of(firstTag, [](char c) { return c >= ' ' && c <= 'z'; });
}

constexpr auto magics = std::to_array<Magic>({
        { Signature::Zip, "PK\x03\x04" },
        { Signature::Zip, "PK\x05\x06" },
        { Signature::Zip, "PK\x07\x08" },
        { Signature::Zip, "PK00PK" },
        { Signature::Pdf, "%PDF-" },
        { Signature::Rar, "Rar!\x1a\x07" },
        { Signature::SevenZip, "7z\xbc\xaf\x27\x1c" },
        { Signature::Gzip, "\x1f\x8b\x08" },
        { Signature::Bzip2, "BZh",
          [](Bytes head) { return hasAt(head, 4, "1AY&SY") || hasAt(head, 4, "\x17rE8P"); } },
        { Signature::Xz, "\xfd\x37zXZ\0"sv },
        { Signature::Zstd, "\x28\xb5\x2f\xfd" },
        { Signature::Djvu, "AT&TFORM",
          [](Bytes head) { return hasAt(head, 12, "DJVU") || hasAt(head, 12, "DJVM"); } },
        { Signature::Rtf, "{\\rtf" },
        { Signature::Jpeg, "\xff\xd8\xff" },
        { Signature::Png, "\x89PNG\r\n\x1a\n" },
        { Signature::Gif, "GIF87a" },
        { Signature::Gif, "GIF89a" },
        { Signature::Bmp, "BM", hasBmpHeader },
        { Signature::Jxl, "\xff\x0a" },
        { Signature::Jxl, "\0\0\0\x0cJXL \r\n\x87\n"sv },
        { Signature::Tiff, "II*\0"sv },
        { Signature::Tiff, "MM\0*"sv },
        { Signature::Tiff, "II+\0"sv },
        { Signature::Tiff, "MM\0+"sv },
        { Signature::WebP, "RIFF", [](Bytes head) { return hasAt(head, 8, "WEBP"); } },
        { Signature::Avi, "RIFF", [](Bytes head) { return hasAt(head, 8, "AVI "); } },
        { Signature::Wav, "RIFF", [](Bytes head) { return hasAt(head, 8, "WAVE"); } },
        { Signature::Wav, "RF64", [](Bytes head) { return hasAt(head, 8, "WAVE"); } },
        { Signature::Aiff, "FORM",
          [](Bytes head) { return hasAt(head, 8, "AIFF") || hasAt(head, 8, "AIFC"); } },
        { Signature::Flac, "fLaC", [](Bytes head) { return (byteAt(head, 4) & 0x7fU) < 7; } },
        { Signature::Id3, "ID3", [](Bytes head) { return byteAt(head, 3) - 2U <= 2; } },
        { Signature::Ogg, "OggS\0"sv },
        { Signature::Matroska, "\x1a\x45\xdf\xa3" },
        { Signature::Otf, "OTTO", hasFontTables },
        { Signature::Ttf, "\0\1\0\0"sv, hasFontTables },
        { Signature::Woff, "wOFF" },
        { Signature::Woff2, "wOF2" },
});

/// The oldest tars have no magic, but every header has an octal checksum.
bool hasTarHeader(Bytes head)
{
    constexpr size_t headerSize = 512;
    const Bytes field = mid(head, 148, 8);
    if (head.size() < headerSize || (field.back() != ' ' && field.back() != '\0'))
        return false;
    unsigned declared = 0;
    for (const char digit : trimmed(field)) {
        if (digit < '0' || digit > '7')
            return false;
        declared = declared * 8 + unsigned(digit - '0');
    }
    const auto sum = [](Bytes bytes) {
        return std::accumulate(bytes.begin(), bytes.end(), 0U,
                               [](unsigned total, char c) { return total + quint8(c); });
    };
    return declared > 0 && declared == sum(head.substr(0, headerSize)) - sum(field) + 8 * ' ';
}

} // namespace

Signature signatureOf(Bytes head)
{
    if (head.empty())
        return Signature::None;
    // These two start with a name, which can look like any magic.
    if (hasAt(head, 60, "BOOKMOBI") && has(mid(head, 0, 60), "\0"sv) && !head.starts_with("PK\x03"))
        return Signature::Mobi;
    if (hasTarHeader(head))
        return Signature::Tar;
    for (const Magic &magic : magics) {
        if (magic.start.front() == head.front() && head.starts_with(magic.start)
            && (!magic.confirm || magic.confirm(head))) {
            return magic.signature;
        }
    }
    return head.front() == '\0' && hasAt(head, 4, "ftyp") ? Signature::IsoMedia : Signature::None;
}

ArchiveReaderPtr openArchive(const ContentPtr &content, Signature signature)
{
    switch (signature) {
    case Signature::Zip:
        return openZip(content);
    case Signature::Rar:
        return openRar(content);
    case Signature::SevenZip:
        return openStreamedArchive(content, ArchiveReader::Kind::SevenZip);
    case Signature::Tar:
    case Signature::Gzip:
    case Signature::Bzip2:
    case Signature::Xz:
    case Signature::Zstd:
        return openStreamedArchive(content, ArchiveReader::Kind::Tar);
    case Signature::None:
        if (const QString folder = content->folderPath(); !folder.isEmpty())
            return openFolder(folder);
        // A ZIP may follow other bytes, and its headers always hold a NUL. Plain text has none.
        return has(content->head(), "\0"sv) ? openZip(content) : nullptr;
    default:
        return nullptr;
    }
}

} // namespace ReadiumMime
