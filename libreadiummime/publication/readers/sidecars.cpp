#include "sidecars.h"

#include "comicdocuments.h"
#include "loosejson.h"
#include "metadata/encodings.h"
#include "metadata/junktitles.h"
#include "metadata/wordlist.h"
#include "packagedocument.h"
#include "values.h"

#include <ReadiumMime/Text>

#include <QtCore/QUrl>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// The start of a text file, with one kind of line end.
QString startOfText(const QByteArray &bytes, qsizetype longest = 64 << 10)
{
    QString text = decodeText(inUnicode(bytes)).left(longest);
    return QString::fromUtf8(text.replace("\r\n"_L1, "\n"_L1).replace(u'\r', u'\n').toUtf8());
}

/// "Estuary #2" and "Estuary, Book 2".
void setNumberedSeries(Description &book, const QString &text)
{
    static const QRegularExpression numbered =
            caselessPattern(uR"(^(.{1,300}?),? (?:#|book )(\S+)$)");
    const QRegularExpressionMatch match = numbered.match(text.trimmed());
    book.series = match.hasMatch() ? match.captured(1) : text;
    book.seriesIndex = toNumber(match.captured(2));
}

Description readAudiobookshelf(const QByteArray &bytes)
{
    // Older versions nest the fields.
    const QJsonObject root = looseObjectOf(bytes);
    const QJsonObject fields = root.value("metadata"_L1).toObject(root);
    const auto list = [&fields](const char *key) {
        return jsonTexts(fields.value(QLatin1StringView(key)));
    };
    const auto field = [&list](const char *key) { return list(key).value(0); };
    // Many programs write a metadata.json with a title, and some with authors too.
    const auto ownKeys = std::ranges::count_if(
            std::array{ "authors", "narrators", "series", "chapters", "genres", "publishedYear",
                        "asin", "abridged" },
            [&fields](const char *key) { return fields.contains(QLatin1StringView(key)); });
    if (ownKeys < 2)
        return {};
    Description book = { .title = field("title"),
                         .authors = list("authors"),
                         .language = field("language"),
                         .isbn = firstIsbn(list("isbn")),
                         .summary = field("description"),
                         .publisher = field("publisher"),
                         .date = field(field("publishedDate").isEmpty() ? "publishedYear"
                                                                        : "publishedDate"),
                         .narrators = list("narrators"),
                         .tags = list("genres") + list("tags"),
                         .identifiers = { { u"asin"_s, field("asin") } } };
    setNumberedSeries(book, field("series"));
    return book;
}

/// What stands ahead of the first track is about the whole disc.
Description readCueSheet(const QString &text)
{
    static const QRegularExpression command =
            caselessPattern(uR"cue(^(?:REM )?(\w+) "?(.*?)"?$)cue");
    QHash<QString, QString> values;
    for (const QString &line : text.split(u'\n')) {
        const QRegularExpressionMatch match = command.match(line.simplified());
        if (match.captured(1).compare("TRACK"_L1, Qt::CaseInsensitive) == 0)
            break;
        values.insert(match.captured(1).toUpper(), match.captured(2));
    }
    return { .title = values[u"TITLE"_s],
             .authors = { values[u"PERFORMER"_s] },
             .date = values[u"DATE"_s] };
}

Description readNfo(const QString &text)
{
    enum Label { Title, Author, Narrator, Series, Position, Publisher, Date, Genre };
    // clang-format off
    static const std::array labels = {
        WordList(u"title|book title|titel|titre|título|titolo|название"),
        WordList(u"author|authors|written by|autor|auteur|autore|автор"),
        WordList(u"narrator|narrators|narrated by|read by|reader|sprecher|gelesen von|lu par|narrador|читает"),
        WordList(u"series|series name|serie|reihe|серия"),
        WordList(u"position in series|series position"),
        WordList(u"publisher|verlag|éditeur|editorial|издательство"),
        WordList(u"release date|date|year|copyright|jahr|année|год"),
        WordList(u"genre|género|жанр"),
    };
    // clang-format on
    // Frames and rows of dots stand around labels and values.
    static const QRegularExpression labelled = caselessPattern(
            uR"(^\W*+(\p{L}[\p{L} ]{1,24}?)[ .]*+[:：] ?(.*[^\s|*=#\x{2500}-\x{259f}]))");
    static const QRegularExpression summary =
            caselessPattern(uR"((?s)\n *(?:book )?description:? *\n[=-]{3,} *\n(.*))");
    std::array<QString, labels.size()> values;
    for (const QString &line : text.split(u'\n')) {
        const QRegularExpressionMatch match = labelled.match(line.left(600).simplified());
        for (size_t label = 0; match.hasMatch() && label < labels.size(); ++label) {
            if (values.at(label).isEmpty() && labels.at(label).contains(match.captured(1)))
                values.at(label) = match.captured(2);
        }
    }
    // An advertisement or a program's notes may have a title too.
    if (values[Author].isEmpty() || advertises(values[Author]) || advertises(values[Title]))
        return {};
    Description book = { .title = values[Title],
                         .authors = { values[Author] },
                         .summary = summary.match(text).captured(1),
                         .publisher = values[Publisher],
                         .date = values[Date],
                         .narrators = { values[Narrator] },
                         .tags = values[Genre].split(u',') };
    setNumberedSeries(book, values[Series]);
    if (!book.seriesIndex)
        book.seriesIndex = toNumber(values[Position]);
    return book;
}

} // namespace

Description descriptionOfSidecar(SidecarFormat format, const QByteArray &bytes)
{
    constexpr qsizetype longestName = 200;
    switch (format) {
    case SidecarFormat::Opf:
        return PackageDocument(xmlOf(bytes)).descriptionInLibrary();
    case SidecarFormat::Audiobookshelf:
        return readAudiobookshelf(bytes);
    case SidecarFormat::ComicInfo:
        return descriptionOfComicInfo(bytes);
    case SidecarFormat::CueSheet:
        return readCueSheet(startOfText(bytes));
    case SidecarFormat::Nfo:
        return readNfo(startOfText(bytes));
    case SidecarFormat::Summary:
        return { .summary = startOfText(bytes) };
    case SidecarFormat::Narrators:
        const QString names = startOfText(bytes).trimmed();
        return { .narrators = names.size() > longestName ? QStringList() : names.split(u'\n') };
    }
    return {};
}

QStringList playlistOf(const QByteArray &bytes)
{
    // A PLS file numbers its entries, and need not have them in order.
    static const QRegularExpression entry = caselessPattern(uR"(^file(\d{1,6}) ?= ?(.+))");
    static const QRegularExpression escape = caselessPattern(uR"(%[\da-f]{2})");
    const QString text = startOfText(bytes, 1 << 20);
    const bool isPls = text.trimmed().startsWith("[playlist]"_L1, Qt::CaseInsensitive);
    QMap<qsizetype, QString> paths;
    for (const QString &line : text.split(u'\n')) {
        const QRegularExpressionMatch match = entry.match(line.trimmed());
        QString path = isPls ? match.captured(2) : line.trimmed();
        if (path.contains(escape) && !path.contains(u' '))
            path = QUrl::fromPercentEncoding(path.toUtf8());
        if (!path.isEmpty() && (isPls || !path.startsWith(u'#')))
            paths.insert(isPls ? match.captured(1).toInt() : paths.size(),
                         path.replace(u'\\', u'/'));
    }
    return paths.values();
}

} // namespace ReadiumMime::Internal
