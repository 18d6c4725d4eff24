#pragma once

#include "entry.h"
#include "ui/services/linkdownloader.h"

#include <ReadiumMime/FileScanner>

#include <QtCore/QSet>

QT_FORWARD_DECLARE_CLASS(QMimeData)

namespace Importer {

/// Turns files, folders and links into entries, in the background.
class Intake : public QObject
{
    Q_OBJECT

public:
    explicit Intake(QObject *parent = nullptr);

    /// The files and web links in what is dropped or pasted.
    [[nodiscard]] static QList<ImportItem> itemsIn(const QMimeData &data);

    void add(const QList<ImportItem> &items);
    void cancel();
    /// Cancels, and lets the same files and links be added again.
    void forget();

    [[nodiscard]] bool isBusy() const;
    [[nodiscard]] QString progressText() const;
    /// From 0 to 1; negative while the end is not known.
    [[nodiscard]] double progress() const;

Q_SIGNALS:
    void entriesReady(const QList<Importer::Entry> &entries);
    void progressChanged();

private:
    ReadiumMime::FileScanner m_scanner;
    LinkDownloader m_downloader;
    QSet<QUrl> m_downloaded;
    QSet<QUrl> m_downloading;
};

} // namespace Importer
