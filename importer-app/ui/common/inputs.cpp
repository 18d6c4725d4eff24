#include "inputs.h"

#include <ReadiumMime/Path>

#include <QtCore/QDir>
#include <QtCore/QMimeData>

namespace Importer {

QString localPathOf(const QUrl &url)
{
    QString path = url.toLocalFile();
    if (!path.contains(QChar::ReplacementCharacter))
        return path;
    return ReadiumMime::decodePath(
            QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()).toStdString());
}

QUrl urlOfPath(const QString &path)
{
    if (path.isValidUtf16())
        return QUrl::fromLocalFile(path);
    const auto bytes = QByteArray::fromStdString(ReadiumMime::encodePath(path).string());
    return QUrl::fromEncoded("file://" + bytes.toPercentEncoding("/"));
}

QStringList inputsIn(const QMimeData &data)
{
    QList<QUrl> urls = data.urls();
    if (urls.isEmpty()) {
        for (const QString &line : data.text().split(u'\n')) {
            QString text = line.trimmed();
            // Windows copies a path in quotes.
            if (text.size() > 1 && text.startsWith(u'"') && text.endsWith(u'"'))
                text = text.sliced(1, text.size() - 2);
            urls.append(QDir::isAbsolutePath(text) && !text.startsWith(u':')
                                ? QUrl::fromLocalFile(text)
                                : QUrl(text));
        }
    }
    QStringList inputs;
    for (const QUrl &url : std::as_const(urls)) {
        if (url.isLocalFile())
            inputs.append(localPathOf(url));
        else if (const QString link = url.toString(QUrl::FullyEncoded); isLink(link))
            inputs.append(link);
    }
    return inputs;
}

} // namespace Importer
