#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "rafter/detail/base/work.hpp"
#include "rafter/detail/boundary/link_sweep.hpp"
#include "rafter/detail/boundary/vertex_order.hpp"
#include "rafter/detail/boundary/walks.hpp"

namespace rafter::detail {

/// Finds which walks lie inside the polygons, and refuses rings that do not nest as polygons with holes.
class nesting {
 public:
  nesting(const planar_graph& graph, const walk_set& walks, const table<index>& self_touching_parts)
      : graph_(graph),
        walks_(walks),
        self_touching_(self_touching_parts),
        tests_(graph.shapes),
        faces_(walks.walks.size()) {
    polygons_.reserve(graph.input.parts.size());
    for (const input_parts::part& each : graph.input.parts) {
      polygons_.push_back(each.kind == part_kind::hole ? polygons_.back() : count_of(polygons_));
    }
  }

  void classify(work& job) {
    table<index> loose;
    for (index walk = 0; walk < count_of(faces_); ++walk) {
      if (walks_.walks[walk].loose) loose.push_back(walk);
    }
    table<index> walls(faces_.size());
    table<index> order = loose;
    sort_from_the_right(order, tests_, [&](index walk) { return extreme(walk); });
    for (const index walk : loose) {
      job.tick();
      walls[walk] = walk == order.front() ? none : wall_beside(walk, job);
    }
    // Whatever lies to the right of a component is classified before it.
    for (const index walk : order) {
      const index wall = walls[walk];
      faces_[walk] = wall == none ? face{0, none} : faces_[walks_.walk_of[wall]];
      spread_from(walk);
    }
    if (graph_.flat_ring != none) refuse_flat_ring();
  }

  [[nodiscard]] std::size_t steps() const { return ray_cost_; }
  [[nodiscard]] bool is_inside(index walk) const { return faces_[walk].winding == 1; }

 private:
  /// Rays are quicker than a sweep, unless they graze many links. This allowance keeps their work linear.
  static constexpr std::size_t ray_steps_for_each_link = 16;
  /// A ray that meets nothing grows by this factor, so all the tries cost little more than the last.
  static constexpr double ray_growth = 8;
  /// As a share of the way to the input's right side. It bounds the tries for one walk at seven.
  static constexpr double shortest_ray = 0x1p-16;
  /// The next ray is drawn towards this many times what the last one needed, so that it seldom falls short.
  static constexpr double ray_allowance = 3;

  struct face {
    int winding = -1;
    index polygon = none;
  };

  [[nodiscard]] index extreme(index walk) const { return graph_.tail(walks_.walks[walk].extreme); }

  /// A half in the face of the plane that a loose walk lies in, of a component that reaches further right.
  [[nodiscard]] index wall_beside(index walk, work& job) {
    if (ray_cost_ <= ray_steps_for_each_link * graph_.links.size()) return wall_to_the_right(walk);
    if (link_above_.empty()) {
      link_above_.resize(graph_.shapes.vertices.size());
      link_sweep(graph_).run(
          job, [&](const link_sweep::stop& here) { link_above_[here.vertices[0]] = here.above; },
          [](index, index) {});
    }
    const index number = link_above_[extreme(walk)];
    if (number == none) return none;
    return 2 * number + (tests_.order(graph_.tail(2 * number), graph_.head(2 * number)) > 0 ? 1 : 0);
  }

  /// The upward half that a ray to the right, from just above the walk's extreme vertex, meets first.
  [[nodiscard]] index wall_to_the_right(index walk) {
    const point from = graph_.shapes.vertices[extreme(walk)];
    const double end = graph_.walls.bounds().high_x;
    // A short ray is much the quicker, and that of the last walk is a good guess.
    for (double way = std::max(last_way_, shortest_ray * (end - from.x));; way *= ray_growth) {
      const double to = from.x + way < end && way > 0 ? from.x + way : end;
      const index nearest = nearest_wall(walk, to);
      const double reach = nearest == none ? end : graph_.walls[nearest / 2].bounds().high_x;
      if (to < end && nearest == none) continue;
      last_way_ = std::sqrt(way * ray_allowance * std::max(std::min(reach, to) - from.x, 0.0));
      return reach <= to ? nearest : nearest_wall(walk, reach);
    }
  }

  /// The same among the links that the ray meets up to `x`, and perhaps some others.
  [[nodiscard]] index nearest_wall(index walk, double x) {
    const index vertex = extreme(walk);
    const point from = graph_.shapes.vertices[vertex];
    segment_probe ray({from, {x, from.y}}, {1, 0}, 4 * graph_.shapes.slack);
    index nearest = none;
    ray_cost_ += graph_.walls.search(ray, walks_.walks[walk].extreme / 2, [&](index number) {
      const index half =
          2 * number + (tests_.rise_y(graph_.tail(2 * number), graph_.head(2 * number)) > 0 ? 0 : 1);
      if (tests_.rise_y(graph_.tail(half), vertex) < 0 || tests_.rise_y(vertex, graph_.head(half)) <= 0)
        return;
      if (side(half, vertex) <= 0 || (nearest != none && !is_left_of(half, nearest))) return;
      nearest = half;
      ray.ends.to.x = std::min(ray.ends.to.x, graph_.walls[number].bounds().high_x);
      ray.bounds.high_x = ray.ends.to.x + ray.margin;
    });

    return nearest;
  }

