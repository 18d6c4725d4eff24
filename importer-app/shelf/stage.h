#pragma once

#include "layout.h"

#include <QtCore/QLockFile>

namespace Importer {

/// A hidden folder of the shelf, in which one import prepares its books. It is locked for as long
/// as the import lives, so that any process can tell leftovers from work under way.
///
/// Make one, and call sweep(), only while holding the database's write lock.
class Stage
{
public:
    explicit Stage(const Layout &layout);

    [[nodiscard]] QString error() const { return m_error; }
    [[nodiscard]] QString folder() const { return m_folder; }

    /// Deletes the stages whose imports have ended.
    static void sweep(const Layout &layout);

private:
    QString m_folder;
    QLockFile m_lock;
    QString m_error;
};

} // namespace Importer
