#pragma once

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/base/table.hpp"
#include "rafter/detail/predicates/predicates.hpp"
#include "rafter/detail/spatial/segment_index.hpp"

namespace rafter::detail {

/// Points at which many tracks end exactly. The index of tracks shows only a few of them up to there, and
/// the last bits of the others are kept here, so that one more ray to that point need not meet them all.
class knots {
 public:
  /// All that a knot keeps lies within this distance of its centre, in the coordinates of the index.
  double radius = 0;

  [[nodiscard]] bool empty() const { return knots_.empty(); }
  [[nodiscard]] const site& place_of(index knot) const { return knots_[knot].place; }
  [[nodiscard]] point centre_of(index knot) const { return centres_[knot].from; }

  index add(const site& place, point centre) {
    centres_.push_back({centre, centre});
    knots_.push_back({place, none});
    return count_of(knots_) - 1;
  }

  /// An item stays listed when its track changes, as trying a track too many does no harm.
  void keep(index knot, index item) {
    entries_.push_back({item, knots_[knot].last_entry});
    knots_[knot].last_entry = count_of(entries_) - 1;
  }

  void for_each_kept(index knot, function_ref<void(index)> visit) const {
    for (index at = knots_[knot].last_entry; at != none; at = entries_[at].previous) visit(entries_[at].item);
  }

  void for_each_kept(function_ref<void(index)> visit) const {
    for (const entry& each : entries_) visit(each.item);
  }

  /// Calls `visit(knot)` for each one that may keep something that meets `stretch`. Returns the cost.
  std::size_t search(const segment_probe& stretch, function_ref<void(index)> visit) {
    const segment_probe region(stretch.ends, stretch.direction, stretch.margin + 2 * radius);
    const std::size_t cost = centres_.search(region, 0, visit);
    centres_.account(cost, region, 0);
    return cost;
  }

 private:
  struct row {
    site place;
    index last_entry;
  };
  struct entry {
    index item;
    index previous;
  };

  table<row> knots_;
  table<entry> entries_;
  segment_index centres_;
};

}  // namespace rafter::detail
