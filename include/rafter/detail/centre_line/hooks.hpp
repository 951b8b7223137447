#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "rafter/detail/centre_line/branches.hpp"

namespace rafter::detail::products {

/// Finds the *hook* of a way that starts at a tip: the first halves, by which it climbs out of a corner of
/// the shape's end to the middle.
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
    const double length = protrusion(graph_.source(inward.front()), top);
    const bool is_lobe = (bluntness > 0.15 || length > 1.5) && length + bluntness > least_lobe;
    if (length > most_corner || (is_lobe && !is_channel(inward, hook))) hook = lobe;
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
  /// The rise of time with length in arms that narrow by 35 and by 60 degrees.
  static constexpr double taper_slope = 0.3;
  static constexpr double lobe_slope = 0.5;
  /// Protrusions. A right angle has 0.41 and half of one has 1.61. A ragged end adds to them.
  static constexpr double least_lobe = 1.2;
  static constexpr double most_corner = 1.9;
  static constexpr double least_twin = 0.15;
  static constexpr std::size_t most_twins = 8;

  /// A side branch that joins after `count` halves, with its protrusion as a share of the way's own.
  struct twin {
    std::size_t count;
    index tip;
    double share;
  };

  [[nodiscard]] std::size_t count_before(const arc_path& inward, double length) const {
    std::size_t count = inward.size();
    while (count > 0 && length > 0) length -= graph_.length(inward[--count]);
    return count;
  }

  /// Whether the width keeps nearly the same for two widths of what is left after `count` halves.
  [[nodiscard]] bool is_channel(const arc_path& inward, std::size_t count) const {
    const double radius = graph_.time(node_after(inward, count));
    for (double to_go = 4 * radius; count < inward.size(); ++count) {
      const index half = inward[count];
      const double share = std::min(1.0, to_go / graph_.length(half));
      const double time =
          std::lerp(graph_.time(graph_.source(half)), graph_.time(graph_.target(half)), share);
      if (std::abs(time - radius) > radius / 3) return false;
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
      // Level stretches count double, so that a narrow arm outweighs the climb from its mouth.
      const double rise = graph_.time(graph_.target(inward[k])) - graph_.time(graph_.source(inward[k]));
      const double gain = rise - slope * graph_.length(inward[k]);
      excess += gain < 0 ? 2 * gain : gain;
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
    const index tip = graph_.source(inward.front());
    for (const twin& other : likely_twins(inward, hook, limit)) {
      if (other.count <= hook) continue;
      const timed_point end = graph_.at(node_after(inward, other.count));
      std::size_t back = other.count;
      for (double length = 0; back < inward.size() && length < 2 * end.time; ++back)
        length += graph_.length(inward[back]);
      const point ahead = direction_between(graph_.place(node_after(inward, back)), place_of(end));
      const point own = direction_between(place_of(end), graph_.place(tip));
      const point rival = direction_between(place_of(end), graph_.place(other.tip));
      const bool is_ahead = dot_of(ahead, rival) > 0.9;
      const bool is_across = cross_of(ahead, own) * cross_of(ahead, rival) < 0 && dot_of(ahead, rival) > 0.25;
      if (dot_of(ahead, own) > 0.95 || !(is_ahead || is_across)) continue;
      // The lobe of a lake does not yield to a slight twin, unless it turns sharply aside.
      if (other.share > 2 * least_twin || (is_ahead && dot_of(ahead, own) < 0.5) ||
          protrusion(tip, node_after(inward, other.count)) < 0.6 || is_channel(inward, other.count))
        hook = other.count;
    }
    return hook;
  }

  /// The few side branches within a width of the hook that protrude the most.
  [[nodiscard]] std::vector<twin> likely_twins(const arc_path& inward, std::size_t hook,
                                               std::size_t limit) const {
    std::vector<twin> twins;
    double length = 0;
    for (std::size_t k = hook; k < limit && k + 1 < inward.size(); ++k) {
      const index node = graph_.target(inward[k]);
      length += graph_.length(inward[k]);
      if (length > 2 * graph_.time(node)) break;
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
