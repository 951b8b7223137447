#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <utility>

#include "rafter/spatial/hilbert_order.hpp"
#include "rafter/spatial/segment_tree.hpp"

namespace rafter::detail {

/// A `segment_tree` that rearranges itself when searches grow costly. Boxes in the given order suit most
/// outlines, a star needs wedges, and a spiral needs its segments sorted by place.
class segment_index {
 public:
  segment_index() = default;
  explicit segment_index(table<segment> segments) : tree_(std::move(segments)) {}

  [[nodiscard]] index size() const { return tree_.size(); }
  [[nodiscard]] bool is_rearranged() const { return tree_.has_wedges(); }
  [[nodiscard]] box bounds() const { return tree_.bounds(); }
  [[nodiscard]] const segment& operator[](index item) const { return tree_.segments()[slot_of(item)]; }
  void lengthen(index item, point to) { tree_.lengthen(slot_of(item), to); }
  void shorten(index item, point to) { tree_.shorten(slot_of(item), to); }

  /// Calls `visit(item)` for each segment that may meet the probe, starting near item `near`. Returns the
  /// cost.
  template <probe Probe>
  std::size_t search(const Probe& region, index near, function_ref<void(index)> visit) const {
    if (items_.empty()) return tree_.search(region, near, visit);
    return tree_.search(region, slots_[near], [&](index slot) { visit(items_[slot]); });
  }

  /// Records what a search cost, and rearranges once the waste outweighs doing so.
  void account(std::size_t cost, const segment_probe& region) {
    if (cost <= fair_cost) return;
    if (costly_.size() < sample_size) costly_.push_back(region);
    costly_[++costly_count_ % costly_.size()] = region;
    waste_ += cost - fair_cost;
    if (waste_ > patience_ * (size() + std::size_t{256})) rearrange();
  }

  /// Rearranges now if searches along the segments themselves are costly.
  void tune() {
    if (size() < 8 * sample_size) return;
    for (index k = 0; k < sample_size; ++k) {
      costly_.push_back(segment_probe::of(tree_.segments()[size() / sample_size * k + k % 7], 0));
    }
    if (sample_cost(tree_) > fair_cost * sample_size) rearrange();
    costly_.clear();
  }

  /// The pairs of `segment_tree::for_each_close_pair`, as items.
  void for_each_close_pair(index begin, index end, double slack,
                           function_ref<void(index, index)> visit) const {
    const auto visit_items = [&](index a, index b) { visit(items_[a], items_[b]); };
    tree_.for_each_close_pair(begin, end, slack, items_.empty() ? visit : visit_items);
  }
  [[nodiscard]] index leaf_count() const { return tree_.leaf_count(); }

 private:
  static constexpr std::size_t fair_cost = 40;
  static constexpr index sample_size = 32;

  [[nodiscard]] index slot_of(index item) const { return slots_.empty() ? item : slots_[item]; }
  [[nodiscard]] RAFTER_COLD std::size_t sample_cost(const segment_tree& tree) const {
    std::size_t cost = 0;
    for (const segment_probe& region : costly_) cost += tree.search(region, 0, [](index) {});
    return cost;
  }

  RAFTER_COLD void rearrange() {
    const std::size_t before = sample_cost(tree_);
    table<segment> given(size());
    for (index item = 0; item < size(); ++item) given[item] = (*this)[item];
    tree_ = segment_tree(given);
    tree_.fit_wedges();
    items_.clear();
    slots_.clear();
    if (sample_cost(tree_) > 2 * fair_cost * costly_.size()) try_sorted(given);
    if (2 * sample_cost(tree_) > before) patience_ *= 2;
    waste_ = 0;
  }

  void try_sorted(const table<segment>& given) {
    table<point> middles;
    middles.reserve(size());
    for (const segment& each : given) middles.push_back(each.bounds().centre());
    table<index> order = hilbert_order(middles);
    table<segment> arranged;
    arranged.reserve(size());
    for (const index item : order) arranged.push_back(given[item]);
    segment_tree sorted(std::move(arranged));
    sorted.fit_wedges();
    if (2 * sample_cost(sorted) > sample_cost(tree_)) return;
    tree_ = std::move(sorted);
    items_ = std::move(order);
    slots_.resize(size());
    for (index slot = 0; slot < size(); ++slot) slots_[items_[slot]] = slot;
  }

  segment_tree tree_;
  table<index> items_;  ///< Empty, like `slots_`, while the order is the given one.
  table<index> slots_;
  table<segment_probe> costly_;
  std::size_t costly_count_ = 0;
  std::size_t waste_ = 0;
  std::size_t patience_ = 8;
};

}  // namespace rafter::detail
