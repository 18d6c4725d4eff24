// example-download URL FOLDER: a download handler that keeps books, and drops a login page at once.

#include <ReadiumMime/Network>
#include <ReadiumMime/Text>

#include <QtCore/QCoreApplication>
#include <QtCore/QTextStream>
#include <QtNetwork/QNetworkAccessManager>

using namespace ReadiumMime;

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    const QUrl url(QCoreApplication::arguments().value(1));
    const QString folder = QCoreApplication::arguments().value(2, QStringLiteral("."));
    QTextStream out(stdout);
    QNetworkAccessManager manager;

    Download download(&manager, QNetworkRequest(url), folder);
    download.setSizeLimit(4'000'000'000);
    QObject::connect(&download, &Download::firstVerdict, [&](const Inspection &verdict) {
        if (verdict.mediaType().isHtml()) {
            out << "That is a web page. Sign in first.\n";
            download.cancel();
        }
    });
    QObject::connect(&download, &Download::finished, [&] {
        const File file = download.file();
        out << escapeControlCharacters(file.isValid() ? file.path() : download.errorString())
            << '\n';
        QCoreApplication::exit(file.isValid() ? 0 : 1);
    });
    download.start();

    return QCoreApplication::exec();
}
