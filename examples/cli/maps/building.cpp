#include "maps/building.hpp"

#include <optional>
#include <string_view>

#include "job.hpp"
#include "maps/crs_units.hpp"
#include "maps/quantities.hpp"
#include "rafter/io/crs.hpp"
#include "rafter/io/properties.hpp"
#include "rafter/io/text.hpp"
#include "rafter/rafter.hpp"

namespace rafter::cli {
namespace {

struct quantity_kind {
  const char* description;
  std::optional<quantity> (*read)(std::string_view);
  double end;  ///< The least value that is too large.
};

constexpr quantity_kind heights{"a height such as 7.5, 7.5 m or 25 ft", length_in,
                                limits::largest_coordinate};
constexpr quantity_kind lengths{"a length such as 7.5, 7.5 m or 25 ft", length_in,
                                limits::largest_coordinate};
constexpr quantity_kind counts{"a count of floors", count_in, limits::largest_coordinate};
constexpr quantity_kind pitches{"a pitch from 0 to below 90 degrees, such as 35, 70% or 6/12", pitch_in, 90};

bool allows(const quantity_kind& wanted, double value) {
  return value == 0 || (value >= limits::smallest_coordinate && value < wanted.end);
}

void check_metres(job& task, const std::string& subject) {
  const std::string& crs = task.input.attributes.crs;
  if (task.chart || crs.empty() || unit_of(crs) == crs_unit::metre) return;
  task.warnings.push_back(
      {"length in metres", subject + " and is turned into metres, but the coordinates of " +
                               io::crs_name(crs) + " may have another unit; a bare number is in theirs"});
}

std::optional<double> look_up(job& task, const std::string& key, const quantity_kind& wanted) {
  if (key.empty()) return std::nullopt;
  const std::string text = plain_spelling(io::property_text(task.input.attributes, key).value_or(""));
  if (text.empty()) return std::nullopt;
  const auto subject = [&] { return "the property " + io::excerpt(key) + " is " + io::excerpt(text); };
  if (const auto found = wanted.read(text); found && allows(wanted, found->value)) {
    if (found->is_in_metres) check_metres(task, subject());
    return found->value;
  }
  const std::string cause = has_doubtful_comma(text)
                                ? ", whose comma could mark decimals or thousands (write a point, or no mark)"
                                : std::string(", which is not ") + wanted.description;
  task.warnings.push_back({"the property " + io::excerpt(key) + " was passed over",
                           subject() + cause + "; it is passed over", true});
  return std::nullopt;
}

}  // namespace

roof_options roof_options_for(job& task, const building_keys& keys, roof_options fallback) {
  if (const auto height = look_up(task, keys.wall_height, heights)) {
    fallback.wall_height = *height;
  } else if (const auto floors = look_up(task, keys.floors, counts)) {
    fallback.wall_height = *floors * keys.floor_height;
  }
  if (const auto pitch = look_up(task, keys.pitch, pitches)) fallback.pitch_degrees = *pitch;
  return fallback;
}

std::optional<double> length_from(job& task, const std::string& key) { return look_up(task, key, lengths); }

std::optional<double> count_from(job& task, const std::string& key) { return look_up(task, key, counts); }

std::optional<double> pitch_from(job& task, const std::string& key) { return look_up(task, key, pitches); }

}  // namespace rafter::cli
