#pragma once

#include <concepts>
#include <optional>
#include <utility>

#include "rafter/detail/predicates/moving/planes.hpp"
#include "rafter/detail/predicates/plane_row.hpp"

// Each formula is written once, without division, and serves every rung of the ladder of precision.

namespace rafter::detail::moving {

/// Gives the row of a plane, for positions that are measured from an input vertex.
template <class Rung>
concept rung = requires(Rung numbers, index number, point anchor) {
  { numbers.row_of(number, anchor) } -> std::convertible_to<plane_row<typename Rung::number>>;
};

template <class Number>
concept signed_number = ring_number<Number> && requires(const Number& a) {
  { a.sign() } -> std::convertible_to<std::optional<int>>;
};

template <signed_number Number>
[[nodiscard]] std::optional<int> sign_of_ratio(const Number& above, const Number& below) {
  const std::optional<int> first = above.sign();
  if (!first || *first == 0) return first;
  const std::optional<int> second = below.sign();
  return second ? std::optional(*first * *second) : std::nullopt;
}

/// The movement of the corner between two planes in one unit of time.
template <signed_number Number>
[[nodiscard]] homogeneous<Number> velocity(const plane_row<Number>& p, const plane_row<Number>& q) {
  const Number h = p.a * q.b - p.b * q.a;
  return {p.w * q.b - q.w * p.b, q.w * p.a - p.w * q.a, h, h};
}

template <rung Rung>
[[nodiscard]] homogeneous<typename Rung::number> meet(Rung& numbers, const triple& planes, point anchor) {
  return detail::meet(numbers.row_of(planes[0], anchor), numbers.row_of(planes[1], anchor),
                      numbers.row_of(planes[2], anchor));
}

/// The `t` and the `h` of `meet` alone.
template <rung Rung>
[[nodiscard]] std::pair<typename Rung::number, typename Rung::number> meeting_time(Rung& numbers,
                                                                                   const triple& planes,
                                                                                   point anchor) {
  const auto p = numbers.row_of(planes[0], anchor);
  const auto q = numbers.row_of(planes[1], anchor);
  const auto r = numbers.row_of(planes[2], anchor);
  const auto qr = q.a * r.b - q.b * r.a;
  const auto rp = r.a * p.b - r.b * p.a;
  const auto pq = p.a * q.b - p.b * q.a;
  return {p.c * qr + q.c * rp + r.c * pq, p.w * qr + q.w * rp + r.w * pq};
}

/// Positive if the point of three planes lies ahead of a fourth.
template <rung Rung>
[[nodiscard]] std::optional<int> side(Rung& numbers, const triple& planes, index other, point anchor) {
  const auto at = meet(numbers, planes, anchor);
  return sign_of_ratio(scaled_value(numbers.row_of(other, anchor), at), at.h);
}

/// Positive if the corner between the first two planes draws ahead of the third.
template <rung Rung>
[[nodiscard]] std::optional<int> gain(Rung& numbers, const triple& planes, point anchor) {
  const auto moves = velocity(numbers.row_of(planes[0], anchor), numbers.row_of(planes[1], anchor));
  const auto last = numbers.row_of(planes[2], anchor);
  return sign_of_ratio(last.a * moves.x + last.b * moves.y - last.w * moves.h, moves.h);
}

}  // namespace rafter::detail::moving
