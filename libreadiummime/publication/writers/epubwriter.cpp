// EPUB 2 and 3. The identifiers stay, since obfuscated fonts are keyed on them.

#include "readers/package.h"
#include "readers/packagedocument.h"
#include "writers.h"
#include "xmleditor.h"
#include "zip/zipwriter.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

class PackageEditor : public XmlEditor
{
public:
    using XmlEditor::XmlEditor;

    [[nodiscard]] bool isValid() const { return m_metadata && first(u"manifest"); }
    void setTitle(const QString &title);
    void setAuthors(const QStringList &names);
    void setLanguage(const QString &language);
    void setSeries(const Description &book, const QString &oldSeries);
    /// Returns the href of the new item.
    QString addCover(const CoverPicture &cover);

private:
    [[nodiscard]] QList<const Element *> refinersOf(const Element *element) const;
    [[nodiscard]] QString refinement(const Element *element, QStringView property) const;
    [[nodiscard]] QString dublinCore(const QString &name, const QString &text) const;
    [[nodiscard]] QString namedMeta(const QString &name, const QString &content) const;
    [[nodiscard]] QString freeId(QString id) const;
    void removeWithRefiners(const Element *element, int depth = 0);
    void removeNamed(QStringView name);
    /// Ahead of its like, since most readers take the first.
    void addAhead(QStringView name, const QString &markup);

    const Element *m_metadata = first(u"metadata");
    bool m_isEpub3 = first(u"package") && (*first(u"package"))[u"version"].startsWith(u'3');
};

QList<const XmlEditor::Element *> PackageEditor::refinersOf(const Element *element) const
{
    QList<const Element *> refiners = all({}, m_metadata);
    refiners.removeIf([id = (*element)[u"id"]](const Element *other) {
        return id.isEmpty() || (*other)[u"refines"].section(u'#', -1) != id;
    });
    return refiners;
}

QString PackageEditor::refinement(const Element *element, QStringView property) const
{
    QStringList values;
    for (const Element *meta : refinersOf(element)) {
        if ((*meta)[u"property"] == property)
            values.append(textOf(meta));
    }
    return values.join(u' ');
}

QString PackageEditor::dublinCore(const QString &name, const QString &text) const
{
    const bool isDeclared = m_metadata->attributes.contains(u"dc"_s)
            || (m_metadata->parent && m_metadata->parent->attributes.contains(u"dc"_s));
    return element("dc:"_L1 + name, text,
                   isDeclared ? QString() : u" xmlns:dc=\"http://purl.org/dc/elements/1.1/\""_s);
}

QString PackageEditor::namedMeta(const QString &name, const QString &content) const
{
    return content.isEmpty() ? content
                             : u"<%1meta name=\"%2\" content=\"%3\"/>"_s.arg(
                                     m_metadata->prefix(), name, escaped(content));
}

QString PackageEditor::freeId(QString id) const
{
    while (contains(id))
        id += u'x';
    return id;
}

void PackageEditor::removeWithRefiners(const Element *element, int depth)
{
    replace(element);
    for (const Element *refiner : depth < 4 ? refinersOf(element) : QList<const Element *>())
        removeWithRefiners(refiner, depth + 1);
}

void PackageEditor::removeNamed(QStringView name)
{
    for (const Element *meta : all(u"meta")) {
        if ((*meta)[u"name"] == name || (*meta)[u"property"] == name)
            removeWithRefiners(meta);
    }
}

void PackageEditor::addAhead(QStringView name, const QString &markup)
{
    if (const Element *other = first(name))
        insertBefore(other, markup);
    else
        append(m_metadata, markup);
}

void PackageEditor::setTitle(const QString &title)
{
    addAhead(u"title", dublinCore(u"title"_s, title));
    // The subtitle is part of the title that is shown.
    for (const Element *old : all(u"title")) {
        const QString kind = refinement(old, u"title-type");
        if (kind != "collection"_L1 && kind != "edition"_L1)
            removeWithRefiners(old);
    }
    removeNamed(u"calibre:title_sort");
}

void PackageEditor::setAuthors(const QStringList &names)
{
    QHash<QString, QString> kept;
    for (const Element *old : all(u"creator")) {
        const QString roles = (*old)[u"role"] + refinement(old, u"role");
        if (!roles.isEmpty() && !roles.contains("aut"_L1, Qt::CaseInsensitive))
            continue;
        if (!names.contains(textOf(old)) || kept.contains(textOf(old))) {
            removeWithRefiners(old);
            continue;
        }
        // One who stays keeps the name that it sorts by, and takes a new place.
        kept.insert(textOf(old), markupOf(old));
        replace(old);
        for (const Element *meta : refinersOf(old)) {
            if ((*meta)[u"property"] == "display-seq"_L1)
                replace(meta);
        }
    }
    for (const QString &name : names)
        addAhead(u"creator",
                 kept.contains(name) ? kept.take(name) : dublinCore(u"creator"_s, name));
}

