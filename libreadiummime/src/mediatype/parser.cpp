// Parses as the WHATWG MIME Sniffing standard says (section 4.4), and prints as Readium says.

#include "mediatype/mediatype_p.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

bool isHttpWhitespace(QChar c)
{
    return c == u' ' || c == u'\t' || c == u'\r' || c == u'\n';
}

bool isToken(QStringView text)
{
    return !text.isEmpty() && std::all_of(text.begin(), text.end(), [](QChar c) {
        return c.unicode() < 0x7f && (c.isLetterOrNumber() || "!#$%&'*+-.^_`|~"_L1.contains(c));
    });
}

bool isQuotable(QStringView text)
{
    return std::all_of(text.begin(), text.end(), [](QChar c) {
        return c == u'\t' || (c.unicode() >= 0x20 && c.unicode() <= 0xff && c.unicode() != 0x7f);
    });
}

QStringView withoutTrailingWhitespace(QStringView text)
{
    while (!text.isEmpty() && isHttpWhitespace(text.back()))
        text.chop(1);
    return text;
}

/// Takes the text from \a position up to the first of \a stops, or to the end.
QStringView takeUntil(QStringView text, qsizetype &position, QLatin1StringView stops)
{
    const qsizetype start = position;
    while (position < text.size() && std::none_of(stops.begin(), stops.end(), [&](char stop) {
               return text[position] == QLatin1Char(stop);
           })) {
        ++position;
    }
    return text.sliced(start, position - start);
}

/// QString::toUpper() would turn some Latin-1 letters into ones that a parameter cannot hold.
QString asciiUpper(QString text)
{
    for (QChar &c : text) {
        if (c.unicode() < 0x80)
            c = c.toUpper();
    }
    return text;
}

QMap<QString, QString> parseParameters(QStringView text, qsizetype position)
{
    QMap<QString, QString> parameters;
    while (position < text.size()) {
        ++position; // the semicolon
        while (position < text.size() && isHttpWhitespace(text[position]))
            ++position;
        const QStringView name = takeUntil(text, position, ";="_L1);
        if (position < text.size() && text[position] == u';')
            continue;
        if (++position >= text.size())
            break;

        QString value;
        if (text[position] == u'"') {
            value = takeQuotedString(text, position);
            takeUntil(text, position, ";"_L1);
        } else {
            value = withoutTrailingWhitespace(takeUntil(text, position, ";"_L1)).toString();
            if (value.isEmpty())
                continue;
        }
        const QString key = name.toString().toLower();
        if (isToken(name) && isQuotable(value) && !parameters.contains(key))
            parameters.insert(key, key == "charset"_L1 ? asciiUpper(value) : value);
    }
    return parameters;
}

QString quotedIfNeeded(QString value)
{
    if (isToken(value))
        return value;
    return u'"' + value.replace(u'\\', "\\\\"_L1).replace(u'"', "\\\""_L1) + u'"';
}

} // namespace

QString takeQuotedString(QStringView text, qsizetype &position)
{
    QString value;
    for (++position; position < text.size();) {
        const QChar c = text[position++];
        if (c == u'"')
            break;
        value += c == u'\\' && position < text.size() ? text[position++] : c;
    }
    return value;
}

std::optional<MediaTypePrivate> MediaTypePrivate::parse(QStringView text)
{
    text = withoutTrailingWhitespace(text);
    qsizetype position = 0;
    while (position < text.size() && isHttpWhitespace(text[position]))
        ++position;

    const QStringView type = takeUntil(text, position, "/"_L1);
    if (!isToken(type) || position++ == text.size())
        return std::nullopt;
    const QStringView subtype = withoutTrailingWhitespace(takeUntil(text, position, ";"_L1));
    if (!isToken(subtype))
        return std::nullopt;

    MediaTypePrivate result;
    result.type = type.toString().toLower();
    result.subtype = subtype.toString().toLower();
    result.parameters = parseParameters(text, position);
    result.string = result.type + u'/' + result.subtype;
    for (auto it = result.parameters.cbegin(); it != result.parameters.cend(); ++it)
        result.string += u';' + it.key() + u'=' + quotedIfNeeded(it.value());
    return result;
}

} // namespace ReadiumMime
