#include "singleinstance.h"

#include <ReadiumMime/Path>

#include <QtCore/QCryptographicHash>
#include <QtCore/QDataStream>
#include <QtCore/QDeadlineTimer>
#include <QtCore/QLockFile>
#include <QtCore/QStandardPaths>
#include <QtNetwork/QLocalServer>
#include <QtNetwork/QLocalSocket>

using namespace Qt::StringLiterals;

namespace Importer {
namespace {

constexpr auto launchFormat = QDataStream::Qt_6_4;

/// The path of the socket, in a folder that is the user's alone; empty if there is none.
QString socketPathFor(const QString &shelf)
{
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::RuntimeLocation);
    if (folder.isEmpty() || shelf.isEmpty())
        return {};
    std::error_code error;
    const std::filesystem::path given =
            std::filesystem::absolute(ReadiumMime::encodePath(shelf), error);
    const std::filesystem::path real = std::filesystem::weakly_canonical(given, error);
    // A window on another display would be of no use to the person.
    const QString display =
            qEnvironmentVariable("WAYLAND_DISPLAY", qEnvironmentVariable("DISPLAY"));
    QByteArray key;
    QDataStream stream(&key, QIODevice::WriteOnly);
    stream << ReadiumMime::decodePath((error ? given : real) / "") << display;
    const QByteArray digest = QCryptographicHash::hash(key, QCryptographicHash::Sha256);
    return folder + "/readium-importer-"_L1 + QLatin1StringView(digest.toHex().first(16));
}

QString serverNameOf(const QString &socketPath)
{
#ifdef Q_OS_WIN
    return QString(socketPath).replace(u'/', u'-').remove(u':');
#else
    return socketPath;
#endif
}

bool sendLaunch(const QString &socketPath, const Launch &launch, QDeadlineTimer deadline)
{
    QLocalSocket socket;
    socket.connectToServer(serverNameOf(socketPath));
    if (!socket.waitForConnected(int(deadline.remainingTime())))
        return false;
    QByteArray message;
    QDataStream stream(&message, QIODevice::WriteOnly);
    stream.setVersion(launchFormat);
    stream << launch.inputs << launch.activationToken;
    socket.write(message);
    return socket.waitForReadyRead(int(deadline.remainingTime()));
}

} // namespace

/// Lives on a thread of its own, so it answers while the window is still being made.
class SingleInstance::Listener : public QObject
{
public:
    explicit Listener(SingleInstance *owner) : m_owner(owner) { }

    /// Returns false if another program holds \a socketPath.
    bool claim(const QString &socketPath)
    {
        if (m_server && socketPath == m_socketPath)
            return true;
        m_server.reset();
        m_lock.reset();
        m_socketPath = socketPath;
        if (socketPath.isEmpty())
            return true;

        auto lock = std::make_unique<QLockFile>(socketPath + ".lock"_L1);
        // Stale when its process has gone, and never by age.
        lock->setStaleLockTime(0);
        if (!lock->tryLock())
            return lock->error() != QLockFile::LockFailedError;
        auto server = std::make_unique<QLocalServer>();
        server->setSocketOptions(QLocalServer::UserAccessOption);
        QLocalServer::removeServer(serverNameOf(socketPath));
        // Without a socket the lock would only keep later starts waiting.
        if (server->listen(serverNameOf(socketPath))) {
            connect(server.get(), &QLocalServer::newConnection, this, &Listener::accept);
            m_lock = std::move(lock);
            m_server = std::move(server);
        }
        return true;
    }

private:
    void accept()
    {
        while (QLocalSocket *socket = m_server->nextPendingConnection()) {
            connect(socket, &QLocalSocket::disconnected, socket, &QObject::deleteLater);
            connect(socket, &QLocalSocket::readyRead, this, [this, socket] { read(socket); });
        }
    }

    void read(QLocalSocket *socket)
    {
        Launch launch;
        QDataStream stream(socket);
        stream.setVersion(launchFormat);
        stream.startTransaction();
        stream >> launch.inputs >> launch.activationToken;
        if (!stream.commitTransaction())
            return;
        QMetaObject::invokeMethod(m_owner,
                                  [owner = m_owner, launch] { Q_EMIT owner->launched(launch); });
        socket->putChar('\n');
        socket->flush();
    }

    SingleInstance *m_owner;
    QString m_socketPath;
    std::unique_ptr<QLockFile> m_lock;
    std::unique_ptr<QLocalServer> m_server; ///< Goes first, while the lock still covers its socket.
};

SingleInstance::SingleInstance(QObject *parent) : QObject(parent), m_listener(new Listener(this))
{
    m_listener->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_listener, &QObject::deleteLater);
    m_thread.start();
}

SingleInstance::~SingleInstance()
{
    m_thread.quit();
    m_thread.wait();
}

bool SingleInstance::handOver(const QString &shelf, const Launch &launch,
                              std::chrono::milliseconds patience)
{
    const QString socketPath = socketPathFor(shelf);
    // The lock's holder may not be listening yet, or may be on its way out.
    for (const QDeadlineTimer deadline(patience); !deadline.hasExpired(); QThread::msleep(20)) {
        bool isFirst = false;
        QMetaObject::invokeMethod(
                m_listener, [&] { isFirst = m_listener->claim(socketPath); },
                Qt::BlockingQueuedConnection);
        if (isFirst)
            return false;
        if (sendLaunch(socketPath, launch, deadline))
            return true;
    }
    return false;
}

void SingleInstance::listenForShelf(const QString &shelf)
{
    QMetaObject::invokeMethod(m_listener,
                              [this, shelf] { m_listener->claim(socketPathFor(shelf)); });
}

} // namespace Importer
