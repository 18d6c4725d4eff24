#pragma once

#include <QtCore/QList>
#include <QtCore/QString>

namespace Importer {

/// An e-reader, a phone or a stick that is plugged in.
struct Device
{
    QString name;
    QString folder; ///< Where it looks for books.
};

/// A drive that is away may keep it waiting.
[[nodiscard]] QList<Device> mountedDevices();

} // namespace Importer
