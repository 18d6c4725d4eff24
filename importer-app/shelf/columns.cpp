#include "columns.h"

#include <QtCore/QJsonDocument>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QVariantMap mapIn(const QVariant &value)
{
    if (value.isNull() || value.typeId() != QMetaType::QString)
        return value.toMap();
    return QJsonDocument::fromJson(value.toString().toUtf8()).toVariant().toMap();
}

QVariant mapOrNull(const QVariantMap &map)
{
    return map.isEmpty() ? QVariant() : map;
}

void ignoreValue(Book &, const QVariant &) { }

/// It holds what the shelf shows, so with the correction. The column `found` has what lay beneath.
template<Field field>
constexpr Column fieldColumn(const char *name, int version)
{
    return { name, version,
             [](const Book &, const Description &shown) {
                 return field == Field::Title ? QVariant(u""_s + shown.title)
                                              : valueOf(shown, field);
             },
             [](Book &book, const QVariant &value) {
                 if (field == Field::Identifiers)
                     setValue(book.found, field, mapIn(value));
                 else if (isList(field) && value.typeId() == QMetaType::QString)
                     setValue(book.found, field, value.toString().split(u'\n', Qt::SkipEmptyParts));
                 else
                     setValue(book.found, field, value);
             } };
}

enum class IfEmpty { Null, Value };

template<auto member, IfEmpty ifEmpty = IfEmpty::Null>
constexpr Column memberColumn(const char *name, int version)
{
    using Value = std::remove_cvref_t<decltype(Book().*member)>;
    constexpr bool isMap = std::is_same_v<Value, QMap<QString, QString>>;
    return { name, version,
             [](const Book &book, const Description &) -> QVariant {
                 if (ifEmpty == IfEmpty::Null && book.*member == Value())
                     return {};
                 if constexpr (isMap)
                     return toVariantMap(book.*member);
                 else if constexpr (std::is_enum_v<Value>)
                     return int(book.*member);
                 else
                     return book.*member;
             },
             [](Book &book, const QVariant &value) {
                 if constexpr (isMap)
                     book.*member = toTextMap(mapIn(value));
                 else if constexpr (std::is_enum_v<Value>)
                     book.*member = Value(value.toInt());
                 else
                     book.*member = value.value<Value>();
             } };
}

void writeMediaType(Book &book, const QVariant &value)
{
    // Parsing it for each of many rows would be most of the time of a reading.
    thread_local QHash<QString, ReadiumMime::MediaType> types;
    const QString text = value.toString();
    if (!types.contains(text))
        types.insert(text, ReadiumMime::MediaType(text).canonicalized());
    book.mediaType = types.value(text);
}

QVariant readCorrection(const Book &book, const Description &)
{
    QVariantMap values;
    for (const auto &[field, value] : book.correction.values.asKeyValueRange())
        values.insert(keyOf(field), value);
    return mapOrNull(values);
}

void writeCorrection(Book &book, const QVariant &value)
{
    const QVariantMap values = mapIn(value);
    if (values.isEmpty())
        return;
    Description typed;
    for (const FieldInfo &info : descriptionFields) {
        if (!values.contains(keyOf(info.field)))
            continue;
        setValue(typed, info.field, values[keyOf(info.field)]);
        book.correction.values.insert(info.field, valueOf(typed, info.field));
    }
}

/// Only what the correction hides.
QVariant readFound(const Book &book, const Description &shown)
{
    QVariantMap values;
    for (const FieldInfo &info : descriptionFields) {
        if (const QVariant value = valueOf(book.found, info.field);
            value != valueOf(shown, info.field))
            values.insert(keyOf(info.field), value);
    }
    if (book.found.titleSource != shown.titleSource)
        values.insert(u"titleSource"_s, keyOf(book.found.titleSource));
    if (book.isFoundMixed)
        values.insert(u"mixed"_s, true);
    return mapOrNull(values);
}

void writeFound(Book &book, const QVariant &value)
{
    const QVariantMap values = mapIn(value);
    if (values.isEmpty())
        return;
    for (const FieldInfo &info : descriptionFields) {
        if (values.contains(keyOf(info.field)))
            setValue(book.found, info.field, values[keyOf(info.field)]);
    }
    book.isFoundMixed = values.contains(u"mixed"_s);
    if (values.contains(u"titleSource"_s))
        book.found.titleSource = titleSourceFor(values[u"titleSource"_s].toString());
}

/// Whether reading its file again would give all that the shelf says of \a book.
QVariant readReproducible(const Book &book, const Description &)
{
    const TitleSource source = book.found.titleSource;
    return book.isFoundKnown && book.correction.values.isEmpty() && !book.hasChosenCover()
            && book.sidecarCover.isEmpty() && book.coverless != Book::Coverless::Cleared
            && !book.isSeparate && book.joinKey.isEmpty() && source != TitleSource::Sidecar
            && source != TitleSource::Catalogue;
}

