#include "fuzz.h"

void fuzz(const QByteArray &input)
{
    const auto verdict = ReadiumMime::inspectBytes(input);
    require(!verdict.reason().isEmpty() && !verdict.isMismatch());
    require(verdict.problem() != ReadiumMime::Inspection::Problem::Unreadable);
    const auto specified = ReadiumMime::MediaType::ofBytes(input);
    require(specified == specified.canonicalized());
}
