#include "numbering.h"

#include "folders.h"
#include "metadata/filenames.h"
#include "numberwords.h"
#include "trees/kinds.h"
#include "trees/names.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

qsizetype firstDigitOf(QStringView text)
{
    return std::ranges::find_if(text, [](QChar c) { return c.isDigit(); }) - text.begin();
}

qint64 takeValue(QStringView &text)
{
    constexpr qint64 largest = 1'000'000'000'000'000;
    qint64 value = 0;
    for (; !text.isEmpty() && text.front().isDigit(); text = text.sliced(1))
        value = std::min(value * 10 + text.front().digitValue(), largest);
    return value;
}

/// The numbers in which two names first differ; none if they first differ in a letter.
std::optional<std::pair<qint64, qint64>> differingNumbers(const QString &one, const QString &other)
{
    const QString stems[] = { countedStemOf(one).toCaseFolded(),
                              countedStemOf(other).toCaseFolded() };
    QStringView left = stems[0];
    QStringView right = stems[1];
    while (!left.isEmpty() && !right.isEmpty()) {
        if (left.front().isDigit() && right.front().isDigit()) {
            const std::pair numbers = { takeValue(left), takeValue(right) };
            if (numbers.first != numbers.second)
                return numbers;
        } else if (left.front() == right.front()) {
            left = left.sliced(1);
            right = right.sliced(1);
        } else {
            break;
        }
    }
    return std::nullopt;
}

/// Whether the file that ends in the numbers of \a path holds two pages, as in "p004-005".
bool isSpread(const QString &path, qint64 first)
{
    return isFound(CaselessPattern(uR"((?<!\d)0*%1\D{1,2}0*%2(?!\d))"_s.arg(first).arg(first + 1)),
                   stemOf(path));
}

} // namespace

QString countedStemOf(const QString &path)
{
    // Among pictures, Roman numerals count the pages ahead of the first.
    return isTrack(typeClaimedBy(path)) ? withDigits(stemOf(path), true) : stemOf(path);
}

std::optional<QString> numberPrefixOf(const QString &path)
{
    const QString stem = countedStemOf(path);
    const qsizetype digit = firstDigitOf(stem);
    if (digit == stem.size())
        return std::nullopt;
    return stem.first(digit).toCaseFolded().removeIf(
            [](QChar c) { return c.isSpace() || c.isPunct(); });
}

QString digitlessStemOf(const QString &path)
{
    return countedStemOf(path).toCaseFolded().removeIf([](QChar c) { return c.isDigit(); });
}

bool countsUp(const QStringList &paths)
{
    qsizetype steps = 0;
    for (qsizetype index = 1; index < paths.size(); ++index) {
        const auto numbers = differingNumbers(paths[index - 1], paths[index]);
        const qint64 step = numbers ? numbers->second - numbers->first : 0;
        if (step > 0
            && (step <= 3
                || (step <= 10
                    && digitlessStemOf(paths[index - 1]) == digitlessStemOf(paths[index]))))
            ++steps;
    }
    return steps > 0 && steps * 5 >= (paths.size() - 1) * 3;
}

QList<int> numbersMissingFrom(const QStringList &paths)
{
    // A longer leap starts a new disc, as from 112 to 201.
    constexpr qint64 longestGap = 30;
    constexpr qint64 highest = 100'000;
    QList<int> missing;
    for (qsizetype index = 1; index < paths.size(); ++index) {
        const auto numbers = differingNumbers(paths[index - 1], paths[index]);
        if (!numbers || numbers->second > highest || numbers->second - numbers->first > longestGap)
            continue;
        const auto [from, to] = *numbers;
        const bool skipsOwn = to > from + 1 && isSpread(paths[index - 1], from);
        for (qint64 number = from + (skipsOwn ? 2 : 1); number < to; ++number)
            missing.append(int(number));
    }
    return missing;
}

DiscName discNameOf(const QString &name)
{
    // clang-format off
    constexpr QStringView discWords = u"cd|dis[ck]o?|disque|part[ei]?e?|pt|teil|deel|tape|cassette|диск|часть|ディスク";
    constexpr QStringView chapterWords = u"chapter|chap|ch|kapitel|chapitre|cap[ií]tulo|capitolo|hoofdstuk|глава";
    // clang-format on
    // "Part 1 - Ebb"; "Title (Disc 2 of 5)"; "Title 1 of 3", but not "Title (Book 1 of 3)".
    static const CaselessPattern pattern(
            uR"(^(?|()(?:%1|%2)[\s_.#-]*([0-9]{1,3})(?:(?:\s+[-–]|[.:_])\s*\D.*)?|()第([0-9]{1,3})[章部])"
            uR"(|(.*?)[\s_.,:(\[–-]*(?<!\p{L})(?:%1)[\s_.#-]*([0-9]{1,3})(?:\s*(?:of|von|de|sur|/)\s*[0-9]+)?[)\]]?)"
            uR"(|(?!.*\b(?:%3)\W*[0-9]+ \w+ [0-9]+\W*$)(.+?)[\s,(\[–-]+([0-9]{1,2}) (?:of|von|sur) [0-9]{1,2}[)\]]?)$)"_s
                    .arg(discWords, chapterWords, volumeWords()));
    const QRegularExpressionMatch match = pattern.match(withDigits(readableName(name).trimmed()));
    return match.hasMatch() ? DiscName{ match.captured(1), match.captured(2).toInt(), true }
                            : DiscName{ name };
}

QString setFolderOf(const QString &folder)
{
    const DiscName disc = discNameOf(lastNameOf(folder));
    if (!disc.isNumbered)
        return folder;
    const QString parent = parentOf(folder);
    return readableName(lastNameOf(parent)).contains(disc.title, Qt::CaseInsensitive)
            ? parent
            : below(parent, disc.title);
}

QString titleOfSequence(const QString &folder, const QString &firstPath, bool isShared)
{
    static const CaselessPattern counter(
            uR"([\s_.,(\[#–-]*(?:(?<!\p{L})(?:chapter|chap|ch|track|part|pt|cd|dis[ck]|page|pg|p)"
            uR"(|img|image|scan|kapitel|teil|seite|chapitre|piste|cap[ií]tulo|pista|глава|часть)|第)?)"
            uR"([\s_.,(\[#–-]*$)"_s);
    const QString stem = readableName(countedStemOf(firstPath));
    const QString prefix = stem.first(firstDigitOf(stem)).remove(counter).replace(u'_', u' ');
    const QString own = readableName(lastNameOf(folder));
    if (!prefix.isEmpty() && (isShared || isCommonPlace(own)))
        return prefix.simplified();
    static const CaselessPattern innerFolder(u"^(audio|mp3s?|pages|images|scans)$"_s);
    const QString outer = readableName(lastNameOf(parentOf(folder)));
    if (isFound(innerFolder, own) && !isCommonPlace(outer))
        return outer;
    static const CaselessPattern onlyCounts(
            uR"(^(chapter|chap|ch|c|volume|vol|v|issue|book|band|tome|#)?[\s_.-]*\d{1,3}(\.\d)?$)"_s);
    if (isFound(onlyCounts, own) && !isCommonPlace(outer))
        return outer + u' ' + own;
    return own.isEmpty() ? stem : own;
}

} // namespace Importer
