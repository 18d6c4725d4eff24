#include "titlepage.h"

#include "bylines.h"
#include "credits.h"
#include "junktitles.h"
#include "personnames.h"
#include "tidy.h"
#include "wordlist.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// Sizes are told from the ink, so two lines of one size can differ by this factor.
constexpr double sizeTolerance = 1.16;

/// The lines from \a first to before \a end, which read as one text.
struct TextBlock
{
    qsizetype first = 0;
    qsizetype end = 0;
    double size = 0;
    QString text = {};
};

/// A date, a version or an address, which may be as large as the title above it.
bool isImprint(const QString &line)
{
    static const CaselessPattern imprint(
            uR"(^(?:(?:%1|version|ver|release|revised|rev|draft|v|st|nd|rd|th|de|of)(?!\p{L})|[\d\W年月日년월일])*$)"
            uR"(|^(?:version|release|revised|revision|copyright|©) .*\d|^\S*(?:@|://|www\.)\S+$)"_s
                    .arg(monthNames()));
    return line.contains(imprint);
}

bool isInstitution(const QString &line)
{
    static const CaselessPattern start(
            uR"(^(?:the )?(?:\S+ ){0,3}(?:universi[td]\w+|institute?|college|department|facult\w+|)"
            uR"((?<=\S )school(?= of)|ministry|hochschule|университет|институт|press|verlag|inc\.?|ltd\.?|gmbh))"
            uR"((?: (?:of|de|di|für|zu)(?: \S+){1,5}| \S+)?$|^\p{Han}+(?:大学|大學|学院|出版社)$)");
    const QStringList words = line.split(u' ');
    // "A History of Orra College" is a title.
    return line.contains(start) && std::ranges::none_of(words.mid(1, 2), [&](const QString &word) {
               return isFunctionWord(word)
                       && !isOrganisation(line.section(u' ' + word + u' ', 0, 0));
           });
}

bool endsOpen(const QString &text)
{
    const QString last = text.section(u' ', -1);
    return text.endsWith(u':') || text.endsWith(u',') || (last.size() > 1 && isFunctionWord(last));
}

bool continues(const TextBlock &block, const PrintedLine &last, const PrintedLine &line)
{
    const double ratio = line.size / block.size;
    const double distance = (line.top - last.top) / std::max(block.size, line.size);
    const QStringList people = peopleIn(line.text);
    // "Task 1:" may be smaller than its title. "Please cite this as:" is no part of one.
    const bool isLabel = block.text.endsWith(u':') && block.text.count(u' ') < 3;
    if (isImprint(line.text) || isImprint(block.text) || isByline(line.text) || people.size() > 2
        || hasFormOfName(people.value(0, line.text)) || isInstitution(block.text)
        || isHeading(block.text) || isHeading(line.text))
        return false;
    const bool startsOpen = line.text[0].isLower() && isFunctionWord(line.text.section(u' ', 0, 0))
            && line.text.section(u' ', 0, 0).size() > 1;
    if (endsOpen(block.text) || startsOpen)
        return ratio > 0.45 && (isLabel || ratio < (block.text.endsWith(u':') ? 1.1 : 1.5))
                && distance < 3;
    return ratio > 1 / sizeTolerance && ratio < sizeTolerance && distance < 1.9
            && !isInstitution(line.text);
}

TextBlock blockOf(const PrintedPage &page, qsizetype first, qsizetype end)
{
    TextBlock block = { first, end };
    for (const PrintedLine &line : page.mid(first, end - first)) {
        const bool isJoined = block.text.isEmpty()
                || (block.text.endsWith(u'-') && !block.text.endsWith(" -"_L1))
                || (block.text.back().unicode() >= 0x3000 && line.text[0].unicode() >= 0x3000
                    && line.text[0].script() != QChar::Script_Hangul);
        block.text += isJoined ? line.text : u' ' + line.text;
        block.size = std::max(block.size, line.size);
    }
    // A soft hyphen ends a line whose last word goes on in the next.
    block.text.remove(u"\u00ad "_s);
    return block;
}

QList<TextBlock> blocksOf(const PrintedPage &page)
{
    QList<TextBlock> blocks;
    for (qsizetype at = 0; at < page.size(); ++at) {
        if (at > 0 && continues(blocks.last(), page[at - 1], page[at]))
            blocks.last() = blockOf(page, blocks.last().first, at + 1);
        else
            blocks.append(blockOf(page, at, at + 1));
    }
    return blocks;
}

/// The size of most of the text.
double bodySizeOf(PrintedPage page, qsizetype length)
{
    std::ranges::sort(page, {}, &PrintedLine::size);
    qsizetype seen = 0;
    for (const PrintedLine &line : std::as_const(page)) {
        seen += line.text.size();
        if (seen * 2 >= length)
            return line.size;
    }
    return 0;
}

