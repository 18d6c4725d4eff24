#include "network/responsehead_p.h"

#include "network/http_p.h"
#include "network/plainsocket_p.h"

#include <ReadiumMime/httpheaders.h>

#include <QtCore/QRegularExpression>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

QString nameInUrl(const QUrl &url)
{
    return fileNameFromContentDisposition(
            QByteArray("filename*=UTF-8''" + url.fileName().toUtf8().toPercentEncoding()));
}

/// An extension that is a script's, or that the headers contradict, says how the server works and
/// not what it sent.
QStringList extensionsInUrl(const QUrl &url, const MediaType &contentType,
                            const QStringList &suggested)
{
    const QStringList extensions = extensionsOf(nameInUrl(url));
    if (isOneOf(view(extensions.value(0).toUtf8()), "php asp aspx ashx jsp cgi pl do cfm"))
        return {};
    const MediaType inUrl = knownTypeForExtension(extensions.value(0));
    const MediaType declared = knownTypeFor(contentType);
    const bool isOverruled = inUrl.isValid()
            && (contradicts(inUrl, knownTypeForExtension(suggested.value(0)))
                || (!hasTrait(declared, Trait::Generic) && contradicts(inUrl, declared)));
    return isOverruled ? QStringList() : extensions;
}

/// Qt parses the three forms of RFC 9110, 5.6.7, but only in a header that it knows.
QDateTime httpDate(const QByteArray &text)
{
    QNetworkRequest carrier;
    carrier.setRawHeader("Last-Modified", text);
    return carrier.header(QNetworkRequest::LastModifiedHeader).toDateTime();
}

} // namespace

ResponseHead ResponseHead::of(const QNetworkReply &reply)
{
    ResponseHead head = {
        .url = reply.url(),
        .status = Http::statusOf(reply),
        .phrase = reply.attribute(QNetworkRequest::HttpReasonPhraseAttribute).toString(),
        .headers = reply.rawHeaderPairs(),
        .isForHeadRequest = reply.operation() == QNetworkAccessManager::HeadOperation,
        .isHttp2 = reply.attribute(QNetworkRequest::Http2WasUsedAttribute).toBool(),
        .isUnbuffered = PlainSocket::isUnbuffered(reply),
        .isFromCache = reply.attribute(QNetworkRequest::SourceIsFromCacheAttribute).toBool(),
    };
    // Qt decodes only if it chose Accept-Encoding itself, and its cache holds the result.
    head.isDecodedByQt = (head.isFromCache || !reply.request().hasRawHeader("Accept-Encoding"))
            && isOneOf(view(head.encoding()), "gzip deflate br zstd");
    const QVariant original = reply.attribute(QNetworkRequest::OriginalContentLengthAttribute);
    if (head.isDecodedByQt && original.isValid())
        head.encodedLength = original.toLongLong();
    return head;
}

QByteArray ResponseHead::header(QByteArrayView name) const
{
    for (const auto &[key, value] : headers) {
        if (key.compare(name, Qt::CaseInsensitive) == 0)
            return value;
    }
    return {};
}

QString ResponseHead::fileName() const
{
    const QString name = fileNameFromContentDisposition(header("Content-Disposition"));
    return name.isEmpty() ? nameInUrl(url) : name;
}

Hints ResponseHead::hints(const Hints &further) const
{
    const MediaType type = mediaTypeFromContentType(header("Content-Type"));
    const QStringList suggested =
            extensionsOf(fileNameFromContentDisposition(header("Content-Disposition")));
    return { (type.isValid() ? QStringList(type.toString()) : QStringList()) + further.mediaTypes,
             suggested + extensionsInUrl(url, type, suggested) + further.fileExtensions };
}

bool ResponseHead::isRedirect() const
{
    return (status >= 301 && status <= 303) || status == 307 || status == 308;
}

bool ResponseHead::hasContent() const
{
    return status / 100 == 2 && status != 204 && status != 205;
}

bool ResponseHead::isFragment() const
{
    if (status != 206)
        return false;
    const std::optional<ContentRange> served = range();
    return !served || served->range.length != served->size;
}

QString ResponseHead::refusal() const
{
    if (!hasContent()) {
        return Http::tr("The server answered %1.")
                .arg(u"%1 %2"_s.arg(status).arg(phrase.left(60)).trimmed());
    }
    if (isForHeadRequest)
        return Http::missingBodyText();
    return isFragment() ? Http::tr("The server sent only a part of the file.") : QString();
}

std::optional<std::chrono::milliseconds> ResponseHead::retryAfter() const
{
    using namespace std::chrono;
    const QByteArray text = header("Retry-After").trimmed();
    bool isNumber = false;
    const qulonglong count = text.toULongLong(&isNumber);
    if (isNumber)
        return seconds(std::min<qulonglong>(count, std::numeric_limits<int>::max()));
    const QDateTime then = httpDate(text);
    if (!then.isValid())
        return std::nullopt;
    // The date is by the server's clock.
    const QDateTime sent = httpDate(header("Date"));
    const QDateTime now = sent.isValid() ? sent : QDateTime::currentDateTimeUtc();
    return milliseconds(std::max<qint64>(0, now.msecsTo(then)));
}

QByteArray ResponseHead::encoding() const
{
    const QByteArray coding = header("Content-Encoding").trimmed().toLower();
    return coding == "identity" ? QByteArray() : coding;
}

qint64 ResponseHead::length() const
{
    // Of a repeated header, Qt goes by the first.
    bool isNumber = false;
    const qint64 count =
            header("Content-Length").split(',').value(0).trimmed().toLongLong(&isNumber);
    return isNumber && count >= 0 && !isDecodedByQt ? count : -1;
}

std::optional<ContentRange> ResponseHead::range() const
{
    static const QRegularExpression form(uR"(^\s*bytes[ =](\d{1,18})-(\d{1,18})/(\d{1,18})\s*$)"_s);
    const auto match = form.match(QString::fromLatin1(header("Content-Range")));
    const qint64 first = match.captured(1).toLongLong();
    const qint64 last = match.captured(2).toLongLong();
    const qint64 size = match.captured(3).toLongLong();
    if (!match.hasMatch() || first > last || last >= size)
        return std::nullopt;
    return ContentRange{ { first, last - first + 1 }, size };
}

/// RFC 9110, 13.1.5: a strong tag; or, with no tag at all, a date that is strong by 8.8.2.2.
QByteArray ResponseHead::validator() const
{
    if (const QByteArray tag = header("ETag"); !tag.isEmpty())
        return tag.startsWith('"') ? tag : QByteArray();
    const QByteArray modified = header("Last-Modified");
    return httpDate(modified).secsTo(httpDate(header("Date"))) >= 1 ? modified : QByteArray();
}

bool ResponseHead::isChunked() const
{
    return header("Transfer-Encoding").toLower().contains("chunked");
}

bool ResponseHead::isUnsafeToThrottle() const
{
    return isUnbuffered && isChunked();
}

bool ResponseHead::marksEnd(bool isThrottled) const
{
    const bool mayMissCut = isUnbuffered && (isThrottled || PlainSocket::isLoopback(url));
    return length() >= 0 || isHttp2 || isFromCache || (isChunked() && !mayMissCut);
}

bool ResponseHead::isShort(qint64 received) const
{
    // Qt does not check the end of what it decodes, but no coding makes a body much longer.
    return received < length() || received + received / 8 + Limits::Block < encodedLength;
}

} // namespace ReadiumMime
