#pragma once

#include "export/export.h"
#include "import/moving.h"
#include "shelf/editing.h"
#include "shelf/repair.h"
#include "shelfsnapshot.h"

#include <QtCore/QThreadPool>
#include <QtGui/QUndoStack>

namespace Importer {

/// Does all work on the shelf off the GUI thread, and makes its changes one after another.
/// Signals and callbacks come on the GUI thread.
class ShelfService : public QObject
{
    Q_OBJECT

public:
    using MoveDone = std::function<void(const OriginalsMover::Outcomes &)>;

    /// A candidate of the review, and what became of it.
    struct Original
    {
        std::shared_ptr<const Candidate> candidate;
        QList<ImportResult> results = {};
        bool isThereAlready = false; ///< So that it was not imported, and has no results.
    };

    explicit ShelfService(QObject *parent = nullptr);
    /// Cancels the imports and the check, and waits for the changes that were asked for.
    ~ShelfService() override;

    void open(const QString &root);
    /// Reads the shelf again if another program has changed it, and looks for missing files.
    void refresh();
    /// Gives the whole rows of a few books. A later call may take the place of this one.
    void read(const QList<qint64> &ids, const std::function<void(const QList<Book> &)> &done);

    /// The index of a result is a place in \a candidates. \a step gets each batch of results, and
    /// \a done all of them. changed() follows.
    void import(const QList<Candidate> &candidates, ImportOptions options, const ImportReport &done,
                const ImportReport &step = {});
    /// Sends to the trash those files of \a originals that the shelf has, and that lie in what was
    /// \a dropped. It counts as an import.
    void moveOriginals(const QStringList &dropped, const QList<Original> &originals,
                       const MoveDone &done);
    [[nodiscard]] DownloadMonitor::DownloadPtr oldestDownload() const
    {
        return m_downloads->oldest();
    }
    void cancelImports();
    [[nodiscard]] bool isImporting() const { return m_imports > 0; }
    /// Takes the books of an import off the shelf, for good.
    void undo(qint64 importId);

    /// The corrections and removals in this window. Imports are in the database, and last.
    [[nodiscard]] QUndoStack *undoStack() { return &m_undoStack; }
    /// \a name is what the Edit menu calls the step, if it is not just a correction.
    void correct(const QList<Edit> &edits, const QString &name = {});
    void remove(const QList<qint64> &ids);
    /// Also looks for the other missing files, as if their folders had moved the same way.
    void locate(qint64 id, const QString &path);

    /// Ends in checked(), unless it is cancelled.
    void check();
    /// Ends in repaired().
    void repair();
    /// Ends in exported().
    void exportTo(const QList<qint64> &ids, const ExportOptions &options);
    /// Stops a check, a repair or an export.
    void cancelTask();

Q_SIGNALS:
    /// \a touched has the books that differ, if only changes made here led to \a snapshot.
    void changed(const Importer::SnapshotPtr &snapshot,
                 const std::optional<QList<qint64>> &touched);
    /// A correction has made the books of each list look like one work. They were kept apart.
    void keptApart(const QList<QList<qint64>> &lookalikes);
    /// The books whose file is not where the shelf says.
    void missingChanged(const QSet<qint64> &ids);
    /// \a name is that of the first candidate that is not done. Moving originals has no \a total.
    void importProgress(int done, int total, const QString &name);
    void importingChanged();
    void removed(int count, int trashed);
    /// An undo or a redo has changed these books, or brought them back.
    void revisited(const QList<qint64> &ids, const QString &news);
    void located(const QString &title, int others);
    void taskProgress(int done, int total);
    void checked(const QList<Importer::Difference> &differences);
    void repaired(const Importer::RepairReport &report);
    /// \a error is what ended it early. The books that were not reached have no result.
    void exported(const QList<Importer::ExportResult> &results, const QString &error);
    void failed(const QString &cause);

private:
    using Changer = std::function<QList<Change>(Shelf &)>;
    class Command;
    struct Step;
    using StepPtr = std::shared_ptr<Step>;

    void post(const std::function<void()> &call);
    void load(const QString &root, bool onlyIfChanged);
    void publish(const SnapshotPtr &snapshot, const std::optional<QList<qint64>> &touched);
    void applyChange(const QString &root, const Changer &make, QList<Change> &changes,
                     QString &cause);
    /// \a among limits the search to these books; the others stay as they were found.
    void findMissing(const std::optional<QList<qint64>> &among = {});
    /// Runs \a make on the worker, and gives \a done what succeeded once the shelf shows it.
    void change(const Changer &make, const std::function<void(const QList<Change> &)> &done);
    void reportRemoval(const QList<Change> &changes);
    void perform(const StepPtr &step);
    void takeBack(const StepPtr &step);
    void discard(const StepPtr &step);
    void dropObsoleteCommands();
    [[nodiscard]] ShelfProgress taskReporter();

    QString m_root;
    SnapshotPtr m_snapshot = std::make_shared<ShelfSnapshot>();
    QSet<qint64> m_missing;
    bool m_isSearching = false;
    std::optional<QList<qint64>> m_touched; ///< Since the last changed().
    QList<QList<qint64>> m_lookalikes; ///< Until the shelf shows the correction.
    QUndoStack m_undoStack;
    int m_imports = 0;
    std::atomic<int> m_queuedChanges = 0; ///< While there are any, a snapshot is out of date.
    std::atomic<int> m_search = 0; ///< The number of the search for missing files that counts.
    std::shared_ptr<CancelFlag> m_cancelled = std::make_shared<CancelFlag>();
    std::shared_ptr<DownloadMonitor> m_downloads = std::make_shared<DownloadMonitor>();
    std::shared_ptr<CancelFlag> m_taskCancelled = std::make_shared<CancelFlag>();
    QByteArray m_stamp; ///< The worker's alone.
    SnapshotPtr m_lastTaken = m_snapshot; ///< The same.
    QThreadPool m_worker;
    QThreadPool m_reader;
    QThreadPool m_searcher; ///< A drive that is away may keep it waiting.
};

} // namespace Importer
