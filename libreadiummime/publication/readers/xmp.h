#pragma once

#include "metadata/description.h"

#include <QtCore/QDateTime>

namespace ReadiumMime::Internal {

struct Xmp
{
    Description description; ///< The properties of Dublin Core and PRISM, and calibre's series.
    QDateTime changed;
};

[[nodiscard]] Xmp readXmp(const QByteArray &packet);

} // namespace ReadiumMime::Internal
