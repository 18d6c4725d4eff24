#pragma once

#include "book.h"

#include <QtCore/QCoreApplication>
#include <QtSql/QSqlQuery>

#include <map>

namespace Importer {

/// The shelf's SQLite file: its schema, and books as rows. Use it on the thread that opened it.
///
/// The first error sticks: every later statement does nothing, and commit() rolls back. So a
/// transaction is written straight through and checked once. Until it is opened, it has no rows.
class Database
{
    Q_DECLARE_TR_FUNCTIONS(Database)

public:
    static constexpr int formatVersion = 1;

    Database() = default;
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Opens \a path, and gives a new file its schema.
    bool open(const QString &path);
    [[nodiscard]] bool isOpen() const { return m_isOpen; }
    [[nodiscard]] QString error() const { return m_error; }
    void fail(const QString &cause) { m_error = cause; }
    void clearError() { m_error.clear(); }

    /// Takes the write lock, which other processes wait for, and forgets the last error.
    bool begin();
    bool commit();

    /// Runs a statement, and returns the id of the row that it inserted.
    qint64 run(const QString &sql, const QVariantList &values = {});
    QList<QVariantList> rows(const QString &sql, const QVariantList &values = {});

    /// The books for which the SQL \a condition holds, oldest first.
    QList<Book> books(const QString &condition, const QVariantList &values = {});
    qint64 insert(const Book &book);
    /// The first book with the identifier of \a book, or with its title and authors; or 0.
    qint64 otherVersionOf(const Book &book);

private:
    QSqlQuery *execute(const QString &sql, const QVariantList &values);
    bool next(QSqlQuery *query);
    bool checkFormat();

    QString m_connection;
    std::map<QString, QSqlQuery> m_statements;
    QString m_error;
    bool m_isOpen = false;
};

} // namespace Importer
