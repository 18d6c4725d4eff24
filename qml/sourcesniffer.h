#pragma once

#include <ReadiumMime/Inspection>

#include <QtCore/QFutureWatcher>
#include <QtCore/QUrl>
#include <QtQml/qqmlregistration.h>

/// The element `Sniffer`: inspects a file or a link in the background.
class SourceSniffer : public QObject
{
    Q_OBJECT
    QML_NAMED_ELEMENT(Sniffer)
    Q_PROPERTY(QUrl source MEMBER m_source NOTIFY sourceChanged FINAL)
    Q_PROPERTY(QStringList mediaTypes MEMBER m_mediaTypes NOTIFY hintsChanged FINAL)
    Q_PROPERTY(QStringList fileExtensions MEMBER m_fileExtensions NOTIFY hintsChanged FINAL)
    Q_PROPERTY(bool busy READ isBusy NOTIFY busyChanged FINAL)
    Q_PROPERTY(ReadiumMime::MediaType mediaType READ mediaType NOTIFY inspectionChanged FINAL)
    Q_PROPERTY(ReadiumMime::Inspection inspection READ inspection NOTIFY inspectionChanged FINAL)

public:
    explicit SourceSniffer(QObject *parent = nullptr);
    ~SourceSniffer() override;

    [[nodiscard]] bool isBusy() const { return m_isBusy; }
    [[nodiscard]] ReadiumMime::MediaType mediaType() const { return m_inspection.mediaType(); }
    [[nodiscard]] ReadiumMime::Inspection inspection() const { return m_inspection; }

    /// Drops the result, and inspects the source again.
    Q_INVOKABLE void reload();

Q_SIGNALS:
    void sourceChanged();
    void hintsChanged();
    void busyChanged();
    void inspectionChanged();
    void finished();

private:
    void start();
    void drop();
    void show(const ReadiumMime::Inspection &inspection, bool isBusy);

    QUrl m_source;
    QStringList m_mediaTypes;
    QStringList m_fileExtensions;
    ReadiumMime::Inspection m_inspection;
    QFutureWatcher<ReadiumMime::Inspection> *m_watcher = nullptr;
    bool m_isBusy = false;
};
