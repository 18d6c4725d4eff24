#include "packagecontents.h"

#include "metadata/textkeys.h"
#include "references.h"
#include "trees/kinds.h"
#include "trees/words.h"

#include <ReadiumMime/Archive>
#include <ReadiumMime/FileWalker>
#include <ReadiumMime/Path>

#include <QtCore/QSet>
#include <QtCore/QStringDecoder>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// What a name that is not UTF-8 may have been before an old tool unzipped it.
QStringList legacyReadingsOf(const QString &name)
{
    QStringList readings;
    for (const char *charset : { "windows-1252", "windows-1251", "windows-1250", "IBM437", "IBM850",
                                 "IBM866", "Shift_JIS", "GB18030", "Big5", "EUC-KR" }) {
        QStringList names = name.split(u'/');
        for (QString &own : names) {
            if (QStringDecoder decode(charset); decode.isValid() && !own.isValidUtf16())
                own = decode(ReadiumMime::encodePath(own).string());
        }
        readings.append(names.join(u'/'));
    }
    return readings;
}

/// Whether the document \a name lists what the publication needs, and does not merely link to it.
bool declaresFiles(const QString &name)
{
    static const QStringList suffixes = { u"opf"_s, u"smil"_s };
    static const QStringList names = { u"META-INF/container.xml"_s, u"manifest.json"_s,
                                       u"publication.json"_s, u"ncc.html"_s };
    return suffixes.contains(suffixOf(name)) || names.contains(name, Qt::CaseInsensitive);
}

class PackageCrawler
{
public:
    explicit PackageCrawler(const PackageFolder &folder)
        : m_folder(folder), m_names(folder.names.begin(), folder.names.end())
    {
        for (const QString &name : folder.names) {
            for (const QString &reading :
                 name.isValidUtf16() ? QStringList(name) : legacyReadingsOf(name))
                m_namesByKey.insert(fileNameKey(reading), name);
        }
    }

    PackageContents run()
    {
        takeOwnDocuments();
        follow();
        for (const QString &name : m_folder.names) {
            if (isInOwnFolder(name) && !isSystemFile(name))
                take(name, name);
        }
        follow();
        reportLeftOut();
        return m_contents;
    }

private:
    void takeOwnDocuments()
    {
        const bool isEpub =
                m_names.contains(u"mimetype"_s) || m_names.contains(u"META-INF/container.xml"_s);
        const bool hasManifest =
                m_names.contains(u"manifest.json"_s) || m_names.contains(u"publication.json"_s);
        const QStringList own = isEpub ? QStringList{ u"mimetype"_s,
                                                      u"META-INF/container.xml"_s,
                                                      u"iTunesMetadata.plist"_s,
                                                      u"iTunesMetadata-original.plist"_s,
                                                      u"iTunesArtwork"_s,
                                                      u"rights.xml"_s }
                : hasManifest
                ? QStringList{ u"manifest.json"_s, u"publication.json"_s, u"license.lcpl"_s }
                : QStringList{ u"ncc.html"_s, u"master.smil"_s };
        for (const QString &name : own) {
            if (const QString found = find(name); !found.isEmpty())
                take(found, found);
        }
        if (m_names.contains(u"publication.json"_s) && m_names.contains(u"index.html"_s))
            take(u"index.html"_s, u"index.html"_s);
        if (isEpub)
            m_ownFolders.append(u"META-INF/"_s);
        // DAISY 3 has only its package document, and so has an EPUB that has lost its container.
        if (std::ranges::none_of(m_pending, declaresFiles)) {
            for (const QString &name : m_folder.names) {
                if (suffixOf(name) == "opf"_L1 && name.count(u'/') <= (isEpub ? 1 : 0))
                    take(name, name);
            }
        }
    }

    QString find(const QString &name) const
    {
        return m_names.contains(name) ? name : m_namesByKey.value(fileNameKey(name));
    }

    void take(const QString &name, const QString &referredAs)
    {
        if (m_taken.contains(name) || name.split(u'/').contains(".."_L1))
            return;
        m_taken.insert(name);
        // A ZIP's names are UTF-8, and a reader looks for the one that the package gives.
        const QString packed =
                name.isValidUtf16() && !referredAs.isValidUtf16() ? name : referredAs;
        if (!packed.isValidUtf16())
            m_takenNotUtf8.append(name);
        else
            m_contents.files.insert(packed, name);
        if (mayRefer(name) && packed.isValidUtf16())
            m_pending.append(packed);
    }

