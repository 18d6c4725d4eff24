#include "legibility.h"

#include <QtCore/QHash>
#include <QtCore/QRegularExpression>

#include <array>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

QRegularExpression unicodePattern(const QString &pattern)
{
    return QRegularExpression(pattern, QRegularExpression::UseUnicodePropertiesOption);
}

struct Spelling
{
    /// \a never is a pattern that no word has. Only the Latin script mixes with ASCII's letters.
    Spelling(QStringView letters = {}, QStringView never = {})
        : letters(letters),
          forbidden(unicodePattern(never.isEmpty() ? u"(?i)[^a-z]{5}|^[^a-z]{4}"_s
                                                   : u"(?i)[a-z]|"_s + never.toString()))
    {
    }

    QStringView letters; ///< Those beyond ASCII, in lower case.
    QRegularExpression forbidden;
};

constexpr auto westernAlphabets = std::to_array<QStringView>({
        u"àâæçéèêëîïôœùûüÿ", // French
        u"äöüßé", // German
        u"áéíñóúüºª", // Spanish
        u"áâãàçéêíóôõúüºª", // Portuguese
        u"àèéìíîïòóùúçüºª", // Italian and Catalan
        u"áéíóúàèëïöüêôû", // Dutch and Afrikaans
        u"åäöæøéèêóòôüà", // Danish, Norwegian and Swedish
        u"äöõüšž", // Estonian and Finnish
        u"áðéíóúýþæö", // Icelandic
        u"áéíóúýšžäô", // What Windows-1252 has of Czech and Slovak
        u"µ",
});

constexpr QStringView neverCyrillic =
        u"^[ьы]|[аеиоуыэюя][ьы]|[бвгджзклмнпрстфхцчшщ]й(?!о)|^(?-i:\\p{Lu}?\\p{Ll})[^аеёиоуыэюяъіїєр]{3}$";

const QHash<QStringView, Spelling> &spellings()
{
    static const QHash<QStringView, Spelling> table = {
        { u"cs", { u"áčďéěíňóřšťúůýžäöü" } },
        { u"sk", { u"áäčďéíĺľňóôŕšťúýž" } },
        { u"pl", { u"ąćęłńóśźż" } },
        { u"hu", { u"áéíóöőúüű" } },
        { u"hr", { u"čćđšž" } },
        { u"sl", { u"čšž" } },
        { u"ro", { u"ăâîşţ" } },
        { u"tr", { u"âçğıİîöşûü" } },
        { u"lt", { u"ąčęėįšųūž" } },
        { u"lv", { u"āčēģīķļņšūž" } },
        { u"ru", { u"абвгдеёжзийклмнопрстуфхцчшщъыьэюя", neverCyrillic } },
        { u"bg", { u"абвгдежзийклмнопрстуфхцчшщъьюя", neverCyrillic } },
        { u"uk", { u"абвгґдеєжзиіїйклмнопрстуфхцчшщьюя", neverCyrillic } },
        { u"be", { u"абвгдеёжзійклмнопрстуўфхцчшыьэюя", neverCyrillic } },
        { u"sr", { u"абвгдђежзијклљмнњопрстћуфхцчџшѓќѕ", neverCyrillic } },
        // Sigma has a final form, and a long word has one accent.
        { u"el",
          { u"αάβγδεέζηήθιίϊΐκλμνξοόπρσςτυύϋφχψωώ",
            u"(?-i:ς.|σ$|^[Α-Ωα-ω][α-ω]{4,}$|[άέήίόύώ].*[άέήίόύώ].*[άέήίόύώ])" } },
        { u"he", { u"אבגדהוזחטיךכלםמןנסעףפץצקרשת", u"[ךםןףץ].|..[כמנצ]$|\\p{M}" } },
        { u"ar", { u"ءآأؤإئابةتثجحخدذرزسشصضطظعغـفقكلمنهوىيپچژگک", u"[ةى]." } },
        { u"th",
          { u"กขฃคฅฆงจฉชซฌญฎฏฐฑฒณดตถทธนบปผฝพฟภมยรฤลฦวศษสหฬอฮฯะาำเแโใไๆ",
            u"^[ะาำ\\p{M}]|[เแโใไ][^ก-ฮ]|[เแโใไ]$|[ะาำ]\\p{M}|[ฃฅฆฌฎฏฑฒฤฦ].*[ฃฅฆฌฎฏฑฒฤฦ]" } },
    };
    return table;
}

