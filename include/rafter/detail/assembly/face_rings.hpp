#pragma once

#include <algorithm>
#include <array>

#include "rafter/detail/base/skeleton_tables.hpp"
#include "rafter/detail/subdivision/cell.hpp"

namespace rafter::detail {

/// Joins the pieces of each face, and the arcs on both sides of each cut, so that no trace of a cut remains.
/// It fills in the arcs' faces and kinds, and each face's ring of half-arcs.
class face_ring_builder {
 public:
  /// In `arc_row::node`, until nodes are numbered: what is known of the point where a half-arc starts.
  /// A number below `first_track` is that of a roof face that closes there, and one from it on that of a
  /// track.
  static constexpr index first_track = index{1} << 31U;
  static constexpr index unknown = none;
  static constexpr index at_infinity = none - 1;

  /// Takes the little that it needs of the slabs, and frees them.
  face_ring_builder(slab_set& all, const track_table& graph, const subdivision& parts,
                    const partial_roofs& roofs, skeleton_links& links)
      : slabs_(all),
        graph_(graph),
        parts_(parts),
        roofs_(roofs),
        links_(links),
        track_numbers_(!parts.cuts.knows_any() ? 0 : graph.tracks.size(), none) {
    pieces_.reserve(all.size());
    first_tracks_.reserve(track_numbers_.empty() ? 0 : all.size());
    for (const slab& each : all.slabs) {
      pieces_.push_back({each.edge, {each.fence[left_end] == ground, each.fence[right_end] == ground}});
      if (!track_numbers_.empty())
        first_tracks_.push_back({each.first_track[left_end], each.first_track[right_end]});
    }
    all.slabs = {};
    all.joints = {};
    if (track_numbers_.empty()) all.forget_tracks();
    arc_numbers_.resize(roofs.arcs.size(), none);
  }

  void build() {
    const index face_count = count_of(links_.faces);
    const std::size_t expected = 2 * pieces_.size();
    links_.arcs.reserve(expected);
    links_.arc_kinds.reserve(expected);
    links_.face_arcs.reserve(2 * expected);
    links_.face_starts.reserve(face_count + 1);
    for (face_ = 0; face_ < face_count; ++face_) {
      links_.face_starts.push_back(count_of(links_.face_arcs));
      if (face_ + prefetch_lead < face_count) prefetch_arcs_of(face_ + prefetch_lead);
      neighbour_ = none;
      ray_count_ = 0;
      add_known_tracks(right_end);
      for (index piece = parts_.last_piece(face_); piece != none;
           piece = parts_.piece_beside(piece, left_end))
        add_piece(piece);
      add_known_tracks(left_end);
    }
    links_.face_starts.push_back(count_of(links_.face_arcs));
  }

 private:
  struct slab_outline {
    index edge;
    bool is_endless[2];
  };

  RAFTER_ALWAYS_INLINE void prefetch_arcs_of(index piece) const {
    for (const index last : roofs_.faces[piece].last) {
      if (last == none) continue;
      prefetch(&roofs_.arcs[last]);
      prefetch(&arc_numbers_[last]);
    }
  }

  /// Tracks that are known only in part go on as the first arc of a chain, and need no arc of their own.
  void add_known_tracks(index end) {
    if (track_numbers_.empty()) return;
    run_.clear();
    for (index each = first_tracks_[face_][end];
         each != none && parts_.cuts.is_known(graph_.tracks[each].collision);
         each = slabs_.next_track(each, end)) {
      run_.push_back(each);
    }
    if (end == left_end) std::reverse(run_.begin(), run_.end());
    for (const index each : run_) {
      const index half = add(track_numbers_[each], slabs_.arm_across(each, end), arc_kind::valley);
      start_of(end == right_end ? half ^ 1U : half) = first_track + each;
    }
  }

  /// Whether an arc runs on for ever within both its slabs.
  [[nodiscard]] bool is_ray(index number) const {
    if (number == none || links_.faces[face_].inside) return false;
    const roof_arc& arc = roofs_.arcs[number];
    if (arc.ends != ending::open || arc.runs > course::ridge) return false;
    const index leans = arc.runs == course::ridge ? left_end : right_end;
    return arc.is_flat() ||
           (pieces_[arc.face[0]].is_endless[leans] && pieces_[arc.face[1]].is_endless[1 - leans]);
  }

  void add_piece(index piece) {
    const roof_face& own = roofs_.faces[piece];
    ensure(own.is_closed || (is_ray(own.last[0]) && is_ray(own.last[1])), "a face of the roof is not closed");
    run_.clear();
    for (index each = own.last[0]; each != none; each = roofs_.arcs[each].previous[0]) run_.push_back(each);
    for (std::size_t k = run_.size(); k-- > 0;) add_arc(run_[k], 0);
    if (!own.is_closed) {
      links_.faces[face_].bounded = false;
      links_.outgoing_rays.push_back(
          {face_, count_of(links_.face_arcs) - links_.face_starts.back() + ++ray_count_});
      neighbour_ = none;
    }
    for (index each = own.last[1]; each != none; each = roofs_.arcs[each].previous[1]) add_arc(each, 1);
  }

  void add_arc(index number, index hand) {
    const roof_arc& arc = roofs_.arcs[number];
    if (arc.runs == course::stub) return;
    const index half = add(arc_numbers_[number], pieces_[arc.face[1 - hand]].edge, arc.kind());
    if (arc.ends != ending::closing)
      start_of(hand == 0 ? half ^ 1U : half) = arc.ends == ending::node ? arc.face[arc.holder] : at_infinity;
  }

  /// Two faces share one line, so a second stretch along the same neighbour is more of the same arc.
  index add(index& number, index neighbour, arc_kind kind) {
    if (neighbour != neighbour_) {
      if (number == none) {
        number = count_of(links_.arcs);
        links_.arcs.push_back({{unknown, unknown}, {face_, neighbour}});
        links_.arc_kinds.push_back(kind);
      }
      links_.face_arcs.push_back(2 * number + (links_.arcs[number].face[0] == face_ ? 0 : 1));
      neighbour_ = neighbour;
    }
    number = links_.face_arcs.back() / 2;
    return links_.face_arcs.back();
  }

  [[nodiscard]] index& start_of(index half) { return links_.arcs[half / 2].node[half % 2]; }

  const slab_set& slabs_;
  const track_table& graph_;
  const subdivision& parts_;
  const partial_roofs& roofs_;
  skeleton_links& links_;
  table<slab_outline> pieces_;
  table<std::array<index, 2>> first_tracks_;
  table<index> arc_numbers_;
  table<index> track_numbers_;
  table<index> run_;
  index face_ = 0;
  index neighbour_ = none;
  index ray_count_ = 0;
};

}  // namespace rafter::detail
