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

    [[nodiscard]] static Settings load();
    void save() const;
};

} // namespace Importer
