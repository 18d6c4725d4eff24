#pragma once

#include <ReadiumMime/archive.h>
#include <ReadiumMime/manifest.h>
#include <ReadiumMime/mediatype.h>

#include <QtCore/QIODevice>
#include <QtCore/QJsonDocument>
#include <QtXml/QDomDocument>

namespace ReadiumMime {

class SnifferContextPrivate;

/// The hints and the content that a Sniffer looks at.
///
/// Each view of the content is made on first use and shared by all sniffers. It is null or
/// invalid when the content is not of that kind, is over the size limit, or in the round of hints.
/// Reentrant: use one context on one thread at a time.
class READIUMMIME_EXPORT SnifferContext
{
public:
    /// A context with hints and no content.
    explicit SnifferContext(const Hints &hints = {});
    /// A context on a file or folder, with its extension as a further hint.
    [[nodiscard]] static SnifferContext fromFile(const QString &path, const Hints &hints = {});
    /// A context on bytes in memory.
    [[nodiscard]] static SnifferContext fromBytes(const QByteArray &bytes, const Hints &hints = {});

    ~SnifferContext();
    /// Takes over \a other, which may then only be destroyed or assigned to.
    SnifferContext(SnifferContext &&other) noexcept;
    /// Takes over \a other, which may then only be destroyed or assigned to.
    SnifferContext &operator=(SnifferContext &&other) noexcept;

    /// The media type hints that parse. An inspection shows no hint while it shows the content.
    [[nodiscard]] QList<MediaType> mediaTypes() const;
    /// The extension hints, in lower case and without a dot.
    [[nodiscard]] QStringList fileExtensions() const;
    /// Whether \a type contains one of the hints.
    [[nodiscard]] bool hasMediaType(const MediaType &type) const;
    /// \overload
    [[nodiscard]] bool hasMediaType(QAnyStringView type) const;
    /// Whether any of \a types contains one of the hints.
    [[nodiscard]] bool hasMediaType(std::initializer_list<QAnyStringView> types) const;
    /// Whether \a extension is one of the hints, in any case.
    [[nodiscard]] bool hasFileExtension(QAnyStringView extension) const;
    /// Whether any of \a extensions is one of the hints, in any case.
    [[nodiscard]] bool hasFileExtension(std::initializer_list<QAnyStringView> extensions) const;
    /// The first `charset` among the media type hints.
    [[nodiscard]] QString charset() const;
    /// The charset(), if it is one that Qt enumerates.
    [[nodiscard]] std::optional<QStringConverter::Encoding> encoding() const;

    /// Whether this is the round in which content may be read.
    [[nodiscard]] bool hasContent() const;
    /// The content as text, decoded by decodeText() with charset().
    [[nodiscard]] QString contentAsString();
    /// The content as a namespace-aware DOM, without its DTD. xmlRootName() is far cheaper.
    [[nodiscard]] QDomDocument contentAsXml();
    /// The local name of the root element, read from the start of the content alone.
    [[nodiscard]] QString xmlRootName();
    /// The namespace of the root element, read from the start of the content alone.
    [[nodiscard]] QString xmlRootNamespace();
    /// The content as JSON, in any encoding, with trailing commas and trailing junk forgiven.
    [[nodiscard]] QJsonDocument contentAsJson();
    /// The content as an archive or an unpacked folder.
    [[nodiscard]] Archive contentAsArchive();
    /// The content as a Readium Web Publication Manifest.
    [[nodiscard]] Manifest contentAsManifest();

    /// A new, open, random-access device on the content; null if there is none. It must not
    /// outlive the call of the sniffer.
    [[nodiscard]] std::unique_ptr<QIODevice> stream();
    /// Up to \a length bytes from \a offset. A negative length reads to the end.
    [[nodiscard]] QByteArray read(qint64 offset = 0, qint64 length = -1);
    /// The first \a length bytes, as text.
    [[nodiscard]] QString
    readFileSignature(qint64 length, QStringConverter::Encoding encoding = QStringConverter::Utf8);
    /// Closes the file, if the context opened one. A later read opens it again.
    void close();

private:
    Q_DISABLE_COPY(SnifferContext)
    friend class SnifferContextPrivate;
    std::unique_ptr<SnifferContextPrivate> d;
};

} // namespace ReadiumMime
