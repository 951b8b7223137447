#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <optional>
#include <unordered_map>
#include <vector>

#include "rafter/detail/verify/input_edges.hpp"
#include "rafter/detail/verify/snapshot.hpp"

namespace rafter::detail::checking {

/// The bases of faces at each input point. Only edges that are split, doubled or dropped need these.
class junctions {
 public:
  junctions(const shape& input, const snapshot& result) {
    for (const point& at : input.points()) spokes_.try_emplace(at);
    for (const snapshot::region& face : result.faces) {
      if (!face.has_length()) continue;
      add(face.source, {face.target, true, face.inside});
      add(face.target, {face.source, false, face.inside});
    }
  }

  /// Whether faces stand on all of the left of `stretch`.
  [[nodiscard]] bool covers(segment stretch) const {
    while (stretch.from != stretch.to) {
      std::optional<point> best;
      for (const spoke& each : spokes_.at(stretch.from)) {
        if (!each.leaves || !stretch.holds(each.far_end) || stretch.along(each.far_end) <= 0) continue;
        if (each.far_end == stretch.to) return true;
        if (!best || stretch.away(each.far_end) < stretch.away(*best)) best = each.far_end;
      }
      if (!best) return false;
      stretch.from = *best;
    }
    return true;
  }

  /// Whether `stretch` sets out into a face on the given side, that is, whether the next base clockwise of it
  /// leaves its start.
  [[nodiscard]] bool enters_a_face(segment stretch, bool inside) const {
    const point way = heading(stretch.from, stretch.to);
    double nearest[2] = {std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    for (const spoke& each : spokes_.at(stretch.from)) {
      if (each.inside != inside) continue;
      const point other = heading(stretch.from, each.far_end);
      const double angle = std::atan2(cross(other, way), dot(other, way));
      if (std::abs(angle) < tolerance::relative) return false;  // It runs along a base.
      double& least = nearest[each.leaves ? 1 : 0];
      least = std::min(least, angle < 0 ? angle + 2 * std::numbers::pi : angle);
    }
    return std::isfinite(nearest[1]) && nearest[1] <= nearest[0];
  }

 private:
  struct spoke {
    point far_end;
    bool leaves;
    bool inside;
  };

  void add(point at, spoke base) {
    const auto found = spokes_.find(at);
    demand(found != spokes_.end(), "a face starts at no input vertex", at);
    found->second.push_back(base);
  }

  std::unordered_map<point, std::vector<spoke>, point_hash> spokes_;
};

}  // namespace rafter::detail::checking
