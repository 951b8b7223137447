#pragma once

/// Marks a function whose body lies in an .ipp file. By default the header that declares it includes that
/// file. With RAFTER_COMPILED it does not, and the file is compiled once, by `rafter::compiled` or in
/// compiled.cpp.
#ifdef RAFTER_COMPILED
#define RAFTER_DECL
#else
#define RAFTER_DECL inline
#endif
