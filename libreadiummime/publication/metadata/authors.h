#pragma once

#include <QtCore/QStringList>

namespace ReadiumMime::Internal {

struct NameHints
{
    bool isAutomatic = false; ///< Whether programs fill in the field, with the name of an account.
    QString language = {};
};

/// One name for each person or organisation in \a fields, in order, without sites and placeholders.
[[nodiscard]] QStringList namesIn(const QStringList &fields, const NameHints &hints = {});

/// Whether \a name stands for nobody: "Unknown", "Administrator", a program or a site.
[[nodiscard]] bool isPlaceholderAuthor(const QString &name, bool isAutomatic = false);

} // namespace ReadiumMime::Internal
