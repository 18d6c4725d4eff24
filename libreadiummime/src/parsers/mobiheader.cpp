#include "parsers/mobiheader_p.h"

namespace ReadiumMime {
namespace {

constexpr qint64 recordList = 78;
constexpr qint64 recordInfoSize = 8;

} // namespace

std::vector<ByteSpan> palmRecords(Content &content, qint64 most)
{
    const qint64 count = bigEndian<quint16>(content.head(), 76);
    const qint64 wanted = std::min(count, most);
    const QByteArray list =
            content.read(recordList + (count - wanted) * recordInfoSize, wanted * recordInfoSize);
    std::vector<ByteSpan> records;
    for (qint64 at = 0; at + recordInfoSize <= list.size(); at += recordInfoSize) {
        const qint64 offset = bigEndian<quint32>(view(list), size_t(at));
        if (!records.empty())
            records.back().end = offset;
        records.push_back({ offset, content.size() });
    }
    return records;
}

MobiHeader MobiHeader::read(Content &content)
{
    constexpr qint64 needed = 40;

    const qint64 count = bigEndian<quint16>(content.head(), 76);
    const qint64 listEnd = recordList + count * recordInfoSize;
    const qint64 first = bigEndian<quint32>(content.head(), recordList);
    const qint64 last = bigEndian<quint32>(view(content.read(listEnd - recordInfoSize, 4)), 0);
    const QByteArray record = content.read(first, needed);

    MobiHeader header;
    header.isCut = listEnd > content.size() || (count > 0 && last > content.size());
    header.isBroken = !header.isCut && (count == 0 || first < listEnd || last < first);
    if (header.isBroken || first < listEnd)
        return header;
    const auto compression = bigEndian<quint16>(view(record), 0);
    const auto encryption = bigEndian<quint16>(view(record), 12);
    if (hasAt(content.head(), 60, "TEXtREAd")) {
        // Early Mobipocket books have PalmDOC's type. Where they have the scheme and a key, a
        // PalmDOC has a reading position, and then ends.
        constexpr qint64 keyEnd = 30;
        const qint64 second = bigEndian<quint32>(content.head(), recordList + recordInfoSize);
        header.isEncrypted = encryption == 1 && count > 1 && second - first >= keyEnd
                && mid(view(record), 16, keyEnd - 16).find_first_not_of('\0') != npos;
        return header;
    }
    if (!hasAt(content.head(), 60, "BOOKMOBI")) {
        // eReader has these two codes for its encrypted forms.
        header.isEncrypted =
                hasAt(content.head(), 64, "PPrs") && (compression == 260 || compression == 272);
        return header;
    }
    header.isEncrypted = encryption == 1 || encryption == 2;
    header.isKf8 = hasAt(view(record), 16, "MOBI") && bigEndian<quint32>(view(record), 36) == 8;
    if (constexpr quint16 uncompressed = 1; compression == uncompressed && count > 1) {
        const qint64 text = bigEndian<quint32>(content.head(), recordList + recordInfoSize);
        header.isPrintReplica = content.read(text, 4) == "%MOP";
    }
    return header;
}

} // namespace ReadiumMime
