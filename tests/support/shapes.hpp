#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <sstream>
#include <string>
#include <vector>

#include "rafter/types/shape.hpp"

namespace rafter::test {

using point_list = std::vector<point>;

inline void add_part(shape& target, part_kind kind, const point_list& points) {
  target.start_part(kind);
  for (const point& each : points) target.add_point(each);
}

/// The first ring is the outer one.
inline shape polygon_of(const std::vector<point_list>& rings) {
  shape result;
  for (const point_list& ring : rings) {
    add_part(result, result.part_count() == 0 ? part_kind::outer_ring : part_kind::hole, ring);
  }
  return result;
}

inline shape graph_of(const std::vector<point_list>& lines) {
  shape result;
  for (const point_list& line : lines) add_part(result, part_kind::polyline, line);
  return result;
}

/// A copy in which `edit` has changed the points of each part.
inline shape with_parts_edited(const shape& input, std::invocable<point_list&> auto edit) {
  shape result;
  result.reserve(input.points().size());
  point_list points;
  for (std::size_t part = 0; part < input.part_count(); ++part) {
    points.assign(input.part(part).begin(), input.part(part).end());
    edit(points);
    add_part(result, input.kind(part), points);
  }
  return result;
}

inline shape mapped(const shape& input, std::invocable<point> auto move) {
  return with_parts_edited(input, [&](point_list& points) {
    for (point& each : points) each = move(each);
  });
}

inline point mirror_image(point at) { return {-at.x, at.y}; }

inline shape mirrored(const shape& input) { return mapped(input, mirror_image); }

inline shape without_holes(const shape& input) {
  shape result;
  for (std::size_t part = 0; part < input.part_count(); ++part) {
    if (input.kind(part) == part_kind::hole) continue;
    add_part(result, input.kind(part), {input.part(part).begin(), input.part(part).end()});
  }
  return result;
}

/// WKT that reads back to the same doubles, for the message of a failed test.
inline std::string described(const shape& input) {
  std::ostringstream text;
  text.precision(17);
  text << (input.is_graph() ? "MULTILINESTRING(" : "MULTIPOLYGON((");
  for (std::size_t part = 0; part < input.part_count(); ++part) {
    if (part > 0) text << (input.kind(part) == part_kind::outer_ring ? "),(" : ",");
    const char* separator = "";
    text << '(';
    for (const point& each : input.part(part)) {
      text << separator << each.x << ' ' << each.y;
      separator = ",";
    }
    text << ')';
  }
  text << (input.is_graph() ? ")" : "))");
  return text.str();
}

}  // namespace rafter::test
