#pragma once

#include "books/correction.h"
#include "decision.h"
#include "metadata/sidecarformat.h"
#include "trees/part.h"

#include <QtCore/QUrl>

#include <memory>

namespace Importer {

struct BookFolder;

/// A file beside a book that describes it.
struct Sidecar
{
    enum class Role { Description, Cover };

    Role role = Role::Description;
    BookPart part = {};
    SidecarFormat format = SidecarFormat::Opf; ///< Of one that is no cover.
};

/// The files and entries that a would-be book is made of.
struct LocalBook
{
    enum class Kind {
        File, ///< One file, or an unpacked publication.
        Package, ///< The files of an unpacked publication that lie among others, to be packed.
        Audiobook, ///< Tracks, to be packed.
        Comic, ///< Pages, to be packed.
        Entry, ///< A book inside an archive.
        Link, ///< What a link leads to. Its one part, if any, is what was downloaded already.
        Licence, ///< The book that the LCP licence in its one part leads to.
    };

    Kind kind = Kind::File;
    QString name = {}; ///< Of its file, folder or entry.
    ReadiumMime::MediaType mediaType = {}; ///< What it will be on the shelf.
    ReadiumMime::Inspection inspection = {}; ///< Of a book that is one file or entry.
    QList<BookPart> parts = {}; ///< In reading order.
    QList<BookPart> extras = {}; ///< What is packed with pages, but is none: ComicInfo.xml.
    QList<Sidecar> sidecars = {}; ///< They count whether or not they were dropped too.
    QList<BookPart> companions = {}; ///< Every other input that it accounts for, sidecars too.
    QStringList warnings = {};
    /// What a library's database or a catalogue says of it, each marked by its titleSource.
    QList<Description> sources = {};
    QString innerName = {}; ///< Of the one book in an archive that is kept whole.
    std::shared_ptr<const BookFolder> folder = {}; ///< Of tracks or pages, the one that is theirs.
};

/// One of the forms in which a catalogue gives a book.
struct RemoteFormat
{
    ReadiumMime::MediaType mediaType = {};
    QUrl url = {};
    qint64 size = 0;
};

/// Where on the web a would-be book is.
struct RemoteOffer
{
    QUrl url = {}; ///< Where a link leads.
    QUrl catalogueUrl = {}; ///< The catalogue that lists it.
    QUrl coverUrl = {};
    QUrl thumbnailUrl = {};
    QUrl pageUrl = {}; ///< Where to buy or borrow it, in a browser.
    QList<RemoteFormat> formats = {}; ///< All that the catalogue gives it in, the best first.
};

/// One would-be book: what it is made of, where it is offered, and what was decided.
struct Candidate : LocalBook
{
    RemoteOffer remote = {};
    BookFacts facts = {};
    Decision decision = {}; ///< What decide() made of the facts.

    Description description = {}; ///< What is known so far: at least a title.
    Correction correction = {};
    bool isForced = false; ///< Whether the person wants it even if it is damaged or no book.
};

/// \a candidate, decided anew now that the person has taken its offer.
[[nodiscard]] Candidate accepted(Candidate candidate);
/// \a candidate, decided anew now that \a obstacle has come up. \a text is the sentence on it.
[[nodiscard]] Candidate obstructed(Candidate candidate, BookFacts::Obstacle obstacle,
                                   const QString &text = {});

/// What \a book accounts for: its parts, then its companions.
[[nodiscard]] QList<BookPart> inputPartsOf(const LocalBook &book);
/// The files of those, each once.
[[nodiscard]] QStringList inputsOf(const LocalBook &book);
/// The names that lead to \a book inside its archive, joined by `/`; for tracks or pages, to
/// their folder. Empty if it is in no archive.
[[nodiscard]] QString entryOf(const LocalBook &book);
/// The file or folder that \a book comes from: its one file or archive, else the deepest folder
/// that holds all its parts.
[[nodiscard]] QString sourceOf(const LocalBook &book);
/// The sidecar of \a book that has this \a role, on the disk or in its archive.
[[nodiscard]] std::optional<BookPart> sidecarOf(const LocalBook &book, Sidecar::Role role);
/// Where the first input of \a book stands in its drop.
[[nodiscard]] Place placeOf(const LocalBook &book);
/// The bytes of all parts together.
[[nodiscard]] qint64 sizeOf(const LocalBook &book);
/// Whether \a book is the index of an indirect DjVu document, whose pages are other files.
[[nodiscard]] bool isIndex(const LocalBook &book);

} // namespace Importer
