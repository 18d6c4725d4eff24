#pragma once

#include "parsers/json_p.h"

#include <ReadiumMime/mediatype.h>

namespace ReadiumMime {

/// What the rules ask of a Readium Web Publication Manifest, without building a Manifest.
class ManifestOutline
{
public:
    enum class Kind { Unknown, Audio, Bitmaps, Pdf };

    explicit ManifestOutline(const JsonText &json);

    /// Whether it has `metadata.title`.
    bool isValid() const { return m_isValid; }
    bool hasAudiobookType() const;
    /// What all links of a reading order that is not empty declare as their type.
    Kind readingOrderKind() const { return kindOfReadingOrder(false); }
    /// The same, with the extension standing in for a missing type.
    Kind likelyReadingOrderKind() const { return kindOfReadingOrder(true); }
    /// What `conformsTo` says.
    Kind profile() const;
    bool hasProfile() const;
    bool hasReadiumContext() const;
    bool hasSelfLink(const MediaType &type) const;
    bool hasAcquisitionLink() const { return m_hasAcquisitionLink; }
    /// The `href` of the first link of the reading order.
    JsonValue firstHref() const;
    /// The `scheme` of the first encrypted link of the reading order or the resources.
    std::optional<std::string> encryptionScheme() const;

private:
    Kind kindOfReadingOrder(bool byExtension) const;

    const JsonText &m_json;
    JsonValue m_metadata;
    JsonValue m_readingOrder;
    QList<MediaType> m_selfTypes;
    bool m_hasAcquisitionLink = false;
    bool m_isValid = false;
};

/// Whether `@context` names the W3C's Publication Manifest.
bool hasW3cPublicationContext(const JsonText &json);

} // namespace ReadiumMime
