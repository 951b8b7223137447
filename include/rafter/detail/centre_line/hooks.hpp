#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "rafter/detail/centre_line/branches.hpp"

namespace rafter::detail::products {

/// Finds the *hook* of a way that starts at a tip: the first halves, by which it climbs out of a corner of
/// the shape's end to the middle.
///
/// The *radius* at a node is its time, and the width there is twice that. Out of a corner of angle a, time
/// rises with a slope of sin(a / 2), and the tip protrudes by 1 / sin(a / 2) - 1: by 0.41 for a right angle,
/// and by 1.61 for half of one. A ragged end adds to that.
class hooks {
 public:
  hooks(const inner_arcs& graph, const branches& parts)
      : graph_(graph), parts_(parts), rounding_(graph.whole()) {}

  /// The number of its halves. The last `spared` of the way's length is never among them.
  [[nodiscard]] std::size_t hook_of(const arc_path& inward, double spared = 0) const {
    const std::size_t limit = spared > 0 ? count_before(inward, spared) : inward.size();
    std::size_t hook = climb(inward, limit, taper_slope);
    // The lobe of a lake may narrow faster. At the end of a channel, the same shape is a slanting cut.
    const std::size_t lobe = climb(inward, hook, lobe_slope);
    const index top = node_after(inward, hook);
    const double bluntness = graph_.time(node_after(inward, lobe)) / graph_.time(top);
    const double sharpness = protrusion(graph_.source(inward.front()), top);
    if (sharpness > most_corner || (is_lobe(sharpness, bluntness) && !is_channel(inward, hook))) hook = lobe;
    return past_twin_corner(inward, hook, limit);
  }

  /// How far a tip lies beyond the disc of a node, in radii.
  [[nodiscard]] double protrusion(index tip, index node) const {
    return distance(graph_.place(tip), graph_.place(node)) / graph_.time(node) - 1;
  }

  /// Whether a half ends in water that is wider than the rounding, and so is sure to hold its own nodes.
  [[nodiscard]] bool is_wet(index half) const {
    return graph_.time(graph_.target(half)) > rounding_.at(graph_.place(graph_.target(half)));
  }

  [[nodiscard]] index node_after(const arc_path& run, std::size_t count) const {
    return count == 0 ? graph_.source(run.front()) : graph_.target(run[count - 1]);
  }

 private:
  /// The slope in an arm that narrows by 35 degrees. What narrows faster is an end, and is climbed out of.
  static constexpr double taper_slope = 0.3;
  /// The same for 60 degrees. Of a lobe, only what narrows faster than this is hook.
  static constexpr double lobe_slope = 0.5;
  /// Level stretches count this many times, so that a narrow arm outweighs the climb from its mouth.
  static constexpr double level_weight = 2;

  /// The protrusion of a corner of 40 degrees. Anything sharper is an arm, even at the end of a channel.
  static constexpr double most_corner = 1.9;
  /// That of 54 degrees. A lobe needs it, less its bluntness, which makes up for the point that it lacks.
  static constexpr double least_lobe = 1.2;
  /// That of 47 degrees. A lobe that comes to a point needs it, to be told from a corner.
  static constexpr double least_pointed_lobe = 1.5;
  /// Up to this bluntness an end comes to a point, give or take a chamfer.
  static constexpr double most_pointed = 0.15;

  /// In radii. Over two widths, even a lake that widens gently has shown that it does.
  static constexpr double channel_length = 4;
  /// A channel's radius may change by one part in this many, to allow for ragged banks.
  static constexpr double channel_parts = 3;

  /// Shares of the way's own protrusion. Less than the first is a bump, and less than the second is slight.
  static constexpr double least_twin = 0.15;
  static constexpr double most_slight_twin = 2 * least_twin;
  /// The protrusion of 77 degrees. Anything blunter is a plain corner, which yields even to a slight twin.
  static constexpr double most_plain_corner = 0.6;
  /// Each twin takes a walk along the way, so a finely toothed bank would make the search quadratic.
  static constexpr std::size_t most_twins = 8;

  // Cosines of the angle between the course of the middle and the direction to a tip.
  static constexpr double dead_ahead = 0.95;      ///< 18 degrees: the way's own tip makes no hook.
  static constexpr double ahead = 0.9;            ///< 26 degrees: the shape ends at the twin instead.
  static constexpr double sharply_aside = 0.5;    ///< 60 degrees: the way's own tip is in a side lobe.
  static constexpr double nearly_abreast = 0.25;  ///< 76 degrees: the twin is in a bank, not in the end.

  /// A side branch that joins after `count` halves, with its protrusion as a share of the way's own.
  struct twin {
    std::size_t count;
    index tip;
    double share;
  };

