#pragma once

#include <QtCore/QFlags>

namespace ReadiumMime {

/// A departure from a format that was tolerated. inspection/wording.cpp has the keys and sentences.
enum class Quirk : unsigned {
    MimetypeMissing = 1U << 0,
    MimetypeInexact = 1U << 1,
    MimetypeCompressed = 1U << 2,
    MimetypeNotFirst = 1U << 3,
    OddPaths = 1U << 4,
    LegacyNames = 1U << 5,
    LongNames = 1U << 6,
    Zip64 = 1U << 7,
    DataDescriptors = 1U << 8,
    ArchiveComment = 1U << 9,
    ExtraFiles = 1U << 10,
    LeadingBytes = 1U << 11,
    TrailingBytes = 1U << 12,
    ByteOrderMark = 1U << 13,
    WideEncoding = 1U << 14,
    LegacyEncoding = 1U << 15,
    WrongEncoding = 1U << 16,
    NamespacePrefix = 1U << 17,
    TrailingComma = 1U << 18,
    PartlyRead = 1U << 19,
    MimetypeDamaged = 1U << 20,
    WrongLength = 1U << 24,
    NotChecked = 1U << 25,
    MaybeDamaged = 1U << 26,
};
Q_DECLARE_FLAGS(Quirks, Quirk)
Q_DECLARE_OPERATORS_FOR_FLAGS(Quirks)

} // namespace ReadiumMime
