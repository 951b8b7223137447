#pragma once

#include <optional>
#include <ostream>
#include <string_view>
#include <vector>

#include "job.hpp"
#include "mesh_printer.hpp"
#include "rafter/io/geojson.hpp"
#include "request.hpp"

namespace rafter::cli {

/// Writes finished jobs in the format asked for.
class printer {
 public:
  printer(output_file& output, const request& wanted, const std::optional<io::mesh_origin>& origin);

  void print(job& task);
  /// `crs` is for a collection none of whose features had one.
  void finish(std::string_view crs);
  /// Comes after the output is complete.
  void write_materials() const { meshes_.write_materials(); }

 private:
  void print_refusal(const job& task);
  void print_json(const job& task);
  void print_stats(const job& task);
  void print_planar(const job& task);
  void print_offset(const job& task, std::size_t which);
  void print_geometry(const io::planar_geometry auto& geometry, const job& task);

  std::ostream* stream_;
  const request* wanted_;
  io::geojson_writer geojson_;
  mesh_printer meshes_;
  std::vector<io::svg_picture> pictures_;  // The size of the page comes first in SVG, so these wait.
};

}  // namespace rafter::cli
