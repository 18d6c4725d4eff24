#include "repair.h"

#include "candidates/decision.h"
#include "correctionsfile.h"
#include "editing.h"
#include "inventory.h"
#include "rebuild.h"
#include "staging.h"
#include "versions.h"

#include <QtConcurrent/QtConcurrentMap>

using namespace Qt::StringLiterals;
using ReadiumMime::Inspection;

namespace Importer {
namespace {

class RepairRun
{
    Q_DECLARE_TR_FUNCTIONS(RepairRun)

public:
    RepairRun(const QString &root, bool dryRun, const CancelFlag *cancelled, ShelfProgress progress)
        : m_shelf(root), m_isDry(dryRun), m_cancelled(cancelled), m_progress(std::move(progress))
    {
    }

    RepairReport run()
    {
        for (const auto step : { &RepairRun::open, &RepairRun::relink, &RepairRun::adopt,
                                 &RepairRun::forgetLostPictures, &RepairRun::redraw,
                                 &RepairRun::clearCovers, &RepairRun::renewCorrections }) {
            if (m_report.error.isEmpty() && !isCancelled())
                (this->*step)();
        }
        return m_report;
    }

private:
    struct Stray
    {
        StagedBook staged;
        QString obstacle = {};
    };

    [[nodiscard]] bool isCancelled() const { return m_cancelled && *m_cancelled; }

    void say(const QString &action, const QString &path, qint64 id, const QString &reason)
    {
        m_report.repairs.append({ action, m_layout.absolute(path), id, reason });
    }

    void open()
    {
        QList<Book> books;
        if (m_shelf.open(m_isDry ? Shelf::Mode::Untouched : Shelf::Mode::Existing))
            m_shelf.whileLocked([&] {
                if (m_shelf.exists() && m_shelf.database().integrityError().isEmpty())
                    books = m_shelf.books();
                m_files = filesIn(m_layout);
            });
        const bool hasOnlyFiles = !m_shelf.exists() && m_shelf.error().isEmpty()
                && !m_files.filter(u"Other/"_s).isEmpty();
        if (m_shelf.needsRepair() || hasOnlyFiles) {
            const Salvage salvage = salvageBooks(m_layout);
            books = salvage.books;
            QString aside;
            if (!m_isDry)
                m_report.error = rebuildDatabase(m_shelf, books, aside);
            if (m_report.error.isEmpty())
                say(u"rebuilt"_s, Layout::databaseName, 0,
                    aside.isEmpty()
                            ? tr("The database is made anew from the files.")
                            : tr("The database is made anew. The damaged one is kept as %1.")
                                      .arg(QFileInfo(aside).fileName()));
            m_restored = salvage.fromCorrections;
            m_files = filesIn(m_layout);
        } else if (!m_shelf.exists() || !m_shelf.error().isEmpty()) {
            m_report.error = m_shelf.error().isEmpty()
                    ? tr("There is no shelf at %1.").arg(QDir::toNativeSeparators(m_layout.root()))
                    : m_shelf.error();
        }
        for (const Book &book : std::as_const(books))
            m_books.insert(book.id, book);
    }

    /// By digest, the files that may be a lost book: those of its size that no sound row names.
    QHash<QString, QString> unclaimedFiles(const QList<Difference> &lost)
    {
        QSet<qint64> sizes;
        QHash<QString, QString> files;
        for (const Difference &difference : lost) {
            sizes.insert(m_books[difference.bookId].size);
            if (const QString path = m_layout.stored(difference.path);
                !difference.digest.sha256.isEmpty() && Layout::isInside(path))
                files.insert(difference.digest.sha256, path);
        }
        const auto atTop = [](const QString &path) { return !path.contains(u'/'); };
        QStringList paths = m_strays;
        std::ranges::copy_if(std::as_const(m_files), std::back_inserter(paths), atTop);
        for (const QString &path : std::as_const(paths)) {
            const FileFacts facts = factsOf(m_layout.absolute(path));
            if (path.isValidUtf16()
                && (sizes.contains(facts.size) || facts.kind == FileFacts::Kind::Folder))
                files.insert(digestOf(m_layout.absolute(path), m_cancelled).sha256, path);
        }
        return files;
    }

