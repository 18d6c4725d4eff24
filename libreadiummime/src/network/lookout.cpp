#include "network/lookout_p.h"

#include "network/http_p.h"

namespace ReadiumMime {
namespace {

/// What QNetworkAccessManager documents for HTTP/1.
constexpr int connectionsPerHost = 6;

void endNow(const QPointer<QNetworkReply> &reply, Lookout::Ending ending)
{
    const bool deletes = ending == Lookout::Ending::Delete;
    // Qt complains of a second error, and that of a bad status may be on its way.
    if (reply->error() == QNetworkReply::NoError && (!deletes || Http::statusOf(*reply) < 400))
        reply->abort();
    if (reply && deletes)
        reply->deleteLater();
}

} // namespace

Lookout::Lookout(QNetworkAccessManager *manager) : QObject(manager)
{
    manager->installEventFilter(this);
    for (auto *reply : manager->findChildren<QNetworkReply *>(Qt::FindDirectChildrenOnly))
        reply->installEventFilter(this);
}

Lookout *Lookout::of(QNetworkAccessManager *manager)
{
    auto *lookout = manager->findChild<Lookout *>({}, Qt::FindDirectChildrenOnly);
    return lookout ? lookout : new Lookout(manager);
}

void Lookout::end(QNetworkReply *reply, Ending ending)
{
    if (!reply)
        return;
    if (!reply->manager()) {
        endNow(reply, ending);
        return;
    }
    Lookout *lookout = of(reply->manager());
    lookout->m_toEnd.append({ reply, ending });
    lookout->sweepLater();
}

bool Lookout::isAsking() const
{
    // Passwords, certificates and redirects are all asked about before the final headers.
    return std::ranges::any_of(m_onStack, [](const QPointer<QNetworkReply> &reply) {
        return reply && !reply->isFinished()
                && (Http::statusOf(*reply) == 0 || Http::statusOf(*reply) / 100 == 3);
    });
}

bool Lookout::isQueued(const QNetworkReply &reply) const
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

bool Lookout::eventFilter(QObject *watched, QEvent *event)
{
    // A new child is not built yet, so its class is not known.
    if (event->type() == QEvent::ChildAdded && watched == parent())
        static_cast<QChildEvent *>(event)->child()->installEventFilter(this);
    auto *reply =
            event->type() == QEvent::MetaCall ? qobject_cast<QNetworkReply *>(watched) : nullptr;
    if (!reply)
        return false;

    const QPointer<Lookout> alive(this);
    m_onStack.append(reply);
    watched->event(event);
    if (alive) {
        m_onStack.removeLast();
        sweepLater();
    }
    return true;
}

void Lookout::sweepLater()
{
    if (!m_toEnd.isEmpty())
        QMetaObject::invokeMethod(this, &Lookout::sweep, Qt::QueuedConnection);
}

void Lookout::sweep()
{
    const QPointer<Lookout> alive(this);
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