bool isAsciiCharacter(QChar c)
{
    return c.unicode() < 0x80;
}

QStringList wordsBeyondAscii(const QString &text)
{
    static const QRegularExpression word = unicodePattern(uR"([\p{L}\p{M}]+)"_s);
    QStringList words;
    for (const QRegularExpressionMatch &match : word.globalMatch(text)) {
        if (!std::ranges::all_of(match.capturedView(), isAsciiCharacter))
            words.append(match.captured());
    }
    return words;
}

/// Signs and capitals where no language has them.
qsizetype countMisplaced(const QString &text)
{
    static const QRegularExpression misplaced = unicodePattern(
            uR"([\x{80}-\x{9f}\x{fffd}\p{Co}\p{Cn}ƒ¤¦¨¯¸ˆ˜ˇ˘˙˛˝\x{2500}-\x{259f}๏-๛฿])"
            uR"(|(?<=\p{L})[¬±¶¼½¾÷‚†‡‰¥¢£§¹¡¿]|[¬±¶¼½¾÷†‡‰¥¢£¹³²](?=\p{L}))"
            uR"(|(?<=\p{L})[©®™°«»‹›„“”€](?=\p{Ll})|(?<=[^\x00-\x7f])[×·´•](?=[^\x00-\x7f\s]))"
            uR"(|[¡-©¬®-¹¼-¿×÷](?<![¡¿°§©®])[¡-©¬®-¹¼-¿×÷]|(?<![^\s])[Œœﬁﬂ](?![^\s]))"
            uR"(|(?<=\p{L}\p{Ll})(?![A-Z])\p{Lu}|(?<=[^\x00-\x7f])(?<=\p{Ll})(?![A-Z])\p{Lu})"_s);
    qsizetype count = 0;
    for (auto matches = misplaced.globalMatch(text); matches.hasNext(); matches.next())
        ++count;
    return count;
}

bool isWithin(const QString &word, QStringView letters)
{
    return std::ranges::all_of(word, [letters](QChar c) {
        return isAsciiCharacter(c) || c.isMark() || letters.contains(c)
                || letters.contains(c.toLower());
    });
}

/// Western words have few accents in a row, and hardly any has nothing else.
bool isOverAccented(const QString &word)
{
    static const QRegularExpression overAccented =
            unicodePattern(uR"((?i)[^a-z]{4}|^(?!(?:çà|þ[áúóý]ð?|öö|üç|ää)$)[^a-z]{2,}$)"_s);
    return overAccented.match(word).hasMatch();
}

bool isRare(qsizetype oddities, qsizetype words)
{
    return oddities * 20 <= words;
}

} // namespace

bool isWestern(const QString &text)
{
    const QStringList words = wordsBeyondAscii(text);
    const auto isForeign = [](const QString &word) {
        return isOverAccented(word)
                || std::ranges::none_of(westernAlphabets, [&](QStringView letters) {
                       return isWithin(word, letters);
                   });
    };
    return isRare(countMisplaced(text) + std::ranges::count_if(words, isForeign), words.size());
}

bool isGarbled(const QString &text)
{
    const QStringList words = wordsBeyondAscii(text);
    const qsizetype overAccented = std::ranges::count_if(words, isOverAccented);
    const qsizetype oddities = countMisplaced(text) + 2 * overAccented;
    const qsizetype ascii = std::ranges::count_if(text, isAsciiCharacter);
    return !isRare(oddities, words.size()) && (oddities > 1 || 2 * ascii <= text.size());
}

bool isSpelledAs(const QString &text, QStringView language)
{
    const Spelling spelling = spellings().value(language);
    const QStringList words = wordsBeyondAscii(text);
    const auto isWrong = [&](const QString &word) {
        return !isWithin(word, spelling.letters) || spelling.forbidden.match(word).hasMatch();
    };
    return !words.isEmpty()
            && isRare(countMisplaced(text) + std::ranges::count_if(words, isWrong), words.size());
}

} // namespace ReadiumMime::Internal
