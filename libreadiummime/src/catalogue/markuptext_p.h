#pragma once

#include <QtCore/QString>

namespace ReadiumMime {

/// \a xml with what a strict parser would stop at mended, where the meaning is plain.
QString mendedXml(const QString &xml);
/// The text of \a html, with a line for each paragraph.
QString textOfHtml(QString html);

} // namespace ReadiumMime
