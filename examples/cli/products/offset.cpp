#include "products/offset.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "job.hpp"
#include "rafter/offset.hpp"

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

}  // namespace

void compute_offset(job& task, const request& wanted, options& settings) {
  const auto [least, most] = std::ranges::minmax(wanted.offset.distances);
  if (most > 0) settings.side = least < 0 ? side::both : side::outside;
  const double horizon = wanted.draw_skeleton ? std::numeric_limits<double>::max() : std::max(-least, most);
  task.skeleton = skeleton_of(task.input, wanted.speeds, settings, horizon);
  for (const double distance : wanted.offset.distances) {
    task.offsets.push_back(offset(task.skeleton, distance));
    if (std::isinf(settings.mitre_limit) && has_spike(task.skeleton, distance)) {
      task.warnings.push_back(
          {"spike",
           "a sharp corner reaches beyond ten times the distance; --mitre-limit 2 or --round blunts it"});
    }
  }
}

}  // namespace rafter::cli
