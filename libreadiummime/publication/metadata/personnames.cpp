#include "personnames.h"

#include "wordlist.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

// clang-format off
constexpr QStringView organisationWords =
    uR"(\b(?:inc|ltd|llc|llp|plc|gmbh|corp|corporation|company|limited|(?-i:Co|AG|KG|S\.p\.A|ООО|ЗАО|ОАО)|)"
    uR"(sons|brothers|associates|partners|publish\w+|publications|verlag|[ée]ditions|editorial|)"
    uR"(universi\w+|college|institut\w*|academy|school of|department|dept|minist[eèr]\w+|bureau of|)"
    uR"(office of|agency|council|committee|commission|society|association|foundation|organi[sz]ation|)"
    uR"(cent(?:er|re)s? (?:for|of)|museum|library|laborator(?:y|ies)|labs|team|group|staff|editors of|)"
    uR"(consortium|facult\w+|fakultät|hochschule|[ée]cole|escuela|)"
    uR"(издательство|институт|университет|министерство)\b|\w (?:press|books|media)\b)";

constexpr QStringView nameParticles =
    u"van|von|der|den|de|del|della|di|da|das|dos|du|des|le|la|ten|ter|zu|af|al|el|bin|ibn|st.|saint|mac";

constexpr QStringView functionWords =
    /* en */ u"a|an|the|of|and|or|for|to|in|on|at|with|from|into|by|as|about|over|under|via|using|without|between|&|"
    /* de */ u"der|die|das|des|dem|den|ein|eine|einer|eines|und|oder|für|von|vom|zu|zum|zur|im|mit|über|bei|aus|auf|"
    /* fr */ u"le|la|les|un|une|du|de|et|ou|pour|sur|dans|avec|au|aux|en|par|"
    /* es */ u"el|los|las|una|del|y|para|con|sobre|por|"
    /* it */ u"il|lo|gli|di|della|delle|dei|e|per|nel|"
    /* pt */ u"os|um|uma|do|da|dos|em|com|"
    /* nl */ u"het|een|van|voor|met|"
    /* ru */ u"и|в|на|по|для|с|о|об|из|к";

/// What subtitles, imprints and the labels of a title page are made of, and names are not.
constexpr QStringView ordinaryWords =
    /* en */ u"abstract|introduction|contents|preface|summary|overview|chapter|part|volume|vol|book|books|"
    u"edition|version|release|revision|revised|draft|final|first|second|third|fourth|fifth|last|new|old|"
    u"guide|manual|handbook|reference|tutorial|primer|notes|report|paper|whitepaper|thesis|essay|essays|"
    u"novel|story|stories|tales|poems|memoir|series|journal|review|letters|proceedings|conference|workshop|"
    u"lecture|course|lesson|study|studies|research|survey|analysis|theory|practice|practices|methods|"
    u"principles|approach|model|models|design|system|systems|software|data|code|source|open|free|user|users|"
    u"project|program|programs|package|tools|library|network|networks|web|internet|computer|digital|online|"
    u"science|sciences|technology|technologies|technical|engineering|history|life|world|years|days|time|"
    u"general|special|complete|practical|advanced|basic|basics|quick|short|brief|best|great|little|early|modern|"
    u"international|national|federal|public|state|states|united|kingdom|republic|city|york|san|street|road|"
    u"school|center|centre|office|house|service|services|solutions|consulting|community|working|board|"
    u"copyright|rights|reserved|license|notice|confidential|page|table|figure|index|appendix|example|examples|"
    u"author|authors|editor|editors|title|date|name|number|issue|status|standard|standards|policy|process|"
    u"language|english|beginners|students|learning|getting|started|keywords|security|health|business|"
    u"energy|water|power|control|test|case|plan|work|annual|spring|autumn|fall|semester|term|professor|"
    u"how|what|why|when|who|is|are|it|its|my|me|you|your|our|we|this|that|all|not|no|one|two|three|"
    u"monday|tuesday|wednesday|thursday|friday|saturday|sunday|unknown|various|fiction|collection|"
    /* de */ u"handbuch|auflage|ausgabe|band|teil|inhalt|zweite|erste|neue|bericht|geschichte|grundlagen|"
    /* fr */ u"manuel|tome|résumé|sommaire|nouvelle|rapport|mémoire|thèse|cours|histoire|première|"
    /* es */ u"guía|resumen|índice|informe|tesis|curso|historia|novela|segunda|primera|"
    /* it */ u"guida|manuale|sommario|romanzo|storia|corso|"
    /* pt */ u"resumo|relatório|livro|"
    /* ru */ u"том|часть|книга|глава|учебник|учебное|пособие|версия|москва|курс|основы";

