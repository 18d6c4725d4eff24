#include "fuzz.h"

void fuzz(const QByteArray &input)
{
    const ReadiumMime::MediaType type(QString::fromUtf8(input));
    const ReadiumMime::MediaType again(type.toString());
    require(again == type && again.toString() == type.toString());
    require(type.contains(again) == type.isValid());
    require(type.canonicalized().isValid() == type.isValid());
}
