#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <ranges>
#include <span>
#include <string>
#include <utility>

#include "rafter/detail/hide_macros.inc"

#include "rafter/centre_lines.hpp"
#include "rafter/detail/io/write/svg_layers.hpp"
#include "rafter/skeleton.hpp"
#include "rafter/types/polygon.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::io {
namespace detail {
class svg_page;
}

/// A `motorcycle_graph`, named by its members so that drawing does not include the engine.
template <class Range>
concept motorcycle_range =
    std::ranges::input_range<const Range> && requires(const std::ranges::range_value_t<Range>& each) {
      { each.start_position } -> std::convertible_to<point>;
      { each.velocity } -> std::convertible_to<point>;
      { each.crash_position } -> std::convertible_to<std::optional<point>>;
    };

/// What to draw of one geometry, for `write_svg`. The order of adding does not matter.
class svg_picture {
 public:
  explicit svg_picture(std::string title = {}) : title_(std::move(title)) {}

  svg_picture& add(const shape& input) {
    for (std::size_t part = 0; part < input.part_count(); ++part) {
      const std::span<const point> points = input.part(part);
      if (input.is_graph()) {
        for (std::size_t at = 1; at < points.size(); ++at)
          add_segment(layer::outline, points[at - 1], points[at]);
      } else {
        add_ring(layer::area, points);
        add_ring(layer::outline, points);
      }
    }
    for (const point& at : input.points()) drawing_.subject.include(at);
    return *this;
  }

  /// Ridges are red, valleys blue and flat arcs grey.
  svg_picture& add(const skeleton& source) {
    for (const auto arc : source.arcs()) {
      const layer slope = arc.kind() == arc_kind::ridge ? layer::ridge : layer::valley;
      const layer colour = arc.kind() == arc_kind::flat ? layer::flat : slope;
      if (arc.is_ray()) {
        add_ray(colour, arc.source().position(), arc.target().position());
      } else {
        add_segment(colour, arc.source().position(), arc.target().position());
      }
    }
    for (const auto node : source.nodes()) {
      if (node.is_input_vertex()) drawing_.subject.include(node.position());
    }
    return *this;
  }

  /// An offset, in green.
  svg_picture& add(std::span<const polygon> polygons) {
    for (const polygon& each : polygons) {
      add_ring(layer::offset, each.outer);
      for (const auto& hole : each.holes) add_ring(layer::offset, hole);
    }
    return *this;
  }

  /// In orange. A centre that is one point is a dot.
  svg_picture& add(std::span<const centre_line> lines) {
    for (const centre_line& line : lines) {
      for (std::size_t at = 0; at < line.size(); ++at) {
        const timed_point& before = line[at == 0 ? 0 : at - 1];
        const point here{line[at].x, line[at].y};
        if (at > 0 || line.size() == 1) add_segment(layer::centre_line, {before.x, before.y}, here);
        drawing_.centre.include(here);
      }
    }
    return *this;
  }

  /// Their tracks, in purple.
  template <motorcycle_range Motorcycles>
  svg_picture& add(const Motorcycles& motorcycles) {
    for (const auto& each : motorcycles) {
      if (const std::optional<point> crash = each.crash_position) {
        add_segment(layer::motorcycles, each.start_position, *crash);
      } else {
        add_ray(layer::motorcycles, each.start_position, each.velocity);
      }
    }
    return *this;
  }

  /// Takes what has been added into another frame. `moved` must be smooth, and nearly linear over the
  /// picture.
  template <std::invocable<point> Move>
  svg_picture& transform(Move moved) {
    drawing_.transform(moved);
    return *this;
  }

 private:
  friend detail::svg_page;
  using layer = detail::layer;

  void add_ring(layer which, std::span<const point> ring) {
    if (!ring.empty()) drawing_[which].rings.emplace_back(ring.begin(), ring.end());
    for (const point& at : ring) drawing_.subject.include(at);
  }

  void add_segment(layer which, point from, point to) {
    drawing_[which].strokes.push_back({from, {to.x - from.x, to.y - from.y}});
  }

  void add_ray(layer which, point from, point step) {
    drawing_[which].strokes.push_back({from, step, true});
    drawing_.reaches_outside = true;
  }

  std::string title_;
  detail::drawing drawing_;
};

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