/// The endings of nouns and adjectives, in the languages above.
constexpr QStringView ordinaryEndings =
    uR"(\w{3}(?:[ts]ions?|ments|it(?:y|ies)|ics|ical|ional|ogy|ware|ness|isms?|ized|ated|tive|)"
    uR"(\wung(?:en)?|[kh]eit|schaft|ci[oó]n|ciones|ção|ções|zione|idad|ство|ние|ция|ость)$)";

constexpr QStringView months =
    /* en */ u"january|february|march|april|may|june|july|august|september|october|november|december|"
    u"jan|feb|mar|apr|jun|jul|aug|sep|sept|oct|nov|dec|"
    /* de */ u"januar|februar|märz|mai|juni|juli|oktober|dezember|"
    /* fr */ u"janvier|février|mars|avril|juin|juillet|août|septembre|octobre|novembre|décembre|"
    /* es */ u"enero|febrero|marzo|abril|mayo|junio|julio|agosto|septiembre|octubre|noviembre|diciembre|"
    /* it */ u"gennaio|febbraio|aprile|maggio|giugno|luglio|settembre|ottobre|dicembre|"
    /* pt */ u"janeiro|fevereiro|março|maio|junho|julho|setembro|outubro|novembro|dezembro|"
    /* ru */ u"января|февраля|марта|апреля|мая|июня|июля|августа|сентября|октября|ноября|декабря";

/// One of the common family names, and one or two more characters.
constexpr QStringView chineseName =
    u"^[王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马馬朱胡郭何林罗羅郑鄭梁谢謝宋唐许許韩韓冯馮邓鄧曹彭曾肖田董袁潘蒋蔣蔡余杜叶葉苏蘇魏吕呂丁沈姚卢盧姜崔钟鍾谭譚陆陸汪范廖贾賈韦邹孟熊秦邱尹薛段雷侯陶贺顾郝龚邵钱錢]"
    uR"( ?\p{Han}{1,2}$)";
// clang-format on

bool isInitials(const QString &word)
{
    static const QRegularExpression initials(uR"(^(?:\p{Lu}\.-?)*\p{Lu}\.?$)"_s);
    return word.contains(initials);
}

bool isWordOfName(const QString &word)
{
    static const WordList ordinary(ordinaryWords);
    static const CaselessPattern ending(ordinaryEndings);
    static const QRegularExpression shape(
            uR"(^(?:(?:(?:Ma?c|D[aeiu]|L[ae]|Van|\p{L}['’])?\p{Lu}[\p{Ll}\p{M}]+|\p{Lu}{3,})(?:-(?=.)|$))+$)"_s);
    return word.contains(shape) && !ordinary.contains(word) && !word.contains(ending)
            && !isFunctionWord(word);
}

/// "J.R.Tessel" has three.
QStringList wordsOfName(QString text)
{
    return text.replace(u'.', ". "_L1).replace(". -"_L1, ".-"_L1).split(u' ', Qt::SkipEmptyParts);
}

} // namespace

bool looksLikePerson(const QString &text)
{
    static const QRegularExpression chinese(chineseName.toString());
    if (text.size() > 60 || isOrganisation(text))
        return false;
    QStringList words = wordsOfName(text);
    if (words.size() < 2 || text[0].script() == QChar::Script_Han)
        return text.contains(chinese);
    // Only Russian puts initials last. "A" starts a subtitle.
    const bool isCyrillic = text[0].script() == QChar::Script_Cyrillic;
    if ((isInitials(words.last()) && !isCyrillic) || isNameParticle(words.last())
        || (words.first() == u'A' && !isInitials(words[1])))
        return false;
    const QString given = words.takeFirst();
    words.removeIf(isNameParticle);
    words.prepend(given);
    const auto whole = std::ranges::count_if(words, isWordOfName);
    // A family name may be in capitals. Ahead of other words, that is an acronym.
    const auto isCapitals = [](const QString &word) { return word.isUpper() && !isInitials(word); };
    const bool hasAcronym = !words.last().isUpper() && std::ranges::any_of(words, isCapitals);
    return whole > 0 && whole <= 3 && !hasAcronym
            && whole + std::ranges::count_if(words, isInitials) == words.size();
}

bool hasFormOfName(const QString &text)
{
    const QStringList halves = text.split(", "_L1);
    if (halves.size() == 2)
        return looksLikePerson(halves[1] + u' ' + halves[0]);
    const QStringList words = wordsOfName(text);
    // A lone letter ahead of a word is no initial: "C Programming".
    return looksLikePerson(text) && std::ranges::any_of(words, isInitials)
            && (words.size() > 2 || text.contains(u'.'));
}

bool isOrganisation(const QString &text)
{
    static const CaselessPattern pattern(organisationWords);
    return text.contains(pattern);
}

bool isNameParticle(const QString &word)
{
    static const WordList particles(nameParticles);
    return particles.contains(word);
}

bool isFunctionWord(const QString &word)
{
    static const WordList words(functionWords);
    return words.contains(word);
}

QString monthNames()
{
    return months.toString();
}

} // namespace ReadiumMime::Internal
