#pragma once

#include <optional>
#include <span>
#include <utility>

#include "rafter/detail/subdivision/cuts.hpp"

namespace rafter::detail {

/// The lower envelope of some slabs over a cut line, by divide and conquer. That of k segments has O(k a(k))
/// parts, with a(k) the inverse of Ackermann's function, so it takes O(k a(k) log k) predicates.
class lower_envelope {
 public:
  /// Where `cutter` crosses the line, on the roof of `edge`.
  struct mark_on_line {
    ball<double> distance;
    index edge;
    plane cutter;
  };

  /// It lasts until the next one starts.
  struct stretch {
    mark_on_line start;
    index slab;  ///< `none` where no slab lies over the line.
  };

  lower_envelope(const cut_ledger& ledger, plane cut)
      : shapes_(ledger.shapes),
        edges_(ledger.edges),
        graph_(ledger.graph),
        slabs_(ledger.slabs),
        tests_(ledger.tests),
        cut_(cut) {}

  /// Empty if the line passes through a corner of a slab.
  [[nodiscard]] std::span<const stretch> of(std::span<const index> some) {
    build(some);
    return meets_corner_ ? std::span<const stretch>() : stretches_;
  }

  /// Whether a third slab reaches one of these crossings, which are in order: it is then a node of the roof.
  [[nodiscard]] bool has_node_among(std::span<const roof_crossing> crossings) {
    for (const stretch& grazing : grazings_) {
      if (grazing.start.cutter == ground) continue;
      const auto found = std::partition_point(
          crossings.begin(), crossings.end(),
          [&](const roof_crossing& each) { return order(mark_of(each.place), grazing.start) > 0; });
      if (found == crossings.end() || found->from == grazing.slab || found->to == grazing.slab) continue;
      const slab& third = slabs_[grazing.slab];
      if (tests_.side(found->place, roof_of(third.edge)) == 0 && slabs_.contains(third, found->place, tests_))
        return true;
    }
    return false;
  }

 private:
  static constexpr mark_on_line before_all{{-infinity, 0}, 0, ground};
  static constexpr mark_on_line after_all{{infinity, 0}, 0, ground};

  [[nodiscard]] site site_of(index edge, plane cutter) const {
    return tests_.locate({roof_of(edge), cut_, cutter});
  }

  [[nodiscard]] mark_on_line mark_of(const site& at) const {
    return {tests_.along(at, shapes_.cuts[cut_.number()]), at.anchor(), at.planes[2]};
  }

  /// Positive if `second` comes after `first`.
  [[nodiscard]] int order(const mark_on_line& first, const mark_on_line& second) {
    if (first.cutter == ground)
      return second.cutter == ground ? sign_of(second.distance.value - first.distance.value)
                                     : -first.distance.rounded_sign();
    if (second.cutter == ground) return second.distance.rounded_sign();
    const ball<double> gap = second.distance - first.distance;
    if (gap.has_sure_sign()) return gap.rounded_sign();
    if (first.cutter == second.cutter && (first.edge == second.edge || !first.cutter.is_roof())) return 0;
    // The vertical plane in which two roofs meet is the track that they would have as arms.
    shapes_.corners.push_back({second.edge, second.cutter.number()});
    const plane vertical =
        second.cutter.is_roof() ? plane(plane_kind::track, count_of(shapes_.corners) - 1) : second.cutter;
    const int found = -tests_.side(site_of(first.edge, first.cutter), vertical) *
                      tests_.heading(second.edge, cut_, vertical);
    shapes_.corners.pop_back();
    return found;
  }

  /// The sign of a plane that is the same all along the line, on the roof of `edge`.
  [[nodiscard]] int side_throughout(index edge, plane named) const {
    const bool meets_wall = tests_.heading(edge, cut_, wall_of(edge)) != 0;
    return tests_.side(site_of(edge, meets_wall ? wall_of(edge) : plane(plane_kind::start_fence, edge)),
                       named);
  }

