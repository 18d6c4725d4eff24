#include "committer.h"

using namespace Qt::StringLiterals;

namespace Importer {

Committer::Committer(const QString &root, const ImportOptions &options)
    : m_shelf(root), m_options(options)
{
}

Committer::~Committer()
{
    m_stage.reset();
    m_shelf.tidy();
}

QString Committer::start()
{
    const bool isOpen =
            m_shelf.open(m_options.dryRun ? Shelf::Mode::Untouched : Shelf::Mode::Create);
    const bool hasDatabase = QFileInfo::exists(m_shelf.layout().absolute(Layout::databaseName));
    m_owesNotice = m_shelf.needsRepair();
    if (!isOpen && !(m_options.dryRun && m_owesNotice && !hasDatabase))
        return m_shelf.error();
    sweepAbandonedScratch();
    if (m_options.dryRun) {
        m_scratch = newScratchPath();
        return m_scratch && QDir().mkdir(*m_scratch)
                ? QString()
                : tr("The temporary folder %1 cannot be written to.")
                          .arg(QDir::toNativeSeparators(QDir::tempPath()));
    }
    m_stage = m_shelf.makeStage();
    return m_stage ? QString() : m_shelf.error();
}

Preparer Committer::preparer(const CancelFlag &cancelled)
{
    return { m_shelf, folder(), m_options, cancelled };
}

QString Committer::folder() const
{
    return m_scratch ? *m_scratch : m_stage->folder();
}

QList<ImportResult> Committer::commit(const QList<Prepared> &batch)
{
    QList<StagedBook> books;
    for (const Prepared &prepared : batch) {
        if (prepared.staged)
            books.append(*prepared.staged);
    }
    QList<Change> changes = m_options.dryRun ? rehearse(books) : add(books);

    QList<ImportResult> results;
    for (const Prepared &prepared : batch) {
        ImportResult &result = results.emplace_back(prepared.result);
        if (!prepared.staged)
            continue;
        const Change change = changes.takeFirst();
        tell(change, prepared, result);
        // On a full disk, their room may be enough for the next book.
        const StagedBook &staged = *prepared.staged;
        for (const QString &file : change.isDuplicate
                     ? QStringList{ staged.file, staged.cover.thumbnail, staged.cover.full }
                     : QStringList())
            eraseScratch(file);
    }
    if (!m_options.dryRun)
        noteDownloads(batch, results);
    return results;
}

/// If this fails, the books are only downloaded again next time.
void Committer::noteDownloads(const QList<Prepared> &batch, const QList<ImportResult> &results)
{
    QList<PastDownload> downloads;
    for (qsizetype at = 0; at < batch.size(); ++at) {
        const PastDownload &download = batch[at].download;
        if (!download.validator.isEmpty() && results[at].isOnShelf())
            downloads.append({ download.address, download.validator, results[at].sha256 });
    }
    rememberDownloads(m_shelf, downloads);
}

QList<Change> Committer::add(const QList<StagedBook> &books)
{
    if (books.isEmpty())
        return {};
    if (const QString error = syncFolder(folder()); !error.isEmpty())
        return QList<Change>(books.size(), { .book = {}, .error = error });
    return addBooks(m_shelf, books, m_importId);
}

QList<Change> Committer::rehearse(const QList<StagedBook> &books)
{
    QList<Change> changes = rehearseAdding(m_shelf, books);
    for (Change &change : changes) {
        change.isDuplicate |= m_rehearsed.contains(change.book.sourceSha256);
        m_rehearsed.insert(change.book.sourceSha256);
    }
    return changes;
}

void Committer::tell(const Change &change, const Prepared &prepared, ImportResult &result)
{
    using Kind = ImportNote::Kind;
    const Book &book = change.book;
    QList<ImportNote> notes = std::exchange(result.notes, {});
    if (!change.error.isEmpty()) {
        result.outcome = ImportResult::Outcome::Failed;
        result.reason = change.error;
        result.reasonKey = u"not-stored"_s;
        return;
    }
    result.workId = book.versionOf != 0 ? book.versionOf : book.id;
    if (change.isDuplicate) {
        markAsDuplicate(result, book, prepared.staged->book, m_shelf.layout());
        if (result.outcome == ImportResult::Outcome::Skipped
            && (change.isRelinked || change.isAccepted))
            result.setNotes(
                    { { change.isRelinked ? Kind::Relinked : Kind::Accepted, book.title() } });
    } else {
        result.bookId = book.id;
        result.sha256 = book.sourceSha256;
        result.importId = book.importId;
        for (const Book &other : m_shelf.booksWithIds({ book.versionOf }))
            notes.append({ Kind::OtherVersion, other.title() });
        if (!change.note.isEmpty())
            notes.append({ Kind::NoCover, change.note });
        if (std::exchange(m_owesNotice, false))
            notes.append({ Kind::DatabaseLost });
        result.setNotes(notes);
    }
    accountFor(prepared.companions, book, result);
}

} // namespace Importer
