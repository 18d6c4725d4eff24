#pragma once

#include <QtCore/QPointer>
#include <QtNetwork/QNetworkAccessManager>
#include <QtNetwork/QNetworkReply>

namespace ReadiumMime {

/// Knows what the replies of one manager are in the middle of.
///
/// A slot of the application's may run a dialog, as for a password. Events are then delivered while
/// the reply's code is on the stack, and Qt holds up all the manager's requests. No signal tells of
/// it in time, because the application's slots come before ours. So this watches the calls by which
/// Qt's network thread reaches each reply.
class ReplyActivityMonitor : public QObject
{
    Q_OBJECT

public:
    enum class Ending { Abort, Delete };

    /// The one of \a manager, which is made on first use and is its child.
    static ReplyActivityMonitor *of(QNetworkAccessManager *manager);
    /// Ends \a reply, if there is one, later: when none of its code is on the stack.
    static void end(QNetworkReply *reply, Ending ending);

    /// Whether the application is being asked about any request.
    [[nodiscard]] bool isAsking() const;
    /// Whether Qt has no connection free for \a reply.
    [[nodiscard]] bool isQueued(const QNetworkReply &reply) const;

private:
    explicit ReplyActivityMonitor(QNetworkAccessManager *manager);
    bool eventFilter(QObject *watched, QEvent *event) override;
    void sweepLater();
    void sweep();

    QList<QPointer<QNetworkReply>> m_onStack;
    QList<std::pair<QPointer<QNetworkReply>, Ending>> m_toEnd;
};

} // namespace ReadiumMime
