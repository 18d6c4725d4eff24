#include "authors.h"

#include "credits.h"
#include "junktitles.h"
#include "personnames.h"
#include "wordlist.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

// clang-format off
/// What follows a name after a comma, and belongs to it.
constexpr QStringView nameSuffix =
    uR"(^(?:jr|sr|jnr|snr|junior|senior|ii|iii|iv|fils|père|filho|esq|ph\.? ?d|psy\.? ?d|ed\.? ?d|)"
    uR"(d\.? ?phil|m\.?sc|m\.d|(?-i:MD|MBA|MPH|MSW|RN|RD|CPA|CFA|DDS|DVM|LCSW|FRS|OBE|SJ|OP|OSB))\.?$)";

/// These follow a given name and a comma, ahead of a family name or a place.
constexpr QStringView titlesOfRank =
    u"lord|lady|baron(?:ess)?|viscount(?:ess)?|count(?:ess)?|(?:earl|duke|duchess|king|queen|prince|bishop|emperor) of|"
    u"graf|gräfin|freiherr|comte(?:sse)?|marquise?|duc|conde|marqués|conte";

constexpr QStringView rolesAndDates =
    uR"(^(?:(?:written|edited|compiled) )?by:? |^(?:author|autor|auteur|автор|作者|著者) ?[:：] ?)"
    uR"(|^[\[(（【〔][\p{Han}]{1,5}[\])）】〕] ?(?=\S))"                  // a nationality
    uR"(| ?[\[(（](?:author|auth\.?|autor|auteur|eds?\.?|editors?|hrsg\.?|hg\.?|dir\.?|ред\.?|著|编|編|编著|主编)[\])）])"
    uR"(|(?<=\p{Han}{2})(?:等? ?(?:编著|編著|主编|主編)|[ /／]等?[著编編]|等?著)$)"
    uR"(|,? (?:et\.? al\.?|and others|u\. ?a\.|и др\.?)$|, (?:author|editors?|eds?\.)\.?$)"
    uR"(|,? \(?(?:[bd]\. )?\d{3,4}\??[-–](?:\d{3,4}\??)?\)?\.?$)"         // a library's dates of life
    uR"(| ?[<(\[]\S+@\S+[>)\]])";
// clang-format on

/// Names in these scripts have no spaces to count.
bool isEastAsian(const QString &name)
{
    static const CaselessPattern script(
            uR"([\p{Han}\p{Hiragana}\p{Katakana}\p{Hangul}](?<=\p{L}))");
    return name.contains(script);
}

/// Whether \a part has a given name and a family name, and so can stand alone.
bool isFullName(const QString &part)
{
    static const CaselessPattern initials(uR"(^(?:\p{L}\.-?)*\p{L}\.?$)");
    static const CaselessPattern afterInitials(uR"(^(?:\p{L}\.)+\p{L}{2})");
    if (isEastAsian(part) || part.contains(afterInitials))
        return part.size() > 1;
    QStringList words = part.split(u' ', Qt::SkipEmptyParts);
    // "Ursula K." and "Ludwig van" are the second half of a name. "Иванов И. И." is a whole one.
    const bool endsOpen = !words.isEmpty()
            && (isNameParticle(words.last())
                || (words.last().contains(initials) && part[0].script() != QChar::Script_Cyrillic));
    words.removeIf(isNameParticle);
    return words.size() > 1 && !endsOpen
            && !std::ranges::all_of(words, [](const QString &w) { return w.contains(initials); });
}

QString withoutRole(QString name)
{
    static const CaselessPattern role(rolesAndDates);
    // calibre's form, with the name to sort by: "Ilse Varnow [Varnow, Ilse]".
    static const CaselessPattern sortName(uR"((?<=\S) \[[^\]]*,[^\]]*\]$)");
    static const CaselessPattern edges(uR"(^[\s,:-]+|[\s,:-]+$)");
    static const QRegularExpression signedName(uR"(^((?:\p{Lu}\S* ){2,3})(\S+\.\S+)$)"_s);
    name = withoutSiteMark(name.remove(sortName).remove(role)).remove(edges);
    const QRegularExpressionMatch parts = signedName.match(name);
    return parts.hasMatch() && advertises(parts.captured(2)) ? parts.captured(1).trimmed() : name;
}

