#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numbers>
#include <utility>

#include "rafter/detail/spatial/hilbert_order.hpp"
#include "rafter/detail/spatial/segment_tree.hpp"

namespace rafter::detail {

/// A `segment_tree` that rearranges itself when searches grow costly. Boxes in the given order suit most
/// outlines, many rings or a spiral need their segments sorted by place, and a star needs wedges. Left as it
/// is, a hatching or a dashed line takes over six times as long.
class segment_index {
 public:
  segment_index() = default;
  explicit segment_index(table<segment> segments, index capacity = 0)
      : tree_(std::move(segments), capacity) {}

  [[nodiscard]] index size() const { return tree_.size(); }
  /// Whether boxes alone have proved too loose.
  [[nodiscard]] bool has_wedges() const { return tree_.has_wedges(); }
  [[nodiscard]] box bounds() const { return tree_.bounds(); }
  [[nodiscard]] const segment& operator[](index item) const { return tree_.segments()[slot_of(item)]; }

  /// Items in the order of their slots lie close together.
  [[nodiscard]] index item_at(index slot) const { return items_.empty() ? slot : items_[slot]; }

  void move_end(index item, point to) { tree_.move_end(slot_of(item), to); }

  void push_back(const segment& added) {
    if (size() == tree_.capacity()) {
      table<segment> all;
      for (const segment& each : tree_.segments()) all.push_back(each);
      const bool had_wedges = tree_.has_wedges();
      tree_ = segment_tree(std::move(all), size() + size() / 2 + 4);
      if (had_wedges) tree_.fit_wedges();
    }
    if (!items_.empty()) items_.push_back(slots_.push_back(size()));
    tree_.push_back(added);
  }

  /// Calls `visit(item)` for each segment that may meet the probe, starting at item `start`. Returns the
  /// cost.
  template <probe Probe>
  std::size_t search(const Probe& region, index start, function_ref<void(index)> visit) const {
    if (items_.empty()) return tree_.search(region, start, visit);
    return tree_.search(region, slots_[start], [&](index slot) { visit(items_[slot]); });
  }

  /// The same, among the items before `end`.
  template <probe Probe>
  std::size_t search_before(const Probe& region, index end, function_ref<void(index)> visit) const {
    ensure(items_.empty(), "a spatial index is no longer in order");
    return tree_.search(region, end, visit, true);
  }

  /// Records what `weight` such searches cost, and rearranges once the waste outweighs doing so.
  void account(std::size_t cost, const segment_probe& region, index start, index weight = 1) {
    if (cost <= fair_cost) return;
    if (costly_.size() < sample_size) costly_.push_back({region, start});
    costly_[++costly_count_ % costly_.size()] = {region, start};
    waste_ += weight * (cost - fair_cost);
    if (waste_ > patience_ * (size() + fixed_cost)) rearrange();
  }

  /// Rearranges now if searches along the segments themselves are costly.
  void tune() {
    if (cost_along_segments() > fair_cost_of_segment * sample_size) rearrange();
    costly_.clear();
  }

  /// The same, but it keeps the order.
  void tighten() {
    if (cost_along_segments() > 2 * fair_cost * sample_size) fit_wedges();
    costly_.clear();
  }

  void fit_wedges() { tree_.fit_wedges(); }

  /// The pairs of `segment_tree::for_each_close_pair`, as items.
  [[nodiscard]] std::size_t for_each_close_pair(index begin, index end, double slack, std::size_t budget,
                                                function_ref<void(index, index)> visit) const {
    const auto visit_items = [&](index a, index b) {
      visit(std::min(items_[a], items_[b]), std::max(items_[a], items_[b]));
    };
    return tree_.for_each_close_pair(begin, end, slack, budget, items_.empty() ? visit : visit_items);
  }

  [[nodiscard]] index leaf_count() const { return tree_.leaf_count(); }

 private:
  /// The nodes that a search may open without any of them counting as waste.
  static constexpr std::size_t fair_cost = 24;
  /// The same for a search along one of the segments, which should meet little but its neighbours.
  static constexpr std::size_t fair_cost_of_segment = 5;
  /// So many costly searches are kept to try arrangements on.
  static constexpr index sample_size = 32;
  /// A smaller index is not worth sampling beforehand.
  static constexpr index least_sampled = 16 * sample_size;
  /// What rearranging costs whatever the size, in segments.
  static constexpr std::size_t fixed_cost = 256;
  /// Where searches cost so many times what is fair, sorting alone is no cure.
  static constexpr std::size_t beyond_sorting = 16;
  /// Wedges in the given order are good enough up to so many times what is fair.
  static constexpr std::size_t good_enough = 3;
  /// Rearranging waits for so much waste for each segment, and so many times longer after it has failed to
  /// halve the cost.
  static constexpr std::size_t wait = 4;

