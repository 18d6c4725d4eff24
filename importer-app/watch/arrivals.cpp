#include "arrivals.h"

#include "naming/numbering.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/walk.h"

#include <ReadiumMime/Inspection>
#include <ReadiumMime/Path>

#include <QtCore/QDataStream>
#include <QtCore/QLoggingCategory>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

Q_LOGGING_CATEGORY(watchLog, "readium.importer.watch", QtWarningMsg)

/// What \a path will be called when it is complete, if it is named as a partial download.
QString finalNameOf(const QString &path)
{
    static const QSet<QString> suffixes = { u"part"_s,     u"partial"_s,    u"crdownload"_s,
                                            u"download"_s, u"opdownload"_s, u"tmp"_s,
                                            u"aria2"_s,    u"!qb"_s,        u"!ut"_s,
                                            u"filepart"_s };
    return suffixes.contains(suffixOf(path)) ? below(parentOf(path), stemOf(path)) : QString();
}

/// The same for the tracks of one folder and its discs, and for the pictures there; else empty.
QString setOf(const QString &path)
{
    const ReadiumMime::MediaType type = typeClaimedBy(path);
    if (!isTrack(type) && !type.isBitmap())
        return {};
    return setFolderOf(parentOf(path)) + (type.isBitmap() ? "//pages"_L1 : "//tracks"_L1);
}

/// What an import puts on a shelf that lies in the watched folder has not arrived.
bool isShelf(const QString &folder)
{
    return factsOf(below(folder, u"shelf.sqlite"_s)).kind == FileFacts::Kind::File;
}

bool isWholeFile(const QString &path, const CancelFlag *cancelled)
{
    auto verdict = ReadiumMime::inspectFile(path);
    if (isBookOrAudio(verdict.mediaType()) || isPlainArchive(verdict.mediaType())) {
        verdict = ReadiumMime::verifyFile(
                path, {}, ReadiumMime::MediaType::sniffers(),
                [cancelled](qint64, qint64) { return !cancelled || !*cancelled; });
    }
    return verdict.problem() == ReadiumMime::Inspection::Problem::None && !verdict.isMismatch();
}

/// The bytes of \a path that come just before \a end.
QByteArray bytesBefore(const QString &path, qint64 end)
{
    const qint64 length = std::min<qint64>(end, 64);
    QFile file;
    return openForReading(file, path).isEmpty() && file.seek(end - length) ? file.read(length)
                                                                           : QByteArray();
}

} // namespace

Arrivals::Arrivals(QString folder, const QByteArray &record) : m_folder(std::move(folder))
{
    QDataStream stream(record);
    qint64 count = 0;
    stream >> count;
    for (std::pair<qint64, qint64> key; !stream.atEnd(); m_record.insert(key))
        stream >> key;
    m_catchesUp = stream.status() == QDataStream::Ok && count == m_record.size();
}

std::optional<QByteArray> Arrivals::takeRecord()
{
    if (!hasBegun() || std::exchange(m_recordTaken, m_record.size()) == m_record.size())
        return std::nullopt;
    QByteArray record;
    QDataStream stream(&record, QIODevice::WriteOnly);
    stream << qint64(m_record.size());
    for (const auto &key : std::as_const(m_record))
        stream << key;
    return record;
}

std::pair<qint64, qint64> Arrivals::Stamp::key() const
{
    return { size, qint64(written.time_since_epoch().count()) };
}

std::optional<Arrivals::Stamp> Arrivals::stampOfFile(const QString &path)
{
    std::error_code error;
    const std::filesystem::path file = ReadiumMime::encodePath(path);
    const auto size = std::filesystem::file_size(file, error);
    if (error)
        return std::nullopt;
    return Stamp{ qint64(size), std::filesystem::last_write_time(file, error) };
}

bool Arrivals::hasChanged() const
{
    for (const auto &[folder, facts] : m_folders.asKeyValueRange()) {
        if (factsOf(folder).stamp != facts.stamp)
            return true;
    }
    return m_folders.isEmpty();
}

QStringList Arrivals::lookAgain(const CancelFlag *cancelled)
{
    for (auto file = m_files.begin(); file != m_files.end(); ++file) {
        if (file->state != WatchedFile::State::Growing)
            continue;
        const Stamp now = stampOfFile(file.key()).value_or(Stamp());
        const bool isStill = std::exchange(file->stamp, now) == now && now.size > 0;
        file->looks = isStill ? std::min(file->looks + 1, looksForSet) : 1;
    }
    return takeReady(cancelled);
}

