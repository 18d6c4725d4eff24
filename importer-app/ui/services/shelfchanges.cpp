// What ShelfService does to books that are on the shelf, and how it takes that back.

#include "shelf/editing.h"
#include "shelf/removing.h"
#include "shelf/restoring.h"
#include "shelfservice.h"
#include "workguard.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Has \a make change \a items a batch at a time, and keeps what is needed to take that back.
/// Thumbnails beyond a budget are let go: a repair draws them again.
template<typename Item, typename Make>
QList<Change> changeInBatches(const QList<Item> &items, const Make &make)
{
    constexpr qsizetype batchSize = 500;
    qsizetype budget = qsizetype(32) << 20;
    QList<Change> changes;
    for (qsizetype start = 0; start < items.size(); start += batchSize) {
        for (Change change : make(items.mid(start, batchSize))) {
            budget -= change.coverBefore.size();
            if (budget < 0 && Layout::isThumbnail(change.before.value_or(change.book).coverPath))
                change.coverBefore.clear();
            changes.append(change);
        }
    }
    return changes;
}

QString causeOfFailures(const QList<Change> &changes)
{
    constexpr qsizetype mostCauses = 5;
    QStringList causes;
    int more = 0;
    for (const Change &change : changes) {
        if (change.error.isEmpty())
            continue;
        if (causes.size() == mostCauses)
            ++more;
        else if (change.book.title().isEmpty())
            causes.append(change.error);
        else //: A book's title, and what went wrong with it.
            causes.append(ShelfService::tr("“%1”: %2").arg(change.book.title(), change.error));
    }
    if (more > 0)
        causes.append(ShelfService::tr("And %Ln more.", nullptr, more));
    return causes.join(u'\n');
}

/// Locates those of \a missing that have moved as the folder \a from has, which is now \a to.
QList<Change> locateOthers(Shelf &shelf, const QSet<qint64> &missing, QString from, QString to)
{
    while (from.contains(u'/') && from.section(u'/', -1) == to.section(u'/', -1)
           && to.contains(u'/')) {
        from.truncate(from.lastIndexOf(u'/'));
        to.truncate(to.lastIndexOf(u'/'));
    }
    QList<Change> found;
    for (const Book &book : shelf.booksWithIds(missing.values())) {
        const QString lost = shelf.layout().absolute(book.path);
        if (!lost.startsWith(from + u'/') || QFileInfo::exists(lost))
            continue;
        if (const QString path = to + lost.sliced(from.size()); QFileInfo::exists(path))
            found.append(locateBook(shelf, book.id, path));
    }
    found.removeIf([](const Change &one) { return !one.error.isEmpty(); });
    return found;
}

QList<qint64> idsOf(const QList<Change> &changes)
{
    QList<qint64> ids;
    for (const Change &change : changes)
        ids.append(change.book.id);
    return ids;
}

} // namespace

/// What a command shares with its jobs on the worker, which may outlive it.
struct ShelfService::Step
{
    Changer make;
    bool isRemoval = false;
    bool wasUndone = false;
    QUndoCommand *command = nullptr; ///< Null once the stack has let it go.
    QList<Change> changes = {}; ///< The worker's alone. It has them before any job takes them back.
};

/// It only queues its work, so the keys may come faster than the disk follows.
class ShelfService::Command : public QUndoCommand
{
public:
    Command(ShelfService *service, const QString &name, const Changer &make, bool isRemoval)
        : QUndoCommand(name),
          m_service(service),
          m_step(std::make_shared<Step>(Step{ make, isRemoval, false, this }))
    {
    }
    ~Command() override { m_step->command = nullptr; }
    Q_DISABLE_COPY_MOVE(Command)

    void redo() override { m_service->perform(m_step); }
    void undo() override { m_service->takeBack(m_step); }
    [[nodiscard]] StepPtr step() const { return m_step; }

private:
    ShelfService *m_service;
    StepPtr m_step;
};

void ShelfService::change(const Changer &make,
                          const std::function<void(const QList<Change> &)> &done)
{
    // A file that is being renamed is not missing.
    ++m_search;
    ++m_queuedChanges;
    m_worker.start([this, make, done, root = m_root] {
        QList<Change> changes;
        QString cause;
        applyChange(root, make, changes, cause);
        post([this, done, changes, cause] {
            done(changes);
            if (!cause.isEmpty())
                Q_EMIT failed(cause);
            if (!m_lookalikes.isEmpty())
                Q_EMIT keptApart(std::exchange(m_lookalikes, {}));
        });
    });
}

void ShelfService::applyChange(const QString &root, const Changer &make, QList<Change> &changes,
                               QString &cause)
{
    // Beyond that, reading the whole shelf is quicker.
    constexpr qsizetype mostPatched = 1000;
    Shelf shelf(root);
    const bool isOpen = shelf.open(Shelf::Mode::Existing);
    const QString database = shelf.layout().absolute(Layout::databaseName);
    // It changes when another connection commits.
    const auto foreignCommits = [&shelf] {
        return shelf.database().value(u"PRAGMA data_version"_s);
    };
    const QVariant commits = foreignCommits();
    const bool wasCurrent =
            shelf.exists() && shelf.database().isCurrent() && stampOf(database) == m_stamp;

    changes = isOpen ? make(shelf) : QList<Change>();
    cause = changes.isEmpty() ? shelf.error() : causeOfFailures(changes);
    const QList<qint64> ids = idsOf(changes);
    changes.removeIf([](const Change &one) { return !one.error.isEmpty(); });

    const QByteArray stamp = stampOf(database);
    // make() empties the stamp if it changes books that it does not name.
    const bool isOwn = wasCurrent && !m_stamp.isEmpty() && foreignCommits() == commits;
    const SnapshotPtr patched =
            isOwn && ids.size() <= mostPatched ? patchSnapshot(*m_lastTaken, shelf, ids) : nullptr;
    --m_queuedChanges;
    if (!patched || !shelf.error().isEmpty()) {
        load(root, false);
        return;
    }
    m_stamp = stamp;
    m_lastTaken = patched;
    post([this, patched, ids] { publish(patched, ids); });
}

