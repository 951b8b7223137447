#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <optional>

#include "rafter/detail/numbers/double_double.hpp"
#include "rafter/types/big_integer.hpp"
#include "rafter/types/point.hpp"

// Whole numbers of fixed width. Where the compiler has no 128-bit type, the rungs that need them are left
// out.
#ifdef __SIZEOF_INT128__
#define RAFTER_HAS_FIXED_WIDTH 1

namespace rafter::detail {

__extension__ using int128 = __int128;
__extension__ using uint128 = unsigned __int128;

[[nodiscard]] inline double power_of_two(int exponent) {
  return std::bit_cast<double>(static_cast<std::uint64_t>(1023 + exponent) << 52U);
}

/// In two's complement.
struct int256 {
  uint128 low = 0;
  uint128 high = 0;

  [[nodiscard]] static int256 of(int128 value) {
    return {static_cast<uint128>(value), value < 0 ? ~uint128{0} : 0};
  }

  [[nodiscard]] static int256 product(int128 first, int128 second) {
    if (first == static_cast<std::int64_t>(first) && second == static_cast<std::int64_t>(second))
      return of(int128{static_cast<std::int64_t>(first)} * static_cast<std::int64_t>(second));
    const auto a = static_cast<uint128>(first);
    const auto b = static_cast<uint128>(second);
    const auto lower = [](uint128 value) -> uint128 { return static_cast<std::uint64_t>(value); };
    const uint128 bottom = lower(a) * lower(b);
    const uint128 one = (a >> 64U) * lower(b) + (bottom >> 64U);
    const uint128 two = lower(a) * (b >> 64U) + lower(one);
    const uint128 top = (a >> 64U) * (b >> 64U) + (one >> 64U) + (two >> 64U);
    return {two << 64U | lower(bottom), top - (first < 0 ? b : 0) - (second < 0 ? a : 0)};
  }

  friend int256 operator+(const int256& a, const int256& b) {
    return {a.low + b.low, a.high + b.high + (a.low + b.low < a.low ? 1 : 0)};
  }
  friend int256 operator-(const int256& a) { return {0 - a.low, ~a.high + (a.low == 0 ? 1 : 0)}; }

  [[nodiscard]] int sign() const { return static_cast<int128>(high) < 0 ? -1 : (low | high) != 0 ? 1 : 0; }

  /// Its leading 106 bits, and so within one roundoff.
  [[nodiscard]] double_double rounded() const {
    const int256 size = sign() < 0 ? -*this : *this;
    const auto length_of = [](uint128 part) {
      const auto upper = static_cast<std::uint64_t>(part >> 64U);
      return upper != 0 ? 128 - std::countl_zero(upper)
                        : 64 - std::countl_zero(static_cast<std::uint64_t>(part));
    };
    const int dropped =
        std::max((size.high != 0 ? 128 + length_of(size.high) : length_of(size.low)) - 106, 0);
    const uint128 leading = dropped == 0    ? size.low
                            : dropped < 128 ? size.low >> dropped | size.high << (128 - dropped)
                                            : size.high >> (dropped - 128);
    const double scale = sign() * power_of_two(dropped);
    return exact_sum(scale * 0x1p53 * static_cast<double>(static_cast<std::int64_t>(leading >> 53U)),
                     scale * static_cast<double>(static_cast<std::int64_t>(leading) & 0x1fffffffffffff));
  }
};

/// An exact sum of a few products of 246 bits by 122.
class wide_sum {
 public:
  void add_product(const int256& first, int128 second) {
    upper_ = upper_ + int256::product(upper_part(first), second);
    const int256 lower = int256::product(lower_part(first), second) + int256::of(lower_);
    upper_ = upper_ + int256::of(upper_part(lower));
    lower_ = lower_part(lower);
  }

  /// Within one roundoff.
  [[nodiscard]] double_double rounded() const {
    const double_double leading = upper_.rounded();
    if (magnitude(leading) > 0x1p120) return {leading.high * 0x1p120, leading.low * 0x1p120};
    return (int256::product(static_cast<int128>(upper_.low), int128{1} << split) + int256::of(lower_))
        .rounded();
  }

 private:
  static constexpr unsigned split = 120;

  [[nodiscard]] static int128 upper_part(const int256& value) {
    return static_cast<int128>(value.high << (128 - split) | value.low >> split);
  }
  [[nodiscard]] static int128 lower_part(const int256& value) {
    return static_cast<int128>(value.low & ((uint128{1} << split) - 1));
  }

  int256 upper_;
  int128 lower_ = 0;
};

using whole_vector = basic_point<std::int64_t>;

/// The exponent of the lowest bit of a point's coordinates.
[[nodiscard]] inline int lowest_bit(point at) {
  return std::min(at.x == 0 ? 1000 : split_double(at.x).exponent,
                  at.y == 0 ? 1000 : split_double(at.y).exponent);
}

/// `(to - from) / 2^unit`, which is whole, if 60 bits hold it.
[[nodiscard]] inline std::optional<whole_vector> whole_difference(point from, point to, int unit) {
  const double scale = power_of_two(-unit);
  const double_double x = exact_sum(to.x, -from.x);
  const double_double y = exact_sum(to.y, -from.y);
  if (!(std::max(magnitude(x), magnitude(y)) * scale < 0x1p60)) return {};
  const auto whole = [scale](double_double value) {
    return static_cast<std::int64_t>(value.high * scale) + static_cast<std::int64_t>(value.low * scale);
  };
  return whole_vector{whole(x), whole(y)};
}

/// The direction from one point to another, as a short vector if that is cheap to find.
[[nodiscard]] inline std::optional<whole_vector> whole_direction(point from, point to,
                                                                 std::optional<int> unit = {}) {
  if (from.x == to.x || from.y == to.y) return whole_vector{sign_of(to.x - from.x), sign_of(to.y - from.y)};
  const auto found = whole_difference(from, to, unit ? *unit : std::min(lowest_bit(from), lowest_bit(to)));
  if (!found) return {};
  const int zeros = std::countr_zero(static_cast<std::uint64_t>(found->x | found->y));
  const whole_vector odd{found->x >> zeros, found->y >> zeros};
  const std::int64_t larger = std::max(std::abs(odd.x), std::abs(odd.y));
  if (std::abs(odd.x) == std::abs(odd.y)) return whole_vector{odd.x < 0 ? -1 : 1, odd.y < 0 ? -1 : 1};
  const std::int64_t common = larger < 0x100000 ? std::gcd(odd.x, odd.y) : 1;
  return common == 1 ? odd : whole_vector{odd.x / common, odd.y / common};
}

[[nodiscard]] inline int128 cross(whole_vector p, whole_vector q) {
  return int128{p.x} * q.y - int128{p.y} * q.x;
}

[[nodiscard]] inline int128 dot(whole_vector p, whole_vector q) { return cross(p, {-q.y, q.x}); }

}  // namespace rafter::detail

#endif
