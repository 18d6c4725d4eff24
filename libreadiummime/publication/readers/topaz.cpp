// Kindle Topaz: a table of named records, of which `metadata` is never encrypted.

#include "fieldreader.h"
#include "readers.h"

#include <QtCore/QHash>

namespace ReadiumMime::Internal {
namespace {

/// Where the record called `metadata` starts; -1 if there is none.
qint64 offsetOfTopazMetadata(const QByteArray &start)
{
    constexpr qint64 entryMark = 0x63;
    FieldReader table(start);
    table.take(4);
    table.takeVariable();
    qint64 offset = -1;
    // Any other mark ends the table, and the offsets count from there.
    while (table.takeBigEndian<quint8>() == entryMark) {
        const bool isWanted = table.takeCounted() == "metadata";
        for (qint64 count = table.takeVariable(); count > 0 && !table.atEnd(); --count) {
            const qint64 position = table.takeVariable();
            table.takeVariable(); // The two sizes.
            table.takeVariable();
            if (isWanted && offset < 0)
                offset = position;
        }
    }
    return offset < 0 ? -1 : table.position() + offset;
}

} // namespace

Reading readTopaz(const Source &source)
{
    BinaryFile file(source.path);
    FieldReader record(file.read(offsetOfTopazMetadata(file.read(0, 1 << 20)), 1 << 16));
    if (record.takeCounted() != "metadata")
        return {};
    record.take(1);
    QHash<QByteArray, QString> fields;
    for (qint64 count = record.takeBigEndian<quint8>(); count > 0; --count) {
        const QByteArray key = record.takeCounted();
        fields.insert(key, QString::fromUtf8(record.takeCounted()));
    }
    const Description book = { .title = fields.value("Title"),
                               .authors = { fields.value("Authors") },
                               .identifier = fields.value("ASIN") };
    return { { { book } } };
}

} // namespace ReadiumMime::Internal