void ShelfService::reportRemoval(const QList<Change> &changes)
{
    if (!changes.isEmpty())
        Q_EMIT removed(int(changes.size()),
                       int(std::ranges::count(changes, true, &Change::isTrashed)));
}

void ShelfService::undo(qint64 importId)
{
    QList<StepPtr> steps;
    for (int index = 0; index < m_undoStack.count(); ++index)
        steps.append(static_cast<const Command *>(m_undoStack.command(index))->step());
    change(
            [this, importId, steps](Shelf &shelf) {
                for (const StepPtr &step : steps) {
                    step->changes.removeIf(
                            [&](const Change &one) { return one.book.importId == importId; });
                    if (step->changes.isEmpty())
                        post([this, step] { discard(step); });
                }
                m_stamp.clear(); // The books that it replaced come back.
                return removeBooks(shelf, shelf.booksOfImport(importId), Removal::Undo);
            },
            [this](const QList<Change> &changes) { reportRemoval(changes); });
}

void ShelfService::correct(const QList<Edit> &edits, const QString &name)
{
    const auto make = [this, edits, isFirstTime = true](Shelf &shelf) mutable {
        WorkGuard guard(shelf, edits);
        const QList<Change> changes =
                changeInBatches(edits, [&](const auto &batch) { return editBooks(shelf, batch); });
        const QList<QList<qint64>> lookalikes = guard.keepApart();
        if (std::exchange(isFirstTime, false) && !lookalikes.isEmpty())
            post([this, lookalikes] { m_lookalikes += lookalikes; });
        return changes;
    };
    m_undoStack.push(new Command(this, name.isEmpty() ? tr("Correction") : name, make, false));
}

void ShelfService::remove(const QList<qint64> &ids)
{
    const auto make = [ids](Shelf &shelf) {
        return changeInBatches(ids, [&](const QList<qint64> &batch) {
            return removeBooks(shelf, shelf.booksWithIds(batch), Removal::Reversible);
        });
    };
    m_undoStack.push(new Command(this, tr("Removal"), make, true));
}

void ShelfService::perform(const StepPtr &step)
{
    change(
            [step](Shelf &shelf) {
                const QList<Change> changes = step->changes = step->make(shelf);
                step->changes.removeIf([](const Change &one) { return !one.error.isEmpty(); });
                return changes;
            },
            [this, step, isRedo = step->wasUndone,
             name = step->command->text()](const QList<Change> &changes) {
                if (changes.isEmpty())
                    discard(step);
                else if (step->isRemoval)
                    reportRemoval(changes);
                else if (isRedo) //: %1 is the name of a step, such as "Correction".
                    Q_EMIT revisited(idsOf(changes), tr("Redone: %1").arg(name));
            });
}

void ShelfService::takeBack(const StepPtr &step)
{
    step->wasUndone = true;
    change([step](Shelf &shelf) { return restoreBooks(shelf, step->changes); },
           [this, step, name = step->command->text()](const QList<Change> &changes) {
               if (changes.isEmpty())
                   discard(step);
               else //: %1 is the name of a step, such as "Correction".
                   Q_EMIT revisited(idsOf(changes), tr("Undone: %1").arg(name));
           });
}

void ShelfService::discard(const StepPtr &step)
{
    if (step->command)
        step->command->setObsolete(true);
    dropObsoleteCommands();
}

/// QUndoStack deletes an obsolete command, without running it, only when its turn comes.
void ShelfService::dropObsoleteCommands()
{
    while (m_undoStack.canUndo() && m_undoStack.command(m_undoStack.index() - 1)->isObsolete())
        m_undoStack.undo();
    while (m_undoStack.canRedo() && m_undoStack.command(m_undoStack.index())->isObsolete())
        m_undoStack.redo();
}

void ShelfService::locate(qint64 id, const QString &path)
{
    change(
            [id, path, missing = m_missing](Shelf &shelf) {
                // A file dialog cannot choose the folder of an unpacked publication.
                const QFileInfo file(path);
                const bool isPart =
                        file.fileName() == "mimetype"_L1 || file.fileName() == "manifest.json"_L1;
                const QString lost =
                        shelf.layout().absolute(shelf.booksWithIds({ id }).value(0).path);
                QString place = file.absoluteFilePath();
                Change found = locateBook(shelf, id, place);
                if (isPart && !found.error.isEmpty())
                    found = locateBook(shelf, id, place = file.absolutePath());
                if (!found.error.isEmpty())
                    return QList{ found };
                return QList{ found }
                + locateOthers(shelf, missing, QFileInfo(lost).path(), QFileInfo(place).path());
            },
            [this](const QList<Change> &changes) {
                if (!changes.isEmpty())
                    Q_EMIT located(changes.first().book.title(), int(changes.size() - 1));
            });
}

} // namespace Importer
