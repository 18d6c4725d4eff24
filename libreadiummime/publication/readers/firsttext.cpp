#include "firsttext.h"

#include "metadata/filenames.h"
#include "metadata/junktitles.h"
#include "metadata/tidy.h"
#include "metadata/wordlist.h"
#include "text/markuptext_p.h"
#include "xmltree.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// The first lines of a document, as if they were printed: a heading is large, and so is a short
/// first line where a converter has kept no headings.
PrintedPage pageOfHtml(const QString &html)
{
    constexpr qsizetype longestHtml = 30'000;
    constexpr qsizetype mostLines = 12;
    constexpr qsizetype longestTitle = 100;
    constexpr double body = 10;
    constexpr double display = 24;
    static const QRegularExpression hidden =
            caselessPattern(uR"((?s)<(head|style|script|svg)\b.*?(?:</\1>|\z))");
    static const QRegularExpression heading =
            caselessPattern(uR"((?s)<h([1-3])\b[^<>]*>(.{0,600}?)</h\1>)");
    QString text = QString::fromUtf8(html.left(longestHtml).toUtf8()).remove(hidden);
    // The level stays ahead of a heading's text, behind a character that no text has.
    for (const QRegularExpressionMatch &match : heading.globalMatch(QString(text)))
        text.replace(match.captured(),
                     u"<p>\uffff%1%2</p>"_s.arg(match.captured(1),
                                                textOfHtml(match.captured(2)).toHtmlEscaped()));

    PrintedPage page;
    for (const QString &line :
         textOfHtml(text).split(u'\n', Qt::SkipEmptyParts).mid(0, mostLines)) {
        const bool isMarked = line.startsWith(u'\uffff') && line.size() > 1;
        page.append({ oneLine(isMarked ? line.sliced(2) : line),
                      isMarked ? display + 4 - 4 * line[1].digitValue() : body,
                      2 * display * double(page.size()) });
    }
    const bool hasHeading = std::ranges::any_of(
            page.mid(0, 4), [](const PrintedLine &line) { return line.size > body; });
    if (!page.isEmpty() && !hasHeading && page.first().text.size() < longestTitle
        && !page.first().text.endsWith(u'.'))
        page.first().size = 2 * display;
    return page;
}

} // namespace

TitlePage titlePageOfText(const Description &book, const QStringList &hrefs,
                          const std::function<QByteArray(const QString &)> &read)
{
    const QString title = oneLine(book.title);
    // A person may well call a book "milk" or "Q10", but not "nets-intro" or "draft7".
    const bool isFileName = isSlug(title) || (looksLikeJobName(title) && title[0].isLower());
    if (!isFileName && junkIn(title, false) == JunkTitle::None)
        return {};
    TitlePageFinder finder(book.authors);
    for (const QString &href : hrefs) {
        if (!finder.add(pageOfHtml(xmlOf(read(href)))))
            break;
    }
    TitlePage page = finder.result();
    page.hasBlankPage = false;
    const bool isPrinted = isFileName && page.text.split(u'\n').contains(title);
    const bool isOneWord = wordsOf(title) == QStringList(title) && isFileName;
    return isPrinted
                    || (isOneWord && page.authors.isEmpty()
                        && !page.title.contains(title, Qt::CaseInsensitive))
            ? TitlePage()
            : page;
}

} // namespace ReadiumMime::Internal