constexpr auto columnTable = std::to_array<Column>({
        memberColumn<&Book::id>("id", 1),
        memberColumn<&Book::sha256, IfEmpty::Value>("sha256", 1),
        memberColumn<&Book::importId, IfEmpty::Value>("import_id", 1),
        { "media_type", 1,
          [](const Book &book, const Description &) { return QVariant(book.mediaType.toString()); },
          writeMediaType },
        fieldColumn<Field::Title>("title", 1),
        fieldColumn<Field::Authors>("authors", 1),
        fieldColumn<Field::Language>("language", 1),
        fieldColumn<Field::Identifier>("identifier", 1),
        fieldColumn<Field::Series>("series", 1),
        fieldColumn<Field::SeriesIndex>("series_index", 1),
        memberColumn<&Book::path>("path", 1),
        memberColumn<&Book::url>("url", 1),
        memberColumn<&Book::isInPlace, IfEmpty::Value>("in_place", 1),
        memberColumn<&Book::coverPath>("cover_path", 1),
        memberColumn<&Book::size, IfEmpty::Value>("size", 1),
        memberColumn<&Book::protection>("protection", 1),
        memberColumn<&Book::source, IfEmpty::Value>("source", 1),
        memberColumn<&Book::sourceSha256, IfEmpty::Value>("source_sha256", 1),
        memberColumn<&Book::sourceSize, IfEmpty::Value>("source_size", 1),
        memberColumn<&Book::versionOf>("version_of", 1),
        { "path_key", 1,
          [](const Book &book, const Description &) {
              return book.path.isEmpty() ? QVariant() : book.path.toCaseFolded();
          },
          ignoreValue },

        fieldColumn<Field::Isbn>("isbn", 2),
        fieldColumn<Field::Summary>("summary", 2),
        fieldColumn<Field::Publisher>("publisher", 2),
        fieldColumn<Field::Date>("published", 2),
        fieldColumn<Field::Narrators>("narrators", 2),
        fieldColumn<Field::PageCount>("page_count", 2),
        fieldColumn<Field::Duration>("duration", 2),
        { "title_source", 2,
          [](const Book &, const Description &shown) {
              return shown.titleSource == TitleSource::Unknown ? QVariant()
                                                               : keyOf(shown.titleSource);
          },
          [](Book &book, const QVariant &value) {
              book.found.titleSource = titleSourceFor(value.toString());
          } },
        memberColumn<&Book::sourceParts>("source_parts", 2),
        memberColumn<&Book::isAdopted>("adopted", 2),

        fieldColumn<Field::Tags>("tags", 3),
        fieldColumn<Field::Rating>("rating", 3),
        fieldColumn<Field::Identifiers>("identifiers", 3),
        fieldColumn<Field::TitleSort>("title_sort", 3),
        fieldColumn<Field::AuthorSort>("author_sort", 3),
        fieldColumn<Field::SeriesRun>("series_run", 3),
        fieldColumn<Field::Added>("added", 3),
        { "correction", 3, readCorrection, writeCorrection },
        { "found", 3, readFound, writeFound },
        memberColumn<&Book::isFoundKnown>("found_known", 3),
        { "reproducible", 3, readReproducible, ignoreValue },
        memberColumn<&Book::damage>("damage", 3),
        memberColumn<&Book::chosenCover>("chosen_cover", 3),
        memberColumn<&Book::sidecarCover>("sidecar_cover", 3),
        memberColumn<&Book::coverless>("coverless", 3),
        memberColumn<&Book::sourceName>("source_name", 3),
        memberColumn<&Book::originalSha256>("original_sha256", 3),
        memberColumn<&Book::companions>("companions", 3),
        memberColumn<&Book::movedOriginals>("moved_originals", 3),
        memberColumn<&Book::isSeparate>("separate", 3),
        memberColumn<&Book::joinKey>("join_key", 3),
});

} // namespace

std::span<const Column> bookColumns()
{
    return columnTable;
}

QVariant toSqlValue(const QVariant &value)
{
    switch (value.typeId()) {
    case QMetaType::QStringList:
        return value.toStringList().join(u'\n');
    case QMetaType::QVariantMap:
        return QString::fromUtf8(QJsonDocument::fromVariant(value).toJson(QJsonDocument::Compact));
    case QMetaType::QString:
        // Through UTF-8, since SQLite garbles what follows a lone surrogate. Null would be NULL.
        return QString(u""_s + QString::fromUtf8(value.toString().toUtf8()));
    default:
        return value;
    }
}

} // namespace Importer
