// Section 5.1 of OPDS 1.2, and the elements of Dublin Core and schema.org that servers add.

#include "catalogue/atom_p.h"
#include "catalogue/habits_p.h"

#include <QtCore/QJsonArray>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

/// The first child with one of the space-separated \a names that has any text.
const FeedElement &firstWithText(const FeedElement &element, QStringView names)
{
    const QList<QStringView> all = names.split(u' ');
    const auto hasText = [&element](QStringView name) {
        return !element.child(name).text.isEmpty();
    };
    const auto found = std::ranges::find_if(all, hasText);
    return element.child(found == all.end() ? all.first() : *found);
}

QString firstTextOf(const FeedElement &element, QStringView names)
{
    return firstWithText(element, names).text;
}

/// The Palace Project gives a contributor's MARC relator code, as EPUB 2 does.
QString roleOfAtomContributor(const FeedElement &contributor)
{
    static const QHash<QString, QString> roles = { { u"nrt"_s, u"narrator"_s },
                                                   { u"trl"_s, u"translator"_s },
                                                   { u"ill"_s, u"illustrator"_s },
                                                   { u"edt"_s, u"editor"_s } };
    return roles.value(contributor.attribute(u"role").toLower(), contributor.name);
}

/// Of all children called \a name, be they Atom's persons or plain text.
QJsonArray namesIn(const FeedElement &element, QStringView name)
{
    QJsonArray names;
    for (const FeedElement &child : element.children) {
        if ((child.name == "contributor"_L1 ? roleOfAtomContributor(child) : child.name) != name)
            continue;
        if (const QString text = child.text.isEmpty() ? child.child(u"name").text : child.text;
            !text.isEmpty())
            names.append(text);
    }
    return names;
}

QJsonArray subjectsOfAtom(const FeedElement &element, const QString &labelled)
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
    if (subjects.isEmpty())
        return QJsonArray::fromStringList(labelled.split(", "_L1, Qt::SkipEmptyParts));
    return subjects;
}

QJsonObject belongsToOfAtom(const FeedElement &element, const QHash<QString, QString> &labelled)
{
    const bool isCapitalised = !element.child(u"Series").name.isEmpty();
    const FeedElement &series = element.child(isCapitalised ? u"Series"_s : u"series"_s);
    const auto property = [&series](QStringView name) {
        const QString value = series.attribute(name);
        return value.isEmpty() ? series.child(name).text : value;
    };
    const QString stated = series.text.isEmpty() ? property(u"name") : series.text;
    const QString name = stated.isEmpty() ? labelled[u"series"_s] : stated;
    if (name.isEmpty())
        return {};
    QJsonObject json{ { u"name"_s, name } };
    bool isNumber = false;
    const QString number = property(u"position") + element.child(u"series_index").text;
    const double position =
            (stated.isEmpty() ? labelled[u"position"_s] : number).toDouble(&isNumber);
    if (isNumber && qIsFinite(position))
        json.insert(u"position", position);
    return { { u"series"_s, json } };
}

EntryTexts textsOfAtom(const FeedElement &element)
{
    const FeedElement &summary = firstWithText(element, u"summary content description");
    EntryTexts texts = { .title = element.child(u"title").text.simplified(),
                         .preamble = summary.text.left(summary.preambleSize),
                         .summary = summary.text.mid(summary.preambleSize).trimmed(),
                         .feedAddress = element.base.path(QUrl::FullyEncoded) };
    for (const FeedElement &child : element.children)
        texts.hrefs += child.attribute(u"href") + u'\n';
    return texts;
}

} // namespace

QJsonObject opds2MetadataOfAtom(const FeedElement &element)
{
    QJsonObject metadata;
    const auto set = [&metadata](QStringView key, const auto &value) {
        if (!value.isEmpty())
            metadata.insert(key, value);
    };
    EntryTexts texts = textsOfAtom(element);
    const auto labelled =
            element.name == "entry"_L1 ? removeServersAdditions(texts) : QHash<QString, QString>();
    set(u"@type", element.attribute(u"additionalType"));
    set(u"title", texts.title);
    set(u"subtitle", firstTextOf(element, u"subtitle alternativeHeadline"));
    set(u"identifier", firstTextOf(element, u"identifier id"));
    set(u"description",
        QString(texts.preamble.trimmed() + u'\n' + texts.summary.trimmed()).trimmed());
    set(u"modified", element.child(u"updated").text);
    // Atom's `published` is the day when the entry was listed.
    set(u"published", firstTextOf(element, u"issued date created"));
    const QJsonArray authors = namesIn(element, u"author");
    set(u"author", authors.isEmpty() ? namesIn(element, u"creator") : authors);
    static const QStringList lists =
            u"contributor narrator translator illustrator editor publisher language"_s.split(u' ');
    for (const QString &key : lists)
        set(key, namesIn(element, key));
    set(u"subject", subjectsOfAtom(element, labelled[u"tags"_s]));
    set(u"belongsTo", belongsToOfAtom(element, labelled));

    for (const auto &[key, name] : { std::pair(u"numberOfItems"_s, u"totalResults"_s),
                                     std::pair(u"itemsPerPage"_s, u"itemsPerPage"_s) }) {
        bool isNumber = false;
        if (const int number = element.child(name).text.toInt(&isNumber); isNumber)
            metadata.insert(key, number);
    }
    return metadata;
}

} // namespace ReadiumMime
