#include "preparer.h"

#include "discovery/admission.h"
#include "packing/packer.h"

#include <ReadiumMime/Download>

#include <QtCore/QEventLoop>
#include <QtCore/QJsonObject>
#include <QtCore/QTimer>
#include <QtNetwork/QNetworkAccessManager>

using namespace Qt::StringLiterals;
using ReadiumMime::Inspection;
using ReadiumMime::MediaType;

namespace Importer {
namespace {

bool writeCover(const QImage &cover, const QString &path)
{
    constexpr int quality = 85;
    QFile file(path);
    return !cover.isNull() && file.open(QIODevice::WriteOnly | QIODevice::NewOnly)
            && cover.save(&file, "jpeg", quality) && syncFile(file).isEmpty();
}

} // namespace

Preparer::Preparer(Layout layout, QString stageFolder, ImportOptions options, Inventory inventory,
                   const CancelFlag &cancelled)
    : m_layout(std::move(layout)),
      m_folder(std::move(stageFolder)),
      m_options(options),
      m_inventory(std::move(inventory)),
      m_cancelled(cancelled)
{
}

QString Preparer::duplicateReason(const QString &title)
{
    return tr("It is already on the shelf, as “%1”.").arg(title);
}

Prepared Preparer::prepare(const ImportItem &item, qsizetype number) const
{
    const QString stagedPath = m_folder + u'/' + QString::number(number);
    Prepared prepared = item.path.isEmpty() && !item.url.isEmpty()
            ? prepareUrl(item, stagedPath)
            : prepareFile(item, item.path, stagedPath);
    // On a full disk, the room may be enough for the next book.
    if (!prepared.staged)
        QFile::remove(stagedPath);
    return prepared;
}

Prepared Preparer::prepareUrl(const ImportItem &item, const QString &stagedPath) const
{
    const QString folder = stagedPath + ".download"_L1;
    const auto cleanUp = qScopeGuard([&folder] { QDir(folder).removeRecursively(); });
    QNetworkAccessManager manager;
    ReadiumMime::Download download(&manager, QNetworkRequest(item.url), folder);
    QEventLoop loop;
    QTimer poll;
    QObject::connect(&download, &ReadiumMime::Download::finished, &loop, &QEventLoop::quit);
    poll.callOnTimeout([&] {
        if (m_cancelled)
            download.cancel();
    });
    poll.start(100);
    download.start();
    loop.exec();
    if (!download.file().isValid())
        return { { .item = item, .reason = download.errorString() } };

    // The file has the right extension by now, and only the download knows what was promised.
    if (const Admission admission(download.inspection()); !admission.isBook() && !item.isForced)
        return { { item, ImportResult::Outcome::Skipped, admission.advice(),
                   download.inspection().mediaType() } };
    return prepareFile(item, download.file().path(), stagedPath);
}

Prepared Preparer::prepareFile(const ImportItem &item, const QString &path,
                               const QString &stagedPath) const
{
    using Outcome = ImportResult::Outcome;
    // Closing any handle on the database would drop the locks that SQLite holds on it.
    if (QFileInfo(path) == QFileInfo(m_layout.absolute(Layout::databaseName)))
        return { { item, Outcome::Skipped, tr("It is this shelf’s own database.") } };
    const QByteArray stamp = stampOf(path);
    const Inspection inspection = ReadiumMime::inspectFile(path);
    const MediaType type = inspection.mediaType();
    const Admission admission(inspection);
    if (admission.kind() == Admission::Kind::Unreadable)
        return { { item, Outcome::Failed, admission.advice(), type } };
    if (!admission.isBook() && (!item.isForced || (inspection.isFolder() && !type.isPublication())))
        return { { .item = item,
                   .outcome = Outcome::Skipped,
                   .reason = admission.advice(),
                   .mediaType = type,
                   .isUnwanted = !admission.needsAttention() } };
    if (const auto twin = m_inventory.find(path, inspection.size(), &m_cancelled))
        return { { item, Outcome::Duplicate, duplicateReason(twin->title), type, twin->id, 0,
                   twin->sourceSha256 } };

    StagedBook staged;
    Book &book = staged.book;
    const QString absolutePath = QFileInfo(path).absoluteFilePath();
    staged.originalName = QFileInfo(QDir::cleanPath(absolutePath)).fileName();
    book.mediaType = type.isValid() ? type : MediaType::binary();
    book.source = item.url.isEmpty() ? absolutePath : item.label();
    book.protection = inspection.toJson().value("protection"_L1).toString();
    if (const QString error = takeBytes(inspection, item, stagedPath, staged); !error.isEmpty())
        return { { item, Outcome::Failed, error, type } };
    if (stampOf(path) != stamp)
        return { { item, Outcome::Failed,
                   tr("It changed while it was being read. Add it again once it is complete."),
                   type } };

    const BookMetadata metadata =
            readMetadata(staged.file.isEmpty() ? path : staged.file, type, staged.originalName);
    static_cast<Description &>(book) = metadata;
    if (!m_options.dryRun && writeCover(metadata.cover, stagedPath + ".jpg"_L1))
        staged.cover = stagedPath + ".jpg"_L1;
    return { { .item = item, .reason = inspection.protectionText(), .mediaType = type }, staged };
}

/// Copies, packs or only hashes. Returns the cause of a failure, or nothing.
QString Preparer::takeBytes(const Inspection &inspection, const ImportItem &item,
                            const QString &stagedPath, StagedBook &staged) const
{
    Book &book = staged.book;
    const QString path = inspection.path();
    if (!item.url.isEmpty() && book.mediaType.isPublication() && book.mediaType.isJson()) {
        book.url = book.source;
    } else if (item.url.isEmpty() && m_options.inPlace) {
        book.isInPlace = true;
        book.path = m_layout.stored(book.source);
    } else if (!m_options.dryRun) {
        staged.file = stagedPath;
    }

    const bool copies = !staged.file.isEmpty();
    const bool packs = copies
            && (inspection.isFolder() || inspection.problem() == Inspection::Problem::Wrapped);
    const Digest original = copies && !packs ? copyDurably(path, stagedPath, &m_cancelled)
                                             : digestOf(path, &m_cancelled);
    const Digest stored = packs && original.error.isEmpty()
            ? packDurably(path, book.mediaType, stagedPath, &m_cancelled)
            : original;
    book.sourceSha256 = original.sha256;
    book.sourceSize = original.size;
    book.sha256 = stored.sha256;
    book.size = stored.size;
    return stored.error;
}

} // namespace Importer
