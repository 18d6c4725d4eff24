#pragma once

#include "archives/archivereader_p.h"
#include "parsers/json_p.h"

#include <ReadiumMime/mediatype.h>

namespace ReadiumMime {

/// A ZIP or a folder, seen as a publication's package: names are relative to its root.
class Package
{
public:
    explicit Package(ArchiveReader &archive) : m_archive(archive), m_root(archive.packageRoot()) { }

    ArchiveReader &archive() const { return m_archive; }
    /// Whether it was zipped together with its folder.
    bool isWrapped() const { return !m_root.empty(); }
    std::optional<ArchiveEntry> find(Bytes name) const;
    /// The start of an entry, in an encoding that writes ASCII as ASCII. Empty if it is missing.
    QByteArray readText(Bytes name, qint64 maxSize);
    QByteArray readText(const ArchiveEntry &entry, qint64 maxSize);

    /// The `mimetype` entry as it is; none if it is missing or cannot be read.
    const std::optional<QByteArray> &mimetype();
    /// Whether `mimetype` says \a type, leaving aside case, a byte-order mark and padding.
    bool hasMimetype(Bytes type);
    /// It is no problem() by itself, since an EPUB can do without that entry.
    bool isMimetypeDamaged() const { return m_isMimetypeDamaged; }
    const JsonText *manifestJson() { return json("manifest.json", m_manifest); }
    const JsonText *publicationJson() { return json("publication.json", m_publication); }

    /// Whether an entry that a rule asked for was over the size limit, or damaged.
    Inspection::Problem problem() const { return m_problem; }

private:
    struct Document
    {
        bool isRead = false;
        QByteArray text;
        std::optional<JsonText> json;
    };
    const JsonText *json(Bytes name, Document &document);
    EntryData read(const ArchiveEntry &entry, qint64 maxSize);

    ArchiveReader &m_archive;
    Bytes m_root;
    std::optional<QByteArray> m_mimetype;
    bool m_isMimetypeRead = false;
    bool m_isMimetypeDamaged = false;
    Document m_manifest;
    Document m_publication;
    Inspection::Problem m_problem = Inspection::Problem::None;
};

/// What follows the last dot of an entry's base name, as it is written.
Bytes extensionOf(Bytes name);

/// The name of the entry that \a href, as markup writes it in the entry \a base, leads to.
QByteArray resolveHref(Bytes href, Bytes base = {});

/// What a package that is no publication says of itself.
struct Declaration
{
    MediaType type; ///< Invalid if it only shows that it is something else.
    Bytes entry; ///< Where it says so.
};
std::optional<Declaration> foreignDeclaration(Package &package);

} // namespace ReadiumMime
