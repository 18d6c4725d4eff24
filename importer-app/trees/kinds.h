#pragma once

// What a type or a name means to discovery. Nothing here touches the disk.

#include <ReadiumMime/MediaType>

namespace Importer {

/// The type that the extension of \a name stands for, if the library knows it.
[[nodiscard]] ReadiumMime::MediaType typeClaimedBy(const QString &name);

/// Whether \a name has the extension of a publication, and not a general one such as `json`.
[[nodiscard]] bool isNamedAsBook(const QString &name);
/// A publication or audio.
[[nodiscard]] bool isBookOrAudio(const ReadiumMime::MediaType &type);
/// Audio that may be a part of a book.
[[nodiscard]] bool isTrack(const ReadiumMime::MediaType &type);
/// TXT, RTF, DOCX or ODT.
[[nodiscard]] bool isDocument(const ReadiumMime::MediaType &type);
/// An archive or a compressed stream that is nothing more.
[[nodiscard]] bool isPlainArchive(const ReadiumMime::MediaType &type);
[[nodiscard]] bool isComicArchive(const ReadiumMime::MediaType &type);

/// Whether a file of this \a type may be a book, a part of one, a way to one, or hold one.
[[nodiscard]] bool mayMatter(const ReadiumMime::MediaType &type);
/// Whether \a name is that of a file in a programming language.
[[nodiscard]] bool isSourceCode(const QString &name);
[[nodiscard]] bool isComicInfo(const QString &name);
/// Whether \a name is that of a README, a licence or a like note.
[[nodiscard]] bool isNote(const QString &name);
/// Whether a file or a folder of this \a name is hidden. A title may start with an ellipsis.
[[nodiscard]] bool isHidden(QStringView name);
/// Whether a folder of this \a name is a bin or an index that a system or a device keeps.
[[nodiscard]] bool isBinOrIndex(QStringView name);
/// Whether a desktop or a version control system left \a path behind. Other dot files may be
/// content, so this is narrower than Archive::isIgnored(), which only keeps them out of a count.
[[nodiscard]] bool isSystemFile(const QString &path);

} // namespace Importer
