#include "works.h"

#include "metadata/textkeys.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// The words of \a text, folded. Signs that tell titles apart, as in "C++" and "C#", count as
/// words.
QStringList wordsOf(const QString &text)
{
    QString words;
    const QString plain = folded(text).replace(u'&', " and "_L1);
    for (const QChar c : plain) {
        if (c.isLetterOrNumber() || c.isMark() || c.isSurrogate() || c == u'+' || c == u'#')
            words += c;
        else if (c != u'\'')
            words += u' ';
    }
    return words.split(u' ', Qt::SkipEmptyParts);
}

/// \a title without its numbers, and those. Numerals of East Asia and of Rome stay as they are
/// written.
std::pair<QString, QStringList> wordsAndNumbersOf(const QString &title)
{
    static const QRegularExpression number(
            uR"(0*(\d+|\b[ivx]{1,5}\b|[一二三四五六七八九十上中下]))"_s);
    QString words = wordsOf(title).join(u' ');
    QStringList numbers;
    for (const QRegularExpressionMatch &match : number.globalMatch(words))
        numbers.append(match.captured(1));
    words.remove(number);
    return { words, numbers };
}

/// The same for any order of the authors, and of the parts of a name.
QString keyOfAuthors(const QStringList &authors)
{
    QStringList words = wordsOf(authors.join(u' '));
    words.sort();
    return words.join(u' ');
}

} // namespace

QStringList workKeysOf(const Description &book)
{
    QStringList keys;
    if (const QString isbn = book.isbn.isEmpty() ? isbnOf(book.identifier) : book.isbn;
        !isbn.isEmpty())
        keys.append("isbn:"_L1 + isbn);

    QString title = wordsOf(book.title).join(u' ');
    if (title.isEmpty())
        title = book.title;
    if (title.isEmpty())
        return keys;
    // A title of its own names the volume, also in a format that knows nothing of the series.
    if (book.seriesIndex && wordsOf(book.series).join(u' ').contains(title))
        title += u'|' + QString::number(*book.seriesIndex);
    if (const QString authors = keyOfAuthors(book.authors); !authors.isEmpty())
        keys.append("title:"_L1 + title + u'|' + authors);
    if (!book.identifier.isEmpty())
        keys.append("id:"_L1 + title + u'|' + folded(book.identifier));
    return keys;
}

bool areOtherVolumes(const Description &one, const Description &other)
{
    if (one.seriesIndex && other.seriesIndex && one.seriesIndex != other.seriesIndex
        && wordsOf(one.series) == wordsOf(other.series))
        return true;
    if (one.title == other.title)
        return false;
    const auto [words, numbers] = wordsAndNumbersOf(one.title);
    const auto [otherWords, otherNumbers] = wordsAndNumbersOf(other.title);
    return words == otherWords && !numbers.isEmpty() && !otherNumbers.isEmpty()
            && numbers != otherNumbers;
}

} // namespace Importer
