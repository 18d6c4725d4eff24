#include "parsers/package_p.h"

#include "content/encoding_p.h"
#include "mediatype/knowntypes_p.h"
#include "parsers/markup_p.h"

namespace ReadiumMime {
namespace {

MediaType officeType(Package &package)
{
    if (package.find("word/document.xml") || package.find("word/document2.xml"))
        return known("application/vnd.openxmlformats-officedocument.wordprocessingml.document");
    if (package.find("xl/workbook.xml"))
        return known("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
    if (package.find("ppt/presentation.xml"))
        return known("application/vnd.openxmlformats-officedocument.presentationml.presentation");
    if (package.find("FixedDocSeq.fdseq") || package.find("FixedDocumentSequence.fdseq"))
        return known("application/vnd.ms-xpsdocument");
    return {};
}

/// StarOffice 6 wrote no `mimetype`, but its manifest has an entry for the whole.
MediaType typeInOfficeManifest(Package &package)
{
    const QByteArray manifest = package.readText("META-INF/manifest.xml", Limits::Window);
    for (TagReader tag(view(manifest)); tag.next();) {
        if (tag.name() == "file-entry" && tag.attribute("full-path") == "/") {
            const MediaType type(latin1(tag.attribute("media-type")));
            return knownTypeFor(type).isValid() ? MediaType() : type;
        }
    }
    return {};
}

} // namespace

std::optional<ArchiveEntry> Package::find(Bytes name) const
{
    return m_root.empty() ? m_archive.find(name) : m_archive.find(std::string(m_root).append(name));
}

EntryData Package::read(const ArchiveEntry &entry, qint64 maxSize)
{
    EntryData data = m_archive.read(entry, maxSize);
    if (data.status == EntryData::Status::Damaged)
        m_problem = Inspection::Problem::Corrupt;
    return data;
}

QByteArray Package::readText(Bytes name, qint64 maxSize)
{
    const auto entry = find(name);
    return entry ? readText(*entry, maxSize) : QByteArray();
}

QByteArray Package::readText(const ArchiveEntry &entry, qint64 maxSize)
{
    return narrowedText(read(entry, maxSize).bytes);
}

const std::optional<QByteArray> &Package::mimetype()
{
    if (!std::exchange(m_isMimetypeRead, true)) {
        constexpr qint64 longestType = 256;
        if (const auto entry = find("mimetype")) {
            EntryData data = m_archive.read(*entry, longestType);
            m_isMimetypeDamaged = data.status == EntryData::Status::Damaged;
            if (data.status == EntryData::Status::Whole || !data.bytes.isEmpty())
                m_mimetype = std::move(data.bytes);
        }
    }
    return m_mimetype;
}

bool Package::hasMimetype(Bytes type)
{
    return mimetype() && equalsIgnoringCase(trimmed(view(narrowedText(*m_mimetype))), type);
}

const JsonText *Package::json(Bytes name, Document &document)
{
    if (const auto entry = std::exchange(document.isRead, true) ? std::nullopt : find(name)) {
        // A declared size may lie, so it can only save the work, never allow it.
        EntryData data{ EntryData::Status::TooLong };
        if (entry->size <= Limits::Document)
            data = read(*entry, Limits::Document);
        if (data.status == EntryData::Status::TooLong) {
            m_problem = Inspection::Problem::TooLarge;
        } else {
            document.text = narrowedText(std::move(data.bytes));
            document.json.emplace(view(document.text));
        }
    }
    return document.json ? &*document.json : nullptr;
}

Bytes extensionOf(Bytes name)
{
    const Bytes last = name.substr(name.rfind('.') + 1);
    return last.size() < name.size() && last.find('/') == npos ? last : Bytes();
}

QByteArray resolveHref(Bytes href, Bytes base)
{
    QByteArray path = qtView(trimmed(href)).toByteArray();
    path.replace("&apos;", "'").replace("&#39;", "'").replace("&amp;", "&");
    path = QByteArray::fromPercentEncoding(path.split('#').first()).replace('\\', '/');
    if (!path.startsWith('/'))
        path.prepend(qtView(base.substr(0, base.rfind('/') + 1)));
    QByteArrayList parts;
    for (const QByteArray &part : path.split('/')) {
        if (part == ".." && !parts.isEmpty())
            parts.removeLast();
        else if (!part.isEmpty() && part != "." && part != "..")
            parts.append(part);
    }
    return parts.join('/');
}

std::optional<Declaration> foreignDeclaration(Package &package)
{
    if (package.isWrapped())
        return std::nullopt;
    if (const auto &mimetype = package.mimetype()) {
        // A format that we know is never taken on its word: its rule has had its turn.
        const MediaType type(latin1(trimmed(view(*mimetype))));
        if (type.isValid() && !knownTypeFor(type).isValid())
            return Declaration{ type, "mimetype" };
    }
    if (package.find("[Content_Types].xml"))
        return Declaration{ officeType(package), "[Content_Types].xml" };
    if (package.find("META-INF/manifest.xml") && package.find("content.xml"))
        return Declaration{ typeInOfficeManifest(package), "META-INF/manifest.xml" };
    if (package.find("AndroidManifest.xml"))
        return Declaration{ MediaType("application/vnd.android.package-archive"),
                            "AndroidManifest.xml" };
    if (const JsonText *json = package.manifestJson()) {
        if (json->hasKeys("manifest_version") || json->hasKeys("start_url")
            || json->hasKeys("name icons")) {
            return Declaration{ {}, "manifest.json" };
        }
    }
    if (package.find("META-INF/MANIFEST.MF"))
        return Declaration{ known("application/java-archive"), "META-INF/MANIFEST.MF" };
    return std::nullopt;
}

} // namespace ReadiumMime
