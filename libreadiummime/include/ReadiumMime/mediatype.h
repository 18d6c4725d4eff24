#pragma once

#include <ReadiumMime/export.h>
#include <ReadiumMime/hints.h>

#include <QtCore/QAnyStringView>
#include <QtCore/QFuture>
#include <QtCore/QMap>
#include <QtCore/QMimeType>
#include <QtCore/QObject>
#include <QtCore/QStringConverter>
#include <QtCore/QVariant>

#include <concepts>
#include <memory>
#include <optional>

QT_FORWARD_DECLARE_CLASS(QDataStream)
QT_FORWARD_DECLARE_CLASS(QIODevice)
QT_FORWARD_DECLARE_CLASS(QThreadPool)

namespace ReadiumMime {

struct MediaTypePrivate;

/// A format, identified by an RFC 6838 media type, as Readium's specification defines it.
///
/// The value is immutable and implicitly shared. Every function is thread-safe, but ofDevice(),
/// which belongs on the device's thread. The functions that read content log a warning on the GUI
/// thread of a GUI application.
///
/// In a QVariant it converts to and from QString, and streams, so SQL, QSettings and QML keep it.
class READIUMMIME_EXPORT MediaType
{
    Q_GADGET
    /// \cond
    Q_PROPERTY(bool valid READ isValid CONSTANT)
    Q_PROPERTY(QString string READ toString CONSTANT)
    Q_PROPERTY(QString name READ name CONSTANT)
    Q_PROPERTY(QString fileExtension READ fileExtension CONSTANT)
    Q_PROPERTY(QStringList fileExtensions READ fileExtensions CONSTANT)
    Q_PROPERTY(QString type READ type CONSTANT)
    Q_PROPERTY(QString subtype READ subtype CONSTANT)
    Q_PROPERTY(QString structuredSyntaxSuffix READ structuredSyntaxSuffix CONSTANT)
    Q_PROPERTY(QString charset READ charset CONSTANT)
    Q_PROPERTY(bool isZip READ isZip CONSTANT)
    Q_PROPERTY(bool isJson READ isJson CONSTANT)
    Q_PROPERTY(bool isOpds READ isOpds CONSTANT)
    Q_PROPERTY(bool isHtml READ isHtml CONSTANT)
    Q_PROPERTY(bool isBitmap READ isBitmap CONSTANT)
    Q_PROPERTY(bool isAudio READ isAudio CONSTANT)
    Q_PROPERTY(bool isPublication READ isPublication CONSTANT)
    Q_PROPERTY(bool isManifest READ isManifest CONSTANT)
    /// \endcond

public:
    /// An invalid media type.
    MediaType() = default;
    /// Parses \a string as the WHATWG MIME Sniffing standard says; invalid if it does not parse.
    explicit MediaType(QAnyStringView string, const QString &name = {},
                       const QString &fileExtension = {});

    /// Whether this is a media type at all.
    [[nodiscard]] bool isValid() const noexcept { return d != nullptr; }
    /// The normalised form: names in lower case, parameters sorted, `charset` in upper case.
    [[nodiscard]] Q_INVOKABLE QString toString() const;
    /// A name for people, translated. A parsed string has none until it is canonicalized().
    [[nodiscard]] QString name() const;
    /// The default extension, without a dot. A parsed string has none until it is canonicalized().
    [[nodiscard]] QString fileExtension() const;
    /// Every extension that is right for this format, the default one first.
    [[nodiscard]] QStringList fileExtensions() const;
    /// The extension under which to keep a file of this format that was called \a fileName. Readers
    /// go by `kepub.epub` or `m4b`, so it is the file's own, in lower case, if that is among
    /// fileExtensions(); else fileExtension().
    [[nodiscard]] Q_INVOKABLE QString fileExtensionFor(const QString &fileName) const;
    /// `application` in `application/epub+zip`.
    [[nodiscard]] QString type() const;
    /// `epub+zip` in `application/epub+zip`.
    [[nodiscard]] QString subtype() const;
    /// The parameters, by their lower-case names.
    [[nodiscard]] QMap<QString, QString> parameters() const;
    /// `+zip` in `application/epub+zip`; empty if there is none.
    [[nodiscard]] QString structuredSyntaxSuffix() const;
    /// The `charset` parameter, in upper case; empty if there is none.
    [[nodiscard]] QString charset() const;
    /// The charset(), if it is one that Qt enumerates. decodeText() takes the others by name.
    [[nodiscard]] std::optional<QStringConverter::Encoding> encoding() const;
    /// What of() answers for this type: an alias resolved, with name and extension; else a copy.
    [[nodiscard]] Q_INVOKABLE ReadiumMime::MediaType canonicalized() const;

