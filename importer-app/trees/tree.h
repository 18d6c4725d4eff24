#pragma once

#include "parts.h"

#include <unordered_map>

namespace Importer {

/// The folders and files of a drop or of an archive, which look alike from here on. A folder on the
/// disk is read when it is first asked for, and forgotten once it is taken.
class Tree
{
public:
    struct File
    {
        QString name = {}; ///< Empty for a folder that cannot be read, which stands for its files.
        QString origin = {}; ///< Its name in the archive, or its path if it was named itself.
        qint64 size = 0; ///< Of an entry.
        int argument = 0;
        bool isEncrypted = false;
    };

    struct Folder
    {
        /// Its absolute path. An archive counts as a folder of its name, less the extension.
        QString name = {};
        QString path = {}; ///< As it was given, if all of it was dropped.
        Place place = {}; ///< Not behind anything in it.
        QList<File> files = {};
        QStringList folders = {}; ///< Their names, which are absolute.
        int wholeArgument = 0; ///< The one that led to its path.
        bool isRead = true;
    };

    /// Of files and folders. Their folders above hold only what was dropped.
    explicit Tree(const QStringList &paths);
    /// Of \a archive, as the folder \a root. It has the \a entries, in that order.
    Tree(const BookPart &archive, const QString &root, const QList<ArchiveListing::Entry> &entries);

    [[nodiscard]] QString root() const { return m_root; }
    [[nodiscard]] bool isArchive() const { return m_archive.has_value(); }
    /// The folder \a name. It stays where it is until it is taken.
    [[nodiscard]] const Folder &read(const QString &name);
    [[nodiscard]] Folder take(const QString &name);
    [[nodiscard]] Place placeOf(const QString &folder) const { return m_folders.at(folder).place; }
    [[nodiscard]] BookPart partOf(const Folder &folder, const File &file) const;

private:
    Folder &add(const QString &name, const Place &place);
    void addWhole(const QString &name, const QString &path, int argument);
    void readFromDisk(Folder &folder);

    QString m_root;
    std::optional<BookPart> m_archive;
    std::unordered_map<QString, Folder> m_folders;
    QSet<QByteArray> m_entered; ///< The identities of the folders that were read.
};

} // namespace Importer
