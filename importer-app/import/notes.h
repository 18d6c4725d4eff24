#pragma once

#include <QtCore/QString>

namespace Importer {

/// Something that a person should know of an input that is on the shelf. It becomes a sentence
/// last, so that a summary can group by its kind.
struct ImportNote
{
    /// Each has a row in the table of notes.cpp. The first note of a result gives its key.
    enum class Kind {
        AlreadyThere,
        OwnFile,
        Relinked,
        Accepted,
        ListedInPlace,
        NoPages,
        Damaged,
        MaybeDamaged,
        Protected,
        Incomplete,
        NotRead,
        NoCover,
        Copied,
        OtherVersion,
        DatabaseLost,
        SidecarRead,
        CoverOnly,
        SidecarUnused,
    };

    Kind kind = Kind::AlreadyThere;
    QString value = {}; ///< A title; or a sentence from the library or a reader.

    /// A stable English word.
    [[nodiscard]] QLatin1StringView key() const;
    [[nodiscard]] QString sentence() const;

    bool operator==(const ImportNote &) const = default;
};

} // namespace Importer
