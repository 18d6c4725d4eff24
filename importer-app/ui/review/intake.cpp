#include "intake.h"

#include "ui/common/words.h"

#include <QtCore/QDir>
#include <QtCore/QMimeData>

using namespace Qt::StringLiterals;
using ReadiumMime::FileScanner;
using ReadiumMime::Inspection;

namespace Importer {

Intake::Intake(QObject *parent) : QObject(parent)
{
    connect(&m_scanner, &FileScanner::inspected, this, [this](const QList<Inspection> &batch) {
        QList<Entry> entries;
        entries.reserve(batch.size());
        for (const Inspection &inspection : batch)
            entries.emplace_back(ImportItem{ .path = inspection.path() }, inspection);
        Q_EMIT entriesReady(entries);
    });
    connect(&m_downloader, &LinkDownloader::finished, this,
            [this](const QUrl &url, const QString &path, const Inspection &inspection) {
                m_downloading.remove(url);
                if (!path.isEmpty())
                    m_downloaded.insert(url);
                Q_EMIT entriesReady({ Entry({ path, url }, inspection) });
            });
    connect(&m_scanner, &FileScanner::progressChanged, this, &Intake::progressChanged);
    connect(&m_scanner, &FileScanner::busyChanged, this, &Intake::progressChanged);
    connect(&m_downloader, &LinkDownloader::progressChanged, this, &Intake::progressChanged);
}

QList<ImportItem> Intake::itemsIn(const QMimeData &data)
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
    QList<ImportItem> items;
    for (const QUrl &url : std::as_const(urls)) {
        if (url.isLocalFile())
            items.append({ .path = url.toLocalFile() });
        else if (url.isValid() && (url.scheme() == "http"_L1 || url.scheme() == "https"_L1))
            items.append({ .url = url });
    }
    return items;
}

void Intake::add(const QList<ImportItem> &items)
{
    QStringList paths;
    for (const ImportItem &item : items) {
        if (!item.path.isEmpty()) {
            paths.append(item.path);
        } else if (!m_downloaded.contains(item.url) && !m_downloading.contains(item.url)) {
            m_downloading.insert(item.url);
            m_downloader.download(item.url);
        }
    }
    if (!paths.isEmpty())
        m_scanner.scan(paths);
}

void Intake::cancel()
{
    m_downloading.clear();
    m_downloader.cancel();
    m_scanner.cancel();
}

void Intake::forget()
{
    cancel();
    m_downloaded.clear();
    m_scanner.forget();
}

bool Intake::isBusy() const
{
    return m_scanner.isBusy() || m_downloader.pending() > 0;
}

QString Intake::progressText() const
{
    if (m_scanner.isBusy())
        return tr("Looking at files: %L1 of %L2").arg(m_scanner.done()).arg(m_scanner.found());
    return dotted({ tr("Downloading %Ln link(s)", nullptr, m_downloader.pending()),
                    sizeText(m_downloader.received()) });
}

double Intake::progress() const
{
    const auto share = [](qint64 done, qint64 total) {
        return total > 0 ? double(done) / double(total) : -1;
    };
    return m_scanner.isBusy() ? share(m_scanner.done(), m_scanner.found())
                              : share(m_downloader.received(), m_downloader.total());
}

} // namespace Importer
