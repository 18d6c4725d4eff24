#pragma once

// Whole files whose bulk is content, so that damage at any place costs some of it.

#include "samples.h"

namespace Samples {

/// \a size bytes, none of them 0x00 or 0xFF.
QByteArray noise(qsizetype size, quint32 seed = 1);
/// A baseline JPEG. With \a isBlank, its tables make zeros the code of an empty block.
QByteArray jpegWithScan(const QByteArray &scan, bool isBlank = false);
/// With an Info frame that declares \a declared frames, unless that is 0.
QByteArray longMp3(int frames, int declared);
QByteArray oggPage(const QByteArray &packet, int number, int flags);
/// Each of \a streams is a dictionary's keys, as its name, and data.
QByteArray pdfWithStreams(const Parts &streams, const QByteArray &firstObject = "null");

/// One for each check, of about \a size bytes.
QList<Sample> longSamples(qsizetype size);
QByteArray longSample(const QByteArray &name, qsizetype size = 120'000);

} // namespace Samples
