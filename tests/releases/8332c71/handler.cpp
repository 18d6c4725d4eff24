// example-handler URL FOLDER: borrows a book with a POST, and saves the reply.

#include <ReadiumMime/Network>
#include <ReadiumMime/Text>

#include <QtCore/QCoreApplication>
#include <QtCore/QTextStream>
#include <QtNetwork/QNetworkAccessManager>
#include <QtNetwork/QNetworkReply>

using namespace ReadiumMime;

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    QNetworkRequest request(QUrl(QCoreApplication::arguments().value(1)));
    request.setRawHeader("Content-Type", "application/x-www-form-urlencoded");
    const QString folder = QCoreApplication::arguments().value(2, QStringLiteral("."));
    QTextStream out(stdout);
    QNetworkAccessManager manager;
    manager.setAutoDeleteReplies(true);

    request.setAttribute(QNetworkRequest::Http2AllowedAttribute, false); // For constant memory.
    auto *download = new Download(manager.post(request, "days=14"), folder, &manager);
    download->setFileName(QStringLiteral("Loan"));
    QObject::connect(download, &Download::finished, [&out, download] {
        if (download->httpStatus() == 401)
            out << inspectBytes(download->errorBody()).mediaType().toString() << '\n';
        else if (download->error() != Download::Error::None)
            out << escapeControlCharacters(download->errorString()) << '\n';
        download->deleteLater();
        QCoreApplication::quit();
    });
    download->start();

    return QCoreApplication::exec();
}
