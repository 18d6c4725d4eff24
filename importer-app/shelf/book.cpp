#include "book.h"

namespace Importer {

Search::Search(const QString &query)
    : m_words(fold(query).simplified().split(u' ', Qt::SkipEmptyParts))
{
}

bool Search::matches(const Description &book, const QString &more) const
{
    if (isEmpty())
        return true;
    const QString text = fold(book.title + u' ' + book.authors.join(u' ') + u' ' + book.series
                              + u' ' + book.identifier + u' ' + more);
    return std::ranges::all_of(m_words, [&](const QString &word) { return text.contains(word); });
}

QString Search::fold(const QString &text)
{
    QString folded = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    // The combining diacritical marks. Those of other blocks, such as kana's, change the letter.
    folded.removeIf([](QChar c) { return c.unicode() >= 0x300 && c.unicode() <= 0x36f; });
    return folded;
}

} // namespace Importer
