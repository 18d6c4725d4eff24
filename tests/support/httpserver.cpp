#include "httpserver.h"

#include <QtCore/QMutex>
#include <QtCore/QProcess>
#include <QtCore/QSemaphore>
#include <QtCore/QTemporaryDir>
#include <QtCore/QThreadPool>
#include <QtNetwork/QSslKey>
#include <QtNetwork/QSslSocket>
#include <QtNetwork/QTcpServer>

namespace Testing {
namespace {

qint64 sizeOf(const HttpResponse &response)
{
    return response.body.size() + response.gap + response.tail.size();
}

/// Up to \a length bytes, from one of the three parts.
QByteArray slice(const HttpResponse &response, qint64 offset, qint64 length)
{
    const qint64 tailStart = response.body.size() + response.gap;
    if (offset < response.body.size())
        return response.body.mid(offset, length);
    return offset < tailStart ? QByteArray(std::min(length, tailStart - offset), 0)
                              : response.tail.mid(offset - tailStart, length);
}

/// Turns \a response into a 206 or a 416, and returns the start and the end of what to send.
std::pair<qint64, qint64> applyRange(HttpResponse &response, const QByteArray &header)
{
    const qint64 size = sizeOf(response);
    if (header.isEmpty() || !response.honoursRange || response.status != 200)
        return { 0, size };
    const QByteArrayList ends = header.mid(6).split('-');
    const bool isSuffix = ends[0].isEmpty();
    const qint64 start =
            isSuffix ? std::max(0LL, size - ends[1].toLongLong()) : ends[0].toLongLong();
    const qint64 end =
            isSuffix || ends[1].isEmpty() ? size : std::min(size, ends[1].toLongLong() + 1);
    response.status = start < size ? 206 : 416;
    const QByteArray range =
            start < size ? QByteArray::number(start) + '-' + QByteArray::number(end - 1) : "*";
    response.headers.append("Content-Range: bytes " + range + '/' + QByteArray::number(size));
    return { start, std::max(start, end) };
}

/// The Range to serve: none if it was meant for another version.
QByteArray rangeOf(const HttpRequest &request, const HttpResponse &response)
{
    const QByteArray version = request.headers.value("if-range");
    const bool isCurrent = version.isEmpty() || !response.honoursIfRange
            || response.headers.contains("ETag: " + version)
            || response.headers.contains("Last-Modified: " + version);
    return isCurrent ? request.headers.value("range") : QByteArray();
}

void makeCertificate(const QTemporaryDir &folder)
{
    QProcess openssl;
    openssl.setWorkingDirectory(folder.path());
    openssl.startCommand(
            "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes "
            "-days 2 -subj /CN=127.0.0.1 -addext subjectAltName=IP:127.0.0.1 "
            "-keyout key.pem -out certificate.pem");
    if (!openssl.waitForFinished() || openssl.exitCode() != 0)
        qFatal("Cannot run openssl: %s", openssl.readAllStandardError().constData());
}

} // namespace

class HttpServer::Listener : public QThread
{
public:
    explicit Listener(Scheme scheme)
    {
        if (scheme == Scheme::Https)
            makeCertificate(keys.emplace());
        m_connections.setMaxThreadCount(32);
        start();
        m_ready.acquire();
    }

    ~Listener() override
    {
        m_isStopping = true;
        quit();
        wait();
        m_connections.waitForDone();
    }
    Q_DISABLE_COPY_MOVE(Listener)

    QMutex mutex;
    QMap<QByteArray, Handler> handlers;
    QList<HttpRequest> requests;
    std::atomic<qint64> sent = 0;
    quint16 port = 0;
    std::optional<QTemporaryDir> keys;

private:
    struct Acceptor : QTcpServer
    {
        void incomingConnection(qintptr handle) override { accept(handle); }
        std::function<void(qintptr)> accept;
    };

    void run() override
    {
        Acceptor server;
        server.accept = [this](qintptr handle) {
            m_connections.start([this, handle] { answer(handle); });
        };
        if (!server.listen(QHostAddress::LocalHost))
            qFatal("Cannot listen: %s", qPrintable(server.errorString()));
        port = server.serverPort();
        m_ready.release();
        exec();
    }

    [[nodiscard]] bool isAlive(const QTcpSocket &socket) const
    {
        return !m_isStopping && socket.state() == QAbstractSocket::ConnectedState;
    }

    void send(QTcpSocket &socket, const QByteArray &bytes) const
    {
        socket.write(bytes);
        while (isAlive(socket) && socket.bytesToWrite() > 0)
            socket.waitForBytesWritten(20);
    }

    std::unique_ptr<QTcpSocket> open(qintptr handle) const
    {
        if (!keys) {
            auto socket = std::make_unique<QTcpSocket>();
            socket->setSocketDescriptor(handle);
            return socket;
        }
        auto socket = std::make_unique<QSslSocket>();
        socket->setSocketDescriptor(handle);
        socket->setLocalCertificate(keys->filePath("certificate.pem"));
        socket->setPrivateKey(keys->filePath("key.pem"), QSsl::Ec);
        socket->setPeerVerifyMode(QSslSocket::VerifyNone);
        socket->startServerEncryption();
        return socket;
    }

    /// Adds to \a bytes. Returns false once no more can come.
    bool receive(QTcpSocket &socket, QByteArray &bytes) const
    {
        if (!isAlive(socket))
            return false;
        socket.waitForReadyRead(20);
        bytes += socket.readAll();
        return true;
    }

