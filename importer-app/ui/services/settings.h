#pragma once

#include "ui/common/theme.h"

namespace Importer {

/// What the importer remembers. It is read before the window is made, and written off its thread.
struct Settings
{
    QString shelf;
    QString watchedFolder = {};
    QString lastFolder = {};
    bool inPlace = false;
    bool showsList = false;
    Theme theme = Theme::System;
    QByteArray geometry = {};
    QByteArray splitter = {};
    QStringList recentCatalogues = {};
    QByteArray shelfView = {};
    bool wasShelfUsed = false; ///< If so, a folder without a shelf is not taken for a new one.
    bool showsShelf = false;
    QString watchRecord = {}; ///< The file for FolderWatcher.

    [[nodiscard]] static Settings load();
    void save() const;
};

} // namespace Importer
