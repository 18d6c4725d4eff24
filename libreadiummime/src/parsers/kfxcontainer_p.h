#pragma once

#include "content/content_p.h"

namespace ReadiumMime {

/// What the table of entities says in a KFX container that is not encrypted.
struct KfxContainer
{
    static KfxContainer read(Content &content);

    /// A Kindle keeps a book's pictures and metadata in containers of their own. Only the book's
    /// has the sections or their text.
    bool isComponent = false;
    quint64 statedSize = 0;
};

} // namespace ReadiumMime
