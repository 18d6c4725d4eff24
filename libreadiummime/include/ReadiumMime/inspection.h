#pragma once

#include <ReadiumMime/mediatype.h>
#include <ReadiumMime/progress.h>

#include <QtCore/QJsonObject>

namespace ReadiumMime {

struct InspectionPrivate;

/// What some content really is, why we say so, and whether it can be read.
///
/// The value is immutable, implicitly shared and thread-safe. Its sentences are translated when
/// they are asked for. They are plain text, and may quote names from the content.
class READIUMMIME_EXPORT Inspection
{
    Q_GADGET
    /// \cond
    Q_CLASSINFO("RegisterEnumClassesUnscoped", "false")
    Q_PROPERTY(bool valid READ isValid CONSTANT)
    Q_PROPERTY(QString path READ path CONSTANT)
    Q_PROPERTY(ReadiumMime::MediaType mediaType READ mediaType CONSTANT)
    Q_PROPERTY(ReadiumMime::MediaType claimedType READ claimedType CONSTANT)
    Q_PROPERTY(bool mismatch READ isMismatch CONSTANT)
    Q_PROPERTY(QString reason READ reason CONSTANT)
    Q_PROPERTY(DecidedBy decidedBy READ decidedBy CONSTANT)
    Q_PROPERTY(Protection protection READ protection CONSTANT)
    Q_PROPERTY(QString protectionText READ protectionText CONSTANT)
    Q_PROPERTY(Problem problem READ problem CONSTANT)
    Q_PROPERTY(QString problemText READ problemText CONSTANT)
    Q_PROPERTY(Role role READ role CONSTANT)
    Q_PROPERTY(QStringList warnings READ warnings CONSTANT)
    Q_PROPERTY(qint64 size READ size CONSTANT)
    Q_PROPERTY(qint64 bytesRead READ bytesRead CONSTANT)
    /// \endcond

public:
    /// Where the answer came from.
    enum class DecidedBy {
        None, ///< There is no answer.
        Content, ///< A sniffer recognised the bytes.
        Hints, ///< A name or a header.
        System, ///< QMimeDatabase.
    };
    Q_ENUM(DecidedBy)

    /// What locks the content.
    enum class Protection {
        None, ///< Nothing. Obfuscated fonts do not count.
        Lcp, ///< Readium LCP.
        Adept, ///< Adobe ADEPT.
        FairPlay, ///< Apple FairPlay.
        Kobo, ///< Kobo's DRM.
        Kindle, ///< Kindle or Mobipocket DRM.
        Password, ///< A password on a PDF or an archive.
        Unknown, ///< Encryption of another kind.
    };
    Q_ENUM(Protection)

    /// What keeps the content from being read.
    enum class Problem {
        None, ///< Nothing was found.
        Empty, ///< It has no bytes.
        Truncated, ///< Its end is missing.
        Corrupt, ///< Its structure is broken.
        Wrapped, ///< The package was zipped inside its folder.
        Unreadable, ///< The system or the server did not give the bytes.
        TooLarge, ///< A limit stopped the inspection.
        Split, ///< It is one volume of a split archive.
    };
    Q_ENUM(Problem)

    /// What the content is to its publication. Indirect DjVu and some KFX are several files.
    enum class Role {
        Whole, ///< All of it, as far as the content tells.
        Index, ///< The list of its pages, which are files beside this one.
        Page, ///< One page: a document by itself, unless an Index lies beside it.
        Component, ///< Of no use alone: shared resources, or a page that needs them.
    };
    Q_ENUM(Role)

    /// An invalid inspection: nothing was inspected.
    Inspection() = default;

    /// Whether something was inspected. Unknown content gives a valid inspection with no type.
    [[nodiscard]] bool isValid() const noexcept { return d != nullptr; }
    /// The path as given, or the URL without credentials; empty for bytes and devices.
    [[nodiscard]] QString path() const;
    /// The canonical type; invalid if the content is unknown, empty or unreadable.
    [[nodiscard]] MediaType mediaType() const;
    [[nodiscard]] DecidedBy decidedBy() const; ///< Where mediaType() came from.
    [[nodiscard]] QString reason() const; ///< One sentence of evidence, or the cause of an error.
    [[nodiscard]] MediaType claimedType() const; ///< What the name or the headers say.
    [[nodiscard]] bool isMismatch() const; ///< Whether the content contradicts claimedType().
    [[nodiscard]] Protection protection() const; ///< What locks the content.
    [[nodiscard]] QString protectionText() const; ///< A sentence on protection(), or nothing.
    [[nodiscard]] Problem problem() const; ///< What keeps the content from being read.
    [[nodiscard]] QString problemText() const; ///< A sentence on problem(), or nothing.
    [[nodiscard]] Role role() const; ///< Whether it is a whole publication or a part of one.
    [[nodiscard]] QStringList warnings() const; ///< A sentence for each quirk that was tolerated.
    [[nodiscard]] QStringList warningKeys() const; ///< The stable keys of warnings().
    [[nodiscard]] qint64 size() const; ///< The size of the content, or -1 if it is not known.
    [[nodiscard]] bool isFolder() const; ///< Whether the content is an unpacked folder.
    [[nodiscard]] qint64 bytesRead() const; ///< How many bytes were read or downloaded.
    [[nodiscard]] int httpStatus() const; ///< The status of a reply, or 0 if no server answered.
    [[nodiscard]] QJsonObject toJson() const; ///< The object that `readium-sniff --json` prints.

