#include "parsers/publicationfiles_p.h"

#include "parsers/daisy_p.h"
#include "parsers/references_p.h"

#include <QtCore/QJsonArray>
#include <QtCore/QJsonObject>

namespace ReadiumMime {
namespace {

/// Nobody keeps these by themselves, and a reader may look for them without any list saying so.
constexpr Bytes supportingFiles = "xpgt ncx smil opf res dtd ent xsl plist";

Bytes topOf(Bytes name)
{
    return name.substr(0, name.find('/'));
}

/// A name's first part, in a form that outlasts what file systems do to case and accents.
QString keyOfTop(Bytes name)
{
    return QString::fromUtf8(qtView(topOf(name)))
            .normalized(QString::NormalizationForm_C)
            .toCaseFolded();
}

/// What file systems and their servers leave everywhere.
bool isSystemLitter(Bytes name)
{
    return baseName(name).starts_with("._") || has(name, "__MACOSX/") || has(name, "@eaDir/")
            || isOneOf(baseName(name), ".ds_store .directory .localized thumbs.db desktop.ini");
}

/// What travels with a publication that has its folder to itself.
bool isCompanion(Bytes name)
{
    const Bytes extension = extensionOf(name);
    if (isOneOf(extension, supportingFiles) || isOneOf(extension, "css otf ttf woff woff2"))
        return true;
    // Talking books come with playlists and checksums.
    return !has(name, "/")
            && (isOneOf(name.substr(0, name.rfind('.')), "readme license licence copying")
                || isOneOf(name, "cover.jpg cover.jpeg cover.png")
                || isOneOf(extension, "m3u m3u8 pls wpl xspf md5 sfv dinf"));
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
    // Pages are many, so they are read only to clear a file that the lists leave out.
    if (holdsForeignFile()) {
        follow("xml opf ncx smil html htm xhtml svg css");
        m_isShared = holdsForeignFile();
    }
}

bool PublicationFiles::contains(Bytes name) const
{
    return !m_isShared || isNamed(name) || isOneOf(extensionOf(topOf(name)), supportingFiles);
}

void PublicationFiles::add(const QByteArray &name)
{
    if (name.isEmpty() || m_files.contains(name) || size_t(m_files.size()) > Limits::Entries)
        return;
    m_files.insert(name);
    m_unread.append(name);
    m_tops.insert(keyOfTop(view(name)));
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
        for (const QByteArray &reference : referencesIn(view(name), view(text)))
            add(reference);
    }
    m_unread = passedOver;
}

bool PublicationFiles::isNamed(Bytes name) const
{
    return m_tops.contains(keyOfTop(name));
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
