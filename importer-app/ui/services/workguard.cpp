#include "workguard.h"

#include "shelf/versions.h"

#include <QtCore/QSet>
#include <QtCore/QUuid>

namespace Importer {

WorkGuard::WorkGuard(Shelf &shelf, const QList<Edit> &edits) : m_shelf(shelf)
{
    for (const Edit &edit : edits) {
        if (edit.versionOf != 0 || edit.separates || m_firstOf.contains(edit.id))
            continue;
        const QList<Book> versions = versionsOf(shelf.database(), edit.id);
        for (const Book &book : versions)
            m_firstOf.insert(book.id, versions.first().id);
    }
}

QList<QList<qint64>> WorkGuard::keepApart()
{
    const QString act = QUuid::createUuid().toString(QUuid::Id128);
    QList<QList<qint64>> merged;
    QList<Edit> edits;
    QSet<qint64> seen;
    for (const auto &[id, first] : m_firstOf.asKeyValueRange()) {
        if (seen.contains(id))
            continue;
        QList<qint64> ids;
        bool hasStranger = false;
        for (const Book &book : versionsOf(m_shelf.database(), id)) {
            seen.insert(ids.emplace_back(book.id));
            hasStranger = hasStranger || m_firstOf.value(book.id) != first;
        }
        if (!hasStranger)
            continue;
        merged.append(ids);
        for (const qint64 member : std::as_const(ids)) {
            if (const qint64 work = m_firstOf.value(member); work != 0)
                edits.append({ .id = member,
                               .separates = true,
                               .partKey = act + QString::number(work) });
        }
    }
    editBooks(m_shelf, edits);
    return merged;
}

} // namespace Importer
