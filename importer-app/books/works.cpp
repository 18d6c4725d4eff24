#include "works.h"

#include "textkeys.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

QChar checkDigitOfIsbn13(QStringView digits)
{
    int sum = 0;
    for (qsizetype at = 0; at < 12; ++at)
        sum += digits[at].digitValue() * (at % 2 == 0 ? 1 : 3);
    return QChar(u'0' + (10 - sum % 10) % 10);
}

bool isIsbn10(QStringView digits)
{
    int sum = 0;
    for (int at = 0; at < 10; ++at)
        sum += (digits[at].isDigit() ? digits[at].digitValue() : 10) * (10 - at);
    return sum % 11 == 0;
}

/// What templates and examples hold, with a check digit that happens to be right.
bool isDummyIsbn(const QString &isbn)
{
    const QStringView number = QStringView(isbn).sliced(3, 9);
    return number.count(number.front()) == number.size() || u"0123456789"_s.contains(number)
            || number == u"987654321" || isbn == "9783161484100"_L1;
}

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

QString isbnOf(const QString &identifier)
{
    static const QRegularExpression spelling(
            uR"(^(?:urn:)?(?:(?:e-?)?isbn(?:[- ]?1[03](?=[: ]))?|ean|gtin)?[: ]*)"
            uR"((97[89](?:[- ]?[0-9]){10}|[0-9](?:[- ]?[0-9]){8}[- ]?[0-9x])(?:$|[,;]| +[^0-9]))"_s);
    QString digits = spelling.match(folded(identifier.left(100)).simplified()).captured(1);
    digits.remove(u'-').remove(u' ');
    if (digits.size() == 10 && isIsbn10(digits)) {
        digits = "978"_L1 + digits.left(9);
        digits += checkDigitOfIsbn13(digits);
    }
    const bool isRight = digits.size() == 13 && digits.back() == checkDigitOfIsbn13(digits);
    return isRight && !isDummyIsbn(digits) ? digits : QString();
}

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
