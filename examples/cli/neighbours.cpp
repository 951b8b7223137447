#include "neighbours.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <utility>

#include "fill.hpp"
#include "maps/map_steps.hpp"
#include "maps/osm_tags.hpp"
#include "maps/repair.hpp"
#include "rafter/io/text.hpp"
#include "rafter/join.hpp"
#include "rafter/straight_skeleton.hpp"
#include "rafter/types/bounding_box.hpp"

namespace rafter::cli {
namespace {

using block_list = std::vector<std::vector<std::size_t>>;

constexpr double metres_in_degree = 111'195;

bounding_box box_of(const shape& area) {
  bounding_box box;
  for (const point at : area.points()) box.include(at);
  return box;
}

/// Areas are compared as they were written, which does not work across the 180th meridian.
bool is_comparable(const job& task, const request& wanted) {
  return !task.refusal &&
         (!wanted.maps.lonlat || (box_of(task.input.geometry).width() < 180 &&
                                  std::ranges::all_of(task.input.geometry.points(), can_be_degrees)));
}

/// A fault is left for the job itself to report.
void fill_early(job& task) {
  try {
    static_cast<void>(fill(task.input));
  } catch (const error&) {
    return;
  }
}

void drop_outlines(std::vector<job>& jobs, const request& wanted) {
  std::vector<shape> outlines(jobs.size());
  std::vector<shape> parts(jobs.size());
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    if (is_comparable(jobs[k], wanted))
      (is_building_part(jobs[k].input.attributes) ? parts : outlines)[k] = jobs[k].input.geometry;
  }
  const block_list found = find_parts(outlines, parts);
  std::erase_if(jobs, [&](const job& task) { return !found[task.number - 1].empty(); });
}

/// Whether it is valid now. One that is not stays alone, and is refused in its turn.
bool make_valid(job& task, const request& wanted) {
  try {
    static_cast<void>(straight_skeleton(task.input.geometry, {}));
    return true;
  } catch (const invalid_input& fault) {
    if (!wanted.maps.repair || !is_repairable(fault)) return false;
    try {
      mend(task, wanted, fault);
    } catch (const error&) {
      return false;
    }
    return true;
  }
}

block_list blocks_of(std::vector<job>& jobs, const request& wanted, double tolerance) {
  std::vector<shape> areas(jobs.size());
  for (std::size_t k = 0; k < jobs.size() && wanted.join.is_wanted; ++k) {
    // Whoever has mapped a building's parts has given each its own roof.
    const bool is_part = wanted.roof.building.reads_tags && is_building_part(jobs[k].input.attributes);
    if (is_comparable(jobs[k], wanted) && !is_part) areas[k] = jobs[k].input.geometry;
  }
  std::vector<bool> is_checked(jobs.size());
  for (;;) {
    block_list blocks = find_blocks(areas, tolerance);
    bool has_changed = false;
    for (const std::vector<std::size_t>& block : blocks) {
      for (const std::size_t k : block) {
        if (block.size() == 1 || is_checked[k]) continue;
        is_checked[k] = true;
        if (make_valid(jobs[k], wanted) && !jobs[k].was_mended) continue;
        areas[k] = jobs[k].was_mended ? jobs[k].input.geometry : shape{};
        has_changed = true;
      }
    }
    if (!has_changed) return blocks;
  }
}

/// The first job stands for all, and lists their names.
job united_job(std::vector<job>& jobs, const std::vector<std::size_t>& block, double tolerance) {
  std::vector<shape> areas;
  std::string names;
  for (const std::size_t k : block) {
    areas.push_back(std::move(jobs[k].input.geometry));
    names += (names.empty() ? "[" : ",") + io::json_string(jobs[k].label());
  }
  job first = std::move(jobs[block.front()]);
  for (const std::size_t k : std::span(block).subspan(1)) {
    const job& other = jobs[k];
    first.input.points.insert(first.input.points.end(), other.input.points.begin(), other.input.points.end());
    first.warnings.insert(first.warnings.end(), other.warnings.begin(), other.warnings.end());
    first.was_mended = first.was_mended || other.was_mended;
  }
  first.input.measures.clear();
  io::attributes& about = first.input.attributes;
  if (about.properties.empty() && about.id.empty())
    about.properties.push_back({"name", io::json_string(first.label())});
  std::string key = "joined";
  while (std::ranges::count(about.properties, key, &io::property::key) > 0) key += '_';
  about.properties.push_back({key, names + ']'});
  try {
    first.input.geometry = joined(areas, tolerance);
  } catch (const error& fault) {
    first.refusal = "line " + std::to_string(first.input.line) + ": " + fault.what();
  }
  return first;
}

}  // namespace

void arrange(std::vector<job>& jobs, const request& wanted) {
  if (wanted.maps.fill) std::ranges::for_each(jobs, fill_early);
  if (wanted.roof.building.reads_tags) drop_outlines(jobs, wanted);
  const double tolerance = wanted.join.tolerance / (wanted.maps.lonlat ? metres_in_degree : 1);
  const block_list blocks = blocks_of(jobs, wanted, tolerance);
  std::vector<job> arranged;
  arranged.reserve(jobs.size());
  for (const std::vector<std::size_t>& block : blocks) {
    if (wanted.command != command::roof) {
      arranged.push_back(block.size() == 1 ? std::move(jobs[block.front()])
                                           : united_job(jobs, block, tolerance));
      arranged.back().place = arranged.size() - 1;
      continue;
    }
    bounding_box box;
    for (const std::size_t k : block) box.include(box_of(jobs[k].input.geometry));
    for (const std::size_t k : block) {
      job& task = arranged.emplace_back(std::move(jobs[k]));
      task.place = k;
      task.block_size = block.size();
      if (block.size() > 1) task.frame_centre = {box.low.x + box.width() / 2, box.low.y + box.height() / 2};
    }
  }
  jobs = std::move(arranged);
}

}  // namespace rafter::cli