QStringList Arrivals::look(const CancelFlag *cancelled)
{
    m_folders.clear();
    return lookIn({ m_folder }, cancelled);
}

QStringList Arrivals::lookAtChanges(const CancelFlag *cancelled)
{
    QStringList changed;
    for (auto folder = m_folders.cbegin(); folder != m_folders.cend(); ++folder) {
        if (factsOf(folder.key()).stamp != folder->stamp)
            changed.append(folder.key());
    }
    // A folder that has become a shelf hides the unchanged ones below it too.
    if (m_folders.isEmpty() || std::ranges::any_of(std::as_const(changed), isShelf))
        return look(cancelled);
    for (const QString &folder : std::as_const(changed))
        m_folders.remove(folder);
    // Those below first, so that none is reached through a link instead.
    std::sort(changed.rbegin(), changed.rend());
    return lookIn(changed, cancelled);
}

/// Reads \a folders and all below them, but for those that are still in m_folders.
QStringList Arrivals::lookIn(const QStringList &folders, const CancelFlag *cancelled)
{
    const FileFacts before = factsOf(m_folder);
    m_isMissing = before.kind != FileFacts::Kind::Folder;
    if (m_isMissing) {
        qCDebug(watchLog) << m_folder << "is not there";
        m_folders.clear();
        return {};
    }
    if (!hasBegun())
        m_start = std::filesystem::file_time_type::clock::now();
    QHash<QString, Stamp> files = listUnsettled(folders, cancelled);
    if ((cancelled && *cancelled) || factsOf(m_folder).identity != before.identity) {
        m_folders.clear();
        return {};
    }

    // A download manager uses such a name until the end, or puts one or an empty file beside it.
    const auto abandoned = std::filesystem::file_time_type::clock::now() - std::chrono::minutes(10);
    m_heldSets.clear();
    QStringList partial;
    for (auto file = files.cbegin(); file != files.cend(); ++file) {
        const QString finalName = finalNameOf(file.key());
        if (finalName.isEmpty() && file->size > 0)
            continue;
        partial << file.key() << finalName;
        if (file->written > abandoned)
            m_heldSets.insert(setOf(finalName.isEmpty() ? file.key() : finalName), file.key());
    }
    for (const QString &path : std::as_const(partial)) {
        files.remove(path);
        if (const auto known = m_files.find(path); known != m_files.end())
            known->isUnchanged = false;
    }
    m_heldSets.remove(QString());
    const QByteArray identity = std::exchange(m_identity, before.identity);
    note(files, identity.isEmpty(), identity != m_identity);
    qCDebug(watchLog) << m_folder << "has" << files.size() << "new or changed files; waiting for"
                      << m_heldSets.uniqueKeys();
    return takeReady(cancelled);
}

/// The files that are new, changed or not yet ready. The others are only marked as unchanged, so
/// that the paths of a large tree are not held twice.
QHash<QString, Arrivals::Stamp> Arrivals::listUnsettled(const QStringList &folders,
                                                        const CancelFlag *cancelled)
{
    using State = WatchedFile::State;
    QHash<QString, Stamp> files;
    const auto visit = [this, &files](const QString &path) {
        const std::optional<Stamp> stamp = stampOfFile(path);
        if (!stamp)
            return;
        const auto known = m_files.find(path);
        if (known != m_files.end() && known->state != State::Growing && known->stamp == *stamp)
            known->isUnchanged = true;
        else
            files.insert(path, *stamp);
    };

    // A file grows without a change to its folder.
    const auto liesInUnchanged = [this](const QString &path) {
        return m_folders.contains(path.left(path.lastIndexOf(u'/') + 1));
    };
    QStringList growing = m_heldSets.values();
    for (auto file = m_files.begin(); file != m_files.end(); ++file) {
        const bool isGrowing = file->state == State::Growing;
        file->isUnchanged = !isGrowing && file->absences == 0 && liesInUnchanged(file.key());
        if (isGrowing)
            growing.append(file.key());
    }
    for (const QString &path : std::as_const(growing)) {
        if (liesInUnchanged(path))
            visit(path);
    }

    // A link may lead to a folder that is known under another path.
    QSet<QByteArray> entered;
    for (const FileFacts &facts : std::as_const(m_folders))
        entered.insert(facts.identity);
    const bool liesInShelf = isShelf(m_folder);
    const auto mayEnter = [&](const QString &folder) {
        const QString key = below(folder, {});
        const FileFacts facts = factsOf(key);
        const bool isWatched = key == below(m_folder, {})
                || (!liesInShelf && !isShelf(folder) && finalNameOf(folder).isEmpty());
        if (!isWatched || (!facts.identity.isEmpty() && entered.contains(facts.identity)))
            return false;
        entered.insert(facts.identity);
        m_folders.insert(key, facts);
        return true;
    };
    for (const QString &folder : folders)
        walkDrop(folder, cancelled, visit, mayEnter);
    return files;
}

