#include "tidy.h"

#include "authors.h"
#include "credits.h"
#include "dates.h"
#include "encodings.h"
#include "isbn.h"
#include "junktitles.h"
#include "languages.h"
#include "text/markuptext_p.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

QString withoutControls(const QString &text, qsizetype longest)
{
    static const QRegularExpression terminalColour(uR"(\x1b\[[\d;]*m)"_s);
    QString line = text.trimmed().left(longest);
    // Through UTF-8, which drops the half of a surrogate pair that the cut may leave.
    line = QString::fromUtf8(line.toUtf8());
    if (line.contains(u'\x1b'))
        line.remove(terminalColour);
    for (QChar &c : line) {
        const bool overridesDirection = c.unicode() >= 0x202a && c.unicode() <= 0x202e;
        if (c.category() == QChar::Other_Control || c == QChar::ByteOrderMark || overridesDirection)
            c = u' ';
    }
    return line.simplified();
}

/// Plain paragraphs, with an empty line between them. Most summaries are HTML.
QString paragraphsOf(QString text)
{
    constexpr qsizetype longest = 5000;
    static const QRegularExpression markup(uR"(</[a-z]|<(?:p|div|br|li)\b[^<>]*>)"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression cutTag(uR"(</?[A-Za-z][^<>]*$)"_s);
    static const QRegularExpression emptyLine(uR"(\n\s*\n)"_s);
    text.truncate(2 * longest);
    if (text.contains(markup))
        text = textOfHtml(text.remove(cutTag).replace(emptyLine, u"<p>"_s))
                       .replace(u'\n', "\n\n"_L1);
    QStringList paragraphs = text.left(longest).split(emptyLine);
    for (QString &paragraph : paragraphs)
        paragraph = withoutControls(paragraph, longest);
    paragraphs.removeAll(QString());
    return paragraphs.join("\n\n"_L1);
}

QString unlessPlaceholder(const QString &text)
{
    const QString line = oneLine(text);
    return line.isEmpty() || isPlaceholderTitle(line) ? QString() : line;
}

QStringList namesOnLines(QStringList fields, const NameHints &hints)
{
    for (QString &field : fields)
        field = oneLine(field);
    fields.removeAll(QString());
    return fields.isEmpty() ? fields : namesIn(fields, hints);
}

/// Each once, in whatever case it came first.
QStringList tagsOf(const QStringList &subjects)
{
    constexpr qsizetype mostTags = 100;
    QStringList tags;
    for (const QString &subject : subjects.mid(0, mostTags)) {
        const QString tag = oneLine(subject);
        if (!tag.isEmpty() && !tags.contains(tag, Qt::CaseInsensitive))
            tags.append(tag);
    }
    return tags;
}

/// The fields that a Description and a Track share.
template<typename Tags>
void tidyShared(Tags &tags, QList<QString *> texts, QList<QStringList *> lists,
                const QString &fileName, bool isAutomatic)
{
    constexpr double longestDuration = 1e8;
    tags.language = languageTagOf(oneLine(tags.language));
    texts += { &tags.title, &tags.series, &tags.publisher, &tags.summary };
    lists += &tags.narrators;
    for (QStringList *list : std::as_const(lists)) {
        for (QString &name : *list)
            texts.append(&name);
    }
    mendEncodings(texts, { fileName, tags.language });

    for (QStringList *list : lists.first(lists.size() - 1)) {
        std::ranges::transform(*list, list->begin(), oneLine);
        tags.narrators += takeNarrators(*list);
    }
    // "Read by Odo Pellam" may stand in the narrator's own field too.
    const QStringList credited = takeNarrators(tags.narrators);
    tags.narrators += credited;
    for (QStringList *list : std::as_const(lists))
        *list = namesOnLines(*list, { isAutomatic, tags.language });
    tags.title = oneLine(tags.title);
    tags.series = unlessPlaceholder(tags.series);
    if (tags.series.isEmpty() || (tags.seriesIndex && !qIsFinite(*tags.seriesIndex)))
        tags.seriesIndex.reset();
    tags.identifier = oneLine(tags.identifier);
    tags.publisher = unlessPlaceholder(tags.publisher);
    tags.summary = paragraphsOf(tags.summary);
    tags.date = isoDateOf(oneLine(tags.date));
    if (!(tags.duration > 0 && tags.duration < longestDuration))
        tags.duration = 0;
}

} // namespace

QString oneLine(const QString &text)
{
    constexpr qsizetype longest = 500;
    return withoutControls(text, longest);
}

Description tidied(Description book, const QString &fileName, bool isAutomatic)
{
    QList<QString *> texts = { &book.titleSort, &book.authorSort };
    for (QString &tag : book.tags)
        texts.append(&tag);
    tidyShared(book, texts, { &book.authors }, fileName, isAutomatic);
    book.tags = tagsOf(book.tags);
    book.titleSort = oneLine(book.titleSort);
    book.authorSort = book.authors.isEmpty() ? QString() : oneLine(book.authorSort);
    for (QString &identifier : book.identifiers)
        identifier = oneLine(identifier);
    book.identifiers.removeIf([](const auto &entry) { return entry.value().isEmpty(); });
    if (!(book.rating > 0 && book.rating <= 5))
        book.rating = 0;
    if (book.isbn.isEmpty() && !book.identifier.isEmpty())
        book.isbn = isbnOf(book.identifier);
    book.pageCount = std::max(book.pageCount, 0);
    return book;
}

Track tidied(Track track, const QString &fileName)
{
    QList<QString *> texts = { &track.album, &track.genre };
    for (Chapter &chapter : track.chapters)
        texts.append(&chapter.title);
    tidyShared(track, texts, { &track.artists, &track.albumArtists }, fileName, false);
    texts.append(&track.title);
    for (QString *text : std::as_const(texts))
        *text = unlessPlaceholder(*text);
    return track;
}

} // namespace ReadiumMime::Internal
