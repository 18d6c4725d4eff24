#include "committer.h"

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
    if (m_options.dryRun)
        return m_scratch.emplace().errorString();
    m_stage = m_shelf.makeStage();
    return m_stage ? QString() : m_shelf.error();
}

Preparer Committer::preparer(const CancelFlag &cancelled)
{
    return { m_shelf.layout(), folder(), m_options, Inventory(m_shelf.layout(), m_shelf.books()),
             cancelled };
}

QString Committer::folder() const
{
    return m_scratch ? m_scratch->path() : m_stage->folder();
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
        tell(change, result);
        if (change.isDuplicate && !prepared.staged->file.isEmpty())
            eraseScratch(prepared.staged->file);
    }
    return results;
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

void Committer::tell(const Change &change, ImportResult &result)
{
    if (!change.error.isEmpty()) {
        result.reason = change.error;
        return;
    }
    result.bookId = change.book.id;
    result.sha256 = change.book.sourceSha256;
    if (change.isDuplicate) {
        result.outcome = ImportResult::Outcome::Duplicate;
        result.reason = change.isRelinked
                ? tr("It is “%1”, renamed or moved. The shelf knows where it is now.")
                          .arg(change.book.title)
                : Preparer::duplicateReason(change.book.title);
        return;
    }
    result.outcome = ImportResult::Outcome::Imported;
    result.importId = change.book.importId;
    QStringList notes(result.reason);
    for (const Book &other : m_shelf.booksWithIds({ change.book.versionOf }))
        notes.prepend(tr("It is another version of “%1”.").arg(other.title));
    if (std::exchange(m_owesNotice, false))
        notes.append(tr(
                "The shelf’s database was missing. Check and Repair in the window, or “readium-shelf repair”, brings back its other books."));
    notes.removeAll(QString());
    result.reason = notes.join(u' ');
}

} // namespace Importer
