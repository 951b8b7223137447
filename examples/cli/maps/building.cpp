#include "maps/building.hpp"

#include <optional>
#include <string_view>

#include "job.hpp"
#include "maps/quantities.hpp"
#include "rafter/io/properties.hpp"
#include "rafter/types/limits.hpp"

namespace rafter::cli {
namespace {

struct quantity {
  const char* description;
  std::optional<double> (*read)(std::string_view);
  bool (*allows)(double);
};

bool is_height(double value) {
  return value == 0 || (value >= limits::smallest_coordinate && value <= limits::largest_coordinate);
}

constexpr quantity heights{"a height such as 7.5, 7.5 m or 25 ft", length_in, is_height};
constexpr quantity counts{"a count of floors", count_in, is_height};
constexpr quantity pitch_quantity{"a pitch above 0 and below 90 degrees", pitch_in, [](double value) {
                                    return value >= limits::smallest_coordinate && value < 90;
                                  }};

std::optional<double> look_up(job& task, const std::string& key, const quantity& wanted) {
  if (key.empty()) return std::nullopt;
  const std::string whole = io::property_text(task.input.attributes, key).value_or("");
  const std::string_view text = io::detail::trimmed(whole);
  if (text.empty()) return std::nullopt;
  if (const auto value = wanted.read(text); value && wanted.allows(*value)) return value;
  task.warnings.push_back({"the property " + io::detail::excerpt(key) + " was passed over",
                           "the property " + io::detail::excerpt(key) + " is " + io::detail::excerpt(text) +
                               ", which is not " + wanted.description + "; it is passed over",
                           true});
  return std::nullopt;
}

}  // namespace

roof_options roof_options_for(job& task, const building_keys& keys, roof_options fallback) {
  if (const auto height = look_up(task, keys.wall_height, heights)) {
    fallback.wall_height = *height;
  } else if (const auto floors = look_up(task, keys.floors, counts)) {
    fallback.wall_height = *floors * keys.floor_height;
  }
  if (const auto pitch = look_up(task, keys.pitch, pitch_quantity)) fallback.pitch_degrees = *pitch;
  return fallback;
}

}  // namespace rafter::cli
