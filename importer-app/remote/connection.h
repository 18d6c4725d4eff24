#pragma once

#include "fetch.h"
#include "passwords.h"

#include <QtCore/QCoreApplication>

namespace Importer {

/// The most that one page of a catalogue, a licence or a cover may weigh, once decompressed.
inline constexpr qint64 documentSizeLimit = qint64(16) << 20;

/// Whether \a url is an http or https address. No other is fetched, or opened in a browser.
[[nodiscard]] bool isWebAddress(const QUrl &url);

/// A small resource, in memory.
struct RemoteDocument
{
    QByteArray bytes = {};
    QUrl url = {}; ///< After redirects, and without credentials.
    QString charset = {};
    int status = 0; ///< Of a reply that is an error.
    QString error = {};
};

/// Makes one request after another and waits for each, signing in where a server demands it.
/// Use it on the thread that made it.
class Connection
{
    Q_DECLARE_TR_FUNCTIONS(Connection)

public:
    /// What is optional is tried once, and nobody is asked for its password.
    enum class Need { Essential, Optional };

    explicit Connection(const CancelFlag *cancelled);
    ~Connection();
    Q_DISABLE_COPY_MOVE(Connection)

    /// \a sizeLimit is negative for none. A catalogue always has documentSizeLimit.
    [[nodiscard]] FetchedBook download(const QUrl &url, const QString &folder, qint64 sizeLimit,
                                       const FetchProgress &progress = {},
                                       Need need = Need::Essential);
    [[nodiscard]] RemoteDocument read(const QUrl &url, Need need = Need::Essential);

    [[nodiscard]] const CancelFlag *cancelFlag() const { return m_cancelled; }
    [[nodiscard]] bool isCancelled() const { return m_cancelled && *m_cancelled; }

private:
    class Manager;

    FetchedBook attempt(const QUrl &url, const QString &folder, qint64 sizeLimit,
                        const FetchProgress &progress, Need need);

    const CancelFlag *m_cancelled;
    std::unique_ptr<Manager> m_manager;
    QString m_charset; ///< Of the latest reply.
};

/// Reads the local file at \a path, which is held to documentSizeLimit too.
[[nodiscard]] RemoteDocument readLocalDocument(const QString &path);

} // namespace Importer