    void follow()
    {
        while (!m_pending.isEmpty()) {
            const QString document = m_pending.takeLast();
            if (suffixOf(document) == "opf"_L1 && document.contains(u'/'))
                m_ownFolders.append(parentOf(document) + u'/');
            for (const QString &name :
                 referencesIn(document, m_folder.read(m_contents.files.value(document)))) {
                if (!name.isValidUtf16())
                    m_referredTo.insert(name);
                if (const QString found = find(name); !found.isEmpty())
                    take(found, name);
                else
                    (declaresFiles(document) ? m_declared : m_linked).insert(name);
            }
        }
    }

    bool isInOwnFolder(const QString &name) const
    {
        return m_folder.isDedicated
                || std::ranges::any_of(m_ownFolders, [&name](const QString &folder) {
                       return name.startsWith(folder);
                   });
    }

    /// Says something of each file that is needed, or lies among the needed, and is not packed.
    void reportLeftOut()
    {
        QStringList absent = (m_declared + m_linked).values();
        absent.sort();
        for (const QString &name : m_folder.leftOut) {
            const QString folder = name.endsWith(u'/') || name.isEmpty() ? name : name + u'/';
            if (std::ranges::any_of(absent, [&](const QString &needed) {
                    return needed == name || needed.startsWith(folder);
                })) {
                m_contents.leftOut.append(name);
                m_contents.error =
                        Discovery::tr(
                                "It needs “%1”, which is a link that leaves its folder, or cannot be read. Put the file itself there.")
                                .arg(readableName(name));
            } else if (isInOwnFolder(name) && !isSystemFile(name)) {
                m_contents.leftOut.append(name);
                m_contents.warnings.append(
                        Discovery::tr(
                                "“%1” is left out: it is a link that leaves the folder, or cannot be read.")
                                .arg(readableName(name)));
            }
        }
        absent.removeIf([this](const QString &name) { return !m_declared.contains(name); });
        for (const QString &name : m_folder.names) {
            const bool isTakenNotUtf8 = m_takenNotUtf8.contains(name);
            // It may be the file that is missing, or is referred to by these very bytes.
            if (!name.isValidUtf16() && (isTakenNotUtf8 || !m_taken.contains(name))
                && (std::ranges::any_of(absent,
                                        [&name](const QString &needed) {
                                            return suffixOf(needed) == suffixOf(name);
                                        })
                    || m_referredTo.contains(name))) {
                m_contents.leftOut.append(name);
                m_contents.error =
                        Discovery::tr(
                                "The name of its file “%1” is not UTF-8, so readers would not find it. Rename the file.")
                                .arg(readableName(name));
            } else if (isTakenNotUtf8) {
                m_contents.files.insert(readableName(name), name);
            }
        }
        for (const QString &name : absent.mid(0, 3))
            m_contents.warnings.append(
                    Discovery::tr("It lists “%1”, which is not there.").arg(readableName(name)));
    }

    const PackageFolder &m_folder;
    QSet<QString> m_names;
    QHash<QString, QString> m_namesByKey;
    QStringList m_ownFolders;
    QStringList m_pending;
    QSet<QString> m_taken;
    QSet<QString> m_referredTo; ///< By a name that is not UTF-8.
    QStringList m_takenNotUtf8;
    QSet<QString> m_declared; ///< But absent.
    QSet<QString> m_linked; ///< But absent.
    PackageContents m_contents;
};

} // namespace

PackageFolder PackageFolder::at(const QString &path)
{
    const auto folder = ReadiumMime::Archive::open(path);
    QStringList names = folder.entryNames();
    names.sort();
    return { names, folder.leftOutNames(),
             [folder](const QString &name) { return folder.read(name).value_or(QByteArray()); },
             ReadiumMime::isUnpackedPublication(path)
                     && ReadiumMime::strayItemsOf(path).isEmpty() };
}

PackageContents packageContentsOf(const PackageFolder &folder)
{
    return PackageCrawler(folder).run();
}

} // namespace Importer
