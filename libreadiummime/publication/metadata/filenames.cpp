// The ways in which people, shops and tools put an author and a series into a book's name.

#include "filenames.h"

#include "authors.h"
#include "credits.h"
#include "junktitles.h"
#include "personnames.h"
#include "wordlist.h"

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

// clang-format off
constexpr QStringView wordsForVolume =
    /* en */ u"volume|vol|book|bk|"
    /* de */ u"band|bd|buch|"
    /* fr */ u"tome|livre|"
    /* es, it, pt */ u"volumen|tomo|libro|livro|"
    /* nl */ u"deel|boek|"
    /* pl */ u"tom|"
    /* ru */ u"том|книга|"
    /* th */ u"เล่มที่|เล่ม";
// clang-format on

QStringList dashedPartsOf(const QString &name)
{
    static const QRegularExpression dash(u" [-–—] "_s);
    return name.split(dash);
}

bool arePeople(const QString &text)
{
    const QStringList names = namesIn({ text });
    return !names.isEmpty() && std::ranges::all_of(names, looksLikePerson);
}

class NameParser
{
public:
    NameParser(const QString &stem, const QStringList &knownAuthors)
        : m_stem(stem), m_known(knownAuthors), m_book{ .title = plainName(stem) }
    {
    }

    Description parse()
    {
        takeNarrator();
        takeBracketedSeries();
        if (takeBySite() || takeAfterBy() || takeAtDash())
            takeYear();
        takeLeadingSeries();
        return m_book;
    }

private:
    /// Sets the title and the authors, if there are both.
    bool take(const QString &title, const QString &authors)
    {
        if (title.trimmed().isEmpty() || authors.trimmed().isEmpty())
            return false;
        m_book.title = title.trimmed();
        m_book.authors = namesIn({ authors });
        return true;
    }

    [[nodiscard]] bool isKnown(const QString &text) const
    {
        const QString key = bareKey(namesIn({ text }).value(0));
        return !key.isEmpty() && std::ranges::any_of(m_known, [&key](const QString &known) {
            return bareKey(known) == key;
        });
    }

    [[nodiscard]] bool isAuthor(const QString &text) const
    {
        return isKnown(text) || hasFormOfName(text)
                || (arePeople(text) && std::ranges::any_of(namesIn({ text }), hasFormOfName));
    }

    /// Removes \a match, if a title is left.
    void cut(const QRegularExpressionMatch &match)
    {
        QString rest = m_book.title;
        rest = rest.remove(match.capturedStart(), match.capturedLength()).simplified();
        if (!rest.isEmpty())
            m_book.title = rest;
    }

    void takeNarrator()
    {
        // Audiobookshelf's form.
        static const QRegularExpression braces(uR"( ?\{([^{}]+)\}$)"_s);
        QStringList rest = { m_book.title };
        const QString credited = takeNarrators(rest).join(u';');
        if (const auto match = braces.match(m_book.title); arePeople(match.captured(1))) {
            m_book.narrators = namesIn({ match.captured(1) });
            cut(match);
        } else if (arePeople(credited) && !rest.first().isEmpty()) {
            m_book.narrators = namesIn({ credited });
            m_book.title = rest.first();
        }
    }

    bool takeSeries(const QString &series, const QString &number)
    {
        static const WordList counters(u"%1|%2"_s.arg(wordsForVolume, monthNames()));
        if (namesAPart(series) || junkIn(series, true) != JunkTitle::None
            || counters.contains(series))
            return false;
        m_book.series = series;
        m_book.seriesIndex = number.toDouble();
        return true;
    }

    /// "[Estuary 02] - Title", "Title (Estuary #2)" and "Title (Estuary, Book 2)".
    void takeBracketedSeries()
    {
        static const CaselessPattern series(
                uR"((?|\[(\p{L}[^\[\]]*?),? (?:#|(?:%1)\.? ?)?(\d{1,3}(?:\.\d)?)\](?: -)? )"
                uR"(| ?[(\[](\p{L}[^()\[\]]*?),? (?:#|(?:%1)\.? ?)(\d{1,3}(?:\.\d)?)[)\]]))"_s.arg(
                        wordsForVolume));
        const QRegularExpressionMatch match = series.match(m_book.title);
        if (match.hasMatch() && takeSeries(match.captured(1), match.captured(2))) {
            m_hasAuthorFirst = m_book.title.first(match.capturedStart()).endsWith(" - "_L1);
            cut(match);
        }
    }

    /// "Estuary 02 - Title", and "Estuary Vol. 2", which is its own title.
    void takeLeadingSeries()
    {
        static const CaselessPattern series(
                uR"(^(\p{L}.*?)(?:,| -)? (?:#|(?:%1)\.? ?|(?=0\d+ - )|(?<= -.)(?=\d+ - ))(\d{1,3}(?:\.\d)?)(?:(?: [-–]|:) (.+))?$)"_s
                        .arg(wordsForVolume));
        const QRegularExpressionMatch match = series.match(m_book.title);
        if (m_book.series.isEmpty() && match.hasMatch() && !match.captured(1).contains(" - "_L1)
            && takeSeries(match.captured(1), match.captured(2)) && match.hasCaptured(3))
            m_book.title = match.captured(3);
    }

