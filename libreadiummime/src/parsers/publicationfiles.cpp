#include "parsers/publicationfiles_p.h"

#include "parsers/daisy_p.h"
#include "parsers/markup_p.h"

#include <QtCore/QJsonArray>
#include <QtCore/QJsonObject>

namespace ReadiumMime {
namespace {

/// Nobody keeps these by themselves, and a style sheet may need them without any list saying so.
constexpr Bytes supportingFiles = "css xpgt otf ttf woff woff2 ncx smil opf res dtd ent plist";

Bytes topOf(Bytes name)
{
    return name.substr(0, name.find('/'));
}

/// What file systems and their servers leave everywhere.
bool isSystemLitter(Bytes name)
{
    return isIgnoredEntry(name) || name.starts_with('.') || has(name, "/.") || has(name, "@eaDir/")
            || equalsIgnoringCase(baseName(name), "desktop.ini");
}

} // namespace

PublicationFiles::PublicationFiles(Package &package) : m_package(package)
{
    for (const char *name :
         { "mimetype", "META-INF/container.xml", "license.lcpl", "rights.xml", "iTunesArtwork" }) {
        add(name);
    }
    if (const auto master = findDaisyMaster(package))
        add(qtView(master->name).toByteArray());
    if (!addManifests())
        return;
    follow("xml opf");
    m_hasOwnFolder = std::ranges::any_of(m_files, [](const QByteArray &name) {
        return name.contains('/') && equalsIgnoringCase(extensionOf(view(name)), "opf");
    });
    // Pages are many, so they are read only to clear a file that the lists leave out.
    if (holdsForeignFile()) {
        follow("xml opf smil html htm xhtml svg");
        m_isShared = holdsForeignFile();
    }
}

bool PublicationFiles::contains(Bytes name) const
{
    return !m_isShared || isNamed(name) || isOneOf(topOf(name), "css fonts styles")
            || isOneOf(extensionOf(topOf(name)), supportingFiles);
}

void PublicationFiles::add(const QByteArray &name)
{
    if (name.isEmpty() || m_files.contains(name) || size_t(m_files.size()) > Limits::Entries)
        return;
    m_files.insert(name);
    m_unread.append(name);
    m_tops.insert(qtView(topOf(view(name))).toByteArray().toLower());
}

void PublicationFiles::addStrings(const QJsonValue &value)
{
    if (value.isString())
        add(resolveHref(view(value.toString().toUtf8())));
    for (const auto &item : value.toArray())
        addStrings(item);
    const QJsonObject object = value.toObject();
    for (const char *key : { "readingOrder", "spine", "resources", "links", "toc", "children",
                             "alternate", "href", "url" }) {
        if (const auto member = object.constFind(QLatin1StringView(key)); member != object.end())
            addStrings(*member);
    }
}

/// Returns false if there is a manifest that cannot be read, so that nothing can be ruled out.
bool PublicationFiles::addManifests()
{
    const bool isEpub = m_package.find("META-INF/container.xml").has_value();
    const auto addManifest = [&](const char *name, const JsonText *json) {
        const QJsonDocument document = json ? json->toDocument() : QJsonDocument();
        if (json)
            add(name);
        addStrings(document.object());
        return isEpub || !json || !document.isNull();
    };
    if (m_package.publicationJson())
        add("index.html");
    return addManifest("manifest.json", m_package.manifestJson())
            && addManifest("publication.json", m_package.publicationJson());
}

void PublicationFiles::follow(Bytes extensions)
{
    QByteArrayList passedOver;
    while (!m_unread.isEmpty()) {
        const QByteArray name = m_unread.takeLast();
        if (!isOneOf(extensionOf(view(name)), extensions)) {
            passedOver.append(name);
            continue;
        }
        const QByteArray text = m_package.readText(view(name), Limits::Document);
        for (TagReader tag(view(text)); tag.next();) {
            for (const Bytes attribute : { "href"sv, "src"sv, "full-path"sv }) {
                const Bytes href = tag.attribute(attribute);
                if (!href.empty() && !has(href, "://"))
                    add(resolveHref(href, attribute == "full-path" ? Bytes() : view(name)));
            }
        }
    }
    m_unread = passedOver;
}

bool PublicationFiles::isNamed(Bytes name) const
{
    return m_tops.contains(qtView(topOf(name)).toByteArray().toLower());
}

bool PublicationFiles::isCompanion(Bytes name) const
{
    const Bytes base = baseName(name);
    if (isOneOf(extensionOf(name), supportingFiles)
        || isOneOf(base.substr(0, base.rfind('.')), "readme license licence copying")
        || isOneOf(base, "cover.jpg cover.jpeg cover.png")) {
        return true;
    }
    // Where the content lies at the top, these may be parts that the lists forgot.
    return !m_hasOwnFolder
            && isOneOf(
                    extensionOf(name),
                    "html htm xhtml xml xsl js json jpg jpeg png gif svg webp txt md nfo inf ini "
                    "m3u m3u8 pls wpl xspf md5 sfv dinf");
}

bool PublicationFiles::holdsForeignFile() const
{
    for (size_t index = 0; const auto entry = m_package.archive().at(index); ++index) {
        if (!isNamed(entry->name) && !isSystemLitter(entry->name) && !isCompanion(entry->name))
            return true;
    }
    return false;
}

} // namespace ReadiumMime
