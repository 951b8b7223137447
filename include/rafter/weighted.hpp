#pragma once

// Edges with speeds of their own: skeletons, offsets with a distance for each edge, and roofs with gables.

#include <cmath>
#include <concepts>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/offset/distance.hpp"
#include "rafter/detail/roof/pitched_roof.hpp"
#include "rafter/detail/weighted/speeds.hpp"
#include "rafter/offset.hpp"
#include "rafter/roofs.hpp"
#include "rafter/types/weighted_options.hpp"

namespace rafter {

/// What the functions of this header take: any input whose coordinates doubles hold.
template <class Input>
concept weighted_input = skeleton_input<Input, default_kernel>;

/// A number for each edge, in the order of `face::edge_index`, from any form of `edge_values`.
/// Throws `wrong_speed_count`, whose message calls them by `noun`.
template <edge_values Values = std::vector<double>>
[[nodiscard]] std::vector<double> values_of_edges(const shape& input, Values&& values,
                                                  const char* noun = "values") {
  return detail::weighted::edge_list(input).read(values, noun);
}

/// The skeleton of edges that each move at a speed of their own, from 0 up.
/// Throws `wrong_speed_count`, `invalid_speed`, `roof_never_closes`, and what `straight_skeleton` does.
template <weighted_input Input, edge_values Speeds = std::vector<double>>
[[nodiscard]] skeleton weighted_skeleton(Input&& input, Speeds&& speeds, const options& settings = {},
                                         const weighted_options& rules = {}) {
  const shape& given = detail::borrow_shape<default_kernel>(input);
  return detail::weighted::skeleton_of(given, values_of_edges(given, speeds, "speeds"), settings, rules,
                                       rules.horizon);
}

/// The input with each edge moved by `distance` times its speed: outward if that is positive, and otherwise
/// inward. It follows the wavefront no further than that, so the roof need not close.
template <weighted_input Input, edge_values Speeds = std::vector<double>>
[[nodiscard]] std::vector<polygon> weighted_offset(Input&& input, Speeds&& speeds, double distance,
                                                   options settings = {},
                                                   const weighted_options& rules = {}) {
  const shape& given = detail::borrow_shape<default_kernel>(input);
  detail::products::check_distance(distance);
  settings.side = distance > 0 ? side::outside : side::inside;
  return offset(detail::weighted::skeleton_of(given, values_of_edges(given, speeds, "speeds"), settings,
                                              rules, std::abs(distance)),
                distance);
}

/// A closed solid whose roof rises from each edge at a pitch of its own, in degrees. At 90 the edge is a
/// gable.
template <weighted_input Input, edge_values Pitches = std::vector<double>>
[[nodiscard]] mesh pitched_roof(Input&& footprint, Pitches&& pitches, const building_options& style = {},
                                const options& settings = {}) {
  const shape& given = detail::borrow_shape<default_kernel>(footprint);
  return detail::weighted::roof_of_pitches(given, values_of_edges(given, pitches, "pitches"), style,
                                           settings);
}

/// The same, with gables where a builder would put them.
template <weighted_input Input, std::same_as<automatic_gables> Gables>
[[nodiscard]] mesh pitched_roof(Input&& footprint, Gables gables, const building_options& style = {},
                                const options& settings = {}) {
  const shape& given = detail::borrow_shape<default_kernel>(footprint);
  return detail::weighted::roof_with_gables(given, gables.pitch_degrees, style, settings);
}

/// The same, with a speed for each edge. The pitch is that of an edge whose speed is 1.
template <weighted_input Input, edge_values Speeds = std::vector<double>>
[[nodiscard]] mesh weighted_roof(Input&& footprint, Speeds&& speeds, double pitch_degrees,
                                 const building_options& style = {}, const options& settings = {}) {
  const shape& given = detail::borrow_shape<default_kernel>(footprint);
  return detail::weighted::roof_of_speeds(given, values_of_edges(given, speeds, "speeds"), pitch_degrees,
                                          style, settings);
}

}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
