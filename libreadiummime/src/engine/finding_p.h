#pragma once

#include "content/quirks_p.h"

#include <ReadiumMime/inspection.h>

namespace ReadiumMime {

/// How much an answer is worth. A sniffer that comes later in the list can overrule a lower rank.
enum class Rank {
    Generic, ///< A container or a guess.
    Wider, ///< A rule beyond the specification's.
    Specified, ///< The specification's rule, or the application's own.
};

/// One sentence of evidence, translated only when someone reads it.
struct Reason
{
    const char *sentence = nullptr; ///< Marked for the context "Reason".
    QString detail = {}; ///< Its `%1`.

    QString toString() const;
};

struct Finding
{
    MediaType type = {};
    Rank rank = Rank::Generic;
    Reason reason = {};
    Quirks quirks = {};
    Inspection::Problem problem = Inspection::Problem::None;
    Inspection::DecidedBy source = Inspection::DecidedBy::Content;
    Inspection::Role role = Inspection::Role::Whole;

    explicit operator bool() const { return type.isValid(); }
};

/// The sentences that several sniffers give.
namespace Reasons {
Reason signature(const QString &name);
Reason component(const QString &format);
Reason rootElement(std::string_view name);
Reason packageEntry(std::string_view name);
Reason jsonKeys(const QString &keys);
Reason selfLink(const MediaType &type);
Reason mediaTypeHint(const MediaType &hint);
Reason extensionHint(const QString &extension);
} // namespace Reasons

} // namespace ReadiumMime
