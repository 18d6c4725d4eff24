#include "calibre.h"

#include "content/errnotext_p.h"
#include "metadata/isbn.h"
#include "metadata/textkeys.h"
#include "trees/words.h"

#include <QtCore/QDir>
#include <QtCore/QRegularExpression>
#include <QtSql/QSqlDatabase>
#include <QtSql/QSqlError>
#include <QtSql/QSqlQuery>
#include <QtSql/QSqlRecord>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// A link would lose its address with its tags.
QString withLinksSpeltOut(QString html)
{
    static const QRegularExpression link(
            uR"(<a\s[^<>]*?href=["'](https?://[^"'<>]+)["'][^<>]*>(?!\1<)(.{0,500}?)</a>)"_s,
            QRegularExpression::CaseInsensitiveOption);
    return html.replace(link, uR"(\2 (\1))"_s);
}

/// calibre writes the year 101 for no time.
QDateTime timeInCalibre(QString text)
{
    const QDateTime time = QDateTime::fromString(text.replace(u' ', u'T'), Qt::ISODate);
    return time.date().year() > 200 ? time : QDateTime();
}

} // namespace

CalibreDatabase::CalibreDatabase(LocalCopy file) : m_file(std::move(file))
{
    static std::atomic<int> connections = 0;
    m_connection = u"calibre%1"_s.arg(++connections);
    QSqlDatabase database = QSqlDatabase::addDatabase(u"QSQLITE"_s, m_connection);
    database.setDatabaseName(readablePath());
    database.setConnectOptions(u"QSQLITE_OPEN_READONLY;QSQLITE_BUSY_TIMEOUT=2000"_s);
    if (m_error.isEmpty() && !database.open())
        m_error = database.lastError().databaseText();
    rows(u"PRAGMA trusted_schema = OFF"_s);
    // A view of such a name could be any query, also one without an end.
    m_tables = column(u"SELECT name FROM sqlite_master WHERE type = 'table'"_s);
    const QStringList needed =
            u"books data comments identifiers custom_columns authors tags series "
            "ratings publishers languages books_authors_link books_tags_link "
            "books_series_link books_ratings_link books_publishers_link "
            "books_languages_link"_s.split(u' ');
    for (const QString &table : needed) {
        if (m_error.isEmpty() && !m_tables.contains(table))
            m_error = Discovery::tr("it is in no known format");
    }
    if (column(u"PRAGMA quick_check(1)"_s).value(0, u"ok"_s) != "ok"_L1)
        m_error = Discovery::tr("it is damaged");
}

CalibreDatabase::~CalibreDatabase()
{
    QSqlDatabase::removeDatabase(m_connection);
}

/// Even to read a database with a write-ahead log, SQLite makes files beside it. So it gets a copy.
QString CalibreDatabase::readablePath()
{
    constexpr qsizetype versionOffset = 18;
    if (startOfPart({ m_file.path }, versionOffset + 1, nullptr).mid(versionOffset) != "\2")
        return m_file.path;
    m_replica = newScratchPath();
    if (!m_replica || !QDir().mkdir(*m_replica)) {
        m_error = errnoText(EACCES);
        return {};
    }
    const QString copy = *m_replica + "/copy"_L1;
    for (const QLatin1StringView ending : { ""_L1, "-wal"_L1 }) {
        if (m_error.isEmpty() && QFile::exists(m_file.path + ending))
            m_error = copyDurably(m_file.path + ending, copy + ending, nullptr).error;
    }
    return copy;
}

QList<QStringList> CalibreDatabase::rows(const QString &sql, const QVariantList &values)
{
    constexpr qsizetype mostRows = 1000;
    QList<QStringList> found;
    if (!m_error.isEmpty())
        return found;
    QSqlQuery query(QSqlDatabase::database(m_connection, false));
    query.setForwardOnly(true);
    if (query.prepare(sql)) {
        for (const QVariant &value : values)
            query.addBindValue(value);
        query.exec();
    }
    while (query.isActive() && found.size() < mostRows && query.next()) {
        QStringList &row = found.emplace_back();
        for (int index = 0, count = query.record().count(); index < count; ++index)
            row.append(query.value(index).toString());
    }
    if (query.lastError().isValid())
        m_error = query.lastError().databaseText();
    return found;
}

