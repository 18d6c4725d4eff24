#pragma once

#include "content/content_p.h"

namespace ReadiumMime {

enum class AudioFrames { None, Mp3, Aac };

bool startsWithSyncWord(Bytes bytes);
/// What \a bytes start with: a run of \a count frames, or fewer that reach the end of \a bytes.
AudioFrames audioFramesAt(Bytes bytes, int count);
/// Looks for a run of frames behind padding, or behind the rest of a frame that was cut.
AudioFrames findAudioFrames(Bytes bytes);
/// Frames in the free format state no bit rate. If \a bytes start with three of them, this is the
/// distance between their headers, less the padding; else 0.
size_t freeFormatSize(Bytes bytes);
/// The size of the MPEG or ADTS frame whose header \a bytes start with; else 0. \a freeSize is the
/// freeFormatSize() of its run.
size_t audioFrameSize(AudioFrames kind, Bytes bytes, size_t freeSize);

/// What a Xing, Info or VBRI header in the first frame of an MP3 says. Zero stands for nothing.
struct DeclaredLength
{
    static DeclaredLength of(Bytes firstFrame);

    qint64 frames = 0;
    qint64 bytes = 0;
};

/// Where the ID3v2 tags at the start end. That is past the end of content that is cut.
qint64 endOfId3Tags(Content &content);

} // namespace ReadiumMime
