// uchardet is made for pages of text, and errs on a title. So its vote counts only among the code
// pages in which the text is spelled as some language is.

#include "codepages.h"

#include "legibility.h"

#include <QtCore/QRegularExpression>
#include <QtCore/QStringDecoder>

#ifdef READIUMMIME_HAS_UCHARDET
#include <uchardet.h>
#endif

#include <array>
#include <memory>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

struct CodePage
{
    QStringView name;
    QStringView languages;
    /// Whether so much fits it that fitting alone shows nothing.
    bool needsVote = false;
    /// Of two-byte code pages: a pattern for the bytes of the characters in everyday use.
    QStringView common = {};
    QStringView otherNames = {}; ///< What else uchardet calls text that it holds.
};

// clang-format off
constexpr auto codePages = std::to_array<CodePage>({
    { u"windows-1251", u"ru uk bg be sr", false, {}, u"MAC-CYRILLIC" },
    { u"KOI8-R", u"ru" },
    { u"IBM866", u"ru" },
    { u"windows-1250", u"cs sk pl hu hr sl ro", false, {}, u"ISO-8859-2 ISO-8859-16" },
    { u"ISO-8859-2", u"cs sk pl hu hr sl ro" },
    { u"windows-1254", u"tr", false, {}, u"ISO-8859-9 ISO-8859-3" },
    { u"windows-1257", u"lt lv", true, {}, u"ISO-8859-13 ISO-8859-4 ISO-8859-10" },
    { u"windows-1253", u"el", false, {}, u"ISO-8859-7" },
    { u"windows-1255", u"he", true, {}, u"ISO-8859-8" },
    { u"windows-1256", u"ar", true },
    { u"windows-874", u"th", true, {}, u"TIS-620 ISO-8859-11" },
    { u"GB18030", u"zh", false, uR"([\xa1-\xa3\xa7\xa8\xb0-\xd7][\xa1-\xfe])" },
    { u"Big5", u"zh", false, uR"([\xa1\xa2\xa4-\xc6].)" },
    { u"Shift_JIS", u"ja", false, uR"([\x81-\x84\x88-\x98].)" },
    { u"EUC-JP", u"ja", true, uR"([\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe])" },
    { u"windows-949", u"ko", false, uR"([\xa1\xa3\xac\xb0-\xc8][\xa1-\xfe])", u"UHC EUC-KR" },
});
// clang-format on

bool isListed(QStringView list, QStringView word)
{
    return std::ranges::any_of(list.split(u' ', Qt::SkipEmptyParts), [word](QStringView item) {
        return item.compare(word, Qt::CaseInsensitive) == 0;
    });
}

/// Whether most of its two-byte characters are everyday ones, and some stand together.
bool fitsWide(const QByteArray &bytes, const CodePage &page)
{
    const QRegularExpression character(
            u"((?!(?<=[a-z]).[a-z])%1)|[\\x80-\\xff]."_s.arg(page.common));
    qsizetype all = 0;
    qsizetype common = 0;
    qsizetype lastEnd = -1;
    bool hasNeighbours = false;
    const QString text = QString::fromLatin1(bytes);
    for (const QRegularExpressionMatch &match : character.globalMatch(text)) {
        ++all;
        common += match.hasCaptured(1) ? 1 : 0;
        hasNeighbours |= match.capturedStart() == std::exchange(lastEnd, match.capturedEnd());
    }
    return hasNeighbours && 4 * common >= 3 * all;
}

bool fitsPage(const QByteArray &bytes, const CodePage &page)
{
    const QString text = fromCodePage(bytes, page.name);
    static const QRegularExpression undefined(uR"([\x{fffd}\x1a\p{Co}])"_s);
    if (text.isEmpty() || text.contains(undefined))
        return false;
    if (!page.common.isEmpty())
        return fitsWide(bytes, page);
    return std::ranges::any_of(page.languages.split(u' '),
                               [&text](QStringView code) { return isSpelledAs(text, code); });
}

QString voteOfUchardet([[maybe_unused]] const QByteArray &bytes)
{
#ifdef READIUMMIME_HAS_UCHARDET
    // It withholds an answer on a few characters, however telling they are.
    constexpr qsizetype enough = 200;
    const QByteArray sample = QByteArray(bytes + ' ').repeated(1 + enough / (bytes.size() + 1));
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), size_t(sample.size()));
    uchardet_data_end(detector.get());
    return QString::fromLatin1(uchardet_get_charset(detector.get()));
#else
    return {};
#endif
}

