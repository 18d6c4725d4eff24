#pragma once

#include <ReadiumMime/ReadiumMime>

/// Each target defines this. A crash, a sanitizer's report or a failed require() is a find.
void fuzz(const QByteArray &input);

inline void require(bool holds)
{
    if (!holds)
        std::abort();
}

// NOLINTNEXTLINE(misc-definitions-in-headers): each target has one source file
extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size)
{
    // Not copied, so that a read past the end meets the sanitizer and not a terminator.
    fuzz(QByteArray::fromRawData(data, qsizetype(size)));
    return 0;
}
