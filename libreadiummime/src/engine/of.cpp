// The entry points that answer as the specification does.

#include "engine/rounds_p.h"

namespace ReadiumMime {
namespace {

MediaType typeOf(SnifferContext context, const SnifferList &sniffers)
{
    return resolve(context, sniffers).type;
}

} // namespace

MediaType MediaType::of(const Hints &hints, const SnifferList &sniffers)
{
    return typeOf(SnifferContext(hints), sniffers);
}

MediaType MediaType::ofFile(const QString &path, const Hints &hints, const SnifferList &sniffers)
{
    return typeOf(SnifferContext::fromFile(path, hints), sniffers);
}

MediaType MediaType::ofBytes(const std::function<QByteArray()> &bytes, const Hints &hints,
                             const SnifferList &sniffers)
{
    return typeOf(SnifferContextPrivate::create(bytesContent(bytes), hints), sniffers);
}

MediaType MediaType::ofBytes(const QByteArray &bytes, const Hints &hints,
                             const SnifferList &sniffers)
{
    return typeOf(SnifferContext::fromBytes(bytes, hints), sniffers);
}

MediaType MediaType::ofDevice(QIODevice *device, const Hints &hints, const SnifferList &sniffers)
{
    return typeOf(SnifferContextPrivate::create(deviceContent(device), hints), sniffers);
}

MediaType MediaType::canonicalized() const
{
    const MediaType canonical = of({ .mediaTypes = { toString() } });
    return canonical.name().isEmpty() && canonical == *this ? *this : canonical;
}

} // namespace ReadiumMime
