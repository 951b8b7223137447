#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

#include "rafter/detail/base/describe.hpp"
#include "rafter/detail/base/limits.hpp"
#include "rafter/detail/plane/predicates.hpp"
#include "rafter/skeleton.hpp"

namespace rafter::detail::products {

[[nodiscard]] inline index number_of(skeleton::node node) { return static_cast<index>(node.index()); }

[[nodiscard]] inline bool has_side(const skeleton& source, bool inside) {
  const auto faces = source.faces();
  return std::any_of(faces.begin(), faces.end(), [=](skeleton::face f) { return f.is_inside() == inside; });
}

/// Only `weighted_options::allow_open_roof` leaves a face of the inside unbounded.
inline void check_closed(const skeleton& source) {
  if (!source.is_weighted()) return;
  for (const skeleton::face face : source.faces()) {
    if (!face.is_inside() || face.is_bounded()) continue;
    const point at = face.source().position();
    refuse<roof_never_closes>(message() << "the roof never closes over the face from " << at, at,
                              {face.edge()});
  }
}

/// The face whose edge starts where that of `face` ends.
[[nodiscard]] inline skeleton::face next_face(skeleton::face face) {
  return face.arcs().front().right_face();
}

[[nodiscard]] inline bool has_length(skeleton::face face) {
  return !face.is_cap() && !face.is_bevel() && !face.is_step();
}

/// The face itself, or the next one round its corner, that stands on an input edge.
[[nodiscard]] inline skeleton::face next_with_length(skeleton::face face) {
  while (!has_length(face)) face = next_face(face);
  return face;
}

/// Two points whose difference is exactly the direction of a face's edge.
struct heading {
  point from;
  point to;
};

[[nodiscard]] inline heading heading_of(skeleton::face face) {
  if (face.is_bevel()) return {quarter_turn(face.normal()), {}};
  if (face.is_step()) {
    const skeleton::face before = face.arcs().back().right_face();
    const bool before_leads = before.speed() > next_face(face).speed();
    const auto [from, to] = heading_of(before_leads ? before : next_face(face));
    return {quarter_turn(before_leads ? to : from), quarter_turn(before_leads ? from : to)};
  }
  const skeleton::face along = next_with_length(face);
  const point from = along.source().position();
  const point to = along.target().position();
  return face.is_cap() ? heading{quarter_turn(from), quarter_turn(to)} : heading{from, to};
}

/// The least and the greatest speed of the faces that move.
struct speed_range {
  double slowest = 1;
  double fastest = 1;
  bool is_even = true;  ///< Whether all faces move, and at one speed.

  explicit speed_range(const skeleton& source) {
    if (!source.is_weighted()) return;
    double least = std::numeric_limits<double>::infinity();
    double most = 0;
    for (const skeleton::face face : source.faces()) {
      if (face.speed() > 0) least = std::min(least, face.speed());
      most = std::max(most, face.speed());
      is_even = is_even && face.speed() > 0 && least == most;
    }
    if (most == 0) return;
    slowest = least;
    fastest = most;
  }
};

/// How far a rounded point of the roof can be from the true one, in each coordinate and, at a speed of 1, in
/// time.
class rounding_bound {
 public:
  explicit rounding_bound(const skeleton& source) {
    for (const skeleton::node node : source.nodes()) {
      if (!node.is_input_vertex()) break;
      const point p = node.position();
      low_ = {std::min(low_.x, p.x), std::min(low_.y, p.y)};
      high_ = {std::max(high_.x, p.x), std::max(high_.y, p.y)};
    }
  }

  /// Twice what the skeleton promises. No time exceeds the distance to an input vertex.
  [[nodiscard]] double at(point p) const {
    const double reach = std::max(p.x - low_.x, high_.x - p.x) + std::max(p.y - low_.y, high_.y - p.y);
    return 0x1p-40 * reach + 0x1p-51 * std::max(std::abs(p.x), std::abs(p.y));
  }

 private:
  static constexpr double largest = std::numeric_limits<double>::max();
  point low_{largest, largest};
  point high_{-largest, -largest};
};

}  // namespace rafter::detail::products
