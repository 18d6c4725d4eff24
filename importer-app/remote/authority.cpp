#include "fetch.h"

#include <QtNetwork/QSslConfiguration>

namespace Importer {

QString trustAuthority(const QString &file)
{
    const RemoteDocument document = readLocalDocument(file);
    if (!document.error.isEmpty())
        return document.error;
    QList<QSslCertificate> certificates = QSslCertificate::fromData(document.bytes, QSsl::Pem);
    if (certificates.isEmpty())
        certificates = QSslCertificate::fromData(document.bytes, QSsl::Der);
    if (certificates.isEmpty())
        return Connection::tr("It holds no certificate.");

    // Once it has a list of ours, Qt no longer looks up the system's authorities on demand.
    QSslConfiguration configuration = QSslConfiguration::defaultConfiguration();
    configuration.addCaCertificates(QSslConfiguration::systemCaCertificates() + certificates);
    QSslConfiguration::setDefaultConfiguration(configuration);
    return {};
}

} // namespace Importer
