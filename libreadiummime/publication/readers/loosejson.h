#pragma once

// JSON that people have edited by hand.

#include <QtCore/QJsonArray>
#include <QtCore/QJsonObject>

namespace ReadiumMime::Internal {

/// The object in \a bytes, in any encoding, and with or without a comma behind its last members.
[[nodiscard]] QJsonObject looseObjectOf(const QByteArray &bytes);

/// A text, a number or an object's name; or an array of those.
[[nodiscard]] QStringList jsonTexts(const QJsonValue &value);

} // namespace ReadiumMime::Internal
