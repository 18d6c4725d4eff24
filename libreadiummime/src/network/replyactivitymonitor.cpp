#include "network/replyactivitymonitor_p.h"

#include "network/http_p.h"

namespace ReadiumMime {
namespace {

/// What QNetworkAccessManager documents for HTTP/1.
constexpr int connectionsPerHost = 6;

void endNow(const QPointer<QNetworkReply> &reply, ReplyActivityMonitor::Ending ending)
{
    const bool deletes = ending == ReplyActivityMonitor::Ending::Delete;
    // Qt complains of a second error, and that of a bad status may be on its way.
    if (reply->error() == QNetworkReply::NoError && (!deletes || Http::statusOf(*reply) < 400))
        reply->abort();
    if (reply && deletes)
        reply->deleteLater();
}

} // namespace

ReplyActivityMonitor::ReplyActivityMonitor(QNetworkAccessManager *manager) : QObject(manager)
{
    manager->installEventFilter(this);
    for (auto *reply : manager->findChildren<QNetworkReply *>(Qt::FindDirectChildrenOnly))
        reply->installEventFilter(this);
}

ReplyActivityMonitor *ReplyActivityMonitor::of(QNetworkAccessManager *manager)
{
    auto *monitor = manager->findChild<ReplyActivityMonitor *>({}, Qt::FindDirectChildrenOnly);
    return monitor ? monitor : new ReplyActivityMonitor(manager);
}

void ReplyActivityMonitor::end(QNetworkReply *reply, Ending ending)
{
    if (!reply)
        return;
    if (!reply->manager()) {
        endNow(reply, ending);
        return;
    }
    ReplyActivityMonitor *monitor = of(reply->manager());
    monitor->m_toEnd.append({ reply, ending });
    monitor->sweepLater();
}

bool ReplyActivityMonitor::isAsking() const
{
    // Passwords, certificates and redirects are all asked about before the final headers.
    return std::ranges::any_of(m_onStack, [](const QPointer<QNetworkReply> &reply) {
        return reply && !reply->isFinished()
                && (Http::statusOf(*reply) == 0 || Http::statusOf(*reply) / 100 == 3);
    });
}

bool ReplyActivityMonitor::isQueued(const QNetworkReply &reply) const
{
    int ahead = 0;
    bool isEarlier = true;
    for (const auto *other : parent()->findChildren<QNetworkReply *>(Qt::FindDirectChildrenOnly)) {
        if (other == &reply)
            isEarlier = false;
        else if (!other->isFinished() && (isEarlier || Http::statusOf(*other) != 0))
            ahead += Http::isSameOrigin(other->url(), reply.url()) ? 1 : 0;
    }
    return ahead >= connectionsPerHost;
}

bool ReplyActivityMonitor::eventFilter(QObject *watched, QEvent *event)
{
    // A new child is not built yet, so its class is not known.
    if (event->type() == QEvent::ChildAdded && watched == parent())
        static_cast<QChildEvent *>(event)->child()->installEventFilter(this);
    auto *reply =
            event->type() == QEvent::MetaCall ? qobject_cast<QNetworkReply *>(watched) : nullptr;
    if (!reply)
        return false;

    const QPointer<ReplyActivityMonitor> alive(this);
    m_onStack.append(reply);
    watched->event(event);
    if (alive) {
        m_onStack.removeLast();
        sweepLater();
    }
    return true;
}

void ReplyActivityMonitor::sweepLater()
{
    if (!m_toEnd.isEmpty())
        QMetaObject::invokeMethod(this, &ReplyActivityMonitor::sweep, Qt::QueuedConnection);
}

void ReplyActivityMonitor::sweep()
{
    const QPointer<ReplyActivityMonitor> alive(this);
    const auto entries = std::exchange(m_toEnd, {});
    for (const auto &[reply, ending] : entries) {
        if (!alive || !reply)
            continue;
        if (m_onStack.contains(reply)) {
            m_toEnd.append({ reply, ending });
            continue;
        }
        // An abort calls the application's slots too.
        m_onStack.append(reply);
        endNow(reply, ending);
        if (alive) {
            m_onStack.removeLast();
            sweepLater();
        }
    }
}

} // namespace ReadiumMime
