#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/offset/strips.hpp"

namespace rafter::detail::products {

/// The border of the union of strips, as rings with the swept ground on their right.
///
/// That border is made of fronts alone, and passes from one to another only at a mitre or where they cross.
/// So fronts are cut into sides at their crossings, and the sides chained. A chain that closes is on the
/// border or wholly swept, and one of its points tells which.
class front_rings {
 public:
  /// Fronts that come within `margin` of each other, without plainly crossing, are in doubt.
  front_rings(strip_set& strips, double margin) : strips_(strips), margin_(margin) {}

  /// Gives nothing if there is a doubt on ground that is not surely swept. So the rings that it gives have
  /// the true corners, and keep clear of each other when rounded.
  [[nodiscard]] std::optional<std::vector<std::vector<point>>> trace(work& job) {
    if (!place_fronts()) return std::nullopt;
    for (const neighbour_list::pair& both : strips_.neighbours().pairs()) {
      if (!cross(both.items[0], both.items[1])) return std::nullopt;
      job.tick();
    }
    if (!link_sides()) return std::nullopt;
    std::vector<std::vector<point>> rings;
    for (index first = 0; first < count_of(corners_); ++first) {
      job.tick();
      // Like those read from a skeleton, a ring starts at the end of its first edge.
      if (!follow_chain(first < strips_.size() ? strips_[first].after : first)) continue;
      const std::optional<double> arrival = strips_.is_convex() ? infinity : arrival_at_chain();
      if (!arrival || std::abs(*arrival - strips_.time()) <= margin_) return std::nullopt;
      if (*arrival < strips_.time()) continue;
      std::vector<point>& ring = rings.emplace_back();
      ring.reserve(chain_.size());
      for (const index each : chain_) ring.push_back(corners_[each].position);
    }
    return rings;
  }

 private:
  /// Where a side is tried. It is off the middle, where a bevel is as near to its vertex as to its line.
  static constexpr double trial_share = 0.382;

  struct front {
    point first;
    point last;
    stretch span;  ///< Along the edge. Empty if the mitres at its ends have passed each other.
    bool is_mitred;
    index last_cut = none;
  };

  /// The corners begin with the start of each front. Crossings follow.
  struct ring_corner {
    point position;
    index edge;         ///< Whose front leaves it.
    index next = none;  ///< Where that side ends, unless it plainly runs over swept ground.
  };

  /// A crossing, as seen from one of its fronts.
  struct cut {
    double along;
    double error;
    index corner;
    index earlier;  ///< The front's cut before this one, in no order.
  };

  [[nodiscard]] point on_front(index edge, double along) const {
    return moved(strips_[edge].start, strips_[edge].vector(along, strips_.time()), 1);
  }

  [[nodiscard]] bool is_surely_swept(index edge, stretch part) const {
    const point middle = on_front(edge, (part.low + part.high) / 2);
    const double reach = std::abs(part.high - part.low) / 2 + 2 * margin_;
    return strips_.arrival(edge, middle, strips_.time()).value_or(infinity) + reach < strips_.time();
  }

  /// An edge along an axis stays exactly so.
  [[nodiscard]] point aligned(point at, const strip& own) const {
    if (own.normal.x == 0) at.y = own.start.y + own.normal.y * strips_.time();
    if (own.normal.y == 0) at.x = own.start.x + own.normal.x * strips_.time();
    return at;
  }

  [[nodiscard]] bool place_fronts() {
    fronts_.reserve(strips_.size());
    corners_.reserve(strips_.size());
    for (index edge = 0; edge < strips_.size(); ++edge) {
      const strip& own = strips_[edge];
      const strip& before = strips_[own.before];
      const double overhang = strips_.overhang(own);
      const stretch span{-strips_.overhang(before), own.length + overhang};
      const point first = on_front(edge, span.low);
      const point last = moved(strips_.end_of(own), own.vector(overhang, strips_.time()), 1);
      fronts_.push_back({first, last, span, strips_.is_mitred(own)});
      corners_.push_back({aligned(aligned(first, before), own), edge});
      // Rounding could turn a side round that is short for the speed of its ends.
      const double leans = (strips_.is_mitred(before) ? std::abs(before.lean) : 0) +
                           (fronts_.back().is_mitred ? std::abs(own.lean) : 0);
      if (std::abs(span.high - span.low) <= margin_ * (2 + leans) && !is_surely_swept(edge, span))
        return false;
    }
    return true;
  }

  /// How far each end of the front of `edge` is ahead of the line of the front of `other`.
  [[nodiscard]] std::pair<double, double> leads(index edge, index other) const {
    const strip& line = strips_[other];
    return {way_along(line.normal, line.start, fronts_[edge].first) - strips_.time(),
            way_along(line.normal, line.start, fronts_[edge].last) - strips_.time()};
  }

