#include "printer.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

#include "rafter/io/json.hpp"
#include "rafter/io/stl.hpp"
#include "rafter/io/svg.hpp"
#include "rafter/io/wkt.hpp"

namespace rafter::cli {
namespace {

io::attributes labelled(const job& task) {
  io::attributes about = task.input.attributes;
  about.name = task.label();
  return about;
}

/// The point that closes a ring is no vertex of its own.
std::size_t vertex_count(const shape& input) {
  std::size_t count = input.points().size();
  for (std::size_t part = 0; part < input.part_count() && !input.is_graph(); ++part) {
    const auto ring = input.part(part);
    if (ring.size() > 1 && ring.front() == ring.back()) --count;
  }
  return count;
}

/// The user's own properties keep their keys, so this one gives way.
io::attributes with_distance(io::attributes about, double distance) {
  about.properties = io::detail::properties_or_name(about);
  std::string key = "distance";
  while (std::ranges::count(about.properties, key, &io::property::key) > 0) key += '_';
  about.properties.push_back({key, io::detail::number_text(distance)});
  return about;
}

}  // namespace

printer::printer(std::ostream& stream, const request& wanted)
    : stream_(&stream),
      wanted_(&wanted),
      geojson_(stream,
               wanted.format == format::geojson ? io::geojson_layout::collection : io::geojson_layout::lines),
      obj_(stream) {}

void printer::print(job& task) {
  if (task.refusal) return print_refusal(task);
  switch (wanted_->format) {
    case format::json:
      return io::write_json(*stream_, task.skeleton, labelled(task));
    case format::stats:
      return print_stats(task);
    case format::wkt:
    case format::geojson:
    case format::geojsonl:
      return print_planar(task);
    case format::svg:
      return pictures_.push_back(std::move(*task.picture));
    case format::obj:
      return obj_.write(task.roof, task.label());
    case format::stl:
      return io::write_stl(*stream_, task.roof, task.label());
  }
}

void printer::finish() {
  if (wanted_->format == format::geojson) geojson_.finish();
  if (wanted_->format == format::svg) {
    io::write_svg(*stream_, pictures_, wanted_->draw_as_map ? io::svg_layout::map : io::svg_layout::sheet);
  }
}

void printer::print_refusal(const job& task) {
  if (wanted_->format != format::json && wanted_->format != format::stats) return;
  io::detail::text_sink sink(*stream_);
  io::detail::open_json_line(sink, labelled(task));
  sink << R"(,"error":)" << io::detail::json_string(*task.refusal) << "}\n";
  sink.flush();
}

void printer::print_stats(const job& task) {
  io::detail::text_sink sink(*stream_);
  io::detail::open_json_line(sink, {.name = task.label()});
  sink << R"(,"vertices":)" << vertex_count(task.input.geometry) << R"(,"seconds":)" << task.seconds << "}\n";
  sink.flush();
}

void printer::print_geometry(const io::planar_geometry auto& geometry, const job& task) {
  if (wanted_->format == format::wkt) return io::write_wkt(*stream_, geometry, task.label());
  geojson_.write(geometry, task.input.attributes);
}

void printer::print_planar(const job& task) {
  if (wanted_->command == command::skeleton) print_geometry(task.skeleton, task);
  if (wanted_->command == command::centre_line) print_geometry(task.centre_lines, task);
  for (std::size_t which = 0; which < task.offsets.size(); ++which) print_offset(task, which);
}

void printer::print_offset(const job& task, std::size_t which) {
  const double distance = wanted_->offset.distances[which];
  if (wanted_->format != format::wkt) {
    return geojson_.write(task.offsets[which], with_distance(task.input.attributes, distance));
  }
  const std::string suffix = task.offsets.size() > 1 ? '@' + io::detail::number_text(distance) : "";
  io::write_wkt(*stream_, task.offsets[which], task.label() + suffix);
}

}  // namespace rafter::cli
