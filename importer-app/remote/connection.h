#pragma once

#include "addresses.h"
#include "metadata/description.h"
#include "session.h"

#include <ReadiumMime/Inspection>

#include <QtCore/QCoreApplication>

namespace Importer {

/// The most that one page of a catalogue, a licence or a cover may weigh, once decompressed.
inline constexpr qint64 documentSizeLimit = qint64(16) << 20;

/// Hears how many bytes have arrived, of how many: -1 if the server has not said.
using FetchProgress = std::function<void(qint64 received, qint64 total)>;

struct Request
{
    enum class Need {
        Essential,
        Optional, ///< It is given up sooner, and nobody is asked for its password.
        Trial, ///< The address is a guess, so a server that does not answer is not tried again.
    };

    QUrl url = {}; ///< An `opds:` address is read as https, and else as http.
    QString folder = {}; ///< It is made if need be.
    qint64 sizeLimit = -1; ///< Negative for none. A catalogue always has documentSizeLimit.
    FetchProgress progress = {};
    Need need = Need::Essential;
    QByteArray token = {}; ///< A bearer token for the origin of the URL.
    QString validator = {}; ///< Of an earlier download. It counts only for the same address.
};

struct FetchedBook
{
    QString path = {}; ///< Under a safe name with the right extension; empty after a failure.
    /// Of the file, with what the server claimed. It is not verified yet, and may be no book.
    ReadiumMime::Inspection inspection = {};
    QUrl url = {}; ///< Where it came from, after redirects and without credentials.
    QString charset = {};
    QString validator = {}; ///< With which to ask later whether it has changed. It is no secret.
    bool isUnchanged = false; ///< Since the request's validator. There is no file then.
    bool lacksHttps = false; ///< Whether nothing answered, not even with a bad certificate.
    QByteArray cover = {}; ///< The catalogue's picture, not decoded; empty if there is none.
    std::optional<Description> description = {}; ///< From the book's own feed, if it has one.
    QString error = {};
};

/// A small resource, in memory.
struct RemoteDocument
{
    QByteArray bytes = {};
    QUrl url = {}; ///< After redirects, and without credentials.
    QString charset = {};
    int status = 0; ///< Of a reply that is an error.
    QString error = {};
};

/// Makes requests in a session and blocks for each. It signs in where a server demands it, and
/// waits where one is busy.
class Connection
{
    Q_DECLARE_TR_FUNCTIONS(Connection)

public:
    Connection(Session &session, const CancelFlag *cancelled);

    [[nodiscard]] FetchedBook download(const Request &request) const;
    [[nodiscard]] RemoteDocument read(const QUrl &url,
                                      Request::Need need = Request::Need::Essential) const;

    [[nodiscard]] const CancelFlag *cancelFlag() const { return m_cancelled; }

private:
    class SignIn;

    [[nodiscard]] FetchedBook downloadByEitherScheme(Request request) const;

    Session &m_session;
    const CancelFlag *m_cancelled;
};

/// Reads the local file at \a path, which is held to documentSizeLimit too.
[[nodiscard]] RemoteDocument readLocalDocument(const QString &path);

} // namespace Importer
