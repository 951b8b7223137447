#pragma once

#include <cmath>
#include <concepts>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "rafter/detail/io/read/geometry_type.hpp"
#include "rafter/detail/io/read/numbers.hpp"
#include "rafter/detail/io/read/wkt_start.hpp"
#include "rafter/detail/io/text/crs.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::io::detail {

/// Parses one geometry, which may run over several lines.
class wkt_parser {
 public:
  /// Fills in the geometry, the M values and the reference system of `target`.
  wkt_parser(text_source& source, feature& target, read_options wanted)
      : source_(&source), target_(&target), wanted_(wanted) {}

  /// Leaves the cursor just after the geometry.
  void parse() {
    skip_space();
    parse_srid();
    std::size_t open_collections = 0;
    while (true) {
      if (parse_member_or_open_collection()) {
        require_nesting_within_limit(++open_collections, source_->place());
        continue;
      }
      while (open_collections > 0 && !list_goes_on()) --open_collections;
      if (open_collections == 0) break;
    }
    if (!target_->measures.empty()) target_->measures.resize(point_count(), no_measure);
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
  static constexpr double no_measure = std::numeric_limits<double>::quiet_NaN();

  [[nodiscard]] std::size_t point_count() const { return target_->geometry.points().size(); }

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

  /// An SRID of 0 or -1 stands for an unknown one.
  void parse_srid() {
    if (!source_->has("srid=")) return;
    source_->skip(5);
    const std::size_t end =
        source_->end_of_run(0, 64, [](int c) { return is_letter(c) || is_digit(c) || is_among(c, "- "); });
    const std::string_view code = trimmed(source_->view(0, end));
    if (parse_number(code) > 0) target_->attributes.crs = crs_of_srid(code);
    source_->skip(end);
    if (!source_->skip_if(';')) throw source_->expected("';' after the SRID");
  }

  /// Passes the name of a type and its tag. Without a tag, `tag_` stays.
  const geometry_type& parse_keyword() {
    const auto [type, joined_tag] = keyword_at(*source_, 0);
    if (type == nullptr) throw unknown_type();
    const text_place start = source_->place();
    source_->skip(end_of_word(*source_, 0));
    require_readable(*type, wanted_, start);
    skip_space();
    if (joined_tag.ordinates != 0) tag_ = joined_tag;
    const std::size_t tag_end = end_of_word(*source_, 0);
    if (const wkt_tag tag = tag_of(source_->view(0, tag_end)); tag.ordinates != 0) {
      tag_ = tag;
      source_->skip(tag_end);
    }
    in_collection_ = in_collection_ || type->only_in_wkt || type->holds == content::geometries;
    return *type;
  }

  void skip_space_before_type() {
    type_may_follow_ = true;
    skip_space();
    type_may_follow_ = false;
  }

  bool parse_member_or_open_collection() {
    skip_space_before_type();
    tag_ = {};
    const geometry_type& type = parse_keyword();
    if (type.holds == content::geometries) {
      collection_is_measured_ = tag_.has_measure;
      return open_list(true);
    }
    type.holds == content::points ? parse_lone_points(type) : parse_level(type, type, type.levels, true);
    return false;
  }

  /// The members of a MultiPoint come with brackets of their own, or without.
  void parse_lone_points(const geometry_type& type) {
    for (bool more = open_list(false); more; more = type.levels > 0 ? list_goes_on() : close_point()) {
      skip_space();
      const bool is_list = type.levels > 0 && (source_->peek() == '(' || source_->has("empty"));
      if (is_list && !open_list(false)) continue;
      require_room_for_point(target_->points.size(), source_->place());
      target_->points.push_back(parse_position().first);
      if (is_list) close_point();
    }
  }

  /// Says that no list goes on.
  bool close_point() {
    if (source_->peek() != ')') throw source_->expected("')' after a point");
    return list_goes_on();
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

  // NOLINTBEGIN(misc-no-recursion): a type has three levels at most.
  /// A list with `levels` of brackets round each point. `named` is the innermost type named around it.
  void parse_level(const geometry_type& whole, const geometry_type& named, std::size_t levels,
                   bool is_first) {
    if (levels == 1) return parse_part(whole, named, is_first);
    for (bool more = open_list(named.only_in_wkt), first = true; more; more = list_goes_on(), first = false) {
      const geometry_type* member = named.only_in_wkt ? parse_member_type(levels - 1) : nullptr;
      parse_level(whole, member != nullptr ? *member : named, levels - 1, first);
    }
  }
  // NOLINTEND(misc-no-recursion)

  /// The members of the types that can hold curves may name their own. Null if this one does not.
  const geometry_type* parse_member_type(std::size_t levels) {
    skip_space_before_type();
    if (keyword_at(*source_, 0).type == nullptr) return nullptr;
    const text_place start = source_->place();
    const geometry_type& type = parse_keyword();
    if (type.levels == levels && type.holds == (levels == 1 ? content::lines : content::rings)) return &type;
    throw read_error(start, "a " + std::string(type.name) + " cannot stand here");
  }

  void parse_part(const geometry_type& whole, const geometry_type& named, bool is_first) {
    skip_space();
    parts_.announce(whole, is_first, source_->place());
    if (named.name != "CompoundCurve") return parse_points();
    for (bool more = open_list(true); more; more = list_goes_on()) {
      parse_member_type(1);
      parse_points();
    }
  }

  void parse_points() {
    bool at_joint = parts_.has_points();
    for (bool more = open_list(false); more; more = list_goes_on())
      parse_point(std::exchange(at_joint, false));
  }

  /// False for EMPTY, and for brackets with nothing in them.
  bool open_list(bool may_name_types) {
    skip_space();
    if (source_->has("empty")) {
      source_->skip(5);
      return false;
    }
    if (!source_->skip_if('(')) throw source_->expected("'('");
    ++open_brackets_;
    may_name_types ? skip_space_before_type() : skip_space();
    return source_->peek() != ')' || list_goes_on();
  }

  bool list_goes_on() {
    skip_space();
    if (source_->skip_if(',')) return true;
    if (!source_->skip_if(')')) throw source_->expected("',' or ')'");
    --open_brackets_;
    return false;
  }

  /// With its last ordinate. All points of a geometry have one count of those; that exposes decimal commas
  /// and lost commas.
  std::pair<point, double> parse_position() {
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
    double last = 0;
    for (; token_length(*source_) > 0; ++count) last = parse_ordinate(false);
    if (tag_.ordinates == 0)
      tag_ = {count > 4 ? 2 : count, count == 4 || (count == 3 && collection_is_measured_)};
    if (count != tag_.ordinates) {
      throw read_error(start, "a point has " + std::to_string(count) + " numbers where " +
                                  std::to_string(tag_.ordinates) +
                                  " are expected; look for a misplaced comma");
    }
    return {position, last};
  }

  void parse_point(bool at_joint) {
    skip_space();
    const text_place start = source_->place();
    const auto [position, last] = parse_position();
    if (at_joint && position != target_->geometry.points().back()) {
      throw read_error(start, "a piece of a CompoundCurve does not start where the one before it ends");
    }
    require_room_for_point(point_count(), start);
    if (!at_joint) parts_.add_point(target_->geometry, position);
    if (!tag_.has_measure) return;
    target_->measures.resize(point_count(), no_measure);
    target_->measures.back() = last;
  }

  /// Z and M need not be finite, and M is often NaN.
  double parse_ordinate(bool is_coordinate) {
    const std::size_t length = token_length(*source_);
    const std::optional<double> value = parse_number(source_->view(0, length));
    if (!value) throw source_->expected("a number");
    if (is_coordinate && !std::isfinite(*value)) throw not_finite(source_->place(), source_->view(0, length));
    source_->skip(length);
    skip_space();
    return *value;
  }

  text_source* source_;
  feature* target_;
  read_options wanted_;
  part_starter parts_;
  std::size_t open_brackets_ = 0;
  wkt_tag tag_;
  bool collection_is_measured_ = false;
  bool type_may_follow_ = true;
  bool in_collection_ = false;
  bool cut_short_ = false;
};

}  // namespace rafter::io::detail
