#pragma once

#include <concepts>
#include <optional>

#include "rafter/detail/predicates/moving/planes.hpp"

// Each formula is written once, without division, and serves every rung of the ladder of precision.

namespace rafter::detail::moving {

template <class Number>
concept signed_number = requires(const Number& a) {
  { a* a + a - a } -> std::convertible_to<Number>;
  { a.sign() } -> std::convertible_to<std::optional<int>>;
};

/// The function `a x + b y - w t + c`, which is positive ahead of its plane's edge.
template <signed_number Number>
struct row {
  Number a, b, w, c;
};

/// The point `(x, y, t) / h`.
template <signed_number Number>
struct homogeneous {
  Number x, y, t, h;
};

/// Gives the row of a plane, for positions that are measured from an input vertex.
template <class Rung>
concept rung = requires(Rung numbers, index number, point anchor) {
  { numbers.row_of(number, anchor) } -> std::convertible_to<row<typename Rung::number>>;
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
[[nodiscard]] homogeneous<Number> velocity(const row<Number>& p, const row<Number>& q) {
  const Number h = p.a * q.b - p.b * q.a;
  return {p.w * q.b - q.w * p.b, q.w * p.a - p.w * q.a, h, h};
}

template <rung Rung>
[[nodiscard]] homogeneous<typename Rung::number> meet(Rung& numbers, const triple& planes, point anchor) {
  const auto p = numbers.row_of(planes[0], anchor);
  const auto q = numbers.row_of(planes[1], anchor);
  const auto r = numbers.row_of(planes[2], anchor);
  const auto ab = q.a * r.b - q.b * r.a;
  const auto aw = q.a * r.w - q.w * r.a;
  const auto ac = q.a * r.c - q.c * r.a;
  const auto bw = q.b * r.w - q.w * r.b;
  const auto bc = q.b * r.c - q.c * r.b;
  const auto wc = q.w * r.c - q.c * r.w;
  return {p.w * bc - p.b * wc - p.c * bw, p.a * wc - p.w * ac + p.c * aw, p.a * bc - p.b * ac + p.c * ab,
          p.a * bw - p.b * aw + p.w * ab};
}

/// Positive if the point of three planes lies ahead of a fourth.
template <rung Rung>
[[nodiscard]] std::optional<int> side(Rung& numbers, const triple& planes, index other, point anchor) {
  const auto at = meet(numbers, planes, anchor);
  const auto last = numbers.row_of(other, anchor);
  return sign_of_ratio(last.a * at.x + last.b * at.y - last.w * at.t + last.c * at.h, at.h);
}

/// Positive if the corner between the first two planes draws ahead of the third.
template <rung Rung>
[[nodiscard]] std::optional<int> gain(Rung& numbers, const triple& planes, point anchor) {
  const auto moves = velocity(numbers.row_of(planes[0], anchor), numbers.row_of(planes[1], anchor));
  const auto last = numbers.row_of(planes[2], anchor);
  return sign_of_ratio(last.a * moves.x + last.b * moves.y - last.w * moves.h, moves.h);
}

}  // namespace rafter::detail::moving
