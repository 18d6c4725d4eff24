#pragma once

// What every default sniffer includes. docs/formats.md states each rule in words.

#include "engine/sniffercontext_p.h"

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

/// The type of the row whose magic the content has. There must be one.
inline Finding byMagic(SnifferContextPrivate &context, Rank rank)
{
    const TypeRow &row = *context.magicRow();
    return { known(row), rank, Reasons::signature(latin1(row.magic.label)) };
}

/// The same, if the signature is one of \a signatures.
inline Finding bySignature(SnifferContextPrivate &context,
                           std::initializer_list<Signature> signatures, Rank rank)
{
    const bool isWanted = std::ranges::find(signatures, context.signature()) != signatures.end();
    return isWanted ? byMagic(context, rank) : Finding();
}

/// Whether the package is an EPUB, or a kind of one, by its own account.
bool declaresEpub(Package &package);
/// Rules that the specification's looser ones, which come first, give way to.
bool holdsComic(SnifferContextPrivate &context);
Finding daisyByContent(SnifferContextPrivate &context);
Finding zippedTextByContent(SnifferContextPrivate &context);

} // namespace ReadiumMime
