// Audible's AA: a table of sections, then a dictionary of tags.

#include "fieldreader.h"
#include "readers.h"

#include <QtCore/QHash>

namespace ReadiumMime::Internal {

Reading readAudible(const Source &source)
{
    FieldReader header(BinaryFile(source.path).read(0, 1 << 17));
    header.take(8);
    const qint64 sectionCount = header.takeBigEndian<quint32>();
    header.take(4 + 12 * sectionCount + 24);

    QHash<QByteArray, QString> tags;
    for (qint64 count = header.takeBigEndian<quint32>(); count > 0 && !header.atEnd(); --count) {
        header.take(1);
        const qint64 keySize = header.takeBigEndian<quint32>();
        const qint64 valueSize = header.takeBigEndian<quint32>();
        const QByteArray key = header.take(keySize);
        tags.insert(key, QString::fromLatin1(header.take(valueSize)));
    }
    const Description book = { .title = tags.value("title"),
                               .authors = { tags.value("author") },
                               .identifier = tags.value("product_id"),
                               .summary = tags.value("long_description", tags.value("description")),
                               .publisher = tags.value("provider"),
                               .date = tags.value("pubdate"),
                               .narrators = { tags.value("narrator") } };
    return { { { book } } };
}

} // namespace ReadiumMime::Internal
