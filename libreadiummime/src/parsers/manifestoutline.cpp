#include "parsers/manifestoutline_p.h"

#include "mediatype/knowntypes_p.h"

namespace ReadiumMime {
namespace {

using Kind = ManifestOutline::Kind;

bool hasText(const JsonValue &value)
{
    return value.isString() && value.text().size() > 2;
}

Kind kindOf(const MediaType &type)
{
    const MediaType canonical = knownTypeFor(type);
    if (type.isAudio())
        return Kind::Audio;
    if (canonical.isBitmap())
        return Kind::Bitmaps;
    return is(canonical, "application/pdf") ? Kind::Pdf : Kind::Unknown;
}

Kind kindOfHref(const std::string &href)
{
    const Bytes path = Bytes(href).substr(0, href.find_first_of("?#"));
    return kindOf(knownTypeForExtension(latin1(path.substr(path.rfind('.') + 1)).toLower()));
}

/// The keys of a link that the rules use, read in one pass.
struct LinkKeys
{
    explicit LinkKeys(const JsonValue &link)
    {
        link.anyMember([this](Bytes key, const JsonValue &value) {
            if (key == "href")
                href = value;
            else if (key == "type")
                type = value;
            else if (key == "rel")
                rel = value;
            return false;
        });
    }

    JsonValue href;
    JsonValue type;
    JsonValue rel;
};

} // namespace

ManifestOutline::ManifestOutline(const JsonText &json)
    : m_json(json), m_metadata(json["metadata"]), m_readingOrder(json["readingOrder"])
{
    const JsonValue title = m_metadata["title"];
    m_isValid = title.isString()
            || title.anyMember([](Bytes, const JsonValue &text) { return text.isString(); });
    if (!m_isValid)
        return;
    if (!m_readingOrder.exists())
        m_readingOrder = json["spine"];

    json["links"].any([this](const JsonValue &item) {
        const LinkKeys link(item);
        return hasText(link.href) && link.rel.any([&](const JsonValue &value) {
            const std::string rel = value.string();
            if (rel == "self")
                m_selfTypes.append(MediaType(QString::fromStdString(link.type.string())));
            else if (rel.starts_with("http://opds-spec.org/acquisition"))
                m_hasAcquisitionLink = true;
            return false;
        });
    });
}

bool ManifestOutline::hasAudiobookType() const
{
    const JsonValue type = m_metadata["@type"];
    return type.holds("http://schema.org/Audiobook") || type.holds("https://schema.org/Audiobook");
}

Kind ManifestOutline::kindOfReadingOrder(bool byExtension) const
{
    Kind shared = Kind::Unknown;
    Bytes lastType;
    const bool isMixed = m_readingOrder.any([&](const JsonValue &item) {
        const LinkKeys link(item);
        if (!hasText(link.href) || (link.type.exists() && link.type.text() == lastType))
            return false;
        lastType = link.type.text();
        const Kind kind = byExtension && !hasText(link.type)
                ? kindOfHref(link.href.string())
                : kindOf(MediaType(QString::fromStdString(link.type.string())));
        const Kind before = std::exchange(shared, kind);
        return kind == Kind::Unknown || (before != Kind::Unknown && before != kind);
    });
    return isMixed ? Kind::Unknown : shared;
}

Kind ManifestOutline::profile() const
{
    const JsonValue profiles = m_metadata["conformsTo"];
    if (profiles.holds("https://readium.org/webpub-manifest/profiles/audiobook"))
        return Kind::Audio;
    if (profiles.holds("https://readium.org/webpub-manifest/profiles/divina"))
        return Kind::Bitmaps;
    return profiles.holds("https://readium.org/webpub-manifest/profiles/pdf") ? Kind::Pdf
                                                                              : Kind::Unknown;
}

bool ManifestOutline::hasProfile() const
{
    return m_metadata["conformsTo"].any([](const JsonValue &profile) {
        return profile.string().starts_with("https://readium.org/webpub-manifest/profiles/");
    });
}

bool ManifestOutline::hasReadiumContext() const
{
    return m_json["@context"].any([](const JsonValue &context) {
        return has(context.string(), "://readium.org/webpub");
    });
}

bool ManifestOutline::hasSelfLink(const MediaType &type) const
{
    return std::ranges::any_of(m_selfTypes,
                               [&](const MediaType &self) { return type.contains(self); });
}

JsonValue ManifestOutline::firstHref() const
{
    JsonValue href;
    const bool found = m_readingOrder.any([&](const JsonValue &link) {
        href = link["href"];
        return hasText(href);
    });
    return found ? href : JsonValue();
}

std::optional<std::string> ManifestOutline::encryptionScheme() const
{
    std::optional<std::string> scheme;
    for (const JsonValue &links : { m_readingOrder, m_json["resources"] }) {
        if (scheme || !has(links.text(), "\"encrypted\""))
            continue;
        links.any([&](const JsonValue &link) {
            const JsonValue encrypted = link["properties"]["encrypted"];
            // An obfuscated font has an algorithm and no scheme.
            if (hasText(encrypted["scheme"]))
                scheme = encrypted["scheme"].string();
            return scheme.has_value();
        });
    }
    return scheme;
}

bool hasW3cPublicationContext(const JsonText &json)
{
    return json["@context"].holds("https://www.w3.org/ns/pub-context");
}

} // namespace ReadiumMime
