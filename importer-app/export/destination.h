#pragma once

#include <QtCore/QHash>
#include <QtCore/QStringList>

namespace Importer {

/// The folder that books are exported to. It treats names as FAT does, whatever it lies on, so that
/// it can be copied to a device later. Paths are relative to it.
class Destination
{
public:
    explicit Destination(const QString &root) : m_root(root.endsWith(u'/') ? root : root + u'/') { }

    [[nodiscard]] QString absolute(const QString &path) const { return m_root + path; }
    /// Whether \a path is there, and no link lies on the way to it.
    [[nodiscard]] bool has(const QString &path) const;

    /// The path of the nested \a folders, with a final "/", spelt as those that are there.
    [[nodiscard]] QString folderFor(const QStringList &folders);
    /// The path that has \a name in \a folder, in any case; empty if that name is free.
    [[nodiscard]] QString holderOf(const QString &folder, const QString &name);
    void reserve(const QString &folder, const QString &name);

    /// Moves the file or folder \a from to \a path. It replaces what is there only if \a replaces.
    /// Returns the cause of a failure, or nothing.
    [[nodiscard]] QString place(const QString &from, const QString &path, bool replaces) const;
    /// Deletes a copy of ours, and the folders that this leaves empty.
    void remove(const QString &path);
    /// Waits until the device has all that was written to it. Returns the cause of a failure.
    [[nodiscard]] QString sync(const QStringList &written) const;

private:
    QHash<QString, QString> &namesIn(const QString &folder);

    QString m_root;
    QHash<QString, QHash<QString, QString>> m_names; ///< By folder, and then by their folded form.
};

} // namespace Importer
