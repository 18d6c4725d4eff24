#pragma once

#include <QtCore/QStringList>

namespace Importer {

/// Whether a file of a package with this \a name can refer to others.
[[nodiscard]] bool mayRefer(const QString &name);
/// The names in the package that the markup, style sheet or manifest \a name refers to. A byte
/// that is not UTF-8 comes as ReadiumMime::decodePath() gives it.
[[nodiscard]] QStringList referencesIn(const QString &name, const QByteArray &bytes);

} // namespace Importer
