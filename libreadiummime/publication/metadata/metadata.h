#pragma once

// What books, tracks and pictures say. Every function blocks, is thread-safe, and needs no event
// loop. None fails: what is missing or broken stays empty. A cancelled call returns what it has.

#include "cancelflag.h"
#include "choice.h"
#include "sidecarformat.h"
#include "thumbnail.h"
#include "track.h"
#include "workeroptions.h"

#include <ReadiumMime/MediaType>

namespace ReadiumMime::Internal {

enum class Cover { Read, Skip };

struct BookRequest
{
    QString path = {}; ///< A file or a folder; empty for a book that is only a name and sidecars.
    MediaType type = {};
    QString fileName = {}; ///< The name that its owner gave it, with the extension.
    QList<Description> sources = {}; ///< What others say of it, each marked by its titleSource.
    QString sidecarCover = {}; ///< A picture's file, which comes ahead of the book's own cover.
    QByteArray fallbackCover = {}; ///< A picture, for a book that has no cover.
    Cover cover = Cover::Read;
    WorkerOptions worker = {}; ///< For the book itself.
    QString folder = {}; ///< As in Evidence.
    /// What a file with the same bytes has said. It takes the place of reading \c path.
    std::optional<Findings> known = {};
};

struct BookMetadata : Description
{
    Thumbnail cover = {};
    QString note = {}; ///< A sentence on what a crash or a limit has cost it.
    bool needsPassword = false; ///< Whether it is a PDF that does not open without one.
    WorkerFailure failure = WorkerFailure::None; ///< What the note is about.
    bool wasRead = false; ///< Whether a reader took the file, and got as far as its text.
    bool hasMetDamage = false; ///< Whether the reader had to pass over something broken.
    Evidence evidence = {}; ///< What was chosen from.
};

/// The title, authors, cover and the rest, each from the best source that has it.
[[nodiscard]] BookMetadata describeBook(const BookRequest &request,
                                        const CancelFlag *cancelled = nullptr);

/// What the \a bytes of a sidecar say, as a source for a BookRequest.
[[nodiscard]] Description readSidecar(SidecarFormat format, const QByteArray &bytes,
                                      const CancelFlag *cancelled = nullptr);

/// The paths in the \a bytes of an M3U or a PLS file, with `/` between their names.
[[nodiscard]] QStringList readPlaylist(const QByteArray &bytes,
                                       const CancelFlag *cancelled = nullptr);

/// The tags of the audio file at \a path. With Cover::Read, Track::picture is filled in too.
[[nodiscard]] Track readTrack(const QString &path, const MediaType &type,
                              const CancelFlag *cancelled = nullptr, Cover cover = Cover::Skip);

/// The thumbnail of a bitmap; null if it is none, is broken, or is over a limit.
[[nodiscard]] Thumbnail decodePicture(const QString &path, const CancelFlag *cancelled = nullptr);
[[nodiscard]] Thumbnail decodePicture(const QByteArray &bytes,
                                      const CancelFlag *cancelled = nullptr);

/// \a fileName as a title: without its extension and marks, and with spaces between its words.
[[nodiscard]] QString titleFromFileName(const QString &fileName);

} // namespace ReadiumMime::Internal
