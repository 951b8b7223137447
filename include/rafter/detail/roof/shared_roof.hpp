#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/roof/cut_plan.hpp"
#include "rafter/detail/roof/eaves_strips.hpp"
#include "rafter/detail/roof/simple_outline.hpp"

namespace rafter::detail::products::houses {

/// One connected part of a footprint.
struct house {
  index building;
  double half_width;       ///< The last time in its building's skeleton.
  double open_length = 0;  ///< Of the walls that it shares with no other.
  cut_area area = {};
  table<wall> closed_walls = {};  ///< As `joints` gives them, with its place under its roof as their owner.
  std::optional<cut_plan> cut = {};
};

/// The times at which a roof is split.
struct roof_levels {
  std::vector<double> times;
  bool is_capped = false;

  friend bool operator==(const roof_levels&, const roof_levels&) = default;
};

/// The roof over one house, or over several that adjoin.
class shared_roof {
 public:
  std::vector<house> houses;

  /// Cuts each house from it. A lone footprint of one ring, if given with its skeleton, is taken as it is.
  void design(const building_style& style, double tolerance, const options& settings, const shape* lone,
              const skeleton* lone_hips) {
    const bool is_block = houses.size() > 1;
    table<wall> border;
    for (const house& each : houses) border.append(is_block ? each.closed_walls : each.area.walls);
    if (is_block) {
      border = united_walls(border);
      for (const wall& each : border) houses[each.owner].open_length += length_between(each.from, each.to);
    }
    std::vector<polygon> polygons;
    const bool may_simplify =
        style.shape != roof_shape::flat && (is_block || style.detail > 0) && border.size() > 4;
    if (lone == nullptr || may_simplify || style.eaves > 0) polygons = polygons_within(border);
    shape outline = lone != nullptr ? *lone : shape_of(polygons);
    const box bounds = bounds_of(outline.points());
    const double least_growth = least_growth_in_blurs * blur_within(bounds);
    if (style.eaves > 0) {
      if (style.eaves < least_growth)
        throw invalid_argument("the eaves are too small for coordinates of this size");
      add_eaves(eaves_strips(shape_of(polygons), border, style.eaves));
    }
    double excess = 0;
    std::optional<skeleton> hips;
    if (may_simplify) {
      // The fronts of a terrace are in line but for their rounding.
      const double rounding =
          std::min(tolerances_in_detail * tolerance, most_rounding * bounds.half_perimeter());
      hips = simplified(polygons, std::max(style.detail, is_block ? rounding : 0), settings, outline, excess);
    }
    const bool is_footprint = !hips && !is_block;
    if (!hips) hips = lone_hips != nullptr ? *lone_hips : skeleton_on(outline, side::inside, settings);
    roof_design roof(std::move(outline), std::move(*hips), style, settings);
    houses[0].area.is_roofs_own = lone != nullptr && is_footprint && roof.keeps_outline() && style.eaves == 0;
    grow_to_cover(roof, excess + style.eaves, least_growth, bounds.half_perimeter());
  }

  /// Cuts the houses again, from a roof that is split at the levels of each.
  void split(std::span<const roof_levels> levels) {
    const auto has_first = [&](const roof_levels& each) { return each == levels.front(); };
    const bool are_alike = std::ranges::all_of(levels, has_first);
    if (are_alike && levels.front().times.empty()) return;
    // Split once, the roof gives neighbours the same vertices.
    if (are_alike) plan_ = split_at(plan_, levels.front().times, levels.front().is_capped);
    for_each_window([&](index number, const roof_plan& near) {
      const roof_levels& own = levels[number];
      house& each = houses[number];
      each.cut.emplace(are_alike ? near : split_at(near, own.times, own.is_capped), each.area, own.times);
      ensure(!each.cut->uncovered, "a roof has a gap at one of its levels");
    });
  }

  /// The time of the ridge that suits these houses: half the depth of the usual one in a terrace, or that of
  /// the widest alone. No house is deeper than it is long, or than the walls that it shares.
  [[nodiscard]] double usual_ridge() const {
    if (houses.size() == 1) return HUGE_VAL;
    std::vector<std::pair<double, double>> depths_and_areas;
    double widest = 0;
    double total = 0;
    for (const house& each : houses) {
      std::vector<point> corners;
      double area = 0;
      double perimeter = 0;
      const wall* longest = each.area.walls.begin();
      for (const wall& side : each.area.walls) {
        corners.push_back(side.from);
        area += doubled_area(corners[0], side.from, side.to) / 2;
        perimeter += length_between(side.from, side.to);
        if (length_between(side.from, side.to) > length_between(longest->from, longest->to)) longest = &side;
      }
      const rectangle frame(corners, direction_between(longest->from, longest->to));
      depths_and_areas.emplace_back(
          std::min(std::max(frame.length(), frame.width()), perimeter - each.open_length), area);
      widest = std::max(widest, each.half_width);
      total += area;
    }
    std::ranges::sort(depths_and_areas);
    auto usual = depths_and_areas.begin();
    for (double sum = usual->second; 2 * sum < total && usual + 1 != depths_and_areas.end();)
      sum += (++usual)->second;
    return std::max(widest, usual->first / 2);
  }

