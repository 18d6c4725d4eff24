#include "archives.h"

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

namespace Samples {
namespace {

QByteArray deflated(QByteArray bytes, int windowBits)
{
    z_stream stream = {};
    deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, windowBits, 8, Z_DEFAULT_STRATEGY);
    QByteArray packed(qsizetype(deflateBound(&stream, uLong(bytes.size()))), 0);
    stream.next_in = reinterpret_cast<Bytef *>(bytes.data());
    stream.avail_in = uInt(bytes.size());
    stream.next_out = reinterpret_cast<Bytef *>(packed.data());
    stream.avail_out = uInt(packed.size());
    deflate(&stream, Z_FINISH);
    packed.resize(qsizetype(stream.total_out));
    deflateEnd(&stream);
    return packed;
}

/// APPNOTE 4.3. The last entry is followed by \a gap bytes that are left out, and count as its
/// data.
std::pair<QByteArray, QByteArray> zipEnds(const Parts &parts, const ZipStyle &style, qint64 gap)
{
    QByteArray body;
    QByteArray directory;
    for (const Part &part : parts) {
        const qint64 hole = &part == &parts.last() ? gap : 0;
        const QByteArray data = part.isDeflated ? deflated(part.data, -MAX_WBITS) : part.data;
        const qint64 size = part.declaredSize >= 0 ? part.declaredSize : part.data.size() + hole;
        const QByteArray wide = le<8>(size) + le<8>(data.size() + hole);
        const QByteArray sizes = le<4>(crc(part.data))
                + (style.zip64 ? le<8>(~0ULL) : le<4>(data.size() + hole) + le<4>(size));
        const QByteArray common = le<2>(style.zip64 ? 45 : 20)
                + le<2>((style.descriptors ? 8 : 0) | (part.isEncrypted ? 1 : 0))
                + le<2>(part.isDeflated ? 8 : 0) + le<4>(0x50210000);
        const QByteArray localExtra =
                (style.zip64 ? le<2>(1) + le<2>(16) + wide : QByteArray()) + part.extraField;
        const QByteArray extra =
                (style.zip64 ? le<2>(1) + le<2>(24) + wide + le<8>(body.size()) : QByteArray())
                + part.extraField;

        directory += "PK\1\2" + le<2>(20) + common + sizes + le<2>(part.name.size())
                + le<2>(extra.size()) + zeros(10) + le<4>(style.zip64 ? ~0U : body.size())
                + part.name + extra;
        body += "PK\3\4" + common + (style.descriptors ? zeros(12) : sizes)
                + le<2>(part.name.size()) + le<2>(localExtra.size()) + part.name + localExtra
                + data;
        if (style.descriptors)
            body += "PK\7\x08" + sizes;
    }
    const qint64 start = body.size() + gap;
    QByteArray end;
    if (style.zip64) {
        end = "PK\6\6" + le<8>(44) + le<2>(45) + le<2>(45) + zeros(8) + le<8>(parts.size())
                + le<8>(parts.size()) + le<8>(directory.size()) + le<8>(start) + "PK\6\7" + zeros(4)
                + le<8>(start + directory.size()) + le<4>(1);
    }
    end += "PK\5\6" + zeros(4)
            + (style.zip64 ? QByteArray(12, '\xff')
                           : le<2>(parts.size()) + le<2>(parts.size()) + le<4>(directory.size())
                               + le<4>(start))
            + le<2>(style.comment.size()) + style.comment;
    return { body, directory + end };
}

QByteArray rarNumber(quint64 number)
{
    QByteArray bytes;
    for (; number >= 0x80; number >>= 7)
        bytes += char(number | 0x80);
    return bytes + char(number);
}

QByteArray throughLibarchive(const Parts &parts, int format)
{
    QByteArray bytes;
    archive *writer = archive_write_new();
    archive_write_set_format(writer, format);
    if (format == ARCHIVE_FORMAT_7ZIP)
        archive_write_set_options(writer, "compression-level=1");
#ifdef Q_OS_WIN
    else
        archive_write_set_options(writer, "hdrcharset=ISO-8859-1");
#endif
    archive_write_set_bytes_in_last_block(writer, 1);
    const auto append = [](archive *, void *target, const void *data, size_t size) {
        static_cast<QByteArray *>(target)->append(static_cast<const char *>(data), qsizetype(size));
        return la_ssize_t(size);
    };
    archive_write_open(writer, &bytes, nullptr, append, nullptr);
    for (const Part &part : parts) {
        archive_entry *entry = archive_entry_new();
#ifdef Q_OS_WIN
        // The tar writer refuses letters beyond the code page, so it gets one for each byte.
        const QString name = format == ARCHIVE_FORMAT_7ZIP ? QString::fromUtf8(part.name)
                                                           : QString::fromLatin1(part.name);
        archive_entry_copy_pathname_w(entry, name.toStdWString().c_str());
#else
        archive_entry_set_pathname(entry, part.name.constData());
#endif
        archive_entry_set_size(entry, part.data.size());
        archive_entry_set_mode(entry, AE_IFREG | 0644);
        archive_write_header(writer, entry);
        archive_write_data(writer, part.data.constData(), size_t(part.data.size()));
        archive_entry_free(entry);
    }
    archive_write_free(writer);
    return bytes;
}

} // namespace

