#pragma once

// Where things lie in a shelf's folder.

#include "book.h"

#include <QtCore/QDir>

namespace Importer {

class Layout
{
public:
    static constexpr QLatin1StringView databaseName{ "shelf.sqlite" };
    static constexpr QLatin1StringView correctionsName{ "shelf-corrections.jsonl" };
    static constexpr QLatin1StringView incomingFolder{ ".incoming" };
    static constexpr QLatin1StringView coversFolder{ "Covers" };
    static constexpr QLatin1StringView removedFolder{ "Removed" };

    explicit Layout(const QString &root);
    /// `Bookshelf` in the person's documents folder.
    [[nodiscard]] static QString defaultRoot();

    [[nodiscard]] QString root() const { return m_root; }
    /// The absolute form of a stored \a path; empty if that is.
    [[nodiscard]] QString absolute(const QString &path) const;
    /// The form in which the absolute \a path is stored: relative if it lies in the shelf.
    [[nodiscard]] QString stored(const QString &path) const;
    /// The same, whatever links lead to the shelf or to the folder of \a path.
    [[nodiscard]] QString resolved(const QString &path) const;
    /// Whether the absolute \a path lies in the shelf.
    [[nodiscard]] bool holds(const QString &path) const;
    /// Whether a stored \a path stays in the shelf. A database may come from anywhere.
    [[nodiscard]] static bool isInside(const QString &path);

    /// Whether the folder has corrections, covers or books where a shelf keeps them.
    [[nodiscard]] bool looksUsed() const;

    /// The folder for books of \a type.
    [[nodiscard]] static QString folderFor(const ReadiumMime::MediaType &type);
    /// `<Author> - <Title>.<extension>`, with a \a number above 1 in brackets.
    [[nodiscard]] static QString nameFor(const Book &book, const QString &originalName, int number);
    [[nodiscard]] static QString pathFor(const Book &book, const QString &originalName, int number);
    /// A cover that a person chose has a name of its own, as it cannot be drawn again. So has
    /// a picture at its full size, which is asked for by its \a fullExtension.
    [[nodiscard]] static QString coverPathFor(const Book &book, bool isChosen, int number,
                                              const QString &fullExtension = {});
    [[nodiscard]] static bool isCover(const QString &path);
    /// Whether the stored \a path is that of a cover that can be drawn again.
    [[nodiscard]] static bool isThumbnail(const QString &path);

private:
    QString m_root;
};

} // namespace Importer
