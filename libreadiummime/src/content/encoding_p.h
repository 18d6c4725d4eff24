#pragma once

#include "content/bytes_p.h"
#include "content/quirks_p.h"

#include <QtCore/QStringConverter>

namespace ReadiumMime {

/// What the first bytes of a text show of its encoding.
struct TextForm
{
    /// Utf8 stands for every encoding that writes ASCII as ASCII.
    QStringConverter::Encoding encoding = QStringConverter::Utf8;
    size_t markSize = 0;

    static TextForm of(Bytes start);

    bool isWide() const { return encoding != QStringConverter::Utf8; }
    Quirks quirks() const;
    /// Text from the start, without its mark, in an encoding that writes ASCII as ASCII.
    QByteArray narrowed(QByteArray text) const;
    /// The same for text from anywhere, which must begin on a multiple of four bytes.
    QByteArray narrowedPiece(QByteArray text) const;
};

/// TextForm::narrowed(), by the form that \a text itself shows.
QByteArray narrowedText(QByteArray text);
/// Whether \a text is UTF-8, but for a last character that may be cut off.
bool isUtf8Prefix(Bytes text);
/// Whether \a text has none of the control characters that only binary data has.
bool isPlainText(Bytes text);
bool isUnicodeName(QStringView charset);

} // namespace ReadiumMime
