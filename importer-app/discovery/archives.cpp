// An archive is searched as a folder is. This file tells what of that becomes a line, and when the
// archive is itself the book.

#include "finders.h"
#include "naming/numbering.h"
#include "pictures.h"
#include "trees/archivelimits.h"
#include "trees/kinds.h"
#include "trees/words.h"

#include <ReadiumMime/Archive>

using namespace Qt::StringLiterals;
using ReadiumMime::Inspection;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

using Obstacle = BookFacts::Obstacle;
using Entries = QList<ArchiveListing::Entry>;

/// "Title" for "Title.zip" and for "Title.tar.gz".
QString folderNameOf(const QString &archive)
{
    const QString stem = stemOf(archive);
    const QString name = isPlainArchive(typeClaimedBy(stem)) ? stemOf(stem) : stem;
    return below(parentOf(archive), name.isEmpty() ? u"_"_s : name);
}

/// Whether it is a book, an offer, or something that was meant to be a book.
bool deservesALine(const Candidate &candidate)
{
    const Decision decision = decide(candidate.facts);
    return decision.status() != Status::Refused || decision.needsAttention();
}

/// Returns the sentence on a limit that \a entries would pass, or nothing.
QString spend(UnpackBudget &budget, const Entries &entries)
{
    if (entries.size() > budget.entries)
        return Discovery::tr("It holds more than %L1 files.").arg(ArchiveLimits::Entries);
    qint64 bytes = budget.bytes;
    for (const ArchiveListing::Entry &entry : entries) {
        if (entry.name.count(u'/') > ArchiveLimits::Folders)
            return Discovery::tr("Its folders are more than %L1 deep.").arg(ArchiveLimits::Folders);
        if (bytes -= mayMatter(typeClaimedBy(entry.name)) ? entry.size : 0; bytes < 0)
            return Discovery::overUnpackingLimit();
    }
    budget = { budget.entries - entries.size(), bytes };
    return {};
}

class ArchiveSearch
{
public:
    ArchiveSearch(const Item &archive, const SearchContext &search)
        : m_archive(archive),
          m_search(search),
          m_itself(candidateOf(archive)),
          m_mayBeOneBook(archive.part.mediaType.isPublication()
                         || isComicArchive(archive.inspection.claimedType()))
    {
    }

    std::optional<Candidate> run()
    {
        const ArchiveListing listing = listArchive(m_archive.part, m_search.cancelled);
        if (listing.isOverLimit)
            return obstructed(m_itself, Obstacle::OverLimit, Discovery::overUnpackingLimit());
        Entries entries = visibleAmong(listing);
        if (listing.isOneFile && !listing.isComplete)
            m_itself.facts.damage = damageOfStream();
        if (std::ranges::all_of(listing.entries, &ArchiveListing::Entry::isEncrypted))
            return m_itself;
        UnpackBudget own = { ArchiveLimits::Entries,
                             ArchiveLimits::unpackedFrom(m_archive.part.size) };
        UnpackBudget *budget = m_search.budget ? m_search.budget : &own;
        if (const QString excess = spend(*budget, entries); !excess.isEmpty())
            return obstructed(m_itself, Obstacle::OverLimit, excess);
        if (!listing.needsOrder)
            std::ranges::sort(entries, std::less(), [](const ArchiveListing::Entry &entry) {
                return Place{ 0, entry.name };
            });
        m_isStreamChecked = listing.isOneFile;

        Tree tree(m_archive.part,
                  listing.isOneFile ? parentOf(m_archive.name) : folderNameOf(m_archive.name),
                  entries);
        const auto take = [&](QList<Candidate> batch, const Place &) {
            for (Candidate &found : batch) {
                if (listing.isOneFile)
                    found.facts.naming = m_archive.naming;
            }
            receive(batch);
        };
        searchTree(tree,
                   { .cancelled = m_search.cancelled,
                     .sink = take,
                     .surroundings = m_archive.folder->surroundings,
                     .budget = budget });
        return conclude(listing);
    }

private:
    static constexpr qsizetype mostListed = 20;

