#pragma once

// Numbers, durations and languages, as formats write them.

#include <QtCore/QStringList>

#include <optional>

namespace ReadiumMime::Internal {

/// A place in a series, as people write it: "12.5", "12,5", "#12", "12½" or "１２".
[[nodiscard]] std::optional<double> toNumber(QStringView text);
/// The number that \a text starts with, as in "3/12"; 0 if there is none.
[[nodiscard]] int toCount(QStringView text);
/// The seconds in "1:02:03.5", "90s" or ISO 8601's "PT1H2M"; 0 if it is none of these.
[[nodiscard]] double toSeconds(const QString &text);
/// The first of \a identifiers that is an ISBN, as 13 digits.
[[nodiscard]] QString firstIsbn(const QStringList &identifiers);
/// The BCP 47 tag of the language in a Windows locale identifier; empty if it is unknown.
[[nodiscard]] QString languageOfLocale(qint64 identifier);

} // namespace ReadiumMime::Internal
