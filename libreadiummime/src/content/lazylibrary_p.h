#pragma once

// For programs that must start fast: a C library is loaded when a function of it is first called.

#include <cstdio>
#include <cstdlib>
#include <dlfcn.h>

namespace ReadiumMime {

/// Ends the program if there is no such function, with the status that the loader would give.
inline void *functionOfLibrary(const char *soname, const char *name)
{
    void *library = ::dlopen(soname, RTLD_LAZY);
    void *function = library ? ::dlsym(library, name) : nullptr;
    if (!function) {
        std::fprintf(stderr, "%s could not be loaded from %s\n", name, soname);
        std::_Exit(127);
    }
    return function;
}

} // namespace ReadiumMime

// NOLINTBEGIN(bugprone-macro-parentheses)
/// Defines the function \a name, which calls that of the library \a soname.
#define READIUMMIME_FORWARD(soname, Result, name, parameters, arguments)                           \
    Result name parameters                                                                         \
    {                                                                                              \
        static const auto function =                                                               \
                reinterpret_cast<decltype(&name)>(ReadiumMime::functionOfLibrary(soname, #name));  \
        return function arguments;                                                                 \
    }
// NOLINTEND(bugprone-macro-parentheses)
