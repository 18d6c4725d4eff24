#include "values.h"

#include "metadata/isbn.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {

std::optional<double> toNumber(QStringView text)
{
    static const QRegularExpression form(
            uR"(^#? ?(?:(-?\d*(?:\.\d+|,\d\d?)?)\.?|(?:(\d+) )?(\d)⁄([1-9]))$)"_s);
    // Compatibility forms make plain digits of wide ones, and "1⁄2" of "½".
    static const QRegularExpression fraction(uR"((?<=\S)(?=[¼½¾⅓⅔]))"_s);
    const auto match = form.match(text.left(40)
                                          .trimmed()
                                          .toString()
                                          .replace(fraction, u" "_s)
                                          .normalized(QString::NormalizationForm_KC));
    if (match.hasCaptured(3))
        return match.captured(2).toDouble()
                + match.captured(3).toDouble() / match.captured(4).toDouble();
    bool isNumber = false;
    const double number = match.captured(1).replace(u',', u'.').toDouble(&isNumber);
    return isNumber ? std::optional(number) : std::nullopt;
}

int toCount(QStringView text)
{
    text = text.trimmed();
    const auto *end = std::ranges::find_if_not(text, [](QChar c) { return c.isDigit(); });
    return QStringView(text.begin(), end).toInt();
}

double toSeconds(const QString &text)
{
    static const QRegularExpression clock(uR"(^(?:(?:(\d+):)?(\d+):)?([\d.]+)s?$)"_s);
    static const QRegularExpression period(
            uR"(^P(?:0+[YMD])*T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?$)"_s);
    const QString trimmed = text.trimmed();
    const auto parts = (trimmed.startsWith(u'P') ? period : clock).match(trimmed);
    return parts.captured(1).toDouble() * 3600 + parts.captured(2).toDouble() * 60
            + parts.captured(3).toDouble();
}

QString firstIsbn(const QStringList &identifiers)
{
    for (const QString &identifier : identifiers) {
        if (QString isbn = isbnOf(identifier); !isbn.isEmpty())
            return isbn;
    }
    return {};
}

QString languageOfLocale(qint64 identifier)
{
    // By the primary language identifiers of MS-LCID, sixteen to a line.
    static const QStringList languages = u"- ar bg ca zh cs da de el en es fi fr he hu is "
                                         "it ja ko nl no pl pt rm ro ru hr sk sq sv th tr "
                                         "ur id uk be sl et lv lt tg fa vi hy az eu hsb mk "
                                         "st ts tn ve xh zu af ka fo hi mt se ga yi ms kk "
                                         "ky sw tk uz tt bn pa gu or ta te kn ml as mr sa "
                                         "mn bo cy km lo my gl kok"_s.split(u' ');
    // Serbian and Bosnian share Croatian's.
    const qint64 locale = identifier & 0xffff;
    if ((locale & 0x3ff) == 0x1a && locale != 0x1a && locale != 0x41a && locale != 0x101a)
        return locale == 0x141a || locale == 0x201a ? u"bs"_s : u"sr"_s;
    return (locale & 0x3ff) == 0 ? QString() : languages.value(locale & 0x3ff);
}

} // namespace ReadiumMime::Internal
