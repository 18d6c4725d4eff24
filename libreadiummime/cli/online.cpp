#include "urls.h"

#include "content/errnotext_p.h"

#include <ReadiumMime/Path>
#include <ReadiumMime/probe.h>

#include <QtCore/QFuture>
#include <QtNetwork/QSslConfiguration>

#include <cerrno>
#include <fstream>

using namespace Qt::StringLiterals;

namespace {

QString trustAuthority(const QString &path)
{
#if QT_CONFIG(ssl)
    constexpr qsizetype longestBundle = 4 << 20;
    std::ifstream file(ReadiumMime::encodePath(path), std::ios::binary);
    if (!file)
        return ReadiumMime::Internal::errnoText(errno);
    QByteArray bytes(longestBundle, Qt::Uninitialized);
    bytes.truncate(file.read(bytes.data(), bytes.size()).gcount());
    QList<QSslCertificate> certificates = QSslCertificate::fromData(bytes, QSsl::Pem);
    if (certificates.isEmpty())
        certificates = QSslCertificate::fromData(bytes, QSsl::Der);
    if (certificates.isEmpty())
        return u"It holds no certificate."_s;

    // Once it has a list of ours, Qt no longer looks up the system's authorities on demand.
    QSslConfiguration configuration = QSslConfiguration::defaultConfiguration();
    configuration.addCaCertificates(QSslConfiguration::systemCaCertificates() + certificates);
    QSslConfiguration::setDefaultConfiguration(configuration);
    return {};
#else
    Q_UNUSED(path)
    return u"This Qt was built without TLS."_s;
#endif
}

} // namespace

QString prepareForUrls(const Options &options, char ** /*argv*/)
{
    for (const QString &path : options.authorities) {
        if (const QString error = trustAuthority(path); !error.isEmpty())
            return path + ": "_L1 + error;
    }
    return {};
}

ReadiumMime::Inspection answerUrl(const QString &url, const Options &options,
                                  const ReadiumMime::SnifferList &sniffers)
{
    return (options.hintsFirst ? ReadiumMime::explainUrl(QUrl(url), options.hints, sniffers)
                               : ReadiumMime::probeUrl(QUrl(url), options.hints, sniffers))
            .result();
}
