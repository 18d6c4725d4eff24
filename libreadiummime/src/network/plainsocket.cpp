#include "network/plainsocket_p.h"

#include <QtNetwork/QNetworkProxy>
#include <QtNetwork/QNetworkReply>

using namespace Qt::StringLiterals;

namespace ReadiumMime::PlainSocket {
namespace {

/// Qt keeps connections apart by this name, which has no other use on plain HTTP.
constexpr auto bufferedPool = "buffered.invalid"_L1;

/// Leaves the choice to the socket, which Qt buffers for that. For loopback it chooses no proxy.
class UndecidedProxyFactory final : public QNetworkProxyFactory
{
    QList<QNetworkProxy> queryProxy(const QNetworkProxyQuery & /*query*/) override
    {
        return { QNetworkProxy(QNetworkProxy::DefaultProxy) };
    }
};

} // namespace

bool isLoopback(const QUrl &url)
{
    return url.host() == "localhost"_L1 || QHostAddress(url.host()).isLoopback();
}

QNetworkReply *get(QNetworkAccessManager &manager, QNetworkRequest request)
{
    // A factory of the application's could not be put back.
    const QNetworkProxy proxy = manager.proxy();
    const bool isDirect = !manager.proxyFactory()
            && (proxy.type() == QNetworkProxy::DefaultProxy
                || proxy.type() == QNetworkProxy::NoProxy);
    if (!isDirect || request.url().scheme() != "http"_L1 || !isLoopback(request.url())
        || manager.isStrictTransportSecurityEnabled()) {
        return manager.get(request);
    }
    request.setPeerVerifyName(bufferedPool);
    manager.setProxyFactory(new UndecidedProxyFactory);
    QNetworkReply *reply = manager.get(request);
    manager.setProxy(proxy);
    return reply;
}

bool isUnbuffered(const QNetworkReply &reply)
{
    return reply.url().scheme() == "http"_L1 && reply.request().peerVerifyName() != bufferedPool;
}

} // namespace ReadiumMime::PlainSocket
