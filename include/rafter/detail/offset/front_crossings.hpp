#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "rafter/detail/offset/exposed_fronts.hpp"

namespace rafter::detail::products {

/// Where exposed fronts cross.
class front_crossings {
 public:
  struct crossing {
    point position;
    index leaving;  ///< The front that comes out from behind the other, along which a border goes on.
  };

  /// A crossing, as seen from one of its fronts.
  struct cut {
    index edge;
    index crossing;
    double along;  ///< From the start of the front.
    double error;
  };

  /// Fronts that come within `margin` of each other, without plainly crossing, are in doubt.
  front_crossings(const strip_set& strips, const swept_ground& ground, step_budget& budget, double margin)
      : strips_(strips), ground_(ground), budget_(budget), margin_(margin) {}

  /// Fails if there is a doubt on ground that is not surely swept, or if the budget is spent.
  [[nodiscard]] bool find(const exposed_fronts& exposed, work& job) {
    const table<index_range>& ranges = exposed.ranges();
    for (index number = 0; number < count_of(ranges) && !is_in_doubt_; ++number) {
      for (index edge = ranges[number].first; edge < ranges[number].end; ++edge) check_length(edge);
      cross_with_next(exposed, number);
      job.tick();
    }
    for (const auto [first, second] : exposed.pairs()) {
      if (is_in_doubt_ || budget_.is_spent()) return false;
      cross_wings(exposed, first, second);
      job.tick();
    }
    std::sort(cuts_.begin(), cuts_.end(), [](const cut& a, const cut& b) {
      return a.edge != b.edge ? a.edge < b.edge : a.along < b.along;
    });
    for (std::size_t k = 1; k < cuts_.size() && !is_in_doubt_; ++k) check_order(cuts_[k - 1], cuts_[k]);
    return !is_in_doubt_;
  }

  [[nodiscard]] const table<crossing>& crossings() const { return crossings_; }
  /// Front by front, and in order along each.
  [[nodiscard]] const table<cut>& cuts() const { return cuts_; }

 private:
  static constexpr std::size_t steps_for_each_crossing = 16;

  /// The exposed caps and bevels of a wing.
  struct fan {
    index_range fronts;
    double speed;
  };

  /// A doubt about a part of a front, from its start, matters unless that part is surely swept.
  void doubt(index edge, stretch part) {
    const strip& own = strips_[edge];
    const point middle = moved(strips_.front_start(own), own.direction(), (part.low + part.high) / 2);
    const double reach = std::abs(part.high - part.low) / 2 + 2 * margin_;
    const double time = strips_.time();
    is_in_doubt_ =
        is_in_doubt_ || ground_.arrival(edge, middle, time, time).value_or(infinity) + reach >= time;
  }

  void check_length(index edge) {
    const double length = strips_.front_length(strips_[edge]);
    if (std::abs(length) <= strips_.length_error(strips_[edge], margin_)) doubt(edge, {0, length});
  }

  void check_order(const cut& first, const cut& second) {
    const double error = first.error + second.error;
    if (first.edge == second.edge && second.along - first.along <= error)
      doubt(first.edge, {first.along - error, second.along + error});
  }

  void cross_with_next(const exposed_fronts& exposed, index number) {
    const wing& own = strips_.wings()[number];
    const index_range next = exposed.ranges()[own.after];
    // The two wings of a lone segment make one convex walk.
    if (own.before == own.after || !has_edge(exposed.ranges()[number], own)) return;
    const wing& other = strips_.wings()[own.after];
    if (own.speed == 0 && !strips_[own.first].is_mitred() && has_edge(next, other))
      cross(own.first, other.first);
    cross_with_fan(own.first, fan_of(next, other));
  }

