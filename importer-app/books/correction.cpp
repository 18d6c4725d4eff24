#include "correction.h"

#include "metadata/isbn.h"

#include <QtCore/QRegularExpression>

#include <cmath>

using namespace Qt::StringLiterals;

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

QVariant parseValue(Field field, const QString &text)
{
    static const QRegularExpression language(u"^[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*$"_s);
    static const QRegularExpression date(uR"(^\d{4}(-\d\d){0,2}$)"_s);
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    switch (field) {
    case Field::SeriesIndex:
        return isNumber && std::isfinite(number) ? number : QVariant();
    case Field::Rating:
        return isNumber && number >= 0 && number <= 5 ? number : QVariant();
    case Field::Language:
        return text.contains(language) ? text : QVariant();
    case Field::Date: {
        const QString day = QString(text + "-01-01"_L1).left(10);
        return text.contains(date) && QDate::fromString(day, Qt::ISODate).isValid() ? text
                                                                                    : QVariant();
    }
    case Field::Isbn: {
        const QString isbn = isbnOf(text);
        return isbn.isEmpty() ? QVariant() : isbn;
    }
    default:
        return text;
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
