#pragma once

// On plain HTTP, Qt reads its socket unbuffered, and then has two ways to take a cut in a chunked
// body for its end:
//
// - If the reply's buffer has a limit, and the cut falls in the framing of a chunk. Without a limit
//   that reply stalls instead.
// - If the whole response is there the moment that the request is written, as it can be only from
//   a server on this machine.
//
// Through TLS or a proxy the socket is buffered, and neither happens.

#include <QtNetwork/QNetworkAccessManager>
#include <QtNetwork/QNetworkRequest>

namespace ReadiumMime::PlainSocket {

bool isLoopback(const QUrl &url);
/// Sends a GET. To a server on this machine it goes through a buffered socket, if it can.
QNetworkReply *get(QNetworkAccessManager &manager, QNetworkRequest request);
/// Whether Qt may be reading \a reply from an unbuffered socket.
bool isUnbuffered(const QNetworkReply &reply);

} // namespace ReadiumMime::PlainSocket
