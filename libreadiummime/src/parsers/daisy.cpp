#include "parsers/daisy_p.h"

namespace ReadiumMime {

std::optional<ArchiveEntry> findDaisyMaster(Package &package)
{
    ArchiveReader &archive = package.archive();
    const bool isFolder = archive.kind() == ArchiveReader::Kind::Folder;
    std::vector<ArchiveEntry> controls;
    std::vector<ArchiveEntry> packages;
    bool isBundle = false;
    bool hasSmil = false;
    for (size_t index = 0; const auto entry = archive.at(index); ++index) {
        if (isFolder && has(entry->name, "/")) // Its own files are listed first.
            break;
        const Bytes extension = extensionOf(entry->name);
        if (!isOneOf(extension, "smil html htm opf epub") || isIgnoredEntry(entry->name))
            continue;
        if (equalsIgnoringCase(extension, "smil"))
            hasSmil = true;
        else if (equalsIgnoringCase(extension, "opf"))
            packages.push_back(*entry);
        else if (equalsIgnoringCase(extension, "epub"))
            isBundle = !isFolder;
        else if (isOneOf(baseName(entry->name), "ncc.html ncc.htm"))
            controls.push_back(*entry);
    }
    const auto &masters = controls.empty() ? packages : controls;
    if (!hasSmil || masters.size() != 1 || isBundle)
        return std::nullopt;
    // ANSI/NISO Z39.86, section 3.2: `dc:Format` names the standard.
    if (controls.empty() && !package.readText(masters.front(), Limits::Window).contains("Z39.86"))
        return std::nullopt;
    return masters.front();
}

} // namespace ReadiumMime