/// A font without a map to Unicode gives signs, or characters of no script.
bool isUnreadable(const QString &text)
{
    static const QRegularExpression unreadable(uR"([\x{fffd}\p{Co}\p{Cc}\x{3400}-\x{4dbf}])"_s);
    return text.contains(unreadable);
}

bool mayBeTitle(const TextBlock &block)
{
    // Spaced letters have lost their words, and notes have addresses.
    static const CaselessPattern other(uR"((?:\b\p{L} ){5}|://|\w@\w+\.)");
    const QString &text = block.text;
    const auto letters = std::ranges::count_if(text, [](QChar c) { return c.isLetter(); });
    const bool isSentence = text.count(u' ') > (text.endsWith(u':') ? 3 : 12)
            && (text.endsWith(u'.') || text.endsWith(u':'));
    return !isSentence && text.count(u'•') < 2 && letters > 1 && letters * 5 >= text.size() * 2
            && text.size() <= 200 && block.end - block.first <= 6 && !isUnreadable(text)
            && !text.contains(other) && !isImprint(text) && !isInstitution(text)
            && !namesPeriodicalOrCourse(text) && !isByline(text) && !isHeading(text)
            && junkIn(text, false) == JunkTitle::None;
}

/// Parts an author's name from a title that is set in the same type.
QStringList takeAuthorsFrom(TextBlock &title, const PrintedPage &page, const QStringList &claimed)
{
    if (title.end - title.first < 2)
        return {};
    for (const bool isLast : { true, false }) {
        const qsizetype at = isLast ? title.end - 1 : title.first;
        const TextBlock rest =
                isLast ? blockOf(page, title.first, at) : blockOf(page, at + 1, title.end);
        QStringList people = peopleIn(page[at].text);
        if (people.isEmpty() || endsOpen(rest.text) || endsOpen(page[at].text)
            || rest.text[0].isLower())
            continue;
        const double distance = std::abs(page[isLast ? at - 1 : at + 1].top - page[at].top);
        const bool isApart = distance > 1.55 * title.size || rest.text.count(u' ') >= 3;
        if (hasFormOfName(people.first()) || claimed.contains(people.first(), Qt::CaseInsensitive)
            || (isLast && isApart)) {
            title = rest;
            return people;
        }
    }
    return {};
}

/// A journal sets its name above a paper's title: in the margin, or above the volume in small
/// print.
TextBlock belowMasthead(const TextBlock &largest, const QList<TextBlock> &blocks,
                        const PrintedPage &page)
{
    constexpr double margin = 50;
    static const QRegularExpression year(uR"(\b(?:19|20)\d\d\b)"_s);
    for (const TextBlock &block : blocks) {
        if (block.first < largest.end || block.text.count(u' ') < 3
            || !peopleIn(block.text).isEmpty())
            continue;
        const PrintedPage between = page.mid(largest.end, block.first - largest.end);
        const bool isHead =
                page[largest.first].top < margin
                || std::ranges::any_of(between, [&block](const PrintedLine &line) {
                       return line.size * sizeTolerance < block.size && line.text.contains(year);
                   });
        const bool hasOwnAuthors = !authorsBelowTitle(between, false).isEmpty();
        if (isHead && !between.isEmpty() && !hasOwnAuthors
            && !authorsBelowTitle(page.mid(block.end), false).isEmpty())
            return block;
    }
    return largest;
}

/// A manuscript has one size of type. Its title is what stands above its authors or its abstract.
TitlePage titleInPlainType(const PrintedPage &page)
{
    constexpr qsizetype mostLinesAbove = 6;
    for (qsizetype at = 1; at < std::min(page.size(), mostLinesAbove + 1); ++at) {
        if (!namesAbstract(page[at].text) && !isClearByline(page[at].text, page.value(at + 1).text))
            continue;
        const TextBlock title = blocksOf(page.first(at)).last();
        const bool isTitle = title.end - title.first <= 3 && title.text.count(u' ') >= 2
                && !title.text[0].isLower() && !title.text.endsWith(u'.') && mayBeTitle(title)
                && peopleIn(title.text).isEmpty() && !isOrganisation(title.text);
        return isTitle ? TitlePage{ title.text, authorsBelowTitle(page.mid(at), false) }
                       : TitlePage();
    }
    return {};
}

