#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <utility>

#include "rafter/detail/roof/plan_vertices.hpp"
#include "rafter/detail/roof/shared_diagonals.hpp"
#include "rafter/detail/roof/underside.hpp"

namespace rafter::detail::products::houses {

/// Closes the cells of a cut plan into a solid.
class plan_solid {
 public:
  /// Adds it to `solid`. The `walls` are those that the plan was cut with.
  static void add(const cut_plan& plan, std::span<const wall> walls, const solid_heights& heights,
                  mesh& solid) {
    plan_solid builder(plan, walls, heights, solid);
    builder.find_straight_feet();
    builder.add_sheets(true);
    for (index half = 0; half < count_of(plan.halves); ++half) builder.add_uprights(half);
    builder.add_sheets(false);
  }

 private:
  plan_solid(const cut_plan& plan, std::span<const wall> walls, const solid_heights& heights, mesh& solid)
      : plan_(plan),
        halves_(plan.halves),
        walls_(walls),
        vertices_(plan, heights),
        solid_(solid),
        in_solid_(vertices_.places.size(), none),
        corner_of_(halves_.size()),
        goes_on_(halves_.size()) {}

  /// A sheet is a facet seen from above, or seen from below, the eaves of a facet or else the floor.
  [[nodiscard]] index sheet_of(index half, bool on_top) const {
    const cut_plan::half& own = halves_[half];
    return own.facet == none || on_top || own.is_eaves ? own.facet : count_of(plan_.facets);
  }
  [[nodiscard]] bool is_on_rim(index half, bool on_top) const {
    return halves_[half].facet != none && sheet_of(half, on_top) != sheet_of(half ^ 1U, on_top);
  }
  [[nodiscard]] index next_on_rim(index half, bool on_top) const {
    index next = halves_[half].next;
    while (!is_on_rim(next, on_top)) next = halves_[next ^ 1U].next;
    return next;
  }
  [[nodiscard]] bool is_wall(index half) const { return !halves_[half].is_eaves && is_on_rim(half, false); }

  /// Lists in `near_` and `far_` the vertices at the two ends of what stands up from the bottom along a half.
  void list_ends(index half) {
    const index next = halves_[half].next;
    if (halves_[half ^ 1U].facet == none) {
      vertices_.list_whole(half, near_);
      vertices_.list_whole(next, far_);
    } else {
      vertices_.list_step(half, halves_[half ^ 1U].next, false, near_);
      vertices_.list_step(next, half ^ 1U, false, far_);
    }
  }

  /// Where the roof has a corner on top of a wall, the floor needs none. Those are all left out if the floor
  /// is then the footprint, which is known to be valid.
  void find_straight_feet() {
    std::size_t corners = 0;
    bool is_footprint = true;
    for (index half = 0; half < count_of(halves_); ++half) {
      if (!is_wall(half)) continue;
      const index next = next_on_rim(half, false);
      if (halves_[next].wall != halves_[half].wall) {
        ++corners;
        is_footprint = is_footprint && halves_[next].start == walls_[halves_[next].wall].from;
        continue;
      }
      list_ends(half);
      const table<index> end = far_;
      list_ends(next);
      goes_on_[next] = true;
      is_footprint = is_footprint && end.size() == 2 && end == near_;
    }
    if (!is_footprint || corners != walls_.size()) goes_on_.assign(halves_.size(), false);
  }

  void add_sheets(bool on_top) {
    table<index> rim;
    for (index half = 0; half < count_of(halves_); ++half) {
      if (is_on_rim(half, on_top) && (on_top || !goes_on_[half])) rim.push_back(half);
    }
    std::ranges::sort(rim, {}, [&](index half) { return std::pair(sheet_of(half, on_top), half); });
    for (std::size_t first = 0, end = 0; first < rim.size(); first = end) {
      while (end < rim.size() && sheet_of(rim[end], on_top) == sheet_of(rim[first], on_top)) ++end;
      add_sheet(std::span(rim).subspan(first, end - first), on_top);
    }
  }

  void add_sheet(std::span<const index> rim, bool on_top) {
    start_polygon();
    for (const index half : rim) {
      corner_of_[half] = count_of(points_);
      add_corner(halves_[half].start, on_top ? vertices_.top(half) : vertices_.bottom(half));
    }
    for (const index half : rim) {
      index next = next_on_rim(half, on_top);
      while (!on_top && goes_on_[next]) next = next_on_rim(next, false);
      next_[corner_of_[half]] = corner_of_[next];
    }
    const cut_plan::half& own = halves_[rim.front()];
    const facet& plane = plan_.facets[own.facet];
    if (!on_top) return fill_polygon(own.is_eaves ? surface_kind::soffit : surface_kind::floor, none, true);
    const bool is_level = std::ranges::all_of(
        names_, [&](index name) { return vertices_.places[name].z == vertices_.places[names_[0]].z; });
    fill_polygon(is_level ? surface_kind::flat_top : surface_kind::slope, is_level ? none : plane.edge,
                 false);
  }

