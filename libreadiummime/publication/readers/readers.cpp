#include "readers.h"

#include <QtCore/QHash>

namespace ReadiumMime::Internal {

Reading readBook(const Source &source)
{
    using Reader = Reading (*)(const Source &source);
    const auto named = [](const char16_t *type) { return MediaType(QString::fromUtf16(type)); };
    static const QHash<MediaType, Reader> readers = {
        { MediaType::epub(), readEpub },
        { MediaType::ibooks(), readEpub },
        { MediaType::pdf(), readPdf },
        { MediaType::mobi(), readMobi },
        { MediaType::kf8(), readMobi },
        { MediaType::printReplica(), readMobi },
        { MediaType::topaz(), readTopaz },
        { MediaType::palmDoc(), readPalmDoc },
        { MediaType::eReader(), readEReader },
        { MediaType::lit(), readLit },
        { MediaType::chm(), readChm },
        { MediaType::lrf(), readLrf },
        { MediaType::djvu(), readDjvu },
        { MediaType::htmlz(), readZippedText },
        { MediaType::txtz(), readZippedText },
        { MediaType::daisy(), readDaisy },
        { MediaType::aa(), readAudible },
        { MediaType::fb2(), readFictionBook },
        { MediaType::fb2Zip(), readFictionBook },
        { MediaType::cbz(), readComic },
        { MediaType::cbr(), readComic },
        { MediaType::cb7(), readComic },
        { MediaType::cbt(), readComic },
        { MediaType::zab(), readZippedAudio },
        { MediaType::readiumWebPub(), readWebPub },
        { MediaType::readiumWebPubManifest(), readWebPub },
        { MediaType::readiumAudiobook(), readWebPub },
        { MediaType::readiumAudiobookManifest(), readWebPub },
        { MediaType::divina(), readWebPub },
        { MediaType::divinaManifest(), readWebPub },
        { MediaType::lcpProtectedAudiobook(), readWebPub },
        { MediaType::lcpProtectedPdf(), readWebPub },
        { MediaType::lpf(), readW3cPublication },
        { MediaType::w3cWpubManifest(), readW3cPublication },
        { named(u"application/rtf"), readRtf },
        { named(u"application/vnd.oasis.opendocument.text"), readOpenDocument },
        { named(u"application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
          readWordDocument },
    };
    const Reader reader = readers.value(source.type, source.type.isAudio() ? readAudio : nullptr);
    return reader ? reader(source) : Reading();
}

} // namespace ReadiumMime::Internal
