#include "aacduration.h"

#include "content/cursor_p.h"
#include "parsers/mpegaudio_p.h"

namespace ReadiumMime::Internal {

double aacDuration(QIODevice &device)
{
    // ISO/IEC 13818-7, 6.2: a frame has one to four blocks of 1,024 samples.
    constexpr std::array frequencies = { 96000, 88200, 64000, 48000, 44100, 32000, 24000,
                                         22050, 16000, 12000, 11025, 8000,  7350 };
    constexpr qint64 longestFrame = 8192;
    if (device.isSequential())
        return 0;
    const ContentPtr content = deviceContent(&device);
    Cursor cursor(*content);
    double seconds = 0;
    bool isInStep = false;
    for (qint64 at = endOfId3Tags(*content); at < content->size();) {
        const Bytes frames = cursor.at(at, 4 * longestFrame);
        const size_t size = audioFrameSize(AudioFrames::Aac, frames, 0);
        // Behind padding or a tag, one header alone may be chance.
        isInStep = size > 0 && (isInStep || audioFramesAt(frames, 3) == AudioFrames::Aac);
        if (isInStep) {
            seconds += 1024.0 * ((byteAt(frames, 6) & 3) + 1)
                    / frequencies.at(byteAt(frames, 2) >> 2 & 15);
            at += qint64(size);
        } else {
            at = cursor.find("\xff", at + 1, content->size());
        }
    }
    return seconds;
}

} // namespace ReadiumMime::Internal
