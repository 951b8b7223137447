#include "skeleton_arrays.hpp"

#include <cmath>
#include <rafter/centre_lines.hpp>
#include <vector>

namespace rafter::python {
namespace {

face_kind kind_of(skeleton::face face) {
  if (face.is_cap()) return face_kind::cap;
  if (face.is_bevel()) return face_kind::bevel;
  return face.is_step() ? face_kind::step : face_kind::edge;
}

timed_point place_of(skeleton::node node) { return {node.position().x, node.position().y, node.time()}; }

/// The last point of a rising arc that is traced by the time `until`.
timed_point end_of(skeleton::arc rising, double until) {
  const timed_point low = place_of(rising.source());
  const timed_point high = place_of(rising.target());
  if (high.time <= until) return high;
  const double elapsed = until - low.time;
  if (rising.is_ray()) return {low.x + elapsed * high.x, low.y + elapsed * high.y, until};
  const double share = elapsed / (high.time - low.time);
  return {std::lerp(low.x, high.x, share), std::lerp(low.y, high.y, share), until};
}

/// What an edge has swept by some time is in one piece, so its arcs that are cut short join up in their
/// order.
std::vector<timed_point> outline_of(skeleton::face face, double until) {
  std::vector<timed_point> ring;
  const auto add = [&](timed_point at) {
    if (ring.empty() || ring.back().x != at.x || ring.back().y != at.y) ring.push_back(at);
  };
  if (face.source().time() <= until) add(place_of(face.source()));
  for (const skeleton::arc arc : face.arcs()) {
    const skeleton::arc rising = arc.is_reversed() ? arc.reversed() : arc;
    if (rising.source().time() > until) continue;
    const timed_point low = place_of(rising.source());
    const timed_point high = end_of(rising, until);
    add(arc.is_reversed() ? high : low);
    add(arc.is_reversed() ? low : high);
  }
  return ring;
}

}  // namespace

doubles node_table(const skeleton& source) {
  doubles table;
  for (const skeleton::node node : source.nodes())
    table.append(node.position().x, node.position().y, node.time());
  return table;
}

integers arc_table(const skeleton& source) {
  integers table;
  for (const skeleton::arc arc : source.arcs()) {
    table.append(arc.source().index(), arc.target().index(), arc.left_face().index(),
                 arc.right_face().index(), static_cast<int>(arc.kind()));
  }
  return table;
}

integers face_origins(const skeleton& source) {
  integers table;
  for (const skeleton::face face : source.faces()) {
    table.append(static_cast<int>(kind_of(face)), face.edge_index(), face.edge().part, face.edge().index,
                 face.is_reversed(), face.is_inside(), face.is_bounded());
  }
  return table;
}

doubles face_motions(const skeleton& source) {
  doubles table;
  for (const skeleton::face face : source.faces())
    table.append(face.normal().x, face.normal().y, face.speed());
  return table;
}

std::tuple<integers, integers> face_nodes(const skeleton& source) {
  integers nodes;
  integers ends;
  for (const skeleton::face face : source.faces()) {
    for (const skeleton::node node : face.nodes()) nodes.append(node.index());
    ends.append(nodes.values.size());
  }
  return {std::move(nodes), std::move(ends)};
}

ragged_arrays arc_lines(const skeleton& source, double until, bool time_as_z) {
  ragged packed(time_as_z);
  for (const skeleton::arc arc : source.arcs()) {
    const bool is_traced = arc.source().time() < until || arc.target().time() <= until;
    if (is_traced && (!arc.is_ray() || std::isfinite(until))) {
      for (const auto [x, y, time] : {place_of(arc.source()), end_of(arc, until)})
        packed.add_point(x, y, time);
      packed.end_path();
      packed.end_part();
    }
    packed.end_row();
  }
  return std::move(packed).finish();
}

ragged_arrays face_polygons(const skeleton& source, double until, bool time_as_z) {
  constexpr std::size_t points_of_closed_triangle = 4;
  ragged packed(time_as_z);
  for (const skeleton::face face : source.faces()) {
    if (face.speed() > 0 && (face.is_bounded() || std::isfinite(until))) {
      if (const std::vector<timed_point> ring = outline_of(face, until);
          ring.size() >= points_of_closed_triangle) {
        for (const auto [x, y, time] : ring) packed.add_point(x, y, time);
        packed.end_path();
        packed.end_part();
      }
    }
    packed.end_row();
  }
  return std::move(packed).finish();
}

}  // namespace rafter::python
