#include "sourcepublication.h"

#include "../urls.h"

using namespace ReadiumMime;

SourcePublication::SourcePublication(QObject *parent) : QObject(parent)
{
    connect(this, &SourcePublication::sourceChanged, this, &SourcePublication::reload);
    connect(this, &SourcePublication::coverSizeChanged, this, &SourcePublication::reload);
    connect(this, &SourcePublication::workerPathChanged, this, &SourcePublication::reload);
}

SourcePublication::~SourcePublication()
{
    drop();
}

void SourcePublication::reload()
{
    // Queued, so that properties that are set together cost one reading.
    QMetaObject::invokeMethod(this, &SourcePublication::start, Qt::QueuedConnection);
    show({}, !m_source.isEmpty());
}

void SourcePublication::start()
{
    if (m_watcher || !m_isBusy)
        return;
    m_watcher = new QFutureWatcher<Publication>(this);
    connect(m_watcher, &QFutureWatcherBase::finished, this, [this] {
        show(m_watcher->future().results().value(0), false);
        // A handler may have set the next source.
        if (!m_isBusy)
            Q_EMIT finished();
    });

    PublicationReader reader;
    reader.setCoverSize(m_coverSize);
    reader.setWorkerPath(m_workerPath);
    m_watcher->setFuture(reader.readAsync(pathOf(resolvedFor(this, m_source))));
}

void SourcePublication::drop()
{
    if (auto *watcher = std::exchange(m_watcher, nullptr)) {
        watcher->disconnect(this);
        watcher->cancel();
        watcher->deleteLater();
    }
    if (m_covers)
        m_covers->withdraw(std::exchange(m_coverSource, {}));
}

void SourcePublication::show(const Publication &book, bool isBusy)
{
    drop();
    if (QQmlEngine *engine = qmlEngine(this); engine && book.hasCover()) {
        m_covers = CoverProvider::of(engine);
        m_coverSource = m_covers->offer(book);
    }
    m_book = book;
    m_isBusy = isBusy;
    Q_EMIT changed();
}
