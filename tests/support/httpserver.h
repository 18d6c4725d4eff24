#pragma once

#include <QtCore/QMap>
#include <QtCore/QUrl>

#include <functional>
#include <memory>

namespace Testing {

struct HttpRequest
{
    QByteArray path;
    QMap<QByteArray, QByteArray> headers; ///< By their lower-case names.
    QByteArray method = {};
    QByteArray body = {};
    int connection = 0; ///< The same for all requests that share one.
};

struct HttpResponse
{
    QByteArray body = {};
    QByteArrayList headers = {};
    int status = 200;
    bool honoursRange = true; ///< And If-Range, by the ETag or Last-Modified among the headers.
    bool isChunked = false;
    qint64 gap = 0; ///< This many zeros follow the body, and then the tail.
    QByteArray tail = {};
    qint64 cutAfter = -1; ///< Drops the connection after this many bytes of the body.
    qint64 stallAfter = -1; ///< Sends nothing more after this many, and stays connected.
    int pauseMs = 0; ///< Before each KiB.
    QByteArray credentials = {}; ///< "name:password". A request without them gets a Basic 401.
    qint64 pieceSize = 0; ///< How much is sent at a time, and so the size of a chunk.
    qint64 cutWireAfter = -1; ///< As cutAfter, but the framing of chunks counts too.
    bool hasLength = true; ///< Without a length or chunks, the connection's end is the body's.
    bool honoursIfRange = true;
    bool keepsConnection = false;
    QByteArray interim = {}; ///< A whole 1xx response, which is sent first.
};

#ifdef Q_OS_WIN
#define NEEDS_HTTPS_SERVER()                                                                       \
    QSKIP("The server's certificate is made by openssl, which Windows lacks.")
#else
#define NEEDS_HTTPS_SERVER() void()
#endif

/// An HTTP/1.1 server on the loopback interface, with a thread for each connection.
class HttpServer
{
public:
    using Handler = std::function<HttpResponse(const HttpRequest &)>;

    /// For https, the program `openssl` makes a self-signed certificate.
    enum class Scheme { Http, Https };

    explicit HttpServer(Scheme scheme);
    HttpServer();
    ~HttpServer();
    Q_DISABLE_COPY_MOVE(HttpServer)

    /// Returns the URL. Other paths get a 404.
    QUrl serve(const QByteArray &path, const HttpResponse &response);
    QUrl handle(const QByteArray &path, const Handler &handler);
    [[nodiscard]] QUrl url(const QByteArray &path) const;
    /// The PEM file that a client has to trust, for https.
    [[nodiscard]] QString certificatePath() const;

    [[nodiscard]] QList<HttpRequest> requests() const;
    [[nodiscard]] qint64 bodyBytesSent() const;

private:
    class Listener;
    std::unique_ptr<Listener> m_listener;
};

} // namespace Testing
