#include "isbn.h"

#include "textkeys.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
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

} // namespace ReadiumMime::Internal