    Candidate entryWith(const QString &name, Obstacle obstacle) const
    {
        BookPart part = m_archive.part;
        part.entries.append(name);
        part.mediaType = typeClaimedBy(name);
        part.size = 0;
        return obstructed(candidateOf(Item{ part, name }), obstacle);
    }

    /// As a walk passes over bins and hidden files, so does this. Only what systems leave is lost
    /// without a word.
    Entries visibleAmong(const ArchiveListing &listing)
    {
        Entries visible;
        for (const ArchiveListing::Entry &entry : listing.entries) {
            const QList<QStringView> names = QStringView(entry.name).split(u'/');
            if (std::ranges::any_of(names.first(names.size() - 1), isBinOrIndex)
                || isSystemFile(names.last().toString()))
                continue;
            if (std::ranges::any_of(names, isHidden))
                setAside(entryWith(entry.name, Obstacle::Hidden));
            else
                visible.append(entry);
        }
        return visible;
    }

    /// The entries of a compressed tar have no checksums: only the whole stream has one.
    Damage damageOfStream() const
    {
        const LocalCopy copy = localCopyOf(m_archive.part, m_search.cancelled);
        if (!ReadiumMime::Archive::openCompressed(copy.path))
            return {};
        const Inspection verdict =
                ReadiumMime::verifyFile(copy.path, {}, MediaType::sniffers(),
                                        [this](qint64, qint64) { return !m_search.isCancelled(); });
        return { verdict.problem(), verdict.problemText() };
    }

    void receive(const QList<Candidate> &batch)
    {
        for (const Candidate &found : batch) {
            if (deservesALine(found)) {
                m_books.append(found);
                ++m_bookCount;
            } else {
                setAside(found);
            }
        }
        if (!m_mayBeOneBook || m_bookCount > 1)
            handBooks();
    }

    /// Pictures may be the pages of a short book, so other files do not crowd them out.
    void setAside(const Candidate &other)
    {
        QList<Candidate> &list = other.mediaType.isBitmap() ? m_pictures : m_others;
        if (list.size() < mostListed)
            list.append(other);
        else
            ++m_uncounted;
    }

    void handBooks()
    {
        if (m_books.isEmpty())
            return;
        if (!std::exchange(m_isStreamChecked, true))
            m_damage = damageOfStream();
        // What lies ahead of a cut is whole.
        for (Candidate &book : m_books) {
            if (m_damage.problem == Inspection::Problem::Corrupt)
                book.facts.damage = { m_damage.problem,
                                      Discovery::aboutPart(m_archive.name, m_damage.sentence) };
        }
        m_search.sink(std::exchange(m_books, {}), {});
    }

    /// An archive that is exactly one book keeps its bytes, and with them its notes.
    bool isOnlyBook(const Candidate &book) const
    {
        const MediaType &type = m_archive.part.mediaType;
        if (m_archive.inspection.problem() == Inspection::Problem::Wrapped) {
            // Whatever lies in the publication's folder is packed with it.
            const auto belongs = [root = below(entryOf(book), {})](const Candidate &other) {
                return isNote(other.name) || entryOf(other).startsWith(root);
            };
            return book.kind == Candidate::Kind::Package && m_uncounted == 0
                    && std::ranges::all_of(m_pictures + m_others, belongs);
        }
        if (type == MediaType::zab())
            return book.kind == Candidate::Kind::Audiobook || isTrack(book.mediaType);
        return book.kind == Candidate::Kind::Comic;
    }

    Candidate asOnlyBook(const Candidate &book)
    {
        Candidate whole = m_itself;
        if (book.kind == Candidate::Kind::Package)
            return whole;
        if (!whole.mediaType.isPublication())
            whole.mediaType = whole.mediaType == MediaType::zip()
                    ? MediaType::cbz()
                    : m_archive.inspection.claimedType();
        whole.facts = book.facts;
        // To name an archive says nothing of what it holds.
        if (!isPlainArchive(m_archive.inspection.claimedType()))
            whole.facts.naming = m_archive.naming;
        whole.facts.isDescribed |= isComicArchive(m_archive.inspection.claimedType());
        whole.sidecars = book.sidecars;
        whole.warnings = book.warnings;
        whole.innerName = book.kind == Candidate::Kind::Entry
                ? book.name
                : book.name + u'.' + whole.mediaType.fileExtension();
        return whole;
    }

