// Books as rows of the database.

#include "columns.h"
#include "database.h"
#include "schema.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// The columns that a database of \a version has are the first of the table.
std::span<const Column> columnsOf(int version)
{
    return bookColumns().first(std::ranges::count_if(
            bookColumns(), [version](const Column &column) { return column.version <= version; }));
}

QString namesOf(std::span<const Column> columns)
{
    QStringList names;
    for (const Column &column : columns)
        names.append(QLatin1StringView(column.name));
    return names.join(", "_L1);
}

const QString &columnNames(int version = shelfFormatVersion)
{
    static const std::array names = { namesOf(columnsOf(1)), namesOf(columnsOf(2)),
                                      namesOf(columnsOf(3)) };
    static_assert(std::tuple_size_v<decltype(names)> == shelfFormatVersion);
    return names.at(std::max(version, 1) - 1);
}

QVariantList valuesOf(const Book &book)
{
    const Description shown = book.description();
    QVariantList values;
    for (const Column &column : bookColumns())
        values.append(toSqlValue(column.read(book, shown)));
    return values;
}

QString placeholders()
{
    return u'?' + u", ?"_s.repeated(qsizetype(bookColumns().size()) - 1);
}

} // namespace

QList<Book> Database::books(const QString &condition, const QVariantList &values)
{
    QList<Book> found;
    select(u"books"_s, condition, values, [&found](const Book &book) { found.append(book); });
    return found;
}

void Database::forEachBook(const BookVisitor &visit)
{
    select(u"books"_s, u"1"_s, {}, visit);
}

QList<Book> Database::replacedBy(qint64 id)
{
    QList<Book> found;
    select(u"replaced"_s, u"replaced_by = ?"_s, { id },
           [&found](const Book &book) { found.append(book); });
    return found;
}

void Database::select(const QString &table, const QString &condition, const QVariantList &values,
                      const BookVisitor &visit)
{
    QHash<qint64, QDateTime> times;
    const std::span<const Column> columns = columnsOf(std::max(m_version, 1));
    QSqlQuery *query = execute(
            u"SELECT %1, (SELECT started FROM imports WHERE imports.id = import_id) FROM %2 "
            "WHERE %3 ORDER BY id"_s.arg(columnNames(m_version), table, condition),
            values);
    while (next(query)) {
        Book book;
        book.isFoundKnown = false;
        int index = 0;
        for (const Column &column : columns) {
            if (const QVariant value = query->value(index++); !value.isNull())
                column.write(book, value);
        }
        if (!times.contains(book.importId))
            times.insert(book.importId,
                         QDateTime::fromString(query->value(index).toString(), Qt::ISODate));
        book.imported = times.value(book.importId);
        visit(book);
    }
}

qint64 Database::insert(const Book &book)
{
    return run(u"INSERT INTO books (%1) VALUES (%2)"_s.arg(columnNames(), placeholders()),
               valuesOf(book));
}

void Database::update(const Book &book)
{
    run(u"UPDATE books SET (%1) = (%2) WHERE id = ?"_s.arg(columnNames(), placeholders()),
        valuesOf(book) << book.id);
}

void Database::setAside(qint64 id)
{
    run(u"INSERT INTO replaced (%1, replaced_by) SELECT %1, 0 FROM books WHERE id = ?"_s.arg(
                columnNames()),
        { id });
    run(u"DELETE FROM books WHERE id = ?"_s, { id });
}

} // namespace Importer
