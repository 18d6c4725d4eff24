#pragma once

#include "common.h"
#include "support/httpserver.h"

#include <ReadiumMime/Network>

#include <QtNetwork/QNetworkAccessManager>
#include <QtNetwork/QNetworkReply>

/// An EPUB of about 200 KB, which takes several reads and requests.
inline QByteArray longEpub()
{
    QByteArray noise(200'000, 0);
    QRandomGenerator(4).fillRange(reinterpret_cast<quint32 *>(noise.data()), noise.size() / 4);
    return zip(with(epubParts(), { "book/noise.bin", noise }));
}

inline HttpResponse redirectTo(const QByteArray &location)
{
    return { .headers = { "Location: " + location }, .status = 302 };
}

/// The ways in which a server may send the same \c longEpub(), as a column `response`.
inline void addDeliveryRows()
{
    const QByteArray book = longEpub();
    QTest::addColumn<HttpResponse>("response");
    QTest::newRow("no headers") << HttpResponse{ book };
    QTest::newRow("octet-stream") << HttpResponse{ book,
                                                   { "Content-Type: application/octet-stream" } };
    QTest::newRow("no ranges") << HttpResponse{ .body = book, .honoursRange = false };
    QTest::newRow("chunked") << HttpResponse{ .body = book,
                                              .honoursRange = false,
                                              .isChunked = true };
    QTest::newRow("chunked ranges") << HttpResponse{ .body = book, .isChunked = true };
    QTest::newRow("gzip") << HttpResponse{ .body = gzip(book),
                                           .headers = { "Content-Encoding: gzip" },
                                           .honoursRange = false };
    QTest::newRow("ranges of gzip") << HttpResponse{ gzip(book), { "Content-Encoding: gzip" } };
    QTest::newRow("slow") << HttpResponse{ .body = book, .pauseMs = 1 };
}

/// The ways in which a server may fail, as the columns `response` and `status`.
inline void addFailureRows()
{
    QTest::addColumn<HttpResponse>("response");
    QTest::addColumn<int>("status");
    for (const int status : { 401, 404, 416, 500 })
        QTest::addRow("%d", status)
                << HttpResponse{ webPage(), { "WWW-Authenticate: Basic realm=\"a\"" }, status }
                << status;
    QTest::newRow("reset") << HttpResponse{
        .body = longEpub(), .honoursRange = false, .cutAfter = 3000
    } << 0;
    QTest::newRow("reset between chunks") << HttpResponse{
        .body = longEpub(), .honoursRange = false, .isChunked = true, .cutAfter = 3000
    } << 0;
    // Qt ends this reply with no error, as it now and then does after a reset.
    QTest::newRow("short of its length") << HttpResponse{ .body = longEpub().left(3000),
                                                          .headers = { "Content-Length: 200000" },
                                                          .honoursRange = false,
                                                          .isChunked = true }
                                         << 0;
    QTest::newRow("endless redirect") << redirectTo("/a") << 0;
    QTest::newRow("redirect to a file")
            << redirectTo(QUrl::fromLocalFile(SOURCE_DIR "/LICENSE").toEncoded()) << 0;
}
