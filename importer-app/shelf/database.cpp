#include "database.h"

#include "log.h"
#include "schema.h"

#include <QtSql/QSqlDatabase>
#include <QtSql/QSqlError>
#include <QtSql/QSqlRecord>

using namespace Qt::StringLiterals;

namespace Importer {

Q_LOGGING_CATEGORY(shelfLog, "readium.importer.shelf", QtWarningMsg)

Database::~Database()
{
    close();
}

bool Database::beginDraft(const QString &path)
{
    if (connect(path, Access::Write)) {
        rows(u"PRAGMA journal_mode = OFF"_s);
        run(u"BEGIN"_s);
        m_version = shelfFormatVersion;
        migrate(*this, 0);
    }
    return m_error.isEmpty();
}

bool Database::connect(const QString &path, Access access)
{
    static std::atomic<int> connections = 0;
    close();
    m_path = path;
    m_connection = u"shelf%1"_s.arg(++connections);
    QSqlDatabase database = QSqlDatabase::addDatabase(u"QSQLITE"_s, m_connection);
    database.setDatabaseName(path);
    database.setConnectOptions(u"QSQLITE_BUSY_TIMEOUT=120000"_s
                               + (access == Access::Read ? ";QSQLITE_OPEN_READONLY"_L1 : ""_L1));
    if (!database.open()) {
        m_error = database.lastError().text();
        return false;
    }
    // EXTRA would also sync the folder after a commit, and call the commit failed where folders
    // cannot be synced. The journal syncs it instead, before it moves a file.
    run(u"PRAGMA synchronous = FULL"_s);
    run(u"PRAGMA trusted_schema = OFF"_s);
    return m_error.isEmpty();
}

bool Database::open(const QString &path, Access access)
{
    m_isOpen = connect(path, access) && checkFormat();
    return m_isOpen;
}

bool Database::openToSalvage(const QString &path)
{
    connect(path, Access::Read);
    clearError();
    // SQLite then reads a file that is shorter than its header says.
    run(u"PRAGMA writable_schema = ON"_s);
    return checkFormat();
}

void Database::close()
{
    m_statements.clear();
    if (!m_connection.isEmpty())
        QSqlDatabase::removeDatabase(std::exchange(m_connection, {}));
    m_error.clear();
    m_isOpen = m_isDamaged = false;
}

bool Database::checkFormat()
{
    const int id = value(u"PRAGMA application_id"_s).toInt();
    m_version = value(u"PRAGMA user_version"_s).toInt();
    if (!m_error.isEmpty())
        return false;
    if (m_version > shelfFormatVersion) {
        m_error = tr("A newer version of this program made it. Update the program to open it.");
    } else if (id != shelfApplicationId) {
        m_isDamaged = rows(u"SELECT 1 FROM sqlite_master LIMIT 1"_s).isEmpty();
        m_error = m_isDamaged ? tr("Its database is empty.")
                              : tr("Its database belongs to another program.");
    }
    return m_error.isEmpty();
}

bool Database::isCurrent() const
{
    return m_version == shelfFormatVersion;
}

bool Database::upgrade()
{
    if (isCurrent())
        return true;
    // Another process may have come first, so the version is read again.
    if (begin() && checkFormat() && !isCurrent()) {
        qCDebug(shelfLog) << "Migrating" << m_path << "from format" << m_version;
        migrate(*this, m_version);
    }
    if (!commit())
        return false;
    m_version = shelfFormatVersion;
    return true;
}

bool Database::begin()
{
    m_error.clear();
    run(u"BEGIN IMMEDIATE"_s);
    return m_error.isEmpty();
}

void Database::fail(const QSqlError &error)
{
    constexpr int corrupt = 11;
    constexpr int notADatabase = 26;
    const int code = error.nativeErrorCode().toInt() & 0xff;
    m_error = error.databaseText().isEmpty() ? error.text() : error.databaseText();
    qCDebug(shelfLog) << "SQLite reports" << code << m_error;
    m_isDamaged = m_isDamaged || code == corrupt || code == notADatabase
            || m_error.startsWith("no such "_L1);
}

bool Database::commit()
{
    run(u"COMMIT"_s);
    if (!m_error.isEmpty() && !m_connection.isEmpty())
        QSqlQuery(QSqlDatabase::database(m_connection, false)).exec(u"ROLLBACK"_s);
    return m_error.isEmpty();
}

QSqlQuery *Database::execute(const QString &sql, const QVariantList &values)
{
    if (!m_error.isEmpty() || m_connection.isEmpty())
        return nullptr;
    auto found = m_statements.find(sql);
    if (found == m_statements.end()) {
        QSqlQuery query(QSqlDatabase::database(m_connection));
        query.setForwardOnly(true);
        if (!query.prepare(sql)) {
            fail(query.lastError());
            return nullptr;
        }
        found = m_statements.emplace(sql, std::move(query)).first;
    }
    QSqlQuery &query = found->second;
    for (int index = 0; index < values.size(); ++index)
        query.bindValue(index, values[index]);
    if (query.exec())
        return &query;
    fail(query.lastError());
    return nullptr;
}

qint64 Database::run(const QString &sql, const QVariantList &values)
{
    QSqlQuery *query = execute(sql, values);
    if (!query)
        return 0;
    const qint64 id = query->lastInsertId().toLongLong();
    query->finish();
    return id;
}

bool Database::next(QSqlQuery *query)
{
    if (!query)
        return false;
    if (query->next())
        return true;
    if (query->lastError().isValid())
        fail(query->lastError());
    query->finish();
    return false;
}

QList<QVariantList> Database::rows(const QString &sql, const QVariantList &values)
{
    QList<QVariantList> result;
    QSqlQuery *query = execute(sql, values);
    const int columns = query ? query->record().count() : 0;
    while (next(query)) {
        QVariantList &row = result.emplace_back();
        for (int column = 0; column < columns; ++column)
            row.append(query->value(column));
    }
    return result;
}

QVariant Database::value(const QString &sql, const QVariantList &values)
{
    return rows(sql, values).value(0).value(0);
}

QString Database::integrityError()
{
    const QString answer = value(u"PRAGMA integrity_check(1)"_s).toString();
    m_isDamaged = m_isDamaged || (m_error.isEmpty() && answer != "ok"_L1);
    return answer == "ok"_L1 || !m_error.isEmpty() ? m_error : answer.simplified();
}

} // namespace Importer
