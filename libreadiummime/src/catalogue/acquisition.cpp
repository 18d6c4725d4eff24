#include "manifest/jsonforms_p.h"

#include <ReadiumMime/acquisition.h>

#include <array>

using namespace Qt::StringLiterals;

namespace ReadiumMime {

struct AcquisitionPrivate
{
    Link link;
    Acquisition::Kind kind = Acquisition::Kind::Generic;
};

namespace {

std::optional<Acquisition::Kind> acquisitionKindOf(const QString &rel)
{
    using Kind = Acquisition::Kind;
    struct Relation
    {
        QLatin1StringView opds1Suffix;
        QLatin1StringView opds2;
        Kind kind;
    };
    constexpr auto relations = std::to_array<Relation>({
            { ""_L1, "acquisition"_L1, Kind::Generic },
            { "/"_L1, "acquisition"_L1, Kind::Generic },
            { "/open-access"_L1, "download"_L1, Kind::OpenAccess },
            { "/borrow"_L1, "borrow"_L1, Kind::Borrow },
            { "/buy"_L1, "buy"_L1, Kind::Buy },
            { "/subscribe"_L1, "subscribe"_L1, Kind::Subscribe },
            { "/sample"_L1, "preview"_L1, Kind::Sample },
    });
    constexpr auto prefix = "http://opds-spec.org/acquisition"_L1;
    for (const Relation &relation : relations) {
        if (rel == relation.opds2
            || (rel.startsWith(prefix)
                && QStringView(rel).sliced(prefix.size()) == relation.opds1Suffix))
            return relation.kind;
    }
    return std::nullopt;
}

/// Unlike Link::mediaType(), this keeps a type that no sniffer knows.
MediaType statedType(const QString &text)
{
    const MediaType known = MediaType::of({ .mediaTypes = { text } });
    const MediaType type = known.isValid() ? known : MediaType(text);
    return type.isValid() ? type : MediaType::binary();
}

void addTypeChains(QList<QList<MediaType>> &chains, const QList<MediaType> &start,
                   const QJsonValue &indirect)
{
    constexpr qsizetype longestChain = 8;
    const QJsonArray steps = asArray(indirect);
    if (steps.isEmpty() || start.size() == longestChain) {
        chains.append(start);
        return;
    }
    for (const QJsonValue step : steps)
        addTypeChains(chains, start + QList{ statedType(step[u"type"].toString()) },
                      step[u"child"]);
}

} // namespace

Acquisition::Acquisition() : d(std::make_shared<AcquisitionPrivate>()) { }

Acquisition Acquisition::fromLink(const Link &link)
{
    // Of several relations, the one that says most.
    std::optional<Kind> kind;
    for (const QString &rel : link.rels())
        kind = std::max(kind, acquisitionKindOf(rel));
    Acquisition acquisition;
    if (kind)
        acquisition.d = std::make_shared<AcquisitionPrivate>(AcquisitionPrivate{ link, *kind });
    return acquisition;
}

bool Acquisition::isValid() const
{
    return d->link.isValid();
}

Link Acquisition::link() const
{
    return d->link;
}

Acquisition::Kind Acquisition::kind() const
{
    return d->kind;
}

bool Acquisition::isFree() const
{
    return d->kind == Kind::OpenAccess
            || (isValid() && d->kind == Kind::Generic && price().value_or(0) <= 0);
}

std::optional<double> Acquisition::price() const
{
    const QJsonValue value = d->link.properties().value(u"price")[u"value"];
    bool isNumber = value.isDouble();
    const double price = isNumber ? value.toDouble() : value.toString().toDouble(&isNumber);
    return isNumber && qIsFinite(price) ? std::optional(price) : std::nullopt;
}

QString Acquisition::currency() const
{
    return d->link.properties().value(u"price")[u"currency"].toString();
}

QList<QList<MediaType>> Acquisition::typeChains() const
{
    QList<QList<MediaType>> chains;
    if (isValid())
        addTypeChains(chains, { statedType(d->link.type()) },
                      d->link.properties().value(u"indirectAcquisition"));
    return chains;
}

} // namespace ReadiumMime
