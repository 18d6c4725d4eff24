#pragma once

#include <QtGui/QDropEvent>

namespace Testing {

/// Qt 6.4 takes only a QPoint for a drag that enters, and Qt 6.12 deprecates that.
using DragPoint = std::conditional_t<
        std::is_constructible_v<QDragEnterEvent, QPointF, Qt::DropActions, const QMimeData *,
                                Qt::MouseButtons, Qt::KeyboardModifiers>,
        QPointF, QPoint>;

} // namespace Testing
