#include "manifestmetadata.h"

#include <QtCore/QDate>
#include <QtCore/QJsonArray>
#include <QtCore/QUrl>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {

QJsonObject manifestMetadataOf(const Description &book)
{
    QJsonObject metadata = { { u"title"_s, book.title } };
    const auto put = [&metadata](QStringView key, const QJsonValue &value) {
        if (!value.toString().isEmpty() || !value.toArray().isEmpty() || value.toDouble() > 0)
            metadata.insert(key, value);
    };
    put(u"author", QJsonArray::fromStringList(book.authors));
    put(u"narrator", QJsonArray::fromStringList(book.narrators));
    put(u"subject", QJsonArray::fromStringList(book.tags));
    put(u"sortAs", book.titleSort);
    put(u"language", book.language);
    put(u"publisher", book.publisher);
    put(u"description", book.summary);
    put(u"duration", book.duration);
    put(u"numberOfPages", book.pageCount);
    // The schema wants a whole date, and an identifier that is a URI.
    if (QDate::fromString(book.date, Qt::ISODate).isValid())
        put(u"published", book.date);
    if (!book.isbn.isEmpty())
        put(u"identifier", QString("urn:isbn:"_L1 + book.isbn));
    else if (!QUrl(book.identifier, QUrl::StrictMode).scheme().isEmpty())
        put(u"identifier", book.identifier);
    if (!book.series.isEmpty()) {
        QJsonObject series = { { u"name"_s, book.series } };
        if (book.seriesIndex)
            series.insert(u"position", *book.seriesIndex);
        metadata.insert(u"belongsTo", QJsonObject{ { u"series"_s, series } });
    }
    return metadata;
}

} // namespace ReadiumMime::Internal
