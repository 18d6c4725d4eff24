#pragma once

#include "import/import.h"
#include "shelf/editing.h"
#include "shelf/repair.h"
#include "shelfhistory.h"
#include "shelfsnapshot.h"

#include <QtCore/QThreadPool>

namespace Importer {

/// Does all work on the shelf off the GUI thread, and makes its changes one after another.
/// Signals and callbacks come on the GUI thread.
class ShelfService : public QObject
{
    Q_OBJECT

public:
    using ImportDone = std::function<void(const QList<ImportResult> &)>;

    explicit ShelfService(QObject *parent = nullptr);
    /// Cancels the imports and the check, and waits for the changes that were asked for.
    ~ShelfService() override;

    void open(const QString &root);
    /// Reads the shelf again if another program has changed it, and looks for missing files.
    void refresh();
    /// Gives the whole rows of a few books. A later call may take the place of this one.
    void read(const QList<qint64> &ids, const std::function<void(const QList<Book> &)> &done);

    /// The index of a result is a place in \a candidates. changed() follows \a done.
    void import(const QList<Candidate> &candidates, const ImportOptions &options,
                const ImportDone &done);
    void cancelImports();
    [[nodiscard]] bool isImporting() const { return m_imports > 0; }
    /// Takes the books of an import off the shelf, for good.
    void undo(qint64 importId);

    void correct(const QList<Edit> &edits);
    void remove(const QList<qint64> &ids);
    /// The latest thing that can be taken back now.
    [[nodiscard]] UndoStep nextUndo() const;
    /// Takes back the latest correction or removal.
    void takeBack();
    void locate(qint64 id, const QString &path);

    /// Ends in checked(), unless it is cancelled.
    void check();
    /// Ends in repaired().
    void repair();
    /// Stops a check or a repair.
    void cancelCheck();

Q_SIGNALS:
    void changed(const Importer::SnapshotPtr &snapshot);
    /// The books whose file is not where the shelf says.
    void missingChanged(const QSet<qint64> &ids);
    void importProgress(int done, int total);
    void importingChanged();
    void nextUndoChanged();
    void removed(int count, int trashed);
    void restored(const QList<qint64> &ids, Importer::UndoStep::Kind kind);
    void located(const QString &title);
    void checkProgress(int done, int total);
    void checked(const QList<Importer::Difference> &differences);
    void repaired(const Importer::RepairReport &report);
    void failed(const QString &cause);

private:
    using Changer = std::function<QList<Change>(Shelf &)>;

    void post(const std::function<void()> &call);
    void load(const QString &root, bool onlyIfChanged);
    void publish(const SnapshotPtr &snapshot);
    void findMissing();
    /// Runs \a make on the worker, and gives \a done what succeeded once the shelf shows it.
    void change(const Changer &make, const std::function<void(const QList<Change> &)> &done);
    void reportRemoval(const QList<Change> &changes);
    void count(int &jobs, int step);
    [[nodiscard]] ShelfProgress checkReporter();

    QString m_root;
    SnapshotPtr m_snapshot = std::make_shared<ShelfSnapshot>();
    QSet<qint64> m_missing;
    ShelfHistory m_history;
    int m_imports = 0;
    int m_unshownImports = 0; ///< Imports and their undoing, until a snapshot shows them.
    int m_unshownChanges = 0;
    std::atomic<int> m_queuedChanges = 0; ///< While there are any, a snapshot is out of date.
    std::atomic<int> m_search = 0; ///< The number of the search for missing files that counts.
    std::shared_ptr<CancelFlag> m_cancelled = std::make_shared<CancelFlag>();
    std::shared_ptr<CancelFlag> m_checkCancelled = std::make_shared<CancelFlag>();
    QByteArray m_stamp; ///< The worker's alone.
    SnapshotPtr m_lastTaken = m_snapshot; ///< The same.
    QThreadPool m_worker;
    QThreadPool m_reader;
    QThreadPool m_searcher; ///< A drive that is away may keep it waiting.
};

} // namespace Importer
