#pragma once

#include <algorithm>
#include <map>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "rafter/detail/roof/building_section.hpp"
#include "rafter/detail/roof/plan_solid.hpp"

namespace rafter::detail::products::houses {

/// Each wall has the number of its connected part as its owner. Returns how many parts there are.
inline index add_walls(const skeleton& footprint, index first_owner, table<wall>& walls) {
  disjoint_sets parts(count_of(footprint.faces()));
  for (const skeleton::arc arc : footprint.arcs())
    parts.unite(static_cast<index>(arc.left_face().index()), static_cast<index>(arc.right_face().index()));
  table<index> owners(footprint.faces().size(), none);
  index count = 0;
  for (const skeleton::face face : footprint.faces()) {
    if (!face.is_inside() || !has_length(face)) continue;
    index& owner = owners[parts.find(static_cast<index>(face.index()))];
    if (owner == none) owner = first_owner + count++;
    walls.push_back(
        {face.source().position(), face.target().position(), owner, static_cast<index>(face.edge_index())});
  }
  return count;
}

/// Sorts footprints under shared roofs, and builds each one's solid.
class block {
 public:
  [[nodiscard]] static std::vector<mesh> build(std::span<const shape> footprints,
                                               std::span<const building_style> styles, double tolerance,
                                               const options& settings) {
    block work;
    for (const building_style& style : styles) work.styles_.push_back(checked_style(style));
    for (const shape& footprint : footprints) work.add_footprint(footprint, settings);
    work.share_roofs(tolerance);
    for (shared_roof& roof : work.roofs_) {
      const index first = roof.houses.front().building;
      const bool is_lone = roof.houses.size() == 1 && work.is_one_ring_[first];
      roof.design(work.styles_[first], tolerance, settings, is_lone ? &footprints[first] : nullptr,
                  is_lone ? &work.skeletons_[first] : nullptr);
    }
    return work.solids();
  }

 private:
  void add_footprint(const shape& footprint, const options& settings) {
    if (footprint.is_graph()) refuse_lines();
    const index number = count_of(skeletons_);
    const skeleton& hips = skeletons_.emplace_back(skeleton_on(footprint, side::inside, settings));
    const index parts = add_walls(hips, count_of(building_of_), walls_);
    building_of_.resize(building_of_.size() + parts, number);
    // Rounding leaves no room for slopes on a hair. It is flat, and with no walls as high as its roof would
    // be.
    double half_width = 0;
    for (const skeleton::node node : hips.nodes()) half_width = std::max(half_width, node.time());
    if (building_style& style = styles_[number];
        half_width < least_growth_in_blurs * blur_within(bounds_of(footprint.points()))) {
      style.shape = roof_shape::flat;
      if (style.wall_height == 0) style.wall_height = style.roof_height.value_or(half_width);
    }
    half_widths_.push_back(half_width);
    is_one_ring_.push_back(parts == 1 && footprint.part_count() == 1);
  }

  void share_roofs(double tolerance) {
    std::map<std::tuple<roof_shape, std::optional<double>, bool, double, double>, index> known;
    table<index> kinds;
    for (const index building : building_of_) {
      const building_style& own = styles_[building];
      const auto key = std::tuple(own.shape, own.direction_degrees, own.ridge_across, own.detail, own.eaves);
      kinds.push_back(building_of_.size() > 1 ? known.emplace(key, count_of(known)).first->second : 0);
    }
    joints found(walls_, kinds, tolerance);
    struct place {
      index roof;
      index house;
    };
    table<place> places;
    for (index part = 0; part < count_of(kinds); ++part) {
      const index first = found.blocks.find(part);
      if (first == part) roofs_.emplace_back();
      const index roof = first == part ? count_of(roofs_) - 1 : places[first].roof;
      places.push_back({roof, count_of(roofs_[roof].houses)});
      roofs_[roof].houses.push_back({building_of_[part], half_widths_[building_of_[part]]});
    }
    const auto house_of = [&](const wall& each) -> house& {
      return roofs_[places[each.owner].roof].houses[places[each.owner].house];
    };
    for (const wall& each : walls_) house_of(each).area.walls.push_back(each);
    if (roofs_.size() == kinds.size()) return;
    for (const wall& each : found.closed_walls())
      house_of(each).closed_walls.push_back(each).owner = places[each.owner].house;
  }

  [[nodiscard]] std::vector<building_section> sections() const {
    table<time_spans> spans(styles_.size());
    for (const shared_roof& roof : roofs_) {
      time_spans all{.usual_ridge = roof.usual_ridge()};
      for (const house& each : roof.houses) {
        for (const cut_plan::half& corner : each.cut->halves) {
          if (corner.facet == none) continue;
          spans[each.building].own_top = std::max(spans[each.building].own_top, corner.time);
          all.shared_top = std::max(all.shared_top, corner.time);
          all.lowest = std::min(all.lowest, corner.time);
          if (!corner.is_eaves) all.lowest_on_walls = std::min(all.lowest_on_walls, corner.time);
        }
      }
      for (const house& each : roof.houses) {
        time_spans& own = spans[each.building];
        own = {own.own_top, std::max(own.shared_top, all.shared_top),
               std::min(own.lowest_on_walls, all.lowest_on_walls), std::min(own.lowest, all.lowest),
               std::max(own.usual_ridge, all.usual_ridge)};
      }
    }
    std::vector<building_section> result;
    result.reserve(spans.size());
    for (std::size_t k = 0; k < spans.size(); ++k) result.emplace_back(styles_[k], spans[k]);
    return result;
  }

  [[nodiscard]] std::vector<mesh> solids() {
    const std::vector<building_section> all = sections();
    std::vector<mesh> result(all.size());
    for (shared_roof& roof : roofs_) {
      std::vector<roof_levels> levels;
      levels.reserve(roof.houses.size());
      for (const house& each : roof.houses) levels.push_back(all[each.building].levels());
      roof.split(levels);
      for (const house& each : roof.houses) {
        const building_section& section = all[each.building];
        const auto top_at = [&](double time) { return section.top_at(time); };
        plan_solid::add(*each.cut, each.area.walls, {top_at, section.floor(), section.thickness()},
                        result[each.building]);
      }
      roof = {};
    }
    for (mesh& solid : result) diagonal_splitter::make_manifold(solid);
    return result;
  }

  std::vector<building_style> styles_;
  std::vector<skeleton> skeletons_;
  table<bool> is_one_ring_;
  table<double> half_widths_;
  table<wall> walls_;
  table<index> building_of_;  ///< For each connected part.
  std::vector<shared_roof> roofs_;
};

}  // namespace rafter::detail::products::houses
