#pragma once

#include "metadata/fields.h"

namespace Importer {

/// What a person changed.
struct Correction
{
    /// As valueOf() gives them. A field that is absent stays as it is, and an empty value clears.
    QMap<Field, QVariant> values = {};
    QString coverFile = {}; ///< A picture; empty to keep the cover.
    bool clearsCover = false;

    /// Adds what was changed \a later.
    void merge(const Correction &later);

    bool operator==(const Correction &) const = default;
};

/// The value of \a field that a person means by \a text; invalid if it is none. Not for a list.
[[nodiscard]] QVariant parseValue(Field field, const QString &text);

/// The correction of one field.
[[nodiscard]] Correction correctionOf(Field field, const QVariant &value);

/// \a description with the values of \a correction. An empty title is ignored.
[[nodiscard]] Description corrected(Description description, const Correction &correction);

/// \a correction of a work that shows \a shown, as its \a version needs it. Every version gets a
/// correction, or the work would fall apart.
[[nodiscard]] Correction correctionOfVersion(Correction correction, const Description &shown,
                                             const Description &version);

} // namespace Importer
