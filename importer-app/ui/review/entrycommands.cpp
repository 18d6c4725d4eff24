// The changes that a person makes to EntryStore, as commands of its undo stack.

#include "entrystore.h"

namespace Importer {
namespace {

/// A change that has been made already when it is pushed.
class EntryCommand : public QUndoCommand
{
public:
    using Apply = std::function<void(bool isUndo)>;

    EntryCommand(const QString &text, Apply apply) : QUndoCommand(text), m_apply(std::move(apply))
    {
    }

    void undo() override { m_apply(true); }
    void redo() override
    {
        if (std::exchange(m_isPushed, true))
            m_apply(false);
    }

private:
    Apply m_apply;
    bool m_isPushed = false;
};

} // namespace

QList<BookCorrection> EntryStore::withVersions(const QList<BookCorrection> &asked) const
{
    QList<BookCorrection> all = asked;
    QSet<qint64> ids;
    for (const BookCorrection &change : asked)
        ids.insert(change.id);
    QSet<int> works = { -1 };
    for (const BookCorrection &change : asked) {
        const Entry &shown = at(int(change.id));
        if (works.contains(shown.work))
            continue;
        works.insert(shown.work);
        for (const int id : m_works[size_t(shown.work)]) {
            if (!ids.contains(id) && at(id).isCorrectable() && shown.sharesCorrectionsWith(at(id)))
                all.append({ id,
                             correctionOfVersion(change.correction, shown.description,
                                                 at(id).description) });
        }
    }
    return all;
}

void EntryStore::correct(const QList<BookCorrection> &corrections)
{
    QList<BookCorrection> before;
    QList<BookCorrection> after;
    QHash<int, int> oldWorks;
    for (const BookCorrection &change : withVersions(corrections)) {
        const Entry &subject = at(int(change.id));
        before.append({ change.id, subject.correction });
        after.emplace_back(before.last()).correction.merge(change.correction);
        if (subject.work >= 0 && !oldWorks.contains(int(change.id))) {
            for (const int member : m_works[size_t(subject.work)])
                oldWorks.insert(member, subject.work);
        }
    }
    setCorrections(after);

    QList<int> ids;
    for (const BookCorrection &change : corrections)
        ids.append(int(change.id));
    m_undoStack.push(new EntryCommand(tr("Correction"), [=, this](bool isUndo) {
        setCorrections(isUndo ? before : after);
        Q_EMIT revisited(ids);
    }));

    QSet<int> works = { -1 };
    for (const int id : std::as_const(ids)) {
        if (works.contains(at(id).work))
            continue;
        works.insert(at(id).work);
        QSet<int> sources;
        for (const int member : m_works[size_t(at(id).work)]) {
            if (!at(member).isGone && !at(member).isCopy)
                sources.insert(oldWorks.value(member, at(member).work));
        }
        if (sources.size() > 1) {
            Q_EMIT merged(int(sources.size()));
            return;
        }
    }
}

QList<int> EntryStore::regroup(const QString &text, const QList<int> &ids,
                               const QList<Candidate> &candidates)
{
    const auto tickedAmong = [this](QList<int> some) {
        some.removeIf([this](int id) { return !at(id).isTicked; });
        return some;
    };
    QList<int> ticked = tickedAmong(ids);
    const QList<int> newIds = replace(ids, candidates);
    m_undoStack.push(new EntryCommand(text, [=, this](bool isUndo) mutable {
        const QList<int> toTick = std::exchange(ticked, tickedAmong(isUndo ? newIds : ids));
        setGone(isUndo ? newIds : ids, true);
        setGone(isUndo ? ids : newIds, false);
        Q_EMIT regrouped();
        setTicked(toTick, true);
        Q_EMIT revisited(isUndo ? ids : newIds);
    }));
    return newIds;
}

void EntryStore::reorder(int id, const QList<BookPart> &parts)
{
    const QList<BookPart> before = at(id).candidate->parts;
    setParts(id, parts);
    m_undoStack.push(new EntryCommand(tr("New order"), [=, this](bool isUndo) {
        setParts(id, isUndo ? before : parts);
        Q_EMIT revisited({ id });
    }));
}

bool EntryStore::hasUnsavedChanges() const
{
    return m_undoStack.canUndo() || std::ranges::any_of(m_entries, [](const Entry &one) {
               return !one.isGone && !one.isRedundant() && one.correction != Correction();
           });
}

} // namespace Importer
