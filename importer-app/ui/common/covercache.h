#pragma once

#include <QtCore/QCache>
#include <QtCore/QSet>
#include <QtCore/QThreadPool>
#include <QtGui/QPixmap>

namespace Importer {

/// Loads covers in the background when they are first painted, the latest first, and keeps a
/// bounded number of them.
class CoverCache : public QObject
{
    Q_OBJECT

public:
    using Loader = std::function<QImage()>;

    explicit CoverCache(QObject *parent = nullptr);

    /// The cover called \a name, within \a size pixels. It is null while \a load runs on another
    /// thread, and if that finds none.
    QPixmap cover(const QString &name, QSize size, const Loader &load);
    /// Whether cover() has nothing to give for \a name yet, but may have soon.
    [[nodiscard]] bool isLoading(const QString &name, QSize size) const;
    /// Has each cover loaded again when it is next asked for. The old one is given until then.
    void expire() { ++m_generation; }
    void clear();

Q_SIGNALS:
    void coverLoaded();

private:
    struct Request
    {
        QString key;
        QSize size;
        Loader load;
    };

    struct Loaded
    {
        QPixmap pixmap;
        int generation = 0;
    };

    [[nodiscard]] static QString keyOf(const QString &name, QSize size);
    void startNext();

    QCache<QString, Loaded> m_pixmaps;
    int m_generation = 0;
    QList<Request> m_waiting;
    QSet<QString> m_wanted;
    int m_running = 0;
    QThreadPool m_pool;
};

} // namespace Importer
