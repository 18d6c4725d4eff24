#include "longsamples.h"

#include <QtCore/QHash>
#include <QtCore/QRandomGenerator>

namespace Samples {
namespace {

/// Bit by bit, as the specifications of Ogg and FLAC define it.
quint32 bitwiseCrc(const QByteArray &bytes, int bits, quint32 polynomial)
{
    quint64 state = 0;
    for (const char byte : bytes) {
        state ^= quint64(quint8(byte)) << (bits - 8);
        for (int bit = 0; bit < 8; ++bit)
            state = state << 1 ^ ((state >> (bits - 1) & 1) != 0 ? polynomial | 1ULL << bits : 0);
    }
    return quint32(state);
}

QByteArray longAdts(int frames)
{
    QByteArray bytes;
    for (int frame = 0; frame < frames; ++frame)
        bytes += "\xff\xf1\x50" + be<3>(0x80001f | 701 << 5) + '\xfc' + noise(694, frame);
    return bytes;
}

/// Frames of 256 samples, in one channel of 16 bits, stored verbatim.
QByteArray longFlac(int frames)
{
    QByteArray bytes = "fLaC\x80" + be<3>(34) + be<2>(256) + be<2>(256) + zeros(6)
            + be<4>(0x0ac440f0) + be<4>(quint64(frames) * 256) + zeros(16);
    for (int number = 0; number < frames; ++number) {
        QByteArray frame = "\xff\xf8\x89\x08" + QString(QChar(number)).toUtf8();
        frame += be<1>(bitwiseCrc(frame, 8, 0x07)) + '\2' + noise(512, number);
        bytes += frame + be<2>(bitwiseCrc(frame, 16, 0x8005));
    }
    return bytes;
}

QByteArray longOgg(int pages)
{
    QByteArray bytes = oggPage("OpusHead" + noise(11), 0, 2);
    for (int page = 1; page <= pages; ++page)
        bytes += oggPage(noise(1000, page), page, page == pages ? 4 : 0);
    return bytes;
}

QByteArray longMp4(int chunks)
{
    constexpr qsizetype perChunk = 4;
    constexpr qsizetype sampleSize = 250;
    const auto atom = [](const QByteArray &type, const QByteArray &content) {
        return be<4>(content.size() + 8) + type + content;
    };
    const auto head = [&](qsizetype data) {
        QByteArray offsets;
        for (int chunk = 0; chunk < chunks; ++chunk)
            offsets += be<4>(data + chunk * perChunk * sampleSize);
        const QByteArray table = atom("stsd", be<8>(1) + atom("mp4a", zeros(28)))
                + atom("stsc", be<8>(1) + be<4>(1) + be<4>(perChunk) + be<4>(1))
                + atom("stsz",
                       zeros(8) + be<4>(chunks * perChunk)
                               + be<4>(sampleSize).repeated(chunks * perChunk))
                + atom("stco", be<8>(chunks) + offsets);
        const QByteArray media =
                atom("hdlr", zeros(8) + "soun" + zeros(13)) + atom("minf", atom("stbl", table));
        return atom("ftyp", "M4B " + zeros(4)) + atom("moov", atom("trak", atom("mdia", media)));
    };
    return head(head(0).size() + 8) + atom("mdat", noise(chunks * perChunk * sampleSize));
}

QByteArray longMobi(int texts, const Parts &pictures)
{
    QByteArrayList records = { be<2>(2) + zeros(2) + be<4>(quint64(texts) * 4096) + be<2>(texts)
                               + be<2>(4096) + zeros(4) + "MOBI" + be<4>(232) + zeros(224) };
    for (int text = 0; text < texts; ++text)
        records.append(noise(1000, text));
    for (const Part &picture : pictures)
        records.append(picture.data);
    records += { "FLIS" + noise(32), "FCIS" + noise(40), "\xe9\x8e\r\n" };
    QByteArray bytes = "Book" + zeros(56) + "BOOKMOBI" + zeros(8) + be<2>(records.size());
    for (qsizetype offset = 78 + 8 * records.size(); const QByteArray &record : records) {
        bytes += be<4>(offset) + zeros(4);
        offset += record.size();
    }
    return bytes + records.join();
}

QByteArray longDjvu(qsizetype size)
{
    const auto chunk = [](const QByteArray &name, const QByteArray &data) {
        return name + be<4>(data.size()) + data + zeros(data.size() % 2);
    };
    const QByteArray page =
            chunk("FORM", "DJVU" + chunk("INFO", noise(10)) + chunk("Sjbz", noise(size / 3 | 1)));
    return "AT&T" + chunk("FORM", "DJVM" + chunk("DIRM", "\x81" + noise(20)) + page.repeated(3));
}

QByteArray longPng(qsizetype size)
{
    const QByteArray data = "IDAT" + noise(size);
    QByteArray bytes = png();
    return bytes.insert(bytes.size() - 12, be<4>(size) + data + be<4>(crc(data)));
}

} // namespace

QByteArray noise(qsizetype size, quint32 seed)
{
    QRandomGenerator random(seed);
    QByteArray bytes(size, 0);
    for (char &byte : bytes)
        byte = char(random.bounded(1, 255));
    return bytes;
}

QByteArray jpegWithScan(const QByteArray &scan, bool isBlank)
{
    QByteArray bytes = jpeg();
    const qsizetype firstSymbol = bytes.indexOf("\xff\xda") - 1;
    bytes[firstSymbol] = isBlank ? '\0' : '\1';
    return bytes.insert(bytes.size() - 2, scan);
}

QByteArray longMp3(int frames, int declared)
{
    const QByteArray header = mp3Frames().left(4);
    QByteArray bytes;
    if (declared > 0) {
        bytes = header + zeros(32) + "Info" + be<4>(3) + be<4>(declared)
                + be<4>(quint64(declared + 1) * 417) + zeros(365);
    }
    for (int frame = 0; frame < frames; ++frame)
        bytes += header + noise(413, frame);
    return bytes;
}

QByteArray oggPage(const QByteArray &packet, int number, int flags)
{
    const QByteArray segments = QByteArray(packet.size() / 255, '\xff') + char(packet.size() % 255);
    QByteArray page = "OggS" + zeros(1) + char(flags) + zeros(12) + le<4>(number) + zeros(4)
            + char(segments.size()) + segments + packet;
    return page.replace(22, 4, le<4>(bitwiseCrc(page, 32, 0x04c11db7)));
}

QByteArray pdfWithStreams(const Parts &streams, const QByteArray &firstObject)
{
    QByteArrayList objects = { firstObject, "<< /Type /Catalog >>" };
    for (const Part &stream : streams) {
        objects.append("<< " + stream.name + " /Length " + QByteArray::number(stream.data.size())
                       + " >>\nstream\n" + stream.data + "\nendstream");
    }
    QByteArray bytes = "%PDF-1.4\n";
    QByteArray table =
            "xref\n0 " + QByteArray::number(objects.size() + 1) + "\n0000000000 65535 f \n";
    for (int number = 1; const QByteArray &object : objects) {
        table += QByteArray::number(bytes.size()).rightJustified(10, '0') + " 00000 n \n";
        bytes += QByteArray::number(number++) + " 0 obj\n" + object + "\nendobj\n";
    }
    return bytes + table + "trailer\n<< /Root 2 0 R >>\nstartxref\n"
            + QByteArray::number(bytes.size()) + "\n%%EOF\n";
}

QList<Sample> longSamples(qsizetype size)
{
    const auto count = [size](qsizetype each) { return int(size / each) + 3; };
    Parts pictures;
    Parts streams;
    for (int page = 1; page <= 4; ++page) {
        pictures.append({ QByteArray::number(page) + ".jpg", jpegWithScan(noise(size / 4, page)) });
        streams.append({ "/Filter /FlateDecode", qCompress(noise(size / 4, page)).mid(4) });
    }
    const QByteArray prose = noise(size / 2).toHex();
    return {
        { "epub", "application/epub+zip",
          zip(with(epubParts(), { "book/one.xhtml", prose + prose.toUpper(), true })) },
        { "cbz", "application/vnd.comicbook+zip", zip(pictures) },
        { "rar4", "application/vnd.comicbook-rar", rar4(pictures) },
        { "rar5", "application/vnd.comicbook-rar", rar5(pictures) },
        { "7z", "application/x-cb7", sevenZip(pictures) },
        { "tar", "application/x-cbt", tar(pictures) },
        { "tar.gz", "application/x-cbt", gzip(tar(pictures)) },
        { "pdf", "application/pdf", pdfWithStreams(streams) },
        { "mobi", "application/x-mobipocket-ebook", longMobi(count(2000), pictures.first(2)) },
        { "djvu", "image/vnd.djvu", longDjvu(size) },
        { "fb2", "application/x-fictionbook+xml", fb2().replace("The tide", prose) },
        { "counted mp3", "audio/mpeg", longMp3(count(417), count(417)) },
        { "bare mp3", "audio/mpeg", longMp3(count(417), 0) },
        { "aac", "audio/aac", longAdts(count(701)) },
        { "flac", "audio/flac", longFlac(count(520)) },
        { "ogg", "audio/opus", longOgg(count(1000)) },
        { "m4b", "audio/mp4", longMp4(count(1000)) },
        { "png", "image/png", longPng(size) },
        { "jpeg", "image/jpeg", jpegWithScan(noise(size)) },
    };
}

QByteArray longSample(const QByteArray &name, qsizetype size)
{
    static QHash<qsizetype, QList<Sample>> made;
    if (!made.contains(size))
        made.insert(size, longSamples(size));
    const QList<Sample> samples = made.value(size);
    const auto found = std::ranges::find(samples, name, &Sample::name);
    if (found == samples.end())
        qFatal("No long sample is called %s", name.constData());
    return found->bytes;
}

} // namespace Samples
