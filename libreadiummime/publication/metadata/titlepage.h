#pragma once

// The title and the authors that a book prints on its first pages.

#include <QtCore/QStringList>

namespace ReadiumMime::Internal {

struct PrintedLine
{
    QString text = {};
    double size = 0; ///< Of its type, in points.
    double top = 0; ///< From the top of the page, in points.
};
using PrintedPage = QList<PrintedLine>;

struct TitlePage
{
    QString title = {};
    QStringList authors = {};
    /// The start of each page that was read, but for the lines that credit translators and the
    /// like. What the metadata claims is looked for in it.
    QString text = {};
    bool hasBlankPage = false; ///< Whether one of those pages had no text.
};

/// Takes a book's pages from the first on, for as long as one more may tell something.
class TitlePageFinder
{
public:
    /// \a claimedAuthors are those of the metadata.
    explicit TitlePageFinder(const QStringList &claimedAuthors);

    /// Returns whether the next page is wanted.
    bool add(PrintedPage page);
    [[nodiscard]] const TitlePage &result() const { return m_found; }

private:
    QStringList m_claimedAuthors;
    TitlePage m_found;
    int m_pageCount = 0;
    int m_textPageCount = 0;
    bool m_isPastTitle = false;
};

/// Whether \a text has the family name of \a author as a word.
[[nodiscard]] bool mentions(const QString &text, const QString &author);

} // namespace ReadiumMime::Internal
