#include "maps/contacts.hpp"

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <limits>
#include <map>
#include <numbers>
#include <optional>
#include <utility>
#include <vector>

#include "maps/plane.hpp"
#include "maps/point_tree.hpp"

namespace rafter::cli {
namespace {

constexpr double radians_in_degree = std::numbers::pi / 180;
/// In metres: what a trip between degrees and a frame can move a point by, with room to spare.
constexpr double rounding = 2e-8;
/// An edge that spans more longitude goes round a pole, and is meant to be straight on the ground.
constexpr double widest_span = 45;
/// New points can upset other edges in turn. What is still upset after this is refused as a crossing.
constexpr int most_rounds = 8;
/// As a share of an edge's length. Edges of a few hundred metres keep within it as they are.
constexpr double unnoticed_bow = 1e-5;

/// With the longitude that is nearest to that of `other`.
point beside(point other, point at) { return {at.x + 360 * std::round((other.x - at.x) / 360), at.y}; }

/// The point of an edge that is nearest to another point, all in degrees.
struct foot {
  double share;  ///< Of the way along the edge, and outside 0 to 1 where an end is nearest.
  point position;
  double gap;  ///< In metres.

  foot(point from, point to, point at) {
    const double narrowing = std::cos(at.y * radians_in_degree);
    const point step{(to.x - from.x) * narrowing, to.y - from.y};
    share = ((at.x - from.x) * narrowing * step.x + (at.y - from.y) * step.y) /
            (step.x * step.x + step.y * step.y);
    position = between(from, to, std::clamp(share, 0.0, 1.0));
    gap = std::hypot((position.x - at.x) * narrowing, position.y - at.y) * radians_in_degree * earth_radius;
  }
};

/// How far an edge can be from its chord. Nothing if it has no length, or is straight on the ground.
std::optional<double> greatest_bow(const station& from, const station& to) {
  const double span = std::abs(std::remainder(to.degrees.x - from.degrees.x, 360));
  const bool ends_at_pole = std::abs(from.degrees.y) == 90 || std::abs(to.degrees.y) == 90;
  if (from.metres == to.metres || span > (ends_at_pole ? 0 : widest_span)) return std::nullopt;
  // An edge bends by its change of longitude on the ground, and by its distance from the centre in the frame.
  const double length = distance(from.metres, to.metres);
  const double radius = distance({}, from.metres) + length;
  return rounding + length * (span * radians_in_degree + length * radius / earth_radius / earth_radius) / 2;
}

std::vector<station> stations_of(const shape& in_degrees, const frame& local) {
  std::vector<station> stations;
  for (const point at : in_degrees.points()) stations.push_back({local.to_metres(at), at});
  return stations;
}

/// Puts `stops_on(from, to)`, in their order, into each edge. False if there were none.
template <std::invocable<const station&, const station&> StopsOn>
bool add_stops(io::feature& input, const std::vector<station>& stations, StopsOn stops_on) {
  const shape& old = input.geometry;
  shape geometry;
  std::vector<double> measures;
  for (std::size_t part = 0, first = 0; part < old.part_count(); first += old.part(part++).size()) {
    geometry.start_part(old.kind(part));
    for (std::size_t at = 0, count = old.part(part).size(); at < count; ++at) {
      const station& from = stations[first + at];
      const station& to = stations[first + (at + 1) % count];
      geometry.add_point(from.degrees);
      if (at + 1 < count || !old.is_graph()) {
        // An edge that is walked both ways must get the same points both times.
        const bool is_forward = key_of(from.metres) < key_of(to.metres);
        std::vector<point> stops = is_forward ? stops_on(from, to) : stops_on(to, from);
        if (!is_forward) std::ranges::reverse(stops);
        for (const point stop : stops) geometry.add_point(stop);
      }
      if (!input.measures.empty()) measures.resize(geometry.points().size(), input.measures[first + at]);
    }
  }
  input.geometry = std::move(geometry);
  input.measures = std::move(measures);
  return input.geometry.points().size() > stations.size();
}

/// The point that the edge must pass through to leave `vertex` on its side, if its chord does not.
std::optional<point> stop_for(const station& from, const station& to, const station& vertex) {
  if (vertex.metres == from.metres || vertex.metres == to.metres) return std::nullopt;
  const point end = beside(from.degrees, to.degrees);
  const point at = beside(from.degrees, vertex.degrees);
  const foot nearest(from.degrees, end, at);
  if (!(nearest.share > 0 && nearest.share < 1)) return std::nullopt;
  const int side = orientation(from.degrees, end, at);
  if (side != 0 && side == orientation(from.metres, to.metres, vertex.metres)) return std::nullopt;
  return nearest.gap < rounding ? vertex.degrees : nearest.position;
}

std::vector<point> stops_for_contacts(const station& from, const station& to, const point_tree& vertices) {
  const std::optional<double> reach = greatest_bow(from, to);
  if (!reach) return {};
  std::vector<point> stops;
  vertices.visit_beside({from.metres, to.metres}, *reach, [&](const station& vertex) {
    if (const auto stop = stop_for(from, to, vertex)) stops.push_back(*stop);
  });
  std::ranges::sort(stops, {}, [&](point at) { return distance(from.degrees, beside(from.degrees, at)); });
  stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
  return stops;
}

std::vector<point> stops_for_bend(const station& from, const station& to, const frame& local) {
  const double length = distance(from.metres, to.metres);
  if (greatest_bow(from, to).value_or(0) <= rounding + unnoticed_bow * length) return {};
  const point end = beside(from.degrees, to.degrees);
  double bow = 0;
  for (const double share : {0.25, 0.5, 0.75}) {  // Across the equator it bends both ways.
    const point at = local.to_metres(between(from.degrees, end, share));
    bow = std::max(bow, std::abs((to.metres.x - from.metres.x) * (at.y - from.metres.y) -
                                 (to.metres.y - from.metres.y) * (at.x - from.metres.x)) /
                            length);
  }
  // A bow shrinks with the square of the length.
  const int pieces = static_cast<int>(std::ceil(std::sqrt(std::min(bow / length, 1.0) / unnoticed_bow)));
  std::vector<point> stops;
  for (int at = 1; at < pieces; ++at)
    stops.push_back(between(from.degrees, end, static_cast<double>(at) / pieces));
  return stops;
}

/// The edge that an end of a line is nearest to, with longitudes beside that of the end.
struct bank {
  directed_edge edge = {};
  double gap = std::numeric_limits<double>::infinity();
};

/// The foot of `end` on the edge, drawn towards `before` if rounding has put it on the far side.
point landing(const directed_edge& edge, point end, point before) {
  for (const point vertex : {edge.from, edge.to}) {
    if (distance(vertex, end) * radians_in_degree * earth_radius < rounding) return vertex;
  }
  const point on_edge = foot(edge.from, edge.to, end).position;
  const int inside = orientation(edge.from, edge.to, before);
  point at = on_edge;
  for (double share = 0x1p-52; inside * orientation(edge.from, edge.to, at) < 0; share *= 2)
    at = between(on_edge, before, share);
  return at;
}

}  // namespace

void keep_contacts(io::feature& input, const frame& local) {
  for (int round = 0; round < most_rounds; ++round) {
    const std::vector<station> stations = stations_of(input.geometry, local);
    const point_tree vertices(stations);
    const auto stops_on = [&](const station& from, const station& to) {
      return stops_for_contacts(from, to, vertices);
    };
    if (!add_stops(input, stations, stops_on)) return;
  }
}

void follow_bends(io::feature& input, const frame& local) {
  const auto stops_on = [&](const station& from, const station& to) {
    return stops_for_bend(from, to, local);
  };
  if (add_stops(input, stations_of(input.geometry, local), stops_on)) keep_contacts(input, local);
}

void land_ends(std::span<centre_line> lines, const shape& outline, const frame& local) {
  std::vector<std::pair<timed_point*, point>> ends;  // Each with the point before it.
  std::vector<station> places;
  const auto add_end = [&](timed_point& end, const timed_point& before) {
    if (end.time != 0) return;
    ends.emplace_back(&end, point{before.x, before.y});
    places.push_back({local.to_metres({end.x, end.y}), {end.x, end.y}});
  };
  for (centre_line& line : lines) {
    if (line.size() < 2) continue;
    add_end(line.front(), line[1]);
    add_end(line.back(), line[line.size() - 2]);
  }
  if (ends.empty()) return;

  const point_tree tree(std::move(places));
  const std::vector<station> stations = stations_of(outline, local);
  std::map<std::pair<double, double>, bank> banks;
  for (std::size_t part = 0, first = 0; part < outline.part_count(); first += outline.part(part++).size()) {
    for (std::size_t count = outline.part(part).size(), at = outline.is_graph() ? 1 : 0; at < count; ++at) {
      const station& from = stations[first + (at + count - 1) % count];
      const station& to = stations[first + at];
      const std::optional<double> reach = greatest_bow(from, to);
      if (!reach) continue;
      tree.visit_beside({from.metres, to.metres}, *reach, [&](const station& end) {
        const point start = beside(end.degrees, from.degrees);
        const directed_edge edge{start, beside(start, to.degrees)};
        const double gap = foot(edge.from, edge.to, end.degrees).gap;
        if (bank& best = banks[key_of(end.degrees)]; gap <= *reach && gap < best.gap) best = {edge, gap};
      });
    }
  }
  for (const auto& [end, before] : ends) {
    const bank& nearest = banks[{end->x, end->y}];
    if (std::isinf(nearest.gap)) continue;
    const point at = landing(nearest.edge, {end->x, end->y}, before);
    *end = {at.x, at.y, 0};
  }
}

}  // namespace rafter::cli
