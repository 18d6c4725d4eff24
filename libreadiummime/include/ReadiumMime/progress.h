#pragma once

#include <QtCore/QtGlobal>

#include <functional>

namespace ReadiumMime {

/// Is told, on the thread that does the work, that \a done of \a total bytes have been read.
/// It returns whether to go on. It is called often, so it must be quick.
using Progress = std::function<bool(qint64 done, qint64 total)>;

} // namespace ReadiumMime
