#include "works.h"

#include "metadata/filenames.h"
#include "metadata/isbn.h"
#include "metadata/junktitles.h"
#include "metadata/wordlist.h"

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

/// What shops add to a title, for its edition or its genre. One line for each language.
constexpr QStringView editionLabels =
        u"unabridged|abridged|a novel|novel|a novella|a memoir|a thriller|audiobook|ebook|kindle edition|"
        u"ungekürzt|gekürzt|ungekürzte lesung|roman|hörbuch|thriller|kriminalroman|"
        u"texte intégral|version intégrale|livre audio|"
        u"novela|una novela|audiolibro|"
        u"romanzo|versione integrale|"
        u"romance|"
        u"luisterboek|onverkort|"
        u"powieść|"
        u"роман|повесть|аудиокнига|"
        u"小说|小説|소설";

/// What stands ahead of the number of a volume or an issue, folded.
QString countingWords()
{
    return volumeWords() + u"|v|issue|no|nr|part|teil|heft|ausgabe|numero|выпуск"_s;
}

/// The words of \a text, folded. Signs that tell titles apart, as in "C++" and "C#", count as
/// words.
QStringList tokensOf(const QString &text)
{
    QString words;
    const QString plain = folded(text).replace(u'&', " and "_L1);
    for (const QChar c : plain) {
        if (c.isLetterOrNumber() || c.isMark() || c.isSurrogate() || c == u'+' || c == u'#')
            words += c;
        else if (c != u'\'')
            words += u' ';
    }
    return words.split(u' ', Qt::SkipEmptyParts);
}

/// Takes "A Novel", "(Unabridged)", "(German Edition)" and "(Estuary Book 3)" off \a title.
QString withoutLabels(QString title)
{
    static const WordList labels(editionLabels);
    static const QRegularExpression ending(
            uR"(^(.+?)\s*(?:[(\[（]([^()\[\]]+)[)\]）]|(?:[:：.]| [-–—] )\s*([^:.()]+))$)"_s);
    static const QRegularExpression inSeries =
            caselessPattern(uR"(^(.+?) (?:(?:%1) |#)\d+$|^\w+ edition$)"_s.arg(countingWords()));
    for (QRegularExpressionMatch match; (match = ending.match(title)).hasMatch();) {
        const QRegularExpressionMatch series =
                inSeries.match(tokensOf(match.captured(2)).join(u' '));
        // In "Kelp (Kelp Book 2)", the number is all that names the book.
        const bool isLabel = labels.contains(match.captured(2) + match.captured(3))
                || (series.hasMatch()
                    && tokensOf(series.captured(1)) != tokensOf(match.captured(1)));
        if (!isLabel)
            break;
        title = match.captured(1);
    }
    return title;
}

QString keyOfTitle(const QString &title)
{
    const QString words = tokensOf(withoutLabels(title)).join(u' ');
    return words.isEmpty() ? title : words;
}

/// The same for any order of the authors, and of the parts of a name.
QString keyOfAuthors(const QStringList &authors)
{
    QStringList words = tokensOf(authors.join(u' '));
    words.sort();
    return words.join(u' ');
}

QString withoutExtension(const QString &path)
{
    static const QRegularExpression extension(uR"((?:\.fb2|\.kepub)?\.\w{1,9}$)"_s);
    return QString::fromUtf8(path.toUtf8()).remove(extension);
}

/// \a name, if its numbers count issues or volumes: they follow the title or a word such as "vol",
/// or are a month. A browser's "(1)" counts downloads, and "scan 12" counts nothing of the book.
QString countingName(const QString &name, const QString &title)
{
    static const QRegularExpression copy(uR"( ?\(\d{1,3}\)$)"_s);
    static const QRegularExpression counts = caselessPattern(
            uR"(\b(?:%1) ?\d|#\d|\b(?:19|20)\d\d (?:0[1-9]|1[0-2])\b)"_s.arg(countingWords()));
    const QString words = tokensOf(withoutExtension(name).remove(copy)).join(u' ');
    return words.contains(title) || words.contains(counts) ? words : QString();
}

/// Whether more than half of the words of the shorter text are in the other.
bool shareMostWords(const QString &one, const QString &other)
{
    const auto isShort = [](const QString &word) { return word.size() < 4; };
    QStringList words = one.split(u' ');
    QStringList others = other.split(u' ');
    words.removeIf(isShort);
    others.removeIf(isShort);
    const auto shared = std::ranges::count_if(
            words, [&](const QString &word) { return others.contains(word); });
    return one.contains(other) || other.contains(one)
            || 2 * shared > std::min(words.size(), others.size());
}

bool isSameText(const QString &one, const QString &other)
{
    return !one.isEmpty() && one == other;
}

/// Whether both are known, and are not the same.
template<typename Value>
bool contradict(const Value &one, const Value &other)
{
    return one != Value() && other != Value() && one != other;
}

} // namespace

/// Numerals of East Asia and of Rome stay as they are written.
WorkFacts::Numbered::Numbered(const QString &text) : words(tokensOf(text).join(u' '))
{
    static const QRegularExpression number(
            uR"(0*(\d+|\b[ivx]{1,5}\b|[一二三四五六七八九十上中下]))"_s);
    for (const QRegularExpressionMatch &match : number.globalMatch(words))
        numbers.append(match.captured(1));
    if (!numbers.isEmpty())
        words.remove(number);
}

