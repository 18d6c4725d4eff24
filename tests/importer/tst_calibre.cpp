// Moving in from calibre. The tables are those of a library that calibre 6.13 made, less the
// columns that are not read.

#include "common.h"

#include <QtSql/QSqlDatabase>
#include <QtSql/QSqlQuery>

class CalibreTest : public QObject
{
    Q_OBJECT

    static void execute(const QString &script)
    {
        for (const QString &statement : script.split(';'))
            QVERIFY2(QSqlQuery().exec(statement), qPrintable(statement));
    }

    /// Leaves the library's database open, as the default connection.
    static void makeLibrary(const Desk &desk)
    {
        desk.unpack(
                "lib",
                { { "Ilse Varnow/The Weir (1)/a.epub", epub() },
                  { "Ilse Varnow/The Weir (1)/a.pdf", pdf({ "Other" }) },
                  { "Ilse Varnow/The Weir (1)/cover.png", png(600, 900) },
                  { "Ilse Varnow/The Weir (1)/metadata.opf", opf("<dc:title>Stale</dc:title>") },
                  { "Ilse Varnow/The Weir (2)/b.mobi", mobi() },
                  { "Unknown/Retitled (3)/c.fb2", fb2() } });
        QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE");
        database.setDatabaseName(desk.path("lib/metadata.db"));
        QVERIFY(database.open());
        execute("BEGIN; "
                "CREATE TABLE books (id INTEGER PRIMARY KEY, title, sort, timestamp, pubdate, series_index, author_sort, path, uuid); "
                "INSERT INTO books VALUES "
                "(1, 'The Weir', 'Weir, The', '2018-01-02 03:04:05.123456+00:00', '2019-03-04 12:00:00+00:00', 2.5, 'Varnow, Ilse', 'Ilse Varnow/The Weir (1)', 'u1'), "
                "(2, 'The Weir', 'Weir, The', '2018-01-02 03:04:05+00:00', '0101-01-01 00:00:00+00:00', 1.0, 'Varnow, Ilse', 'Ilse Varnow/The Weir (2)', 'u2'), "
                "(3, 'Retitled', 'Retitled', '2018-01-02 03:04:05+00:00', '0101-01-01 00:00:00+00:00', 1.0, 'Unknown', 'Unknown/Retitled (3)', 'u3'), "
                "(4, 'Wished For', '', '', '', 1.0, '', 'Unknown/Wished For (4)', 'u4'); "
                "CREATE TABLE data (book); INSERT INTO data VALUES (1), (2), (3); "
                "CREATE TABLE comments (book, text); "
                "INSERT INTO comments VALUES (1, '<p>See <a href=''https://example.org/a''>this</a>.</p>'); "
                "CREATE TABLE identifiers (book, type, val); "
                "INSERT INTO identifiers VALUES (1, 'doi', '10.5555/1'), (1, 'isbn', '9781999999902'); "
                "CREATE TABLE custom_columns (name, mark_for_delete); INSERT INTO custom_columns VALUES ('Read', 0); "
                "CREATE TABLE authors (id, name); INSERT INTO authors VALUES (1, 'Ilse Varnow'), (2, 'Unknown'); "
                "CREATE TABLE books_authors_link (id, book, author); "
                "INSERT INTO books_authors_link VALUES (1, 1, 1), (2, 2, 1), (3, 3, 2); "
                "CREATE TABLE tags (id, name); INSERT INTO tags VALUES (1, 'Sea'), (2, 'To read'); "
                "CREATE TABLE books_tags_link (id, book, tag); INSERT INTO books_tags_link VALUES (1, 1, 1), (2, 1, 2); "
                "CREATE TABLE series (id, name); INSERT INTO series VALUES (1, 'Estuary'); "
                "CREATE TABLE books_series_link (id, book, series); INSERT INTO books_series_link VALUES (1, 1, 1); "
                "CREATE TABLE ratings (id, rating); INSERT INTO ratings VALUES (1, 7); "
                "CREATE TABLE books_ratings_link (id, book, rating); INSERT INTO books_ratings_link VALUES (1, 1, 1); "
                "CREATE TABLE publishers (id, name); CREATE TABLE books_publishers_link (id, book, publisher); "
                "CREATE TABLE languages (id, lang_code); INSERT INTO languages VALUES (1, 'deu'); "
                "CREATE TABLE books_languages_link (id, book, lang_code, item_order); "
                "INSERT INTO books_languages_link VALUES (1, 1, 1, 0); "
                "COMMIT ");
    }

