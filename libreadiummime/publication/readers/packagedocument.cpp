#include "packagedocument.h"

#include "damage.h"
#include "firsttext.h"
#include "metadata/covernames.h"
#include "package.h"
#include "values.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {

PackageDocument::PackageDocument(const QString &xml) : m_tree(xml), m_metas(m_tree.all(u"meta"))
{
    hasMetDamage |= m_tree.all(u"metadata").isEmpty();
    for (const XmlElement *meta : std::as_const(m_metas)) {
        if (const QString target = (*meta)[u"refines"]; !target.isEmpty())
            m_refinements[{ target.section(u'#', -1), (*meta)[u"property"] }].append(
                    meta->text.trimmed());
    }
}

Description PackageDocument::description() const
{
    Description book = {
        .title = title(),
        .authors = authors(),
        .language = m_tree.first(u"language").text,
        .identifier = identifier(),
        .isbn = firstIsbn(QStringList(identifier()) + m_tree.texts(u"identifier")),
        .summary = m_tree.first(u"description").text,
        .publisher = m_tree.first(u"publisher").text,
        .date = date(),
        .narrators = narrators(),
        .pageCount = toCount(named("schema:numberOfPages"_L1)),
        .duration = std::max(toSeconds(named("media:duration"_L1)),
                             toSeconds(named("dtb:totalTime"_L1))),
        .tags = m_tree.texts(u"subject"),
        .identifiers = identifiers(),
        .titleSort = named("calibre:title_sort"_L1),
        .authorSort = authorSort(),
    };
    book.identifiers.remove(u"uuid"_s);
    readSeries(book);
    return book;
}

Description PackageDocument::descriptionInLibrary() const
{
    Description book = description();
    book.identifiers.insert(u"calibre"_s, identifiers().value(u"uuid"_s));
    book.rating = toNumber(named("calibre:rating"_L1)).value_or(0) / 2;
    book.added = QDateTime::fromString(named("calibre:timestamp"_L1), Qt::ISODate);
    return book;
}

QString PackageDocument::title() const
{
    QString main;
    QString subtitle;
    QString any;
    for (const XmlElement *title : m_tree.all(u"title")) {
        const QStringList kinds = refinements(*title, u"title-type"_s);
        QString &slot = kinds.contains("main"_L1) ? main
                : kinds.contains("subtitle"_L1)   ? subtitle
                                                  : any;
        if (slot.isEmpty())
            slot = title->text.trimmed();
    }
    if (main.isEmpty())
        main = any;
    return main.isEmpty() || subtitle.isEmpty() ? main + subtitle : main + ": "_L1 + subtitle;
}

/// The creators who wrote it. If none did, as in an anthology, those who made it.
QList<const XmlElement *> PackageDocument::authorElements() const
{
    QList<const XmlElement *> writers;
    QList<const XmlElement *> others;
    for (const XmlElement *creator : m_tree.all(u"creator")) {
        const QString roles = rolesOf(*creator);
        (roles.isEmpty() || roles.contains("aut"_L1) ? writers : others).append(creator);
    }
    return writers.isEmpty() ? others : writers;
}

QStringList PackageDocument::authors() const
{
    QStringList names;
    for (const XmlElement *author : authorElements())
        names.append(author->text);
    return names;
}

/// calibre gives each author the sort names of all.
QString PackageDocument::authorSort() const
{
    QStringList names;
    for (const XmlElement *author : authorElements())
        names.append(refinements(*author, u"file-as"_s).value(0, (*author)[u"file-as"]));
    names.removeAll(QString());
    names.removeDuplicates();
    return names.join(" & "_L1);
}

QStringList PackageDocument::narrators() const
{
    QStringList names = { named("media:narrator"_L1), named("dtb:narrator"_L1) };
    for (const XmlElement *person : m_tree.all(u"creator") + m_tree.all(u"contributor")) {
        if (rolesOf(*person).contains("nrt"_L1))
            names.append(person->text);
    }
    return names;
}

QString PackageDocument::identifier() const
{
    const QString unique = m_tree.first(u"package")[u"unique-identifier"];
    for (const XmlElement *identifier : m_tree.all(u"identifier")) {
        if ((*identifier)[u"id"] == unique)
            return identifier->text;
    }
    return m_tree.first(u"identifier").text;
}

/// EPUB 2 names a scheme in an attribute, and EPUB 3 in a prefix. The ISBN has a field of its own,
/// and the scheme `calibre` is only the number of a row.
QMap<QString, QString> PackageDocument::identifiers() const
{
    constexpr qsizetype mostIdentifiers = 50;
    static const QRegularExpression prefixed(uR"(^(?:urn:)?([A-Za-z][\w-]{1,30}):(?!//)(.+))"_s);
    static const QRegularExpression word(uR"(^[\w-]{1,30}$)"_s);
    QMap<QString, QString> found;
    for (const XmlElement *element : m_tree.all(u"identifier").mid(0, mostIdentifiers)) {
        const QString text = element->text.trimmed();
        const QRegularExpressionMatch match = prefixed.match(text);
        QString scheme = (*element)[u"scheme"].toLower();
        if (scheme.isEmpty())
            scheme = match.captured(1).toLower();
        const bool repeatsScheme = match.captured(1).toLower() == scheme;
        if (scheme.contains(word) && scheme != "isbn"_L1 && scheme != "calibre"_L1)
            found.insert(scheme, repeatsScheme ? match.captured(2) : text);
    }
    return found;
}

