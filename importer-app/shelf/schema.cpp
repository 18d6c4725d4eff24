#include "schema.h"

#include "works.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

// A released step never changes.
constexpr QLatin1StringView toVersion1 = R"(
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

constexpr QLatin1StringView toVersion2 = R"(
ALTER TABLE books ADD COLUMN isbn TEXT;
ALTER TABLE books ADD COLUMN summary TEXT;
ALTER TABLE books ADD COLUMN publisher TEXT;
ALTER TABLE books ADD COLUMN published TEXT;
ALTER TABLE books ADD COLUMN narrators TEXT;
ALTER TABLE books ADD COLUMN page_count INTEGER;
ALTER TABLE books ADD COLUMN duration REAL;
ALTER TABLE books ADD COLUMN title_source TEXT;
ALTER TABLE books ADD COLUMN source_parts TEXT;
ALTER TABLE books ADD COLUMN adopted INTEGER;
DROP INDEX books_by_identifier;
DROP INDEX books_by_work;
CREATE INDEX books_by_version ON books (version_of);
CREATE INDEX books_by_cover ON books (cover_path);
CREATE TABLE replaced AS SELECT *, id AS replaced_by FROM books WHERE 0;
CREATE INDEX replaced_by_book ON replaced (replaced_by);
CREATE TABLE work_keys (
    key TEXT NOT NULL,
    book_id INTEGER NOT NULL,
    PRIMARY KEY (key, book_id)) WITHOUT ROWID;
CREATE INDEX work_keys_by_book ON work_keys (book_id))"_L1;

} // namespace

void migrate(Database &database, int version)
{
    const auto runAll = [&database](const QString &script) {
        for (const QString &statement : script.split(u';'))
            database.run(statement);
    };
    if (version < 1)
        runAll(toVersion1);
    if (version < 2) {
        runAll(toVersion2);
        for (const Book &book : database.books(u"1"_s))
            Works(database).index(book);
    }
    database.run(u"PRAGMA application_id = %1"_s.arg(shelfApplicationId));
    database.run(u"PRAGMA user_version = %1"_s.arg(shelfFormatVersion));
}

} // namespace Importer
