// Decides for each book whether it needs a copy, and under which name. Copies are made in a hidden
// folder at the destination, and committed in batches.

#include "export.h"

#include "content/errnotext_p.h"
#include "copying.h"
#include "disk/disposal.h"
#include "exportbatch.h"

#include <ReadiumMime/Inspection>
#include <ReadiumMime/Path>

#include <QtCore/QCryptographicHash>
#include <QtCore/QDeadlineTimer>
#include <QtCore/QLockFile>

using namespace Qt::StringLiterals;
using namespace std::chrono_literals;

namespace Importer {
namespace {

/// The path without links, also of what is not there yet.
QString resolvedPath(const QString &path)
{
    std::error_code error;
    const std::filesystem::path whole =
            std::filesystem::absolute(ReadiumMime::encodePath(path), error);
    const std::filesystem::path canonical = std::filesystem::weakly_canonical(whole, error);
    return QDir::cleanPath(ReadiumMime::decodePath(error ? whole : canonical));
}

class ExportRun
{
    Q_DECLARE_TR_FUNCTIONS(Export)

public:
    using Outcome = ExportResult::Outcome;

    ExportRun(Shelf &shelf, const ExportOptions &options, const CancelFlag *cancelled)
        : m_shelf(shelf), m_options(options), m_cancelled(cancelled)
    {
    }

    QString run(const QList<Book> &books, const std::function<void(const ExportResult &)> &report,
                const std::function<void(int)> &progress);

private:
    /// What has become of the copies that the ledger has of one book.
    struct Earlier
    {
        QList<Ledger::Record> intact;
        QList<Ledger::Record> changed;
        QHash<QString, QByteArray> stamps; ///< By path, from before it was read.
    };

    /// How far the numbers of one name are taken, so that each is tried once.
    struct Namesakes
    {
        int number = 1;
        QHash<QString, QString> pathsByHash = {};
    };

    static QString cannotExport(const QString &cause) { return Copier::cannotExport(cause); }
    static QString intoShelf() { return tr("Books cannot be exported into the shelf itself."); }

    QString begin();
    PendingExport prepare(const Book &book);
    [[nodiscard]] Earlier earlierCopiesOf(const Book &book) const;
    void choosePath(PendingExport &pending, const QStringList &names, const QString &extension);
    [[nodiscard]] bool lacksRoomFor(const Book &book) const;
    [[nodiscard]] bool isBookInPlace(const QString &path);
    [[nodiscard]] bool isCancelled() const { return m_cancelled && *m_cancelled; }

