#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "rafter/base/options.hpp"
#include "rafter/derived/centre_lines.hpp"
#include "rafter/derived/roof_mesh.hpp"

namespace rafter::cli {

enum class command : std::uint8_t { skeleton, offset, roof, centre_line };

enum class format : std::uint8_t { json, stats, wkt, geojson, geojsonl, svg, obj, stl };

enum exit_status : int { all_done = 0, some_refused = 1, run_failed = 2 };

inline constexpr const char* standard_stream = "-";

/// What the command line asks for, checked.
struct request {
  cli::command command = cli::command::skeleton;
  cli::format format = cli::format::json;
  std::string input = standard_stream;
  std::string output = standard_stream;
  rafter::side side = rafter::side::inside;
  unsigned threads = 1;
  std::vector<double> distances;
  roof_options roof;
  centre_line_options centre_line;
  bool draw_skeleton = false;
  bool draw_motorcycles = false;
  bool draw_as_map = false;
  bool quiet = false;
};

}  // namespace rafter::cli
