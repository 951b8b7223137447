#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/plane/vectors.hpp"
#include "rafter/detail/roof/excerpt.hpp"
#include "rafter/detail/roof/patch_sides.hpp"

namespace rafter::detail::products {

/// Flips sides to be rid of triangles whose corners are in line, or nearly so. Such a triangle is a
/// T-junction in all but name, and rounding can turn its normal any way.
class sliver_flipper {
 public:
  /// Slivers are mostly few, so it works on excerpts round them for as long as those will do.
  static void improve(patch& surface) {
    table<index> slivers = sliver_flipper(surface).all_slivers();
    const auto are_few = [&] {
      return triangles_for_each_sliver * slivers.size() < surface.triangles.size();
    };
    for (int round = 0; round < most_excerpts && !slivers.empty() && are_few(); ++round) {
      excerpt around(surface, slivers);
      table<index> waiting = sliver_flipper(around.part).all_slivers();
      waiting.erase_if([&](index triangle) { return !around.surrounds(triangle); });
      slivers.clear();
      sliver_flipper(around.part).flip_away(std::move(waiting), [&](index triangle) {
        if (!around.surrounds(triangle)) slivers.push_back(around.number_in_whole(triangle));
        return around.surrounds(triangle);
      });
      around.write_back();
    }
    if (!slivers.empty())
      sliver_flipper(surface).flip_away(std::move(slivers), [](index /*triangle*/) { return true; });
  }

 private:
  /// A sliver has less fatness than this. Floats, which meshes are drawn in, keep half their digits of it.
  static constexpr double thin = 0x1p-13;
  /// Under a smooth curve ever smaller gains would go on and on, so a flip must fatten by this factor.
  static constexpr double least_gain = 1.125;
  /// Fatness up to this may be all rounding, and then any gain will do.
  static constexpr double flat = 0x1p-40;
  /// Keeps the exact sign of an area that rounds to zero.
  static constexpr double least_fatness = 0x1p-100;
  /// Keeps the work near linear.
  static constexpr std::size_t flips_for_each_triangle = 8;
  /// With fewer triangles than this, an excerpt round the slivers would be much of the whole.
  static constexpr std::size_t triangles_for_each_sliver = 32;
  /// Each excerpt takes a pass over the whole, so slivers that keep moving out are followed there instead.
  static constexpr int most_excerpts = 24;

  explicit sliver_flipper(patch& surface) : surface_(surface) {}

  [[nodiscard]] table<index> all_slivers() {
    for (index triangle = 0; triangle < count_of(surface_.triangles); ++triangle) enlist(triangle);
    return std::move(waiting_);
  }

  void flip_away(table<index> slivers, function_ref<bool(index)> may_flip) {
    waiting_ = std::move(slivers);
    sides_.emplace(surface_);
    std::size_t flips_left = flips_for_each_triangle * surface_.triangles.size();
    while (flips_left > 0 && !waiting_.empty()) {
      const index first = 3 * waiting_.back();
      waiting_.pop_back();
      if (may_flip(first / 3) && (flip(first) || flip(first + 1) || flip(first + 2))) --flips_left;
    }
  }

  /// The height over the longest side, as a share of that side. It is negative for a triangle upside down,
  /// and the same for every way to list the corners, so flips that raise it cannot go round in a circle.
  [[nodiscard]] double fatness(std::array<index, 3> corners) const {
    std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
    const point a = surface_.points[corners[0]];
    const point b = surface_.points[corners[1]];
    const point c = surface_.points[corners[2]];
    const auto square = [](point p, point q) { return square_of(step_between(p, q)); };
    const int sign = turn(a, b, c);
    if (sign == 0) return 0;
    const double area = std::abs(cross_of(step_between(a, b), step_between(a, c)));
    return sign * std::max(least_fatness, area / std::max({square(a, b), square(b, c), square(c, a)}));
  }

  void enlist(index triangle) {
    const auto [a, b, c] = surface_.triangles[triangle];
    const point p = step_between(surface_.points[a], surface_.points[b]);
    const point q = step_between(surface_.points[a], surface_.points[c]);
    // No side's square is more than twice the sum here, so most triangles are plainly fat.
    if (cross_of(p, q) > 3 * thin * (square_of(p) + square_of(q))) return;
    if (fatness(surface_.triangles[triangle]) < thin) waiting_.push_back(triangle);
  }

  /// Whether the triangle beyond `side` can take in the one before it. A face can end in a hair no wider than
  /// the rounding, whose corners lie in the next face's plane as well as in its own.
  [[nodiscard]] bool lies_in_plane_beyond(index side) const {
    const index plane = surface_.planes[sides_->twin(side) / 3];
    if (plane == surface_.planes[side / 3]) return true;
    if (plane == none || sides_->is_on_rim(sides_->apex(side))) return false;
    const segment arc{surface_.points[sides_->from(side)], surface_.points[sides_->to(side)]};
    const point apex = surface_.points[sides_->apex(side)];
    return dot_sign(apex, arc.first, apex, arc.last) < 0 &&
           distance_from_line(arc, apex) <= blur_at(apex, distance(arc.first, arc.last));
  }

  /// Flips `side` if that fattens the thinner of its two triangles, and leaves both right side up.
  bool flip(index side) {
    const index twin = sides_->twin(side);
    if (twin == none) return false;
    const index a = sides_->from(side);
    const index b = sides_->to(side);
    const index c = sides_->apex(side);
    const index d = sides_->apex(twin);
    const double before = std::min(fatness({a, b, c}), fatness({b, a, d}));
    const double wanted = before > flat ? least_gain * before : std::max(before, 0.0);
    if (before >= thin || std::min(fatness({a, d, c}), fatness({b, c, d})) <= wanted) return false;
    if (c == d || !lies_in_plane_beyond(side) || sides_->are_joined(c, d)) return false;
    sides_->flip(side);
    surface_.planes[side / 3] = surface_.planes[twin / 3];
    for (const index changed : {side / 3, twin / 3}) {
      for (index k = 3 * changed; k < 3 * changed + 3; ++k) {
        if (sides_->twin(k) != none) enlist(sides_->twin(k) / 3);
      }
    }
    return true;
  }

  patch& surface_;
  std::optional<patch_sides> sides_;
  table<index> waiting_;
};

}  // namespace rafter::detail::products
