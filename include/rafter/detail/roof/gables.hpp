#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <vector>

#include "rafter/detail/base/sorting.hpp"
#include "rafter/detail/plane/reading.hpp"
#include "rafter/detail/plane/vectors.hpp"

namespace rafter::detail::weighted {

/// Picks the walls that end a ridge, from the skeleton of a hip roof. This is taste rather than topology, so
/// it works in doubles.
class gable_chooser {
 public:
  /// Returns the edges of each gable.
  [[nodiscard]] static std::vector<std::vector<std::size_t>> choose(const skeleton& hips) {
    gable_chooser chooser(hips);
    for (const skeleton::face face : hips.faces()) {
      if (face.is_inside() && products::has_length(face) && !chooser.is_seen_[face.index()])
        chooser.add_ring(face);
    }
    return chooser.pick();
  }

 private:
  /// A run of edges with hardly a turn between them.
  struct wall {
    std::size_t first;  ///< Into `faces_`.
    std::size_t end;
    double turn_after;  ///< In degrees; positive if the corner is convex.
    std::size_t previous = 0;
    std::size_t next = 0;
    double length = 0;
    bool is_gable = false;
  };

  /// In degrees. A slighter turn is a kink in a traced wall, or a step of a curved one, and is no corner.
  static constexpr double least_turn = 15;
  /// In degrees from a right angle. A gable stands between two walls that run roughly along its ridge.
  static constexpr double most_skew = 30;
  /// As a share of a wall's length. The hip at a rectangle's end rises to a half, and a side's face to less.
  static constexpr double least_rise = 0.45;

  explicit gable_chooser(const skeleton& hips) : is_seen_(hips.faces().size()) {}

  [[nodiscard]] static skeleton::face following(skeleton::face face) {
    return products::next_with_length(products::next_face(face));
  }

  [[nodiscard]] static double turn_after(skeleton::face face) {
    const point m = face.normal();
    const point n = following(face).normal();
    return std::atan2(products::cross_of(m, n), products::dot_of(m, n)) * (180 / std::numbers::pi);
  }

  void add_ring(skeleton::face face) {
    while (!is_seen_[face.index()] && std::abs(turn_after(face)) < least_turn) {
      is_seen_[face.index()] = true;
      face = following(face);
    }
    if (is_seen_[face.index()]) return;
    const skeleton::face last = face;
    const std::size_t first_wall = walls_.size();
    std::size_t first = faces_.size();
    do {
      faces_.push_back(face = following(face));
      is_seen_[face.index()] = true;
      if (const double turn = turn_after(face); std::abs(turn) >= least_turn) {
        walls_.push_back({first, faces_.size(), turn, walls_.size() - 1, walls_.size() + 1});
        first = faces_.size();
      }
    } while (face != last);
    walls_[first_wall].previous = walls_.size() - 1;
    walls_.back().next = first_wall;
  }

  [[nodiscard]] bool can_be_gable(wall& own) const {
    const auto is_squarish = [](double turn) { return turn >= 90 - most_skew && turn <= 90 + most_skew; };
    if (!is_squarish(own.turn_after) || !is_squarish(walls_[own.previous].turn_after)) return false;
    double rise = 0;
    for (std::size_t k = own.first; k < own.end; ++k) {
      own.length += products::distance(faces_[k].source().position(), faces_[k].target().position());
      for (const skeleton::arc arc : faces_[k].arcs()) rise = std::max(rise, arc.target().time());
    }
    return rise >= least_rise * own.length;
  }

  /// The shortest first, and never two neighbours.
  [[nodiscard]] std::vector<std::vector<std::size_t>> pick() {
    table<index> order;
    for (index k = 0; k < count_of(walls_); ++k) {
      if (can_be_gable(walls_[k])) order.push_back(k);
    }
    sort_numbers(order, [&](index a, index b) {
      return walls_[a].length != walls_[b].length ? walls_[a].length < walls_[b].length : a < b;
    });
    std::vector<std::vector<std::size_t>> gables;
    for (const index number : order) {
      wall& own = walls_[number];
      own.is_gable = !walls_[own.previous].is_gable && !walls_[own.next].is_gable;
      if (!own.is_gable) continue;
      gables.emplace_back();
      for (std::size_t k = own.first; k < own.end; ++k) gables.back().push_back(faces_[k].edge_index());
    }
    return gables;
  }

  std::vector<bool> is_seen_;
  std::vector<skeleton::face> faces_;
  std::vector<wall> walls_;
};

}  // namespace rafter::detail::weighted
