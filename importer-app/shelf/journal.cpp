#include "journal.h"

#include "disk/files.h"

#include <ReadiumMime/File>
#include <ReadiumMime/Text>

#include <QtCore/QStandardPaths>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr auto placeAction = "place"_L1;
constexpr auto coverAction = "place-cover"_L1;
constexpr auto eraseAction = "delete"_L1;
constexpr auto trashAction = "trash"_L1;

QString moveIntoPlace(const QString &from, const QString &to)
{
    if (QFileInfo::exists(to)) {
        // Where a move is a link and an unlink, a kill can leave both names.
        if (!QFileInfo::exists(from) || digestOf(from).sha256 == digestOf(to).sha256)
            return {};
        return cannotWrite(qt_error_string(EEXIST));
    }
    std::error_code error;
    std::filesystem::create_directories(QFileInfo(to).filesystemPath(), error);
    if (error)
        return cannotWrite(QString::fromStdString(error.message()));
    // Not QFile::rename(): on a full disk it falls back on a copy, and misses that this failed.
    QString cause;
    return ReadiumMime::File(from).move(to, &cause).isValid() ? QString() : cause;
}

/// Where the system has no trash, as on some network drives, a folder of the shelf stands in.
QString moveToTrash(const QString &path, const QString &fallbackFolder)
{
    // Qt makes the trash, but not the folder that it lies in.
    QDir().mkpath(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation));
    if (QFile::moveToTrash(path))
        return {};
    const QFileInfo info(path);
    for (int number = 1;; ++number) {
        const QString target = fallbackFolder + u'/'
                + ReadiumMime::safeFileName(info.completeBaseName(), info.suffix(), number);
        if (!QFileInfo::exists(target))
            return moveIntoPlace(path, target);
    }
}

} // namespace

void Journal::place(const Book &book, const QString &stagedPath)
{
    note(placeAction, book.id, book.path, m_layout.stored(stagedPath));
}

void Journal::placeCover(const Book &book, const QString &stagedPath)
{
    note(coverAction, book.id, book.coverPath, m_layout.stored(stagedPath));
}

void Journal::erase(qint64 bookId, const QString &path)
{
    note(eraseAction, bookId, path);
}

void Journal::trash(qint64 bookId, const QString &path)
{
    note(trashAction, bookId, path);
}

void Journal::note(QLatin1StringView action, qint64 bookId, const QString &path,
                   const QString &stagedPath)
{
    if (!path.isEmpty())
        m_database.run(
                u"INSERT INTO pending (action, book_id, path, staged_path) VALUES (?, ?, ?, ?)"_s,
                { action, bookId, path, stagedPath });
}

bool Journal::isEmpty()
{
    return m_database.rows(u"SELECT 1 FROM pending LIMIT 1"_s).isEmpty();
}

QString Journal::apply(const QString &action, qint64 bookId, const QString &path,
                       const QString &staged)
{
    if (action == placeAction) {
        QString error = moveIntoPlace(staged, path);
        if (!error.isEmpty())
            m_database.run(u"DELETE FROM books WHERE id = ?"_s, { bookId });
        return error;
    }
    if (action == coverAction) {
        const bool hasBook =
                !m_database.rows(u"SELECT 1 FROM books WHERE id = ?"_s, { bookId }).isEmpty();
        if (hasBook && !moveIntoPlace(staged, path).isEmpty())
            m_database.run(u"UPDATE books SET cover_path = NULL WHERE id = ?"_s, { bookId });
        return {};
    }
    if (!QFileInfo::exists(path))
        return {};
    if (action == trashAction)
        return moveToTrash(path, m_layout.absolute(Layout::removedFolder));
    QFile file(path);
    return file.remove() ? QString() : cannotWrite(file.errorString());
}

QHash<qint64, QString> Journal::settle()
{
    QHash<qint64, QString> failures;
    QSet<QString> folders;
    const auto rows = m_database.rows(
            u"SELECT action, book_id, path, staged_path FROM pending ORDER BY id"_s);
    for (const QVariantList &row : rows) {
        const QString path = row[2].toString();
        const QString staged = row[3].toString();
        if (!Layout::isInside(path) || (!staged.isEmpty() && !Layout::isInside(staged)))
            continue;
        const QString error = apply(row[0].toString(), row[1].toLongLong(), m_layout.absolute(path),
                                    m_layout.absolute(staged));
        if (!error.isEmpty())
            failures.insert(row[1].toLongLong(), error);
        folders.insert(m_layout.absolute(path.section(u'/', 0, -2)));
    }
    if (rows.isEmpty())
        return failures;

    // The notes go only once the disk has the new names. A folder that is now empty goes too.
    bool isDurable = true;
    for (const QString &folder : std::as_const(folders)) {
        if (QFileInfo(folder).isDir() && !QDir().rmdir(folder))
            isDurable = syncFolder(folder).isEmpty() && isDurable;
    }
    if (syncFolder(m_layout.root()).isEmpty() && isDurable)
        m_database.run(u"DELETE FROM pending"_s);
    else
        m_database.fail(qt_error_string(EIO));
    return failures;
}

} // namespace Importer
