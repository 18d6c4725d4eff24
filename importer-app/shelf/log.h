#pragma once

#include <QtCore/QLoggingCategory>

namespace Importer {

/// `readium.importer.shelf`: migrations, the journal's notes, and errors of the database.
Q_DECLARE_LOGGING_CATEGORY(shelfLog)

} // namespace Importer
