#pragma once

#include <ReadiumMime/Publication>

#include <QtCore/QMutex>
#include <QtQuick/QQuickImageProvider>

/// Serves the covers of the books that are shown, so that none is read twice. Thread-safe.
class CoverProvider : public QQuickImageProvider
{
public:
    /// The provider of \a engine, which is added at the first call.
    static CoverProvider *of(QQmlEngine *engine);

    /// The URL of the cover of \a book, until it is withdrawn. No URL is given out twice, because
    /// an Image caches by it.
    [[nodiscard]] QUrl offer(const ReadiumMime::Publication &book);
    void withdraw(const QUrl &url);

    QImage requestImage(const QString &id, QSize *size, const QSize &requestedSize) override;

private:
    CoverProvider() : QQuickImageProvider(Image, ForceAsynchronousImageLoading) { }

    QMutex m_mutex;
    QHash<QString, ReadiumMime::Publication> m_books;
    quint64 m_count = 0;
};
