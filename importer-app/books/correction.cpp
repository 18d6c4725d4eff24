#include "correction.h"

namespace Importer {
namespace {

QVariant simplifiedValue(Field field, const QVariant &value)
{
    if (isList(field)) {
        QStringList texts = value.toStringList();
        for (QString &text : texts)
            text = text.simplified();
        texts.removeAll(QString());
        texts.removeDuplicates();
        return texts;
    }
    if (value.typeId() != QMetaType::QString)
        return value;
    return field == Field::Summary ? value.toString().trimmed() : value.toString().simplified();
}

} // namespace

void Correction::merge(const Correction &later)
{
    // The number must not come back with another series.
    if (later.values.contains(Field::Series) && later.values[Field::Series].toString().isEmpty())
        values.insert(Field::SeriesIndex, {});
    values.insert(later.values);
    if (!later.coverFile.isEmpty() || later.clearsCover) {
        coverFile = later.coverFile;
        clearsCover = later.clearsCover;
    }
}

Correction correctionOf(Field field, const QVariant &value)
{
    return { .values = { { field, value } } };
}

Description corrected(Description description, const Correction &correction)
{
    if (correction.values.isEmpty())
        return description;
    Description book = description;
    for (const auto &[field, value] : correction.values.asKeyValueRange())
        setValue(book, field, simplifiedValue(field, value));
    if (book.title.isEmpty())
        book.title = description.title;
    else if (correction.values.contains(Field::Title))
        book.titleSource = TitleSource::Correction;
    if (book.series.isEmpty())
        book.seriesIndex.reset();
    if (book.title != description.title && !correction.values.contains(Field::TitleSort))
        book.titleSort.clear();
    if (book.authors != description.authors && !correction.values.contains(Field::AuthorSort))
        book.authorSort.clear();
    return book;
}

Correction correctionOfVersion(Correction correction, const Description &shown,
                               const Description &version)
{
    // A version that knows of no series cannot have a number in it.
    if (correction.values.contains(Field::SeriesIndex) && !correction.values.contains(Field::Series)
        && version.series != shown.series)
        correction.values.insert(Field::Series, shown.series);
    return correction;
}

} // namespace Importer
