#pragma once

#include <algorithm>
#include <cstdint>
#include <utility>

#include "rafter/detail/motorcycle/foci.hpp"
#include "rafter/detail/motorcycle/heat.hpp"
#include "rafter/detail/motorcycle/knots.hpp"
#include "rafter/detail/motorcycle/track_table.hpp"

namespace rafter::detail {

/// What a motorcycle may run into: the edges, and the tracks of its heat, which are segments in a spatial
/// index.
class obstacles {
 public:
  obstacles(const fleet& riders, boundary& edges, heat entered, table<index>& items,
            function_ref<double(index)> reach_of)
      : riders_(riders),
        edges_(edges),
        lanes_(riders, edges, std::move(entered), items),
        foci_(riders, lanes_) {
    table<segment> segments;
    const index count = count_of(lanes_.members());
    const index capacity = lanes_.is_small() ? count : with_room_to_launch(count);
    segments.reserve(capacity);
    for (const index m : lanes_.members()) segments.push_back(lanes_.segment_of(m, reach_of(m)));
    tracks_ = segment_index(std::move(segments), capacity);
    if (lanes_.is_far() && !lanes_.is_endless()) tracks_.fit_wedges();
  }

  obstacles(const obstacles&) = delete;
  obstacles& operator=(const obstacles&) = delete;
  ~obstacles() = default;

  [[nodiscard]] const heat_lanes& lanes() const { return lanes_; }
  [[nodiscard]] const segment_index& tracks() const { return tracks_; }

  [[nodiscard]] track_segments take_tracks() { return {std::move(tracks_), lanes_.error()}; }

  void tighten() { tracks_.tighten(); }

  void add_launched(index m) {
    lanes_.add_launched(m);
    tracks_.push_back(lanes_.segment_of(m, riders_.start_distance(m)));
    foci_.add_launched(m);
  }

  void set_reach(index m, double distance) {
    tracks_.move_end(lanes_.item_of(m), lanes_.segment_of(m, distance).to);
    foci_.set_reach(m, distance);
  }

  /// Whether a track that ends where so many others do is better kept in a knot.
  [[nodiscard]] bool is_crowded(index company) const {
    return 8 * company >= lanes_.crowd() && !lanes_.is_endless();
  }

  /// Moves the last bit of the track of `m` to the knot at which it ends, or for `none` to a new one.
  void tie_in(index m, const mark& end, index knot) {
    const lane own = lanes_.lane_of(m);
    if (knots_.empty()) knots_.radius = 0x1p20 * lanes_.probe_along(m, end.most(), end.most()).margin;
    const point centre = knot != none ? knots_.centre_of(knot) : own.at(end.distance);
    const auto is_near = [&](double distance) {
      return segment{centre, own.at(distance)}.bounds().half_perimeter() <= knots_.radius;
    };
    const double shown = end.distance - knots_.radius / (2 * rays::size_of(own.step));
    if (!is_near(shown - 2 * riders_[m].slack) || !is_near(end.most() + 2 * riders_[m].slack)) return;
    knots_.keep(knot != none ? knot : knots_.add(riders_.site_of(m, end.cutter), centre), lanes_.item_of(m));
    set_reach(m, shown);
  }

  /// Gives the index back what the knots keep.
  void untie(function_ref<double(index)> reach_of) {
    knots_.for_each_kept([&](index item) { set_reach(lanes_.member(item), reach_of(lanes_.member(item))); });
    knots_ = {};
  }

  /// Calls `visit(mark)` for each edge that `m` hits between two distances, and perhaps for others. `visit`
  /// may lower `to`.
  void for_each_hit(index m, double from, const double& to, std::invocable<const mark&> auto visit) {
    if (lanes_.is_far() || lanes_.is_clear(m, from)) return;
    const auto try_edge = [&](index edge) {
      if (const auto found = riders_.hit(m, edge); found && found->least() <= to) visit(*found);
    };
    const index own_link = edges_.link_of[riders_.arms(m).left];
    search(edges_.walls, own_link, m, from, to, [&](index link_number) {
      for (const index half : {2 * link_number, 2 * link_number + 1}) {
        const index edge = edges_.edge_of_half[half];
        if (edge == none) continue;
        try_edge(edge);
        // Only a ray along a segment hits neither of its sides, and then whatever follows one of them will
        // do.
        if (edges_.has_caps && edge + 1 < edges_.edge_count() &&
            !riders_.tests().shapes().ends[edge + 1].has_length())
          try_edge(edge + 1);
      }
    });
  }

