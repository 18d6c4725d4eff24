#pragma once

#include "metadata/findings.h"

#include <functional>

namespace ReadiumMime::Internal {

/// The title and the authors at the start of the HTML documents \a hrefs, which \a read gives.
/// They are read only if the title of \a book is junk or a file's name.
[[nodiscard]] TitlePage titlePageOfText(const Description &book, const QStringList &hrefs,
                                        const std::function<QByteArray(const QString &)> &read);

} // namespace ReadiumMime::Internal
