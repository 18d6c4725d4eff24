#include "credits.h"

#include "wordlist.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

// clang-format off
/// What stands ahead of a name. A role, which may also stand behind one, needs a colon there.
constexpr QStringView narratedBy =
    /* en */ u"(?:read|narrated|performed) by|"
    /* de */ u"(?:gelesen|gesprochen) von|"
    /* fr */ u"(?:lu|raconté|narré) par|"
    /* es, pt */ u"(?:leído|lido|narrado) por|"
    /* it */ u"(?:letto|narrato) da|"
    /* nl */ u"(?:voor)?gelezen door|"
    /* sv */ u"uppläst av|"
    /* pl */ u"czyta|"
    /* ru */ u"чита[ею]т";
constexpr QStringView narratorRoles =
    u"narrator|reader|sprecher(?:in)?|narrat(?:eur|rice|ore)|narradora?|lektor|чтец|исполнитель|朗读|朗読|演播|播音";

constexpr QStringView contributedBy =
    /* en */ uR"((?:translat\w+|illustrat\w+|foreword|preface|introduction|afterword|typeset|typed|scanned|)"
    uR"(uploaded|supervised|reviewed|approved|sponsored|published|photographs|cover(?: \w+)?)(?: (?:from|into) (?:the )?\w+)? by|)"
    /* de */ uR"((?:übersetzt|illustriert|aus dem \w+|deutsch|vorwort) von|)"
    /* fr */ uR"((?:traduit|illustré)(?: d[eu] \S+)? par|(?:traduction|adaptation|préface)(?: française)?(?: de| par| ?:)|)"
    /* es, pt */ u"(?:traducido|traduzido|ilustrado) por|(?:traducción|tradução|prólogo) de|"
    /* it */ u"tradotto da|traduzione di|"
    /* nl */ u"vertaald door|"
    /* pl */ u"tłum(?:\\.|aczenie)|przełożyła?|"
    /* ru */ u"перевод|пер\\.";
constexpr QStringView contributorRoles =
    uR"(trans(?:lat(?:or|ion)|l?\.)|illustrat\w+|foreword|introduction|afterword|supervisors?|advis[eo]rs?|)"
    uR"(reviewers?|übers\w*\.?|betreuer|trad\w*\.?|vertaler|пер\.|переводчик|译者|翻译|翻訳)";
// clang-format on

struct CreditPatterns
{
    CreditPatterns(QStringView phrases, QStringView roles)
        : ahead(uR"((?:^|[\s,;(\[/–-]+)(?:(?:%1):? |(?:%2) ?[:：] ?)([^;()\[\]]+)[)\]]?)"_s.arg(
                phrases, roles)),
          // A single word after a comma is the second half of a name.
          behind(uR"((?:^ ?|[;&] ?|, (?=[^,;&(]+ [^,;&(-]))((?:[^,;&\s]+, )?[^,;&]+?)(?: ?[(\[（](?:%1)[)\]）]| [-–] (?:%1)(?=$|[,;])))"_s
                         .arg(roles))
    {
    }

    /// Removes the credits from \a field, and returns their names.
    QStringList takeFrom(QString &field) const
    {
        QStringList names;
        for (const CaselessPattern *pattern : { &ahead, &behind }) {
            const qsizetype countBefore = names.size();
            for (const QRegularExpressionMatch &match : pattern->globalMatch(field))
                names.append(match.captured(1));
            if (names.size() > countBefore)
                field.remove(*pattern);
        }
        return names;
    }

    CaselessPattern ahead;
    CaselessPattern behind;
};

} // namespace

QStringList takeNarrators(QStringList &fields)
{
    static const CreditPatterns credits(narratedBy, narratorRoles);
    QStringList narrators;
    for (QString &field : fields)
        narrators += credits.takeFrom(field);
    return narrators;
}

QString withoutOtherCredits(const QString &field)
{
    static const CreditPatterns credits(contributedBy, contributorRoles);
    static const QRegularExpression translator(uR"(^.*\p{Han}{2}[ /（(]?[译譯訳][)）]?$)"_s);
    QString rest = field;
    credits.takeFrom(rest);
    return rest.remove(translator);
}

bool creditsOtherWork(const QString &line)
{
    static const CaselessPattern label(uR"((?:^|\s)(?:%1|%2):?$|^(?:%3):?$)"_s.arg(
            narratedBy, contributedBy, contributorRoles));
    return line.contains(label) || withoutOtherCredits(line) != line;
}

} // namespace ReadiumMime::Internal
