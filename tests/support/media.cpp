#include "longsamples.h"

#include <QtCore/QUuid>

namespace Samples {
namespace {

QByteArray box(const QByteArray &type, const QByteArray &content)
{
    return be<4>(content.size() + 8) + type + content;
}

QByteArray syncSafe(qsizetype size)
{
    return be<4>((size & 0x7f) | (size & 0x3f80) << 1 | (size & 0x1fc000) << 2
                 | (size & 0xfe00000) << 3);
}

} // namespace

QByteArray png(int width, int height, quint32 rgb)
{
    const auto chunk = [](const QByteArray &type, const QByteArray &data) {
        return be<4>(data.size()) + type + data + be<4>(crc(type + data));
    };
    // One bit a pixel, all of them the palette's first colour.
    const QByteArray rows = zeros(qsizetype(1 + (width + 7) / 8) * height);
    return "\x89PNG\r\n\x1a\n" + chunk("IHDR", be<4>(width) + be<4>(height) + "\1\3" + zeros(3))
            + chunk("PLTE", be<3>(rgb)) + chunk("IDAT", qCompress(rows).mid(4)) + chunk("IEND", {});
}

QByteArray jpeg()
{
    const auto segment = [](char marker, const QByteArray &data) {
        return QByteArray("\xff") + marker + be<2>(data.size() + 2) + data;
    };
    // One grey block, whose two Huffman tables have the one code that it needs.
    const QByteArray table = '\1' + zeros(16);
    return "\xff\xd8" + segment('\xdb', zeros(1) + QByteArray(64, 1))
            + segment('\xc0', '\x08' + be<2>(8) + be<2>(8) + "\1\1\x11" + zeros(1))
            + segment('\xc4', zeros(1) + table + '\x10' + table)
            + segment('\xda', "\1\1" + zeros(2) + '\x3f' + zeros(1)) + "\x3f\xff\xd9";
}

QByteArray mp3Frames()
{
    return ("\xff\xfb\x90\x44" + zeros(413)).repeated(6);
}

QByteArray aacFrames()
{
    return ("\xff\xf1\x50\x80\x0c\x9f\xfc" + zeros(93)).repeated(6);
}

QByteArray id3(const Parts &frames, const QByteArray &cover)
{
    QByteArray body;
    const auto add = [&body](const QByteArray &id, const QByteArray &data) {
        body += id + syncSafe(data.size() + 1) + zeros(2) + '\3' + data;
    };
    for (const Part &frame : frames)
        add(frame.name, frame.data);
    if (!cover.isEmpty())
        add("APIC", "image/png" + zeros(1) + '\3' + zeros(1) + cover);
    return "ID3\4" + zeros(2) + syncSafe(body.size()) + body;
}

QByteArray flac()
{
    return "fLaC\x80" + be<3>(34) + be<2>(4096) + be<2>(4096) + zeros(6) + be<4>(0x0ac442f0)
            + zeros(20);
}

QByteArray ogg(const QByteArray &firstPacket)
{
    return oggPage(firstPacket + zeros(20), 0, 6);
}

QByteArray wav()
{
    const QByteArray body = "WAVEfmt " + le<4>(16) + le<2>(1) + le<2>(1) + le<4>(8000) + le<4>(8000)
            + le<2>(1) + le<2>(8) + "data" + le<4>(400) + zeros(400);
    return "RIFF" + le<4>(body.size()) + body;
}

QByteArray mp4(const QByteArrayList &handlers, const QByteArray &sampleEntry)
{
    QByteArray tracks;
    for (const QByteArray &handler : handlers) {
        const QByteArray table =
                box("stbl", box("stsd", zeros(4) + be<4>(1) + box(sampleEntry, zeros(28))));
        tracks +=
                box("trak",
                    box("mdia", box("hdlr", zeros(8) + handler + zeros(13)) + box("minf", table)));
    }
    return box("ftyp", "isom" + zeros(4) + "isommp42") + box("mdat", zeros(200))
            + box("moov", box("mvhd", zeros(100)) + tracks);
}

QByteArray asf(const QByteArrayList &objects)
{
    const auto guid = [](const char *text) {
        const QUuid id = QUuid::fromString(QLatin1StringView(text));
        return le<4>(id.data1) + le<2>(id.data2) + le<2>(id.data3) + id.toRfc4122().mid(8);
    };
    const auto object = [&](const char *id, const QByteArray &body) {
        return guid(id) + le<8>(body.size() + 24) + body;
    };
    QByteArray header = le<4>(objects.size()) + "\1\2";
    for (const QByteArray &kind : objects) {
        if (kind == "encryption")
            header += object("2211b3fb-bd23-11d2-b4b7-00a0c955fc6e", zeros(16));
        else
            header += object("b7dc0791-a9b7-11cf-8ee6-00c00c205365",
                             guid(kind == "audio" ? "f8699e40-5b4d-11cf-a8fd-00805f5c442b"
                                                  : "bc19efc0-5b4d-11cf-a8fd-00805f5c442b")
                                     + zeros(38));
    }
    return object("75b22630-668e-11cf-a6d9-00aa0062ce6c", header)
            + object("75b22636-668e-11cf-a6d9-00aa0062ce6c", zeros(24) + "\1\1");
}

} // namespace Samples
