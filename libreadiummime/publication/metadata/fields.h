#pragma once

// The one table of a description's fields. Whatever treats them all alike goes through it: the
// workers' protocol, the choice among sources, corrections, the shelf's columns and JSON.

#include "description.h"

#include <QtCore/QVariant>

#include <array>
#include <variant>

namespace ReadiumMime::Internal {

enum class Field {
    Title,
    Authors,
    Language,
    Identifier,
    Series,
    SeriesIndex,
    Isbn,
    Summary,
    Publisher,
    Date,
    Narrators,
    PageCount,
    Duration,
    Tags,
    Rating,
    Identifiers,
    TitleSort,
    AuthorSort,
    SeriesRun,
    Added,
};

struct FieldInfo
{
    template<typename... Values>
    using MemberOf = std::variant<Values Description::*...>;

    Field field;
    const char *key; ///< In JSON. It is stored, so it never changes.
    MemberOf<QString, QStringList, int, double, std::optional<double>, QDateTime,
             QMap<QString, QString>>
            member;
};

/// In the order of Field.
inline constexpr auto descriptionFields = std::to_array<FieldInfo>({
        { Field::Title, "title", &Description::title },
        { Field::Authors, "authors", &Description::authors },
        { Field::Language, "language", &Description::language },
        { Field::Identifier, "identifier", &Description::identifier },
        { Field::Series, "series", &Description::series },
        { Field::SeriesIndex, "seriesIndex", &Description::seriesIndex },
        { Field::Isbn, "isbn", &Description::isbn },
        { Field::Summary, "description", &Description::summary },
        { Field::Publisher, "publisher", &Description::publisher },
        { Field::Date, "published", &Description::date },
        { Field::Narrators, "narrators", &Description::narrators },
        { Field::PageCount, "pages", &Description::pageCount },
        { Field::Duration, "duration", &Description::duration },
        { Field::Tags, "tags", &Description::tags },
        { Field::Rating, "rating", &Description::rating },
        { Field::Identifiers, "identifiers", &Description::identifiers },
        { Field::TitleSort, "titleSort", &Description::titleSort },
        { Field::AuthorSort, "authorSort", &Description::authorSort },
        { Field::SeriesRun, "seriesRun", &Description::seriesRun },
        { Field::Added, "added", &Description::added },
});

[[nodiscard]] QString keyOf(Field field);
/// Whether the value of \a field is a QStringList.
[[nodiscard]] bool isList(Field field);

/// A value that JSON can hold: text, a list of texts, a number or a map. A time is ISO 8601 text.
/// It is invalid if \a book has none.
[[nodiscard]] QVariant valueOf(const Description &book, Field field);
/// The reverse of valueOf().
void setValue(Description &book, Field field, const QVariant &value);

[[nodiscard]] QVariantMap toVariantMap(const QMap<QString, QString> &texts);
[[nodiscard]] QMap<QString, QString> toTextMap(const QVariantMap &values);

} // namespace ReadiumMime::Internal
