#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>

#include "rafter/detail/base/skeleton_tables.hpp"
#include "rafter/detail/subdivision/conflict_list.hpp"
#include "rafter/detail/subdivision/cuts.hpp"

namespace rafter::detail {

/// The lower envelope of the slabs over a cut line, walked face by face from the vertex where it starts.
class cross_section {
 public:
  enum class outcome : std::uint8_t {
    crossed,
    degenerate,  ///< The line passes through a node or an edge, or along an arc. Another will do.
    escaped,
    too_costly,  ///< The conflict finder has spent more than the budget.
  };

  /// The line starts at `vertex` in `face`, and `stride` is a guess at how far it will be followed.
  cross_section(const slab_set& all, conflict_finder& conflicts, predicates& tests, plane cut,
                const site& vertex, index face, double stride, index start_track)
      : slabs_(all),
        conflicts_(conflicts),
        tests_(tests),
        cut_(cut),
        line_(tests.shapes().cuts[cut.number()]),
        last_{vertex, none, face, arc_kind::ridge, 0},
        start_track_(start_track) {
    look_ahead(stride);
  }

  [[nodiscard]] const roof_crossing& last() const { return last_; }

  [[nodiscard]] bool was_stride_short() const { return was_stride_short_; }

  [[nodiscard]] outcome step(std::uint64_t budget) {
    for (;;) {
      conflicts_.spent += conflicts_.found().size() + 1;
      if (conflicts_.spent > budget) return outcome::too_costly;
      search();
      if (best_ && distance_of(best_->place) + best_->place.error <= reach_) {
        if (tests_.side(best_->place, ground) >= 0 || is_at_node(*best_)) return outcome::degenerate;
        last_ = *best_;
        has_moved_ = true;
        if (conflicts_.found().size() > short_list) look_ahead(stride_);
        return outcome::crossed;
      }
      if (std::max(reach_, stride_) >= conflicts_.longest_reach()) return outcome::escaped;
      was_stride_short_ = true;
      look_ahead(stride_growth * stride_);
    }
  }

 private:
  /// Every step scans the conflict list, so one that is longer than this is worth a search for a shorter one.
  static constexpr std::size_t short_list = 48;
  /// A stride that falls short grows by this factor, so that a far crossing takes few searches.
  static constexpr double stride_growth = 3;
  /// One with too long a list shrinks by this, which is steeper, since the searches that fail are wasted.
  static constexpr double stride_shrinkage = 8;
  /// As a share of the longest reach. A stride must be more than zero to grow.
  static constexpr double least_stride = 0x1p-60;
  /// As a share of the height. The disc that is searched is as large as that, so less would not shrink it.
  static constexpr double least_stride_by_height = 0x1p-20;
  /// These two dwarf the rounding of the way that is left, and of a roof's rise for each unit of it.
  static constexpr double way_margin = 1.01;
  static constexpr double rise_margin = 0x1p-40;

  /// Each step scans the conflict list, so from a new point it takes a shorter stretch if that shortens the
  /// list.
  void look_ahead(double stride) {
    const double distance = distance_of(last_.place) - last_.place.error;
    const double shortest =
        std::max(least_stride * conflicts_.longest_reach(), least_stride_by_height * last_.place.t);
    stride_ = std::clamp(stride, shortest, conflicts_.longest_reach());
    const double wanted = stride_;
    if (std::exchange(has_moved_, false)) {
      for (; stride_ >= shortest; stride_ /= stride_shrinkage) {
        reach_ = distance + stride_;
        if (conflicts_.find(last_.place, line_.direction, stride_, short_list, start_track_)) return;
      }
    }
    stride_ = wanted;
    conflicts_.find(last_.place, line_.direction, stride_, none, start_track_);
    reach_ = distance + stride_;
  }

  /// From the vertex. The search allows for its rounding, though not for the error of the site.
  [[nodiscard]] double distance_of(const site& at) const { return tests_.along(at, line_).value; }

  [[nodiscard]] bool is_at_node(const roof_crossing& found) const {
    for (const index other : conflicts_.found()) {
      if (other == found.from || other == found.to || tests_.side(found.place, roof_of(other)) != 0) continue;
      if (slabs_.contains(slabs_[other], found.place, tests_)) return true;
    }
    return false;
  }

  void search() {
    best_.reset();
    const index face = last_.to;
    const slab& own = slabs_[face];
    for (const index end : {left_end, right_end}) {
      if (own.flat_partner[end] != none) {
        try_border(own.fence[end], end == left_end ? -1 : 1,
                   {{}, face, own.flat_partner[end], arc_kind::flat, end});
      }
      for (index each = own.first_track[end]; each != none; each = slabs_.next_track(each, end)) {
        const index other = slabs_.arm_across(each, end);
        try_border(roof_of(other), 1, {{}, face, other, arc_kind::valley, end});
      }
    }
    for (const index other : likely_ridges()) {
      if (other == face || other == last_.from) continue;
      if (best_ && tests_.side(best_->place, roof_of(other)) > 0) continue;
      if (slabs_.track_shared_with(own, left_end, other) != none) continue;
      if (slabs_.track_shared_with(own, right_end, other) != none) continue;
      try_border(roof_of(other), -1, {{}, face, other, arc_kind::ridge, 0});
    }
  }

  /// The conflicts, less those whose roofs surely do not come down through the face within reach.
  [[nodiscard]] std::span<const index> likely_ridges() {
    const table<edge_frame>& frames = tests_.shapes().frames;
    const auto rise_of = [&](index edge) {
      return frames[edge].normal_x * line_.direction.x + frames[edge].normal_y * line_.direction.y;
    };
    const ball<double> passed = tests_.along(last_.place, line_);
    const double way = way_margin * (reach_ - passed.value) + 2 * passed.error +
                       conflict_finder::rounding_margin * conflicts_.longest_reach();
    const double own_rise = rise_of(last_.to);
    likely_.resize_for_overwrite(conflicts_.found().size());
    std::size_t count = 0;
    for (const index other : conflicts_.found()) {
      const ball<double> gap = tests_.height_over(last_.place, other);
      const double last_gap = gap.value + way * (rise_of(other) - own_rise);
      likely_[count] = other;
      count += std::size_t{!(gap.value < -gap.error)} &
               std::size_t{!(last_gap > 2 * gap.error + rise_margin * way)};
    }
    return std::span(likely_).first(count);
  }

  /// Tries the point where the line, on the current face, enters the side `beyond` of a plane.
  void try_border(plane border, int beyond, roof_crossing found) {
    if (tests_.side(last_.place, border) != -beyond || tests_.heading(found.from, cut_, border) != beyond)
      return;
    found.place = tests_.locate({roof_of(found.from), cut_, border});
    if (best_ && tests_.side(best_->place, border) != beyond) return;
    if (slabs_.contains(slabs_[found.to], found.place, tests_)) best_ = found;
  }

  const slab_set& slabs_;
  conflict_finder& conflicts_;
  predicates& tests_;
  plane cut_;
  cut_line line_;
  roof_crossing last_;
  index start_track_;  ///< A corner nearby.
  double stride_ = 0;
  double reach_ = 0;  ///< How far from the vertex the conflict list holds.
  bool has_moved_ = true;
  bool was_stride_short_ = false;
  std::optional<roof_crossing> best_;
  table<index> likely_;
};

}  // namespace rafter::detail
