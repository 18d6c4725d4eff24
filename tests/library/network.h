#pragma once

#include "common.h"
#include "support/httpserver.h"

#include <ReadiumMime/Network>

#include <QtCore/QTimer>
#include <QtNetwork/QNetworkAccessManager>
#include <QtNetwork/QNetworkReply>

using namespace std::chrono_literals;

/// Bytes of no format, so that nothing but the transfer can show a cut.
inline QByteArray randomBody(qsizetype size, quint32 seed)
{
    QByteArray bytes(size, 0);
    QRandomGenerator(seed).fillRange(reinterpret_cast<quint32 *>(bytes.data()), size / 4);
    return bytes;
}

/// An EPUB of about \a size bytes, which takes several reads and requests.
inline QByteArray longEpub(qsizetype size = 200'000)
{
    return zip(with(epubParts(), { "book/noise.bin", randomBody(size, 4) }));
}

/// Starts \a download, and waits for its end.
inline Download::Error complete(Download &download)
{
    QSignalSpy finished(&download, &Download::finished);
    download.start();
    return finished.wait(200'000) ? download.error() : Download::Error(-1);
}

/// Runs the event loop from within a slot, as QDialog::exec() does.
inline void runDialog(std::chrono::milliseconds duration)
{
    QEventLoop loop;
    QTimer::singleShot(duration, &loop, &QEventLoop::quit);
    loop.exec();
}

/// Gives each of \a responses once, and the last from then on.
inline HttpServer::Handler inTurn(const QList<HttpResponse> &responses)
{
    return [responses, next = std::make_shared<qsizetype>()](const HttpRequest &) {
        return responses.at(std::min((*next)++, responses.size() - 1));
    };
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
    const QByteArray packed = gzip(randomBody(100'000, 1));
    QTest::newRow("reset in gzip") << HttpResponse{ .body = packed,
                                                    .headers = { "Content-Encoding: gzip" },
                                                    .honoursRange = false,
                                                    .cutAfter = packed.size() / 2 }
                                   << 0;
    QTest::newRow("reset with no length") << HttpResponse{
        .body = longEpub(), .honoursRange = false, .cutAfter = 3000, .hasLength = false
    } << 0;
    QTest::newRow("204") << HttpResponse{ .status = 204 } << 204;
    QTest::newRow("endless redirect") << redirectTo("/a") << 0;
    QTest::newRow("redirect to a file")
            << redirectTo(QUrl::fromLocalFile(SOURCE_DIR "/LICENSE").toEncoded()) << 0;
}
