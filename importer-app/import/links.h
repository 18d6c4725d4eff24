#pragma once

#include <QtCore/QString>

namespace Importer {

/// Whether what a person typed, pasted or dropped is meant as a web address, and not as a path.
[[nodiscard]] inline bool isLink(const QString &input)
{
    return input.startsWith(u"http://", Qt::CaseInsensitive)
            || input.startsWith(u"https://", Qt::CaseInsensitive)
            || input.startsWith(u"opds://", Qt::CaseInsensitive);
}

} // namespace Importer
