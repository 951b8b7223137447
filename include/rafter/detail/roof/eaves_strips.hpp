#pragma once

#include <algorithm>
#include <span>

#include "rafter/detail/roof/plan_cuts.hpp"
#include "rafter/detail/roof/roof_design.hpp"

namespace rafter::detail::products::houses {

/// Eaves are cut off at a corner sharper than 60 degrees, where they would end in a spike.
inline constexpr double eaves_mitre_limit = 2;

/// The strips of a given width outside the border of a block, as closed curves. Each has the owner of its
/// wall, so the eaves of neighbours meet and do not overlap.
[[nodiscard]] inline table<wall> eaves_strips(const shape& block, table<wall> border, double width) {
  const auto by_ends = [](const wall& a, const wall& b) {
    return a.from != b.from ? precedes(a.from, b.from) : precedes(a.to, b.to);
  };
  std::ranges::sort(border, by_ends);
  // Faces are split where the border is, but for the order of its rings, and outside they run against it.
  const auto owner_of = [&](skeleton::face face) {
    while (!has_length(face)) face = face.arcs().back().right_face();
    const wall* found =
        std::ranges::lower_bound(border, wall{face.target().position(), face.source().position()}, by_ends);
    return (found != border.end() ? found : found - 1)->owner;
  };
  const auto corner_of = [&](skeleton::node node, skeleton::node other) {
    if (!node.is_infinite()) return timed_corner{node.position(), node.time()};
    return timed_corner{moved(other.position(), node.position(), 2 * width), other.time() + 2 * width};
  };
  const skeleton outside = skeleton_on(block, side::outside, {.mitre_limit = eaves_mitre_limit});
  const cut_line line{nullptr, width, std::min(width / 2, blur_within(bounds_of(block.points())))};
  table<wall> strips;
  for (const skeleton::face face : outside.faces()) {
    table<facet_side> sides;
    sides.push_back({{face.source().position()}, {face.target().position()}});
    for (const skeleton::arc arc : face.arcs())
      sides.push_back({corner_of(arc.source(), arc.target()), corner_of(arc.target(), arc.source())});
    table<facet_side> near;
    table<facet_side> far;
    part_sides(sides, line, quarter_turn(face.normal()), near, far);
    const index owner = owner_of(face);
    for (const facet_side& side : near) strips.push_back({side.from.at, side.to.at, owner});
  }
  return strips;
}

}  // namespace rafter::detail::products::houses
