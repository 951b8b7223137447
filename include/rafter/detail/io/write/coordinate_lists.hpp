#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "rafter/centre_lines.hpp"
#include "rafter/detail/io/text/text_sink.hpp"
#include "rafter/skeleton.hpp"
#include "rafter/types/bounding_box.hpp"
#include "rafter/types/polygon.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::io::detail {

/// WKT and GeoJSON nest coordinates alike, and differ only in this.
struct punctuation {
  char list_opens;
  char list_closes;
  std::string_view point_opens;
  char between_ordinates;
  std::string_view point_closes;
  std::string_view empty_list;
};

struct multi_type {
  std::string_view wkt;
  std::string_view geojson;
};

inline constexpr multi_type polygons_type{"MULTIPOLYGON", "MultiPolygon"};
inline constexpr multi_type lines_type{"MULTILINESTRING", "MultiLineString"};
inline constexpr multi_type timed_lines_type{"MULTILINESTRING Z", "MultiLineString"};

[[nodiscard]] inline multi_type type_of(const shape& input) {
  return input.is_graph() ? lines_type : polygons_type;
}
[[nodiscard]] inline multi_type type_of(std::span<const polygon> /*polygons*/) { return polygons_type; }
[[nodiscard]] inline multi_type type_of(const skeleton& /*arcs*/) { return timed_lines_type; }
[[nodiscard]] inline multi_type type_of(std::span<const centre_line> /*lines*/) { return timed_lines_type; }

[[nodiscard]] inline double input_diagonal(const skeleton& source) {
  bounding_box extent;
  for (const auto node : source.nodes()) {
    if (node.is_input_vertex()) extent.include(node.position());
  }
  return extent.diagonal();
}

/// Neither format has rays, so each is cut at `ray_length`.
[[nodiscard]] inline std::array<timed_point, 2> ends_of(skeleton::arc arc, double ray_length) {
  const timed_point from{arc.source().position().x, arc.source().position().y, arc.source().time()};
  const point to = arc.target().position();
  if (!arc.is_ray()) return {from, timed_point{to.x, to.y, arc.target().time()}};
  const double time = ray_length / std::hypot(to.x, to.y);
  return {from, timed_point{from.x + time * to.x, from.y + time * to.y, from.time + time}};
}

/// Writes the nested lists of a geometry of the type that `type_of` gives.
class coordinate_lists {
 public:
  coordinate_lists(text_sink& sink, const punctuation& marks) : sink_(&sink), marks_(&marks) {}

  void write(const shape& input) {
    const auto write_part = [&](std::size_t part) { write_run(input.part(part), !input.is_graph()); };
    if (input.is_graph()) return write_list(input.part_count(), write_part);
    std::vector<std::size_t> starts;
    for (std::size_t part = 0; part < input.part_count(); ++part) {
      if (input.kind(part) == part_kind::outer_ring) starts.push_back(part);
    }
    starts.push_back(input.part_count());
    write_list(starts.size() - 1, [&](std::size_t at) {
      write_list(starts[at + 1] - starts[at], [&](std::size_t ring) { write_part(starts[at] + ring); });
    });
  }

  void write(std::span<const polygon> polygons) {
    write_list(polygons.size(), [&](std::size_t at) {
      const polygon& each = polygons[at];
      write_list(1 + each.holes.size(),
                 [&](std::size_t ring) { write_run(ring == 0 ? each.outer : each.holes[ring - 1], true); });
    });
  }

  /// A line string needs two points, so a centre that is one point has it twice.
  void write(std::span<const centre_line> lines) {
    write_list(lines.size(), [&](std::size_t at) {
      const centre_line& line = lines[at];
      write_list(line.size() == 1 ? 2 : line.size(),
                 [&](std::size_t i) { write_point(line[i % line.size()]); });
    });
  }

  void write(const skeleton& source) {
    const double ray_length = input_diagonal(source);
    write_list(source.arcs().size(), [&](std::size_t at) {
      const auto ends = ends_of(source.arcs()[at], ray_length);
      write_list(ends.size(), [&](std::size_t end) { write_point(ends[end]); });
    });
  }

 private:
  template <std::invocable<std::size_t> WriteItem>
  void write_list(std::size_t count, WriteItem write_item) {
    if (count == 0) {
      *sink_ << marks_->empty_list;
      return;
    }
    for (std::size_t at = 0; at < count; ++at) {
      *sink_ << (at == 0 ? marks_->list_opens : ',');
      write_item(at);
    }
    *sink_ << marks_->list_closes;
  }

  void write_run(std::span<const point> points, bool is_ring) {
    const bool needs_closing = is_ring && !points.empty() && points.front() != points.back();
    write_list(points.size() + (needs_closing ? 1 : 0), [&](std::size_t at) {
      const point& each = points[at % points.size()];
      *sink_ << marks_->point_opens << each.x << marks_->between_ordinates << each.y << marks_->point_closes;
    });
  }

  void write_point(const timed_point& at) {
    const char gap = marks_->between_ordinates;
    *sink_ << marks_->point_opens << at.x << gap << at.y << gap << at.time << marks_->point_closes;
  }

  text_sink* sink_;
  const punctuation* marks_;
};

}  // namespace rafter::io::detail

namespace rafter::io {

/// What WKT and GeoJSON can hold: a shape, a skeleton, the polygons of an offset, or centre lines.
template <class Geometry>
concept planar_geometry = requires(const Geometry& geometry) { detail::type_of(geometry); };

}  // namespace rafter::io
