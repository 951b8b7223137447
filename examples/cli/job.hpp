#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "rafter/derived/mesh.hpp"
#include "rafter/derived/polygon.hpp"
#include "rafter/io/feature.hpp"
#include "rafter/io/svg_picture.hpp"
#include "request.hpp"

namespace rafter::cli {

/// Only the first of each kind is printed in a run, after the name and line of its geometry.
struct warning {
  std::string kind;
  std::string text;
};

/// One geometry on its way from the input to the output. Only what the request needs is filled in.
struct job {
  io::feature input;
  std::size_t number = 0;  ///< Its place in the input, counting from 1.
  std::optional<std::string> refusal = {};
  std::vector<warning> warnings = {};

  rafter::skeleton skeleton = {};
  std::vector<std::vector<polygon>> offsets = {};
  mesh roof = {};
  std::vector<centre_line> centre_lines = {};
  std::optional<io::svg_picture> picture = {};
  double seconds = 0;  ///< In the library.

  /// Its name, or for lack of one its number.
  [[nodiscard]] std::string label() const {
    return input.attributes.name.empty() ? std::to_string(number) : input.attributes.name;
  }
};

/// Fills in the results, or the refusal.
void work_on(job& task, const request& wanted, options settings);

}  // namespace rafter::cli
