#pragma once

#include "describer.h"
#include "ui/details/bookeditor.h"
#include "ui/services/shelfservice.h"

#include <QtGui/QUndoStack>

#include <deque>

namespace Importer {

/// The entries of the review. It has them described, and compares them with each other and with
/// the shelf. An entry keeps its id until clear().
class EntryStore : public QObject
{
    Q_OBJECT

public:
    explicit EntryStore(QObject *parent = nullptr);

    void add(const QList<Candidate> &candidates);
    /// Takes out the entries \a ids, and returns the ids of \a candidates, which replace them.
    QList<int> replace(const QList<int> &ids, const QList<Candidate> &candidates = {});
    void clear();
    /// Cancels all that reads, so that nothing waits for a server's cover.
    void stopReading() { m_describer.reset(); }
    void setSession(const std::shared_ptr<Session> &session) { m_describer.setSession(session); }

    /// Those that are no books stay as they are.
    void setTicked(const QList<int> &ids, bool isTicked);
    void markUnchanged(int id);
    /// Has the entries that come from now on count as new, unless the list is empty.
    void beginDrop();

    // These three can be undone, until the next import. In entrycommands.cpp.
    [[nodiscard]] QUndoStack *undoStack() { return &m_undoStack; }
    /// It spreads to the entries' other versions.
    void correct(const QList<BookCorrection> &corrections);
    /// As replace(). \a text names it in the Edit menu.
    QList<int> regroup(const QString &text, const QList<int> &ids,
                       const QList<Candidate> &candidates);
    void reorder(int id, const QList<BookPart> &parts);
    /// Whether the person has made changes that no import has taken to the shelf.
    [[nodiscard]] bool hasUnsavedChanges() const;

    /// Marks and unticks the entries that are on the shelf, and ticks those that left it.
    void setShelf(const SnapshotPtr &shelf);
    /// Takes what an import of the entries \a ids has found out.
    void noteResults(const QList<int> &ids, const QList<ImportResult> &results, bool wasInPlace);

    /// Counts those that are gone too.
    [[nodiscard]] int size() const { return int(m_entries.size()); }
    [[nodiscard]] const Entry &at(int id) const { return m_entries[size_t(id)]; }
    /// More than any Entry::work.
    [[nodiscard]] size_t workLimit() const { return m_works.size(); }
    [[nodiscard]] bool isDescribed() const { return m_describer.isIdle(); }

    /// The entry that \a id is a copy of, or null.
    [[nodiscard]] const Entry *originalOf(int id) const;
    /// A few other entries that are versions of the same work.
    [[nodiscard]] QList<const Entry *> versionsOf(int id) const;
    [[nodiscard]] const ListedBook *shelvedVersionOf(int id) const;

    /// Names the cover that coverReader() reads.
    [[nodiscard]] QString coverName(int id) const;
    [[nodiscard]] std::function<QImage()> coverReader(int id);

Q_SIGNALS:
    void added();
    /// Tells that entries have gone, or have moved to another section.
    void regrouped();
    /// Tells that ticks or badges changed.
    void changed();
    /// Comes before changed() if something was read. A correction leaves each row in its place.
    void wordsChanged();
    /// Tells that the latest correction has made \a count different books versions of one.
    void merged(int count);
    /// Gives the entries that an undo or a redo has changed.
    void revisited(const QList<int> &ids);

private:
    [[nodiscard]] Entry &entry(int id) { return m_entries[size_t(id)]; }
    int append(const Candidate &candidate);
    void askForHash(int id);
    void setRedundant(int id, Shelved shelved, bool isCopy);
    void compare(int id);
    void joinWork(int id, const QStringList &keys);
    void setGone(const QList<int> &ids, bool areGone);
    void forgetOriginals(const QList<int> &ids);
    void setCorrections(const QList<BookCorrection> &corrections);
    void setParts(int id, const QList<BookPart> &parts);
    [[nodiscard]] QList<BookCorrection> withVersions(const QList<BookCorrection> &asked) const;
    void describeAfterHash(int id);
    void takeFindings(const QList<Describer::Finding> &findings);

    std::deque<Entry> m_entries;
    QHash<qint64, int> m_firstOfSize;
    QHash<QString, int> m_originals; ///< By digest.
    QMultiHash<QString, int> m_keyHolders; ///< It keeps keys that entries no longer have.
    std::vector<QList<int>> m_works; ///< The entries of each.
    QUndoStack m_undoStack;
    bool m_marksNew = false;
    SnapshotPtr m_shelf = std::make_shared<ShelfSnapshot>();
    int m_round = 0; ///< Counts the calls of clear(), after which ids mean other entries.
    Describer m_describer;
};

} // namespace Importer
