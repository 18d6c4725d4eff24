#include "parsers/package_p.h"

#include "content/encoding_p.h"
#include "mediatype/knowntypes_p.h"

namespace ReadiumMime {
namespace {

QByteArray narrowedText(QByteArray bytes)
{
    const TextForm form = TextForm::of(view(bytes));
    return form.narrowed(std::move(bytes));
}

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
            EntryData data = read(*entry, longestType);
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
        EntryData data{ EntryData::Status::Cut };
        if (entry->size <= Limits::Document)
            data = read(*entry, Limits::Document);
        if (data.status == EntryData::Status::Cut) {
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
    const size_t at = name.find_last_of("./");
    return at != npos && name[at] == '.' ? name.substr(at + 1) : Bytes();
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
