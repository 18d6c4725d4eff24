#pragma once

#include "engine/sniffercontext_p.h"

namespace ReadiumMime {

/// One round: the first answer of the highest rank.
Finding askSniffers(SnifferContext &context, const SnifferList &sniffers,
                    SnifferContextPrivate::Round round);

/// What MediaType::of…() answers.
Finding resolve(SnifferContext &context, const SnifferList &sniffers);
/// The same, leaving the content aside.
Finding resolveHints(SnifferContext &context, const SnifferList &sniffers);

/// What the system's magic adds to \a generic, the sniffers' answer or the lack of one.
Finding bySystemMagic(SnifferContextPrivate &context, const Finding &generic);

} // namespace ReadiumMime
