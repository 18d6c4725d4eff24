#include "parsers/signature_p.h"

#include "mediatype/knowntypes_p.h"

#include <numeric>
#include <span>

namespace ReadiumMime {
namespace {

struct MagicPattern
{
    Bytes bytes;
    const TypeRow *row = nullptr;
};

template<typename Visit>
constexpr void forEachMagicPattern(Visit visit)
{
    for (const TypeRow &row : typeTable) {
        for (Bytes rest = row.magic.patterns; !rest.empty();) {
            const Bytes pattern = rest.substr(0, rest.find('|'));
            visit(MagicPattern{ pattern, &row });
            rest = mid(rest, pattern.size() + 1);
        }
    }
}

/// The table's patterns that lie at the very start, or those that lie further on.
template<bool AtStart>
consteval auto magicPatterns()
{
    constexpr size_t count = [] {
        size_t total = 0;
        forEachMagicPattern([&total](MagicPattern pattern) {
            total += (pattern.row->magic.offset == 0) == AtStart ? 1 : 0;
        });
        return total;
    }();
    std::array<MagicPattern, count> patterns;
    size_t next = 0;
    forEachMagicPattern([&](MagicPattern pattern) {
        if ((pattern.row->magic.offset == 0) == AtStart)
            patterns.at(next++) = pattern;
    });
    return patterns;
}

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

/// What other content has by chance is not enough.
bool confirmsMagic(Signature signature, Bytes head)
{
    switch (signature) {
    case Signature::Plain:
    case Signature::Adif: // Prose may start with the same letters.
        return std::ranges::any_of(head, [](char c) { return quint8(c) < '\t'; });
    case Signature::Mobi:
    case Signature::Palm: // The name of the database ends in a NUL.
        return has(mid(head, 0, 60), "\0"sv) && !head.starts_with("PK\x03");
    case Signature::Bmp:
        return hasBmpHeader(head);
    case Signature::Flac:
        return (byteAt(head, 4) & 0x7fU) < 7;
    case Signature::Otf:
    case Signature::Ttf:
        return hasFontTables(head);
    default:
        return true;
    }
}

const TypeRow *firstMatch(std::span<const MagicPattern> patterns, Bytes head)
{
    for (const MagicPattern &pattern : patterns) {
        const Bytes bytes = mid(head, pattern.row->magic.offset, pattern.bytes.size());
        if (std::ranges::equal(pattern.bytes, bytes,
                               [](char wanted, char c) { return wanted == c || wanted == '.'; })
            && confirmsMagic(pattern.row->magic.signature, head)) {
            return pattern.row;
        }
    }
    return nullptr;
}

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

/// A PDF may have a ZIP attached, and a ZIP may store a PDF: the outer one starts first.
bool isPdfAheadOfZip(Bytes head)
{
    const size_t header = findPdfHeader(head);
    return header != npos && !has(head.substr(0, header), "PK\x03");
}

} // namespace

const TypeRow *rowByMagic(Bytes head)
{
    static constexpr auto atStart = magicPatterns<true>();
    static constexpr auto furtherOn = magicPatterns<false>();
    // A Palm database and a tar start with a name, which can look like any magic.
    if (const TypeRow *row = firstMatch(furtherOn, head))
        return row;
    if (hasTarHeader(head))
        return &typeTable[TypeId("application/x-tar").index];
    return firstMatch(atStart, head);
}

Signature signatureOf(Bytes head)
{
    const TypeRow *row = rowByMagic(head);
    return row ? row->magic.signature : Signature::None;
}

size_t findPdfHeader(Bytes head)
{
    constexpr size_t reach = 1024;
    const size_t at = mid(head, 0, reach + 5).find("%PDF-");
    const Bytes version = at == npos ? Bytes() : head.substr(at + 5);
    const Bytes rest = mid(version, version.find_first_not_of("0123456789. \t"));
    return isDigit(char(byteAt(version, 0))) && rest.find_first_of("\r\n%") == 0 ? at : npos;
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
        return has(content->head(), "\0"sv) && !isPdfAheadOfZip(content->head()) ? openZip(content)
                                                                                 : nullptr;
    default:
        return nullptr;
    }
}

EntryStreamPtr openCompressedStream(const ContentPtr &content, Signature signature)
{
    if (signature == Signature::Gzip)
        return inflatedStream(content, 0, ArchiveReader::everything, Wrapping::Gzip);
    if (signature == Signature::Bzip2 || signature == Signature::Xz || signature == Signature::Zstd)
        return decompressedStream(content);
    return nullptr;
}

} // namespace ReadiumMime
