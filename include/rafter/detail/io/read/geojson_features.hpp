#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "rafter/detail/io/read/geojson_object.hpp"
#include "rafter/detail/io/read/wkt_start.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::io::detail {

/// Starts each text of a GeoJSON sequence (RFC 8142).
inline constexpr int record_separator = 0x1E;

/// Looks past the bracket, because a name, a header or a cell may start with one too, as "[id]" and "{A1-B2}"
/// do.
[[nodiscard]] inline bool json_starts(text_source& source, std::size_t from) {
  const std::size_t at = source.end_of_run(from, from + limits::longest_prefix, is_space);
  if (source.peek(at) == record_separator) return true;
  if (!is_among(source.peek(at), "{[") || find_wkt_in_line(source, from, "\t")) return false;
  const std::size_t end =
      source.end_of_run(at + 1, at + limits::longest_prefix, [](int c) { return !is_among(c, "{}[]\"\n"); });
  return !is_among(source.peek(end), "}]") || trimmed(source.view(at + 1, end)).empty();
}

/// Reads a run of JSON values, and hands out the features of a collection or an array one at a time.
class geojson_features {
 public:
  [[nodiscard]] std::optional<feature> next(text_source& source, read_options wanted = {}) {
    json_scanner json(source);
    feature result;
    bool found = false;
    try {
      while (!found && reach_item(json)) found = read_item(json, result, wanted);
    } catch (const read_error& fault) {
      throw read_error(fault.place(), fault.cause() + skip_to_next_item(source), result.attributes.name);
    }
    if (const auto& fault = json.first_fault()) {
      throw read_error(fault->place(), fault->cause(), result.attributes.name);
    }
    return found ? std::optional(std::move(result)) : std::nullopt;
  }

  /// The number of the collection that the last feature came from, counting from 1, or 0.
  [[nodiscard]] std::size_t collection() const { return open_.empty() ? 0 : open_.back().collection; }
  /// By the number of its collection, each `crs` that has been met after the features.
  [[nodiscard]] const std::map<std::size_t, std::string>& trailing_crs() const { return trailing_crs_; }
  /// The last `crs` of a collection that has been met, before or after the features.
  [[nodiscard]] const std::string& last_crs() const { return last_crs_; }

 private:
  struct container {
    std::size_t collection = 0;  ///< 0 for a bare array.
    std::string crs = {};
  };

  void read_after_features(json_scanner& json, const container& closed) {
    while (json.goes_on('}')) {
      if (same_word(json.read_key(), "crs") && json.peek() == '{' && closed.crs.empty()) {
        last_crs_ = trailing_crs_[closed.collection] = json.read_value();
      } else {
        json.skip_value();
      }
    }
  }

  /// Passes commas and the ends of containers. False at the end of the text.
  bool reach_item(json_scanner& json) {
    while (!open_.empty()) {
      if (std::exchange(at_item_, false) || (!std::exchange(at_end_, false) && json.goes_on(']')))
        return true;
      const container closed = open_.back();
      open_.pop_back();
      if (closed.collection != 0) read_after_features(json, closed);
    }
    text_source& source = json.source();
    do {
      skip_filler(source);
      source.skip_while(is_blank);
    } while (source.skip_if(record_separator) || source.skip_if(','));
    return source.peek() != end_of_text;
  }

  /// False if the item only opens a container.
  bool read_item(json_scanner& json, feature& result, read_options wanted) {
    const text_place start = json.next_place();
    item_column_ = start.column;
    if (json.peek() == '[' && open_.empty()) {
      enter(json, {});
      return false;
    }
    if (json.peek() != '{') {
      if (open_.empty()) throw json.source().expected("a GeoJSON object");
      json.note(json.source().expected("a GeoJSON object"));
      json.skip_value();
      return true;
    }
    geojson_object object(json, result, result.attributes, wanted);
    for (bool more = json.open('{', '}'); more; more = json.goes_on('}')) {
      const std::string key = json.read_key();
      if (same_word(key, "features") && json.peek() == '[') {
        std::string crs = std::exchange(result, {}).attributes.crs;
        if (!crs.empty()) last_crs_ = crs;
        if (crs.empty() && !open_.empty()) crs = open_.back().crs;
        enter(json, {++collections_, std::move(crs)});
        return false;
      }
      object.read_member(key);
    }
    object.finish();
    result.line = start.line;
    if (result.attributes.crs.empty() && !open_.empty()) result.attributes.crs = open_.back().crs;
    return true;
  }

  void enter(json_scanner& json, container entered) {
    require_nesting_within_limit(open_.size() + 1, json.next_place());
    at_item_ = json.open('[', ']');
    at_end_ = !at_item_;
    open_.push_back(std::move(entered));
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
  std::size_t collections_ = 0;
  std::map<std::size_t, std::string> trailing_crs_;
  std::string last_crs_;
  std::size_t item_column_ = 1;
  text_place resumed_at_{0, 0};
  bool at_item_ = false;  ///< No comma comes before the next item.
  bool at_end_ = false;   ///< The container was empty, and its closing bracket has been passed.
};

}  // namespace rafter::io::detail
