#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>

#include "rafter/kernel/chart.hpp"
#include "rafter/motorcycle/fleet.hpp"
#include "rafter/motorcycle/foci.hpp"
#include "rafter/motorcycle/knots.hpp"
#include "rafter/motorcycle/track_table.hpp"

#include "rafter/base/hide_macros.inc"

namespace rafter::detail {

/// Some motorcycles that are only to meet each other, and how far they may ride meanwhile.
struct heat {
  table<index> members;
  double limit = infinity;
  /// Far from the input, only the tracks from `threshold` on count, as they lie in a chart.
  std::optional<far_chart> chart = {};
  double threshold = 0;
  /// A small heat may run beside others, so it launches nothing and changes nothing that they share.
  bool is_small = false;
  /// So many rays near one point are worth a `focus`, and an eighth as many that end at one a knot.
  index crowd = 64;
};

/// What a motorcycle may run into: the edges, and the tracks of its heat, which are segments in a spatial
/// index.
class obstacles {
 public:
  /// `items` gets each member's place in the heat. Heats that share no member may share it.
  obstacles(const fleet& riders, boundary& edges, heat entered, table<index>& items,
            function_ref<double(index)> reach_of)
      : riders_(riders),
        edges_(edges),
        heat_(std::move(entered)),
        items_(items),
        size_(edges.extent.half_perimeter()),
        foci_(riders, heat_.members, items, heat_.crowd) {
    table<segment> segments;
    const index count = count_of(heat_.members);
    const index capacity = is_small() ? count : with_room_to_launch(count);
    segments.reserve(capacity);
    for (const index m : heat_.members) {
      items[m] = count_of(segments);
      segments.push_back(segment_of(admit(m), m, reach_of(m)));
    }
    tracks_ = segment_index(std::move(segments), capacity);
    if (is_far() && heat_.limit < infinity) tracks_.fit_wedges();
  }

  obstacles(const obstacles&) = delete;
  obstacles& operator=(const obstacles&) = delete;
  ~obstacles() = default;

  [[nodiscard]] std::span<const index> members() const { return heat_.members; }
  [[nodiscard]] bool is_far() const { return heat_.chart.has_value(); }
  [[nodiscard]] bool is_small() const { return heat_.is_small; }
  [[nodiscard]] const segment_index& tracks() const { return tracks_; }

  [[nodiscard]] track_segments take_tracks() {
    return {std::move(tracks_), error_ + rays::stray(2 * heat_.limit)};
  }

  /// The distance along its ray that `m` may ride in this heat. Every ray's line passes through the input.
  [[nodiscard]] double limit_of(index m) const { return heat_.limit + lead_of(riders_, edges_, m); }

  /// How far the origin of a launched motorcycle lies before the input.
  [[nodiscard]] static double lead_of(const fleet& riders, const boundary& edges, index m) {
    if (!riders.is_launched(m)) return 0;
    const point centre = edges.extent.centre();
    return rays::dot(riders[m].direction, {centre.x - riders[m].origin.x, centre.y - riders[m].origin.y});
  }

  /// Whether there is no edge beyond this distance.
  [[nodiscard]] bool is_clear(index m, double distance) const {
    return distance > 2 * (size_ + riders_[m].slack) + lead_of(riders_, edges_, m);
  }

  void tighten() { tracks_.tighten(); }

  void add_launched(index m) {
    items_.resize(riders_.size());
    items_[m] = count_of(heat_.members);
    heat_.members.push_back(m);
    tracks_.push_back(segment_of(admit(m), m, riders_.start_distance(m)));
    foci_.add_launched(m);
  }

  void set_reach(index m, double distance) {
    tracks_.move_end(items_[m], segment_of(lane_of(m), m, distance).to);
    foci_.set_reach(m, distance);
  }

  /// Whether a track that ends where so many others do is better kept in a knot.
  [[nodiscard]] bool is_crowded(index company) const {
    return 8 * company >= heat_.crowd && heat_.limit < infinity;
  }

