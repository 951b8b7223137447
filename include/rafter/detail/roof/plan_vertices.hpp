#pragma once

#include <algorithm>
#include <cmath>
#include <span>

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/roof/cut_plan.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::detail::products::houses {

/// How high the solid over a cut plan is.
struct solid_heights {
  function_ref<double(double)> top_at;  ///< By the time.
  double floor = 0;
  double eaves_thickness = 0;
};

/// The vertices over each point of a cut plan. At each height where a cell ends, every run of cells round the
/// point that are solid there shares one. So parts that only touch keep apart, and the mesh is a manifold.
class plan_vertices {
 public:
  table<mesh::vertex> places;

  plan_vertices(const cut_plan& plan, const solid_heights& heights) : columns_(plan.halves.size()) {
    for (index fan = 0; fan < plan.fan_count(); ++fan) add_fan(plan, plan.fan_of(fan), heights);
  }

  [[nodiscard]] index bottom(index corner) const { return at(corner, columns_[corner].bottom); }
  [[nodiscard]] index top(index corner) const { return at(corner, columns_[corner].top); }

  /// The vertices up the corner of a cell, from its bottom to its top.
  void list_whole(index corner, table<index>& list) const {
    list_between(corner, corner, columns_[corner].bottom, columns_[corner].top, list);
  }
  /// Those from the top of one corner to the top of its neighbour, or likewise at their bottoms.
  void list_step(index from, index to, bool on_top, table<index>& list) const {
    const index column::*end = on_top ? &column::top : &column::bottom;
    list_between(from, to, columns_[from].*end, columns_[to].*end, list);
  }

 private:
  /// The corner of a cell. Its ends are places among the heights of its fan.
  struct column {
    index first = 0;  ///< In `numbers_`, where it has an entry for each of those heights.
    index bottom = none;
    index top = none;
  };

  [[nodiscard]] index at(index corner, index level) const { return numbers_[columns_[corner].first + level]; }

  void list_between(index one, index other, index from, index to, table<index>& list) const {
    list.clear();
    for (index level = from;; level = level < to ? level + 1 : level - 1) {
      const index vertex = at(one, level) != none ? at(one, level) : at(other, level);
      if (vertex != none) list.push_back(vertex);
      if (level == to) return;
    }
  }

  void add_fan(const cut_plan& plan, std::span<const index> fan, const solid_heights& heights) {
    const bool has_floor = std::ranges::any_of(fan, [&](index corner) {
      return plan.halves[corner].facet != none && !plan.halves[corner].is_eaves;
    });
    // Rounding must not take the roof below the floor.
    const auto top_of = [&](const cut_plan::half& own) {
      return std::max(heights.top_at(own.time), has_floor ? heights.floor : -HUGE_VAL);
    };
    const auto bottom_of = [&](const cut_plan::half& own) {
      return own.is_eaves ? top_of(own) - heights.eaves_thickness : heights.floor;
    };
    levels_.clear();
    for (const index corner : fan) {
      const cut_plan::half& own = plan.halves[corner];
      if (own.facet == none) continue;
      for (const double level : {bottom_of(own), top_of(own)}) {
        if (std::ranges::count(levels_, level) == 0) levels_.push_back(level);
      }
    }
    std::ranges::sort(levels_);
    const auto place_of = [&](double level) {
      return static_cast<index>(std::ranges::find(levels_, level) - levels_.begin());
    };
    for (const index corner : fan) {
      const cut_plan::half& own = plan.halves[corner];
      if (own.facet == none) continue;
      columns_[corner] = {count_of(numbers_), place_of(bottom_of(own)), place_of(top_of(own))};
      numbers_.resize(numbers_.size() + levels_.size(), none);
    }
    for (index level = 0; level < count_of(levels_); ++level) add_runs(fan, level, plan.halves[fan[0]].start);
  }

  void add_runs(std::span<const index> fan, index level, point place) {
    const auto column_at = [&](std::size_t k) -> const column& { return columns_[fan[k % fan.size()]]; };
    const auto is_solid = [&](std::size_t k) {
      return column_at(k).bottom <= level && level <= column_at(k).top;
    };
    std::size_t start = 0;
    while (start < fan.size() && is_solid(start)) ++start;
    for (std::size_t first = start, end = start; first < start + fan.size(); first = ++end) {
      bool has_end = false;
      for (; end < start + fan.size() && is_solid(end); ++end)
        has_end = has_end || column_at(end).bottom == level || column_at(end).top == level;
      if (!has_end) continue;
      for (std::size_t k = first; k < end; ++k) numbers_[column_at(k).first + level] = count_of(places);
      places.push_back({place.x, place.y, levels_[level]});
    }
  }

  table<column> columns_;
  table<index> numbers_;
  table<double> levels_;
};

}  // namespace rafter::detail::products::houses