  [[nodiscard]] int side(index half, index vertex) const {
    return tests_.orientation(graph_.tail(half), graph_.head(half), vertex);
  }

  /// Of two upward halves that share a range of heights and do not cross.
  [[nodiscard]] bool is_left_of(index half, index other) const {
    const bool starts_higher = tests_.rise_y(graph_.tail(other), graph_.tail(half)) >= 0;
    if (!starts_higher) std::swap(half, other);
    const int start_side = side(other, graph_.tail(half));
    return ((start_side != 0 ? start_side : side(other, graph_.head(half))) > 0) == starts_higher;
  }

  /// Crosses link after link to every walk of one component.
  void spread_from(index start) {
    pending_.assign(1, start);
    while (!pending_.empty()) {
      const index walk = pending_.back();
      pending_.pop_back();
      index half = walks_.walks[walk].first;
      do {
        cross(half, faces_[walk]);
        half = walks_.next[half];
      } while (!walks_.are_rings_apart && half != walks_.walks[walk].first);
    }
  }

  void cross(index half, face& own) {
    const link& each = graph_.links[half / 2];
    if (own.winding == 1 && each.rise != 0) {
      if (own.polygon == none) own.polygon = polygons_[each.part];
      if (own.polygon != polygons_[each.part]) {
        refuse_ring(half, " borders the inside of another polygon, the one of ", own.polygon);
      }
    }
    const index other = walks_.walk_of[half ^ 1U];
    const int winding = own.winding + (half % 2 == 0 ? -each.rise : each.rise);
    if (winding != 0 && winding != 1) refuse_winding(half ^ 1U, winding);
    if (faces_[other].winding < 0) {
      faces_[other].winding = winding;
      pending_.push_back(other);
    }
  }

  /// The vertex of a walk, if any, where it passes from one stretch of the input to another.
  [[nodiscard]] index seam_of(index first) const {
    index half = first;
    do {
      const link& before = graph_.links[half / 2];
      const link& after = graph_.links[walks_.next[half] / 2];
      const auto gap = static_cast<int>(before.source[0].edge()) - static_cast<int>(after.source[0].edge());
      if (before.part != after.part || std::abs(gap) > 1) return half;
      half = walks_.next[half];
    } while (half != first);
    return first;
  }

  [[nodiscard]] bool is_one_clean_ring(index first) const {
    const index part = graph_.links[first / 2].part;
    for (const index each : self_touching_) {
      if (each == part) return false;
    }
    return std::abs(graph_.links[first / 2].rise) == 1 &&
           graph_.links[walks_.next[seam_of(first)] / 2].part == graph_.links[seam_of(first) / 2].part;
  }

  [[noreturn]] void refuse_winding(index half, int winding) const {
    if (is_one_clean_ring(half)) {
      refuse_ring(half, winding < 0 ? " is a hole that lies outside its polygon or inside another hole"
                                    : " starts a polygon that lies inside another");
    }
    const index seam = seam_of(half);
    const link& before = graph_.links[seam / 2];
    const link& after = graph_.links[walks_.next[seam] / 2];
    const point at = graph_.place(graph_.head(seam));
    message text;
    text << "the boundary crosses or runs over itself at " << at << ", where ";
    graph_.describe(graph_.describe(text, before) << " meets ", after);
    refuse<crossing_edges>(text, at, {graph_.edge_of(before), graph_.edge_of(after)});
  }

  [[noreturn]] void refuse_ring(index half, const char* fault, index other_ring = none) const {
    const link& each = graph_.links[half / 2];
    const point at = graph_.place(each.vertex[0]);
    message text;
    text << message::part{each.part} << fault;
    if (other_ring != none) text << message::part{other_ring};
    refuse<misplaced_ring>(text << ", at " << at, at, {graph_.edge_of(each)});
  }

  [[noreturn]] void refuse_flat_ring() const {
    const point at = graph_.place(graph_.input.parts[graph_.flat_ring].first_point);
    refuse<degenerate_ring>(
        message() << message::part{graph_.flat_ring} << ", from " << at << ", encloses no area", at,
        {{graph_.flat_ring, 0}});
  }

  const planar_graph& graph_;
  const walk_set& walks_;
  const table<index>& self_touching_;
  vertex_predicates tests_;
  table<face> faces_;
  table<index> polygons_;  ///< For each part, the part that starts its polygon.
  table<index> pending_;
  std::size_t ray_cost_ = 0;
  double last_way_ = 0;
  table<index> link_above_;  ///< For each vertex, once rays have cost too much.
};

}  // namespace rafter::detail
