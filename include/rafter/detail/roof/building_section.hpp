#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>

#include "rafter/detail/roof/checked_section.hpp"
#include "rafter/detail/roof/shared_roof.hpp"

namespace rafter::detail::products::houses {

/// The style with what is flat in effect named so. Throws `invalid_argument` if it is out of range.
[[nodiscard]] inline building_style checked_style(building_style style) {
  const auto check = [](std::optional<double> length, const char* name) {
    if (length && !is_length(*length))
      throw invalid_argument(std::string(name) + " must be zero, or between 1e-100 and 1e100");
  };
  check(style.wall_height, "the height of walls");
  check(style.roof_height, "the height of a roof");
  check(style.roof_height_limit, "the limit to the height of a roof");
  check(style.max_height, "the greatest height of a roof");
  check(style.total_height, "the height of a building");
  check(style.base_height, "the height of a building's base");
  check(style.detail, "the size of a detail");
  check(style.eaves, "the width of eaves");
  if (static_cast<std::size_t>(style.shape) >= roof_shape_names.size())
    throw invalid_argument("the shape of a roof is none of roof_shape");
  if (!is_length(style.pitch_degrees) || style.pitch_degrees >= 90)
    throw invalid_argument("the pitch of a roof must be from 0 to below 90 degrees");
  if (style.direction_degrees && !std::isfinite(*style.direction_degrees))
    throw invalid_argument("the direction of a roof must be finite");
  if (!(style.direction_slack_degrees >= 0 && style.direction_slack_degrees <= 90))
    throw invalid_argument("the slack of a direction must be from 0 to 90 degrees");
  if (style.total_height && *style.total_height <= style.base_height)
    throw invalid_argument("the top of a building must be above its base");
  if (style.roof_height.value_or(style.pitch_degrees) == 0 || style.roof_height_limit == 0 ||
      style.max_height == 0)
    style.shape = roof_shape::flat;
  if (style.shape == roof_shape::flat && style.wall_height == 0 && !style.total_height)
    throw invalid_argument("a building with a flat roof needs a height for its walls");
  return style;
}

/// The times that a building's roof has.
struct time_spans {
  double own_top = 0;
  double shared_top = 0;  ///< This and the rest count the neighbours too, so that the roof stays one.
  double lowest_on_walls = 0;
  double lowest = 0;
  double usual_ridge = 0;  ///< As `shared_roof` gives it.
};

/// Turns the times of a building's roof into heights.
class building_section {
 public:
  building_section(const building_style& style, const time_spans& times)
      : is_broken_(style.shape == roof_shape::mansard || style.shape == roof_shape::gambrel),
        thickness_(eaves_thickness * style.eaves),
        floor_(style.base_height) {
    // A block that is wide both ways is no terrace, and is cut flat. But one slope is as deep as two, and a
    // pyramid keeps its point.
    const double ridge = times.usual_ridge * (style.shape == roof_shape::skillion ? 2 : 1);
    const bool is_wide = style.shape != roof_shape::pyramidal && times.shared_top > widest_terrace * ridge;
    top_time_ = full_time_ = is_wide ? ridge : times.shared_top;
    if (top_time_ > 0) {
      rise_ = std::min(style.roof_height.value_or(slope_of(style.pitch_degrees) * top_time_),
                       style.roof_height_limit.value_or(HUGE_VAL));
      if (style.max_height && *style.max_height < rise_) {
        top_time_ = time_of_share(*style.max_height / rise_);
        rise_ = *style.max_height;
      }
    }
    is_capped_ = top_time_ < times.shared_top;
    // The walls carry the eaves, and the eaves stay above the ground.
    const double least_walls = clearance * std::max(thickness_ - rise_at(times.lowest_on_walls),
                                                    thickness_ - rise_at(times.lowest) - floor_);
    if (!style.total_height) {
      foot_ = floor_ + std::max(style.wall_height, least_walls);
      return;
    }
    const double room = *style.total_height - floor_;
    const double squeeze = std::min(1.0, room / (rise_at(times.own_top) + least_walls));
    rise_ *= squeeze;
    thickness_ *= squeeze;
    foot_ = squeeze < 1 && least_walls == 0 ? floor_ : *style.total_height - rise_at(times.own_top);
    own_top_ = {times.own_top, *style.total_height};
  }

  [[nodiscard]] roof_levels levels() const {
    roof_levels result{{}, is_capped_};
    if (is_broken_ && top_time_ > break_run * full_time_) result.times.push_back(break_run * full_time_);
    if (is_capped_) result.times.push_back(top_time_);
    return result;
  }

  [[nodiscard]] double top_at(double time) const {
    return std::min(time, top_time_) == std::min(own_top_.first, top_time_) && own_top_.second > 0
               ? own_top_.second
               : foot_ + rise_at(time);
  }
  [[nodiscard]] double floor() const { return floor_; }
  [[nodiscard]] double thickness() const { return thickness_; }

 private:
  /// As a share of their width, measured upright: 12 cm for eaves of 40.
  static constexpr double eaves_thickness = 0.3;
  /// Walls that have to be raised are raised by a little more, so that they nowhere shrink to a hair.
  static constexpr double clearance = 1.125;
  /// In usual ridges. The corner of a terrace rises higher than the rest, and a speck of flat roof is ugly.
  static constexpr double widest_terrace = 1.6;
  /// Where a mansard breaks, as shares of its run and its rise. At 45 degrees its slopes have 69 and 24.
  static constexpr double break_run = 0.25;
  static constexpr double break_rise = 2.0 / 3;

  /// Of the height that the roof would have if it were not cut flat.
  [[nodiscard]] double share_at(double time) const {
    const double run = time / full_time_;
    if (!is_broken_) return run;
    return run <= break_run ? run / break_run * break_rise
                            : std::lerp(break_rise, 1.0, (run - break_run) / (1 - break_run));
  }
  [[nodiscard]] double time_of_share(double share) const {
    if (!is_broken_) return share * full_time_;
    return full_time_ * (share <= break_rise
                             ? share / break_rise * break_run
                             : std::lerp(break_run, 1.0, (share - break_rise) / (1 - break_rise)));
  }
  [[nodiscard]] double rise_at(double time) const {
    return top_time_ > 0 ? rise_ * (share_at(std::min(time, top_time_)) / share_at(top_time_)) : 0;
  }

  bool is_broken_;
  bool is_capped_ = false;
  double thickness_;
  double floor_;
  double foot_ = 0;  ///< The height at time zero.
  double rise_ = 0;
  double full_time_ = 0;
  double top_time_ = 0;
  std::pair<double, double> own_top_ = {};  ///< A time, and the height that was asked for it.
};

}  // namespace rafter::detail::products::houses
