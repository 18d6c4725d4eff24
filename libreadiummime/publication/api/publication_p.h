#pragma once

#include "metadata/metadata.h"

#include <ReadiumMime/publication.h>

namespace ReadiumMime {

struct PublicationPrivate
{
    [[nodiscard]] static Publication wrap(PublicationPrivate data);

    Inspection inspection = {};
    Internal::BookMetadata book = {};
    QSize coverSize = {};
    bool isValid = false;
    Publication::Error error = Publication::Error::None;
    QString errorString = {};
};

} // namespace ReadiumMime
