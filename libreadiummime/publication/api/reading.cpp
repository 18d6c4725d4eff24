#include "publication_p.h"
#include "reading_p.h"

#include <ReadiumMime/publicationreader.h>

#include <QtCore/QCoreApplication>
#include <QtCore/QDir>
#include <QtCore/QScopeGuard>
#include <QtCore/QTemporaryDir>

using namespace Qt::StringLiterals;

namespace ReadiumMime {
namespace {

using Internal::WorkerFailure;
using Internal::WorkerOptions;

struct Failure
{
    Publication::Error error = Publication::Error::None;
    QString text = {};
};

class Reading
{
    Q_DECLARE_TR_FUNCTIONS(Publication)

public:
    static Publication ofFile(const QString &path, const QString &fileName,
                              const Inspection &inspection, const WorkerOptions &options);
    static Publication ofDevice(QIODevice *device, const QString &fileName,
                                const WorkerOptions &options);

private:
    using Error = Publication::Error;

    static Failure failureOf(const Inspection &inspection, const Internal::BookMetadata &book,
                             const WorkerOptions &options);
    static QString missingFeature(const MediaType &type, const WorkerOptions &options);
    static QString copy(QIODevice &device, const QString &path, const WorkerOptions &options);
};

Publication Reading::ofFile(const QString &path, const QString &fileName,
                            const Inspection &inspection, const WorkerOptions &options)
{
    const MediaType type = inspection.mediaType();
    if (inspection.problem() == Inspection::Problem::Unreadable) {
        return PublicationPrivate::wrap({ .inspection = inspection,
                                          .error = Error::Unreadable,
                                          .errorString = inspection.problemText() });
    }
    // Only the worker knows which documents it reads, such as DOCX.
    const Internal::BookMetadata book = Internal::describeBook(
            { .path = type.isValid() && !type.isBitmap() ? path : QString(),
              .type = type,
              .fileName = fileName,
              .cover = options.largestCover.isEmpty() ? Internal::Cover::Skip
                                                      : Internal::Cover::Read,
              .worker = options });
    const auto [error, text] = failureOf(inspection, book, options);
    if (error == Error::NotAPublication)
        return PublicationPrivate::wrap(
                { .inspection = inspection, .error = error, .errorString = text });

    const bool saysAnything = book.titleSource != Internal::TitleSource::FileName
            || !book.authors.isEmpty() || !book.cover.isNull();
    const bool isValid = error == Error::Damaged || error == Error::Protected
            ? saysAnything
            : book.failure == WorkerFailure::None || book.wasRead;
    return PublicationPrivate::wrap(
            { inspection, book, options.largestCover, isValid, error, text });
}

Failure Reading::failureOf(const Inspection &inspection, const Internal::BookMetadata &book,
                           const WorkerOptions &options)
{
    using Problem = Inspection::Problem;
    switch (book.failure) {
    case WorkerFailure::None:
    case WorkerFailure::Cancelled:
        break;
    case WorkerFailure::NoWorker:
        return { Error::NoWorker,
                 tr("It could not be read, because the worker %1 is missing or did not start.")
                         .arg(options.program.isEmpty() ? QStringLiteral(WORKER_NAME)
                                                        : options.program) };
    case WorkerFailure::Crash:
        return { Error::Crash, book.note };
    case WorkerFailure::Time:
        return { Error::TimeLimit, book.note };
    case WorkerFailure::Memory:
        return { Error::MemoryLimit, book.note };
    }

    const MediaType type = inspection.mediaType();
    const Problem problem = inspection.problem();
    if (problem == Problem::Empty)
        return { Error::NotAPublication, inspection.problemText() };
    if (problem != Problem::None && problem != Problem::Wrapped)
        return { Error::Damaged, inspection.problemText() };
    const bool isLocked = inspection.protection() == Inspection::Protection::Password;
    // A PDF that has only an owner's password opens all the same.
    if (book.needsPassword || (isLocked && (type != MediaType::pdf() || book.pageCount == 0)))
        return { Error::Protected, tr("It does not open without a password.") };
    if (!book.wasRead && !type.isPublication()) {
        return { Error::NotAPublication,
                 type.isValid()
                         ? tr("It is no publication. Its format is %1.")
                                   .arg(type.name().isEmpty() ? type.toString() : type.name())
                         : tr("It is no publication. Its format is unknown.") };
    }
    if (const QString name = missingFeature(type, options); !name.isEmpty())
        return {
            Error::MissingFeature,
            tr("Not all of it was read, because the library was built without %1.").arg(name)
        };
    const bool lacksTitle = book.titleSource == Internal::TitleSource::FileName;
    const bool lacksCover = book.cover.isNull() && !options.largestCover.isEmpty();
    if (lacksCover && !isLocked && inspection.protection() != Inspection::Protection::None)
        return { Error::Protected, inspection.protectionText() };
    if (book.hasMetDamage && (lacksTitle || lacksCover))
        return { Error::Damaged,
                 lacksTitle ? tr("Its metadata or its cover is damaged.")
                            : tr("Its cover is damaged.") };
    return {};
}

QString Reading::missingFeature(const MediaType &type, const WorkerOptions &options)
{
    using Feature = PublicationReader::Feature;
    const PublicationReader::Features features = PublicationReader::features();
    if (type == MediaType::pdf() && !features.testFlag(Feature::QtPdf)
        && (!options.largestCover.isEmpty() || !features.testFlag(Feature::Qpdf)))
        return u"Qt PDF"_s;
    const bool hasTags = (type.isAudio() && type != MediaType::aa()) || type == MediaType::zab();
    return hasTags && !features.testFlag(Feature::TagLib) ? u"TagLib"_s : QString();
}

/// Returns the sentence for a failure, or nothing.
QString Reading::copy(QIODevice &device, const QString &path, const WorkerOptions &options)
{
    constexpr qint64 longestStream = qint64(2) << 30;
    constexpr int patience = 30'000;
    QFile file(path);
    const auto cannotCopy = [&file] {
        return tr("No temporary copy of it could be made: %1.").arg(file.errorString());
    };
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        return cannotCopy();
    QByteArray buffer(1 << 18, Qt::Uninitialized);
    while (!options.isCancelled || !options.isCancelled()) {
        const qint64 count = device.read(buffer.data(), buffer.size());
        // A sequential device says -1 at its end too.
        if (count < 0 && !device.isSequential())
            return tr("It could not be read: %1.").arg(device.errorString());
        if (count < 0
            || (count == 0 && !(device.isSequential() && device.waitForReadyRead(patience))))
            break;
        if (file.write(buffer.constData(), count) != count)
            return cannotCopy();
        if (device.isSequential() && file.pos() > longestStream)
            return tr("The stream is longer than 2 GiB. Save it, and read the file.");
    }
    return {};
}

Publication Reading::ofDevice(QIODevice *device, const QString &fileName,
                              const WorkerOptions &options)
{
    const auto unreadable = [](const QString &text) {
        return PublicationPrivate::wrap({ .error = Error::Unreadable, .errorString = text });
    };
    const bool opens = device && !device->isOpen() && !device->isSequential();
    if (opens && !device->open(QIODevice::ReadOnly))
        return unreadable(tr("It could not be read: %1.").arg(device->errorString()));
    if (!device || !device->isReadable())
        return unreadable(tr("The device is not open for reading."));

    const auto restore = qScopeGuard(
            [device, opens, position = device->pos(), isText = device->isTextModeEnabled()] {
                device->setTextModeEnabled(isText);
                if (opens)
                    device->close();
                else if (!device->isSequential())
                    device->seek(position);
            });
    device->setTextModeEnabled(false);
    if (!device->isSequential())
        device->seek(0);

    const QTemporaryDir folder;
    if (!folder.isValid())
        return unreadable(
                tr("No temporary copy of it could be made: %1.").arg(folder.errorString()));
    const QString path = folder.filePath(u"book"_s);
    if (const QString error = copy(*device, path, options); !error.isEmpty())
        return unreadable(error);
    // As a device, so that the verdict does not name the copy.
    QFile file(path);
    const Hints hints = { .fileExtensions = fileName.contains(u'.')
                                  ? QStringList(fileName.section(u'.', -1))
                                  : QStringList() };
    return ofFile(path, fileName, inspectDevice(&file, hints), options);
}

QString nameIn(const QString &path)
{
    return QDir::cleanPath(path).section(u'/', -1);
}

} // namespace

Publication readPublication(const QString &path, const WorkerOptions &options)
{
    // The worker has none of the app's resources.
    if (QFile resource(path.startsWith("qrc:/"_L1) ? path.sliced(3) : path);
        resource.fileName().startsWith(u':'))
        return Reading::ofDevice(&resource, nameIn(path), options);
    return Reading::ofFile(path, nameIn(path), inspectFile(path), options);
}

Publication readPublication(QIODevice *device, const QString &fileName,
                            const WorkerOptions &options)
{
    const auto *file = qobject_cast<QFileDevice *>(device);
    return Reading::ofDevice(
            device, nameIn(fileName.isEmpty() && file ? file->fileName() : fileName), options);
}

} // namespace ReadiumMime
