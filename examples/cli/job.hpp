#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "maps/chart.hpp"
#include "rafter/io/colour.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/io/svg_picture.hpp"
#include "rafter/surfaces.hpp"
#include "rafter/types/mesh.hpp"
#include "rafter/types/polygon.hpp"
#include "request.hpp"

namespace rafter::cli {

/// Only the first of each kind is printed in a run, after the name and line of its geometry.
struct warning {
  std::string kind;
  std::string text;
  bool is_counted = false;  ///< Whether the run ends with their number, and the kind as words.
};

/// One geometry on its way from the input to the output. Only what the request needs is filled in.
struct job {
  io::feature input;
  std::size_t number = 0;  ///< Its place in the input, counting from 1.
  std::optional<std::string> refusal = {};
  std::vector<warning> warnings = {};
  std::size_t vertex_count = 0;  ///< As it was read.
  /// Under --lonlat. The input and the skeleton are then in its metres.
  std::optional<cli::chart> chart = {};
  shape outline_in_degrees = {};  ///< Under --lonlat, for centre lines.
  bool was_mended = false;
  std::optional<building_style> style = {};

  // Where the whole file is read first:
  std::size_t place = 0;                   ///< In the output, counting from 0.
  std::size_t block_size = 1;              ///< The jobs of a block follow one another.
  std::optional<point> frame_centre = {};  ///< Under --lonlat, of its block.

  rafter::skeleton skeleton = {};
  std::vector<std::vector<polygon>> offsets = {};
  mesh roof = {};
  std::vector<surface> surfaces = {};
  io::mesh_colours colours = {};
  std::vector<centre_line> centre_lines = {};
  std::vector<centre_line> arcs_in_degrees = {};
  std::optional<io::svg_picture> picture = {};
  double seconds = 0;  ///< In the library.

  /// Its name, or for lack of one its number.
  [[nodiscard]] std::string label() const {
    return input.attributes.name.empty() ? std::to_string(number) : input.attributes.name;
  }
};

/// Fills in the results, or the refusals. Blocks must be whole.
void work_on(std::span<job> tasks, const request& wanted, const options& settings);

}  // namespace rafter::cli
