#pragma once

#include <algorithm>
#include <span>

#include "rafter/detail/subdivision/gluing.hpp"

namespace rafter::detail {

/// The part of a subdivided slab's border that lies on the border of its cell: from its joint down a descent,
/// along known tracks and its edge, and up to the next joint.
class defining_chain {
 public:
  /// The slab lies to the left of the step from one corner to the next. Some steps have no length.
  struct step {
    site start;
    plane border;  ///< The vertical plane that holds it.
    int inside;    ///< The sign of `border` in the slab.
  };

  defining_chain(const boundary& edges, const track_table& graph, const slab_set& all,
                 const subdivision& parts, predicates& tests)
      : edges_(edges), graph_(graph), slabs_(all), parts_(parts), tests_(tests) {}

  [[nodiscard]] index successor(index piece) const {
    return parts_.pieces.empty() ? edges_.next(piece) : parts_.pieces[piece].successor;
  }

  /// The last entry only holds the end. The result lasts until the next call.
  [[nodiscard]] std::span<const step> of(index piece) {
    const slab& own = slabs_[piece];
    const index right_neighbour = parts_.piece_beside(piece, right_end);
    const site first = slabs_.joint_of(piece, tests_);
    const site last = slabs_.joint_of(successor(piece), tests_);
    steps_.clear();
    add_tracks(own, left_end, first);
    std::reverse(steps_.begin(), steps_.end());
    steps_.push_back({tests_.start_of(own.edge), wall_of(own.edge), 1});
    add_tracks(own, right_end, last);
    if (right_neighbour != none) {
      steps_.resize_for_overwrite(landing_of(own, parts_.descent_before(right_neighbour)) + 1);
      steps_.push_back({tests_.locate({roof_of(own.edge), steps_.back().border, own.fence[right_end]}),
                        own.fence[right_end], -1});
    }
    steps_.push_back({last, ground, 0});
    if (piece == own.edge) return steps_;
    const std::size_t landing = landing_of(own, parts_.descent_before(piece));
    steps_[landing].start = tests_.locate({roof_of(own.edge), steps_[landing].border, own.fence[left_end]});
    steps_.push_back({first, own.fence[left_end], 1});
    std::rotate(steps_.begin() + landing, steps_.end() - 1, steps_.end());
    return std::span(steps_).subspan(landing);
  }

 private:
  /// From the edge outward: tracks up to the one with the joint, or all and then a flat arc.
  void add_tracks(const slab& own, index end, const site& joint) {
    const index outermost = end == left_end ? own.edge : parts_.last_piece(own.edge);
    if (slabs_[end == left_end ? outermost : successor(outermost)].joint == none) return;
    site inner = tests_.start_of(end == left_end ? own.edge : edges_.next(own.edge));
    const auto add = [&](plane border, const site& outer) {
      steps_.push_back({end == left_end ? outer : inner, border, end == left_end ? 1 : -1});
      inner = outer;
    };
    for (index each = own.first_track[end]; each != none; each = slabs_.next_track(each, end)) {
      const track& ridden = graph_.tracks[each];
      if (!parts_.cuts.is_known(ridden.collision)) return add({plane_kind::track, ridden.corner}, joint);
      add({plane_kind::track, ridden.corner}, tests_.locate(end_planes(tests_.shapes(), ridden)));
    }
    if (own.flat_partner[end] != none) add(own.fence[end], joint);
  }

  [[nodiscard]] std::size_t landing_of(const slab& own, const descent_path& descent) const {
    const plane floor = descent.track == none ? wall_of(own.edge)
                                              : plane(plane_kind::track, graph_.tracks[descent.track].corner);
    std::size_t at = 0;
    while (steps_[at].border != floor) ++at;
    return at;
  }

  const boundary& edges_;
  const track_table& graph_;
  const slab_set& slabs_;
  const subdivision& parts_;
  predicates& tests_;
  table<step> steps_;
};

}  // namespace rafter::detail
