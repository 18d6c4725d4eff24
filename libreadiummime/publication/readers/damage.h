#pragma once

namespace ReadiumMime::Internal {

/// Whether a reader has met an entry, a package document or a picture that is there but broken.
/// Readers go on to the next best, so this explains a field that stays empty. A worker has one job
/// at a time, and resets it for each.
inline bool hasMetDamage = false;

} // namespace ReadiumMime::Internal
