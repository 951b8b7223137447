#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "rafter/detail/motorcycle/laid_tracks.hpp"
#include "rafter/detail/motorcycle/quick/focus.hpp"
#include "rafter/detail/motorcycle/quick/obstacle_index.hpp"

namespace rafter::detail {

/// An index that adds a `focus` where legs try many tracks in vain. No real map has needed one, but it spares
/// a sharp star of thousands of spikes four times its time.
class focused_index final : public obstacle_index {
 public:
  focused_index(const motorcycle_set& motorcycles, boundary& edges, race_group given, table<index>& items,
                const table<laid_track>& tracks, index least_members)
      : obstacle_index(motorcycles, edges, std::move(given), items, [&](index m) { return tracks[m].reach; }),
        laid_(tracks),
        least_members_(least_members) {}

  void add_launched(index m) override {
    obstacle_index::add_launched(m);
    for (focus& each : foci_) each.add_launched(m);
    if (!foci_.empty()) memberships_.push_back({});
  }

  void set_reach(index m, double reach) override {
    obstacle_index::set_reach(m, reach);
    if (const membership own = membership_of(m); own.focus != none)
      foci_[own.focus].set_reach(own.slot, reach);
  }

  void for_each_track(index m, double from, const double& to, function_ref<void(index)> visit) override {
    const membership own = membership_of(m);
    if (own.focus != none && foci_[own.focus].is_worthwhile(least_members_))
      return search_through_focus(m, own, from, to, visit);
    std::uint64_t tried = 0;
    obstacle_index::for_each_track(m, from, to, [&](index other) {
      ++tried;
      visit(other);
    });
    if (tried > least_members_ / 4) count_waste(tried, m, to);
  }

 private:
  /// A disk is so many times as wide as the rounding of the tracks in the index.
  static constexpr double disk_size = 0x1p20;

  /// A ray is a member of one focus at most.
  struct membership {
    index focus = none;
    index slot = none;
    std::uint64_t last_search = 0;
  };

  [[nodiscard]] membership membership_of(index m) const {
    return foci_.empty() ? membership{} : memberships_[group().item_of(m)];
  }

  /// Searches the index up to the disk, then the focus, and then the index again.
  void search_through_focus(index m, membership own, double from, const double& to,
                            function_ref<void(index)> visit) {
    const auto [enters, leaves] = foci_[own.focus].stretch_of(own.slot);
    double up_to_disk = std::min(to, enters);
    ++search_count_;
    const auto visit_once = [&](index other) {
      if (other != m &&
          std::exchange(memberships_[group().item_of(other)].last_search, search_count_) != search_count_)
        visit(other);
      up_to_disk = std::min(up_to_disk, to);
    };
    if (from < enters) obstacle_index::for_each_track(m, from, up_to_disk, visit_once);
    if (to < enters) return;
    if (from <= leaves)
      motorcycles_.tests().counts().boxes += foci_[own.focus].search(own.slot, from, to, visit_once);
    if (to > leaves) obstacle_index::for_each_track(m, std::max(from, leaves), to, visit_once);
  }

  /// Making a focus takes a look at all rays, so it waits until about as much work has been wasted. It is
  /// tried where the last costly leg ended, and each failure doubles the wait.
  void count_waste(std::uint64_t tried, index m, double end) {
    waste_ += tried;
    if (waste_ < patience_ * group().members().size() / 8 || group().is_far() || group().is_clear(m, end) ||
        motorcycles_.tests().shapes().slack != 0)
      return;
    waste_ = 0;
    const point centre = group().ray_of(m).at(end);
    focus made(motorcycles_, group().members(), centre,
               disk_size * (rays::stray(edges_.extent.half_perimeter()) + rounding_at(centre)),
               [&](index each) { return membership_of(each).focus == none; });
    if (!made.is_worthwhile(least_members_)) {
      patience_ *= 2;
      return;
    }
    memberships_.resize(group().members().size());
    for (index slot = 0; slot < count_of(made.members()); ++slot) {
      const index member = made.members()[slot];
      made.set_reach(slot, laid_[member].reach);
      memberships_[group().item_of(member)] = {count_of(foci_), slot};
    }
    foci_.push_back(std::move(made));
  }

  const table<laid_track>& laid_;
  index least_members_;
  std::vector<focus> foci_;
  table<membership> memberships_;  ///< For each member of the group, once there is a focus.
  std::uint64_t search_count_ = 0;
  std::uint64_t waste_ = 0;
  std::uint64_t patience_ = 1;
};

}  // namespace rafter::detail
