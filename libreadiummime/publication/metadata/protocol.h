#pragma once

// What passes between a program and its worker. Each message is a frame: its length, then itself.
// The worker answers a WorkerJob with three frames, so that a crash over a page spares the rest:
// the Findings, then their TitlePage, then the thumbnail's bytes and one more, which tells whether
// damage was met.

#include "findings.h"
#include "sidecarformat.h"
#include "workeroptions.h"
#include "writing.h"

namespace ReadiumMime::Internal {

struct WorkerJob
{
    enum class Kind : quint8 {
        Book, ///< The findings, and with wantsCover a thumbnail.
        Track, ///< The findings, and with wantsCover Track::picture.
        Sidecar, ///< The findings of the bytes, which are in the SidecarFormat `sidecar`.
        Playlist, ///< Findings::playlist of the bytes.
        Picture, ///< The thumbnail of the file, or of the bytes.
        PdfOutline, ///< The findings that need no page of a PDF read.
        Write, ///< The bytes are a WriteRequest. A WriteResult takes the place of the thumbnail.
    };

    Kind kind = Kind::Book;
    QString path = {};
    QString mediaType = {};
    QByteArray bytes = {};
    bool wantsCover = true;
    SidecarFormat sidecar = SidecarFormat::Opf;
    int milliseconds = 0; ///< Of processor time.
    WorkerOptions options = {};
};

/// Why a worker ended of its own accord.
enum WorkerStatus { WrongVersion = 64, OutOfTime, OutOfMemory };

/// A worker's one argument. An upgrade may replace the worker under a program that is running.
inline constexpr char protocolVersion[] = "2";

inline constexpr qsizetype frameHeaderSize = 4;
inline constexpr qsizetype largestFrame = qsizetype(64) << 20;

[[nodiscard]] QByteArray framed(const QByteArray &message);
/// The length of the message that follows \a header.
[[nodiscard]] qsizetype messageSizeOf(const QByteArray &header);

[[nodiscard]] QByteArray toMessage(WorkerJob job);
[[nodiscard]] QByteArray toMessage(Findings findings);
[[nodiscard]] QByteArray toMessage(WriteRequest request);
[[nodiscard]] WriteRequest writeRequestOf(const WorkerJob &job);
[[nodiscard]] QByteArray toMessage(TitlePage page);
[[nodiscard]] TitlePage titlePageFromMessage(const QByteArray &message);
[[nodiscard]] WorkerJob jobFromMessage(const QByteArray &message);
[[nodiscard]] Findings findingsFromMessage(const QByteArray &message);

} // namespace ReadiumMime::Internal