  /// Calls `visit(other)` for each track that `m` may meet between two distances, outside knots. `visit` may
  /// lower `to`.
  void for_each_track(index m, double from, const double& to, std::invocable<index> auto visit) {
    const auto visit_item = [&](index item) {
      if (lanes_.member(item) != m) visit(lanes_.member(item));
    };
    if (lanes_.is_endless()) {
      for (index item = 0; item < count_of(lanes_.members()); ++item) visit_item(item);
      return;
    }
    const auto [through, slot, enters, leaves] = foci_.passage_of(m, from, to);
    if (through == nullptr && knots_.empty())
      return search(tracks_, lanes_.item_of(m), m, from, to, visit_item);
    ++look_;
    const auto visit_once = [&](index item) {
      if (is_new_to_look(item)) visit_item(item);
    };
    if (from < enters) search(tracks_, lanes_.item_of(m), m, from, to, visit_once, enters);
    if (through == nullptr || to < enters) return;
    riders_.tests().counts().boxes +=
        through->search(slot, from, to, [&](index other) { visit_once(lanes_.item_of(other)); });
    if (to > leaves) search(tracks_, lanes_.item_of(m), m, leaves, to, visit_once);
  }

  [[nodiscard]] bool has_knots() const { return !knots_.empty(); }

  /// Goes on from `for_each_track`, in each knot for which `is_wanted(knot, place)`.
  void for_each_knotted(index m, double from, double to, function_ref<bool(index, const site&)> is_wanted,
                        function_ref<void(index)> visit) {
    std::uint64_t& steps = riders_.tests().counts().boxes;
    const std::size_t cost = knots_.search(lanes_.probe_along(m, from, to), [&](index knot) {
      if (!is_wanted(knot, knots_.place_of(knot))) return;
      knots_.for_each_kept(knot, [&](index item) {
        ++steps;
        if (item != lanes_.item_of(m) && is_new_to_look(item)) visit(lanes_.member(item));
      });
    });
    steps += cost;
  }

  /// Told how many tracks a leg tried. If legs try too many, it looks for a focus where this one ended.
  void account(std::uint64_t tried, index m, function_ref<double(index)> reach_of) {
    if (!foci_.is_due(tried) || lanes_.is_far() || riders_.tests().shapes().slack != 0) return;
    const double reach = reach_of(m);
    if (reach < 0 || lanes_.is_clear(m, reach) || foci_.passage_of(m, reach, reach).through != nullptr)
      return;
    const point end = lanes_.lane_of(m).at(reach);
    const double radius = 0x1p20 * (rays::stray(edges_.extent.half_perimeter()) + rounding_at(end));
    foci_.try_at(end, radius, [&](index each) {
      // What a knot keeps stays out of the focus too.
      const double shown = rays::distance_along(riders_[each], tracks_[lanes_.item_of(each)].to);
      return std::min(reach_of(each), shown + radius / 1024);
    });
  }

 private:
  /// A focus or a knot may show a track for a second time.
  [[nodiscard]] bool is_new_to_look(index item) {
    if (item >= last_looks_.size()) last_looks_.resize(lanes_.members().size());
    return std::exchange(last_looks_[item], look_) != look_;
  }

  void search(segment_index& within, index start, index m, double from, const double& to,
              std::invocable<index> auto visit, double end = infinity) {
    double reach = std::min(to, end);
    segment_probe region = lanes_.probe_along(m, from, reach);
    const std::size_t cost = within.search(region, start, [&](index item) {
      visit(item);
      if (to < reach) region = lanes_.probe_along(m, from, reach = to);
    });
    riders_.tests().counts().boxes += cost;
    if (&within == &tracks_ || !lanes_.is_small()) within.account(cost, region, start);
  }

  const fleet& riders_;
  boundary& edges_;
  heat_lanes lanes_;
  segment_index tracks_;
  foci foci_;
  knots knots_;
  table<std::uint64_t> last_looks_;  ///< For each item, the last look that tried it.
  std::uint64_t look_ = 0;
};

}  // namespace rafter::detail
