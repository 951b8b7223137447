#pragma once

#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "rafter/detail/io/read/geometry_type.hpp"
#include "rafter/detail/io/read/json_scanner.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::io::detail {

/// The value of "coordinates", kept flat until the "type", which may come after it, says what it means.
class geojson_coordinates {
 public:
  explicit geojson_coordinates(json_scanner& json) : place_(json.next_place()) { read_list(json, 0, true); }

  void add_to(feature& target, const geometry_type& type) const {
    if (levels_.value_or(type.levels) != type.levels) {
      throw read_error(place_, "the coordinates of a " + std::string(type.name) + " are arrays " +
                                   std::to_string(type.levels + 1) + " deep, and these are not");
    }
    if (type.holds == content::points) {
      target.points.insert(target.points.end(), points_.begin(), points_.end());
      return;
    }
    part_starter parts;
    for (const list& part : lists_) {
      if (part.depth >= type.levels) throw read_error(part.place, "a position has no numbers");
      if (part.depth + 1 < type.levels) continue;
      parts.announce(type, part.is_first, part.place);
      for (std::size_t at = part.begin; at < part.end; ++at) parts.add_point(target.geometry, points_[at]);
    }
  }

 private:
  /// An array that is not a position, and the positions anywhere inside it.
  struct list {
    text_place place;
    std::size_t depth;
    std::size_t begin;
    std::size_t end;
    bool is_first;
  };

  void read_list(json_scanner& json, std::size_t depth,
                 bool is_first) {  // NOLINT(misc-no-recursion): limited.
    const text_place start = json.next_place();
    if (json.peek() != '[') {
      json.note(json.source().expected("an array of coordinates"));
      skip_stray_value(json);
      return;
    }
    const std::size_t begin = points_.size();
    bool more = json.open('[', ']');
    if (more && json.peek() != '[') {
      read_position(json, start, depth);
      return;
    }
    for (bool first = true; more; more = json.goes_on(']'), first = false) read_list(json, depth + 1, first);
    lists_.push_back({start, depth, begin, points_.size(), is_first});
  }

  void read_position(json_scanner& json, text_place start, std::size_t depth) {
    point position;
    std::size_t count = 0;
    for (bool more = true; more; more = json.goes_on(']'), ++count) {
      const double value = read_ordinate(json, count < 2);
      if (count < 2) (count == 0 ? position.x : position.y) = value;
    }
    if (!levels_) {
      levels_ = depth;
      ordinates_ = count;
    }
    // Decimal commas give [1,5, 2,5] here and [3, 2,5] there. Real files do mix 2 and 3 ordinates.
    if (count < 2 || count > 4 || (count == 4) != (ordinates_ == 4)) {
      json.note({start, "a position has " + std::to_string(count) +
                            " numbers; give x and y, and write decimals as 1.5, not 1,5"});
    }
    if (levels_ != depth) json.note({start, "this position is not nested as deep as the first one"});
    require_room_for_point(points_.size(), start);
    points_.push_back(position);
  }

  static double read_ordinate(json_scanner& json, bool is_used) {
    const text_place start = json.next_place();
    text_source& source = json.source();
    const std::size_t length = token_length(source);
    const std::optional<double> value = parse_number(source.view(0, length));
    if (!value) {
      if (is_used || !source.has("null")) json.note(source.expected("a number"));
      skip_stray_value(json);
      return 0;
    }
    if (is_used && !std::isfinite(*value)) json.note(not_finite(start, source.view(0, length)));
    source.skip(length);
    return *value;
  }

  /// An object here is most likely the next feature, after a line that was cut short.
  static void skip_stray_value(json_scanner& json) {
    if (json.peek() == '{') throw json.source().expected("more coordinates");
    json.skip_value();
  }

  text_place place_;
  std::vector<point> points_;
  std::vector<list> lists_;
  std::optional<std::size_t> levels_;
  std::size_t ordinates_ = 0;
};

}  // namespace rafter::io::detail
