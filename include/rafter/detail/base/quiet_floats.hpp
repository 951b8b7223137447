#pragma once

#if !(defined(__GNUC__) && defined(__SSE2__))
#include <cfenv>
#endif

#include "rafter/detail/base/hints.hpp"

namespace rafter::detail {

/// While this lives, no floating-point exception traps, here or on threads started from here. Afterwards the
/// caller's traps and flags are as before. Every call of the library starts with one, since its estimates may
/// overflow or divide zero by zero: a bound that is no number just sends the question to the next rung.
class quiet_floats {
 public:
  quiet_floats(const quiet_floats&) = delete;
  quiet_floats& operator=(const quiet_floats&) = delete;

  // Not inlined, so that the optimiser moves no work across them.
#if defined(__GNUC__) && defined(__SSE2__)
  // <cfenv> would also save the x87 unit, which is slow.
  RAFTER_NEVER_INLINE quiet_floats() : callers_(__builtin_ia32_stmxcsr()) {
    constexpr unsigned all_masked = 0x1F80;
    if ((callers_ & all_masked) != all_masked) __builtin_ia32_ldmxcsr(callers_ | all_masked);
  }
  RAFTER_NEVER_INLINE ~quiet_floats() {
    if (__builtin_ia32_stmxcsr() != callers_) __builtin_ia32_ldmxcsr(callers_);
  }

 private:
  unsigned callers_;
#else
  RAFTER_NEVER_INLINE quiet_floats() { std::feholdexcept(&callers_); }
  RAFTER_NEVER_INLINE ~quiet_floats() { std::fesetenv(&callers_); }

 private:
  std::fenv_t callers_{};
#endif
};

}  // namespace rafter::detail
