#pragma once

#include "importer/pdfs.h"
#include "support/samples.h"
#include "support/testing.h"

#include <ReadiumMime/PublicationReader>

using namespace ReadiumMime;
using namespace Samples;
using namespace Testing;

using Error = Publication::Error;
using Feature = PublicationReader::Feature;

inline bool has(Feature feature)
{
    return PublicationReader::features().testFlag(feature);
}
