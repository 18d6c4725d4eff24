#include "sourcesniffer.h"

#include "urls.h"

#include <ReadiumMime/Network>

using namespace ReadiumMime;

SourceSniffer::SourceSniffer(QObject *parent) : QObject(parent)
{
    connect(this, &SourceSniffer::sourceChanged, this, &SourceSniffer::reload);
    connect(this, &SourceSniffer::hintsChanged, this, &SourceSniffer::reload);
}

SourceSniffer::~SourceSniffer()
{
    drop();
}

void SourceSniffer::reload()
{
    drop();
    // Queued, so that properties that are set together cost one inspection.
    QMetaObject::invokeMethod(this, &SourceSniffer::start, Qt::QueuedConnection);
    show({}, !m_source.isEmpty());
}

void SourceSniffer::start()
{
    if (m_watcher || !m_isBusy)
        return;
    m_watcher = new QFutureWatcher<Inspection>(this);
    connect(m_watcher, &QFutureWatcherBase::finished, this, [this] {
        const Inspection result = m_watcher->result();
        drop();
        show(result, false);
        // A handler may have set the next source.
        if (m_inspection == result)
            Q_EMIT finished();
    });

    const QUrl url = resolvedFor(this, m_source);
    const Hints hints = { m_mediaTypes, m_fileExtensions };
    if (const QString path = pathOf(url); !path.isEmpty())
        m_watcher->setFuture(inspectFileAsync(path, hints));
    else if (const QQmlEngine *engine = qmlEngine(this))
        m_watcher->setFuture(probeUrl(engine->networkAccessManager(), QNetworkRequest(url), hints));
    else
        m_watcher->setFuture(probeUrl(url, hints));
}

void SourceSniffer::drop()
{
    if (auto *watcher = std::exchange(m_watcher, nullptr)) {
        watcher->disconnect(this);
        watcher->cancel();
        watcher->deleteLater();
    }
}

void SourceSniffer::show(const Inspection &inspection, bool isBusy)
{
    const bool isOtherInspection = std::exchange(m_inspection, inspection) != inspection;
    const bool isOtherState = std::exchange(m_isBusy, isBusy) != isBusy;
    if (isOtherInspection)
        Q_EMIT inspectionChanged();
    if (isOtherState)
        Q_EMIT busyChanged();
}