TitlePage titleOn(const PrintedPage &page, qsizetype length, bool isSparse,
                  const QStringList &claimed)
{
    constexpr qsizetype mostLinesAbove = 25;
    constexpr double smallestDisplayType = 13;
    const QList<TextBlock> all = blocksOf(page.mid(0, mostLinesAbove));
    const double body = bodySizeOf(page, length);
    QList<TextBlock> blocks = all;
    blocks.removeIf([&](const TextBlock &block) {
        const bool standsOut =
                block.size > body * 1.1 || (isSparse && block.size >= smallestDisplayType);
        return !standsOut || !mayBeTitle(block) || hasFormOfName(block.text)
                || (claimed.contains(block.text, Qt::CaseInsensitive)
                    && looksLikePerson(block.text));
    });
    if (blocks.isEmpty())
        return titleInPlainType(page);
    const double largest = std::ranges::max(blocks, {}, &TextBlock::size).size;
    TextBlock title = *std::ranges::find_if(blocks, [largest](const TextBlock &block) {
        return block.size * sizeTolerance > largest;
    });
    // What is left beside a title that cannot be read is its author or its subtitle.
    if (std::ranges::any_of(all, [largest](const TextBlock &block) {
            return block.size > largest && block.text.size() > 5 && isUnreadable(block.text);
        }))
        return {};
    if (!isSparse)
        title = belowMasthead(title, blocks, page);

    QStringList authors = authorsBelowTitle(page.mid(title.end), isSparse);
    if (authors.isEmpty())
        authors = takeAuthorsFrom(title, page, claimed);
    // Below a heading or a paragraph, large type is that of a section.
    const bool isInText = std::ranges::any_of(all, [&title](const TextBlock &block) {
        return block.first < title.first && (isHeading(block.text) || block.text.size() > 250);
    });
    if (isInText && authors.isEmpty())
        return titleInPlainType(page);
    if (authors.isEmpty() && title.first == 1)
        authors = peopleIn(page.first().text);
    return { title.text, authors };
}

} // namespace

TitlePageFinder::TitlePageFinder(const QStringList &claimedAuthors)
    : m_claimedAuthors(tidied(Description{ .authors = claimedAuthors }, {}, true).authors)
{
}

bool TitlePageFinder::add(PrintedPage page)
{
    constexpr int mostPages = 5;
    constexpr int mostWithText = 3;
    constexpr qsizetype longestText = 4000;
    constexpr qsizetype longestSparsePage = 600;
    static const QRegularExpression footnoteMark(uR"((?<=\p{L}) ?[*∗†‡⋆]+(?= |$))"_s);
    static const QRegularExpression address(uR"((?<!\S)\S+@\S+)"_s);
    page.removeIf([](const PrintedLine &line) { return line.text.isEmpty() || !(line.size > 0); });
    std::ranges::stable_sort(page, {}, &PrintedLine::top);
    // A shadow or an outline is the same text, drawn again.
    const auto isSameText = [](const PrintedLine &one, const PrintedLine &other) {
        return one.text == other.text;
    };
    page.erase(std::unique(page.begin(), page.end(), isSameText), page.end());
    m_found.hasBlankPage = m_found.hasBlankPage || page.isEmpty();
    qsizetype length = 0;
    bool followsCredit = false;
    for (const PrintedLine &line : std::as_const(page)) {
        length += line.text.size();
        if (length > longestText)
            continue;
        const bool isCredit = creditsOtherWork(line.text);
        QString rest = isCredit ? withoutOtherCredits(line.text) : line.text;
        const bool isLabel = isCredit && rest == line.text;
        if (!std::exchange(followsCredit, isLabel) && !isLabel && !rest.isEmpty())
            m_found.text += (rest.contains(u'@') ? rest.remove(address) : rest) + u'\n';
    }

    const bool isSparse = length <= longestSparsePage;
    if (!m_isPastTitle && m_found.authors.isEmpty()) {
        TitlePage here = titleOn(page, length, isSparse, m_claimedAuthors);
        here.title.remove(footnoteMark);
        // A half title comes ahead of the title page, which repeats it.
        const bool isTitlePage = m_found.title.isEmpty()
                ? isSparse || m_found.text.count(u'\n') <= page.size() + 1
                        || !here.authors.isEmpty()
                : bareKey(here.title).startsWith(bareKey(m_found.title));
        if (isTitlePage && !here.title.isEmpty()) {
            m_found.title = here.title;
            m_found.authors = here.authors;
        }
    }
    if (m_found.authors.isEmpty() && !m_found.title.isEmpty())
        m_found.authors = copyrightHoldersOn(page);
    m_isPastTitle = m_isPastTitle || !isSparse;

    const bool isClaimOpen =
            !m_claimedAuthors.isEmpty() && !mentions(m_found.text, m_claimedAuthors.first());
    m_textPageCount += page.isEmpty() ? 0 : 1;
    return ++m_pageCount < mostPages && m_textPageCount < mostWithText && m_found.authors.isEmpty()
            && (!m_isPastTitle || isClaimOpen);
}

bool mentions(const QString &text, const QString &author)
{
    const QStringList words = wordsOf(folded(author.section(u',', 0, 0).section(u'(', 0, 0)));
    if (words.isEmpty())
        return false;
    // Chinese and Japanese have no spaces between words.
    return words.last()[0].unicode() >= 0x3000 ? bareKey(text).contains(words.last())
                                               : wordsOf(folded(text)).contains(words.last());
}

} // namespace ReadiumMime::Internal
