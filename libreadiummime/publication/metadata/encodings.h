#pragma once

// Text whose encoding nothing declares, or that was once decoded wrongly.

#include <QtCore/QStringList>

namespace ReadiumMime::Internal {

/// What else is known of text whose encoding is not.
struct EncodingHints
{
    QString fileName = {};
    QString language = {};
};

/// Mends those of \a texts that are UTF-8 or a code page read as Latin-1 or Windows-1252, and
/// empties those that stay garbled. They are judged together, so give those of one file.
void mendEncodings(const QList<QString *> &texts, const EncodingHints &hints);

/// The code page of a document of markup or JSON; empty if it is Unicode, Western or uncertain.
[[nodiscard]] QString charsetOfDocument(const QByteArray &bytes);

/// \a bytes, in UTF-8 if they were in a charsetOfDocument().
[[nodiscard]] QByteArray inUnicode(const QByteArray &bytes);

} // namespace ReadiumMime::Internal
