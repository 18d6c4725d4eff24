#pragma once

// Where things lie in a shelf's folder.

#include "book.h"

#include <QtCore/QDir>

namespace Importer {

class Layout
{
public:
    static constexpr QLatin1StringView databaseName{ "shelf.sqlite" };
    static constexpr QLatin1StringView incomingFolder{ ".incoming" };
    static constexpr QLatin1StringView removedFolder{ "Removed" };

    explicit Layout(const QString &root);
    /// `Bookshelf` in the person's documents folder.
    [[nodiscard]] static QString defaultRoot();

    [[nodiscard]] QString root() const { return m_root; }
    /// The absolute form of a stored \a path; empty if that is.
    [[nodiscard]] QString absolute(const QString &path) const;
    /// The form in which the absolute \a path is stored: relative if it lies in the shelf.
    [[nodiscard]] QString stored(const QString &path) const;
    /// Whether a stored \a path stays in the shelf. A database may come from anywhere.
    [[nodiscard]] static bool isInside(const QString &path);

    /// `<Format>/<Author> - <Title>.<extension>`, with a \a number above 1 in brackets.
    [[nodiscard]] static QString pathFor(const Book &book, const QString &originalName, int number);
    [[nodiscard]] static QString coverPathFor(const Book &book, int number);

private:
    QString m_root;
};

} // namespace Importer