    void relink()
    {
        QList<Difference> lost;
        for (const Difference &difference :
             compareWithFiles(m_books.values(), m_files, m_layout, m_cancelled, m_progress)) {
            if (difference.kind == "stray"_L1)
                m_strays.append(m_layout.stored(difference.path));
            else if (difference.kind == "database"_L1)
                say(u"left"_s, difference.path, 0, difference.reason);
            else if (difference.kind != "missing-cover"_L1)
                lost.append(difference);
        }
        const QHash<QString, QString> files = unclaimedFiles(lost);
        QSet<QString> digests;
        for (const Book &book : std::as_const(m_books))
            digests.insert(book.sha256);

        QList<Book> mended;
        for (const Difference &difference : std::as_const(lost)) {
            Book &book = m_books[difference.bookId];
            const bool hasFile = !difference.digest.sha256.isEmpty();
            const auto accept = [&] {
                return hasFile && !digests.contains(difference.digest.sha256)
                        && acceptChange(book, m_layout, difference.digest);
            };
            // A sync tool keeps the old bytes under a longer name. That file is the stray.
            const QString other = files.value(book.sha256);
            const bool mayBeChanged = other.isEmpty()
                    || QFileInfo(other).fileName().contains(
                            QFileInfo(book.path).completeBaseName());
            if (mayBeChanged && accept()) {
                digests.insert(book.sha256);
                say(u"accepted"_s, book.path, book.id, tr("It has changed, and is still whole."));
            } else if (!other.isEmpty()) {
                if (hasFile && Layout::isInside(book.path)
                    && !digests.contains(difference.digest.sha256))
                    m_strays.append(book.path);
                book.path = other;
                m_strays.removeOne(book.path);
                say(u"relinked"_s, book.path, book.id,
                    tr("“%1” was renamed or moved here.").arg(book.title()));
            } else {
                m_unsound.insert(book.id);
                say(u"left"_s, book.path, book.id,
                    difference.reason + (hasFile ? " "_L1 : ". "_L1)
                            + tr("Add “%1” again, or remove it.").arg(book.title()));
                continue;
            }
            mended.append(book);
        }
        for (const Book &book : std::as_const(m_books)) {
            if (m_restored.contains(book.id) && !m_unsound.contains(book.id))
                say(u"adopted"_s, book.path, book.id,
                    tr("It is on the shelf again as “%1”, with its corrections.")
                            .arg(book.title()));
        }
        if (!m_isDry && !isCancelled())
            m_report.error = m_shelf.transact([&] { store(mended); });
    }

    void store(const QList<Book> &mended)
    {
        Database &database = m_shelf.database();
        for (const Book &book : mended) {
            // Another process may have corrected it while the files were read.
            for (const Book &now : m_shelf.booksWithIds({ book.id })) {
                Book row = book;
                row.takeChoicesOf(now);
                row.versionOf = now.versionOf;
                if (now.coverless == Book::Coverless::HasNone)
                    row.coverless = book.coverless;
                database.update(row);
            }
        }
        QList<qint64> gone;
        for (const QVariantList &row :
             database.rows(u"SELECT DISTINCT version_of FROM books WHERE version_of IS NOT NULL "
                           "AND version_of NOT IN (SELECT id FROM books)"_s))
            gone.append(row[0].toLongLong());
        regroupWorks(database, {}, gone);
    }

