#include "preparer.h"

#include "following.h"
#include "naming/describe.h"
#include "packing/produce.h"
#include "shelf/origin.h"
#include "shelf/staging.h"
#include "trees/names.h"
#include "trees/parts.h"

using namespace Qt::StringLiterals;
using ReadiumMime::Inspection;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

using Outcome = ImportResult::Outcome;
using NoteKind = ImportNote::Kind;

bool isOneFile(const Candidate &candidate)
{
    return candidate.parts.size() == 1 && candidate.parts.first().entries.isEmpty()
            && candidate.kind != Candidate::Kind::Audiobook
            && candidate.kind != Candidate::Kind::Comic
            && candidate.kind != Candidate::Kind::Package;
}

/// Whether there are bytes that could be stored.
bool isStorable(const Candidate &candidate)
{
    return !candidate.parts.isEmpty() && candidate.kind != Candidate::Kind::Link
            && candidate.decision.canBeForced()
            && (!candidate.inspection.isFolder() || candidate.mediaType.isPublication());
}

/// What a person should know of a book that goes in. Mere quirks of its format are left out.
QList<ImportNote> notesOn(const Candidate &candidate, const Inspection &verdict,
                          const Produced &produced)
{
    QList<ImportNote> notes = { { NoteKind::Damaged, produced.damage.sentence } };
    for (const QString &warning : candidate.warnings)
        notes.append({ NoteKind::Incomplete, warning });
    if (isDamaged(verdict))
        notes.append({ NoteKind::Damaged, verdict.problemText() });
    for (const QString &doubt : doubtsIn(verdict) + produced.doubts)
        notes.append({ NoteKind::MaybeDamaged, doubt });
    return notes;
}

} // namespace

ImportResult keptOut(const Job &job)
{
    const Decision &decision = job.candidate.decision;
    const bool hasFailed = decision.reason() == Reason::Unreadable || job.isPromised;
    ImportResult result =
            ended(job, hasFailed ? Outcome::Failed : Outcome::Skipped, decision.text()).result;
    result.reasonKey = decision.key();
    result.decision = decision;
    result.isUnwanted = !decision.needsAttention() && !job.isPromised;
    result.canBeForced = isStorable(job.candidate);
    return result;
}

void markAsDuplicate(ImportResult &result, const Book &known, const Book &input,
                     const Layout &layout)
{
    const QByteArray identity = factsOf(layout.absolute(known.path)).identity;
    const bool isOwn = !identity.isEmpty() && input.sourceParts.isEmpty()
            && factsOf(input.source).identity == identity;
    result.outcome = isOwn ? Outcome::Skipped : Outcome::Duplicate;
    result.isUnwanted = isOwn;
    result.bookId = known.id;
    result.sha256 = known.sourceSha256;
    result.setNotes({ { isOwn ? NoteKind::OwnFile : NoteKind::AlreadyThere, known.title() } });
}

Preparer::Preparer(Shelf &shelf, QString stageFolder, ImportOptions options,
                   const CancelFlag &cancelled)
    : m_shelf(shelf),
      m_layout(shelf.layout()),
      m_databasePath(shelf.database().path()),
      m_folder(std::move(stageFolder)),
      m_options(std::move(options)),
      m_room(m_folder),
      m_cancelled(cancelled)
{
}

bool Preparer::mayBeOnShelf(const Job &job) const
{
    const Candidate &candidate = job.candidate;
    return (candidate.decision.isTaken() || candidate.isForced)
            && (candidate.inspection.isFolder() || mayHaveSize(m_shelf, sizeOf(candidate)));
}

