#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/plane/convex_hull.hpp"
#include "rafter/detail/plane/united_walls.hpp"
#include "rafter/detail/roof/eaves.hpp"
#include "rafter/detail/roof/gables.hpp"
#include "rafter/detail/roof/outline_measures.hpp"
#include "rafter/detail/roof/roof_plan.hpp"
#include "rafter/detail/weighted/speeds.hpp"
#include "rafter/types/building_style.hpp"

namespace rafter::detail::products::houses {

[[nodiscard]] inline skeleton skeleton_on(const shape& outline, side wanted, options settings) {
  settings.side = wanted;
  return straight_skeleton(outline, settings);
}

/// A length of fewer blurs than this is lost in the rounding of an offset.
inline constexpr double least_growth_in_blurs = 64;

/// The roof of one shape on one outline, at a pitch of 45 degrees.
class roof_design {
 public:
  /// `hips` is the skeleton of the inside of `outline`.
  roof_design(shape outline, skeleton hips, const building_style& style, const options& settings)
      : outline_(std::move(outline)), hips_(std::move(hips)), settings_(settings) {
    // Holes and islands are small beside the outer ring, which decides where the roof faces.
    std::span<const point> outer = outline_.part(0);
    const point longest = longest_side_of(outer);
    std::optional<point> ridge;
    if (style.ridge_across) ridge = quarter_turn(longest);
    if (style.direction_degrees)
      ridge = side_near(quarter_turn(compass_vector(*style.direction_degrees)), style.direction_slack_degrees,
                        outer);
    if (style.shape == roof_shape::flat) {
      plane_ = facet{};
    } else if (style.shape == roof_shape::skillion) {
      const point inward = area_within(outer) > 0 ? longest : moved({}, longest, -1);
      const rectangle frame(outline_.points(), ridge.value_or(inward));
      plane_ = facet{{frame.origin, -frame.extent.low_y}, quarter_turn(frame.along)};
    } else if (style.shape == roof_shape::pyramidal) {
      choose_pyramid({outer.begin(), outer.end()});
    } else if (style.shape != roof_shape::hipped && style.shape != roof_shape::mansard) {
      choose_gables(ridge, longest);
      if (style.shape == roof_shape::half_hipped && !gables_.empty()) hip_the_gables();
    }
  }

  /// Whether the plan without growth ends exactly at the edges that were given.
  [[nodiscard]] bool keeps_outline() const { return keeps_outline_ && !plane_; }

  /// The plan, with every slope going on down, and every gable moved out, by at least `growth`.
  [[nodiscard]] roof_plan plan(double growth) {
    roof_plan result = plane_  ? plan_of_plane(growth)
                       : apex_ ? plan_of_pyramid(growth)
                               : plan_of_slopes(growth);
    for (facet& each : result.facets) each.edge = none;
    result.has_steps = false;
    box bounds;
    for (const facet_side& each : result.sides) bounds.add(each.from.at);
    result.blur = blur_within(bounds);
    return result;
  }

 private:
  /// An outline that fills this share of its bounding rectangle, or of its convex hull, can take their roofs.
  /// The first is a little more than a circle's.
  static constexpr double least_fill_of_rectangle = 0.8;
  static constexpr double least_fill_of_hull = 0.92;
  /// A face of a pyramid is at least this share of the outline's width from the apex, or it is a cliff.
  static constexpr double least_run = 0.25;
  /// A needle would grow a spike without end. Its bevels slope too, but never reach the outline itself.
  static constexpr double growth_mitre_limit = 4;
  /// A half-hip starts at this share of its gable's height.
  static constexpr double foot_of_half_hip = 0.6;

  [[nodiscard]] double area() const {
    double sum = 0;
    for (std::size_t part = 0; part < outline_.part_count(); ++part)
      sum += std::abs(area_within(outline_.part(part))) * (outline_.kind(part) == part_kind::hole ? -1 : 1);
    return sum;
  }

