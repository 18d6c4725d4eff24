#pragma once

// What the tables of titles and names are made of.

#include "textkeys.h"

#include <QtCore/QRegularExpression>
#include <QtCore/QSet>

namespace ReadiumMime::Internal {

/// Phrases, given with `|` between them, that are found whatever their case and accents.
class WordList
{
public:
    explicit WordList(QStringView phrases)
    {
        for (const QString &phrase : folded(phrases.toString()).split(u'|'))
            m_phrases.insert(phrase);
    }

    [[nodiscard]] bool contains(const QString &phrase) const
    {
        return m_phrases.contains(folded(phrase));
    }

private:
    QSet<QString> m_phrases;
};

/// The \a words that spaces part.
[[nodiscard]] inline QSet<QString> setOfWords(QStringView words)
{
    QSet<QString> set;
    for (const QStringView word : words.tokenize(u' '))
        set.insert(word.toString());
    return set;
}

/// A pattern for any case and any script.
[[nodiscard]] inline QRegularExpression caselessPattern(QStringView pattern)
{
    return QRegularExpression(pattern.toString(),
                              QRegularExpression::CaseInsensitiveOption
                                      | QRegularExpression::UseUnicodePropertiesOption);
}

} // namespace ReadiumMime::Internal
