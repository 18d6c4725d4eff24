#include "claims.h"

#include "filenames.h"
#include "junktitles.h"
#include "personnames.h"
#include "wordlist.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// Sites, repositories and publishers' archives add their own parts to a title.
QString withoutAttachments(const QString &title, const TitlePage &page)
{
    static const QRegularExpression stamp(uR"(^\[[^\]]*\d{4}[^\]]*\] (?=\S))"_s);
    static const QRegularExpression joint(u" [-–—|] "_s);
    QString rest = QString(title).remove(stamp);
    const QString printed = bareKey(page.title);
    for (const QRegularExpressionMatch &match : joint.globalMatch(rest)) {
        const QString head = rest.first(match.capturedStart());
        const QString tail = rest.sliced(match.capturedEnd());
        const bool isForeign = advertises(tail) || namesPeriodicalOrCourse(tail)
                || tail.contains(u'|') || match.captured().contains(u'|')
                || page.authors.contains(tail);
        if (isForeign && !bareKey(head).isEmpty() && printed.startsWith(bareKey(head))
            && !printed.contains(bareKey(tail)))
            return head;
    }
    return rest;
}

/// Whether \a title, which \a page does not print, is what its writer called a draft, or is left
/// from the document that it was copied from. The file's \a name must then side with the page.
bool isLeftOver(const QString &title, const TitlePage &page, const QString &name)
{
    static const CaselessPattern draft(uR"(\bv\d\d$|\W(?:draft|final)\W*\d*$)");
    const QString key = bareKey(title);
    const auto isInTitle = [&key](const QString &author) {
        return key.startsWith(bareKey(author));
    };
    if (bareKey(page.text).contains(key))
        return false;
    if (title.contains(draft))
        return true;
    return !titlesAgree(title, page.title)
            && (std::ranges::any_of(page.authors, isInTitle)
                || (titlesAgree(name, page.title) && !titlesAgree(name, title)));
}

} // namespace

QString checkedTitle(const Description &claim, const TitlePage &page, const QString &name)
{
    static const QRegularExpression acronym(uR"(^[A-Z]{2,6}$)"_s);
    QString title = withoutAttachments(claim.title, page);
    if (page.title.isEmpty() || page.title == title)
        return title;
    const bool isAuthor =
            std::ranges::any_of(page.authors + claim.authors, [&](const QString &author) {
                return bareKey(author) == bareKey(title);
            });
    // A publisher's tools leave a character's number: "&#x2014;".
    static const QRegularExpression reference(uR"(#x[\dA-Fa-f]{2,5};|&#\d+;)"_s);
    if (title.contains(reference) && titlesAgree(title, page.title))
        return {};
    const bool isOther = (isAuthor || isHeading(title) || namesPeriodicalOrCourse(title)
                          || title.contains(acronym))
            && !bareKey(page.title).contains(bareKey(title));
    return isOther || isLeftOver(title, page, name) || looksLikeJobName(title) || isSlug(title)
            ? QString()
            : title;
}

QStringList checkedAuthors(const Description &claim, const TitlePage &page, const QString &path,
                           bool isDeliberate)
{
    // Less than this is a scan's stamp, or the words on a cover.
    constexpr qsizetype leastText = 200;
    // A book of this length may have its title page behind the pages that were read.
    constexpr int leastPages = 60;
    const QString byline = page.authors.join(u' ');
    QStringList authors = claim.authors;
    authors.removeIf([&](const QString &name) {
        const bool isOneWord =
                !name.contains(u' ') && !name.contains(u'.') && name[0].unicode() < 0x530;
        // A subtitle has articles and prepositions that no name has.
        const bool isPhrase = !isOrganisation(name)
                && std::ranges::any_of(name.split(u' '), [](const QString &word) {
                       return word.size() > 2 && word.isLower() && isFunctionWord(word)
                               && !isNameParticle(word) && word != "and"_L1 && word != "und"_L1;
                   });
        if (isOneWord)
            return !page.text.split(u'\n').contains(name, Qt::CaseInsensitive)
                    && !path.split(u'/').contains(name)
                    && !(isDeliberate && page.text.size() < leastText);
        if (isPhrase || mentions(path, name))
            return isPhrase;
        if (!byline.isEmpty())
            return !mentions(byline, name) && !(looksLikePerson(name) && mentions(page.text, name));
        return !(isDeliberate && claim.pageCount >= leastPages) && page.text.size() >= leastText
                && !mentions(page.text, name);
    });
    // Programs keep only the first author, or the given names of an account.
    const bool isPart = std::ranges::all_of(
            authors, [&](const QString &name) { return mentions(byline, name); });
    const bool isShorter = authors.size() < page.authors.size()
            || (authors.size() == 1 && page.authors.value(0).startsWith(authors.first() + u' '));
    const bool isSame = bareKey(authors.join(u' ')) == bareKey(byline);
    return isPart && isShorter && !isSame ? QStringList() : authors;
}

bool titlesAgree(const QString &one, const QString &other)
{
    const QString keys[] = { bareKey(one), bareKey(other) };
    if (keys[0].isEmpty() || keys[1].isEmpty())
        return false;
    const QStringList words = wordsOf(folded(other));
    return keys[0].contains(keys[1]) || keys[1].contains(keys[0])
            || std::ranges::any_of(wordsOf(folded(one)), [&words](const QString &word) {
                   return word.size() > 3 && words.contains(word) && !isFunctionWord(word);
               });
}

} // namespace ReadiumMime::Internal