  /// False if rounding has left the polygons invalid.
  bool replace_outline(std::span<const polygon> polygons) {
    shape outline = shape_of(polygons);
    try {
      hips_ = skeleton_on(outline, side::inside, settings_);
    } catch (const invalid_input&) {
      return false;
    }
    outline_ = std::move(outline);
    keeps_outline_ = false;
    return true;
  }

  void choose_pyramid(std::vector<point> ring) {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.front() == ring.back()) ring.pop_back();
    if (area_within(ring) < 0) std::ranges::reverse(ring);
    if (outline_.part_count() == 1 && try_pyramid(ring)) return;
    ring = convex_hull({outline_.points().begin(), outline_.points().end()});
    if (area() >= least_fill_of_hull * area_within(ring)) try_pyramid(ring);
  }

  bool try_pyramid(const std::vector<point>& ring) {
    const point apex = centroid_of(ring);
    const double least = std::max(least_run * 2 * area_within(ring) / length_round(ring),
                                  least_growth_in_blurs * blur_within(bounds_of(ring)));
    double nearest = HUGE_VAL;
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const point next = ring[(k + 1) % ring.size()];
      const double run = doubled_area(ring[k], next, apex) / length_between(ring[k], next);
      if (!(run >= least)) return false;
      nearest = std::min(nearest, run);
    }
    apex_ = {apex, nearest};
    base_ = ring;
    keeps_outline_ = false;
    return true;
  }

  void choose_gables(std::optional<point> ridge, point longest) {
    if (!ridge) gables_ = weighted::gable_chooser::choose(hips_);
    if (!gables_.empty()) return;
    const rectangle frame(outline_.points(), ridge.value_or(longest));
    if (!ridge && area() < least_fill_of_rectangle * frame.length() * frame.width()) return;
    const polygon outline{frame.ring(), {}};
    if (replace_outline({&outline, 1})) gables_ = {{1}, {3}};
  }

  /// Each gable moves out and slopes, so that it cuts only the top. Gables stay if one would run into a wall.
  void hip_the_gables() {
    const skeleton gabled = gabled_skeleton(outline_, nullptr);
    if (gables_.empty()) return;
    std::vector<double> peaks = weighted::edge_list(outline_).read(0, "speeds");
    for (const skeleton::face face : gabled.faces()) {
      for (const skeleton::node node : face.nodes())
        peaks[face.edge_index()] = std::max(peaks[face.edge_index()], node.time());
    }
    std::vector<double> shifts(peaks.size());
    for (const std::vector<std::size_t>& gable : gables_) {
      double peak = 0;
      for (const std::size_t edge : gable) peak = std::max(peak, peaks[edge]);
      for (const std::size_t edge : gable)
        shifts[edge] = std::max(foot_of_half_hip * peak, limits::smallest_coordinate);
    }
    options outward = settings_;
    outward.side = side::outside;
    const std::vector<polygon> longer = offset(weighted::skeleton_of(outline_, shifts, outward, {}, 1), 1);
    if (longer.size() == 1 && longer[0].holes.size() + 1 == outline_.part_count() &&
        shape_of(longer).points().size() <= hips_.faces().size() && replace_outline(longer))
      gables_.clear();
  }

  /// Whether a face stands inside the roof, or for ever.
  [[nodiscard]] static bool is_cliff(skeleton::face face, double blur) {
    if (face.speed() > 0) return false;
    return face.is_step() || !face.is_bounded() ||
           std::ranges::any_of(face.nodes(), [&](skeleton::node node) {
             return distance_from_segment(face.source().position(), face.target().position(),
                                          node.position()) > blur;
           });
  }

  /// A gable stays a hip if it would keep the roof from closing, or leave a cliff in it. `outline` is that of
  /// `grown`, if there is one.
  [[nodiscard]] skeleton gabled_skeleton(const shape& outline, const weighted::eaves* grown) {
    const auto own_edge = [&](std::size_t edge) {
      return grown != nullptr ? grown->walls[edge].edge_index() : edge;
    };
    options inward = settings_;
    inward.side = side::inside;
    while (!gables_.empty()) {
      std::vector<double> own_speeds = weighted::edge_list(outline_).read(1, "speeds");
      for (const std::vector<std::size_t>& gable : gables_) {
        for (const std::size_t edge : gable) own_speeds[edge] = 0;
      }
      std::vector<double> speeds(grown != nullptr ? grown->walls.size() : own_speeds.size());
      for (std::size_t edge = 0; edge < speeds.size(); ++edge) speeds[edge] = own_speeds[own_edge(edge)];
      skeleton roof = weighted::skeleton_of(outline, speeds, inward, {.allow_open_roof = true});
      const double blur = blur_within(bounds_of(outline.points()));
      table<bool> is_faulty(own_speeds.size());
      for (const skeleton::face face : roof.faces()) {
        if (!is_cliff(face, blur)) continue;
        is_faulty[own_edge(face.edge_index())] = true;
        // A step has the edge of the slope, and lies beside the gable that causes it.
        for (const skeleton::arc arc : face.arcs()) {
          if (face.is_step()) is_faulty[own_edge(arc.right_face().edge_index())] = true;
        }
      }
      if (std::ranges::count(is_faulty, true) == 0) return roof;
      const auto has_fault = [&](const auto& gable) {
        return std::ranges::any_of(gable, [&](std::size_t edge) { return is_faulty[edge]; });
      };
      if (std::erase_if(gables_, has_fault) == 0) gables_.clear();
    }
    return grown != nullptr ? skeleton_on(outline, side::inside, settings_) : hips_;
  }

  [[nodiscard]] roof_plan plan_of_slopes(double growth) {
    if (growth == 0) return plan_of(gabled_skeleton(outline_, nullptr));
    const skeleton outside = skeleton_on(outline_, side::outside,
                                         {.threads = settings_.threads, .mitre_limit = growth_mitre_limit});
    const weighted::eaves grown(outside, growth);
    return plan_of(gabled_skeleton(grown.outline, &grown), -growth);
  }

  [[nodiscard]] roof_plan plan_of_plane(double growth) const {
    box bounds = bounds_of(outline_.points());
    bounds = bounds.grown(growth + bounds.half_perimeter());
    table<timed_corner> ring;
    for (const point at : {point{bounds.low_x, bounds.low_y}, point{bounds.high_x, bounds.low_y},
                           point{bounds.high_x, bounds.high_y}, point{bounds.low_x, bounds.high_y}})
      ring.push_back({at, plane_->time_at(at)});
    roof_plan result;
    result.add_facet(*plane_, ring);
    return result;
  }

  [[nodiscard]] roof_plan plan_of_pyramid(double growth) const {
    const auto foot = [&](point at) {
      return timed_corner{moved(at, step_between(apex_->at, at), growth / apex_->time), -growth};
    };
    roof_plan result;
    for (std::size_t k = 0; k < base_.size(); ++k) {
      const point from = base_[k];
      const point to = base_[(k + 1) % base_.size()];
      const point gradient =
          moved({}, quarter_turn(step_between(from, to)), apex_->time / doubled_area(from, to, apex_->at));
      const timed_corner ring[] = {foot(from), foot(to), *apex_};
      result.add_facet({{from, 0}, gradient}, ring);
    }
    return result;
  }

  shape outline_;
  skeleton hips_;
  options settings_;
  bool keeps_outline_ = true;
  std::vector<std::vector<std::size_t>> gables_;
  std::optional<facet> plane_;  ///< Of a roof that is one.
  std::optional<timed_corner> apex_;
  std::vector<point> base_;  ///< Of a pyramid.
};

}  // namespace rafter::detail::products::houses