    static QString lineOnDatabase(const Run &run)
    {
        for (const QJsonObject &line : run.json()) {
            if ((line["path"].toString() + line["entry"].toString()).endsWith("metadata.db"))
                return line["reason"].toString();
        }
        return {};
    }

private Q_SLOTS:
    void cleanup() { QSqlDatabase::removeDatabase(QSqlDatabase::defaultConnection); }

    void believesTheDatabase_data()
    {
        QTest::addColumn<QString>("route");
        for (const char *route : { "folder", "write-ahead log", "archive" })
            QTest::newRow(route) << route;
    }

    void believesTheDatabase()
    {
        QFETCH(QString, route);
        const Desk desk;
        makeLibrary(desk);
        if (route == "write-ahead log") {
            execute("PRAGMA journal_mode = WAL");
            QSqlDatabase::database().close();
        }
        const QStringList files = filesBelow(desk.path("lib"));
        Parts parts;
        for (const QString &name : files)
            parts.append({ "Library/" + name.toUtf8(), readFile(desk.path("lib/" + name)) });
        const QString drop =
                route == "archive" ? desk.write("lib.zip", zip(parts)) : desk.path("lib");

        const QString losses = lineOnDatabase(desk.shelf({ "add", "--dry-run", drop }));
        QVERIFY2(losses.contains("Read") && losses.contains("Wished For"), qPrintable(losses));
        QCOMPARE(desk.shelf({ "add", drop }).status, 0);
        QCOMPARE(filesBelow(desk.path("lib")), files);
        QCOMPARE(desk.listed("title").join('|'), "The Weir|The Weir|The Weir|Retitled");
        QCOMPARE(desk.listed("versionOf").join(','), ",1,,");
        const QList<QJsonObject> books = desk.shelf({ "list" }).json();
        const QJsonObject expected = {
            { "authors", QJsonArray({ "Ilse Varnow" }) },
            { "series", "Estuary" },
            { "seriesIndex", 2.5 },
            { "tags", QJsonArray({ "Sea", "To read" }) },
            { "rating", 3.5 },
            { "language", "de" },
            { "isbn", "9781999999902" },
            { "titleSort", "Weir, The" },
            { "authorSort", "Varnow, Ilse" },
            { "published", "2019-03-04" },
            { "added", "2018-01-02T03:04:05Z" },
            { "description", "See this (https://example.org/a)." },
            { "titleSource", "sidecar" },
        };
        for (const QString &key : expected.keys())
            QCOMPARE(books[1][key], expected[key]);
        QCOMPARE(books[1]["identifiers"]["doi"], "10.5555/1");
        QCOMPARE(readFile(books[1]["fullCoverPath"].toString()), png(600, 900));
        QVERIFY(books[2]["published"].isNull() && books[2]["seriesIndex"].isNull());
        QCOMPARE(books[3]["authors"], QJsonArray());
    }

    void findsTheDatabaseOfOneBook()
    {
        const Desk desk;
        makeLibrary(desk);
        desk.add({ desk.path("lib/Unknown/Retitled (3)/c.fb2") });
        QCOMPARE(desk.listed("title"), QStringList("Retitled"));
    }

    void fallsBackOnTheOpfFiles_data()
    {
        QTest::addColumn<QString>("harm");
        for (const char *harm :
             { "BEGIN EXCLUSIVE", "DROP TABLE tags; CREATE VIEW tags AS SELECT 1", "cut" })
            QTest::newRow(harm) << harm;
    }

    void fallsBackOnTheOpfFiles()
    {
        QFETCH(QString, harm);
        const Desk desk;
        makeLibrary(desk);
        if (harm == "cut")
            QVERIFY(QFile::resize(desk.path("lib/metadata.db"), 9000));
        else
            execute(harm);
        const Run result = desk.shelf({ "add", desk.path("lib") });
        QCOMPARE(result.status, 0);
        QVERIFY2(lineOnDatabase(result).contains("OPF files are used"), result.output);
        QVERIFY(result.column("reason").first().contains("OPF files are used"));
        QCOMPARE(desk.listed("title").value(0), "Stale");
    }
};

REGISTER_TEST(CalibreTest)
#include "tst_calibre.moc"
