#include "import.h"

#include "preparer.h"

#include <QtCore/QTemporaryDir>
#include <QtCore/QThreadPool>

#include <deque>
#include <future>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

using Outcome = ImportResult::Outcome;

/// One import: it owns the database and the stage, and turns prepared items into results.
class ImportRun
{
    Q_DECLARE_TR_FUNCTIONS(ImportRun)

public:
    ImportRun(const QString &root, const ImportOptions &options) : m_shelf(root), m_options(options)
    {
    }
    Q_DISABLE_COPY_MOVE(ImportRun)

    ~ImportRun()
    {
        m_stage.reset();
        if (!m_options.dryRun)
            m_shelf.tidy();
    }

    /// Returns the cause of a failure, or nothing.
    QString start()
    {
        if (!m_shelf.open(m_options.dryRun ? Shelf::Mode::Existing : Shelf::Mode::Create))
            return m_shelf.error();
        if (m_options.dryRun)
            m_scratch.emplace();
        else
            m_stage = m_shelf.makeStage();
        return m_shelf.error();
    }

    [[nodiscard]] Preparer preparer(const CancelFlag &cancelled)
    {
        return { m_shelf.layout(), folder(), m_options,
                 Inventory(m_shelf.layout(), m_shelf.books()), cancelled };
    }

    QList<ImportResult> commit(const QList<Prepared> &batch)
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
            describe(change, result);
            if (change.isDuplicate && !prepared.staged->file.isEmpty())
                QFile::remove(prepared.staged->file);
        }
        return results;
    }

private:
    [[nodiscard]] QString folder() const { return m_stage ? m_stage->folder() : m_scratch->path(); }

    QList<Change> add(const QList<StagedBook> &books)
    {
        if (books.isEmpty())
            return {};
        if (const QString error = syncFolder(folder()); !error.isEmpty())
            return QList<Change>(books.size(), { .book = {}, .error = error });
        return m_shelf.add(books, m_importId);
    }

    QList<Change> rehearse(const QList<StagedBook> &books)
    {
        QList<Change> changes;
        for (const StagedBook &staged : books) {
            const auto twin = m_shelf.findDuplicate(staged.book);
            changes.append({ .book = twin.value_or(staged.book),
                             .isDuplicate = twin || m_rehearsed.contains(staged.book.sha256) });
            m_rehearsed.insert(staged.book.sha256);
        }
        return changes;
    }

    void describe(const Change &change, ImportResult &result)
    {
        if (!change.error.isEmpty()) {
            result.reason = change.error;
            return;
        }
        result.bookId = change.book.id;
        result.sha256 = change.book.sourceSha256;
        if (change.isDuplicate) {
            result.outcome = Outcome::Duplicate;
            result.reason = Preparer::duplicateReason(change.book.title);
            return;
        }
        result.outcome = Outcome::Imported;
        result.importId = change.book.importId;
        for (const Book &other : m_shelf.booksWithIds({ change.book.versionOf }))
            result.reason =
                    (tr("It is another version of “%1”.").arg(other.title) + u' ' + result.reason)
                            .trimmed();
    }

    Shelf m_shelf;
    ImportOptions m_options;
    std::unique_ptr<Stage> m_stage;
    std::optional<QTemporaryDir> m_scratch;
    QSet<QString> m_rehearsed;
    qint64 m_importId = 0;
};

} // namespace

ImportItem ImportItem::fromArgument(const QString &argument)
{
    const bool isUrl = argument.startsWith("http://"_L1, Qt::CaseInsensitive)
            || argument.startsWith("https://"_L1, Qt::CaseInsensitive);
    return isUrl ? ImportItem{ .url = QUrl(argument) } : ImportItem{ .path = argument };
}

QString ImportItem::label() const
{
    return url.isEmpty() ? path : url.toString(QUrl::RemoveUserInfo);
}

void importItems(const QString &root, const QList<ImportItem> &items, const ImportOptions &options,
                 const CancelFlag &cancelled,
                 const std::function<void(const QList<ImportResult> &)> &report)
{
    // A commit waits for the disk several times, so books share one: as many as come in this time.
    constexpr std::chrono::milliseconds batchTime(250);
    constexpr size_t mostInFlight = 512;

    ImportRun run(root, options);
    if (const QString error = run.start(); !error.isEmpty()) {
        QList<ImportResult> results;
        for (const ImportItem &item : items)
            results.append({ .item = item, .reason = error });
        report(results);
        return;
    }

    const Preparer preparer = run.preparer(cancelled);
    QThreadPool pool;
    // Beyond the cores, since a worker spends part of its time waiting for the disk.
    pool.setMaxThreadCount(std::clamp(2 * QThread::idealThreadCount(), 2, 8));
    std::deque<std::future<Prepared>> running;
    for (qsizetype next = 0; !cancelled && (next < items.size() || !running.empty());) {
        for (; next < items.size() && running.size() < mostInFlight; ++next) {
            auto task = std::make_shared<std::packaged_task<Prepared()>>(
                    [&preparer, &items, next] { return preparer.prepare(items[next], next); });
            running.push_back(task->get_future());
            pool.start([task] { (*task)(); });
        }
        QList<Prepared> batch;
        const auto deadline = std::chrono::steady_clock::now() + batchTime;
        while (!running.empty()
               && running.front().wait_until(deadline) == std::future_status::ready) {
            Prepared prepared = running.front().get();
            running.pop_front();
            if (cancelled && !prepared.staged)
                break;
            batch.append(std::move(prepared));
        }
        if (!batch.isEmpty())
            report(run.commit(batch));
    }
    pool.clear();
    pool.waitForDone();
}

} // namespace Importer
