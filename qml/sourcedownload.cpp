#include "sourcedownload.h"

#include "urls.h"

#include <ReadiumMime/Network>
#include <ReadiumMime/Text>

#include <QtCore/QCoreApplication>
#include <QtCore/QPointer>
#include <QtCore/QStandardPaths>

#include <system_error>

using namespace ReadiumMime;

SourceDownload::SourceDownload(QObject *parent) : QObject(parent)
{
    connect(this, &SourceDownload::fileNameChanged, this, &SourceDownload::applySettings);
    connect(this, &SourceDownload::sizeLimitChanged, this, &SourceDownload::applySettings);
    connect(this, &SourceDownload::maximumTriesChanged, this, &SourceDownload::applySettings);
}

void SourceDownload::start()
{
    QNetworkRequest request(resolvedFor(this, m_source));
    for (const auto &[name, value] : m_requestHeaders.asKeyValueRange())
        request.setRawHeader(name.toUtf8(), value.toString().toUtf8());
    const QString folder = m_folder.isEmpty()
            ? QStandardPaths::writableLocation(QStandardPaths::DownloadLocation)
            : resolvedFor(this, m_folder).toLocalFile();
    const QQmlEngine *engine = qmlEngine(this);
    m_download = std::make_unique<Download>(engine ? engine->networkAccessManager() : nullptr,
                                            request, folder);
    m_isBusy = true;
    m_lacksFolder = folder.isEmpty();
    m_received = 0;
    m_total = -1;
    applySettings();
    listen();
    if (m_lacksFolder)
        m_download->cancel();
    else
        m_download->start();
    Q_EMIT progressChanged();
    Q_EMIT stateChanged();
}

void SourceDownload::cancel()
{
    if (m_download)
        m_download->cancel();
}

void SourceDownload::applySettings()
{
    if (!m_download)
        return;
    m_download->setFileName(m_fileName);
    // Infinity is no limit either.
    m_download->setSizeLimit(m_sizeLimit >= 0 && m_sizeLimit < 1e18 ? qint64(m_sizeLimit) : -1);
    m_download->setMaximumTries(m_maximumTries);
}

void SourceDownload::listen()
{
    // A handler of one signal may start the next download, and the rest is then out of date.
    const QPointer<Download> current(m_download.get());
    connect(current, &Download::progress, this, [this](qint64 received, qint64 total) {
        m_received = received;
        m_total = total;
        Q_EMIT progressChanged();
    });
    connect(current, &Download::retrying, this,
            [this](const QString &cause, qint64 delayMs) { Q_EMIT retrying(cause, int(delayMs)); });
    connect(current, &Download::firstVerdict, this, [this, current](const Inspection &verdict) {
        Q_EMIT stateChanged();
        if (current)
            Q_EMIT firstVerdict(verdict);
    });
    connect(current, &Download::finished, this, [this, current] {
        m_isBusy = false;
        if (current->file().isValid())
            m_received = m_total = current->inspection().bytesRead();
        Q_EMIT progressChanged();
        Q_EMIT stateChanged();
        if (current)
            Q_EMIT finished();
    });
}

double SourceDownload::progress() const
{
    if (m_total > 0)
        return received() / total();
    return fileUrl().isEmpty() ? 0 : 1;
}

Inspection SourceDownload::inspection() const
{
    return m_download && !m_lacksFolder ? m_download->inspection() : Inspection();
}

QUrl SourceDownload::fileUrl() const
{
    return m_download ? QUrl::fromLocalFile(m_download->file().path()) : QUrl();
}

SourceDownload::Error SourceDownload::error() const
{
    if (!m_download || m_isBusy)
        return Error::None;
    return m_lacksFolder ? Error::Write : Error(m_download->error());
}

QString SourceDownload::errorString() const
{
    if (error() == Error::None)
        return {};
    return m_lacksFolder
            ? QCoreApplication::translate("DownloadSink", "It could not be saved in %1: %2.")
                      .arg(m_folder.toString(),
                           QString::fromLocal8Bit(
                                   std::make_error_code(std::errc::not_a_directory).message()))
            : m_download->errorString();
}

QString SourceDownload::errorBody() const
{
    if (error() != Error::Http)
        return {};
    return decodeText(m_download->errorBody(),
                      mediaTypeFromContentType(m_download->rawHeader("Content-Type")).charset());
}

QUrl SourceDownload::finalUrl() const
{
    return m_download ? m_download->finalUrl() : QUrl();
}

int SourceDownload::httpStatus() const
{
    return m_download ? m_download->httpStatus() : 0;
}

QString SourceDownload::responseHeader(const QString &name) const
{
    return m_download ? decodeText(m_download->rawHeader(name.toUtf8())) : QString();
}
