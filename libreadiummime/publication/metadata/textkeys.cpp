#include "textkeys.h"

#include <QtCore/QRegularExpression>

#include <array>

namespace ReadiumMime::Internal {

QString folded(const QString &text)
{
    // What is typed in place of the signs, and of the letters that Unicode does not take apart.
    static constexpr auto standIns = std::to_array<std::pair<QStringView, QStringView>>({
            { u"‘’‚‛′ʼʻ´`‹›", u"'" },
            { u"“”„‟″«»「」『』", u"\"" },
            { u"‐‑‒–—―−", u"-" },
            { u"\u00ad\u200b", u"" },
            { u"øØ", u"o" },
            { u"łŁ", u"l" },
            { u"đĐðÐ", u"d" },
            { u"ı", u"i" },
            { u"ßẞ", u"ss" },
            { u"æÆ", u"ae" },
            { u"œŒ", u"oe" },
    });
    QString result = text;
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80 && c != u'`'; })) {
        // Several times as fast as toLower(), and a shelf folds every summary when it opens.
        for (QChar &c : result)
            c.unicode() += c >= u'A' && c <= u'Z' ? u'a' - u'A' : 0;
        return result;
    }
    for (const auto &[signs, standIn] : standIns) {
        for (const QChar sign : signs)
            result.replace(&sign, 1, standIn.data(), standIn.size());
    }
    result = result.normalized(QString::NormalizationForm_KD).toCaseFolded();
    // The combining diacritical marks. Those of other blocks, such as kana's, change the letter.
    result.removeIf([](QChar c) { return c.unicode() >= 0x300 && c.unicode() <= 0x36f; });
    return result;
}

QString bareKey(const QString &text)
{
    return folded(text).removeIf([](QChar c) { return !c.isLetterOrNumber() && !c.isSurrogate(); });
}

QString fileNameKey(const QString &name)
{
    return name.isValidUtf16() ? name.normalized(QString::NormalizationForm_C).toCaseFolded()
                               : name;
}

QStringList wordsOf(const QString &text)
{
    static const QRegularExpression other(QStringLiteral(R"([^\p{L}\p{M}]+)"));
    return text.split(other, Qt::SkipEmptyParts);
}

QString sortKey(const QString &text)
{
    const QString plain = folded(text);
    const qsizetype dot = plain.lastIndexOf(u'.');
    QString key;
    key.reserve(plain.size() + 4);
    for (qsizetype at = 0; at < plain.size();) {
        if (!plain[at].isDigit()) {
            key += at == dot || plain[at] == u'/' ? QChar(1) : plain[at];
            ++at;
            continue;
        }
        while (at < plain.size() && plain[at] == u'0')
            ++at;
        const qsizetype start = at;
        while (at < plain.size() && plain[at].isDigit())
            ++at;
        // A number sorts by its length first.
        key.append(u'0')
                .append(QChar(char16_t(at - start)))
                .append(plain.constData() + start, at - start);
    }
    return key;
}

QString searchKey(const Description &book, const QString &more)
{
    return folded(book.title + u' ' + book.authors.join(u' ') + u' ' + book.series + u' '
                  + book.narrators.join(u' ') + u' ' + book.identifier + u' ' + book.isbn + u' '
                  + more);
}

Search::Search(const QString &query)
    : m_words(folded(query).simplified().split(u' ', Qt::SkipEmptyParts))
{
}

bool Search::matches(const QString &key) const
{
    return std::ranges::all_of(m_words, [&key](const QString &word) { return key.contains(word); });
}

} // namespace ReadiumMime::Internal
