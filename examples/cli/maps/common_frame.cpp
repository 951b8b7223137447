#include "maps/common_frame.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "format_choice.hpp"
#include "rafter/io/crs.hpp"
#include "rafter/io/text.hpp"
#include "rafter/polygons.hpp"
#include "rounded_text.hpp"

namespace rafter::cli {

common_frame::common_frame(const request& wanted) : wanted_(&wanted) {
  if (wanted.maps.origin) set_origin(*wanted.maps.origin);
}

void common_frame::set_origin(point position) {
  origin_ = {position};
  if (!wanted_->maps.lonlat) return;
  origin_->crs = "OGC:CRS84";
  origin_->projection = frame_.emplace(position).proj_string();
}

void common_frame::place(job& task) {
  const bool has_mesh = holds_meshes(wanted_->format) && !task.roof.vertices.empty();
  const bool is_on_map = wanted_->draw_as_map && task.vertex_count > 0;
  if (task.refusal || !(has_mesh || is_on_map)) return;
  if (task.chart) {
    move_to_frame(task);
  } else if (wanted_->maps.origin || wanted_->maps.chooses_origin) {
    move_to_origin(task);
  }
  if (has_mesh && wanted_->format != format::cityjson) check_floats(task);
}

void common_frame::move_to_frame(job& task) {
  const point centre = task.chart->centre();
  if (!frame_) set_origin({std::round(centre.x * 1e4) / 1e4 + 0.0, std::round(centre.y * 1e4) / 1e4 + 0.0});
  // By way of degrees, so that a corner that two buildings share stays shared.
  const auto moved = [&](point at) { return frame_->to_metres(task.chart->to_degrees(at)); };
  for (mesh::vertex& at : task.roof.vertices) {
    const point position = moved({at.x, at.y});
    at = {position.x, position.y, at.z};
  }
  if (task.picture) task.picture->transform(moved);
  const point away = frame_->to_metres(centre);
  if (const double radius = std::hypot(away.x, away.y); radius > frame::true_radius) {
    task.warnings.push_back(
        {"common frame", "the file is too wide for one frame: this lies " + describe_stretch(radius)});
  }
}

void common_frame::move_to_origin(job& task) {
  if (!origin_) {
    bounding_box box;
    for (const mesh::vertex& at : task.roof.vertices) box.include(point{at.x, at.y});
    const point middle{box.low.x + box.width() / 2, box.low.y + box.height() / 2};
    set_origin(box.diagonal() < 1 ? middle : point{std::round(middle.x) + 0.0, std::round(middle.y) + 0.0});
  }
  if (origin_->crs.empty()) origin_->crs = io::crs_name(task.input.attributes.crs);
  for (mesh::vertex& at : task.roof.vertices)
    at = {at.x - origin_->position.x, at.y - origin_->position.y, at.z};
}

void common_frame::check_floats(job& task) const {
  const auto is_beyond_floats = [](const mesh::vertex& at) {
    return std::max({std::abs(at.x), std::abs(at.y), at.z}) > 1e38;
  };
  if (wanted_->format == format::glb && std::ranges::any_of(task.roof.vertices, is_beyond_floats)) {
    task.refusal =
        "line " + std::to_string(task.input.line) + ": it is too large for the 32-bit floats of glTF";
    return;
  }
  const std::optional<double> gap = io::spoiling_float_gap(task.roof);
  // Where the unit is known to be the metre, a few millimetres spoil nothing.
  if (!gap || (task.chart && *gap < 0.01)) return;
  const std::string text = "most 3D programs use 32-bit floats, which round these coordinates to steps of " +
                           rounded_text(*gap, 2);
  task.warnings.push_back(
      {"floats", text + (origin_ ? "; choose a nearer --origin, or split the file" : "; add --origin auto")});
}

}  // namespace rafter::cli
