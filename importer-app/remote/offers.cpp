#include "offers.h"

#include "addresses.h"
#include "metadata/isbn.h"

#include <QtCore/QCoreApplication>
#include <QtCore/QLocale>
#include <QtCore/QRegularExpression>
#include <QtCore/QSet>

#include <map>

using namespace Qt::StringLiterals;
using ReadiumMime::Acquisition;
using ReadiumMime::CatalogueEntry;
using ReadiumMime::Link;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

class Offer
{
    Q_DECLARE_TR_FUNCTIONS(Offer)

public:
    /// Why \a acquisition, which gives no format, is not fetched.
    static QString obstacleOf(const Acquisition &acquisition)
    {
        if (!acquisition.isValid())
            return tr("The catalogue gives no http or https link to it.");
        if (acquisition.kind() == Acquisition::Kind::Borrow)
            return tr("It has to be borrowed, in a browser.");
        if (acquisition.kind() == Acquisition::Kind::Subscribe)
            return tr("It needs a subscription.");
        if (acquisition.kind() == Acquisition::Kind::Sample)
            return tr("The catalogue has only a sample of it.");
        if (acquisition.isFree())
            return tr("It comes through a web page or another app, not as a file.");
        if (const double price = acquisition.price().value_or(0); price > 0)
            //: %1 is an amount, and %2 a code such as EUR.
            return tr("It has to be bought, for %1 %2.")
                    .arg(QLocale().toString(price, 'f', 2), acquisition.currency().left(3));
        return tr("It has to be bought, in a browser.");
    }
};

/// Whether fetchBook() gets from each type of \a chain to the next, and ends at a file to keep.
bool canFollow(const QList<MediaType> &chain)
{
    const auto isStep = [](const MediaType &type) {
        return type == MediaType::lcpLicenseDocument() || type == MediaType::opds1Entry()
                || type == MediaType::opds2Publication()
                || type == MediaType(u"application/vnd.librarysimplified.bearer-token+json"_s);
    };
    const MediaType &last = chain.last();
    return std::all_of(chain.begin(), chain.end() - 1, isStep) && !last.isHtml()
            && last != MediaType::acsm() && (!last.isOpds() || isStep(last));
}

/// Lower is better: a file before a manifest, one that is open before one that is locked, and then
/// the format that most readers open and reflow.
auto rankOfChain(const QList<MediaType> &chain)
{
    static const QList<MediaType> preferred = {
        MediaType::epub(),   MediaType::readiumWebPub(), MediaType::readiumAudiobook(),
        MediaType::divina(), MediaType::cbz(),           MediaType::kf8(),
        MediaType::mobi(),   MediaType::fb2(),           MediaType::fb2Zip(),
        MediaType::pdf(),
    };
    const MediaType &type = chain.last();
    const qsizetype place = preferred.indexOf(type);
    return std::tuple(!(type.isPublication() || type.isAudio()) || type.isManifest(),
                      chain.contains(MediaType::lcpLicenseDocument()),
                      place < 0 ? preferred.size() : place, chain.size());
}

QList<RemoteFormat> freeFormatsOf(const QList<Acquisition> &acquisitions)
{
    std::multimap<decltype(rankOfChain({})), RemoteFormat> ranked;
    for (const Acquisition &acquisition : acquisitions) {
        QList<QList<MediaType>> chains = acquisition.typeChains();
        chains.removeIf(std::not_fn(canFollow));
        if (!acquisition.isFree() || chains.isEmpty())
            continue;
        const auto best = std::ranges::min(chains, {}, rankOfChain);
        const Link link = acquisition.link();
        const qint64 size = best.size() == 1 ? link.toJson().value(u"size").toInteger() : 0;
        ranked.insert({ rankOfChain(best),
                        { best.last(), webAddressOf(link), std::max<qint64>(size, 0) } });
    }
    QList<RemoteFormat> formats;
    QSet<QUrl> seen;
    for (const auto &[rank, format] : ranked) {
        if (!seen.contains(format.url))
            formats.append(format);
        seen.insert(format.url);
    }
    return formats;
}

/// A link to buy or borrow is often meant for an app. The entry's own web page then serves better.
QUrl browserPageOf(const CatalogueEntry &entry, const Acquisition &acquisition)
{
    if (!acquisition.link().mediaType().isHtml()) {
        for (const Link &link : entry.links()) {
            if (link.rels().contains("alternate"_L1) && link.mediaType().isHtml()
                && !webAddressOf(link).isEmpty())
                return webAddressOf(link);
        }
    }
    return webAddressOf(acquisition.link());
}

