// Makes text from a file fit to print, or to use as a name.

#include "content/bytes_p.h"

#include <ReadiumMime/text.h>

#include <QtCore/QJsonDocument>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

bool isControl(QChar c)
{
    const char16_t code = c.unicode();
    return code < 0x20 || (code >= 0x7f && code <= 0x9f) || (code >= 0x2028 && code <= 0x202e)
            || (code >= 0x2066 && code <= 0x2069);
}

QString withoutForbidden(QStringView text)
{
    // Through UTF-8, which has no place for half a surrogate pair.
    QString clean = QString::fromUtf8(text.toUtf8()).normalized(QString::NormalizationForm_C);
    for (QChar &c : clean) {
        if (isControl(c))
            c = u' ';
        else if (R"(<>:"/\|?*)"_L1.contains(c) || c == QChar::ReplacementCharacter)
            c = u'_';
    }
    return clean.simplified();
}

QString withoutOuterDots(QStringView text)
{
    while (text.startsWith(u'.') || text.startsWith(u' '))
        text = text.sliced(1);
    while (text.endsWith(u'.') || text.endsWith(u' '))
        text.chop(1);
    return text.toString();
}

QString cutToBytes(const QString &text, qsizetype size)
{
    const QByteArray utf8 = text.toUtf8();
    while (size > 0 && (byteAt(view(utf8), size_t(size)) & 0xc0) == 0x80)
        --size;
    return QString::fromUtf8(utf8.left(size));
}

/// Windows keeps these names for devices, whatever extension follows.
bool isDeviceName(const QString &stem)
{
    const QString word = stem.left(stem.indexOf(u'.')).trimmed().toLower();
    if (word.size() == 4 && (word.startsWith("com"_L1) || word.startsWith("lpt"_L1)))
        return word.back().isNumber();
    return isOneOf(view(word.toUtf8()), "con prn aux nul conin$ conout$");
}

} // namespace

QString escapeControlCharacters(const QString &text)
{
    if (std::ranges::none_of(text, isControl))
        return text;
    QString escaped;
    for (const QChar c : text) {
        if (isControl(c))
            escaped += QString::asprintf(c.unicode() <= 0xff ? "\\x%02x" : "\\u%04x", c.unicode());
        else
            escaped += c;
    }
    return escaped;
}

QByteArray toJsonLine(const QJsonObject &object)
{
    // QJsonDocument escapes the C0 controls alone, and a terminal obeys others too.
    const QByteArray line = QJsonDocument(object).toJson(QJsonDocument::Compact);
    if (std::ranges::all_of(line, [](char c) { return quint8(c) < 0x7f; }))
        return line;
    QString escaped;
    for (const QChar c : QString::fromUtf8(line)) {
        if (isControl(c))
            escaped += QString::asprintf("\\u%04x", c.unicode());
        else
            escaped += c;
    }
    return escaped.toUtf8();
}

QString safeFileName(QStringView stem, QStringView extension, int number)
{
    constexpr qsizetype longestName = 150;
    constexpr qsizetype longestExtension = 20;
    QString ending = withoutOuterDots(cutToBytes(withoutForbidden(extension), longestExtension));
    if (!ending.isEmpty())
        ending.prepend(u'.');
    if (number > 1)
        ending.prepend(u" (%1)"_s.arg(number));

    QString name = withoutOuterDots(withoutForbidden(stem.left(4 * longestName)));
    if (name.isEmpty() || isDeviceName(name))
        name.prepend(u'_');
    return withoutOuterDots(cutToBytes(name, longestName - ending.toUtf8().size())) + ending;
}

} // namespace ReadiumMime
