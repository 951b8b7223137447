#pragma once

#include <ostream>
#include <vector>

#include "job.hpp"
#include "rafter/io/geojson.hpp"
#include "rafter/io/obj.hpp"
#include "request.hpp"

namespace rafter::cli {

/// Writes finished jobs in the format asked for.
class printer {
 public:
  printer(std::ostream& stream, const request& wanted);

  void print(job& task);
  void finish();

 private:
  void print_refusal(const job& task);
  void print_stats(const job& task);
  void print_planar(const job& task);
  void print_offset(const job& task, std::size_t which);
  void print_geometry(const io::planar_geometry auto& geometry, const job& task);

  std::ostream* stream_;
  const request* wanted_;
  io::geojson_writer geojson_;
  io::obj_writer obj_;
  std::vector<io::svg_picture> pictures_;  // The size of the page comes first in SVG, so these wait.
};

}  // namespace rafter::cli
