#include "roofs.hpp"

#include <cmath>
#include <rafter/buildings.hpp>

#include "blocks.hpp"

namespace rafter::python {
namespace {

std::optional<double> if_given(double value) {
  return std::isnan(value) ? std::nullopt : std::optional(value);
}

roof_shape checked_shape(const std::string& name) {
  if (const std::optional<roof_shape> found = roof_shape_named(name)) return *found;
  std::string message = "shape must be one of ";
  for (const std::string_view each : roof_shape_names) message.append("'").append(each).append("', ");
  throw invalid_argument(message + "not '" + name + "'");
}

/// Builds those houses again that have neighbours. Each has stood alone first, so that a fault is laid to its
/// own row and the rest of its block still get their roof.
void share_roofs(run& rows, const shapes& input, const std::function<building_style(std::size_t)>& style_of,
                 double tolerance, std::vector<mesh>& solids) {
  std::vector<std::vector<std::size_t>> block_led_by(rows.size());
  for (const std::vector<std::size_t>& block : blocks_among(rows, input, tolerance)) {
    if (block.size() > 1) block_led_by[block.front()] = block;
  }
  rows.for_each([&](std::size_t leader, options& settings) {
    const std::vector<std::size_t>& block = block_led_by[leader];
    if (block.empty()) return;
    std::vector<shape> footprints;
    std::vector<building_style> styles;
    for (const std::size_t row : block) {
      footprints.push_back(input[row]);
      styles.push_back(style_of(row));
    }
    std::vector<mesh> houses = block_meshes(footprints, styles, tolerance, settings);
    for (std::size_t at = 0; at < block.size(); ++at) solids[block[at]] = std::move(houses[at]);
  });
  for (const std::vector<std::size_t>& block : block_led_by) {
    for (const std::size_t row : block) rows.share_failure(block.front(), row);
  }
}

}  // namespace

mesh_arrays roofs_of_shapes(run& rows, const shapes& input, const std::vector<std::string>& shape_name,
                            column pitch, column wall_height, column roof_height, column roof_height_limit,
                            column max_height, column total_height, column base_height, column direction,
                            column direction_slack, column ridge_across, column detail_size, column eaves,
                            bool join, double tolerance) {
  const auto style_of = [&](std::size_t row) {
    return building_style{.shape = checked_shape(in_row(std::span(shape_name), row)),
                          .wall_height = wall_height[row],
                          .pitch_degrees = pitch[row],
                          .roof_height = if_given(roof_height[row]),
                          .roof_height_limit = if_given(roof_height_limit[row]),
                          .max_height = if_given(max_height[row]),
                          .total_height = if_given(total_height[row]),
                          .base_height = base_height[row],
                          .direction_degrees = if_given(direction[row]),
                          .ridge_across = if_given(ridge_across[row]).value_or(0) != 0,
                          .detail = detail_size[row],
                          .eaves = eaves[row],
                          .direction_slack_degrees = direction_slack[row]};
  };
  rows.expect_passes(join ? 2 : 1);
  std::vector<mesh> solids = rows.map(
      [&](std::size_t row, options& settings) { return building_mesh(input[row], style_of(row), settings); });
  if (join) share_roofs(rows, input, style_of, tolerance, solids);
  return pack_meshes(solids);
}

mesh_arrays pitched_roofs_of_shapes(run& rows, const shapes& input, const edge_column& pitches, bool gables,
                                    column wall_height, column max_height, column overhang,
                                    column mitre_limit, column slide_limit) {
  return pack_meshes(rows.map([&](std::size_t row, options& settings) {
    const shape footprint = input[row];
    const building_options style{if_given(max_height[row]), wall_height[row], overhang[row],
                                 slide_limit[row]};
    const edge_numbers& own = required(pitches, row, "pitches");
    settings.mitre_limit = mitre_limit[row];
    if (!gables)
      return std::visit([&](const auto& values) { return pitched_roof(footprint, values, style, settings); },
                        own);
    if (!std::holds_alternative<double>(own))
      throw invalid_argument("gables are chosen only under one pitch for all edges");
    return pitched_roof(footprint, automatic_gables{std::get<double>(own)}, style, settings);
  }));
}

mesh_arrays roofs_of_skeleton(run& rows, const shapes& footprints, const skeleton& source, bool is_cut,
                              column pitch, column wall_height, column max_height) {
  return pack_meshes(rows.map([&](std::size_t row, options& /*settings*/) {
    const roof_options wanted{pitch[row], if_given(max_height[row]), wall_height[row]};
    return is_cut ? cut_roof(source, footprints[row], wanted) : roof_mesh(source, wanted);
  }));
}

mesh_arrays profiled_roofs_of_skeleton(run& rows, const shapes& footprints, const skeleton& source,
                                       bool is_cut, const std::vector<std::array<double, 2>>& profile,
                                       column wall_height) {
  return pack_meshes(rows.map([&](std::size_t row, options& /*settings*/) {
    roof_profile wanted{.corners = {}, .wall_height = wall_height[row]};
    for (const auto [run, rise] : profile) wanted.corners.push_back({run, rise});
    return is_cut ? cut_profiled_roof(source, footprints[row], wanted) : profiled_roof(source, wanted);
  }));
}

}  // namespace rafter::python
