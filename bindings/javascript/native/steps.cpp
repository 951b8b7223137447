// The paper's steps, as the playground draws them. What has no end is cut off at a distance `reach`.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include "calls.hpp"
#include "rafter/motorcycle_graph.hpp"
#include "rafter/parts.hpp"

namespace rafter::javascript {
namespace {

using path = std::vector<roof_point>;

struct subject {
  shape input;
  options settings;
  double reach = 0;
};

subject read_subject(request& asked) {
  return {
      asked.geometry(), {.mitre_limit = asked.number(), .cuts = asked.choice<cut_lines>()}, asked.number()};
}

roof_point moved(roof_point from, roof_point direction, double reach) {
  const double scale = reach / std::hypot(direction.x, direction.y);
  return {from.x + scale * direction.x, from.y + scale * direction.y, from.time + scale * direction.time};
}

void put_paths(const std::vector<path>& paths, reply& answer) {
  answer.put_each(paths, [&](const path& each) {
    answer.put_each(each, [&](roof_point at) { answer.put(at.x, at.y, at.time); });
  });
}

std::vector<path> tracks_of(const subject& given) {
  std::vector<path> tracks;
  for (const motorcycle& each : induced_motorcycle_graph(given.input, given.settings)) {
    const roof_point start{each.start_position.x, each.start_position.y, each.start_time};
    tracks.push_back({start, each.crash_position
                                 ? roof_point{each.crash_position->x, each.crash_position->y, each.crash_time}
                                 : moved(start, {each.velocity.x, each.velocity.y, 1}, given.reach)});
  }
  return tracks;
}

path outline_of(const slab& piece, double reach) {
  path outline = piece.floor;
  if (const auto ray = piece.left_ray)
    outline.insert(outline.begin(), moved(outline.front(), {ray->x, ray->y, 1}, reach));
  if (const auto ray = piece.right_ray) outline.push_back(moved(outline.back(), {ray->x, ray->y, 1}, reach));
  const roof_point slope{piece.normal.x, piece.normal.y, 1};
  outline.push_back(moved(outline.back(), slope, reach));
  outline.push_back(moved(outline.front(), slope, reach));
  return outline;
}

/// The parts of a cell's border that leave the ground. Each is in two cells, and rises in one of them.
void add_descents(const roof_surface& surface, std::vector<path>& descents) {
  for (const std::size_t each : surface.defining_chain) {
    const auto& from = surface.vertices[surface.half_edges[each].origin];
    const auto& to = surface.vertices[surface.half_edges[surface.half_edges[each].next].origin];
    if (!from.is_infinite && !to.is_infinite && from.place.time < to.place.time)
      descents.push_back({from.place, to.place});
  }
}

std::vector<path> faces_of(const partial_roof& roof, double reach) {
  const roof_surface& surface = roof.surface();
  const auto origin = [&](std::size_t half_edge) {
    return surface.vertices[surface.half_edges[half_edge].origin];
  };
  std::vector<path> faces;
  for (const roof_surface::face& face : surface.faces) {
    path& outline = faces.emplace_back();
    std::size_t at = face.half_edge;
    do {
      const roof_surface::half_edge& side = surface.half_edges[at];
      if (!origin(at).is_infinite) outline.push_back(origin(at).place);
      for (const std::size_t neighbour : {side.previous, side.next}) {
        if (origin(at).is_infinite && !origin(neighbour).is_infinite)
          outline.push_back(moved(origin(neighbour).place, origin(at).place, reach));
      }
      at = side.next;
    } while (at != face.half_edge);
  }
  return faces;
}

/// The arcs of a merged roof that have one of the sorted `left_slabs` on just one side.
std::vector<path> splicing_path(const partial_roof& roof, std::span<const std::size_t> left_slabs,
                                double reach) {
  const auto is_left = [&](std::size_t slab) { return std::ranges::binary_search(left_slabs, slab); };
  std::vector<path> arcs;
  for (const roof_arc& arc : roof.arcs()) {
    if (is_left(arc.left_slab) != is_left(arc.right_slab))
      arcs.push_back({arc.start, arc.end ? *arc.end : moved(arc.start, arc.direction, reach)});
  }
  return arcs;
}

}  // namespace

void answer_reduction(request& asked, reply& answer) {
  const subject given = read_subject(asked);
  const subdivision parts = subdivide(given.input, given.settings);
  std::vector<path> slabs;
  std::vector<path> cuts;
  std::vector<path> descents;
  for (const slab& each : parts.slabs()) slabs.push_back(outline_of(each, given.reach));
  for (const cut& each : parts.cuts()) cuts.push_back({each.place});
  for (std::size_t cell = 0; cell < parts.cells().size() && !cuts.empty(); ++cell)
    add_descents(parts.roof_of(cell, 0, parts.cells()[cell].slabs.size()).surface(), descents);
  for (const std::vector<path>& paths : {tracks_of(given), slabs, cuts, descents}) put_paths(paths, answer);
  answer.put_each(parts.cells(), [&](const cell& each) { answer.put(each.slabs.size()); });
}

void answer_merge(request& asked, reply& answer) {
  const subject given = read_subject(asked);
  const std::size_t cell = asked.count();
  const std::size_t first = asked.count();
  const std::size_t middle = asked.count();
  const std::size_t end = asked.count();
  const subdivision parts = subdivide(given.input, given.settings);
  const partial_roof left = parts.roof_of(cell, first, middle - first);
  const partial_roof right = parts.roof_of(cell, middle, end - middle);
  const partial_roof both = merge(left, right);

  const auto chain = std::span(parts.cells()[cell].slabs).subspan(first, middle - first);
  std::vector<std::size_t> left_slabs(chain.begin(), chain.end());
  std::sort(left_slabs.begin(), left_slabs.end());
  for (const partial_roof* roof : {&left, &right, &both}) put_paths(faces_of(*roof, given.reach), answer);
  put_paths(splicing_path(both, left_slabs, given.reach), answer);
}

}  // namespace rafter::javascript
