#pragma once

// What every default sniffer includes. docs/detection.md states each rule in words.

#include "engine/subject_p.h"

#include <ReadiumMime/sniffers.h>

namespace ReadiumMime {

using namespace Qt::StringLiterals;

inline Finding specified(TypeId type, Reason reason, Quirks quirks = {})
{
    return { known(type), Rank::Specified, std::move(reason), quirks };
}

inline Finding wider(TypeId type, Reason reason, Quirks quirks = {})
{
    return { known(type), Rank::Wider, std::move(reason), quirks };
}

inline Finding generic(TypeId type, Reason reason)
{
    return { known(type), Rank::Generic, std::move(reason) };
}

/// Marks \a finding, which rests on the package's own files, if they lie in a folder.
inline Finding inPackage(const Package &package, Finding finding)
{
    if (package.isWrapped()) {
        finding.rank = Rank::Wider;
        finding.problem = Inspection::Problem::Wrapped;
    }
    return finding;
}

/// A format that its signature is enough for.
struct SignatureRule
{
    Signature signature;
    TypeId type;
    QLatin1StringView name;
};

inline Finding bySignature(Subject &subject, std::span<const SignatureRule> rules, Rank rank)
{
    const auto rule = std::ranges::find(rules, subject.signature(), &SignatureRule::signature);
    if (rule == rules.end())
        return {};
    return { known(rule->type), rank, Reasons::signature(rule->name) };
}

/// Whether the package is an EPUB, or a kind of one, by its own account.
bool declaresEpub(Package &package);

} // namespace ReadiumMime
