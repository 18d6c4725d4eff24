#pragma once

// One check for each format. A check reports a problem only where content is certainly lost.

#include "inspection/damage_p.h"

namespace ReadiumMime {

/// \a quirks are those that the inspection has tolerated.
Damage checkArchive(SnifferContextPrivate &context, Quirks quirks);
/// A gzip, bzip2, XZ or Zstandard stream.
Damage checkCompressedStream(SnifferContextPrivate &context);
Damage checkPdf(const ContentPtr &content, bool isEncrypted);
Damage checkPalmDatabase(Content &content);
Damage checkDjvu(Content &content);
Damage checkMovie(Content &content);
Damage checkAudioFrames(Content &content, bool isAac);
Damage checkFlac(Content &content);
Damage checkOgg(Content &content);
/// For a format whose structure is not walked.
Damage checkZeros(SnifferContextPrivate &context, const MediaType &type);
/// Checks \a picture, a part of \a content, if it is a picture that is compressed.
Damage checkPicture(Content &content, const ZeroMap &zeros, ByteSpan picture);

/// Judges zeros in compressed \a data, which can have them, but seldom do. Those that start and end
/// with the blocks of a disk or of a torrent are a hole. Others give a warning.
Damage checkCompressed(Content &content, const ZeroMap &zeros, ByteSpan data);
/// The hole that explains a fault in \a part, if there is one. It reads all of \a content.
Damage holeOr(Content &content, ByteSpan part, const Damage &otherwise);
/// Whether \a bytes start with a tag that programs append to any audio.
bool startsWithAudioTag(Bytes bytes);

} // namespace ReadiumMime
