#pragma once

// Rafter's error bounds need IEEE arithmetic. What breaks it is refused: by the compiler where it can tell,
// and otherwise when a computation starts.

#include <cfloat>
#include <cmath>
#include <limits>

#include "rafter/types/errors.hpp"

#if defined(__FAST_MATH__) || defined(_M_FP_FAST)
#error "Rafter needs IEEE arithmetic: compile without -ffast-math, -Ofast or /fp:fast."
#elif defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__)
#error \
    "Rafter needs IEEE arithmetic: no -ffast-math, -funsafe-math-optimizations, -fassociative-math or -freciprocal-math."
#elif defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error "Rafter needs IEEE arithmetic: compile without -ffast-math or -ffinite-math-only."
#elif defined(__clang__) && (defined(__x86_64__) || defined(__i386__))
// Clang has no macro for these flags, but rejects this pragma under them, and then prints its line.
// clang-format off
#pragma float_control(except, on, push)  // Rafter needs IEEE arithmetic: no -ffast-math, -funsafe-math-optimizations, -fassociative-math, -freciprocal-math, -fno-signed-zeros or -fapprox-func.
// clang-format on
#pragma float_control(pop)
#endif

static_assert(FLT_EVAL_METHOD == 0 || FLT_EVAL_METHOD == 16,
              "Rafter needs doubles rounded as doubles: compile with -msse2 -mfpmath=sse, not for x87.");
static_assert(sizeof(1.0) == sizeof(double),
              "Rafter needs doubles: compile without -fsingle-precision-constant.");

namespace rafter::detail {

/// The same value, of which the optimiser then knows nothing.
[[nodiscard]] inline double opaque(double value) {
  const volatile double kept = value;
  return kept;
}

/// Tries the rewrites that unsafe flags allow, on numbers where they show.
inline void check_arithmetic() {
  const double one = opaque(1);
  const double tiny = opaque(0x1p-60);
  if (opaque(one + tiny) != opaque(one - tiny))
    throw error("Rafter needs the rounding mode FE_TONEAREST: restore it with fesetround");
  if (opaque((one + tiny) - one) != 0 || opaque(opaque(5) / 3) != 0x1.aaaaaaaaaaaabp0) {
    throw error(
        "Rafter needs IEEE arithmetic: compile without -ffast-math, -funsafe-math-optimizations, "
        "-fassociative-math or -freciprocal-math");
  }
  if (!std::isnan(opaque(std::numeric_limits<double>::quiet_NaN())) ||
      !std::isinf(opaque(std::numeric_limits<double>::infinity()))) {
    throw error(
        "Rafter needs IEEE arithmetic: compile without -ffast-math, -fno-honor-nans or "
        "-fno-honor-infinities");
  }
}

}  // namespace rafter::detail
