// The sentences that say where damage lies.

#include "inspection/damage_p.h"

namespace ReadiumMime {

bool Damage::add(const Damage &other)
{
    const bool hasPlace = place.sentence || !place.detail.isEmpty();
    quirks |= other.quirks;
    if (!*this && (other || !hasPlace)) {
        problem = other.problem;
        place = other.place;
    }
    return bool(*this);
}

Damage Damage::zeros(Content &content, ByteSpan span)
{
    return { span.end >= content.size() ? Inspection::Problem::Truncated
                                        : Inspection::Problem::Corrupt,
             { QT_TRANSLATE_NOOP("Reason", "At offset %1 it has zeros in place of content."),
               QString::number(span.offset) } };
}

Damage Damage::cutAt(qint64 offset)
{
    return { Inspection::Problem::Truncated,
             { QT_TRANSLATE_NOOP("Reason", "It breaks off at offset %1."),
               QString::number(offset) } };
}

Damage Damage::brokenAt(qint64 offset)
{
    return { Inspection::Problem::Corrupt,
             { QT_TRANSLATE_NOOP("Reason", "Its structure is damaged at offset %1."),
               QString::number(offset) } };
}

Damage Damage::checksumAt(qint64 offset)
{
    return { Inspection::Problem::Corrupt,
             { QT_TRANSLATE_NOOP("Reason", "The part at offset %1 fails its checksum."),
               QString::number(offset) } };
}

Damage Damage::doubtAt(qint64 offset)
{
    return { .place = { QT_TRANSLATE_NOOP("Reason", "The bytes at offset %1 are unexpected."),
                        QString::number(offset) },
             .quirks = Quirk::MaybeDamaged };
}

} // namespace ReadiumMime
