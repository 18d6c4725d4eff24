#pragma once

#include "content/content_p.h"

namespace ReadiumMime::Internal {

/// A file that is read in pieces, whose offsets and sizes it declares itself.
class BinaryFile
{
public:
    explicit BinaryFile(const QString &path) : m_content(fileContent(path)) { }

    [[nodiscard]] Content &content() const { return *m_content; }
    /// At most 32 MiB, the size of the largest document or picture that is read whole. What lies
    /// outside the file reads as nothing.
    [[nodiscard]] QByteArray read(qint64 offset, qint64 length) const
    {
        return m_content->read(offset, std::min(length, Limits::Document));
    }

private:
    ContentPtr m_content;
};

/// As much as BinaryFile::read() gives.
[[nodiscard]] inline QByteArray startOfFile(const QString &path)
{
    return BinaryFile(path).read(0, Limits::Document);
}

} // namespace ReadiumMime::Internal
