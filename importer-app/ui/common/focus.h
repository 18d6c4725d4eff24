#pragma once

#include <QtCore/QtGlobal>

QT_FORWARD_DECLARE_CLASS(QWidget)

namespace Importer {

/// Has \a page pass the focus on to \a target whenever it is given it. With a focus proxy, Tab
/// would jump to the target as well, past all the controls before it.
void passFocus(QWidget *page, QWidget *target);

} // namespace Importer