  /// Moves the last bit of the track of `m` to the knot at which it ends, or for `none` to a new one.
  void tie_in(index m, const mark& end, index knot) {
    const lane own = lane_of(m);
    if (knots_.empty()) knots_.radius = 0x1p20 * probe_along(m, end.most(), end.most()).margin;
    const point centre = knot != none ? knots_.centre_of(knot) : own.at(end.distance);
    const auto is_near = [&](double distance) {
      return segment{centre, own.at(distance)}.bounds().half_perimeter() <= knots_.radius;
    };
    const double shown = end.distance - knots_.radius / (2 * rays::size_of(own.step));
    if (!is_near(shown - 2 * riders_[m].slack) || !is_near(end.most() + 2 * riders_[m].slack)) return;
    knots_.keep(knot != none ? knot : knots_.add(riders_.site_of(m, end.cutter), centre), items_[m]);
    set_reach(m, shown);
  }

  /// Gives the index back what the knots keep.
  void untie(function_ref<double(index)> reach_of) {
    knots_.for_each_kept([&](index item) { set_reach(heat_.members[item], reach_of(heat_.members[item])); });
    knots_ = {};
  }

  /// Calls `visit(mark)` for each edge that `m` hits between two distances, and perhaps for others. `visit`
  /// may lower `to`.
  void for_each_hit(index m, double from, const double& to, std::invocable<const mark&> auto visit) {
    if (is_far() || is_clear(m, from)) return;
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
      if (heat_.members[item] != m) visit(heat_.members[item]);
    };
    if (heat_.limit == infinity) {
      for (index item = 0; item < count_of(heat_.members); ++item) visit_item(item);
      return;
    }
    const auto [through, slot, enters, leaves] = foci_.passage_of(m, from, to);
    if (through == nullptr && knots_.empty()) return search(tracks_, items_[m], m, from, to, visit_item);
    ++look_;
    const auto visit_once = [&](index item) {
      if (is_new_to_look(item)) visit_item(item);
    };
    if (from < enters) search(tracks_, items_[m], m, from, to, visit_once, enters);
    if (through == nullptr || to < enters) return;
    riders_.tests().counts().boxes +=
        through->search(slot, from, to, [&](index other) { visit_once(items_[other]); });
    if (to > leaves) search(tracks_, items_[m], m, leaves, to, visit_once);
  }

  [[nodiscard]] bool has_knots() const { return !knots_.empty(); }

  /// Goes on from `for_each_track`, in each knot for which `is_wanted(knot, place)`.
  void for_each_knotted(index m, double from, double to, function_ref<bool(index, const site&)> is_wanted,
                        function_ref<void(index)> visit) {
    std::uint64_t& steps = riders_.tests().counts().boxes;
    const std::size_t cost = knots_.search(probe_along(m, from, to), [&](index knot) {
      if (!is_wanted(knot, knots_.place_of(knot))) return;
      knots_.for_each_kept(knot, [&](index item) {
        ++steps;
        if (item != items_[m] && is_new_to_look(item)) visit(heat_.members[item]);
      });
    });
    steps += cost;
  }

  /// Told how many tracks a leg tried. If legs try too many, it looks for a focus where this one ended.
  void account(std::uint64_t tried, index m, function_ref<double(index)> reach_of) {
    if (!foci_.is_due(tried) || is_far() || riders_.tests().shapes().slack != 0) return;
    const double reach = reach_of(m);
    if (reach < 0 || is_clear(m, reach) || foci_.passage_of(m, reach, reach).through != nullptr) return;
    const point end = lane_of(m).at(reach);
    const double radius = 0x1p20 * (rays::stray(size_) + rounding_at(end));
    foci_.try_at(end, radius, [&](index each) {
      // What a knot keeps stays out of the focus too.
      const auto [from, to] = tracks_[items_[each]];
      return std::min(reach_of(each),
                      rays::dot(riders_[each].direction, {to.x - from.x, to.y - from.y}) + radius / 1024);
    });
  }

