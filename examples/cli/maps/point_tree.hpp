#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/io/write/bounds.hpp"
#include "rafter/detail/plane/predicates.hpp"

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
  void visit_beside(const rafter::detail::products::segment& line, double reach, Visit visit) const {
    search(stations_, box_, line, reach, visit);
  }

 private:
  using bounds = io::detail::bounds;

  [[nodiscard]] static double point::*longer_axis(const bounds& box) {
    return box.width() > box.height() ? &point::x : &point::y;
  }

  [[nodiscard]] static std::pair<bounds, bounds> halves(const bounds& box, point middle) {
    std::pair parts{box, box};
    const auto axis = longer_axis(box);
    parts.first.high.*axis = parts.second.low.*axis = middle.*axis;
    return parts;
  }

  // NOLINTBEGIN(misc-no-recursion): each level halves the range.
  static void arrange(std::span<station> range, const bounds& box) {
    if (range.size() < 2) return;
    const std::size_t middle = range.size() / 2;
    std::ranges::nth_element(range, range.begin() + static_cast<std::ptrdiff_t>(middle), {},
                             [axis = longer_axis(box)](const station& each) { return each.metres.*axis; });
    const auto [before, after] = halves(box, range[middle].metres);
    arrange(range.first(middle), before);
    arrange(range.subspan(middle + 1), after);
  }

  template <std::invocable<const station&> Visit>
  static void search(std::span<const station> range, const bounds& box,
                     const rafter::detail::products::segment& line, double reach, Visit& visit) {
    const point step{line.last.x - line.first.x, line.last.y - line.first.y};
    if (range.empty() || !box.widened(reach).clip(line.first, step, 1)) return;
    const std::size_t middle = range.size() / 2;
    visit(range[middle]);
    const auto [before, after] = halves(box, range[middle].metres);
    search(range.first(middle), before, line, reach, visit);
    search(range.subspan(middle + 1), after, line, reach, visit);
  }
  // NOLINTEND(misc-no-recursion)

  std::vector<station> stations_;
  bounds box_;
};

}  // namespace rafter::cli
