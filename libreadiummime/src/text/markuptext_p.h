#pragma once

// XML and HTML as books and servers write them. What is exported serves the Publication library.

#include <ReadiumMime/export.h>

#include <QtCore/QXmlStreamReader>

#include <functional>

namespace ReadiumMime {

/// Gives \a read a reader of \a xml that ignores namespaces. If that returns false, it is given
/// another, of the first \a longestMended characters with what a strict parser would stop at
/// mended.
void readSloppyXml(const QString &xml, qsizetype longestMended,
                   const std::function<bool(QXmlStreamReader &reader)> &read);

/// \a text with the characters that `&amp;`, `&euro;`, `&#233;` and the like stand for.
READIUMMIME_EXPORT QString withoutReferences(const QString &text);

/// The text of \a html, with a line for each paragraph.
READIUMMIME_EXPORT QString textOfHtml(QString html);

} // namespace ReadiumMime
