#include "maps/chart.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <optional>
#include <span>
#include <utility>

#include "maps/contacts.hpp"
#include "maps/plane.hpp"
#include "maps/seam.hpp"
#include "rafter/io/text.hpp"

namespace rafter::cli {
namespace {

/// About 160 degrees from the centre. A frame sends the far side of the globe to infinity.
constexpr double farthest = 12 * earth_radius;

error round_the_globe() { return error{"it reaches round the globe, which no frame can hold; split it"}; }

void require_degrees(point at) {
  if (can_be_degrees(at)) return;
  const char* cure =
      can_be_degrees({at.y, at.x}) ? "the longitude comes first" : "leave it out for projected coordinates";
  throw error("the point " + io::point_text(at) + " is not a longitude and a latitude, as --lonlat needs; " +
              cure);
}

std::pair<double, double> key_in_metres(const station& vertex) { return key_of(vertex.metres); }

std::vector<point> all_points(const io::feature& input) {
  std::vector<point> points = input.points;
  points.insert(points.end(), input.geometry.points().begin(), input.geometry.points().end());
  return points;
}

/// The middle of the points' box in space, which knows neither the poles nor the 180th meridian.
point middle_of(std::span<const point> points) {
  if (points.empty()) return {};
  constexpr double degree = std::numbers::pi / 180;
  std::array<double, 3> low{1, 1, 1};
  std::array<double, 3> high{-1, -1, -1};
  for (const point at : points) {
    require_degrees(at);
    const double radius = std::cos(at.y * degree);
    const std::array in_space{radius * std::cos(at.x * degree), radius * std::sin(at.x * degree),
                              std::sin(at.y * degree)};
    for (std::size_t axis = 0; axis < in_space.size(); ++axis) {
      low[axis] = std::min(low[axis], in_space[axis]);
      high[axis] = std::max(high[axis], in_space[axis]);
    }
  }
  const point flat{low[0] + high[0], low[1] + high[1]};
  const double longitude = std::hypot(flat.x, flat.y) < 1e-15 ? 0 : std::atan2(flat.y, flat.x);
  return {longitude / degree, std::atan2(low[2] + high[2], std::hypot(flat.x, flat.y)) / degree};
}

}  // namespace

bool can_be_degrees(point at) { return std::abs(at.x) < 360 + rim_width && std::abs(at.y) < 90 + rim_width; }

chart::chart(io::feature& input, edges course, std::optional<point> centre)
    : frame_(centre.value_or(middle_of(all_points(input)))) {
  input.geometry = with_true_rim(input.geometry);
  bounding_box box;
  for (const point at : all_points(input)) box.include(at);
  if (box.low.x < -180) west_ = std::min(box.low.x, std::round((box.low.x + box.high.x) / 2) - 180);
  if (box.high.x > 180) west_ = std::max(box.high.x - 360, std::round((box.low.x + box.high.x) / 2) - 180);

  const auto is_on_rim = [&box](point at) {
    return at.x == box.low.x || at.x == box.high.x || std::abs(at.y) == 90;
  };
  const std::size_t point_count = input.geometry.points().size();
  spans_map_ = box.width() == 360 && point_count > 0;
  if (spans_map_ && std::ranges::all_of(input.geometry.points(), is_on_rim)) throw round_the_globe();

  keep_contacts(input, frame_);
  if (course == edges::straight_in_degrees) follow_bends(input, frame_);
  keeps_edges_ = input.geometry.points().size() == point_count;
  shape flat;
  for (std::size_t part = 0; part < input.geometry.part_count(); ++part) {
    flat.start_part(input.geometry.kind(part));
    for (const point at : input.geometry.part(part)) flat.add_point(to_metres(at));
  }
  input.geometry = std::move(flat);
  for (point& at : input.points) at = to_metres({at.x, std::clamp(at.y, -90.0, 90.0)});
  std::ranges::stable_sort(vertices_, {}, key_in_metres);
}

void chart::join_across_seam(io::feature& input) {
  if (spans_map_ && weld_seam(input)) keeps_edges_ = false;
}

/// Notes the way back.
point chart::to_metres(point degrees) {
  const point metres = frame_.to_metres(degrees);
  if (!(distance({}, metres) < farthest)) throw round_the_globe();
  vertices_.push_back({metres, degrees});
  return metres;
}

point chart::to_degrees(point metres) const {
  const auto vertex = std::ranges::lower_bound(vertices_, key_of(metres), {}, key_in_metres);
  point at =
      vertex != vertices_.end() && vertex->metres == metres ? vertex->degrees : frame_.to_degrees(metres);
  if (at.x < west_ || at.x > west_ + 360) at.x -= 360 * std::floor((at.x - west_) / 360);
  return at;
}

point chart::to_degrees(point start, point velocity) const {
  const double speed = distance({}, velocity);
  if (speed == 0) return {};
  const double time = 0.1 / speed;  // A shorter step would drown in the rounding of degrees.
  const point from = frame_.to_degrees(start);
  const point to = frame_.to_degrees({start.x + time * velocity.x, start.y + time * velocity.y});
  return {std::remainder(to.x - from.x, 360) / time, (to.y - from.y) / time};
}

std::string chart::to_degrees(std::string_view message) const {
  std::string text;
  for (std::size_t open = 0; (open = message.find('(')) != std::string_view::npos;) {
    text += message.substr(0, open);
    message.remove_prefix(open);
    const std::string_view inside = message.substr(1, message.find(')') - 1);
    const std::size_t comma = inside.find(", ");
    const auto x = io::parse_number(inside.substr(0, comma));
    const auto y =
        comma == std::string_view::npos ? std::nullopt : io::parse_number(inside.substr(comma + 2));
    text += x && y ? io::point_text(to_degrees(point{*x, *y})) : "(";
    message.remove_prefix(x && y ? std::min(inside.size() + 2, message.size()) : 1);
  }
  return text += message;
}

}  // namespace rafter::cli
