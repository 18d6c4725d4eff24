#pragma once

#include <ReadiumMime/file.h>
#include <ReadiumMime/inspection.h>

#include <QtNetwork/QNetworkRequest>

#include <chrono>

QT_FORWARD_DECLARE_CLASS(QNetworkAccessManager)
QT_FORWARD_DECLARE_CLASS(QNetworkReply)

namespace ReadiumMime {

class DownloadPrivate;

/// Streams one http or https resource into a folder, in constant memory, and says early what it is.
///
/// Use it on the manager's thread, which needs an event loop. Writing and sniffing happen on other
/// threads. It never overwrites a file, and leaves none behind unless it succeeds.
///
/// After a cut, a stall, a 429 or a 503 it tries again, and goes on from where it was if the server
/// vouches that the file is the same. It never joins two versions, and repeats only a GET.
class READIUMMIME_EXPORT Download : public QObject
{
    Q_OBJECT
    /// \cond
    Q_PROPERTY(QString fileName READ fileName WRITE setFileName)
    Q_PROPERTY(qint64 sizeLimit READ sizeLimit WRITE setSizeLimit)
    Q_PROPERTY(int maximumTries READ maximumTries WRITE setMaximumTries)
    Q_PROPERTY(bool isFinished READ isFinished NOTIFY finished)
    Q_PROPERTY(Error error READ error NOTIFY finished)
    Q_PROPERTY(QString errorString READ errorString NOTIFY finished)
    Q_PROPERTY(ReadiumMime::File file READ file NOTIFY finished)
    Q_PROPERTY(ReadiumMime::Inspection inspection READ inspection NOTIFY finished)
    Q_PROPERTY(QUrl finalUrl READ finalUrl NOTIFY finished)
    Q_PROPERTY(int httpStatus READ httpStatus NOTIFY finished)
    /// \endcond

public:
    /// Why a download gave no file.
    enum class Error {
        None, ///< It is under way, or it succeeded.
        Cancelled, ///< cancel() was called, or the application aborted the reply.
        UnsupportedUrl, ///< The URL is not http or https.
        Network, ///< No connection, a cut one, or a redirect that is not allowed.
        Http, ///< The status promises no whole file, or there are no bytes. See httpStatus() and
              ///< errorBody().
        Stalled, ///< Nothing arrived within the stall timeout or the transfer timeout.
        TooLarge, ///< It is over the size limit.
        Write, ///< The folder did not take the file.
    };
    Q_ENUM(Error)

    static constexpr int defaultMaximumTries = 4; ///< See setMaximumTries().

    /// Prepares to fetch \a request through \a manager into \a folder, which is made if need be.
    Download(QNetworkAccessManager *manager, const QNetworkRequest &request, const QString &folder,
             QObject *parent = nullptr);
    /// Takes over \a reply, running or finished, to a request of any method. Nothing of its body
    /// may have been read. The download deletes the reply with itself, unless another has by then.
    ///
    /// Qt holds no HTTP/2 server back. A large file that could be resumed is asked for again by
    /// HTTP/1.1. For constant memory with any other, turn QNetworkRequest::Http2AllowedAttribute
    /// off.
    Download(QNetworkReply *reply, const QString &folder, QObject *parent = nullptr);
    /// Cancels a download that is under way, without a signal.
    ~Download() override;

    /// Adds \a hints behind those of the reply.
    void setHints(const Hints &hints);
    /// Replaces the global sniffers for this download.
    void setSniffers(const SnifferList &sniffers);
    /// Gives up beyond this many \a bytes, after decompression. Negative, the default, is no limit.
    void setSizeLimit(qint64 bytes);
    /// Ends a try when nothing arrives for this long: 30 seconds by default, never if zero. A
    /// transfer timeout of the request or the manager replaces the default, and bounds \a timeout.
    void setStallTimeout(std::chrono::milliseconds timeout);
    /// Tries this \a many times at most, the first included. A try that brings more of a file
    /// that can be resumed counts as the first again.
    void setMaximumTries(int many);
    /// Waits about this long before the second try, and twice as long before each further one: half
    /// a second by default. A longer Retry-After holds, up to a minute; beyond that it gives up.
    void setRetryDelay(std::chrono::milliseconds delay);
    /// Names the file, in place of the server. The \a name is made safe, gets a number if it is
    /// taken, and an extension if it has none. A slot of firstVerdict() can still set it.
    void setFileName(const QString &name);

    [[nodiscard]] Hints hints() const; ///< See setHints().
    [[nodiscard]] SnifferList sniffers() const; ///< See setSniffers().
    [[nodiscard]] qint64 sizeLimit() const; ///< See setSizeLimit().
    /// What setStallTimeout() was given, else 30 seconds.
    [[nodiscard]] std::chrono::milliseconds stallTimeout() const;
    [[nodiscard]] int maximumTries() const; ///< See setMaximumTries().
    [[nodiscard]] std::chrono::milliseconds retryDelay() const; ///< See setRetryDelay().
    [[nodiscard]] QString fileName() const; ///< What setFileName() was given.

    /// Starts, once. finished() follows, whatever happens, and never from within this call.
    void start();
    /// Stops and removes the partial file. finished() follows with Error::Cancelled.
    void cancel();

    [[nodiscard]] bool isFinished() const; ///< Whether finished() was emitted.
    [[nodiscard]] Error error() const; ///< Why there is no file.
    [[nodiscard]] QString errorString() const; ///< The cause, for people; empty on success.
    /// The file, under a safe name with the right extension; invalid until success.
    [[nodiscard]] File file() const;
    /// The first verdict; once finished, the final one, or the error as Problem::Unreadable.
    /// Cancelling keeps the first verdict, if there was one.
    [[nodiscard]] Inspection inspection() const;

    /// The URL that answered, after redirects and without credentials; until then, the request's.
    [[nodiscard]] QUrl finalUrl() const;
    /// The status that began the file, or that refused it; 0 if no server has answered.
    [[nodiscard]] int httpStatus() const;
    /// The headers that came with httpStatus(), as names and values. The case of a name depends on
    /// the version of Qt.
    [[nodiscard]] QList<std::pair<QByteArray, QByteArray>> rawHeaderPairs() const;
    /// The value of the header \a name, in any case; empty if there is none.
    [[nodiscard]] QByteArray rawHeader(QByteArrayView name) const;
    /// After Error::Http, the first 256 KiB of the body, such as an OPDS authentication document.
    [[nodiscard]] QByteArray errorBody() const;

Q_SIGNALS:
    /// Tells how many bytes were \a received. \a total is -1 if it is not known. The count
    /// falls back when a try has to start the file again.
    void progress(qint64 received, qint64 total);
    /// Gives a \a verdict as soon as the first bytes allow, at the latest after 64 KiB. It comes
    /// once, before the file gets its name, so that a slot can still cancel().
    void firstVerdict(const ReadiumMime::Inspection &verdict);
    /// Tells that a try failed for \a cause, and that the next follows in \a delayMs milliseconds.
    void retrying(const QString &cause, qint64 delayMs);
    /// Tells that there is a file() or an error().
    void finished();
    /// Tells of the \a error that leaves no file, just before finished().
    void errorOccurred(ReadiumMime::Download::Error error);

private:
    std::unique_ptr<DownloadPrivate> d;
};

} // namespace ReadiumMime
