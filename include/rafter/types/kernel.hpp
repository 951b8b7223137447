#pragma once

#include <concepts>
#include <optional>

#include "rafter/types/big_integer.hpp"

namespace rafter {

/// An exact rational number. The denominator is positive.
struct fraction {
  big_integer numerator = 0;
  big_integer denominator = 1;
};

/// A kernel whose coordinates are rational. Topology is exact for them, and results are doubles.
template <class Kernel>
concept rational_kernel =
    std::copyable<typename Kernel::coordinate> && requires(const typename Kernel::coordinate& value) {
      { Kernel::to_fraction(value) } -> std::convertible_to<fraction>;
    };

/// A kernel whose coordinates have exact arithmetic and square roots. Results are exact too.
/// `to_double` is within two units in the last place.
template <class Kernel>
concept square_root_kernel = std::copyable<typename Kernel::coordinate> &&
                             std::constructible_from<typename Kernel::coordinate, double> &&
                             requires(const typename Kernel::coordinate& value) {
                               { value + value } -> std::convertible_to<typename Kernel::coordinate>;
                               { value - value } -> std::convertible_to<typename Kernel::coordinate>;
                               { value* value } -> std::convertible_to<typename Kernel::coordinate>;
                               { value / value } -> std::convertible_to<typename Kernel::coordinate>;
                               { Kernel::sqrt(value) } -> std::convertible_to<typename Kernel::coordinate>;
                               { Kernel::sign(value) } -> std::convertible_to<int>;
                               { Kernel::to_double(value) } -> std::convertible_to<double>;
                             };

/// A kernel whose coordinates are doubles: it needs to say nothing else.
template <class Kernel>
concept double_kernel = std::same_as<typename Kernel::coordinate, double>;

/// All that the algorithm knows of the caller's numbers.
template <class Kernel>
concept kernel = double_kernel<Kernel> || square_root_kernel<Kernel> || rational_kernel<Kernel>;

/// The numbers in a skeleton that `Kernel` makes.
template <kernel Kernel>
using result_number_t = std::conditional_t<square_root_kernel<Kernel> && !double_kernel<Kernel>,
                                           typename Kernel::coordinate, double>;

/// Doubles in, exact topology, doubles out.
struct default_kernel {
  using coordinate = double;
};

namespace detail {

/// Gives a coordinate that a double holds, where that is quick to tell, and spares its conversion. It is no
/// member of the kernels, since one that derives from them may read its numbers otherwise.
template <class Kernel>
struct double_shortcut {
  [[nodiscard]] static std::optional<double> of(const typename Kernel::coordinate& /*value*/) { return {}; }
};

}  // namespace detail

}  // namespace rafter
