// The default sniffers, and the global list.

#include "content/bytes_p.h"
#include "mediatype/knowntypes_p.h"

#include <ReadiumMime/sniffers.h>
#include <ReadiumMime/typedeclaration.h>

#include <QtCore/QMutex>

#include <list>

namespace ReadiumMime {
namespace {

/// A row, and the text that it points to.
struct DeclaredRow
{
    explicit DeclaredRow(const TypeDeclaration &declaration)
        : type(MediaType(declaration.mediaType).toString().toLatin1()),
          name((declaration.name.isEmpty() ? declaration.mediaType : declaration.name).toUtf8()),
          extensions(SnifferContext({ .fileExtensions = declaration.fileExtensions })
                             .fileExtensions()
                             .join(u' ')
                             .toUtf8()),
          container(declaration.container.toString().toLatin1()),
          row{
              view(type), name.constData(), Trait::Declared, view(extensions), {}, view(container)
          }
    {
        row.traits |= (declaration.isPublication ? Trait::Publication : Trait::None)
                | (declaration.contentRule ? Trait::Sniffed : Trait::None)
                | (declaration.container.isZip() ? Trait::Zip : Trait::None);
    }

    QByteArray type;
    QByteArray name;
    QByteArray extensions;
    QByteArray container;
    TypeRow row;
};

Sniffer snifferFor(const MediaType &type, const std::function<bool(SnifferContext &)> &contentRule)
{
    return [type, contentRule](SnifferContext &context) {
        const bool isHinted = context.hasMediaType(type)
                || std::ranges::count(context.fileExtensions(), type, knownTypeForExtension) > 0;
        return isHinted || (contentRule && context.hasContent() && contentRule(context))
                ? type
                : MediaType();
    };
}

struct Registry
{
    QMutex mutex;
    SnifferList sniffers = Sniffers::defaults();
    std::list<DeclaredRow> declared;
};

Registry &registry()
{
    // Never destroyed: pool threads may still sniff while the program exits.
    static auto *const instance = new Registry;
    return *instance;
}

} // namespace

SnifferList Sniffers::defaults()
{
    return { html,       opds1,       opds2, lcpLicense,   bitmap,   webPub,      w3cWebPub, epub,
             lpf,        freeFormZip, pdf,   comicArchive, kindle,   fictionBook, djvu,      daisy,
             zippedText, magic,       acsm,  audioVideo,   document, container };
}

SnifferList Sniffers::without(SnifferList sniffers, MediaType (*unwanted)(SnifferContext &))
{
    sniffers.removeIf([unwanted](const Sniffer &sniffer) {
        const auto *function = sniffer.target<MediaType (*)(SnifferContext &)>();
        return function && *function == unwanted;
    });
    return sniffers;
}

SnifferList MediaType::sniffers()
{
    const QMutexLocker lock(&registry().mutex);
    return registry().sniffers;
}

void MediaType::addSniffer(Sniffer sniffer)
{
    const QMutexLocker lock(&registry().mutex);
    registry().sniffers.append(std::move(sniffer));
}

MediaType declareType(const TypeDeclaration &declaration)
{
    const QMutexLocker lock(&registry().mutex);
    MediaType type = addKnownType(registry().declared.emplace_back(declaration).row);
    if (type.isValid())
        registry().sniffers.prepend(snifferFor(type, declaration.contentRule));
    else
        registry().declared.pop_back();
    return type;
}

void MediaType::setSniffers(SnifferList sniffers)
{
    const QMutexLocker lock(&registry().mutex);
    registry().sniffers.swap(sniffers);
}

} // namespace ReadiumMime
