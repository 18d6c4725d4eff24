#pragma once

#include <QtCore/QString>

namespace ReadiumMime::Internal {

/// The name of the code page in which \a bytes make sense; empty if that is uncertain. It is never
/// a Western one.
[[nodiscard]] QString detectCodePage(const QByteArray &bytes, const QString &languageTag = {});

/// The code page in which \a bytes share a word with \a fileName; empty if there is none.
[[nodiscard]] QString codePageOfName(const QByteArray &bytes, const QString &fileName);

/// Whether \a bytes make sense in a code page that one of the above named.
[[nodiscard]] bool fitsCodePage(const QByteArray &bytes, const QString &name);

/// \a bytes as text, without a character that their end has cut.
[[nodiscard]] QString fromCodePage(const QByteArray &bytes, QStringView name);

} // namespace ReadiumMime::Internal
