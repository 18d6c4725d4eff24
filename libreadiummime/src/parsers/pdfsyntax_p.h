#pragma once

// Picks values out of the text of a PDF (ISO 32000-1, section 7.3), without parsing all of it.

#include "content/bytes_p.h"

namespace ReadiumMime::Pdf {

/// What follows the name \a key in \a dictionary; empty if it is not there.
inline Bytes valueOf(Bytes dictionary, Bytes key)
{
    for (size_t at = dictionary.find(key); at != npos; at = dictionary.find(key, at + 1)) {
        const auto next = char(byteAt(dictionary, at + key.size()));
        if (isSpace(next) || next == '<' || next == '/' || next == '[')
            return mid(dictionary, skipSpace(dictionary, at + key.size()));
    }
    return {};
}

inline Bytes digitsOf(Bytes text)
{
    return text.substr(0, text.find_first_not_of("0123456789"));
}

inline qint64 numberOf(Bytes text)
{
    return qtView(mid(digitsOf(text), 0, 17)).toLongLong();
}

/// The name that \a text starts with, without its slash.
inline Bytes nameOf(Bytes text)
{
    const Bytes name = text.starts_with('/') ? text.substr(1) : Bytes();
    return name.substr(0, name.find_first_of(" \t\r\n/<>[]"));
}

/// Whether \a text starts with a label such as `12 0 obj`.
inline bool startsWithObject(Bytes text)
{
    const size_t end = text.find_first_not_of("0123456789 \r\n");
    return !digitsOf(trimmed(text)).empty() && hasAt(text, end, "obj");
}

} // namespace ReadiumMime::Pdf
