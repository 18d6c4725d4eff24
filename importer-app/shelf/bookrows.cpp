// Books as rows of the database.

#include "database.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr QLatin1StringView columnsOfVersion1 =
        "import_id, media_type, title, authors, language, identifier, series, series_index, path, "
        "url, in_place, cover_path, sha256, size, protection, source, source_sha256, source_size, "
        "version_of"_L1;
constexpr QLatin1StringView columnsOfVersion2 =
        "isbn, summary, publisher, published, narrators, page_count, duration, title_source, "
        "source_parts, adopted"_L1;

template<typename Value>
QVariant orNull(const Value &value)
{
    return value == Value() ? QVariant() : QVariant(value);
}

QString writtenColumns()
{
    return columnsOfVersion1 + ", "_L1 + columnsOfVersion2 + ", path_key"_L1;
}

QVariantList valuesOf(const Book &book)
{
    return { book.importId, book.mediaType.toString(), book.title.isNull() ? u""_s : book.title,
             orNull(book.authors.join(u'\n')), orNull(book.language), orNull(book.identifier),
             orNull(book.series), book.seriesIndex ? *book.seriesIndex : QVariant(),
             orNull(book.path), orNull(book.url), book.isInPlace, orNull(book.coverPath),
             book.sha256, book.size, orNull(book.protection),
             // Through UTF-8, since SQLite garbles what follows a lone surrogate.
             u""_s + QString::fromUtf8(book.source.toUtf8()), book.sourceSha256, book.sourceSize,
             orNull(book.versionOf), orNull(book.isbn), orNull(book.summary),
             orNull(book.publisher), orNull(book.date), orNull(book.narrators.join(u'\n')),
             orNull(book.pageCount), orNull(book.duration), orNull(keyOf(book.titleSource)),
             orNull(book.sourceParts), orNull(book.isAdopted), orNull(book.path.toCaseFolded()) };
}

QString placeholdersFor(const QVariantList &values)
{
    return u'?' + u", ?"_s.repeated(values.size() - 1);
}

constexpr std::array titleSourceKeys = { ""_L1,          "file-name"_L1, "embedded"_L1,
                                         "sidecar"_L1,   "catalogue"_L1, "correction"_L1,
                                         "title-page"_L1 };

TitleSource titleSourceFor(const QString &key)
{
    const auto *found = std::ranges::find_if(
            titleSourceKeys, [&key](QLatin1StringView known) { return known == key; });
    return found == titleSourceKeys.end() ? TitleSource::Unknown
                                          : TitleSource(found - titleSourceKeys.begin());
}

} // namespace

QString keyOf(TitleSource source)
{
    return titleSourceKeys.at(size_t(source));
}

QList<Book> Database::books(const QString &condition, const QVariantList &values, const Trim &trim)
{
    return select(u"books"_s, condition, values, trim);
}

QList<Book> Database::replacedBy(qint64 id)
{
    return select(u"replaced"_s, u"replaced_by = ?"_s, { id });
}

QList<Book> Database::select(const QString &table, const QString &condition,
                             const QVariantList &values, const Trim &trim)
{
    QList<Book> result;
    QHash<QString, ReadiumMime::MediaType> types;
    QHash<qint64, QDateTime> times;
    if (trim)
        result.reserve(value(u"SELECT count(*) FROM %1"_s.arg(table)).toLongLong());
    const QString columns = m_version < 2 ? QString(columnsOfVersion1) : writtenColumns();
    QSqlQuery *query =
            execute(u"SELECT id, (SELECT started FROM imports WHERE imports.id = "
                    "import_id), %1 FROM %2 WHERE %3 ORDER BY id"_s.arg(columns, table, condition),
                    values);
    while (next(query)) {
        int column = 0;
        const auto field = [&] { return query->value(column++); };
        const auto lines = [&] { return field().toString().split(u'\n', Qt::SkipEmptyParts); };
        Book &book = result.emplace_back();
        book.id = field().toLongLong();
        const QString started = field().toString();
        book.importId = field().toLongLong();
        if (!times.contains(book.importId))
            times.insert(book.importId, QDateTime::fromString(started, Qt::ISODate));
        book.added = times.value(book.importId);
        const QString type = field().toString();
        if (!types.contains(type))
            types.insert(type, ReadiumMime::MediaType(type).canonicalized());
        book.mediaType = types.value(type);
        book.title = field().toString();
        book.authors = lines();
        book.language = field().toString();
        book.identifier = field().toString();
        book.series = field().toString();
        if (const QVariant index = field(); !index.isNull())
            book.seriesIndex = index.toDouble();
        book.path = field().toString();
        book.url = field().toString();
        book.isInPlace = field().toBool();
        book.coverPath = field().toString();
        book.sha256 = field().toString();
        book.size = field().toLongLong();
        book.protection = field().toString();
        book.source = field().toString();
        book.sourceSha256 = field().toString();
        if (book.sourceSha256 == book.sha256)
            book.sourceSha256 = book.sha256; // One string in memory.
        book.sourceSize = field().toLongLong();
        book.versionOf = field().toLongLong();
        if (m_version >= 2) {
            book.isbn = field().toString();
            book.summary = field().toString();
            book.publisher = field().toString();
            book.date = field().toString();
            book.narrators = lines();
            book.pageCount = field().toInt();
            book.duration = field().toDouble();
            book.titleSource = titleSourceFor(field().toString());
            book.sourceParts = field().toString();
            book.isAdopted = field().toBool();
        }
        if (trim)
            trim(book);
    }
    return result;
}

qint64 Database::insert(const Book &book)
{
    const QVariantList values = valuesOf(book) << orNull(book.id);
    return run(u"INSERT INTO books (%1, id) VALUES (%2)"_s.arg(writtenColumns(),
                                                               placeholdersFor(values)),
               values);
}

void Database::update(const Book &book)
{
    QVariantList values = valuesOf(book);
    const QString sql = u"UPDATE books SET (%1) = (%2) WHERE id = ?"_s.arg(writtenColumns(),
                                                                           placeholdersFor(values));
    run(sql, values << book.id);
}

} // namespace Importer
