#include "readers.h"

#include "cover.h"
#include "package.h"

#include <QtCore/QBuffer>
#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

using Reader = Reading (*)(const Source &source);

Reader readerFor(const MediaType &type)
{
    static const QHash<MediaType, Reader> readers = {
        { MediaType::epub(), readEpub },
        { MediaType::ibooks(), readEpub },
        { MediaType::pdf(), readPdf },
        { MediaType::mobi(), readMobi },
        { MediaType::kf8(), readMobi },
        { MediaType::fb2(), readFictionBook },
        { MediaType::fb2Zip(), readFictionBook },
        { MediaType::cbz(), readComic },
        { MediaType::cbr(), readComic },
        { MediaType::cb7(), readComic },
        { MediaType::cbt(), readComic },
        { MediaType::zab(), readZippedAudio },
        { MediaType::readiumWebPub(), readWebPub },
        { MediaType::readiumWebPubManifest(), readWebPub },
        { MediaType::readiumAudiobook(), readWebPub },
        { MediaType::readiumAudiobookManifest(), readWebPub },
        { MediaType::divina(), readWebPub },
        { MediaType::divinaManifest(), readWebPub },
        { MediaType::lcpProtectedAudiobook(), readWebPub },
        { MediaType::lcpProtectedPdf(), readWebPub },
        { MediaType::lpf(), readW3cPublication },
        { MediaType::w3cWpubManifest(), readW3cPublication },
    };
    return type.isAudio() ? readAudio : readers.value(type);
}

QString oneLine(const QString &text)
{
    constexpr qsizetype longest = 500;
    // Through UTF-8, which drops the half of a surrogate pair that the cut may leave.
    QString line = QString::fromUtf8(text.trimmed().left(longest).toUtf8());
    for (QChar &c : line) {
        const bool overridesDirection = c.unicode() >= 0x202a && c.unicode() <= 0x202e;
        if (c.category() == QChar::Other_Control || c == QChar::ByteOrderMark || overridesDirection)
            c = u' ';
    }
    return line.simplified();
}

/// What programs write where the author of a file wrote nothing.
bool isPlaceholder(const QString &text)
{
    static const QStringList placeholders = { u"unknown"_s,           u"unknown author"_s,
                                              u"unknown artist"_s,    u"untitled"_s,
                                              u"untitled document"_s, u"(anonymous)"_s };
    return text.isEmpty() || placeholders.contains(text, Qt::CaseInsensitive);
}

Thumbnail encoded(const QImage &image)
{
    constexpr int quality = 85;
    QBuffer buffer;
    return { !image.isNull() && image.save(&buffer, "jpeg", quality) ? buffer.data()
                                                                     : QByteArray() };
}

} // namespace

QString titleFromFileName(const QString &fileName)
{
    static const QRegularExpression extension(
            uR"((?<=.)(\.(fb2|kepub|epub|tar))?\.(?=\d*[a-z])[a-z\d]{1,9}$)"_s,
            QRegularExpression::CaseInsensitiveOption);
    return oneLine(QString(fileName).remove(extension));
}

QStringList splitNames(const QString &names, QStringView separators)
{
    QString list = names;
    for (const QChar separator : separators)
        list.replace(separator, u';');
    return list.replace(" & "_L1, ";"_L1).split(u';', Qt::SkipEmptyParts);
}

BookMetadata describeBook(const BookRequest &request, const CancelFlag *)
{
    constexpr qsizetype mostAuthors = 50;
    const Reader reader = readerFor(request.type);
    const Reading reading = reader
            ? reader({ request.path, request.type, request.cover == Cover::Read })
            : Reading();
    BookMetadata book = { reading, encoded(reading.cover) };

    book.authors = book.authors.mid(0, mostAuthors);
    for (QString &author : book.authors)
        author = oneLine(author);
    book.authors.removeIf(isPlaceholder);
    book.authors.removeDuplicates();
    for (QString *text : { &book.title, &book.language, &book.identifier, &book.series })
        *text = oneLine(*text);
    if (isPlaceholder(book.title))
        book.title = titleFromFileName(request.fileName);
    if (book.series.isEmpty() || (book.seriesIndex && !qIsFinite(*book.seriesIndex)))
        book.seriesIndex.reset();
    return book;
}

Track readTrack(const QString &path, const MediaType &type, const CancelFlag *, Cover cover)
{
    const Reading tags = readAudio({ path, type, cover == Cover::Read });
    return { .title = oneLine(tags.title),
             .album = oneLine(tags.series),
             .artists = tags.authors,
             .number = int(std::clamp(tags.seriesIndex.value_or(0), 0.0, 1e6)),
             .language = tags.language,
             .picture = encoded(tags.cover).jpeg };
}

Thumbnail decodePicture(const QString &path, const CancelFlag *cancelled)
{
    return decodePicture(readDocument(path), cancelled);
}

Thumbnail decodePicture(const QByteArray &bytes, const CancelFlag *)
{
    return encoded(decodeCover(bytes));
}

std::optional<double> toNumber(QStringView text)
{
    bool isNumber = false;
    const double number = text.trimmed().toDouble(&isNumber);
    return isNumber ? std::optional(number) : std::nullopt;
}

} // namespace Importer
