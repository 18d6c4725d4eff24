#include "shelf.h"

#include "content/errnotext_p.h"
#include "disk/files.h"
#include "rebuild.h"

using namespace Qt::StringLiterals;

namespace Importer {

bool Shelf::refuse(const QString &cause)
{
    //: %1 is a folder, and %2 the cause.
    m_error = tr("The shelf at %1 cannot be opened: %2")
                      .arg(QDir::toNativeSeparators(m_layout.root()), cause);
    return false;
}

bool Shelf::create()
{
    if (const QFileInfo root(m_layout.root()); !root.exists()) {
        std::error_code error;
        std::filesystem::create_directories(root.filesystemFilePath(), error);
        if (error)
            return refuse(QString::fromStdString(error.message()));
        syncFolder(root.path());
    }
    // It is drafted elsewhere, so a blank file at its path is never ours.
    const QString path = m_layout.absolute(Layout::databaseName);
    const QString draft = Stage::draftPath(m_layout);
    QString error = draftDatabase(draft, salvageBooks(m_layout).books);
    if (error.isEmpty() && !QFileInfo::exists(path))
        error = moveIntoPlace(draft, path);
    eraseScratch(draft);
    // Another process may have come first.
    if (QFileInfo::exists(path))
        error = syncFolder(m_layout.root());
    return error.isEmpty() || refuse(error);
}

/// SQLite must write to roll back a transaction that a kill cut short, so it does that on a copy.
bool Shelf::openUntouched(const QString &path)
{
    const QString journal = "-journal"_L1;
    if (m_database.open(path, Database::Access::Read) || !QFileInfo::exists(path + journal))
        return m_database.isOpen();
    const QString replica = m_replica.emplace().filePath(Layout::databaseName);
    return m_replica->isValid() && QFile::copy(path + journal, replica + journal)
            && QFile::copy(path, replica) && m_database.open(replica);
}

bool Shelf::open(Mode mode)
{
    m_error.clear();
    m_isUntouched = mode == Mode::Untouched;
    const QFileInfo root(m_layout.root());
    if (root.exists() && !(root.isDir() && root.isReadable()))
        return refuse(errnoText(root.isDir() ? EACCES : ENOTDIR));

    const QString path = m_layout.absolute(Layout::databaseName);
    const bool isAbsent = !QFileInfo::exists(path);
    // In this order, since another process may be making the shelf.
    m_hasLostDatabase = isAbsent && m_layout.looksUsed() && !QFileInfo::exists(path);
    if (isAbsent && mode != Mode::Create)
        return !m_hasLostDatabase || refuse(tr("It has books, but its database is missing."));
    if (isAbsent && !create())
        return false;

    if (!(m_isUntouched ? openUntouched(path) : m_database.open(path)))
        return refuse(m_database.error());
    if (!m_journal.isEmpty() || QFileInfo::exists(m_layout.absolute(Layout::incomingFolder)))
        tidy();
    return true;
}

QString Shelf::error() const
{
    QString error = m_error;
    if (error.isEmpty() && !m_database.error().isEmpty())
        error = tr("The shelf’s database reported an error: %1").arg(m_database.error());
    if (error.isEmpty() || !needsRepair())
        return error;
    return (error.endsWith(u'.') ? error : error + u'.') + u' '
            + tr("Check and Repair in the window, or “readium-shelf repair”, rebuilds it from the files.");
}

QList<Book> Shelf::books()
{
    return m_database.books(u"1"_s);
}

QList<Book> Shelf::booksWithIds(const QList<qint64> &ids)
{
    QList<Book> found;
    for (const qint64 id : ids)
        found += m_database.books(u"id = ?"_s, { id });
    return found;
}

QList<Book> Shelf::booksOfImport(qint64 importId)
{
    return importId != 0 ? m_database.books(u"import_id = ?"_s, { importId })
                         : m_database.books(u"import_id = (SELECT max(import_id) FROM books)"_s);
}

QList<PastImport> Shelf::imports()
{
    QList<PastImport> found;
    for (const QVariantList &row :
         m_database.rows(u"SELECT import_id, (SELECT started FROM imports WHERE imports.id = "
                         "import_id), count(*) FROM books GROUP BY 1 ORDER BY 1 DESC"_s))
        found.append({ row[0].toLongLong(), QDateTime::fromString(row[1].toString(), Qt::ISODate),
                       row[2].toInt() });
    return found;
}

bool Shelf::begin()
{
    m_error.clear();
    m_lastNumbers.clear();
    if (m_database.upgrade() && m_database.begin())
        m_journal.applyPending();
    return m_database.error().isEmpty();
}

Journal::Outcomes Shelf::tidy(const Journal::OwnNotes &own)
{
    Journal::Outcomes outcomes;
    if (!exists() || m_isUntouched)
        return outcomes;
    if (m_database.upgrade() && m_database.begin())
        outcomes = m_journal.applyPending(own);
    if (m_database.error().isEmpty())
        Stage::sweep(m_layout);
    // The notes are still there after a failure, and the next writer tries again.
    m_database.commit();
    m_database.clearError();
    return outcomes;
}

void Shelf::whileLocked(const std::function<void()> &read)
{
    // Reading is no reason to migrate.
    if (exists() && !m_isUntouched && (m_database.isCurrent() ? begin() : m_database.begin())) {
        read();
        m_database.commit();
        return;
    }
    m_database.commit();
    m_database.clearError();
    read();
}

QString Shelf::transact(const std::function<void()> &write)
{
    if (!exists() || m_isUntouched)
        return cannotWrite(errnoText(exists() ? EROFS : ENOENT));
    if (begin())
        write();
    if (m_database.commit())
        return {};
    QString cause = error();
    m_database.clearError();
    return cause;
}

std::unique_ptr<Stage> Shelf::makeStage()
{
    std::unique_ptr<Stage> stage;
    const QString cause = transact([&] { stage = std::make_unique<Stage>(m_layout); });
    m_error = cause.isEmpty() ? stage->error() : cause;
    return m_error.isEmpty() ? std::move(stage) : nullptr;
}

/// Names that differ only in case are one name on Windows and FAT, where the shelf may be moved.
QString Shelf::freePath(const std::function<QString(int)> &pathFor, const QString &ownPath)
{
    for (int &number = m_lastNumbers[pathFor(1).toCaseFolded()];;) {
        QString path = pathFor(++number);
        const QFileInfo info(m_layout.absolute(path));
        const bool isTaken = info.exists() || info.isSymLink();
        if (path.compare(ownPath, Qt::CaseInsensitive) == 0)
            return isTaken ? ownPath : path;
        if (!isTaken
            && m_database
                       .rows(u"SELECT 1 FROM books WHERE path_key = ? OR cover_path = ? OR chosen_cover = ? OR sidecar_cover = ?"_s,
                             { path.toCaseFolded(), path, path, path })
                       .isEmpty())
            return path;
    }
}

} // namespace Importer
