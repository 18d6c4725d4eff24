#include "httpserver.h"

#include <QtCore/QMutex>
#include <QtCore/QSemaphore>
#include <QtCore/QThreadPool>
#include <QtNetwork/QTcpServer>
#include <QtNetwork/QTcpSocket>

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

} // namespace

class HttpServer::Listener : public QThread
{
public:
    Listener()
    {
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

    void answer(qintptr handle)
    {
        QTcpSocket socket;
        socket.setSocketDescriptor(handle);
        QByteArray head;
        while (!head.contains("\r\n\r\n")) {
            if (!isAlive(socket))
                return;
            socket.waitForReadyRead(20);
            head += socket.readAll();
        }
        HttpRequest request = { head.split(' ').value(1), {} };
        for (const QByteArray &line : head.split('\n').mid(1))
            request.headers.insert(line.left(line.indexOf(':')).toLower(),
                                   line.mid(line.indexOf(':') + 1).trimmed());

        QMutexLocker lock(&mutex);
        requests.append(request);
        const Handler handler = handlers.value(request.path);
        const HttpResponse response =
                handler ? handler(request) : HttpResponse{ "<html>Not found</html>", {}, 404 };
        lock.unlock();
        respond(socket, response, request.headers.value("range"));
    }

    void respond(QTcpSocket &socket, HttpResponse response, const QByteArray &range)
    {
        const auto [start, end] = applyRange(response, range);
        response.headers << "Connection: close"
                         << (response.isChunked
                                     ? "Transfer-Encoding: chunked"
                                     : "Content-Length: " + QByteArray::number(end - start));
        send(socket,
             "HTTP/1.1 " + QByteArray::number(response.status) + " Status\r\n"
                     + response.headers.join("\r\n") + "\r\n\r\n");

        const qint64 limit = std::max(response.cutAfter, response.stallAfter);
        const qint64 stop = limit < 0 ? end : std::min(end, start + limit);
        for (qint64 at = start; at < stop && isAlive(socket);) {
            QThread::msleep(response.pauseMs);
            const QByteArray bytes =
                    slice(response, at,
                          std::min<qint64>(stop - at, response.pauseMs > 0 ? 1024 : 1 << 18));
            sent += bytes.size();
            send(socket,
                 response.isChunked ? QByteArray::number(bytes.size(), 16) + "\r\n" + bytes + "\r\n"
                                    : bytes);
            at += bytes.size();
        }
        while (stop < end && response.stallAfter >= 0 && isAlive(socket))
            socket.waitForReadyRead(20);
        if (stop == end && response.isChunked)
            send(socket, "0\r\n\r\n");
    }

    std::atomic<bool> m_isStopping = false;
    QSemaphore m_ready;
    QThreadPool m_connections;
};

HttpServer::HttpServer() : m_listener(std::make_unique<Listener>()) { }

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
    return QUrl::fromEncoded("http://127.0.0.1:" + QByteArray::number(m_listener->port) + path);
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
