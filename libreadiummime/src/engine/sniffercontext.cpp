#include "engine/sniffercontext_p.h"

#include <ReadiumMime/text.h>

#include <QtCore/QStringDecoder>

namespace ReadiumMime {
namespace {

/// All of the content, if there is some and it is within the limit.
std::optional<QByteArray> wholeDocument(SnifferContextPrivate &context)
{
    if (context.content()->size() > Limits::Document)
        return std::nullopt;
    return context.content()->read(0, Limits::Document);
}

QDomDocument parseWithNamespaces(const QString &text)
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    constexpr auto withNamespaces = QDomDocument::ParseOption::UseNamespaceProcessing;
#else
    constexpr bool withNamespaces = true;
#endif
    QDomDocument document;
    return document.setContent(text, withNamespaces) ? document : QDomDocument();
}

} // namespace

SnifferContext::SnifferContext(const Hints &hints)
    : d(std::make_unique<SnifferContextPrivate>(hints))
{
}
SnifferContext::~SnifferContext() = default;
SnifferContext::SnifferContext(SnifferContext &&other) noexcept = default;
SnifferContext &SnifferContext::operator=(SnifferContext &&other) noexcept = default;

SnifferContext SnifferContext::fromFile(const QString &path, const Hints &hints)
{
    return SnifferContextPrivate::create(fileContent(path), hints, path);
}

SnifferContext SnifferContext::fromBytes(const QByteArray &bytes, const Hints &hints)
{
    return SnifferContextPrivate::create(bytesContent([bytes] { return bytes; }), hints);
}

QList<MediaType> SnifferContext::mediaTypes() const
{
    return d->showsHints() ? d->mediaTypes() : QList<MediaType>();
}

QStringList SnifferContext::fileExtensions() const
{
    return d->showsHints() ? d->extensions() : QStringList();
}

bool SnifferContext::hasMediaType(const MediaType &type) const
{
    return std::ranges::any_of(mediaTypes(),
                               [&](const MediaType &hint) { return type.contains(hint); });
}

bool SnifferContext::hasMediaType(QAnyStringView type) const
{
    return !mediaTypes().isEmpty() && hasMediaType(MediaType(type));
}

bool SnifferContext::hasMediaType(std::initializer_list<QAnyStringView> types) const
{
    return std::ranges::any_of(types, [this](QAnyStringView type) { return hasMediaType(type); });
}

bool SnifferContext::hasFileExtension(QAnyStringView extension) const
{
    return fileExtensions().contains(extension.toString(), Qt::CaseInsensitive);
}

bool SnifferContext::hasFileExtension(std::initializer_list<QAnyStringView> extensions) const
{
    return std::ranges::any_of(extensions,
                               [this](QAnyStringView one) { return hasFileExtension(one); });
}

QString SnifferContext::charset() const
{
    for (const MediaType &hint : d->mediaTypes()) {
        if (!hint.charset().isEmpty())
            return hint.charset();
    }
    return {};
}

std::optional<QStringConverter::Encoding> SnifferContext::encoding() const
{
    const QByteArray name = charset().toLatin1();
    return name.isEmpty() ? std::nullopt : QStringConverter::encodingForName(name.constData());
}

bool SnifferContext::hasContent() const
{
    return d->showsContent();
}

QString SnifferContext::contentAsString()
{
    if (!hasContent())
        return {};
    auto &string = d->publicViews().string;
    if (!string) {
        const auto bytes = wholeDocument(*d);
        string = bytes ? decodeText(*bytes, charset()) : QString();
    }
    return *string;
}

QDomDocument SnifferContext::contentAsXml()
{
    if (xmlRootName().isEmpty())
        return {};
    auto &xml = d->publicViews().xml;
    if (!xml) {
        const auto bytes = wholeDocument(*d);
        xml = bytes ? parseWithNamespaces(decodeXml(*bytes, charset())) : QDomDocument();
    }
    return *xml;
}

QString SnifferContext::xmlRootName()
{
    return hasContent() ? QString::fromUtf8(qtView(d->markup().name)) : QString();
}

QString SnifferContext::xmlRootNamespace()
{
    return hasContent() ? QString::fromUtf8(qtView(d->markup().namespaceUri)) : QString();
}

QJsonDocument SnifferContext::contentAsJson()
{
    if (!hasContent() || !d->json())
        return {};
    auto &json = d->publicViews().json;
    if (!json)
        json = d->json()->toDocument(charset());
    return *json;
}

Archive SnifferContext::contentAsArchive()
{
    if (!hasContent())
        return {};
    auto &archive = d->publicViews().archive;
    if (!archive)
        archive = ArchivePrivate::wrap(d->archive());
    return *archive;
}

Manifest SnifferContext::contentAsManifest()
{
    return Manifest::fromJson(contentAsJson().object());
}

std::unique_ptr<QIODevice> SnifferContext::stream()
{
    if (!hasContent())
        return nullptr;
    const qint64 size = d->content()->size();
    if (!d->content()->error().isEmpty() || !d->content()->folderPath().isEmpty())
        return nullptr;
    return openDevice(d->content(), 0, size);
}

QByteArray SnifferContext::read(qint64 offset, qint64 length)
{
    if (!hasContent())
        return {};
    return d->content()->read(offset, length < 0 ? d->content()->size() : length);
}

QString SnifferContext::readFileSignature(qint64 length, QStringConverter::Encoding encoding)
{
    return QStringDecoder(encoding)(read(0, std::max<qint64>(length, 0)));
}

void SnifferContext::close()
{
    if (d->wasRead())
        d->content()->close();
}

} // namespace ReadiumMime
