#pragma once

// Hints to the optimiser, none of which changes a result.

#if defined(__GNUC__)
/// For the few functions that the innermost loops are made of.
#define RAFTER_ALWAYS_INLINE [[gnu::always_inline]]
/// For what would only make its many callers larger, and slower to compile.
#define RAFTER_NEVER_INLINE [[gnu::noinline]]
/// For a hot function whose helpers, used elsewhere too, should be compiled into it.
#define RAFTER_FLATTEN [[gnu::noinline, gnu::flatten]]
/// For what seldom runs.
#define RAFTER_COLD [[gnu::noinline, gnu::cold]]
#else
#define RAFTER_ALWAYS_INLINE
#define RAFTER_NEVER_INLINE
#define RAFTER_FLATTEN
#define RAFTER_COLD
#endif
