#pragma once

#include "shelf/editing.h"

#include <QtCore/QCommandLineParser>

namespace Importer {

[[nodiscard]] QList<QCommandLineOption> editOptions();

/// Returns the cause of a wrong usage, or nothing.
[[nodiscard]] QString readEdit(const QCommandLineParser &parser, Edit &edit);

} // namespace Importer
