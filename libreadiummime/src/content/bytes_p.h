#pragma once

// Bounds-safe helpers for looking at bytes. Whatever lies outside a view reads as empty or zero.

#include <QtCore/QByteArray>
#include <QtCore/QString>
#include <QtCore/QtEndian>

#include <algorithm>
#include <string_view>

namespace ReadiumMime {

using Bytes = std::string_view;
using namespace std::string_view_literals;
constexpr size_t npos = Bytes::npos;

inline Bytes view(QByteArrayView bytes)
{
    return { bytes.data(), size_t(bytes.size()) };
}

inline QByteArrayView qtView(Bytes bytes)
{
    return { bytes.data(), qsizetype(bytes.size()) };
}

inline QString latin1(Bytes bytes)
{
    return QString::fromLatin1(qtView(bytes));
}

constexpr Bytes mid(Bytes bytes, size_t offset, size_t length = npos)
{
    return offset <= bytes.size() ? bytes.substr(offset, length) : Bytes();
}

constexpr bool hasAt(Bytes bytes, size_t offset, Bytes text)
{
    return mid(bytes, offset, text.size()) == text;
}

constexpr bool has(Bytes bytes, Bytes text)
{
    return bytes.find(text) != npos;
}

constexpr quint8 byteAt(Bytes bytes, size_t offset)
{
    return offset < bytes.size() ? quint8(bytes[offset]) : 0;
}

template<typename T>
T littleEndian(Bytes bytes, size_t offset)
{
    return mid(bytes, offset).size() >= sizeof(T) ? qFromLittleEndian<T>(&bytes[offset]) : 0;
}

template<typename T>
T bigEndian(Bytes bytes, size_t offset)
{
    return mid(bytes, offset).size() >= sizeof(T) ? qFromBigEndian<T>(&bytes[offset]) : 0;
}

/// The same as a signed number, for arithmetic on the offsets and sizes that a file declares.
template<typename T>
qint64 littleEndianAt(QByteArrayView bytes, qint64 offset)
{
    return littleEndian<T>(view(bytes), size_t(offset));
}

template<typename T>
qint64 bigEndianAt(QByteArrayView bytes, qint64 offset)
{
    return bigEndian<T>(view(bytes), size_t(offset));
}

constexpr bool isSpace(char c)
{
    return c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f';
}

constexpr bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

constexpr char asciiLower(char c)
{
    return c >= 'A' && c <= 'Z' ? char(c + ('a' - 'A')) : c;
}

constexpr size_t skipSpace(Bytes bytes, size_t offset)
{
    while (offset < bytes.size() && isSpace(bytes[offset]))
        ++offset;
    return offset;
}

/// Without the white space and the NUL padding around it.
constexpr Bytes trimmed(Bytes bytes)
{
    while (!bytes.empty() && (isSpace(bytes.back()) || bytes.back() == '\0'))
        bytes.remove_suffix(1);
    return mid(bytes, skipSpace(bytes, 0));
}

constexpr bool equalsIgnoringCase(Bytes bytes, Bytes lowerCase)
{
    return std::equal(bytes.begin(), bytes.end(), lowerCase.begin(), lowerCase.end(),
                      [](char a, char b) { return asciiLower(a) == b; });
}

constexpr bool startsIgnoringCase(Bytes bytes, Bytes lowerCase)
{
    return equalsIgnoringCase(bytes.substr(0, lowerCase.size()), lowerCase);
}

/// Takes the first of some space-separated \a words off them.
constexpr Bytes takeWord(Bytes &words)
{
    const Bytes word = words.substr(0, words.find(' '));
    words = mid(words, word.size() + 1);
    return word;
}

/// Whether \a word, in any case, is one of some space-separated lower-case \a words.
constexpr bool isOneOf(Bytes word, Bytes words)
{
    while (!words.empty()) {
        if (equalsIgnoringCase(word, takeWord(words)))
            return true;
    }
    return false;
}

} // namespace ReadiumMime