Prepared Preparer::prepare(const Job &job, qsizetype number) const
{
    const Candidate &candidate = job.candidate;
    const QString stagedPath = Stage::pathIn(m_folder, number);
    if (leadsToTheWeb(job, m_options))
        return Follower(m_options, m_layout, m_databasePath, m_cancelled)
                .follow(job, stagedPath + ".download"_L1);
    if (std::optional<Prepared> handled = handleShelfFiles(job))
        return *handled;
    if ((!candidate.decision.isTaken() && !candidate.isForced) || !isStorable(candidate))
        return { keptOut(job) };

    const StorageMode mode = storageOf(job);
    if (const std::optional<Book> known = duplicateOf(job, mode)) {
        Prepared prepared = ended(job, Outcome::Duplicate, {});
        markAsDuplicate(prepared.result, *known, draft(job, mode).book, m_layout);
        accountFor(companionsOf(candidate, &m_cancelled), *known, prepared.result);
        return prepared;
    }
    qint64 size = makesFile(job, mode) ? sizeOf(candidate) : 0;
    size += sidecarOf(candidate, Sidecar::Role::Cover).value_or(BookPart()).size;
    const Room::Claim room = m_room.claim(size);
    if (!room) {
        Prepared prepared = ended(job, Outcome::Failed, m_room.lackFor(size), u"no-room"_s);
        // A download that waited would keep its own room.
        prepared.lacksRoom = !job.download;
        return prepared;
    }
    Prepared prepared = stage(job, mode, stagedPath);
    prepared.room = room;
    // On a full disk, the room may be enough for the next book.
    if (!prepared.staged || prepared.staged->file.isEmpty())
        eraseScratch(stagedPath);
    return prepared;
}

/// Whether \a part is a file that lies where this shelf keeps those of its format.
bool Preparer::isFiled(const BookPart &part) const
{
    if (!part.entries.isEmpty() || !part.path.isValidUtf16())
        return false;
    const QString folder = Layout::folderFor(part.mediaType);
    const QString path = QFileInfo(part.path).absoluteFilePath();
    return path.contains(u'/' + folder + u'/') && m_layout.resolved(path).startsWith(folder + u'/');
}

/// When the shelf's own folder is added, its books stay as they are, and its other files are none.
std::optional<Prepared> Preparer::handleShelfFiles(const Job &job) const
{
    const Candidate &candidate = job.candidate;
    if (candidate.parts.isEmpty())
        return std::nullopt;
    const QString first = QFileInfo(candidate.parts.first().path).absoluteFilePath();
    // Closing any handle on the database would drop the locks that SQLite holds on it.
    const FileFacts facts = factsOf(first);
    const bool isDatabase = facts.kind == FileFacts::Kind::File
            && facts.identity == factsOf(m_layout.absolute(Layout::databaseName)).identity;
    if (isDatabase
        || (first.contains(Layout::coversFolder) && Layout::isCover(m_layout.resolved(first)))) {
        Prepared prepared = ended(job, Outcome::Skipped,
                                  isDatabase ? tr("It is this shelf’s own database.")
                                             : tr("It is a cover of this shelf’s."),
                                  u"own-file"_s);
        prepared.result.isUnwanted = true;
        return prepared;
    }
    const auto filed = [this](const BookPart &part) { return isFiled(part); };
    if (candidate.kind != Candidate::Kind::Audiobook || candidate.parts.size() < 2
        || !std::ranges::all_of(candidate.parts, filed))
        return std::nullopt;
    Prepared prepared;
    for (const BookPart &part : candidate.parts) {
        prepared.successors.append({ job.index, candidateOf(ReadiumMime::inspectFile(part.path)),
                                     lastNameOf(part.path) });
    }
    return prepared;
}

Preparer::StorageMode Preparer::storageOf(const Job &job) const
{
    const Candidate &candidate = job.candidate;
    if (!isOneFile(candidate))
        return StorageMode::Copy;
    if (job.download) {
        const bool isManifest = candidate.mediaType.isPublication() && candidate.mediaType.isJson();
        return isManifest ? StorageMode::Remote : StorageMode::Copy;
    }
    // An index is of no use away from its pages. The database holds paths as text.
    if ((m_options.inPlace || isIndex(candidate)) && candidate.parts.first().path.isValidUtf16())
        return StorageMode::InPlace;
    const bool isPacked = !candidate.inspection.isFolder()
            && candidate.inspection.problem() != Inspection::Problem::Wrapped;
    return isPacked && isFiled(candidate.parts.first()) ? StorageMode::Adopted : StorageMode::Copy;
}

