#include "removing.h"

#include "content/errnotext_p.h"
#include "disk/files.h"
#include "editing.h"
#include "origin.h"

#include <QtConcurrent/QtConcurrentMap>

namespace Importer {

QList<Change> removeBooks(Shelf &shelf, const QList<Book> &books, Removal removal)
{
    QList<Change> changes;
    if (books.isEmpty())
        return changes;
    for (const Book &book : removal == Removal::Undo ? books : QList<Book>()) {
        for (const auto &[path, trashedAt] : book.movedOriginals.asKeyValueRange())
            restoreFromTrash(trashedAt, path);
    }
    // Hashing takes long, so it comes before the lock.
    const Layout &layout = shelf.layout();
    const QList<QList<SameContentCheck>> checks =
            QtConcurrent::blockingMapped<QList<QList<SameContentCheck>>>(
                    books, [&](const Book &book) {
                        if (removal == Removal::Reversible)
                            return QList<SameContentCheck>();
                        return QList{ book.isInPlace ? SameContentCheck()
                                                     : compareWithOriginals(book, layout),
                                      compareWithSidecarCover(book, layout) };
                    });
    Journal::OwnNotes own;
    for (qsizetype index = 0; index < books.size(); ++index) {
        Change &change = changes.emplace_back(Change{ .book = books[index] });
        own.insert(change.book.id, checks[index]);
        if (removal == Removal::Reversible)
            change.coverBefore = coverBytesOf(change.book, layout);
    }

    const QString error = shelf.transact([&] {
        for (Change &change : changes) {
            // Another process may have renamed it, or taken it off and given its name to another.
            for (const Book &book : shelf.booksWithIds({ change.book.id })) {
                change.book = book;
                if (!book.isInPlace && !book.path.isEmpty()
                    && factsOf(layout.absolute(book.path)).kind == FileFacts::Kind::Missing)
                    change.note =
                            Shelf::tr("Its file was not found at %1. If it was renamed or "
                                      "moved, it is still there.")
                                    .arg(QDir::toNativeSeparators(layout.absolute(book.path)));
                else if (removal == Removal::Undo && book.isAdopted)
                    change.note =
                            Shelf::tr("Its file stays at %1, where it was found.")
                                    .arg(QDir::toNativeSeparators(layout.absolute(book.path)));
                if (removal == Removal::Undo)
                    shelf.journal().takeBack(book);
                else
                    shelf.journal().remove(book);
            }
        }
    });
    const Journal::Outcomes outcomes = error.isEmpty() ? shelf.tidy(own) : Journal::Outcomes();
    for (Change &change : changes) {
        const Journal::Outcome outcome = outcomes.value(change.book.id, { { .error = error } });
        const Disposal &disposal = outcome.file;
        change.trashedCovers = outcome.trashedCovers;
        change.trashedAt = disposal.trashedAt;
        change.isTrashed = !disposal.trashedAt.isEmpty();
        change.error = disposal.error;
        if (change.error.isEmpty() && !shelf.booksWithIds({ change.book.id }).isEmpty())
            change.error = cannotWrite(errnoText(EIO));
    }
    return changes;
}

} // namespace Importer
