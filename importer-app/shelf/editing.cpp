#include "editing.h"

#include "disk/files.h"
#include "metadata/metadata.h"
#include "works.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// What is to become of one row.
struct Rewrite
{
    qint64 id = 0;
    std::function<Description(const Description &)> describe = {};
    std::optional<QByteArray> cover = {}; ///< Empty for none.
    bool isCoverChosen = false;
    QString path = {}; ///< The name to go back to.
    QString error = {};
};

/// A copy stays in its folder, and keeps a name of its owner's unless its title or author changes.
QString pathAfter(Shelf &shelf, const Book &before, const Book &after, const Rewrite &rewrite)
{
    const auto nameOf = [&before](const Book &book, int number) {
        return before.path.left(before.path.lastIndexOf(u'/') + 1)
                + Layout::nameFor(book, before.path, number);
    };
    if (before.isInPlace || !Layout::isInside(before.path) || nameOf(before, 1) == nameOf(after, 1)
        || factsOf(shelf.layout().absolute(before.path)).kind != FileFacts::Kind::File
        || shelf.journal().isNamedByAnother(before.path, before.id))
        return before.path;
    return shelf.freePath(
            [&](int number) {
                return number == 1 && !rewrite.path.isEmpty() ? rewrite.path
                                                              : nameOf(after, number);
            },
            before.path);
}

void rewriteRow(Shelf &shelf, const Rewrite &rewrite, const QString &stagedCover, Change &change)
{
    const Book &before = *change.before;
    Book book = before;
    if (rewrite.describe)
        static_cast<Description &>(book) = rewrite.describe(before);
    book.path = pathAfter(shelf, before, book, rewrite);
    if (book.path != before.path)
        shelf.journal().rename(book, before.path);
    if (rewrite.cover) {
        change.coverBefore = coverBytesOf(before, shelf.layout());
        book.coverPath.clear();
        shelf.database().update(book);
        if (!rewrite.cover->isEmpty()) {
            book.coverPath = shelf.freePath(
                    [&](int n) { return Layout::coverPathFor(book, rewrite.isCoverChosen, n); });
            shelf.journal().placeCover(book, stagedCover);
        }
        shelf.journal().discard(before.coverPath);
    }
    shelf.database().update(book);
}

QList<Change> rewriteRows(Shelf &shelf, QList<Rewrite> rewrites)
{
    rewrites.removeIf([&](const Rewrite &one) { return shelf.booksWithIds({ one.id }).isEmpty(); });
    if (rewrites.isEmpty())
        return {};
    std::unique_ptr<Stage> stage = shelf.makeStage();
    QList<Change> changes;
    for (const Rewrite &rewrite : std::as_const(rewrites)) {
        QString error = stage ? rewrite.error : shelf.error();
        if (error.isEmpty() && rewrite.cover && !rewrite.cover->isEmpty())
            error = writeDurably(Stage::pathIn(stage->folder(), changes.size()), *rewrite.cover);
        changes.append({ .book = shelf.booksWithIds({ rewrite.id }).value(0), .error = error });
    }
    if (!stage)
        return changes;

    syncFolder(stage->folder());
    const QString error = shelf.transact([&] {
        QList<qint64> regrouped;
        for (qsizetype index = 0; index < changes.size(); ++index) {
            Change &change = changes[index];
            const QList<Book> rows = shelf.booksWithIds({ change.book.id });
            if (rows.isEmpty() || !change.error.isEmpty())
                continue;
            change.before = rows.first();
            rewriteRow(shelf, rewrites[index], Stage::pathIn(stage->folder(), index), change);
            if (rewrites[index].describe && !regrouped.contains(change.book.id))
                regrouped.append(change.book.id);
        }
        Works works(shelf.database());
        works.leave(regrouped);
        for (const Book &book : shelf.booksWithIds(regrouped))
            works.join(book);
    });
    stage.reset();
    const Journal::Outcomes outcomes = shelf.tidy();
    for (Change &change : changes) {
        change.book = shelf.booksWithIds({ change.book.id }).value(0, change.book);
        if (change.error.isEmpty())
            change.error = outcomes.value(change.book.id, { .error = error }).error;
    }
    return changes;
}

} // namespace

QByteArray coverBytesOf(const Book &book, const Layout &layout)
{
    return Layout::isInside(book.coverPath) ? Thumbnail::load(layout.absolute(book.coverPath)).jpeg
                                            : QByteArray();
}

QList<Change> editBooks(Shelf &shelf, const QList<std::pair<qint64, Correction>> &corrections)
{
    QHash<QString, QByteArray> pictures;
    QList<Rewrite> rewrites;
    for (const auto &[id, correction] : corrections) {
        Rewrite &rewrite = rewrites.emplace_back(Rewrite{ .id = id, .isCoverChosen = true });
        rewrite.describe = [wanted = correction](const Description &book) {
            return corrected(book, wanted);
        };
        const QString &file = correction.coverFile;
        if (file.isEmpty())
            continue;
        if (!pictures.contains(file))
            pictures.insert(file, decodePicture(file).jpeg);
        rewrite.cover = pictures.value(file);
        if (rewrite.cover->isEmpty())
            rewrite.error = Shelf::tr("%1 is no picture that can be read.")
                                    .arg(QDir::toNativeSeparators(file));
    }
    return rewriteRows(shelf, rewrites);
}

QList<Change> setThumbnails(Shelf &shelf, const QList<std::pair<qint64, QByteArray>> &thumbnails)
{
    QList<Rewrite> rewrites;
    for (const auto &[id, jpeg] : thumbnails)
        rewrites.append({ .id = id, .cover = jpeg });
    return rewriteRows(shelf, rewrites);
}

QList<Change> takeBackEdits(Shelf &shelf, const QList<Change> &edits)
{
    QList<Rewrite> rewrites;
    for (const Change &edit : edits) {
        if (!edit.before)
            continue;
        const Book &before = *edit.before;
        rewrites.append({ .id = before.id,
                          .describe = [before](const Description &) { return Description(before); },
                          .isCoverChosen = !Layout::isThumbnail(before.coverPath),
                          .path = before.path });
        if (edit.book.coverPath != before.coverPath)
            rewrites.last().cover = edit.coverBefore;
    }
    return rewriteRows(shelf, rewrites);
}

} // namespace Importer
