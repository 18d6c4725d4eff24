#pragma once

#include <ReadiumMime/link.h>

#include <memory>

namespace ReadiumMime {

struct AcquisitionPrivate;

/// One way to get a publication that a Catalogue lists. Immutable and thread-safe.
class READIUMMIME_EXPORT Acquisition
{
    Q_GADGET

public:
    /// The terms, from the link's relation in its OPDS 1 or its OPDS 2 spelling.
    enum class Kind {
        Generic, ///< The whole publication, on terms that are not stated.
        OpenAccess, ///< The whole publication, with no payment and no account.
        Borrow, ///< A loan.
        Buy, ///< A purchase.
        Subscribe, ///< A part of a subscription.
        Sample, ///< A part of the publication.
    };
    Q_ENUM(Kind)

    /// An invalid acquisition.
    Acquisition();
    /// Reads \a link; invalid unless one of its relations is about acquisition.
    [[nodiscard]] static Acquisition fromLink(const Link &link);

    [[nodiscard]] bool isValid() const; ///< Whether it has a link().
    [[nodiscard]] Link link() const; ///< Where to start.
    [[nodiscard]] Kind kind() const; ///< The terms.
    /// Whether it gives the whole publication, and states no payment, loan or subscription.
    [[nodiscard]] bool isFree() const;
    [[nodiscard]] std::optional<double> price() const; ///< The first price that it states.
    [[nodiscard]] QString currency() const; ///< The ISO 4217 code of price().
    /// Each chain of types that leads to the publication: the type of link(), then its indirect
    /// types, the publication's own last. A valid acquisition has at least one chain.
    [[nodiscard]] QList<QList<MediaType>> typeChains() const;

private:
    std::shared_ptr<const AcquisitionPrivate> d;
};

} // namespace ReadiumMime