void Arrivals::note(const QHash<QString, Stamp> &files, bool isFirst, bool isRemounted)
{
    using State = WatchedFile::State;
    QSet<std::pair<qint64, qint64>> gone;
    for (auto known = m_files.begin(); known != m_files.end();) {
        const bool isThere = known->isUnchanged || files.contains(known.key());
        if (!isThere && known->state == State::Growing) {
            known = m_files.erase(known);
            continue;
        }
        if (!isThere) {
            known->absences = std::min(known->absences + 1, looksForFile);
            gone.insert(known->stamp.key());
        } else if (known->isUnchanged) {
            known->absences = 0;
        }
        ++known;
    }
    for (auto file = files.cbegin(); file != files.cend(); ++file) {
        const bool isKnown = m_files.contains(file.key());
        WatchedFile &watched = m_files[file.key()];
        if (!isKnown) {
            // It was renamed, or lay on a drive that was away when the watch began.
            const bool isOlder = m_catchesUp ? m_record.contains(file->key())
                                             : isFirst || file->written < m_start;
            if (gone.contains(file->key()) || (isRemounted && isOlder))
                watched.state = State::Old;
            else
                qCDebug(watchLog) << file.key() << "is new";
        } else if (watched.stamp != *file) {
            // A program that saves a file may take it away for a moment, but not for long.
            const bool isAnother = watched.absences == looksForFile && !isRemounted;
            // An MP3 with no count of its frames seems whole wherever its download pauses.
            const bool goesOn = !watched.ending.isEmpty() && file->size > watched.stamp.size
                    && bytesBefore(file.key(), watched.stamp.size) == watched.ending;
            watched.ending.clear();
            if (isAnother || goesOn || watched.state == State::ReportedBroken)
                watched.state = State::Growing;
            watched.looks = 0;
        }
        watched.stamp = *file;
        watched.looks = std::min(watched.looks + 1, looksForSet);
        watched.absences = 0;
        if (watched.state != State::Growing)
            m_record.insert(file->key());
    }
}

/// The files that wait for each other: all below one sub-folder, since they may be one package; and
/// at the top, a set of tracks or pages.
QString Arrivals::groupOf(const QString &path) const
{
    const qsizetype slash = path.indexOf(u'/', below(m_folder, {}).size());
    if (slash >= 0)
        return setFolderOf(path.first(slash));
    const QString set = setOf(path);
    return set.isEmpty() ? path : set;
}

QStringList Arrivals::takeReady(const CancelFlag *cancelled)
{
    using State = WatchedFile::State;
    QStringList ready;
    QSet<QString> unsettled;
    for (auto file = m_files.cbegin(); file != m_files.cend(); ++file) {
        const QString set = file->state == State::Growing ? setOf(file.key()) : QString();
        if (file->state != State::Growing || m_heldSets.contains(set))
            continue;
        ready.append(file.key());
        if (file->looks < (set.isEmpty() ? looksForFile : looksForSet))
            unsettled.insert(groupOf(file.key()));
    }
    ready.removeIf([&](const QString &path) { return unsettled.contains(groupOf(path)); });

    QSet<QString> sets;
    for (const QString &path : std::as_const(ready))
        sets.insert(setOf(path));
    sets.remove({});
    // A track that comes late brings those that came before, so that the whole book is made.
    for (auto file = m_files.cbegin(); !sets.isEmpty() && file != m_files.cend(); ++file) {
        if (file->state != State::Growing && file->state != State::Old && file->absences == 0
            && sets.contains(setOf(file.key())))
            ready.append(file.key());
    }
    for (const QString &path : std::as_const(ready)) {
        // A download that has only paused goes on later, and is then reported again.
        WatchedFile &watched = m_files[path];
        if (watched.state != State::Growing)
            continue;
        watched.state = isWholeFile(path, cancelled) ? State::ReportedWhole : State::ReportedBroken;
        m_record.insert(watched.stamp.key());
        qCDebug(watchLog) << path << "is ready; whole:" << (watched.state == State::ReportedWhole);
        if (isTrack(typeClaimedBy(path)))
            watched.ending = bytesBefore(path, watched.stamp.size);
    }
    ready.sort();
    return ready;
}

} // namespace Importer
