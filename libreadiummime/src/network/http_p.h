#pragma once

// What replies, probes and downloads share.

#include "inspection/inspection_p.h"

#include <QtConcurrent/QtConcurrentRun>
#include <QtCore/QCoreApplication>
#include <QtCore/QFutureWatcher>
#include <QtNetwork/QNetworkReply>

#include <chrono>

namespace ReadiumMime {

class Http
{
    Q_DECLARE_TR_FUNCTIONS(Http)

public:
    static constexpr std::chrono::milliseconds defaultTimeout = std::chrono::seconds(30);

    /// Why \a url may not be fetched; empty if it may.
    static QString refusalOf(const QUrl &url);
    static bool isSameOrigin(const QUrl &one, const QUrl &other);
    static QString displayed(const QUrl &url) { return url.toString(QUrl::RemoveUserInfo); }

    static int statusOf(const QNetworkReply &reply);
    /// Whether the status of \a reply is that of a redirect which Qt follows, or tried to.
    static bool isBeingRedirected(const QNetworkReply &reply);
    /// The reply's own error as a sentence, with no credentials in it.
    static QString connectionErrorOf(const QNetworkReply &reply);
    static QString stalledText() { return tr("The server stopped sending."); }
    static QString cancelledText() { return tr("The request was cancelled."); }
    static QString cutText() { return tr("The connection ended before the file did."); }
    static QString missingBodyText()
    {
        return tr("The body of the reply was not fetched, or was read before.");
    }

    /// Whether more bytes are unlikely to change the type that the first ones gave.
    static bool isDecisive(const InspectionPrivate &partial);
    /// For short jobs that wait for nothing, so that callers may fill the global pool with waits.
    static QThreadPool *pool();
};

/// Runs \a work on the library's pool, then \a then on the thread of \a context, if that still
/// lives.
template<typename Work, typename Then>
void runThen(QObject *context, Work work, Then then)
{
    auto *watcher = new QFutureWatcher<std::invoke_result_t<Work>>(context);
    QObject::connect(watcher, &QFutureWatcherBase::finished, context,
                     [watcher, then = std::move(then)] {
                         watcher->deleteLater();
                         then(watcher->result());
                     });
    watcher->setFuture(QtConcurrent::run(Http::pool(), std::move(work)));
}

} // namespace ReadiumMime