  /// `sharpness` is the protrusion of the tip. `bluntness` is the radius at which the steep part of the climb
  /// ends, as a share of that at the top.
  [[nodiscard]] static bool is_lobe(double sharpness, double bluntness) {
    return (bluntness > most_pointed || sharpness > least_pointed_lobe) && sharpness + bluntness > least_lobe;
  }

  [[nodiscard]] std::size_t count_before(const arc_path& inward, double length) const {
    std::size_t count = inward.size();
    while (count > 0 && length > 0) length -= graph_.length(inward[--count]);
    return count;
  }

  /// Whether the width keeps nearly the same for two widths of what is left after `count` halves.
  [[nodiscard]] bool is_channel(const arc_path& inward, std::size_t count) const {
    const double radius = graph_.time(node_after(inward, count));
    for (double to_go = channel_length * radius; count < inward.size(); ++count) {
      const index half = inward[count];
      const double share = std::min(1.0, to_go / graph_.length(half));
      const double time =
          std::lerp(graph_.time(graph_.source(half)), graph_.time(graph_.target(half)), share);
      if (std::abs(time - radius) > radius / channel_parts) return false;
      to_go -= graph_.length(half);
      if (to_go <= 0) return true;
    }
    return false;
  }

  /// The number of halves that, together, rise faster than `slope` by the most.
  [[nodiscard]] std::size_t climb(const arc_path& inward, std::size_t limit, double slope) const {
    std::size_t count = 0;
    while (count < limit && !is_wet(inward[count])) ++count;
    double excess = 0;
    double most = 0;
    for (std::size_t k = count; k < limit; ++k) {
      const double rise = graph_.time(graph_.target(inward[k])) - graph_.time(graph_.source(inward[k]));
      const double gain = rise - slope * graph_.length(inward[k]);
      excess += gain < 0 ? level_weight * gain : gain;
      if (excess <= most) continue;
      most = excess;
      count = k + 1;
    }
    return count;
  }

  /// Dents in an end can make the way out of a corner look like a middle. But then a like branch comes from
  /// the other corner, and the two meet close by.
  [[nodiscard]] std::size_t past_twin_corner(const arc_path& inward, std::size_t hook,
                                             std::size_t limit) const {
    for (const twin& other : likely_twins(inward, hook, limit)) {
      if (other.count > hook && yields_to(inward, other)) hook = other.count;
    }
    return hook;
  }

  /// Whether the middle ends where a twin joins, so that all of the way before that is hook.
  [[nodiscard]] bool yields_to(const arc_path& inward, const twin& other) const {
    const index tip = graph_.source(inward.front());
    const index fork = node_after(inward, other.count);
    const point course = course_at(inward, other.count);
    const point own = direction_between(graph_.place(fork), graph_.place(tip));
    const point rival = direction_between(graph_.place(fork), graph_.place(other.tip));
    const bool is_ahead = dot_of(course, rival) > ahead;
    const bool is_across =
        cross_of(course, own) * cross_of(course, rival) < 0 && dot_of(course, rival) > nearly_abreast;
    if (dot_of(course, own) > dead_ahead || !(is_ahead || is_across)) return false;
    // The lobe of a lake does not yield to a slight twin, unless it turns sharply aside.
    return other.share > most_slight_twin || (is_ahead && dot_of(course, own) < sharply_aside) ||
           protrusion(tip, fork) < most_plain_corner || is_channel(inward, other.count);
  }

  /// The outward direction of the way, over the width of it that follows `count` halves.
  [[nodiscard]] point course_at(const arc_path& inward, std::size_t count) const {
    const index node = node_after(inward, count);
    for (double length = 0; count < inward.size() && length < graph_.width(node); ++count)
      length += graph_.length(inward[count]);
    return direction_between(graph_.place(node_after(inward, count)), graph_.place(node));
  }

  /// The few side branches within a width of the hook that protrude the most.
  [[nodiscard]] std::vector<twin> likely_twins(const arc_path& inward, std::size_t hook,
                                               std::size_t limit) const {
    std::vector<twin> twins;
    double length = 0;
    for (std::size_t k = hook; k < limit && k + 1 < inward.size(); ++k) {
      const index node = graph_.target(inward[k]);
      length += graph_.length(inward[k]);
      if (length > graph_.width(node)) break;
      const double own = protrusion(graph_.source(inward.front()), node);
      if (!(own > 0 && own <= most_corner)) continue;
      for (const index half : graph_.halves(node)) {
        if (half == inward[k + 1] || half == opposite(inward[k]) || !parts_.carries(opposite(half))) continue;
        const index tip = parts_.tip(opposite(half));
        const double share = protrusion(tip, node) / own;
        if (share > least_twin) twins.push_back({k + 1, tip, share});
        if (twins.size() > most_twins) twins.erase(std::ranges::min_element(twins, {}, &twin::share));
      }
    }
    return twins;
  }

  const inner_arcs& graph_;
  const branches& parts_;
  rounding_bound rounding_;
};

}  // namespace rafter::detail::products