    Shelf &m_shelf;
    const ExportOptions &m_options;
    QString m_root = resolvedPath(m_options.folder);
    QString m_shelfRoot = resolvedPath(m_shelf.layout().root()) + u'/';
    const CancelFlag *m_cancelled;
    Destination m_destination{ m_root };
    QString m_staging = m_destination.absolute(u".readium-export"_s);
    Ledger m_ledger;
    ExportBatch m_batch{ m_destination, m_ledger };
    QHash<QString, Namesakes> m_namesakes;
    std::optional<QSet<QByteArray>> m_filesInPlace;
    int m_stagedCount = 0;
    bool m_isFull = false;
    QString m_error;
};

QString ExportRun::run(const QList<Book> &books,
                       const std::function<void(const ExportResult &)> &report,
                       const std::function<void(int)> &progress)
{
    constexpr auto longestBatch = 2s;
    if (QString(m_root + u'/').startsWith(m_shelfRoot))
        return intoShelf();
    if (QString fault = faultOfPattern(m_options.pattern); !fault.isEmpty() || books.isEmpty())
        return fault;
    // Not on the device, where a lock that was left would hold up another computer.
    const QByteArray name =
            QCryptographicHash::hash(m_root.toUtf8(), QCryptographicHash::Sha1).toHex();
    QLockFile lock(QDir::temp().filePath("readium-export-"_L1 + QLatin1StringView(name)));
    // Also one that a kill left unreadable goes. The system guards one that is held.
    lock.setStaleLockTime(1ms);
    if (!m_options.isDryRun && !lock.tryLock() && lock.error() == QLockFile::LockFailedError)
        return tr("Another export to this folder is running.");
    if (QString error = begin(); !error.isEmpty())
        return error;

    for (int done = 0; done < books.size() && m_error.isEmpty() && !isCancelled();) {
        const QDeadlineTimer batchEnd(longestBatch);
        while (done < books.size() && m_error.isEmpty() && !batchEnd.hasExpired()) {
            const PendingExport pending = prepare(books[done]);
            if (isCancelled())
                break;
            m_batch.add(pending);
            progress(++done);
        }
        if (const QString error = m_options.isDryRun ? QString() : m_batch.commit();
            !error.isEmpty())
            m_error = error;
        for (const PendingExport &ended : m_batch.take())
            report(ended.result);
    }
    if (!m_options.isDryRun) {
        // The longer ledger is as good, so a failure here loses nothing.
        std::ignore = m_ledger.compact(m_staging + "/ledger"_L1);
        eraseScratch(m_staging);
        if (const QString cause = m_batch.hasPlaced() ? m_destination.sync({}) : QString();
            m_error.isEmpty() && !cause.isEmpty())
            m_error = cannotExport(cause);
    }
    if (m_error.isEmpty() && m_isFull)
        m_error = cannotExport(errnoText(ENOSPC));
    return m_error.isEmpty() && isCancelled() ? tr("The export was interrupted.") : m_error;
}

QString ExportRun::begin()
{
    if (!m_root.isValidUtf16())
        return cannotExport(errnoText(EILSEQ));
    if (const QString cause = m_ledger.read(m_root); !cause.isEmpty())
        return tr("The record of earlier exports, %1, could not be used: %2")
                .arg(m_destination.absolute(Ledger::fileName), cause);
    if (m_options.isDryRun)
        return {};
    std::error_code error;
    const std::filesystem::path staging = ReadiumMime::encodePath(m_staging);
    std::filesystem::remove_all(staging, error);
    std::filesystem::create_directories(staging, error);
    return error ? cannotExport(QString::fromStdString(error.message())) : QString();
}

ExportRun::Earlier ExportRun::earlierCopiesOf(const Book &book) const
{
    // By the hash: FAT's times shift with the season.
    Earlier earlier;
    QHash<QString, QString> digests;
    for (const Ledger::Record &record : m_ledger.recordsOf(book.sha256)) {
        if (!m_destination.has(record.path))
            continue;
        if (const QString path = m_destination.absolute(record.path);
            !digests.contains(record.path)) {
            earlier.stamps.insert(record.path, stampOf(path));
            digests.insert(record.path, digestOfCopy(path, m_cancelled).sha256);
        }
        // Another book may have got the name, after this one's copy was deleted.
        if (digests[record.path] == record.sha256)
            earlier.intact.append(record);
        else if (!m_ledger.knows(digests[record.path]))
            earlier.changed.append(record);
    }
    return earlier;
}

PendingExport ExportRun::prepare(const Book &book)
{
    const Description shown = book.description();
    const auto ended = [&](Outcome outcome, const QString &path, const QString &reason = {}) {
        return PendingExport{ { book.id, shown.title,
                                path.isEmpty() ? path : m_destination.absolute(path), outcome,
                                reason } };
    };
    if (book.path.isEmpty())
        return ended(Outcome::Skipped, {},
                     tr("It lies on a server, and the shelf has only its address."));
    if (book.mediaType == ReadiumMime::MediaType::djvu()
        && ReadiumMime::inspectFile(m_shelf.layout().absolute(book.path)).role()
                == ReadiumMime::Inspection::Role::Index)
        return ended(Outcome::Skipped, {},
                     tr("It is only an index, whose pages are files of their own."));

    const Copier copier(book, m_shelf.layout(), m_options.isAsIs, m_cancelled);
    const QStringList names = exportNameOf(shown, m_options.pattern);
    const QString extension =
            copier.unpacks() ? QString() : book.mediaType.fileExtensionFor(book.path);
    Ledger::Record wanted = { .book = book.sha256,
                              .recipe = copier.recipe(),
                              .pattern = m_options.pattern,
                              .name = names.join(u'/') + u'.' + extension };
    const Earlier earlier = earlierCopiesOf(book);
    for (const Ledger::Record &record : earlier.intact) {
        if (record.name == wanted.name && record.recipe == wanted.recipe)
            return ended(Outcome::Unchanged, record.path);
    }
    for (const Ledger::Record &record : earlier.changed) {
        if (record.name == wanted.name)
            return ended(Outcome::Skipped, record.path,
                         tr("Its copy has changed since it was exported, so it was left alone."));
    }

    // A smaller book may still fit.
    if (lacksRoomFor(book)) {
        m_isFull = true;
        return ended(Outcome::Failed, {}, cannotExport(errnoText(ENOSPC)));
    }
    PendingExport pending = ended(Outcome::Exported, {});
    if (!m_options.isDryRun)
        pending.staged = m_staging + u'/' + QString::number(++m_stagedCount);
    const ExportedCopy copy =
            m_options.isDryRun ? copier.rehearse() : copier.copyTo(pending.staged);
    if (!copy.digest.error.isEmpty()) {
        eraseScratch(pending.staged);
        if (copy.isDeviceAtFault)
            m_error = copy.digest.error;
        return ended(Outcome::Failed, {}, copy.digest.error);
    }
    pending.result.reason = copy.note;
    wanted.sha256 = copy.digest.sha256;
    if (copy.fellShort)
        wanted.recipe.clear();

    for (const Ledger::Record &record : earlier.intact) {
        if (record.name == wanted.name && record.sha256 == wanted.sha256) {
            wanted.path = record.path;
            pending.result.outcome = Outcome::Unchanged;
        } else if (wanted.replaces(record) && !isBookInPlace(record.path)) {
            pending.outdated.insert(record.path, earlier.stamps[record.path]);
            if (record.name == wanted.name && wanted.path.isEmpty())
                wanted.path = record.path;
        }
    }
    pending.record = wanted;
    if (wanted.path.isEmpty())
        choosePath(pending, names, extension);
    if (pending.record)
        pending.result.path = m_destination.absolute(pending.record->path);
    if (pending.result.path.startsWith(m_shelfRoot, Qt::CaseInsensitive)) {
        eraseScratch(pending.staged);
        return ended(Outcome::Failed, {}, intoShelf());
    }
    if (pending.result.outcome == Outcome::Unchanged)
        eraseScratch(std::exchange(pending.staged, {}));
    return pending;
}

void ExportRun::choosePath(PendingExport &pending, const QStringList &names,
                           const QString &extension)
{
    const QString folder = m_destination.folderFor(names.first(names.size() - 1));
    Namesakes &taken =
            m_namesakes[QString(folder + deviceFileName(names.last(), extension)).toCaseFolded()];
    for (; !taken.pathsByHash.contains(pending.record->sha256); ++taken.number) {
        const QString name = deviceFileName(names.last(), extension, taken.number);
        const QString holder = m_destination.holderOf(folder, name);
        if (holder.isEmpty() || pending.outdated.contains(holder)) {
            if (holder.isEmpty())
                m_destination.reserve(folder, name);
            pending.record->path = holder.isEmpty() ? folder + name : holder;
            return;
        }
        if (const QString hash = m_destination.has(holder)
                    ? digestOfCopy(m_destination.absolute(holder), m_cancelled).sha256
                    : QString();
            !hash.isEmpty())
            taken.pathsByHash.insert(hash, holder);
    }
    // The very copy is there, put by hand or under a lost ledger. It does not become ours.
    pending.result.outcome = Outcome::Unchanged;
    pending.result.path = m_destination.absolute(taken.pathsByHash[pending.record->sha256]);
    pending.record.reset();
}

bool ExportRun::lacksRoomFor(const Book &book) const
{
    // Some devices tell no size, and say 0.
    std::error_code error;
    const auto room = std::filesystem::space(ReadiumMime::encodePath(m_root), error).available;
    return !error && room > 0 && room < quint64(book.size);
}

/// Someone may have added an exported copy to the shelf in place. It is then an original.
bool ExportRun::isBookInPlace(const QString &path)
{
    if (!m_filesInPlace) {
        m_filesInPlace.emplace();
        for (const Book &book : m_shelf.database().books(u"in_place"_s, {}))
            m_filesInPlace->insert(factsOf(m_shelf.layout().absolute(book.path)).identity);
    }
    return m_filesInPlace->contains(factsOf(m_destination.absolute(path)).identity);
}

} // namespace

QString exportBooks(Shelf &shelf, const QList<Book> &books, const ExportOptions &options,
                    const std::function<void(const ExportResult &)> &report,
                    const std::function<void(int)> &progress, const CancelFlag *cancelled)
{
    return ExportRun(shelf, options, cancelled).run(books, report, progress);
}

} // namespace Importer
