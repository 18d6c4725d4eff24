#include "editing.h"

#include "content/errnotext_p.h"
#include "metadata/metadata.h"
#include "origin.h"
#include "versions.h"

#include <QtCore/QUuid>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// What is to become of one row.
struct Rewrite
{
    qint64 id = 0;
    std::function<void(Book &)> change = {}; ///< Runs within the transaction.
    std::optional<CoverPicture> cover = {}; ///< Empty for none.
    bool isCoverChosen = false;
    bool keepsFullCover = false;
    QString path = {}; ///< The name to go back to.
    QString note = {};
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

void rewriteRow(Shelf &shelf, const Rewrite &rewrite, const StagedCover &cover, Change &change)
{
    const Book &before = *change.before;
    Book &book = change.book = before;
    if (rewrite.change)
        rewrite.change(book);
    book.path = pathAfter(shelf, before, book, rewrite);
    if (book.path != before.path)
        shelf.journal().rename(book, before.path);
    if (rewrite.cover) {
        change.coverBefore = coverBytesOf(before, shelf.layout());
        // A thumbnail that was lost gets its name again.
        book.coverPath.clear();
        shelf.database().update(book);
        book.coverPath = before.coverPath;
        placeCover(shelf, book, cover);
        if (rewrite.keepsFullCover)
            book.chosenCover = before.chosenCover;
        if (!book.coverPath.isEmpty())
            book.coverless = Book::Coverless::Unknown;
    }
    shelf.database().update(book);
}

/// Holds what the journal has done against what \a change meant. Whoever did it may have been
/// another process, so the row decides, and the outcome only gives the cause.
void checkOutcome(Shelf &shelf, Change &change, const Journal::Outcome &outcome)
{
    const Book meant = change.book;
    change.book = shelf.booksWithIds({ meant.id }).value(0, meant);
    change.trashedCovers = outcome.trashedCovers;
    if (change.book.path != meant.path && change.book.path == change.before->path)
        //: %1 is a sentence on the cause.
        change.note = Shelf::tr("Its file keeps its name. %1").arg(outcome.file.error).trimmed();
    if (!outcome.coverError.isEmpty() || change.book.coverPath != meant.coverPath)
        change.error =
                outcome.coverError.isEmpty() ? cannotWrite(errnoText(EIO)) : outcome.coverError;
}

QList<Change> rewriteRows(Shelf &shelf, QList<Rewrite> rewrites)
{
    QList<Change> changes;
    rewrites.removeIf([&](const Rewrite &one) { return shelf.booksWithIds({ one.id }).isEmpty(); });
    if (rewrites.isEmpty())
        return changes;
    std::unique_ptr<Stage> stage = shelf.makeStage();
    QList<StagedCover> covers;
    for (const Rewrite &rewrite : std::as_const(rewrites)) {
        StagedCover &cover = covers.emplace_back(StagedCover{ .isChosen = rewrite.isCoverChosen });
        QString error = stage ? rewrite.error : shelf.error();
        if (error.isEmpty() && rewrite.cover)
            error = cover.write(*rewrite.cover, Stage::pathIn(stage->folder(), changes.size()));
        changes.append({ .book = shelf.booksWithIds({ rewrite.id }).value(0),
                         .error = error,
                         .note = error.isEmpty() ? rewrite.note : QString() });
    }
    if (!stage)
        return changes;

    syncFolder(stage->folder());
    const QString error = shelf.transact([&] {
        QList<qint64> regrouped;
        for (qsizetype index = 0; index < changes.size(); ++index) {
            Change &change = changes[index];
            const QList<Book> rows = shelf.booksWithIds({ change.book.id });
            if (rows.isEmpty())
                change.error = Shelf::tr("It is no longer on the shelf.");
            if (!change.error.isEmpty())
                continue;
            const Book &before = change.before.emplace(rows.first());
            rewriteRow(shelf, rewrites[index], covers[index], change);
            const Book &book = change.book;
            if (workFactsOf(book) != workFactsOf(before) || book.joinKey != before.joinKey
                || book.isSeparate != before.isSeparate)
                regrouped.append(book.id);
        }
        regroupWorks(shelf.database(), regrouped);
    });
    stage.reset();
    const Journal::Outcomes outcomes = shelf.tidy();
    for (Change &change : changes) {
        if (change.before && !error.isEmpty())
            change.book = *std::exchange(change.before, std::nullopt);
        if (change.before)
            checkOutcome(shelf, change, outcomes.value(change.book.id));
        else if (change.error.isEmpty())
            change.error = error;
    }
    return changes;
}

/// Formats 1 and 2 wrote a correction over what was found, in the fields that they could correct.
void readAgain(Description &found, const Book &book, const Layout &layout)
{
    const Description read = describeBook({ .path = layout.absolute(book.path),
                                            .type = book.mediaType,
                                            .fileName = originalNameOf(book),
                                            .cover = Cover::Skip });
    for (const FieldInfo &info : descriptionFields) {
        if (wasCorrectableInFormat2(info.field) || !valueOf(found, info.field).isValid())
            setValue(found, info.field, valueOf(read, info.field));
    }
    found.titleSource = read.titleSource;
}

/// Returns what was found of \a book.
Description prepareReset(Rewrite &rewrite, const Book &book, const Layout &layout)
{
    Description found = book.found;
    if (!book.isFoundKnown && !QFileInfo::exists(layout.absolute(book.path))) {
        rewrite.error = Shelf::tr("It was added before the shelf kept what lies beneath a "
                                  "correction, and it has no file to read again.");
    } else if (!book.isFoundKnown) {
        readAgain(found, book, layout);
        rewrite.note = Shelf::tr(
                "It was added before the shelf kept what lies beneath a correction, so it was read "
                "again. What a sidecar or a catalogue said of it cannot be recovered.");
    }
    if (book.hasChosenCover() || book.coverless == Book::Coverless::Cleared) {
        Book plain = book;
        plain.chosenCover.clear();
        rewrite.cover = { redrawThumbnail(plain, layout).value_or(QByteArray()) };
    }
    return found;
}

/// Makes books versions of others, within a transaction.
class Joiner
{
public:
    Joiner(Database &database, const QList<Edit> &edits) : m_database(database)
    {
        for (const Edit &edit : edits) {
            if (edit.versionOf != 0)
                m_joining.insert(edit.id);
        }
    }

