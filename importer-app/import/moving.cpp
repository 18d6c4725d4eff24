#include "moving.h"

#include "packing/produce.h"
#include "shelf/inventory.h"
#include "trees/kinds.h"
#include "trees/names.h"
#include "trees/parts.h"

#include <ReadiumMime/Path>

#include <QtCore/QCache>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

using Digests = QSet<QString>;

/// Where \a path really lies, and each folder above that but the root.
QStringList withAncestors(const QString &path)
{
    QStringList places;
    for (QString place = QFileInfo(path).canonicalFilePath(); !place.isEmpty();
         place = place.section(u'/', 0, -2))
        places.append(place);
    return places;
}

bool liesInLibrary(const QString &path)
{
    return std::ranges::any_of(withAncestors(path), [](const QString &folder) {
        return QFileInfo::exists(folder + u'/' + Layout::databaseName)
                || QFileInfo::exists(folder + "/metadata.db"_L1);
    });
}

BookPart entryIn(BookPart archive, const QString &name)
{
    archive.entries.append(name);
    return archive;
}

/// Empty if it cannot be read.
QString digestOfPart(const BookPart &part, const CancelFlag *cancelled)
{
    return digestOfSource(QList{ part }, cancelled).sha256;
}

/// The digests of all that the shelf has of \a book, as it is on the disk now.
Digests storedDigestsOf(const Book &book, const Layout &layout, const CancelFlag *cancelled)
{
    if (book.isInPlace || book.path.isEmpty() || !hasItsBytes(book, layout, cancelled))
        return {};
    Digests digests = { book.sha256,
                        digestOf(layout.absolute(book.sidecarCover), cancelled).sha256 };
    if (book.sha256 != book.sourceSha256) {
        const BookPart packed = { layout.absolute(book.path) };
        for (const ArchiveListing::Entry &entry : listArchive(packed, cancelled).entries)
            digests.insert(digestOfPart(entryIn(packed, entry.name), cancelled));
    }
    digests.remove({});
    return digests;
}

/// Whether \a held has the bytes of \a part, or of all that is in it, but for a system's litter.
bool isHeld(const BookPart &part, const Digests &held, const CancelFlag *cancelled)
{
    constexpr qsizetype deepest = 4;
    if (held.contains(digestOfPart(part, cancelled)))
        return true;
    const ArchiveListing listing =
            part.entries.size() < deepest ? listArchive(part, cancelled) : ArchiveListing();
    return listing.isComplete && listing.error.isEmpty() && listing.repeatedNames.isEmpty()
            && !listing.entries.isEmpty()
            && std::ranges::all_of(listing.entries, [&](const ArchiveListing::Entry &entry) {
                   return isSystemFile(lastNameOf(entry.name))
                           || isHeld(entryIn(part, entry.name), held, cancelled);
               });
}

bool isFolderHeld(const QString &path, const Digests &held, const CancelFlag *cancelled)
{
    std::error_code error;
    std::filesystem::recursive_directory_iterator file(ReadiumMime::encodePath(path), error);
    for (; !error && file != end(file); file.increment(error)) {
        const QString name = ReadiumMime::decodePath(file->path());
        if (factsOf(name).kind != FileFacts::Kind::Folder && !isSystemFile(lastNameOf(name))
            && !held.contains(digestOf(name, cancelled).sha256))
            return false;
    }
    return !error;
}

/// Undo puts them back.
void rememberMoves(Shelf &shelf, const QHash<qint64, QMap<QString, QString>> &moves)
{
    // Without this, undo still loses nothing: it sends the shelf's copy to the trash.
    std::ignore = shelf.transact([&] {
        for (Book book : shelf.booksWithIds(moves.keys())) {
            book.movedOriginals = moves[book.id];
            shelf.database().update(book);
        }
    });
    shelf.tidy();
}

} // namespace

OriginalsMover::OriginalsMover(const QStringList &dropped)
{
    for (const QString &path : dropped)
        m_dropped.insert(QFileInfo(path).canonicalFilePath());
}

bool OriginalsMover::wasDropped(const QString &path) const
{
    return std::ranges::any_of(withAncestors(path),
                               [this](const QString &place) { return m_dropped.contains(place); });
}

void OriginalsMover::note(const QStringList &inputs, const QList<ImportResult> &results)
{
    using Outcome = ImportResult::Outcome;
    for (const QString &path : inputs) {
        Input &input = m_inputs[path];
        input.stays |= results.isEmpty();
        for (const ImportResult &result : results) {
            const auto isHere = [&path](const QString &name) {
                return name == path || name.startsWith(path + u'/');
            };
            input.stays |=
                    (result.outcome != Outcome::Imported && result.outcome != Outcome::Duplicate)
                    || std::ranges::any_of(result.unkept.keys(), isHere)
                    || result.notes.contains({ ImportNote::Kind::ListedInPlace });
            input.books.append(result.bookId);
            if (result.outcome == Outcome::Imported)
                m_newBooks.insert(result.bookId);
        }
    }
}

OriginalsMover::Outcomes OriginalsMover::move(const QString &root, const ImportOptions &options,
                                              const CancelFlag &cancelled) const
{
    Outcomes outcomes;
    Shelf shelf(root);
    if (options.inPlace
        || (!options.dryRun && !(shelf.open(Shelf::Mode::Existing) && shelf.exists())))
        return outcomes;
    const Layout &layout = shelf.layout();
    // The tracks of one book follow each other.
    QCache<qint64, Digests> contents(16);
    QList<qint64> lastBooks;
    Digests held;
    QHash<qint64, QMap<QString, QString>> moves;
    for (const auto &[path, input] : m_inputs.asKeyValueRange()) {
        const QString file = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
        if (cancelled || input.stays || !path.isValidUtf16() || QFileInfo(file).isSymLink()
            || !wasDropped(file) || layout.holds(file) || liesInLibrary(file))
            continue;
        if (options.dryRun) {
            outcomes.insert(path, {});
            continue;
        }
        if (std::exchange(lastBooks, input.books) != input.books) {
            held.clear();
            for (const Book &book : shelf.booksWithIds(input.books)) {
                if (!contents.contains(book.id))
                    contents.insert(book.id,
                                    new Digests(storedDigestsOf(book, layout, &cancelled)));
                held += *contents[book.id];
            }
        }
        const QByteArray stamp = stampOf(file);
        const bool isFolder = factsOf(file).kind == FileFacts::Kind::Folder;
        if (!(isFolder ? isFolderHeld(file, held, &cancelled) : isHeld({ file }, held, &cancelled))
            || stampOf(file) != stamp || shelf.journal().isNamedByAnother(file, 0))
            continue;
        const Disposal disposal = dispose(file, {}, layout.absolute(Layout::removedFolder));
        outcomes.insert(path, disposal.error);
        for (const qint64 id : input.books) {
            if (m_newBooks.contains(id) && !disposal.trashedAt.isEmpty())
                moves[id].insert(file, disposal.trashedAt);
        }
    }
    if (!moves.isEmpty())
        rememberMoves(shelf, moves);
    return outcomes;
}

} // namespace Importer
