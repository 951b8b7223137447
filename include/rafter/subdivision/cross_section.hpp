#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

#include "rafter/base/skeleton_tables.hpp"
#include "rafter/subdivision/conflict_list.hpp"

namespace rafter::detail {

/// Where a cut line passes from one face of the final roof to the next.
struct roof_crossing {
  site place;
  index from;
  index to;
  arc_kind kind;
  index end;  ///< The end of the slab `from` at which a valley or flat arc lies.
};

/// The lower envelope of the slabs over a cut line, walked face by face from the vertex where it starts.
class cross_section {
 public:
  enum class outcome : std::uint8_t {
    crossed,
    degenerate,  ///< The line passes through a node or along an arc. Another will do.
    escaped,
  };

  /// `face` is the one that the line starts in, and `first_reach` a guess at how far it will be followed.
  cross_section(const slab_set& all, conflict_finder& conflicts, predicates& tests, plane cut, index face,
                double first_reach)
      : slabs_(all),
        conflicts_(conflicts),
        tests_(tests),
        cut_(cut),
        line_(tests.shapes().cuts[cut.number()]),
        near_edge_(face),
        reach_(std::min(first_reach, conflicts.longest_reach())),
        candidates_(&conflicts.find(line_, face, reach_)) {
    last_.to = face;
    last_.from = none;
  }

  void start_at(const site& vertex) { last_.place = vertex; }
  [[nodiscard]] const roof_crossing& last() const { return last_; }

  [[nodiscard]] outcome step() {
    for (;;) {
      search();
      if (best_ && distance_of(best_->place) <= reach_) {
        if (is_tied_) return outcome::degenerate;
        last_ = *best_;
        return outcome::crossed;
      }
      if (reach_ >= conflicts_.longest_reach()) return outcome::escaped;
      reach_ = std::min(2 * reach_, conflicts_.longest_reach());
      candidates_ = &conflicts_.find(line_, near_edge_, reach_);
    }
  }

 private:
  /// An upper bound.
  [[nodiscard]] double distance_of(const site& at) const {
    const edge_frame& anchor = tests_.shapes().frames[at.anchor()];
    const point from = tests_.shapes().vertices[line_.from];
    const point gap{anchor.x - from.x, anchor.y - from.y};
    return line_.direction.x * (gap.x + at.x) + line_.direction.y * (gap.y + at.y) + at.error +
           2 * rounding_at(gap);
  }

  void search() {
    best_.reset();
    is_tied_ = false;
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
    for (const index other : *candidates_) {
      if (other == face || other == last_.from) continue;
      if (best_ && tests_.side(best_->place, roof_of(other)) > 0) continue;
      if (slabs_.track_shared_with(own, left_end, other) != none) continue;
      if (slabs_.track_shared_with(own, right_end, other) != none) continue;
      try_border(roof_of(other), -1, {{}, face, other, arc_kind::ridge, 0});
    }
  }

  /// Tries the point where the line, on the current face, enters the side `beyond` of a plane.
  void try_border(plane border, int beyond, roof_crossing found) {
    if (tests_.side(last_.place, border) != -beyond || tests_.heading(found.from, cut_, border) != beyond)
      return;
    found.place = tests_.locate({roof_of(found.from), cut_, border});
    const int side_of_best = best_ ? tests_.side(best_->place, border) : beyond;
    if (side_of_best == -beyond || !slabs_.contains(slabs_[found.to], found.place, tests_)) return;
    is_tied_ = side_of_best == 0;
    best_ = found;
  }

  const slab_set& slabs_;
  conflict_finder& conflicts_;
  predicates& tests_;
  plane cut_;
  cut_line line_;
  index near_edge_;
  double reach_;
  const std::vector<index>* candidates_;
  roof_crossing last_{};
  std::optional<roof_crossing> best_;
  bool is_tied_ = false;
};

}  // namespace rafter::detail
