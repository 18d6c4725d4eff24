#pragma once

// The forms under which a library files a book, where no source states them.

#include <QtCore/QString>

namespace Importer {

/// "Varnow, Ilse" for "Ilse Varnow". The name of a body stays as it is.
[[nodiscard]] QString familyNameFirst(const QString &name);
/// \a title without a leading article of its \a language, or of English if that is unknown.
[[nodiscard]] QString withoutArticle(const QString &title, const QString &language);

} // namespace Importer
