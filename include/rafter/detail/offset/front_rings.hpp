#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/detail/offset/front_crossings.hpp"

namespace rafter::detail::products {

/// The border of the union of strips, as rings with the swept ground on their right.
///
/// That border is made of fronts alone, and passes from one to another only where one ends at the start of
/// the next, or where they cross. So fronts are cut into sides at their crossings, and the sides chained. A
/// chain that closes is on the border or wholly swept, and one of its points tells which.
class front_rings {
 public:
  front_rings(const strip_set& strips, const exposed_fronts& exposed, const front_crossings& crossed)
      : strips_(strips), crossings_(crossed.crossings()), next_(strips.size() + crossings_.size(), none) {
    const front_crossings::cut* here = crossed.cuts().begin();
    for (const index_range fronts : exposed.ranges()) {
      for (index edge = fronts.first; edge < fronts.end; ++edge) {
        index open = strips_.front_length(strips_[edge]) < 0 ? none : edge;  // Where the side in hand began.
        for (; here != crossed.cuts().end() && here->edge == edge; ++here) {
          const index corner = strips_.size() + here->crossing;
          const bool comes_out = crossings_[here->crossing].leaving == edge;
          if (!comes_out && open != none) next_[open] = corner;
          open = comes_out ? corner : none;
        }
        if (open != none) next_[open] = strips_.successor(edge);
      }
    }
  }

  /// Gives nothing if a chain may be swept within `margin` of the time.
  [[nodiscard]] std::optional<std::vector<std::vector<point>>> trace(const swept_ground& ground,
                                                                     double margin, work& job) {
    std::vector<std::vector<point>> rings;
    for (index first = 0; first < count_of(next_); ++first) {
      // Like those read from a skeleton, a ring starts at the end of its first edge.
      const index start = first < strips_.size() ? strips_[first].after : first;
      if (next_[start] == none || !follow_chain(start, job)) continue;
      std::vector<point> ring(chain_.size());
      std::transform(chain_.begin(), chain_.end(), ring.begin(),
                     [&](index each) { return position_of(each); });
      const std::optional<double> arrival = arrival_at(ring, ground);
      if (!arrival || std::abs(*arrival - strips_.time()) <= margin) return std::nullopt;
      if (*arrival > strips_.time()) rings.push_back(std::move(ring));
    }
    return rings;
  }

 private:
  /// Where a side is tried. It is off the middle, where a bevel is as near to its vertex as to its line.
  static constexpr double trial_share = 0.382;

  [[nodiscard]] index edge_leaving(index corner) const {
    return corner < strips_.size() ? corner : crossings_[corner - strips_.size()].leaving;
  }

  [[nodiscard]] point position_of(index corner) const {
    if (corner >= strips_.size()) return crossings_[corner - strips_.size()].position;
    return strips_.corner_before(strips_[corner]);
  }

  /// Uses up the sides from a corner on, and says whether they close.
  [[nodiscard]] bool follow_chain(index first, work& job) {
    chain_.clear();
    index at = first;
    for (; next_[at] != none; at = std::exchange(next_[at], none)) chain_.push_back(at);
    job.tick();
    return at == first;
  }

  /// When other strips reach the longest side of the chain, which has these corners.
  [[nodiscard]] std::optional<double> arrival_at(const std::vector<point>& ring,
                                                 const swept_ground& ground) const {
    std::size_t start = 0;
    double longest = 0;
    for (std::size_t from = ring.size() - 1, to = 0; to < ring.size(); from = to++) {
      const double square = square_of(step_between(ring[from], ring[to]));
      if (square > longest) start = from;
      longest = std::max(longest, square);
    }
    const index edge = edge_leaving(chain_[start]);
    const point trial = moved(ring[start], strips_[edge].direction(), trial_share * std::sqrt(longest));
    return ground.arrival(edge, trial, strips_.time(), strips_.time());
  }

  const strip_set& strips_;
  const table<front_crossings::crossing>& crossings_;
  /// For each corner, where its side ends, unless that plainly runs over swept ground. The corners are the
  /// starts of the fronts, and then the crossings.
  table<index> next_;
  table<index> chain_;
};

}  // namespace rafter::detail::products
