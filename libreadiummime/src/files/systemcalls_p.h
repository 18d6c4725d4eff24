#pragma once

// What std::filesystem lacks for a safe move, on each system.

#include <filesystem>

namespace ReadiumMime {

/// Renames in one step, and fails with `file_exists` rather than replace.
std::error_code renameIfFree(const std::filesystem::path &from, const std::filesystem::path &to);
/// Returns when the bytes of the file at \a path are on the disk.
std::error_code flushFile(const std::filesystem::path &path);
/// The same for the names in a folder, where the file system can do that.
std::error_code flushFolder(const std::filesystem::path &path);

} // namespace ReadiumMime
