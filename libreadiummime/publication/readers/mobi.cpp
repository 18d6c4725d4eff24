// Mobipocket, KF8 and Print Replica: a Palm database whose first record has the MOBI and EXTH
// headers.

#include "cover.h"
#include "palmdatabase.h"
#include "readers.h"
#include "text/markuptext_p.h"
#include "values.h"

#include <ReadiumMime/Text>

#include <QtCore/QMap>

namespace ReadiumMime::Internal {
namespace {

enum class Exth : qint64 {
    Author = 100,
    Publisher = 101,
    Summary = 103,
    Isbn = 104,
    Subject = 105,
    Date = 106,
    Asin = 113,
    CoverOffset = 201,
    ThumbnailOffset = 202,
    UpdatedTitle = 503,
    Language = 524,
};

QMap<Exth, QByteArrayList> exthRecords(const QByteArray &header)
{
    QMap<Exth, QByteArrayList> records;
    qint64 at = 16 + bigEndianAt<quint32>(header, 20);
    if (header.mid(at, 4) != "EXTH")
        return records;
    const qint64 count = std::min<qint64>(bigEndianAt<quint32>(header, at + 8), 1000);
    at += 12;
    for (qint64 index = 0; index < count; ++index) {
        const qint64 length = bigEndianAt<quint32>(header, at + 4);
        if (length < 8 || at + length > header.size())
            break;
        records[Exth(bigEndianAt<quint32>(header, at))].append(header.mid(at + 8, length - 8));
        at += length;
    }
    return records;
}

} // namespace

Reading readMobi(const Source &source)
{
    const PalmDatabase database(source.path);
    const QByteArray header = database.record(0);
    if (header.mid(16, 4) != "MOBI")
        return {};
    const QMap<Exth, QByteArrayList> exth = exthRecords(header);
    const bool isUtf8 = bigEndianAt<quint32>(header, 28) == 65001;
    // Amazon's tools leave HTML's character references in these strings.
    const auto decode = [isUtf8](const QByteArray &bytes) {
        return withoutReferences(decodeText(bytes.left(8192), isUtf8 ? u"UTF-8" : u"windows-1252"));
    };
    const auto field = [&](Exth type) { return decode(exth.value(type).value(0)); };

    Description book = { .title = field(Exth::UpdatedTitle),
                         .language = field(Exth::Language),
                         .identifier = field(exth.contains(Exth::Isbn) ? Exth::Isbn : Exth::Asin),
                         .summary = field(Exth::Summary),
                         .publisher = field(Exth::Publisher),
                         .date = field(Exth::Date) };
    for (const QByteArray &author : exth.value(Exth::Author))
        book.authors.append(decode(author));
    for (const QByteArray &subject : exth.value(Exth::Subject))
        book.tags.append(decode(subject));
    const Description older = {
        .title = decode(
                header.mid(bigEndianAt<quint32>(header, 84), bigEndianAt<quint32>(header, 88))),
        .language = languageOfLocale(bigEndianAt<quint32>(header, 92) & 0xff),
    };

    const auto drawCover = [database, exth, first = bigEndianAt<quint32>(header, 108)] {
        QImage cover;
        for (const Exth type : { Exth::CoverOffset, Exth::ThumbnailOffset }) {
            if (cover.isNull() && exth.contains(type))
                cover = decodeCover(
                        database.record(first + bigEndianAt<quint32>(exth[type].first(), 0)));
        }
        return cover;
    };
    return { { { book, older } }, drawCover };
}

} // namespace ReadiumMime::Internal
