#pragma once

// The numbers in the names of tracks, pages and discs. Nothing here touches the disk.

#include <QtCore/QStringList>

#include <optional>

namespace Importer {

/// The last name of \a path without its extension; for a track, with digits for its number words.
[[nodiscard]] QString countedStemOf(const QString &path);
/// What stands ahead of the first number in the last name of \a path, in a form to compare. None if
/// it has no number.
[[nodiscard]] std::optional<QString> numberPrefixOf(const QString &path);
/// The last name of \a path without its digits, in a form to compare.
[[nodiscard]] QString digitlessStemOf(const QString &path);
/// Whether most of \a paths, which are in natural order, count on from the one before.
[[nodiscard]] bool countsUp(const QStringList &paths);
/// The numbers that \a paths, which are in natural order, skip.
[[nodiscard]] QList<int> numbersMissingFrom(const QStringList &paths);

struct DiscName
{
    QString title = {}; ///< What stands beside the number.
    int number = 0; ///< 0 if the name has none.
    bool isNumbered = false; ///< Tells "Part 00" from a name without a number.
};

/// Takes "CD1", "Chapter 2 - Ebb", "Title 2 of 5" or "Title (Part 3)" apart.
[[nodiscard]] DiscName discNameOf(const QString &name);
/// The folder of the whole set, if \a folder is that of one disc; else \a folder. For "Title CD1"
/// beside "Title CD2" it is "Title", which need not exist.
[[nodiscard]] QString setFolderOf(const QString &folder);

/// The title of the numbered files in \a folder, which start with \a firstPath. It is the folder's
/// name, unless that \a isShared with other books or says nothing, and the files' names say more.
[[nodiscard]] QString titleOfSequence(const QString &folder, const QString &firstPath,
                                      bool isShared);

} // namespace Importer
