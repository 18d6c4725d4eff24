#pragma once

// The importer uses the Publication library's private interface, such as Description, without a
// prefix. The build includes this in each of its sources.

namespace ReadiumMime::Internal {
}

namespace Importer {
using namespace ReadiumMime::Internal;
}