    void join(Book &book, qint64 target)
    {
        if (!m_keys.contains(target))
            m_keys.insert(target, markWorkOf(target));
        book.joinKey = m_keys[target];
        // Only the books that were named move.
        const qint64 first = book.versionOf != 0 ? book.versionOf : book.id;
        if (!m_staysBehind.contains(first))
            m_staysBehind.insert(
                    first, std::ranges::any_of(versionsOf(m_database, first), [&](const Book &one) {
                        return !m_joining.contains(one.id) && one.joinKey != book.joinKey;
                    }));
        book.isSeparate = m_staysBehind[first];
    }

private:
    /// All its versions get the key, so that the choice outlasts any one of them.
    QString markWorkOf(qint64 id)
    {
        QString key = QUuid::createUuid().toString(QUuid::Id128);
        for (Book book : versionsOf(m_database, id)) {
            if (m_joining.contains(book.id) && book.id != id)
                continue;
            book.joinKey = key;
            m_database.update(book);
            indexWorkKeys(m_database, book);
        }
        return key;
    }

    Database &m_database;
    QSet<qint64> m_joining;
    QHash<qint64, QString> m_keys;
    QHash<qint64, bool> m_staysBehind; ///< By work: whether it has a book that is not to move.
};

QString obstacleTo(const Edit &edit, Book book, Shelf &shelf)
{
    if (edit.resets)
        book.correction = {};
    book.correction.merge(edit.correction);
    if (!edit.correction.values.value(Field::SeriesIndex).isNull()
        && book.description().series.isEmpty())
        return Shelf::tr("It is in no series, so it cannot have a number in one.");
    if (edit.versionOf != 0 && shelf.booksWithIds({ edit.versionOf }).isEmpty())
        return Shelf::tr("The book that it is to be a version of is not on the shelf.");
    return {};
}

} // namespace

QByteArray coverBytesOf(const Book &book, const Layout &layout)
{
    return Layout::isInside(book.coverPath) ? Thumbnail::load(layout.absolute(book.coverPath)).jpeg
                                            : QByteArray();
}