/// A dry run makes a file only of what cannot be verified where it lies.
bool Preparer::makesFile(const Job &job, StorageMode mode) const
{
    return mode == StorageMode::Copy && !(m_options.dryRun && isOneFile(job.candidate));
}

std::optional<Book> Preparer::duplicateOf(const Job &job, StorageMode mode) const
{
    if (!job.mayBeOnShelf)
        return std::nullopt;
    const QString sha256 = digestOfSource(job.candidate, &m_cancelled).sha256;
    for (const Book &known : booksWithDigest(m_databasePath, sha256)) {
        if (standsFor(known, mode == StorageMode::InPlace)
            && hasItsBytes(known, m_layout, &m_cancelled))
            return known;
    }
    return std::nullopt;
}

StagedBook Preparer::draft(const Job &job, StorageMode mode) const
{
    const Candidate &candidate = job.candidate;
    StagedBook staged = { .book = {},
                          .replacesShorter = m_options.replacesShorter
                                  && (candidate.mediaType.isAudio()
                                      || candidate.kind == Candidate::Kind::Audiobook) };
    Book &book = staged.book;
    book.sourceName = candidate.name;
    book.correction.merge({ candidate.correction.values });
    book.mediaType = candidate.mediaType.isValid() ? candidate.mediaType : MediaType::binary();
    if (job.download) {
        book.source = job.url.toString();
    } else {
        book.source = QFileInfo(sourceOf(candidate)).absoluteFilePath();
        book.sourceParts = sourcePartsOf(candidate);
    }
    book.isInPlace = mode == StorageMode::InPlace;
    book.isAdopted = mode == StorageMode::Adopted;
    if (mode == StorageMode::Remote)
        book.url = book.source;
    else if (mode != StorageMode::Copy)
        book.path = m_layout.resolved(book.source);
    return staged;
}

Prepared Preparer::stage(const Job &job, StorageMode mode, const QString &stagedPath) const
{
    const Candidate &candidate = job.candidate;
    const auto damaged = [&job](const Damage &damage) {
        Job again = job;
        again.candidate.facts.damage = damage;
        again.candidate = accepted(again.candidate);
        return Prepared{ keptOut(again) };
    };

    const bool isCopied = makesFile(job, mode);
    const QString path = isCopied ? stagedPath : sourceOf(candidate);
    const QByteArray stamp = isCopied ? QByteArray() : stampOf(path);
    Produced produced;
    if (isCopied) {
        produced = produce(candidate, stagedPath, &m_cancelled);
    } else {
        produced.stored = produced.source = digestOf(path, &m_cancelled);
        produced.error = produced.source.error;
    }
    if (!produced.error.isEmpty())
        return produced.damage.sentence.isEmpty() || candidate.isForced
                ? ended(job, Outcome::Failed, produced.error, u"not-copied"_s)
                : damaged(produced.damage);

    const Inspection verdict = ReadiumMime::verifyFile(
            path, { .mediaTypes = { candidate.mediaType.toString() } }, MediaType::sniffers(),
            [this](qint64, qint64) { return !m_cancelled; });
    if (!verdict.isValid() || verdict.problem() == Inspection::Problem::Unreadable)
        return ended(job, Outcome::Failed, verdict.problemText(), u"unreadable"_s);
    if (!isCopied && stampOf(path) != stamp)
        return ended(job, Outcome::Failed,
                     tr("It changed while it was being read. Add it again once it is complete."),
                     u"changed"_s);
    if (isDamaged(verdict) && !candidate.isForced)
        return damaged({ verdict.problem(), verdict.problemText() });

    StagedBook staged = draft(job, mode);
    staged.book.sourceSha256 = produced.source.sha256;
    staged.book.sourceSize = produced.source.size;
    staged.book.sha256 = produced.stored.sha256;
    staged.book.size = produced.stored.size;
    if (isCopied && !m_options.dryRun)
        staged.file = stagedPath;

    if (!produced.damage.sentence.isEmpty())
        staged.book.damage = produced.damage.problem == Inspection::Problem::Truncated
                ? u"truncated"_s
                : u"corrupt"_s;

    Prepared prepared = ended(job, Outcome::Imported, {});
    QList<ImportNote> &notes = prepared.result.notes;
    notes = notesOn(candidate, verdict, produced)
            + describeInto(staged, job, path, verdict, stagedPath);
    if (job.download && verdict.protection() == Inspection::Protection::Lcp)
        staged.loan = Loan::ofBook(path);
    prepared.companions = companionsOf(candidate, &m_cancelled);
    staged.book.companions = digestsOf(prepared.companions);
    // What was cut short may lack its title or its cover.
    if (m_cancelled)
        return ended(job, Outcome::Failed, {});

    if (m_options.inPlace && mode == StorageMode::Copy && !job.download)
        notes.append({ NoteKind::Copied });
    if (!m_options.inPlace && mode == StorageMode::InPlace)
        notes.append({ NoteKind::ListedInPlace });
    if (isIndex(candidate) && candidate.companions.isEmpty())
        notes.append({ NoteKind::NoPages });
    prepared.staged = staged;
    return prepared;
}

