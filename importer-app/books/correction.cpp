#include "correction.h"

namespace Importer {

Description corrected(Description description, const Correction &correction)
{
    if (const QString title = correction.title.value_or(QString()).simplified(); !title.isEmpty()) {
        description.title = title;
        description.titleSource = TitleSource::Correction;
    }
    description.authors = correction.authors.value_or(description.authors);
    for (QString &author : description.authors)
        author = author.simplified();
    description.authors.removeAll(QString());
    description.language = correction.language.value_or(description.language).simplified();
    description.series = correction.series.value_or(description.series).simplified();
    description.seriesIndex = correction.seriesIndex.value_or(description.seriesIndex);
    if (description.series.isEmpty())
        description.seriesIndex.reset();
    return description;
}

} // namespace Importer
