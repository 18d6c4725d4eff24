#pragma once

#include "candidates/candidate.h"
#include "trees/parts.h"

#include <map>

namespace Importer {

/// The `metadata.db` of a calibre library. It is only read, and no file is made beside it. Use it
/// on one thread.
class CalibreDatabase
{
public:
    explicit CalibreDatabase(LocalCopy file);
    ~CalibreDatabase();
    Q_DISABLE_COPY_MOVE(CalibreDatabase)

    /// Why it cannot be used; empty if it can.
    [[nodiscard]] QString error() const { return m_error; }
    /// What it says of the book whose files lie in \a folder, which is "Author/Title (id)".
    [[nodiscard]] std::optional<Description> bookIn(const QString &folder);
    /// A sentence on each kind of thing in it that a shelf does not keep.
    [[nodiscard]] QStringList losses();

private:
    [[nodiscard]] QString readablePath();
    QList<QStringList> rows(const QString &sql, const QVariantList &values = {});
    QStringList column(const QString &sql, const QVariantList &values = {});

    LocalCopy m_file;
    ScratchPath m_replica;
    QString m_connection;
    QStringList m_tables;
    QString m_error;
};

/// Gives the candidates of one search what the calibre libraries that they lie in say of them,
/// whether or not a library's database was dropped too.
class CalibreLibraries
{
public:
    explicit CalibreLibraries(const CancelFlag *cancelled) : m_cancelled(cancelled) { }

    void describe(Candidate &candidate);

private:
    /// Null if there is no such file.
    CalibreDatabase *databaseAt(const BookPart &part);

    const CancelFlag *m_cancelled;
    std::map<QString, std::unique_ptr<CalibreDatabase>> m_databases; ///< By wholeNameOf().
};

} // namespace Importer
