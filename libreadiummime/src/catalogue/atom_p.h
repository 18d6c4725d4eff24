#pragma once

// OPDS 1, rewritten as OPDS 2, so that one set of classes reads both.

#include "catalogue/feedtree_p.h"

#include <QtCore/QJsonObject>

namespace ReadiumMime {

QJsonObject opds2OfAtomFeed(const FeedElement &feed);
QJsonObject opds2OfAtomEntry(const FeedElement &entry);

/// The `metadata` of a feed or an entry.
QJsonObject opds2MetadataOfAtom(const FeedElement &element);

} // namespace ReadiumMime
