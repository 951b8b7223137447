#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <ranges>
#include <string>
#include <utility>

#include "rafter/types/errors.hpp"
#include "rafter/types/kernel_choice.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::detail {

/// `value` as a number type that is not built in, or nothing if its constructor rounds.
template <kernel Kernel, builtin_number From>
[[nodiscard]] std::optional<typename Kernel::coordinate> construct_exactly(From value) {
  typename Kernel::coordinate result(value);
  if constexpr (!square_root_kernel<Kernel>) {
    if (const auto held = double_shortcut<Kernel>::of(result); held && held == exact_cast<double>(value))
      return result;
    const fraction made = Kernel::to_fraction(result);
    const fraction given = wide_kernel<From>::to_fraction(value);
    if (made.numerator * given.denominator != given.numerator * made.denominator) return std::nullopt;
  }
  return result;
}

/// `value` as the kernel's coordinate, or nothing if it is not finite or would be rounded.
template <kernel Kernel, builtin_number From>
[[nodiscard]] std::optional<typename Kernel::coordinate> exact_coordinate(From value) {
  using target = typename Kernel::coordinate;
  if (!is_finite(value)) return std::nullopt;
  if constexpr (builtin_number<target>) {
    return exact_cast<target>(value);
  } else if constexpr (std::integral<From> && !square_root_kernel<Kernel> && requires { target{value}; }) {
    return construct_exactly<Kernel>(value);
  } else {
    const std::optional<double> held = exact_cast<double>(value);
    return held ? construct_exactly<Kernel>(*held) : std::nullopt;
  }
}

[[noreturn]] inline void refuse_coordinate(point place, edge_id at) {
  const bool finite = is_finite(place.x) && is_finite(place.y);
  throw invalid_coordinate(
      "point " + std::to_string(at.index) + " of part " + std::to_string(at.part) +
          (finite ? " does not fit the kernel's numbers without rounding" : " is not finite"),
      place, {at});
}

template <kernel Kernel, point_like Point>
[[nodiscard]] basic_point<typename Kernel::coordinate> exact_point(const Point& given, edge_id at) {
  coordinate_of<Point> x = point_traits<Point>::x(given);
  coordinate_of<Point> y = point_traits<Point>::y(given);
  // Doubles pass as they are: the engine checks them, and more strictly.
  if constexpr (builtin_number<coordinate_of<Point>> &&
                !(double_kernel<Kernel> && fits_a_double<coordinate_of<Point>>)) {
    auto exact_x = exact_coordinate<Kernel>(x);
    auto exact_y = exact_coordinate<Kernel>(y);
    if (!exact_x || !exact_y) refuse_coordinate({static_cast<double>(x), static_cast<double>(y)}, at);
    return {*std::move(exact_x), *std::move(exact_y)};
  } else {
    using target = typename Kernel::coordinate;
    return {static_cast<target>(std::move(x)), static_cast<target>(std::move(y))};
  }
}

template <kernel Kernel, shape_like Input>
[[nodiscard]] basic_shape<typename Kernel::coordinate> copy_shape(Input& input) {
  using point_type = typename traits_of<Input>::point_type;
  basic_shape<typename Kernel::coordinate> result;
  traits_of<Input>::for_each_part(input, [&](part_kind kind, auto&& points) {
    edge_id at{result.part_count(), 0};
    if constexpr (std::ranges::sized_range<decltype(points)>) {
      if (at.part == 0) result.reserve(static_cast<std::size_t>(std::ranges::size(points)));
    }
    result.start_part(kind);
    for (const point_type& each : points) {
      result.add_point(exact_point<Kernel>(each, at));
      ++at.index;
    }
  });
  return result;
}

/// As `copy_shape`, but a shape that needs no change is lent and not copied.
template <kernel Kernel, shape_like Input>
[[nodiscard]] decltype(auto) borrow_shape(Input& input) {
  if constexpr (std::same_as<std::remove_const_t<Input>, basic_shape<typename Kernel::coordinate>>) {
    return std::as_const(input);
  } else {
    return copy_shape<Kernel>(input);
  }
}

}  // namespace rafter::detail