 private:
  /// A wall may move by a third of the detail to be in line with the next.
  static constexpr double tolerances_in_detail = 3;
  static constexpr double most_rounding = 0.005;

  void add_eaves(const table<wall>& strips) {
    for (const wall& each : strips) houses[houses.size() > 1 ? each.owner : 0].area.eaves.push_back(each);
    // Between a wall and where it was bent to, there must be no gap.
    for (house& each : houses)
      each.area.eaves.append(houses.size() > 1 ? each.closed_walls : each.area.walls);
  }

  /// If there is anything to simplify: sets the `outline` and its `excess`, and returns its skeleton.
  [[nodiscard]] static std::optional<skeleton> simplified(std::vector<polygon> polygons, double detail,
                                                          const options& settings, shape& outline,
                                                          double& excess) {
    const std::size_t count = shape_of(polygons).points().size();
    double reach = 0;
    for (polygon& each : polygons) reach = std::max(reach, simplify(each, detail));
    shape simple = shape_of(polygons);
    if (simple.points().size() == count) return std::nullopt;
    for (const bool is_untangled : {false, true}) {
      if (is_untangled) {
        table<wall> walls;
        for (std::size_t part = 0; part < simple.part_count(); ++part)
          add_walls(simple.part(part), false, 0, walls);
        simple = shape_of(polygons_within(united_walls(walls)));
      }
      try {
        skeleton hips = skeleton_on(simple, side::inside, settings);
        if (hips.faces().empty()) break;
        outline = std::move(simple);
        excess = reach;
        return hips;
      } catch (const invalid_input&) {
        continue;  // Walls that have moved may cross.
      }
    }
    return std::nullopt;
  }

  /// Growth leaves the slopes in their planes, but closes narrow gaps, so it starts small.
  void grow_to_cover(roof_design& roof, double reach, double least, double size) {
    constexpr double margin = 1.0625;
    // With few bits, it adds to round coordinates without rounding.
    const auto rounded_up = [](double length) {
      const double unit = std::ldexp(1.0, std::ilogb(length) - 3);
      return std::ceil(length / unit) * unit;
    };
    for (double growth = reach > 0 ? rounded_up(std::max(least, margin * reach)) : 0;;) {
      plan_ = roof.plan(growth);
      bool covers = true;
      for_each_window([&](index number, const roof_plan& near) {
        covers = covers &&
                 !houses[number].cut.emplace(near, houses[number].area, std::span<const double>()).uncovered;
      });
      if (covers) return;
      ensure(growth < 16 * (size + reach + least), "a roof does not cover its house");
      houses[0].area.is_roofs_own = false;
      // The first growth is small beside a house, however large the block is.
      growth = rounded_up(std::max({1.5 * growth, least, houses[0].half_width / 256}));
    }
  }

  /// Gives each house the part of the plan round it. Halving keeps the work near linear.
  void for_each_window(function_ref<void(index, const roof_plan&)> visit) {
    if (houses.size() == 1) return visit(0, plan_);
    table<box> windows;
    for (const house& each : houses) {
      box bounds;
      for (const table<wall>* walls : {&each.area.walls, &each.area.eaves}) {
        for (const wall& side : *walls) bounds.add(side.from);
      }
      windows.push_back(bounds.grown(bounds.half_perimeter() / 64 + least_growth_in_blurs * plan_.blur));
    }
    table<index> numbers = first_numbers(count_of(houses));
    visit_halves(plan_, windows, numbers, visit);
  }

  static void visit_halves(const roof_plan& plan, std::span<const box> windows, std::span<index> numbers,
                           function_ref<void(index, const roof_plan&)> visit) {
    constexpr std::size_t few = 4;
    if (numbers.size() <= few) {
      for (const index number : numbers) visit(number, within(plan, windows[number]));
      return;
    }
    box all;
    for (const index number : numbers) all.add(windows[number]);
    const roof_plan near = within(plan, all);
    const double point::*axis = all.high_x - all.low_x > all.high_y - all.low_y ? &point::x : &point::y;
    const std::size_t half = numbers.size() / 2;
    std::ranges::nth_element(numbers, numbers.begin() + static_cast<std::ptrdiff_t>(half), {},
                             [&](index number) { return std::pair(windows[number].centre().*axis, number); });
    visit_halves(near, windows, numbers.first(half), visit);
    visit_halves(near, windows, numbers.subspan(half), visit);
  }

  roof_plan plan_;
};

}  // namespace rafter::detail::products::houses
