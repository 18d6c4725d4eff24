// Mobipocket and KF8: a Palm database whose first record has the MOBI and EXTH headers.

#include "cover.h"
#include "readers.h"
#include "xmltree.h"

#include <ReadiumMime/Text>

#include <QtCore/QFile>
#include <QtCore/QtEndian>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

template<typename Number>
qint64 numberAt(const QByteArray &bytes, qint64 offset)
{
    const bool isInside = offset >= 0 && offset + qint64(sizeof(Number)) <= bytes.size();
    return isInside ? qFromBigEndian<Number>(bytes.constData() + offset) : 0;
}

QByteArray bytesAt(QFile &file, qint64 offset, qint64 length)
{
    constexpr qint64 largestRecord = qint64(16) << 20;
    length = std::min({ length, largestRecord, file.size() - offset });
    return length > 0 && file.seek(offset) ? file.read(length) : QByteArray();
}

QByteArray palmRecord(QFile &file, qint64 index)
{
    const qint64 count = numberAt<quint16>(bytesAt(file, 76, 2), 0);
    if (index >= count)
        return {};
    const QByteArray entries = bytesAt(file, 78 + 8 * index, 16);
    const qint64 start = numberAt<quint32>(entries, 0);
    const qint64 end = index + 1 < count ? numberAt<quint32>(entries, 8) : file.size();
    return bytesAt(file, start, end - start);
}

enum ExthType : qint64 {
    Author = 100,
    Isbn = 104,
    Asin = 113,
    CoverOffset = 201,
    ThumbnailOffset = 202,
    UpdatedTitle = 503,
    Language = 524,
};

QHash<qint64, QByteArrayList> exthRecords(const QByteArray &header)
{
    QHash<qint64, QByteArrayList> records;
    qint64 at = 16 + numberAt<quint32>(header, 20);
    if (header.mid(at, 4) != "EXTH")
        return records;
    const qint64 count = std::min<qint64>(numberAt<quint32>(header, at + 8), 1000);
    at += 12;
    for (qint64 index = 0; index < count; ++index) {
        const qint64 length = numberAt<quint32>(header, at + 4);
        if (length < 8 || at + length > header.size())
            break;
        records[numberAt<quint32>(header, at)].append(header.mid(at + 8, length - 8));
        at += length;
    }
    return records;
}

/// Amazon's tools leave HTML's character references in these strings.
QString unescaped(QString text)
{
    if (!text.contains(u'&'))
        return text;
    return XmlTree("<a>"_L1 + text.replace(u'<', "&lt;"_L1) + "</a>"_L1).first(u"a").text;
}

} // namespace

Reading readMobi(const Source &source)
{
    Reading book;
    QFile file(source.path);
    const QByteArray header = file.open(QIODevice::ReadOnly) ? palmRecord(file, 0) : QByteArray();
    if (header.mid(16, 4) != "MOBI")
        return book;
    const bool isUtf8 = numberAt<quint32>(header, 28) == 65001;
    const auto decode = [isUtf8](const QByteArray &bytes) {
        return unescaped(
                ReadiumMime::decodeText(bytes.left(4096), isUtf8 ? u"UTF-8" : u"windows-1252"));
    };
    const QHash<qint64, QByteArrayList> exth = exthRecords(header);

    book.title = decode(exth.value(UpdatedTitle)
                                .value(0,
                                       header.mid(numberAt<quint32>(header, 84),
                                                  numberAt<quint32>(header, 88))));
    for (const QByteArray &author : exth.value(Author))
        book.authors += splitNames(decode(author));
    book.language = decode(exth.value(Language).value(0));
    book.identifier = decode(exth.value(Isbn).value(0, exth.value(Asin).value(0)));

    const qint64 firstImage = numberAt<quint32>(header, 108);
    for (const ExthType type : { CoverOffset, ThumbnailOffset }) {
        if (source.wantsCover && book.cover.isNull() && exth.contains(type))
            book.cover = decodeCover(
                    palmRecord(file, firstImage + numberAt<quint32>(exth[type].first(), 0)));
    }
    return book;
}

} // namespace Importer