bool WorkFacts::Numbered::differsOnlyInNumbers(const Numbered &other) const
{
    return words == other.words && contradict(numbers, other.numbers);
}

WorkFacts::WorkFacts(const Description &book, const WorkOrigin &origin)
    : m_origin(origin),
      m_title(keyOfTitle(book.title)),
      m_foundTitle(origin.foundTitle.isEmpty() || origin.foundTitle == book.title
                           ? m_title
                           : keyOfTitle(origin.foundTitle)),
      m_wholeTitle(book.title),
      m_name(countingName(origin.name, m_title)),
      m_stem(folded(withoutExtension(origin.path))),
      m_authors(keyOfAuthors(book.authors)),
      m_series(tokensOf(book.series).join(u' ')),
      m_seriesIndex(book.seriesIndex),
      m_seriesRun(book.seriesRun),
      m_pageCount(book.pageCount),
      m_isbn(book.isbn.isEmpty() ? isbnOf(book.identifier) : book.isbn),
      m_identifier(folded(book.identifier)),
      m_calibreUuid(book.identifiers.value(u"calibre"_s)),
      m_isNamedAfterFile(book.titleSource == TitleSource::FileName),
      m_namesAPart(!book.series.isEmpty() && namesAPart(book.title))
{
    // A title of its own names the volume, also in a format that knows nothing of the series.
    if (m_seriesIndex && m_series.contains(m_title))
        m_title += u'|' + QString::number(*m_seriesIndex);
}

QStringList WorkFacts::keys() const
{
    QStringList keys;
    const auto add = [&keys](QLatin1StringView kind, const QString &value, const QString &more) {
        if (!value.isEmpty())
            keys.append(kind + value + more);
    };
    add("original:"_L1, m_origin.sha256.left(16), {});
    add("calibre:"_L1, m_calibreUuid, {});
    add("isbn:"_L1, m_isbn, {});
    add("twin:"_L1, m_stem, {});
    if (m_title.isEmpty())
        return keys;
    add("id:"_L1, m_identifier, u'|' + m_title);
    // Hundreds of issues may share a title, and only a few holders of a key are looked at.
    const QString issue = m_name.numbers.join(u' ')
            + (m_seriesIndex ? u' ' + m_series + QString::number(*m_seriesIndex) : QString());
    if (!issue.isEmpty())
        add("issue:"_L1, m_authors, u'|' + m_title + u'|' + issue);
    add("title:"_L1, m_authors, u'|' + m_title);
    return keys;
}

/// One came of the other, or their owner kept them as one book.
bool WorkFacts::isSameEntryAs(const WorkFacts &other) const
{
    return isSameText(m_origin.sha256, other.m_origin.sha256)
            || isSameText(m_calibreUuid, other.m_calibreUuid);
}

/// Two formats under one name, in one folder. A book that says nothing of itself must also have
/// come with the other, since a name such as "download" is used again and again.
bool WorkFacts::isTwinOf(const WorkFacts &other) const
{
    const bool isSilent = (m_isNamedAfterFile || other.m_isNamedAfterFile)
            && m_origin.importId == other.m_origin.importId;
    return isSameText(m_stem, other.m_stem) && m_origin.mediaType != other.m_origin.mediaType
            && (m_title == other.m_title || isSilent) && shareMostWords(m_authors, other.m_authors);
}

/// The books of a boxed set have its ISBN, and titles of their own.
bool WorkFacts::hasTitleLike(const WorkFacts &other) const
{
    return m_isNamedAfterFile || other.m_isNamedAfterFile || shareMostWords(m_title, other.m_title)
            || shareMostWords(m_foundTitle, other.m_foundTitle);
}

bool WorkFacts::isVersionOf(const WorkFacts &other) const
{
    const bool isAlike = isSameText(m_title, other.m_title)
            && (isSameText(m_authors, other.m_authors)
                || isSameText(m_identifier, other.m_identifier));
    return (isAlike || isSameEntryAs(other) || isTwinOf(other)
            || (isSameText(m_isbn, other.m_isbn) && hasTitleLike(other)))
            && !isApartFrom(other);
}

bool WorkFacts::isApartFrom(const WorkFacts &other) const
{
    if (isSameEntryAs(other))
        return false;
    if (contradict(m_calibreUuid, other.m_calibreUuid)
        || m_wholeTitle.differsOnlyInNumbers(other.m_wholeTitle))
        return true;
    if (m_series == other.m_series && m_seriesIndex && other.m_seriesIndex)
        return m_seriesIndex != other.m_seriesIndex || contradict(m_seriesRun, other.m_seriesRun);
    if ((m_namesAPart && contradict(m_series, other.m_series))
        || m_name.differsOnlyInNumbers(other.m_name))
        return true;
    // Each format has its own pages, and converters write a language of their own.
    return m_origin.mediaType == other.m_origin.mediaType && !isSameText(m_isbn, other.m_isbn)
            && (contradict(m_pageCount, other.m_pageCount)
                || contradict(m_origin.foundLanguage, other.m_origin.foundLanguage));
}

} // namespace Importer
