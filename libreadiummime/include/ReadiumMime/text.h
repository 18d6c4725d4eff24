#pragma once

#include <ReadiumMime/export.h>

#include <QtCore/QByteArrayView>
#include <QtCore/QString>

QT_FORWARD_DECLARE_CLASS(QJsonObject)

namespace ReadiumMime {

/// Decodes text by its byte-order mark or UTF-16 pattern, else by \a charset, else as UTF-8 if it
/// is valid, else as Windows-1252. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QString decodeText(QByteArrayView bytes, QStringView charset = {});

/// Decodes an XML document, whose declaration may be wrong, and returns it from its root element
/// on. The DTD is left out, so a parser has no entity to expand or to fetch. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QString decodeXml(QByteArrayView bytes, QStringView charset = {});

/// Writes control and direction-override characters as `\xNN` or `\uNNNN`, so that text from a
/// file cannot steer a terminal or disguise a name. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QString escapeControlCharacters(const QString &text);

/// Writes \a object as one line of JSON in UTF-8, with a JSON escape for each character that
/// escapeControlCharacters() would escape. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QByteArray toJsonLine(const QJsonObject &object);

/// Makes one file name, never a path, that is valid on Linux, Windows and FAT and is at most 150
/// bytes of UTF-8. A \a number above 1 is added as ` (2)`. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QString safeFileName(QStringView stem, QStringView extension = {},
                                                      int number = 1);

} // namespace ReadiumMime
