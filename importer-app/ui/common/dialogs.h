#pragma once

// Message boxes that show their text as it is.

#include <QtCore/QString>

QT_FORWARD_DECLARE_CLASS(QWidget)

namespace Importer {

void showWarning(QWidget *parent, const QString &text);
/// Whether the person chose \a verb over Cancel.
[[nodiscard]] bool confirm(QWidget *parent, const QString &question, const QString &detail,
                           const QString &verb);

} // namespace Importer
