#pragma once

#include <atomic>

namespace ReadiumMime::Internal {

using CancelFlag = std::atomic<bool>;

} // namespace ReadiumMime::Internal
