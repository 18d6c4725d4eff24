#pragma once

#include <QtCore/QMap>
#include <QtCore/QStringList>

#include <functional>

namespace Importer {

/// The files in and below the folder of an unpacked publication, by their names in it.
struct PackageFolder
{
    QStringList names = {};
    /// What is there, but cannot be packed: links that leave the folder, and unreadable folders.
    QStringList leftOut = {};
    std::function<QByteArray(const QString &name)> read = {};
    bool isDedicated = false; ///< Whether it is known to hold nothing but the publication.

    /// Of a folder on the disk.
    [[nodiscard]] static PackageFolder at(const QString &path);
};

/// What of a folder belongs to the publication in it.
struct PackageContents
{
    QMap<QString, QString> files = {}; ///< The name in the folder, by the name in the package.
    QStringList leftOut = {}; ///< What belongs to it, and cannot be packed.
    QStringList warnings = {};
    QString error = {}; ///< Names a needed file that cannot be packed.
};

/// Follows the references from the package's own documents. What lies in a dedicated folder, or in
/// an EPUB's content folder, belongs to it too.
[[nodiscard]] PackageContents packageContentsOf(const PackageFolder &folder);

} // namespace Importer
