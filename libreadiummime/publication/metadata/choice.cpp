#include "choice.h"

#include "claims.h"
#include "fields.h"
#include "filenames.h"
#include "junktitles.h"
#include "textkeys.h"
#include "tidy.h"

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime::Internal {
namespace {

/// A book as its tags describe it. Its album is its title if the track is one of its chapters.
Description descriptionOfTrack(const Track &track, int trackCount)
{
    Description book = { .title = track.title,
                         .authors = track.authors(),
                         .language = track.language,
                         .identifier = track.identifier,
                         .series = track.series,
                         .seriesIndex = track.seriesIndex,
                         .summary = track.summary,
                         .publisher = track.publisher,
                         .date = track.date,
                         .narrators = track.narrators,
                         .duration = track.duration };
    // Converters write the name of their job, such as "SaltMarsh01-12_final".
    const bool isFileName = !track.album.isEmpty() && !track.title.contains(u' ')
            && (track.title.contains(u'_') || isSlug(track.title));
    const bool isUnnamed =
            isFileName || namesAPart(track.title) || junkIn(track.title, false) != JunkTitle::None;
    const bool isAlone = track.number <= 1 && track.count <= 1 && track.disc <= 1;
    // One of the two may add a subtitle, or "(Unabridged)".
    const bool isAlbumItself = track.title == track.album
            || (isAlone
                && (track.title.startsWith(track.album.section(u" ("_s, 0, 0))
                    || track.album.startsWith(track.title)));
    if (trackCount > 1 || (isUnnamed && isAlone)) {
        book.title = track.album;
    } else if (book.series.isEmpty() && !isAlbumItself) {
        book.series = track.album;
        if (track.number > 0)
            book.seriesIndex = track.number;
    }
    return book;
}

/// Whether a person chose this name, and not a scanner or a web server.
bool isTellingName(const QString &name)
{
    return junkIn(name, true) == JunkTitle::None && !looksLikeJobName(name)
            && std::ranges::any_of(name, [](QChar c) { return c.isLetter(); });
}

/// The name is the better title if the pages print it too, or if a person wrote it and the large
/// type has no author and nothing in common with it.
bool outweighsPage(const QString &name, const QString &stem, const TitlePage &page)
{
    // Papers are filed as they are cited: "Varnow et al., 2019".
    static const QRegularExpression citation(
            uR"(^(?:\S+(?: (?:and|&) \S+)?|.+(?:,| et al\W*)) \(?(?:19|20)\d\d[a-z]?\)?$)"_s);
    if (!isTellingName(name) || name.contains(citation) || name.count(u' ') < 1
        || !page.authors.isEmpty() || titlesAgree(name, page.title))
        return false;
    return stem.contains(u' ') || bareKey(page.text).contains(bareKey(name));
}

/// All that is said of a book: tidy, checked, marked with its source, and the best first.
class Offers
{
public:
    explicit Offers(const Evidence &evidence)
        : m_evidence(evidence), m_stem(stemOfFileName(evidence.fileName))
    {
        const Findings &embedded = evidence.embedded;
        readTitlePage();
        for (const Description &description : embedded.descriptions)
            add(description, TitleSource::Embedded, m_isAutomatic);
        if (embedded.track)
            add(descriptionOfTrack(tidied(*embedded.track, evidence.fileName), embedded.trackCount),
                TitleSource::Embedded);
        readName();
        if (!outweighsPage(m_name.title, m_stem, m_page))
            add({ m_page.title, m_page.authors }, TitleSource::TitlePage);
        for (const Description &source : evidence.sources)
            add(source, source.titleSource);
        checkClaims();
        m_offers.append(m_name);
        std::ranges::stable_sort(m_offers, {}, rankOf);
    }

    [[nodiscard]] const QList<Description> &all() const { return m_offers; }

private:
    static qsizetype rankOf(const Description &offer)
    {
        using enum TitleSource;
        static const QList order = { Correction, Sidecar,   Catalogue, Unknown,
                                     Embedded,   TitlePage, FileName };
        return order.indexOf(offer.titleSource);
    }

    void add(const Description &offer, TitleSource source, bool isAutomatic = false)
    {
        if (offer == Description{ .titleSource = offer.titleSource })
            return;
        m_offers.append(tidied(offer, m_evidence.fileName, isAutomatic));
        m_offers.last().titleSource = source;
    }

    void readTitlePage()
    {
        m_page = m_evidence.embedded.titlePage;
        // An EPUB's is read only if a converter wrote its metadata.
        m_isAutomatic = m_evidence.embedded.isAutomatic || !m_page.title.isEmpty();
        if (m_page.title.isEmpty())
            return;
        const Description tidy =
                tidied(Description{ m_page.title, m_page.authors }, m_evidence.fileName, false);
        m_page.title = tidy.title;
        m_page.authors = tidy.authors;
    }

    void readName()
    {
        QStringList known = m_evidence.knownAuthors + m_page.authors;
        for (const Description &offer : m_offers + m_evidence.sources)
            known += offer.authors;
        m_name = m_evidence.isComic ? descriptionOfComicName(m_stem)
                                    : descriptionOfName(m_stem, known);
        m_name.titleSource = TitleSource::FileName;
    }

    /// Empties the titles and the authors that are not believed.
    void checkClaims()
    {
        // calibre copies a PDF's title into the sidecar, whatever it is.
        QStringList automaticTitles;
        for (const Description &offer : std::as_const(m_offers)) {
            if (m_isAutomatic && offer.titleSource == TitleSource::Embedded)
                automaticTitles.append(offer.title);
        }
        const bool hasBetterName = isTellingName(m_name.title);
        Description inJunk;
        bool isDeliberate = false;
        for (Description &offer : m_offers) {
            if (offer.titleSource == TitleSource::TitlePage
                || offer.titleSource == TitleSource::FileName)
                continue;
            const bool isAutomatic = automaticTitles.contains(offer.title);
            const QString claimed = std::exchange(offer.title, withoutSiteMark(offer.title));
            if (isAutomatic)
                offer.title = checkedTitle(offer, m_page, m_name.title);
            if (junkIn(offer.title, isAutomatic) != JunkTitle::None
                || (isAutomatic && hasBetterName && looksLikeJobName(offer.title)))
                offer.title.clear();
            if (offer.title.isEmpty() && inJunk.title.isEmpty() && !hasBetterName)
                inJunk = { .title = titleInside(claimed), .titleSource = offer.titleSource };
            isDeliberate = isDeliberate || (isAutomatic && !offer.title.isEmpty());
        }
        for (Description &offer : m_offers) {
            if (m_isAutomatic && offer.titleSource == TitleSource::Embedded)
                offer.authors = checkedAuthors(offer, m_page, m_evidence.folder + u'/' + m_stem,
                                               isDeliberate);
        }
        if (!inJunk.title.isEmpty() && m_page.title.isEmpty())
            m_offers.append(inJunk);
    }

    const Evidence &m_evidence;
    const QString m_stem;
    TitlePage m_page;
    bool m_isAutomatic = false;
    Description m_name;
    QList<Description> m_offers;
};

/// Acrobat keeps only the first author in a PDF's information, and all of them in its XMP.
void chooseAuthors(Description &book, const QList<Description> &offers)
{
    TitleSource source = TitleSource::Unknown;
    for (const Description &offer : offers) {
        const bool extends = offer.titleSource == source
                && offer.authors.mid(0, book.authors.size()) == book.authors;
        if (book.authors.isEmpty() || extends) {
            book.authors = offer.authors;
            source = offer.titleSource;
        }
    }
}

} // namespace

Description chooseDescription(const Evidence &evidence)
{
    QList<Description> offers = Offers(evidence).all();
    const auto titled = std::ranges::find_if(
            offers, [](const Description &offer) { return !offer.title.isEmpty(); });
    Description book = { .titleSource = TitleSource::FileName };
    if (titled != offers.end())
        book = { .title = titled->title, .titleSource = titled->titleSource };
    // Large type or a name that gives another title was misread, or is not about this book.
    offers.removeIf([&](const Description &offer) {
        const bool isGuess = offer.titleSource == TitleSource::TitlePage
                || (offer.titleSource == TitleSource::FileName && !evidence.isComic);
        return isGuess && !offer.title.isEmpty() && offer.title != book.title
                && !titlesAgree(offer.title, book.title);
    });
    chooseAuthors(book, offers);
    for (Description offer : offers) {
        // A catalogue's identifier is that of its entry, and other copies have the book's own.
        if (offer.titleSource == TitleSource::Catalogue
            && !evidence.embedded.descriptions.value(0).identifier.isEmpty())
            offer.identifier.clear();
        // A number and a sort name are true only of what they came with.
        const bool isSameSeries = offer.titleSource == TitleSource::FileName
                && bareKey(offer.series) == bareKey(book.series);
        if (offer.series.isEmpty() || (!book.series.isEmpty() && !isSameSeries)) {
            offer.seriesIndex.reset();
            offer.seriesRun = 0;
        }
        if (std::exchange(offer.title, {}) != book.title)
            offer.titleSort.clear();
        if (offer.authors != book.authors)
            offer.authorSort.clear();
        offer.identifiers.insert(book.identifiers);
        book.identifiers = offer.identifiers;
        for (const FieldInfo &info : descriptionFields) {
            if (!valueOf(book, info.field).isValid())
                setValue(book, info.field, valueOf(offer, info.field));
        }
    }
    return book;
}

} // namespace ReadiumMime::Internal
