#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "rafter/polygons.hpp"

namespace rafter::cli {

/// One point in both systems.
struct station {
  point metres;
  point degrees;
};

/// A k-d tree of stations, by their metres.
class point_tree {
 public:
  explicit point_tree(std::vector<station> stations) : stations_(std::move(stations)) {
    for (const station& each : stations_) box_.include(each.metres);
    arrange(stations_, box_);
  }

  /// Visits at least those within `reach` of a segment that has a length.
  template <std::invocable<const station&> Visit>
  void visit_beside(const directed_edge& line, double reach, Visit visit) const {
    search(stations_, box_, line, reach, visit);
  }

 private:
  [[nodiscard]] static double point::*longer_axis(const bounding_box& box) {
    return box.width() > box.height() ? &point::x : &point::y;
  }

  [[nodiscard]] static std::pair<bounding_box, bounding_box> halves(const bounding_box& box, point middle) {
    std::pair parts{box, box};
    const auto axis = longer_axis(box);
    parts.first.high.*axis = parts.second.low.*axis = middle.*axis;
    return parts;
  }

  // NOLINTBEGIN(misc-no-recursion): each level halves the range.
  static void arrange(std::span<station> range, const bounding_box& box) {
    if (range.size() < 2) return;
    const std::size_t middle = range.size() / 2;
    std::ranges::nth_element(range, range.begin() + static_cast<std::ptrdiff_t>(middle), {},
                             [axis = longer_axis(box)](const station& each) { return each.metres.*axis; });
    const auto [before, after] = halves(box, range[middle].metres);
    arrange(range.first(middle), before);
    arrange(range.subspan(middle + 1), after);
  }

  template <std::invocable<const station&> Visit>
  static void search(std::span<const station> range, const bounding_box& box, const directed_edge& line,
                     double reach, Visit& visit) {
    const point step{line.to.x - line.from.x, line.to.y - line.from.y};
    if (range.empty() || !box.widened(reach).clip(line.from, step, 1)) return;
    const std::size_t middle = range.size() / 2;
    visit(range[middle]);
    const auto [before, after] = halves(box, range[middle].metres);
    search(range.first(middle), before, line, reach, visit);
    search(range.subspan(middle + 1), after, line, reach, visit);
  }
  // NOLINTEND(misc-no-recursion)

  std::vector<station> stations_;
  bounding_box box_;
};

}  // namespace rafter::cli
