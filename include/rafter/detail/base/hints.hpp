#pragma once

// Hints to the optimiser, none of which changes a result. Most are there because every caller of a
// header-only library waits for it to be compiled.

#if defined(__GNUC__)
/// For the few functions that the innermost loops are made of.
#define RAFTER_ALWAYS_INLINE [[gnu::always_inline]]
/// For what would only make its many callers larger.
#define RAFTER_NEVER_INLINE [[gnu::noinline]]
#else
#define RAFTER_ALWAYS_INLINE
#define RAFTER_NEVER_INLINE
#endif

namespace rafter::detail {

/// How many rows ahead a loop asks for what it will read.
inline constexpr unsigned prefetch_lead = 12;

/// Its callers must be inlined too, or g++ drops them as having no effect.
RAFTER_ALWAYS_INLINE inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
  __builtin_prefetch(address);
#endif
}

}  // namespace rafter::detail

/// For what seldom runs, or does little but call other functions, and so gains nothing from costly passes.
#if defined(__GNUC__) && !defined(__clang__) && defined(__OPTIMIZE__)
#define RAFTER_COLD [[gnu::noinline, gnu::optimize("O1")]]
#else
#define RAFTER_COLD RAFTER_NEVER_INLINE
#endif
