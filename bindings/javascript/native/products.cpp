// The package's calls: skeletons, offsets, setbacks, centre lines and roofs.

#include <optional>
#include <vector>

#include "calls.hpp"
#include "rafter/buildings.hpp"
#include "rafter/rafter.hpp"
#include "rafter/setbacks.hpp"
#include "rafter/weighted.hpp"

namespace rafter::javascript {
namespace {

/// Only the latest is kept, so that JavaScript has nothing to free.
std::optional<skeleton> latest_skeleton;

/// A shape, and how its edges and corners move.
struct motion {
  shape input;
  options settings;
  std::optional<std::vector<double>> speeds;
  weighted_options rules;
};

motion read_motion(request& asked) {
  motion found;
  found.input = asked.geometry();
  found.settings.mitre_limit = asked.number();
  found.speeds = asked.for_edges(found.input, "speeds");
  found.rules.slide_limit = asked.optional_number().value_or(found.rules.slide_limit);
  found.rules.flat_ends = asked.flag();
  found.rules.sides = asked.choice<line_side>();
  if (!found.speeds && (found.rules.flat_ends || found.rules.sides != line_side::both))
    found.speeds = values_of_edges(found.input, 1);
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

bool is_plain_hip(const building_style& style) {
  return style.shape == roof_shape::hipped && style.pitch_degrees > 0 && !style.roof_height &&
         !style.total_height && style.base_height == 0 && style.detail == 0 && style.eaves == 0;
}

}  // namespace

void answer_skeleton(request& asked, reply& answer) {
  latest_skeleton.reset();
  auto [input, settings, speeds, rules] = read_motion(asked);
  settings.side = asked.choice<side>();
  rules.allow_open_roof = asked.flag();
  latest_skeleton =
      speeds ? weighted_skeleton(input, *speeds, settings, rules) : straight_skeleton(input, settings);
  put_skeleton(*latest_skeleton, answer);
}

void answer_skeleton_offset(request& asked, reply& answer) {
  put_polygons(offset(latest_skeleton.value(), asked.number()), answer);
}

void answer_offset(request& asked, reply& answer) {
  const auto [input, settings, speeds, rules] = read_motion(asked);
  const double distance = asked.number();
  put_polygons(
      speeds ? weighted_offset(input, *speeds, distance, settings, rules) : offset(input, distance, settings),
      answer);
}

void answer_point_offset(request& asked, reply& answer) {
  const shape input = asked.geometry();
  const options settings{.mitre_limit = asked.number()};
  put_polygons(offset_points(input.points(), asked.number(), settings), answer);
}

void answer_setback(request& asked, reply& answer) {
  const shape input = asked.geometry();
  const std::vector<double> distances = asked.for_edges(input, "setbacks").value();
  put_polygons(setback(input, distances, {.mitre_limit = asked.number()}), answer);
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

void answer_building(request& asked, reply& answer) {
  const shape input = asked.geometry();
  const building_style style{.shape = asked.choice<roof_shape>(),
                             .wall_height = asked.number(),
                             .pitch_degrees = asked.number(),
                             .roof_height = asked.optional_number(),
                             .max_height = asked.optional_number(),
                             .total_height = asked.optional_number(),
                             .base_height = asked.number(),
                             .direction_degrees = asked.optional_number(),
                             .ridge_across = asked.flag(),
                             .detail = asked.number(),
                             .eaves = asked.number()};
  // The same solid, in a third of the time.
  const roof_options hips{style.pitch_degrees, style.max_height, style.wall_height};
  put_mesh(is_plain_hip(style) ? roof_mesh(straight_skeleton(input), hips) : building_mesh(input, style),
           answer);
}

void answer_pitched_roof(request& asked, reply& answer) {
  const shape input = asked.geometry();
  const std::vector<double> pitches = asked.for_edges(input, "pitches").value();
  const building_options style{
      .max_height = asked.optional_number(), .wall_height = asked.number(), .overhang = asked.number()};
  put_mesh(pitched_roof(input, pitches, style), answer);
}

}  // namespace rafter::javascript
