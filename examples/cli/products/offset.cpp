#include "products/offset.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "fill.hpp"
#include "job.hpp"
#include "rafter/offset.hpp"
#include "rafter/polygons.hpp"

namespace rafter::cli {
namespace {

/// Whether a reflex corner, on its way to the offset, gets further than ten times the distance from its
/// start.
bool has_spike(const skeleton& source, double distance) {
  const double level = std::abs(distance);
  return std::ranges::any_of(source.arcs(), [&](const skeleton::arc arc) {
    const skeleton::node low = arc.source();
    if (arc.kind() != arc_kind::valley || !(low.time() < level) ||
        arc.left_face().is_inside() != (distance < 0))
      return false;
    const point top = arc.target().position();
    const double limit = 10 * std::max(arc.left_face().speed(), arc.right_face().speed());
    if (arc.is_ray()) return std::hypot(top.x, top.y) > limit;
    const double length = std::hypot(top.x - low.position().x, top.y - low.position().y);
    return length * std::min(level, arc.target().time()) > limit * level * (arc.target().time() - low.time());
  });
}

std::vector<polygon> offset_of(const job& task, double distance, const options& settings) {
  std::vector<polygon> polygons = offset(task.skeleton, distance);
  std::vector<polygon> round_points = offset_points(task.input.points, distance, settings);
  if (round_points.empty()) return polygons;
  if (polygons.empty()) return round_points;
  polygons.insert(polygons.end(), round_points.begin(), round_points.end());
  return united(polygons);
}

}  // namespace

void compute_offset(job& task, const request& wanted, options& settings) {
  if (wanted.setbacks.is_wanted()) return compute_setbacks(task, wanted, settings);
  if (wanted.speeds.from_measures && !task.input.points.empty())
    throw invalid_argument("--speeds m gives speeds to edges, and a point has none");
  const auto [least, most] = std::ranges::minmax(wanted.offset.distances);
  if (most > 0) settings.side = least < 0 ? side::both : side::outside;
  const double horizon = wanted.draw_skeleton ? std::numeric_limits<double>::max() : std::max(-least, most);
  task.skeleton = skeleton_of(task.input, wanted.speeds, settings, horizon);
  for (const double distance : wanted.offset.distances) {
    task.offsets.push_back(offset_of(task, distance, settings));
    if (std::isinf(settings.mitre_limit) && has_spike(task.skeleton, distance)) {
      task.warnings.push_back(
          {"spike",
           "a sharp corner reaches beyond ten times the distance; --mitre-limit 2 or --round blunts it"});
    }
  }
  if (least > 0 || !task.input.geometry.is_graph()) return;
  if (wanted.maps.fill) {
    task.warnings.push_back({"--fill found no ring",
                             "--fill finds no ring in these lines, so they shrink to nothing; look for a gap",
                             true});
  } else if (has_closed_line(task.input.geometry)) {
    task.warnings.push_back({"a closed line shrank to nothing",
                             "a closed line has no area, so it shrinks to nothing; --fill takes it as a ring",
                             true});
  }
}

}  // namespace rafter::cli
