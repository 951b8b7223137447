#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "rafter/detail/roof/checked_section.hpp"
#include "rafter/detail/roof/eaves.hpp"
#include "rafter/detail/roof/gables.hpp"
#include "rafter/detail/wavefront/open_roof.hpp"
#include "rafter/detail/weighted/speeds.hpp"

namespace rafter::detail::weighted {

/// A roof on a footprint, from speeds and from the pitch that a speed of 1 has.
class building {
 public:
  building(const shape& footprint, double pitch_degrees, const building_options& style, options settings)
      : footprint_(footprint),
        section_(products::checked_section({pitch_degrees, style.max_height, style.wall_height})),
        rules_{style.slide_limit},
        settings_(std::move(settings)) {
    if (!is_length(style.overhang))
      throw invalid_argument("an overhang must be zero, or between 1e-100 and 1e100");
    if (footprint.is_graph()) products::refuse_lines();
    if (style.overhang > 0 && footprint.part_count() > 0) {
      settings_.side = side::both;
      hips_ = detail::compute(footprint, settings_);
      eaves_.emplace(*hips_, style.overhang);
    }
    settings_.side = side::inside;
  }

  [[nodiscard]] mesh with_speeds(std::span<const double> speeds) const {
    if (!eaves_) return solid_of(skeleton_of(footprint_, speeds, settings_, rules_), nullptr);
    check_speeds(footprint_, speeds, rules_.slide_limit);
    std::vector<double> own_speeds;
    own_speeds.reserve(eaves_->walls.size());
    for (const skeleton::face wall : eaves_->walls) own_speeds.push_back(speeds[wall.edge_index()]);
    mesh solid;
    try {
      solid = solid_of(skeleton_of(eaves_->outline, own_speeds, settings_, rules_), &*hips_);
    } catch (const roof_never_closes& open) {
      const edge_id own = open.edges().front();
      const auto first = eaves_->outline.part(own.part).data() - eaves_->outline.points().data();
      const skeleton::face wall = eaves_->walls[static_cast<std::size_t>(first) + own.index];
      refuse_open_roof(wall.edge(), false, speeds[wall.edge_index()] > 0, open.place());
    }
    for (mesh::triangle& each : solid.triangles) {
      if (each.edge_index && each.surface != surface_kind::wall)
        each.edge_index = eaves_->walls[*each.edge_index].edge_index();
    }
    return solid;
  }

  /// A gable that would keep the roof from closing stays a hip.
  [[nodiscard]] mesh with_gables() {
    if (!hips_) hips_ = detail::compute(footprint_, settings_);
    std::vector<std::vector<std::size_t>> gables = gable_chooser::choose(*hips_);
    for (;;) {
      if (gables.empty() && !eaves_) return solid_of(*hips_, nullptr);
      std::vector<double> speeds = edge_list(footprint_).read(1, "speeds");
      for (const std::vector<std::size_t>& gable : gables) {
        for (const std::size_t edge : gable) speeds[edge] = 0;
      }
      try {
        return with_speeds(speeds);
      } catch (const roof_never_closes& open) {
        const edge_id named = open.edges().front();
        const std::size_t edge = skeleton_access::tables_of(*hips_).part_starts[named.part] + named.index;
        if (std::erase_if(gables, [&](const auto& gable) { return std::ranges::count(gable, edge) > 0; }) ==
            0)
          gables.clear();
      }
    }
  }

 private:
  [[nodiscard]] mesh solid_of(const skeleton& roof, const skeleton* walls) const {
    return roof.faces().empty() ? mesh{} : products::roof_builder::build(roof, section_, walls);
  }

  const shape& footprint_;
  products::roof_section section_;
  weighted_options rules_;
  options settings_;
  std::optional<skeleton> hips_;
  std::optional<eaves> eaves_;
};

}  // namespace rafter::detail::weighted
