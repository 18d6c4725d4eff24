#include "preparer.h"

#include "following.h"
#include "naming/describe.h"
#include "packing/produce.h"
#include "shelf/origin.h"
#include "shelf/staging.h"
#include "trees/names.h"

using namespace Qt::StringLiterals;
using ReadiumMime::Inspection;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

using Outcome = ImportResult::Outcome;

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
            && candidate.decision.reason() != Reason::Unreadable
            && candidate.decision.reason() != Reason::Unpackable
            && (!candidate.inspection.isFolder() || candidate.mediaType.isPublication());
}

/// What a person should know of a book that goes in. Mere quirks of its format are left out.
QStringList notesOn(const Candidate &candidate, const Inspection &verdict)
{
    QStringList notes = candidate.warnings;
    if (isDamaged(verdict))
        notes.append(verdict.problemText());
    static const QStringList doubts = { u"wrong-length"_s, u"not-checked"_s, u"maybe-damaged"_s };
    const QStringList keys = verdict.warningKeys();
    for (qsizetype index = 0; index < keys.size(); ++index) {
        if (doubts.contains(keys[index]))
            notes.append(verdict.warnings().at(index));
    }
    return notes;
}

} // namespace

ImportResult keptOut(const Job &job)
{
    const Decision &decision = job.candidate.decision;
    const bool hasFailed = decision.reason() == Reason::Unreadable;
    ImportResult result =
            ended(job, hasFailed ? Outcome::Failed : Outcome::Skipped, decision.text()).result;
    result.reasonKey = decision.key();
    result.decision = decision;
    result.isUnwanted = !decision.needsAttention();
    result.canBeForced = isStorable(job.candidate);
    return result;
}

Preparer::Preparer(Layout layout, QString stageFolder, ImportOptions options, Inventory inventory,
                   const CancelFlag &cancelled)
    : m_layout(std::move(layout)),
      m_folder(std::move(stageFolder)),
      m_options(options),
      m_inventory(std::move(inventory)),
      m_cancelled(cancelled)
{
}

QString Preparer::duplicateReason(const QString &title)
{
    return tr("It is already on the shelf, as “%1”.").arg(title);
}

