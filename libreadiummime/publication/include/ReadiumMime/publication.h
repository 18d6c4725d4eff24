#pragma once

#include <ReadiumMime/inspection.h>
#include <ReadiumMime/metadata.h>
#include <ReadiumMime/publicationexport.h>

#include <QtGui/QImage>

namespace ReadiumMime {

struct PublicationPrivate;

/// What a book says of itself, as a PublicationReader read it.
///
/// The value is immutable, implicitly shared and thread-safe. Its strings are plain text from the
/// book, so do not show them as rich text. What the book does not tell is empty.
class READIUMMIME_PUBLICATION_EXPORT Publication
{
    Q_GADGET
    /// \cond
    Q_CLASSINFO("RegisterEnumClassesUnscoped", "false")
    /// \endcond

public:
    /// Where a title came from. A PublicationReader gives Embedded, TitlePage and FileName.
    enum class TitleSource {
        Unknown, ///< There is no title.
        FileName, ///< The name of the file.
        Embedded, ///< The book's metadata.
        Sidecar, ///< A file beside the book.
        Catalogue, ///< The catalogue that offered it.
        Correction, ///< A person.
        TitlePage, ///< The text of its first pages.
    };
    Q_ENUM(TitleSource)

    /// Why the book, or a part of it, could not be read.
    enum class Error {
        None, ///< Nothing went wrong.
        Unreadable, ///< The system or the device did not give the bytes.
        NotAPublication, ///< The content is empty, unknown, or of another kind.
        Damaged, ///< It is cut or broken.
        Protected, ///< A password or DRM hides it, or its cover.
        MissingFeature, ///< It needs a PublicationReader::Feature that this build lacks.
        NoWorker, ///< The worker is missing, or did not start.
        Crash, ///< The worker died, twice.
        TimeLimit, ///< It took too long.
        MemoryLimit, ///< It needs too much memory, or its cover is too large.
    };
    Q_ENUM(Error)

    /// An invalid publication, with no error.
    Publication() = default;

    /// Whether the book could be read. If so, it may still lack a field, and error() tells why.
    [[nodiscard]] bool isValid() const;
    [[nodiscard]] Error error() const; ///< What went wrong, if anything.
    [[nodiscard]] QString errorString() const; ///< A sentence that names the cause, or nothing.
    [[nodiscard]] Inspection inspection() const; ///< The verdict on the file.

    /// The title, or else one from the file's name. A book that could not be read has that too.
    [[nodiscard]] QString title() const;
    [[nodiscard]] TitleSource titleSource() const; ///< Where title() came from.
    [[nodiscard]] QStringList authors() const; ///< One name for each, in reading order.
    [[nodiscard]] Metadata metadata() const; ///< All that is known, as a manifest would say it.
    [[nodiscard]] QString isbn() const; ///< Its 13 digits.
    [[nodiscard]] QString publishedText() const; ///< `YYYY`, `YYYY-MM` or `YYYY-MM-DD`.
    [[nodiscard]] bool hasCover() const; ///< Whether cover() gives a picture.
    /// An opaque picture within PublicationReader::coverSize(), or a null one. It is held
    /// compressed, and unpacked at each call.
    [[nodiscard]] QImage cover() const;

    /// Swaps this with \a other.
    void swap(Publication &other) noexcept { d.swap(other.d); }
    /// Whether the two say the same, and have the same cover and error.
    [[nodiscard]] bool operator==(const Publication &other) const;

private:
    friend struct PublicationPrivate;
    std::shared_ptr<const PublicationPrivate> d;
};

/// Writes \a publication for debugging.
READIUMMIME_PUBLICATION_EXPORT QDebug operator<<(QDebug debug, const Publication &publication);

} // namespace ReadiumMime
