#include "xmp.h"

#include "values.h"
#include "xmltree.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// The values of a property of the document itself: placed pictures have titles too. Of
/// alternatives in several languages, the default comes first.
QStringList xmpValues(const XmlTree &tree, QStringView property)
{
    const XmlElement *root = &tree.first(u"rdf");
    for (const XmlElement *subject : tree.all(u"description", root)) {
        if (const QString value = (*subject)[property]; !value.isEmpty())
            return { value };
        const XmlElement &element = tree.first(property, subject);
        if (element.text.trimmed().isEmpty())
            continue;
        QStringList values;
        for (const XmlElement *item : tree.all(u"li")) {
            if (item->parent && item->parent->parent == &element)
                values.insert((*item)[u"lang"] == "x-default"_L1 ? 0 : values.size(), item->text);
        }
        return values.isEmpty() ? QStringList(element.text) : values;
    }
    return {};
}

} // namespace

Xmp readXmp(const QByteArray &packet)
{
    const XmlTree tree(xmlOf(packet));
    const auto one = [&tree](QStringView property) { return xmpValues(tree, property).value(0); };
    const XmlElement *series = &tree.first(u"series");
    const Description book = { .title = one(u"title"),
                               .authors = xmpValues(tree, u"creator"),
                               .language = one(u"language"),
                               .series = tree.first(u"value", series).text,
                               .seriesIndex = toNumber(tree.first(u"series_index", series).text),
                               .isbn = firstIsbn(xmpValues(tree, u"isbn")
                                                 + xmpValues(tree, u"identifier")),
                               .summary = one(u"description"),
                               .publisher = one(u"publisher"),
                               .date = one(u"publicationdate") };
    return { book, QDateTime::fromString(one(u"metadatadate").trimmed(), Qt::ISODate) };
}

} // namespace ReadiumMime::Internal