  void cross_wings(const exposed_fronts& exposed, index first, index second) {
    const wing& a = strips_.wings()[first];
    const wing& b = strips_.wings()[second];
    const index_range of_a = exposed.ranges()[first];
    const index_range of_b = exposed.ranges()[second];
    if (has_edge(of_a, a) && has_edge(of_b, b)) cross(a.first, b.first);
    if (has_edge(of_b, b)) cross_with_fan(b.first, fan_of(of_a, a));
    for (index edge = of_a.first; edge < of_a.end; ++edge) cross_with_fan(edge, fan_of(of_b, b));
    budget_.spend(2 + of_a.end - of_a.first);
  }

  [[nodiscard]] static bool has_edge(index_range exposed, const wing& own) {
    return exposed.first == own.first && !exposed.is_empty();
  }
  [[nodiscard]] static fan fan_of(index_range exposed, const wing& own) {
    return {{has_edge(exposed, own) ? own.first + 1 : exposed.first, exposed.end}, own.speed};
  }

  void cross_with_fan(index edge, const fan& other) {
    if (other.fronts.is_empty()) return;
    const point centre = strips_.end_of(strips_[other.fronts.first]);
    const double reach = other.speed * strips_.time() + 4 * margin_;
    if (strips_.front_of(strips_[edge]).squared_distance(centre) > reach * reach) return;
    for (index each = other.fronts.first; each < other.fronts.end; ++each) cross(edge, each);
    budget_.spend(other.fronts.end - other.fronts.first);
  }

  /// How far each end of one front is ahead of the line of another.
  struct leads {
    double first;
    double last;
  };

  [[nodiscard]] leads leads_of(const line_piece& front, index other) const {
    const line_piece line = strips_.edge_of(strips_[other]);
    return {line.lead_of(front.first) - strips_.time(), line.lead_of(front.last) - strips_.time()};
  }

  [[nodiscard]] bool is_clear(leads ends) const {
    return std::min(ends.first, ends.last) > margin_ || std::max(ends.first, ends.last) < -margin_;
  }

  void cross(index a, index b) {
    const line_piece of_b = strips_.front_of(strips_[b]);
    const leads b_leads = leads_of(of_b, a);
    if (is_clear(b_leads)) return;
    const line_piece of_a = strips_.front_of(strips_[a]);
    const leads a_leads = leads_of(of_a, b);
    if (is_clear(a_leads) || of_a.length() < 0 || of_b.length() < 0) return;
    if (std::min({std::abs(a_leads.first), std::abs(a_leads.last), std::abs(b_leads.first),
                  std::abs(b_leads.last)}) <= margin_) {
      if (strips_.successor(a) != b && strips_.successor(b) != a) touch(a, of_a, of_b);
      return;
    }

    const point at = moved(of_a.first, of_a.direction(), add_cut(a, of_a.length(), a_leads));
    add_cut(b, of_b.length(), b_leads);
    crossings_.push_back(
        {strips_.aligned(strips_.aligned(at, strips_[a]), strips_[b]), a_leads.last > 0 ? a : b});
    budget_.spend(steps_for_each_crossing);
  }

  /// Doubts the part of one front that is within the margin of another.
  void touch(index edge, const line_piece& own, const line_piece& other) {
    stretch close{0, own.length()};
    close.keep_between(other.lead_of(own.first), dot_of(other.normal, own.direction()), -2 * margin_,
                       2 * margin_);
    close.keep_between(way_along(other.direction(), other.first, own.first), dot_of(other.normal, own.normal),
                       -2 * margin_, other.length() + 2 * margin_);
    if (!close.is_empty()) doubt(edge, close);
  }

  double add_cut(index edge, double length, leads ends) {
    const double run = length / (ends.first - ends.last);
    return cuts_.push_back({edge, count_of(crossings_), run * ends.first, margin_ * std::abs(run)}).along;
  }

  const strip_set& strips_;
  const swept_ground& ground_;
  step_budget& budget_;
  double margin_;
  bool is_in_doubt_ = false;
  table<crossing> crossings_;
  table<cut> cuts_;
};

}  // namespace rafter::detail::products
