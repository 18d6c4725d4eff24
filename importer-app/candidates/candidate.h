#pragma once

#include "admission.h"
#include "books/correction.h"
#include "trees/part.h"

#include <QtCore/QUrl>

namespace Importer {

/// One of the forms in which a catalogue gives a book.
struct RemoteFormat
{
    ReadiumMime::MediaType mediaType = {};
    QUrl url = {};
    qint64 size = 0;
};

/// One would-be book.
struct Candidate
{
    enum class Kind {
        File, ///< One file, or an unpacked publication.
        Package, ///< The files of an unpacked publication that lie among others, to be packed.
        Audiobook, ///< Tracks, to be packed.
        Comic, ///< Pages, to be packed.
        Entry, ///< A book inside an archive.
        Link, ///< What url leads to. Its one part, if any, is what was downloaded already.
        Licence, ///< The book that the LCP licence in its one part leads to.
    };
    enum class Status {
        Taken,
        Offered, ///< Listed, but not ticked.
        Refused,
    };

    Kind kind = Kind::File;
    Status status = Status::Taken;
    Admission::Kind admission = Admission::Kind::Book; ///< Why it is offered or refused.
    QString reason = {}; ///< The same, as a sentence with what to do.
    QStringList warnings = {};

    QString name = {}; ///< Of its file, folder or entry.
    ReadiumMime::MediaType mediaType = {}; ///< What it will be on the shelf.
    ReadiumMime::Inspection inspection = {}; ///< Of a book that is one file or entry.
    QList<BookPart> parts = {}; ///< In reading order.
    QList<BookPart> extras = {}; ///< What is packed with pages, but is none: ComicInfo.xml.
    Sidecars sidecars = {}; ///< Files on the disk.
    Sidecars enclosedSidecars = {}; ///< Names in the archive that holds its first part.
    QStringList companions = {}; ///< Every other input file that it accounts for, sidecars too.

    QUrl url = {}; ///< Where a link leads.
    QUrl catalogueUrl = {}; ///< The catalogue that lists it.
    QUrl coverUrl = {};
    QUrl thumbnailUrl = {};
    QUrl pageUrl = {}; ///< Where to buy or borrow it, in a browser.
    QList<RemoteFormat> formats = {}; ///< All that the catalogue gives it in, the best first.

    Description description = {}; ///< What is known so far: at least a title.
    Correction correction = {};
    bool isForced = false; ///< Whether the person wants it even if it is damaged or no book.
};

/// The files that \a candidate accounts for, each once: those of its parts, then its companions.
[[nodiscard]] QStringList inputsOf(const Candidate &candidate);
/// The names that lead to \a candidate inside its archive, joined by `/`; for tracks or pages, to
/// their folder. Empty if it is in no archive.
[[nodiscard]] QString entryOf(const Candidate &candidate);
/// The file or folder that \a candidate comes from: its one file or archive, else the deepest
/// folder that holds all its parts.
[[nodiscard]] QString sourceOf(const Candidate &candidate);
/// The cover picture that lies beside \a candidate, on the disk or in its archive.
[[nodiscard]] std::optional<BookPart> coverBeside(const Candidate &candidate);
/// The entry \a name of the archive that holds \a part.
[[nodiscard]] BookPart entryBeside(const BookPart &part, const QString &name);
/// The bytes of all parts together.
[[nodiscard]] qint64 sizeOf(const Candidate &candidate);

} // namespace Importer
