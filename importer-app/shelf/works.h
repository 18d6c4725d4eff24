#pragma once

#include "database.h"

namespace Importer {

/// Keeps `version_of` true: books that share a key, directly or through others, are one work,
/// unless they are different volumes. All of a work name its first book. Use it within a
/// transaction.
class Works
{
public:
    explicit Works(Database &database) : m_database(database) { }

    /// Stores the keys of \a book, and links nothing.
    void index(const Book &book);
    /// Puts \a book, which is in no work, into those that it shares a key with. Returns its
    /// versionOf.
    qint64 join(const Book &book);
    /// Takes the books \a ids out of their works, whether or not they still have rows. What is left
    /// of each work gets a new first book, and falls apart if only they held it together.
    void leave(const QList<qint64> &ids);
    /// Does the same for books that are gone and still named. Returns whether there were any.
    bool mend();

    /// Gives each of \a books, which are all of a shelf, its workId.
    static void number(QList<Book> &books);

private:
    qint64 firstOf(qint64 id);
    QList<qint64> holdersOf(const QString &key, const Book &book);
    void collect(qint64 first, QList<qint64> &members);

    Database &m_database;
};

} // namespace Importer
