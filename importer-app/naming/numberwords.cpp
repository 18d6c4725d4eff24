#include "numberwords.h"

#include "metadata/wordlist.h"

#include <array>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

// clang-format off
constexpr QStringView countedThings =
    /* en */ u"chapter|chap|ch|part|pt|book|track|section|disc|disk|cd|act|canto|letter|stave|episode|"
    /* de */ u"kapitel|teil|buch|"
    /* fr */ u"chapitre|partie|livre|"
    /* es, it, pt */ u"cap[ií]tulo|capitolo|parte|libro|"
    /* nl */ u"hoofdstuk|deel|"
    /* ru */ u"глава|часть";

/// One to twenty, then the tens up to ninety. A row may end early. `/` parts the forms of one.
constexpr auto numberWords = std::to_array<QStringView>({
    u"one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety",
    u"first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth thirtieth",
    u"eins/ein zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn achtzehn neunzehn zwanzig dreißig vierzig fünfzig sechzig",
    u"erstes/erster zweites/zweiter drittes/dritter viertes/vierter fünftes/fünfter sechstes/sechster siebtes/siebentes achtes neuntes zehntes elftes zwölftes dreizehntes vierzehntes fünfzehntes sechzehntes siebzehntes achtzehntes neunzehntes zwanzigstes dreißigstes",
    u"un/premier/première deux/deuxième trois/troisième quatre/quatrième cinq/cinquième six sept huit neuf dix onze douze treize quatorze quinze seize dix-sept dix-huit dix-neuf vingt trente quarante cinquante soixante",
    u"uno/primero/primera dos/segundo/segunda tres/tercero/tercera cuatro/cuarto cinco/quinto seis/sexto siete/séptimo ocho/octavo nueve/noveno diez/décimo once doce trece catorce quince dieciséis diecisiete dieciocho diecinueve veinte/veinti treinta cuarenta cincuenta",
    u"primo/prima due/secondo/seconda tre/terzo/terza quattro/quarto cinque sei/sesto sette/settimo otto/ottavo nove/nono dieci undici dodici tredici quattordici quindici sedici diciassette diciotto diciannove venti/vent trenta/trent quaranta/quarant",
    u"um/primeiro dois três/terceiro quatro cinco seis sete oito nove dez onze doze treze catorze quinze dezesseis dezessete dezoito dezenove vinte trinta quarenta",
    u"een twee drie vier vijf zes zeven acht negen tien elf twaalf dertien veertien vijftien zestien zeventien achttien negentien twintig dertig veertig",
    u"один/первая два/вторая три/третья четыре/четвертая/четвёртая пять/пятая шесть/шестая семь/седьмая восемь/восьмая девять/девятая десять/десятая одиннадцатая двенадцатая тринадцатая четырнадцатая пятнадцатая шестнадцатая семнадцатая восемнадцатая девятнадцатая двадцать/двадцатая тридцать/тридцатая",
});
// clang-format on

const QHash<QString, int> &valuesOfWords()
{
    static const QHash<QString, int> values = [] {
        QHash<QString, int> all;
        for (const QStringView row : numberWords) {
            int value = 0;
            for (const QStringView forms : row.split(u' ')) {
                value += value < 20 ? 1 : 10;
                for (const QStringView word : forms.split(u'/'))
                    all.insert(word.toString(), value);
            }
        }
        return all;
    }();
    return values;
}

/// A Roman numeral, one word, or tens and units in either order. The longest word comes first.
QString numberPattern()
{
    QStringList units;
    QStringList tens;
    for (const auto [word, value] : valuesOfWords().asKeyValueRange())
        (value < 20 ? units : tens).append(word);
    for (QStringList *words : { &units, &tens })
        std::ranges::sort(*words, std::greater());
    return uR"((?:(?<a>%1)(?:und|[eë]n)(?<b>%2)|(?<c>%2)(?:[ _-]?(?:et|y|e)?[ _-]?(?<d>%1))?|(?<e>%1))"
           uR"(|(?<roman>(?=[ivxl])(?:xl|l?x{0,3})(?:ix|iv|v?i{0,3})))(?![\p{L}'’]))"_s.arg(
                   units.join(u'|'), tens.join(u'|'));
}

int valueOfRoman(const QString &numeral)
{
    constexpr std::array values = { 1, 5, 10, 50 };
    int sum = 0;
    int last = 0;
    for (const QChar letter : numeral) {
        const int value = values.at(
                size_t(std::max<qsizetype>(QStringView(u"ivxl").indexOf(letter.toLower()), 0)));
        sum += value > last ? value - 2 * last : value;
        last = value;
    }
    return sum;
}

int valueOfChinese(const QString &numeral)
{
    int sum = 0;
    int digit = 0;
    for (const QChar sign : numeral) {
        const qsizetype power = QStringView(u"十百").indexOf(sign);
        if (power < 0)
            digit = int(std::max<qsizetype>(QStringView(u"零一二三四五六七八九").indexOf(sign), 0));
        else
            sum += std::max(std::exchange(digit, 0), 1) * (power == 0 ? 10 : 100);
    }
    return sum + digit;
}

QString digitsOfWords(const QRegularExpressionMatch &match)
{
    int sum = valueOfRoman(match.captured(u"roman"));
    for (const QStringView group : { u"a", u"b", u"c", u"d", u"e" })
        sum += valuesOfWords().value(match.captured(group).toLower());
    return QString::number(sum);
}

} // namespace

QString withDigits(const QString &name, bool mayBeBare)
{
    static const CaselessPattern thing(
            uR"((?<!\p{L})(?:%1)(?!\p{L})(?![ _.-]*\d))"_s.arg(countedThings));
    static const QRegularExpression chinese(u"(?<=第)[零〇一二三四五六七八九十百]{1,6}"_s);
    QString text = name.normalized(QString::NormalizationForm_C);
    if (!text.isValidUtf16())
        return name;
    const auto replaceAll = [&text](const QRegularExpression &pattern, auto digitsOf) {
        qsizetype shift = 0;
        for (const QRegularExpressionMatch &match : pattern.globalMatch(QString(text))) {
            const QString digits = digitsOf(match);
            text.replace(match.capturedStart() + shift, match.capturedLength(), digits);
            shift += digits.size() - match.capturedLength();
        }
    };
    if (text.contains(u'第'))
        replaceAll(chinese, [](const auto &match) {
            return QString::number(valueOfChinese(match.captured()));
        });
    if (text.contains(thing)) {
        static const CaselessPattern behind(
                uR"((?<!\p{L})(?:%1)[ _.-]+(?:the )?\K%2)"_s.arg(countedThings, numberPattern()));
        static const CaselessPattern ahead(
                uR"((?<!\p{L})%2(?=[ _.]+(?:%1)(?!\p{L})))"_s.arg(countedThings, numberPattern()));
        replaceAll(behind, digitsOfWords);
        replaceAll(ahead, digitsOfWords);
    } else if (mayBeBare && std::ranges::none_of(text, [](QChar c) { return c.isDigit(); })) {
        static const CaselessPattern bare(uR"(^%1(?=$|\. | - ))"_s.arg(numberPattern()));
        replaceAll(bare, digitsOfWords);
    }
    return text;
}

} // namespace Importer
