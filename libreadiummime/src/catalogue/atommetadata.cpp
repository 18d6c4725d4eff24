// Section 5.1 of OPDS 1.2, and the elements of Dublin Core and schema.org that servers add.

#include "catalogue/atom_p.h"

#include <QtCore/QJsonArray>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

/// The text of the first of the space-separated \a names that has any.
QString firstTextOf(const FeedElement &element, QStringView names)
{
    for (const QStringView name : names.split(u' ')) {
        if (const QString &text = element.child(name).text; !text.isEmpty())
            return text;
    }
    return {};
}

/// Of all children called \a name, be they Atom's persons or plain text.
QJsonArray namesIn(const FeedElement &element, QStringView name)
{
    QJsonArray names;
    for (const FeedElement &child : element.children) {
        if (child.name != name)
            continue;
        if (const QString text = child.text.isEmpty() ? child.child(u"name").text : child.text;
            !text.isEmpty())
            names.append(text);
    }
    return names;
}

QJsonArray subjectsOfAtom(const FeedElement &element)
{
    QJsonArray subjects = namesIn(element, u"subject");
    for (const FeedElement &category : element.children) {
        const QString term = category.attribute(u"term");
        const QString label = category.attribute(u"label");
        if (category.name == "category"_L1 && !(term.isEmpty() && label.isEmpty()))
            subjects.append(QJsonObject{ { u"name"_s, label.isEmpty() ? term : label },
                                         { u"code"_s, term },
                                         { u"scheme"_s, category.attribute(u"scheme") } });
    }
    return subjects;
}

QJsonObject belongsToOfAtom(const FeedElement &element)
{
    const bool isCapitalised = !element.child(u"Series").name.isEmpty();
    const FeedElement &series = element.child(isCapitalised ? u"Series"_s : u"series"_s);
    const auto property = [&series](QStringView name) {
        const QString value = series.attribute(name);
        return value.isEmpty() ? series.child(name).text : value;
    };
    const QString name = series.text.isEmpty() ? property(u"name") : series.text;
    if (name.isEmpty())
        return {};
    QJsonObject json{ { u"name"_s, name } };
    bool isNumber = false;
    const double position =
            (property(u"position") + element.child(u"series_index").text).toDouble(&isNumber);
    if (isNumber && qIsFinite(position))
        json.insert(u"position", position);
    return { { u"series"_s, json } };
}

} // namespace

QJsonObject opds2MetadataOfAtom(const FeedElement &element)
{
    QJsonObject metadata;
    const auto set = [&metadata](QStringView key, const auto &value) {
        if (!value.isEmpty())
            metadata.insert(key, value);
    };
    set(u"@type", element.attribute(u"additionalType"));
    set(u"title", element.child(u"title").text.simplified());
    set(u"subtitle", firstTextOf(element, u"subtitle alternativeHeadline"));
    set(u"identifier", firstTextOf(element, u"identifier id"));
    set(u"description", firstTextOf(element, u"summary content description"));
    set(u"modified", element.child(u"updated").text);
    // Atom's `published` is the day when the entry was listed.
    set(u"published", firstTextOf(element, u"issued date created"));
    const QJsonArray authors = namesIn(element, u"author");
    set(u"author", authors.isEmpty() ? namesIn(element, u"creator") : authors);
    for (const QString &key : { u"contributor"_s, u"publisher"_s, u"language"_s })
        set(key, namesIn(element, key));
    set(u"subject", subjectsOfAtom(element));
    set(u"belongsTo", belongsToOfAtom(element));

    for (const auto &[key, name] : { std::pair(u"numberOfItems"_s, u"totalResults"_s),
                                     std::pair(u"itemsPerPage"_s, u"itemsPerPage"_s) }) {
        bool isNumber = false;
        if (const int number = element.child(name).text.toInt(&isNumber); isNumber)
            metadata.insert(key, number);
    }
    return metadata;
}

} // namespace ReadiumMime
