#include "feeds.h"

#include "samples.h"

#include <QtCore/QCryptographicHash>
#include <QtCore/QJsonArray>
#include <QtCore/QJsonDocument>
#include <QtCore/QRegularExpression>

using Testing::HttpRequest;
using Testing::HttpResponse;

namespace Samples {
namespace {

QByteArray xmlText(const QByteArray &text)
{
    return QString::fromUtf8(text).toHtmlEscaped().toUtf8();
}

QByteArray atomLink(const FeedLink &link)
{
    if (link.href.isEmpty())
        return {};
    return "<link href=\"" + xmlText(link.href) + "\" type=\"" + link.type + "\" rel=\"" + link.rel
            + "\">"
            + (link.indirectType.isEmpty()
                       ? QByteArray()
                       : "<opds:indirectAcquisition type=\"" + link.indirectType + "\"/>")
            + "</link>";
}

QByteArray asOpds1(const Feed &feed)
{
    const QByteArray type = "application/atom+xml;profile=opds-catalog";
    QByteArray xml = "<title>" + xmlText(feed.title) + "</title>" + atomLink({ "/", type, "start" })
            + atomLink({ feed.next, type, "next" })
            + atomLink({ feed.search, "application/opensearchdescription+xml", "search" });
    for (const auto &[title, href] : feed.navigation)
        xml += "<entry><title>" + xmlText(title) + "</title>"
                + atomLink({ href, type, "subsection" }) + "</entry>";
    for (const FeedBook &book : feed.books) {
        xml += "<entry><title>" + xmlText(book.title)
                + "</title><author><name>Example Author</name></author>"
                + atomLink({ book.cover, "image/png", "http://opds-spec.org/image" });
        for (const FeedLink &link : book.links)
            xml += atomLink(link);
        xml += "</entry>";
    }
    return atomFeed(xml);
}

QJsonArray jsonLinks(const QList<FeedLink> &links)
{
    QJsonArray all;
    for (const FeedLink &link : links) {
        QJsonObject json{ { "href", QString(link.href) },
                          { "type", QString(link.type) },
                          { "rel", QString(link.rel) },
                          { "templated", link.href.contains('{') } };
        const QJsonArray steps{ QJsonObject{ { "type", QString(link.indirectType) } } };
        if (!link.indirectType.isEmpty())
            json["properties"] = QJsonObject{ { "indirectAcquisition", steps } };
        if (!link.href.isEmpty())
            all.append(json);
    }
    return all;
}

QByteArray asOpds2(const Feed &feed)
{
    const QByteArray type = "application/opds+json";
    QJsonArray navigation;
    for (const auto &[title, href] : feed.navigation)
        navigation.append(QJsonObject{ { "title", QString(title) },
                                       { "href", QString(href) },
                                       { "type", QString(type) } });
    QJsonArray books;
    for (const FeedBook &book : feed.books) {
        const QJsonObject metadata{ { "title", QString(book.title) },
                                    { "author", "Example Author" } };
        books.append(
                QJsonObject{ { "metadata", metadata },
                             { "links", jsonLinks(book.links) },
                             { "images", jsonLinks({ { book.cover, "image/png", "cover" } }) } });
    }
    const QJsonArray links = jsonLinks({ { "?self", type, "self" },
                                         { feed.next, type, "next" },
                                         { feed.search, type, "search" } });
    return QJsonDocument({ { "metadata", QJsonObject{ { "title", QString(feed.title) } } },
                           { "links", links },
                           { "navigation", navigation },
                           { "publications", books } })
            .toJson();
}

HttpResponse challenge(const QByteArray &terms)
{
    return { .body = "Sign in.", .headers = { "WWW-Authenticate: " + terms }, .status = 401 };
}

} // namespace

QByteArray atomFeed(const QByteArray &content)
{
    return "<?xml version='1.0' encoding='UTF-8'?>\n<feed xmlns='http://www.w3.org/2005/Atom' "
           "xmlns:opds='http://opds-spec.org/2010/catalog' xmlns:dc='http://purl.org/dc/terms/'>"
            + content + "</feed>\n";
}

QByteArray openSearch(const QByteArray &pattern)
{
    return "<OpenSearchDescription xmlns='http://a9.com/-/spec/opensearch/1.1/'>"
           "<Url type='text/html' template='/page?q={searchTerms}'/>"
           "<Url type='application/atom+xml;profile=opds-catalog' template='"
            + xmlText(pattern) + "'/></OpenSearchDescription>";
}

QByteArray Feed::bytes(int version) const
{
    return version == 1 ? asOpds1(*this) : asOpds2(*this);
}

QByteArray licenceFor(const QUrl &href, QJsonObject link, const QString &end)
{
    link["rel"] = "publication";
    link["href"] = href.toString();
    QJsonObject json = QJsonDocument::fromJson(lcpLicense()).object();
    json["links"] = QJsonArray{ QJsonObject{ { "rel", "hint" }, { "href", "hint" } }, link };
    if (!end.isEmpty())
        json["rights"] = QJsonObject{ { "end", end } };
    // No JSON writer would keep this ending.
    return QJsonDocument(json).toJson() + " \r\n";
}

QByteArray lockedEpub(const QByteArray &title)
{
    return zip(
            with(epubParts({ title }),
                 { "META-INF/encryption.xml",
                   "<encryption><EncryptedData><EncryptionMethod "
                   "Algorithm='http://www.w3.org/2001/04/xmlenc#aes256-cbc'/><RetrievalMethod "
                   "URI='license.lcpl#/encryption/content_key'/></EncryptedData></encryption>" }));
}

QUrl serveLibrary(Testing::HttpServer &server, int version,
                  const std::function<std::optional<HttpResponse>(const HttpRequest &)> &guard)
{
    const auto serve = [&](const QByteArray &path, const QByteArray &body) {
        return server.handle(path, [guard, body](const HttpRequest &request) {
            return (guard ? guard(request) : std::nullopt).value_or(HttpResponse{ body });
        });
    };
    serve("/get/dunes.epub", epub({ "Dunes" }));
    serve("/get/dunes.pdf", pdf({ "Dunes" }));
    serve("/get/17", mobi({ "", "", {} }));
    serve("/get/odes.epub", epub({ "Odes" }));
    serve("/covers/tables.png", png(60, 90, 0xcc2200));
    serve("/get/locked.lcpl", licenceFor(serve("/store/locked.epub", lockedEpub())));

    const Feed poetry = { "Poetry", { { "Odes", { { "/get/odes.epub" } } } } };
    serve("/opds/poetry", poetry.bytes(version));
    serve("/find/salt%20%26%20sea", poetry.bytes(version));
    serve("/opds/search.xml", openSearch("../find/{searchTerms}"));
    const FeedLink licence = { .href = "/get/locked.lcpl",
                               .type = "application/vnd.readium.lcp.license.v1.0+json",
                               .indirectType = "application/epub+zip" };
    serve("/opds/2", Feed{ .books = { { "Locked Tide", { licence } } } }.bytes(version));
    const Feed first = {
        .books = { { "Dunes",
                     { { "../get/dunes.pdf", "application/pdf" }, { "../get/dunes.epub" } } },
                   { "Tide Tables",
                     { { "/get/17", "application/x-mobipocket-ebook" } },
                     "/covers/tables.png" },
                   { "Dear Book",
                     { { "/shop/1", "text/html", "http://opds-spec.org/acquisition/buy",
                         "application/epub+zip" } } } },
        .navigation = { { "Poetry", "poetry" } },
        .next = "2",
        .search = version == 1 ? "search.xml" : "../find/{query}",
    };
    serve("/opds/1", first.bytes(version));
    return server.serve("/library", { .headers = { "Location: /opds/1" }, .status = 302 });
}

std::optional<HttpResponse> demandBasic(const HttpRequest &request)
{
    if (request.headers["authorization"] == "Basic " + QByteArray("reader:p@ss word").toBase64())
        return std::nullopt;
    return challenge("Basic realm=\"<b>Members</b>\"");
}

std::optional<HttpResponse> demandDigest(const HttpRequest &request)
{
    return demandDigestOf(request, "p@ss word");
}

std::optional<HttpResponse> demandDigestOf(const HttpRequest &request, const QByteArray &password,
                                           const QByteArray &nonce)
{
    const QString header = request.headers["authorization"];
    if (header.startsWith("Basic"))
        return HttpResponse{ .body = "Unsupported authentication method", .status = 400 };
    const auto field = [&header](const QString &name) {
        return QRegularExpression("\\b" + name + "=\"?([^\",]*)")
                .match(header)
                .captured(1)
                .toUtf8();
    };
    const auto md5 = [](const QByteArrayList &parts) {
        return QCryptographicHash::hash(parts.join(':'), QCryptographicHash::Md5).toHex();
    };
    if (field("response")
        == md5({ md5({ "reader", "Members", password }), nonce, field("nc"), field("cnonce"),
                 "auth", md5({ "GET", request.path }) }))
        return std::nullopt;
    return challenge(R"(Digest realm="Members", algorithm="MD5", qop="auth", nonce=")" + nonce
                     + '"');
}

