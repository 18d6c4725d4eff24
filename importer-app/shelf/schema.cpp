#include "schema.h"

#include "versions.h"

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

// Both `books` and `replaced` get these.
constexpr QLatin1StringView columnsOfVersion3 =
        "tags TEXT,rating REAL,identifiers TEXT,title_sort TEXT,author_sort TEXT,"
        "series_run INTEGER,added TEXT,correction TEXT,found TEXT,found_known INTEGER,"
        "reproducible INTEGER,damage TEXT,chosen_cover TEXT,sidecar_cover TEXT,coverless INTEGER,"
        "source_name TEXT,original_sha256 TEXT,companions TEXT,moved_originals TEXT,"
        "separate INTEGER,join_key TEXT"_L1;

// The triggers see to it that no change to a row is missing from the corrections file.
constexpr QLatin1StringView toVersion3 = R"(
ALTER TABLE pending ADD COLUMN former_path TEXT;
CREATE INDEX books_by_size ON books (size);
CREATE INDEX books_by_source_size ON books (source_size);
CREATE INDEX books_by_source_path ON books (source);
CREATE INDEX books_by_original ON books (original_sha256) WHERE original_sha256 IS NOT NULL;
CREATE INDEX books_by_chosen ON books (chosen_cover) WHERE chosen_cover IS NOT NULL;
CREATE INDEX books_by_sidecar ON books (sidecar_cover) WHERE sidecar_cover IS NOT NULL;
CREATE INDEX books_in_place ON books (size) WHERE in_place;
CREATE INDEX replaced_by_cover ON replaced (cover_path);
CREATE INDEX replaced_by_chosen ON replaced (chosen_cover);
CREATE INDEX replaced_by_sidecar ON replaced (sidecar_cover);
CREATE TABLE downloads (
    address TEXT PRIMARY KEY,
    validator TEXT,
    sha256 TEXT NOT NULL) WITHOUT ROWID;
CREATE TRIGGER record_insert AFTER INSERT ON books WHEN new.reproducible IS NOT 1 BEGIN
    INSERT INTO pending (action, book_id, path) VALUES ('record', new.id, new.sha256); END;
CREATE TRIGGER record_update AFTER UPDATE OF path, cover_path ON books
    WHEN new.reproducible IS NOT 1 OR old.reproducible IS NOT 1 BEGIN
    INSERT INTO pending (action, book_id, path)
        SELECT 'record', new.id, new.sha256 UNION SELECT 'record', old.id, old.sha256; END;
CREATE TRIGGER record_delete AFTER DELETE ON books WHEN old.reproducible IS NOT 1 BEGIN
    INSERT INTO pending (action, book_id, path) VALUES ('record', old.id, old.sha256); END;
INSERT INTO pending (action, book_id, path) SELECT 'record', id, sha256 FROM books;
DELETE FROM work_keys)"_L1;

} // namespace

void migrate(Database &database, int version)
{
    const auto runAll = [&database](const QString &script) {
        for (const QString &statement : script.split(";\n"_L1))
            database.run(statement);
    };
    if (version < 1)
        runAll(toVersion1);
    if (version < 2)
        runAll(toVersion2);
    if (version < 3) {
        for (const QString &column : QString(columnsOfVersion3).split(u',')) {
            database.run("ALTER TABLE books ADD COLUMN "_L1 + column);
            database.run("ALTER TABLE replaced ADD COLUMN "_L1 + column);
        }
        runAll(toVersion3);
        database.forEachBook([&database](const Book &book) { indexWorkKeys(database, book); });
    }
    database.run(u"PRAGMA application_id = %1"_s.arg(shelfApplicationId));
    database.run(u"PRAGMA user_version = %1"_s.arg(shelfFormatVersion));
}

} // namespace Importer
