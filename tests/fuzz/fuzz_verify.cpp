#include "fuzz.h"

#include <QtCore/QBuffer>

void fuzz(const QByteArray &input)
{
    using Problem = ReadiumMime::Inspection::Problem;
    QBuffer buffer;
    buffer.setData(input);
    buffer.open(QIODevice::ReadOnly);
    // A few bytes can unpack to a gigabyte, which takes longer than a fuzzer waits.
    int reads = 0;
    const auto verdict =
            ReadiumMime::verifyDevice(&buffer, {}, ReadiumMime::MediaType::sniffers(),
                                      [&reads](qint64, qint64) { return ++reads < 200; });
    if (!verdict.isValid())
        return;
    const auto glance = ReadiumMime::inspectBytes(input);
    require(!verdict.reason().isEmpty() && verdict.problem() != Problem::Unreadable);
    require(verdict.mediaType() == glance.mediaType());
    require(glance.problem() == Problem::None || verdict.problem() != Problem::None);
}