/// Reads "Varnow, Ilse", "Ilse Varnow, Odo Pellam", "Varnow, I., Pellam, O." and their suffixes.
QStringList splitAtCommas(const QString &text, const NameHints &hints)
{
    static const CaselessPattern suffix(nameSuffix);
    struct Part
    {
        QString name;
        QString suffix = {};
    };
    QList<Part> parts;
    for (const QString &piece : text.split(u',')) {
        const QString name = withoutRole(piece.trimmed());
        if (!parts.isEmpty() && name.contains(suffix))
            parts.last().suffix += ", "_L1 + name;
        else if (!isPlaceholderAuthor(name))
            parts.append({ name });
    }

    const bool isJapanese = hints.language.startsWith("ja"_L1) && parts.size() == 2;
    const auto standsAlone = [](const Part &part) { return isFullName(part.name); };
    // An odd number of parts is no list of pairs, and neither is "Homer, Virgil, Ovid, Horace".
    const bool isPairs = parts.size() == 2
            || (parts.size() % 2 == 0 && !parts.isEmpty() && parts[1].name.endsWith(u'.'));
    QStringList names;
    for (qsizetype at = 0; at < parts.size(); ++at) {
        const Part &part = parts[at];
        const Part next = parts.value(at + 1);
        const bool isShort = isJapanese && part.name.size() <= 3 && next.name.size() <= 3;
        if (!isPairs || at + 1 == parts.size()
            || (standsAlone(part) && standsAlone(next) && !isShort)) {
            names.append(part.name + part.suffix);
            continue;
        }
        const bool keepsOrder = isEastAsian(part.name);
        names.append((keepsOrder ? part.name + u' ' + next.name : next.name + u' ' + part.name)
                     + part.suffix + next.suffix);
        ++at;
    }
    return names;
}

/// A conjunction parts two names only if both can stand alone: not "Ilse and Odo Pellam".
QStringList splitAtConjunctions(const QString &text)
{
    static const QRegularExpression conjunction(
            uR"(,? (?:and|AND|with|und|et|y|e|en|och|og|i|и|та|\+) | ?[&＆/|] ?)"_s);
    static const QRegularExpression ampersand(u" [&/|] "_s);
    const auto standsAlone = [](const QString &part) {
        return part.contains(u',') || isFullName(part) || isPlaceholderAuthor(part);
    };
    if (QStringList parts = text.split(conjunction); std::ranges::all_of(parts, standsAlone))
        return parts;
    // With a full name among them, as in "Homer & Odo Pellam", it is no firm.
    const QStringList parts = text.split(ampersand);
    return std::ranges::any_of(parts, standsAlone) ? parts : QStringList(text);
}

QStringList namesInOne(const QString &text, const NameHints &hints)
{
    // "Tide Office (Sull, Orra, Keel)" and "Odo, Lord Pellam" are one name each.
    static const CaselessPattern whole(
            uR"(^[^,()]+\([^()]*,[^()]*\)$|^[^,]+, (?:\d\w\w )?(?:%1) [^,]+$)"_s.arg(titlesOfRank));
    const QString name = withoutRole(text);
    if (name.contains(whole))
        return { name };
    if (isOrganisation(name) && !advertises(name)) {
        // A person, with where they work; but not "Little, Brown and Company" or "Acme Tools, Inc."
        const QString first = name.section(u',', 0, 0);
        const QString rest = name.section(u',', 1).trimmed();
        const bool isAffiliation = isFullName(first) && !isOrganisation(first) && isFullName(rest)
                && !first.contains(u'&');
        return isAffiliation ? QStringList(first) + namesInOne(rest, hints) : QStringList(name);
    }
    QStringList names;
    const bool hasPath = name.contains(u'/') && advertises(name);
    for (const QString &part : hasPath ? QStringList(name) : splitAtConjunctions(name))
        names += splitAtCommas(withoutRole(part), hints);
    return names;
}

} // namespace

QStringList namesIn(const QStringList &fields, const NameHints &hints)
{
    constexpr qsizetype mostNames = 50;
    static const QRegularExpression separator(u"[;；、，]"_s);

    QStringList parts = fields.mid(0, mostNames).join(u';').split(separator).mid(0, 2 * mostNames);
    QStringList writers = parts;
    std::ranges::transform(parts, writers.begin(), withoutOtherCredits);
    // An anthology may name only its translator.
    if (!writers.join(u' ').trimmed().isEmpty())
        parts = writers;

    QStringList names;
    QSet<QString> seen;
    for (const QString &part : std::as_const(parts)) {
        if (isPlaceholderAuthor(part) && !advertises(part))
            continue;
        for (const QString &name : namesInOne(part.trimmed(), hints)) {
            if (!isPlaceholderAuthor(name, hints.isAutomatic) && !seen.contains(folded(name)))
                names.append(name);
            seen.insert(folded(name));
        }
    }
    return names.mid(0, mostNames);
}

} // namespace ReadiumMime::Internal
