#pragma once

// All deletion goes through here. One rule: we delete for good only what we made and can show to
// exist elsewhere. All else goes to the trash.

#include <QtCore/QList>
#include <QtCore/QString>

namespace Importer {

/// Shows that a file of ours and its originals, as they were at one moment, hold the same book.
class SameContentCheck
{
public:
    /// Proves nothing.
    SameContentCheck() = default;
    /// Notes the state of the files. Make it before they are compared, and keep it if they agree.
    SameContentCheck(const QString &copy, const QStringList &originals);

    /// Whether it is about \a copy, which is none of the originals, and no file has changed since.
    [[nodiscard]] bool holdsFor(const QString &copy) const;

private:
    QStringList m_paths; ///< The copy first.
    QByteArrayList m_stamps;
};

struct Disposal
{
    QString trashedAt = {}; ///< Empty if the file was deleted, or was gone already.
    QString error = {};
};

/// Deletes \a path if \a check holds. Otherwise it goes to the system's trash or, where there is
/// none that works, to \a fallbackFolder.
[[nodiscard]] Disposal dispose(const QString &path, const SameContentCheck &check,
                               const QString &fallbackFolder);

/// Deletes a file that dispose() put in the trash, with the trash's record of it, if \a check
/// holds.
void dropFromTrash(const QString &trashedAt, const SameContentCheck &check);

/// Moves what dispose() put at \a trashedAt back to \a formerPath, if the trash's record says that
/// it came from there and nothing is in its way. Returns whether it did.
bool restoreFromTrash(const QString &trashedAt, const QString &formerPath);

/// Deletes a file or a folder that we derived from something that stays: a thumbnail, or a copy
/// that no one has been told is on the shelf.
void eraseScratch(const QString &path);

} // namespace Importer
