#include "maps/map_steps.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <string>

#include "maps/degrees.hpp"
#include "maps/repair.hpp"
#include "maps/way_back.hpp"
#include "rafter/io/properties.hpp"

namespace rafter::cli {
namespace {

void check_size(job& task) {
  double radius = 0;
  const auto include = [&radius](std::span<const point> points) {
    for (const point at : points) radius = std::max(radius, std::hypot(at.x, at.y));
  };
  include(task.input.geometry.points());
  for (const auto& polygons : task.offsets) {
    for (const polygon& each : polygons) include(each.outer);
  }
  if (radius <= frame::true_radius) return;
  task.warnings.push_back(
      {"large", "this is too large for one frame: it reaches " + describe_stretch(radius)});
}

bool has_pitch_list(const job& task, const request& wanted) {
  const auto& key = wanted.speeds.pitch_key;
  return key && io::property_text(task.input.attributes, *key).value_or("").find('[') != std::string::npos;
}

/// Whether the product needs something for each edge, which new edges would lack.
bool has_edge_values(const job& task, const request& wanted) {
  if (!wanted.uses_measures) return false;
  return wanted.speeds.from_measures ? !task.input.measures.empty() : has_pitch_list(task, wanted);
}

}  // namespace

void enter_frame(job& task, const request& wanted) {
  if (!wanted.maps.lonlat) {
    if (!is_evidently_in_degrees(task.input)) return;
    task.warnings.push_back(
        {"degrees",
         "the coordinates seem to be degrees, and are taken as flat; add --lonlat to work in metres"});
    return;
  }
  if (!task.chart.emplace(task.input).keeps_edges() && has_pitch_list(task, wanted)) {
    throw error(
        "--lonlat has to split or join its edges, so its list of pitches would not fit; project it first");
  }
  if (const std::string& crs = task.input.attributes.crs; !crs.empty() && !names_degrees(crs)) {
    task.warnings.push_back({"not degrees", "the reference system is " + io::detail::crs_name(crs) +
                                                ", but --lonlat takes the coordinates as WGS 84 degrees"});
  }
}

void leave_frame(job& task, const request& wanted) {
  if (!task.chart) return;
  check_size(task);
  if (wanted.format != format::wkt && wanted.format != format::geojson && wanted.format != format::geojsonl)
    return;
  for (auto& polygons : task.offsets) polygons = in_degrees(polygons, *task.chart);
  task.centre_lines = in_degrees(task.centre_lines, *task.chart);
  if (wanted.command == command::skeleton) task.arcs_in_degrees = in_degrees(task.skeleton, *task.chart);
}

bool repair_cures(const job& task, const request& wanted, const std::exception& fault) {
  const bool lacks_area = wanted.command == command::roof && task.input.geometry.is_graph();
  return is_repairable(fault) && !lacks_area && !has_edge_values(task, wanted);
}

void mend(job& task, const request& wanted, const std::exception& fault) {
  if (has_edge_values(task, wanted)) {
    throw error(std::string(fault.what()) +
                "; --repair would lose the M values or pitches of its edges, so mend it first");
  }
  task.input.geometry = repaired(task.input.geometry);
  task.input.measures.clear();
  task.was_mended = true;
  if (task.input.geometry.points().empty())
    task.warnings.push_back({"nothing was left by --repair", "--repair leaves nothing of it", true});
}

}  // namespace rafter::cli