    /// The QMimeType of this name or of an alias; else that of its container, such as ZIP, of plain
    /// text, or of binary data. It is invalid for an invalid type.
    [[nodiscard]] QMimeType toMimeType() const;

    /// Whether \a other has this type and all its parameters. `*` stands for any type or subtype.
    [[nodiscard]] bool contains(const MediaType &other) const;
    /// \overload
    [[nodiscard]] bool contains(QAnyStringView other) const;
    /// Whether the two are the same, leaving aside the parameters that only one of them has.
    [[nodiscard]] bool matches(const MediaType &other) const;
    /// \overload
    [[nodiscard]] bool matches(QAnyStringView other) const;

    /// \cond
    // QML passes a value of any type, and reads it as the parameter's unless that is a QVariant.
    // As templates, these are never chosen for a string literal.
    template<std::same_as<QVariant> Variant>
    [[nodiscard]] bool contains(const Variant &other) const
    {
        return contains(qvariant_cast<MediaType>(other));
    }
    template<std::same_as<QVariant> Variant>
    [[nodiscard]] bool matches(const Variant &other) const
    {
        return matches(qvariant_cast<MediaType>(other));
    }
#ifdef Q_MOC_RUN
    Q_INVOKABLE bool contains(const QVariant &other) const;
    Q_INVOKABLE bool matches(const QVariant &other) const;
#endif
    /// \endcond

    [[nodiscard]] bool isZip() const; ///< Whether it is structured as a ZIP archive.
    [[nodiscard]] bool isJson() const; ///< Whether it is structured as JSON.
    [[nodiscard]] bool isOpds() const; ///< Whether it is an OPDS feed, entry or authentication.
    [[nodiscard]] bool isHtml() const; ///< Whether it is HTML or XHTML.
    [[nodiscard]] bool isBitmap() const; ///< Whether it is one of the bitmap constants.
    [[nodiscard]] bool isAudio() const; ///< Whether it is an audio clip.
    [[nodiscard]] bool isPublication() const; ///< Whether it is a book, comic or audiobook.
    [[nodiscard]] bool isManifest() const; ///< Whether it describes a remote publication.

    /// Resolves \a hints alone.
    [[nodiscard]] static MediaType of(const Hints &hints,
                                      const SnifferList &sniffers = MediaType::sniffers());
    /// Resolves a file or an unpacked folder. Its extension is the first extension hint, and it is
    /// opened only if no hint decides.
    [[nodiscard]] static MediaType ofFile(const QString &path, const Hints &hints = {},
                                          const SnifferList &sniffers = MediaType::sniffers());
    /// Resolves bytes. \a bytes is called at most once, and never if a hint decides.
    [[nodiscard]] static MediaType ofBytes(const std::function<QByteArray()> &bytes,
                                           const Hints &hints = {},
                                           const SnifferList &sniffers = MediaType::sniffers());
    /// \overload
    [[nodiscard]] static MediaType ofBytes(const QByteArray &bytes, const Hints &hints = {},
                                           const SnifferList &sniffers = MediaType::sniffers());
    /// Resolves a device and leaves it as it was. A random-access device is read from its start.
    /// A sequential one is peeked at, for what it can give without waiting.
    [[nodiscard]] static MediaType ofDevice(QIODevice *device, const Hints &hints = {},
                                            const SnifferList &sniffers = MediaType::sniffers());