    std::optional<HttpRequest> readRequest(QTcpSocket &socket) const
    {
        QByteArray bytes;
        while (!bytes.contains("\r\n\r\n")) {
            // The greeting of TLS is no request.
            if (!receive(socket, bytes) || bytes.startsWith('\x16'))
                return std::nullopt;
        }
        const QByteArray head = bytes.left(bytes.indexOf("\r\n\r\n"));
        HttpRequest request = {
            head.split(' ').value(1), {}, head.split(' ').value(0), bytes.mid(head.size() + 4)
        };
        for (const QByteArray &line : head.split('\n').mid(1))
            request.headers.insert(line.left(line.indexOf(':')).toLower(),
                                   line.mid(line.indexOf(':') + 1).trimmed());
        while (request.body.size() < request.headers.value("content-length").toLongLong()) {
            if (!receive(socket, request.body))
                return std::nullopt;
        }
        return request;
    }

    void answer(qintptr handle)
    {
        const std::unique_ptr<QTcpSocket> socket = open(handle);
        const int number = ++m_lastConnection;
        while (answerNext(*socket, number)) { }
        socket->disconnectFromHost();
        while (!m_isStopping && socket->state() != QAbstractSocket::UnconnectedState)
            socket->waitForDisconnected(20);
    }

    /// Returns whether the connection stays open.
    bool answerNext(QTcpSocket &socket, int connection)
    {
        std::optional<HttpRequest> request = readRequest(socket);
        if (!request)
            return false;
        request->connection = connection;

        QMutexLocker lock(&mutex);
        requests.append(*request);
        const Handler handler = handlers.value(request->path);
        HttpResponse response =
                handler ? handler(*request) : HttpResponse{ "<html>Not found</html>", {}, 404 };
        lock.unlock();
        if (!response.credentials.isEmpty()
            && request->headers.value("authorization")
                    != "Basic " + response.credentials.toBase64()) {
            response = { "Sign in", { "WWW-Authenticate: Basic realm=\"Books\"" }, 401 };
        }
        respond(socket, response, rangeOf(*request, response));
        return response.keepsConnection;
    }

    void respond(QTcpSocket &socket, HttpResponse response, const QByteArray &range)
    {
        const auto [start, end] = applyRange(response, range);
        if (!response.keepsConnection)
            response.headers << "Connection: close";
        if (response.isChunked)
            response.headers << "Transfer-Encoding: chunked";
        else if (response.hasLength)
            response.headers << "Content-Length: " + QByteArray::number(end - start);
        send(socket,
             response.interim + "HTTP/1.1 " + QByteArray::number(response.status) + " Status\r\n"
                     + response.headers.join("\r\n") + "\r\n\r\n");

        qint64 wireLeft = response.cutWireAfter < 0 ? std::numeric_limits<qint64>::max()
                                                    : response.cutWireAfter;
        const auto sendPiece = [&](const QByteArray &bytes) {
            const QByteArray framed = response.isChunked
                    ? QByteArray::number(bytes.size(), 16) + "\r\n" + bytes + "\r\n"
                    : bytes;
            send(socket, framed.left(wireLeft));
            wireLeft -= std::min<qint64>(wireLeft, framed.size());
        };
        if (response.pieceSize == 0)
            response.pieceSize = response.pauseMs > 0 ? 1024 : 1 << 18;
        const qint64 limit = std::max(response.cutAfter, response.stallAfter);
        const qint64 stop = limit < 0 ? end : std::min(end, start + limit);
        for (qint64 at = start; at < stop && wireLeft > 0 && isAlive(socket);) {
            QThread::msleep(response.pauseMs);
            const QByteArray bytes = slice(response, at, std::min(stop - at, response.pieceSize));
            sent += bytes.size();
            sendPiece(bytes);
            at += bytes.size();
        }
        while (stop < end && response.stallAfter >= 0 && isAlive(socket))
            socket.waitForReadyRead(20);
        if (stop == end && response.isChunked)
            sendPiece({});
    }

    std::atomic<bool> m_isStopping = false;
    std::atomic<int> m_lastConnection = 0;
    QSemaphore m_ready;
    QThreadPool m_connections;
};

HttpServer::HttpServer(Scheme scheme) : m_listener(std::make_unique<Listener>(scheme)) { }

HttpServer::HttpServer() : HttpServer(Scheme::Http) { }

HttpServer::~HttpServer() = default;

QUrl HttpServer::serve(const QByteArray &path, const HttpResponse &response)
{
    return handle(path, [response](const HttpRequest &) { return response; });
}

QUrl HttpServer::handle(const QByteArray &path, const Handler &handler)
{
    const QMutexLocker lock(&m_listener->mutex);
    m_listener->handlers.insert(path, handler);
    return url(path);
}

QUrl HttpServer::url(const QByteArray &path) const
{
    return QUrl::fromEncoded((m_listener->keys ? "https://127.0.0.1:" : "http://127.0.0.1:")
                             + QByteArray::number(m_listener->port) + path);
}

QString HttpServer::certificatePath() const
{
    return m_listener->keys ? m_listener->keys->filePath("certificate.pem") : QString();
}

QList<HttpRequest> HttpServer::requests() const
{
    const QMutexLocker lock(&m_listener->mutex);
    return m_listener->requests;
}

qint64 HttpServer::bodyBytesSent() const
{
    return m_listener->sent;
}

} // namespace Testing
