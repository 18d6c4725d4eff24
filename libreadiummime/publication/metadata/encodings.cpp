#include "encodings.h"

#include "codepages.h"
#include "legibility.h"

#include <QtCore/QRegularExpression>
#include <QtCore/QStringDecoder>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// What Windows-1252 has where Latin-1 has controls.
constexpr QStringView windowsExtras = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
constexpr qsizetype longestSample = 2000;

/// The bytes that \a text was read from; none if it is plain ASCII or is true Unicode.
QByteArray bytesBehind(const QString &text)
{
    QByteArray bytes;
    bool isAscii = true;
    for (const QChar c : text) {
        const qsizetype extra = c.unicode() > 0xff ? windowsExtras.indexOf(c) : -1;
        if (c.unicode() > 0xff && extra < 0)
            return {};
        bytes += char(extra < 0 ? c.unicode() : 0x80 + extra);
        isAscii &= c.unicode() < 0x80;
    }
    return isAscii ? QByteArray() : bytes;
}

QString asWestern(const QByteArray &bytes)
{
    QString text = QString::fromLatin1(bytes);
    for (QChar &c : text) {
        if (c.unicode() >= 0x80 && c.unicode() < 0xa0)
            c = windowsExtras[c.unicode() - 0x80];
    }
    return text;
}

/// \a text as the UTF-8 that it was, once or several times over; else as Windows-1252.
QString withUtf8Mended(const QString &text)
{
    const QByteArray bytes = bytesBehind(text);
    if (bytes.isEmpty())
        return text;
    // A tag of a fixed length may end in the middle of a character.
    QStringDecoder decoder(QStringDecoder::Utf8);
    const QString decoded = decoder(bytes);
    QString western = asWestern(bytes);
    if (decoder.hasError() || std::ranges::all_of(decoded, [](QChar c) { return c < u'\x80'; }))
        return western;
    // "NESCAFÉ®" and "Spaß…" are UTF-8 by chance, of letters that hardly anyone writes.
    const auto isSeldom = [](QChar c) { return c.unicode() >= 0x180 && c.unicode() < 0x800; };
    const bool isChance = std::ranges::count_if(decoded, isSeldom) == 1 && isWestern(western);
    return isChance ? western : withUtf8Mended(decoded);
}

/// What an encoder leaves of characters that its code page lacks.
bool hasLostCharacters(const QString &text)
{
    static const QRegularExpression lost(
            uR"(\x{fffd}|(?:^|\s)\?{2,}(?:\s+\?|$)|\?{4}|\p{L}\?+\p{Ll})"_s);
    return text.contains(QChar::ReplacementCharacter)
            || (text.contains(u'?') && lost.match(text).hasMatch());
}

} // namespace

void mendEncodings(const QList<QString *> &texts, const EncodingHints &hints)
{
    QByteArrayList suspects;
    QString codePage;
    for (QString *text : texts) {
        *text = withUtf8Mended(*text);
        const QByteArray bytes = bytesBehind(*text);
        if (bytes.isEmpty())
            continue;
        const QString named = codePageOfName(bytes, hints.fileName);
        if (codePage.isEmpty())
            codePage = named;
        if (!named.isEmpty() || !isWestern(*text))
            suspects.append(bytes);
    }
    if (codePage.isEmpty() && !suspects.isEmpty())
        codePage = detectCodePage(suspects.join('\n').left(longestSample), hints.language);

    constexpr qsizetype longestLine = 300;
    for (QString *text : texts) {
        const QByteArray bytes = bytesBehind(*text);
        if (!codePage.isEmpty() && !bytes.isEmpty()
            && (suspects.contains(bytes) || fitsCodePage(bytes, codePage)))
            *text = fromCodePage(bytes, codePage);
        else if (suspects.contains(bytes) && isGarbled(*text))
            text->clear();
        if (text->size() <= longestLine && hasLostCharacters(*text))
            text->clear();
    }
}

QString charsetOfDocument(const QByteArray &bytes)
{
    if (bytes.left(4).contains('\0') || bytes.isValidUtf8())
        return {};
    // The stretches between marks of syntax that have more than ASCII. No code page has these
    // marks as the second byte of a character.
    static const QRegularExpression stretch(uR"((?<![^<>"\n])[^<>"\n\x80-\xff]*+[^<>"\n]+)"_s);
    const QString start = QString::fromLatin1(bytes.left(1 << 18));
    QByteArray sample;
    for (const QRegularExpressionMatch &match : stretch.globalMatch(start)) {
        sample += match.capturedView().toLatin1() + ' ';
        if (sample.size() > longestSample)
            break;
    }
    sample.truncate(longestSample);
    // A few broken characters do not make UTF-8 a code page.
    const QString utf8 = QString::fromUtf8(sample);
    const bool isUtf8 = 4 * utf8.count(QChar::ReplacementCharacter)
            <= std::ranges::count_if(utf8, [](QChar c) { return c.unicode() >= 0x80; });
    return isUtf8 || isWestern(asWestern(sample)) ? QString() : detectCodePage(sample);
}

QByteArray inUnicode(const QByteArray &bytes)
{
    const QString charset = charsetOfDocument(bytes);
    return charset.isEmpty() ? bytes : fromCodePage(bytes, charset).toUtf8();
}

} // namespace ReadiumMime::Internal