QUrl serveManyBooks(Testing::HttpServer &server, int count, const Guard &guard, int perPage)
{
    const auto serve = [&](const QByteArray &path, const QByteArray &body) {
        const QByteArray tag = '"' + QByteArray::number(qHash(body)) + '"';
        server.handle(path, [guard, body, tag](const HttpRequest &request) {
            HttpResponse own = { .body = body,
                                 .headers = { "ETag: " + tag },
                                 .keepsConnection = true };
            if (request.headers["if-none-match"] == tag)
                own = { .headers = own.headers, .status = 304, .keepsConnection = true };
            return (guard ? guard(request) : std::nullopt).value_or(own);
        });
        return path;
    };
    for (int first = 0; first < count; first += perPage) {
        Feed page;
        for (int book = first; book < std::min(count, first + perPage); ++book) {
            const QByteArray number = QByteArray::number(book);
            page.books.append({ "Tide " + number,
                                { { serve("/books/" + number, epub({ "Tide " + number })) } },
                                serve("/covers/" + number, png()) });
        }
        if (first + perPage < count)
            page.next = QByteArray::number(first / perPage + 1);
        serve("/pages/" + QByteArray::number(first / perPage), page.bytes(1));
    }
    return server.url("/pages/0");
}

} // namespace Samples
