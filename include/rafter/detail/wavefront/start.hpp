#pragma once

#include <algorithm>
#include <span>

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/boundary/boundary.hpp"
#include "rafter/detail/predicates/moving/lone_predicates.hpp"
#include "rafter/detail/wavefront/front.hpp"

namespace rafter::detail::weighted {

/// The speed of one side of an input edge. For a cap, the most that it may have.
using speed_source = function_ref<double(const face_row&)>;

/// Turns the walks of a boundary into the wavefront at time zero.
class front_starter {
 public:
  front_starter(const geometry& shapes, const boundary& edges, speed_source speed_of, front& made)
      : shapes_(shapes),
        edges_(edges),
        speed_of_(speed_of),
        front_(made),
        nodes_(shapes.vertices.size(), none) {}

  /// Returns the box round the input.
  box start() {
    const std::size_t room = edges_.edge_count() + edges_.edge_count() / 4 + 8;
    front_.traced.reserve(edges_.edge_count());
    front_.pieces.reserve(room);
    front_.shapes.planes.reserve(room);
    front_.shapes.sites.reserve(2 * room);
    const box bounds = add_vertices();
    front_.axes.centre = bounds.centre();
    table<index> starts;
    for (const boundary::walk& each : edges_.walks) {
      starts.push_back(count_of(front_.pieces));
      add_walk(each);
    }
    starts.push_back(count_of(front_.pieces));
    for (index walk = 0; walk + 1 < count_of(starts); ++walk) {
      for (index before = starts[walk + 1] - 1, after = starts[walk]; after < starts[walk + 1];
           before = after++) {
        const index plane = front_.pieces[after].plane;
        front_.join(before, after, front_.shapes.planes[plane].site,
                    front_.shapes.turn(front_.pieces[before].plane, plane));
      }
    }
    return bounds;
  }

 private:
  box add_vertices() {
    box bounds;
    for (const edge_ends& each : shapes_.ends) nodes_[each.from] = 0;
    for (index vertex = 0; vertex < count_of(nodes_); ++vertex) {
      if (nodes_[vertex] == none) continue;
      const point at = shapes_.vertices[vertex];
      nodes_[vertex] = front_.shapes.add_vertex(at);
      front_.traced.tables.nodes.push_back({at.x, at.y, 0});
      bounds.add(at);
    }
    front_.traced.tables.vertex_count = count_of(front_.shapes.sites);
    return bounds;
  }

  index plane_of(index edge, double speed) {
    const edge_ends& ends = shapes_.ends[edge];
    const index node = nodes_[ends.from];
    if (ends.bevel) return front_.shapes.add_edge({}, shapes_.bevels[ends.to], node, speed);
    const point from = shapes_.vertices[ends.from];
    const point to = shapes_.vertices[ends.to];
    return ends.cap ? front_.shapes.add_edge(quarter_turn(from), quarter_turn(to), node, speed)
                    : front_.shapes.add_edge(from, to, node, speed);
  }

  /// A cap moves with the slower of its two sides, and between standing sides it would never have a length.
  void add_walk(const boundary::walk& walk) {
    kept_.clear();
    for (index edge = walk.first; edge < walk.end; ++edge) {
      if (shapes_.ends[edge].bevel) continue;
      double speed = speed_of_(edges_.faces[edge]);
      if (shapes_.ends[edge].cap) {
        index after = edge;
        while (!shapes_.ends[after].has_length()) after = edges_.next(after);
        const double first = front_.shapes.planes[kept_.back().plane].speed;
        const double second = speed_of_(edges_.faces[after]);
        if (first == 0 && second == 0) continue;
        speed = std::min({speed, first, second});
      }
      kept_.push_back({edge, plane_of(edge, speed)});
    }
    for (std::size_t k = 0; k < kept_.size(); ++k) {
      front_.add_edge(kept_[k].plane, edges_.faces[kept_[k].edge]);
      add_bevels(kept_[k], kept_[(k + 1) % kept_.size()].plane);
    }
  }

  struct kept_edge {
    index edge;
    index plane;
  };

  /// Bevels move with the slower edge of their corner. Of those that would then cut into what the faster one
  /// sweeps, only the last is kept, just fast enough not to. Bevels that would never have a length are left
  /// out.
  void add_bevels(kept_edge before, index after) {
    auto& planes = front_.shapes.planes;
    const bool before_leads = planes[before.plane].speed > planes[after].speed;
    const index fast = before_leads ? before.plane : after;
    const index slow = before_leads ? after : before.plane;
    if (planes[fast].speed == 0) return;
    bevels_.clear();
    for (index edge = before.edge + 1; edge < edges_.edge_count() && shapes_.ends[edge].bevel; ++edge)
      bevels_.push_back({edge, plane_of(edge, planes[slow].speed)});
    if (!before_leads) std::reverse(bevels_.begin(), bevels_.end());

    kept_edge* first = std::find_if(bevels_.begin(), bevels_.end(), [&](kept_edge each) {
      return !moving::outruns(planes[fast], planes[each.plane], 0);
    });
    const bool stands = planes[slow].speed == 0;
    kept_edge* end = stands && first != bevels_.end() ? first + 1 : bevels_.end();
    if (first != bevels_.begin()) {
      const index last_cutting = first[-1].plane;
      planes[last_cutting].speed = moving::clearing_speed(planes[fast], planes[last_cutting]);
      // A step would take the place of the standing bevel.
      if (stands && first != end &&
          moving::outruns(planes[last_cutting], planes[first->plane], front_.slide_limit))
        end = first;
      if (moving::gain_sign(front_.shapes, {fast, first != end ? first->plane : slow, last_cutting}) > 0)
        --first;
    }
    if (!before_leads) std::reverse(first, end);
    for (const kept_edge each : std::span(first, end)) {
      const index added = front_.add_edge(each.plane, edges_.faces[each.edge]);
      const point exact = planes[each.plane].head;
      front_.traced.tables.normals[front_.pieces[added].face] = {exact.x + 0.0, exact.y + 0.0};
    }
  }

  const geometry& shapes_;
  const boundary& edges_;
  speed_source speed_of_;
  front& front_;
  table<index> nodes_;  ///< For each vertex.
  table<kept_edge> kept_;
  table<kept_edge> bevels_;
};

}  // namespace rafter::detail::weighted
