#pragma once

#include <QtCore/QHash>
#include <QtCore/QIODevice>

namespace ReadiumMime::Internal {

/// The text tags of an MP4 file that names them in a `keys` box, as QuickTime does, and ffmpeg with
/// `use_metadata_tags`. TagLib reads none of them, but they come by its names.
[[nodiscard]] QHash<QString, QStringList> quickTimeTags(QIODevice &device);

} // namespace ReadiumMime::Internal
