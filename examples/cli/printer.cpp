#include "printer.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

#include "format_choice.hpp"
#include "rafter/io/json.hpp"
#include "rafter/io/svg.hpp"
#include "rafter/io/text.hpp"
#include "rafter/io/wkt.hpp"

namespace rafter::cli {
namespace {

io::attributes labelled(const job& task) {
  io::attributes about = task.input.attributes;
  about.name = task.label();
  return about;
}

/// In GeoJSON, the number of a geometry with neither an id nor a name becomes its id. A name that came from
/// neither an id nor a property has no other place there than a property of its own.
io::attributes identified(const job& task) {
  io::attributes about = labelled(task);
  if (!about.id.empty()) return about;
  if (about.properties.empty()) about.properties.push_back({"name", io::json_string(about.name)});
  if (task.input.attributes.name.empty()) about.id = io::json_string(about.name);
  return about;
}

/// The user's own properties keep their keys, so this one gives way.
io::attributes with_distance(io::attributes about, double distance) {
  std::string key = "distance";
  while (std::ranges::count(about.properties, key, &io::property::key) > 0) key += '_';
  about.properties.push_back({key, io::number_text(distance)});
  return about;
}

}  // namespace

printer::printer(output_file& output, const request& wanted, const std::optional<io::mesh_origin>& origin)
    : stream_(&output.stream()),
      wanted_(&wanted),
      geojson_(output.stream(),
               wanted.format == format::geojson ? io::geojson_layout::collection : io::geojson_layout::lines),
      meshes_(output, wanted, origin) {}

void printer::print(job& task) {
  if (task.refusal) return print_refusal(task);
  switch (wanted_->format) {
    case format::json:
      return print_json(task);
    case format::stats:
      return print_stats(task);
    case format::wkt:
    case format::geojson:
    case format::geojsonl:
      return print_planar(task);
    case format::svg:
      return pictures_.push_back(std::move(*task.picture));
    case format::obj:
    case format::stl:
    case format::glb:
    case format::cityjson:
      return meshes_.print(task, labelled(task));
  }
}

void printer::finish(std::string_view crs) {
  if (holds_meshes(wanted_->format)) meshes_.finish(crs);
  if (wanted_->format == format::geojson) geojson_.finish(crs);
  if (wanted_->format == format::svg) {
    io::write_svg(*stream_, pictures_, wanted_->draw_as_map ? io::svg_layout::map : io::svg_layout::sheet);
  }
}

void printer::print_refusal(const job& task) {
  if (wanted_->format != format::json && wanted_->format != format::stats) return;
  io::write_json_error(*stream_, *task.refusal, labelled(task));
}

void printer::print_json(const job& task) {
  if (!task.chart) return io::write_json(*stream_, task.skeleton, labelled(task));
  io::write_json(*stream_, task.skeleton, labelled(task), [&task](skeleton::node node) {
    if (!node.is_infinite()) return task.chart->to_degrees(node.position());
    return task.chart->to_degrees(node.arcs().front().target().position(), node.position());
  });
}

void printer::print_stats(const job& task) {
  *stream_ << R"({"name":)" << io::json_string(task.label()) << R"(,"vertices":)" << task.vertex_count
           << R"(,"seconds":)" << io::number_text(task.seconds) << "}\n";
}

void printer::print_geometry(const io::planar_geometry auto& geometry, const job& task) {
  if (wanted_->format == format::wkt) return io::write_wkt(*stream_, geometry, task.label());
  geojson_.write(geometry, identified(task));
}

void printer::print_planar(const job& task) {
  if (wanted_->command == command::skeleton) {
    task.chart ? print_geometry(task.arcs_in_degrees, task) : print_geometry(task.skeleton, task);
  }
  if (wanted_->command == command::roof) geojson_.write_surfaces(task.roof, task.surfaces, identified(task));
  if (wanted_->command == command::centre_line) print_geometry(task.centre_lines, task);
  for (std::size_t which = 0; which < task.offsets.size(); ++which) print_offset(task, which);
}

void printer::print_offset(const job& task, std::size_t which) {
  if (wanted_->setbacks.is_wanted()) return print_geometry(task.offsets[which], task);
  const double distance = wanted_->offset.distances[which];
  if (wanted_->format != format::wkt) {
    return geojson_.write(task.offsets[which], with_distance(identified(task), distance));
  }
  const std::string suffix = task.offsets.size() > 1 ? '@' + io::number_text(distance) : "";
  io::write_wkt(*stream_, task.offsets[which], task.label() + suffix);
}

}  // namespace rafter::cli
