#pragma once

// Which books are one loan, by the LCP licences in them.

#include <QtCore/QDateTime>
#include <QtCore/QString>

namespace Importer {

struct Loan
{
    QString id = {}; ///< The provider and the licence's id, which a renewal keeps. Empty for none.
    QDateTime updated = {};
    QDateTime end = {};

    /// That of the licence in the package at \a path.
    [[nodiscard]] static Loan ofBook(const QString &path);

    /// Whether \a other is the same loan, with a later licence.
    [[nodiscard]] bool isRenewedBy(const Loan &other) const;
};

} // namespace Importer
