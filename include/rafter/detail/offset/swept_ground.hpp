#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "rafter/detail/offset/step_budget.hpp"
#include "rafter/detail/offset/wing_tree.hpp"

namespace rafter::detail::products {

/// Tells when the wavefront reaches a point.
class swept_ground {
 public:
  swept_ground(const strip_set& strips, const wing_tree& tree, step_budget& budget)
      : strips_(strips), tree_(tree), budget_(budget) {}

  /// The time by which other strips than `edge` have swept a point, with their motorcycles stopped at
  /// `known`. The roof is nowhere steeper than a slab, so it is no higher than this. Strips that come after
  /// `latest` may be left out. Gives nothing once the budget is spent.
  [[nodiscard]] std::optional<double> arrival(index edge, point at, double known, double latest) const {
    if (budget_.is_spent()) return std::nullopt;
    const strip& own = strips_[edge];
    double first = infinity;
    const auto visit = [&](index number) {
      const wing& each = strips_.wings()[number];
      const strip& other = strips_[each.first];
      const bool is_twin = other.first_vertex == own.last_vertex && other.last_vertex == own.first_vertex;
      if (!is_twin) first = std::min(first, std::sqrt(strips_.edge_of(other).squared_distance(at)));
      const auto ride = [&](index rider) {
        if (rider != edge && rider != own.before)
          first = std::min(first, arrival_by(strips_[rider], at, known));
      };
      ride(other.before);
      for (index rider = each.first; rider < each.end; ++rider) ride(rider);
      budget_.spend(2 * (each.end - each.first) + 2);
    };
    // No strip need hold a point behind a wall, but that wall then lies on the way there.
    const wing_tree::region place{.bounds = detail::segment{moved(at, own.normal, -latest), at}.bounds(),
                                  .axis = {at, moved(at, own.direction(), latest)},
                                  .share = latest / strips_.time()};
    budget_.spend(tree_.search(place, wing_of(edge), visit));
    return first;
  }

 private:
  [[nodiscard]] index wing_of(index edge) const {
    const wing* const own = std::ranges::upper_bound(strips_.wings(), edge, {}, &wing::end);
    return static_cast<index>(own - strips_.wings().begin());
  }

  /// The quickest way rides along the track, and leaves it square to one of its arms.
  [[nodiscard]] double arrival_by(const strip& own, point at, double known) const {
    if (!own.has_motorcycle()) return infinity;
    const double speed = own.speed();
    const point heading = own.vector(own.lean / speed, 1 / speed);
    const double along = way_along(heading, strips_.end_of(own), at);
    const double aside = std::abs(way_along(quarter_turn(heading), strips_.end_of(own), at));
    const double ride = std::clamp(along - aside / own.lean, 0.0, speed * std::min(own.stop, known));
    return ride / speed + std::sqrt((along - ride) * (along - ride) + aside * aside);
  }

  const strip_set& strips_;
  const wing_tree& tree_;
  step_budget& budget_;
};

}  // namespace rafter::detail::products