  struct sample {
    segment_probe region;
    index start;
  };

  [[nodiscard]] index slot_of(index item) const { return slots_.empty() ? item : slots_[item]; }

  /// With wedges, a node costs about twice as much to open.
  [[nodiscard]] std::size_t sample_cost() const {
    std::size_t cost = 0;
    for (const sample& each : costly_) cost += search(each.region, each.start, [](index) {});
    return has_wedges() ? 2 * cost : cost;
  }

  [[nodiscard]] std::size_t cost_along_segments() {
    if (size() < least_sampled) return 0;
    for (index k = 0; k < sample_size; ++k) {
      // Uneven strides keep out of step with a pattern in the input.
      const index item = size() / sample_size * k + k % 7;
      costly_.push_back({segment_probe::of((*this)[item], 0), item});
    }
    return sample_cost();
  }

  /// Keeps the best of what it tries, and stops at the first that is good enough.
  void rearrange() {
    const std::size_t before = sample_cost();
    std::size_t best = before;
    const auto is_better = [&](segment_index& trial) {
      trial.costly_ = costly_;
      const std::size_t cost = trial.sample_cost();
      // A sample cannot vouch for a gain of under a fifth.
      if (5 * cost >= 4 * best) return false;
      best = cost;
      std::swap(tree_, trial.tree_);
      std::swap(items_, trial.items_);
      std::swap(slots_, trial.slots_);
      return true;
    };
    const std::size_t fair = fair_cost * costly_.size();
    // Where boxes overlap that much, sorting alone is no cure.
    if (before < beyond_sorting * fair && !has_wedges()) {
      segment_index trial = arranged(true, false);
      is_better(trial);
    }
    // Wedges that have grown loose hold segments that grew in different directions.
    const bool had_wedges = has_wedges();
    for (const bool by_place : {false, true}) {
      if (best <= (by_place ? good_enough : 1) * fair) break;
      segment_index trial = arranged(by_place, had_wedges);
      trial.fit_wedges();
      is_better(trial);
    }

    if (2 * best > before) patience_ *= wait;
    waste_ = 0;
  }

  [[nodiscard]] segment_index arranged(bool by_place, bool by_direction) const {
    segment_index made;
    if (by_place) {
      table<point> middles;
      middles.reserve(size());
      for (index item = 0; item < size(); ++item) middles.push_back((*this)[item].bounds().centre());
      made.items_ = hilbert_order(middles);
      if (by_direction) made.items_ = by_sector(made.items_);
      made.slots_.resize_for_overwrite(size());
      for (index slot = 0; slot < size(); ++slot) made.slots_[made.items_[slot]] = slot;
    }
    table<segment> segments;
    segments.reserve(size());
    for (index slot = 0; slot < size(); ++slot) segments.push_back((*this)[made.item_at(slot)]);
    made.tree_ = segment_tree(std::move(segments), tree_.capacity());
    return made;
  }

  /// Groups items by their rough direction, and keeps their order within each group.
  [[nodiscard]] table<index> by_sector(const table<index>& items) const {
    table<std::uint64_t> sectors;
    sectors.reserve(items.size());
    for (const index item : items) {
      const auto [from, to] = (*this)[item];
      // The offset keeps the axes and diagonals off the borders of sectors.
      sectors.push_back(
          static_cast<std::uint64_t>(8 / std::numbers::pi * std::atan2(to.y - from.y, to.x - from.x) + 8.15));
    }
    table<index> order = order_of_keys(sectors);
    for (index& each : order) each = items[each];
    return order;
  }

  segment_tree tree_;
  table<index> items_;  ///< Empty, like `slots_`, while the order is the given one.
  table<index> slots_;
  table<sample> costly_;
  std::size_t costly_count_ = 0;
  std::size_t waste_ = 0;
  std::size_t patience_ = wait;
};

}  // namespace rafter::detail
