#pragma once

// QMimeDatabase, in our canonical names. Its calls share one lock, so answers are cached by thread.

#include "content/bytes_p.h"

#include <ReadiumMime/mediatype.h>

namespace ReadiumMime::SystemDatabase {

/// Each of these is invalid where the database has no answer, or only text or binary data.
MediaType forMediaType(const MediaType &type);
MediaType forExtension(const QString &extension);
MediaType forContent(Bytes head);
/// `pot` is a PowerPoint template, and a template for translations too.
QList<MediaType> allForExtension(const QString &extension);

/// Whether the database has \a type as \a ancestor or as a kind of it.
bool inherits(const MediaType &type, const MediaType &ancestor);

} // namespace ReadiumMime::SystemDatabase
