#pragma once

// Paths as text, with `/` between their names. Nothing here touches the disk.

#include "metadata/wordlist.h"

#include <QtCore/QRegularExpression>
#include <QtCore/QSet>
#include <QtCore/QStringList>

#include <algorithm>
#include <functional>
#include <vector>

namespace Importer {

/// The last name of \a path.
[[nodiscard]] QString lastNameOf(const QString &path);
/// \a path without its last name; empty if it has only one.
[[nodiscard]] QString parentOf(const QString &path);
/// The last name of \a path, without its extension.
[[nodiscard]] QString stemOf(const QString &path);
/// The extension of \a path in lower case, without its dot.
[[nodiscard]] QString suffixOf(const QString &path);
/// The deepest folder that holds all \a paths.
[[nodiscard]] QString commonFolderOf(const QStringList &paths);
/// \a name below \a folder, which may be empty.
[[nodiscard]] QString below(const QString &folder, const QString &name);
/// \a name as valid text: bytes that are not UTF-8 are read in a legacy encoding.
[[nodiscard]] QString readableName(const QString &name);
/// Whether \a pattern is found in \a name, which need not be valid text.
[[nodiscard]] bool isFound(const QRegularExpression &pattern, const QString &name);

/// Sorts \a values by the sortKey() of their names, which is the same in every locale.
template<typename Value, typename NameOf>
void sortNaturally(QList<Value> &values, NameOf nameOf)
{
    using Keyed = std::pair<std::pair<QString, QString>, Value>;
    std::vector<Keyed> keyed;
    for (Value &value : values) {
        const QString name = std::invoke(nameOf, value);
        keyed.push_back({ { sortKey(name), name }, std::move(value) });
    }
    std::ranges::stable_sort(keyed, {}, &Keyed::first);
    std::ranges::transform(keyed, values.begin(), &Keyed::second);
}

} // namespace Importer
