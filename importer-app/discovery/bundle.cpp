#include "bundle.h"

#include "naming/numbering.h"
#include "photos.h"
#include "trees/kinds.h"
#include "trees/names.h"

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

bool isPassedOver(const QString &entry)
{
    const QList<QStringView> names = QStringView(entry).split(u'/');
    return std::ranges::any_of(names.first(names.size() - 1), isBinOrIndex)
            || std::ranges::any_of(names, [](QStringView name) {
                   return name.startsWith(u'.') && name != u"." && name != u"..";
               });
}

bool isProgram(const QString &name)
{
    static const QSet<QString> suffixes = { u"exe"_s, u"dll"_s,   u"msi"_s,     u"sys"_s,
                                            u"so"_s,  u"dylib"_s, u"apk"_s,     u"deb"_s,
                                            u"rpm"_s, u"dmg"_s,   u"appimage"_s };
    return suffixes.contains(suffixOf(name));
}

bool isReadme(const QString &name)
{
    static const QRegularExpression note = namePattern(
            u"^(read.?me|licen[cs]e|copying|change(s|log)|notice|install|credits|info|file_id|downloaded)"_s);
    return isFound(note, lastNameOf(name));
}

bool isComicInfo(const Item *item)
{
    return lastNameOf(item->name).compare("ComicInfo.xml"_L1, Qt::CaseInsensitive) == 0;
}

/// "Title" for "Title.zip" and for "Title.tar.gz".
QString folderNameOf(const QString &archive)
{
    const QString stem = stemOf(archive);
    return below(parentOf(archive), suffixOf(stem) == "tar"_L1 ? stemOf(stem) : stem);
}

} // namespace

Bundle::Bundle(const Item &archive, const ArchiveListing &listing, const DiscoveryOptions &options)
{
    const QString folder = folderNameOf(archive.name);
    Items foreign;
    qsizetype documents = 0;
    for (const ArchiveListing::Entry &entry : listing.entries) {
        if (isPassedOver(entry.name))
            continue;
        const MediaType type = typeClaimedBy(entry.name);
        Item *item = &m_items.emplace_back(
                Item{ .part = { archive.part.path, archive.part.entries + QStringList(entry.name),
                                type, entry.size },
                      .name = below(folder, entry.name),
                      .isEncrypted = entry.isEncrypted });
        m_all.append(item);
        m_hasPrograms = m_hasPrograms || isProgram(entry.name);
        if (suffixOf(entry.name) == "opf"_L1)
            m_cataloguedFolders.insert(parentOf(item->name));
        if (type.isPublication())
            m_books.append(item);
        else if (isTrack(type))
            m_tracks.append(item);
        else if (type.isBitmap())
            m_pictures.append(item);
        else if (isDocument(type))
            ++documents;
        else if (!isPlainArchive(type))
            foreign.append(item);
    }
    // The sounds and pictures of a game or a web site are no books.
    m_wantsMedia = !m_hasPrograms && sizeOf(foreign) <= sizeOf(m_tracks + m_pictures)
            && foreign.size() <= (m_tracks.size() + m_pictures.size()) / 2 + 8;
    m_wantsPictures =
            (m_wantsMedia && !areNamedAsPhotos(m_pictures)) || m_pictures.size() <= m_books.size();
    m_wantsDocuments = !m_hasPrograms && documents >= foreign.size()
            && (options.takesDocuments || m_books.size() + m_tracks.size() == 0);
}

bool Bundle::isWanted(const Item &item) const
{
    constexpr qsizetype fewEntries = 200;
    const MediaType type = typeClaimedBy(item.name);
    const bool isCatalogued = m_cataloguedFolders.contains(parentOf(item.name));
    if (type.isPublication() || isPlainArchive(type) || type == MediaType::acsm()
        || type == MediaType::lcpLicenseDocument() || suffixOf(item.name) == "opf"_L1)
        return true;
    if (type.isBitmap())
        return m_wantsPictures || isCatalogued;
    if (isTrack(type) || isComicInfo(&item))
        return m_wantsMedia;
    if (isDocument(type))
        return (m_wantsDocuments || isCatalogued) && !isReadme(item.name);
    // A book may have lost its extension, but looking at every file would take too long.
    return !type.isValid() && !m_hasPrograms && m_all.size() <= fewEntries
            && (suffixOf(item.name).isEmpty() || suffixOf(item.name).size() > 4);
}

bool Bundle::holdsEbooks() const
{
    return std::ranges::any_of(m_books, [](const Item *book) {
        return typeClaimedBy(book->name) != MediaType::pdf();
    });
}

bool Bundle::hasComicInfo() const
{
    return std::ranges::any_of(m_all, isComicInfo);
}

bool Bundle::hasNumberedPictures() const
{
    const auto numbered = std::ranges::count_if(
            m_pictures, [](const Item *picture) { return familyOf(picture->name).has_value(); });
    // Too few pictures show nothing either way.
    return m_pictures.size() < 3 || numbered * 2 >= m_pictures.size();
}

qint64 sizeOf(const Items &items)
{
    // The sizes are what an archive declares, and may be any number.
    constexpr qint64 most = qint64(1) << 61;
    qint64 size = 0;
    for (const Item *item : items)
        size = std::min(size + std::min(item->part.size, most), most);
    return size;
}

} // namespace Importer
