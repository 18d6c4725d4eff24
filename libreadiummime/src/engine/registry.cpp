// The default sniffers, and the global list.

#include <ReadiumMime/sniffers.h>

#include <QtCore/QMutex>

namespace ReadiumMime {
namespace {

struct Registry
{
    QMutex mutex;
    SnifferList sniffers = Sniffers::defaults();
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

void MediaType::setSniffers(SnifferList sniffers)
{
    const QMutexLocker lock(&registry().mutex);
    registry().sniffers.swap(sniffers);
}

} // namespace ReadiumMime
