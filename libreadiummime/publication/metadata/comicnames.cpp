// The series and the number in the name of a comic.

#include "filenames.h"
#include "junktitles.h"
#include "personnames.h"
#include "wordlist.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

// clang-format off
constexpr QStringView issueWords =
    /* en */ u"issues?|chapters?|chap|chp|ch|episode|ep|no|number|prog|"
    /* de */ u"kapitel|heft|nr|folge|"
    /* fr */ u"chapitre|numéro|n[°º]|"
    /* es, it, pt */ u"cap[ií]tulo|capitolo|cap|número|"
    /* pl */ u"rozdział|"
    /* ru */ u"глава|выпуск|"
    /* th */ u"บทที่|ตอนที่";

constexpr QStringView comicNumber = uR"((\d{1,4}(?:\.\d\d?)?)(?!\d))";
// clang-format on

/// \a name with each date and each count of issues blanked, so that positions stay.
QString withDatesBlanked(QString name)
{
    static const CaselessPattern date(
            uR"((?<![\d#])(?:%1[-./]\d\d?(?:[-./]\d\d?)?|%1 \d\d \d\d|(?:\d\d?[-./]){1,2}%1|%1[01]\d(?:[0-3]\d)?)"
            uR"(|\d\d[-./]\d\d[-./]\d\d|%1年(?:\d\d?月)?(?:\d\d?日)?|\b(?:%2)\.? \d\d?(?:st|nd|rd|th)?,? %1)"
            uR"(|(?<!0)[1-3]?\d(?:st|nd|rd|th|\.)? (?:%2)\.?,? %1)(?!\d)|(?<=\d) of \d+)"_s.arg(
                    uR"((?:19|20)\d\d)", monthNames()));
    for (const QRegularExpressionMatch &match : date.globalMatch(QString(name)))
        name.replace(match.capturedStart(), match.capturedLength(),
                     QString(match.capturedLength(), u'~'));
    return name;
}

/// A number that no word marks: one with leading zeros, or else one that ends a part of the name.
QRegularExpressionMatch bareNumberIn(const QString &name, qsizetype from)
{
    static const QRegularExpression padded(
            uR"((?<![\d.,])(?<!\b\p{L})(?=0\d)%1(?!\p{L}{3}))"_s.arg(comicNumber));
    static const QRegularExpression last(
            uR"((?:(?<= )|^)(?!(?:19|20)\d\d)%1[a-z]?(?=$| ?[-–:~] | ?~| (?:19|20)\d\d$|\. ))"_s
                    .arg(comicNumber));
    const QRegularExpressionMatch match = padded.match(name, from);
    return match.hasMatch() ? match : last.match(name, from);
}

} // namespace

Description descriptionOfComicName(const QString &stem)
{
    static const QRegularExpression brackets(
            uR"(\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}|【[^【】]*】|（[^（）]*）)"_s);
    static const CaselessPattern issue(
            uR"((?|(?:(?<!\p{L})(?:%1)\.? ?)?[#№] ?%2|(?!.*#\d)(?|(?<!\p{L})(?:%1)\.?[ -]?%2|\bc%2(?!\p{L})|第? ?%2(?:-\d+)? ?[話话章回화회장])))"_s
                    .arg(issueWords, comicNumber));
    static const CaselessPattern volume(
            uR"((?|(?<!\p{L})(?:(?:%1)\.?[ -]?|[vt]\.?)%2|第? ?%2 ?[巻卷冊册集권]|[卷巻]%2))"_s.arg(
                    volumeWords(), comicNumber));
    static const CaselessPattern bracketedIssue(
            uR"([(\[](#\d+|\d+ of \d+|(?:%1)\.? ?\d{1,3})[)\]])"_s.arg(volumeWords()));
    // "04 - Salt Beacon 012" has its place in a reading list ahead of its name.
    static const QRegularExpression placeInList(uR"(^0\d+[ .-]+(?=\p{L}.* #?0\d))"_s);
    static const QRegularExpression edges(uR"(^[\s,.:–-]+|[\s,:~–-]+$)"_s);

    const QString whole = plainName(stem);
    const QString title = QString(whole)
                                  .replace(bracketedIssue, u"\\1"_s)
                                  .replace(brackets, u" "_s)
                                  .simplified()
                                  .remove(edges)
                                  .remove(placeInList);
    const QString name = withDatesBlanked(title);
    const QRegularExpressionMatch ofVolume = volume.match(name);
    QRegularExpressionMatch ofIssue = issue.match(name);
    // A number ahead of the volume is part of the series' name, and one in a subtitle is none.
    if (!ofIssue.hasMatch()) {
        ofIssue = bareNumberIn(name, std::max<qsizetype>(ofVolume.capturedEnd(), 0));
        const bool isPadded = ofIssue.captured(1).startsWith(u'0');
        if (ofVolume.hasMatch() && ofIssue.capturedStart() > ofVolume.capturedEnd() + 3
            && !isPadded)
            ofIssue = {};
    }
    // Of American comics, the volume is the year in which the series began.
    const bool isYear = ofVolume.captured(1).toDouble() >= 1900;
    const QRegularExpressionMatch &number = ofIssue.hasMatch() ? ofIssue : ofVolume;
    if (!ofIssue.hasMatch() && (!ofVolume.hasMatch() || isYear))
        return descriptionOfName(stem);

    const qsizetype end = ofVolume.hasMatch()
            ? std::min(ofVolume.capturedStart(), number.capturedStart())
            : number.capturedStart();
    const QString series = title.first(name.first(end).remove(edges).size());
    if (!series.isEmpty() && (namesAPart(series) || junkIn(series, true) != JunkTitle::None))
        return { .title = whole };
    Description book = { .title = title,
                         .series = series,
                         .seriesIndex = number.captured(1).toDouble() };
    book.seriesRun = isYear ? ofVolume.captured(1).toInt() : 0;
    return book;
}

} // namespace ReadiumMime::Internal
