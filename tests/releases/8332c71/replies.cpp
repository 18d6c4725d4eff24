// example-replies URL: types a remote file from a few ranges, and then from a whole reply.

#include <ReadiumMime/Network>

#include <QtCore/QCoreApplication>
#include <QtCore/QPointer>
#include <QtCore/QTextStream>
#include <QtNetwork/QNetworkAccessManager>
#include <QtNetwork/QNetworkReply>

using namespace ReadiumMime;

int main(int argc, char *argv[])
{
    QCoreApplication application(argc, argv);
    const QUrl url(QCoreApplication::arguments().value(1));
    QTextStream out(stdout);
    QNetworkAccessManager manager;
    manager.setAutoDeleteReplies(true);

    const Inspection remote = probeUrl(url).result(); // In a window, use then() and do not wait.
    out << remote.mediaType().name() << ", " << remote.size() << " bytes\n";

    QNetworkRequest request(url);
    request.setAttribute(QNetworkRequest::AutoDeleteReplyOnFinishAttribute, false);
    const QPointer<QNetworkReply> reply = manager.get(request);
    inspectReplyAsync(reply).then(&application, [&out, reply](const Inspection &verdict) {
        if (reply) { // A slot of the manager's may have deleted it.
            const MediaType trusting = sniffMediaType(reply);
            const QByteArray body = reply->readAll(); // It is all still there.
            out << verdict.mediaType().name() << ", not " << trusting.name() << ", " << body.size()
                << " bytes\n";
            reply->deleteLater();
        }
        QCoreApplication::quit();
    });
    return QCoreApplication::exec();
}