  [[nodiscard]] bool cross(index a, index b) {
    if ((strips_[a].after == b && fronts_[a].is_mitred) || (strips_[b].after == a && fronts_[b].is_mitred))
      return true;
    const auto [a_first, a_last] = leads(a, b);
    if (std::min(a_first, a_last) > margin_ || std::max(a_first, a_last) < -margin_) return true;
    const auto [b_first, b_last] = leads(b, a);
    if (std::min(b_first, b_last) > margin_ || std::max(b_first, b_last) < -margin_) return true;
    if (fronts_[a].span.is_empty() || fronts_[b].span.is_empty()) return true;
    if (std::min({std::abs(a_first), std::abs(a_last), std::abs(b_first), std::abs(b_last)}) <= margin_)
      return is_harmless_touch(a, b);

    const double along = add_cut(a, a_first, a_last);
    add_cut(b, b_first, b_last);
    // The border goes on along the front that comes out from behind the other.
    corners_.push_back({aligned(aligned(on_front(a, along), strips_[a]), strips_[b]), a_last > 0 ? a : b});
    return true;
  }

  /// Whether the part of one front that is within the margin of another is empty or swept.
  [[nodiscard]] bool is_harmless_touch(index edge, index other) const {
    const strip& line = strips_[other];
    const point origin = on_front(edge, 0);
    const point direction = strips_[edge].direction();
    stretch close = fronts_[edge].span;
    close.keep_between(way_along(line.normal, line.start, origin) - strips_.time(),
                       dot_of(line.normal, direction), -2 * margin_, 2 * margin_);
    close.keep_between(way_along(line.direction(), line.start, origin), dot_of(line.direction(), direction),
                       fronts_[other].span.low - 2 * margin_, fronts_[other].span.high + 2 * margin_);
    return close.is_empty() || is_surely_swept(edge, close);
  }

  double add_cut(index edge, double first_lead, double last_lead) {
    front& own = fronts_[edge];
    const double run = (own.span.high - own.span.low) / (first_lead - last_lead);
    cuts_.push_back(
        {own.span.low + run * first_lead, margin_ * std::abs(run), count_of(corners_), own.last_cut});
    own.last_cut = count_of(cuts_) - 1;
    return cuts_.back().along;
  }

  /// Fails if the order of two cuts is in doubt.
  [[nodiscard]] bool link_sides() {
    table<cut> sorted;
    for (index edge = 0; edge < strips_.size(); ++edge) {
      const front& own = fronts_[edge];
      if (own.span.is_empty()) continue;
      sorted.clear();
      for (index each = own.last_cut; each != none; each = cuts_[each].earlier) sorted.push_back(cuts_[each]);
      std::sort(sorted.begin(), sorted.end(), [](const cut& a, const cut& b) { return a.along < b.along; });
      index open = edge;  // The corner at which the side in hand began.
      for (const cut& here : sorted) {
        if (&here != sorted.begin() && !is_order_harmless(edge, (&here)[-1], here)) return false;
        const bool comes_out = corners_[here.corner].edge == edge;
        if (!comes_out && open != none) corners_[open].next = here.corner;
        open = comes_out ? here.corner : none;
      }
      if (open != none && own.is_mitred) corners_[open].next = strips_[edge].after;
    }
    return true;
  }

  [[nodiscard]] bool is_order_harmless(index edge, const cut& first, const cut& second) const {
    const double error = first.error + second.error;
    return second.along - first.along > error ||
           is_surely_swept(edge, {first.along - error, second.along + error});
  }

  /// Uses up the sides from a corner on, and says whether they close.
  [[nodiscard]] bool follow_chain(index first) {
    chain_.clear();
    index at = first;
    for (; corners_[at].next != none; at = std::exchange(corners_[at].next, none)) chain_.push_back(at);
    return at == first && !chain_.empty();
  }

  /// When other strips reach the chain's longest side.
  [[nodiscard]] std::optional<double> arrival_at_chain() const {
    const ring_corner* from = &corners_[chain_.back()];
    const ring_corner* start = from;
    double longest = 0;
    for (const index each : chain_) {
      const double length =
          way_along(strips_[from->edge].direction(), from->position, corners_[each].position);
      if (length > longest) start = from;
      longest = std::max(longest, length);
      from = &corners_[each];
    }
    const point trial = moved(start->position, strips_[start->edge].direction(), trial_share * longest);
    return strips_.arrival(start->edge, trial, strips_.time());
  }

  strip_set& strips_;
  double margin_;
  table<front> fronts_;
  table<ring_corner> corners_;
  table<cut> cuts_;
  table<index> chain_;
};

}  // namespace rafter::detail::products