  /// Holds the stretch between two distances, and every track that it meets passes through it in the index.
  [[nodiscard]] segment_probe probe_along(index m, double from, double to) const {
    const lane own = lane_of(m);
    const double slack = riders_[m].slack;
    const double end = std::min(to + slack, 2 * heat_.limit + lead_of(riders_, edges_, m));
    const segment stretch{own.at(std::max(from - slack, first_distance(m))), own.at(end)};
    if (!is_far()) {
      // Each of two rays strays over its way to their crossing, and the other one comes from the input.
      const box& input = edges_.extent;
      const double others_way =
          std::max(input.high_x - stretch.bounds().low_x, stretch.bounds().high_x - input.low_x) +
          std::max(input.high_y - stretch.bounds().low_y, stretch.bounds().high_y - input.low_y);
      return {stretch, own.step, own.error + error_ + rays::stray(end - own.start_distance + others_way)};
    }
    const double length = std::hypot(own.step.x, own.step.y);
    return {
        stretch,
        {own.step.x / length, own.step.y / length},
        2 * (error_ + drift_ * (end - own.start_distance + size_) + rays::stray(rays::size_of(stretch.to)))};
  }

 private:
  /// A focus or a knot may show a track for a second time.
  [[nodiscard]] bool is_new_to_look(index item) {
    if (item >= last_looks_.size()) last_looks_.resize(heat_.members.size());
    return std::exchange(last_looks_[item], look_) != look_;
  }

  [[nodiscard]] lane lane_of(index m) const {
    if (is_far()) return lanes_[items_[m]];
    const double error = riders_.is_launched(m)
                             ? 2 * riders_.launch_of(m).start.error + rounding_at(riders_.start_position(m))
                             : riders_[m].slack;
    return {riders_.start_position(m), riders_[m].direction, riders_.start_distance(m), error};
  }

  lane admit(index m) {
    if (is_far()) {
      const motion& moves = riders_.motion_of(m);
      lanes_.push_back(heat_.chart->lane_of(riders_[m], moves, {plane_kind::track, m}, riders_.is_launched(m),
                                            riders_.tests()));
      drift_ = std::max(drift_, far_chart::drift_of(moves));
    }
    const lane own = lane_of(m);
    error_ = std::max(error_, own.error);
    return own;
  }

  [[nodiscard]] double first_distance(index m) const {
    if (!is_far()) return riders_.start_distance(m);
    return std::max(riders_.start_distance(m) - 2 * riders_[m].slack,
                    heat_.threshold + lead_of(riders_, edges_, m));
  }

  [[nodiscard]] segment segment_of(const lane& own, index m, double reach) const {
    const double first = first_distance(m);
    if (heat_.limit == infinity) return {};
    return {own.at(first), own.at(std::max(first, std::min(reach + 2 * riders_[m].slack,
                                                           2 * heat_.limit + lead_of(riders_, edges_, m))))};
  }

  void search(segment_index& within, index start, index m, double from, const double& to,
              std::invocable<index> auto visit, double end = infinity) {
    double reach = std::min(to, end);
    segment_probe region = probe_along(m, from, reach);
    const std::size_t cost = within.search(region, start, [&](index item) {
      visit(item);
      if (to < reach) region = probe_along(m, from, reach = to);
    });
    riders_.tests().counts().boxes += cost;
    if (&within == &tracks_ || !is_small()) within.account(cost, region, start);
  }

  const fleet& riders_;
  boundary& edges_;
  heat heat_;
  table<index>& items_;
  double size_;       ///< No two points of the input are further apart.
  double error_ = 0;  ///< The largest of any lane.
  double drift_ = 0;
  table<lane> lanes_;
  segment_index tracks_;
  foci foci_;
  knots knots_;
  table<std::uint64_t> last_looks_;  ///< For each item, the last look that tried it.
  std::uint64_t look_ = 0;
};

}  // namespace rafter::detail

#include "rafter/base/restore_macros.inc"
