// The package's calls: skeletons, offsets, centre lines and roofs.

#include <optional>
#include <variant>
#include <vector>

#include "calls.hpp"
#include "rafter/rafter.hpp"
#include "rafter/weighted.hpp"

namespace rafter::javascript {
namespace {

/// Only the latest is kept, so that JavaScript has nothing to free.
std::optional<skeleton> latest_skeleton;

struct motion {
  options settings;
  std::optional<edge_numbers> speeds;
  weighted_options rules;
};

motion read_motion(request& asked) {
  motion found;
  found.settings.mitre_limit = asked.number();
  found.speeds = asked.for_edges();
  found.rules.slide_limit = asked.optional_number().value_or(found.rules.slide_limit);
  found.rules.flat_ends = asked.flag();
  found.rules.sides = asked.choice<line_side>();
  if (!found.speeds && (found.rules.flat_ends || found.rules.sides != line_side::both)) found.speeds = 1.0;
  return found;
}

void put_polygons(const std::vector<polygon>& polygons, reply& answer) {
  const auto put_ring = [&](const std::vector<point>& ring) {
    answer.put_each(ring, [&](point at) { answer.put(at.x, at.y); });
  };
  answer.put_each(polygons, [&](const polygon& each) {
    put_ring(each.outer);
    answer.put_each(each.holes, put_ring);
  });
}

void put_skeleton(const skeleton& found, reply& answer) {
  const auto nodes = found.nodes();
  const auto arcs = found.arcs();
  const auto faces = found.faces();
  answer.reserve(3 * nodes.size() + 5 * arcs.size() + 3 * faces.size() + 5);
  answer.put_each(nodes, [&](auto node) { answer.put(node.position().x, node.position().y, node.time()); });
  answer.put_each(arcs, [&](auto arc) { answer.put(arc.source().index(), arc.target().index()); });
  answer.put_each(arcs, [&](auto arc) { answer.put(arc.kind()); });
  answer.put_each(faces, [&](auto face) { answer.put(face.edge_index()); });
  answer.put_each(
      faces, [&](auto face) { answer.put_each(face.nodes(), [&](auto node) { answer.put(node.index()); }); });
}

void put_mesh(const mesh& solid, reply& answer) {
  answer.reserve(3 * solid.vertices.size() + 5 * solid.triangles.size() + 4);
  answer.put_each(solid.vertices, [&](mesh::vertex at) { answer.put(at.x, at.y, at.z); });
  answer.put_each(solid.triangles, [&](const mesh::triangle& each) {
    answer.put(each.corners[0], each.corners[1], each.corners[2]);
  });
  answer.put_each(solid.triangles, [&](const mesh::triangle& each) { answer.put(each.surface); });
  answer.put_each(solid.triangles, [&](const mesh::triangle& each) {
    answer.put(each.edge_index ? static_cast<double>(*each.edge_index) : -1);
  });
}

}  // namespace

void answer_skeleton(request& asked, reply& answer) {
  latest_skeleton.reset();
  const shape input = asked.geometry();
  motion moves = read_motion(asked);
  moves.settings.side = asked.choice<side>();
  moves.rules.allow_open_roof = asked.flag();
  const auto weighted = [&](const auto& speeds) {
    return weighted_skeleton(input, speeds, moves.settings, moves.rules);
  };
  latest_skeleton =
      moves.speeds ? std::visit(weighted, *moves.speeds) : straight_skeleton(input, moves.settings);
  put_skeleton(*latest_skeleton, answer);
}

void answer_skeleton_offset(request& asked, reply& answer) {
  put_polygons(offset(latest_skeleton.value(), asked.number()), answer);
}

void answer_offset(request& asked, reply& answer) {
  const shape input = asked.geometry();
  const motion moves = read_motion(asked);
  const double distance = asked.number();
  const auto weighted = [&](const auto& speeds) {
    return weighted_offset(input, speeds, distance, moves.settings, moves.rules);
  };
  put_polygons(moves.speeds ? std::visit(weighted, *moves.speeds) : offset(input, distance, moves.settings),
               answer);
}

void answer_centre_lines(request& asked, reply& answer) {
  const shape input = asked.geometry();
  const centre_line_options wanted{.min_spur_length = asked.number(),
                                   .extend_to_boundary = asked.flag(),
                                   .tidy = asked.flag(),
                                   .single = asked.flag(),
                                   .smooth = asked.flag()};
  answer.put_each(centre_lines(input, wanted, {.mitre_limit = asked.number()}), [&](const centre_line& line) {
    answer.put_each(line, [&](timed_point at) { answer.put(at.x, at.y, at.time); });
  });
}

void answer_roof(request& asked, reply& answer) {
  const shape input = asked.geometry();
  const bool is_gabled = asked.flag();
  const edge_numbers pitches = asked.for_edges().value();
  const building_options style{
      .max_height = asked.optional_number(), .wall_height = asked.number(), .overhang = asked.number()};
  const double* const pitch = std::get_if<double>(&pitches);
  if (is_gabled) {
    put_mesh(pitched_roof(input, automatic_gables{std::get<double>(pitches)}, style), answer);
  } else if (pitch != nullptr && style.overhang == 0) {
    put_mesh(roof_mesh(
                 straight_skeleton(input),
                 {.pitch_degrees = *pitch, .max_height = style.max_height, .wall_height = style.wall_height}),
             answer);
  } else {
    put_mesh(std::visit([&](const auto& each) { return pitched_roof(input, each, style); }, pitches), answer);
  }
}

}  // namespace rafter::javascript
