// The W3C's publication manifest, in an LPF package or on its own.

#include "binaryfile.h"
#include "metadata/encodings.h"
#include "package.h"
#include "readers.h"
#include "values.h"
#include "xmltree.h"

#include <ReadiumMime/SnifferContext>

#include <QtCore/QJsonArray>
#include <QtCore/QJsonDocument>
#include <QtCore/QJsonObject>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// Wherever the manifest allows a list, it allows one value.
QJsonArray asList(const QJsonValue &value)
{
    return value.isArray() ? value.toArray() : QJsonArray{ value };
}

/// A string, a localisable string, an entity with a name, or the first of a list of these.
QString textOf(const QJsonValue &value)
{
    if (value.isArray())
        return textOf(value.toArray().at(0));
    if (!value.isObject())
        return value.toString();
    return value["name"_L1].isUndefined()
            ? value["value"_L1].toString(value["@value"_L1].toString())
            : textOf(value["name"_L1]);
}

QJsonObject lenientJson(const QByteArray &bytes)
{
    return SnifferContext::fromBytes(inUnicode(bytes)).contentAsJson().object();
}

/// The manifest that the entry page holds in a script element.
QJsonObject embeddedManifest(const QString &page)
{
    const qsizetype start = page.indexOf(u'>', page.indexOf("application/ld+json"_L1)) + 1;
    return lenientJson(page.mid(start, page.indexOf("</script"_L1, start) - start).toUtf8());
}

} // namespace

Reading readW3cPublication(const Source &source)
{
    const Package package(source.path);
    const QString page = package.readXml(u"index.html"_s);
    QJsonObject manifest = lenientJson(source.type.isJson() ? startOfFile(source.path)
                                                            : package.read(u"publication.json"_s));
    if (manifest.isEmpty())
        manifest = embeddedManifest(page);

    Description book;
    book.title = textOf(manifest.value("name"_L1));
    if (book.title.isEmpty())
        book.title = XmlTree(page.mid(page.indexOf("<title"_L1, 0, Qt::CaseInsensitive)), u"title")
                             .first(u"title")
                             .text;
    for (const QJsonValue author : asList(manifest.value("author"_L1)))
        book.authors.append(textOf(author));
    for (const QJsonValue narrator : asList(manifest.value("readBy"_L1)))
        book.narrators.append(textOf(narrator));
    book.summary = textOf(manifest.value("description"_L1));
    book.publisher = textOf(manifest.value("publisher"_L1));
    book.date = textOf(manifest.value("datePublished"_L1));
    book.duration = toSeconds(textOf(manifest.value("duration"_L1)));
    book.isbn = firstIsbn({ textOf(manifest.value("isbn"_L1)) });
    book.language = textOf(manifest.value("inLanguage"_L1));
    book.identifier = textOf(manifest.value("id"_L1));
    book.series = textOf(manifest.value("isPartOf"_L1));

    for (const auto list : { "resources"_L1, "readingOrder"_L1, "links"_L1 }) {
        for (const QJsonValue link : asList(manifest.value(list))) {
            if (asList(link["rel"_L1]).contains("cover"_L1)) {
                const QString name = package.resolve({}, link["url"_L1].toString());
                return { { { book } }, [package, name] { return package.readPicture(name); } };
            }
        }
    }
    return { { { book } } };
}

} // namespace ReadiumMime::Internal
