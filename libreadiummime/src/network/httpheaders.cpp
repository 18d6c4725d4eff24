#include "content/bytes_p.h"
#include "mediatype/mediatype_p.h"

#include <ReadiumMime/httpheaders.h>
#include <ReadiumMime/text.h>

#include <QtCore/QMap>
#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

/// Only `\"` and `\\` count as escapes: servers send Windows paths with bare backslashes.
QByteArray takeQuotedBytes(Bytes &rest)
{
    QByteArray value;
    size_t at = 1;
    for (; at < rest.size() && rest[at] != '"'; ++at) {
        if (hasAt(rest, at, "\\\"") || hasAt(rest, at, "\\\\"))
            ++at;
        value += rest[at];
    }
    rest = mid(rest, at + 1);
    return value;
}

/// A repeated header is joined on with a comma, which an unquoted name may hold too.
size_t endOfBareValue(Bytes rest)
{
    return std::min({ rest.find(';'), rest.find(", attachment"), rest.find(", inline") });
}

/// The first value of each parameter, by lower-case name. The disposition type may be missing.
QMap<QByteArray, QByteArray> dispositionParameters(Bytes rest)
{
    QMap<QByteArray, QByteArray> parameters;
    while (!rest.empty()) {
        const size_t end = rest.find_first_of("=;");
        const Bytes words = trimmed(rest.substr(0, end));
        const bool hasValue = byteAt(rest, end) == '=';
        rest = end == npos ? Bytes() : mid(rest, skipSpace(rest, end + 1));
        if (!hasValue)
            continue;

        const QByteArray name =
                qtView(words.substr(words.find_last_of(" ,") + 1)).toByteArray().toLower();
        const QByteArray value = rest.starts_with('"')
                ? takeQuotedBytes(rest)
                : qtView(trimmed(rest.substr(0, endOfBareValue(rest)))).toByteArray();
        rest = mid(rest, rest.find(';'));
        if (!parameters.contains(name))
            parameters.insert(name, value);
    }
    return parameters;
}

/// RFC 8187: `charset'language'percent-encoded`.
QString decodeExtendedValue(const QByteArray &value)
{
    const qsizetype first = value.indexOf('\'');
    const qsizetype second = value.indexOf('\'', first + 1);
    if (second < 0)
        return decodeText(QByteArray::fromPercentEncoding(value));
    return decodeText(QByteArray::fromPercentEncoding(value.sliced(second + 1)),
                      QString::fromLatin1(value.first(first)));
}

/// RFC 2047. Neighbouring words are joined before they are decoded: a character may span two.
QString decodeEncodedWords(const QString &text)
{
    static const QRegularExpression word(uR"(=\?([\w-]+)[^?]*\?([bq])\?([^?]*)\?=(\s+(?==\?))?)"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    QString decoded;
    QByteArray pending;
    QString charset;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : word.globalMatch(text)) {
        if (match.capturedStart() > done || match.captured(1) != charset)
            decoded += decodeText(std::exchange(pending, {}), charset)
                    + text.mid(done, match.capturedStart() - done);
        charset = match.captured(1);
        QByteArray payload = match.captured(3).toLatin1();
        pending += match.captured(2).toLower() == "b"_L1
                ? QByteArray::fromBase64(payload)
                : QByteArray::fromPercentEncoding(payload.replace('_', ' '), '=');
        done = match.capturedEnd();
    }
    return decoded + decodeText(pending, charset) + text.sliced(done);
}

QString decodePlainValue(const QByteArray &value)
{
    if (value.contains("=?"))
        return decodeEncodedWords(decodeText(value));
    // A name such as "100% true" is not percent-encoded.
    static const QRegularExpression barePercent(u"%(?![0-9A-Fa-f]{2})"_s);
    const QByteArray decoded = QByteArray::fromPercentEncoding(value);
    const bool isEncoded =
            decoded.isValidUtf8() && !QString::fromLatin1(value).contains(barePercent);
    return decodeText(isEncoded ? decoded : value);
}

/// RFC 2231: `filename*0`, `filename*1*` and so on.
QString joinContinuations(const QMap<QByteArray, QByteArray> &parameters)
{
    QByteArray joined;
    for (int index = 0;; ++index) {
        const QByteArray name = "filename*" + QByteArray::number(index);
        if (parameters.contains(name + '*'))
            joined += parameters.value(name + '*');
        else if (parameters.contains(name))
            joined += parameters.value(name).toPercentEncoding();
        else
            return decodeExtendedValue(joined);
    }
}

QString lastPartOfName(const QString &path)
{
    QString name = path.sliced(std::max(path.lastIndexOf(u'/'), path.lastIndexOf(u'\\')) + 1);
    name.removeIf([](QChar c) { return escapeControlCharacters(c).size() > 1; });
    // "C:name" is a path on Windows.
    if (name.indexOf(u':') == 1)
        name[1] = u'_';
    name = name.trimmed();
    return name.count(u'.') == name.size() ? QString() : name;
}

} // namespace

QString fileNameFromContentDisposition(QByteArrayView header)
{
    const auto parameters = dispositionParameters(view(header));
    QString name = lastPartOfName(decodeExtendedValue(parameters.value("filename*")));
    if (name.isEmpty())
        name = lastPartOfName(joinContinuations(parameters));
    return name.isEmpty() ? lastPartOfName(decodePlainValue(parameters.value("filename"))) : name;
}

MediaType mediaTypeFromContentType(QByteArrayView header)
{
    const QString text = QString::fromLatin1(header);
    MediaType result;
    QString charset;
    for (qsizetype start = 0, at = 0; start <= text.size(); start = ++at) {
        while (at < text.size() && text[at] != u',') {
            if (text[at] == u'"')
                takeQuotedString(text, at);
            else
                ++at;
        }
        const MediaType type(QStringView(text).sliced(start, at - start));
        if (!type.isValid() || MediaTypePrivate::of(type)->essence() == u"*/*")
            continue;
        const bool isSame = result.type() == type.type() && result.subtype() == type.subtype();
        if (!isSame)
            charset = type.charset();
        const bool inherits = type.charset().isEmpty() && !charset.isEmpty();
        result = inherits ? MediaType(QString(type.toString() + ";charset="_L1 + charset)) : type;
    }
    return result;
}

} // namespace ReadiumMime