    /// The library calls an archive of any few pictures a comic, so these are weighed together.
    Candidate asShortComic()
    {
        Candidate comic;
        comic.name = readableName(lastNameOf(folderNameOf(m_archive.name)));
        qsizetype numbered = 0;
        for (const Candidate &picture : std::as_const(m_pictures)) {
            comic.parts += picture.parts;
            numbered += numberPrefixOf(picture.name) ? 1 : 0;
        }
        PictureFacts facts = pictureFactsOf(comic.parts, m_search.cancelled);
        // Too few pictures show nothing either way.
        facts.countUp = m_pictures.size() < 3 || numbered * 2 >= m_pictures.size();
        facts.hasComicInfo = std::ranges::any_of(m_others, isComicInfo, &Candidate::name);
        comic.facts = { .surroundings = m_archive.folder->surroundings, .content = facts };
        return asOnlyBook(comic);
    }

    std::optional<Candidate> conclude(const ArchiveListing &listing)
    {
        const bool isPlain = listing.isComplete && listing.repeatedNames.isEmpty();
        if (m_bookCount == 0)
            return isComicArchive(m_archive.part.mediaType) ? asShortComic() : m_itself;
        if (m_bookCount == 1 && m_mayBeOneBook && isPlain && isOnlyBook(m_books.first()))
            return asOnlyBook(m_books.first());
        handBooks();
        QList<Candidate> rest = m_pictures + m_others;
        for (const QString &name : listing.repeatedNames.mid(0, mostListed))
            rest.append(entryWith(name, Obstacle::Replaced));
        m_search.sink(rest, {});
        if (!listing.isComplete) {
            m_itself.facts = {
                .damage = { Inspection::Problem::Corrupt,
                            Discovery::tr(
                                    "Not all of this archive could be read, so it may hold more books.") }
            };
            return m_itself;
        }
        if (m_uncounted == 0)
            return std::nullopt;
        return obstructed(m_itself, Obstacle::Uncounted,
                          Discovery::tr("It holds %Ln more file(s) that are no books.", nullptr,
                                        m_uncounted));
    }

    const Item &m_archive;
    const SearchContext &m_search;
    Candidate m_itself;
    const bool m_mayBeOneBook;
    QList<Candidate> m_books; ///< That are not yet handed over.
    qsizetype m_bookCount = 0;
    QList<Candidate> m_pictures;
    QList<Candidate> m_others;
    int m_uncounted = 0;
    bool m_isStreamChecked = false;
    Damage m_damage;
};

} // namespace

bool mayHoldBooks(const Item &item)
{
    const MediaType &type = item.part.mediaType;
    const Inspection::Problem problem = item.inspection.problem();
    if (problem == Inspection::Problem::Wrapped)
        return true;
    if (!item.inspection.isValid() || item.inspection.isFolder()
        || (problem != Inspection::Problem::None && problem != Inspection::Problem::TooLarge))
        return false;
    // A name that claims a book is taken at its word.
    return isPlainArchive(type)
            || ((isComicArchive(type) || type == MediaType::zab())
                && !item.inspection.claimedType().isPublication());
}

std::optional<Candidate> findInArchive(const Item &archive, const SearchContext &search)
{
    if (archive.part.entries.size() < ArchiveLimits::Depth)
        return ArchiveSearch(archive, search).run();
    const Candidate itself = candidateOf(archive);
    // A log or a manual page that is compressed is no reason for alarm.
    const bool isHarmless = !isPlainArchive(archive.part.mediaType)
            || (!archive.part.mediaType.isZip() && !suffixOf(stemOf(archive.name)).isEmpty()
                && !mayMatter(typeClaimedBy(stemOf(archive.name))));
    return isHarmless
            ? itself
            : obstructed(itself, Obstacle::OverLimit,
                         Discovery::tr("It is an archive within an archive within an archive."));
}

} // namespace Importer
