#include "restoring.h"

#include "disk/files.h"
#include "editing.h"
#include "versions.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// Moves a staged file to a free name, within a transaction. It needs no note: its original stays
/// until the row is committed, so a kill leaves a stray at worst.
QString putBack(Shelf &shelf, const QString &staged, const QString &wanted, const Book &book)
{
    const Layout &layout = shelf.layout();
    const bool isCover = Layout::isCover(wanted);
    const QString fullExtension =
            wanted.contains("-full"_L1) ? wanted.section(u'.', -1) : QString();
    const QString path = shelf.freePath([&](int number) {
        if (number == 1 && Layout::isInside(wanted))
            return wanted;
        return isCover
                ? Layout::coverPathFor(book, wanted.contains("-chosen"_L1), number, fullExtension)
                : Layout::pathFor(book, wanted, number);
    });
    QString error = moveIntoPlace(staged, layout.absolute(path));
    for (const QString &folder : { QFileInfo(layout.absolute(path)).path(), layout.root() }) {
        if (error.isEmpty())
            error = syncFolder(folder);
    }
    if (!error.isEmpty())
        shelf.database().fail(error);
    return path;
}

Change restoreRemoved(Shelf &shelf, const Change &removal, const QString &staged)
{
    Book book = removal.book;
    if (const QList<Book> rows =
                shelf.database().books(u"sha256 = ? OR id = ?"_s, { book.sha256, book.id });
        !rows.isEmpty())
        return { .book = rows.first(), .isDuplicate = true };

    const Digest copy =
            removal.isTrashed ? copyDurably(removal.trashedAt, staged, nullptr) : Digest();
    if (!copy.error.isEmpty())
        return { .book = book,
                 .error = QFileInfo::exists(removal.trashedAt)
                         ? copy.error
                         : Shelf::tr("It is no longer in the trash.") };
    const auto stagedCover = [&staged](const QString &path) {
        return staged + u'.' + path.section(u'/', -1);
    };
    for (QString Book::*file : coverFiles) {
        const QByteArray bytes = file == &Book::coverPath
                ? removal.coverBefore
                : readCoverFile(removal.trashedCovers.value(book.*file,
                                                            shelf.layout().absolute(book.*file)));
        if (bytes.isEmpty() || !writeDurably(stagedCover(book.*file), bytes).isEmpty())
            (book.*file).clear();
    }

    const QString error = shelf.transact([&] {
        if (removal.isTrashed)
            book.path = putBack(shelf, staged, book.path, book);
        for (QString Book::*file : coverFiles) {
            if (!(book.*file).isEmpty())
                book.*file = putBack(shelf, stagedCover(book.*file), book.*file, book);
        }
        book.versionOf = 0;
        shelf.database().insert(book);
        regroupWorks(shelf.database(), { book.id });
    });
    if (error.isEmpty() && removal.isTrashed) {
        const SameContentCheck check(removal.trashedAt, { shelf.layout().absolute(book.path) });
        if (digestOf(removal.trashedAt).sha256 == copy.sha256)
            dropFromTrash(removal.trashedAt, check);
    }
    return { .book = book, .error = error };
}

} // namespace

QList<Change> restoreBooks(Shelf &shelf, const QList<Change> &changes)
{
    QList<Change> restored = takeBackEdits(shelf, changes);
    std::unique_ptr<Stage> stage;
    for (const Change &change : changes) {
        if (change.before || !change.error.isEmpty())
            continue;
        if (!stage)
            stage = shelf.makeStage();
        restored.append(stage ? restoreRemoved(shelf, change,
                                               Stage::pathIn(stage->folder(), restored.size()))
                              : Change{ .book = change.book, .error = shelf.error() });
    }
    stage.reset();
    shelf.tidy();
    return restored;
}

Change locateBook(Shelf &shelf, qint64 id, const QString &path)
{
    const QList<Book> rows = shelf.booksWithIds({ id });
    if (rows.isEmpty())
        return { .book = {}, .error = Shelf::tr("It is no longer on the shelf.") };
    Change change = { .book = rows.first() };
    const QString found = shelf.layout().resolved(QFileInfo(path).absoluteFilePath());
    const bool copies = !change.book.isInPlace && !Layout::isInside(found);
    std::unique_ptr<Stage> stage = shelf.makeStage();
    if (!stage)
        return { .book = change.book, .error = shelf.error() };

    const QString staged = Stage::pathIn(stage->folder(), 0);
    const Digest digest = copies ? copyDurably(path, staged, nullptr) : digestOf(path);
    change.error = digest.error;
    if (change.error.isEmpty() && digest.sha256 != change.book.sha256)
        change.error =
                Shelf::tr("That file is not this book: its bytes differ. Import it instead.");
    if (change.error.isEmpty())
        change.error = shelf.transact([&] {
            for (Book book : shelf.booksWithIds({ id })) {
                const QString lost = std::exchange(book.path, {});
                shelf.database().update(book);
                book.path = copies ? putBack(shelf, staged, lost, book) : found;
                shelf.database().update(book);
                change.book = book;
            }
        });
    stage.reset();
    shelf.tidy();
    return change;
}

} // namespace Importer
