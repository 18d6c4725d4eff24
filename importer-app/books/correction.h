#pragma once

#include "metadata/description.h"

namespace Importer {

/// What a person changed. What has no value stays as it is, and an empty value clears.
struct Correction
{
    std::optional<QString> title = {};
    std::optional<QStringList> authors = {};
    std::optional<QString> series = {};
    std::optional<std::optional<double>> seriesIndex = {};
    std::optional<QString> language = {};
    QString coverFile = {}; ///< A picture; empty to keep the cover.

    bool operator==(const Correction &) const = default;
};

/// \a description with the text of \a correction. An empty title is ignored.
[[nodiscard]] Description corrected(Description description, const Correction &correction);

} // namespace Importer
