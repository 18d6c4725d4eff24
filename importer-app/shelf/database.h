#pragma once

#include "book.h"

#include <QtCore/QCoreApplication>
#include <QtSql/QSqlQuery>

#include <map>

QT_FORWARD_DECLARE_CLASS(QSqlError)

namespace Importer {

/// The shelf's SQLite file: statements, and books as rows. Use it on the thread that opened it.
///
/// The first error sticks: every later statement does nothing, and commit() rolls back. So a
/// transaction is written straight through and checked once. Until it is opened, it has no rows.
class Database
{
    Q_DECLARE_TR_FUNCTIONS(Database)

public:
    enum class Access { Read, Write };
    using BookVisitor = std::function<void(const Book &)>;

    Database() = default;
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Makes an empty database at \a path, and begins a transaction. It has no journal, and is of
    /// no use until that is committed.
    bool beginDraft(const QString &path);
    /// Opens the database at \a path, of this or an earlier version.
    bool open(const QString &path, Access access = Access::Write);
    /// Opens a damaged database for whatever rows it still gives.
    bool openToSalvage(const QString &path);
    void close();
    /// Migrates an earlier version, in one transaction. Only reading works before that.
    bool upgrade();

    [[nodiscard]] bool isCurrent() const;
    /// Of the file that is open; empty if none is.
    [[nodiscard]] QString path() const { return m_isOpen ? m_path : QString(); }
    /// Whether an error came from the file's content, and not from a lock or the system.
    [[nodiscard]] bool isDamaged() const { return m_isDamaged; }
    /// Has SQLite read the whole file. Returns what is wrong, or nothing.
    [[nodiscard]] QString integrityError();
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
    /// The first column of the first row.
    QVariant value(const QString &sql, const QVariantList &values = {});

    /// The books for which the SQL \a condition holds, oldest first.
    QList<Book> books(const QString &condition, const QVariantList &values = {});
    /// The same for all books, without holding them.
    void forEachBook(const BookVisitor &visit);
    /// The rows that gave way to the book \a id.
    QList<Book> replacedBy(qint64 id);
    /// Adds \a book, under its id unless that is 0, and returns the id.
    qint64 insert(const Book &book);
    /// Writes \a book over its row.
    void update(const Book &book);
    /// Moves the row \a id to `replaced`, as replaced by the book 0.
    void setAside(qint64 id);

private:
    bool connect(const QString &path, Access access);
    void fail(const QSqlError &error);
    void select(const QString &table, const QString &condition, const QVariantList &values,
                const BookVisitor &visit);
    QSqlQuery *execute(const QString &sql, const QVariantList &values);
    bool next(QSqlQuery *query);
    bool checkFormat();

    QString m_path;
    QString m_connection;
    std::map<QString, QSqlQuery> m_statements;
    QString m_error;
    int m_version = 0;
    bool m_isOpen = false;
    bool m_isDamaged = false;
};

} // namespace Importer
