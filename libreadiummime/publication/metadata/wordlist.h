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

/// A caselessPattern() for titles and names, which is interpreted until it has proved busy.
///
/// Qt has each pattern made into machine code at its first match. For a list of words that takes as
/// long as hundreds of matches, and a process that reads a few books never gains it back.
class CaselessPattern
{
public:
    static constexpr int interpretedUses = 300;

    explicit CaselessPattern(QStringView pattern)
        : m_interpreted(caselessPattern(QStringLiteral("(*NO_JIT)").append(pattern))),
          m_compiled(caselessPattern(pattern))
    {
    }

    /// Counts as one use, so do not keep the result.
    operator const QRegularExpression &() const { return use(); }
    [[nodiscard]] QRegularExpressionMatch match(const QString &text) const
    {
        return use().match(text);
    }
    [[nodiscard]] QRegularExpressionMatchIterator globalMatch(const QString &text) const
    {
        return use().globalMatch(text);
    }

private:
    [[nodiscard]] const QRegularExpression &use() const
    {
        if (m_uses.loadRelaxed() >= interpretedUses)
            return m_compiled;
        m_uses.ref();
        return m_interpreted;
    }

    QRegularExpression m_interpreted;
    QRegularExpression m_compiled;
    mutable QAtomicInt m_uses;
};

} // namespace ReadiumMime::Internal
