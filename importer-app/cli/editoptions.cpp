#include "editoptions.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

struct FieldOption
{
    Field field;
    QLatin1StringView name;
    QLatin1StringView valueName;
    QLatin1StringView help;
    QLatin1StringView kind = {}; ///< What a text is not, if it cannot be parsed.
};

constexpr auto fieldOptions = std::to_array<FieldOption>({
        { Field::Title, "title"_L1, "TITLE"_L1, "edit: the title."_L1 },
        { Field::Authors, "author"_L1, "NAME"_L1, "edit: an author; repeatable."_L1 },
        { Field::Series, "series"_L1, "SERIES"_L1, "edit: the series."_L1 },
        { Field::SeriesIndex, "series-index"_L1, "N"_L1, "edit: the place in it."_L1, "number"_L1 },
        { Field::Language, "language"_L1, "TAG"_L1, "edit: a language tag, such as de or pt-BR."_L1,
          "language tag, such as de or pt-BR"_L1 },
        { Field::Tags, "tag"_L1, "TAG"_L1,
          "edit: a tag; list, export: only books with it. Repeatable."_L1 },
        { Field::Rating, "rating"_L1, "N"_L1, "edit: the stars, up to 5."_L1,
          "number from 0 to 5"_L1 },
        { Field::Summary, "description"_L1, "TEXT"_L1, "edit: the description."_L1 },
        { Field::Publisher, "publisher"_L1, "NAME"_L1, "edit: the publisher."_L1 },
        { Field::Date, "published"_L1, "DATE"_L1, "edit: the year, month or day."_L1,
          "date, such as 2019, 2019-03 or 2019-03-04"_L1 },
        { Field::Isbn, "isbn"_L1, "ISBN"_L1, "edit: the ISBN."_L1, "valid ISBN"_L1 },
});

} // namespace

QList<QCommandLineOption> editOptions()
{
    QList<QCommandLineOption> options;
    for (const FieldOption &option : fieldOptions)
        options.emplace_back(QString(option.name), option.help, option.valueName);
    options.emplace_back(u"cover"_s, u"edit: a picture for the cover."_s, u"FILE"_s);
    options.emplace_back(u"separate"_s, u"edit: part it from its other versions."_s);
    options.emplace_back(u"version-of"_s, u"edit: make it a version of that book."_s, u"ID"_s);
    options.emplace_back(u"reset"_s, u"edit: drop its corrections."_s);
    return options;
}

QString readEdit(const QCommandLineParser &parser, Edit &edit)
{
    Correction &correction = edit.correction;
    for (const FieldOption &option : fieldOptions) {
        if (!parser.isSet(option.name))
            continue;
        const QString text = parser.value(option.name).trimmed();
        QVariant &value = correction.values[option.field];
        if (isList(option.field))
            value = parser.values(option.name);
        else if (!text.isEmpty() && !(value = parseValue(option.field, text)).isValid())
            return u"'%1' is no %2."_s.arg(text, option.kind);
    }
    if (correction.values.contains(Field::Title) && !correction.values[Field::Title].isValid())
        return u"A title cannot be empty."_s;
    correction.coverFile = parser.value(u"cover"_s);
    correction.clearsCover = parser.isSet(u"cover"_s) && correction.coverFile.isEmpty();

    edit.resets = parser.isSet(u"reset"_s);
    edit.separates = parser.isSet(u"separate"_s);
    edit.versionOf = parser.value(u"version-of"_s).toLongLong();
    if (parser.isSet(u"version-of"_s) && edit.versionOf <= 0)
        return u"'%1' is no id."_s.arg(parser.value(u"version-of"_s));
    if (edit.separates && edit.versionOf != 0)
        return u"--separate and --version-of contradict each other."_s;
    const bool changes =
            correction != Correction() || edit.resets || edit.separates || edit.versionOf != 0;
    return changes ? QString() : u"edit needs something to change."_s;
}

} // namespace Importer