  void add_uprights(index half) {
    const cut_plan::half& own = halves_[half];
    const cut_plan::half& twin = halves_[half ^ 1U];
    if (own.facet == none) return;
    if (is_wall(half) && !goes_on_[half]) add_wall(half);
    if (own.is_eaves && twin.facet == none) {
      list_ends(half);
      add_strip(surface_kind::fascia, none);
    }
    if (twin.facet != none && half % 2 == 0) {
      vertices_.list_step(twin.next, half, true, near_);
      vertices_.list_step(half ^ 1U, own.next, true, far_);
      add_strip(surface_kind::step, none);
    }
  }

  /// Fills the gap between `near_` and `far_`, which run upward as seen from outside.
  void add_strip(surface_kind kind, index edge) {
    for (std::size_t k = 1; k < far_.size(); ++k) emit({near_[0], far_[k - 1], far_[k]}, kind, edge);
    for (std::size_t k = 1; k < near_.size(); ++k) emit({near_[k - 1], far_.back(), near_[k]}, kind, edge);
  }

  void add_wall(index half) {
    const wall& source = walls_[halves_[half].wall];
    list_ends(half);
    if (!goes_on_[next_on_rim(half, false)]) return add_strip(surface_kind::wall, source.edge);
    // The wall is drawn clockwise in its own plane, from the inside, with its corners strictly in order.
    start_polygon();
    double along = 0;
    const auto add = [&](index vertex) { add_corner({-along, vertices_.places[vertex].z}, vertex); };
    for (const index vertex : near_) add(vertex);
    for (bool is_last = false; !is_last;) {
      list_ends(half);
      half = next_on_rim(half, false);
      is_last = !goes_on_[half];
      along = std::max(std::nextafter(along, HUGE_VAL), length_between(source.from, halves_[half].start));
      for (std::size_t k = far_.size(); k-- > (is_last ? 0 : 1);) add(far_[k]);
    }
    next_.back() = 0;
    fill_polygon(surface_kind::wall, source.edge, true);
  }

  void start_polygon() {
    points_.clear();
    names_.clear();
    next_.clear();
  }
  void add_corner(point at, index vertex) {
    points_.push_back(at);
    names_.push_back(vertex);
    next_.push_back(count_of(points_));
  }

  /// Most polygons are small and convex. True if a fan of fat triangles fills this one.
  [[nodiscard]] bool fill_with_fan(patch& area) const {
    constexpr std::size_t most_corners = 6;
    constexpr double least_fatness = 0x1p-10;
    if (points_.size() > most_corners) return false;
    for (index b = next_[0]; next_[b] != 0; b = next_[b]) {
      const point p = step_between(points_[0], points_[b]);
      const point q = step_between(points_[0], points_[next_[b]]);
      if (!(cross_of(p, q) > least_fatness * (dot_of(p, p) + dot_of(q, q)))) return false;
      area.triangles.push_back({0, b, next_[b]});
    }
    return area.triangles.size() + 2 == points_.size();
  }

  void fill_polygon(surface_kind kind, index edge, bool is_reversed) {
    patch area{points_};
    if (!fill_with_fan(area)) {
      area = triangulate(points_, next_);
      area.assign_new_triangles(none);
      sliver_flipper::improve(area);
    }
    for (const auto& [a, b, c] : area.triangles)
      emit({names_[a], names_[is_reversed ? c : b], names_[is_reversed ? b : c]}, kind, edge);
  }

  void emit(std::array<index, 3> corners, surface_kind kind, index edge) {
    for (index& corner : corners) {
      if (in_solid_[corner] == none) {
        in_solid_[corner] = count_of(solid_.vertices);
        solid_.vertices.push_back(vertices_.places[corner]);
      }
      corner = in_solid_[corner];
    }
    mesh::triangle& added = add_triangle(solid_, corners, kind);
    if (edge != none) added.edge_index = edge;
  }

  const cut_plan& plan_;
  const table<cut_plan::half>& halves_;
  std::span<const wall> walls_;
  plan_vertices vertices_;
  mesh& solid_;
  table<index> in_solid_;
  table<index> corner_of_;
  table<bool> goes_on_;  ///< For a half of the floor's rim: whether it is one side with the half before it.
  table<index> near_;
  table<index> far_;
  table<point> points_;
  table<index> names_;
  table<index> next_;
};

}  // namespace rafter::detail::products::houses
