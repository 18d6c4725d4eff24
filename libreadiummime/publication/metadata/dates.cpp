#include "dates.h"

#include "wordlist.h"

#include <QtCore/QDate>
#include <QtCore/QLocale>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// From 1 to 12; 0 if \a word is no month's name.
int monthNamed(const QString &word)
{
    static const QHash<QString, int> months = [] {
        QHash<QString, int> table = { { u"sept"_s, 9 } };
        for (int month = 1; month <= 12; ++month) {
            table.insert(folded(QLocale::c().monthName(month, QLocale::ShortFormat)), month);
            for (const QStringView language :
                 QStringView(u"en de es fr it nl pl pt ru").tokenize(u' ')) {
                table.insert(folded(QLocale(language.toString()).monthName(month)), month);
                table.insert(folded(QLocale(language.toString()).standaloneMonthName(month)),
                             month);
            }
        }
        return table;
    }();
    return word.isEmpty() ? 0 : months.value(folded(word));
}

/// The month and the day, in what stands \a before and \a after a year. 0 is unknown.
std::pair<int, int> monthAndDay(const QString &before, const QString &after)
{
    // "-03", "/03/04", "年3月4日". "2010/11" is a season.
    static const CaselessPattern yearFirst(
            uR"(^(?|-(\d\d?)(?:-(\d\d?))?|[/.](\d\d?)[/.](\d\d?)|年(\d\d?)月(\d\d?)?)(?!\d))");
    static const CaselessPattern numbers(uR"((?<!\d)(\d\d?)[-/.] ?(\d\d?)[-/.] ?$)");
    // "4 March", "04-MAR-", "4 de marzo de", "March 4th,", "March"
    static const CaselessPattern words(
            uR"((?:(?<!\d)(\d\d?)(?:st|nd|rd|th|er|\.)?[- ](?:de |of )?)?(\p{L}{3,})\.?)"
            uR"((?: (\d\d?)(?:st|nd|rd|th)?)?,?[- ](?:de )?$)");
    if (const auto match = yearFirst.match(after); match.hasMatch())
        return { match.captured(1).toInt(), match.captured(2).toInt() };
    if (const auto match = numbers.match(before); match.hasMatch()) {
        const int one = match.captured(1).toInt();
        const int other = match.captured(2).toInt();
        const bool isCertain = one == other || std::max(one, other) > 12;
        return { isCertain ? std::min(one, other) : 0, std::max(one, other) };
    }
    const auto match = words.match(before);
    return { monthNamed(match.captured(2)), match.captured(match.hasCaptured(1) ? 1 : 3).toInt() };
}

} // namespace

QString isoDateOf(const QString &text)
{
    // calibre writes the year 101 for no date.
    static const QRegularExpression digits(uR"((?<!\d)(1\d{3}|20\d\d)(?!\d))"_s);
    const QRegularExpressionMatch year = digits.match(text);
    if (!year.hasMatch() || year.capturedLength() == text.size())
        return year.captured();
    const auto [month, day] =
            monthAndDay(text.left(year.capturedStart()), text.sliced(year.capturedEnd()));
    if (const QDate date(year.captured().toInt(), month, day); date.isValid())
        return date.toString(Qt::ISODate);
    const QDate first(year.captured().toInt(), month, 1);
    return first.isValid() ? first.toString(u"yyyy-MM") : year.captured();
}

} // namespace ReadiumMime::Internal
