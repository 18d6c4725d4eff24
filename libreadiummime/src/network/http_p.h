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

    static constexpr int defaultTimeoutMs = 30'000;
    /// Ends and deletes \a reply, if there is one, with no further signal to \a receiver.
    static void drop(QNetworkReply *reply, const QObject *receiver);
    static bool isSuccess(int status) { return status / 100 == 2; }
    /// The cause of an HTTP or network error, with no credentials in it; empty if there is none.
    static QString errorOf(const QNetworkReply &reply);
    /// The length of the body as the caller will get it, or -1.
    static qint64 lengthOf(const QNetworkReply &reply);
    /// Qt can take a cut connection for the end of the body. This is the error if the \a declared
    /// length, or without one the \a verdict on all that was \a received, shows that it did.
    static QString cutOf(qint64 received, qint64 declared, const InspectionPrivate &verdict);
    static Hints hintsOf(const QNetworkReply &reply, const Hints &further);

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
