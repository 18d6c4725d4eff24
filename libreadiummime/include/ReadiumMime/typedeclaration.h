#pragma once

#include <ReadiumMime/sniffercontext.h>

namespace ReadiumMime {

/// A format of the application's own, for declareType(). Reentrant.
struct TypeDeclaration
{
    QString mediaType = {}; ///< Such as `application/x-tide+zip`.
    QString name = {}; ///< For people, already translated.
    /// The default one first. One that a known type has stays a hint for that type.
    QStringList fileExtensions = {};
    bool isPublication = false; ///< Whether it is a book, comic or audiobook.
    /// What it is stored as, such as MediaType::zip(), if its suffix does not say.
    MediaType container = {};
    /// Whether the content is of this format. It may be called on several threads at once. Without
    /// it, only a name or a header can tell the format.
    std::function<bool(SnifferContext &)> contentRule = {};
};

/// Makes a format known to the whole program, for good: it is listed, grouped, named and checked as
/// the library's are. Its sniffer goes first among MediaType::sniffers(). Thread-safe, but a
/// MediaType that was parsed earlier does not learn of it, so call it when the program starts.
/// \return The canonical type; invalid if it does not parse, or is known already.
READIUMMIME_EXPORT MediaType declareType(const TypeDeclaration &declaration);

} // namespace ReadiumMime
