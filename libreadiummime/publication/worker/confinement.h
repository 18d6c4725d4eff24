#pragma once

// What the worker asks of the system, where the system offers it.

#include <cstdio>

namespace ReadiumMime::Internal {

/// Limits this process's memory, and makes it ignore Ctrl+C and leave no core dump.
void confine();

/// Ends this process with OutOfTime once it has used \a milliseconds more of the processor.
void limitTime(int milliseconds);

/// The standard output, for the caller alone: what a library prints goes to the standard error.
[[nodiscard]] std::FILE *takeStandardOutput();

} // namespace ReadiumMime::Internal
