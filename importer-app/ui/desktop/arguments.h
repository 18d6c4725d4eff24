#pragma once

// The command line. Qt's own reading of it loses the bytes that are not UTF-8.

#include <QtCore/QStringList>

namespace Importer {

/// The program's arguments, from what QApplication has left of \a argv.
[[nodiscard]] QStringList argumentsOf(int argc, char **argv);
/// \a argument in a form that means the same in any working folder: a link, or an absolute path.
[[nodiscard]] QString absoluteInput(const QString &argument);

} // namespace Importer