QStringList CalibreDatabase::column(const QString &sql, const QVariantList &values)
{
    QStringList texts;
    for (const QStringList &row : rows(sql, values))
        texts.append(row.first());
    return texts;
}

std::optional<Description> CalibreDatabase::bookIn(const QString &folder)
{
    const qint64 id = folder.section(u'(', -1).chopped(1).toLongLong();
    const QStringList row =
            rows(u"SELECT path, title, sort, author_sort, series_index, uuid, timestamp, pubdate, "
                 "(SELECT substr(text, 1, 20000) FROM comments WHERE book = books.id) FROM books WHERE id = ?"_s,
                 { id })
                    .value(0);
    // A file system may have changed the case or the accents of a name.
    if (row.isEmpty() || fileNameKey(row[0]) != fileNameKey(folder))
        return std::nullopt;
    const auto linked = [&](const char *table, const char *key, const char *value = "name",
                            const char *order = "id") {
        return column(
                u"SELECT item.%3 FROM books_%1_link AS link JOIN %1 AS item ON item.id = link.%2 "
                "WHERE link.book = ? ORDER BY link.%4"_s.arg(
                        QLatin1StringView(table), QLatin1StringView(key), QLatin1StringView(value),
                        QLatin1StringView(order)),
                { id });
    };
    Description book = {
        .title = row[1],
        // calibre stores a comma in a name as a bar.
        .authors = linked("authors", "author").replaceInStrings(u"|"_s, u","_s),
        .language = linked("languages", "lang_code", "lang_code", "item_order").value(0),
        .series = linked("series", "series").value(0),
        .seriesIndex = row[4].toDouble(),
        .summary = withLinksSpeltOut(row[8]),
        .publisher = linked("publishers", "publisher").value(0),
        .date = timeInCalibre(row[7]).toLocalTime().date().toString(Qt::ISODate),
        .tags = linked("tags", "tag"),
        .rating = linked("ratings", "rating", "rating").value(0).toDouble() / 2,
        .titleSort = row[2],
        .authorSort = row[3],
        .added = timeInCalibre(row[6]),
        .titleSource = TitleSource::Sidecar,
    };
    for (const QStringList &pair :
         rows(u"SELECT lower(type), val FROM identifiers WHERE book = ?"_s, { id }))
        book.identifiers.insert(pair[0], pair[1]);
    book.isbn = isbnOf(book.identifiers.value(u"isbn"_s));
    if (!book.isbn.isEmpty())
        book.identifiers.remove(u"isbn"_s);
    book.identifiers.insert(u"calibre"_s, row[5]);
    return m_error.isEmpty() ? std::optional(book) : std::nullopt;
}

QStringList CalibreDatabase::losses()
{
    QStringList sentences;
    const auto name = [&](const QString &sentence, const QString &sql) {
        constexpr qsizetype mostNames = 20;
        QStringList names = column(sql);
        if (names.size() > mostNames)
            names = names.first(mostNames) << u"…"_s;
        if (!names.isEmpty())
            sentences.append(sentence.arg(names.join(", "_L1)));
    };
    const QString titles = u"SELECT substr(title, 1, 80) FROM books WHERE id "_s;
    name(Discovery::tr("Custom columns are not kept: %1."),
         u"SELECT substr(name, 1, 80) FROM custom_columns WHERE NOT mark_for_delete"_s);
    name(Discovery::tr("Books with no file are left out: %1."),
         titles + "NOT IN (SELECT book FROM data)"_L1);
    name(Discovery::tr("Long comments are cut: %1."),
         titles + "IN (SELECT book FROM comments WHERE length(text) > 5000)"_L1);
    name(Discovery::tr("Only the first language is kept: %1."),
         titles + "IN (SELECT book FROM books_languages_link GROUP BY 1 HAVING count(*) > 1)"_L1);
    if (m_tables.contains("annotations"_L1))
        name(Discovery::tr("Highlights and bookmarks are not kept: %1."),
             titles + "IN (SELECT book FROM annotations)"_L1);
    return sentences;
}

} // namespace Importer
