#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "rafter/base/limits.hpp"
#include "rafter/kernel/double_double.hpp"
#include "rafter/kernel/rational_source.hpp"
#include "rafter/kernel/square_root_source.hpp"

#include "rafter/base/hide_macros.inc"

namespace rafter::detail {

[[nodiscard]] inline bool is_within_limits(double value) {
  const double size = std::abs(value);
  return size == 0 || (size >= limits::smallest_coordinate && size <= limits::largest_coordinate);
}

/// Sets the grain of exact vertices, and whether 40 bits of it hold every coordinate.
inline void find_grain(geometry& shapes) {
  double largest = limits::smallest_coordinate;
  double grain = 2 * limits::largest_coordinate;
  for (const point each : shapes.vertices) {
    for (const double size : {std::abs(each.x), std::abs(each.y)}) {
      const auto bits = std::bit_cast<std::uint64_t>(size);
      const double lowest = bits << 12U == 0 ? size : size - std::bit_cast<double>(bits & (bits - 1));
      largest = std::max(largest, size);
      grain = size == 0 ? grain : std::min(grain, lowest);
    }
  }
  shapes.grain = grain;
  shapes.on_grid = largest < 0x1p39 * grain;
}

[[nodiscard]] inline double rounded(const fraction& value) {
  return quotient(value.numerator, value.denominator);
}

[[nodiscard]] inline fraction operator-(const fraction& a, const fraction& b) {
  return {a.numerator * b.denominator - b.numerator * a.denominator, a.denominator * b.denominator};
}

[[nodiscard]] inline bool is_double(const fraction& value) {
  const dyadic near = split_double(rounded(value));
  const int unit = std::min(near.exponent, 0);
  return in_units(near, unit) * value.denominator == value.numerator * in_units({1, 0}, unit);
}

/// Without a division, where at most 53 bits stand over a power of two.
[[nodiscard]] inline std::optional<double> plainly_double(const fraction& value) {
  const int shift = value.denominator.bit_length() - 1;
  const std::uint64_t bits = value.numerator.lowest_64_bits();
  const bool fits = value.numerator.bit_length() <= 64 &&
                    (bits == 0 || value.numerator.bit_length() - std::countr_zero(bits) <= 53);
  if (!fits || shift > 900 || value.denominator != big_integer(1) << shift) return {};
  return value.numerator.sign() * std::ldexp(static_cast<double>(bits), -shift);
}

/// The caller's points in the two forms that the engine uses: rounded to doubles, and as an exact source.
template <kernel Kernel>
class coordinates;

template <kernel Kernel>
  requires double_kernel<Kernel>
class coordinates<Kernel> {
 public:
  static constexpr bool allows_threads = true;

  explicit coordinates(std::span<const point> points) : points_(points) {}

  [[nodiscard]] std::span<const point> rounded_points() const { return points_; }
  void describe(geometry& shapes) const {
    shapes.source = &source_;
    shapes.vertices = points_;
    find_grain(shapes);
  }

 private:
  std::span<const point> points_;
  rational_source source_;
};

/// Points that doubles do not hold are rounded after taking off the first one, which keeps their detail.
struct shifted_points {
  std::vector<point> rounded;
  std::vector<point> shifted;  ///< Empty if `rounded` is exact.

  void describe(geometry& shapes) const {
    shapes.vertices = shifted.empty() ? rounded : shifted;
    if (shifted.empty()) return find_grain(shapes);
    shapes.origin = rounded.front();
    double largest = limits::smallest_coordinate;
    for (const point each : shifted) largest = std::max({largest, std::abs(each.x), std::abs(each.y)});
    shapes.slack = 8 * roundoff<double> * largest;
  }
};

/// A value that is too small for a double must not pass for zero.
[[nodiscard]] inline double with_sign(double value, int sign) {
  return value == 0 ? sign * std::numeric_limits<double>::denorm_min() : value;
}

template <kernel Kernel>
  requires(!double_kernel<Kernel> && !square_root_kernel<Kernel>)
class coordinates<Kernel> {
 public:
  static constexpr bool allows_threads = true;

  explicit coordinates(std::span<const basic_point<typename Kernel::coordinate>> points)
      : source_(std::make_shared<rational_source>(read(points))) {}

  [[nodiscard]] std::span<const point> rounded_points() const { return points_.rounded; }
  [[nodiscard]] std::shared_ptr<const rational_source> source() const { return source_; }

  void describe(geometry& shapes) const {
    shapes.source = source_.get();
    points_.describe(shapes);
  }

 private:
  std::vector<basic_point<fraction>> read(std::span<const basic_point<typename Kernel::coordinate>> points) {
    bool is_exact = true;
    const auto round = [&](const typename Kernel::coordinate& given) {
      if (const auto held = double_shortcut<Kernel>::of(given); held && is_within_limits(*held)) return *held;
      const fraction value = Kernel::to_fraction(given);
      if (value.denominator.sign() <= 0)
        throw invalid_argument("a kernel gave a denominator that is not positive");
      const std::optional<double> plain = plainly_double(value);
      const double found = plain ? *plain : with_sign(rounded(value), value.numerator.sign());
      is_exact = is_exact && is_within_limits(found) && (plain || is_double(value));
      return found;
    };
    points_.rounded.reserve(points.size());
    for (const auto& each : points) points_.rounded.push_back({round(each.x), round(each.y)});
    if (is_exact) return {};
    std::vector<basic_point<fraction>> fractions;
    fractions.reserve(points.size());
    for (const auto& each : points)
      fractions.push_back({Kernel::to_fraction(each.x), Kernel::to_fraction(each.y)});
    for (const auto& each : fractions) {
      points_.shifted.push_back(
          {rounded(each.x - fractions.front().x), rounded(each.y - fractions.front().y)});
    }
    return fractions;
  }

  shifted_points points_;
  std::shared_ptr<const rational_source> source_;
};

template <kernel Kernel>
  requires(!double_kernel<Kernel> && square_root_kernel<Kernel>)
class coordinates<Kernel> {
 public:
  using number = typename Kernel::coordinate;
  /// Exact number types share and update their parts behind the caller's back.
  static constexpr bool allows_threads = false;

  explicit coordinates(std::span<const basic_point<number>> points)
      : source_(std::make_shared<square_root_source<Kernel>>(points)) {
    bool is_exact = true;
    const auto round = [&](const number& value) {
      if (const auto held = double_shortcut<Kernel>::of(value); held && is_within_limits(*held)) return *held;
      const double near = with_sign(Kernel::to_double(value), static_cast<int>(Kernel::sign(value)));
      is_exact = is_exact && is_within_limits(near) && Kernel::sign(number(value - number(near))) == 0;
      return near;
    };
    for (const auto& each : points) points_.rounded.push_back({round(each.x), round(each.y)});

    for (const auto& each : points.first(is_exact ? 0 : points.size())) {
      points_.shifted.push_back({Kernel::to_double(number(each.x - points.front().x)),
                                 Kernel::to_double(number(each.y - points.front().y))});
    }
  }

  [[nodiscard]] std::span<const point> rounded_points() const { return points_.rounded; }
  [[nodiscard]] std::shared_ptr<const square_root_source<Kernel>> source() const { return source_; }
  void describe(geometry& shapes) const {
    shapes.source = points_.shifted.empty() ? static_cast<const exact_source*>(&doubles_) : source_.get();
    points_.describe(shapes);
  }

 private:
  shifted_points points_;
  std::shared_ptr<const square_root_source<Kernel>> source_;
  rational_source doubles_;
};

}  // namespace rafter::detail

#include "rafter/base/restore_macros.inc"
