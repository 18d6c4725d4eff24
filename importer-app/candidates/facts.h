#pragma once

// What the finders report of a would-be book. None of it says what becomes of the book.

#include <ReadiumMime/Inspection>

#include <QtCore/QSize>

#include <variant>

namespace Importer {

/// The program, site, data set or document's sources that a file lies in.
struct Surroundings
{
    enum class Closeness {
        None,
        Near, ///< A folder above it has a file of such a project, as a folder of downloads may.
        Within, ///< It is a part of an installed program or of a bundle.
        AmongAssets, ///< It lies in a project's folder of sounds, pictures or data.
    };

    Closeness closeness = Closeness::None;
    QString root = {}; ///< The project's folder.
};

/// Of one track, or of all tracks of a group.
struct SoundFacts
{
    int tracks = 0;
    double duration = 0; ///< Of all together, in seconds.
    bool isMarkedAsBook = false; ///< By its format, its chapters, or a tag that says so.
    bool isSpoken = false; ///< By its genre, or by being named as chapters.
    bool isMusic = false; ///< By its genre or its format; or it is named as a voice memo.
    bool isNumbered = false;
    bool hasTitleAndAuthor = false;
};

/// Of pictures that may be the pages of a comic.
struct PictureFacts
{
    QSize size = {}; ///< Of a typical one, in pixels; invalid if it is not known.
    bool countUp = true; ///< Whether their names do.
    bool hasComicInfo = false;
    bool arePhotos = false; ///< By a camera's data, or by the names that cameras and screens give.
    bool areIllustrations = false; ///< Of a web page, a text or an album.
    bool areAmongOthers = false; ///< In a folder that is for more than them.
};

struct PdfFacts
{
    int pages = 0;
    QSizeF pageSize = {}; ///< In points.
    bool hasTitle = false;
    bool hasAuthor = false;
};

/// A track, a page or an archive that is not whole.
struct Damage
{
    ReadiumMime::Inspection::Problem problem = ReadiumMime::Inspection::Problem::None;
    QString sentence = {};
};

struct BookFacts
{
    /// What keeps a finder or an import from going on, whatever the book is.
    enum class Obstacle {
        None,
        Unreadable,
        Password,
        OverLimit,
        Unpackable, ///< A file that the package needs cannot be packed.
        ShelfFile, ///< It is a shelf's database.
        Hidden, ///< It is a hidden entry of an archive.
        Replaced, ///< A later entry of its archive has the same name.
        Uncounted, ///< It stands for many entries that are no books.
        NotFree, ///< A catalogue lends or sells it.
        Skipped, ///< An import found it to be no book.
        Library, ///< It is the database of a calibre library.
        LibraryLoss, ///< The same, and not all of it can be kept.
    };
    /// How a catalogue lists it.
    enum class Listing { None, Book, Catalogue };
    /// Whether the person named the file itself, rather than a folder or an archive that holds it.
    enum class Naming { None, AmongOthers, Alone };

    /// Of a book that is one file, folder or entry. With none, it is a group or a link.
    ReadiumMime::Inspection verdict = {};
    /// Of a file that has no verdict, since its start shows it to be no book.
    std::optional<ReadiumMime::MediaType> foreignType = {};
    Damage damage = {};
    Obstacle obstacle = Obstacle::None;
    QString obstacleText = {};
    Listing listing = Listing::None;
    Naming naming = Naming::None;
    bool isEntry = false; ///< Of an archive.
    bool isNote = false; ///< Whether it is named as a README or a licence is.
    bool isDescribed = false; ///< By a sidecar: its owner has catalogued it as a book.
    bool isAccepted = false; ///< Whether the person took the offer.
    Surroundings surroundings = {};
    /// What is weighed, for a book whose format is no evidence.
    std::variant<std::monostate, SoundFacts, PictureFacts, PdfFacts> content = {};
};

/// Writes those of \a facts that apply, for the log.
QDebug operator<<(QDebug debug, const BookFacts &facts);

} // namespace Importer
