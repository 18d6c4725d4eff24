// The package document of EPUB 2 and 3.

#include "package.h"
#include "readers.h"
#include "xmltree.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QString packageDocumentOf(const Package &package)
{
    const XmlTree container(package.readXml(u"META-INF/container.xml"_s));
    for (const XmlElement *rootFile : container.all(u"rootfile")) {
        const QString type = (*rootFile)[u"media-type"];
        if (type.isEmpty() || type == "application/oebps-package+xml"_L1)
            return package.resolve({}, (*rootFile)[u"full-path"]);
    }
    for (const QString &name : package.namesInNaturalOrder()) {
        if (name.endsWith(".opf"_L1, Qt::CaseInsensitive))
            return name;
    }
    return {};
}

class PackageDocument
{
public:
    explicit PackageDocument(const QString &xml) : m_tree(xml), m_metas(m_tree.all(u"meta"))
    {
        for (const XmlElement *meta : std::as_const(m_metas)) {
            if (const QString target = (*meta)[u"refines"]; !target.isEmpty())
                m_refinements[{ target.section(u'#', -1), (*meta)[u"property"] }].append(
                        meta->text.trimmed());
        }
    }

    [[nodiscard]] QString title() const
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
    [[nodiscard]] QStringList authors() const
    {
        QStringList writers;
        QStringList others;
        for (const XmlElement *creator : m_tree.all(u"creator")) {
            const QString roles = (*creator)[u"role"] + refinements(*creator, u"role"_s).join(u' ');
            (roles.isEmpty() || roles.contains("aut"_L1, Qt::CaseInsensitive) ? writers : others)
                    .append(creator->text);
        }
        return writers.isEmpty() ? others : writers;
    }

    [[nodiscard]] QString language() const { return m_tree.first(u"language").text; }

    [[nodiscard]] QString identifier() const
    {
        const QString unique = m_tree.first(u"package")[u"unique-identifier"];
        for (const XmlElement *identifier : m_tree.all(u"identifier")) {
            if ((*identifier)[u"id"] == unique)
                return identifier->text;
        }
        return m_tree.first(u"identifier").text;
    }

    void readSeries(Description &book) const
    {
        for (const XmlElement *meta : m_metas) {
            if ((*meta)[u"property"] == "belongs-to-collection"_L1) {
                book.series = meta->text;
                book.seriesIndex = toNumber(refinements(*meta, u"group-position"_s).value(0));
                return;
            }
        }
        book.series = named("calibre:series"_L1);
        book.seriesIndex = toNumber(named("calibre:series_index"_L1));
    }

    /// What may be the cover, or a page that shows it, from the most likely on.
    [[nodiscard]] QStringList coverHrefs() const
    {
        const QString coverId = named("cover"_L1);
        const QString firstPageId = m_tree.first(u"itemref")[u"idref"];
        QStringList declared;
        QStringList guessed;
        QString firstPage;
        for (const XmlElement *element : m_tree.all(u"item")) {
            const XmlElement &item = *element;
            if (item[u"properties"].contains("cover-image"_L1))
                declared.prepend(item[u"href"]);
            else if (!coverId.isEmpty() && (item[u"id"] == coverId || item[u"href"] == coverId))
                declared.append(item[u"href"]);
            else if (item[u"id"] == firstPageId)
                firstPage = item[u"href"];
            else if (item[u"media-type"].startsWith("image/"_L1)
                     && (item[u"id"] + item[u"href"]).contains("cover"_L1, Qt::CaseInsensitive))
                guessed.append(item[u"href"]);
        }
        for (const XmlElement *reference : m_tree.all(u"reference")) {
            if ((*reference)[u"type"].contains("cover"_L1, Qt::CaseInsensitive))
                declared.append((*reference)[u"href"]);
        }
        return declared.mid(0, 4) + guessed.mid(0, 1) + QStringList(firstPage);
    }

private:
    [[nodiscard]] QStringList refinements(const XmlElement &element, const QString &property) const
    {
        return m_refinements.value({ element[u"id"], property });
    }

    [[nodiscard]] QString named(QLatin1StringView name) const
    {
        const auto found = std::ranges::find_if(
                m_metas, [name](const XmlElement *meta) { return (*meta)[u"name"] == name; });
        return found == m_metas.end() ? QString() : (**found)[u"content"];
    }

    XmlTree m_tree;
    QList<const XmlElement *> m_metas;
    QHash<std::pair<QString, QString>, QStringList> m_refinements;
};

} // namespace

Reading readEpub(const Source &source)
{
    const Package package(source.path);
    const QString name = packageDocumentOf(package);
    const PackageDocument document(package.readXml(name));

    Reading book;
    book.title = document.title();
    book.authors = document.authors();
    book.language = document.language();
    book.identifier = document.identifier();
    document.readSeries(book);
    if (!source.wantsCover)
        return book;
    for (const QString &href : document.coverHrefs()) {
        book.cover = package.readPicture(package.resolve(name, href));
        if (!book.cover.isNull())
            break;
    }
    return book;
}

} // namespace Importer
