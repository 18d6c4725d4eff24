#pragma once

// What books, tracks and pictures say. Every function blocks, is thread-safe, and needs no event
// loop. None fails: what is missing or broken stays empty. A cancelled call returns what it has.

#include "cancelflag.h"
#include "description.h"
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
    Sidecars sidecars = {}; ///< These come ahead of the book's own data.
    Description catalogue = {}; ///< Fills in what the book lacks.
    QByteArray catalogueCover = {}; ///< A picture, for a book that has no cover.
    Cover cover = Cover::Read;
    WorkerOptions worker = {}; ///< For the book itself.
};

struct BookMetadata : Description
{
    Thumbnail cover = {};
    QString note = {}; ///< A sentence on what a crash or a limit has cost it.
    bool needsPassword = false; ///< Whether it is a PDF that does not open without one.
    WorkerFailure failure = WorkerFailure::None; ///< What the note is about.
    bool wasRead = false; ///< Whether a reader took the file, and got as far as its text.
    bool hasMetDamage = false; ///< Whether the reader had to pass over something broken.
};

/// The title, authors, cover and the rest, each from the best source that has it.
[[nodiscard]] BookMetadata describeBook(const BookRequest &request,
                                        const CancelFlag *cancelled = nullptr);

/// The tags of the audio file at \a path. With Cover::Read, Track::picture is filled in too.
[[nodiscard]] Track readTrack(const QString &path, const MediaType &type,
                              const CancelFlag *cancelled = nullptr, Cover cover = Cover::Skip);

/// The thumbnail of a bitmap; null if it is none, is broken, or is over a limit.
[[nodiscard]] Thumbnail decodePicture(const QString &path, const CancelFlag *cancelled = nullptr);
[[nodiscard]] Thumbnail decodePicture(const QByteArray &bytes,
                                      const CancelFlag *cancelled = nullptr);

/// \a fileName without its extension.
[[nodiscard]] QString titleFromFileName(const QString &fileName);

} // namespace ReadiumMime::Internal