Description descriptionOfEntry(const ReadiumMime::Metadata &metadata)
{
    using Role = ReadiumMime::Metadata::Role;
    Description book;
    book.language = metadata.languages().value(0).simplified();
    const auto namesOf = [&](Role role) {
        QStringList names;
        for (const ReadiumMime::Contributor &person : metadata.contributors(role))
            names.append(person.name().toString(book.language).simplified());
        return names;
    };
    book.title = metadata.title().toString(book.language).simplified();
    book.titleSource = book.title.isEmpty() ? TitleSource::Unknown : TitleSource::Catalogue;
    book.authors = namesOf(Role::Author);
    book.narrators = namesOf(Role::Narrator);
    book.publisher = namesOf(Role::Publisher).value(0);
    book.identifier = metadata.identifier().simplified();
    if (const QUrl url(book.identifier); isWebAddress(url) && withoutSecrets(url) != url)
        book.identifier = withoutSecrets(url).toString();
    for (const ReadiumMime::Contributor &subject : metadata.subjects()) {
        // These schemes say what kind of file it is, or whom it is for.
        static const QRegularExpression noSubject(u"DCMIType|schema.org/(audience|typicalAge)"_s);
        if (!subject.scheme().contains(noSubject))
            book.tags.append(subject.name().toString(book.language).simplified());
    }
    book.tags.removeDuplicates();
    book.isbn = isbnOf(book.identifier);
    // Atom's paragraphs come as lines, and a description has an empty line between two.
    static const QRegularExpression paragraphEnd(uR"((?<=[.!?…。"”»)])\n(?!\n))"_s);
    book.summary = metadata.description().replace(paragraphEnd, u"\n\n"_s);
    const ReadiumMime::Contributor series = metadata.series().value(0);
    book.series = series.name().toString(book.language).simplified();
    book.seriesIndex = series.position();
    static const QRegularExpression date(uR"(^[12]\d{3}(-\d\d){0,2})"_s);
    book.date = date.match(metadata.toJson().value(u"published").toString()).captured();
    book.pageCount = std::max(metadata.numberOfPages().value_or(0), 0);
    book.duration = std::max(metadata.duration().value_or(0), 0.0);
    return book;
}

Candidate candidateOfEntry(const CatalogueEntry &entry, const QUrl &catalogueUrl)
{
    QList<Acquisition> acquisitions = entry.acquisitions();
    acquisitions.removeIf(
            [](const Acquisition &way) { return webAddressOf(way.link()).isEmpty(); });

    Candidate book;
    book.kind = Candidate::Kind::Link;
    book.description = descriptionOfEntry(entry.metadata());
    book.remote.catalogueUrl = catalogueUrl;
    book.remote.coverUrl = webAddressOf(entry.cover());
    book.remote.thumbnailUrl = webAddressOf(entry.thumbnail());
    if (book.remote.thumbnailUrl.isEmpty())
        book.remote.thumbnailUrl = book.remote.coverUrl;
    book.remote.formats = freeFormatsOf(acquisitions);
    if (book.remote.formats.isEmpty()) {
        const Acquisition way = acquisitions.isEmpty()
                ? Acquisition()
                : std::ranges::min(acquisitions, {}, &Acquisition::kind);
        book.facts = { .obstacle = BookFacts::Obstacle::NotFree,
                       .obstacleText = Offer::obstacleOf(way) };
        book.remote.url = webAddressOf(way.link());
        book.remote.pageUrl = browserPageOf(entry, way);
        if (way.isValid())
            book.mediaType = std::ranges::min(way.typeChains(), {}, rankOfChain).last();
    } else {
        book.facts.listing = BookFacts::Listing::Book;
        book.remote.url = book.remote.formats.first().url;
        book.mediaType = book.remote.formats.first().mediaType;
    }
    if (book.description.title.isEmpty())
        book.description.title = book.remote.url.fileName().simplified();
    book.name = book.description.title;
    book.decision = decide(book.facts);
    return book;
}

} // namespace

QUrl webAddressOf(const Link &link)
{
    const QUrl url = link.url();
    return isWebAddress(url) ? url.adjusted(QUrl::RemoveUserInfo) : QUrl();
}

QList<Candidate> candidatesOfEntries(const QList<CatalogueEntry> &entries, const QUrl &catalogueUrl)
{
    QList<Candidate> books;
    for (const CatalogueEntry &entry : entries)
        books.append(candidateOfEntry(entry, catalogueUrl));
    // Kavita lists the book that is being read ahead of all too, with words in the user's language.
    const auto isRepeatedByFirst = [&books](const Candidate &book) {
        return !book.remote.formats.isEmpty() && book.remote.url == books.first().remote.url
                && books.first().name.contains(book.name);
    };
    if (!books.isEmpty() && std::any_of(books.begin() + 1, books.end(), isRepeatedByFirst))
        books.removeFirst();
    return books;
}

} // namespace Importer
