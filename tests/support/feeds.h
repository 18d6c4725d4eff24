#pragma once

// OPDS documents and LCP licences, and a library that serves them.

#include "httpserver.h"

#include <QtCore/QJsonObject>

namespace Samples {

/// An OPDS 1 feed around \a content, with the usual prefixes declared.
QByteArray atomFeed(const QByteArray &content);
QByteArray openSearch(const QByteArray &pattern);

struct FeedLink
{
    QByteArray href;
    QByteArray type = "application/epub+zip";
    QByteArray rel = "http://opds-spec.org/acquisition";
    QByteArray indirectType = {};
};

struct FeedBook
{
    QByteArray title;
    QList<FeedLink> links;
    QByteArray cover = {};
};

/// One page, which can be written in either version of OPDS. Each author is "Example Author".
struct Feed
{
    QByteArray title = "Harbour Library";
    QList<FeedBook> books = {};
    QList<std::pair<QByteArray, QByteArray>> navigation = {}; ///< Titles and hrefs.
    QByteArray next = {};
    QByteArray search = {}; ///< A description for OPDS 1, and a template for OPDS 2.

    [[nodiscard]] QByteArray bytes(int version) const;
};

/// A licence whose `publication` link has \a href and the keys of \a link.
QByteArray licenceFor(const QUrl &href, QJsonObject link = {}, const QString &end = {});
/// An EPUB as an LCP server keeps it: with an `encryption.xml`, and no licence.
QByteArray lockedEpub(const QByteArray &title = "Locked Tide");

/// Serves a catalogue of \a version, and returns its address.
///
/// Its first page has "Dunes" as PDF and EPUB, "Tide Tables" as a MOBI with no title or cover,
/// "Dear Book" to buy, and the sub-catalogue "Poetry" with "Odes". Its second has "Locked Tide"
/// behind a licence. A search for "salt & sea" finds "Odes". \a guard may answer in its place.
QUrl serveLibrary(
        Testing::HttpServer &server, int version,
        const std::function<std::optional<Testing::HttpResponse>(const Testing::HttpRequest &)>
                &guard = {});

/// Guards that let in "reader" with the password "p@ss word".
std::optional<Testing::HttpResponse> demandBasic(const Testing::HttpRequest &request);
std::optional<Testing::HttpResponse> demandDigest(const Testing::HttpRequest &request);
/// As calibre-server does, it takes Basic for a bad request. \a nonce is the one that it accepts.
std::optional<Testing::HttpResponse> demandDigestOf(const Testing::HttpRequest &request,
                                                    const QByteArray &password,
                                                    const QByteArray &nonce = "4711");

using Guard = std::function<std::optional<Testing::HttpResponse>(const Testing::HttpRequest &)>;

/// Serves \a count EPUBs at `/books/N`, each with a cover at `/covers/N`, and returns the address
/// of the first of their pages, `/pages/N`. \a guard may answer in its place.
QUrl serveManyBooks(Testing::HttpServer &server, int count, const Guard &guard = {},
                    int perPage = 100);

} // namespace Samples
