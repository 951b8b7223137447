#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "rafter/io/feature.hpp"
#include "rafter/io/read/geojson_object.hpp"
#include "rafter/io/read/wkt_start.hpp"

namespace rafter::io::detail {

/// Starts each text of a GeoJSON sequence (RFC 8142).
inline constexpr int record_separator = 0x1E;

/// Looks past the bracket, because a name before WKT may start with one too.
[[nodiscard]] inline bool json_starts(text_source& source) {
  const auto after_space = [&](std::size_t from) {
    return source.end_of_run(from, limits::longest_prefix, is_space);
  };
  const std::size_t at = after_space(0);
  if (source.peek(at) == record_separator) return true;
  return is_among(source.peek(at), "{[") && !find_wkt_in_line(source, 0, "\t");
}

/// Reads a run of JSON values, and hands out the features of a collection or an array one at a time.
class geojson_features {
 public:
  [[nodiscard]] std::optional<feature> next(text_source& source) {
    json_scanner json(source);
    feature result;
    bool found = false;
    try {
      while (!found && reach_item(json)) found = read_item(json, result);
    } catch (const read_error& fault) {
      throw read_error(fault.place(), fault.cause() + skip_to_next_item(source), result.attributes.name);
    }
    if (const auto& fault = json.first_fault()) {
      throw read_error(fault->place(), fault->cause(), result.attributes.name);
    }
    return found ? std::optional(std::move(result)) : std::nullopt;
  }

 private:
  enum class container : std::uint8_t { array, collection };

  /// Passes commas and the ends of containers. False at the end of the text.
  bool reach_item(json_scanner& json) {
    while (!open_.empty()) {
      if (std::exchange(at_item_, false) || (!std::exchange(at_end_, false) && json.goes_on(']')))
        return true;
      const container closed = open_.back();
      open_.pop_back();
      while (closed == container::collection && json.goes_on('}')) {
        static_cast<void>(json.read_key());
        json.skip_value();
      }
      crs_.clear();
    }
    text_source& source = json.source();
    do {
      skip_filler(source);
      source.skip_while(is_blank);
    } while (source.skip_if(record_separator) || source.skip_if(','));
    return source.peek() != end_of_text;
  }

  /// False if the item only opens a container.
  bool read_item(json_scanner& json, feature& result) {
    const text_place start = json.next_place();
    item_column_ = start.column;
    if (json.peek() == '[' && open_.empty()) {
      enter(json, container::array);
      return false;
    }
    if (json.peek() != '{') {
      if (open_.empty()) throw json.source().expected("a GeoJSON object");
      json.note(json.source().expected("a GeoJSON object"));
      json.skip_value();
      return true;
    }
    geojson_object object(json, result.geometry, result.attributes);
    for (bool more = json.open('{', '}'); more; more = json.goes_on('}')) {
      const std::string key = json.read_key();
      if (same_word(key, "features") && json.peek() == '[') {
        crs_ = std::exchange(result, {}).attributes.crs;
        enter(json, container::collection);
        return false;
      }
      object.read_member(key);
    }
    object.finish();
    result.line = start.line;
    if (result.attributes.crs.empty()) result.attributes.crs = crs_;
    return true;
  }

  void enter(json_scanner& json, container kind) {
    require_nesting_within_limit(open_.size() + 1, json.next_place());
    at_item_ = json.open('[', ']');
    at_end_ = !at_item_;
    open_.push_back(kind);
  }

  /// After broken syntax, only the layout can show where the next item starts: on a line that opens an
  /// object in the same column as the last one did. Says how much was lost.
  [[nodiscard]] std::string skip_to_next_item(text_source& source) {
    const std::size_t column = open_.empty() ? 1 : item_column_;
    const std::size_t first_line = source.place().line;
    at_item_ = at_end_ = false;
    while (source.peek() != end_of_text) {
      const bool opens = source.peek() == '{' || (open_.empty() && source.peek() == record_separator);
      // Resuming twice at one place would never end.
      if (opens && source.place().column == column && source.place() != resumed_at_) {
        resumed_at_ = source.place();
        at_item_ = !open_.empty();
        return resumed_at_.line > first_line + 1
                   ? "; reading goes on at line " + std::to_string(resumed_at_.line)
                   : "";
      }
      source.skip_line();
      source.skip_while(is_blank);
    }
    const bool loses_more = !open_.empty() || source.place().line > first_line + 1;
    open_.clear();
    return loses_more ? "; nothing after this is read" : "";
  }

  std::vector<container> open_;
  std::string crs_;
  std::size_t item_column_ = 1;
  text_place resumed_at_{0, 0};
  bool at_item_ = false;  ///< No comma comes before the next item.
  bool at_end_ = false;   ///< The container was empty, and its closing bracket has been passed.
};

}  // namespace rafter::io::detail