    [[nodiscard]] Stray examine(const QString &path, const QString &stagedPath) const
    {
        const QString file = m_layout.absolute(path);
        Stray stray = {};
        Book &book = stray.staged.book;
        book.sourceName = QFileInfo(file).fileName();
        book.path = path;
        const Inspection inspection =
                ReadiumMime::verifyFile(file, {}, ReadiumMime::MediaType::sniffers(),
                                        [this](qint64, qint64) { return !isCancelled(); });
        book.mediaType = inspection.mediaType().isValid() ? inspection.mediaType()
                                                          : ReadiumMime::MediaType::binary();
        const bool isFiled = path.startsWith(Layout::folderFor(book.mediaType) + u'/');
        // What lies in Other was imported by force, or as a document.
        const Decision decision = decide({ .verdict = inspection });
        if (!decision.isTaken() && !(isFiled && path.startsWith("Other/"_L1)))
            return { stray.staged, decision.text() };
        if (!path.isValidUtf16())
            return { stray.staged, tr("Its name is not UTF-8. Rename it, and repair again.") };

        const Digest digest = digestOf(file, m_cancelled);
        stray.obstacle = digest.error;
        book.sha256 = book.sourceSha256 = digest.sha256;
        book.size = book.sourceSize = digest.size;
        book.source = file;
        book.isAdopted = true;
        book.isInPlace = !isFiled || inspection.isFolder();
        const BookMetadata metadata =
                describeBook({ file, book.mediaType, book.sourceName }, m_cancelled);
        describeStaged(stray.staged, metadata, inspection);
        // A database that was put back from a copy lacks the books that came later.
        if (const auto recorded = m_recorded.find(book.sha256); recorded != m_recorded.end())
            book.takeChoicesOf(*recorded);
        if (!stagedPath.isEmpty())
            std::ignore = stray.staged.cover.write({ metadata.cover.jpeg }, stagedPath);
        return stray;
    }

    void adopt()
    {
        constexpr qsizetype batchSize = 200;
        QStringList paths = m_strays;
        paths.removeIf(
                [](const QString &path) { return path.startsWith(Layout::coversFolder + u'/'); });
        std::unique_ptr<Stage> stage = m_isDry || paths.isEmpty() ? nullptr : m_shelf.makeStage();
        for (const Book &book : paths.isEmpty() ? QList<Book>() : readCorrectionsFile(m_layout))
            m_recorded.insert(book.sha256, book);
        qint64 importId = 0;
        std::atomic<int> done = 0;
        for (qsizetype start = 0; start < paths.size(); start += batchSize) {
            const QList<Stray> strays = QtConcurrent::blockingMapped(
                    paths.mid(start, batchSize), [&](const QString &path) {
                        const int number = ++done;
                        if (m_progress)
                            m_progress(number, int(paths.size()));
                        return examine(path,
                                       stage ? Stage::pathIn(stage->folder(), number) : QString());
                    });
            if (isCancelled())
                break;
            commit(strays, importId);
        }
        stage.reset();
        m_shelf.tidy();
    }

    void commit(const QList<Stray> &strays, qint64 &importId)
    {
        QList<StagedBook> books;
        for (const Stray &stray : strays) {
            if (stray.obstacle.isEmpty())
                books.append(stray.staged);
            else
                say(u"left"_s, stray.staged.book.path, 0, stray.obstacle);
        }
        const QList<Change> changes =
                m_isDry ? rehearseAdding(m_shelf, books) : addBooks(m_shelf, books, importId);
        for (qsizetype index = 0; const Change &change : changes) {
            const QString &path = books.at(index++).book.path;
            m_adoptedCovers.insert(change.book.sha256.left(16));
            if (!change.error.isEmpty())
                say(u"left"_s, path, 0, change.error);
            else if (change.isDuplicate && !change.isRelinked)
                say(u"left"_s, path, change.book.id,
                    tr("It is a second copy of “%1”.").arg(change.book.title()));
            else
                say(u"adopted"_s, path, change.book.id,
                    tr("It is on the shelf now, as “%1”.").arg(change.book.title()));
        }
    }

    /// A picture at its full size cannot be drawn again. Its thumbnail still shows it.
    void forgetLostPictures()
    {
        for (Book &book : m_books) {
            for (QString Book::*file : { &Book::chosenCover, &Book::sidecarCover }) {
                if ((book.*file).isEmpty() || QFileInfo::exists(m_layout.absolute(book.*file)))
                    continue;
                const QString lost = std::exchange(book.*file, {});
                const QString error = m_isDry ? QString() : m_shelf.transact([&] {
                    for (Book &row : m_shelf.booksWithIds({ book.id })) {
                        (row.*file).clear();
                        m_shelf.database().update(row);
                    }
                });
                say(error.isEmpty() ? u"redrawn"_s : u"left"_s, lost, book.id,
                    error.isEmpty() ? tr("This picture is lost, so the book has only a thumbnail.")
                                    : error);
            }
        }
    }

