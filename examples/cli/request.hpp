#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "products/centre_line.hpp"
#include "products/offset.hpp"
#include "products/roof.hpp"
#include "products/setbacks.hpp"
#include "products/speeds.hpp"
#include "rafter/join.hpp"
#include "rafter/types/options.hpp"
#include "rafter/types/point.hpp"

namespace rafter::cli {

enum class command : std::uint8_t { skeleton, offset, roof, centre_line };

enum class format : std::uint8_t { json, stats, wkt, geojson, geojsonl, svg, obj, stl, glb, cityjson };

enum exit_status : int { all_done = 0, some_refused = 1, run_failed = 2 };

inline constexpr const char* standard_stream = "-";

struct map_request {
  bool lonlat = false;
  bool repair = false;
  bool fill = false;
  bool chooses_origin = false;
  std::optional<point> origin;
};

struct join_request {
  bool is_wanted = false;
  double tolerance = default_join_tolerance;
};

/// What the command line asks for, checked.
struct request {
  cli::command command = cli::command::skeleton;
  cli::format format = cli::format::json;
  std::string input = standard_stream;
  std::string output = standard_stream;
  options settings;  ///< The pipeline adds threads and progress.
  unsigned threads = 1;
  offset_request offset;
  setback_request setbacks;
  roof_request roof;
  speed_request speeds;
  centre_line_request centre_line;
  map_request maps;
  join_request join;
  bool draw_skeleton = false;
  bool draw_motorcycles = false;
  bool draw_as_map = false;
  bool quiet = false;

  /// Whether a feature's result depends on others.
  [[nodiscard]] bool needs_whole_file() const { return join.is_wanted || roof.building.reads_tags; }

  /// Whether lines are refused.
  [[nodiscard]] bool needs_area() const { return command == cli::command::roof || setbacks.is_wanted(); }
};

}  // namespace rafter::cli
