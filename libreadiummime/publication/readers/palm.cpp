// PalmDOC and eReader: the database's name, and eReader's record of metadata.

#include "cover.h"
#include "palmdatabase.h"
#include "readers.h"

namespace ReadiumMime::Internal {
namespace {

/// It is at most 31 bytes, and some programs write it without spaces.
Description descriptionOfDatabase(const PalmDatabase &database)
{
    QString name = QString::fromLatin1(database.name());
    return { name.contains(u' ') ? name : name.replace(u'_', u' ') };
}

} // namespace

Reading readPalmDoc(const Source &source)
{
    const PalmDatabase database(source.path);
    return { { { descriptionOfDatabase(database) } } };
}

Reading readEReader(const Source &source)
{
    const PalmDatabase database(source.path);
    const QByteArray header = database.record(0);
    // Other versions are encrypted, or have a header of another form.
    const qint64 version = bigEndianAt<quint16>(header, 0);
    if (header.size() != 132 || (version != 2 && version != 10))
        return readPalmDoc(source);

    Description book;
    if (bigEndianAt<quint16>(header, 24) == 1) {
        const QStringList fields =
                QString::fromLatin1(database.record(bigEndianAt<quint16>(header, 44)).left(4096))
                        .split(u'\0');
        book = { .title = fields.value(0),
                 .authors = { fields.value(1) },
                 .identifier = fields.value(4),
                 .publisher = fields.value(3) };
    }
    const auto drawCover = [database, header] {
        // A picture's record has its name at 4, and its bytes at 62.
        for (qint64 index = 0; index < bigEndianAt<quint16>(header, 20); ++index) {
            const QByteArray record = database.record(bigEndianAt<quint16>(header, 40) + index);
            if (record.mid(4, 9) == "cover.png")
                return decodeCover(record.mid(62));
        }
        return QImage();
    };
    return { { { book, descriptionOfDatabase(database) } }, drawCover };
}

} // namespace ReadiumMime::Internal