quint32 crc(const QByteArray &bytes)
{
    return quint32(
            crc32(0, reinterpret_cast<const Bytef *>(bytes.constData()), uInt(bytes.size())));
}

QByteArray zip(const Parts &parts, const ZipStyle &style)
{
    const auto [body, end] = zipEnds(parts, style, 0);
    return body + end;
}

std::pair<QByteArray, QByteArray> hugeZip(const Parts &parts, const QByteArray &name, qint64 gap)
{
    return zipEnds(with(parts, { name, {} }), { .zip64 = true }, gap);
}

QByteArray rar4(const Parts &parts)
{
    const auto block = [](char type, int flags, const QByteArray &fields) {
        const QByteArray header = type + le<2>(flags) + le<2>(fields.size() + 7) + fields;
        return le<2>(crc(header)) + header;
    };
    QByteArray bytes = "Rar!\x1a\7" + zeros(1) + block(0x73, 0, zeros(6));
    for (const Part &part : parts) {
        bytes += block(0x74, part.isEncrypted ? 0x8004 : 0x8000,
                       le<4>(part.data.size()) + le<4>(part.data.size()) + '\3'
                               + le<4>(crc(part.data)) + le<4>(0x50210000) + "\x14\x30"
                               + le<2>(part.name.size()) + le<4>(0100644) + part.name)
                + part.data;
    }
    return bytes + block(0x7b, 0x4000, {});
}

QByteArray rar5(const Parts &parts)
{
    const auto block = [](const QByteArray &fields) {
        const QByteArray header = rarNumber(fields.size()) + fields;
        return le<4>(crc(header)) + header;
    };
    QByteArray bytes = "Rar!\x1a\7\1" + zeros(1) + block('\1' + zeros(2));
    for (const Part &part : parts) {
        const QByteArray size = rarNumber(part.data.size());
        bytes += block("\2\2" + size + '\4' + size + rarNumber(0100644) + le<4>(crc(part.data))
                       + zeros(1) + '\1' + rarNumber(part.name.size()) + part.name)
                + part.data;
    }
    return bytes + block('\5' + zeros(2));
}

QByteArray sevenZip(const Parts &parts)
{
    return throughLibarchive(parts, ARCHIVE_FORMAT_7ZIP);
}

QByteArray tar(const Parts &parts)
{
    return throughLibarchive(parts, ARCHIVE_FORMAT_TAR_USTAR);
}

QByteArray gzip(const QByteArray &bytes)
{
    return deflated(bytes, MAX_WBITS + 16);
}

Parts with(Parts parts, const Part &part)
{
    const auto found = std::ranges::find(parts, part.name, &Part::name);
    if (found == parts.end())
        parts.append(part);
    else
        *found = part;
    return parts;
}

Parts without(Parts parts, const QByteArray &name)
{
    parts.removeIf([&name](const Part &part) { return part.name == name; });
    return parts;
}

Parts prefixed(Parts parts, const QByteArray &prefix)
{
    for (Part &part : parts)
        part.name.prepend(prefix);
    return parts;
}

} // namespace Samples