    /// Whether \a other has the same type, claim, mismatch, protection, problem, role and warnings,
    /// whatever its path, size and evidence.
    [[nodiscard]] bool hasSameVerdict(const Inspection &other) const;

    /// Swaps this with \a other.
    void swap(Inspection &other) noexcept { d.swap(other.d); }
    /// Whether the two are copies of one inspection. See also hasSameVerdict().
    [[nodiscard]] bool operator==(const Inspection &other) const noexcept { return d == other.d; }

private:
    friend struct InspectionPrivate;
    std::shared_ptr<const InspectionPrivate> d;
};

/// Writes \a inspection for debugging.
READIUMMIME_EXPORT QDebug operator<<(QDebug debug, const Inspection &inspection);

/// Inspects a file or an unpacked folder: content first, hints as a last resort. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT Inspection
inspectFile(const QString &path, const Hints &hints = {},
            const SnifferList &sniffers = MediaType::sniffers());
/// Inspects bytes in memory. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT Inspection
inspectBytes(const QByteArray &bytes, const Hints &hints = {},
             const SnifferList &sniffers = MediaType::sniffers());
/// Inspects a device, reading it as MediaType::ofDevice() does. Call it on the device's thread.
[[nodiscard]] READIUMMIME_EXPORT Inspection
inspectDevice(QIODevice *device, const Hints &hints = {},
              const SnifferList &sniffers = MediaType::sniffers());

/// Runs inspectFile() on \a pool, or on the global pool. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QFuture<Inspection>
inspectFileAsync(const QString &path, const Hints &hints = {},
                 const SnifferList &sniffers = MediaType::sniffers(), QThreadPool *pool = nullptr);
/// Runs inspectBytes() on \a pool, or on the global pool. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QFuture<Inspection>
inspectBytesAsync(const QByteArray &bytes, const Hints &hints = {},
                  const SnifferList &sniffers = MediaType::sniffers(), QThreadPool *pool = nullptr);
/// Runs inspectFile() on each path. Result \e i belongs to path \e i and is ready as soon as it is
/// known. The future reports progress and can be cancelled. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QFuture<Inspection>
inspectFilesAsync(const QStringList &paths, const Hints &hints = {},
                  const SnifferList &sniffers = MediaType::sniffers(), QThreadPool *pool = nullptr);
/// The same as inspectFilesAsync().
[[nodiscard]] READIUMMIME_EXPORT QFuture<Inspection>
inspectFiles(const QStringList &paths, const Hints &hints = {},
             const SnifferList &sniffers = MediaType::sniffers(), QThreadPool *pool = nullptr);

/// Inspects a file, and then reads all of it, as a stream, to tell whether it is whole. If it is
/// not, reason() and problemText() name the entry or the offset. What cannot be checked, or is odd
/// but lacks nothing, gives a warning. A folder is only inspected. The result is invalid if
/// \a progress cancels. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT Inspection
verifyFile(const QString &path, const Hints &hints = {},
           const SnifferList &sniffers = MediaType::sniffers(), const Progress &progress = {});
/// The same for a device, which is left as it was found. Of a sequential device, only the first
/// 32 MiB that have arrived are seen. Call it on the device's thread.
[[nodiscard]] READIUMMIME_EXPORT Inspection
verifyDevice(QIODevice *device, const Hints &hints = {},
             const SnifferList &sniffers = MediaType::sniffers(), const Progress &progress = {});
/// Runs verifyFile() on \a pool, or on the global pool. The future reports progress from 0 to
/// 1000. It can be cancelled, and then has no result. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT QFuture<Inspection>
verifyFileAsync(const QString &path, const Hints &hints = {},
                const SnifferList &sniffers = MediaType::sniffers(), QThreadPool *pool = nullptr);

/// What MediaType::of() answers, with its evidence. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT Inspection
explainHints(const Hints &hints, const SnifferList &sniffers = MediaType::sniffers());
/// What MediaType::ofFile() answers, with its evidence. It looks for no damage, protection or
/// mismatch, but reports content that it could not read. Thread-safe.
[[nodiscard]] READIUMMIME_EXPORT Inspection
explainFile(const QString &path, const Hints &hints = {},
            const SnifferList &sniffers = MediaType::sniffers());
/// What MediaType::ofDevice() answers, with its evidence. Call it on the device's thread.
[[nodiscard]] READIUMMIME_EXPORT Inspection
explainDevice(QIODevice *device, const Hints &hints = {},
              const SnifferList &sniffers = MediaType::sniffers());

} // namespace ReadiumMime