/// Whether the file's name has a word of \a text that only this reading gives.
bool sharesWordWith(const QString &text, const QString &fileName)
{
    static const QRegularExpression word(
            uR"((?<!\p{L})(?=\p{L}*?[^\x00-\xffŠšŽžŒœŸƒ\P{L}])\p{L}{2,})"_s);
    const QString name = fileName.normalized(QString::NormalizationForm_C);
    for (const QRegularExpressionMatch &match : word.globalMatch(text)) {
        if (name.contains(match.capturedView(), Qt::CaseInsensitive))
            return true;
    }
    return false;
}

/// Capitals fall where they should only in the right one of the code pages that have them.
bool hasCapitalisedWord(const QString &text)
{
    static const QRegularExpression word(
            uR"((?<!\p{L})(?![A-Z])\p{Lu}\p{Ll}{2}|\p{Latin}[^\x00-\x7f])"_s);
    return text.contains(word);
}

/// Korean uses the bytes that Chinese does, and only Korean puts spaces between its words.
QString languageOf(const QByteArray &bytes, const QString &tag)
{
    static const QRegularExpression spaced(uR"([\xb0-\xc8][\xa1-\xfe] [\xb0-\xc8])"_s);
    static const QRegularExpression hangulOnly(uR"(^(?:[\x00-\x7f]|[\xa1-\xc8][\xa1-\xfe])*+$)"_s);
    if (!tag.isEmpty())
        return tag.section(u'-', 0, 0);
    const QString text = QString::fromLatin1(bytes);
    return text.contains(spaced) && text.contains(hangulOnly) ? u"ko"_s : QString();
}

using CodePages = QList<const CodePage *>;

/// The first of \a pages, if they all read \a bytes alike.
QString unanimous(const CodePages &pages, const QByteArray &bytes)
{
    const bool agree = !pages.isEmpty() && std::ranges::all_of(pages, [&](const CodePage *page) {
        return fromCodePage(bytes, page->name) == fromCodePage(bytes, pages.first()->name);
    });
    return agree ? pages.first()->name.toString() : QString();
}

} // namespace

QString fromCodePage(const QByteArray &bytes, QStringView name)
{
    QStringDecoder decoder(name.toLatin1().constData());
    return decoder.isValid() ? decoder(bytes) : QString();
}

bool fitsCodePage(const QByteArray &bytes, const QString &name)
{
    const auto *page = std::ranges::find(codePages, QStringView(name), &CodePage::name);
    return page != codePages.end() && fitsPage(bytes, *page);
}

QString codePageOfName(const QByteArray &bytes, const QString &fileName)
{
    QString found;
    if (std::ranges::all_of(fileName, [](QChar c) { return c.unicode() <= 0xff; }))
        return found;
    for (const CodePage &page : codePages) {
        const QString name = page.name.toString();
        if (!sharesWordWith(fromCodePage(bytes, name), fileName))
            continue;
        if (fitsPage(bytes, page))
            return name;
        found = found.isEmpty() ? name : found;
    }
    return found;
}

QString detectCodePage(const QByteArray &bytes, const QString &languageTag)
{
    constexpr qsizetype fewestForVote = 7;
    static const QRegularExpression cyrillicWord(u"[А-Я][а-я]{3}"_s);
    const bool isShort =
            std::ranges::count_if(bytes, [](char c) { return c & 0x80; }) < fewestForVote;
    const QString vote = voteOfUchardet(bytes);
    const QString language = languageOf(bytes, languageTag);
    CodePages fitting, ofLanguage, votedFor, selfEvident;
    for (const CodePage &page : codePages) {
        if (!fitsPage(bytes, page))
            continue;
        fitting.append(&page);
        const QString text = fromCodePage(bytes, page.name);
        // The two-byte code pages have Cyrillic too, which bytes hardly spell by chance.
        if (isListed(page.languages, language)
            || (!page.common.isEmpty() && text.contains(cyrillicWord)))
            ofLanguage.append(&page);
        const bool isCapitalised = hasCapitalisedWord(text);
        // Capitals of Windows-1251 are small letters of KOI8-R, and pairs of them are Chinese.
        const bool mayBeCapitals = fitting.size() > 1 && fitting.first()->name == u"windows-1251"
                && !isCapitalised && !page.needsVote;
        if (mayBeCapitals)
            continue;
        if (isListed(page.name, vote) || (votedFor.isEmpty() && isListed(page.otherNames, vote)))
            votedFor = { &page };
        if (!page.needsVote && (!page.common.isEmpty() || isCapitalised))
            selfEvident.append(&page);
    }
    if (isShort && unanimous(fitting, bytes).isEmpty())
        votedFor.clear();
    for (const CodePages &pages : { ofLanguage, votedFor, selfEvident }) {
        if (QString name = unanimous(pages, bytes); !name.isEmpty())
            return name;
    }
    const bool isOnly = fitting.size() == 1 && !fitting.first()->needsVote && !isShort;
    return isOnly ? fitting.first()->name.toString() : QString();
}

} // namespace ReadiumMime::Internal
