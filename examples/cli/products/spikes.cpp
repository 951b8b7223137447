#include "products/spikes.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <tuple>
#include <vector>

namespace rafter::cli {
namespace {

constexpr double spike_speed = 10;

/// Whether the ways from `tip` to two points are close enough for a corner of that speed.
bool is_sharp(point tip, point first, point second) {
  // The tangent of that angle is 0.2031. The rest allows for rounding.
  constexpr double widest = 2.1 / spike_speed;
  const point a{first.x - tip.x, first.y - tip.y};
  const point b{second.x - tip.x, second.y - tip.y};
  return std::abs(a.x * b.y - a.y * b.x) < widest * (a.x * b.x + a.y * b.y);
}

}  // namespace

bool has_spike(const skeleton& source, double distance) {
  const double level = std::abs(distance);
  return std::ranges::any_of(source.arcs(), [&](const skeleton::arc arc) {
    const skeleton::node low = arc.source();
    if (arc.kind() != arc_kind::valley || !(low.time() < level) ||
        arc.left_face().is_inside() != (distance < 0))
      return false;
    const point top = arc.target().position();
    const double limit = spike_speed * std::max(arc.left_face().speed(), arc.right_face().speed());
    if (arc.is_ray()) return std::hypot(top.x, top.y) > limit;
    const double length = std::hypot(top.x - low.position().x, top.y - low.position().y);
    return length * std::min(level, arc.target().time()) > limit * level * (arc.target().time() - low.time());
  });
}

bool may_have_spike(const shape& input) {
  struct line_end {
    point tip;
    point neighbour;
  };
  std::vector<line_end> ends;
  std::vector<point> path;
  for (std::size_t part = 0; part < input.part_count(); ++part) {
    path.clear();
    std::ranges::unique_copy(input.part(part), std::back_inserter(path));
    if (path.size() < 2) continue;
    if (!input.is_graph() && path.front() != path.back()) path.push_back(path.front());
    for (std::size_t k = 2; k < path.size(); ++k) {
      if (is_sharp(path[k - 1], path[k - 2], path[k])) return true;
    }
    ends.push_back({path.front(), path[1]});
    ends.push_back({path.back(), path[path.size() - 2]});
  }
  // What is not a number cannot be sorted, and the engine refuses it anyway.
  std::erase_if(ends, [](const line_end& end) { return std::isnan(end.tip.x) || std::isnan(end.tip.y); });
  // All the edges at the tip of a spike are close together, so any two of them show it.
  std::ranges::sort(ends, {}, [](const line_end& end) { return std::tuple(end.tip.x, end.tip.y); });
  return std::ranges::adjacent_find(ends, [](const line_end& a, const line_end& b) {
           return a.tip == b.tip && is_sharp(a.tip, a.neighbour, b.neighbour);
         }) != ends.end();
}

}  // namespace rafter::cli