    /// Runs ofFile() on \a pool, or on the global pool.
    [[nodiscard]] static QFuture<MediaType>
    ofFileAsync(const QString &path, const Hints &hints = {},
                const SnifferList &sniffers = MediaType::sniffers(), QThreadPool *pool = nullptr);
    /// Runs ofBytes() on \a pool, or on the global pool.
    [[nodiscard]] static QFuture<MediaType>
    ofBytesAsync(const QByteArray &bytes, const Hints &hints = {},
                 const SnifferList &sniffers = MediaType::sniffers(), QThreadPool *pool = nullptr);
    /// Runs ofFile() on each path. Result \e i belongs to path \e i and is ready as soon as it is
    /// known. The future reports progress and can be cancelled.
    [[nodiscard]] static QFuture<MediaType>
    ofFilesAsync(const QStringList &paths, const Hints &hints = {},
                 const SnifferList &sniffers = MediaType::sniffers(), QThreadPool *pool = nullptr);

    /// The global sniffers: Sniffers::defaults(), unless the application has changed them.
    [[nodiscard]] static SnifferList sniffers();
    /// Appends to the global sniffers. Calls under way keep the list that they started with.
    static void addSniffer(Sniffer sniffer);
    /// Replaces the global sniffers.
    static void setSniffers(SnifferList sniffers);

    /// Every type in the library's table, the constants below among them, and those of
    /// declareType().
    [[nodiscard]] static QList<MediaType> knownTypes();
    /// Translated filters for a file dialog: one for all publications, and then one for each
    /// format. Manifests are left out, since not every `*.json` is a book.
    [[nodiscard]] static QStringList nameFilters();
    /// The same for \a types. Those without an extension are left out.
    [[nodiscard]] static QStringList nameFilters(const QList<MediaType> &types);

