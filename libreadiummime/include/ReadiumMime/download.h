#pragma once

#include <ReadiumMime/file.h>
#include <ReadiumMime/inspection.h>

#include <QtNetwork/QNetworkRequest>

#include <chrono>

QT_FORWARD_DECLARE_CLASS(QNetworkAccessManager)

namespace ReadiumMime {

class DownloadPrivate;

/// Streams one http or https resource into a folder, in constant memory, and says early what it is.
///
/// Use it on the manager's thread, which needs an event loop. Writing and sniffing happen on other
/// threads. It never overwrites a file, and leaves none behind unless it succeeds.
class READIUMMIME_EXPORT Download : public QObject
{
    Q_OBJECT

public:
    /// Why a download gave no file.
    enum class Error {
        None, ///< It is under way, or it succeeded.
        Cancelled, ///< cancel() was called.
        UnsupportedUrl, ///< The URL is not http or https.
        Network, ///< No connection, a cut one, or a redirect that is not allowed.
        Http, ///< The status was no success. Inspection::httpStatus() has it.
        Stalled, ///< Nothing arrived within the stall timeout.
        TooLarge, ///< It is over the size limit.
        Write, ///< The folder did not take the file.
    };
    Q_ENUM(Error)

    /// Prepares to fetch \a request through \a manager into \a folder, which is made if need be.
    Download(QNetworkAccessManager *manager, const QNetworkRequest &request, const QString &folder,
             QObject *parent = nullptr);
    /// Cancels a download that is under way, without a signal.
    ~Download() override;

    /// Adds \a hints behind those of the reply.
    void setHints(const Hints &hints);
    /// Replaces the global sniffers for this download.
    void setSniffers(const SnifferList &sniffers);
    /// Gives up beyond this many \a bytes, after decompression. Negative, the default, is no limit.
    void setSizeLimit(qint64 bytes);
    /// Gives up when nothing arrives for this long: 30 seconds by default, never if zero.
    void setStallTimeout(std::chrono::milliseconds timeout);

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
    [[nodiscard]] Inspection inspection() const;

Q_SIGNALS:
    /// Tells how many bytes were \a received. \a total is -1 if it is not known.
    void progress(qint64 received, qint64 total);
    /// Gives a \a verdict as soon as the first bytes allow, at the latest after 64 KiB. It comes
    /// once, before the file gets its name, so that a slot can still cancel().
    void firstVerdict(const ReadiumMime::Inspection &verdict);
    /// Tells that there is a file() or an error().
    void finished();

private:
    std::unique_ptr<DownloadPrivate> d;
};

} // namespace ReadiumMime
