#include "bylines.h"

#include "credits.h"
#include "junktitles.h"
#include "personnames.h"
#include "wordlist.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

// clang-format off
constexpr QStringView writtenBy =
    /* en */ u"(?:(?:written|authored|edited|compiled|prepared|presented|submitted|a novel) )?by|authors?|"
    /* de */ u"(?:vorgelegt |herausgegeben )?von|autor(?:in|en)?|verfasser(?:in)?|"
    /* fr */ u"(?:présentée? |écrit )?par|auteurs?|"
    /* es, pt */ u"(?:escrito )?por|autor(?:a|es)|"
    /* it */ u"di|a cura di|autor[ei]|"
    /* nl */ u"door|"
    /* sv, no */ u"av|"
    /* ru */ u"авторы?|"
    /* zh, ja */ u"作者|著者";

/// Where the head of a paper ends.
constexpr QStringView firstHeadings =
    uR"(^(?:\d\.?\s+\p{L}|(?:abstract|summary|introduction|contents|table of contents|overview|keywords|)"
    uR"(zusammenfassung|inhalt\w*|résumé|resum(?:en|o)|sommario|аннотация)\b|摘 ?要))";

/// Addresses, affiliations in brackets, marks for footnotes, and degrees.
constexpr QStringView besideNames =
    uR"(\([^()]*\)?|<[^<>]*>|\S*@\S+|["“][^"“”]*["”]|[*∗†‡§¶⋆¹²³⁴]+|(?<=\p{L}{2}) ?\d(?:,\d)*(?![\w.-]))"
    uR"(|\b(?:prof|dr|mrs?|ms|dipl|ing)\.-?|,? \b(?:ph\.? ?d|(?-i:M\.?D|I{2,3})|esq|jr|sr)\b\.?)";
// clang-format on

/// The rest of \a line after "by"; none if it has no such start.
std::optional<QString> afterBy(const QString &line)
{
    static const CaselessPattern by(uR"(^(?:%1)(?: ?[:：] ?| |$)(.*))"_s.arg(writtenBy));
    const QRegularExpressionMatch match = by.match(line);
    return match.hasMatch() ? std::optional(match.captured(1)) : std::nullopt;
}

QStringList piecesOf(QString line)
{
    static const CaselessPattern beside(besideNames);
    static const CaselessPattern joint(
            uR"([,;&·•、，]|(?:^| )(?:and|with|und|et|(?-i:y|e|en|и))(?: |$)| [-–—|] )");
    QStringList pieces = line.remove(beside).split(joint);
    for (QString &piece : pieces)
        piece = piece.simplified();
    pieces.removeAll(QString());
    return pieces;
}

/// Whether \a name is the domain of an address in \a lines, and so a firm.
bool isDomain(const QString &name, const PrintedPage &lines)
{
    const QString domain = u'@' + bareKey(name) + u'.';
    return std::ranges::any_of(lines, [&](const PrintedLine &line) {
        return line.text.contains(domain, Qt::CaseInsensitive);
    });
}

/// The list of people that starts with \a text and may go on in \a lines from \a next.
QStringList wrappedList(QString text, const PrintedPage &lines, qsizetype &next)
{
    static const CaselessPattern openEnd(uR"((?:^|[,;&]| and| und| et|, (?:(?-i:\p{Lu})\. ?)+)$)");
    static const CaselessPattern goesOn(uR"(^(?:and|with|und|et|&|,)(?: |$))");
    for (; next < lines.size(); ++next) {
        const QString &line = lines[next].text;
        const QStringList pieces = piecesOf(text);
        const bool isNameCut = pieces.size() > 2 && !pieces.last().contains(u' ')
                && looksLikePerson(pieces.last() + u' ' + piecesOf(line).value(0));
        if (!text.contains(openEnd) && !line.contains(goesOn) && !isNameCut)
            break;
        text += u' ' + line;
    }
    return peopleIn(text);
}

/// Whether \a line is the middle of a subtitle, which \a next goes on with.
bool goesOnIn(const PrintedLine &line, const PrintedLine &next)
{
    const QString word = next.text.section(u' ', 0, 0);
    return word.isLower() && isFunctionWord(word)
            && std::abs(next.size - line.size) < line.size / 10;
}

bool isAffiliation(const QString &line)
{
    return isOrganisation(line) || advertises(line);
}

/// Some journals tie names to affiliations by raised letters, which come as part of the name.
QStringList withoutLetterMarks(QStringList names, const PrintedPage &lines)
{
    static const QRegularExpression first(uR"(^a ?\p{Lu}\p{Ll})"_s);
    const auto isMarked = [](const QString &name) {
        return name.back() >= u'a' && name.back() <= u'h';
    };
    const auto isFirstAffiliation = [](const PrintedLine &line) {
        return line.text.contains(first) && isOrganisation(line.text.sliced(1));
    };
    if (!names.value(0).endsWith(u'a') || std::ranges::none_of(lines, isFirstAffiliation))
        return names;
    if (!std::ranges::all_of(names, isMarked))
        return {};
    for (QString &name : names)
        name.chop(1);
    return names;
}

} // namespace

