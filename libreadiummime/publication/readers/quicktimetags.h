#pragma once

#include <QtCore/QHash>
#include <QtCore/QIODevice>

namespace ReadiumMime::Internal {

/// The text tags of an MP4 file that names them in a `keys` box, as QuickTime does, and ffmpeg with
/// `use_metadata_tags`. TagLib reads none of them, but they come by its names.
/// \a typeOffsets gets where the type of each `meta` box with such tags lies.
[[nodiscard]] QHash<QString, QStringList> quickTimeTags(QIODevice &device,
                                                        QList<qint64> *typeOffsets = nullptr);

} // namespace ReadiumMime::Internal
