#include "database.h"

#include "metadata/textkeys.h"

#include <QtSql/QSqlDatabase>
#include <QtSql/QSqlError>
#include <QtSql/QSqlRecord>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr int applicationId = 0x52534846; // "RSHF"

// docs/bookshelf.md explains each column. A change needs a new version and a migration.
constexpr QLatin1StringView schema = R"(
CREATE TABLE imports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    started TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ', 'now')));
CREATE TABLE books (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    import_id INTEGER NOT NULL,
    media_type TEXT NOT NULL,
    title TEXT NOT NULL,
    authors TEXT,
    language TEXT,
    identifier TEXT,
    series TEXT,
    series_index REAL,
    path TEXT,
    url TEXT,
    in_place INTEGER NOT NULL,
    cover_path TEXT,
    sha256 TEXT NOT NULL UNIQUE,
    size INTEGER NOT NULL,
    protection TEXT,
    source TEXT NOT NULL,
    source_sha256 TEXT NOT NULL,
    source_size INTEGER NOT NULL,
    version_of INTEGER,
    path_key TEXT,
    work_key TEXT);
CREATE INDEX books_by_import ON books (import_id);
CREATE INDEX books_by_identifier ON books (identifier);
CREATE INDEX books_by_url ON books (url);
CREATE INDEX books_by_source ON books (source_sha256);
CREATE INDEX books_by_path ON books (path_key);
CREATE INDEX books_by_work ON books (work_key);
CREATE TABLE pending (
    id INTEGER PRIMARY KEY,
    action TEXT NOT NULL,
    book_id INTEGER NOT NULL,
    path TEXT NOT NULL,
    staged_path TEXT))"_L1;

constexpr QLatin1StringView bookColumns =
        "import_id, media_type, title, authors, language, identifier, series, series_index, path, "
        "url, in_place, cover_path, sha256, size, protection, source, source_sha256, source_size, "
        "version_of"_L1;

QVariant orNull(const QString &text)
{
    return text.isEmpty() ? QVariant() : text;
}

QString workKeyOf(const Book &book)
{
    return book.authors.isEmpty() ? QString()
                                  : folded(book.title + u'\n' + book.authors.join(u'\n'));
}

} // namespace

Database::~Database()
{
    m_statements.clear();
    if (!m_connection.isEmpty())
        QSqlDatabase::removeDatabase(m_connection);
}

bool Database::open(const QString &path)
{
    static std::atomic<int> connections = 0;
    m_connection = u"shelf%1"_s.arg(++connections);
    QSqlDatabase database = QSqlDatabase::addDatabase(u"QSQLITE"_s, m_connection);
    database.setDatabaseName(path);
    database.setConnectOptions(u"QSQLITE_BUSY_TIMEOUT=120000"_s);
    if (!database.open()) {
        m_error = database.lastError().text();
        return false;
    }
    // A commit must be on disk before the files that it announces are moved.
    run(u"PRAGMA synchronous = EXTRA"_s);
    run(u"PRAGMA trusted_schema = OFF"_s);

    const auto isBlank = [this] {
        return rows(u"SELECT 1 FROM sqlite_master LIMIT 1"_s).isEmpty()
                && rows(u"PRAGMA user_version"_s).value(0).value(0).toInt() == 0
                && m_error.isEmpty();
    };
    if (isBlank() && begin()) {
        if (isBlank()) { // Another process may have come first.
            for (const QString &statement : QString(schema).split(u';'))
                run(statement);
            run(u"PRAGMA application_id = %1"_s.arg(applicationId));
            run(u"PRAGMA user_version = %1"_s.arg(formatVersion));
        }
        commit();
    }
    m_isOpen = checkFormat();
    return m_isOpen;
}

bool Database::checkFormat()
{
    const int id = rows(u"PRAGMA application_id"_s).value(0).value(0).toInt();
    const int version = rows(u"PRAGMA user_version"_s).value(0).value(0).toInt();
    if (m_error.isEmpty() && version > formatVersion)
        m_error = tr("A newer version of this program made it. Update the program to open it.");
    else if (m_error.isEmpty() && id != applicationId)
        m_error = tr("Its database belongs to another program.");
    return m_error.isEmpty();
}