QStringList peopleIn(const QString &line)
{
    static const QRegularExpression wrote(
            uR"(^(\p{Han}[\p{Han}、 ]{1,20}?) ?(?:编著|編著|主编|著)$)"_s);
    static const QRegularExpression afterAddress(uR"((@[^\s()]+\)), [^;,()]+(?=;|$))"_s);
    // "Odo Pellam, Tide Works, <odo@example.com>" has one address, and so one person.
    static const QRegularExpression aheadOfAddress(
            uR"((?<!^),(?![^@]* (?:and|&) )[^@]*\w@[\w.-]+>?$)"_s);
    if (const QRegularExpressionMatch match = wrote.match(line); match.hasMatch())
        return match.captured(1).split(u'、', Qt::SkipEmptyParts);
    const QStringList pieces = piecesOf(
            afterBy(line).value_or(line).replace(afterAddress, u"\\1"_s).remove(aheadOfAddress));
    QStringList people;
    qsizetype others = 0;
    for (const QString &piece : pieces) {
        // Names that stand side by side come as one line.
        const QStringList words = piece.split(u' ');
        const QStringList halves = { words.mid(0, 2).join(u' '), words.mid(2).join(u' ') };
        if (looksLikePerson(piece))
            people.append(piece);
        else if (words.size() == 4 && pieces.size() == 1
                 && std::ranges::all_of(halves, looksLikePerson))
            people += halves;
        else if (isOrganisation(piece) || (people.isEmpty() && pieces.size() < 4))
            break;
        else
            ++others;
    }
    // "Odo Pellam, Tide Works & Ilse Varnow, Tide Works" has the firm twice.
    const QStringList all = people;
    people.removeIf([&all](const QString &name) { return all.count(name) > 1; });
    return all.size() >= others ? people : QStringList();
}

bool isByline(const QString &line)
{
    const std::optional<QString> rest = afterBy(line);
    return rest && (rest->isEmpty() || !peopleIn(line).isEmpty());
}

bool isClearByline(const QString &line, const QString &next)
{
    static const CaselessPattern date(
            uR"(^(?:\d+\w* )?(?:%1)\W+(?:\d+\W+)?\d{4}$)"_s.arg(monthNames()));
    const QStringList people = peopleIn(line);
    return !people.isEmpty()
            && (people.size() > 2 || isByline(line) || hasFormOfName(people.first())
                || isAffiliation(next) || next.contains(date));
}

bool namesAbstract(const QString &line)
{
    static const WordList abstract(
            u"abstract|zusammenfassung|résumé|resumen|resumo|аннотация|摘要");
    return abstract.contains(bareKey(line));
}

QStringList authorsBelowTitle(const PrintedPage &lines, bool isSparse)
{
    constexpr qsizetype mostLines = 12;
    constexpr qsizetype farthestFirstName = 4;
    static const CaselessPattern heading(firstHeadings);
    PrintedPage head = lines.mid(0, 2 * mostLines);
    // The marks of footnotes can come as a line of their own.
    head.removeIf([](const PrintedLine &line) {
        return wordsOf(line.text).isEmpty() && line.text != u'&';
    });
    head = head.mid(0, mostLines);
    head.erase(std::ranges::find_if(head,
                                    [](const PrintedLine &line) {
                                        return line.text.contains(heading)
                                                || creditsOtherWork(line.text);
                                    }),
               head.end());
    const auto byline = std::ranges::find_if(head, isByline, &PrintedLine::text);
    const bool hasByline = byline != head.end();

    QStringList authors;
    double size = 0;
    qsizetype afterNames = 0;
    for (qsizetype next = hasByline ? byline - head.begin() : 0; next < head.size();) {
        const qsizetype at = next++;
        const PrintedLine &line = head[at];
        const bool isFar = authors.isEmpty() && !hasByline && at >= farthestFirstName;
        if (isFar && !(isSparse && hasFormOfName(peopleIn(line.text).value(0))))
            continue;
        QStringList people = wrappedList(afterBy(line.text).value_or(line.text), head, next);
        if (!authors.isEmpty())
            people.removeIf([&head](const QString &name) { return isDomain(name, head); });
        if (!hasByline && goesOnIn(line, head.value(next)))
            continue;
        if (people.isEmpty()) {
            const bool isProse = line.text.size() > 70 && !isAffiliation(line.text);
            if (!isSparse && isProse)
                break;
            continue;
        }
        // More names are set as the first: in a stack, or each above its address.
        const bool isStacked = isSparse && at == afterNames;
        const bool hasAddress = at > afterNames && isAffiliation(head.value(next).text);
        if (authors.isEmpty())
            size = line.size;
        else if (std::abs(line.size - size) > size / 10 || !(isStacked || hasAddress))
            continue;
        authors += people;
        afterNames = next;
    }
    return withoutLetterMarks(authors, lines);
}

QStringList copyrightHoldersOn(const PrintedPage &page)
{
    static const CaselessPattern notice(
            uR"(^(?:copyright ?(?:©|\(c\))?|©) ?(?:\d{4}[-–, ]*)+(by )?(.+?)(?:\. all rights.*|\.)?$)");
    for (const PrintedLine &line : page) {
        if (const QRegularExpressionMatch match = notice.match(line.text); match.hasMatch()) {
            const QStringList people = peopleIn(match.captured(2));
            const bool isPerson =
                    match.hasCaptured(1) || std::ranges::any_of(people, hasFormOfName);
            return isPerson ? people : QStringList();
        }
    }
    return {};
}

} // namespace ReadiumMime::Internal
