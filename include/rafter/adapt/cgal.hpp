#pragma once

// CGAL's kernels, points and polygons as input. Only packages under the LGPL are included.

#include <CGAL/Algebraic_structure_traits.h>
#include <CGAL/Fraction_traits.h>
#include <CGAL/Lazy_exact_nt.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <CGAL/number_utils.h>
#include <concepts>
#include <locale>
#include <optional>
#include <ranges>
#include <sstream>

#include "rafter/detail/hide_macros.inc"

#include "rafter/straight_skeleton.hpp"

namespace rafter {
namespace detail {

template <class Number>
concept cgal_exact_number = CGAL::Algebraic_structure_traits<Number>::Is_exact::value;

template <class Number>
concept cgal_root_number =
    cgal_exact_number<Number> &&
    std::derived_from<typename CGAL::Algebraic_structure_traits<Number>::Algebraic_category,
                      CGAL::Field_with_sqrt_tag>;

template <class Number>
concept cgal_rational_number = cgal_exact_number<Number> && !cgal_root_number<Number> &&
                               CGAL::Fraction_traits<Number>::Is_fraction::value;

/// Decimal text is the one thing that all of CGAL's integer types can give.
template <std::copyable Integer>
[[nodiscard]] big_integer to_big_integer(const Integer& value) {
  std::ostringstream digits;
  digits.imbue(std::locale::classic());
  digits << value;
  return big_integer(digits.str());
}

template <cgal_rational_number Number>
struct cgal_rational_kernel {
  using coordinate = Number;

  [[nodiscard]] static fraction to_fraction(const Number& value) {
    if constexpr (requires { typename Number::ET; }) {
      return cgal_rational_kernel<typename Number::ET>::to_fraction(CGAL::exact(value));
    } else {
      using traits = CGAL::Fraction_traits<Number>;
      typename traits::Numerator_type numerator;
      typename traits::Denominator_type denominator;
      typename traits::Decompose()(value, numerator, denominator);
      const int sign = CGAL::sign(denominator);
      return {sign * to_big_integer(numerator), sign * to_big_integer(denominator)};
    }
  }
};

template <cgal_root_number Number>
struct cgal_root_kernel {
  using coordinate = Number;

  [[nodiscard]] static Number sqrt(const Number& value) { return CGAL::sqrt(value); }
  [[nodiscard]] static int sign(const Number& value) { return CGAL::sign(value); }

  /// `CGAL::to_double` states no accuracy; the interval of these numbers is as tight as doubles allow.
  [[nodiscard]] static double to_double(const Number& value) {
    if constexpr (requires { typename Number::ET; }) {
      return cgal_root_kernel<typename Number::ET>::to_double(CGAL::exact(value));
    } else {
      const auto [low, high] = CGAL::to_interval(value);
      return low + (high - low) / 2;
    }
  }
};

struct cgal_interval_shortcut {
  [[nodiscard]] static std::optional<double> of(const cgal_exact_number auto& value) {
    const auto [low, high] = CGAL::to_interval(value);
    return low == high ? std::optional(low) : std::nullopt;
  }
};

template <cgal_rational_number Number>
struct double_shortcut<cgal_rational_kernel<Number>> : cgal_interval_shortcut {};

template <cgal_root_number Number>
struct double_shortcut<cgal_root_kernel<Number>> : cgal_interval_shortcut {};

}  // namespace detail

template <detail::cgal_rational_number Number>
struct kernel_for<Number> {
  using type = detail::cgal_rational_kernel<Number>;
};

template <detail::cgal_root_number Number>
struct kernel_for<Number> {
  using type = detail::cgal_root_kernel<Number>;
};

/// The kernel for the points of one of CGAL's, to name where the input has other points.
template <class CgalKernel>
  requires requires { typename kernel_for<typename CgalKernel::FT>::type; }
using cgal_kernel = typename kernel_for<typename CgalKernel::FT>::type;

template <class CgalKernel, class Container>
struct shape_traits<CGAL::Polygon_with_holes_2<CgalKernel, Container>> {
  using point_type = typename CgalKernel::Point_2;

  static void for_each_part(const CGAL::Polygon_with_holes_2<CgalKernel, Container>& input, auto&& visit) {
    detail::visit_polygon(input.outer_boundary(),
                          std::ranges::subrange(input.holes_begin(), input.holes_end()), visit);
  }
};

}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
