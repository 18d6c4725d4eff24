#pragma once

// Copies of books with another description written into them. The worker does the writing.

#include "cancelflag.h"
#include "fields.h"

#include <ReadiumMime/MediaType>

namespace ReadiumMime::Internal {

struct WriteRequest
{
    QString source = {};
    QString target = {}; ///< A file of the caller's own, which is made anew.
    MediaType type = {};
    Description book = {};
    /// What to write of the title, authors, language and series. The series has its index.
    QList<Field> fields = {};
    QString coverFile = {}; ///< Empty to keep the cover.
    // Of a track that is one part of the book.
    QString trackTitle = {}; ///< Empty to keep its own.
    int trackNumber = 0;
    int trackCount = 0;

    [[nodiscard]] bool has(Field field) const { return fields.contains(field); }
    [[nodiscard]] bool isEmpty() const { return fields.isEmpty() && coverFile.isEmpty(); }
};

enum class WriteResult : char {
    Failed,
    Unverified, ///< The copy is damaged, or does not say what it should.
    Written,
    Needless, ///< The book says all this already.
    Signed, ///< A change would break its signature.
};

/// Whether books of \a type have a writer.
[[nodiscard]] bool isWritable(const MediaType &type);

/// Has a worker write and verify the copy. The target is of use only if it is Written. Blocks, and
/// is thread-safe.
[[nodiscard]] WriteResult writeCopy(const WriteRequest &request, const CancelFlag *cancelled);

} // namespace ReadiumMime::Internal