void PackageEditor::setLanguage(const QString &language)
{
    if (language.isEmpty()) // EPUB requires one.
        return;
    addAhead(u"language", dublinCore(u"language"_s, language));
    if (const Element *old = first(u"language"))
        removeWithRefiners(old);
}

void PackageEditor::setSeries(const Description &book, const QString &oldSeries)
{
    removeNamed(u"calibre:series");
    removeNamed(u"calibre:series_index");
    for (const Element *meta : all(u"meta")) {
        if ((*meta)[u"property"] == "belongs-to-collection"_L1 && (*meta)[u"refines"].isEmpty()
            && (refinement(meta, u"collection-type") != "set"_L1
                || textOf(meta) == oldSeries.simplified()))
            removeWithRefiners(meta);
    }
    // Some readers know only calibre's form, and others only that of EPUB 3.
    append(m_metadata,
           namedMeta(u"calibre:series"_s, book.series)
                   + namedMeta(u"calibre:series_index"_s, seriesIndexText(book)));
    if (!m_isEpub3 || book.series.isEmpty())
        return;
    const QString tag = m_metadata->prefix() + "meta"_L1;
    const QString id = freeId(u"shelf-series"_s);
    const QString refines = u" refines=\"#%1\" property=\"%2\""_s;
    append(m_metadata,
           element(tag, book.series, u" id=\"%1\" property=\"belongs-to-collection\""_s.arg(id))
                   + element(tag, u"series"_s, refines.arg(id, u"collection-type"))
                   + element(tag, seriesIndexText(book), refines.arg(id, u"group-position")));
}

QString PackageEditor::addCover(const CoverPicture &cover)
{
    for (const Element *item : all(u"item")) {
        if (QStringList properties = (*item)[u"properties"].simplified().split(u' ');
            properties.removeAll("cover-image"_L1) > 0)
            setAttribute(item, u"properties"_s, properties.join(u' '));
    }
    const QString id = freeId(u"shelf-cover"_s);
    const QString href = id + u'.' + cover.extension;
    const Element *manifest = first(u"manifest");
    append(manifest,
           u"<%1item id=\"%2\" href=\"%3\" media-type=\"%4\"%5/>"_s.arg(
                   manifest->prefix(), id, href, cover.mediaType,
                   m_isEpub3 ? u" properties=\"cover-image\""_s : QString()));
    removeNamed(u"cover");
    append(m_metadata, namedMeta(u"cover"_s, id));
    return href;
}

} // namespace

WriteResult writeEpub(const WriteRequest &request, const CoverPicture &cover)
{
    const Package package(request.source);
    if (!package.read(u"META-INF/signatures.xml"_s).isEmpty())
        return WriteResult::Signed;
    const QString name = packageDocumentNameOf(package);
    const PackageDocument old(package.readXml(name));
    PackageEditor editor(package.read(name));
    if (!editor.isValid() || !package.root().isEmpty())
        return WriteResult::Failed;

    if (request.has(Field::Title))
        editor.setTitle(request.book.title);
    if (request.has(Field::Authors))
        editor.setAuthors(request.book.authors);
    if (request.has(Field::Language))
        editor.setLanguage(request.book.language);
    if (request.has(Field::Series))
        editor.setSeries(request.book, old.description().series);
    QMap<QString, QByteArray> entries;
    if (!cover.bytes.isEmpty()
        && package.read(package.resolve(name, old.coverHrefs().value(0))) != cover.bytes)
        entries.insert(package.resolve(name, editor.addCover(cover)), cover.bytes);
    if (!editor.isChanged())
        return WriteResult::Needless;
    entries.insert(name, editor.bytes());

    // OCF: `mimetype` comes first, is stored, and is exact.
    ZipWriter zip(request.target);
    zip.add(u"mimetype"_s, request.type.toString().toLatin1(), ZipWriter::Method::Stored);
    return copyWithEntries(zip, request.source, entries, { u"mimetype"_s }) && zip.finish()
            ? WriteResult::Written
            : WriteResult::Failed;
}

} // namespace ReadiumMime::Internal
