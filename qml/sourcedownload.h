#pragma once

#include <ReadiumMime/Download>

#include <QtQml/qqmlregistration.h>

/// The element `Download`: saves a link into a folder.
class SourceDownload : public QObject
{
    Q_OBJECT
    Q_CLASSINFO("RegisterEnumClassesUnscoped", "false")
    QML_NAMED_ELEMENT(Download)
    Q_PROPERTY(QUrl source MEMBER m_source NOTIFY sourceChanged FINAL)
    Q_PROPERTY(QUrl folder MEMBER m_folder NOTIFY folderChanged FINAL)
    Q_PROPERTY(QString fileName MEMBER m_fileName NOTIFY fileNameChanged FINAL)
    Q_PROPERTY(
            QVariantMap requestHeaders MEMBER m_requestHeaders NOTIFY requestHeadersChanged FINAL)
    Q_PROPERTY(double sizeLimit MEMBER m_sizeLimit NOTIFY sizeLimitChanged FINAL)
    Q_PROPERTY(int maximumTries MEMBER m_maximumTries NOTIFY maximumTriesChanged FINAL)
    Q_PROPERTY(bool busy READ isBusy NOTIFY stateChanged FINAL)
    Q_PROPERTY(double received READ received NOTIFY progressChanged FINAL)
    Q_PROPERTY(double total READ total NOTIFY progressChanged FINAL)
    Q_PROPERTY(double progress READ progress NOTIFY progressChanged FINAL)
    Q_PROPERTY(ReadiumMime::MediaType mediaType READ mediaType NOTIFY stateChanged FINAL)
    Q_PROPERTY(ReadiumMime::Inspection inspection READ inspection NOTIFY stateChanged FINAL)
    Q_PROPERTY(QUrl fileUrl READ fileUrl NOTIFY stateChanged FINAL)
    Q_PROPERTY(Error error READ error NOTIFY stateChanged FINAL)
    Q_PROPERTY(QString errorString READ errorString NOTIFY stateChanged FINAL)
    Q_PROPERTY(QString errorBody READ errorBody NOTIFY stateChanged FINAL)
    Q_PROPERTY(QUrl finalUrl READ finalUrl NOTIFY stateChanged FINAL)
    Q_PROPERTY(int httpStatus READ httpStatus NOTIFY stateChanged FINAL)

public:
    /// The library's, under this element's name.
    enum class Error {
        None = int(ReadiumMime::Download::Error::None),
        Cancelled = int(ReadiumMime::Download::Error::Cancelled),
        UnsupportedUrl = int(ReadiumMime::Download::Error::UnsupportedUrl),
        Network = int(ReadiumMime::Download::Error::Network),
        Http = int(ReadiumMime::Download::Error::Http),
        Stalled = int(ReadiumMime::Download::Error::Stalled),
        TooLarge = int(ReadiumMime::Download::Error::TooLarge),
        Write = int(ReadiumMime::Download::Error::Write),
    };
    Q_ENUM(Error)

    explicit SourceDownload(QObject *parent = nullptr);

    [[nodiscard]] bool isBusy() const { return m_isBusy; }
    [[nodiscard]] double received() const { return double(m_received); }
    [[nodiscard]] double total() const { return double(m_total); }
    [[nodiscard]] double progress() const;
    [[nodiscard]] ReadiumMime::MediaType mediaType() const { return inspection().mediaType(); }
    [[nodiscard]] ReadiumMime::Inspection inspection() const;
    [[nodiscard]] QUrl fileUrl() const;
    [[nodiscard]] Error error() const;
    [[nodiscard]] QString errorString() const;
    [[nodiscard]] QString errorBody() const;
    [[nodiscard]] QUrl finalUrl() const;
    [[nodiscard]] int httpStatus() const;

    /// Drops the last result and any download under way, and starts on the source.
    Q_INVOKABLE void start();
    Q_INVOKABLE void cancel();
    Q_INVOKABLE QString responseHeader(const QString &name) const;

Q_SIGNALS:
    void sourceChanged();
    void folderChanged();
    void fileNameChanged();
    void requestHeadersChanged();
    void sizeLimitChanged();
    void maximumTriesChanged();
    void stateChanged();
    void progressChanged();
    void firstVerdict(const ReadiumMime::Inspection &verdict);
    void retrying(const QString &cause, int delayMs);
    void finished();

private:
    void applySettings();
    void listen();

    QUrl m_source;
    QUrl m_folder;
    QString m_fileName;
    QVariantMap m_requestHeaders;
    double m_sizeLimit = -1;
    int m_maximumTries = ReadiumMime::Download::defaultMaximumTries;

    std::unique_ptr<ReadiumMime::Download> m_download;
    bool m_isBusy = false;
    bool m_lacksFolder = false;
    qint64 m_received = 0;
    qint64 m_total = -1;
};
