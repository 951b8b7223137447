#pragma once

#include <concepts>
#include <type_traits>

#include "rafter/types/kernel.hpp"
#include "rafter/types/shape_traits.hpp"
#include "rafter/types/wide_kernel.hpp"

namespace rafter {

/// In place of a kernel: take the one that `kernel_for` gives for the input's coordinates.
struct deduced_kernel {};

/// Its `type` is the kernel for a type of coordinate when the caller names none. Specialise it for a number
/// type of your own.
template <class Coordinate>
struct kernel_for {};

template <detail::builtin_number Coordinate>
struct kernel_for<Coordinate> {
  using type = std::conditional_t<detail::fits_a_double<Coordinate>, default_kernel, wide_kernel<Coordinate>>;
};

namespace detail {

template <class Choice, class Coordinate>
struct kernel_choice : std::type_identity<Choice> {};

template <class Coordinate>
struct kernel_choice<deduced_kernel, Coordinate> : kernel_for<Coordinate> {};

template <class Choice, shape_like Input>
using chosen_kernel = typename kernel_choice<Choice, input_coordinate<Input>>::type;

/// Whether it can be told, for each `From`, that the kernel takes it without rounding.
template <class From, class Kernel>
concept checkable_coordinate =
    std::same_as<From, typename Kernel::coordinate> ||
    (builtin_number<From> && (std::constructible_from<typename Kernel::coordinate, double> ||
                              std::constructible_from<typename Kernel::coordinate, From>));

}  // namespace detail

/// What `straight_skeleton<Kernel>` takes.
template <class Input, class Kernel = deduced_kernel>
concept skeleton_input =
    shape_like<Input> && kernel<detail::chosen_kernel<Kernel, Input>> &&
    detail::checkable_coordinate<detail::input_coordinate<Input>, detail::chosen_kernel<Kernel, Input>>;

namespace detail {

/// Says in one sentence why `skeleton_input` does not hold, where a compiler would list every constraint.
template <class Kernel, class Input>
  requires(!skeleton_input<Input, Kernel>)
constexpr void explain_misfit() {
  constexpr bool fits = skeleton_input<Input, Kernel>;
  if constexpr (!shape_like<Input>) {
    static_assert(fits,
                  "rafter: the input is not a range of points, of rings or of polygons; "
                  "specialise rafter::point_traits or rafter::shape_traits for your type");
  } else if constexpr (!requires { typename chosen_kernel<Kernel, Input>; }) {
    static_assert(fits,
                  "rafter: no kernel is known for these coordinates; "
                  "name one, specialise rafter::kernel_for, or include rafter/adapt/cgal.hpp");
  } else if constexpr (!kernel<chosen_kernel<Kernel, Input>>) {
    static_assert(fits,
                  "rafter: this is not a kernel; it needs a type `coordinate` and, "
                  "unless that is double, `to_fraction` or else `sqrt`, `sign` and `to_double`");
  } else {
    static_assert(fits,
                  "rafter: this kernel might round these coordinates; convert them yourself or name another");
  }
}

}  // namespace detail
}  // namespace rafter