bool Database::begin()
{
    m_error.clear();
    run(u"BEGIN IMMEDIATE"_s);
    return m_error.isEmpty();
}

bool Database::commit()
{
    run(u"COMMIT"_s);
    if (!m_error.isEmpty())
        QSqlQuery(QSqlDatabase::database(m_connection)).exec(u"ROLLBACK"_s);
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
            m_error = query.lastError().databaseText();
            return nullptr;
        }
        found = m_statements.emplace(sql, std::move(query)).first;
    }
    QSqlQuery &query = found->second;
    for (int index = 0; index < values.size(); ++index)
        query.bindValue(index, values[index]);
    if (query.exec())
        return &query;
    m_error = query.lastError().text();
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
        m_error = query->lastError().databaseText();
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

QList<Book> Database::books(const QString &condition, const QVariantList &values)
{
    QList<Book> result;
    QHash<QString, ReadiumMime::MediaType> types;
    QSqlQuery *query = execute(
            u"SELECT id, %1 FROM books WHERE %2 ORDER BY id"_s.arg(bookColumns, condition), values);
    while (next(query)) {
        int column = 0;
        const auto value = [&] { return query->value(column++); };
        Book &book = result.emplace_back();
        book.id = value().toLongLong();
        book.importId = value().toLongLong();
        const QString type = value().toString();
        if (!types.contains(type))
            types.insert(type, ReadiumMime::MediaType(type).canonicalized());
        book.mediaType = types.value(type);
        book.title = value().toString();
        book.authors = value().toString().split(u'\n', Qt::SkipEmptyParts);
        book.language = value().toString();
        book.identifier = value().toString();
        book.series = value().toString();
        if (const QVariant index = value(); !index.isNull())
            book.seriesIndex = index.toDouble();
        book.path = value().toString();
        book.url = value().toString();
        book.isInPlace = value().toBool();
        book.coverPath = value().toString();
        book.sha256 = value().toString();
        book.size = value().toLongLong();
        book.protection = value().toString();
        book.source = value().toString();
        book.sourceSha256 = value().toString();
        book.sourceSize = value().toLongLong();
        book.versionOf = value().toLongLong();
    }
    return result;
}

qint64 Database::insert(const Book &book)
{
    const QVariantList values = { book.importId,
                                  book.mediaType.toString(),
                                  book.title.isNull() ? u""_s : book.title,
                                  orNull(book.authors.join(u'\n')),
                                  orNull(book.language),
                                  orNull(book.identifier),
                                  orNull(book.series),
                                  book.seriesIndex ? *book.seriesIndex : QVariant(),
                                  orNull(book.path),
                                  orNull(book.url),
                                  book.isInPlace,
                                  orNull(book.coverPath),
                                  book.sha256,
                                  book.size,
                                  orNull(book.protection),
                                  book.source,
                                  book.sourceSha256,
                                  book.sourceSize,
                                  book.versionOf != 0 ? book.versionOf : QVariant(),
                                  orNull(book.path.toCaseFolded()),
                                  orNull(workKeyOf(book)) };
    return run(u"INSERT INTO books (%1, path_key, work_key) VALUES (?%2)"_s.arg(
                       bookColumns, u", ?"_s.repeated(values.size() - 1)),
               values);
}

qint64 Database::otherVersionOf(const Book &book)
{
    // What is shorter than an ISBN is a template's "0" or "unknown", which unrelated books share.
    const QString identifier = book.identifier.size() < 10 ? QString() : book.identifier;
    const auto first = [this](const QString &column, const QString &value) {
        return rows(u"SELECT min(id) FROM books WHERE %1 = ?"_s.arg(column), { orNull(value) })
                .value(0)
                .value(0)
                .toLongLong();
    };
    const qint64 id = first(u"identifier"_s, identifier);
    return id != 0 ? id : first(u"work_key"_s, workKeyOf(book));
}

} // namespace Importer