    void redraw()
    {
        QList<Book> books = m_books.values();
        books.removeIf([this](const Book &book) {
            return m_unsound.contains(book.id) || book.coverless != Book::Coverless::Unknown
                    || (book.path.isEmpty() && book.coverPath.isEmpty())
                    || QFileInfo::exists(m_layout.absolute(book.coverPath));
        });
        const QList<std::optional<QByteArray>> covers =
                QtConcurrent::blockingMapped(books, [this](const Book &book) {
                    return redrawThumbnail(book, m_layout, m_cancelled);
                });
        if (isCancelled())
            return;
        QList<std::pair<qint64, QByteArray>> thumbnails;
        for (qsizetype index = 0; index < books.size(); ++index) {
            const Book &book = books.at(index);
            if (const std::optional<QByteArray> &cover = covers[index])
                thumbnails.append({ book.id, *cover });
            else if (!book.coverPath.isEmpty())
                say(u"left"_s, book.path, book.id,
                    tr("Its cover was lost, and drawing it again failed."));
        }
        QHash<qint64, QString> errors;
        for (const Change &change : m_isDry ? QList<Change>() : setThumbnails(m_shelf, thumbnails))
            errors.insert(change.book.id, change.error);
        for (const auto &[id, jpeg] : std::as_const(thumbnails)) {
            if (!errors.value(id).isEmpty())
                say(u"left"_s, m_books[id].path, id, errors.value(id));
            else if (!jpeg.isEmpty() || !m_books[id].coverPath.isEmpty())
                say(u"redrawn"_s, m_books[id].path, id,
                    jpeg.isEmpty() ? tr("Its cover was lost, and it has none of its own.")
                                   : tr("Its cover is drawn again."));
        }
    }

    void clearCovers()
    {
        for (const QString &path : std::as_const(m_strays)) {
            const QString name = path.section(u'/', -1);
            if (!path.startsWith(Layout::coversFolder + u'/')
                || (m_isDry && m_adoptedCovers.contains(name.left(16))))
                continue;
            if (!Layout::isCover(path)) {
                say(u"left"_s, path, 0, tr("It lies among the covers, and is none of them."));
                continue;
            }
            // Its book may be on a drive that is away, so it is not simply deleted.
            Disposal disposal = { .trashedAt = path };
            if (!m_isDry)
                m_shelf.whileLocked([&] {
                    disposal = m_shelf.journal().isNamedByAnother(path, 0)
                            ? Disposal()
                            : dispose(m_layout.absolute(path), {},
                                      m_layout.absolute(Layout::removedFolder));
                });
            if (!disposal.error.isEmpty())
                say(u"left"_s, path, 0, disposal.error);
            else if (!disposal.trashedAt.isEmpty())
                say(u"trashed"_s, path, 0, tr("It is the cover of no book."));
        }
    }

    /// A sound database wins over the corrections file.
    void renewCorrections()
    {
        QString error;
        if (!m_isDry)
            m_shelf.whileLocked(
                    [&] { error = renewCorrectionsFile(m_shelf.database(), m_layout); });
        if (!error.isEmpty())
            say(u"left"_s, Layout::correctionsName, 0, error);
    }

    Shelf m_shelf;
    const Layout &m_layout = m_shelf.layout();
    bool m_isDry;
    const CancelFlag *m_cancelled;
    ShelfProgress m_progress;
    QMap<qint64, Book> m_books;
    QStringList m_files;
    QStringList m_strays;
    QSet<qint64> m_unsound;
    QSet<qint64> m_restored; ///< From the corrections file, into a new database.
    QHash<QString, Book> m_recorded; ///< What that file has, by digest.
    QSet<QString> m_adoptedCovers; ///< How the names of the adopted books' covers start.
    RepairReport m_report;
};

} // namespace

RepairReport repairShelf(const QString &root, bool dryRun, const CancelFlag *cancelled,
                         const ShelfProgress &progress)
{
    return RepairRun(root, dryRun, cancelled, progress).run();
}

} // namespace Importer
