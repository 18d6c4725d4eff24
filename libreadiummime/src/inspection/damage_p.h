#pragma once

#include "content/zeros_p.h"
#include "engine/sniffercontext_p.h"

namespace ReadiumMime {

/// What a check has found, and where. Without a problem, it is only a warning.
struct Damage
{
    Inspection::Problem problem = Inspection::Problem::None;
    Reason place = {};
    Quirks quirks = {};

    explicit operator bool() const { return problem != Inspection::Problem::None; }
    /// Keeps all warnings, and the first problem. Returns whether there is one.
    bool add(const Damage &other);

    /// Zeros where content belongs. If they reach the end of \a content, that end is missing.
    static Damage zeros(Content &content, ByteSpan span);
    static Damage cutAt(qint64 offset);
    static Damage brokenAt(qint64 offset);
    static Damage checksumAt(qint64 offset);
    static Damage doubtAt(qint64 offset);
    static Damage warning(Quirk quirk) { return { .quirks = quirk }; }
};

/// Adds the damage and the quirks that the two ends show to \a finding, and returns their place.
Reason examine(SnifferContextPrivate &context, Finding &finding);
/// Zeros at the end that the format's own headers show to stand for content. A file that does not
/// end in zeros costs one small read.
Damage zeroFilledEnd(SnifferContextPrivate &context, const MediaType &type);
/// Whether the name is that of a volume, and the content is nothing whole.
bool isVolumeByName(SnifferContextPrivate &context, const Finding &finding);

} // namespace ReadiumMime
