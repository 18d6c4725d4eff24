#include "pictures.h"

#include "content/bytes_p.h"
#include "parsers/jpegsegment_p.h"
#include "trees/names.h"
#include "trees/parts.h"

using namespace Qt::StringLiterals;
using ReadiumMime::bigEndianAt;
using ReadiumMime::littleEndianAt;

namespace Importer {
namespace {

constexpr qint64 longestHeader = 256 << 10;

/// The TIFF structure that holds the Exif data of a JPEG, a PNG, a WebP or a TIFF.
QByteArrayView exifOf(QByteArrayView start)
{
    const auto isTiff = [](QByteArrayView bytes) {
        return bytes.startsWith({ "II*\0", 4 }) || bytes.startsWith({ "MM\0*", 4 });
    };
    if (isTiff(start))
        return start;
    for (const auto &[mark, length] : { std::pair{ "Exif", 6 }, { "eXIf", 4 }, { "EXIF", 8 } }) {
        const qsizetype at = start.indexOf(QByteArrayView(mark));
        if (at >= 0 && at + length < start.size() && isTiff(start.sliced(at + length)))
            return start.sliced(at + length);
    }
    return {};
}

/// The tags Make and Model of the first directory.
QString deviceOf(QByteArrayView exif)
{
    constexpr qint64 make = 0x10f;
    constexpr qint64 model = 0x110;
    constexpr qint64 fieldSize = 12;
    const auto number = [exif](qint64 at, qint64 size) -> qint64 {
        if (exif.startsWith('I'))
            return size == 2 ? littleEndianAt<quint16>(exif, at)
                             : littleEndianAt<quint32>(exif, at);
        return size == 2 ? bigEndianAt<quint16>(exif, at) : bigEndianAt<quint32>(exif, at);
    };
    QString device;
    const qint64 directory = number(4, 4);
    for (qint64 index = 0; index < number(directory, 2); ++index) {
        const qint64 field = directory + 2 + index * fieldSize;
        const qint64 length = std::min<qint64>(number(field + 4, 4), 100);
        const qint64 at = length <= 4 ? field + 8 : number(field + 8, 4);
        if ((number(field, 2) == make || number(field, 2) == model) && at + length <= exif.size())
            device += QString::fromLatin1(exif.sliced(at, length)).replace(QChar::Null, u' ');
    }
    return device.trimmed();
}

QSize sizeOfJpeg(QByteArrayView start)
{
    using ReadiumMime::JpegSegment;
    for (const auto frame :
         { JpegSegment::Baseline, JpegSegment::ExtendedSequential, JpegSegment::Progressive }) {
        if (const auto header = JpegSegment::find(ReadiumMime::view(start), frame); !header.empty())
            return { ReadiumMime::bigEndian<quint16>(header, 3),
                     ReadiumMime::bigEndian<quint16>(header, 1) };
    }
    return {};
}

QSize sizeOfWebP(QByteArrayView start)
{
    const auto bits = [start](qint64 at, int skipped, int count) {
        return int((littleEndianAt<quint32>(start, at) >> skipped) & ((1U << count) - 1));
    };
    if (start.sliced(12).startsWith("VP8X"))
        return { bits(24, 0, 24) + 1, bits(27, 0, 24) + 1 };
    if (start.sliced(12).startsWith("VP8L"))
        return { bits(21, 0, 14) + 1, bits(21, 14, 14) + 1 };
    return { bits(26, 0, 14), bits(28, 0, 14) };
}

/// From the header, since nothing is decoded outside the worker. Invalid for a rare format.
QSize sizeOfPicture(QByteArrayView start)
{
    if (start.size() < 32)
        return {};
    // A bitmap that is stored from the top has a negative height.
    const auto size = [](qint64 width, qint64 height) {
        return QSize(int(width), int(std::abs(height)));
    };
    if (start.startsWith("\x89PNG"))
        return size(bigEndianAt<qint32>(start, 16), bigEndianAt<qint32>(start, 20));
    if (start.startsWith("GIF8"))
        return size(littleEndianAt<quint16>(start, 6), littleEndianAt<quint16>(start, 8));
    if (start.startsWith("BM"))
        return size(littleEndianAt<qint32>(start, 18), littleEndianAt<qint32>(start, 22));
    if (start.startsWith("RIFF"))
        return sizeOfWebP(start);
    return start.startsWith("\xff\xd8") ? sizeOfJpeg(start) : QSize();
}

bool isFromCamera(QByteArrayView start)
{
    // A scanner leaves its name too, and what it scanned are pages.
    static const CaselessPattern scanner(
            uR"(scan|epson|lide|plustek|opticbook|mustek|microtek|avision|czur|bookeye|zeutschel)"
            uR"(|xerox|brother|lexmark|(office|desk|laser)jet|\bfi-\d|\b(mg|mp|mx|ts)\d{3})"_s);
    const QString device = deviceOf(exifOf(start));
    return !device.isEmpty() && !isFound(scanner, device);
}

bool isNamedAsPhoto(const BookPart &picture)
{
    // The names of the DCF standard's makers, of phones and messengers, and of screenshots.
    static const CaselessPattern photo(
            uR"(^(?-i:_?(IMG[_P-]|DSC[_FN0]?|_?MG_|PXL_|GOPR|DJI_|SAM_|[CR]IMG|PICT|MVIMG_|P\d{3})\d{4}))"
            uR"(|^\D{0,12}(19|20)\d\d[-_.]?[01]\d[-_.]?[0-3]\d(\D{1,4})[0-2]?\d[-_.:]?[0-5]\d)"
            uR"(|^(screen ?shot|bildschirmfoto|capture d|captura de|снимок экрана|スクリーンショット)"
            uR"(|whatsapp image|ph?oto(?!\p{L})|foto(?!\p{L})|wallpaper|vlcsnap))"_s);
    return isFound(photo, lastNameOf(wholeNameOf(picture)));
}

} // namespace

PictureHeader headerOfPicture(QByteArrayView bytes)
{
    const QByteArrayView start = bytes.first(std::min<qsizetype>(bytes.size(), longestHeader));
    return { sizeOfPicture(start), isFromCamera(start) };
}

PictureFacts pictureFactsOf(const QList<BookPart> &pictures, const CancelFlag *cancelled)
{
    // The first few, since a solid archive may give the others only after those. A cover and a
    // spread may be among them.
    const QList<BookPart> sample = pictures.mid(0, 5);
    QList<QSize> sizes;
    qsizetype shots = 0;
    for (const BookPart &picture : sample) {
        const PictureHeader header = picture.header
                ? *picture.header
                : headerOfPicture(startOfPart(picture, longestHeader, cancelled));
        shots += header.isFromCamera ? 1 : 0;
        if (!header.size.isEmpty())
            sizes.append(header.size);
    }
    std::ranges::sort(sizes, {}, &QSize::width);
    return { .size = sizes.value(sizes.size() / 2),
             .arePhotos = shots * 2 > sample.size()
                     || std::ranges::count_if(pictures, isNamedAsPhoto) * 2 > pictures.size() };
}

} // namespace Importer
