#include "fetch.h"

#include "licence.h"
#include "listing.h"

#include <QtCore/QJsonDocument>
#include <QtCore/QJsonObject>

using namespace Qt::StringLiterals;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

/// Where a document that came in place of a book says that the book is.
struct Referral
{
    Q_DECLARE_TR_FUNCTIONS(Referral)

public:
    QUrl url = {};
    QByteArray token = {};
    std::optional<Candidate> entry = {};
    QString error = {};
};

/// A catalogue's link may lead to the book's own entry or feed, which has the link to the file.
std::optional<Referral> referralInFeed(const Connection &connection, const FetchedBook &feed)
{
    QList<Candidate> books = Listing::ofDownload(feed).readPage(connection).books;
    const auto isAnother = [&books](const Candidate &book) { return book.name != books[0].name; };
    if (books.isEmpty() || std::ranges::any_of(books, isAnother))
        return std::nullopt;
    // Project Gutenberg has an edition without pictures, and after it a larger one with them.
    std::ranges::reverse(books);
    const Candidate best = std::ranges::max(books, {}, [](const Candidate &book) {
        return std::pair(!book.remote.formats.isEmpty(), book.remote.formats.value(0).size);
    });
    if (best.decision.status() == Status::Refused)
        return Referral{ .error = best.decision.text() };
    return Referral{ .url = best.remote.url, .entry = best };
}

/// The Palace Project gives a token for the distributor's server. The Internet Archive has been
/// seen to send a redirect as the body of a 200.
std::optional<Referral> referralInJson(const FetchedBook &document)
{
    const QJsonObject json =
            QJsonDocument::fromJson(readLocalDocument(document.path).bytes).object();
    const QByteArray token = json[u"access_token"].toString().toLatin1().simplified();
    if (token.isEmpty() && json[u"status_code"].toInt() / 100 != 3)
        return std::nullopt;
    const QString location =
            (token.isEmpty() ? json[u"_headers"][u"location"] : json[u"location"]).toString();
    const QUrl url =
            location.startsWith(u'/') ? document.url.resolved(QUrl(location)) : QUrl(location);
    if (!isWebAddress(url))
        return Referral{ .error = Referral::tr("The server names no address for the book.") };
    if (document.url.scheme() == "https"_L1 && url.scheme() != "https"_L1)
        return Referral{ .error = Referral::tr(
                                 "The server points to an address that is not encrypted.") };
    return Referral{ url.adjusted(QUrl::RemoveUserInfo), token };
}

std::optional<Referral> referralIn(const Connection &connection, const FetchedBook &fetched)
{
    if (fetched.path.isEmpty() || !mayBeCatalogue(fetched.inspection.mediaType())
        || fetched.inspection.mediaType().isHtml())
        return std::nullopt;
    const std::optional<Referral> referral = referralInJson(fetched);
    return referral ? referral : referralInFeed(connection, fetched);
}

} // namespace

FetchedBook fetchBook(const Connection &connection, const Candidate &candidate, Request request)
{
    // Asking for a link to borrow or buy could make the loan or the purchase.
    const bool isListed = !candidate.remote.formats.isEmpty();
    if (!isListed && !candidate.remote.pageUrl.isEmpty())
        return { .error = candidate.decision.text() };

    request.url = candidate.remote.url;
    FetchedBook book = candidate.parts.isEmpty()
            ? connection.download(request)
            : FetchedBook{ candidate.parts.first().path, candidate.inspection, request.url };
    QUrl cover = candidate.remote.coverUrl;
    std::optional<Description> description;
    constexpr int mostReferrals = 3;
    for (int step = 0; isListed && step < mostReferrals; ++step) {
        const std::optional<Referral> referral = referralIn(connection, book);
        if (!referral)
            break;
        if (!referral->error.isEmpty())
            return { .url = book.url, .error = referral->error };
        if (referral->entry && isFeedOfOneBook(request.url))
            description = referral->entry->description;
        if (referral->entry && cover.isEmpty())
            cover = referral->entry->remote.coverUrl;
        request.url = referral->url;
        request.token = referral->token;
        book = connection.download(request);
    }
    if (book.error.isEmpty()
        && (candidate.kind == Candidate::Kind::Licence
            || (isListed && book.inspection.mediaType() == MediaType::lcpLicenseDocument()))) {
        // The book stays the same when its licence is renewed.
        const QString validator = book.validator;
        book = fetchLicensedBook(connection, book.path, request.folder, request.progress);
        book.validator = validator;
    }
    book.description = description;
    if (book.error.isEmpty() && !cover.isEmpty())
        book.cover = connection.read(cover, Request::Need::Optional).bytes;
    return book;
}

} // namespace Importer
