#include "content/encoding_p.h"

#include <ReadiumMime/text.h>

#include <QtCore/QStringDecoder>

#ifdef Q_OS_WIN
#include <QtCore/QHash>
#include <QtCore/qt_windows.h>
#endif

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

#ifdef Q_OS_WIN
UINT codePageOf(const QByteArray &name)
{
    static const QHash<QByteArray, UINT> named = {
        { "big5", 950 },        { "euc-jp", 20932 },  { "euc-kr", 949 },   { "gb18030", 54936 },
        { "gb2312", 936 },      { "gbk", 936 },       { "koi8-r", 20866 }, { "koi8-u", 21866 },
        { "macintosh", 10000 }, { "shift_jis", 932 },
    };
    if (name.startsWith("iso-8859-"))
        return 28590 + name.mid(9).toUInt();
    return named.value(
            name,
            QByteArray(name).replace("windows-", "").replace("cp", "").replace("ibm", "").toUInt());
}
#endif

std::optional<QString> decodeNamed(QByteArrayView bytes, const QByteArray &name)
{
    if (QStringDecoder decoder(name.constData()); decoder.isValid())
        return QString(decoder(bytes));
#ifdef Q_OS_WIN
    // Qt for Windows comes without ICU, and so with no code page but Latin-1.
    if (const UINT page = codePageOf(name); ::IsValidCodePage(page) && bytes.size() <= INT_MAX) {
        QString text(bytes.size(), Qt::Uninitialized);
        text.truncate(::MultiByteToWideChar(page, 0, bytes.data(), int(bytes.size()),
                                            reinterpret_cast<wchar_t *>(text.data()),
                                            int(text.size())));
        return text;
    }
#endif
    return std::nullopt;
}

QString decodeLegacy(QByteArrayView bytes, QStringView charset)
{
    // What calls itself Latin-1 or ASCII is Windows-1252 in practice, as on the web.
    const QByteArray name = charset.toLatin1().toLower();
    if (!name.isEmpty() && !isUnicodeName(charset)
        && !isOneOf(view(name), "iso-8859-1 latin1 ascii us-ascii")) {
        if (const std::optional<QString> text = decodeNamed(bytes, name))
            return *text;
    }
    const std::optional<QString> western = decodeNamed(bytes, "windows-1252");
    return western ? *western : QString::fromLatin1(bytes);
}

} // namespace

bool isUnicodeName(QStringView charset)
{
    return charset.startsWith("utf"_L1, Qt::CaseInsensitive)
            || charset.startsWith("ucs"_L1, Qt::CaseInsensitive)
            || charset.startsWith("unicode"_L1, Qt::CaseInsensitive);
}

TextForm TextForm::of(Bytes start)
{
    if (start.starts_with("\xef\xbb\xbf"))
        return { QStringConverter::Utf8, 3 };
    if (start.starts_with("\xff\xfe\0\0"sv))
        return { QStringConverter::Utf32LE, 4 };
    if (start.starts_with("\0\0\xfe\xff"sv))
        return { QStringConverter::Utf32BE, 4 };
    if (start.starts_with("\xff\xfe"))
        return { QStringConverter::Utf16LE, 2 };
    if (start.starts_with("\xfe\xff"))
        return { QStringConverter::Utf16BE, 2 };

    // Markup and JSON start with two ASCII characters, which gives a wide form away without a mark.
    const auto isAscii = [](quint32 unit) { return unit >= '\t' && unit < 0x7f; };
    if (isAscii(littleEndian<quint32>(start, 0)) && isAscii(littleEndian<quint32>(start, 4)))
        return { QStringConverter::Utf32LE, 0 };
    if (isAscii(bigEndian<quint32>(start, 0)) && isAscii(bigEndian<quint32>(start, 4)))
        return { QStringConverter::Utf32BE, 0 };
    if (isAscii(littleEndian<quint16>(start, 0)) && isAscii(littleEndian<quint16>(start, 2)))
        return { QStringConverter::Utf16LE, 0 };
    if (isAscii(bigEndian<quint16>(start, 0)) && isAscii(bigEndian<quint16>(start, 2)))
        return { QStringConverter::Utf16BE, 0 };
    return {};
}

Quirks TextForm::quirks() const
{
    if (isWide())
        return Quirk::WideEncoding;
    return markSize > 0 ? Quirk::ByteOrderMark : Quirks();
}

QByteArray TextForm::narrowed(QByteArray text) const
{
    if (markSize > 0)
        text.remove(0, qsizetype(markSize));
    text = narrowedPiece(std::move(text));
    // A tool that adds a mark does not always see that there is one.
    while (text.startsWith("\xef\xbb\xbf"))
        text.remove(0, 3);
    return text;
}

QByteArray TextForm::narrowedPiece(QByteArray text) const
{
    if (!isWide())
        return text;
    return QString(QStringDecoder(encoding)(text)).toUtf8();
}

QByteArray narrowedText(QByteArray text)
{
    const TextForm form = TextForm::of(view(text));
    return form.narrowed(std::move(text));
}

bool isUtf8Prefix(Bytes text)
{
    for (int cut = 0; cut < 3 && !text.empty() && (quint8(text.back()) & 0xc0) == 0x80; ++cut)
        text.remove_suffix(1);
    if (!text.empty() && quint8(text.back()) >= 0xc0)
        text.remove_suffix(1);
    return qtView(text).isValidUtf8();
}

bool isPlainText(Bytes text)
{
    // DOS ends a file with 0x1A, and ISO 2022 and terminals use the escape.
    return !text.empty() && std::ranges::all_of(text, [](char c) {
        return quint8(c) >= ' ' || isSpace(c) || c == '\x1a' || c == '\x1b';
    });
}

QString decodeText(QByteArrayView bytes, QStringView charset)
{
    const TextForm form = TextForm::of(view(bytes));
    bytes = bytes.sliced(qsizetype(form.markSize));
    if (form.isWide())
        return QStringDecoder(form.encoding)(bytes);
    if (charset.startsWith("utf-16"_L1, Qt::CaseInsensitive) && form.markSize == 0) {
        const bool big = charset.endsWith("be"_L1, Qt::CaseInsensitive);
        return QStringDecoder(big ? QStringConverter::Utf16BE : QStringConverter::Utf16LE)(bytes);
    }
    if (form.markSize == 0 && !charset.isEmpty() && !isUnicodeName(charset))
        return decodeLegacy(bytes, charset);

    // A few broken characters among many good ones do not make UTF-8 a legacy encoding.
    QString text = QString::fromUtf8(bytes);
    const qsizetype broken = text.count(QChar::ReplacementCharacter);
    if (broken == 0 || form.markSize > 0 || bytes.isValidUtf8())
        return text;
    const auto beyondAscii =
            std::count_if(text.cbegin(), text.cend(), [](QChar c) { return c.unicode() >= 0x80; });
    return broken * 4 <= beyondAscii ? text : decodeLegacy(bytes, {});
}

} // namespace ReadiumMime