Prepared Preparer::prepare(const Job &job, qsizetype number) const
{
    const Candidate &candidate = job.candidate;
    const QString stagedPath = Stage::pathIn(m_folder, number);
    if (leadsToTheWeb(job, m_options))
        return follow(job, m_options, stagedPath + ".download"_L1, m_cancelled);
    if (std::optional<Prepared> spared = spareTheShelf(job))
        return *spared;
    if ((!candidate.decision.isTaken() && !candidate.isForced) || !isStorable(candidate))
        return { keptOut(job) };

    const Home home = homeOf(job);
    if (const std::optional<Book> twin = twinOf(candidate, home)) {
        Prepared prepared = ended(job, Outcome::Duplicate, duplicateReason(twin->title));
        prepared.result.bookId = twin->id;
        prepared.result.sha256 = twin->sourceSha256;
        return prepared;
    }
    Prepared prepared = stage(job, home, stagedPath);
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
std::optional<Prepared> Preparer::spareTheShelf(const Job &job) const
{
    const Candidate &candidate = job.candidate;
    if (candidate.parts.isEmpty())
        return std::nullopt;
    const QString first = QFileInfo(candidate.parts.first().path).absoluteFilePath();
    // Closing any handle on the database would drop the locks that SQLite holds on it.
    const FileFacts facts = factsOf(first);
    const bool isDatabase = facts.kind == FileFacts::Kind::File
            && facts.identity == factsOf(m_layout.absolute(Layout::databaseName)).identity;
    if (isDatabase || (first.endsWith(".jpg"_L1) && Layout::isCover(m_layout.resolved(first)))) {
        Prepared prepared = ended(job, Outcome::Skipped,
                                  isDatabase ? tr("It is this shelf’s own database.")
                                             : tr("It is a cover of this shelf’s."));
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

Preparer::Home Preparer::homeOf(const Job &job) const
{
    const Candidate &candidate = job.candidate;
    if (!isOneFile(candidate))
        return Home::Copy;
    if (job.download) {
        const bool isManifest = candidate.mediaType.isPublication() && candidate.mediaType.isJson();
        return isManifest ? Home::Remote : Home::Copy;
    }
    // An index is of no use away from its pages. The database holds paths as text.
    if ((m_options.inPlace || isIndex(candidate)) && candidate.parts.first().path.isValidUtf16())
        return Home::InPlace;
    const bool isPacked = !candidate.inspection.isFolder()
            && candidate.inspection.problem() != Inspection::Problem::Wrapped;
    return isPacked && isFiled(candidate.parts.first()) ? Home::Adopted : Home::Copy;
}

std::optional<Book> Preparer::twinOf(const Candidate &candidate, Home home) const
{
    if (!candidate.inspection.isFolder() && !m_inventory.hasSize(sizeOf(candidate)))
        return std::nullopt;
    const std::optional<Book> twin =
            m_inventory.find(digestOfSource(candidate, &m_cancelled).sha256, &m_cancelled);
    return twin && standsFor(*twin, home == Home::InPlace) ? twin : std::nullopt;
}

StagedBook Preparer::draft(const Job &job, Home home) const
{
    const Candidate &candidate = job.candidate;
    StagedBook staged = { .book = {},
                          .originalName = candidate.name,
                          .correction = candidate.correction };
    Book &book = staged.book;
    book.mediaType = candidate.mediaType.isValid() ? candidate.mediaType : MediaType::binary();
    if (job.download) {
        book.source = job.url.toString(QUrl::RemoveUserInfo);
    } else {
        book.source = QFileInfo(sourceOf(candidate)).absoluteFilePath();
        book.sourceParts = sourcePartsOf(candidate);
    }
    book.isInPlace = home == Home::InPlace;
    book.isAdopted = home == Home::Adopted;
    if (home == Home::Remote)
        book.url = book.source;
    else if (home != Home::Copy)
        book.path = m_layout.resolved(book.source);
    return staged;
}

Prepared Preparer::stage(const Job &job, Home home, const QString &stagedPath) const
{
    const Candidate &candidate = job.candidate;
    const auto damaged = [&job](const Damage &damage) {
        Job again = job;
        again.candidate.facts.damage = damage;
        again.candidate = accepted(again.candidate);
        return Prepared{ keptOut(again) };
    };

    // A dry run makes a file only of what cannot be verified where it lies.
    const bool makesFile = home == Home::Copy && !(m_options.dryRun && isOneFile(candidate));
    const QString path = makesFile ? stagedPath : sourceOf(candidate);
    const QByteArray stamp = makesFile ? QByteArray() : stampOf(path);
    Produced produced;
    if (makesFile) {
        produced = produce(candidate, stagedPath, &m_cancelled);
    } else {
        produced.stored = produced.source = digestOf(path, &m_cancelled);
        produced.error = produced.source.error;
    }
    if (!produced.error.isEmpty())
        return produced.damage.sentence.isEmpty() || candidate.isForced
                ? ended(job, Outcome::Failed, produced.error)
                : damaged(produced.damage);

    const Inspection verdict = ReadiumMime::verifyFile(
            path, { .mediaTypes = { candidate.mediaType.toString() } }, MediaType::sniffers(),
            [this](qint64, qint64) { return !m_cancelled; });
    if (!verdict.isValid() || verdict.problem() == Inspection::Problem::Unreadable)
        return ended(job, Outcome::Failed, verdict.problemText());
    if (!makesFile && stampOf(path) != stamp)
        return ended(job, Outcome::Failed,
                     tr("It changed while it was being read. Add it again once it is complete."));
    if (isDamaged(verdict) && !candidate.isForced)
        return damaged({ verdict.problem(), verdict.problemText() });

    StagedBook staged = draft(job, home);
    staged.book.sourceSha256 = produced.source.sha256;
    staged.book.sourceSize = produced.source.size;
    staged.book.sha256 = produced.stored.sha256;
    staged.book.size = produced.stored.size;
    if (makesFile && !m_options.dryRun)
        staged.file = stagedPath;

    const Cover cover = m_options.dryRun ? Cover::Skip : Cover::Read;
    const BookMetadata metadata = job.download && isOneFile(candidate)
            ? describeBook({ path,
                             candidate.mediaType,
                             candidate.name,
                             {},
                             job.catalogue,
                             job.catalogueCover,
                             cover },
                           &m_cancelled)
            : describe(candidate, cover, &m_cancelled, path);
    // What was cut short may lack its title or its cover.
    if (m_cancelled)
        return ended(job, Outcome::Failed, {});
    describeStaged(staged, metadata, verdict,
                   m_options.dryRun ? QString() : stagedPath + ".jpg"_L1);

    QStringList notes = notesOn(candidate, verdict) << produced.damage.sentence << metadata.note;
    if (!staged.book.protection.isEmpty())
        notes.prepend(verdict.protectionText());
    if (m_options.inPlace && home == Home::Copy && !job.download)
        notes.append(tr("It cannot be used where it lies, so the shelf has a copy."));
    notes.removeAll(QString());
    notes.removeDuplicates();
    Prepared prepared = ended(job, Outcome::Failed, notes.join(u' '));
    prepared.staged = staged;
    return prepared;
}

} // namespace Importer