  /// Appends the envelope of one slab.
  void clip(index number) {
    const slab& own = slabs_[number];
    mark_on_line ends[2] = {before_all, after_all};
    bool is_missed = false;
    const auto keep = [&](plane border, int inside) {
      if (is_missed) return;
      const int way = inside * tests_.heading(own.edge, cut_, border);
      int room = 0;
      if (way == 0) {
        room = inside * side_throughout(own.edge, border);
      } else {
        const mark_on_line found = mark_of(site_of(own.edge, border));
        mark_on_line& end = ends[way > 0 ? 0 : 1];
        if (order(end, found) == way) end = found;
        room = order(ends[0], ends[1]);
      }
      is_missed = room <= 0;
      meets_corner_ = meets_corner_ || room == 0;
    };
    for (const index end : {left_end, right_end}) {
      const int inside = end == left_end ? 1 : -1;
      if (own.fence[end] != ground) keep(own.fence[end], inside);
      for (index each = own.first_track[end]; each != none; each = slabs_.next_track(each, end))
        keep({plane_kind::track, graph_.tracks[each].corner}, inside);
    }
    if (shapes_.ends[own.edge].has_length()) {
      // One name for the wall of both sides of a link spares proving that they are the same.
      const index link = edges_.link_of[own.edge];
      const index named = std::min(edges_.edge_of_half[2 * link], edges_.edge_of_half[2 * link + 1]);
      keep(wall_of(named), named == own.edge ? 1 : -1);
    }
    if (is_missed || ends[0].cutter != ground) stretches_.push_back({before_all, none});
    if (is_missed) return;
    stretches_.push_back({ends[0], number});
    if (ends[1].cutter != ground) stretches_.push_back({ends[1], none});
  }

  /// Appends the envelope of some slabs.
  void build(std::span<const index> some) {
    if (some.size() == 1) return clip(some[0]);
    const std::size_t begin = stretches_.size();
    build(some.first(some.size() / 2));
    const std::size_t middle = stretches_.size();
    build(some.subspan(some.size() / 2));
    const std::size_t end = stretches_.size();
    merged_.clear();
    mark_on_line from = before_all;
    for (std::size_t a = begin, b = middle; a < middle && b < end;) {
      const mark_on_line& first = a + 1 < middle ? stretches_[a + 1].start : after_all;
      const mark_on_line& second = b + 1 < end ? stretches_[b + 1].start : after_all;
      const int later = order(first, second);
      const mark_on_line& to = later >= 0 ? first : second;
      take_lower(stretches_[a].slab, stretches_[b].slab, from, to);
      from = to;
      a += later >= 0 ? 1 : 0;
      b += later <= 0 ? 1 : 0;
    }
    stretches_.resize_for_overwrite(begin);
    stretches_.append(merged_);
  }

  void take(index number, const mark_on_line& from) {
    if (merged_.empty() || merged_.back().slab != number) merged_.push_back({from, number});
  }

  void take_lower(index first, index second, const mark_on_line& from, const mark_on_line& to) {
    if (first == none || second == none) return take(std::min(first, second), from);
    const index edge = slabs_[first].edge;
    const index other = slabs_[second].edge;
    const int rise = tests_.heading(edge, cut_, roof_of(other));
    if (rise == 0) {
      const int height = side_throughout(edge, roof_of(other));
      if (height == 0 && !tests_.same_direction(edge, other)) {
        grazings_.push_back({from, second});
        grazings_.push_back({to, second});
      }
      return take(height >= 0 ? first : second, from);
    }
    if (rise > 0) std::swap(first, second);
    const mark_on_line crossing = mark_of(site_of(edge, roof_of(other)));
    const int before = order(from, crossing);
    const int after = before > 0 ? order(crossing, to) : 1;
    if (before > 0) take(first, from);
    if (after > 0) take(second, before > 0 ? crossing : from);
    if (before == 0) grazings_.push_back({from, first});
    if (after == 0) grazings_.push_back({to, second});
  }

  geometry& shapes_;
  const boundary& edges_;
  const track_table& graph_;
  const slab_set& slabs_;
  predicates& tests_;
  plane cut_;
  table<stretch> stretches_;
  table<stretch> merged_;
  table<stretch> grazings_;  ///< Slabs that reached an envelope at one point, without showing in it.
  bool meets_corner_ = false;
};

}  // namespace rafter::detail