/// EPUB 2 also dates events such as the making of the file.
QString PackageDocument::date() const
{
    for (const XmlElement *date : m_tree.all(u"date")) {
        const QString event = (*date)[u"event"];
        if (event.isEmpty() || event.contains("publication"_L1, Qt::CaseInsensitive))
            return date->text;
    }
    return {};
}

/// A collection that is called a series; else calibre's; else one of no kind; else a set.
void PackageDocument::readSeries(Description &book) const
{
    book.series = named("calibre:series"_L1);
    book.seriesIndex = toNumber(named("calibre:series_index"_L1));
    enum Rank { None, Set, Plain, Calibre, Series };
    // In EPUB 2, calibre corrects its own and leaves a collection as it was.
    if (!book.series.isEmpty() && m_tree.first(u"package")[u"version"].startsWith(u'2'))
        return;
    Rank best = book.series.isEmpty() ? None : Calibre;
    for (const XmlElement *meta : m_metas) {
        // One that refines another is the larger whole that that one belongs to.
        if ((*meta)[u"property"] != "belongs-to-collection"_L1 || !(*meta)[u"refines"].isEmpty())
            continue;
        const QString kind = refinements(*meta, u"collection-type"_s).value(0);
        const Rank rank = kind == "series"_L1 ? Series : kind.isEmpty() ? Plain : Set;
        if (rank > best) {
            best = rank;
            book.series = meta->text;
            book.seriesIndex = toNumber(refinements(*meta, u"group-position"_s).value(0));
        }
    }
}

QStringList PackageDocument::coverHrefs() const
{
    const QString coverId = named("cover"_L1);
    QStringList declared;
    QStringList guessed;
    for (const XmlElement *element : m_tree.all(u"item")) {
        const XmlElement &item = *element;
        if (item[u"properties"].contains("cover-image"_L1))
            declared.prepend(item[u"href"]);
        else if (!coverId.isEmpty() && (item[u"id"] == coverId || item[u"href"] == coverId))
            declared.append(item[u"href"]);
        else if (item[u"media-type"].startsWith("image/"_L1) && namesFrontCover(item[u"id"]))
            guessed.append(item[u"href"]);
    }
    for (const XmlElement *reference : m_tree.all(u"reference")) {
        if ((*reference)[u"type"].contains("cover"_L1, Qt::CaseInsensitive))
            declared.append((*reference)[u"href"]);
    }
    return declared.mid(0, 4) + guessed.mid(0, 1);
}

QStringList PackageDocument::firstHrefs() const
{
    const QList<const XmlElement *> items = m_tree.all(u"item");
    QStringList hrefs;
    for (const XmlElement *reference : m_tree.all(u"itemref").mid(0, 3)) {
        const auto item =
                std::ranges::find(items, (*reference)[u"idref"],
                                  [](const XmlElement *element) { return (*element)[u"id"]; });
        if (item != items.end())
            hrefs.append((**item)[u"href"]);
    }
    return hrefs;
}

QString PackageDocument::rolesOf(const XmlElement &person) const
{
    return QString(person[u"role"] + refinements(person, u"role"_s).join(u' ')).toLower();
}

QStringList PackageDocument::refinements(const XmlElement &element, const QString &property) const
{
    return m_refinements.value({ element[u"id"], property });
}

QString PackageDocument::named(QLatin1StringView name) const
{
    for (const XmlElement *meta : m_metas) {
        if ((*meta)[u"name"] == name)
            return (*meta)[u"content"];
        if ((*meta)[u"property"] == name && (*meta)[u"refines"].isEmpty())
            return meta->text;
    }
    return {};
}

Reading readPackage(const Package &package, const QString &name)
{
    const PackageDocument document(package.readXml(name));
    const auto drawCover = [package, name, hrefs = document.coverHrefs(),
                            pages = document.firstHrefs()] {
        for (const QString &href : hrefs) {
            if (QImage cover = package.readPicture(package.resolve(name, href)); !cover.isNull())
                return cover;
        }
        const QImage named = package.readPicture(frontCoverAmong(package.namesInNaturalOrder()));
        return named.isNull() ? package.readPicture(package.resolve(name, pages.value(0))) : named;
    };
    const Description book = document.description();
    const auto readTitlePage = [package, name, book, hrefs = document.firstHrefs()] {
        return titlePageOfText(book, hrefs, [&](const QString &href) {
            return package.read(package.resolve(name, href));
        });
    };
    return { { { book } }, drawCover, readTitlePage };
}

} // namespace ReadiumMime::Internal
