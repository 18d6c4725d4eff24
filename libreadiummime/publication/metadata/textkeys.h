#pragma once

// The forms in which titles and names are compared, sorted and searched.

#include "description.h"

namespace ReadiumMime::Internal {

/// \a text without case and accents, and with one kind of quote and of dash.
[[nodiscard]] QString folded(const QString &text);
/// Only the letters and digits of folded().
[[nodiscard]] QString bareKey(const QString &text);
/// A file's \a name, whatever a file system has made of its case and of the form of its accents.
[[nodiscard]] QString fileNameKey(const QString &name);
/// The runs of letters in \a text.
[[nodiscard]] QStringList wordsOf(const QString &text);
/// Sorts as people do: without case and accents, `2` before `10`, and `a.jpg` before `a 2.jpg`.
[[nodiscard]] QString sortKey(const QString &text);
/// The title, authors, series, narrators and identifiers, and \a more, for Search::matches().
[[nodiscard]] QString searchKey(const Description &book, const QString &more = {});

/// Finds all words of a query, in any order.
class Search
{
public:
    explicit Search(const QString &query = {});
    [[nodiscard]] bool isEmpty() const { return m_words.isEmpty(); }
    [[nodiscard]] bool matches(const QString &key) const;

private:
    QStringList m_words;
};

} // namespace ReadiumMime::Internal
