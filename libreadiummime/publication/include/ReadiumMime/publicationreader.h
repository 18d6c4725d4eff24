#pragma once

#include <ReadiumMime/publication.h>

#include <QtCore/QFuture>

namespace ReadiumMime {

struct PublicationReaderPrivate;

/// Reads the title, authors, cover and other metadata of books.
///
/// Books are read in worker processes, which all readers share, so that none can crash or hang the
/// app. A reader is only its settings: it is cheap to copy, and need not outlive its futures. Its
/// const functions are thread-safe. They need a QCoreApplication, but no event loop.
class READIUMMIME_PUBLICATION_EXPORT PublicationReader
{
    Q_GADGET

public:
    /// What the library may be built with.
    enum class Feature {
        QtPdf = 0x1, ///< A PDF's cover, and its title and author if there is no Qpdf.
        Qpdf = 0x2, ///< All of a PDF's metadata.
        TagLib = 0x4, ///< The tags of audio.
        Uchardet = 0x8, ///< More of the code pages that a book does not declare.
    };
    /// A set of Feature values.
    using Features = QFlags<Feature>;
    Q_FLAG(Features)

    /// A reader that finds its worker, and fits covers into 320 by 480 pixels.
#ifdef READIUMMIME_WORKER_FOLDER
    PublicationReader() : PublicationReader(QString::fromUtf8(READIUMMIME_WORKER_FOLDER)) { }
#else
    PublicationReader() : PublicationReader(QString()) { }
#endif

    /// What this build has.
    [[nodiscard]] static Features features();

    /// The size that covers are fitted into. A smaller picture is not enlarged.
    [[nodiscard]] QSize coverSize() const;
    /// Sets coverSize(), to at most 4096 pixels a side. With an empty \a size, no cover is read.
    void setCoverSize(QSize size);
    /// The program that reads the books; empty if none was named and none is found.
    [[nodiscard]] QString workerPath() const;
    /// Names the worker, for an app that ships it elsewhere. An empty \a path has it looked for.
    void setWorkerPath(const QString &path);

    /// Reads a file, an unpacked folder or a Qt resource, and blocks until that is done.
    [[nodiscard]] Publication read(const QString &path) const;
    /// Reads \a device, through a temporary copy. \a fileName is a hint, and the title's last
    /// resort. A random-access device is read from its start and left as it was found; a sequential
    /// one is read to its end. Call it on the device's thread.
    [[nodiscard]] Publication read(QIODevice *device, const QString &fileName = {}) const;

    /// Runs read() in the background. The future can be cancelled, and then has no result.
    [[nodiscard]] QFuture<Publication> readAsync(const QString &path) const;
    /// Runs read() on each path. Result \e i belongs to path \e i and is ready as soon as it is
    /// known. The future reports progress and can be cancelled.
    [[nodiscard]] QFuture<Publication> readAsync(const QStringList &paths) const;

private:
    /// Where a static library cannot tell its own place, the build tells the worker's.
    explicit PublicationReader(const QString &workerFolder);

    std::shared_ptr<const PublicationReaderPrivate> d;
};

/// \cond
Q_DECLARE_OPERATORS_FOR_FLAGS(PublicationReader::Features)
/// \endcond

} // namespace ReadiumMime
