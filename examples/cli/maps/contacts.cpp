#include "maps/contacts.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <optional>
#include <utility>
#include <vector>

#include "maps/point_tree.hpp"

namespace rafter::cli {
namespace {

namespace plane = rafter::detail::products;

constexpr double radians_in_degree = std::numbers::pi / 180;
/// In metres: what a trip between degrees and a frame can move a point by, with room to spare.
constexpr double rounding = 2e-8;
/// An edge that spans more longitude goes round a pole, and is meant to be straight on the ground.
constexpr double widest_span = 45;
/// New points can upset other edges in turn. What is still upset after this is refused as a crossing.
constexpr int most_rounds = 8;

/// With the longitude that is nearest to that of `other`.
point beside(point other, point at) { return {at.x + 360 * std::round((other.x - at.x) / 360), at.y}; }

/// How far along `from` -> `to` the nearest point to `at` lies, with x shrunk by `narrowing`.
double share_along(point from, point to, point at, double narrowing) {
  const point step{(to.x - from.x) * narrowing, to.y - from.y};
  return ((at.x - from.x) * narrowing * step.x + (at.y - from.y) * step.y) /
         (step.x * step.x + step.y * step.y);
}

/// The point that the edge must pass through to leave `vertex` on its side, if its chord does not.
std::optional<point> stop_for(const station& from, const station& to, const station& vertex) {
  if (vertex.metres == from.metres || vertex.metres == to.metres) return std::nullopt;
  const point end = beside(from.degrees, to.degrees);
  const point at = beside(from.degrees, vertex.degrees);
  const double narrowing = std::cos(at.y * radians_in_degree);
  const double share = share_along(from.degrees, end, at, narrowing);
  if (!(share > 0 && share < 1)) return std::nullopt;
  const int side = plane::turn(from.degrees, end, at);
  if (side != 0 && side == plane::turn(from.metres, to.metres, vertex.metres)) return std::nullopt;
  const point foot = plane::between(from.degrees, end, share);
  const double gap =
      std::hypot((foot.x - at.x) * narrowing, foot.y - at.y) * radians_in_degree * earth_radius;
  return gap < rounding ? vertex.degrees : foot;
}

/// In order from `from` to `to`.
std::vector<point> stops_on(const station& from, const station& to, const point_tree& vertices) {
  const double span = std::abs(std::remainder(to.degrees.x - from.degrees.x, 360));
  const bool ends_at_pole = std::abs(from.degrees.y) == 90 || std::abs(to.degrees.y) == 90;
  if (from.metres == to.metres || span > (ends_at_pole ? 0 : widest_span)) return {};
  // An edge bends by its change of longitude on the ground, and by its distance from the centre in the frame.
  const double length = plane::distance(from.metres, to.metres);
  const double radius = plane::distance({}, from.metres) + length;
  const double reach =
      rounding + length * (span * radians_in_degree + length * radius / earth_radius / earth_radius) / 2;
  // An edge that is walked both ways must get the same points both times.
  const bool forward = plane::precedes(from.metres, to.metres);
  std::vector<point> stops;
  vertices.visit_beside({from.metres, to.metres}, reach, [&](const station& vertex) {
    if (const auto stop = stop_for(forward ? from : to, forward ? to : from, vertex)) stops.push_back(*stop);
  });
  std::ranges::sort(stops, {},
                    [&](point at) { return plane::distance(from.degrees, beside(from.degrees, at)); });
  stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
  return stops;
}

/// False if none was needed.
bool add_stops(io::feature& input, const frame& local) {
  const shape& old = input.geometry;
  std::vector<station> stations;
  for (const point at : old.points()) stations.push_back({local.to_metres(at), at});
  const point_tree vertices(stations);
  shape geometry;
  std::vector<double> measures;
  for (std::size_t part = 0, first = 0; part < old.part_count(); first += old.part(part++).size()) {
    geometry.start_part(old.kind(part));
    for (std::size_t at = 0, count = old.part(part).size(); at < count; ++at) {
      const station& from = stations[first + at];
      geometry.add_point(from.degrees);
      if (at + 1 < count || !old.is_graph()) {
        for (const point stop : stops_on(from, stations[first + (at + 1) % count], vertices))
          geometry.add_point(stop);
      }
      if (!input.measures.empty()) measures.resize(geometry.points().size(), input.measures[first + at]);
    }
  }
  input.geometry = std::move(geometry);
  input.measures = std::move(measures);
  return input.geometry.points().size() > stations.size();
}

}  // namespace

void keep_contacts(io::feature& input, const frame& local) {
  for (int round = 0; round < most_rounds && add_stops(input, local); ++round) {
  }
}

}  // namespace rafter::cli
