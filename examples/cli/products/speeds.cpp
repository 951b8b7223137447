#include "products/speeds.hpp"

#include <vector>

#include "maps/quantities.hpp"
#include "products/edge_values.hpp"
#include "rafter/io/properties.hpp"
#include "rafter/io/text.hpp"
#include "rafter/straight_skeleton.hpp"
#include "rafter/weighted.hpp"

namespace rafter::cli {
namespace {

std::vector<double> speeds_of(const io::feature& input, const speed_request& wanted) {
  return wanted.from_measures ? measures_of_edges(input, "--speeds m") : values_of_edges(input.geometry, 1);
}

std::vector<double> pitches_of(const io::feature& input, const std::string& key, double otherwise) {
  if (has_list(input, key)) return listed_values(input, key, otherwise, "pitches");
  const std::string text = plain_spelling(io::property_text(input.attributes, key).value_or(""));
  const std::optional<quantity> for_all =
      text.empty() || text == "null" ? quantity{otherwise} : pitch_in(text);
  if (!for_all)
    throw invalid_argument("the property " + io::excerpt(key) + " must be a list of pitches, but is " +
                           io::excerpt(text));
  return values_of_edges(input.geometry, for_all->value);
}

}  // namespace

skeleton skeleton_of(const io::feature& input, const speed_request& wanted, const options& settings,
                     double horizon) {
  if (!wanted.changes_speeds()) return straight_skeleton(input.geometry, settings);
  weighted_options rules = wanted.rules;
  rules.horizon = horizon;
  return weighted_skeleton(input.geometry, speeds_of(input, wanted), settings, rules);
}

mesh building_of(const io::feature& input, const speed_request& wanted, const roof_options& roof,
                 const options& settings) {
  const building_options style{roof.max_height, roof.wall_height, wanted.overhang, wanted.rules.slide_limit};
  const shape& footprint = input.geometry;
  if (wanted.gables) return pitched_roof(footprint, automatic_gables{roof.pitch_degrees}, style, settings);
  if (wanted.pitch_key)
    return pitched_roof(footprint, pitches_of(input, *wanted.pitch_key, roof.pitch_degrees), style, settings);
  return weighted_roof(footprint, speeds_of(input, wanted), roof.pitch_degrees, style, settings);
}

}  // namespace rafter::cli
