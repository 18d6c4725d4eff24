#include "kinds.h"

#include "names.h"

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

constexpr auto openDocumentText = "application/vnd.oasis.opendocument.text"_L1;

} // namespace

MediaType typeClaimedBy(const QString &name)
{
    // MediaType::of() would ask the system about every other extension, under a global lock.
    static const QHash<QString, MediaType> types = [] {
        QHash<QString, MediaType> table = { { u"odt"_s, MediaType(openDocumentText) } };
        for (const MediaType &type : MediaType::knownTypes()) {
            for (const QString &extension : type.fileExtensions()) {
                if (!table.contains(extension))
                    table.insert(extension, type);
            }
        }
        return table;
    }();
    return types.value(suffixOf(name));
}

bool isNamedAsBook(const QString &name)
{
    const MediaType type = typeClaimedBy(name);
    return type.isPublication() && !type.isJson();
}

bool isBookOrAudio(const MediaType &type)
{
    return type.isPublication() || isTrack(type);
}

bool isTrack(const MediaType &type)
{
    // Playlists have audio types too.
    static const QStringList playlists = { u"x-mpegurl"_s, u"mpegurl"_s, u"x-scpls"_s,
                                           u"x-ms-asx"_s, u"x-iriver-pla"_s };
    return type.isAudio() && !type.isPublication() && !playlists.contains(type.subtype());
}

bool isDocument(const MediaType &type)
{
    static const QList<MediaType> documents = { MediaType::text(), typeClaimedBy(u"a.rtf"_s),
                                                typeClaimedBy(u"a.docx"_s),
                                                MediaType(openDocumentText) };
    return documents.contains(type);
}

bool isPlainArchive(const MediaType &type)
{
    static const QList<MediaType> archives = {
        MediaType::zip(),         MediaType::rar(),          MediaType::sevenZip(),
        MediaType::tar(),         MediaType::gz(),           typeClaimedBy(u"a.bz2"_s),
        typeClaimedBy(u"a.xz"_s), typeClaimedBy(u"a.zst"_s),
    };
    return archives.contains(type);
}

bool isComicArchive(const MediaType &type)
{
    static const QList<MediaType> comics = { MediaType::cbz(), MediaType::cbr(), MediaType::cb7(),
                                             MediaType::cbt() };
    return comics.contains(type);
}

bool mayMatter(const MediaType &type)
{
    return isBookOrAudio(type) || type.isBitmap() || isPlainArchive(type) || isDocument(type)
            || type == MediaType::acsm() || type == MediaType::lcpLicenseDocument();
}

bool isSourceCode(const QString &name)
{
    static const QSet<QString> suffixes = setOfWords(
            u"c h cc cpp cxx hh hpp m mm cs java kt scala go rs swift py rb pl pm php lua gd nut "
            "dart js mjs jsx ts tsx vue hs ml el lisp scm jl r pas f90 asm s qml glsl");
    return suffixes.contains(suffixOf(name));
}

bool isComicInfo(const QString &name)
{
    return lastNameOf(name).compare("ComicInfo.xml"_L1, Qt::CaseInsensitive) == 0;
}

bool isNote(const QString &name)
{
    static const CaselessPattern note(
            uR"(^(read.?me|licen[cs]e|copying|copyright|change(s|log)|notice|install|authors|credits)"
            uR"(|file_id|cmakelists|requirements|robots)([._-]|$)|^downloaded.from)"_s);
    return isFound(note, lastNameOf(name));
}

bool isHidden(QStringView name)
{
    return name.startsWith(u'.') && name != u"." && !name.startsWith(u"..");
}

bool isBinOrIndex(QStringView name)
{
    static constexpr std::array bins = {
        "$RECYCLE.BIN"_L1,
        "RECYCLER"_L1,
        "System Volume Information"_L1, // Windows
        "__MACOSX"_L1,
        "Network Trash Folder"_L1,
        "Temporary Items"_L1, // macOS
        "#recycle"_L1,
        "#snapshot"_L1,
        "@eaDir"_L1,
        "@tmp"_L1,
        "@sharebin"_L1, // Synology
        "@Recycle"_L1,
        "@Recently-Snapshot"_L1,
        "@__thumb"_L1,
        "@Transcode"_L1, // QNAP
        "~snapshot"_L1,
        "lost+found"_L1,
        "LOST.DIR"_L1,
        "FOUND.000"_L1, // file systems
    };
    // A Kindle and KOReader keep notes and assets in a folder named after the book.
    return name.endsWith(".sdr"_L1, Qt::CaseInsensitive)
            || std::ranges::any_of(bins, [name](QLatin1StringView bin) {
                   return name.compare(bin, Qt::CaseInsensitive) == 0;
               });
}

bool isSystemFile(const QString &path)
{
    static const QStringList litter = { u".DS_Store"_s, u"Thumbs.db"_s, u"desktop.ini"_s,
                                        u"__MACOSX"_s,  u"@eaDir"_s,    u".git"_s,
                                        u".svn"_s,      u".."_s };
    return std::ranges::any_of(path.split(u'/'), [](const QString &name) {
        return litter.contains(name) || name.startsWith("._"_L1);
    });
}

} // namespace Importer