    /// The fixed forms of sites, and the Chinese one.
    bool takeBySite()
    {
        static const QRegularExpression chinese(
                uR"(^《(.+?)》[\s_-]*(?:[(（【].*?[)）】])?\s*(?:作者[:：]?\s*(.+)|([\p{Han}·]{2,3})\s*(?:著|编著)?)?$)"_s);
        static const CaselessPattern zLibrary(uR"(\(z-?lib[^()]*\))");
        static const QRegularExpression lastBracket(uR"(^(.+) \(([^()]+)\)$)"_s);
        if (const auto match = chinese.match(m_book.title); match.hasMatch()) {
            m_book.title = match.captured(1);
            return take(match.captured(1), match.captured(2))
                    || (looksLikePerson(match.captured(3))
                        && take(match.captured(1), match.captured(3)));
        }
        if (const QStringList fields = m_book.title.split(" -- "_L1); fields.size() > 2)
            return take(fields[0], fields[1]);
        const auto match = lastBracket.match(m_book.title);
        return match.hasMatch() && (m_stem.contains(zLibrary) || isAuthor(match.captured(2)))
                && take(match.captured(1), match.captured(2));
    }

    bool takeAfterBy()
    {
        // Not "Saved by Grey Gulls" or "Step by Step Rigging". The other words also mean "of".
        static const CaselessPattern by(
                uR"(^(.*?(\w+)\W?)(?:,| -)? (by|von|par|por|de|di|door|av) (?!.* by )(.+?)( \(\d{4}\))?$)");
        const QRegularExpressionMatch match = by.match(m_book.title);
        const QString names = match.captured(4);
        const bool isPassive =
                match.captured(2).endsWith("ed"_L1) && !match.captured(1).contains(u' ');
        const bool isByline = match.captured(3) == "by"_L1 && !isPassive
                && !names.startsWith(match.captured(2) + u' ', Qt::CaseInsensitive)
                && arePeople(names);
        return match.hasMatch() && (isByline || isKnown(names))
                && take(match.captured(1) + match.captured(5), names);
    }

    bool takeAtDash()
    {
        static const CaselessPattern authorFirst(uR"(libgen|\(\d{4}, [^()]+\))");
        static const CaselessPattern authorLast(u"oceanofpdf");
        static const QRegularExpression numbered(uR"(\p{L} #?\d{1,2}$|^\d\d$)"_s);
        const QStringList parts = dashedPartsOf(m_book.title);
        if (parts.size() < 2)
            return false;
        const bool isLaidOut = m_hasAuthorFirst || m_stem.contains(authorFirst)
                || (parts.size() > 2 && parts[1].contains(numbered) && !namesAPart(parts[1]));
        if (isAuthor(parts.first()) || (isLaidOut && arePeople(parts.first())))
            return take(parts.sliced(1).join(" - "_L1), parts.first());
        return (isAuthor(parts.last()) || m_stem.contains(authorLast))
                && take(parts.first(parts.size() - 1).join(" - "_L1), parts.last());
    }

    /// "(2011)" and "(2011, Example Press)".
    void takeYear()
    {
        static const QRegularExpression year(uR"( \((1[5-9]\d\d|20\d\d)(?:, ([^()]+))?\)$)"_s);
        if (const QRegularExpressionMatch match = year.match(m_book.title); match.hasMatch()) {
            m_book.date = match.captured(1);
            m_book.publisher = match.captured(2);
            cut(match);
        }
    }

    const QString &m_stem;
    const QStringList &m_known;
    Description m_book;
    bool m_hasAuthorFirst = false;
};

} // namespace

Description descriptionOfName(const QString &stem, const QStringList &knownAuthors)
{
    // Most names are only a title, and each pattern costs time when it is first used.
    static const CaselessPattern structure(
            uR"([-–—(\[{《#\d]|[ _.](?:by|von|par|por|de|di|da|door|av|czyta|чита[ею]т)[ _.])");
    return stem.contains(structure) ? NameParser(stem, knownAuthors).parse()
                                    : Description{ .title = plainName(stem) };
}

QStringList possibleAuthorsIn(const QString &stem)
{
    const QStringList parts = dashedPartsOf(plainName(stem));
    QStringList ends =
            parts.size() > 1 ? QStringList{ parts.first(), parts.last() } : QStringList();
    ends.removeIf([](const QString &end) { return !arePeople(end); });
    return ends;
}

QString volumeWords()
{
    return wordsForVolume.toString();
}

} // namespace ReadiumMime::Internal
