#pragma once

// Message boxes that show their text as it is.

#include <QtCore/QString>

QT_FORWARD_DECLARE_CLASS(QWidget)

namespace Importer {

void showWarning(QWidget *parent, const QString &text);
/// Whether the person chose \a verb over Cancel, which \a refusal may give another name.
[[nodiscard]] bool confirm(QWidget *parent, const QString &question, const QString &detail,
                           const QString &verb, const QString &refusal = {});
[[nodiscard]] bool confirmUndoOfImport(QWidget *parent, int books, int files);

} // namespace Importer