    static MediaType aa(); ///< `audio/x-pn-audibleaudio`
    static MediaType aac(); ///< `audio/aac`
    static MediaType aax(); ///< `audio/vnd.audible.aax`
    static MediaType acsm(); ///< `application/vnd.adobe.adept+xml`
    static MediaType aiff(); ///< `audio/aiff`
    static MediaType atom(); ///< `application/atom+xml`
    static MediaType avi(); ///< `video/x-msvideo`
    static MediaType avif(); ///< `image/avif`
    static MediaType binary(); ///< `application/octet-stream`
    static MediaType bmp(); ///< `image/bmp`
    static MediaType cb7(); ///< `application/x-cb7`
    static MediaType cbr(); ///< `application/vnd.comicbook-rar`
    static MediaType cbt(); ///< `application/x-cbt`
    static MediaType cbz(); ///< `application/vnd.comicbook+zip`
    static MediaType chm(); ///< `application/vnd.ms-htmlhelp`
    static MediaType css(); ///< `text/css`
    static MediaType daisy(); ///< `application/daisy+zip`
    static MediaType divina(); ///< `application/divina+zip`
    static MediaType divinaManifest(); ///< `application/divina+json`
    static MediaType djvu(); ///< `image/vnd.djvu`
    static MediaType epub(); ///< `application/epub+zip`
    static MediaType eReader(); ///< `application/ereader`
    static MediaType fb2(); ///< `application/x-fictionbook+xml`
    static MediaType fb2Zip(); ///< `application/x-zip-compressed-fb2`
    static MediaType flac(); ///< `audio/flac`
    static MediaType gif(); ///< `image/gif`
    static MediaType gz(); ///< `application/gzip`
    static MediaType html(); ///< `text/html`
    static MediaType htmlz(); ///< `application/x-htmlz`
    static MediaType ibooks(); ///< `application/x-ibooks+zip`
    static MediaType javaScript(); ///< `text/javascript`
    static MediaType jpeg(); ///< `image/jpeg`
    static MediaType json(); ///< `application/json`
    static MediaType jxl(); ///< `image/jxl`
    static MediaType kf8(); ///< `application/vnd.amazon.mobi8-ebook`
    static MediaType kfx(); ///< `application/x-kfx-ebook`
    static MediaType lcpLicenseDocument(); ///< `application/vnd.readium.lcp.license.v1.0+json`
    static MediaType lcpProtectedAudiobook(); ///< `application/audiobook+lcp`
    static MediaType lcpProtectedPdf(); ///< `application/pdf+lcp`
    static MediaType lcpStatusDocument(); ///< `application/vnd.readium.license.status.v1.0+json`
    static MediaType lit(); ///< `application/x-ms-reader`
    static MediaType lpf(); ///< `application/lpf+zip`
    static MediaType lrf(); ///< `application/x-sony-bbeb`
    static MediaType mobi(); ///< `application/x-mobipocket-ebook`
    static MediaType mp3(); ///< `audio/mpeg`
    static MediaType mp4Audio(); ///< `audio/mp4`
    static MediaType mpeg(); ///< `video/mpeg`
    static MediaType ncx(); ///< `application/x-dtbncx+xml`
    static MediaType ogg(); ///< `audio/ogg`
    static MediaType ogv(); ///< `video/ogg`
    static MediaType opds1(); ///< `application/atom+xml;profile=opds-catalog`
    static MediaType opds1Entry(); ///< `application/atom+xml;profile=opds-catalog;type=entry`
    static MediaType opds2(); ///< `application/opds+json`
    static MediaType opds2Publication(); ///< `application/opds-publication+json`
    static MediaType opdsAuthentication(); ///< `application/opds-authentication+json`
    static MediaType opus(); ///< `audio/opus`
    static MediaType otf(); ///< `font/otf`
    static MediaType palmDoc(); ///< `application/x-aportisdoc`
    static MediaType pdf(); ///< `application/pdf`
    static MediaType pmlz(); ///< `application/x-pmlz`
    static MediaType png(); ///< `image/png`
    static MediaType printReplica(); ///< `application/x-mobipocket-ebook-mop`
    static MediaType rar(); ///< `application/vnd.rar`
    static MediaType readiumAudiobook(); ///< `application/audiobook+zip`
    static MediaType readiumAudiobookManifest(); ///< `application/audiobook+json`
    static MediaType readiumWebPub(); ///< `application/webpub+zip`
    static MediaType readiumWebPubManifest(); ///< `application/webpub+json`
    static MediaType sevenZip(); ///< `application/x-7z-compressed`
    static MediaType smil(); ///< `application/smil+xml`
    static MediaType svg(); ///< `image/svg+xml`
    static MediaType tar(); ///< `application/x-tar`
    static MediaType text(); ///< `text/plain`
    static MediaType tiff(); ///< `image/tiff`
    static MediaType topaz(); ///< `application/x-topaz-ebook`
    static MediaType ttf(); ///< `font/ttf`
    static MediaType txtz(); ///< `application/x-txtz`
    static MediaType w3cWpubManifest(); ///< `application/x.readium.w3c.wpub+json`
    static MediaType wav(); ///< `audio/wav`
    static MediaType webmAudio(); ///< `audio/webm`
    static MediaType webmVideo(); ///< `video/webm`
    static MediaType webp(); ///< `image/webp`
    static MediaType wma(); ///< `audio/x-ms-wma`
    static MediaType woff(); ///< `font/woff`
    static MediaType woff2(); ///< `font/woff2`
    static MediaType xhtml(); ///< `application/xhtml+xml`
    static MediaType xml(); ///< `application/xml`
    static MediaType zab(); ///< `application/x.readium.zab+zip`
    static MediaType zip(); ///< `application/zip`

    /// Swaps this with \a other.
    void swap(MediaType &other) noexcept
    {
        d.swap(other.d);
    }
    /// Whether type, subtype and parameters are the same. Name and extension do not count.
    [[nodiscard]] bool operator==(const MediaType &other) const noexcept;

private:
    friend struct MediaTypePrivate;
    std::shared_ptr<const MediaTypePrivate> d;
};

/// Hashes what MediaType::operator==() compares.
READIUMMIME_EXPORT size_t qHash(const MediaType &type, size_t seed = 0);
/// Writes \a type for debugging.
READIUMMIME_EXPORT QDebug operator<<(QDebug debug, const MediaType &type);
/// Writes \a type, with its name and extension.
READIUMMIME_EXPORT QDataStream &operator<<(QDataStream &stream, const MediaType &type);
/// Reads \a type. A known type gets its name in today's language.
READIUMMIME_EXPORT QDataStream &operator>>(QDataStream &stream, MediaType &type);

} // namespace ReadiumMime
