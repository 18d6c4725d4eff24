#include "fuzz.h"
#include "readers/chapters.h"
#include "readers/xmp.h"
#include "scratchfile.h"

#include <QtCore/QBuffer>

using ReadiumMime::MediaType;

// What other projects' code parses is left out: PDF, DjVu and tags. What we do with their text is
// not.
void fuzz(const QByteArray &input)
{
    const MediaType type = ReadiumMime::inspectBytes(input).mediaType();
    const bool isForeign = type == MediaType::pdf() || type == MediaType::djvu()
            || type == MediaType::zab() || (type.isAudio() && type != MediaType::aa());
    if (!isForeign)
        require(!metadataOf(input, type).title.isEmpty());

    const QString text = QString::fromLatin1(input.left(300));
    const ReadiumMime::Internal::Findings findings = {
        .descriptions = { { text, { text } }, ReadiumMime::Internal::readXmp(input).description },
        .isAutomatic = true
    };
    const auto book =
            ReadiumMime::Internal::chooseDescription({ .embedded = findings, .fileName = "name" });
    require(!book.title.isEmpty() && !book.authors.contains(QString()));

    QBuffer buffer;
    buffer.setData(input);
    require(buffer.open(QIODevice::ReadOnly)
            && ReadiumMime::Internal::mp4Chapters(buffer).size() <= input.size());
}