QList<Change> editBooks(Shelf &shelf, const QList<Edit> &edits)
{
    QHash<QString, CoverPicture> pictures;
    Joiner joiner(shelf.database(), edits);
    QList<Rewrite> rewrites;
    for (const Edit &edit : edits) {
        const Book book = shelf.booksWithIds({ edit.id }).value(0);
        Rewrite &rewrite = rewrites.emplace_back(
                Rewrite{ .id = edit.id, .error = obstacleTo(edit, book, shelf) });
        std::optional<Description> found;
        if (edit.resets && rewrite.error.isEmpty())
            found = prepareReset(rewrite, book, shelf.layout());
        rewrite.change = [&edit, &joiner, found](Book &row) {
            if (found) {
                row.found = *found;
                row.isFoundMixed |= !row.isFoundKnown; // Its name may have had a say.
                row.isFoundKnown = true;
                row.correction = {};
            }
            row.correction.merge({ edit.correction.values });
            if (edit.correction.clearsCover)
                row.coverless = Book::Coverless::Cleared;
            else if (found && row.coverless == Book::Coverless::Cleared)
                row.coverless = Book::Coverless::Unknown;
            if (edit.separates) {
                row.isSeparate = true;
                row.joinKey = edit.partKey;
            }
            if (edit.versionOf != 0)
                joiner.join(row, edit.versionOf);
        };

        const QString &file = edit.correction.coverFile;
        if (edit.correction.clearsCover)
            rewrite.cover.emplace();
        if (file.isEmpty())
            continue;
        if (!pictures.contains(file))
            pictures.insert(file, CoverPicture::read(file));
        rewrite.cover = pictures.value(file);
        rewrite.isCoverChosen = true;
        if (rewrite.cover->thumbnail.isEmpty())
            rewrite.error = Shelf::tr("%1 is no picture that can be read.")
                                    .arg(QDir::toNativeSeparators(file));
    }

    // An edit whose cover could not be placed has failed, and so must leave nothing.
    QList<Change> changes = rewriteRows(shelf, rewrites);
    QList<Change> failed;
    for (Change &change : changes) {
        if (change.before && !change.error.isEmpty()) {
            failed.append(change);
            change.book = *std::exchange(change.before, std::nullopt);
            change.note.clear();
        }
    }
    takeBackEdits(shelf, failed);
    return changes;
}

std::optional<QByteArray> redrawThumbnail(const Book &book, const Layout &layout,
                                          const CancelFlag *cancelled)
{
    for (const QString &picture : { book.chosenCover, book.sidecarCover }) {
        if (const Thumbnail drawn = decodePicture(layout.absolute(picture), cancelled);
            !drawn.isNull())
            return drawn.jpeg;
    }
    const BookMetadata read =
            describeBook({ layout.absolute(book.path), book.mediaType }, cancelled);
    return read.note.isEmpty() || !read.cover.isNull() ? std::optional(read.cover.jpeg)
                                                       : std::nullopt;
}

QList<Change> setThumbnails(Shelf &shelf, const QList<std::pair<qint64, QByteArray>> &thumbnails)
{
    QList<Rewrite> rewrites;
    for (const auto &[id, jpeg] : thumbnails) {
        const bool isChosen = !shelf.booksWithIds({ id }).value(0).chosenCover.isEmpty();
        rewrites.append({ .id = id,
                          .change = [](Book &book) { book.coverless = Book::Coverless::HasNone; },
                          .cover = CoverPicture{ jpeg },
                          .isCoverChosen = isChosen,
                          .keepsFullCover = isChosen });
    }
    return rewriteRows(shelf, rewrites);
}

QList<Change> takeBackEdits(Shelf &shelf, const QList<Change> &edits)
{
    QList<Rewrite> rewrites;
    for (const Change &edit : edits) {
        if (!edit.before)
            continue;
        const Book &before = *edit.before;
        const auto restore = [&before](Book &book) {
            book.found = before.found;
            book.isFoundKnown = before.isFoundKnown;
            book.correction = before.correction;
            book.coverless = before.coverless;
            book.isSeparate = before.isSeparate;
            book.joinKey = before.joinKey;
        };
        rewrites.append({ .id = before.id,
                          .change = restore,
                          .isCoverChosen = before.hasChosenCover(),
                          .path = before.path });
        if (edit.book.coverPath != before.coverPath)
            rewrites.last().cover = { edit.coverBefore,
                                      readCoverFile(edit.trashedCovers.value(before.chosenCover)) };
    }
    return rewriteRows(shelf, rewrites);
}

} // namespace Importer
