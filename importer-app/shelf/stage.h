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

    /// A path in the stage. All its files are named so, which tells them from a person's.
    [[nodiscard]] static QString pathIn(const QString &folder, qsizetype number);
    /// A new path at which to draft the database.
    [[nodiscard]] static QString draftPath(const Layout &layout);

    /// Deletes the stages whose imports have ended, and drafts. It touches nothing else.
    static void sweep(const Layout &layout);

private:
    QString m_folder;
    QLockFile m_lock;
    QString m_error;
};

} // namespace Importer
