#pragma once

#include <cmath>
#include <concepts>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>

#include "rafter/base/shape.hpp"
#include "rafter/io/read/geometry_type.hpp"
#include "rafter/io/read/numbers.hpp"
#include "rafter/io/read/wkt_start.hpp"

namespace rafter::io::detail {

/// Parses one geometry, which may run over several lines.
class wkt_parser {
 public:
  explicit wkt_parser(text_source& source) : source_(&source) {}

  /// Leaves the cursor just after the geometry.
  [[nodiscard]] shape parse() {
    skip_space();
    skip_srid();
    std::size_t open_collections = 0;
    while (true) {
      if (parse_member_or_open_collection()) {
        require_nesting_within_limit(++open_collections, source_->place());
        continue;
      }
      while (open_collections > 0 && !list_goes_on()) --open_collections;
      if (open_collections == 0) return std::move(geometry_);
    }
  }

  /// After an error, passes what is left of the geometry, so that the next one can be read.
  void skip_rest() {
    if (cut_short_) return;
    while (source_->peek() != end_of_text) {
      const int c = source_->peek();
      source_->skip();
      if (c == '\n' && (open_brackets_ == 0 || next_geometry_starts())) return;
      if (c == '(') ++open_brackets_;
      if (c == ')' && open_brackets_ > 0) --open_brackets_;
      if (!is_space(c)) type_may_follow_ = in_collection_ && (c == ',' || c == '(');
    }
  }

 private:
  [[nodiscard]] bool next_geometry_starts() {
    const auto found = find_wkt_in_line(*source_, 0, "\t");
    return found && (found->after_text || !type_may_follow_);
  }

  /// A geometry that lacks its end must not swallow the one on the next line.
  void skip_space() {
    for (source_->skip_while(is_blank); source_->peek() == '\n'; source_->skip_while(is_blank)) {
      const text_place line_end = source_->place();
      source_->skip();
      if (!next_geometry_starts()) continue;
      cut_short_ = true;
      throw read_error(line_end, "the geometry is cut short: a closing bracket is missing");
    }
  }

  void skip_srid() {
    if (!source_->has("srid=")) return;
    source_->skip_while([](int c) { return is_letter(c) || is_digit(c) || is_among(c, "=- "); });
    if (!source_->skip_if(';')) throw source_->expected("';' after the SRID");
  }

  bool parse_member_or_open_collection() {
    type_may_follow_ = true;
    skip_space();
    type_may_follow_ = false;
    const auto [type, ordinates] = keyword_at(*source_, 0);
    if (type == nullptr) throw unknown_type();
    const text_place start = source_->place();
    source_->skip(end_of_word(*source_, 0));
    require_straight_edges(*type, start);
    skip_space();
    ordinates_ = ordinates;
    const std::size_t tag_end = end_of_word(*source_, 0);
    if (const std::size_t tagged = ordinates_of_tag(source_->view(0, tag_end)); tagged != 0) {
      ordinates_ = tagged;
      source_->skip(tag_end);
    }
    if (type->holds != content::geometries) {
      parse_parts(*type);
      return false;
    }
    in_collection_ = true;
    return open_list();
  }

  [[nodiscard]] read_error unknown_type() {
    const auto is_hex = [](int c) { return is_digit(c) || is_among(to_lower(c), "abcdef"); };
    if (source_->peek() == '0' && source_->end_of_run(0, 18, is_hex) == 18) {
      return {source_->place(),
              "this looks like WKB; export the geometry as WKT, with ST_AsText for instance"};
    }
    return source_->expected(
        "a geometry such as POLYGON((0 0,4 0,0 3,0 0)), alone or after a name and a tab");
  }

  void parse_parts(const geometry_type& type) {
    const auto parse_list_of_parts = [&] {
      bool first = true;
      parse_list([&] { parse_part(type, std::exchange(first, false)); });
    };
    if (type.levels == 1) parse_part(type, true);
    if (type.levels == 2) parse_list_of_parts();
    if (type.levels == 3) parse_list(parse_list_of_parts);
  }

  void parse_part(const geometry_type& type, bool first_of_list) {
    skip_space();
    // An empty outer ring is kept, so that its holes do not pass to the polygon before it.
    if (type.holds == content::rings || source_->peek() == '(') {
      start_part(geometry_, type, first_of_list, source_->place());
    }
    parse_list([&] { parse_point(); });
  }

  template <std::invocable ParseItem>
  void parse_list(ParseItem parse_item) {
    for (bool more = open_list(); more; more = list_goes_on()) parse_item();
  }

  /// False for EMPTY.
  bool open_list() {
    skip_space();
    if (source_->has("empty")) {
      source_->skip(5);
      return false;
    }
    if (!source_->skip_if('(')) throw source_->expected("'('");
    ++open_brackets_;
    return true;
  }

  bool list_goes_on() {
    skip_space();
    if (source_->skip_if(',')) return true;
    if (!source_->skip_if(')')) throw source_->expected("',' or ')'");
    --open_brackets_;
    return false;
  }

  /// All points of a geometry have one count of ordinates; that exposes decimal commas and lost commas.
  void parse_point() {
    skip_space();
    const text_place start = source_->place();
    point position{.x = parse_ordinate(true)};
    if (is_among(source_->peek(), ",)")) {
      throw read_error(start,
                       "a point has only one number; write decimals as 1.5, not 1,5, with a space "
                       "between x and y");
    }
    position.y = parse_ordinate(true);
    std::size_t count = 2;
    for (; token_length(*source_) > 0; ++count) parse_ordinate(false);
    if (ordinates_ == 0) ordinates_ = count > 4 ? 2 : count;
    if (count != ordinates_) {
      throw read_error(start, "a point has " + std::to_string(count) + " numbers where " +
                                  std::to_string(ordinates_) + " are expected; look for a misplaced comma");
    }
    require_room_for_point(geometry_.points().size(), start);
    geometry_.add_point(position);
  }

  /// Z and M are not used, and M is often NaN.
  double parse_ordinate(bool is_used) {
    const std::size_t length = token_length(*source_);
    const std::optional<double> value = parse_number(source_->view(0, length));
    if (!value) throw source_->expected("a number");
    if (is_used && !std::isfinite(*value)) throw not_finite(source_->place(), source_->view(0, length));
    source_->skip(length);
    skip_space();
    return *value;
  }

  text_source* source_;
  shape geometry_;
  std::size_t open_brackets_ = 0;
  std::size_t ordinates_ = 0;
  bool type_may_follow_ = true;
  bool in_collection_ = false;
  bool cut_short_ = false;
};

}  // namespace rafter::io::detail
