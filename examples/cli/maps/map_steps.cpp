#include "maps/map_steps.hpp"

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <utility>

#include "fill.hpp"
#include "maps/contacts.hpp"
#include "maps/degrees.hpp"
#include "maps/repair.hpp"
#include "maps/way_back.hpp"
#include "products/edge_values.hpp"
#include "rafter/io/crs.hpp"

namespace rafter::cli {
namespace {

/// The share of its area that a geometry may lose to a repair without a warning.
constexpr double notable_loss = 0.2;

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
  return wanted.speeds.pitch_key && has_list(task.input, *wanted.speeds.pitch_key);
}

/// Whether the product needs something for each edge, which new edges would lack.
bool has_edge_values(const job& task, const request& wanted) {
  const bool reads_measures = wanted.speeds.from_measures || wanted.setbacks.is_wanted();
  return reads_measures ? !task.input.measures.empty() : has_pitch_list(task, wanted);
}

void check_degrees(job& task, const request& wanted) {
  const std::string& crs = task.input.attributes.crs;
  if (!wanted.maps.lonlat && is_evidently_in_degrees(task.input)) {
    task.warnings.push_back(
        {"degrees",
         "the coordinates seem to be degrees, and are taken as flat; add --lonlat to work in metres"});
  }
  if (wanted.maps.lonlat && !crs.empty() && unit_of(crs) != crs_unit::degree) {
    task.warnings.push_back({"not degrees", "the reference system is " + io::crs_name(crs) +
                                                ", but --lonlat takes the coordinates as WGS 84 degrees"});
  }
}

void enter_frame(job& task, const request& wanted) {
  const centre_line_options& lines = wanted.centre_line.options;
  if (wanted.command == command::centre_line) task.outline_in_degrees = task.input.geometry;
  // These lines are promised to lie in their polygon, whose edges a GIS draws straight in degrees.
  const bool must_be_covered = lines.tidy || lines.single || lines.smooth;
  task.chart.emplace(task.input,
                     must_be_covered ? chart::edges::straight_in_degrees : chart::edges::straight_in_frame,
                     task.frame_centre);
}

}  // namespace

void prepare_input(job& task, const request& wanted) {
  if (wanted.maps.lonlat) enter_frame(task, wanted);
  check_degrees(task, wanted);
  // Rings are nested in the frame, which has no seam.
  if (wanted.maps.fill && !fill(task.input) && has_pitch_list(task, wanted))
    throw error(
        "--fill has to join or reorder its lines, so its list of pitches would not fit; give polygons");
  if (!task.chart) return;
  task.chart->join_across_seam(task.input);
  if (!task.chart->keeps_edges() && has_pitch_list(task, wanted)) {
    throw error(
        "--lonlat has to split or join its edges, so its list of pitches would not fit; project it first");
  }
}

void leave_frame(job& task, const request& wanted) {
  if (!task.chart) return;
  check_size(task);
  if (wanted.format != format::wkt && wanted.format != format::geojson && wanted.format != format::geojsonl)
    return;
  for (auto& polygons : task.offsets) polygons = in_degrees(polygons, *task.chart);
  for (mesh::vertex& at : task.roof.vertices) {
    // A surface is not cut at the 180th meridian, so its longitudes run on past it.
    const point degrees = task.chart->to_degrees(point{at.x, at.y});
    at = {degrees.x + 360 * std::round((task.chart->centre().x - degrees.x) / 360), degrees.y, at.z};
  }
  task.centre_lines = in_degrees(task.centre_lines, *task.chart);
  land_ends(task.centre_lines, task.outline_in_degrees, task.chart->own_frame());
  if (wanted.command == command::skeleton) task.arcs_in_degrees = in_degrees(task.skeleton, *task.chart);
}

bool repair_cures(const job& task, const request& wanted, const std::exception& fault) {
  const bool lacks_area = wanted.needs_area() && task.input.geometry.is_graph();
  return is_repairable(fault) && !lacks_area && !has_edge_values(task, wanted);
}

void mend(job& task, const request& wanted, const std::exception& fault) {
  if (has_edge_values(task, wanted)) {
    throw error(std::string(fault.what()) +
                "; --repair would lose the M values, pitches or setbacks of its edges, so mend it first");
  }
  mended_shape mended = repaired(task.input.geometry);
  task.input.geometry = std::move(mended.geometry);
  task.input.measures.clear();
  task.was_mended = true;
  if (task.input.geometry.points().empty()) {
    task.warnings.push_back({"nothing was left by --repair", "--repair leaves nothing of it", true});
  } else if (mended.share_dropped >= notable_loss) {
    task.warnings.push_back({"much was dropped by --repair",
                             "--repair drops " +
                                 std::to_string(static_cast<int>(100 * mended.share_dropped)) +
                                 "% of the area that the rings enclose, where they cross or repeat",
                             true});
  }
}

}  // namespace rafter::cli
