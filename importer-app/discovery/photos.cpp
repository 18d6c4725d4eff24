#include "photos.h"

#include "trees/parts.h"
#include "trees/words.h"

#include <QtCore/QtEndian>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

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
        if (at + size > exif.size())
            return 0;
        const char *bytes = exif.data() + at;
        if (exif.front() == 'I')
            return size == 2 ? qFromLittleEndian<quint16>(bytes)
                             : qFromLittleEndian<quint32>(bytes);
        return size == 2 ? qFromBigEndian<quint16>(bytes) : qFromBigEndian<quint32>(bytes);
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

bool isFromCamera(const Item &picture, const CancelFlag *cancelled)
{
    constexpr qint64 head = 64 << 10;
    // A scanner leaves its name too, and what it scanned are pages.
    static const QRegularExpression scanner = namePattern(
            uR"(scan|epson|lide|plustek|opticbook|mustek|microtek|avision|czur|bookeye|zeutschel)"
            uR"(|xerox|brother|lexmark|(office|desk|laser)jet|\bfi-\d|\b(mg|mp|mx|ts)\d{3})"_s);
    const QString device = deviceOf(exifOf(startOfPart(picture.part, head, cancelled)));
    return !device.isEmpty() && !isFound(scanner, device);
}

bool isNamedAsPhoto(const Item *picture)
{
    // The names of the DCF standard's makers, of phones and messengers, and of screenshots.
    static const QRegularExpression photo = namePattern(
            uR"(^(?-i:_?(IMG[_P-]|DSC[_FN0]?|_?MG_|PXL_|GOPR|DJI_|SAM_|[CR]IMG|PICT|MVIMG_|P\d{3})\d{4}))"
            uR"(|^\D{0,12}(19|20)\d\d[-_.]?[01]\d[-_.]?[0-3]\d(\D{1,4})[0-2]?\d[-_.:]?[0-5]\d)"
            uR"(|^(screen ?shot|bildschirmfoto|capture d|captura de|снимок экрана|スクリーンショット)"
            uR"(|whatsapp image|ph?oto(?!\p{L})|foto(?!\p{L})|wallpaper|vlcsnap))"_s);
    return isFound(photo, lastNameOf(picture->name));
}

} // namespace

bool areNamedAsPhotos(const Items &pictures)
{
    return std::ranges::count_if(pictures, isNamedAsPhoto) * 2 > pictures.size();
}

bool arePhotos(const Items &pictures, const CancelFlag *cancelled)
{
    if (areNamedAsPhotos(pictures))
        return true;
    // The first few, since a solid archive gives the others only after those.
    const Items sample = pictures.mid(0, 3);
    const auto shots = std::ranges::count_if(
            sample, [cancelled](const Item *picture) { return isFromCamera(*picture, cancelled); });
    return shots * 2 > sample.size();
}

} // namespace Importer
