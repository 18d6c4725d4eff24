#pragma once

#include <ReadiumMime/mediatype.h>

namespace ReadiumMime {

/// The file name in a raw Content-Disposition header; empty if it has none. Thread-safe.
///
/// It follows RFC 6266 and RFC 8187, and takes raw UTF-8, percent-encoding, RFC 2047 words and
/// unquoted spaces too. The result is one name, never a path, and has no control characters.
[[nodiscard]] READIUMMIME_EXPORT QString fileNameFromContentDisposition(QByteArrayView header);

/// The type in a raw Content-Type header, which may be several joined by commas, as the Fetch
/// standard extracts it; invalid if there is none. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT MediaType mediaTypeFromContentType(QByteArrayView header);

} // namespace ReadiumMime