/// Reads the book at \a path, and writes its cover beside \a stagedPath.
QList<ImportNote> Preparer::describeInto(StagedBook &staged, const Job &job, const QString &path,
                                         const Inspection &verdict, const QString &stagedPath) const
{
    const Candidate &candidate = job.candidate;
    CoverPicture picture = CoverPicture::read(candidate.correction.coverFile);
    staged.cover.isChosen = !picture.thumbnail.isEmpty();
    if (const auto beside = sidecarOf(candidate, Sidecar::Role::Cover);
        beside && !staged.cover.isChosen) {
        const LocalCopy copy = localCopyOf(*beside, &m_cancelled);
        picture = CoverPicture::read(copy.path);
    }

    const Cover cover =
            m_options.dryRun || !picture.thumbnail.isEmpty() ? Cover::Skip : Cover::Read;
    const BookMetadata metadata =
            job.download && isOneFile(candidate) && candidate.innerName.isEmpty()
            ? describeBook({ .path = path,
                             .type = candidate.mediaType,
                             .fileName = candidate.name,
                             .sources = candidate.sources,
                             .fallbackCover = job.catalogueCover,
                             .cover = cover },
                           &m_cancelled)
            : describe(candidate, cover, &m_cancelled, path);
    describeStaged(staged, metadata, verdict);
    if (picture.thumbnail.isEmpty())
        picture.thumbnail = metadata.cover.jpeg;
    if (picture.thumbnail.isEmpty() && cover == Cover::Read)
        picture.thumbnail = decodePicture(job.catalogueCover, &m_cancelled).jpeg;

    QList<ImportNote> notes = { { NoteKind::NotRead, metadata.note } };
    if (!staged.book.protection.isEmpty())
        notes.append({ NoteKind::Protected, verdict.protectionText() });
    if (m_options.dryRun) {
        // No file is made, and the report must still say that this picture would be kept.
        if (!picture.full.isEmpty() && !staged.cover.isChosen)
            staged.book.sidecarCover = stagedPath;
    } else if (const QString error = staged.cover.write(picture, stagedPath); !error.isEmpty()) {
        notes.append({ NoteKind::NoCover, error });
    }
    if (!picture.thumbnail.isEmpty())
        staged.book.coverless = Book::Coverless::Unknown;
    return notes;
}

} // namespace Importer
