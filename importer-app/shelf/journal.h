#pragma once

#include "database.h"
#include "layout.h"

namespace Importer {

/// Keeps files and database in step.
///
/// A transaction changes rows and notes what must then happen to files. Whoever next holds the
/// write lock does that, and may do it twice without harm. So a kill at any point is rolled
/// forward.
class Journal
{
public:
    Journal(Database &database, const Layout &layout) : m_database(database), m_layout(layout) { }

    void place(const Book &book, const QString &stagedPath);
    void placeCover(const Book &book, const QString &stagedPath);
    void erase(qint64 bookId, const QString &path);
    void trash(qint64 bookId, const QString &path);

    [[nodiscard]] bool isEmpty();
    /// Does what was noted. The caller holds the write lock. A book whose file cannot be placed
    /// leaves the database, and a file that cannot be removed stays.
    /// \return The causes of those failures, by book.
    QHash<qint64, QString> settle();

private:
    void note(QLatin1StringView action, qint64 bookId, const QString &path,
              const QString &stagedPath = {});
    QString apply(const QString &action, qint64 bookId, const QString &path, const QString &staged);

    Database &m_database;
    const Layout &m_layout;
};

} // namespace Importer
